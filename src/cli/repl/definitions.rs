//! `,cps` and `,step` work on whole programs. So each makes one, from its expression and from the
//! earlier forms of the session that define or assign what that needs.

use std::collections::{HashMap, HashSet};

use unshift_runtime::lexer::{Lexer, Text, Token};

use crate::api::files::Disk;
use crate::api::pipeline::Pipeline;
use crate::api::session::Units;
use crate::api::{Options, Source};
use crate::cli::input::ProgramText;
use crate::core::{Expression, Form, Kind};
use crate::read::Datum;
use crate::source::Span;
use crate::variable::Variable;

/// The forms that have run.
#[derive(Default)]
pub struct Definitions {
    forms: Vec<(Span, Role)>,
    /// The index of each procedure among those.
    procedures: HashMap<String, usize>,
}

enum Role {
    /// It brings names from elsewhere, so it is always needed.
    Import,
    /// `(define (name …) …)`, which computes nothing.
    Procedure(String),
    Other,
}

impl Definitions {
    pub fn note(&mut self, form: &Datum) {
        let head = |form: &Datum| Some(form.list()?.first()?.symbol()?.to_string());
        let role = match (head(form).as_deref(), form.list().and_then(|items| head(items.get(1)?))) {
            (Some("import" | "require" | "use-modules" | "use" | "define-library" | "include"), _) => {
                Role::Import
            }
            (Some("define"), Some(name)) => Role::Procedure(name),
            _ => Role::Other,
        };
        // A new version of a procedure stands where the old one did.
        let end = self.forms.len();
        let index = if let Role::Procedure(name) = &role {
            *self.procedures.entry(name.clone()).or_insert(end)
        } else {
            end
        };
        self.forms.splice(index..end.min(index + 1), [(form.span, role)]);
    }

    /// The text cannot tell a local `k` from a global one, so a first draft is expanded to find out.
    pub fn program_for(&self, expression: &str, units: &Units, options: &Options) -> Source {
        let program = |unread: &HashSet<String>| {
            Source::new(ProgramText::Expression(expression).path(), self.text_for(expression, units, unread))
        };
        let draft = program(&HashSet::new());
        let smaller = program(&unread_globals(&draft, options));
        // A name that is only assigned needs its definition too.
        if crate::api::check(&smaller, options).has_errors() { draft } else { smaller }
    }

    /// `expression`, after the forms for the names that it mentions, and so on.
    fn text_for(&self, expression: &str, units: &Units, ignored: &HashSet<String>) -> String {
        let text = |span: Span| &units.sources.text(span.file)[span.start as usize..span.end as usize];
        let mentions = |text| symbols(text).filter(|name| !ignored.contains(name));
        let mut mentioned: HashSet<String> = mentions(expression).collect();
        let mut needed: Vec<Option<&str>> = vec![None; self.forms.len()];
        loop {
            let known = mentioned.len();
            let defined =
                units.front_end.memory().definitions().filter(|(name, _)| mentioned.contains(*name));
            let places: Vec<Span> = defined.map(|(_, place)| place).collect();
            for (&(span, ref role), needed) in
                self.forms.iter().zip(&mut needed).filter(|(_, needed)| needed.is_none())
            {
                let is_inside =
                    |place: &Span| place.file == span.file && (span.start..span.end).contains(&place.start);
                let is_needed = match role {
                    Role::Import => true,
                    Role::Procedure(name) => mentioned.contains(name),
                    Role::Other => {
                        places.iter().any(is_inside)
                            || assigned_in(text(span)).any(|name| mentioned.contains(&name))
                    }
                };
                if is_needed {
                    mentioned.extend(mentions(needed.insert(text(span))));
                }
            }
            if mentioned.len() == known {
                return needed.into_iter().flatten().chain([expression]).collect::<Vec<_>>().join("\n");
            }
        }
    }
}

/// The names that a program defines, but never reads.
fn unread_globals(source: &Source, options: &Options) -> HashSet<String> {
    fn gather(expression: &Expression, read: &mut HashSet<Variable>) {
        if let Kind::Variable(variable) | Kind::Checked(variable) = *expression.kind {
            read.insert(variable);
        }
        expression.for_each_child(|child| gather(child, read));
    }
    let Ok((program, _)) = Pipeline::run(source, options, Disk, Pipeline::core) else {
        return HashSet::new();
    };
    let mut read = HashSet::new();
    program.forms.iter().for_each(|form| gather(form.expression(), &mut read));
    let unread = program.forms.iter().filter_map(|form| match form {
        Form::Define(variable, _) if !read.contains(variable) => {
            Some(program.variables[*variable].name.to_string())
        }
        _ => None,
    });
    unread.collect()
}

fn assigned_in(text: &str) -> impl Iterator<Item = String> {
    symbols(text).zip(symbols(text).skip(1)).filter(|(keyword, _)| keyword == "set!").map(|(_, name)| name)
}

fn symbols(text: &str) -> impl Iterator<Item = String> {
    let (mut lexer, mut input) = (Lexer::default(), Text { text, offset: 0 });
    std::iter::from_fn(move || lexer.next(&mut input).ok()?)
        .filter_map(|token| if let Token::Symbol(name) = token { Some(name) } else { None })
}

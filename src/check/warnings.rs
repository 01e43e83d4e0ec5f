//! What is legal, but is surely not what was meant.

use rustc_hash::FxHashMap;

use crate::core::{Expression, Form, Kind, OperatorPair, Prompt};
use crate::diagnostic::Diagnostic;
use crate::expand::{Arity, Facts};
use crate::source::Span;
use crate::variable::{Origin, Variable, Variables};

const MOST_WARNINGS: usize = 50;

/// A delimiter that stays when an operator captures up to it.
#[derive(Clone, Copy)]
struct Staying<'a> {
    pair: OperatorPair,
    prompt: &'a Prompt,
    span: Span,
}

struct Inspector<'a> {
    variables: &'a Variables,
    facts: &'a Facts,
    arities: FxHashMap<Variable, Arity>,
    warnings: Vec<Diagnostic>,
}

pub fn warnings(library: &[Form], forms: &[Form], variables: &Variables, facts: &Facts) -> Vec<Diagnostic> {
    let mut inspector = Inspector { variables, facts, arities: FxHashMap::default(), warnings: Vec::new() };
    for form in library.iter().chain(forms) {
        if let Form::Define(variable, value) = form {
            inspector.learn(*variable, value);
        }
    }
    forms.iter().for_each(|form| inspector.inspect(form.expression(), None));
    let mut warnings = inspector.warnings;
    warnings.sort_by_key(Diagnostic::span);
    warnings.dedup();
    warnings
}

impl Inspector<'_> {
    fn learn(&mut self, variable: Variable, value: &Expression) {
        if let Kind::Lambda(lambda) = &*value.kind {
            self.arities.insert(variable, lambda.into());
        }
    }

    fn warn(&mut self, warning: Diagnostic) {
        if self.warnings.len() < MOST_WARNINGS && warning.span().is_some_and(Span::is_reportable) {
            self.warnings.push(warning);
        }
    }

    /// `around` is the innermost delimiter, if it is in sight and is one that stays.
    fn inspect<'e>(&mut self, expression: &'e Expression, mut around: Option<Staying<'e>>) {
        let span = expression.span;
        match &*expression.kind {
            Kind::Lambda(_) => around = None,
            Kind::Let(bindings, _) => {
                bindings.iter().for_each(|(variable, value)| self.learn(*variable, value))
            }
            Kind::Letrec(procedures, body) => {
                self.arities
                    .extend(procedures.iter().map(|(variable, lambda)| (*variable, Arity::from(lambda))));
                return expression.for_each_child(|child| {
                    self.inspect(child, around.filter(|_| std::ptr::eq(child, body)))
                });
            }
            Kind::Call(procedure, arguments) => self.check_call(procedure, arguments.len(), span),
            Kind::Delimit(pair, prompt, _) => {
                around = matches!(pair, OperatorPair::Shift | OperatorPair::Control).then_some(Staying {
                    pair: *pair,
                    prompt,
                    span,
                });
            }
            Kind::Capture(pair, prompt, ..) => {
                around = around.filter(|delimiter| is_same(delimiter.prompt, prompt));
                if let (Some(delimiter), OperatorPair::Shift0 | OperatorPair::Control0) = (around, pair) {
                    self.warn(cannot_remove(*pair, span, delimiter));
                }
            }
            _ => {}
        }
        expression.for_each_child(|child| self.inspect(child, around));
    }

    fn check_call(&mut self, procedure: &Expression, count: usize, span: Span) {
        let (arities, declaration) = match &*procedure.kind {
            Kind::Lambda(lambda) => (vec![Arity::from(lambda)], None),
            Kind::Variable(variable) | Kind::Checked(variable) if !self.variables[*variable].assigned => {
                let arities = match (self.facts.clauses.get(variable), self.facts.primitives.get(variable)) {
                    (Some(clauses), _) => clauses.iter().map(|clause| clause.arity).collect(),
                    (_, Some(&primitive)) => vec![primitive.into()],
                    _ => Vec::from_iter(self.arities.get(variable).copied()),
                };
                (arities, Some(&self.variables[*variable]))
            }
            _ => return,
        };
        if arities.is_empty() || arities.iter().any(|arity| arity.accepts(count)) {
            return;
        }
        let name =
            declaration.map_or("this procedure".to_owned(), |declaration| format!("`{}`", declaration.name));
        let counts: Vec<String> = arities.iter().copied().map(describe).collect();
        let plural = if counts == ["1"] || counts == ["at least 1"] { "" } else { "s" };
        let message = format!("{name} takes {} argument{plural}, but is given {count}", counts.join(" or "));
        let warning = Diagnostic::warning(message, span).with_note("this call will fail if it is reached");
        self.warn(match declaration.filter(|declaration| declaration.origin == Origin::User) {
            Some(declaration) => warning.with_label(declaration.span, "defined here"),
            None => warning,
        });
    }
}

fn describe(Arity { least, most }: Arity) -> String {
    match most {
        None => format!("at least {least}"),
        Some(most) if most == least => least.to_string(),
        Some(most) => format!("{least} to {most}"),
    }
}

fn is_same(left: &Prompt, right: &Prompt) -> bool {
    match (left, right) {
        (Prompt::Default | Prompt::Level(_), Prompt::Default) => true,
        (Prompt::Tag(left), Prompt::Tag(right)) => matches!(
            (&*left.kind, &*right.kind),
            (Kind::Variable(left) | Kind::Checked(left), Kind::Variable(right) | Kind::Checked(right)) if left == right
        ),
        _ => false,
    }
}

fn cannot_remove(pair: OperatorPair, span: Span, delimiter: Staying) -> Diagnostic {
    let (operator, own) =
        if pair == OperatorPair::Shift0 { ("shift0", "reset0") } else { ("control0", "prompt0") };
    let staying = if delimiter.pair == OperatorPair::Shift { "reset" } else { "prompt" };
    Diagnostic::warning(format!("`{operator}` cannot remove the `{staying}` around it"), span)
        .with_label(delimiter.span, "this delimiter stays")
        .with_note(format!("a delimiter goes away only if it is a 0-form too: use `{own}`"))
}

/// Other Schemes call `main` when their command line says so, which the file does not show.
pub fn uncalled_main(forms: &[Form], variables: &Variables) -> Option<Diagnostic> {
    fn mentions(expression: &Expression, wanted: Variable) -> bool {
        let mut found = matches!(*expression.kind, Kind::Variable(it) | Kind::Checked(it) if it == wanted);
        expression.for_each_child(|child| found = found || mentions(child, wanted));
        found
    }
    let main = forms.iter().find_map(|form| match form {
        Form::Define(variable, value) if &*variables[*variable].name == "main" => {
            matches!(*value.kind, Kind::Lambda(_)).then_some(*variable)
        }
        _ => None,
    })?;
    // The clauses of a `case-lambda` have its name.
    let is_own =
        |form: &Form| matches!(form, Form::Define(variable, _) if &*variables[*variable].name == "main");
    let mut mains = forms
        .iter()
        .filter_map(|form| if let Form::Define(it, _) = form { is_own(form).then_some(*it) } else { None });
    let is_called = |main| forms.iter().any(|form| !is_own(form) && mentions(form.expression(), main));
    (!mains.any(is_called)).then(|| {
        Diagnostic::warning("`main` is defined, but nothing calls it", variables[main].span)
            .with_note("to run it, end the file with a call of it")
    })
}

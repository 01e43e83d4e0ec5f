//! `unshift show types`: types with answer types. No other stage reads them.
//!
//! Those of shift and reset are Danvy and Filinski's, with the let-polymorphism of Asai and Kameyama.
//! For the other three pairs, the answer type is one of Shan's recursive ones (sections 3.2 to 3.4).

mod infer;
mod show;
mod signatures;
mod unify;

use self::infer::Inference;
use self::show::Speller;
use self::unify::Type;
use crate::analysis::Analysis;
use crate::core::{Expression, Form, Kind, OperatorPair, Program};
use crate::diagnostic::Diagnostic;
use crate::emit::lambda::recursion::{Function, components};
use crate::library::KnownName;
use crate::source::{Sources, Span};
use crate::variable::{Origin, Variable};

const MOST_ERRORS: usize = 20;

/// An expression is named by so many characters of its text.
const LONGEST_EXCERPT: usize = 50;

/// One of the user's top-level forms.
struct Item<'a> {
    index: usize,
    /// What it defines; for an expression, a variable that nothing mentions.
    name: Variable,
    is_definition: bool,
    expression: &'a Expression,
}

/// What is shown of a form.
struct Typed {
    value: Type,
    /// For an open term, the answer type of its context and its own.
    answers: Option<[Type; 2]>,
    /// The variable of each capture in it, with the type of the hole and that of the answer.
    contexts: Vec<(Variable, [Type; 2])>,
}

impl Function for Item<'_> {
    fn name(&self) -> Variable {
        self.name
    }

    fn mentions(&self, mut visit: impl FnMut(Variable)) {
        self.expression.for_each_part(&mut |part| {
            if let Kind::Variable(variable) | Kind::Checked(variable) | Kind::Assign(variable, _) = *part.kind
            {
                visit(variable);
            }
        })
    }
}

/// A line for each of the user's forms; with `only`, for the definition of that name. The last expression
/// of an open program has no delimiter around it.
pub fn types(
    program: &Program,
    sources: &Sources,
    only: Option<&str>,
    is_open: bool,
) -> Result<String, Vec<Diagnostic>> {
    let mut variables = program.variables.clone();
    let own =
        program.forms.iter().enumerate().filter(|(_, form)| form.origin(&program.variables) == Origin::User);
    let item = |(index, form): (usize, &'_ Form)| {
        let defined = if let Form::Define(global, _) = *form { Some(global) } else { None };
        // A second definition is an assignment, so it needs no place in the order.
        let name =
            defined.filter(|&global| !variables[global].assigned).unwrap_or_else(|| variables.fresh(""));
        Item {
            index,
            name,
            is_definition: defined.is_some(),
            expression: printed(program.forms[index].expression(), program),
        }
    };
    let items: Vec<_> = own.map(item).collect();
    let mut inference = Inference::new(&program.variables, items.iter().map(|item| item.expression));
    let analysis = Analysis::of(program);
    let (mut lines, mut errors) = (Vec::new(), Vec::new());
    for component in components(&items.iter().collect::<Vec<_>>()) {
        let forms = component.members.iter().map(|item| infer::TopLevel {
            form: &program.forms[item.index],
            expression: item.expression,
            captures: analysis.effects(analysis.form(item.index)).captures(),
            is_open: is_open && !item.is_definition && item.index + 1 == program.forms.len(),
        });
        match inference.top_level(&forms.collect::<Vec<_>>()) {
            Ok(typed) => lines.extend(component.members.into_iter().zip(typed)),
            Err(error) => errors.push(error),
        }
    }
    if !errors.is_empty() {
        errors.sort_by_key(Diagnostic::span);
        errors.truncate(MOST_ERRORS);
        return Err(errors);
    }
    lines.sort_by_key(|(item, _)| item.index);
    let label = |item: &Item| match program.forms[item.index] {
        Form::Define(global, _) => program.variables[global].name.to_string(),
        Form::Expression(_) => excerpt(item.expression.span, sources),
    };
    let lines = lines.into_iter().map(|(item, typed)| (label(item), typed));
    let free = program.variables.free().iter().map(|&free| {
        let typed = Typed { value: inference.monomorphic(free), answers: None, contexts: Vec::new() };
        (program.variables[free].name.to_string(), typed)
    });
    let lines: Vec<_> =
        free.chain(lines).filter(|(label, _)| only.is_none_or(|only| label == only)).collect();
    // The types of free names share their variables with all the rest.
    let group = if program.variables.free().is_empty() { 1 } else { lines.len().max(1) };
    let mut text: String = lines.chunks(group).map(|lines| spell(lines, &inference)).collect();
    text.extend(show::recursive_types(inference.pair).filter(|_| !lines.is_empty()));
    Ok(text)
}

fn spell(lines: &[(String, Typed)], inference: &Inference) -> String {
    let all = lines.iter().flat_map(|(_, typed)| {
        let contexts = typed.contexts.iter().flat_map(|(_, types)| *types);
        [typed.value].into_iter().chain(typed.answers.into_iter().flatten()).chain(contexts)
    });
    let mut speller = Speller::new(&inference.types, inference.pair, all);
    let mut text = String::new();
    for (label, typed) in lines {
        text += &format!("{label} : {}", speller.whole(typed.value));
        text.extend(typed.answers.map(|answers| speller.effect(answers)));
        for (k, context) in &typed.contexts {
            text += &format!("\n  {} : {}", inference.variables[*k].name, speller.context(*context));
        }
        text.push('\n');
    }
    text
}

/// The expression itself, where a module of Racket's passes it to what prints its value.
fn printed<'a>(expression: &'a Expression, program: &Program) -> &'a Expression {
    match &*expression.kind {
        Kind::Call(operator, operands)
            if let (Kind::Variable(printer), [only]) = (&*operator.kind, &operands[..])
                && program.variables[*printer].origin == Origin::Library
                && [KnownName::PrintValues, KnownName::WriteValues]
                    .map(KnownName::spelling)
                    .contains(&&*program.variables[*printer].name) =>
        {
            only
        }
        _ => expression,
    }
}

fn excerpt(span: Span, sources: &Sources) -> String {
    let text = sources.text(span.file).get(span.start as usize..span.end as usize).unwrap_or_default();
    let words = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars()));
    let mut characters = words.skip(1);
    let excerpt: String = characters.by_ref().take(LONGEST_EXCERPT).collect();
    if characters.next().is_some() { excerpt + "…" } else { excerpt }
}

fn operator_name(pair: OperatorPair) -> &'static str {
    crate::cps::Family::from(pair).name()
}

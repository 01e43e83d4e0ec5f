//! A translated program as one term, with no store: each definition is bound before its first use, and
//! every function takes a fixed number of arguments.

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::Primitive;

use super::Term;
use super::recursion::{Function, components};
use crate::core::Constant;
use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::emit::scheme::{Expression, Kind, Mark, Program, checks};
use crate::source::Span;
use crate::variable::{Scope, Variable, Variables};

/// It may still have `let`, `letrec`, `begin`, `if`, constants and primitives.
pub fn whole(program: Program) -> Result<Term, Diagnostic> {
    let Program { forms, variables, .. } = program;
    let (unbound, bound, arities, mentions, steps) = Default::default();
    let mut linker = Linker { variables: &variables, unbound, bound, arities, mentions, steps };
    let (mut turns, mut last) = (Vec::new(), Expression::from(Constant::Unspecified));
    for mut form in forms {
        last = match &mut *form.0 {
            Kind::Define(global, _) if variables[*global].assigned => {
                return Err(needs_a_store(&variables[*global].name, variables[*global].span));
            }
            Kind::Define(global, value) => {
                match value.kind() {
                    Kind::Lambda(..) => {
                        linker.learn(*global, value);
                        linker.unbound.insert(*global, value.take());
                    }
                    _ => turns.push((Some(*global), value.take())),
                }
                (*global).into()
            }
            _ => {
                turns.push((None, form));
                Constant::Unspecified.into()
            }
        };
    }
    turns.extend(matches!(last.kind(), Kind::Variable(_)).then(|| (None, last.take())));
    for (global, mut value) in turns {
        linker.reach(&mut value)?;
        linker.bound.extend(global);
        linker.steps.push(Step::Value(global, value));
    }
    let mut steps = linker.steps.into_iter();
    let last = if let Some(Step::Value(_, value)) = steps.next_back() { value } else { last };
    let expression = steps.rfold(last, |rest, step| match step {
        Step::Value(Some(global), value) => Expression::bind(global, value, rest),
        Step::Value(None, effect) => Kind::Begin(vec![effect, rest]).into(),
        Step::Recursive(group) => Kind::Letrec(group, rest).into(),
    });
    Ok(Term { expression, variables })
}

enum Step {
    Value(Option<Variable>, Expression),
    Recursive(Vec<(Variable, Expression)>),
}

struct Linker<'a> {
    variables: &'a Variables,
    /// The global functions that nothing has reached so far.
    unbound: FxHashMap<Variable, Expression>,
    bound: FxHashSet<Variable>,
    /// For a function that had a rest parameter, how many come before that.
    arities: FxHashMap<Variable, usize>,
    /// Globals, each with the nearest place in the user's text.
    mentions: Vec<(Variable, Span)>,
    steps: Vec<Step>,
}

impl Function for (Variable, Expression) {
    fn name(&self) -> Variable {
        self.0
    }

    fn mentions(&self, mut visit: impl FnMut(Variable)) {
        self.1.each_variable(&mut visit)
    }
}

impl Linker<'_> {
    /// Binds the functions that a top-level form can reach.
    fn reach(&mut self, form: &mut Expression) -> Result<(), Diagnostic> {
        self.clean(form, Span::NOWHERE)?;
        let mut reached = Vec::new();
        while let Some((global, span)) = self.mentions.pop() {
            if let Some(mut function) = self.unbound.remove(&global) {
                self.bound.insert(global);
                self.clean(&mut function, span)?;
                reached.push((global, function));
            } else if !self.bound.contains(&global) {
                let name = &self.variables[global].name;
                return Err(refusal(format!("`{name}` may be needed before its definition"), span));
            }
        }
        reached.sort_by_key(|(global, _)| *global);
        for component in components(&reached.iter().collect::<Vec<_>>()) {
            let mut members: Vec<_> = component.members.into_iter().cloned().collect();
            self.steps.push(match members.pop_if(|_| !component.is_recursive) {
                Some((global, function)) => Step::Value(Some(global), function),
                None => Step::Recursive(members),
            });
        }
        Ok(())
    }

    /// A rest parameter becomes an ordinary one, if the function has a name: each call then makes the list.
    fn learn(&mut self, name: Variable, value: &mut Expression) {
        match &mut *value.0 {
            Kind::Marked(_, inner) => self.learn(name, inner),
            Kind::Lambda(formals, _) if formals.rest.is_some() => {
                self.arities.insert(name, formals.required.len());
                formals.required.extend(formals.rest.take());
            }
            _ => {}
        }
    }

    fn clean(&mut self, term: &mut Expression, span: Span) -> Result<(), Diagnostic> {
        let any_number = |what: &str| {
            refusal(format!("{what} takes any number of arguments"), span)
                .with_note("use a `lambda` with a fixed number of parameters")
        };
        let mut is_operator_known = false;
        match &mut *term.0 {
            Kind::Marked(mark, inner) => {
                let span = if let Mark::Source(span) = *mark { span } else { span };
                *term = inner.take();
                return deeper(|| self.clean(term, span));
            }
            Kind::Assign(variable, _) => return Err(needs_a_store(&self.variables[*variable].name, span)),
            Kind::Lambda(formals, _) if formals.rest.is_some() => return Err(any_number("a procedure here")),
            Kind::Variable(variable) if self.arities.contains_key(variable) => {
                return Err(any_number(&format!("`{}`, as a value,", self.variables[*variable].name)));
            }
            Kind::Variable(variable) => self.mention(*variable, span),
            Kind::Let(bindings, _) | Kind::Letrec(bindings, _) => {
                bindings.iter_mut().for_each(|(name, value)| self.learn(*name, value));
            }
            Kind::Call(items) => match items[0].kind() {
                Kind::Free(name) if **name == *checks::VALUE_OF => {
                    *term = items[1].take();
                    return self.clean(term, span);
                }
                Kind::Free(name) if **name == *"apply" && !matches!(items[1].kind(), Kind::Free(_)) => {
                    return Err(any_number("what `apply` calls"));
                }
                Kind::Free(name) if let Some(failure) = Primitive::named(name) => as_written(failure, items),
                &Kind::Variable(function)
                    if let Some(&arity) =
                        self.arities.get(&function).filter(|&&arity| arity < items.len()) =>
                {
                    let rest = items.split_off(1 + arity);
                    items.push(Expression::from(Primitive::List).call(rest));
                    items[0] = function.into();
                    self.mention(function, span);
                    is_operator_known = true;
                }
                _ => {}
            },
            _ => {}
        }
        let mut outcome = Ok(());
        term.each_child(|child| {
            if !std::mem::take(&mut is_operator_known) && outcome.is_ok() {
                outcome = deeper(|| self.clean(child, span));
            }
        });
        outcome
    }

    fn mention(&mut self, variable: Variable, span: Span) {
        self.mentions.extend((self.variables[variable].scope == Scope::Global).then_some((variable, span)));
    }
}

/// A failure of the library's or the equations' own, under the name that a program would call it by.
fn as_written(primitive: Primitive, call: &mut Vec<Expression>) {
    let name = match primitive {
        Primitive::Uncaught => "raise",
        Primitive::WrongType | Primitive::WrongArity | Primitive::MissingDelimiter => "error",
        _ => return,
    };
    call[0] = Expression::free(name);
    if let [_, raised] = &call[..]
        && let Kind::Call(made) = raised.kind()
        && matches!(made[0].kind(), Kind::Free(name) if **name == *Primitive::MakeError.name())
    {
        // The kind of the error is left out.
        *call = [&[Expression::free("error")], &made[2..]].concat();
    }
}

fn needs_a_store(name: &str, span: Span) -> Diagnostic {
    refusal(format!("`{name}` is assigned, which needs a store"), span)
}

fn refusal(cause: String, span: Span) -> Diagnostic {
    let message = format!("this is beyond the bare calculus: {cause}");
    if span.is_reportable() { Diagnostic::error(message, span) } else { Diagnostic::unplaced(message) }
}

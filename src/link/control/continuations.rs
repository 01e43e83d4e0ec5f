//! Has each capture wait for a thunk, and bind what `library/control/continuations.scm` makes of the
//! plain procedure. So `(shift-at t k e)` becomes
//!
//! ```scheme
//! (let ((make (%continuation-maker t 'delimited #t)))
//!   ((shift-at t resume (let ((k (make resume))) e))))
//! ```

use std::mem;

use super::tail_position::take;
use crate::core::{At, Constant, Expression, Kind, Operator, OperatorPair, Prompt};
use crate::variable::{Origin, Variable, Variables};

pub struct Continuations<'a> {
    pub maker: Variable,
    /// What stands for each operator that captures, if the program has that.
    pub call_cc: Option<Variable>,
    pub take: Option<Variable>,
    pub variables: &'a mut Variables,
}

impl Continuations<'_> {
    pub fn rewrite(&mut self, expression: &mut Expression) {
        expression.for_each_child_mut(|child| self.rewrite(child));
        let at = At(expression.span);
        match &mut *expression.kind {
            Kind::Operator(Operator::CallCc) if let Some(call_cc) = self.call_cc => {
                *expression = at.variable(call_cc)
            }
            Kind::Operator(Operator::Take) if let Some(take) = self.take => *expression = at.variable(take),
            Kind::Capture(pair, prompt, k, body) => {
                let is_delimited = matches!(pair, OperatorPair::Shift | OperatorPair::Shift0);
                let [tag, make, resume] = ["tag", "make", "resume"].map(|hint| self.variables.fresh(hint));
                let symbol = |name: &str| at.constant(Constant::Symbol(name.into()));
                let given = match prompt {
                    Prompt::Tag(given) => mem::replace(given, at.variable(tag)),
                    Prompt::Default | Prompt::Level(_) => symbol("default-prompt"),
                };
                // The library's own captures, such as that of `guard`, go through barriers.
                let minds_barriers = at.boolean(self.variables[*k].origin == Origin::User);
                let maker = at.call(
                    at.variable(self.maker),
                    [
                        at.variable(tag),
                        symbol(if is_delimited { "delimited" } else { "composable" }),
                        minds_barriers,
                    ],
                );
                let made = at.call(at.variable(make), [at.variable(resume)]);
                *body = at.bind([(mem::replace(k, resume), made)], take(body));
                *expression =
                    at.bind([(tag, given)], at.bind([(make, maker)], at.call(take(expression), [])));
            }
            _ => {}
        }
    }
}

//! The selective reading of Figure 1: where `E` is pure, `[E] = (λ (c) (c E))`.

use unshift_runtime::primitives::Effect;

use super::Pass;
use super::blocks::Draft;
use super::emit::Context;
use crate::core::{Constant, Expression, Kind};
use crate::cps::{Arity, Atom, Operation, Pending, Reading, Sort};
use crate::select::Direct;
use crate::source::Span;
use crate::variable::Variable;

impl Pass<'_> {
    /// Whether an expression is a term of its own. In direct code, the last need not be.
    pub(super) fn stands_alone(&self, expression: &Expression, context: Option<Context>) -> bool {
        match self.selection.and_then(|selection| selection.of(expression)) {
            Some(Direct::Compound) => !matches!(context, Some(Context::Answer)),
            Some(Direct::Nested | Direct::TopLevel) => true,
            Some(Direct::Call(_)) | None => false,
        }
    }

    /// The value of such an expression.
    pub(super) fn alone(&mut self, expression: &Expression, name: Option<Variable>) -> Atom {
        self.prepare_for_direct_code();
        let direct = self.selection.and_then(|selection| selection.of(expression));
        let body = self.block(|pass| match (direct, &*expression.kind) {
            (Some(Direct::TopLevel), Kind::Let(_, translated)) => pass.result(translated),
            (Some(Direct::Nested), Kind::Let(_, translated)) => pass.nested(translated),
            _ => pass.tail(expression, Context::Answer),
        });
        if self.plan.reading != Reading::TailCalling {
            let name = name.unwrap_or_else(|| self.fresh("v"));
            self.blocks.add_answer(name, body, expression.span);
            return Atom::Variable(name);
        }
        // The optimiser knows no term within a term, but that of a function.
        let (thunk, sort) = (self.fresh("thunk"), Sort::Direct { arity: Arity::Exact });
        self.blocks.add_functions(vec![Draft {
            name: thunk,
            sort,
            parameters: Vec::new(),
            body,
            span: Span::NOWHERE,
        }]);
        self.bind(name, Operation::Call(Atom::Variable(thunk), Vec::new(), Effect::Writes), expression.span)
    }

    /// `((([E] (λ (v) (λ (mc) (λ (lc) v)))) #f) register)`
    fn nested(&mut self, expression: &Expression) {
        let register =
            self.selection.and_then(|selection| selection.register).expect("a nested run has a register");
        let outer = self.bind(None, Operation::Read(register), Span::NOWHERE);
        let c = self.open();
        let start = |pending: &Pending| match pending {
            Pending::Trail => Atom::Constant(Constant::Boolean(false)),
            Pending::Delimiters => outer.clone(),
        };
        self.blocks.give(self.plan.pending.iter().map(start).collect());
        self.tail(expression, Context::Continuation(c));
        let value = self.close(c, None, expression.span);
        self.take_pending(&[]);
        self.send(value, Context::Answer);
    }

    /// The operation of a call that returns, if this is one. Evaluates its operands.
    pub(super) fn direct_call(&mut self, call: &Expression) -> Option<Operation> {
        let selection = self.selection?;
        let Direct::Call(effect) = selection.of(call)? else { return None };
        let (procedure, arguments) = match &*call.kind {
            Kind::Call(operator, operands) => (self.operand(operator), self.values(operands)),
            Kind::Apply(procedure, list) => {
                (Atom::Variable(selection.apply?), vec![self.operand(procedure), self.operand(list)])
            }
            _ => return None,
        };
        self.prepare_for_direct_code();
        Some(Operation::Call(procedure, arguments, effect))
    }

    /// Direct code finds `lc` in the register, which is written when `lc` is given.
    fn prepare_for_direct_code(&mut self) {
        if self.selection.is_some_and(|selection| selection.register.is_some()) {
            self.blocks.give_now();
        }
    }

    /// A thunk that an equation has made, as the host may have it.
    pub(super) fn thunk_for_host(&mut self, thunk: Atom) -> Atom {
        self.converted_thunk(thunk, |[export, _]| export)
    }

    /// One that the host may have given, as an equation can call it.
    pub(super) fn thunk_from_host(&mut self, thunk: Atom) -> Atom {
        self.converted_thunk(thunk, |[_, cps]| cps)
    }

    fn converted_thunk(&mut self, thunk: Atom, converter: fn([Variable; 2]) -> Variable) -> Atom {
        let Some(converter) = self.selection.and_then(|selection| selection.shared_thunks).map(converter)
        else {
            return thunk;
        };
        self.bind(None, Operation::Call(Atom::Variable(converter), vec![thunk], Effect::Pure), Span::NOWHERE)
    }
}

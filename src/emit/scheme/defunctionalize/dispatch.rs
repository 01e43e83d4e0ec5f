//! `apply-continuation` and `apply-procedure`, which go from a tag to its function.

use unshift_runtime::heap::Arity;
use unshift_runtime::primitives::Primitive;

use super::{Writer, integer};
use crate::closure::FunctionId;
use crate::core::Constant;
use crate::cps::{Atom, Exit, Form, Operation, Term};

impl Writer<'_> {
    pub(super) fn continuations(&mut self, ids: &[FunctionId]) -> Form {
        let [k, v, tag] = ["k", "v", "tag"].map(|hint| self.variables.fresh(hint));
        self.helper(self.apply_continuation, vec![k, v], FunctionId(0), |this, mut path| {
            path.bind(tag, Operation::trusted(Primitive::VectorRef, vec![Atom::Variable(k), integer(0)]));
            for &id in ids.iter().filter(|id| this.closed.functions[id.0].parameters.len() == 1) {
                let test = Operation::trusted(Primitive::IsEq, vec![Atom::Variable(tag), this.tag(id)]);
                let exit = path.jump(
                    this.codes[&id],
                    this.in_order(id, Some(k), vec![v]).into_iter().map(Atom::Variable),
                );
                this.divert(test, Term::new(Vec::new(), exit), &mut path);
            }
            path.finish(Exit::Answer(Atom::Constant(Constant::Unspecified)))
        })
    }

    pub(super) fn procedures(&mut self, ids: &[FunctionId]) -> Form {
        let parameters = ["f", "arguments", "c"].map(|hint| self.variables.fresh(hint));
        let [f, list, c] = parameters.map(Atom::Variable);
        self.helper(self.apply_procedure, parameters.into(), FunctionId(0), |this, mut path| {
            for &id in ids {
                let taken =
                    |primitive, index| Operation::trusted(primitive, vec![list.clone(), integer(index)]);
                let (count, others) =
                    match this.closed.functions[id.0].closure.as_ref().map(|closure| closure.arity) {
                        Some(Arity::Exactly(count)) => (count as usize, None),
                        Some(Arity::AtLeast(count)) => (
                            count as usize,
                            Some(this.call("%rest", vec![list.clone(), integer(count as usize)])),
                        ),
                        _ => (0, Some(Operation::ApplyPrimitive(Primitive::Values, list.clone()))),
                    };
                let test = if others.is_some() { "%takes-at-least?" } else { "%takes?" };
                let test = this.call(test, vec![f.clone(), this.tag(id), integer(count), list.clone()]);
                let mut call = path.branch();
                let operations = (0..count).map(|index| taken(Primitive::ListRef, index)).chain(others);
                let arguments = [c.clone()]
                    .into_iter()
                    .chain(operations.map(|operation| this.value(operation, &mut call)))
                    .collect();
                let exit = call.jump(this.codes[&id], this.in_order(id, Some(f.clone()), arguments));
                this.divert(test, call.finish(exit), &mut path);
            }
            let complaint = this.call(
                if this.closed.failed.is_some() { "%checked-call" } else { "%wrong-call" },
                vec![f, list],
            );
            let fault = this.value(complaint, &mut path);
            let exit = this.failure(fault, &mut path);
            path.finish(exit)
        })
    }
}

//! What `eval` expands. The form is data, so its constants stay the very objects that they were, and
//! it can hold what has no written form, such as a procedure.

mod stand_ins;
mod watermark;

use std::mem;

use rustc_hash::FxHashMap;
use unshift_runtime::heap::{Machine, Root, Value};

pub use self::stand_ins::StandIns;
use super::environment::{Environment, Identifier, Module};
use super::syntax::Syntax;
use super::values::{Converter, Reading, Unfit};
use super::{Expander, Result};
use crate::core::Form;
use crate::diagnostic::Diagnostic;
use crate::read::Shape;
use crate::source::Span;

/// Sharing can make a form far larger than it is in memory.
const MOST_NODES: usize = 1 << 22;

/// The objects of the form in hand.
#[derive(Default)]
pub struct Given {
    /// By the address of their syntax, which is kept so that no other can have that address.
    constants: FxHashMap<*const (), (Syntax, Root)>,
    /// Those that are no data. A macro that the form defines may hold on to them.
    objects: Vec<Root>,
}

impl Given {
    /// The object that this constant was made from.
    pub fn object(&self, constant: &Syntax) -> Option<Root> {
        Some(self.constants.get(&constant.address()?)?.1)
    }
}

impl<'h> Reading<'h> for Given {
    fn symbol(&mut self, environment: &mut Environment, m: &mut Machine<'h>, symbol: u32) -> Identifier {
        environment.symbol(m.state.symbols.name(symbol))
    }

    fn object(
        &mut self,
        _: &mut Environment,
        m: &mut Machine<'h>,
        value: Value<'h>,
        span: Span,
    ) -> Result<Syntax, Unfit> {
        let root = m.roots.keep(value);
        self.objects.push(root);
        Ok(Syntax::literal(Shape::Object(root), span))
    }

    fn constant(&mut self, m: &mut Machine<'h>, value: Value<'h>, syntax: &Syntax) {
        let kept = |address| (address, (syntax.clone(), m.roots.keep(value)));
        self.constants.extend(syntax.address().map(kept));
    }
}

impl Expander<'_> {
    /// The forms for `(eval form environment)` at `span`. They mention roots of the machine. Those that
    /// are added to `lent` are needed until the code is loaded, and those in `held` for good.
    pub fn evaluation<'h>(
        &mut self,
        m: &mut Machine<'h>,
        [form, environment]: [Value<'h>; 2],
        span: Span,
        [lent, held]: [&mut Vec<Root>; 2],
    ) -> Vec<Form> {
        let macros = self.facts.top_level_macros;
        if let Err(error) = self.evaluate_in(m, form, environment, span) {
            self.report(error);
        }
        let Given { constants, objects } = mem::take(&mut self.given);
        lent.extend(constants.into_values().map(|(_, root)| root));
        if self.facts.top_level_macros == macros { lent } else { held }.extend(objects);
        mem::take(&mut self.forms)
    }

    /// `library/syntax/eval.scm` says what an environment is.
    fn evaluate_in<'h>(
        &mut self,
        m: &mut Machine<'h>,
        form: Value<'h>,
        environment: Value<'h>,
        span: Span,
    ) -> Result<()> {
        let (form, environment) = (self.given_form(m, form, span)?, self.given_form(m, environment, span)?);
        let module = if environment.is_list() { self.module_with(&environment)? } else { Module::PROGRAM };
        self.within(module, |this| this.top_level(vec![form]));
        Ok(())
    }

    fn given_form<'h>(&mut self, m: &mut Machine<'h>, value: Value<'h>, span: Span) -> Result<Syntax> {
        let room = MOST_NODES;
        let mut converter = Converter { environment: self.environment, m, reading: &mut self.given, room };
        let syntax = converter.syntax(value, span).map_err(|unfit| match unfit {
            Unfit::Circular => Diagnostic::error("only quoted data can be circular", span),
            _ => Diagnostic::error("the form is too large", span),
        });
        self.budget.allow(Span::new(span.file, 0, 2 * (room - converter.room)));
        syntax
    }
}

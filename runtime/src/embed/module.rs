//! What a generated module tells of itself, and what its methods call.

use super::super::engine::Program;
use super::super::heap::Value;
use super::{Arguments, Context, Coroutine, Error, FromScheme, Scope};

#[doc(hidden)]
pub struct Module {
    pub program: &'static Program,
    /// The global that applies a procedure to a list, as a top-level form.
    pub apply: usize,
    /// The global of the library's `%embedding`, a vector with a slot for each [`Hook`].
    pub embedding: usize,
    /// The names of its host procedures.
    pub hosts: &'static [&'static str],
}

/// What the library provides to Rust, if the module can have a use for it.
#[derive(Clone, Copy)]
pub(super) enum Hook {
    /// A thunk that runs the after thunks of the context.
    Unwind,
    /// An empty mutable table.
    Table,
}

impl<'h> Scope<'_, 'h> {
    #[inline]
    pub(super) fn global(&self, index: usize) -> Value<'h> {
        self.m.roots.globals.get(index)
    }

    pub(super) fn hook(&self, hook: Hook) -> Option<Value<'h>> {
        self.global(self.owner.module.embedding).as_vector()?.get(hook as usize).filter(|hook| hook.is_true())
    }
}

#[doc(hidden)]
pub struct Export {
    pub global: usize,
    /// Of its definition; empty for one that is built in.
    pub place: &'static str,
}

impl Export {
    pub fn read<R: FromScheme>(&self, context: &mut impl Context) -> Result<R, Error> {
        let value = context
            .lend_instance(|instance, _| instance.scoped(|scope| scope.convert(scope.global(self.global))));
        value.map_err(|error| error.or_at(self.place))
    }

    #[inline]
    pub fn call<R: FromScheme>(
        &self,
        context: &mut impl Context,
        arguments: impl Arguments,
    ) -> Result<R, Error> {
        let result = context.lend_instance(|instance, host| {
            instance.call(host, |scope| Ok(scope.global(self.global)), arguments)
        });
        result.map_err(|error| error.or_at(self.place))
    }

    pub fn spawn<Y, R>(
        &self,
        context: &mut impl Context,
        arguments: impl Arguments,
    ) -> Result<Coroutine<Y, R>, Error> {
        Coroutine::new(context, |scope| Ok(scope.global(self.global)), arguments)
            .map_err(|error| error.or_at(self.place))
    }
}

use ::unshift_runtime::{Arguments, Coroutine, Error, Export, FromScheme, IntoScheme, Module, Options, Pair};

/// The module, running on a heap of its own.
#[derive(Debug)]
pub struct Instance(::unshift_runtime::Instance);

impl ::core::ops::Deref for Instance {
    type Target = ::unshift_runtime::Instance;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl ::core::ops::DerefMut for Instance {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

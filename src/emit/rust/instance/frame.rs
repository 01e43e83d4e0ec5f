use ::unshift_runtime::{Arguments, Error, Export, FromScheme, IntoScheme, Options, Then};

/// The module, running on a heap of its own, with a method for each export.
#[derive(Debug)]
pub struct Instance(::unshift_runtime::Instance);

impl Instance {
    /// Runs the module's top-level forms.
    pub fn new() -> Result<Self, Error> {
        Self::with_options(Options::new())
    }

    /// The same, with limits or with other ports.
    pub fn with_options(options: Options) -> Result<Self, Error> {
        ::unshift_runtime::Instance::start(&super::program::PROGRAM, APPLY, options).map(Self)
    }
}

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

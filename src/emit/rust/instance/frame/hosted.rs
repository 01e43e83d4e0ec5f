use ::unshift_runtime::{Context, Hosted, Local, Scope, Shared};

impl Instance {
    /// Runs the module's top-level forms, which can call the host.
    pub fn new(host: &mut impl Host) -> Result<Self, Error> {
        Self::with_options(Options::new(), host)
    }

    /// The same, with limits or with other ports.
    pub fn with_options(options: Options, host: &mut impl Host) -> Result<Self, Error> {
        let mut instance = Self(::unshift_runtime::Instance::load(&MODULE, options)?);
        ::unshift_runtime::Instance::start(&mut instance.with(host)).map(|()| instance)
    }

    /// Borrows a host, to call an export or to resume a coroutine.
    pub fn with<'a, H: Host>(&'a mut self, host: &'a mut H) -> With<&'a mut Self, &'a mut H> {
        With(Hosted { context: self, host, dispatch: |host, number, list, scope| dispatch(*host, number, list, scope) })
    }

    /// Gives a task a host of its own, for an instance that it shares with others.
    pub fn with_shared<H: Host>(instance: &Shared<Self>, host: H) -> With<Shared<Self>, H> {
        With(Hosted { context: instance.clone(), host, dispatch })
    }
}

/// An instance together with its host, and so with a method for each export.
#[derive(Debug)]
pub struct With<C, H>(Hosted<C, H>);

impl<C, H> ::core::ops::Deref for With<C, H> {
    type Target = Hosted<C, H>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<C, H> ::core::ops::DerefMut for With<C, H> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

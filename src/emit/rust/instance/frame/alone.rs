impl Instance {
    /// Runs the module's top-level forms.
    pub fn new() -> Result<Self, Error> {
        Self::with_options(Options::new())
    }

    /// The same, with limits or with other ports.
    pub fn with_options(options: Options) -> Result<Self, Error> {
        let mut instance = Self(::unshift_runtime::Instance::load(&MODULE, options)?);
        ::unshift_runtime::Instance::start(&mut instance).map(|()| instance)
    }
}

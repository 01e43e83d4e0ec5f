//! The stages, in order. Each method runs those before it, and every way in goes through here.

pub mod calculus;
mod selective;

use super::{Diagnostics, Equations, Options, Runtime, Source, Target};
use crate::diagnostic::{Diagnostic, Severity};
use crate::emit::{equations, lambda, rust, scheme};
use crate::expand::{FreeNames, Loader};
use crate::front_end::{FrontEnd, Linked, Purpose};
use crate::lowering::Lowering;
use crate::source::{File, Sources};
use crate::variable::Origin;
use crate::{closure, core, cps, optimize};

pub struct Pipeline<'a> {
    pub options: &'a Options,
    pub sources: Sources,
    /// The main file.
    pub file: File,
    pub front_end: FrontEnd,
    warnings: Vec<Diagnostic>,
}

/// Why a stage refuses a program.
pub struct Rejected(pub Vec<Diagnostic>);

pub type Staged<T> = Result<T, Rejected>;

impl<'a> Pipeline<'a> {
    /// What `stages` makes of the source, and the warnings. Any other file comes from `loader`.
    pub fn run<T>(
        source: &Source,
        options: &'a Options,
        loader: impl Loader + 'static,
        stages: impl FnOnce(&mut Self) -> Staged<T>,
    ) -> Result<(T, Diagnostics), Diagnostics> {
        let mut sources = Sources::default();
        let file = match sources.add(&source.path, &source.bytes) {
            Ok(file) => file,
            Err(fault) => return Err(Diagnostics::new(vec![fault.into()], sources)),
        };
        let mut front_end = FrontEnd::new(options.library_paths.clone(), Box::new(loader));
        front_end.memory_mut().free_names = match (options.open, options.suggests_open) {
            (true, _) => FreeNames::Variables,
            (false, true) => FreeNames::RefusedUnlessOpen,
            (false, false) => FreeNames::Refused,
        };
        let mut pipeline = Pipeline { options, sources, file, front_end, warnings: Vec::new() };
        let result = stages(&mut pipeline);
        let Pipeline { sources, warnings, .. } = pipeline;
        match result {
            Ok(value) => Ok((value, Diagnostics::new(warnings, sources))),
            Err(Rejected(errors)) => Err(Diagnostics::new([errors, warnings].concat(), sources)),
        }
    }

    /// Read, expanded and linked, for no back end in particular.
    pub fn core(&mut self) -> Staged<core::Program> {
        self.core_for(Purpose::Program)
    }

    /// Under the hierarchy's equations or a user's own, it is translated by those already.
    pub fn core_for(&mut self, purpose: Purpose) -> Staged<core::Program> {
        if self.is_written() { self.translated(purpose) } else { self.linked(self.file, purpose) }
    }

    fn linked(&mut self, file: File, purpose: Purpose) -> Staged<core::Program> {
        Ok(self.linked_with_interface(file, purpose)?.0)
    }

    fn linked_with_interface(
        &mut self,
        file: File,
        purpose: Purpose,
    ) -> Staged<(core::Program, core::Interface)> {
        let Linked { program, mut warnings, eval, interface, .. } =
            self.front_end.program(file, purpose, &mut self.sources)?;
        self.warnings.append(&mut warnings);
        match (eval, purpose) {
            (Some(span), Purpose::Program | Purpose::Host | Purpose::HostModule | Purpose::Module) => {
                Err(Diagnostic::error("`eval` and `load` need the interpreter", span)
                    .with_note("use `unshift run`; to compile another file into this one, use `include`")
                    .into())
            }
            _ => Ok((program, interface)),
        }
    }

    pub fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(Diagnostic { severity: Severity::Warning, ..warning });
    }

    /// Only the errors and warnings, of a program that may be meant for any back end.
    pub fn check(&mut self) -> Staged<()> {
        self.core_for(Purpose::Interpreter).map(drop)
    }

    fn is_optimized(&self) -> bool {
        self.options.optimize != Some(false)
    }

    /// As closed, first-order functions.
    pub fn closed(&mut self) -> Staged<closure::Program> {
        let program = self.core()?;
        self.closed_of(program)
    }

    fn closed_of(&self, program: core::Program) -> Staged<closure::Program> {
        Ok(self.lowering(&program)?.lower(program))
    }

    /// What makes closed functions of this program, and of any units that are added to it.
    pub fn lowering(&self, program: &core::Program) -> Staged<Lowering> {
        refuse_free_names(program)?;
        Ok(Lowering::new(program, self.cps_options(cps::Reading::TailCalling), self.is_optimized())?)
    }

    /// The source of an executable.
    pub fn rust(&mut self, linkage: rust::Linkage) -> Staged<String> {
        Ok(rust::program(&self.closed()?, &self.sources, linkage))
    }

    /// A module for a Rust crate, with a method for each export.
    pub fn module(&mut self) -> Staged<String> {
        let program = self.core_for(Purpose::Module)?;
        let shapes = rust::shapes(&program);
        Ok(rust::instance(&self.closed_of(program)?, &shapes, &self.sources))
    }

    /// For another Scheme, in the tail-calling equations. The definition of `kept` outlasts the optimiser.
    pub fn hosted(&mut self, kept: Option<&str>) -> Staged<cps::Program> {
        let program = self.core_for(Purpose::Host)?;
        let mut program = cps::transform(program, self.cps_options(cps::Reading::TailCalling))?;
        kept.into_iter().for_each(|name| program.keep(name));
        Ok(program)
    }

    pub fn cps_options(&self, reading: cps::Reading) -> cps::Options {
        cps::Options { reading, family: self.family() }
    }

    /// CPS as Scheme: the paper's equations, or the optimised tail-calling ones if the options ask.
    pub fn scheme(&mut self) -> Staged<scheme::Program> {
        if self.is_written() {
            return self.written_scheme(false);
        }
        let program = self.core_for(Purpose::Host)?;
        self.scheme_of(program)
    }

    pub fn scheme_of(&self, mut program: core::Program) -> Staged<scheme::Program> {
        let optimized = self.options.optimize == Some(true);
        let is_open = self.options.open && cps::open::suspend(&mut program);
        let mut program = match optimized {
            true => optimize::optimize(cps::transform(program, self.cps_options(cps::Reading::TailCalling))?),
            false => cps::transform(program, self.cps_options(cps::Reading::SpaceSaving))?,
        };
        if is_open {
            cps::open::release(&mut program);
        }
        Ok(scheme::from_cps(&program))
    }

    /// The equations that `compile` applies to the program, as one file.
    pub fn equations(&mut self) -> Staged<String> {
        if self.is_written() || self.options.bare {
            return Ok(self.with_written(Purpose::Program)?.1.equations.show());
        }
        let reading = match (self.options.literal, self.options.optimize) {
            (true, _) => cps::Reading::Printed,
            (_, Some(true)) => cps::Reading::TailCalling,
            _ => cps::Reading::SpaceSaving,
        };
        let program = self.core_for(Purpose::Interpreter)?;
        Ok(cps::Plan::new(&program, &cps::Survey::of(&program), self.cps_options(reading))?.equations.show())
    }

    /// The equations as printed.
    pub fn literal(&mut self) -> Staged<scheme::Program> {
        if self.is_written() {
            return self.written_scheme(true);
        }
        Ok(equations::literal(self.core_for(Purpose::Host)?, self.family(), self.options.open)?)
    }

    /// Direct style, with `shift` and `reset` alone.
    pub fn simulation(&mut self) -> Staged<scheme::Program> {
        if self.is_written() {
            return Err(Diagnostic::unplaced("these equations have no reading by shift and reset").into());
        }
        Ok(equations::simulation(self.core_for(Purpose::Host)?, self.family(), self.options.open)?)
    }

    /// One closed λ-term: the plain translation if that is one, and else a term over the encodings.
    fn lambda(&mut self) -> Staged<lambda::Term> {
        let program = self.core()?;
        let translation = match self.options.literal {
            true => equations::literal(program.clone(), self.family(), false)?,
            false => {
                scheme::from_cps(&cps::transform(program.clone(), self.cps_options(cps::Reading::Printed))?)
            }
        };
        if let Some(term) = lambda::plain(translation) {
            return Ok(term);
        }
        if self.options.literal {
            let message =
                "--literal keeps the administrative redexes of a pure λ-term only, and this program is more";
            self.warn(Diagnostic::unplaced(message));
        }
        let ending = if lambda::prints(&program) { lambda::Ending::Output } else { lambda::Ending::Result };
        self.encoded(program, ending)
    }

    pub fn encoded(&self, program: core::Program, ending: lambda::Ending) -> Staged<lambda::Term> {
        refuse_free_names(&program)?;
        lambda::check(&program)?;
        Ok(lambda::encoded(&cps::transform(program, self.cps_options(cps::Reading::Printed))?, ending))
    }

    fn family(&self) -> Option<cps::Family> {
        self.options.equations.and_then(Equations::family).filter(|_| !self.is_written())
    }

    pub fn layout(&self) -> scheme::Layout {
        scheme::Layout { width: self.options.width, marks: false }
    }

    /// In the language of the options' target.
    pub fn text(&mut self) -> Staged<String> {
        if let Some(conflict) = self.options.conflict() {
            return Err(Diagnostic::unplaced(conflict).into());
        }
        if let Some(host) = self.options.module {
            return Ok(self.host_module(host, self.layout())?.text);
        }
        let text = self.program_text()?;
        if let Some(span) = self.front_end.memory().library_header() {
            let warning =
                Diagnostic::warning("this is compiled as a program, so its exports are ignored", span);
            self.warn(warning.with_note("for a module that another Scheme imports, use --module"));
        }
        Ok(text)
    }

    fn program_text(&mut self) -> Staged<String> {
        match self.options.target {
            Target::Scheme if self.options.selective => {
                Ok(self.selective()?.readable(&self.sources, self.layout()).print(self.layout()).text)
            }
            Target::Scheme if self.options.literal => {
                Ok(self.literal()?.ready(Some(&self.sources)).print(self.layout()).text)
            }
            Target::Scheme => {
                Ok(self.scheme()?.readable(&self.sources, self.layout()).print(self.layout()).text)
            }
            Target::Lambda => {
                let Options { bare, name_helpers, normalize, open, literal, .. } = *self.options;
                let is_bare = bare || name_helpers || normalize || open || (literal && self.is_written());
                let term = if is_bare { self.bare()? } else { self.lambda()? };
                self.in_notation(term)
            }
            Target::Rust if self.options.runtime == Runtime::Crate => self.rust(rust::Linkage::Crate),
            Target::Rust => self.rust(rust::Linkage::Standalone),
            Target::ShiftReset => {
                Ok(self.simulation()?.readable(&self.sources, self.layout()).print(self.layout()).text)
            }
        }
    }
}

fn refuse_free_names(program: &core::Program) -> Result<(), Diagnostic> {
    let mut names = program.variables.free().iter().map(|&free| &program.variables[free]);
    let Some(free) = names.find(|free| free.origin == Origin::User) else {
        return Ok(());
    };
    Err(Diagnostic::error(format!("this output is a closed program, but `{}` is free", free.name), free.span))
}

impl From<Diagnostic> for Rejected {
    fn from(error: Diagnostic) -> Rejected {
        Rejected(vec![error])
    }
}

impl From<Vec<Diagnostic>> for Rejected {
    fn from(errors: Vec<Diagnostic>) -> Rejected {
        Rejected(errors)
    }
}

//! From text to a whole program in the core language: expands, links and checks.

use std::mem;
use std::path::PathBuf;

use unshift_runtime::primitives::Primitive;

use crate::check;
use crate::compile_time::CompileTime;
use crate::core::{Export, Form, Interface, Program, Uses};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expander, Loader, Memory, Need, Runner};
use crate::library::KnownName;
use crate::link::{self, Linkage};
use crate::source::{File, Sources, Span};
use crate::variable::Variables;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Program,
    /// The interpreter runs it, so it may use `eval`.
    Interpreter,
    /// Another Scheme runs it.
    Host,
    /// Another Scheme imports it.
    HostModule,
    /// Rust calls its exports.
    Module,
    /// The REPL goes on from it.
    Repl,
}

impl Purpose {
    fn runner(self) -> Runner {
        match self {
            Purpose::Interpreter => Runner::Interpreter,
            Purpose::Host | Purpose::HostModule => Runner::Host,
            Purpose::Program | Purpose::Module | Purpose::Repl => Runner::Other,
        }
    }
}

pub struct Linked {
    pub program: Program,
    pub warnings: Vec<Diagnostic>,
    /// The error for each name that is left for later code to define.
    pub unbound: Vec<Diagnostic>,
    /// Where the program first uses `eval` or `load`, which only the interpreter has.
    pub eval: Option<Span>,
    /// For [`Purpose::HostModule`].
    pub interface: Interface,
}

/// From text to a linked program; and on from there, if that program is open-ended.
pub struct FrontEnd {
    memory: Memory,
    linkage: Linkage,
    loader: Box<dyn Loader>,
    library_paths: Vec<PathBuf>,
}

impl FrontEnd {
    pub fn new(library_paths: Vec<PathBuf>, loader: Box<dyn Loader>) -> FrontEnd {
        FrontEnd {
            memory: Memory::new(library_paths.clone(), Box::<CompileTime>::default()),
            linkage: Linkage::default(),
            loader,
            library_paths,
        }
    }

    /// What it knows of the program's top level.
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    pub fn memory_mut(&mut self) -> &mut Memory {
        &mut self.memory
    }

    /// The program of a main file. The files that it needs are added to `sources`.
    pub fn program(
        &mut self,
        file: File,
        purpose: Purpose,
        sources: &mut Sources,
    ) -> Result<Linked, Vec<Diagnostic>> {
        if purpose != Purpose::Repl {
            let linked = self.expand_and_link(file, purpose, sources)?;
            if !(purpose == Purpose::Interpreter && self.linkage.is_open && self.linkage.more_may_be_defined)
            {
                return Ok(linked);
            }
            // Only now is it known that later code can define the library's names, so start again.
            let mut fresh = Memory::new(self.library_paths.clone(), Box::<CompileTime>::default());
            (fresh.free_names, fresh.own_forms) =
                (self.memory.free_names, mem::take(&mut self.memory.own_forms));
            self.memory = fresh;
        }
        self.memory.use_stand_ins();
        self.expand_and_link(file, purpose, sources)
    }

    fn expand_and_link(
        &mut self,
        file: File,
        purpose: Purpose,
        sources: &mut Sources,
    ) -> Result<Linked, Vec<Diagnostic>> {
        self.linkage = Linkage::new(purpose == Purpose::Repl);
        let mut variables = Variables::default();
        let mut expander = Expander::new(&mut self.memory, &mut variables, sources, &mut *self.loader);
        let mut forms = expander.program(file, purpose.runner());
        self.linkage.more_may_be_defined |= expander.facts.has_loaded;
        check::start_as_in_library(&mut forms, &mut expander);
        if matches!(purpose, Purpose::Program | Purpose::Host) && expander.has_looked_up(KnownName::Load) {
            link::disarm_unused_load(&mut forms, &mut expander);
        }
        let (interface, exports) = match purpose {
            Purpose::Module => (Interface::default(), exports_to_rust(&mut expander)),
            Purpose::HostModule => expander.interface(&mut forms),
            _ => Default::default(),
        };
        Ok(Linked { interface, ..complete(expander, &mut self.linkage, forms, exports)? })
    }

    /// A program of only the forms that `expand` gives, and what more they need of the library.
    /// `variables` is the table of the last of those, as later passes left it; unless the forms are
    /// refused, it moves into the new program.
    pub fn extend(
        &mut self,
        variables: &mut Variables,
        sources: &mut Sources,
        expand: impl FnOnce(&mut Expander) -> Vec<Form>,
    ) -> Result<Linked, Vec<Diagnostic>> {
        let mut expander = Expander::new(&mut self.memory, variables, sources, &mut *self.loader);
        let forms = expand(&mut expander);
        self.linkage.more_may_be_defined = true;
        complete(expander, &mut self.linkage, forms, Vec::new())
    }

    /// The error for a name that one of those programs has left unbound at this place, with its advice.
    pub fn explain_unbound(
        &mut self,
        span: Span,
        variables: &mut Variables,
        sources: &mut Sources,
    ) -> Option<Diagnostic> {
        Expander::new(&mut self.memory, variables, sources, &mut *self.loader).explain_unbound(span)
    }
}

/// The last is for the runtime alone.
fn exports_to_rust(expander: &mut Expander) -> Vec<Export> {
    let mut exports = expander.exports();
    if let Some(Need::Variable(variable)) = expander.library_need(KnownName::Embedding) {
        exports.push(Export {
            name: KnownName::Embedding.spelling().into(),
            variable,
            comment: String::new(),
        });
    }
    exports
}

fn complete(
    mut expander: Expander,
    linkage: &mut Linkage,
    mut forms: Vec<Form>,
    exports: Vec<Export>,
) -> Result<Linked, Vec<Diagnostic>> {
    if expander.has_errors() {
        return Err(expander.take_errors(linkage.more_may_be_defined));
    }
    forms.splice(..0, expander.stand_in_definitions());
    expander.keep_for_macros(&forms);
    let of_macros = expander.warnings_of_macros();
    let mut library = link::link(&mut forms, &exports, &mut expander, linkage);
    let eval = linkage.cause(Need::Primitive(Primitive::Compile));
    let unbound = expander.unbound_names();
    let errors = expander.take_errors(linkage.more_may_be_defined);
    if !errors.is_empty() {
        return Err(errors);
    }
    expander.stand_ins_are_defined();
    let uses = Uses {
        failed: linkage.failed,
        handlers_in_place: linkage.is_open
            || linkage.has_name(KnownName::WithExceptionHandler, &mut expander),
        winders: linkage.has_name(KnownName::DynamicWind, &mut expander),
        open_ended: linkage.is_open,
    };
    let main =
        check::uncalled_main(&forms, expander.variables).filter(|_| exports.is_empty() && !linkage.is_open);
    let warnings = [
        of_macros,
        Vec::from_iter(main),
        check::warnings(&library, &forms, expander.variables, expander.facts),
    ]
    .concat();
    let first = library.len();
    library.append(&mut forms);
    let hosts = expander.facts.hosts.clone();
    let mut program =
        Program { variables: mem::take(expander.variables), forms: library, uses, exports, hosts };
    check::check_reads(&mut program, first, &expander, linkage);
    Ok(Linked { program, warnings, unbound, eval, interface: Interface::default() })
}

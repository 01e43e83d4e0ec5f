//! Compiles a program for the interpreter, one unit after another.

use std::mem;

use rustc_hash::FxHashMap;

use crate::api::pipeline::{Pipeline, Staged};
use crate::closure;
use crate::core::{self, At, Form, Kind, Lambda};
use crate::diagnostic::Diagnostic;
use crate::expand::NoFiles;
use crate::front_end::{Environment, FrontEnd, Linked, Purpose};
use crate::interpret::Compiler;
use crate::lowering::Lowering;
use crate::read::{Datum, Shape, read};
use crate::source::{File, Sources, Span};
use crate::variable::{Declaration, Origin, Variable, Variables};

pub struct Units {
    pub front_end: FrontEnd,
    pub sources: Sources,
    lowering: Lowering,
    /// As the last unit left them.
    variables: Variables,
    /// The call of `eval` that each piece of evaluated text came from.
    callers: FxHashMap<File, Span>,
    /// What to say if an entry reads a name that no later one has defined by then.
    unbound: Vec<Diagnostic>,
}

impl Units {
    /// Takes over from a pipeline, and gives the unit of its main file.
    pub fn start(pipeline: &mut Pipeline, purpose: Purpose) -> Staged<(Units, closure::Program)> {
        let program = pipeline.core_for(purpose)?;
        Units::start_with(program, pipeline)
    }

    /// The same, for what the pipeline has linked already.
    pub fn start_with(program: core::Program, pipeline: &mut Pipeline) -> Staged<(Units, closure::Program)> {
        let mut units = Units {
            front_end: mem::replace(&mut pipeline.front_end, FrontEnd::new(Vec::new(), Box::new(NoFiles))),
            sources: pipeline.sources.clone(),
            lowering: pipeline.lowering(&program)?,
            variables: Variables::default(),
            callers: FxHashMap::default(),
            unbound: Vec::new(),
        };
        let first = units.lower(program);
        Ok((units, first))
    }

    /// The forms of an entry at the REPL.
    pub fn read_entry(&mut self, name: &str, text: &[u8], first_line: usize) -> Staged<Vec<Datum>> {
        let file = self.sources.add_from_line(name, text, first_line).map_err(Diagnostic::from)?;
        Ok(read(self.sources.text(file), file)?)
    }

    /// The unit of one of those forms, and its warnings.
    pub fn entry(&mut self, form: Datum) -> Staged<(closure::Program, Vec<Diagnostic>)> {
        let Linked { program, warnings, mut unbound, .. } =
            self.link(vec![form], Environment::Interaction)?;
        self.unbound.append(&mut unbound);
        Ok((self.lower(program), warnings))
    }

    pub fn unbound_at(&self, span: Span) -> Option<&Diagnostic> {
        self.unbound.iter().find(|error| error.span() == Some(span))
    }

    /// `file:line:column`. What `eval` was given is at the place of that call.
    pub fn place(&self, span: Span) -> String {
        self.sources.location(self.callers.get(&span.file).copied().unwrap_or(span)).to_string()
    }

    fn read(&mut self, name: &str, text: &str) -> Result<(File, Vec<Datum>), Diagnostic> {
        let file = self.sources.add(name, text.as_bytes())?;
        Ok((file, read(self.sources.text(file), file)?))
    }

    fn link(&mut self, data: Vec<Datum>, environment: Environment) -> Staged<Linked> {
        Ok(self.front_end.extend(data, environment, &mut self.variables, &mut self.sources)?)
    }

    fn lower(&mut self, program: core::Program) -> closure::Program {
        let mut unit = self.lowering.lower(program);
        self.variables = mem::take(&mut unit.variables);
        unit
    }

    fn evaluation(&mut self, expression: &str, environment: &str, caller: Option<Span>) -> Staged<Linked> {
        let (file, data) = self.read("<eval>", expression)?;
        self.callers.extend(caller.map(|span| (file, self.callers.get(&span.file).copied().unwrap_or(span))));
        let (_, environment) = self.read("<eval>", environment)?;
        match environment.first().map(|datum| &datum.shape) {
            Some(Shape::List(sets)) => self.link(data, Environment::Imports(sets)),
            _ => self.link(data, Environment::Interaction),
        }
    }
}

impl Compiler for Units {
    fn compile(
        &mut self,
        expression: &str,
        environment: &str,
        caller: Option<Span>,
    ) -> Result<(closure::Program, Variable), String> {
        let linked = self.evaluation(expression, environment, caller);
        let mut program = linked.map_err(|errors| format!("eval: {}", errors.0[0].message))?.program;
        let thunk = defer(&mut program);
        Ok((self.lower(program), thunk))
    }
}

/// Moves all that runs into one thunk, which `eval` calls in its own continuation.
fn defer(program: &mut core::Program) -> Variable {
    let (here, mut steps) = (At(Span::NOWHERE), Vec::new());
    for form in mem::take(&mut program.forms) {
        match form {
            Form::Define(variable, ref value)
                if is_library_procedure(&program.variables[variable], value) =>
            {
                program.forms.push(form)
            }
            Form::Define(variable, value) => steps.push(At(value.span).assign(variable, value)),
            Form::Expression(expression) => steps.push(expression),
        }
    }
    let thunk = program.variables.fresh_global("eval");
    let lambda =
        Lambda { parameters: Vec::new(), rest: None, body: here.sequence(steps), span: Span::NOWHERE };
    program.forms.push(Form::Define(thunk, lambda.into()));
    thunk
}

fn is_library_procedure(variable: &Declaration, value: &core::Expression) -> bool {
    matches!(*value.kind, Kind::Lambda(_)) && !variable.assigned && variable.origin != Origin::User
}

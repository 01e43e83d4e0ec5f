//! Compiles a program for the interpreter, one unit after another.

use std::mem;

use unshift_runtime::heap::{Machine, Value};
use unshift_runtime::machine::Failure;

use crate::api::pipeline::{Pipeline, Rejected, Staged};
use crate::closure;
use crate::core::{self, At, Form, Kind, Lambda};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expander, NoFiles};
use crate::front_end::{FrontEnd, Linked, Purpose};
use crate::interpret::{Answer, Compiler};
use crate::lowering::Lowering;
use crate::read::{Datum, read};
use crate::source::{Sources, Span};
use crate::variable::{Declaration, Origin, Variable, Variables};

pub struct Units {
    pub front_end: FrontEnd,
    pub sources: Sources,
    lowering: Lowering,
    /// As the last unit left them.
    variables: Variables,
    /// The global that holds what the last call of `eval` is to run.
    thunk: Option<Variable>,
    /// Where the main file starts.
    start: Span,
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
            thunk: None,
            start: Span::new(pipeline.file, 0, 0),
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
            self.link(|expander| expander.interaction(vec![form]))?;
        self.unbound.append(&mut unbound);
        Ok((self.lower(program), warnings))
    }

    pub fn unbound_at(&mut self, span: Span) -> Option<Diagnostic> {
        let error = self.unbound.iter().find(|error| error.span() == Some(span))?;
        Some(
            self.front_end
                .explain_unbound(span, &mut self.variables, &mut self.sources)
                .unwrap_or(error.clone()),
        )
    }

    /// `file:line:column`
    pub fn place(&self, span: Span) -> String {
        self.sources.location(span).to_string()
    }

    fn link(&mut self, expand: impl FnOnce(&mut Expander) -> Vec<Form>) -> Staged<Linked> {
        Ok(self.front_end.extend(&mut self.variables, &mut self.sources, expand)?)
    }

    fn lower(&mut self, program: core::Program) -> closure::Program {
        let linked = program.variables.count();
        let mut unit = self.lowering.lower(program);
        self.variables = mem::take(&mut unit.variables);
        // Of the variables that lowering makes, only a global with a place matters to another unit.
        if unit.globals.iter().all(|global| global.index() < linked) {
            self.variables.truncate(linked);
        }
        unit
    }
}

/// What `eval` is given is at the place of that call.
impl Compiler for Units {
    fn answer<'h>(
        &mut self,
        m: &mut Machine<'h>,
        arguments: [Value<'h>; 2],
        caller: Option<Span>,
    ) -> Result<Answer<'h>, Failure<'h>> {
        // An inlining means something only in the caller's own unit.
        let span = caller.map_or(self.start, Span::as_written);
        let (mut lent, mut held) = (Vec::new(), Vec::new());
        let thunk = *self.thunk.get_or_insert_with(|| self.variables.fresh_global("eval"));
        self.variables[thunk].assigned = true;
        let watermark = self.front_end.memory().watermark(&self.variables);
        let answer =
            match self.link(|expander| expander.evaluation(m, arguments, span, [&mut lent, &mut held])) {
                Ok(Linked { mut program, .. }) => {
                    defer(&mut program, thunk);
                    Ok(Answer::Unit { unit: Box::new(self.lower(program)), thunk, lent, held })
                }
                Err(Rejected(errors)) => {
                    lent.into_iter().for_each(|root| m.roots.release(root));
                    Err(Failure::new(format!("eval: {}", errors[0].message), Vec::new()))
                }
            };
        self.front_end.memory_mut().forget_since(watermark, &mut self.variables);
        answer
    }
}

/// Moves all that runs into one thunk, which `eval` calls in its own continuation.
fn defer(program: &mut core::Program, thunk: Variable) {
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
    let lambda =
        Lambda { parameters: Vec::new(), rest: None, body: here.sequence(steps), span: Span::NOWHERE };
    program.forms.push(Form::Define(thunk, lambda.into()));
}

fn is_library_procedure(variable: &Declaration, value: &core::Expression) -> bool {
    matches!(*value.kind, Kind::Lambda(_)) && !variable.assigned && variable.origin != Origin::User
}

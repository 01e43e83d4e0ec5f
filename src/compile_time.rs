//! The machine on which procedural macros run: the interpreter, with limits, and with nothing of the
//! system in reach. What runs on it is one open-ended program, to which each macro adds a unit.

use std::{io, mem};

use unshift_runtime::heap::{Machine, Root, Value};
use unshift_runtime::machine::{Access, Failure, Settings, Stop};
use unshift_runtime::port::Port;

use crate::core::{Form, Program, Uses};
use crate::cps;
use crate::expand::{Evaluator, Expander, Halt, Run};
use crate::interpret::{Answer, Compiler, Interpreter};
use crate::link::{self, Linkage};
use crate::lowering::Lowering;
use crate::source::Span;
use crate::variable::Variable;

/// What all of a program's macros may keep.
const HEAP_LIMIT: usize = 256 << 20;
/// What one use of a macro may take.
const STEP_LIMIT: u64 = 100_000_000;

/// It is made when the first macro needs it.
#[derive(Default)]
pub struct CompileTime(Option<Started>);

struct Started {
    interpreter: Interpreter,
    linkage: Linkage,
    lowering: Option<Lowering>,
    apply: Option<Variable>,
}

impl CompileTime {
    fn limited(&mut self, work: impl FnOnce(&mut Started) -> Result<(), Stop>) -> Run {
        let started = match self.0.take().map_or_else(Started::new, Ok) {
            Ok(started) => self.0.insert(started),
            Err(stop) => {
                return Run { halt: Some(Halt { stop, place: None }), steps: 0, printed: Vec::new() };
            }
        };
        started.interpreter.runtime.state().steps_left = STEP_LIMIT;
        let halt = work(started).err().map(|stop| Halt {
            place: if let Stop::Uncaught { site, .. } = stop { started.interpreter.span(site) } else { None },
            stop,
        });
        let state = started.interpreter.runtime.state();
        let printed =
            [Port::STANDARD_OUTPUT, Port::STANDARD_ERROR].map(|port| state.ports.take_captured(port));
        Run { halt, steps: STEP_LIMIT - state.steps_left, printed: printed.concat() }
    }
}

impl Started {
    fn new() -> Result<Started, Stop> {
        let mut interpreter = Interpreter::new(Settings { heap_limit: HEAP_LIMIT, ..Settings::default() })?;
        let state = interpreter.runtime.state();
        state.process.access = Access::NONE;
        state.process.seed(0);
        state.ports.inputs[Port::STANDARD_INPUT].redirect(Box::new(io::empty()));
        state.ports.capture(Port::STANDARD_OUTPUT);
        state.ports.capture(Port::STANDARD_ERROR);
        Ok(Started { interpreter, linkage: Linkage::for_macros(), lowering: None, apply: None })
    }

    fn run(&mut self, mut own: Vec<Form>, expander: &mut Expander) -> Result<(), Stop> {
        let mut forms = link::link(&mut own, &[], expander, &mut self.linkage);
        forms.append(&mut own);
        let uses =
            Uses { handlers_in_place: true, failed: self.linkage.failed, winders: true, open_ended: true };
        let variables = mem::take(expander.variables);
        let program = Program { variables, forms, uses, exports: Vec::new(), hosts: Vec::new() };
        let lowering = self.lowering.get_or_insert_with(|| {
            Lowering::new(&program, cps::Options::TAIL_CALLING, false).expect("no family is forced")
        });
        let mut unit = lowering.lower(program);
        (*expander.variables, self.apply) = (mem::take(&mut unit.variables), unit.top_level_apply);
        self.interpreter.run(&unit, &mut Requests(expander))
    }
}

impl Evaluator for CompileTime {
    fn run(&mut self, forms: Vec<Form>, expander: &mut Expander) -> Run {
        self.limited(|started| started.run(forms, expander))
    }

    fn call(&mut self, thunk: Root, expander: &mut Expander) -> Run {
        self.limited(|started| {
            let apply = started.apply.expect("a unit has made the thunk");
            started.interpreter.call(apply, thunk, &mut Requests(expander))
        })
    }
}

struct Requests<'r, 'a>(&'r mut Expander<'a>);

impl Compiler for Requests<'_, '_> {
    fn answer<'h>(
        &mut self,
        m: &mut Machine<'h>,
        arguments: [Value<'h>; 2],
        _: Option<Span>,
    ) -> Result<Answer<'h>, Failure<'h>> {
        self.0.answer(m, arguments).map(Answer::Value)
    }
}

//! The interpreter: the closed form that Rust is emitted from, run at once on the same runtime.

mod assemble;
mod code;
mod execute;
mod moves;
mod objects;
mod reclaim;

use std::fmt::Write;

use unshift_runtime::backtrace::Unwind;
use unshift_runtime::engine::Engine;
use unshift_runtime::heap::{Kind, Machine, Root, Runtime, Value};
use unshift_runtime::machine::{Failure, Settings, Site, Status, Stop};

use self::assemble::{Assembly, Initial};
use self::code::{Address, Register};
use self::execute::{Execution, Leave, Start};
use self::objects::{holds_objects, with_objects};
use crate::closure::Program;
use crate::core::Constant;
use crate::source::Span;
use crate::variable::Variable;

/// The most calls between two looks at the interrupt.
const STRIDE: u64 = 1 << 17;

/// What `%compile` calls on: for `eval`, and for what a macro asks of the expander.
pub trait Compiler {
    fn answer<'h>(
        &mut self,
        m: &mut Machine<'h>,
        arguments: [Value<'h>; 2],
        caller: Option<Span>,
    ) -> Result<Answer<'h>, Failure<'h>>;
}

pub enum Answer<'h> {
    Value(Value<'h>),
    /// A further unit, whose forms only define. The answer is its global `thunk`, which does the rest.
    /// The roots in `lent` are needed only until its constants have their values.
    Unit {
        unit: Box<Program>,
        thunk: Variable,
        lent: Vec<Root>,
        /// What the compiler keeps of the form.
        held: Vec<Root>,
    },
}

pub struct Interpreter {
    pub runtime: Runtime,
    assembly: Assembly,
}

impl Interpreter {
    pub fn new(settings: Settings) -> Result<Interpreter, Stop> {
        Ok(Interpreter { runtime: Runtime::new(settings)?, assembly: Assembly::default() })
    }

    /// Runs a program, or a further unit of one. The last form's answer is then in `parked[0]`.
    pub fn run(&mut self, program: &Program, compiler: &mut dyn Compiler) -> Result<(), Stop> {
        let forms = self.runtime.attempt(|m| load(m, &mut self.assembly, program, false))?;
        let mut engine = Evaluator { assembly: &mut self.assembly, compiler, paused: 0 };
        self.runtime.enter(|m| m.finish(Value::UNSPECIFIED));
        for form in forms {
            self.runtime.enter(|m| m.schedule(m.roots.registers[form as usize], &[]));
            self.runtime.drive(&mut engine, Evaluator::positions)?;
        }
        Ok(())
    }

    /// Calls a thunk as a top-level form, through the program's `top_level_apply`.
    pub fn call(&mut self, apply: Variable, thunk: Root, compiler: &mut dyn Compiler) -> Result<(), Stop> {
        let apply = self.assembly.global(apply) as usize;
        self.runtime.enter(|m| m.schedule(m.roots.registers[apply], &[m.roots.kept(thunk), Value::NULL]));
        self.runtime
            .drive(&mut Evaluator { assembly: &mut self.assembly, compiler, paused: 0 }, Evaluator::positions)
    }

    pub fn span(&self, site: Site) -> Option<Span> {
        self.assembly.places.span(site)
    }
}

/// Assembles a unit and gives its constants their values. Gives the registers of its forms.
fn load<'h>(
    m: &mut Machine<'h>,
    assembly: &mut Assembly,
    program: &Program,
    can_be_freed: bool,
) -> Result<Vec<Register>, Failure<'h>> {
    let (forms, failed) = assembly.add(program, can_be_freed);
    m.state.descriptions.append(&mut assembly.descriptions);
    m.roots.registers.resize(2 * assembly.shared_registers().max(assembly.code.locals).max(4), Value::NONE);

    let (unfilled, mut text) = (std::mem::take(&mut assembly.unfilled), String::new());
    for (_, initial) in &unfilled {
        if let Initial::Constant(Constant::Quoted(datum)) = initial
            && !holds_objects(datum)
        {
            let _ = writeln!(text, "{datum}");
        }
    }
    let mut data = m.read_data(&text)?.into_iter();
    for (register, initial) in unfilled {
        m.roots.registers[register as usize] = match initial {
            Initial::Closure(entry) => m.object(Kind::Interpreted, &[Value::fixnum(entry.encode())])?,
            Initial::Constant(Constant::Quoted(datum)) if holds_objects(&datum) => with_objects(m, &datum)?,
            Initial::Constant(Constant::Quoted(_)) => data.next().unwrap_or(Value::UNDEFINED),
            Initial::Constant(Constant::Symbol(name)) => Value::symbol(m.state.symbols.intern(&name)),
            Initial::Constant(Constant::Character(character)) => Value::character(character),
            Initial::Constant(Constant::Integer(integer)) => Value::fixnum(integer),
            Initial::Constant(Constant::Boolean(truth)) => Value::boolean(truth),
            Initial::Constant(Constant::Null) => Value::NULL,
            Initial::Constant(Constant::Undefined) => Value::UNDEFINED,
            Initial::Constant(Constant::Unspecified) => Value::UNSPECIFIED,
        };
    }
    if let Some(failed) = failed {
        m.roots.failed = m.roots.registers[failed as usize];
    }
    Ok(forms)
}

struct Evaluator<'a> {
    assembly: &'a mut Assembly,
    compiler: &'a mut dyn Compiler,
    paused: Address,
}

impl Engine for Evaluator<'_> {
    fn advance(&mut self, runtime: &mut Runtime, steps: u64) -> u64 {
        let steps = steps.min(STRIDE);
        runtime.enter(|m| {
            let mut start =
                if let Status::Paused = m.state.status { Start::At(self.paused) } else { Start::Scheduled };
            let paused = loop {
                match self.execute(m, start, steps) {
                    Leave::Done => break None,
                    Leave::SafePoint(address) => break Some(address),
                    Leave::Compile { to, arguments, mut next } => match self.compile(m, arguments, &mut next)
                    {
                        Ok(thunk) => (m.roots.registers[to as usize], start) = (thunk, Start::At(next)),
                        Err(failure) => {
                            m.fail(failure);
                            let (c, _) = self.assembly.code.function_around(next - 1).unwind;
                            m.unwind(c.map_or(Value::NONE, |c| m.roots.registers[c as usize]), Unwind::Call);
                            break None;
                        }
                    },
                }
            };
            self.leave(m, paused);
        });
        steps
    }
}

impl Evaluator<'_> {
    fn positions(&self) -> String {
        self.assembly.places.table()
    }

    fn execute(&self, m: &mut Machine, start: Start, steps: u64) -> Leave {
        let mut registers = std::mem::take(&mut m.roots.registers);
        let leave = Execution { m, code: &self.assembly.code, registers: &mut registers, steps }.run(start);
        m.roots.registers = registers;
        leave
    }

    /// Forgets the variables that are dead, so that the collector does not keep them: all of them,
    /// unless the machine has paused at the start of a function.
    fn leave(&mut self, m: &mut Machine, paused: Option<Address>) {
        let function = paused.map(|start| self.assembly.code.function_at(start));
        let live =
            function.map_or(0..0, |function| usize::from(function.arity.is_none())..function.parameters + 1);
        for index in (0..live.start).chain(live.end..self.assembly.code.locals.max(4)) {
            m.roots.registers[code::local(index) as usize] = Value::NONE;
        }
        if let Some(address) = paused {
            self.paused = address;
            (m.roots.parked, m.state.count, m.state.status) = ([Value::NONE; 4], 0, Status::Paused);
        }
    }

    /// `%compile`, in the middle of a function. The new unit's forms make no call, so they can run
    /// here, with no collection, while that function's variables are set aside.
    fn compile<'h>(
        &mut self,
        m: &mut Machine<'h>,
        arguments: [Register; 2],
        next: &mut Address,
    ) -> Result<Value<'h>, Failure<'h>> {
        let Assembly { units, code, vacant, .. } = &mut *self.assembly;
        if units.is_search_due(code) {
            vacant.extend(units.reclaim(m, code, next));
        }
        let arguments = arguments.map(|argument| m.roots.registers[argument as usize]);
        let (unit, thunk, lent) =
            match self.compiler.answer(m, arguments, self.assembly.places.span(m.state.site))? {
                Answer::Value(value) => return Ok(value),
                Answer::Unit { unit, thunk, lent, held } => {
                    self.assembly.units.held.extend(held);
                    (unit, thunk, lent)
                }
            };
        let locals: Vec<Value> =
            m.roots.registers.iter().step_by(2).take(self.assembly.code.locals).copied().collect();
        let (mc, lc) = (m.roots.mc, m.roots.lc);
        let forms = load(m, self.assembly, &unit, true);
        lent.into_iter().for_each(|root| m.roots.release(root));
        for form in forms? {
            m.schedule(m.roots.registers[form as usize], &[]);
            let mut start = Start::Scheduled;
            while let Leave::SafePoint(address) = self.execute(m, start, STRIDE) {
                start = Start::At(address);
            }
        }
        (m.roots.mc, m.roots.lc) = (mc, lc);
        m.roots.registers.iter_mut().step_by(2).zip(locals).for_each(|(register, value)| *register = value);
        Ok(m.roots.registers[self.assembly.global(thunk) as usize])
    }
}

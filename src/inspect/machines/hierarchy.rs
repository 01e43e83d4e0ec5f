//! The machines of Biernacka, Biernacki and Danvy, "An operational foundation for delimited
//! continuations": Figure 2 with environments, Figures 3 and 4 with substitution, and the higher
//! levels as section 7 describes them.
//!
//! A program with n levels has the contexts C₁ … Cₙ₊₁, where Cᵢ₊₁ is a stack of rows C₁ … Cᵢ. A level
//! that the program does not use would only be threaded, and is left out.

use std::mem;

use super::data::{Procedure, Stack, Value};
use super::line::{Line, subscript};
use super::rule::Rule;
use super::run::{Machine, Steps};
use super::source::{self, Binding, Environment, Frame, Head, Label, Next, Program, Term};
use super::world::{Fault, Stop, World};

/// C₁ … Cᵢ. It is also the value that `shift/n` captures.
#[derive(Clone, Default)]
struct Contexts {
    first: Stack<Frame>,
    higher: Vec<Stack<Contexts>>,
}

impl Contexts {
    /// Takes C₁ and so many of the higher contexts, and leaves them empty.
    fn take(&mut self, higher: usize) -> Contexts {
        Contexts {
            first: mem::take(&mut self.first),
            higher: self.higher[..higher].iter_mut().map(mem::take).collect(),
        }
    }

    /// Takes them, and pushes them on the context above.
    fn push(&mut self, higher: usize) {
        let row = self.take(higher);
        self.higher[higher].push(row);
    }

    fn restore(&mut self, row: &Contexts) {
        self.first = row.first.clone();
        self.higher[..row.higher.len()].clone_from_slice(&row.higher);
    }
}

enum State {
    Eval(Term, Environment),
    Cont1(Value),
    /// The value has come to this one of the higher contexts.
    Cont(usize, Value),
    Final(Value),
}

pub struct Hierarchy {
    program: Program,
    binding: Binding,
    /// Those that the program uses, in order, from 1. Each has one of the higher contexts.
    levels: Vec<u32>,
    state: State,
    contexts: Contexts,
}

impl Hierarchy {
    pub fn new(program: Program, binding: Binding) -> Hierarchy {
        let (mut levels, mut terms) = (vec![1], Vec::from_iter(&program.forms));
        while let Some(term) = terms.pop() {
            terms.extend(&term.parts);
            if let Head::Delimit(_, Label::Level(level)) | Head::Capture(_, Label::Level(level), _) =
                term.head
            {
                levels.push(level);
            }
        }
        levels.sort_unstable();
        levels.dedup();
        let contexts = Contexts { first: Stack::default(), higher: vec![Stack::default(); levels.len()] };
        Hierarchy { program, binding, levels, state: State::Final(Value::Unspecified), contexts }
    }

    fn rank(&self, level: u32) -> usize {
        self.levels.partition_point(|&lower| lower < level)
    }

    fn transition(&mut self, state: State, world: &mut World) -> Result<(Rule, State), Fault> {
        Ok(match state {
            State::Eval(term, environment) => match term.head {
                // ⟨⟨t⟩, C₁, C₂⟩eval ⇒ ⟨t, •, C₂·C₁⟩eval
                Head::Delimit(_, Label::Level(level)) => {
                    self.contexts.push(self.rank(level));
                    (Rule::at_level("reset", level, "", ""), State::Eval(term.body().clone(), environment))
                }
                // ⟨ξk.t, C₁, C₂⟩eval ⇒ ⟨t{C₁/k}, •, C₂⟩eval
                Head::Capture(_, Label::Level(level), k) => {
                    let captured = Value::procedure(self.contexts.take(self.rank(level)));
                    let (body, environment) =
                        self.binding.bind([(k, captured)], term.body(), &environment, world);
                    (Rule::jump_at_level("ξ", level, "λ", ""), State::Eval(body, environment))
                }
                _ => self.proceed(Frame::new(term, environment), world)?,
            },
            State::Cont1(value) => match self.contexts.first.pop() {
                Some(frame) => self.proceed(frame.resumed(value, world), world)?,
                // ⟨•, v, C₂⟩cont₁ ⇒ ⟨C₂, v⟩cont₂
                None => (Rule::named("empty"), State::Cont(0, value)),
            },
            State::Cont(rank, value) => match self.contexts.higher[rank].pop() {
                // ⟨C₂·C₁, v⟩cont₂ ⇒ ⟨C₁, v, C₂⟩cont₁
                Some(row) => {
                    self.contexts.restore(&row);
                    (Rule::at_level("val", self.levels[rank], "", ""), State::Cont1(value))
                }
                None if rank + 1 < self.levels.len() => (Rule::named("empty"), State::Cont(rank + 1, value)),
                // ⟨•, v⟩cont₂ ⇒ v
                None => (Rule::at_level("val′", self.levels[rank], "", ""), State::Final(value)),
            },
            State::Final(_) => unreachable!("a final state takes no step"),
        })
    }

    /// Evaluates the next part of a term, or contracts it.
    fn proceed(&mut self, frame: Frame, world: &mut World) -> Result<(Rule, State), Fault> {
        // ⟨t₀ t₁, C₁, C₂⟩eval ⇒ ⟨t₀, C₁ t₁, C₂⟩eval, and ⟨C₁ t, v, C₂⟩cont₁ ⇒ ⟨t, v C₁, C₂⟩eval
        if let Some(part) = frame.next() {
            let transition = (frame.descent(), State::Eval(part, frame.environment.clone()));
            self.contexts.first.push(frame.waiting(world));
            return Ok(transition);
        }
        Ok(match source::contract(&frame, self.binding, world)? {
            Next::Evaluate(rule, term, environment) => {
                (if rule == Rule::BETA { Rule::named("βλ") } else { rule }, State::Eval(term, environment))
            }
            Next::Return(rule, value) => (rule, State::Cont1(value)),
            // ⟨C′₁ C₁, v, C₂⟩cont₁ ⇒ ⟨C′₁, v, C₂·C₁⟩cont₁
            Next::Apply(procedure, arguments) => {
                let captured: &Contexts =
                    procedure.as_procedure().ok_or_else(|| Fault::NotAProcedure(procedure.clone()))?;
                let rank = captured.higher.len();
                self.contexts.push(rank);
                self.contexts.restore(captured);
                (Rule::jump_at_level("βctx", self.levels[rank], "", ""), State::Cont1(world.pack(arguments)?))
            }
            Next::Control => unreachable!("any other operator has been refused"),
        })
    }

    fn show_higher(&self, from: usize, line: &mut Line) {
        for context in &self.contexts.higher[from..] {
            line.punctuation(",");
            show_rows(context, line);
        }
    }
}

impl Machine for Hierarchy {
    fn load(&mut self, _: &mut World) -> Option<Steps> {
        let (term, steps) = self.program.next_form()?;
        self.state = State::Eval(term, Environment::default());
        Some(steps)
    }

    fn answer(&self) -> Option<&Value> {
        if let State::Final(value) = &self.state { Some(value) } else { None }
    }

    fn step(&mut self, world: &mut World) -> Result<Rule, Stop> {
        let state = mem::replace(&mut self.state, State::Final(Value::Unspecified));
        let (rule, next) = self.transition(state, world).map_err(|fault| world.stop(fault))?;
        self.state = next;
        Ok(rule)
    }

    fn show(&self, line: &mut Line) {
        match &self.state {
            State::Eval(term, environment) => line.configuration("eval", |line| {
                term.show(line);
                if self.binding == Binding::Environment {
                    line.punctuation(",");
                    source::show_environment(environment, line);
                }
                line.punctuation(",");
                show_first(&self.contexts.first, line);
                self.show_higher(0, line);
            }),
            State::Cont1(value) => line.configuration("cont₁", |line| {
                show_first(&self.contexts.first, line);
                line.punctuation(",");
                line.value(value);
                self.show_higher(0, line);
            }),
            State::Cont(rank, value) => {
                line.configuration(
                    &format!("cont{}", subscript(u64::from(self.levels[*rank]) + 1)),
                    |line| {
                        show_rows(&self.contexts.higher[*rank], line);
                        line.punctuation(",");
                        line.value(value);
                        self.show_higher(rank + 1, line);
                    },
                );
            }
            State::Final(value) => line.value(value),
        }
    }
}

impl Procedure for Contexts {
    fn show(&self, line: &mut Line) {
        line.enclosed("⌜", "⌝", |line| self.show_row(line));
    }
}

impl Contexts {
    /// Cᵢ · … · C₁
    fn show_row(&self, line: &mut Line) {
        line.each(self.higher.iter().rev(), |line, context| {
            if context.is_empty() {
                line.word("•")
            } else {
                line.list(|line| show_rows(context, line))
            }
            line.word("·");
        });
        show_first(&self.first, line);
    }
}

fn show_first(context: &Stack<Frame>, line: &mut Line) {
    if context.is_empty() {
        line.word("•")
    } else {
        source::show_context(context.iter(), line, &|line| line.hole())
    }
}

/// • · row · row, the top last.
fn show_rows(context: &Stack<Contexts>, line: &mut Line) {
    line.stack(context, "·", |line, row| {
        if row.higher.is_empty() { row.show_row(line) } else { line.list(|line| row.show_row(line)) }
    });
}

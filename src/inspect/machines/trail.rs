//! The machine for control and prompt in the appendix of Shan, "A static simulation of dynamic
//! delimited control". A rule has the name of its case there, and `mc` is the trail.

use std::mem;

use super::data::{Procedure, Shared, Stack, Value, share};
use super::line::Line;
use super::rule::Rule;
use super::run::{Machine, Steps};
use super::source::{self, Binding, Environment, Frame, Head, Next, Program, Term};
use super::world::{Fault, Stop, World};

#[derive(Clone, Default)]
enum Context {
    #[default]
    Send,
    /// The paper's `arg` and `fun`, for any kind of term.
    Frame(Shared<(Frame, Context)>),
    Compose(Shared<Captured>),
}

/// A context and its trail: the fields of `ctxt`, of `compose` and of `delim`.
#[derive(Clone, Default)]
struct Captured {
    c: Context,
    mc: Option<Context>,
}

impl Captured {
    fn compose(self) -> Context {
        Context::Compose(share(self))
    }
}

enum State {
    Eval(Term, Environment),
    Cont(Value),
    Meta(Value),
    Final(Value),
}

pub struct Trail {
    program: Program,
    state: State,
    current: Captured,
    d: Stack<Captured>,
}

impl Trail {
    pub fn new(program: Program) -> Trail {
        Trail {
            program,
            state: State::Final(Value::Unspecified),
            current: Captured::default(),
            d: Stack::default(),
        }
    }

    fn transition(&mut self, state: State, world: &mut World) -> Result<(Rule, State), Fault> {
        Ok(match state {
            State::Eval(term, environment) => match term.head {
                // (eval body env (send) #f (delim c mc d))
                Head::Delimit(..) => {
                    self.d.push(mem::take(&mut self.current));
                    (Rule::named("prompt"), State::Eval(term.body().clone(), environment))
                }
                // (eval body (cons (cons id (ctxt c mc)) env) (send) #f d)
                Head::Capture(_, _, id) => {
                    let bound = [(id, Value::procedure(mem::take(&mut self.current)))];
                    let (body, environment) =
                        Binding::Environment.bind(bound, term.body(), &environment, world);
                    (Rule::jump("control", ""), State::Eval(body, environment))
                }
                _ => self.proceed(Frame::new(term, environment), world)?,
            },
            State::Cont(value) => match mem::take(&mut self.current.c) {
                // (if mc (cont mc v #f d) (meta d v))
                Context::Send => match self.current.mc.take() {
                    Some(mc) => {
                        self.current.c = mc;
                        (Rule::named("send"), State::Cont(value))
                    }
                    None => (Rule::named("send"), State::Meta(value)),
                },
                Context::Frame(link) => {
                    self.current.c = link.1.clone();
                    self.proceed(link.0.clone().resumed(value, world), world)?
                }
                // (if mc1 (cont c v (compose mc1 mc) d) (cont c v mc d))
                Context::Compose(inner) => {
                    self.current.c = inner.c.clone();
                    if let Some(mc1) = inner.mc.clone() {
                        self.current.mc = Some(Captured { c: mc1, mc: self.current.mc.take() }.compose());
                    }
                    (Rule::named("compose"), State::Cont(value))
                }
            },
            State::Meta(value) => match self.d.pop() {
                // (cont c v mc d)
                Some(outside) => {
                    self.current = outside;
                    (Rule::named("delim"), State::Cont(value))
                }
                None => (Rule::named("done"), State::Final(value)),
            },
            State::Final(_) => unreachable!("a final state takes no step"),
        })
    }

    /// Evaluates the next part of a term, or contracts it.
    fn proceed(&mut self, frame: Frame, world: &mut World) -> Result<(Rule, State), Fault> {
        // (eval rator env (arg rand env c) mc d), and (eval rand env (fun v c) mc d)
        if let Some(part) = frame.next() {
            let transition = (frame.descent(), State::Eval(part, frame.environment.clone()));
            self.current.c = Context::Frame(share((frame.waiting(world), mem::take(&mut self.current.c))));
            return Ok(transition);
        }
        Ok(match source::contract(&frame, Binding::Environment, world)? {
            Next::Evaluate(rule, term, environment) => (
                if rule == Rule::BETA { Rule::named("fun/func") } else { rule },
                State::Eval(term, environment),
            ),
            Next::Return(rule, value) => (rule, State::Cont(value)),
            // (cont (compose c1 mc1) v (compose c mc) d)
            Next::Apply(procedure, arguments) => {
                let captured: &Captured =
                    procedure.as_procedure().ok_or_else(|| Fault::NotAProcedure(procedure.clone()))?;
                let invoking = mem::take(&mut self.current);
                self.current = Captured { c: captured.clone().compose(), mc: Some(invoking.compose()) };
                (Rule::jump("fun/ctxt", ""), State::Cont(world.pack(arguments)?))
            }
            Next::Control => unreachable!("any other operator has been refused"),
        })
    }
}

impl Machine for Trail {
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
        let Captured { c, mc } = &self.current;
        let d = |line: &mut Line| line.prominent(|line| show_metacontinuation(self.d.clone(), line));
        match &self.state {
            State::Eval(term, environment) => line.form("eval", |line| {
                line.prominent(|line| term.show(line));
                source::show_environment(environment, line);
                self.current.show_fields(line);
                d(line);
            }),
            State::Cont(value) => line.form("cont", |line| {
                c.show(line);
                line.value(value);
                show_trail(mc, line);
                d(line);
            }),
            State::Meta(value) => line.form("meta", |line| {
                d(line);
                line.value(value);
            }),
            State::Final(value) => line.value(value),
        }
    }
}

impl Procedure for Captured {
    fn show(&self, line: &mut Line) {
        line.form("ctxt", |line| self.show_fields(line));
    }
}

impl Captured {
    fn show_fields(&self, line: &mut Line) {
        self.c.show(line);
        show_trail(&self.mc, line);
    }
}

impl Context {
    fn outer(&self) -> Option<&Context> {
        if let Context::Frame(link) = self { Some(&link.1) } else { None }
    }

    /// A run of frames is shown as one term with a hole, after the `compose` that it rests on.
    fn show(&self, line: &mut Line) {
        let links = || std::iter::successors(Some(self), |context| context.outer());
        match self {
            Context::Send => line.word("send"),
            Context::Compose(captured) => line.form("compose", |line| captured.show_fields(line)),
            Context::Frame(_) => {
                if let Some(base @ Context::Compose(_)) = links().take(line.most_frames()).last() {
                    base.show(line);
                    line.infix("∘");
                }
                let frames = links()
                    .map_while(|link| if let Context::Frame(link) = link { Some(&link.0) } else { None });
                source::show_context(frames, line, &|line| line.hole());
            }
        }
    }
}

fn show_trail(mc: &Option<Context>, line: &mut Line) {
    match mc {
        Some(context) => context.show(line),
        None => line.word("#f"),
    }
}

fn show_metacontinuation(mut d: Stack<Captured>, line: &mut Line) {
    let Some(outside) = d.pop() else { return line.word("done") };
    line.form("delim", |line| {
        outside.show_fields(line);
        show_metacontinuation(d, line);
    });
}

//! The driver loop: the only place where the collector runs, and where limits are checked.

use std::mem;
use std::sync::atomic::Ordering;

use super::super::heap::{Entry, Machine, Resource, Runtime};
use super::super::machine::{Failure, Fault, Settings, State, Status, Stop};
use super::super::port::Port;
use super::call::call_spilled;

/// Under stress, this makes about one collection in eight a full one.
const STRESS_CHARGE: usize = 3 << 19;

/// A way to run code: compiled, or interpreted.
pub trait Engine {
    /// Goes on from a status of `Paused` or `Calling` for at most about `steps`, sets the next
    /// status, and tells how many steps to charge.
    fn advance(&mut self, runtime: &mut Runtime, steps: u64) -> u64;
}

impl Runtime {
    pub fn new(settings: Settings) -> Result<Runtime, Stop> {
        Runtime::with_state(State::new(settings), settings.heap_limit).map_err(Stop::OutOfMemory)
    }

    /// Does something to the machine that can fail, outside any Scheme code.
    pub fn attempt<T>(
        &mut self,
        body: impl for<'h> FnOnce(&mut Machine<'h>) -> Result<T, Failure<'h>>,
    ) -> Result<T, Stop> {
        self.enter(|m| match (body(m).map_err(|failure| *failure.0), m.exhausted.take()) {
            (_, Some(cause)) => Err(Stop::OutOfMemory(cause)),
            (Ok(result), None) => Ok(result),
            (Err(Fault::Stop(stop)), None) => Err(stop),
            (Err(Fault::Error { message, irritants, .. }), None) => {
                Err(Stop::uncaught(m.report(&message, &irritants), 0))
            }
        })
    }

    /// How a program ends, once its ports are written out. Failing to do that spoils a good end.
    pub fn conclude(&mut self, outcome: Result<(), Stop>) -> Result<(), Stop> {
        match (outcome, self.state().flush()) {
            (Ok(()) | Err(Stop::Exit(_)), Err(stop @ Stop::Uncaught { .. })) => Err(stop),
            (outcome, _) => outcome,
        }
    }

    /// Runs the call that is scheduled, until its answer is in `parked[0]`. After a stop, the
    /// machine is ready for another. `positions` gives the table for a backtrace.
    #[inline]
    pub fn drive<E: Engine>(
        &mut self,
        engine: &mut E,
        positions: impl FnOnce(&E) -> String,
    ) -> Result<(), Stop> {
        self.proceed(engine).map_err(|stop| {
            let stop = self.traced(stop, || positions(engine));
            self.abandon(stop)
        })
    }

    /// Runs until there is an answer or a request. A stop leaves the computation in the machine, and after
    /// the step limit or an interrupt it can go on.
    #[inline]
    pub fn proceed(&mut self, engine: &mut impl Engine) -> Result<(), Stop> {
        loop {
            self.safe_point()?;
            let state = self.state();
            let steps = if state.settings.stress { 1 } else { state.steps_left };
            let taken = engine.advance(self, steps);
            let state = self.state();
            state.steps_left = state.steps_left.saturating_sub(taken);
            match state.status {
                Status::Answered | Status::Requesting => return Ok(()),
                Status::Paused | Status::Calling => {}
                Status::Stopped(ref mut stop) => return Err(mem::replace(stop, Stop::Interrupted)),
            }
        }
    }

    #[inline]
    fn safe_point(&mut self) -> Result<(), Stop> {
        if self.is_collection_due() || self.state().settings.stress {
            self.tidy()?;
        }
        let state = self.state();
        if state.interrupt.load(Ordering::Relaxed) {
            state.interrupt.store(false, Ordering::Relaxed);
            return Err(Stop::Interrupted);
        }
        if state.steps_left == 0 {
            return Err(Stop::StepLimit);
        }
        Ok(())
    }

    /// Collects, and frees the resources of what has died.
    pub fn tidy(&mut self) -> Result<(), Stop> {
        let exhausted = self.enter(|m| {
            m.roots.arguments.truncate(m.state.count);
            if m.state.settings.stress {
                m.charge(STRESS_CHARGE);
            }
            m.exhausted.take()
        });
        exhausted.map_or_else(|| self.collect(), Err).map_err(Stop::OutOfMemory)?;
        self.enter(|m| {
            for (resource, index) in m.abandoned() {
                match resource {
                    Resource::Opaque => m.state.held.remove(index),
                    Resource::Port => m.state.ports.release(Port::from_index(index)),
                }
            }
            m.ensure(m.state.ports.bytes() + m.state.symbols.bytes()).map_err(Stop::OutOfMemory)
        })
    }

    /// Lets go of the computation that has stopped.
    #[cold]
    pub fn abandon(&mut self, stop: Stop) -> Stop {
        self.enter(|m| {
            m.forget_context();
            m.exhausted = None;
        });
        if let Stop::OutOfMemory(_) = stop {
            // If this fails too, the next collection says so.
            let _ = self.collect();
        }
        stop
    }
}

/// Runs compiled code, a stride of so many words at a time.
///
/// Where a tail call is not a jump, as in an unoptimised build, the stride bounds the native stack.
/// So it starts short, and grows only while the stack stays shallow.
pub struct Native {
    stride: u64,
}

const SHORTEST_STRIDE: u64 = 16;
const LONGEST_STRIDE: u64 = 4096;
const SHALLOW_STACK: usize = 512;
const DEEP_STACK: usize = 64 << 10;

impl Default for Native {
    fn default() -> Self {
        // With debug assertions, the entry check measures the stack itself.
        Native { stride: if cfg!(debug_assertions) { 4 * SHORTEST_STRIDE } else { SHORTEST_STRIDE } }
    }
}

impl Engine for Native {
    #[inline]
    fn advance(&mut self, runtime: &mut Runtime, steps: u64) -> u64 {
        let stride = self.stride.min(steps);
        let (state, marker) = (runtime.state(), 0u8);
        state.stack_base = &raw const marker as usize;
        let entry: Entry = match (&state.status, state.paused) {
            (&Status::Paused, Some(entry)) => entry,
            _ => call_spilled,
        };
        let taken = runtime.enter_for(stride as usize, |m, at| {
            let [a, b, c, d] = m.roots.parked;
            entry(m, at, a, b, c, d)
        });

        let state = runtime.state();
        if let Status::Paused = state.status {
            let depth = state.stack_base.abs_diff(state.stack_depth);
            if depth < SHALLOW_STACK {
                self.stride = (2 * self.stride).min(LONGEST_STRIDE);
            } else if depth > DEEP_STACK {
                self.stride = (self.stride / 2).max(SHORTEST_STRIDE);
            }
        }
        taken.max(1) as u64
    }
}

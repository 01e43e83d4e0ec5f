//! What a program can ask about its own run, and what it may reach outside.

use std::collections::hash_map::RandomState;
use std::ffi::OsString;
use std::hash::BuildHasher;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

/// What a program may use of the system. To use anything else is an error that it can catch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub files: bool,
    /// The environment's variables, and the command line of this process.
    pub environment: bool,
    pub clock: bool,
}

impl Access {
    pub const NONE: Access = Access { files: false, environment: false, clock: false };
}

/// All that there is. On bare WebAssembly that is nothing, and to ask would be a panic.
impl Default for Access {
    fn default() -> Access {
        let has_system = !cfg!(all(target_family = "wasm", target_os = "unknown"));
        Access { files: has_system, environment: has_system, clock: has_system }
    }
}

/// Tells the time since the start of 1970.
pub type Clock = Box<dyn FnMut() -> Duration + Send>;

#[derive(Default)]
pub struct Process {
    /// The program's name and its arguments; `None` for those of this process.
    pub command_line: Option<Vec<OsString>>,
    pub gensyms: u64,
    pub access: Access,
    /// In place of the system's, whatever the access.
    pub clock: Option<Clock>,
    started: Option<Instant>,
    random: Option<u64>,
}

impl Process {
    /// The time since the start of 1970, if the program has a clock.
    pub fn now(&mut self) -> Option<Duration> {
        match self.clock {
            Some(ref mut clock) => Some(clock()),
            None => {
                self.access.clock.then(|| SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default())
            }
        }
    }

    /// The time since some fixed moment, if the program has a clock.
    pub fn elapsed(&mut self) -> Option<Duration> {
        match self.clock {
            None if self.access.clock => Some(self.started.get_or_insert_with(Instant::now).elapsed()),
            _ => self.now(),
        }
    }

    /// Makes the numbers of `random` the same on every run.
    pub fn seed(&mut self, seed: u64) {
        self.random = Some(seed);
    }

    /// Steele, Lea and Flood, *Fast splittable pseudorandom number generators*.
    pub fn random(&mut self) -> u64 {
        let state = self.random.get_or_insert_with(|| RandomState::new().hash_one(0));
        *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (*state ^ *state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}

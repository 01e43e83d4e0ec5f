//! What a program can ask about its own run.

use std::collections::hash_map::RandomState;
use std::ffi::OsString;
use std::hash::BuildHasher;
use std::time::{Duration, Instant};

#[derive(Default)]
pub struct Process {
    /// The program's name and its arguments; `None` for those of this process.
    pub command_line: Option<Vec<OsString>>,
    pub gensyms: u64,
    started: Option<Instant>,
    random: Option<u64>,
}

impl Process {
    /// The time since this was first asked.
    pub fn elapsed(&mut self) -> Duration {
        self.started.get_or_insert_with(Instant::now).elapsed()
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

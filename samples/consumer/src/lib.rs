//! A backtracking solver and a generator, written in Scheme and used from Rust.
//! `cargo run --example tour` shows both.

#![deny(warnings, missing_docs)]
#![forbid(unsafe_code)]

use unshift_runtime::{Error, Procedure, include_scheme};

include_scheme!(pub queens);
include_scheme!(hanoi);

/// A disk, and the pegs that it goes from and to.
pub type Move = (u32, String, String);

/// The moves of the Towers of Hanoi. Each is computed when the one before it is taken.
pub struct Moves {
    hanoi: hanoi::Instance,
    next: Option<(Move, Procedure)>,
}

impl Moves {
    /// For a tower of so many disks.
    pub fn new(disks: u32) -> Result<Moves, Error> {
        let mut hanoi = hanoi::Instance::new()?;
        Ok(Moves { next: hanoi.first_move(disks)?, hanoi })
    }
}

impl Iterator for Moves {
    type Item = Result<Move, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let (item, resume) = self.next.take()?;
        Some(resume.call(&mut self.hanoi, ((),)).map(|next| {
            self.next = next;
            item
        }))
    }
}

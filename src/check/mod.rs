//! What is found out about a linked program before it is translated: the reads that have to be
//! checked when it runs, and what deserves a warning.

mod early_reads;
mod warnings;

pub use early_reads::{check_reads, start_as_in_library};
pub use warnings::{uncalled_main, warnings};

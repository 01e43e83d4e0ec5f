//! The integration tests, as one binary so that they are linked once.

mod support;

mod build_cache;
mod calculus;
mod command_line;
mod compatibility;
mod control;
mod effects;
mod equations;
mod explain;
mod failures;
mod front_end;
mod golden;
mod growth;
mod large_data;
mod lost_data;
mod machines;
mod macros;
mod manual;
mod outputs;
mod random;
mod repl;
mod samples;

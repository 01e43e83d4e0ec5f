//! The options that the commands for studying a term share.

use clap::Args;

use crate::api::Options;

#[derive(Args)]
pub struct Open {
    /// Take free names as variables, and leave the continuation one too
    #[arg(long)]
    pub open: bool,
}

impl Open {
    pub fn with(&self, options: Options) -> Options {
        Options { open: self.open, suggests_open: true, ..options }
    }
}

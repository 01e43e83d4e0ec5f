//! `unshift names`

use clap::Args;

use super::console::{Failure, Outcome};
use super::destination;
use crate::expand::listing;
use crate::library::BuiltIn;

/// List the modules that a program can import, or the names of one
#[derive(Args)]
#[command(after_help = "\
Examples:
  unshift names
  unshift names racket/list
  unshift names '(srfi 1)'
  unshift names guile --unsupported")]
pub struct Names {
    /// A module, as a program writes it; `unshift` is what a file with no header sees
    module: Vec<String>,
    /// List the names that the module has in its own system, and that unshift lacks
    #[arg(long, requires = "module")]
    unsupported: bool,
}

impl Names {
    pub fn execute(self) -> Outcome {
        let name = self.module.join(" ");
        let parts: Vec<String> =
            name.replace(['(', ')'], " ").split_whitespace().map(str::to_owned).collect();
        let lines: Vec<String> = if self.module.is_empty() {
            BuiltIn::all().map(BuiltIn::spelling).collect()
        } else {
            let unknown =
                || Failure::wrong_call(format!("there is no module `{name}`: `unshift names` lists them"));
            let listing = listing(BuiltIn::named(&parts).ok_or_else(unknown)?);
            if self.unsupported { listing.unsupported } else { listing.supported }
                .into_iter()
                .map(str::to_owned)
                .collect()
        };
        destination::print(lines.into_iter().map(|line| line + "\n").collect::<String>())
    }
}

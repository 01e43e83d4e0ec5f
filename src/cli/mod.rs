//! The `unshift` command: a file for each subcommand, and what they share.

mod calculus;
mod console;
mod destination;
mod input;
mod native;

mod build;
mod check;
mod compile;
mod completions;
mod equal;
mod explain;
mod names;
mod repl;
mod run;
mod show;
mod step;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use console::{Console, Outcome};

/// A CPS compiler for Scheme with delimited control.
#[derive(Parser)]
#[command(
    name = "unshift",
    version,
    after_help = "\
Examples:
  unshift run -e '(reset (+ 1 (shift k (k (k 1)))))'
  unshift compile queens.scm
  unshift build queens.scm

Exit status: 0; 1 for a rejected program; 2 for a wrong call; 3 for terms that are not shown equal; 70 for an
uncaught error; or what the program gave `exit`."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    console: Console,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Run),
    Build(build::Build),
    Compile(compile::Compile),
    Check(check::Check),
    Show(show::Show),
    Step(step::Step),
    Explain(explain::Explain),
    Equal(equal::Equal),
    Repl(repl::Repl),
    Names(names::Names),
    Completions(completions::Completions),
}

impl Command {
    fn execute(self, console: &Console) -> Outcome {
        match self {
            Command::Run(command) => command.execute(console),
            Command::Build(command) => command.execute(console),
            Command::Compile(command) => command.execute(console),
            Command::Check(command) => command.execute(console),
            Command::Show(command) => command.execute(console),
            Command::Step(command) => command.execute(console),
            Command::Explain(command) => command.execute(console),
            Command::Equal(command) => command.execute(console),
            Command::Repl(command) => command.execute(console),
            Command::Names(command) => command.execute(),
            Command::Completions(command) => command.execute(),
        }
    }
}

pub fn main() -> ExitCode {
    let (outcome, console) = match Arguments::try_parse() {
        Ok(Arguments { command, console }) => (command.execute(&console), console),
        Err(wrong_call) if wrong_call.use_stderr() => wrong_call.exit(),
        Err(help) => {
            let printed = help.print().and_then(|()| io::stdout().flush());
            (printed.map_err(|cause| destination::printing_failed(&cause)), Console::default())
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => ExitCode::from(console.failed(failure)),
    }
}

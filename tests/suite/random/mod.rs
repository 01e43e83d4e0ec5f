//! Random programs over all the operators, on which every back end must agree with an oracle.
//!
//! The seed is fixed. `UNSHIFT_RANDOM_SEED` changes it, and `UNSHIFT_RANDOM_PROGRAMS` sets how many
//! programs each test tries. A file holds a batch of programs with the same features, each of which
//! prints one line, so one process checks many.

mod backends;
mod grammar;
mod program;

use std::env;
use std::path::Path;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::machines;
use crate::support::{Backend, Ended, Host, Scratch};
pub use grammar::Feature;
use program::{Program, Style, programs};

/// Who says what a program prints.
#[derive(Clone, Copy, Debug)]
pub enum Oracle {
    Racket,
    /// The reduction machine of `unshift step`, which rewrites the source and uses no equation.
    Reduction,
    /// `unshift run`, which is itself held against both.
    Run,
}

/// Tries `count` programs within `features`. `subject` gives what a file of them prints.
pub fn agree(features: &[Feature], oracle: Oracle, count: usize, subject: impl Fn(&Path) -> String) {
    Trial { oracle, subject: &subject }.run(features, count);
}

const PRELUDE: &str = include_str!("prelude.scm");
const METER: &str = include_str!("meter.scm");

struct Trial<'a> {
    oracle: Oracle,
    subject: &'a dyn Fn(&Path) -> String,
}

/// A program, and the line that the oracle says it prints.
type Case = (Program, String);

impl Trial<'_> {
    fn run(&self, features: &[Feature], count: usize) {
        if matches!(self.oracle, Oracle::Racket) && !Host::Racket.is_installed() {
            return;
        }
        let count = setting("UNSHIFT_RANDOM_PROGRAMS").unwrap_or(count);
        let seed = RngSeed::Fixed(setting("UNSHIFT_RANDOM_SEED").unwrap_or(0));
        let mut runner = TestRunner::new(Config { rng_seed: seed, ..Config::default() });
        // Enough batches to vary the features, and no more processes than that takes.
        let batch = (count / 8).clamp(12, 100).min(count);
        let (mut grown, mut tried) = (0, 0);
        while tried < count {
            let chosen = if grown == 0 { features.to_vec() } else { draw(&some_of(features), &mut runner) };
            let cases = self.cases(draw(&prop::collection::vec(programs(chosen), batch), &mut runner));
            (grown, tried) = (grown + batch, tried + cases.len());
            assert!(
                4 * tried + 40 >= grown,
                "{:?} dropped {} of {grown} programs",
                self.oracle,
                grown - tried
            );
            if let Some(case) = self.first_wrong(&cases) {
                self.report(case, &cases);
            }
        }
        println!("{tried} programs agree with {:?}; it dropped {} more", self.oracle, grown - tried);
    }

    /// Those of `programs` that end well.
    fn cases(&self, programs: Vec<Program>) -> Vec<Case> {
        let text = METER.to_owned() + &file_of(&programs, Style::Metered);
        let output = match self.oracle {
            Oracle::Run => Backend::Run(&["--no-optimize"]).run_text(&text).transcript(),
            Oracle::Reduction => {
                machines::transcript("reduction", &Scratch::new().write("metered.scm", &text))
            }
            Oracle::Racket => {
                let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/suite/random/oracle.rkt");
                // Racket interprets a form above this size, which is quicker than compiling it.
                Ended::of(Host::Racket.command(&script).env("PLT_CS_COMPILE_LIMIT", "1").write_stdin(&*text))
                    .transcript()
            }
        };
        // An oracle that runs out of time or memory has answered for the programs before that one.
        let answered = output.split_once("\nfailed with status").map_or(&*output, |(printed, complaint)| {
            println!("{:?} failed with status{:.300}", self.oracle, complaint);
            printed.rsplit_once('\n').map_or("", |(whole_lines, _)| whole_lines)
        });
        let cases = programs.into_iter().zip(answered.lines().map(str::to_owned));
        cases.filter(|(_, line)| !line.contains("dropped")).collect()
    }

    fn output(&self, cases: &[Case]) -> String {
        let text = file_of(cases.iter().map(|(program, _)| program), Style::Plain);
        (self.subject)(&Scratch::new().write("random.scm", text))
    }

    fn first_wrong(&self, cases: &[Case]) -> Option<Case> {
        let output = self.output(cases);
        let mut lines = output.lines();
        let wrong = cases.iter().find(|(_, expected)| lines.next() != Some(expected));
        wrong.or_else(|| lines.next().and(cases.last())).cloned()
    }

    /// Shows the smallest program that is wrong by itself, or else the whole batch.
    fn report(&self, case: Case, batch: &[Case]) -> ! {
        let alone = |case: Case| self.first_wrong(&[case]);
        let smaller = |(program, _): &Case| alone(self.first_wrong(&self.cases(program.smaller()))?);
        let cases =
            std::iter::successors(alone(case), smaller).last().map_or(batch.to_vec(), |case| vec![case]);
        let (programs, expected): (Vec<Program>, Vec<String>) = cases.iter().cloned().unzip();
        let (text, expected) = (file_of(&programs, Style::Plain), expected.join("\n"));
        panic!("{text}\n{:?} prints\n{expected}\nbut this prints\n{}", self.oracle, self.output(&cases));
    }
}

pub fn setting<T: std::str::FromStr>(name: &str) -> Option<T> {
    let value = env::var(name).ok()?;
    Some(value.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
}

fn draw<T>(strategy: &impl Strategy<Value = T>, runner: &mut TestRunner) -> T {
    strategy.new_tree(runner).unwrap().current()
}

/// A program is compiled by the smallest equations that cover it, so half of the batches have one
/// operator alone.
fn some_of(features: &[Feature]) -> impl Strategy<Value = Vec<Feature>> + use<> {
    let (operators, others): (Vec<Feature>, Vec<Feature>) =
        features.iter().partition(|feature| Feature::PAIRS.contains(feature));
    let (one, all) = (operators.len().min(1), operators.len());
    let operators = prop_oneof![
        prop::sample::subsequence(operators.clone(), one),
        prop::sample::subsequence(operators, one..=all),
    ];
    let (few, all) = (others.len().min(3), others.len());
    let others = prop_oneof![
        prop::sample::subsequence(others.clone(), 0..=few),
        prop::sample::subsequence(others, 0..=all),
    ];
    (operators, others).prop_map(|(operators, others)| [operators, others].concat())
}

fn file_of<'a>(programs: impl IntoIterator<Item = &'a Program>, style: Style) -> String {
    let texts = programs.into_iter().enumerate().map(|(index, program)| program.text(index, style));
    texts.fold(PRELUDE.to_owned(), |file, text| file + &text)
}

//! Each program of `tests/golden` prints its `.out` on every back end.

use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::support::{Backend, Host, programs_in};

/// Reports every program that differs, each by its first wrong line.
pub fn prints_its_output(folder: &str, transcript: impl Fn(&Path) -> String) {
    each_prints_its_output(programs_in(folder), transcript);
}

fn each_prints_its_output(programs: Vec<PathBuf>, transcript: impl Fn(&Path) -> String) {
    let mut faults = Vec::new();
    for program in programs {
        let expected = fs::read_to_string(program.with_extension("out")).unwrap();
        let actual = transcript(&program);
        if actual != expected {
            let same = actual.lines().zip(expected.lines()).take_while(|(one, other)| one == other).count();
            let rest = |text: &str| text.lines().skip(same).take(8).collect::<Vec<_>>().join("\n");
            let (name, line) = (program.display(), same + 1);
            faults.push(format!(
                "{name}, from line {line}: expected\n{}\nbut got\n{}",
                rest(&expected),
                rest(&actual)
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn on_run() {
    prints_its_output("tests/golden", |file| Backend::RUN.transcript_under_stress(file));
}

#[test]
fn on_run_without_the_optimiser() {
    prints_its_output("tests/golden", |file| Backend::Run(&["--no-optimize"]).run(file).transcript());
}

/// The programs of other systems link much of the library, which keeps `rustc` busy for seconds. One
/// stands for them, unless `UNSHIFT_BUILD_ALL` is set.
#[test]
fn on_build() {
    let mut programs = programs_in("tests/golden");
    programs.retain(|program| {
        let name = program.file_stem().unwrap().to_string_lossy();
        let is_large = ["racket-", "guile-"].iter().any(|system| name.starts_with(system));
        !is_large || name == "racket-normalisation" || env::var_os("UNSHIFT_BUILD_ALL").is_some()
    });
    each_prints_its_output(programs, |file| Backend::BUILD.transcript_under_stress(file));
}

#[test]
fn on_guile() {
    if Host::Guile.is_installed() {
        prints_its_output("tests/golden", |file| Backend::Scheme(Host::Guile, &[]).run(file).transcript());
    }
}

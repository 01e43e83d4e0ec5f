//! Files that were written for other Schemes.
//!
//! Each program of `tests/systems/programs` names its oracle. `tests/systems/compare.scm` tells how every
//! procedure of a system is held against the real one. `NAME.calls` is what that system gave, and
//! `UNSHIFT_RECORD_SYSTEMS=1` asks it anew, which takes minutes. `NAME.differences` has the names for
//! which some call gives another value here; a call that fails here is not counted.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::summary;
use crate::golden::prints_its_output;
use crate::support::{Backend, Ended, Host, Scratch, unshift};

const PROGRAMS: &str = "tests/systems/programs";

/// Each with its oracle, and the modules that its header imports.
const SYSTEMS: &[(&str, Host, &str)] = &[
    ("racket", Host::Racket, "racket racket/hash racket/generator data/queue racket/fixnum racket/flonum"),
    ("guile", Host::Guile, "guile ice-9/q ice-9/rdelim ice-9/textual-ports ice-9/hash-table"),
    ("srfi", Host::Guile, "srfi/1 srfi/69"),
    ("rnrs", Host::Chez, "rnrs"),
    ("chicken", Host::Chicken, "chicken/base chicken/bitwise chicken/sort chicken/string"),
];

/// In a folder of its own, since it may write files.
fn transcript(backend: Backend, file: &Path) -> String {
    let scratch = Scratch::new();
    let ended =
        backend.command(file, &scratch).map(|mut command| Ended::of(command.current_dir(scratch.path(""))));
    ended.unwrap_or_else(|failure| failure).transcript()
}

#[test]
fn on_run() {
    prints_its_output(PROGRAMS, |file| transcript(Backend::RUN, file));
}

#[test]
fn on_guile() {
    if Host::Guile.is_installed() {
        prints_its_output(PROGRAMS, |file| transcript(Backend::Scheme(Host::Guile, &[]), file));
    }
}

/// One stands for the rest, unless `UNSHIFT_BUILD_ALL` is set.
#[test]
fn on_build() {
    if env::var_os("UNSHIFT_BUILD_ALL").is_some() {
        return prints_its_output(PROGRAMS, |file| transcript(Backend::BUILD, file));
    }
    let program = path("programs/guile-record-equal.scm");
    assert_eq!(
        transcript(Backend::BUILD, &program),
        fs::read_to_string(program.with_extension("out")).unwrap()
    );
}

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/systems").join(name)
}

fn text(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

fn names(arguments: &[&str]) -> String {
    Ended::of(unshift().arg("names").args(arguments)).transcript()
}

/// A pattern is a part of a name, with `^` for its start and `$` for its end.
fn record(system: &str, host: Host, modules: &str, program: &str) {
    let (left_out, all) =
        (text("left-out.txt"), modules.split(' ').map(|module| names(&[module])).collect::<String>());
    let patterns = left_out.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
    let is_compared = |name: &&str| !patterns.clone().any(|pattern| format!("^{name}$").contains(pattern));
    let names = Vec::from_iter(all.lines().filter(is_compared).collect::<BTreeSet<_>>()).join("\n");
    let scratch = Scratch::new();
    let file = scratch.write("record.scm", format!("{program}(record '({names}) 8)"));
    let calls = Ended::of(host.command(&file).current_dir(scratch.path("")).write_stdin("")).output;
    fs::write(path(&format!("{system}.calls")), calls).unwrap();
}

#[test]
fn each_procedure_gives_what_its_system_does() {
    for &(system, host, modules) in SYSTEMS {
        let program = text(&format!("{system}.header")) + &text("compare.scm");
        if env::var_os("UNSHIFT_RECORD_SYSTEMS").is_some() && host.is_installed() {
            record(system, host, modules, &program);
        }
        let scratch = Scratch::new();
        let mut replay =
            Backend::RUN.command(&scratch.write("replay.scm", program + "(replay)"), &scratch).unwrap();
        let ended = Ended::of(replay.write_stdin(text(&format!("{system}.calls"))));
        assert_eq!(ended.status, Some(0), "{system}: {}", ended.errors);
        let known = text(&format!("{system}.differences"));
        let known: BTreeSet<_> =
            known.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace).collect();
        let is_new = |line: &&str| {
            !line.ends_with("but #f") && !known.contains(line[2..].split([' ', ')']).next().unwrap())
        };
        assert_eq!(ended.output.lines().filter(is_new).collect::<Vec<_>>(), [""; 0], "{system}");
    }
}

#[test]
fn all_that_is_unsupported_is_named_once_and_nothing_else() {
    let program = "#lang racket\n(define/contract (f x) (-> any/c any) x)\n(f (string-normalize-nfc \"a\"))\n\
                   (map path->string (list (string-normalize-nfc (system-type))))";
    let expected = [
        (2, 2, "define/contract"),
        (3, 5, "string-normalize-nfc"),
        (4, 6, "path->string"),
        (4, 48, "system-type"),
    ];
    assert_eq!(
        summary(program),
        expected.map(|(line, column, name)| format!("{line}:{column} `{name}` is unsupported"))
    );
    assert_eq!(summary("(use-modules (ice-9 q)) (sync-q! 1)"), ["1:26 `sync-q!` is unsupported"]);
}

#[test]
fn an_option_that_is_lacking_is_never_data() {
    assert_eq!(
        summary("#lang racket\n(~a 1 #:colour 2)"),
        ["2:7 the option `#:colour` of `~a` is unsupported"]
    );
    assert_eq!(
        summary("#lang racket\n(list '#:a (display #:b))"),
        ["2:21 the option `#:b` of `display` is unsupported"]
    );
}

#[test]
fn a_literal_that_is_lacking_stops_the_program_where_it_is_reached() {
    let ended = Backend::RUN.run_text("#lang racket\n1\n(with-handlers ([void void]) #rx\"a\")\n2");
    assert_eq!((ended.status, &*ended.output), (Some(70), "1\n"));
    assert!(ended.errors.contains("#rx\"a\" is unsupported"), "{}", ended.errors);
}

#[test]
fn a_main_that_nothing_calls_gets_a_warning() {
    assert_eq!(
        summary("(define (main arguments) (main 1))"),
        ["1:10 `main` is defined, but nothing calls it"]
    );
    assert_eq!(summary("#lang racket\n(define (main) 1) (module+ main (main))"), [""; 0]);
}

#[test]
fn a_required_file_prints_its_values_and_passes_names_on() {
    let scratch = Scratch::new();
    scratch.write("a.rkt", "#lang racket\n(provide one)\n(define one 1)\n'a");
    scratch.write(
        "b.rkt",
        "#lang racket/base\n(require \"a.rkt\" racket/list)\n(provide (all-from-out \"a.rkt\" racket/list))",
    );
    let main = scratch
        .write("main.rkt", "#lang racket/base\n(require (prefix-in b: \"b.rkt\"))\n(b:first (list b:one))");
    assert_eq!(Backend::RUN.run(&main).transcript(), "'a\n1\n");
}

#[test]
fn the_srfis_are_whole() {
    for number in ["1", "13", "14", "41", "69", "133", "151", "158"] {
        assert_eq!(names(&["srfi", number, "--unsupported"]), "", "{number}");
        assert!(names(&["srfi", number]).lines().count() > 20, "{number}");
    }
}

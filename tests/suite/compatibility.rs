//! What was written against release 0.1 keeps working: its command lines, the calling convention of its
//! Scheme output, and the compiler's Rust interface. Only add to this file. The runtime's interface is in
//! `tests/embedding/tests/calls/released.rs`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::io;
use std::path::PathBuf;

use unshift::build::{self, Builder};
use unshift::{Diagnostic, Diagnostics, Equations, Notation, Options, Output, Place, Source, Target};

use crate::support::{Ended, Host, Scratch};

/// `A|B` stands for one command line with each. `plain.scm` has no operator, and `shift.scm` prints 3.
const COMMAND_LINES: &[&str] = &[
    "--version|-V|--help|-h",
    "run shift.scm --no-optimize|--via=lambda|--heap-limit=64M|--message-format=json|--message-format=human",
    "run shift.scm --color auto|always|never -- one",
    "run|check|compile|step|explain|repl -e|--expression 1",
    "run|check|compile|step|explain|repl plain.scm -I|--library-path .",
    "build --no-optimize -I . -o|--output made --help",
    "check plain.scm shift.scm",
    "compile plain.scm shift.scm -o|--output folder",
    "compile shift.scm --to scheme|lambda|rust|shift-reset",
    "compile shift.scm --literal|-O|--optimize|--no-optimize|--width=60",
    "compile plain.scm --equations figure-1|shift|control|shift0|control0|general",
    "compile plain.scm --to lambda --notation scheme|math",
    "show expanded|cps|optimized|optimised|defunctionalized|defunctionalised|continuations plain.scm --only f",
    "show cps plain.scm --equations general --width 60",
    "step plain.scm --machine reduction|substitution|environment|trail|cps|stack|copying|segmented",
    "step shift.scm -m reduction --limit 100 --summary --format text|json",
    "explain shift.scm --limit 10 -o|--output page.html",
    "completions bash|zsh|fish|elvish|powershell",
];

#[test]
fn command_lines() {
    let scratch = Scratch::new();
    scratch.write("plain.scm", "(define (f x) (+ x 1)) (display (f 2))");
    scratch.write("shift.scm", "(display (reset (+ 1 (shift k (k (k 1))))))");
    for pattern in COMMAND_LINES {
        let lines = pattern.split(' ').fold(vec![Vec::new()], |lines: Vec<Vec<&str>>, choices| {
            choices
                .split('|')
                .flat_map(|word| lines.iter().map(move |line| [line, &[word][..]].concat()))
                .collect()
        });
        for line in lines {
            let ended = Ended::of(scratch.unshift().args(&line));
            assert_eq!(ended.status, Some(0), "{line:?}: {}", ended.errors);
            assert!(
                line[0] != "run" || !line.contains(&"shift.scm") || ended.output == "3",
                "{line:?}: {ended:?}"
            );
        }
    }
}

#[test]
fn exit_statuses() {
    for (line, status) in
        [("run -e (car", 1), ("run --unknown", 2), ("run absent.scm", 2), ("run -e (1)", 70)]
    {
        assert_eq!(Ended::of(Scratch::new().unshift().args(line.split(' '))).status, Some(status), "{line}");
    }
}

/// A procedure keeps its name. It takes its arguments, then `c`, then `mc` and `lc` where its family has them.
#[test]
fn the_calling_convention_of_scheme_output() {
    for (operator, delimiter, call) in [
        ("shift", "reset", "((twice 1 10) (lambda (v) v))"),
        ("control", "prompt", "(((twice 1 10) (lambda (v) (lambda (mc) v))) #f)"),
        ("shift0", "reset0", "(((twice 1 10) (lambda (v) (lambda (lc) v))) '())"),
        ("control0", "prompt0", "((((twice 1 10) (lambda (v) (lambda (mc) (lambda (lc) v)))) #f) '())"),
    ] {
        let source = format!(
            "(define (add a b) (+ a b)) (define (twice x y) ({delimiter} (add y ({operator} k (k (k x))))))"
        );
        let text = unshift::compile(&Source::new("twice.scm", source), &Options::default()).unwrap().text;
        let scratch = Scratch::new();
        let file = scratch.write("caller.scm", format!("{text}(display {call}) (display ((add 1 2) list))"));
        if Host::Chez.is_installed() {
            assert_eq!(Ended::of(&mut Host::Chez.command(&file)).transcript(), "21(3)", "{operator}");
        }
    }
}

#[test]
fn the_compilers_interface() {
    fn is_setting<T: Copy + Debug + Eq + Send + Sync>(_: &[T]) {}
    fn is_error<T: Error + Send + Sync + 'static>() {}
    fn is_plain<T: Clone + Debug + Send + Sync>() {}
    fn is_message<T: Copy + Debug + Display>(_: T) {}
    is_setting(&[Target::Scheme, Target::Lambda, Target::Rust, Target::ShiftReset, Target::default()]);
    is_setting(&[Notation::Scheme, Notation::Math, Notation::default()]);
    is_setting(&[Equations::Figure1, Equations::Shift, Equations::Control]);
    is_setting(&[Equations::Shift0, Equations::Control0, Equations::General]);
    is_error::<Diagnostics>();
    is_error::<build::Error>();
    is_plain::<(Source, Options, Output, Diagnostics, Builder)>();
    let _: fn(&Source, &Options) -> Diagnostics = unshift::check;
    let _: fn(PathBuf) -> io::Result<Source> = Source::open;
    let _: fn(PathBuf) -> Result<(), build::Error> = build::process_dir;
    let _: fn(&build::Error) -> &[Diagnostics] = build::Error::diagnostics;

    let mut options = Options::default();
    (options.target, options.literal, options.notation, options.width) =
        (Target::Lambda, false, Notation::Math, 80_usize);
    (options.equations, options.optimize, options.library_paths) =
        (Some(Equations::Shift), Some(false), vec![PathBuf::new()]);
    let Output { text, warnings, files, .. } =
        unshift::compile(&Source::new("a.scm", "(lambda (x) x)"), &options).unwrap();
    assert_eq!((&*text, warnings.is_empty(), files), ("λx. λc. c x\n", true, vec![PathBuf::from("a.scm")]));

    let errors: Diagnostics =
        unshift::compile(&Source::new("a.scm", b"\n (unknown)".to_vec()), &options).unwrap_err();
    let error: Diagnostic<'_> = errors.iter().next().unwrap();
    let Place { file, line, column, .. } = error.place().unwrap();
    assert_eq!(
        (errors.has_errors(), error.is_error(), file, line, column),
        (true, true, "a.scm", 2_usize, 3_usize)
    );
    assert!(
        [error.message(), &error.to_ansi(), &error.to_json()].iter().all(|text| text.contains("unknown"))
    );
    is_message(error);

    let scratch = Scratch::new();
    scratch.write("scheme/one.scm", "(display 1)");
    let builder = Builder::new(scratch.path("scheme")).options(Options::default()).library_path("vendor");
    builder.target(Target::Scheme).output_dir(scratch.path("made")).process().unwrap();
    assert!(scratch.read(format!("made/one.{}", Target::Scheme.extension())).ends_with("(display 1)\n"));
}

//! The command line's contract: where input comes from, where output goes, and the exit status.

use std::fs;

use crate::support::{Ended, Scratch, unshift};

const TWICE: &str = "(display (reset (+ 1 (shift k (k (k 1))))))";

fn call(scratch: &Scratch, arguments: &[&str]) -> Ended {
    Ended::of(scratch.unshift().args(arguments))
}

#[track_caller]
fn assert_fails(ended: Ended, status: i32, message: &str) {
    assert_eq!((ended.status, &*ended.output), (Some(status), ""), "{}", ended.errors);
    assert!(ended.errors.contains(message), "{}", ended.errors);
}

#[test]
fn a_program_comes_from_a_file_a_pipe_or_an_argument() {
    let scratch = Scratch::new();
    scratch.write("déjà vu/a b.scm", TWICE);
    assert_eq!(call(&scratch, &["run", "déjà vu/a b.scm"]).transcript(), "3");
    assert_eq!(Ended::of(unshift().args(["run", "-"]).write_stdin(TWICE)).transcript(), "3");
    let from_file = call(&scratch, &["compile", "déjà vu/a b.scm"]).transcript();
    assert_eq!(call(&scratch, &["compile", "-e", TWICE]).transcript(), from_file);
}

#[test]
fn run_writes_the_value_of_an_expression() {
    for (expression, written) in [
        ("(define x \"two\") (list 1 x)", "(1 \"two\")\n"),
        ("-5", "-5\n"),
        ("(+ 1 (shift k 'dropped))", "dropped\n"),
        ("(values 1 2)", "1\n2\n"),
        ("(display 1)", "1"),
        ("", ""),
    ] {
        assert_eq!(Ended::of(unshift().args(["run", "-e", expression])).transcript(), written);
    }
}

#[test]
fn a_program_gets_its_arguments_and_its_libraries() {
    let scratch = Scratch::new();
    scratch.write(
        "far/my/tools.sld",
        "(define-library (my tools) (export others) (import (scheme base)) (begin (define others cdr)))",
    );
    scratch.write(
        "main.scm",
        "(import (scheme write) (scheme process-context) (my tools)) (write (others (command-line)))",
    );
    assert_eq!(
        call(&scratch, &["run", "-I", "far", "main.scm", "--", "-x", "y z"]).transcript(),
        r#"("-x" "y z")"#
    );
    assert_fails(call(&scratch, &["run", "main.scm"]), 1, "(my tools)");
}

#[test]
fn the_status_says_what_went_wrong() {
    let scratch = Scratch::new();
    assert_fails(call(&scratch, &["run", "-e", "(car"]), 1, "<expression>:1:1");
    assert_fails(call(&scratch, &["run", "-e", "(car 1)"]), 70, "<expression>:1:1");
    assert_fails(call(&scratch, &["run", "-e", "(exit 42)"]), 42, "");
    assert_fails(call(&scratch, &["run", "absent.scm"]), 2, "cannot read absent.scm");
    assert_fails(call(&scratch, &["run"]), 2, "Usage");
    assert_fails(call(&scratch, &["run", "--heap-limit", "much", "-e", "1"]), 2, "not a size");
    assert_fails(call(&scratch, &["compile", "--to", "rust", "--literal", "-e", "1"]), 2, "--literal");
}

#[test]
fn check_reports_on_every_file() {
    let scratch = Scratch::new();
    scratch.write("good.scm", TWICE);
    scratch.write("one.scm", "(dispaly 1)");
    scratch.write("two.scm", "\n  (if)");
    assert_eq!(
        call(&scratch, &["check", "good.scm"]),
        Ended { status: Some(0), output: "".into(), errors: "".into() }
    );
    let ended = call(&scratch, &["check", "--message-format", "json", "one.scm", "good.scm", "two.scm"]);
    let place = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).unwrap();
        format!("{}:{}:{}", message["file"].as_str().unwrap(), message["line"], message["column"])
    };
    assert_eq!(ended.errors.lines().map(place).collect::<Vec<_>>(), ["one.scm:1:2", "two.scm:2:3"]);
    assert_eq!(ended.status, Some(1));
}

#[test]
fn a_pipe_gets_colour_only_on_request() {
    let errors = |options: &[&str]| Ended::of(unshift().args(["check", "-e", "("]).args(options)).errors;
    assert!(!errors(&[]).contains('\x1b'));
    assert!(errors(&["--color", "always"]).contains('\x1b'));
}

#[test]
fn several_inputs_go_to_a_folder() {
    let scratch = Scratch::new();
    for (name, text) in [("a.scm", TWICE), ("b.rkt", "(display 2)"), ("bad.scm", "("), ("more/a.scm", "1")] {
        scratch.write(name, text);
    }
    assert_fails(call(&scratch, &["compile", "a.scm", "bad.scm", "b.rkt", "-o", "out"]), 1, "bad.scm:1:1");
    assert_eq!(scratch.read("out/a.scm"), call(&scratch, &["compile", "a.scm"]).output);
    assert_eq!(scratch.read("out/b.scm"), call(&scratch, &["compile", "b.rkt"]).output);
    assert_eq!(fs::read_dir(scratch.path("out")).unwrap().count(), 2);
    assert_fails(call(&scratch, &["compile", "a.scm", "b.rkt"]), 2, "-o DIR");
    assert_fails(
        call(&scratch, &["compile", "a.scm", "more/a.scm", "-o", "out"]),
        2,
        "would both be written",
    );
}

#[test]
fn an_input_is_never_overwritten() {
    let scratch = Scratch::new();
    let main = "(include \"part.scm\")";
    scratch.write("main", main);
    scratch.write("part.scm", TWICE);
    for arguments in [
        &["compile", "part.scm", "-o", "."][..],
        &["compile", "main", "-o", "new/../main"],
        &["compile", "main", "-o", "part.scm"],
        &["build", "main", "-o", "main"],
    ] {
        assert_fails(call(&scratch, arguments), 2, "is an input");
    }
    assert_eq!((&*scratch.read("main"), &*scratch.read("part.scm")), (main, TWICE));
}

#[test]
fn a_rejected_program_leaves_the_old_output() {
    let scratch = Scratch::new();
    scratch.write("out.scm", "old");
    assert_fails(call(&scratch, &["compile", "-e", "(oops)", "-o", "out.scm"]), 1, "oops");
    assert_eq!(scratch.read("out.scm"), "old");
}

#[cfg(unix)]
#[test]
fn an_output_that_is_a_link_stays_a_link() {
    let scratch = Scratch::new();
    scratch.write("in.scm", TWICE);
    std::os::unix::fs::symlink(scratch.write("real.rs", "old"), scratch.path("link.rs")).unwrap();
    assert_eq!(call(&scratch, &["compile", "in.scm", "-o", "link.rs"]).transcript(), "");
    assert!(scratch.path("link.rs").is_symlink() && scratch.read("real.rs").contains("fn main()"));
    assert_fails(call(&scratch, &["compile", "link.rs", "in.scm", "-o", "real.rs"]), 2, "-o DIR");
}

#[test]
fn without_rustc_build_points_to_run() {
    let scratch = Scratch::new();
    let ended = Ended::of(scratch.unshift().env("PATH", "").env_remove("RUSTC").args(["build", "-e", TWICE]));
    assert_fails(ended, 1, "unshift run");
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let help = Ended::of(unshift().arg("--help")).transcript();
    let commands =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<&str> = commands.filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"run"), "{help}");
    let script = Ended::of(unshift().args(["completions", "bash"])).transcript();
    for command in commands.into_iter().filter(|command| *command != "help") {
        let help = Ended::of(unshift().args([command, "--help"])).transcript();
        assert!(
            help.split_once("Example")
                .is_some_and(|(_, examples)| examples.contains(&format!("unshift {command}"))),
            "{help}"
        );
        assert!(script.contains(command));
    }
}

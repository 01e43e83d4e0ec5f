//! `--equations FILE`, and `show equations`.

use std::path::Path;

use super::{call, output_for, refusal};
use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Backend, Ended, Host, Scratch, unshift};

fn under(equations: &str, arguments: &[&str]) -> Ended {
    let scratch = Scratch::new();
    scratch.write("own.equations", equations);
    Ended::of(scratch.unshift().args(arguments).args(["--equations", "own.equations"]))
}

fn value(equations: &str, text: &str) -> String {
    under(equations, &["run", "-e", text]).transcript()
}

fn with_its_equations(arguments: &[&str], file: &Path) -> String {
    output_for(
        &[arguments, &["--equations", file.with_extension("equations").to_str().unwrap()]].concat(),
        file,
    )
}

/// Users keep their files, so those of `tests/stored` never change.
#[test]
fn stored_files_keep_their_meaning() {
    prints_its_output("tests/stored", |file| with_its_equations(&["run", "--no-optimize"], file));
}

#[test]
fn the_samples_work_in_every_reading() {
    prints_its_output("samples/equations", |file| with_its_equations(&["run"], file));
    for reading in [&["compile"][..], &["compile", "--literal"], &["compile", "--bare"]] {
        prints_its_output("samples/equations", |file| {
            Backend::RUN.run_text(&with_its_equations(reading, file)).transcript()
        });
    }
    if Host::Chez.is_installed() {
        prints_its_output("samples/equations", |file| {
            let scratch = Scratch::new();
            let compiled = scratch.write("compiled.scm", with_its_equations(&["compile"], file));
            Ended::of(&mut Host::Chez.command(&compiled)).transcript()
        });
    }
}

#[test]
fn the_equations_in_force_read_back() {
    agree(Feature::ALL, Oracle::Reduction, 16, |file| {
        let scratch = Scratch::new();
        let shown = output_for(&["show", "equations"], file);
        let equations = scratch.write("shown.equations", &shown);
        assert_eq!(
            call(&["show", "equations", "--equations", equations.to_str().unwrap()]).transcript(),
            shown
        );
        let ended =
            Ended::of(unshift().args(["run", "--no-optimize", "--equations"]).arg(equations).arg(file));
        assert!(!ended.errors.contains("shown.equations"), "{}", ended.errors);
        ended.transcript()
    });
}

#[test]
fn a_file_extends_a_family() {
    let escape = "(extends control) [(escape E)] = (λ (c) (λ (mc) (([E] send) #f)))";
    assert_eq!(value(escape, "(prompt (+ 1 (control k (+ 10 (k 1))) (escape 5)))"), "5\n");
    let winding = "(dynamic-wind (lambda () (display 1)) (lambda () (shift k 3)) (lambda () (display 2)))";
    assert_eq!(value("(extends general)", winding), "123\n");
}

#[test]
fn an_override_is_marked() {
    let counted = "[(reset E)] = (λ (c) (c (+ 1 ([E] identity))))";
    let marked = under(&format!("(extends shift)\noverride {counted}"), &["run", "-e", "(reset 1)"]);
    assert_eq!((&*marked.output, &*marked.errors), ("2\n", ""));
    let unmarked = under(&format!("(extends shift)\n{counted}"), &["run", "-e", "(reset 1)"]);
    assert!(
        unmarked.output == "2\n" && unmarked.errors.contains("replaces the `reset` of shift"),
        "{unmarked:?}"
    );
}

#[test]
fn operands_are_values_names_and_expressions() {
    let equations = "(extends figure-1)
        [(twice E)]        = (λ (c) ([E] (λ (v) ([E] c))))
        [(never E)]        = (λ (c) (c 'skipped))
        [(both n a E1 E2)] = (λ (c) (let ((a n)) ([E1] (λ (v) ([E2] (λ (w) (c (list v w))))))))
        [(each i n E)]     = (λ (c) (let next ((j 0)) (if (= j n) (c j) (let ((i j)) ([E] (λ (v) (next (+ j 1))))))))
        [(again i E)]      = (λ (c) (let ((i 1)) ([E] (λ (v) (let ((i (+ v 1))) ([E] c))))))
        [answer]           = (λ (c) (c 42))";
    for (text, printed) in [
        ("(twice (twice (display 1)))", "1111"),
        ("(never (car '()))", "skipped\n"),
        ("(both (+ 1 2) c (* c 2) (let ((v 1)) (+ c v)))", "(6 4)\n"),
        ("(let ((j 7) (next 8)) (each c 2 (display c) (display (+ j next))))", "0151152\n"),
        ("(again x (* x 10))", "110\n"),
        ("(define (twice x) (* 2 x)) (twice answer)", "84\n"),
    ] {
        assert_eq!(value(equations, text), printed, "{text}");
    }
    let nested = format!("{}1{}", "(twice ".repeat(40), ")".repeat(40));
    assert!(under(equations, &["compile", "-e", &nested]).transcript().len() < 20_000);
    assert!(value(equations, "(twice)").contains("its shape is (twice E)"));
}

#[test]
fn a_mistake_is_an_error_at_its_place() {
    for (second_line, column, cause) in [
        ("[(get)] = (λ (c) (c s))", 21, "unbound name `s`"),
        ("[(get)] (λ (c) c)", 1, "expected `=`"),
        ("[(get)] =", 9, "no right-hand side"),
        ("[(a)] = [(b)] = identity", 7, "no right-hand side"),
        ("(get) = identity", 1, "square brackets"),
        ("[(put E)] = (λ (c) (E c))", 21, "is an expression"),
        ("[(put E)] = (λ (c) ([F] c))", 21, "only an operand"),
        ("[(put (a b))] = identity", 7, "expected a name"),
        ("[(put E ...)] = identity", 9, "fixed number"),
        ("[(put a a)] = identity", 9, "bound twice"),
        ("[(E1 E2)] = [E2]", 3, "Figure 1"),
        ("[(get)] = (λ c c)", 11, "malformed `λ`"),
        ("[(get)] = (λ (c) (if c 1))", 18, "malformed `if`"),
        ("[(get)] = (identity 1 2)", 11, "does not take 2 arguments"),
        ("[(get)] = (car)", 11, "does not take 0 arguments"),
        ("[(get)] = (λ (c) (c ()))", 21, "expected a term"),
        ("[(get)] = (λ (c", 11, "never closed"),
        ("(define (f) 1) (define (f) 2)", 25, "defined twice"),
        ("(define-inline (f) (f))", 21, "written out in itself"),
        ("override (define (f) 1)", 19, "no `f` to override"),
        ("(extends shift)", 10, "only one family"),
        ("(sorts (thing t))", 8, "expected (sort name ...)"),
        ("[(result)] = 1", 3, "[(result E)]"),
        ("42", 1, "expected an equation"),
    ] {
        let ended = under(&format!("(extends figure-1)\n{second_line}"), &["compile", "-e", "1"]);
        let is_placed = ended.errors.contains(&format!("own.equations:2:{column}\n"));
        assert!(
            ended.status == Some(1) && is_placed && ended.errors.contains(cause),
            "{second_line}\n{}",
            ended.errors
        );
    }
    assert!(value("(extends shfit)", "1").contains("own.equations:1:10"));
    assert!(value("", "1").contains("(extends figure-1)"));
    assert_eq!(call(&["compile", "--equations", "no-such.equations", "-e", "1"]).status, Some(2));
}

#[test]
fn what_a_file_does_not_cover_is_refused_and_a_failure_keeps_its_place() {
    let state = ["--equations", "samples/equations/state.equations", "-e"];
    assert!(refusal(&[&["run"], &state[..], &["(list\n (shift k 1))"]].concat()).contains(":2:2"));
    assert!(refusal(&[&["run"], &state[..], &["(list\n (guard (e (#t 1)) 2))"]].concat()).contains(":2:2"));
    let failed = call(&[&["run"], &state[..], &["(list\n (car (get)))"]].concat());
    assert!(failed.status == Some(70) && failed.errors.starts_with("<expression>:2:2"), "{failed:?}");
}

//! `step` on a real program: choosing the steps, fitting them to a line, and setting them in LaTeX.

use super::{ALL, objects, step};
use crate::support::{Ended, Scratch, command, skip_without};

const TWICE: &str = "(+ 1 (reset (* 2 (shift k (k (k 5))))))";

/// The second call of `walk` lacks its `reset`.
const WALKS: &str = "\
(define (walk items) (for-each (lambda (item) (shift k (cons item (k #f)))) items) '())
(define (busy n) (if (> n 0) (busy (- n 1))))
(busy 4000)
(write (reset (walk '(a b))))
(write (walk '(c)))";

fn lines(machine: &str, options: &[&str], text: &str) -> Vec<String> {
    let Ended { status, output, errors } = step(machine, options, text);
    assert_eq!(status, Some(0), "{errors}");
    output.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn rules(machine: &str, options: &[&str], text: &str) -> Vec<String> {
    let objects = objects(&step(machine, &[options, &["--format", "json"]].concat(), text));
    objects.iter().filter_map(|object| Some(object["rule"].as_str()?.to_owned())).collect()
}

#[test]
fn a_continuation_has_a_name_and_is_defined_once() {
    let expected = [
        "1 shift (3) (+ 1 (reset (k₁ «(k₁ 5)»)))",
        "k₁ = (lambda (x) (reset (* 2 x)))",
        "2 βctx (+ 1 (reset (k₁ (reset «(* 2 5)»))))",
    ];
    assert_eq!(lines("reduction", &[], TWICE)[1..4], expected);
}

#[test]
fn a_trace_from_a_later_step_defines_what_it_mentions() {
    let shown = lines("reduction", &["--from", "4"], TWICE);
    assert_eq!(shown[..2], ["4 reset (2) (+ 1 (reset «(k₁ 10)»))", "k₁ = (lambda (x) (reset (* 2 x)))"]);
    assert_eq!(lines("reduction", &["--from", "100"], TWICE), ["value: 21"]);
    assert!(lines("reduction", &["--from", "16000"], WALKS).last().unwrap().starts_with("value:"));
}

#[test]
fn the_steps_of_control_show_a_missing_delimiter() {
    let shown = lines("reduction", &["--only", "control"], WALKS);
    let captures: Vec<_> =
        shown.iter().filter_map(|line| line.strip_prefix("at <stdin>:1:47, up to the ")).collect();
    assert_eq!(captures, ["reset at 4:8", "reset at 1:47", "top level"]);
    assert_eq!(rules("reduction", &["--only", "control"], WALKS), ["shift (3)", "βctx"].repeat(3));
}

#[test]
fn every_machine_has_its_steps_of_control() {
    let escape = "(define (f) (call/cc (lambda (k) (* (k 1))))) (- (f))";
    let cases = [
        ("substitution", TWICE, "ξλ βctx βctx"),
        ("environment", TWICE, "ξλ βctx βctx"),
        ("trail", "(prompt (- (control k (k 1))))", "control fun/ctxt"),
        ("reduction", escape, "call/cc throw"),
        ("cps", escape, "return"),
        ("copying", escape, "call+copy return+swap"),
        ("segmented", escape, "call+flush return+swap"),
        ("stack", "(define (f) (if (f) 1 2)) (list 1)", ""),
    ];
    for (machine, text, expected) in cases {
        assert_eq!(rules(machine, &["--only", "control"], text).join(" "), expected, "{machine}");
    }
}

#[test]
fn no_line_of_a_state_is_wider_than_is_asked_and_each_keeps_its_redex() {
    let text = "(define s (make-string 300 #\\λ))
                (define (deep n) (if (= n 0) (string-length s) (let ((m (deep (- n 1)))) (+ m 1)))) (deep 9)";
    for (machine, width) in ALL.into_iter().zip([30, 72].into_iter().cycle()).chain([("reduction", 72)]) {
        let output = step(machine, &["--width", &width.to_string()], text).output;
        assert!(output.ends_with("value: 309\n"), "{output}");
        assert!(output.lines().all(|line| line.chars().count() <= width), "{output}");
        let lacks_redex = |line: &&str| line.contains(" β ") && !line.contains('«');
        assert!(machine != "reduction" || output.lines().find(lacks_redex).is_none(), "{output}");
    }
    assert_eq!(lines("reduction", &["--width", "80"], TWICE), lines("reduction", &[], TWICE));
}

#[test]
fn places_that_share_a_name_are_told_apart() {
    let text = "(define (counter) (let ((n 0)) (lambda () (set! n (+ n 1)))))
                (let ((a (counter)) (b (counter))) (b) (b) (a))";
    let shown = lines("reduction", &[], text);
    let stored: Vec<_> = shown.iter().filter_map(|line| line.strip_prefix("stores ")).collect();
    assert_eq!(stored, ["n = 0", "n#2 = 0", "n#2 = 1", "n#2 = 2", "n = 1"]);
}

#[test]
fn a_trace_in_latex_compiles_and_its_text_stays_text() {
    if command("pdflatex").arg("--version").output().is_err() {
        return skip_without("pdflatex");
    }
    let awkward = r#"(define |a_b^{c}| "\\input{none} 100% #1 $x$ & ~ !` 😀 日本\t")
        (display (reset (string-append (make-string 3000 #\%) (shift k (k |a_b^{c}|))))) (newline) (car 'é)"#;
    let scratch = Scratch::new();
    for machine in ["reduction", "environment", "segmented"] {
        let ended = step(machine, &["--notation", "latex"], awkward);
        assert!(
            ended.status == Some(70) && ended.output.contains("error: car: expected a pair"),
            "{ended:?}"
        );
        let file = scratch.write("trace.tex", ended.output);
        let mut pdflatex = command("pdflatex");
        pdflatex.current_dir(scratch.path("")).args(["-interaction=nonstopmode", "-halt-on-error"]).arg(file);
        let set = Ended::of(&mut pdflatex);
        assert!(
            set.status == Some(0) && !scratch.read("trace.log").contains("Missing character"),
            "{}",
            set.output
        );
    }
    assert_eq!(step("reduction", &["--notation", "latex", "--format", "json"], "1").status, Some(2));
}

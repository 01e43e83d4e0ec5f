//! Programs that are deep or long, or that grow without end.

use super::{step, summary};

/// One of each kind: the others share their terms, stacks and printing.
const KINDS: [&str; 4] = ["reduction", "environment", "trail", "segmented"];

fn nested(before: &str, inside: &str, after: &str, depth: usize) -> String {
    format!("{}{inside}{}", before.repeat(depth), after.repeat(depth))
}

#[test]
fn deep_and_long_programs_run_to_their_values() {
    let programs = [
        nested("(+ 1 ", "0", ")", 9000),
        format!("(let ((x 0)) {})", nested("(let ((x (+ x 1))) ", "x", ")", 9000)),
        format!("(let ((n 0)) {} n)", "(set! n (+ n 1))".repeat(9000)),
        "(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1))))) (count 9000)".to_owned(),
    ];
    for (program, other) in programs.iter().zip(["segmented", "environment", "cps", "trail"]) {
        for machine in ["reduction", other] {
            assert_eq!(summary(machine, program)["value"], "9000", "{machine}");
        }
    }
}

/// With substitution into the whole body, or a search through the whole environment, this takes minutes.
#[test]
fn thousands_of_local_definitions_run_to_their_value() {
    let definition = |n| format!("(define (f{n}) (f0 v{})) (define v{n} (f{n}))", n - 1);
    let definitions: String = (1..=3000).map(definition).collect();
    let program = format!("(let () (define (f0 n) (+ n 1)) (define v0 0) {definitions} (+ v3000 (f1)))");
    for machine in KINDS {
        assert_eq!(summary(machine, &program)["value"], "3001", "{machine}");
    }
}

#[test]
fn a_large_state_is_abridged_and_keeps_its_redex() {
    let programs = [
        nested("(+ 1 ", "0", ")", 2000),
        format!("(list {})", "(- 1) ".repeat(2000)),
        "(define (grow x) (grow (cons x x))) (grow car)".to_owned(),
        "(define x (list car)) (set-cdr! x x) (set-car! x x) (car x)".to_owned(),
        "(define (wrap f) (wrap (lambda () (f f)))) (wrap car)".to_owned(),
    ];
    for machine in KINDS {
        for program in &programs {
            let ended = step(machine, &["--limit", "60"], program);
            assert_eq!(ended.status, Some(0), "{}", ended.errors);
            assert!(ended.output.lines().all(|line| line.len() < 10_000), "{machine}: {program}");
            assert!(machine != "reduction" || ended.output.lines().next().unwrap().contains('«'));
        }
    }
}

#[test]
fn data_that_double_at_each_step_run_out_of_memory() {
    let ended =
        step("reduction", &["--summary"], "(let grow ((text \"ab\")) (grow (string-append text text)))");
    assert!(ended.status == Some(70) && ended.errors.contains("out of memory"), "{ended:?}");
}

//! `step --open`: a free name is a value, until a rule needs to know which.

use serde_json::Value as Json;

use super::{ALL, GENERAL, TO_THE_END, objects, step};

fn ending(machine: &str, text: &str) -> Json {
    objects(&step(machine, &[&TO_THE_END[..], &["--open"]].concat(), text)).remove(0)
}

#[test]
fn a_free_name_is_passed_and_stored() {
    let cases: &[(&[&str], &str, &str)] = &[
        (&ALL, "((lambda (a) a) x)", "x"),
        (&ALL, "(cadr (list x y))", "y"),
        (&ALL, "(if (pair? (cons x y)) 1 2)", "1"),
        (&ALL, "(let ((old x)) (set! x 1) (cons old x))", "(cons x 1)"),
        (&GENERAL, "(reset (list x (shift k (k (k y)))))", "(list x (list x y))"),
    ];
    for (machines, text, value) in cases {
        for machine in *machines {
            assert_eq!(ending(machine, text)["value"], *value, "{text} on {machine}");
        }
    }
}

#[test]
fn a_machine_that_needs_to_know_one_says_that_it_is_stuck() {
    let cases: &[(&[&str], &str, &str)] = &[
        (&ALL, "(f (g x))", "g"),
        (&ALL, "(+ 1 (* 2 x))", "x"),
        (&ALL, "(if x 1 2)", "x"),
        (&ALL, "(procedure? x)", "x"),
        (&ALL, "(equal? (list x) '(1))", "x"),
        (&ALL, "(length (cons 1 more))", "more"),
        (&ALL, "(apply + more)", "more"),
        (&GENERAL, "(guard (e (#t 0)) (f 1))", "f"),
    ];
    for (machines, text, name) in cases {
        for machine in *machines {
            let ending = ending(machine, text);
            assert!(ending["end"] == "stuck" && ending["name"] == *name, "{text} on {machine}: {ending}");
        }
    }
    let ended = step("reduction", &["--open"], "(f (g x))");
    assert!(ended.status == Some(0) && ended.output.ends_with("(f «(g x)»)\nstuck on the free name `g`\n"));
}

//! A run-time error lists the pending calls, alike on `run` and `build`, with the optimiser or without.

use crate::support::{Backend, Ended, Scratch};

const PROGRAM: &str = "\
(define (inner x) (+ 1 (car x)))
(define (middle x) (+ 1 (inner x)))
(define (outer x) (* 2 (reset (+ 1 (middle x)))))
(define (forward x) (middle x))
(define (down n) (if (= n 0) (car n) (+ 1 (down (- n 1)))))
(define (ping n) (if (= n 0) (error \"bottom\") (+ 1 (pong (- n 1)))))
(define (pong n) (- (ping n)))
(define (wander n) (cond ((= n 0) (car n)) ((odd? (exact (floor (* n 1.618034)))) (+ 1 (wander (- n 1))))
                         (else (- (wander (- n 1))))))
(define (each l) (length (map (lambda (x) (+ 1 (inner x))) l)))
(define (later) (reset (+ 1 (inner (shift k k)))))
(define (thrice) (- (do ((i 0 (+ i 1))) ((= i 3) i) (inner i))))
(define (instead) (- (reset (+ 1 (shift k (* 2 (inner 5)))))))
(define (checked x) (middle (list x)) (error \"refused:\" x))
(define (opaque x) (car (reverse (list x))))
(define (branch x) (+ 1 (if (pair? x) 0 (* 2 ((opaque middle) x)))))
";

/// An expression, which stands at 17:1, and the lines after the first without their file's name.
const PLAIN: &[(&str, &[&str])] = &[
    ("(car 5)", &[]),
    ("(inner 5)", &["17:1: call of inner"]),
    ("(list (forward 5))", &["2:25: call of inner, in middle", "17:7: call of forward"]),
    (
        "(list (outer 5))",
        &[
            "2:25: call of inner, in middle",
            "3:36: call of middle, in outer",
            "3:24: delimiter reset, in outer",
            "17:7: call of outer",
        ],
    ),
    (
        "(list (down 100000))",
        &["5:43: call of down, in down", "... the last line, 99999 more times", "17:7: call of down"],
    ),
    (
        "(list (ping 1000))",
        &[
            "7:21: call of ping, in pong",
            "6:52: call of pong, in ping",
            "... the last 2 lines, 999 more times",
            "17:7: call of ping",
        ],
    ),
    (
        "(list (each '((1) 2)))",
        &["10:48: call of inner, in each", "10:26: call of map, in each", "17:7: call of each"],
    ),
    (
        "(list ((opaque (later)) 5))",
        &["11:29: call of inner, in later", "11:17: delimiter reset, in later", "17:7: call"],
    ),
    (
        "(list (instead))",
        &["13:48: call of inner, in instead", "13:22: delimiter reset, in instead", "17:7: call of instead"],
    ),
    (
        "(list (thrice))",
        &["12:53: call of inner, in thrice", "12:21: call, in thrice", "17:7: call of thrice"],
    ),
    ("(list (checked 1))", &["17:7: call of checked"]),
    (
        "(list (branch 5))",
        &["2:25: call of inner, in middle", "16:46: call, in branch", "17:7: call of branch"],
    ),
    ("(list (+ 1 ((opaque inner))))", &[]),
];

/// With these, the program has handlers, tags and winders.
const MIXED: &[(&str, &[&str])] = &[
    (
        "(list (reset0 (+ 1 (reset0 (+ 2 (shift0 k (+ 3 ((opaque inner) 5))))))))",
        &["17:48: call", "17:7: delimiter reset0"],
    ),
    (
        "(list (guard (e ((string? e) e)) (- (middle 5))))",
        &[
            "2:25: call of inner, in middle",
            "17:37: call of middle",
            "delimiter, with the tag guard",
            "17:7: call",
        ],
    ),
    (
        "(list (dynamic-wind list (lambda () (- (inner 5))) list))",
        &["17:40: call of inner", "17:7: call of dynamic-wind"],
    ),
    (
        "(list (reset-at (make-continuation-prompt-tag 'trip) (- ((opaque inner) 5))))",
        &["17:57: call", "17:7: delimiter reset-at, with the tag trip"],
    ),
];

fn lines(ended: &Ended) -> Vec<&str> {
    assert_eq!(ended.status, Some(70), "{ended:?}");
    ended.errors.lines().skip(1).map(|line| line.rsplit(".scm:").next().unwrap().trim_start()).collect()
}

#[test]
fn the_pending_calls_and_delimiters_are_listed() {
    let mut faults = Vec::new();
    for (expression, expected) in PLAIN.iter().chain(MIXED) {
        for backend in [Backend::RUN, Backend::Run(&["--no-optimize"])] {
            for rest in ["", "(guard (e (#t e)) (opaque 1))"] {
                let ended = backend.run_text(&format!("{PROGRAM}{expression}\n{rest}"));
                if lines(&ended) != *expected {
                    faults.push(format!("{expression} {rest} on {backend:?}\n{}", ended.errors));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_built_program_lists_the_same() {
    for cases in [PLAIN, MIXED] {
        let clauses =
            cases.iter().enumerate().map(|(index, (expression, _))| format!("(({index}) {expression})\n"));
        let scratch = Scratch::new();
        let file =
            scratch.write("cases.scm", format!("{PROGRAM}(case (read) {})", String::from_iter(clauses)));
        let mut commands =
            [Backend::RUN, Backend::BUILD].map(|backend| backend.command(&file, &scratch).unwrap());
        for (index, (_, expected)) in cases.iter().enumerate() {
            let [run, built] =
                commands.each_mut().map(|command| Ended::of(command.write_stdin(index.to_string())));
            assert_eq!(run, built);
            assert_eq!(lines(&built).len(), expected.len(), "{}", built.errors);
        }
    }
}

#[test]
fn a_long_one_keeps_its_two_ends() {
    let ended = Backend::RUN.run_text(&format!("{PROGRAM}(list (wander 100000))"));
    let lines = lines(&ended);
    assert!(
        lines.len() <= 41 && lines[0].ends_with("in wander") && lines.ends_with(&["17:7: call of wander"]),
        "{lines:#?}"
    );
    let number = |word: Option<&str>| word.and_then(|word| word.parse::<usize>().ok());
    let calls = lines.iter().map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
        ["...", "the", "last", period, .., times, "more", _] => {
            number(Some(period)).unwrap_or(1) * number(Some(times)).unwrap()
        }
        ["...", omitted, ..] => number(Some(omitted)).unwrap(),
        _ => 1,
    });
    assert_eq!(calls.sum::<usize>(), 100_001);
}

/// The notation is that of Racket.
#[test]
fn procedures_print_with_their_names() {
    let program = "(define (worker) 1)
        (define either (case-lambda ((x) x) ((x y) y)))
        (write (list worker either car map (let ((local (lambda () 1))) local)))
        (write (list (lambda (x) x) (reset (shift k k)) (call/cc values) (let/ec k k)))";
    let expected = "(#<procedure:worker> #<procedure:either> #<procedure:car> #<procedure:map> #<procedure:local>)\
        (#<procedure> #<continuation> #<continuation> #<continuation>)";
    for backend in [Backend::RUN, Backend::Run(&["--no-optimize"]), Backend::BUILD] {
        assert_eq!(backend.run_text(program).transcript(), expected, "{backend:?}");
    }
}

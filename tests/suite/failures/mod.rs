//! A run-time error gives the place, the operation and the offending value, alike on `run` and `build`.

mod backtraces;

use std::path::PathBuf;

use crate::support::{Backend, Ended, Scratch};

const DEFINITIONS: &str = "\
(define (same x) x)
(define (opaque x) (cadr (reverse (list x x))))
(define tag (make-continuation-prompt-tag 'journey))
(define-record-type point (make-point x) point? (x point-x))";

/// An expression with `^` before the place of its failure, and words of the message.
const FAILURES: &[(&str, &[&str])] = &[
    ("(list 1 ^(car (same 5)))", &["car", "5"]),
    ("^(+ 1 (same \"two\"))", &["+", "\"two\""]),
    ("^(vector-ref (vector 1 2) (same 2))", &["vector-ref", "2"]),
    ("^(string-ref \"abc\" -1)", &["string-ref", "-1"]),
    ("^(quotient 7 (same 0))", &["quotient", "zero"]),
    ("^(/ 7 0)", &["/", "zero"]),
    ("^((same 'seven) 1)", &["procedure", "seven"]),
    ("^((same same) 1 2)", &["same", "2"]),
    ("^(apply (same car) '(1 2))", &["car", "2"]),
    ("(+ 1 ^later)", &["later", "before"]),
    ("(letrec ((early (+ ^late 1)) (late (same 2))) early)", &["late", "before"]),
    ("^(raise (list 'my \"object\"))", &["(my \"object\")"]),
    ("^(error \"out of luck:\" 'black \"cat\")", &["out of luck: black \"cat\""]),
    ("(reset ^(shift-at tag k 1))", &["journey"]),
    ("^(point-x (same 'line))", &["point-x", "line"]),
    ("^(open-input-file \"no such file\")", &["open-input-file", "no such file"]),
    ("(list ^(suspend 1))", &["suspend", "coroutine"]),
    // Inside the library, the place is the user's call.
    ("^(map same (same '(1 . 2)))", &["map", "(1 . 2)"]),
    ("^(map car '((1) 2))", &["car", "2"]),
    ("(map (lambda (x) ^(cdr x)) '((1) 2))", &["cdr", "2"]),
    ("^(foldl + 0 (same 5))", &["foldl", "5"]),
    ("^(sort (list 1 'b) <)", &["<", "b"]),
    ("^(hash-ref (make-hash) 'absent)", &["hash-ref", "absent"]),
    ("^(string-map (lambda (x) (same 5)) \"ab\")", &["5"]),
    ("^(append-map (lambda (x) (same x)) '(1 2))", &["list"]),
    ("(let ((less (curry - 10))) ^(less 'few))", &["-", "few"]),
    // Even when a callback has made calls since.
    ("^(append-map (opaque (lambda (x) (+ x 1))) '(1 2))", &["list"]),
    ("^(string-map (opaque (lambda (x) (char->integer x))) \"ab\")", &["97"]),
    ("^(dynamic-wind list (opaque (lambda () (cdr (opaque '(1))))) (opaque same))", &["same", "none"]),
    ("^((opaque append-map) (lambda (x) (opaque x)) '(1 2))", &["list"]),
];

/// It reads which expression to evaluate. Each is on a line of its own, after a mark for the output.
fn program(scratch: &Scratch, prefix: &str) -> PathBuf {
    let clauses = FAILURES
        .iter()
        .enumerate()
        .map(|(index, (text, _))| format!("(({index})\n{})", text.replace('^', "")));
    let clauses = clauses.collect::<Vec<_>>().join(" ");
    let text =
        format!("{DEFINITIONS} {prefix}\n(display \"so far\") (case (read) {clauses})\n(define later 1)");
    scratch.write("failures.scm", text)
}

fn are_located(prefix: &str) {
    let scratch = Scratch::new();
    let file = program(&scratch, prefix);
    let mut commands =
        [Backend::RUN, Backend::BUILD].map(|backend| backend.command(&file, &scratch).unwrap());
    let mut faults = Vec::new();
    for (index, (text, words)) in FAILURES.iter().enumerate() {
        let [run, built] =
            commands.each_mut().map(|command| Ended::of(command.write_stdin(index.to_string())));
        let place = format!(
            "failures.scm:{}:{}:",
            DEFINITIONS.lines().count() + 2 + index,
            text.find('^').unwrap() + 1
        );
        let is_told = run
            .errors
            .split_once(&place)
            .is_some_and(|(_, rest)| words.iter().all(|word| rest.contains(word)));
        if !(is_told && run.status == Some(70) && run.output == "so far" && run == built) {
            faults.push(format!("{text} at {place}\n{run:?}\n{built:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn in_a_program_without_handlers() {
    are_located("");
}

/// Then a failure is a call of `raise`.
#[test]
fn in_a_program_that_has_a_handler_elsewhere() {
    are_located("(guard (e (#t e)) (same 1))");
}

#[test]
fn running_out_of_memory_is_an_error() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "greedy.scm",
        "(case (read)
           ((recursion) (let deeper () (+ 1 (deeper))))
           ((list) (let longer ((items '())) (longer (cons 1 items))))
           ((string) (let longer ((text \"a\")) (longer (string-append text text))))
           ((appended) (display (apply append (make-list 30000 (iota 30000)))))
           ((vector) (display (make-vector 1000000000000000 0)))
           ((integer) (display (expt 7 1000000000000)))
           ((port) (let ((port (open-output-string))) (let more () (write-string (make-string 9999) port) (more)))))",
    );
    for backend in [Backend::RUN, Backend::BUILD] {
        let mut command = backend.command(&file, &scratch).unwrap();
        for greed in ["recursion", "list", "string", "appended", "vector", "integer", "port"] {
            let ended = Ended::of(command.env("UNSHIFT_HEAP_LIMIT", "8M").write_stdin(greed));
            assert!(
                ended.status == Some(70) && ended.errors.contains("memory"),
                "{backend:?} {greed}: {ended:?}"
            );
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_closed_pipe_is_quiet_and_a_full_disk_is_not() {
    let shell = |script: &str| {
        Ended::of(crate::support::command("sh").args(["-c", script, env!("CARGO_BIN_EXE_unshift")]))
    };
    let ended = shell("\"$0\" run -e '(let forever () (display \"y\") (forever))' | head -c 3");
    assert_eq!((&*ended.output, &*ended.errors), ("yyy", ""));
    let ended = shell("yes 1 | \"$0\" repl | head -n 1");
    assert_eq!((&*ended.output, &*ended.errors), ("1\n", ""));
    for (command, status) in [("repl", 70), ("run", 70), ("compile", 1)] {
        let ended = shell(&format!("\"$0\" {command} -e '(display 1)' >/dev/full"));
        assert!(ended.status == Some(status) && ended.errors.contains("no space left"), "{ended:?}");
    }
}

#[test]
fn garbage_does_not_count_against_the_heap_limit() {
    let scratch = Scratch::new();
    let file = scratch.write(
        "wasteful.scm",
        "(do ((i 0 (+ i 1))) ((= i 100)) (write-string (make-string 100000) (open-output-string) 0 1))",
    );
    let ended = Ended::of(Backend::RUN.command(&file, &scratch).unwrap().env("UNSHIFT_HEAP_LIMIT", "4M"));
    assert_eq!(ended.transcript(), "");
}

/// In the heap, in a port's buffer, and in a table of Rust's.
#[cfg(target_os = "linux")]
#[test]
fn memory_that_the_system_refuses_is_an_error() {
    for greed in [
        "(let longer ((text \"a\")) (longer (string-append text text)))",
        "(read-bytevector 1000000000 (open-binary-input-file \"/dev/zero\"))",
        "(string->symbol (string-upcase (make-string 9000000 #\\x10428)))",
    ] {
        let script =
            ["-c", "ulimit -v 120000; exec \"$0\" run -e \"$1\"", env!("CARGO_BIN_EXE_unshift"), greed];
        let ended = Ended::of(crate::support::command("sh").args(script));
        assert!(ended.status == Some(70) && ended.errors.contains("the system has no more"), "{ended:?}");
    }
}

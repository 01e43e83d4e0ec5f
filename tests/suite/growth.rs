//! Each program of `tests/growth` reads `n` and prints it, in the space that its first line says.
//! A heap limit stands in for a measure of memory.

use std::fs;

use crate::support::{Backend, Ended, Scratch, command, programs_in};

fn grows_as_it_says(backend: Backend, n: usize) {
    for program in programs_in("tests/growth") {
        let is_constant = fs::read_to_string(&program).unwrap().starts_with(";; Constant space");
        // Two words for each round are over the first limit; the second allows a kilobyte.
        let limit = if is_constant { 12 * n } else { 1024 * n };
        let scratch = Scratch::new();
        let mut command = backend.command(&program, &scratch).unwrap();
        let ended =
            Ended::of(command.env("UNSHIFT_HEAP_LIMIT", limit.to_string()).write_stdin(n.to_string()));
        assert_eq!(ended.transcript(), format!("{n}\n"), "{}", program.display());
    }
}

#[test]
fn on_run() {
    grows_as_it_says(Backend::RUN, 200_000);
}

#[test]
fn on_build() {
    grows_as_it_says(Backend::BUILD, 4_000_000);
}

/// With no optimisation no call is a jump, and each statement of a function has its own place on the stack.
#[cfg(unix)]
#[test]
fn unoptimised_rust_needs_little_stack() {
    let clause =
        |i| format!("(({i}) (f (modulo (+ x 1) 150) (- n (car (list 1 (* n {i}) (quotient n 7) (+ x n))))))");
    let clauses: String = (0..150).map(clause).collect();
    let scratch = Scratch::new();
    let text = format!("(define (f x n) (if (= n 0) x (case x {clauses}))) (display (f 0 (read)))");
    let made = Backend::Rustc(&[]).command(&scratch.write("case.scm", text), &scratch).unwrap();
    let mut limited = command("sh");
    limited.args(["-c", "ulimit -s 1024 && exec \"$0\""]).arg(made.get_program()).write_stdin("3007");
    assert_eq!(Ended::of(&mut limited).transcript(), "7");
}

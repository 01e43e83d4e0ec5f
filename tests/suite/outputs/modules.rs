//! `compile --module`

use std::fs;
use std::path::Path;

use super::{output, vocabulary};
use crate::random::{Feature, Oracle, agree};
use crate::support::{Ended, Host, Scratch, unshift};

/// What `--module` is given, and the Scheme that imports the result.
#[derive(Clone, Copy, Debug)]
struct Importer(&'static str, Host);

const IMPORTERS: [Importer; 5] = [
    Importer("r7rs", Host::Guile),
    Importer("guile", Host::Guile),
    Importer("racket", Host::Racket),
    Importer("chez", Host::Chez),
    Importer("chicken", Host::Chicken),
];

/// `(try e)` is `caught` if `e` raises an error of the host's own, and `(fail)` raises one.
const GUILE: &str =
    "(define-syntax try (syntax-rules () ((_ e) (catch 'misc-error (lambda () e) (lambda _ 'caught)))))
                     (define (fail) (error \"host\"))";
const RACKET: &str = "(define-syntax-rule (try e) (with-handlers ((exn:fail? (lambda (_) 'caught))) e))
                      (define (fail) (error \"host\"))";
const CHEZ: &str = "(define-syntax try (syntax-rules () ((_ e) (guard (c ((error? c) 'caught)) e))))
                    (define (fail) (error 'host \"host\"))";
const CHICKEN: &str = "(import (chicken condition))
                       (define-syntax try (syntax-rules () ((_ e) (condition-case e ((exn) 'caught)))))
                       (define (fail) (error \"host\"))";

impl Importer {
    /// Compiles each module, which has a name of one word, and gives the lines that import them all.
    fn install(self, modules: &[(&str, &str)], scratch: &Scratch) -> String {
        let import = |(name, source): &(&str, &str)| {
            let (file, made) = (format!("source/{name}.scm"), format!("{name}.{}", self.extension()));
            scratch.write(&file, source);
            let ended =
                Ended::of(scratch.unshift().args(["compile", "--module", self.0, &file, "-o", &made]));
            assert_eq!(ended.status, Some(0), "{self:?}: {}", ended.errors);
            match self.1 {
                Host::Racket => format!("(require \"{made}\")\n"),
                Host::Chicken => format!("(load \"{made}\") (import ({name}))\n"),
                Host::Guile | Host::Chez => format!("(import ({name}))\n"),
            }
        };
        modules.iter().map(import).collect()
    }

    fn extension(self) -> &'static str {
        match self.1 {
            Host::Racket => "rkt",
            Host::Chez => "sls",
            Host::Guile | Host::Chicken => "scm",
        }
    }

    fn run_file(self, file: &Path, scratch: &Scratch) -> Ended {
        Ended::of(self.1.command(file).current_dir(scratch.path(".")).env("GUILE_LOAD_PATH", "."))
    }

    /// What a program of the host's prints, which has imported the modules.
    fn run(self, modules: &[(&str, &str)], program: &str) -> String {
        let scratch = Scratch::new();
        let (language, errors) = match self.1 {
            Host::Racket => ("#lang racket/base\n", RACKET),
            Host::Guile => ("", GUILE),
            Host::Chez => ("", CHEZ),
            Host::Chicken => ("", CHICKEN),
        };
        let text = [language, &self.install(modules, &scratch), errors, program].concat();
        self.run_file(&scratch.write("main.scm", text), &scratch).transcript()
    }
}

fn installed() -> impl Iterator<Item = Importer> {
    IMPORTERS.into_iter().filter(|importer| importer.1.is_installed())
}

fn everywhere(modules: &[(&str, &str)], program: &str, expected: &str) {
    installed().for_each(|importer| assert_eq!(importer.run(modules, program), expected, "{importer:?}"));
}

fn library(name: &str, exports: &str, body: &str) -> String {
    let imports = "(scheme base) (scheme write) (unshift control)";
    format!("(define-library ({name}) (export {exports}) (import {imports}) (begin {body}))")
}

fn compiled(host: &str, source: &str) -> Ended {
    Ended::of(unshift().args(["compile", "--module", host, "-"]).write_stdin(source))
}

#[test]
fn the_sample_is_used_from_three_schemes() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/search-library");
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    for (importer, client) in IMPORTERS.into_iter().zip(["guile.scm", "guile.scm", "racket.rkt", "chez.ss"]) {
        if importer.1.is_installed() {
            let scratch = Scratch::new();
            importer.install(&[("search", &read("search.sld"))], &scratch);
            let ended = importer.run_file(&scratch.write(client, read(client)), &scratch);
            assert_eq!((ended.output, ended.errors), (read("expected.out"), String::new()), "{importer:?}");
        }
    }
}

#[test]
fn exports_have_their_names_and_the_hosts_own_are_untouched() {
    let names = library(
        "names",
        "(rename inner outer) count bump! (rename flip flop) with-count",
        "(define count 0)
         (define (bump!) (set! count (+ count 1)))
         (define (list-tail x) (map (lambda (item) (shift k (k (- item)))) x))
         (define (inner items) (reset (list-tail items)))
         (define (flip x y) (cons y x))
         (define-syntax pair-up (syntax-rules () ((_ a b) (flip b a))))
         (define-syntax with-count (syntax-rules () ((_ e) (let ((x e)) (if x (bump!)) `(flip ,(pair-up x count))))))",
    );
    let program = "(define (flip) 'mine) (define (inner) 'mine) (bump!)
                   (write (list (outer '(1 2)) (map - '(1)) (list-tail '(1 2) 1) (flop 1 2) (inner)))
                   (write (with-count 5)) (write count)";
    everywhere(&[("names", &names)], program, "((-1 -2) (-1) (2) (2 . 1) mine)(flip (5 . 2))2");
}

#[test]
fn procedures_cross_both_ways_and_between_modules() {
    let making = library(
        "making",
        "yield steps split",
        "(define (yield x) (control0 k (cons x k)))
         (define (steps f) (prompt0 (f 1) (f 2) 'done))
         (define (split items) (reset (values (car items) (vector (shift k k)))))",
    );
    let using = library(
        "using",
        "gather sum-of",
        "(define (gather step) (reset (let next ((step step)) (if (pair? step) (begin (shift k (cons (car step) (k #f))) (next ((cdr step) #f))) '()))))
         (define (sum-of producer) (call-with-values producer +))",
    );
    let program = "
        (write (car (steps yield)))
        (write (steps (lambda (x) x)))
        (write (gather (cons 1 (lambda (_) (cons 2 (lambda (_) 'end))))))
        (write (car (yield 7)))
        (call-with-values (lambda () ((split '(1)) 2)) (lambda (a b) (write (list a b))))
        (write (sum-of (lambda () (values 1 2 3))))";
    everywhere(&[("making", &making), ("using", &using)], program, "1done(1 2)7(1 #(2))6");
}

#[test]
fn errors_are_the_hosts_own_and_leave_the_winders() {
    let errors = library(
        "errors",
        "check protect recover level with-level",
        "(define level (make-parameter 0))
         (define (with-level n thunk) (parameterize ((level n)) (thunk)))
         (define (check x) (if (< x 0) (error \"negative:\" x) x))
         (define (protect thunk) (dynamic-wind (lambda () (display 'in)) thunk (lambda () (display 'out))))
         (define (recover thunk) (guard (e ((symbol? e) e) ((error-object? e) (error-object-irritants e))) (thunk)))",
    );
    let program = "
        (write (list (try (check -1)) (recover (lambda () (check -2))) (list? (recover fail))))
        (write (try (protect (lambda () (check -3)))))
        (write (try (protect fail)))
        (write (with-level 1 (lambda () (level))))
        (write (try (with-level 2 fail)))
        (write (level))";
    everywhere(&[("errors", &errors)], program, "(caught (-2) #t)inoutcaughtinoutcaught1caught0");
}

#[test]
fn the_host_supplies_what_define_host_names() {
    for (importer, module) in
        installed().map(|it| (it, if it.1 == Host::Racket { "\"twice.rkt\"" } else { "(twice)" }))
    {
        let twice = "(provide twice) (define (twice f x) (f (f x)))";
        let user = format!(
            "(define-module (user) #:export (four)) (define-host (twice f x) {module}) (define-host (abs x))
             (define (four x) (reset (twice (lambda (y) (twice abs (* y 2))) (shift k (k x)))))"
        );
        assert_eq!(
            importer.run(&[("twice", twice), ("user", &user)], "(write (four -1))"),
            "4",
            "{importer:?}"
        );
    }
}

#[test]
fn random_programs_agree_with_run() {
    // All that they define is exported, and their data pass through the host.
    let header = "(provide (all-defined-out)) (define-host (cons a b)) (define-host (vector-ref v i))\n";
    for importer in installed() {
        let mut features = Feature::ALL.to_vec();
        features.retain(|feature| importer.1 != Host::Racket || *feature != Feature::Mutation);
        agree(&features, Oracle::Run, 12, |file| {
            // Chez Scheme runs a library only when one of its variables is used.
            let source = header.to_owned() + &fs::read_to_string(file).unwrap();
            importer.run(&[("random", &source)], "(define used note)")
        });
    }
}

#[test]
fn racket_runs_a_whole_program_and_a_submodule_main() {
    if Host::Racket.is_installed() {
        let (racket, scratch) = (IMPORTERS[2], Scratch::new());
        let both = "#lang racket\n(require racket/control) (provide f) (define (f) (reset (+ 1 (shift k (k (k 1))))))
                    (module+ main (define x (f)) (displayln x) (hash-ref (make-hash '((a . 1))) 'a))";
        racket.install(
            &[("both", both), ("whole", "(display (force (delay (prompt0 (control0 k 5))))) 6")],
            &scratch,
        );
        assert_eq!(racket.run_file(&scratch.path("both.rkt"), &scratch).transcript(), "3\n1\n");
        assert_eq!(racket.run_file(&scratch.path("whole.rkt"), &scratch).transcript(), "5");
        assert_eq!(racket.run(&[("both", both)], "(write (f))"), "3");
    }
}

#[test]
fn an_export_that_can_capture_beyond_its_call_gets_a_warning() {
    let source = "(provide yield collect each)\n(define (yield x) (shift k x))\n\
                  (define (collect f) (reset (f))) (define (each f items) (for-each f items))";
    let ended = compiled("guile", source);
    assert_eq!((ended.status, ended.errors.matches("warning").count()), (Some(0), 1), "{}", ended.errors);
    assert!(
        ended.errors.contains("`yield` can capture") && ended.errors.contains("<stdin>:2:10"),
        "{}",
        ended.errors
    );
    assert!(
        !vocabulary(&ended.output)
            .iter()
            .any(|word| word.contains("call/cc") || word.contains("current-continuation"))
    );
}

#[test]
fn what_a_host_cannot_have_is_refused_at_its_place() {
    for (host, source, words, place) in [
        ("chez", "(provide m)\n(define-syntax-rule (m e) (reset e))", "the operator `reset`", ":2:28"),
        ("guile", "(provide m)\n(define-syntax-rule (m e) (call/cc e))", "the operator `call/cc`", ":2:28"),
        ("r7rs", "(provide m)\n(define-syntax (m x) #'1)", "cannot import `m`", ":1:10"),
        ("racket", "(provide f)\n(define (f p) (set-car! p 1))", "immutable", ":2:15"),
        ("racket", "(provide f)\n(define (f p) (append! p p))", "immutable", ":2:1"),
        ("chicken", "(provide f)\n(define (f) (bytevector 1))", "`bytevector`", ":2:13"),
        ("chez", "(display 1)", "exports nothing", ""),
    ] {
        let ended = compiled(host, source);
        assert!(ended.status == Some(1) && ended.output.is_empty(), "{source}: {ended:?}");
        assert!(ended.errors.contains(words) && ended.errors.contains(place), "{source}: {}", ended.errors);
    }
}

#[test]
fn a_library_that_is_no_module_warns_of_its_exports() {
    let source = library("plain", "f", "(define (f) 1)");
    let ended = Ended::of(unshift().args(["compile", "-"]).write_stdin(&*source));
    assert!(
        ended.errors.contains("exports are ignored") && ended.errors.contains("--module"),
        "{}",
        ended.errors
    );
    assert_eq!(ended.output, output(&["compile"], "(define (f) 1)"));
}

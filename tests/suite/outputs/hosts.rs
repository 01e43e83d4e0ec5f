//! Scheme output does what `unshift run` does, on each host that its first comment names.

use std::path::Path;

use super::output;
use crate::golden::prints_its_output;
use crate::support::{Backend, Ended, Host, Scratch};

const FORMS: [&[&str]; 4] =
    [&["compile"], &["compile", "-O"], &["compile", "--literal"], &["show", "defunctionalized"]];

fn promised(text: &str) -> Vec<Host> {
    let hosts = [(Host::Chez, "Chez"), (Host::Guile, "Guile"), (Host::Chicken, "CHICKEN")];
    let first = text.lines().next().unwrap();
    hosts.into_iter().filter(|(_, name)| first.contains(name)).map(|(host, _)| host).collect()
}

fn have_hosts() -> bool {
    [Host::Chez, Host::Guile, Host::Chicken].into_iter().all(Host::is_installed)
}

fn in_scratch(host: Host, text: &str) -> Ended {
    let scratch = Scratch::new();
    Ended::of(host.command(&scratch.write("program.scm", text)).current_dir(scratch.path("")))
}

/// How it ends in every form and on every host, and as `shift` and `reset` under `run`.
fn endings(program: &str) -> Vec<(String, Ended)> {
    let scratch = Scratch::new();
    scratch.write("simulated.scm", output(&["compile", "--to", "shift-reset"], program));
    let mut endings =
        vec![("shift-reset".to_owned(), Ended::of(scratch.unshift().args(["run", "simulated.scm"])))];
    for form in FORMS {
        let text = output(form, program);
        assert!(!promised(&text).is_empty(), "{text}");
        endings.extend(
            promised(&text).into_iter().map(|host| (format!("{form:?} {host:?}"), in_scratch(host, &text))),
        );
    }
    endings
}

#[test]
fn what_a_host_does_otherwise_is_supplied() {
    let transcript = |file: &Path| {
        let expected = Ended::of(Scratch::new().unshift().arg("run").arg(file)).transcript();
        let endings = endings(&std::fs::read_to_string(file).unwrap()).into_iter();
        let mut others =
            endings.map(|(name, ended)| (name, ended.transcript())).filter(|other| other.1 != expected);
        others.next().map_or(expected.clone(), |(name, transcript)| format!("{name}: {transcript}"))
    };
    if have_hosts() {
        prints_its_output("tests/hosts", transcript);
    }
}

#[test]
fn a_racket_file_prints_a_procedure_with_its_name() {
    let text = output(&["compile"], "#lang racket\n(define (add a b) (+ a b)) (list add)");
    for host in promised(&text).into_iter().filter(|_| have_hosts()) {
        assert_eq!(in_scratch(host, &text).transcript(), "'(#<procedure:add>)\n", "{host:?}");
    }
}

#[test]
fn fresh_strings_can_be_changed_when_guile_compiles_the_program() {
    if Host::Guile.is_installed() {
        let scratch = Scratch::new();
        scratch.write("program.scm", output(&["compile"], include_str!("../../hosts/fresh-strings.scm")));
        let text = "(use-modules (system base compile)) (load-compiled (compile-file \"program.scm\" #:output-file \"a.go\"))";
        let ended =
            Ended::of(Host::Guile.command(&scratch.write("load.scm", text)).current_dir(scratch.path("")));
        assert_eq!(ended.transcript(), include_str!("../../hosts/fresh-strings.out"));
    }
}

#[test]
fn a_failure_has_the_status_that_it_has_under_run() {
    for (program, status) in [
        ("(define (g) y) (display (g)) (define y 5)", 70),
        ("(define (g) (h)) (display (g)) (define (h) 5)", 70),
        ("(define (main) (define a (list b)) (define b 2) (display a)) (main)", 70),
        ("(exit 256)", 1),
    ] {
        assert_eq!(Backend::RUN.run_text(program).status, Some(status));
        for (name, ended) in if have_hosts() { endings(program) } else { Vec::new() } {
            assert_eq!((ended.status, &*ended.output), (Some(status), ""), "{program} as {name}");
        }
    }
}

#[test]
fn chicken_is_promised_only_for_text_that_stays_ascii() {
    let is_promised = |program| promised(&output(&["compile"], program)).contains(&Host::Chicken);
    assert!(is_promised("(write (list #\\alarm (integer->char 65) (+ (read) 1)))"));
    for program in
        ["(write (map integer->char (read)))", "(write (read-char))", "(write (string-length (read)))"]
    {
        assert!(!is_promised(program), "{program}");
    }
}

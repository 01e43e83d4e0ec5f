//! The equations and `library/control/`, in each of their readings.
//!
//! What the programs of `tests/control` print comes from Racket; for Guile's prompts and parameters
//! from Guile, and for exception handlers from R7RS.

use std::fs;
use std::path::Path;

use unshift::{Equations, Options, Source, Target};

use crate::golden::prints_its_output;
use crate::random::{Feature, Oracle, agree};
use crate::support::{Backend, Ended, Host, Scratch, manual, programs_in};

const FAMILIES: [(Equations, &str); 6] = [
    (Equations::Figure1, "(+ 1 (call/cc (lambda (k) (k 2))))"),
    (Equations::Shift, "(reset (+ 1 (shift k (k 2))))"),
    (Equations::Control, "(prompt (+ 1 (control k (k 2))))"),
    (Equations::Shift0, "(reset0 (+ 1 (shift0 k (k 2))))"),
    (Equations::Control0, "(prompt0 (+ 1 (control0 k (k 2))))"),
    (Equations::General, "(reset (+ 1 (shift0 k (k 2))))"),
];

fn compile(text: &str, configure: impl FnOnce(&mut Options)) -> Result<String, String> {
    let mut options = Options::default();
    configure(&mut options);
    let output = unshift::compile(&Source::new("example.scm", text), &options);
    output.map(|output| output.text).map_err(|errors| errors.to_string())
}

fn simulation(text: &str) -> String {
    compile(text, |options| options.target = Target::ShiftReset).unwrap()
}

fn simulation_of(file: &Path) -> String {
    simulation(&fs::read_to_string(file).unwrap())
}

fn on_racket(forms: &str) -> String {
    let scratch = Scratch::new();
    let forms = scratch.write("forms.scm", forms);
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/suite/shift-and-reset.rkt");
    Ended::of(Host::Racket.command(&script).arg(forms).env("PLT_CS_COMPILE_LIMIT", "1")).transcript()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| character.is_whitespace() || "()[]'".contains(character))
}

#[test]
fn the_control_library_on_run() {
    prints_its_output("tests/control", |file| Backend::RUN.transcript_under_stress(file));
    prints_its_output("tests/control", |file| Backend::Run(&["--no-optimize"]).run(file).transcript());
}

#[test]
fn the_control_library_on_guile() {
    if Host::Guile.is_installed() {
        for options in [&[][..], &["--literal"]] {
            prints_its_output("tests/control", |file| Backend::Scheme(Host::Guile, options).run(file).transcript());
        }
    }
}

#[test]
fn the_literal_output_runs() {
    if Host::Guile.is_installed() {
        let literal = |file: &Path| Backend::Scheme(Host::Guile, &["--literal"]).run(file).transcript();
        prints_its_output("tests/golden", literal);
        agree(Feature::ALL, Oracle::Run, 40, literal);
    }
}

#[test]
fn the_simulation_runs_on_unshift() {
    let simulated = |file: &Path| Backend::RUN.run_text(&simulation_of(file)).transcript();
    prints_its_output("tests/golden", simulated);
    prints_its_output("tests/control", simulated);
    agree(Feature::ALL, Oracle::Run, 40, simulated);
}

#[test]
fn the_simulation_runs_on_racket() {
    if Host::Racket.is_installed() {
        let simulated = |file: &Path| on_racket(&simulation_of(file));
        prints_its_output("tests/control", simulated);
        let features: Vec<_> = Feature::ALL.iter().copied().filter(|it| *it != Feature::Mutation).collect();
        agree(&features, Oracle::Run, 40, simulated);
    }
}

#[test]
fn the_simulation_adds_no_state_and_leaves_no_other_operator() {
    let text = simulation(
        "(define tag (make-continuation-prompt-tag))
         (define (twice) (control0-at tag k (k (k 1))))
         (define x (call/cc (lambda (k) (prompt0-at tag (prompt (control j (j (twice))))))))
         (display (reset0 (shift0 k (k x))))",
    );
    let is_forbidden = |word: &&str| word.ends_with('!') || word.contains("control") || ["call/cc", "prompt", "shift0"].contains(word);
    let code: Vec<_> = text.lines().filter(|line| !line.starts_with(';')).collect();
    assert_eq!(words(&code.join("\n")).find(is_forbidden), None, "{text}");
}

#[test]
fn a_larger_family_gives_the_same_result() {
    if Host::Chez.is_installed() {
        let pair = |feature| [feature, Feature::CallCc, Feature::Assignment];
        for options in [&["--equations", "general"][..], &["--equations", "general", "--literal"]] {
            let forced = |file: &Path| Backend::Scheme(Host::Chez, options).run(file).transcript();
            Feature::PAIRS.iter().for_each(|&feature| agree(&pair(feature), Oracle::Run, 1, forced));
        }
    }
}

#[test]
fn a_program_gets_the_smallest_family_and_no_other_of_that_size_covers_it() {
    for (smallest, text) in FAMILIES {
        for (family, _) in FAMILIES {
            let forced = compile(text, |options| options.equations = Some(family));
            let covers = family == smallest || family == Equations::General || smallest == Equations::Figure1;
            assert_eq!(forced.is_ok(), covers, "{family:?} on {text}");
            if family == smallest {
                assert_eq!(forced, compile(text, |_| ()));
            }
        }
    }
}

#[test]
fn a_family_is_refused_at_the_operator() {
    let refusal = |family, text| compile(text, |options| options.equations = Some(family)).unwrap_err();
    let own = refusal(Equations::Shift, "(prompt\n  (+ 1 (control k 2)))");
    assert!(own.contains("example.scm:2:8") && own.contains("covers the program is control"), "{own}");
    let through_the_library = refusal(Equations::Shift, "(reset 1)\n(list (call/ec list))");
    assert!(through_the_library.contains("example.scm:2:8"), "{through_the_library}");
}

#[test]
fn a_program_pays_only_for_what_it_uses() {
    let mentions = |text, name| words(&compile(text, |_| ()).unwrap()).any(|word| word == name);
    assert!(!mentions("(define p (make-parameter 1)) (if (p) (error \"no\") (raise 1)) (exit)", "lc"));
    assert!(!mentions("(prompt (control k (k 1)))", "lc"));
    assert!(!mentions("(reset0 (shift0 k (k 1)))", "mc"));
    assert!(!mentions("(guard (x (else 1)) (shift k 2))", "winder?"));
    assert!(mentions("(dynamic-wind list (lambda () (shift k 2)) list)", "winder?"));
}

#[test]
fn the_literal_output_has_the_term_of_figure_1() {
    let text = compile("((lambda (a) a) (lambda (b) b))", |options| options.literal = true).unwrap();
    let shape = |text: &str| {
        let spaced = text.replace('(', " ( ").replace(')', " ) ");
        spaced.split_whitespace().map(|word| word.trim_end_matches(char::is_numeric)).collect::<Vec<_>>().join(" ")
    };
    let identity = |x| format!("(lambda (c) (c (lambda ({x}) (lambda (c) (c {x})))))");
    let term = format!("(lambda (c) ({} (lambda (f) ({} (lambda (x) ((f x) c))))))", identity("a"), identity("b"));
    assert!(shape(&text).contains(&shape(&term)), "{text}");
}

#[test]
fn exit_runs_the_after_thunks_through_any_delimiter() {
    let ended = Backend::RUN.run_text(
        "(define (wind name thunk) (dynamic-wind list thunk (lambda () (display name))))
         (wind 1 (lambda () (reset/n 9 (wind 2 (lambda () (guard (x (else 0)) (exit 3)))))))
         (display 'never)",
    );
    assert_eq!((ended.status, &*ended.output), (Some(3), "21"));
}

#[test]
fn a_missing_delimiter_is_named_at_its_operator() {
    let ended = Backend::RUN.run_text("(define tag (make-continuation-prompt-tag 'lost))\n(list (shift-at tag k 1))");
    assert_eq!(ended.status, Some(70));
    assert!(ended.errors.contains("program.scm:2:7") && ended.errors.contains("lost"), "{}", ended.errors);
}

/// Each loop would take tens of megabytes if it kept a word or two for each turn.
#[test]
fn resuming_in_tail_position_takes_no_space() {
    let turns = [
        "(reset (turn (shift k (k 1)) (shift0 k (k 1))))",
        "(reset-at tag (turn (shift-at tag k (k 1))))",
        "(reset/n 2 (turn (shift/n 2 k (k 1)) (shift k (k 1))))",
        "(prompt (guard (x (else x)) (turn (control k (k 1)))))",
        "(prompt (dynamic-wind list (lambda () (turn (control k (k 1)))) list))",
    ];
    for turns in turns {
        let scratch = Scratch::new();
        let text = format!(
            "(define tag (make-continuation-prompt-tag))
             (define-syntax-rule (turn step ...) (do ((i 0 (+ i 1))) ((= i 400000) i) step ...))
             (display {turns})"
        );
        let mut run = Backend::RUN.command(&scratch.write("loop.scm", text), &scratch).unwrap();
        assert_eq!(Ended::of(run.env("UNSHIFT_HEAP_LIMIT", "8M")).transcript(), "400000", "{turns}");
    }
}

#[test]
fn the_manual_shows_real_output() {
    manual::examples_are_true("docs/transformation.md");
}

/// Figure 1 stands in a comment, so semicolons count as blanks.
#[test]
fn the_manual_shows_the_equations_of_the_library() {
    let squeezed = |text: &str| text.replace(|it: char| it.is_whitespace() || it == ';', "");
    let files = ["library/equations", "library/equations/tail"].into_iter().flat_map(programs_in);
    let library: String = files.map(|file| squeezed(&fs::read_to_string(file).unwrap())).collect();
    let blocks = include_str!("../../docs/transformation.md").split("```scheme\n").skip(1);
    for paragraph in blocks.flat_map(|block| block.split("```").next().unwrap().split("\n\n")) {
        assert!(library.contains(&squeezed(paragraph)), "{paragraph}");
    }
}

//! The equations, in each of their readings.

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
fn the_literal_output_runs() {
    if Host::Guile.is_installed() {
        let literal = |file: &Path| Backend::Scheme(Host::Guile, &["--literal"]).run(file).transcript();
        agree(Feature::ALL, Oracle::Reduction, 20, literal);
    }
}

#[test]
fn the_simulation_runs_on_unshift() {
    let simulated =
        |file: &Path| Backend::Run(&["--no-optimize"]).run_text(&simulation_of(file)).transcript();
    prints_its_output("tests/control", simulated);
    agree(Feature::ALL, Oracle::Reduction, 20, simulated);
}

#[test]
fn the_simulation_runs_on_racket() {
    if Host::Racket.is_installed() {
        let simulated = |file: &Path| on_racket(&simulation_of(file));
        prints_its_output("tests/control", simulated);
        let features: Vec<_> = Feature::ALL.iter().copied().filter(|it| *it != Feature::Mutation).collect();
        agree(&features, Oracle::Reduction, 20, simulated);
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
    let is_forbidden = |word: &&str| {
        word.ends_with('!') || word.contains("control") || ["call/cc", "prompt", "shift0"].contains(word)
    };
    let code: Vec<_> = text.lines().filter(|line| !line.starts_with(';')).collect();
    assert_eq!(words(&code.join("\n")).find(is_forbidden), None, "{text}");
}

#[test]
fn a_larger_family_gives_the_same_result() {
    if Host::Chez.is_installed() {
        let pair = |feature| [feature, Feature::CallCc, Feature::Assignment];
        for options in [&["--equations", "general"][..], &["--equations", "general", "--literal"]] {
            let forced = |file: &Path| Backend::Scheme(Host::Chez, options).run(file).transcript();
            Feature::PAIRS.iter().for_each(|&feature| agree(&pair(feature), Oracle::Reduction, 5, forced));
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
        spaced
            .split_whitespace()
            .map(|word| word.trim_end_matches(char::is_numeric))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let identity = |x| format!("(lambda (c) (c (lambda ({x}) (lambda (c) (c {x})))))");
    let term =
        format!("(lambda (c) ({} (lambda (f) ({} (lambda (x) ((f x) c))))))", identity("a"), identity("b"));
    assert!(shape(&text).contains(&shape(&term)), "{text}");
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

#[test]
fn each_family_in_each_reading() {
    for (family, text) in FAMILIES {
        let readings = [
            ("source", format!("{text}\n")),
            ("one pass", compile(text, |_| ()).unwrap()),
            ("literal", compile(text, |options| options.literal = true).unwrap()),
            ("shift and reset", simulation(text)),
        ];
        let page = readings.map(|(title, text)| format!(";;; {title}\n\n{text}")).join("\n");
        insta::assert_snapshot!(format!("{family:?}").to_lowercase(), page);
    }
}

#[test]
fn a_continuation_takes_one_value_unless_some_call_may_pass_it_more() {
    let packs = |text| compile(text, |_| ()).unwrap().contains("values");
    assert!(!packs("(define (add a b) (+ a b)) ((reset (add 1 (shift k k))) 2)"));
    assert!(packs("((reset (list (shift k k))) 1 2)"));
    assert!(packs("(apply (reset (list (shift k k))) (list 1))"));
    let as_a_thunk = "(write (reset (call-with-values (lambda () (shift k (abort/cc (default-continuation-prompt-tag) k))) list)))";
    assert_eq!(Backend::RUN.run_text(as_a_thunk).transcript(), "()");
}

#[test]
fn output_is_linear_in_deep_and_long_programs() {
    let shapes: [fn(usize) -> String; 3] = [
        |n| format!("{}0{}", "(reset (+ 1 (shift k (k ".repeat(n), "))))".repeat(n)),
        |n| format!("(lambda (f) (prompt {}))", "(if (f 1) (control k (k (k 2))))".repeat(n)),
        |n| format!("(lambda (t) (list {}))", "(shift0-at t k (call/cc k))".repeat(n)),
    ];
    let readings: [fn(&mut Options); 3] =
        [|_| (), |options| options.literal = true, |options| options.target = Target::ShiftReset];
    for (shape, reading) in shapes.into_iter().flat_map(|shape| readings.map(|reading| (shape, reading))) {
        let [small, large] = [60, 300].map(|n| compile(&shape(n), reading).unwrap().len());
        assert!(large < 6 * small, "{small} bytes, then {large}: {}", shape(1));
    }
}

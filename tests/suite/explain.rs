//! `unshift explain`: the file that it writes. What the page does in a browser is in `tests/page`.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value as Json;

use crate::support::{Ended, Scratch, programs_in, unshift};

const DATA: &str = r#"<script id="data" type="application/json">"#;

struct Page {
    /// All but the data.
    frame: String,
    data: Json,
}

impl Page {
    fn of(ended: Ended) -> Page {
        assert_eq!(ended.status, Some(0), "{}", ended.errors);
        let (before, rest) = ended.output.split_once(DATA).unwrap();
        // Only a `<` can end the element, or start a comment that hides its end.
        let (data, after) = rest.split_at(rest.find('<').unwrap());
        Page { frame: [before, after].concat(), data: serde_json::from_str(data).unwrap() }
    }

    fn of_text(text: &str, options: &[&str]) -> Page {
        Page::of(Ended::of(unshift().args(["explain", "-"]).args(options).write_stdin(text)))
    }

    fn steps(&self) -> &[Json] {
        self.data["steps"].as_array().unwrap()
    }

    fn output(&self) -> String {
        self.steps().iter().map(|step| step["output"].as_str().unwrap()).collect()
    }

    fn ending(&self) -> (&str, &str) {
        let last = self.steps().last().unwrap();
        (last["rule"].as_str().unwrap(), last["note"].as_str().unwrap())
    }
}

fn plain(marked: &Json) -> String {
    marked.as_array().unwrap().iter().filter_map(Json::as_str).collect()
}

fn awkward_text() -> impl Strategy<Value = String> {
    let pieces = [
        "</script>",
        "<script>",
        "<!--",
        "-->",
        "<img src=x onerror=f()>",
        "&lt;",
        "/*DATA*/",
        "/*SCRIPT*/",
        "/*STYLE*/",
        "\"",
        "'",
        "\\",
        "|",
        "`${x}`",
        "\u{2028}",
        "\\u003c",
        "λ",
        "😀",
        " ",
        "]]>",
    ];
    let piece = prop_oneof![4 => prop::sample::select(pieces.to_vec()).prop_map(String::from), 1 => "\\PC"];
    prop::collection::vec(piece, 1..8).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 20,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_users_text_stays_text(text in awkward_text()) {
        let escaped = text.replace('\\', "\\\\");
        let (string, name) = (escaped.replace('"', "\\\""), escaped.replace('|', "\\|"));
        let source = format!(
            ";{text}\n(define (|f{name}| |x{name}|) (shift |k{name}| (|k{name}| |x{name}|)))\n\
             (display (reset (|f{name}| \"{string}\")))\n(error \"{string}\" '|{name}|)\n"
        );
        let scratch = Scratch::new();
        let file = format!("a{}.scm", text.replace(|c| !cfg!(unix) || c == '/', ""));
        scratch.write(&file, &source);
        let page = Page::of(Ended::of(scratch.unshift().args(["explain", &file])));
        prop_assert_eq!(&page.frame, &Page::of_text("1", &[]).frame);
        prop_assert_eq!(plain(&page.data["source"]), source);
        prop_assert_eq!(&page.data["file"], &file);
        prop_assert_eq!(page.output(), text);
    }
}

#[test]
fn a_page_has_every_form_and_steps_to_the_programs_output() {
    for name in ["amb", "effect-handlers", "four-pairs", "printf"] {
        let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(name).with_extension("scm");
        let page = Page::of(Ended::of(unshift().args(["explain", "--limit", "200"]).arg(&sample)));
        let forms = page.data["forms"].as_array().unwrap();
        let names: Vec<_> = forms.iter().map(|form| &form["name"]).collect();
        assert_eq!(names, ["One-pass", "Literal", "Optimised", "Simulated", "Rust"]);
        assert!(forms.iter().all(|form| form["language"] != "refusal"), "{name}");
        let expected = fs::read_to_string(sample.with_extension("out")).unwrap();
        match page.ending().0 {
            "limit" => assert!(expected.starts_with(&page.output()) && page.steps().len() == 201, "{name}"),
            ending => assert_eq!((ending, page.output()), ("value", expected)),
        }
    }
}

#[test]
fn the_last_step_says_how_the_program_ends() {
    let ends = |text, options, rule, note: &str| {
        let page = Page::of_text(text, options);
        assert_eq!(page.ending().0, rule);
        assert!(page.ending().1.contains(note), "{:?}", page.ending());
    };
    ends("", &[], "value", "ended");
    ends("(let loop () (loop))", &["--limit", "7"], "limit", "after 7 steps");
    ends("(display 1)\n (car 5)", &[], "error", ":2:2: car: expected a pair, got 5");
    ends("(exit 3)", &[], "exit", "status 3");
    ends("(display 1)\n (read)", &[], "not run", ":2:2: the machines do not cover standard input");
}

#[test]
fn the_command_says_when_it_cuts_a_run_short() {
    let errors = |text| Ended::of(unshift().args(["explain", "--limit", "7", "-e", text])).errors;
    assert!(errors("(let loop () (loop))").contains("the page stops after 7 steps"));
    assert_eq!(errors("(+ 1 2)"), "");
}

#[test]
fn an_open_term_is_translated_and_stepped() {
    let page = Page::of_text("(f (g x))", &["--open"]);
    assert!(plain(&page.data["forms"][0]["text"]).contains("((g x) (lambda (v) ((f v) c)))"));
    assert_eq!(page.ending(), ("stuck", "<stdin>:1:4: stuck on the free name `g`"));
}

#[test]
fn linking_the_one_pass_form_leaves_its_conditionals_as_they_are() {
    for sample in programs_in("samples") {
        let page = Page::of(Ended::of(unshift().args(["explain", "--limit", "0"]).arg(&sample)));
        let form = plain(&page.data["forms"][0]["text"]);
        let compiled = Ended::of(unshift().args(["compile", "--width", "76", "-o", "-"]).arg(&sample)).output;
        let tests = |text: &str| ["(if ", "(cond", "(values "].map(|word| text.matches(word).count());
        assert_eq!(tests(&form), tests(&compiled), "{}", sample.display());
    }
}

#[test]
fn a_page_replaces_no_input_and_a_wrong_program_has_none() {
    let scratch = Scratch::new();
    let explain = |file, page| Ended::of(scratch.unshift().args(["explain", file, "-o", page])).status;
    scratch.write("good.scm", "(+ 1 2)");
    scratch.write("bad.scm", "(+ 1");
    assert_eq!(explain("good.scm", "page.html"), Some(0));
    assert_eq!(explain("good.scm", "good.scm"), Some(2));
    assert_eq!(explain("bad.scm", "page.html"), Some(1));
    assert_eq!(scratch.read("good.scm"), "(+ 1 2)");
    assert!(scratch.read("page.html").contains("good.scm"));
}

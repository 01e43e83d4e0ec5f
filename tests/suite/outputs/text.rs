//! No identifier, symbol, string or character breaks out of its place in Scheme output.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{output, where_it_says};
use crate::random::setting;
use crate::support::Host;

/// What means something to one reader or another.
const PIECES: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "\"", "\\", "|", ";", "#", "#|", "|#", "#;", "#!", "#t", "#:", "'", "`",
    ",", "@", ".", ":", " ", "\n", "\r", "\t", "\0", "\x07", "\x0c", "\x1b", "\x7f", "+", "-", "1", "i", "e",
    "/", "x", "A", "inf.0", "lambda", "define", "quote", "else", "when", "c", "list", "write", "%stop",
    "send", "~a",
];
const WIDE_PIECES: &[&str] =
    &["λ", "é", "\u{85}", "\u{a0}", "\u{2028}", "\u{202e}", "\u{feff}", "\u{301}", "“", "𝄞", "½", "٣"];

fn codes(text: &str) -> String {
    format!(
        "({})",
        text.chars().map(|character| u32::from(character).to_string()).collect::<Vec<_>>().join(" ")
    )
}

/// A program that has each text as a global, a local, a string, a symbol and characters, and what it prints.
fn program(texts: &[String]) -> (String, String) {
    let mut program = "(define (tell text) (display (map char->integer (string->list text))))\n".to_owned();
    let (mut definitions, mut expected) = (String::new(), String::new());
    for (index, text) in texts.iter().enumerate() {
        let each = |spell: fn(u32) -> String| {
            text.chars().map(|character| spell(character.into())).collect::<String>()
        };
        let (escaped, characters) =
            (each(|code| format!("\\x{code:x};")), each(|code| format!("#\\x{code:x} ")));
        program += &format!(
            "(tell \"{escaped}\") (tell (symbol->string '|{escaped}|)) (tell (list->string '({characters})))
             (tell (symbol->string (cadr '(\"{escaped}\" |{escaped}|))))
             (tell ((car (list (lambda (|{escaped}|) |{escaped}|))) \"{escaped}\"))\n"
        );
        expected += &codes(text).repeat(5);
        // A global that hid a keyword of this program would change what the source means.
        if !["lambda", "define", "quote", "list"].contains(&&**text) {
            definitions += &format!("(define |{escaped}| {index}) (display |{escaped}|)\n");
        }
    }
    let numbers = definitions.lines().filter_map(|line| line.split(['|', ')']).nth(2));
    (program + &definitions, numbers.fold(expected, |expected, number| expected + number.trim()))
}

fn stays_text(pieces: Vec<&'static str>, hosts: &[Host]) {
    if !hosts.iter().all(|host| host.is_installed()) || !Host::Guile.is_installed() {
        return;
    }
    let text = prop::collection::vec(prop::sample::select(pieces), 0..4).prop_map(|pieces| pieces.concat());
    let text = text.prop_filter("a keyword names no variable", |text| !text.starts_with("#:"));
    let config = Config {
        cases: 3,
        max_shrink_iters: 200,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(setting("UNSHIFT_RANDOM_SEED").unwrap_or(0)),
        ..Config::default()
    };
    let cases = setting("UNSHIFT_RANDOM_PROGRAMS").unwrap_or(config.cases);
    let check = |texts: Vec<String>| {
        let (program, expected) = program(&texts);
        let compiled = output(&["compile"], &program);
        for &host in hosts {
            prop_assert_eq!(where_it_says(host, &compiled), &*expected, "{:?}\n{}", host, compiled);
        }
        Ok(())
    };
    TestRunner::new(Config { cases, ..config })
        .run(&prop::collection::vec(text, 0..120), check)
        .unwrap_or_else(|fault| panic!("{fault}"));
}

#[test]
fn ascii_stays_text_on_every_host() {
    stays_text(PIECES.to_vec(), &[Host::Chez, Host::Guile, Host::Chicken]);
}

#[test]
fn unicode_stays_text_on_guile() {
    stays_text([PIECES, WIDE_PIECES, WIDE_PIECES].concat(), &[Host::Guile]);
}

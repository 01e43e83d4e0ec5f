//! Seeded properties. `UNSHIFT_RANDOM_PROGRAMS` and `UNSHIFT_RANDOM_SEED` work as for random programs.

use std::fs;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use unshift::{Options, Source};

use crate::random::setting;
use crate::support::{Backend, programs_in};

fn runner(cases: u32) -> TestRunner {
    let cases = setting("UNSHIFT_RANDOM_PROGRAMS").unwrap_or(cases);
    let rng_seed = RngSeed::Fixed(setting("UNSHIFT_RANDOM_SEED").unwrap_or(0));
    TestRunner::new(Config { cases, rng_seed, failure_persistence: None, ..Config::default() })
}

/// What a mutation may put in, beside the program's own pieces.
const PIECES: &str = "() . ... _ ' ` , ,@ #; #0= #0# #:when #:optional #( #u8( #\\ \" | #| ( ) [ ] else => 0 #f define \
                      lambda let letrec define-syntax syntax-rules define-values begin import match struct shift0 eval";

#[derive(Clone, Debug)]
enum Mutation {
    Remove,
    Repeat,
    CopyOf(Index),
    Put(&'static str),
    Byte(u8),
}

/// The atoms and the balanced lists of a text, near enough.
fn pieces(text: &[u8]) -> Vec<std::ops::Range<usize>> {
    let (mut pieces, mut open, mut start) = (Vec::new(), Vec::new(), 0);
    for (index, byte) in text.iter().enumerate().filter(|(_, byte)| b"()[] \n".contains(byte)) {
        pieces.extend((start < index).then_some(start..index));
        start = index + 1;
        match byte {
            b'(' | b'[' => open.push(index),
            b')' | b']' => pieces.extend(open.pop().map(|opener| opener..start)),
            _ => {}
        }
    }
    pieces.push(start..text.len());
    pieces
}

fn mutate(text: &mut Vec<u8>, place: Index, mutation: &Mutation) {
    let pieces = pieces(text);
    let range = place.get(&pieces).clone();
    let replacement = match mutation {
        Mutation::Remove => Vec::new(),
        Mutation::Repeat => [&text[range.clone()], b" ", &text[range.clone()]].concat(),
        Mutation::CopyOf(other) => text[other.get(&pieces).clone()].to_vec(),
        Mutation::Put(piece) => piece.as_bytes().to_vec(),
        Mutation::Byte(byte) => vec![*byte],
    };
    text.splice(range, replacement);
}

#[test]
fn a_mutated_source_is_compiled_or_refused_at_a_place() {
    let files = ["tests/syntax", "tests/control", "samples"].into_iter().flat_map(programs_in);
    let sources: Vec<Vec<u8>> = files.map(|file| fs::read(file).unwrap()).collect();
    let mutation = prop_oneof![
        3 => Just(Mutation::Remove),
        2 => Just(Mutation::Repeat),
        4 => any::<Index>().prop_map(Mutation::CopyOf),
        4 => select(Vec::from_iter(PIECES.split(' '))).prop_map(Mutation::Put),
        1 => any::<u8>().prop_map(Mutation::Byte),
    ];
    let cases = (any::<Index>(), prop::collection::vec((any::<Index>(), mutation), 1..4), any::<bool>());
    let property = |(source, mutations, is_optimized): (Index, Vec<(Index, Mutation)>, bool)| {
        let (mut text, mut options) = (source.get(&sources).clone(), Options::default());
        mutations.iter().for_each(|(place, mutation)| mutate(&mut text, *place, mutation));
        options.optimize = Some(is_optimized);
        if let Err(errors) = unshift::compile(&Source::new("mutant.scm", &*text), &options) {
            let is_placed =
                errors.iter().all(|error| error.place().is_some_and(|place| place.file == "mutant.scm"));
            prop_assert!(errors.has_errors() && is_placed, "{}\n{errors}", String::from_utf8_lossy(&text));
            prop_assert!(errors.iter().all(|error| error.to_json().contains("mutant.scm")));
        }
        Ok(())
    };
    runner(200).run(&cases, property).unwrap();
}

/// Expressions that build data with no help from the reader, but for integers.
fn constructions() -> impl Strategy<Value = String> {
    let character = prop_oneof![
        any::<char>(),
        select(Vec::from_iter("()[]{}|\\\"';#,`.@+-0123eix/ \n\r\u{A0}“".chars()))
    ];
    let character = character.prop_map(|character| format!("(integer->char {})", character as u32));
    let text = prop::collection::vec(character.clone(), 0..5)
        .prop_map(|characters| format!("(string {})", characters.join(" ")));
    let atom = prop_oneof![
        character,
        text.clone(),
        text.prop_map(|text| format!("(string->symbol {text})")),
        any::<(i128, u64)>().prop_map(|(above, below)| format!("(/ {above} (+ 1 {below}))")),
        (any::<i32>(), -1100..1000)
            .prop_map(|(digits, power)| format!("(inexact (* {digits} (expt 2 {power})))")),
        any::<(i8, i8)>().prop_map(|(real, imaginary)| format!("(make-rectangular {real} {imaginary})")),
        any::<(u8, u8)>().prop_map(|(first, second)| format!("(bytevector {first} {second})")),
        any::<bool>().prop_map(|value| format!("(= 0 {})", u8::from(value))),
    ];
    atom.prop_recursive(3, 12, 4, |inner| {
        let maker = select(&["list", "vector", "cons* (list)", "list 'quote", "list 'unquote"][..]);
        (maker, prop::collection::vec(inner, 0..4))
            .prop_map(|(maker, items)| format!("({maker} {})", items.join(" ")))
    })
}

#[test]
fn what_is_written_reads_back_in_a_program_and_as_its_source() {
    let property = |items: Vec<String>| {
        let data = format!("(define data (list {}))", items.join(" "));
        let text = Backend::RUN.run_text(&format!("{data} (write data)")).transcript();
        let again = format!(
            "{data} (write (list (equal? data '{text}) (equal? data (read (open-input-string (~s data))))))"
        );
        prop_assert_eq!(Backend::RUN.run_text(&again).transcript(), "(#t #t)", "{}", text);
        Ok(())
    };
    runner(5).run(&prop::collection::vec(constructions(), 0..100), property).unwrap();
}

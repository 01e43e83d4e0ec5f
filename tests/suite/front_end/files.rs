//! Files as people save them.

use unshift::{Options, Source};

use super::summary;

const CLEAN: &str = "; café\n(define (greet who)\n  (list \"λ\nx\" who))\n(write (greet 'you))\n";

/// The same text, saved in other ways that move nothing in it.
fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{text}");
    vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked.replace('\n', "\r\n"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\t").into(),
        text.replace(' ', "\u{A0}").into(),
        text.replace(' ', "\u{C}").into(),
        text.replace("; café", "#!/usr/bin/env unshift run").into(),
        text.replace("; café", "#!fold-case").replace("define", "DEFINE").into(),
        text.trim_end().into(),
        format!("{text}\u{1A}").into(),
    ]
}

#[test]
fn each_gives_the_same_program() {
    let compiled = |bytes: Vec<u8>| {
        let text = unshift::compile(&Source::new("my café.scm", bytes), &Options::default()).unwrap().text;
        // Two of the savings have a directive in place of the comment.
        text.replace(";; café\n", "")
    };
    let clean = compiled(CLEAN.into());
    savings(CLEAN).into_iter().for_each(|bytes| assert_eq!(compiled(bytes), clean));
}

#[test]
fn each_gives_the_same_place() {
    for bytes in savings(&format!("{CLEAN}(list \"é\" oops)")) {
        assert_eq!(summary(bytes), ["6:11 unbound name `oops`"]);
    }
}

#[test]
fn what_is_not_text_is_named() {
    assert_eq!(summary(*b"\r\n(display \"caf\xE9\")"), ["2:14 this file is not UTF-8: byte 0xE9 is here"]);
    assert!(summary("#reader(lib\"read.ss\"\"wxme\")WXME0108 ## \n")[0].contains("DrRacket's binary format"));
    assert!(summary(*b"\x7FELF\x02\x01")[0].contains("control character"));
}

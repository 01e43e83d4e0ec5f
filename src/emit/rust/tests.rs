//! Text stays text: whatever the names, strings and comments, the Rust is the same but for its words.

use proc_macro2::{TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use unshift_runtime::lexer::{write_string, write_symbol};

use crate::api::files::Disk;
use crate::api::pipeline::Pipeline;
use crate::{Options, Source};

/// Runs of what means something in Rust or in Markdown, and of anything at all.
const AWKWARD: &str = concat!(
    r#"(["'\\#`~<>{}()\[\];&!*/ \t\r\n-]|\*/|/\*|//|fn|r\#""#,
    r"|```|~~~|    |\n- |\n> |<b>|\]\(x\)",
    r"|\u{202E}|\u{2028}|\x00|.){0,60}",
);

/// A module with the text as its file's name, an export, a parameter, a comment, a string and a symbol.
fn module(text: &str) -> String {
    let (mut symbol, mut string) = (String::new(), String::new());
    write_symbol(&mut symbol, &format!("x{text}")).unwrap();
    write_string(&mut string, text).unwrap();
    let comment = text.replace('\0', "").replace(['\r', '\n'], "\n;; ");
    let program =
        format!(";; {comment}\n(define ({symbol} {symbol}) (cons (car {symbol}) (cons {string} '{symbol})))");
    let source = Source::new(format!("x{text}"), program);
    Pipeline::run(&source, &Options::default(), Disk, Pipeline::module).unwrap().0
}

/// The brackets and the punctuation, with `w` for a word and `l` for a literal.
fn skeleton(tokens: TokenStream) -> String {
    let shape = |token| match token {
        TokenTree::Group(group) => format!("{:?}({})", group.delimiter(), skeleton(group.stream())),
        TokenTree::Ident(_) => "w".into(),
        TokenTree::Literal(_) => "l".into(),
        TokenTree::Punct(mark) => mark.to_string(),
    };
    // A doc comment is an attribute for each of its lines.
    tokens.into_iter().map(shape).collect::<String>().replace("#Bracket(w=l)", "")
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_text_breaks_out_of_its_place(text in AWKWARD) {
        let rust = module(&text);
        prop_assert_eq!(skeleton(rust.parse().unwrap()), skeleton(module("tame").parse().unwrap()));

        let (methods, program) = rust.split_once("\nmod program").unwrap();
        let (comments, code): (Vec<_>, Vec<_>) =
            methods.split('\n').map(str::trim_start).partition(|line| line.starts_with("///"));
        prop_assert!((code.concat() + program).bytes().all(|byte| matches!(byte, b'\n' | b' '..=b'~')));
        let markdown: Vec<_> = comments.iter().map(|line| line.get(4..).unwrap_or("")).collect();
        for event in Parser::new(&markdown.join("\n")) {
            let is_live = match &event {
                Event::Start(Tag::CodeBlock(kind)) => *kind != CodeBlockKind::Fenced("text".into()),
                Event::Html(_) | Event::InlineHtml(_) | Event::Start(Tag::Link { .. } | Tag::Image { .. }) => true,
                _ => false,
            };
            prop_assert!(!is_live, "{event:?} in {markdown:#?}");
        }
    }
}

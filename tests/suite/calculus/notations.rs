//! Every notation of a term reads back as the same term.

use std::iter::Peekable;
use std::path::Path;

use super::{WITHOUT_A_STORE, call, output_for, refusal};
use crate::random::{Oracle, agree};
use crate::support::{Backend, Ended, Scratch, command, skip_without};

/// Reads a closed term, and writes it in Tromp's binary λ-calculus.
struct Reader<'a> {
    tokens: Peekable<std::str::SplitWhitespace<'a>>,
    scope: Vec<&'a str>,
    has_indices: bool,
}

impl Reader<'_> {
    /// As many operands as stand before the next closing parenthesis.
    fn term(&mut self) -> String {
        let mut operands = Vec::new();
        while let Some(token) = self.tokens.next_if(|token| *token != ")") {
            operands.push(stacker::maybe_grow(1 << 16, 1 << 22, || match token {
                "(" => (self.term(), self.tokens.next()).0,
                "λ" => {
                    let name = if self.has_indices { "" } else { self.tokens.next().unwrap() };
                    self.scope.push(name);
                    ("00".to_owned() + &self.term(), self.scope.pop()).0
                }
                index if self.has_indices => "1".repeat(index.parse().unwrap()) + "0",
                name => {
                    "1".repeat(1 + self.scope.iter().rev().position(|bound| *bound == name).unwrap()) + "0"
                }
            }));
        }
        "01".repeat(operands.len() - 1) + &operands.concat()
    }
}

fn bits(math: &str, has_indices: bool) -> String {
    let spaced = math.replace('(', " ( ").replace(')', " ) ").replace('λ', " λ ").replace('.', " ");
    Reader { tokens: spaced.split_whitespace().peekable(), scope: Vec::new(), has_indices }.term() + "\n"
}

fn scheme_as_math(scheme: &str) -> String {
    let line = scheme.split_whitespace().collect::<Vec<_>>().join(" ").replace('.', "_");
    let mut parts = line.split("(lambda (");
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |math, part| math + "(λ" + &part.replacen(')', ".", 1))
}

/// What the page shows, with each escaped character as its code.
fn latex_as_math(latex: &str) -> String {
    let body = latex.split_once("\\begin{document}").unwrap().1.replace("\\end{document}", "");
    let commands =
        [("%\n", ""), ("\\lambda", "λ"), ("\\par", " "), ("\\ ", " "), ("\\mathit", ""), ("\\texttt", "")];
    commands
        .iter()
        .fold(body, |text, (command, shown)| text.replace(command, shown))
        .replace(['$', '{', '}'], "")
}

#[test]
fn each_notation_has_the_term_that_does_what_its_source_does() {
    agree(WITHOUT_A_STORE, Oracle::Reduction, 1, |file: &Path| {
        let written = |notation| output_for(&["compile", "--to", "lambda", "--notation", notation], file);
        let binary = written("blc");
        assert!(bits(&scheme_as_math(&written("scheme")), false) == binary);
        assert!(bits(&written("math"), false) == binary);
        assert!(bits(&written("de-bruijn"), true) == binary);
        assert!(bits(&latex_as_math(&written("latex")), false) == binary);
        Backend::Run(&["--via", "lambda"]).run(file).transcript()
    });
}

/// The translation of `(lambda (x) x)` is `λx. λc. c x`, and `λf. λx. f x` in Tromp's coding is 00 00 01 110 10.
#[test]
fn indices_count_from_one() {
    let written =
        |notation| call(&["compile", "--bare", "--notation", notation, "-e", "(lambda (x) x)"]).transcript();
    assert_eq!(written("de-bruijn"), "λ λ 1 2\n");
    assert_eq!(written("blc"), "00000110110\n");
    assert_eq!(bits("λf. λx. f x", false), "00000111010\n");
}

#[test]
fn binary_refuses_what_it_cannot_hold() {
    assert!(
        refusal(&["compile", "--bare", "--notation", "blc", "-e", "(lambda (x) 1)"])
            .contains("the constant 1")
    );
    assert!(
        refusal(&["compile", "--bare", "--open", "--notation", "blc", "-e", "f"]).contains("free name `f`")
    );
}

#[test]
fn latex_compiles_whatever_the_text() {
    let text =
        r#"(define (a_b%c $x) (list '(#\\ "}{ \\input x # & ~ ^ é 日本" |a b|) $x)) (control k (a_b%c k))"#;
    let latex =
        call(&["compile", "--name-helpers", "--open", "--notation", "latex", "-e", text]).transcript();
    assert!(!latex.contains("\\input"), "{latex}");
    if command("pdflatex").arg("--version").output().is_err() {
        return skip_without("pdflatex");
    }
    let scratch = Scratch::new();
    let file = scratch.write("term.tex", latex);
    let ended = Ended::of(command("pdflatex").arg("-halt-on-error").arg(file).current_dir(scratch.path("")));
    assert_eq!(ended.status, Some(0), "{}", ended.output);
}

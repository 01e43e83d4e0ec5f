//! The classes of continuations against Figure 5 of Danvy, "Formalizing implementation strategies for
//! first-class continuations", and his machines against Figures 8 and 13, on random programs.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{objects, step};
use crate::random::setting;
use crate::support::{Ended, unshift};

/// From Shan, "A static simulation of dynamic delimited control".
const SAFE_DIVISION: &str = "(define (/0 x y c0) (if (zero? y) (c0 x) (/ x y)))
                             (call/cc (lambda (c0) (not (> (/0 5 0 c0) 4))))";

/// A term as a state shows it.
#[derive(Debug, PartialEq)]
enum Term {
    Word(String),
    List(Vec<Term>),
}

use Term::{List, Word};

impl Term {
    fn read(text: &str) -> Term {
        let mut open = vec![Vec::new()];
        for token in text.replace('(', "( ").replace(')', " )").split_whitespace() {
            let term = match token {
                "(" => {
                    open.push(Vec::new());
                    continue;
                }
                ")" => List(open.pop().unwrap()),
                word => Word(word.to_owned()),
            };
            open.last_mut().unwrap().push(term);
        }
        open.remove(0).remove(0)
    }

    fn parts(&self) -> &[Term] {
        if let List(parts) = self { parts } else { &[] }
    }

    fn is(&self, word: &str) -> bool {
        matches!(self, Word(own) if own == word)
    }

    fn mentions(&self, names: &[&Term]) -> bool {
        names.contains(&self) || self.parts().iter().any(|part| part.mentions(names))
    }

    /// The parameters and the body of a λ.
    fn as_lambda(&self) -> Option<(&[Term], &[Term])> {
        let [keyword, parameters, body @ ..] = self.parts() else { return None };
        keyword.is("λ").then_some((parameters.parts(), body))
    }

    /// Each `(f (λ (x) (λ (k) e)))` of a `let`, with whether k ⊨ e.
    fn judge_procedures(&self, judged: &mut Vec<(String, bool)>) {
        if let [Word(name), procedure] = self.parts()
            && name.starts_with('f')
            && let Some((_, [inner])) = procedure.as_lambda()
            && let Some(([k], body)) = inner.as_lambda()
        {
            judged.push((name.clone(), is_second_class(&[k], body)));
        }
        self.parts().iter().for_each(|part| part.judge_procedures(judged));
    }
}

/// k ⊨ e. The names stand for k: it comes first, and then those that a `let` gave to a λv.e′ with k ⊨ e′.
fn is_second_class(names: &[&Term], body: &[Term]) -> bool {
    let (last, effects) = body.split_last().unwrap();
    let is_continuation =
        |c: &Term| names.contains(&c) || c.as_lambda().is_some_and(|(_, e)| is_second_class(names, e));
    !effects.iter().any(|effect| effect.mentions(names))
        && match last.parts() {
            [keyword, test, branches @ ..] if keyword.is("if") => {
                !test.mentions(names) && branches.chunks(1).all(|branch| is_second_class(names, branch))
            }
            [keyword, rest @ ..] if keyword.is("begin") => is_second_class(names, rest),
            [keyword, bindings, rest @ ..] if keyword.is("let") => match bindings.parts()[0].parts() {
                [name @ Word(c), value] if c.starts_with('c') && is_continuation(value) => {
                    is_second_class(&[names, &[name]].concat(), rest)
                }
                [_, value] => !value.mentions(names) && is_second_class(names, rest),
                other => panic!("{other:?} is no binding"),
            },
            // c t
            [c, t] if is_continuation(c) => !t.mentions(names),
            // t₀ t₁ c
            [call @ List(_), c] => !call.mentions(names) && is_continuation(c),
            _ => false,
        }
}

/// Programs that end, and give a number. `@` becomes a number of its own, and `?` the name of a procedure.
fn templates() -> impl Strategy<Value = String> {
    prop::sample::select(vec!["1", "x"]).prop_map(String::from).prop_recursive(5, 24, 3, |part| {
        let forms = vec![
            "(+ A B)",
            "(? A)",
            "(- (? A))",
            "(if (odd? A) B C)",
            "(let ((f@ (lambda (x) A))) B)",
            "(call/cc (lambda (f@) A))",
        ];
        (prop::sample::select(forms), [part.clone(), part.clone(), part]).prop_map(
            |(form, parts)| -> String {
                let part = |letter: char| {
                    "ABC".find(letter).map_or(letter.to_string(), |index| parts[index].clone())
                };
                form.chars().map(part).collect()
            },
        )
    })
}

/// Numbers the binders, and lets each `?` call the innermost that is in scope.
fn named(term: &Term, scope: &str, count: &mut usize) -> String {
    let mut fresh = || {
        *count += 1;
        format!("f{count}")
    };
    match term.parts() {
        [keyword, bindings, body] if keyword.is("let") => {
            let name = fresh();
            let value = named(&bindings.parts()[0].parts()[1], scope, count);
            format!("(let (({name} {value})) {})", named(body, &name, count))
        }
        [keyword, receiver] if keyword.is("call/cc") => {
            let name = fresh();
            format!("(call/cc (lambda ({name}) {}))", named(&receiver.parts()[2], &name, count))
        }
        parts => match term {
            Word(word) => word.replace('?', if word == "?" { scope } else { "?" }),
            List(_) => format!(
                "({})",
                parts.iter().map(|part| named(part, scope, count)).collect::<Vec<_>>().join(" ")
            ),
        },
    }
}

fn continuations(text: &str) -> String {
    Ended::of(unshift().args(["show", "continuations", "-"]).write_stdin(text)).output
}

/// The rule that led to each state, and how many frames the stack has there.
fn depths(ended: &Ended) -> Vec<(String, usize)> {
    let states = objects(ended).into_iter().filter_map(|object| {
        let stack = object["state"].as_str()?.split_once(" ⊢ ").map_or("", |(stack, _)| stack);
        Some((object["rule"].as_str()?.to_owned(), stack.matches(',').count()))
    });
    states.collect()
}

const WHOLE_STATES: [&str; 4] = ["--format", "json", "--width", "1000000"];

proptest! {
    #![proptest_config(Config {
        cases: setting("UNSHIFT_RANDOM_PROGRAMS").unwrap_or(30),
        rng_seed: RngSeed::Fixed(setting("UNSHIFT_RANDOM_SEED").unwrap_or(0)),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_classes_are_those_of_figure_5_and_only_a_swap_drops_a_frame(template in templates()) {
        let program = Term::read(&format!("(let ((f@ (lambda (x) x))) (let ((f@ (lambda (x) {template}))) (- (? 1))))"));
        let at_top_level = Term::read(&format!("(let ((f@ (lambda (x) x))) {})", template.replace('x', "2").replace("(2)", "(x)")));
        for text in [program, at_top_level].map(|term| named(&term, "", &mut 0)) {
            let mut judged = Vec::new();
            Term::read(objects(&step("cps", &WHOLE_STATES, &text))[0]["state"].as_str().unwrap()).judge_procedures(&mut judged);
            let listed = continuations(&text);
            for (name, is_second_class) in &judged {
                let class = if *is_second_class { "second" } else { "first" };
                prop_assert!(listed.contains(&format!("c of {name}: {class}-class")), "{name} in {text}\n{listed}");
            }
            let on_stack = step("stack", &WHOLE_STATES, &text);
            prop_assert_eq!(on_stack.status == Some(0), judged.iter().all(|(_, second)| *second), "{}", text);

            for pair in depths(&step("copying", &WHOLE_STATES, &text)).windows(2) {
                let [(_, before), (rule, after)] = pair else { unreachable!() };
                let popped = usize::from(rule == "return");
                prop_assert!(rule.ends_with("swap") || rule.contains("swap+") || after + popped >= *before, "{rule} in {text}");
            }
        }
    }
}

#[test]
fn the_continuation_of_the_program_can_be_first_class() {
    let refused = step("stack", &[], SAFE_DIVISION);
    assert!(refused.status == Some(1) && refused.errors.contains("first-class"), "{refused:?}");
    let copying = step("copying", &[], SAFE_DIVISION).output;
    assert!(copying.contains("• ⊢ (λ¹ (k₀) ") && copying.contains("⊢ ((swap •) 5)"), "{copying}");
    assert!(continuations(SAFE_DIVISION).contains("c of c0: first-class, abandoned"));
}

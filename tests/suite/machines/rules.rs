//! Each machine takes the steps that its paper prints. The traces were worked out from the figures.

use super::{objects, step};

fn trace(machine: &str, text: &str) -> Vec<(String, String)> {
    let mut objects = objects(&step(machine, &["--format", "json"], text));
    objects.pop();
    let field = |object: &serde_json::Value, name| object[name].as_str().unwrap().to_owned();
    objects.iter().map(|object| (field(object, "rule"), field(object, "state"))).collect()
}

fn rules(machine: &str, text: &str) -> String {
    trace(machine, text).into_iter().skip(1).map(|(rule, _)| rule).collect::<Vec<_>>().join(" ")
}

/// The state after the first step by `rule`.
fn after(machine: &str, text: &str, rule: &str) -> String {
    let trace = trace(machine, text);
    trace.iter().find(|(name, _)| name == rule).unwrap_or_else(|| panic!("no {rule} in {trace:#?}")).1.clone()
}

#[test]
fn shans_reductions() {
    let reductions = [
        ("(- (reset 1))", "reset (2)", "(- 1)"),
        ("(- (reset (+ (shift f (f 1)))))", "shift (3)", "(- (reset ((lambda (x) (reset (+ x))) 1)))"),
        ("(- (prompt 1))", "prompt (7)", "(- 1)"),
        ("(- (prompt (+ (control f (f 1)))))", "control (8)", "(- (prompt ((lambda (x) (+ x)) 1)))"),
        ("(- (reset0 1))", "reset0 (9)", "(- 1)"),
        ("(- (reset0 (+ (shift0 f (f 1)))))", "shift0 (10)", "(- ((lambda (x) (reset0 (+ x))) 1))"),
        ("(- (prompt0 1))", "prompt0 (11)", "(- 1)"),
        ("(- (prompt0 (+ (control0 f (f 1)))))", "control0 (12)", "(- ((lambda (x) (+ x)) 1))"),
    ];
    for (term, rule, contractum) in reductions {
        assert_eq!(trace("reduction", term)[1], (rule.to_owned(), contractum.to_owned()));
    }
}

#[test]
fn a_substitution_never_seems_to_capture() {
    let text = "(define (f) 1) ((lambda (g) (lambda (f) (g f))) f)";
    assert_eq!(after("reduction", text, "β"), "(lambda (f′) (f f′))");
}

#[test]
fn the_redex_and_the_captured_context_are_marked() {
    let output = step("reduction", &[], "(- (reset/n 2 (+ (reset (* (shift/n 2 f 1))))))").output;
    assert!(output.lines().next().unwrap().ends_with("(- (reset/n 2 ⟦(+ (reset (* «(shift/n 2 f 1)»)))⟧))"));
}

#[test]
fn figures_2_and_3_of_biernacka() {
    let text = "(- (reset (+ (shift k (k 1)))))";
    let expected = |k| format!("app reset app ξλ app {k} arg const βctx δ empty val empty val δ empty val′");
    assert_eq!(rules("substitution", text), expected("const"));
    assert_eq!(rules("environment", text), expected("var"));
    assert_eq!(after("substitution", text, "ξλ"), "⟨(⌜(+ [])⌝ 1), •, • · (- [])⟩eval");
    assert_eq!(after("environment", text, "ξλ"), "⟨(k 1), {k ↦ ⌜(+ [])⌝}, •, • · (- [])⟩eval");
    assert_eq!(after("substitution", text, "βctx"), "⟨(+ []), 1, • · (- []) · •⟩cont₁");
}

#[test]
fn figure_4_of_biernacka() {
    let text = "(- (reset/n 2 (+ (reset (* (shift/n 2 k (k 1)))))))";
    let expected = "app reset₂ app reset app ξ₂λ app const arg const βctx₂ δ empty val δ \
                    empty empty val₂ empty empty val₂ δ empty empty val′₂";
    assert_eq!(rules("substitution", text), expected);
    assert_eq!(
        after("substitution", text, "βctx₂"),
        "⟨(* []), 1, • · (+ []), • · (• · (- [])) · (• · •)⟩cont₁"
    );
}

#[test]
fn shans_appendix() {
    let text = "(- (prompt (+ (control k (* (k 1))))))";
    let expected = "app prompt app control app app var arg const fun/ctxt compose δ send compose δ send delim δ send done";
    assert_eq!(rules("trail", text), expected);
    let resumed = "(cont (compose (+ []) #f) 1 (compose (* []) #f) (delim (- []) #f done))";
    assert_eq!(after("trail", text, "fun/ctxt"), resumed);
}

#[test]
fn danvys_stack_grows_at_a_call_and_not_at_a_tail_call() {
    let text = "(define (f x) (g x)) (define (g x) x) (- (f 1))";
    assert_eq!(rules("cps", text), "call call return answer");
    assert_eq!(rules("stack", text), "call tail-call return answer");
    assert_eq!(after("stack", text, "call"), "•, (λ (v₁) (- v₁)) ⊢ ((g 1) ⋆)");
    assert_eq!(after("stack", text, "tail-call"), "•, (λ (v₁) (- v₁)) ⊢ (⋆ 1)");
}

#[test]
fn a_first_class_continuation_is_copied_where_it_is_declared_and_swapped_in_where_it_is_used() {
    let text = "(define (f) (call/cc (lambda (k) (* (k 1))))) (- (f))";
    assert_eq!(rules("copying", text), "call+copy let call return+swap answer");
    assert_eq!(rules("segmented", text), "call+flush let call return+swap answer");
}

#[test]
fn a_segmented_stack_overflows_and_underflows() {
    let rules = rules("segmented", "(define (f n) (if (= n 0) 0 (- (f (- n 1))))) (f 9)");
    // Nine frames, in segments of four.
    assert_eq!((rules.matches("+overflow").count(), rules.matches("+underflow").count()), (2, 2));
}

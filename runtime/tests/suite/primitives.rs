//! The examples under `cases/`, and what the table promises.

use unshift_runtime::heap::Value;
use unshift_runtime::primitives::{Output, Primitive, Type};

use crate::calls::{call, evaluate, items, run, runtime};

/// Each case is `expression => written value` or `expression fails message`, and may go on
/// in indented lines.
fn check(cases: &str) {
    let cases = cases.replace("\r\n", "\n").replace("\n  ", " ");
    let mut wrong = Vec::new();
    for case in cases.lines().filter(|line| line.starts_with('(')) {
        let (expression, expected) = match (case.split_once(" => "), case.split_once(" fails ")) {
            (Some((expression, value)), _) => (expression, Ok(value.to_string())),
            (_, Some((expression, message))) => (expression, Err(message.to_string())),
            _ => panic!("no result is given for {case}"),
        };
        let found = run(expression);
        if found != expected {
            wrong.push(format!("{case}\n    but it gave {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn numbers() {
    check(include_str!("cases/numbers.txt"));
}

#[test]
fn data() {
    check(include_str!("cases/data.txt"));
}

#[test]
fn text() {
    check(include_str!("cases/text.txt"));
}

/// A value of each kind, and those at the edges.
const SAMPLES: &str = r#"(list 0 1 -1 3 (expt 2 70) 1/2 -0.0 2.0 +inf.0 +nan.0 1+2i 1.5-2.0i #\λ "" "abc" 'a '() #f
  '(1 2) '((a . 1) . 2) '#0=(#\a . #0#) (vector) (vector 1 2) (bytevector 1 255) (values)
  (open-input-string "x") (open-output-bytevector) (%make-error 'error "m" '()))"#;

fn has_output(value: Value, output: Output) -> bool {
    match output {
        Output::Any | Output::Values => true,
        Output::Unspecified => value == Value::UNSPECIFIED,
        Output::Boolean => value.as_boolean().is_some(),
        Output::Fixnum => value.as_fixnum().is_some(),
        Output::Flonum => value.as_float().is_some(),
        Output::Number => value.as_numeric().is_some(),
        Output::Character => value.as_character().is_some(),
        Output::String => value.as_string().is_some(),
        Output::Symbol => value.as_symbol().is_some(),
        Output::Pair => value.as_pair().is_some(),
        Output::Vector => value.as_vector().is_some(),
        Output::Bytevector => value.as_bytevector().is_some(),
        Output::Never => false,
    }
}

#[test]
fn any_arguments_give_what_the_table_says_or_a_failure() {
    let touches_the_world =
        |primitive: Primitive| primitive.name().contains("-file") || primitive == Primitive::WriteSimple;
    for primitive in Primitive::ALL.iter().copied().filter(|&primitive| !touches_the_world(primitive)) {
        runtime().enter(|m| {
            let samples = m.read_data(SAMPLES).and_then(|forms| evaluate(m, forms[0], &mut Vec::new()));
            let samples = items(samples.ok().unwrap());
            let least = primitive.current_port().map_or(0, |(position, _)| position + 1);
            for count in (least..=3).filter(|&count| primitive.parameters().accepts(count)) {
                // Every pair, and a spread of the triples.
                for choice in (0..samples.len().pow(count as u32)).step_by(if count == 3 { 11 } else { 1 }) {
                    let pick = |place| samples[choice / samples.len().pow(place as u32) % samples.len()];
                    let arguments: Vec<_> = (0..count).map(pick).collect();
                    let kept = match call(m, primitive.name(), &arguments) {
                        Ok(value) => has_output(value, primitive.output()),
                        Err(_) => {
                            primitive.can_fail() || primitive.parameters().required.contains(&Type::Trusted)
                        }
                    };
                    assert!(kept, "{}", m.report(primitive.name(), &arguments));
                }
            }
        });
    }
}

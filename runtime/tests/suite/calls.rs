//! Evaluates nests of primitive calls, with `quote` and `let*`, so that a test needs no compiler.

use unshift_runtime::data::Walk;
use unshift_runtime::heap::{Machine, Runtime, Value};
use unshift_runtime::machine::{Fault, Outcome, Settings};
use unshift_runtime::primitives::Primitive;

pub fn runtime() -> Runtime {
    Runtime::new(Settings { heap_limit: 512 << 20, stress: false }).unwrap()
}

pub fn call<'h>(m: &mut Machine<'h>, name: &str, arguments: &[Value<'h>]) -> Outcome<'h> {
    let primitive = Primitive::named(name).unwrap_or_else(|| panic!("no primitive is named {name}"));
    assert!(primitive.parameters().accepts(arguments.len()), "{name} takes another number of arguments");
    (primitive.implementation().run)(m, arguments)
}

pub fn items(list: Value<'_>) -> Vec<Value<'_>> {
    Walk::new(list).items().collect()
}

pub fn evaluate<'h>(m: &mut Machine<'h>, form: Value<'h>, bound: &mut Vec<[Value<'h>; 2]>) -> Outcome<'h> {
    let [head, ref operands @ ..] = items(form)[..] else {
        return Ok(bound.iter().rfind(|binding| binding[0] == form).map_or(form, |binding| binding[1]));
    };
    match m.written(head).as_str() {
        "quote" => Ok(operands[0]),
        "let*" => {
            for binding in items(operands[0]).into_iter().map(items) {
                let value = evaluate(m, binding[1], bound)?;
                bound.push([binding[0], value]);
            }
            operands[1..].iter().try_fold(form, |_, &body| evaluate(m, body, bound))
        }
        name => {
            let arguments: Result<Vec<_>, _> = operands.iter().map(|&it| evaluate(m, it, bound)).collect();
            call(m, name, &arguments?)
        }
    }
}

/// The value as `write` prints it, or the message of the failure.
pub fn shown<'h>(m: &Machine<'h>, outcome: Outcome<'h>) -> Result<String, String> {
    outcome.map(|value| m.written(value)).map_err(|failure| match *failure.0 {
        Fault::Error { message, irritants, .. } => m.report(&message, &irritants),
        Fault::Stop(stop) => format!("{stop:?}"),
    })
}

pub fn run_in(runtime: &mut Runtime, text: &str) -> Result<String, String> {
    runtime.enter(|m| {
        let outcome = m.read_data(text).and_then(|forms| evaluate(m, forms[0], &mut Vec::new()));
        shown(m, outcome)
    })
}

pub fn run(text: &str) -> Result<String, String> {
    run_in(&mut runtime(), text)
}

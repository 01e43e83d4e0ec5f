//! Data that is very long, very deep or heavily shared.

use unshift_runtime::data::equal;
use unshift_runtime::heap::{Kind, Machine, Value};

use crate::calls::{call, run, runtime, shown};

const DEPTH: usize = 200_000;

type Wrap = for<'h> fn(&mut Machine<'h>, Value<'h>) -> Value<'h>;

#[test]
fn deep_data_is_written_read_and_compared() {
    for (open, close) in [("(", ")"), ("#(", ")")] {
        let text = format!("{}1{}", open.repeat(DEPTH), close.repeat(DEPTH));
        runtime().enter(|m| {
            let data = m.read_data(&format!("{text} {text} {}", text.replace('1', "2"))).ok().unwrap();
            assert!(m.written(data[0]) == text);
            assert!(equal(data[0], data[1]));
            assert!(!equal(data[0], data[2]));
        });
    }
}

#[test]
fn shared_structure_is_compared_once() {
    runtime().enter(|m| {
        let wraps: [Wrap; 2] =
            [|m, inner| m.pair(inner, inner), |m, inner| m.object(Kind::Vector, &[inner; 50]).unwrap()];
        for wrap in wraps {
            let [one, same, other] =
                [1, 1, 2].map(|core| (0..300).fold(Value::fixnum(core), |inner, _| wrap(m, inner)));
            assert!(equal(one, same));
            assert!(!equal(one, other));
        }
    });
}

#[test]
fn a_message_shows_only_the_start_of_a_value() {
    for large in
        ["(make-vector 100000 'item)", "(make-string 100000 #\\λ)", "'#0=(1 . #0#)", "(expt 7 100000)"]
    {
        let message = run(&format!("(char-upcase {large})")).unwrap_err();
        assert!(message.starts_with("expected a character, got ") && message.len() < 250, "{message}");
    }
}

#[test]
fn an_absurd_allocation_is_refused() {
    for maker in ["make-list", "make-vector", "make-string", "make-bytevector"] {
        for size in ["1000000000000", "1152921504606846975", "(expt 10 30)"] {
            assert!(run(&format!("({maker} {size})")).unwrap_err().starts_with("OutOfMemory"));
        }
    }
}

#[test]
fn hashes_survive_a_collection() {
    let mut runtime = runtime();
    let hashes = |m: &mut Machine<'_>| {
        ["%eqv-hash", "%equal-hash"].map(|name| {
            let hash = call(m, name, &[m.roots.globals.get(0)]);
            shown(m, hash)
        })
    };
    runtime.enter(|m| {
        let data = m.read_data("(1.5e300 \"two\" #(3))").ok().unwrap();
        m.roots.globals.set(0, data[0]);
    });
    let before = runtime.enter(hashes);
    runtime.collect().unwrap();
    assert_eq!(runtime.enter(hashes), before);
}

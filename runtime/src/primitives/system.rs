//! Files, the process, time and chance.

use std::env;
use std::ffi::OsStr;
use std::fs;
use std::io;
use std::path::Path;

use super::super::heap::{Machine, Value};
use super::super::machine::{ErrorKind, Failure, Outcome, Stop, RUST};
use super::super::number::{Integer, Number};
use super::arguments::{expected, owned, Checked, Natural, Text};
use super::ports::file_error;

/// What `features` lists and `cond-expand` knows.
pub const FEATURES: &[&str] =
    &["r7rs", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios", "unshift"];

fn denied<'h>(what: &str) -> Failure<'h> {
    Failure::new(format!("this program has no access to {}", what), Vec::new())
}

/// Does something to a file, if the program may.
pub fn on_file<'h, T>(
    m: &mut Machine<'h>,
    path: Text<'h>,
    act: impl FnOnce(&str) -> io::Result<T>,
) -> Checked<'h, T> {
    if !m.state.process.access.files {
        return Err(Failure::of_kind(
            ErrorKind::File,
            "this program has no access to files".into(),
            Vec::new(),
        ));
    }
    act(&owned(path)).map_err(|error| file_error(m, path, error))
}

fn check_environment<'h>(m: &Machine<'h>) -> Checked<'h, ()> {
    m.state.process.access.environment.then_some(()).ok_or_else(|| denied("the environment"))
}

pub fn file_exists<'h>(m: &mut Machine<'h>, path: Text<'h>) -> Checked<'h, bool> {
    on_file(m, path, |path| Ok(Path::new(path).exists()))
}

pub fn delete_file<'h>(m: &mut Machine<'h>, path: Text<'h>) -> Checked<'h, ()> {
    on_file(m, path, |path| fs::remove_file(path))
}

fn string<'h>(m: &mut Machine<'h>, text: impl AsRef<OsStr>) -> Outcome<'h> {
    Ok(m.string(&text.as_ref().to_string_lossy())?)
}

pub fn command_line<'h>(m: &mut Machine<'h>) -> Outcome<'h> {
    let given = match m.state.process.command_line {
        Some(ref given) => given.clone(),
        None => check_environment(m).map(|()| env::args_os().collect())?,
    };
    let words = given.iter().map(|word| string(m, word)).collect::<Result<Vec<_>, _>>()?;
    Ok(m.list(words.into_iter()))
}

pub fn variable<'h>(m: &mut Machine<'h>, name: Text<'h>) -> Outcome<'h> {
    check_environment(m)?;
    env::var_os(owned(name)).map_or(Ok(Value::FALSE), |value| string(m, value))
}

pub fn variables<'h>(m: &mut Machine<'h>) -> Outcome<'h> {
    check_environment(m)?;
    let mut entries = Vec::new();
    for (name, value) in env::vars_os() {
        let (name, value) = (string(m, name)?, string(m, value)?);
        entries.push(m.pair(name, value));
    }
    Ok(m.list(entries.into_iter()))
}

pub fn exit(status: Option<Value<'_>>) -> Failure<'_> {
    let status = status.unwrap_or(Value::TRUE);
    // Systems keep the low byte, and a failure must not turn into a success.
    let code = |fixnum: i64| if fixnum != 0 && fixnum as u8 == 0 { 1 } else { (fixnum as u8).into() };
    Stop::Exit(status.as_fixnum().map_or((!status.is_true()).into(), code)).into()
}

pub fn seconds<'h>(m: &mut Machine<'h>) -> Checked<'h, f64> {
    Ok(m.state.process.now().ok_or_else(|| denied("the clock"))?.as_secs_f64())
}

pub fn jiffies<'h>(m: &mut Machine<'h>) -> Outcome<'h> {
    Ok(Value::fixnum(m.state.process.elapsed().ok_or_else(|| denied("the clock"))?.as_micros() as i64))
}

pub fn jiffies_per_second() -> usize {
    1_000_000
}

pub fn features<'h>(m: &mut Machine<'h>) -> Value<'h> {
    let names: Vec<_> = FEATURES.iter().map(|name| Value::symbol(m.state.symbols.intern(name))).collect();
    m.list(names.into_iter())
}

pub fn random<'h>(m: &mut Machine<'h>, bound: Option<Natural<'h>>) -> Checked<'h, Number> {
    let process = &mut m.state.process;
    let Some(bound) = bound.map(|bound| bound.number.value()) else {
        return Ok(Number::Float(((process.random() >> 12) as f64 + 0.5) / (1u64 << 52) as f64));
    };
    match (bound.as_fixnum(), bound.to_integer()) {
        (Some(fixnum @ 1..), _) => Ok((process.random().carrying_mul(fixnum as u64, 0).1 as i64).into()),
        (None, Some(bound)) => {
            // A limb more than the bound has makes the bias too small to see.
            let limbs = (0..=bound.limbs().len()).map(|_| process.random()).collect();
            Ok(Number::Integer(Integer::from_limbs(false, limbs).floor_divide(&bound).1))
        }
        _ => Err(expected("a positive exact integer", bound).within("random")),
    }
}

pub fn rust<'h>() -> Value<'h> {
    RUST.value()
}

/// The interpreter puts its own in the place of this.
pub fn compile<'h>(datum: Value<'h>, _environment: Value<'h>) -> Failure<'h> {
    Failure::new("eval: a compiled program cannot evaluate".into(), vec![datum])
}

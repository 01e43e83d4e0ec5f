//! Rust that was written against release 0.1 keeps compiling and working. Only add to this file.

use std::fmt::{Debug, Display};
use std::io;

use unshift_embedding_tests::basics;
use unshift_runtime::{
    callback, Arguments, Callable, Callback, Datum, Error, ErrorKind, FromScheme, Handle, Instance,
    IntoScheme, Local, Options, Procedure, Scope,
};

#[derive(Debug, PartialEq)]
struct Point(f64, f64);

impl IntoScheme for Point {
    fn into_scheme<'h>(self, scope: &mut Scope<'_, 'h>) -> Result<Local<'h>, Error> {
        (self.0, self.1).into_scheme(scope)
    }
}

impl FromScheme for Point {
    fn from_scheme<'h>(value: Local<'h>, scope: &mut Scope<'_, 'h>) -> Result<Self, Error> {
        FromScheme::from_scheme(value, scope).map(|(x, y)| Point(x, y))
    }
}

fn call<R: FromScheme>(
    procedure: &Procedure,
    instance: &mut Instance,
    arguments: impl Arguments,
) -> Result<R, Error> {
    procedure.call::<R>(instance, arguments)
}

fn wrapped<Parameters>(closure: impl Callable<Parameters> + Send + 'static) -> Callback {
    callback(closure)
}

#[test]
fn the_types_keep_their_traits() {
    fn is_sent<T: Debug + Send>() {}
    fn is_shared<T: Clone + Debug + Eq + Send + Sync>() {}
    fn is_error<T: std::error::Error + 'static>() {}
    fn is_data<T: Clone + Debug + Display + PartialEq + Send + Sync + FromScheme + IntoScheme>() {}
    is_sent::<(Instance, basics::Instance, Options, Callback)>();
    is_shared::<(Error, ErrorKind, Handle, Procedure)>();
    is_error::<Error>();
    is_data::<Datum>();
}

#[test]
fn values_and_procedures_cross() -> Result<(), Error> {
    let mut m = basics::Instance::new()?;
    assert_eq!(
        (m.add::<i64>(1, 2)?, m.limit::<u8>()?, m.same::<Point>(Point(1., 2.))?),
        (3, 10, Point(1., 2.))
    );
    assert_eq!(m.gather::<(Vec<char>, bool)>(true, ('a', 'b'))?, (vec!['a', 'b'], true));
    let numbers: Vec<Option<i64>> = m.map_with(wrapped(|text: String| text.parse::<i64>()), ["1", "2"])?;
    assert_eq!(numbers, [Some(1), Some(2)]);

    let (_, first): (String, Procedure) = m.dialogue()?;
    let (_, second): (String, Procedure) = call(&first, &mut m, (1,))?;
    assert_eq!(second.call::<(String, bool)>(&mut m, [2])?, ("3".to_owned(), false));
    let mut count = 0;
    let next: Procedure = m.same(callback(move || {
        count += 1;
        count
    }))?;
    assert_eq!(next.iterate::<i64>(&mut m).take(2).collect::<Result<Vec<_>, _>>()?, [1, 2]);

    let atoms = vec![Datum::Boolean(true), Datum::Integer(1), Datum::Float(0.5), Datum::Number("1/3".into())];
    let texts = vec![Datum::Character('a'), Datum::String("b".into()), Datum::Symbol("c".into())];
    let others =
        vec![Datum::Bytevector(vec![1]), Datum::Unspecified, Datum::EndOfFile, Datum::Procedure(next)];
    let datum =
        Datum::Dotted(vec![Datum::List(atoms), Datum::Vector(texts)], Box::new(Datum::Vector(others)));
    let handle: Handle = m.same(&datum)?;
    assert_eq!(m.same::<Datum>(handle)?.to_string(), datum.to_string());
    assert!(matches!((m.both()?, m.make_point(1, 2)?), (Datum::Values(_), Datum::Other(_))));
    Ok(())
}

#[test]
fn options_and_errors() -> Result<(), Error> {
    let options =
        Options::new().heap_limit(8 << 20).step_limit(100_000).input(&b"line\n"[..]).error_output(io::sink());
    let mut m = basics::Instance::with_options(options.capture_output())?;
    let line: String = m.echo()?;
    m.say::<()>(line)?;
    assert_eq!(m.take_output(), "line");

    let error = m.head::<()>(5).unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Raised, "car: expected a pair, got 5"));
    assert_eq!(error.to_string(), format!("{}: {}", error.place().unwrap(), error.message()));
    assert_eq!(m.spin::<()>().unwrap_err().kind(), ErrorKind::StepLimit);
    m.set_step_limit(None);
    let foreign: Handle = basics::Instance::with_options(Options::default().output(io::sink()))?.same("x")?;
    let errors = [
        m.quit::<()>(3),
        m.hoard(),
        m.same::<i64>("x").map(drop),
        m.same(foreign),
        Err(Error::conversion("x")),
    ];
    use ErrorKind::{ClosedPipe, Conversion, Exit, OutOfMemory, WrongInstance};
    let kinds = errors.map(|result| result.unwrap_err().kind());
    assert_eq!(kinds, [Exit(3), OutOfMemory, Conversion, WrongInstance, Conversion]);
    assert!(!kinds.contains(&ClosedPipe));
    Ok(())
}

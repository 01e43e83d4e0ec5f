use unshift_embedding_tests::{basics, odd_names};
use unshift_runtime::{Datum, Error, ErrorKind};

#[test]
fn rust_values_arrive_as_the_scheme_ones() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let all = (u128::MAX, -1i8, 0.5f32, true, 'λ', "a\"", vec![Some(1), None], (), &[1, 2][..]);
    let written: String = basics.written(all)?;
    assert_eq!(written, r#"(340282366920938463463374607431768211455 -1 0.5 #t #\λ "a\"" (1 #f) () (1 2))"#);
    Ok(())
}

#[test]
fn scheme_values_come_back_as_the_type_asked_for() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    assert_eq!(basics.same::<i128>(i128::MIN)?, i128::MIN);
    assert_eq!(basics.add::<u64>(i64::MAX, 1)?, 1 << 63);
    assert_eq!(basics.parsed::<f64>("1/4")?, 0.25);
    assert_eq!(
        basics.parsed::<Vec<(String, i32)>>("((a . 1) (\"b\" 2))")?,
        [("a".into(), 1), ("b".into(), 2)]
    );
    assert_eq!(
        basics.parsed::<([u8; 2], Vec<u8>, Option<char>)>("(#(1 2) #u8(3) #f)")?,
        ([1, 2], vec![3], None)
    );
    assert_eq!(basics.both::<(i32, String)>()?, (1, "two".into()));
    Ok(())
}

#[test]
fn a_value_that_does_not_fit_is_an_error() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let error = basics.same::<u8>(256).unwrap_err();
    assert_eq!(
        (error.kind(), error.message()),
        (ErrorKind::Conversion, "expected an exact integer from 0 to 255, got 256")
    );
    assert!(basics.same::<u64>(-1).is_err() && basics.same::<i64>(1.0).is_err());
    assert!(basics.same::<(i32, i32, i32)>((1, 2)).is_err());
    for circular in ["#0=(1 . #0#)", "#0=(#0#)", "#0=(1 . #(#0#))"] {
        assert_eq!(basics.parsed::<Datum>(circular).unwrap_err().kind(), ErrorKind::Conversion);
    }
    assert!(basics.nest::<Datum>(200).is_ok());
    assert_eq!(basics.nest::<Datum>(100_000).unwrap_err().kind(), ErrorKind::Conversion);
    Ok(())
}

#[test]
fn a_datum_makes_the_round_trip() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    let text = r#"(1 2.5 1/3 |a b| "c" #\d #(#t ()) #u8(1) (e . f))"#;
    let datum: Datum = basics.parsed(text)?;
    assert_eq!(datum.to_string(), text);
    assert_eq!(basics.written::<String>(&datum)?, text);
    Ok(())
}

#[test]
fn a_method_has_the_shape_of_its_definition() -> Result<(), Error> {
    let mut basics = basics::Instance::new()?;
    assert_eq!(basics.gather::<Datum>(1, (2, "x"))?.to_string(), "((2 \"x\") . 1)");
    assert_eq!((basics.alias(1, 2)?, basics.limit()?), (3, 10));
    assert_eq!([basics.next::<u8>()?, basics.next()?], [1, 2]);
    Ok(())
}

#[test]
fn awkward_names_become_methods() -> Result<(), Error> {
    let mut odd = odd_names::Instance::new()?;
    let names: [String; 5] = [odd.new_()?, odd.into_()?, odd.take_output()?, odd.count()?, odd.count_2()?];
    assert_eq!(names, ["new", "into", "own", "plain", "bang"]);
    assert_eq!((odd.type_(1, 2)?, odd.list_to_tree(3, 4)?, odd.is_empty(())?), ([1, 2], [3, 4], true));
    assert_eq!(odd.panic::<String>()?, "\"#); panic!(\"");
    Ok(())
}

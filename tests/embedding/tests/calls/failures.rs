use std::io::{self, Read};

use unshift_embedding_tests::{basics, pending, starting};
use unshift_runtime::{Datum, Error, ErrorKind, Options};

#[test]
fn every_way_of_stopping_leaves_the_instance_usable() -> Result<(), Error> {
    let mut basics = basics::Instance::with_options(Options::new().heap_limit(8 << 20))?;
    assert_eq!(basics.next::<u8>()?, 1);

    let error = basics.head::<()>(5).unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Raised, "car: expected a pair, got 5"));
    assert!(error.place().unwrap().ends_with("basics.scm:13:18"), "{error}");
    assert_eq!(basics.quit::<()>(3).unwrap_err().kind(), ErrorKind::Exit(3));
    for _ in 0..3 {
        let error = basics.hoard::<()>().unwrap_err();
        assert!(error.kind() == ErrorKind::OutOfMemory && error.place().is_some(), "{error}");
    }
    assert_eq!(basics.same::<()>(vec![0; 1 << 20]).unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(basics.doubled::<Datum>(100).unwrap_err().kind(), ErrorKind::OutOfMemory);

    basics.set_step_limit(Some(10_000));
    assert_eq!(basics.spin::<()>().unwrap_err().kind(), ErrorKind::StepLimit);
    for _ in 0..1000 {
        basics.churn::<()>(100)?;
    }
    assert_eq!(basics.next::<u8>()?, 2);
    Ok(())
}

#[cfg(target_os = "linux")]
#[test]
fn an_instance_reserves_little() -> Result<(), Error> {
    let reserved = || -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        status.split_once("VmSize:").unwrap().1.split_whitespace().next().unwrap().parse::<usize>().unwrap()
            << 10
    };
    let before = reserved();
    let start = |_| basics::Instance::with_options(Options::new().heap_limit(1 << 20));
    let instances = (0..1000).map(start).collect::<Result<Vec<_>, _>>()?;
    // The other tests reserve some meanwhile.
    assert!(reserved().saturating_sub(before) / instances.len() < 8 << 20);
    Ok(())
}

#[test]
fn options_hold_from_the_first_form() -> Result<(), Error> {
    let start = |input: &'static str| {
        starting::Instance::with_options(Options::new().input(input.as_bytes()).capture_output())
    };
    let mut started = start("4")?;
    assert_eq!(
        (started.share()?, started.take_output(), started.take_output()),
        (3, "started".into(), "".into())
    );
    let error = start("0").unwrap_err();
    assert!(error.to_string().ends_with("starting.scm:5:15: /: division by zero: 12 0"), "{error}");
    Ok(())
}

#[test]
fn output_reaches_its_writer_by_the_end_of_a_call() -> Result<(), Box<dyn std::error::Error>> {
    let (mut reader, writer) = io::pipe()?;
    let mut basics = basics::Instance::with_options(Options::new().output(writer).input(&b"line\n"[..]))?;
    let line: String = basics.echo()?;
    basics.say::<()>(line)?;
    let mut heard = [0; 4];
    reader.read_exact(&mut heard)?;
    assert_eq!(&heard, b"line");
    drop(reader);
    assert_eq!(basics.say::<()>(1).unwrap_err().kind(), ErrorKind::ClosedPipe);
    Ok(())
}

#[test]
fn an_error_has_its_backtrace() -> Result<(), Error> {
    let mut m = pending::Instance::new()?;
    let lines = |error: Error| {
        error.backtrace().iter().map(|line| line.replace("scheme/pending.scm:", "")).collect::<Vec<_>>()
    };
    let outer = ["4:37: call of middle, in outer", "4:25: delimiter reset, in outer"];
    assert_eq!(lines(m.outer::<()>(5).unwrap_err()), ["3:25: call of inner, in middle", outer[0], outer[1]]);
    let refusing = unshift_runtime::callback(|| Err::<(), _>("refused"));
    assert_eq!(lines(m.calling::<()>(refusing).unwrap_err()), ["6:24: call of tried, in calling"]);
    assert_eq!(lines(m.outer::<bool>((1,)).unwrap_err()), [""; 0]);
    Ok(())
}

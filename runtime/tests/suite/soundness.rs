//! No safe caller can break the heap. What would is refused by `rustc`, or else checked as it runs.

use std::collections::BTreeSet;
use std::process::Command;
use std::{env, fs, iter};

use unshift_runtime::heap::{Kind, OutOfMemory, Runtime, Value};
use unshift_runtime::machine::Settings;

fn unlimited() -> Runtime {
    Runtime::new(Settings { heap_limit: usize::MAX, ..Settings::default() }).unwrap()
}

/// The compiler must complain of the marked lines, for the reasons that they give, and of no others.
#[test]
fn what_would_be_unsound_does_not_compile() {
    let (programs, folder) = (include_str!("cases/unsound.rs"), tempfile::tempdir().unwrap());
    let text = format!("{programs}\npub mod runtime {{\n{}}}\n", unshift_runtime::TEXT);
    fs::write(folder.path().join("unsound.rs"), text).unwrap();
    let output = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args([
            "--edition=2021",
            "--crate-type=lib",
            "--emit=metadata",
            "--error-format=short",
            "-Awarnings",
            "unsound.rs",
        ])
        .current_dir(folder.path())
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    let line_of = |error: &str| error.strip_prefix("unsound.rs:")?.split(':').next()?.parse::<usize>().ok();
    let mut marked = BTreeSet::new();
    for (number, line) in (1..).zip(programs.lines()) {
        let Some((_, reason)) = line.split_once("// refused: ") else { continue };
        marked.insert(number);
        assert!(
            said.lines().any(|error| line_of(error) == Some(number) && error.contains(reason)),
            "{line}\n{said}"
        );
    }
    assert_eq!(said.lines().filter_map(line_of).collect::<BTreeSet<_>>(), marked, "{said}");
}

#[test]
fn no_size_wraps_around() {
    let mut runtime = unlimited();
    let near = |size: usize| size - 24..=size;
    for count in
        [usize::MAX, usize::MAX / 2, usize::MAX / 4 + 2, usize::MAX / 8 + 2].into_iter().flat_map(near)
    {
        runtime.enter(|m| {
            let refused = Err(OutOfMemory::Refused);
            assert_eq!(m.bytevector_from(count, iter::repeat(7)), refused);
            assert_eq!(m.string_from(count, iter::repeat('x')), refused);
            assert_eq!(m.limbs(count, iter::repeat(7)), refused);
            assert_eq!(m.object_from(Kind::Vector, count, iter::repeat(Value::TRUE)), refused);
            assert_eq!(m.headed_object(Kind::Record, Value::TRUE, (0..count).map(|_| Value::TRUE)), refused);
            assert_eq!(m.ensure_buffer(count), Err(OutOfMemory::Refused));
            m.charge(count);
        });
        runtime.collect().unwrap();
    }
}

#[test]
#[should_panic = "not emitted by unshift"]
fn a_cell_is_not_taken_for_one_whose_size_wraps_to_its_own() {
    unlimited().enter(|m| {
        let cell = m.object(Kind::Cell, &[Value::TRUE]).unwrap();
        cell.cell::<{ usize::MAX / 8 + 2 }>().len()
    });
}

#[test]
fn a_panic_while_an_object_is_filled_leaves_the_heap_whole() {
    let mut runtime = unlimited();
    for count in [10, 100_000] {
        let fill = std::panic::AssertUnwindSafe(|| {
            runtime
                .enter(|m| m.object_from(Kind::Vector, count, iter::from_fn(|| panic!("on purpose"))).is_ok())
        });
        assert!(std::panic::catch_unwind(fill).is_err());
        runtime.enter(|m| {
            m.roots.parked[0] = m.string("kept").unwrap();
            m.charge(usize::MAX);
        });
        runtime.collect().unwrap();
        assert_eq!(runtime.enter(|m| m.written(m.roots.parked[0])), "\"kept\"");
    }
}

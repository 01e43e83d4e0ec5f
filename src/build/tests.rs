use std::fs::{self, File};
use std::time::SystemTime;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tempfile::TempDir;

use super::*;

struct Project(TempDir);

impl Project {
    fn with(files: &[(&str, &str)]) -> Project {
        let project = Project(TempDir::new().unwrap());
        for (name, text) in files {
            fs::create_dir_all(project.path(name).parent().unwrap()).unwrap();
            fs::write(project.path(name), text).unwrap();
        }
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn builder(&self) -> Builder {
        Builder::new(self.path("in")).output_dir(self.path("out"))
    }

    /// What Cargo is told, with paths from the project.
    fn process(&self, builder: Builder) -> Result<String, Error> {
        let mut directives = Directives::default();
        builder.process_with(&mut directives)?;
        Ok(directives.to_string().replace(self.path("").to_str().unwrap(), "").replace('\\', "/"))
    }
}

#[test]
fn the_folder_is_mirrored_and_every_source_is_watched() {
    let project = Project::with(&[
        ("in/n-queens.scm", "(import (scheme base) (far)) (define n 8) (include \"part.scm\")"),
        ("in/part.scm", "(define (solve) (+ n offset))"),
        (
            "in/games/chess.sld",
            "(define-library (games chess) (import (scheme base)) (export x) (begin (define x 1)))",
        ),
        ("in/.#lock.scm", "("),
        ("in/notes.txt", "("),
        (
            "lib/far.sld",
            "(define-library (far) (import (scheme base)) (export offset) (begin (define offset 1)))",
        ),
    ]);
    let told = project.process(project.builder().library_path(project.path("lib"))).unwrap();
    for watched in ["in", "lib", "in/part.scm", "lib/far.sld"] {
        assert!(told.contains(&format!("cargo:rerun-if-changed={watched}\n")), "{told}");
    }
    assert!(project.path("out/n_queens.rs").is_file() && project.path("out/games/chess.rs").is_file());
    assert!(!project.path("out/part.rs").exists());
}

#[test]
fn a_library_and_the_body_that_it_includes_are_one_module() {
    let project = Project::with(&[
        (
            "in/stack.sld",
            "(define-library (stack) (import (scheme base)) (export push) (include \"stack.scm\"))",
        ),
        ("in/stack.scm", "(define (push item stack) (cons item stack)) (define (hidden) 1)"),
    ]);
    project.process(project.builder()).unwrap();
    let module = fs::read_to_string(project.path("out/stack.rs")).unwrap();
    assert!(module.contains("pub fn push<") && !module.contains("pub fn hidden<"));
}

#[test]
fn the_other_targets_give_whole_programs() {
    let project = Project::with(&[("in/deep/twice.scm", "(reset (+ 1 (shift k (k (k 1)))))")]);
    for target in [Target::Scheme, Target::Lambda] {
        project.process(project.builder().target(target)).unwrap();
        let source = Source::open(project.path("in/deep/twice.scm")).unwrap();
        let expected = crate::compile(&source, &Options { target, ..Options::default() }).unwrap().text;
        assert_eq!(fs::read_to_string(project.path("out/deep/twice.scm")).unwrap(), expected);
    }
}

#[test]
fn only_what_has_changed_is_touched() {
    let project = Project::with(&[
        ("in/a.scm", "1"),
        ("in/b.scm", "(define b 1)"),
        ("in/c.scm", "1"),
        ("out/own.rs", ""),
    ]);
    project.process(project.builder()).unwrap();
    for name in ["out/a.rs", "out/b.rs"] {
        File::options()
            .write(true)
            .open(project.path(name))
            .unwrap()
            .set_modified(SystemTime::UNIX_EPOCH)
            .unwrap();
    }
    fs::write(project.path("in/b.scm"), "(define b 2)").unwrap();
    fs::remove_file(project.path("in/c.scm")).unwrap();
    project.process(project.builder()).unwrap();
    let is_old =
        |name| fs::metadata(project.path(name)).unwrap().modified().unwrap() == SystemTime::UNIX_EPOCH;
    assert!(is_old("out/a.rs") && !is_old("out/b.rs"));
    assert!(!project.path("out/c.rs").exists() && project.path("out/own.rs").exists());
}

#[test]
fn errors_fail_the_build_and_warnings_go_to_cargo() {
    let project = Project::with(&[("in/a.scm", "(define (f x) x)\n(define (g) (f))")]);
    let told = project.process(project.builder()).unwrap();
    assert!(
        told.lines().any(|line| line.starts_with("cargo:warning=") && line.contains("in/a.scm:2:13")),
        "{told}"
    );

    fs::write(project.path("in/b.scm"), "(dispaly 1)").unwrap();
    let error = format!("{:?}", project.process(project.builder()).unwrap_err());
    assert!(error.contains("b.scm:1:2") && error.contains("(dispaly 1)\n"), "{error}");
}

#[test]
fn outputs_that_would_clash_or_replace_an_input_are_refused() {
    let project = Project::with(&[("in/a-b.scm", "1"), ("in/a_b.scm", "2")]);
    assert!(project.process(project.builder()).unwrap_err().to_string().contains("would both become a_b.rs"));
    let in_place = project.builder().target(Target::Scheme).output_dir(project.path("in"));
    assert!(project.process(in_place).unwrap_err().to_string().contains("is an input"));
    assert_eq!(fs::read_to_string(project.path("in/a-b.scm")).unwrap(), "1");
}

#[test]
fn what_the_build_writes_to_is_neither_read_nor_watched() {
    let project = Project::with(&[
        ("a.scm", "1"),
        ("src/main.rs", ""),
        ("target/CACHEDIR.TAG", ""),
        ("target/b.scm", "("),
    ]);
    let told = project.process(Builder::new(project.path("")).output_dir(project.path("target/debug/out")));
    assert_eq!(told.unwrap(), "cargo:rerun-if-changed=a.scm\ncargo:rerun-if-changed=src\n");
}

#[cfg(unix)]
#[test]
fn a_library_path_is_watched_before_it_is_there() {
    let project = Project::with(&[("in/a.scm", "1")]);
    let mut directives = Directives::default();
    directives.scratch = Some(project.path("scratch"));
    project.builder().library_path(project.path("vendor/srfi")).process_with(&mut directives).unwrap();
    let told = directives.to_string();
    let watched: Vec<_> =
        told.lines().filter_map(|line| line.strip_prefix("cargo:rerun-if-changed=")).collect();
    let leads_there = |folder: &&str| Path::new(folder).join("link/1.sld").exists();
    assert!(watched.iter().all(|path| Path::new(path).exists()) && !watched.iter().any(leads_there));
    fs::create_dir_all(project.path("vendor/srfi")).unwrap();
    fs::write(project.path("vendor/srfi/1.sld"), "").unwrap();
    assert!(watched.iter().any(leads_there), "{told}");
}

#[cfg(unix)]
#[test]
fn a_link_back_up_is_not_followed() {
    let project = Project::with(&[("in/deep/a.scm", "1")]);
    std::os::unix::fs::symlink("..", project.path("in/deep/up")).unwrap();
    project.process(project.builder()).unwrap();
    assert!(project.path("out/deep/a.rs").exists() && !project.path("out/deep/up").exists());
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 32,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Cargo reads lines, and trims them.
    #[cfg(unix)]
    #[test]
    fn no_text_forges_a_directive(text in "a(\n|\r|\r\n| |\u{85}|\u{2028}|\u{1B}|cargo::?rustc-cfg=forged){1,6}") {
        let (name, symbol) = (format!("in/{text}/{text}.scm"), format!("|{text}|"));
        let project = Project::with(&[(&name, &format!("(define ({symbol} x) x) (define (g) ({symbol}))"))]);
        let told = project.process(project.builder()).unwrap();
        prop_assert!(told.contains("cargo:warning="));
        for line in told.lines() {
            let watched = line.strip_prefix("cargo:rerun-if-changed=").map(|path| project.path(path.trim()));
            prop_assert!(watched.is_some_and(|path| path.exists()) || line.starts_with("cargo:warning="), "{told}");
        }
    }
}

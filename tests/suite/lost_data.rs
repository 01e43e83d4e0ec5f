//! No command loses a file, leaves one behind, hides a failed write, or outgrows the heap limit.
#![cfg(target_os = "linux")]

use std::fs;
use std::os::unix::fs::symlink;

use crate::support::{Ended, Scratch, command};

/// `$0` is the command under test.
fn shell(scratch: &Scratch, script: &str) -> Ended {
    Ended::of(command("sh").current_dir(scratch.path("")).args(["-c", script, env!("CARGO_BIN_EXE_unshift")]))
}

#[test]
fn an_open_descriptor_keeps_what_it_holds() {
    let scratch = Scratch::new();
    symlink("/dev/stdout", scratch.path("link")).unwrap();
    for (output, number) in
        [("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev/fd/3", 3), ("/proc/self/fd/1", 1), ("link", 1)]
    {
        scratch.write("log", "before\n");
        let script = format!(
            "{{ \"$0\" compile -e '(display 7)' -o {output}; echo after >&{number}; }} {number}>>log"
        );
        assert_eq!(shell(&scratch, &script).transcript(), "");
        let log = scratch.read("log");
        assert!(log.starts_with("before\n;;") && log.ends_with("(display 7)\nafter\n"), "{output}: {log}");
    }
}

#[test]
fn a_link_is_followed_to_a_file_that_is_not_there_yet() {
    let scratch = Scratch::new();
    fs::create_dir(scratch.path("inner")).unwrap();
    for (link, target) in [("first", "inner/second"), ("inner/second", "made.scm"), ("loop", "loop")] {
        symlink(target, scratch.path(link)).unwrap();
    }
    assert_eq!(shell(&scratch, "\"$0\" compile -e '(display 7)' -o first").transcript(), "");
    assert!(scratch.read("inner/made.scm").ends_with("(display 7)\n") && scratch.path("first").is_symlink());
    assert_eq!(shell(&scratch, "\"$0\" compile -e 7 -o loop").status, Some(1));
    assert!(scratch.path("loop").is_symlink());
}

#[test]
fn help_that_cannot_be_written_is_a_failure() {
    for arguments in ["--help", "--version", "run -h", "help build", "completions bash"] {
        let ended = shell(&Scratch::new(), &format!("\"$0\" {arguments} >/dev/full"));
        assert!(ended.status == Some(1) && ended.errors.contains("no space left"), "{arguments}: {ended:?}");
    }
}

/// What stands in for `rustc` signals the build that started it, and then takes its time.
#[test]
fn a_build_that_is_told_to_end_leaves_nothing() {
    for (signal, status) in [("INT", 130), ("TERM", 143)] {
        let scratch = Scratch::new();
        scratch.write(
            "rustc.sh",
            format!("#!/bin/sh\n[ \"$1\" = -vV ] && exit\nkill -{signal} $PPID\nexec sleep 600\n"),
        );
        let script = "install rustc.sh rustc; mkdir work; cd work
            TMPDIR=$PWD RUSTC=../rustc UNSHIFT_CACHE_DIR=../cache \"$0\" build -e 1 -o made; echo $?; ls -A";
        assert_eq!(shell(&scratch, script).output, format!("{status}\n"));
    }
}

#[test]
fn read_keeps_to_the_heap_limit() {
    let read = |input: &str| {
        shell(&Scratch::new(), &format!("ulimit -v 400000; {input} | \"$0\" run --heap-limit 1M -e '(read)'"))
    };
    for endless in [
        "yes '('",
        "yes \"'\"",
        "yes '#;'",
        "yes | tr -d '\\n'",
        "(echo '\"'; yes)",
        "(echo '('; yes 1)",
        "(echo '('; seq -f 'a%.0f' inf)",
        "seq -f '#;a%.0f' inf",
    ] {
        let ended = read(endless);
        assert!(ended.status == Some(70) && ended.errors.contains("limit of 1 MiB"), "{endless}: {ended:?}");
    }
    let comments =
        "(echo '#|'; yes | head -n 200000; printf '|# ;'; yes | head -n 400000 | tr -d '\\n'; echo; echo 7)";
    assert_eq!(read(comments).transcript(), "7\n");
}

#[test]
fn an_absurd_heap_limit_is_a_wrong_call() {
    for size in ["0", "512", "99999999G", "99999999999999G", "99999999999999999999999", "lots"] {
        let ended = shell(&Scratch::new(), &format!("UNSHIFT_HEAP_LIMIT={size} \"$0\" run -e 1"));
        assert!(
            ended.status == Some(2) && ended.errors.contains(&format!("`{size}` is not a size")),
            "{ended:?}"
        );
    }
}

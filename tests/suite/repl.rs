//! The REPL, through a pipe and on a terminal.

use crate::support::{Ended, Scratch, unshift};

fn session(entries: &str) -> Ended {
    Ended::of(unshift().args(["repl", "--heap-limit", "16M"]).write_stdin(entries))
}

#[test]
fn definitions_and_continuations_last() {
    let entries = "\
(define (twice f)
  (lambda (x) (f (f x))))
(define k #f)
(+ 1 (reset (* 2 (shift c (set! k c) 5))))
((twice k) 10) (values 'a \"b\")
(define-syntax-rule (swap! a b) (let ((old a)) (set! a b) (set! b old)))
(+ 100 (call/cc (lambda (c) (swap! k c) 1)))
(k 7)
(define (early) (late))
(define (late) 1)
(define (late) 2)
(display \"open line\") (early)";
    assert_eq!(session(entries).transcript(), "6\n40\na\n\"b\"\n101\n107\nopen line\n2\n");
}

#[test]
fn an_error_loses_nothing() {
    let entries = "\
(define depth (make-parameter 0))
(parameterize ((depth 1))
  (car (depth)))
(if)
(dispaly 1)
)
(let deeper () (+ 1 (deeper)))
,unknown
(depth)
(list 1";
    let ended = session(entries);
    assert_eq!((ended.status, &*ended.output), (Some(0), "0\n"));
    let mut rest = &*ended.errors;
    for words in
        ["<repl>:3:3: error: car", "<repl>:4:1", "`display`?", "<repl>:6:1", "memory", ",help", "<repl>:10:1"]
    {
        rest = rest.split_once(words).unwrap_or_else(|| panic!("no {words} in {}", ended.errors)).1;
    }
}

#[test]
fn an_entry_can_read_what_follows_and_can_exit() {
    let ended = session("(reverse (read))\n(1 2)\n(exit 3)\n'unreached");
    assert_eq!((ended.status, &*ended.output), (Some(3), "(2 1)\n"));
    assert_eq!(session(",quit\n'unreached").transcript(), "");
}

#[test]
fn it_goes_on_from_a_file() {
    let scratch = Scratch::new();
    scratch.write("area.scm", "(define (area side) (* side side))\n(display \"loaded\\n\")");
    let ended =
        Ended::of(scratch.unshift().args(["repl", "area.scm"]).write_stdin("(area 3)\n,step (area 4)"));
    let output = ended.transcript();
    assert!(output.starts_with("loaded\n9\n") && output.ends_with("value: 16\n"), "{output}");
}

/// They show what `compile` and `step` do of the expression and the definitions that it needs.
#[test]
fn commands_see_the_definitions() {
    let needed = "(define base 10)\n(define (add x) (+ base x))";
    let expression = "(reset (add (shift k (k (k 1)))))";
    for (command, entry) in [(&["compile", "--open"][..], ",cps"), (&["step"], ",step")] {
        let entries = format!(
            "(define k 0)\n(define base 10)\n(define (add x) 0)\n(define other 1)\n(define (add x) (+ base x))\n{entry} {expression}"
        );
        let whole = Ended::of(unshift().args(command).args(["-e", &format!("{needed}\n{expression}")]));
        assert_eq!(session(&entries).transcript(), whole.transcript());
    }
}

#[cfg(target_os = "linux")]
mod on_a_terminal {
    use std::io::{Read, Write};
    use std::process::{Child, Command, Stdio};

    use crate::support::{Scratch, skip_without};

    /// `script`, of util-linux, gives the command a terminal. `timeout` turns a hang into a failure.
    struct Terminal(Child);

    impl Terminal {
        fn open(scratch: &Scratch) -> Terminal {
            let mut command = Command::new("timeout");
            command.args([
                "300",
                "script",
                "--quiet",
                "--return",
                "--command",
                "exec \"$UNSHIFT\" repl",
                "/dev/null",
            ]);
            command
                .env("UNSHIFT", env!("CARGO_BIN_EXE_unshift"))
                .env("UNSHIFT_HISTORY", scratch.path("history"));
            command.envs([("TERM", "xterm"), ("NO_COLOR", "1"), ("SHELL", "/bin/sh")]);
            let mut terminal =
                Terminal(command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap());
            terminal.press("", &["> "]);
            terminal
        }

        /// Waits until each of the replies has shown.
        #[track_caller]
        fn press(&mut self, keys: &str, replies: &[&str]) {
            self.0.stdin.as_mut().unwrap().write_all(keys.as_bytes()).unwrap();
            let mut screen = self.0.stdout.as_mut().unwrap();
            for reply in replies {
                let (mut shown, mut byte) = (Vec::new(), [0]);
                while !shown.ends_with(reply.as_bytes()) {
                    let ended = Read::read_exact(&mut screen, &mut byte).is_err();
                    assert!(!ended, "no {reply:?} in {:?}", String::from_utf8_lossy(&shown));
                    shown.extend(byte);
                }
            }
        }

        fn close(mut self) {
            self.press("\x04", &[]);
            assert!(self.0.wait().unwrap().success());
        }
    }

    #[test]
    fn entries_are_edited_completed_interrupted_and_remembered() {
        if Command::new("script").arg("--version").output().is_err() {
            return skip_without("script");
        }
        let scratch = Scratch::new();
        let mut terminal = Terminal::open(&scratch);
        terminal.press("(define (quadruple x)\r(* 4 x))\r", &["(* 4 x))", "\n", "> "]);
        terminal.press("quadr\t 111)\x01(\r", &["444", "> "]);
        terminal.press("(unfinished\x03", &["unfinished", "\n", "> "]);
        terminal.press("(begin (display (* 111 5)) (let forever () (forever)))\r", &["555"]);
        terminal.press("\x03", &["interrupted", "> "]);
        terminal.press("(list (quadruple 222))\r", &["(888)", "> "]);
        terminal.press("(* 111 9)\r", &["999", "> "]);
        terminal.close();

        let mut terminal = Terminal::open(&scratch);
        terminal.press("\x1b[A\r", &["999", "> "]);
        terminal.close();
    }
}

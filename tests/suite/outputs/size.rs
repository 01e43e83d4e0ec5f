//! Output is linear in the source, and its lines stay on the page, however long or deep that is.

use super::output;

const SHAPES: [fn(usize) -> String; 4] = [
    |size| format!("(list {})", "(f 1) ".repeat(size)),
    |size| format!("{}0{}", "(+ 1 (reset (f ".repeat(size), ")))".repeat(size)),
    |size| format!("(lambda (x) {}x)", "(if (f x) (display x)) ".repeat(size)),
    |size| format!("{}0{}", "(lambda (x) (if x (f x) ".repeat(size), "))".repeat(size)),
];

const COMMANDS: [&[&str]; 5] = [
    &["compile"],
    &["compile", "--to", "lambda"],
    &["compile", "--to", "lambda", "--notation", "math"],
    &["show", "expanded"],
    &["show", "defunctionalized"],
];

#[test]
fn twice_the_source_gives_twice_the_text() {
    for (shape, command) in SHAPES.iter().flat_map(|shape| COMMANDS.map(|command| (shape, command))) {
        let text = |size| {
            output(
                command,
                &format!(
                    "(define (f x) (shift k (k x))) (define kept (list {})) (display kept)",
                    shape(size)
                ),
            )
        };
        let (small, large) = (text(150), text(300));
        assert!(
            large.len() * 10 <= small.len() * 24,
            "{command:?} on {}: {} bytes, then {}",
            shape(2),
            small.len(),
            large.len()
        );
        assert_eq!(large.lines().find(|line| line.chars().count() > 80), None, "{command:?} on {}", shape(2));
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let program = include_str!("../../control/winders.scm");
    COMMANDS.iter().for_each(|command| assert_eq!(output(command, program), output(command, program)));
}

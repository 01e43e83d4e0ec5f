//! LaTeX that pdflatex takes as it stands, with the packages of the smallest installation.

use std::fmt::Write;

pub const CLOSING: &str = "\\end{document}\n";

/// TeX reads a line into a buffer of fixed size, and never breaks a word. So both are broken after so
/// many characters.
const LONGEST_RUN: usize = 40;

/// The characters beyond ASCII that the compiler writes, with their commands in mathematics.
const SYMBOLS: [(char, &str); 26] = [
    ('λ', "\\lambda"),
    ('β', "\\beta"),
    ('δ', "\\delta"),
    ('ξ', "\\xi"),
    ('α', "\\alpha"),
    ('γ', "\\gamma"),
    ('κ', "\\kappa"),
    ('μ', "\\mu"),
    ('π', "\\pi"),
    ('ω', "\\omega"),
    ('Ω', "\\Omega"),
    ('⟨', "\\langle"),
    ('⟩', "\\rangle"),
    ('⌜', "\\lceil"),
    ('⌝', "\\rceil"),
    ('•', "\\bullet"),
    ('·', "\\cdot"),
    ('∘', "\\circ"),
    ('↦', "\\mapsto"),
    ('→', "\\to"),
    ('⊢', "\\vdash"),
    ('⋆', "\\star"),
    ('…', "\\ldots"),
    ('′', "'"),
    ('¹', "^1"),
    ('²', "^2"),
];

/// All that comes before the body.
pub fn opening(preamble: &str) -> String {
    format!("\\documentclass{{article}}\n{preamble}\n\\begin{{document}}\n")
}

/// Any text, for the typewriter font. A character that the fonts lack is written as Scheme escapes it.
pub fn text(text: &str) -> String {
    let (mut written, mut word, mut last) = (String::new(), 0, ' ');
    for (index, character) in text.chars().enumerate() {
        word = if character == ' ' { 0 } else { word + 1 };
        if word % LONGEST_RUN == LONGEST_RUN - 1 {
            written += "\\allowbreak{}";
        }
        if index % (2 * LONGEST_RUN) == 2 * LONGEST_RUN - 1 {
            written += "%\n{}";
        }
        let _ = match (character, SYMBOLS.iter().find(|(symbol, _)| *symbol == character)) {
            (_, Some((_, command))) => write!(written, "${command}$"),
            ('₀'..='₉', _) => write!(written, "$_{}$", character as u32 - '₀' as u32),
            (' ', _) if last == ' ' => write!(written, "\\ "),
            // In this font, code 13 is the upright quote. A back quote would join with `!` or `?`.
            ('\'', _) => write!(written, "\\symbol{{13}}"),
            ('`', _) => write!(written, "\\symbol{{18}}"),
            ('\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~', _) => {
                write!(written, "\\symbol{{{}}}", character as u32)
            }
            (' '..='~', _) => write!(written, "{character}"),
            _ => write!(written, "\\symbol{{92}}x{:X};", character as u32),
        };
        last = character;
    }
    written
}

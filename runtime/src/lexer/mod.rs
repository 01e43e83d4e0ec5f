//! The tokens of R7RS, with square and curly brackets, for the compiler and for `read` alike.
//! The lexer looks one character ahead, so it takes no more from a port than a datum needs.

mod escape;
mod notation;
mod token;

pub use self::notation::{write_character, write_string, write_symbol};
pub use self::token::{Bracket, Error, Problem, Token};

use super::number::Number;

/// The prefixes of Racket's literals, each of which is a [`Token::Abbreviation`] of itself.
pub const EXTENSIONS: [&str; 10] =
    ["#hash", "#hasheq", "#hasheqv", "#rx", "#px", "#rx#", "#px#", "#", "#s", "#&"];

/// Where characters come from.
pub trait Input {
    fn peek(&mut self) -> Option<char>;
    /// Passes the character that `peek` gave.
    fn advance(&mut self);
    /// A position, for [`Lexer::start`] and errors only.
    fn offset(&self) -> usize;
    /// The lexer holds none of the characters that it has passed.
    fn release(&mut self) {}
}

/// A string as an [`Input`], whose offsets count bytes.
pub struct Text<'a> {
    pub text: &'a str,
    pub offset: usize,
}

impl Input for Text<'_> {
    #[inline]
    fn peek(&mut self) -> Option<char> {
        match self.text.as_bytes().get(self.offset) {
            Some(&byte) if byte < 0x80 => Some(byte as char),
            _ => self.text[self.offset..].chars().next(),
        }
    }

    #[inline]
    fn advance(&mut self) {
        self.offset += self.peek().map_or(0, char::len_utf8);
    }

    fn offset(&self) -> usize {
        self.offset
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Lexer {
    /// Set by `#!fold-case`. It lasts from one datum of a port to the next.
    pub fold_case: bool,
    /// Where the latest token began.
    pub start: usize,
}

impl Lexer {
    /// The next token, or `None` at the end of the input.
    pub fn next<I: Input>(&mut self, input: &mut I) -> Result<Option<Token>, Error> {
        self.token(input).map_err(|problem| Error { problem, start: self.start, end: input.offset() })
    }

    fn token<I: Input>(&mut self, input: &mut I) -> Result<Option<Token>, Problem> {
        loop {
            self.start = input.offset();
            input.release();
            let Some(first) = take(input) else { return Ok(None) };
            return Ok(Some(match first {
                '(' => Token::Open(Bracket::Round),
                '[' => Token::Open(Bracket::Square),
                '{' => Token::Open(Bracket::Curly),
                ')' => Token::Close(Bracket::Round),
                ']' => Token::Close(Bracket::Square),
                '}' => Token::Close(Bracket::Curly),
                '\'' => Token::Abbreviation("quote"),
                '`' => Token::Abbreviation("quasiquote"),
                ',' if eat(input, '@') => Token::Abbreviation("unquote-splicing"),
                ',' => Token::Abbreviation("unquote"),
                '"' => Token::String(escape::delimited(input, '"', &mut self.start)?),
                '|' => Token::Symbol(escape::delimited(input, '|', &mut self.start)?),
                ';' => {
                    skip_line(input);
                    continue;
                }
                '#' => match self.after_hash(input)? {
                    Some(token) => token,
                    None => continue,
                },
                _ if is_space(first) => continue,
                _ if first.is_control() => return Err(Problem::ControlCharacter(first)),
                _ => self.number_or_symbol(word(input, first)),
            }));
        }
    }

    fn number_or_symbol(&self, word: String) -> Token {
        if word == "." {
            return Token::Dot;
        }
        let number = match word.as_bytes()[0] {
            b'0'..=b'9' | b'+' | b'-' | b'.' => Number::parse(&word, 10),
            _ => None,
        };
        number.map_or_else(|| Token::Symbol(self.folded(word)), Token::Number)
    }

    /// `None` for a comment or a directive.
    fn after_hash<I: Input>(&mut self, input: &mut I) -> Result<Option<Token>, Problem> {
        Ok(Some(match input.peek() {
            Some('(') => passing(input, Token::OpenVector(Bracket::Round)),
            Some('[') => passing(input, Token::OpenVector(Bracket::Square)),
            Some('&') => passing(input, Token::Abbreviation("#&")),
            Some(';') => passing(input, Token::DatumComment),
            Some('\'') => passing(input, Token::Abbreviation("syntax")),
            Some('`') => passing(input, Token::Abbreviation("quasisyntax")),
            Some(',') => {
                input.advance();
                Token::Abbreviation(if eat(input, '@') { "unsyntax-splicing" } else { "unsyntax" })
            }
            Some('\\') => {
                input.advance();
                Token::Character(self.character(input)?)
            }
            Some('0'..='9') => label(input)?,
            Some('|') => return skip_block_comment(input).map(|()| None),
            Some('!') => return self.directive(input).map(|()| None),
            _ => {
                let word = word(input, '#');
                match word.to_ascii_lowercase().as_str() {
                    "#t" | "#true" => Token::Boolean(true),
                    "#f" | "#false" => Token::Boolean(false),
                    "#u8" | "#vu8" if eat(input, '(') => Token::OpenBytevector,
                    name if name.starts_with("#:") || name.starts_with("#%") => {
                        Token::Symbol(self.folded(word))
                    }
                    _ => match EXTENSIONS.iter().find(|&&prefix| prefix == word) {
                        Some(prefix) if matches!(input.peek(), Some('(' | '[' | '"')) => {
                            Token::Abbreviation(prefix)
                        }
                        _ => Token::Number(Number::parse(&word, 10).ok_or(Problem::UnknownSyntax(word))?),
                    },
                }
            }
        }))
    }

    fn directive<I: Input>(&mut self, input: &mut I) -> Result<(), Problem> {
        let word = word(input, '#');
        match word.to_ascii_lowercase().as_str() {
            "#!fold-case" => self.fold_case = true,
            "#!no-fold-case" => self.fold_case = false,
            "#!r6rs" | "#!r7rs" => {}
            shebang if shebang == "#!" || shebang.starts_with("#!/") => skip_line(input),
            _ => return Err(Problem::UnknownSyntax(word)),
        }
        Ok(())
    }

    fn character<I: Input>(&self, input: &mut I) -> Result<char, Problem> {
        let first = take(input).ok_or(Problem::UnknownCharacter(String::new()))?;
        if is_delimiter(first) {
            return Ok(first);
        }
        let name = word(input, first);
        if name.len() == first.len_utf8() {
            return Ok(first);
        }
        notation::named_character(&name.to_ascii_lowercase()).ok_or(Problem::UnknownCharacter(name))
    }

    fn folded(&self, name: String) -> String {
        if self.fold_case {
            name.chars().flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
        } else {
            name
        }
    }
}

/// White space, with the invisible characters that text pasted from a page brings along.
#[inline]
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

#[inline]
fn is_delimiter(character: char) -> bool {
    match character {
        '\0'..=' ' | '(' | ')' | '[' | ']' | '{' | '}' | '"' | ';' | '|' | ',' => true,
        '!'..='~' => false,
        _ => is_space(character),
    }
}

fn take<I: Input>(input: &mut I) -> Option<char> {
    let character = input.peek()?;
    input.advance();
    Some(character)
}

fn eat<I: Input>(input: &mut I, expected: char) -> bool {
    let found = input.peek() == Some(expected);
    if found {
        input.advance();
    }
    found
}

fn passing<I: Input>(input: &mut I, token: Token) -> Token {
    input.advance();
    token
}

/// `first`, and what follows it up to a delimiter.
fn word<I: Input>(input: &mut I, first: char) -> String {
    let mut word = String::with_capacity(24);
    word.push(first);
    while let Some(character) = input.peek() {
        if is_delimiter(character) {
            break;
        }
        word.push(character);
        input.advance();
    }
    word
}

fn label<I: Input>(input: &mut I) -> Result<Token, Problem> {
    let mut digits = String::new();
    while let Some(digit) = input.peek().filter(char::is_ascii_digit) {
        digits.push(digit);
        input.advance();
    }
    match digits.parse() {
        Ok(label) if eat(input, '=') => Ok(Token::Label(label)),
        Ok(label) if eat(input, '#') => Ok(Token::Reference(label)),
        _ => Err(Problem::UnknownSyntax(format!("#{digits}"))),
    }
}

fn skip_line<I: Input>(input: &mut I) {
    while !matches!(take(input), None | Some('\n') | Some('\r')) {
        input.release();
    }
}

fn skip_block_comment<I: Input>(input: &mut I) -> Result<(), Problem> {
    input.advance();
    let mut depth = 1_usize;
    while depth > 0 {
        match take(input).ok_or(Problem::UnclosedComment)? {
            '|' if eat(input, '#') => depth -= 1,
            '#' if eat(input, '|') => depth += 1,
            _ => {}
        }
        input.release();
    }
    Ok(())
}

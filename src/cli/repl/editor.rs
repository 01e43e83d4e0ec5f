//! Entries from a terminal: editing, history and completion.

use std::env;
use std::fs;
use std::io;
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter, MatchingBracketHighlighter};
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{ColorMode, CompletionType, Config, Context, Helper};

use super::entry;

const PROMPT: &str = "> ";
const REMEMBERED_ENTRIES: usize = 1000;

pub struct Editor {
    editor: rustyline::Editor<Assistant, FileHistory>,
    /// History is a convenience: where it cannot be kept, the session goes without.
    history: Option<PathBuf>,
}

impl Editor {
    pub fn new(colours: bool) -> io::Result<Editor> {
        let config = Config::builder()
            .auto_add_history(true)
            .completion_type(CompletionType::List)
            .color_mode(if colours { ColorMode::Forced } else { ColorMode::Disabled })
            .max_history_size(REMEMBERED_ENTRIES)
            .map_err(io::Error::other)?;
        let mut editor = rustyline::Editor::with_config(config.build()).map_err(io::Error::other)?;
        editor.set_helper(Some(Assistant::default()));
        let history = history_file();
        history.as_ref().and_then(|path| editor.load_history(path).ok());
        Ok(Editor { editor, history })
    }

    /// `None` at the end of the input. Ctrl-C drops what has been typed, and asks again.
    pub fn entry(&mut self, names: Vec<String>) -> io::Result<Option<String>> {
        if let Some(assistant) = self.editor.helper_mut() {
            assistant.names = names;
        }
        loop {
            match self.editor.readline(PROMPT) {
                Ok(text) => {
                    self.history.as_ref().and_then(|path| self.editor.append_history(path).ok());
                    return Ok(Some(text));
                }
                Err(ReadlineError::Interrupted) => {}
                Err(ReadlineError::Eof) => return Ok(None),
                Err(ReadlineError::Io(cause)) if cause.kind() == io::ErrorKind::InvalidData => {}
                Err(cause) => return Err(io::Error::other(cause)),
            }
        }
    }
}

fn history_file() -> Option<PathBuf> {
    let path = match env::var_os("UNSHIFT_HISTORY") {
        Some(path) if path.is_empty() => return None,
        Some(path) => PathBuf::from(path),
        None => dirs::data_local_dir()?.join("unshift").join("history"),
    };
    fs::create_dir_all(path.parent()?).ok()?;
    Some(path)
}

#[derive(Default)]
struct Assistant {
    names: Vec<String>,
    brackets: MatchingBracketHighlighter,
}

impl Helper for Assistant {}

impl Hinter for Assistant {
    type Hint = String;
}

impl Completer for Assistant {
    type Candidate = String;

    fn complete(
        &self,
        text: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(completions(&text[..cursor], &self.names))
    }
}

/// Where the last word of `text` starts, and what it could become. With no word, Tab indents.
fn completions(text: &str, names: &[String]) -> (usize, Vec<String>) {
    let is_delimiter = |character: char| character.is_whitespace() || "()[]{}'`,@\";".contains(character);
    let word = text.rsplit(is_delimiter).next().unwrap_or_default();
    let start = text.len() - word.len();
    let mut found: Vec<String> = match &text[..start] {
        "," => entry::COMMANDS.iter().map(|command| command.name.to_owned()).collect(),
        _ if word.is_empty() => vec!["  ".to_owned()],
        _ => names.to_vec(),
    };
    found.retain(|name| name.starts_with(word));
    found.sort();
    found.dedup();
    (start, found)
}

impl Validator for Assistant {
    fn validate(&self, context: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        let is_unfinished = crate::read::Entry::default().is_unfinished_after(context.input());
        Ok(if is_unfinished { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl Highlighter for Assistant {
    fn highlight<'a>(&self, text: &'a str, cursor: usize) -> std::borrow::Cow<'a, str> {
        self.brackets.highlight(text, cursor)
    }

    fn highlight_char(&self, text: &str, cursor: usize, kind: CmdKind) -> bool {
        self.brackets.highlight_char(text, cursor, kind)
    }
}

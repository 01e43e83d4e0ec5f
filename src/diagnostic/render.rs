//! A diagnostic for a person. Each label shows one line, cut to what is near it.

use std::ops::Range;

use codespan_reporting::diagnostic as report;
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Config};

use super::Diagnostic;
use crate::source::{Location, Sources, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Plain,
    Ansi,
}

/// How many characters of a line are shown before a label's start, and from there on.
const BEFORE: usize = 80;
const AFTER: usize = 100;
/// How many characters of a message or a note are shown.
const LONGEST_MESSAGE: usize = 1000;

impl Diagnostic {
    pub fn render(&self, sources: &Sources, colour: Colour) -> String {
        let excerpts = Excerpts(self.labels.iter().map(|label| Excerpt::new(sources, label.span)).collect());
        let labels = self.labels.iter().zip(&excerpts.0).enumerate().map(|(index, (label, excerpt))| {
            let style = if index == 0 { report::LabelStyle::Primary } else { report::LabelStyle::Secondary };
            report::Label::new(style, index, excerpt.marked.clone()).with_message(&label.message)
        });
        let severity = if self.is_error() { report::Severity::Error } else { report::Severity::Warning };
        let report = report::Diagnostic::new(severity)
            .with_message(shown(self.message.chars(), LONGEST_MESSAGE))
            .with_labels_iter(labels)
            .with_notes_iter(self.notes.iter().map(|note| shown(note.chars(), LONGEST_MESSAGE)));
        let mut buffer = if colour == Colour::Ansi { Buffer::ansi() } else { Buffer::no_color() };
        term::emit_to_write_style(&mut buffer, &Config::default(), &excerpts, &report)
            .expect("each label lies within its excerpt");
        String::from_utf8_lossy(buffer.as_slice()).into_owned()
    }
}

/// At most so many characters and then `…`, with none that a terminal would obey.
fn shown(characters: impl Iterator<Item = char>, most: usize) -> String {
    let show = |(index, character): (usize, char)| match character {
        _ if index == most => '…',
        '\n' | '\t' => character,
        '\u{C}' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    characters.take(most + 1).enumerate().map(show).collect()
}

struct Excerpt<'a> {
    location: Location<'a>,
    text: String,
    marked: Range<usize>,
}

impl<'a> Excerpt<'a> {
    fn new(sources: &'a Sources, span: Span) -> Self {
        let (before, after) = sources.text(span.file).split_at(span.start as usize);
        let in_line = |character: &char| *character != '\n';
        let before: String = shown(before.chars().rev().take_while(in_line), BEFORE).chars().rev().collect();
        let length =
            after.char_indices().take(AFTER).take_while(|(at, _)| span.start + (*at as u32) < span.end);
        let after = shown(after.chars().take_while(in_line), AFTER);
        let length: usize = after.chars().take(length.count()).map(char::len_utf8).sum();
        Excerpt {
            location: sources.location(span),
            marked: before.len()..before.len() + length,
            text: before + &after,
        }
    }
}

/// To codespan, each excerpt is a file of one line.
struct Excerpts<'a>(Vec<Excerpt<'a>>);

impl<'a> Files<'a> for Excerpts<'a> {
    type FileId = usize;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, excerpt: usize) -> Result<&'a str, Error> {
        Ok(self.0[excerpt].location.file)
    }

    fn source(&'a self, excerpt: usize) -> Result<&'a str, Error> {
        Ok(&self.0[excerpt].text)
    }

    fn line_index(&'a self, _: usize, _: usize) -> Result<usize, Error> {
        Ok(0)
    }

    fn line_range(&'a self, excerpt: usize, _: usize) -> Result<Range<usize>, Error> {
        Ok(0..self.0[excerpt].text.len())
    }

    fn line_number(&'a self, excerpt: usize, _: usize) -> Result<usize, Error> {
        Ok(self.0[excerpt].location.line)
    }

    fn column_number(&'a self, excerpt: usize, _: usize, _: usize) -> Result<usize, Error> {
        Ok(self.0[excerpt].location.column)
    }
}

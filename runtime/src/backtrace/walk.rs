//! From the continuation, the trail and the list of delimiters to lines, innermost first. This is the
//! one part of the runtime that knows how the tail-calling equations write an entry of `lc`.

use super::super::heap::{Holds, Kind, Machine, Value};
use super::super::machine::{Line, Site};
use super::super::text::Style;
use super::fold::{Folder, Item};
use super::positions::{Positions, Role};
use super::FAILURE;

/// A trail can be composed with itself, so it can stand for more frames than any memory has.
const MOST_STEPS: usize = 1 << 28;
/// How far it looks for the frame that comes next.
const FORESIGHT: usize = 64;

/// A part of the context that has yet to be walked.
#[derive(Clone, Copy)]
enum Part<'h> {
    Continuation(Value<'h>),
    /// A frame of the same call as the last, whose site has told of this one's too.
    Inner(Value<'h>),
    /// A continuation that comes after another with no delimiter between them.
    Trail(Value<'h>),
    Entries(Value<'h>),
    Entry(Value<'h>),
}

impl<'h> Part<'h> {
    fn value(self) -> Value<'h> {
        let (Part::Continuation(it)
        | Part::Inner(it)
        | Part::Trail(it)
        | Part::Entries(it)
        | Part::Entry(it)) = self;
        it
    }
}

/// What a part begins with.
enum Step<'h> {
    Nothing,
    Trail,
    /// With its tag, or `#f`.
    Delimiter(Value<'h>),
    /// The user's code at a site, and the continuation that it holds.
    Code {
        site: Site,
        has_failed: bool,
        onward: Option<Part<'h>>,
    },
}

/// A call or a delimiter. Only a delimiter has a tag, or can lack a site.
#[derive(Clone, Copy, PartialEq)]
struct Pending<'h> {
    site: Site,
    tag: Value<'h>,
}

struct Walk<'a, 'h> {
    m: &'a Machine<'h>,
    positions: &'a Positions<'a>,
    /// Innermost last.
    parts: Vec<Part<'h>>,
    lines: Folder<Pending<'h>>,
    /// A delimiter is met in the source, in `lc`, and as the frame that awaits its value. It waits here to
    /// become one line, with whether it has been met in `lc`.
    delimiter: Option<(Pending<'h>, bool)>,
}

pub fn backtrace(m: &Machine, positions: &Positions) -> Vec<Line> {
    let parts =
        vec![Part::Entries(m.roots.lc), Part::Trail(m.roots.mc), Part::Continuation(m.roots.parked[1])];
    let mut walk = Walk { m, positions, parts, lines: Folder::new(), delimiter: None };
    for _ in 0..MOST_STEPS {
        let Some(part) = walk.parts.pop() else { break };
        match step(m, part, &mut walk.parts) {
            Step::Nothing => {}
            Step::Trail => _ = walk.delimiter.take_if(|waiting| !waiting.1),
            Step::Delimiter(tag) => walk.entry(tag),
            Step::Code { site, has_failed, onward } => walk.code(site, has_failed, onward),
        }
    }
    // The outermost, with nothing to say of itself, is the prompt of the top level.
    walk.delimiter.take_if(|waiting| waiting.0 == Pending { site: 0, tag: Value::FALSE });
    walk.show_delimiter();
    walk.lines.finish().into_iter().map(|item| line(m, item, positions)).collect()
}

/// Takes one part apart, and adds what it holds to `parts`.
fn step<'h>(m: &Machine<'h>, part: Part<'h>, parts: &mut Vec<Part<'h>>) -> Step<'h> {
    match part {
        Part::Trail(value) if !value.is_true() => {}
        Part::Trail(value) => {
            parts.push(Part::Continuation(value));
            return Step::Trail;
        }
        Part::Entries(list) => parts.extend(
            list.as_pair().into_iter().flat_map(|list| [Part::Entries(list.cdr()), Part::Entry(list.car())]),
        ),
        Part::Entry(entry) => return entry_step(m, entry, parts),
        Part::Continuation(value) | Part::Inner(value) => {
            if let Some([site, c, is_inner]) = FAILURE.recognize(value).map(|failure| failure.free()) {
                let onward = is_frame(m, c).then_some(if is_inner.is_true() {
                    Part::Inner(c)
                } else {
                    Part::Continuation(c)
                });
                let onward = onward.or_else(|| frames_in(m, c).pop().map(Part::Continuation));
                return Step::Code { site: site.as_index() as Site, has_failed: true, onward };
            }
            let (site, holds) = m.frame_of(value).unwrap_or((0, Holds::Caller));
            let mut held = frames_in(m, value);
            if site == 0 {
                // `compose` holds two, and the library's frames one.
                parts.extend(held.drain(held.len().min(1)..).rev().map(Part::Trail));
            }
            let onward = held.pop().map(if holds == Holds::Inner && site != 0 {
                Part::Inner
            } else {
                Part::Continuation
            });
            match part {
                Part::Continuation(_) if site != 0 => return Step::Code { site, has_failed: false, onward },
                _ => parts.extend(onward),
            }
        }
    }
    Step::Nothing
}

/// An entry is the continuation outside a plain delimiter, or `((tag . handler) . outside)`. A mark has a
/// key for its tag, and a bundle has a vector that begins with two entries.
fn entry_step<'h>(m: &Machine<'h>, entry: Value<'h>, parts: &mut Vec<Part<'h>>) -> Step<'h> {
    let Some((head, outside)) = entry.as_pair().and_then(|entry| Some((entry.car().as_pair()?, entry.cdr())))
    else {
        parts.push(Part::Continuation(entry));
        return Step::Delimiter(Value::FALSE);
    };
    if let Some(bundle) = head.car().as_vector().filter(|_| head.cdr() == Value::TRUE) {
        parts.extend(bundle.get(1).into_iter().chain(bundle.get(0)).map(Part::Entry));
        return Step::Nothing;
    }
    parts.push(Part::Continuation(outside));
    let is_named =
        |name: Value, wanted| name.as_symbol().is_some_and(|name| m.state.symbols.name(name) == wanted);
    match head.car() {
        tag if is_named(tag, "default-prompt") => Step::Delimiter(Value::FALSE),
        tag if tag.as_record().is_some_and(|tag| is_named(tag.name, "continuation-prompt-tag")) => {
            Step::Delimiter(tag)
        }
        _ => Step::Nothing,
    }
}

fn is_frame<'h>(m: &Machine<'h>, value: Value<'h>) -> bool {
    m.frame_of(value).is_some() || FAILURE.recognize(value).is_some()
}

/// The continuations among the free variables of a frame, oldest first, or else in the cells that it shares.
fn frames_in<'h>(m: &Machine<'h>, holder: Value<'h>) -> Vec<Value<'h>> {
    let mut cells = Vec::new();
    let mut slots =
        m.free_variables(holder).filter(|_| is_frame(m, holder)).or_else(|| holder.as_object(Kind::Cell));
    while let Some(values) = slots {
        let frames: Vec<Value> = values.iter().filter(|&value| is_frame(m, value)).collect();
        if !frames.is_empty() {
            return frames;
        }
        cells.extend(values.iter().filter_map(|value| value.as_object(Kind::Cell)));
        slots = cells.pop();
    }
    Vec::new()
}

impl<'h> Walk<'_, 'h> {
    fn role(&self, site: Site) -> Role {
        self.positions.get(&site).map_or(Role::Pending, |position| position.role)
    }

    /// The lines of the code at `site`, and of the expressions and inlined calls around it.
    fn code(&mut self, site: Site, has_failed: bool, mut onward: Option<Part<'h>>) {
        let outer =
            |site: &Site| self.positions.get(site).map(|position| position.outer).filter(|&outer| outer != 0);
        let mut around: Vec<Site> =
            std::iter::successors(outer(&site), outer).take(self.positions.len()).collect();
        if has_failed || onward.is_none() {
            self.leave_to_lc(&mut around, &mut onward);
        }
        if !has_failed {
            self.frame(site);
        }
        let (mut capture, is_outside_next) =
            (None, !has_failed && matches!(onward, Some(Part::Continuation(_))));
        for site in around {
            match self.role(site) {
                role @ (Role::Capture | Role::Removal) => capture = capture.or(Some(role)),
                // The frame that awaited its value goes on from here.
                Role::Delimiter if capture == Some(Role::Removal) && is_outside_next => break,
                Role::Delimiter if capture.take() != Some(Role::Removal) => {
                    self.show_delimiter();
                    self.delimiter = Some((Pending { site, tag: Value::FALSE }, false));
                }
                Role::Pending if capture.is_none() => self.call(site),
                _ => {}
            }
        }
        if let (Some(onward), None | Some(Role::Removal)) = (onward, capture) {
            self.show_delimiter();
            self.parts.push(onward);
        }
    }

    /// Drops what has gone into `lc` since this code's function began, or has been left by a capture.
    fn leave_to_lc(&self, around: &mut Vec<Site>, onward: &mut Option<Part<'h>>) {
        let own = onward.map(Part::value);
        let mut parts = self.parts[self.parts.len().saturating_sub(FORESIGHT)..].to_vec();
        for _ in 0..FORESIGHT {
            let Some(part) = parts.pop() else { return };
            onward.take_if(|_| matches!(part, Part::Continuation(c) if Some(c) == own));
            let Step::Code { site: next, onward: beyond, .. } = step(self.m, part, &mut parts) else {
                continue;
            };
            // The frame of a conditional stands for the calls that end its branches.
            let is_related = beyond.map(Part::value) == own || own.is_none();
            let outer =
                |site| self.positions.get(&site).filter(|it| it.role == Role::Pending).map(|it| it.outer);
            let is_next = |&site: &Site| {
                site == next || is_related && outer(site).is_some() && outer(site) == outer(next)
            };
            if let Some(index) = around.iter().position(is_next) {
                *onward = None;
                around.truncate(index);
            }
            if own.is_none() {
                let delimiter = around.iter().position(|&site| self.role(site) == Role::Delimiter);
                around.truncate(delimiter.map_or(around.len(), |index| index + 1));
            }
            return;
        }
    }

    fn frame(&mut self, site: Site) {
        if self.role(site) != Role::Delimiter {
            return self.call(site);
        }
        // Otherwise the delimiter has been removed, and only the wait for its value is left.
        let Some(_) = self.delimiter else { return };
        let same = self.delimiter.take_if(|waiting| waiting.0.site == 0 || waiting.0.site == site);
        self.show_delimiter();
        self.delimiter = Some((Pending { site, tag: same.map_or(Value::FALSE, |same| same.0.tag) }, true));
    }

    fn entry(&mut self, tag: Value<'h>) {
        let written = self.delimiter.take_if(|waiting| !waiting.1);
        self.show_delimiter();
        self.delimiter = Some((Pending { site: written.map_or(0, |written| written.0.site), tag }, true));
    }

    fn call(&mut self, site: Site) {
        self.show_delimiter();
        self.lines.add(Pending { site, tag: Value::FALSE });
    }

    fn show_delimiter(&mut self) {
        if let Some((delimiter, _)) = self.delimiter.take() {
            self.lines.add(delimiter);
        }
    }
}

fn line<'h>(m: &Machine<'h>, item: Item<Pending<'h>>, positions: &Positions) -> Line {
    let counted =
        |count: usize, noun: &str| format!("{} more {}{}", count, noun, if count == 1 { "" } else { "s" });
    let (site, words) = match item {
        Item::Line(Pending { site, tag }) => {
            let words = positions.get(&site).map(|position| position.words).filter(|words| !words.is_empty());
            let words = words.unwrap_or(if site == 0 { "delimiter" } else { "call" });
            let name = tag
                .as_object(Kind::Record)
                .and_then(|tag| tag.get(1))
                .filter(|name| name.as_symbol().is_some());
            (
                site,
                name.map_or(words.into(), |name| {
                    format!("{}, with the tag {}", words, m.printed(name, Style::Write))
                }),
            )
        }
        Item::Repeat { period: 1, times } => (0, format!("... the last line, {}", counted(times, "time"))),
        Item::Repeat { period, times } => {
            (0, format!("... the last {} lines, {}", period, counted(times, "time")))
        }
        Item::Omitted(lines) => (0, format!("... {}", counted(lines, "line"))),
    };
    Line { site, words }
}

//! The table of where each site stands. A line has a site, the letter of its role, the next site out
//! or 0, and the words for it. A site with no line has nothing around it.

use std::collections::HashMap;

use super::super::machine::Site;

/// What an expression is to the code inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Something waits for its value.
    Pending,
    /// A tail call, which has left nothing.
    Tail,
    Delimiter,
    /// Its body runs in place of all that is inside the delimiter.
    Capture,
    /// Its body runs in place of the delimiter too.
    Removal,
}

const LETTERS: [(Role, &str); 5] = [
    (Role::Pending, "p"),
    (Role::Tail, "t"),
    (Role::Delimiter, "d"),
    (Role::Capture, "c"),
    (Role::Removal, "r"),
];

impl Role {
    pub fn letter(self) -> &'static str {
        LETTERS[self as usize].1
    }
}

#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub role: Role,
    pub outer: Site,
    pub words: &'a str,
}

pub type Positions<'a> = HashMap<Site, Position<'a>>;

pub fn read(table: &str) -> Positions<'_> {
    table.lines().filter_map(row).collect()
}

fn row(line: &str) -> Option<(Site, Position<'_>)> {
    let mut fields = line.splitn(4, ' ');
    let (site, letter, outer) = (fields.next()?.parse().ok()?, fields.next()?, fields.next()?.parse().ok()?);
    let role = LETTERS.iter().find(|known| known.1 == letter)?.0;
    Some((site, Position { role, outer, words: fields.next().unwrap_or_default() }))
}

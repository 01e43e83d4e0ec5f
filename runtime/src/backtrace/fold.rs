//! A stream of lines of any length, as a few: repeats are folded, and the middle is left out.

const FIRST_LINES: usize = 24;
const LAST_LINES: usize = 2 * LONGEST_PERIOD;
const LONGEST_PERIOD: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Item<T> {
    Line(T),
    /// So many lines before this come so many more times.
    Repeat {
        period: usize,
        times: usize,
    },
    Omitted(usize),
}

pub struct Folder<T> {
    items: Vec<Item<T>>,
    /// The last lines are coming again: how many they are, and how many lines have matched them.
    repeating: Option<(usize, usize)>,
    omitted: usize,
}

impl<T: Copy + PartialEq> Folder<T> {
    pub fn new() -> Self {
        Folder { items: Vec::new(), repeating: None, omitted: 0 }
    }

    pub fn add(&mut self, line: T) {
        if let Some((period, matched)) = self.repeating {
            if self.items[self.items.len() - period + matched % period] == Item::Line(line) {
                self.repeating = Some((period, matched + 1));
                return;
            }
            self.end_repeat();
        }
        self.push(Item::Line(line));
        // Lines on the two sides of the gap are no neighbours.
        let recent = &self.items[if self.omitted > 0 { FIRST_LINES } else { 0 }..];
        let repeats = |&period: &usize| {
            let (earlier, later) = recent[recent.len() - 2 * period..].split_at(period);
            earlier == later && later.iter().all(|item| matches!(*item, Item::Line(_)))
        };
        if let Some(period) = (1..=LONGEST_PERIOD.min(recent.len() / 2)).find(repeats) {
            self.items.truncate(self.items.len() - period);
            self.repeating = Some((period, period));
        }
    }

    fn end_repeat(&mut self) {
        let Some((period, matched)) = self.repeating.take() else { return };
        let begun = self.items[self.items.len() - period..][..matched % period].to_vec();
        self.push(Item::Repeat { period, times: matched / period });
        begun.into_iter().for_each(|item| self.push(item));
    }

    fn push(&mut self, item: Item<T>) {
        self.items.push(item);
        if self.items.len() > FIRST_LINES + LAST_LINES {
            self.omit(1);
        }
    }

    fn omit(&mut self, count: usize) {
        let lines = |item| if let Item::Repeat { period, times } = item { period * times } else { 1 };
        self.omitted += self.items.drain(FIRST_LINES..FIRST_LINES + count).map(lines).sum::<usize>();
    }

    pub fn finish(mut self) -> Vec<Item<T>> {
        self.end_repeat();
        if self.omitted > 0 {
            let lacks_lines = |(index, item): &(usize, &Item<T>)| matches!(**item, Item::Repeat { period, .. } if period > *index);
            let orphan = self.items[FIRST_LINES..].iter().enumerate().rfind(lacks_lines);
            self.omit(orphan.map_or(0, |(index, _)| index + 1));
            self.items.insert(FIRST_LINES, Item::Omitted(self.omitted));
        }
        self.items
    }
}

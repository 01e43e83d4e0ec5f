//! The names of methods and of their parameters. Unlike those inside the program, people use these.

use heck::ToSnakeCase;
use rustc_hash::FxHashMap;

use super::super::names::KEYWORDS;

/// For a name that has no letter or digit.
const SIGNS: &[(char, &str)] = &[
    ('+', "plus"),
    ('-', "minus"),
    ('*', "times"),
    ('/', "over"),
    ('<', "less"),
    ('>', "greater"),
    ('=', "equal"),
];

/// The names that are taken, each with the last number that was put after it.
pub struct Identifiers {
    reserved: &'static [&'static str],
    taken: FxHashMap<String, usize>,
}

impl Identifiers {
    pub fn besides(reserved: &'static [&'static str]) -> Identifiers {
        Identifiers { reserved, taken: FxHashMap::default() }
    }

    /// Of those that collide, one that is only letters, digits and hyphens comes first.
    pub fn name_all<'a>(&mut self, names: impl Iterator<Item = &'a str>) -> Vec<String> {
        let is_plain = |name: &str| name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
        let mut order: Vec<(usize, &str)> = names.enumerate().collect();
        order.sort_by_key(|(_, name)| !is_plain(name));
        let mut identifiers = vec![String::new(); order.len()];
        for (index, name) in order {
            identifiers[index] = self.claim(snake_case(name));
        }
        identifiers
    }

    pub fn claim(&mut self, stem: String) -> String {
        let is_reserved = is_keyword(&stem) || self.reserved.contains(&&*stem);
        let first = if is_reserved { format!("{stem}_") } else { stem.clone() };
        let mut number = self.taken.get(&first).copied().unwrap_or(1);
        let mut name = first.clone();
        while self.taken.contains_key(&name) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        self.taken.insert(name.clone(), 1);
        self.taken.insert(first, number);
        name
    }
}

pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.split(' ').any(|word| word == name)
}

fn snake_case(name: &str) -> String {
    let spelt: String =
        name.replace("->", " to ").chars().map(|it| if it.is_ascii() { it } else { ' ' }).collect();
    let mut words = spelt.to_snake_case();
    if words.is_empty() {
        let signs = name.chars().filter_map(|sign| SIGNS.iter().find(|known| known.0 == sign));
        words = signs.map(|known| known.1).collect::<Vec<_>>().join("_");
    }
    if !words.starts_with(|first: char| first.is_ascii_alphabetic()) {
        words.insert(0, 'x');
    }
    if name.ends_with('?') && !words.starts_with("is_") && !words.starts_with("has_") {
        words.insert_str(0, "is_");
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_distinct_rust_identifiers() {
        let expected = [
            ("count!", "count_2"),
            ("count", "count"),
            ("count_2", "count_2_2"),
            ("empty?", "is_empty"),
            ("list->tree", "list_to_tree"),
            ("*maxDepth*", "max_depth"),
            ("type", "type_"),
            ("type!", "type_2"),
            ("new", "new_"),
            ("<=", "less_equal"),
            ("1+", "x1"),
            ("λ", "x"),
            ("\"); panic!(\"", "panic"),
        ];
        let names = Identifiers::besides(&["new"]).name_all(expected.iter().map(|case| case.0));
        assert_eq!(names, expected.map(|case| case.1));
    }
}

//! What Scheme asks of Unicode and the standard library does not give.

/// The zero of each run of ten decimal digits, in order.
const ZEROS: &[u32] = &[
    0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6, 0xE50,
    0xED0, 0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40,
    0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x10D40,
    0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0, 0x116DA,
    0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50, 0x11D50, 0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60,
    0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0,
    0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

pub fn digit_value(character: char) -> Option<u8> {
    let zero = ZEROS.iter().take_while(|&&zero| zero <= character as u32).last()?;
    let value = character as u32 - zero;
    (value < 10).then_some(value as u8)
}

/// The simple mapping, of one character to one.
pub fn upcase(character: char) -> char {
    let mut upper = character.to_uppercase();
    match character as u32 {
        // With an iota below, the full mapping spells it out and the simple one keeps it.
        code @ (0x1F80..=0x1F87 | 0x1F90..=0x1F97 | 0x1FA0..=0x1FA7) => char::from_u32(code + 8),
        code @ (0x1FB3 | 0x1FC3 | 0x1FF3) => char::from_u32(code + 9),
        _ => upper.next().filter(|_| upper.next().is_none()),
    }
    .unwrap_or(character)
}

pub fn downcase(character: char) -> char {
    character.to_lowercase().next().unwrap_or(character)
}

/// The simple folding.
pub fn foldcase(character: char) -> char {
    match character {
        _ if character.is_ascii() => character.to_ascii_lowercase(),
        'İ' | 'ı' => character,
        // Cherokee folds to its capitals.
        '\u{13A0}'..='\u{13FD}' | '\u{AB70}'..='\u{ABBF}' => upcase(character),
        _ => downcase(upcase(character)),
    }
}

/// The full folding, in which one character may become several.
pub fn fold(text: impl Iterator<Item = char>) -> String {
    let mut folded = String::new();
    for character in text {
        if character.is_ascii() || character == 'ı' {
            folded.push(foldcase(character));
        } else {
            folded.extend(character.to_lowercase().flat_map(char::to_uppercase).map(foldcase));
        }
    }
    folded
}

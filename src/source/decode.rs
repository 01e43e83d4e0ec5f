//! Bytes as people save them, to text.

/// Why a file is not text that can be compiled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undecodable {
    /// With the first byte that is wrong.
    NotUtf8(u8),
    BrokenUtf16,
    Utf32,
    /// DrRacket's format for a file with images or comment boxes.
    DrRacket,
    TooLarge,
}

impl Undecodable {
    /// The size of the largest file. Decoded, its offsets still fit a span.
    pub const LIMIT: usize = 1 << 30;
}

type Decoded = (String, Option<(Undecodable, usize)>);

/// The text, and its first fault with the offset in that text.
pub fn decode(bytes: &[u8]) -> Decoded {
    let refuse = |fault| (String::new(), Some((fault, 0)));
    match bytes {
        _ if bytes.len() > Undecodable::LIMIT => refuse(Undecodable::TooLarge),
        _ if is_drracket(bytes) => refuse(Undecodable::DrRacket),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse(Undecodable::Utf32),
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // With no mark, the zero half of an ASCII character tells.
        [1..0x80, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, 1..0x80, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8(bytes),
    }
}

fn is_drracket(bytes: &[u8]) -> bool {
    bytes.strip_prefix(b"#reader(lib\"read.ss\"\"wxme\")").unwrap_or(bytes).starts_with(b"WXME0")
}

fn utf8(bytes: &[u8]) -> Decoded {
    let fault = bytes
        .utf8_chunks()
        .next()
        .and_then(|chunk| Some((Undecodable::NotUtf8(*chunk.invalid().first()?), tidy(chunk.valid()).len())));
    (tidy(&String::from_utf8_lossy(bytes)), fault)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    let mut is_whole = odd_byte.is_empty();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        let Ok(character) = character else {
            is_whole = false;
            break;
        };
        text.push(character);
    }
    let text = tidy(&text);
    let fault = (!is_whole).then_some((Undecodable::BrokenUtf16, text.len()));
    (text, fault)
}

/// One kind of line end, and no end-of-file mark from DOS.
fn tidy(text: &str) -> String {
    let text = text.trim_end_matches('\u{1A}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() }
}

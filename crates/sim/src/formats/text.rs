//! From the bytes of a file to its text.
//!
//! [`Text::unicode`] is light. All else here brings in the tables of every legacy encoding, which weigh about as
//! much as the whole page, so the page leaves that to its worker.

use std::str::FromStr;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};

use crate::error::{InputError, quoted};

/// Windows-1252's characters for the bytes 0x80 to 0x9f. The rest equal their code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";
/// ISO-2022-JP is all ASCII, and so valid UTF-8. It switches to Japanese with these bytes.
const ISO_2022_JP_SWITCH: &[u8] = b"\x1b$B";
/// Names that Windows and Python use, and the Encoding Standard lacks.
const ALIASES: [(&str, &str); 8] = [
    ("cp874", "windows-874"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("mac-roman", "macintosh"),
    ("utf-8-sig", "utf-8"),
    ("utf16", "utf-16"),
];

/// A character encoding, read from a name such as `windows-1251`, `gbk` or `shift_jis`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

/// A decoded file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text {
    /// Without any byte order mark.
    pub content: String,
    /// The encoding that was taken, for people.
    pub encoding: &'static str,
    /// The file starts with a byte order mark.
    pub has_mark: bool,
    /// The encoding is the detector's guess, which may be wrong.
    pub is_guess: bool,
}

impl FromStr for Encoding {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        let label = name.trim().to_ascii_lowercase().replace(' ', "-");
        let dashed = label.replace('_', "-");
        let alias = ALIASES.iter().find(|(alias, _)| *alias == dashed).map(|(_, label)| *label);
        let found = [alias.unwrap_or(&label), &dashed]
            .into_iter()
            .find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        found.map(Self).ok_or_else(|| {
            InputError(format!(
                "unknown encoding {}: use a name such as utf-8, windows-1251, gbk, big5, shift_jis or euc-kr, or \
                 save the file as UTF-8",
                quoted(name)
            ))
        })
    }
}

impl Text {
    /// Decodes UTF-8, UTF-16 and UTF-32. `None` for a file that is in none of them.
    pub fn unicode(bytes: &[u8]) -> Option<Self> {
        let (content, encoding) = match bytes {
            [0xff, 0xfe, 0, 0, ..] => (utf32(bytes, u32::from_le_bytes), "UTF-32LE"),
            [0, 0, 0xfe, 0xff, ..] => (utf32(bytes, u32::from_be_bytes), "UTF-32BE"),
            [0xff, 0xfe, ..] => (utf16(bytes, u16::from_le_bytes), "UTF-16LE"),
            [0xfe, 0xff, ..] => (utf16(bytes, u16::from_be_bytes), "UTF-16BE"),
            _ if has_zero_halves(bytes, 1) => (utf16(bytes, u16::from_le_bytes), "UTF-16LE"),
            _ if has_zero_halves(bytes, 0) => (utf16(bytes, u16::from_be_bytes), "UTF-16BE"),
            _ if bytes.is_ascii() && bytes.windows(3).any(|window| window == ISO_2022_JP_SWITCH) => {
                return None;
            }
            _ => (str::from_utf8(bytes).ok()?.to_owned(), "UTF-8"),
        };
        Some(Self::new(content, encoding, false))
    }

    /// Decodes any file. Without an `encoding`, one that is not Unicode is guessed. A byte order mark overrules it.
    pub fn decode(bytes: &[u8], encoding: Option<Encoding>) -> Result<Self, InputError> {
        encoding.map_or_else(|| Ok(Self::detect(bytes)), |encoding| Self::decode_as(bytes, encoding))
    }

    fn detect(bytes: &[u8]) -> Self {
        if let Some(text) = Self::unicode(bytes) {
            return text;
        }
        let guess = guess(bytes);
        let (valid, invalid) = count_utf8_runs(bytes);
        // Such a file was put together from several, or edited by a program that knew no UTF-8.
        let is_mixed = bytes.starts_with(UTF8_MARK)
            || (valid > 0 && (valid >= invalid || guess == encoding_rs::WINDOWS_1252));
        if is_mixed {
            Self::new(utf8_or_western(bytes), "UTF-8 mixed with windows-1252", true)
        } else {
            Self::new(guess.decode_without_bom_handling(bytes).0.into_owned(), guess.name(), true)
        }
    }

    fn decode_as(bytes: &[u8], encoding: Encoding) -> Result<Self, InputError> {
        if let Some(text) = Self::unicode(bytes).filter(|text| text.has_mark) {
            return Ok(text);
        }
        let (content, has_faults) = encoding.0.decode_without_bom_handling(bytes);
        if has_faults {
            let line = content.lines().take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER)).count();
            return Err(InputError(format!(
                "line {} is not in {}: name another encoding, or none to have it detected",
                line + 1,
                encoding.0.name()
            )));
        }
        Ok(Self::new(content.into_owned(), encoding.0.name(), false))
    }

    /// Whether it is UTF-8 with no byte order mark.
    pub fn is_plain_utf8(&self) -> bool {
        self.encoding == "UTF-8" && !self.has_mark
    }

    fn new(mut content: String, encoding: &'static str, is_guess: bool) -> Self {
        let has_mark = content.starts_with('\u{feff}');
        if has_mark {
            content.remove(0);
        }
        Self { content, encoding, has_mark, is_guess }
    }
}

/// The text of a file, in the encoding that [`Text::decode`] detects.
pub fn decode_text(bytes: &[u8]) -> String {
    Text::detect(bytes).content
}

/// Decodes UTF-8, and any byte that does not fit it as Windows-1252.
pub(crate) fn utf8_or_western(bytes: &[u8]) -> String {
    let western = |byte: &u8| {
        let special = byte.checked_sub(0x80).and_then(|offset| WINDOWS_1252.chars().nth(offset.into()));
        special.unwrap_or(char::from(*byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(western));
    }
    text
}

fn guess(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Allow);
    // The detector is slow, and learns nothing from a line of ASCII.
    let lines = bytes.split_inclusive(|byte| b"\r\n".contains(byte));
    for line in lines.filter(|line| !line.is_ascii() || line.contains(&ISO_2022_JP_SWITCH[0])) {
        detector.feed(line, false);
    }
    detector.feed(b"", true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Of the runs of bytes beyond ASCII, how many are valid UTF-8, and how many are not.
fn count_utf8_runs(bytes: &[u8]) -> (usize, usize) {
    let runs = bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let valid = runs.clone().filter(|run| str::from_utf8(run).is_ok()).count();
    (valid, runs.count() - valid)
}

/// Whether it is UTF-16 without a mark. ASCII then has a zero in one `half` of each unit, and our files either
/// start with ASCII, or have much of it near their start.
fn has_zero_halves(bytes: &[u8], half: usize) -> bool {
    let is_ascii = |unit: &[u8]| unit[half] == 0 && (1..0x80).contains(&unit[1 - half]);
    let mut units = bytes.chunks_exact(2).take(256);
    4 * units.clone().filter(|unit| is_ascii(unit)).count() > units.len()
        || units.next().is_some_and(is_ascii)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|bytes| unit(*bytes));
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let units = bytes.as_chunks().0.iter().map(|bytes| unit(*bytes));
    units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

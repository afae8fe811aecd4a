//! Numbers and strings.

use std::str::CharIndices;

use crate::problem::{Fallible, problem};

/// Pasting makes these of plain spaces, in strings too. A real one is written `\xa0`.
const NO_BREAK_SPACE: char = '\u{a0}';
const LARGEST_NUMBER: u32 = i32::MIN.unsigned_abs();

pub(super) fn number(word: &str) -> Fallible<u32> {
    let plain = word.replace('_', "").to_ascii_lowercase();
    let (radix, digits) = match plain.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, plain.as_str()),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(if plain.chars().all(|it| it.is_ascii_digit() || it == '.' || it == 'e') {
            problem("there are no floats", "use whole numbers, and `//` to divide")
        } else {
            problem(
                "this is neither a number nor a name",
                "start a name with a letter, or write `*` to multiply",
            )
        });
    }
    match u32::from_str_radix(digits, radix) {
        Ok(1..) if radix == 10 && digits.starts_with('0') => {
            Err(problem("a number cannot start with 0", "leave out the zeros in front"))
        }
        Ok(number @ ..=LARGEST_NUMBER) => Ok(number),
        _ => Err(problem("this number does not fit into 32 bits", "use one from -2147483648 to 2147483647")),
    }
}

/// The quotes that can close a string which `opening` starts. Word processors curl them, and not always the right way.
pub(super) fn closing_quotes(opening: char) -> Option<&'static str> {
    match opening {
        '"' => Some("\""),
        '\'' => Some("'"),
        '“' | '”' | '„' => Some("”“\""),
        '‘' | '’' | '‚' => Some("’‘'"),
        _ => None,
    }
}

/// The string at the start of `text`, and how many bytes it takes. One that is not closed takes its first line.
pub(super) fn string(text: &str, closing: &str, is_raw: bool) -> (Fallible<String>, usize) {
    let quotes = |text: &str, count| {
        let found = text.chars().take(count).take_while(|it| closing.contains(*it));
        (found.clone().count() == count).then(|| found.map(char::len_utf8).sum::<usize>())
    };
    let first = text.chars().next().map_or(0, char::len_utf8);
    let (count, start) = quotes(&text[first..], 2).map_or((1, first), |more| (3, first + more));
    let (mut content, mut mistake) = (String::new(), None);
    let mut characters = text[start..].char_indices();
    while let Some((at, character)) = characters.next().filter(|(_, it)| count == 3 || *it != '\n') {
        if let Some(length) = quotes(&text[start + at..], count) {
            return (mistake.map_or(Ok(content), Err), start + at + length);
        } else if character == NO_BREAK_SPACE {
            content.push(' ');
        } else if character != '\\' {
            content.push(character);
        } else if is_raw {
            content.push('\\');
            content.extend(characters.next().map(|(_, next)| next));
        } else if let Err(problem) = push_escape(&mut content, &mut characters) {
            mistake = Some(problem);
        }
    }
    let help = if count == 3 { "end it with three quotes" } else { "end it with a quote, on the same line" };
    (Err(problem("this string is never closed", help)), text.find('\n').unwrap_or(text.len()))
}

/// What follows a backslash.
fn push_escape(content: &mut String, characters: &mut CharIndices<'_>) -> Fallible<()> {
    let Some((_, letter)) = characters.next() else { return Ok(()) };
    let digits = |characters: &mut CharIndices<'_>, radix: u32, most: usize| -> String {
        let digits: String =
            characters.as_str().chars().take(most).take_while(|it| it.is_digit(radix)).collect();
        characters.take(digits.len()).for_each(drop);
        digits
    };
    let code = match letter {
        '\n' => return Ok(()),
        '0'..='7' => u32::from_str_radix(&format!("{letter}{}", digits(characters, 8, 2)), 8).ok(),
        'x' | 'u' | 'U' => {
            let count = if letter == 'x' {
                2
            } else if letter == 'u' {
                4
            } else {
                8
            };
            Some(digits(characters, 16, count))
                .filter(|it| it.len() == count)
                .and_then(|it| u32::from_str_radix(&it, 16).ok())
        }
        'N' => None,
        _ => {
            match "\\'\"abfnrtv".find(letter) {
                Some(position) => content.push(b"\\'\"\x07\x08\x0c\n\r\t\x0b"[position].into()),
                None => content.extend(['\\', letter]),
            }
            return Ok(());
        }
    };
    let unknown = || problem(&format!("`\\{letter}` gives no character here"), "write the character itself");
    content.push(code.and_then(char::from_u32).ok_or_else(unknown)?);
    Ok(())
}

//! A short list of numbers in a field, and the cutting of a line at its spaces.

use super::number::{TIMES, has_digit, is_digits, not_a_number, parse, trimmed};
use crate::i18n::{Problem, msg};

/// Reads a list of finite numbers, parted by semicolons, spaces, new lines or commas.
pub fn numbers(text: &str) -> Result<Vec<f64>, Problem> {
    let delimited = text.contains([';', '\t']);
    let mut values = Vec::new();
    for cell in text.split([';', '\t', '\n', '\r']).map(trimmed) {
        if let Some(value) = parse(cell, None).filter(|_| delimited) {
            values.push(value);
            continue;
        }
        for word in words(cell).into_iter().map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty()) {
            if !values.is_empty() && word.starts_with('0') && is_group(word) {
                return Err(msg!("input-split-thousands", text = word).into());
            }
            let alone = word.len() + 1 >= trimmed(text).len();
            values.extend(read_word(word, alone).ok_or_else(|| not_a_number(word))?);
        }
    }
    Ok(values)
}

/// One number, or several with bare commas between them. `100,200,300` is a list if it is `alone` in its field.
fn read_word(word: &str, alone: bool) -> Option<Vec<f64>> {
    let as_list = || {
        // In 0,9,0,8 or 1,05,2 some commas are decimal, and nothing says which.
        let decimal = |item: &str| item.starts_with('0') && is_digits(item) && !word.contains('.');
        let items = word.split(',').map(|item| parse(item, None));
        if word.split(',').skip(1).any(decimal) { None } else { items.collect() }
    };
    let as_number = || parse(word, None).map(|value| vec![value]);
    if alone && word.matches(',').count() > 1 { as_list().or_else(as_number) } else { as_number().or_else(as_list) }
}

/// Whether a word can go on with the number before it: three digits, and perhaps a fraction.
pub fn is_group(word: &str) -> bool {
    word.split([',', '.']).next().is_some_and(|whole| whole.len() == 3 && is_digits(whole))
}

/// The words of a line. The spaces in `1,2 · 10^3` and `10 – 20` part nothing.
pub fn words(line: &str) -> Vec<&str> {
    let is_sign = |word: &str| ["-", "–", "—", "...", "…", "÷"].contains(&word) || word.strip_prefix(TIMES) == Some("");
    let mut words: Vec<&str> = Vec::new();
    for word in line.split([' ', '\t']).flat_map(unglued).map(trimmed).filter(|word| !word.is_empty()) {
        match words[..] {
            [.., before, sign]
                if !has_digit(sign) && is_sign(sign) && has_digit(word) && parse(before, None).is_some() =>
            {
                words.truncate(words.len() - 2);
                words.push(stretch(line, before, word));
            }
            _ => words.push(word),
        }
    }
    words
}

/// A word, or the numbers in it if its no-break spaces cannot be grouping thousands.
fn unglued(word: &str) -> impl Iterator<Item = &str> {
    let is_number = |text: &str| parse(text, None).is_some();
    let is_list =
        !word.is_ascii() && word.contains('\u{a0}') && !is_number(word) && word.split('\u{a0}').all(is_number);
    word.split(move |next| is_list && next == '\u{a0}')
}

/// Where `part`, a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr() as usize - text.as_ptr() as usize
}

/// The slice of `text` from its slice `first` to its slice `last`.
pub fn stretch<'t>(text: &'t str, first: &str, last: &str) -> &'t str {
    &text[offset(text, first)..offset(text, last) + last.len()]
}

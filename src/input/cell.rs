//! One cell, and what it holds when taken alone: a number, an interval or text.

use super::number::{has_digit, is_plain, parse, trimmed};
use super::vocabulary::UNITS;

/// A longer text, in bytes, is no interval and no number with a unit.
const LONGEST_FIGURE: usize = 80;
/// What stands between an interval's ends, from the surest.
const DASHES: [&str; 10] = ["–", "—", "−", "…", "...", "..", "÷", "-", " to ", " до "];
/// In brackets these do too.
const PARTINGS: [&str; 3] = [";", ", ", ","];

#[derive(Clone, Copy)]
pub struct Cell<'t> {
    pub text: &'t str,
    /// Counted from zero.
    pub column: usize,
    pub kind: Kind,
}

impl Cell<'_> {
    pub fn is_number(self) -> bool {
        matches!(self.kind, Kind::Written | Kind::Stored)
    }

    pub fn is_text(self) -> bool {
        self.kind == Kind::Text
    }

    pub fn is_unsaved_formula(self) -> bool {
        self.is_text() && self.text.len() > 1 && self.text.starts_with('=') && self.text.contains(char::is_alphanumeric)
    }

    /// The number that the cell holds when taken alone, which is enough to tell what its column is.
    pub fn rough_value(self) -> Option<f64> {
        self.is_number().then(|| parse(self.text, None).or_else(|| parse(split_suffix(self.text).0, None)))?
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A number as someone wrote it, perhaps with a unit or a plus after it.
    Written,
    /// A number that a spreadsheet holds as one, so its point is surely decimal.
    Stored,
    Interval,
    Text,
}

impl Kind {
    pub fn of(text: &str) -> Self {
        if is_plain(text) || parse(text, None).is_some() {
            return Self::Written;
        }
        if !has_digit(text) || text.len() > LONGEST_FIGURE {
            return Self::Text;
        }
        let (digits, suffix) = split_suffix(text);
        if !suffix.is_empty() && parse(digits, None).is_some() && (suffix == "+" || UNITS.makes_up(suffix)) {
            return Self::Written;
        }
        if interval_ends(text).is_some() || open_interval(text).is_some() { Self::Interval } else { Self::Text }
    }
}

/// A written number, and what follows its last digit.
pub fn split_suffix(text: &str) -> (&str, &str) {
    let to_digit = text.trim_end_matches(|next: char| !next.is_numeric());
    let to_closing = text.trim_end_matches(|next: char| !next.is_numeric() && !matches!(next, '.' | ')' | '}'));
    let is_closed = to_closing.len() > to_digit.len() && parse(to_closing, None).is_some();
    let digits = if is_closed { to_closing } else { to_digit };
    (digits, trimmed(&text[digits.len()..]))
}

/// The ends of an interval such as `0–10`, `0...10`, `[0; 10)` or `from 0 to 10`, as written.
pub fn interval_ends(text: &str) -> Option<[&str; 2]> {
    let inner = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    let bare = inner.unwrap_or(text);
    let bare = ["from ", "від ", "Від ", "от ", "От "].iter().find_map(|word| bare.strip_prefix(word)).unwrap_or(bare);
    let is_digit = |next: char| next.is_ascii_digit();
    // It opens with one run of digits, and has another.
    if !bare.starts_with(is_digit) || !has_digit(bare.trim_start_matches(is_digit)) {
        return None;
    }
    let (digits, suffix) = split_suffix(bare);
    let bare = if !suffix.is_empty() && UNITS.makes_up(suffix) { digits } else { bare };
    let signs = DASHES.iter().chain(PARTINGS.iter().filter(|_| inner.is_some()));
    signs
        .filter_map(|sign| find(bare, sign).map(|at| [trimmed(&bare[..at]), trimmed(&bare[at + sign.len()..])]))
        .find(|[from, to]| parse(from, None).is_some() && parse(to, None).is_some())
}

/// The one end of an interval such as `>30` or `<5`, as written, and whether that is its start.
pub fn open_interval(text: &str) -> Option<(&str, bool)> {
    let after = |signs: &[&str]| signs.iter().find_map(|sign| text.strip_prefix(sign)).map(trimmed);
    let start = after(&[">=", ">", "≥", "over ", "понад ", "більше ", "свыше ", "более "]).map(|end| (end, true));
    start.or(after(&["<=", "<", "≤"]).map(|end| (end, false))).filter(|(end, _)| parse(end, None).is_some())
}

/// Where `sign` first stands in `text`. In a cell, the library's search takes longer to set up than this to finish.
pub fn find(text: &str, sign: &str) -> Option<usize> {
    text.as_bytes().windows(sign.len()).position(|next| next.iter().eq(sign.as_bytes()))
}

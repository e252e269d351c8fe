//! One number, in any of the ways that people write it.
//!
//! ```text
//! number   = sign? (mantissa (("e" | "E") whole)? | (mantissa times)? "10" power)
//! mantissa = digits, with a decimal comma or point, and perhaps thousands in groups of three
//! times    = "·" | "×" | "*" | "x"
//! power    = "^" whole | "^(" whole ")" | superscript digits
//! ```
//!
//! A lone comma or point is decimal. Where both occur, or one occurs twice, the first groups the thousands.

use std::borrow::Cow;
use std::fmt;

use crate::i18n::{Msg, Problem, msg};

pub const TIMES: [char; 8] = ['·', '×', '*', '⋅', '∙', '•', 'x', 'х'];
/// No number is longer, which bounds the work on a cell of text.
const LONGEST: usize = 400;

/// Reads one finite number.
pub fn number(text: &str) -> Result<f64, Problem> {
    parse(trimmed(text), None).ok_or_else(|| not_a_number(trimmed(text)))
}

/// Shows a number in the fewest digits that read back as it, with a power of ten in place of many zeros.
pub struct Shortest(pub f64);

impl fmt::Display for Shortest {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value) = *self;
        if value == 0.0 || (1e-9..1e16).contains(&value.abs()) { value.fmt(out) } else { write!(out, "{value:e}") }
    }
}

pub fn not_a_number(text: &str) -> Problem {
    let problem = Problem::from(msg!("input-not-a-number", text = excerpt(text)));
    match slip(text) {
        Some(hint) => problem.hint(hint),
        None => problem,
    }
}

/// The likely cause, where a text is almost a number.
fn slip(text: &str) -> Option<Msg> {
    let lookalike = |letter: char| match letter {
        'O' | 'o' | 'О' | 'о' => Some('0'),
        'l' | 'I' | 'І' | 'і' => Some('1'),
        'З' | 'з' => Some('3'),
        'б' => Some('6'),
        _ => None,
    };
    let mended: String = text.chars().take(LONGEST).map(|next| lookalike(next).unwrap_or(next)).collect();
    let letter = text.chars().find_map(|letter| Some((letter, lookalike(letter)?)));
    if let Some((letter, digit)) = letter.filter(|_| has_digit(text) && parse(&mended, None).is_some()) {
        return Some(msg!("input-letter-for-digit", letter = letter.to_string(), digit = digit.to_string()));
    }
    let parts: Vec<&str> = text.splitn(4, ['-', '.', '/']).collect();
    if parts.len() == 3 && parts.iter().all(|part| is_digits(part)) && parts.iter().any(|part| part.len() == 4) {
        return Some(msg!("input-date-for-number"));
    }
    if text.contains(':') && text.split(':').all(is_digits) {
        return Some(msg!("input-clock-for-number"));
    }
    let bare = text.trim_end_matches(|next: char| !next.is_ascii_digit());
    (bare.len() < text.len() && parse(bare, None).is_some()).then(|| msg!("input-number-alone"))
}

/// The start of a text that may be long, for a message.
pub fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    let start = text.chars().take(SHOWN).map(|next| if next == '\n' { ' ' } else { next });
    start.chain(text.chars().nth(SHOWN).map(|_| '…')).collect()
}

/// Without the spaces and the invisible marks that copying leaves around a text.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|next: char| {
        next.is_whitespace() || matches!(next, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{1a}')
    })
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is digits with at most one decimal point, and short enough to be finite.
pub fn is_plain(text: &str) -> bool {
    let mut points = 0;
    let fits = |byte: u8| {
        points += usize::from(byte == b'.');
        byte == b'.' || byte.is_ascii_digit()
    };
    text.len() < 100 && text.bytes().all(fits) && points <= 1 && text.len() > points
}

/// The value of up to 15 digits with a decimal comma or point, which is nearly every cell of a large file. They and
/// their power of ten are exact in binary, so one division rounds correctly.
fn short_decimal(text: &str) -> Option<f64> {
    let (mut digits, mut divisor, mut marked) = (0_u64, 1_u64, false);
    for byte in Some(text).filter(|text| text.len() <= 15)?.bytes() {
        match byte {
            b'0'..=b'9' => {
                (digits, divisor) = (10 * digits + u64::from(byte - b'0'), if marked { 10 * divisor } else { 1 })
            }
            b'.' | b',' if !marked => marked = true,
            _ => return None,
        }
    }
    (text.len() > usize::from(marked)).then(|| digits as f64 / divisor as f64)
}

/// The number in `text`. `thousands` is the comma or the point, if it is known to group thousands.
pub fn parse(text: &str, thousands: Option<char>) -> Option<f64> {
    if let Some(value) = short_decimal(text).filter(|_| thousands.is_none()) {
        return Some(value);
    }
    if thousands != Some('.') && is_plain(text) {
        return text.parse().ok();
    }
    let ends_as_number = text.trim_end().ends_with(|last: char| last.is_numeric() || ".,)}．，".contains(last));
    if text.len() > LONGEST || !ends_as_number || text.starts_with(char::is_alphabetic) {
        return None;
    }
    let text = in_ascii(text)?;
    let (sign, unsigned) =
        text.strip_prefix('-').map_or((1.0, text.strip_prefix('+').unwrap_or(&text)), |rest| (-1.0, rest));
    let (mantissa, exponent) = split_power(unsigned)?;
    let mut digits = ungrouped(mantissa.trim(), thousands)?;
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    if exponent != 0 {
        digits = format!("{digits}e{exponent}");
    }
    let value: f64 = digits.parse().ok()?;
    // Adding zero turns −0 into 0.
    (value.is_finite() && (value != 0.0 || is_zero)).then_some(sign * value + 0.0)
}

/// The same text with one spelling for each sign; `None` if it has a character that no number has.
fn in_ascii(text: &str) -> Option<Cow<'_, str>> {
    if text.bytes().all(is_sign_or_digit) {
        return Some(text.into());
    }
    let mut ascii = String::new();
    for next in text.chars() {
        let raised = lowered(next);
        if raised.is_some() && !ascii.contains('^') {
            ascii.push('^');
        }
        ascii.push(raised.or_else(|| usual_spelling(next))?);
    }
    Some(ascii.into())
}

fn is_sign_or_digit(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'.' | b',' | b' ' | b'-' | b'+' | b'e' | b'*' | b'^' | b'(' | b')' | b'{' | b'}')
}

/// The plain form of a superscript.
fn lowered(raised: char) -> Option<char> {
    match raised {
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '⁰' | '⁴'..='⁹' => char::from_digit(u32::from(raised) - u32::from('⁰'), 10),
        '⁻' => Some('-'),
        '⁺' => Some('+'),
        _ => None,
    }
}

fn usual_spelling(sign: char) -> Option<char> {
    const FULL_WIDTH: u32 = '０' as u32 - '0' as u32;
    match sign {
        '−' | '–' | '‒' | '‑' | '—' => Some('-'),
        '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' | '\'' | '’' => Some(' '),
        'E' | 'е' | 'Е' => Some('e'),
        '０'..='９' | '．' | '，' => char::from_u32(u32::from(sign) - FULL_WIDTH),
        _ if TIMES.contains(&sign) => Some('*'),
        _ => u8::try_from(sign).is_ok_and(is_sign_or_digit).then_some(sign),
    }
}

fn split_power(text: &str) -> Option<(&str, i32)> {
    let power = |text: &str| {
        let power = text.trim().strip_prefix("10")?;
        // Pasting drops superscripts: 10-3 can still be read, but 103 cannot.
        let power = power.strip_prefix('^').or(power.starts_with('-').then_some(power))?;
        let bracketed = |open, close| power.strip_prefix(open).and_then(|inner: &str| inner.strip_suffix(close));
        bracketed('(', ')').or(bracketed('{', '}')).unwrap_or(power).parse().ok()
    };
    if let Some((mantissa, rest)) = text.split_once('*') {
        Some((mantissa, power(rest)?))
    } else if let Some((mantissa, exponent)) = text.split_once('e') {
        Some((mantissa, exponent.parse().ok()?))
    } else if text.contains('^') {
        Some(("1", power(text)?))
    } else {
        Some((text, 0))
    }
}

/// The comma or the point, if `text` itself shows that it groups thousands.
pub fn grouping_mark(text: &str) -> Option<char> {
    let mut marks = text.bytes().filter(|byte| matches!(byte, b',' | b'.'));
    let first = marks.next()?;
    marks.next().map(|_| char::from(first))
}

/// A mantissa as digits with a decimal point.
fn ungrouped(mantissa: &str, thousands: Option<char>) -> Option<String> {
    if !mantissa.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b' ')) {
        return None;
    }
    let thousands = thousands.or_else(|| grouping_mark(mantissa));
    let is_decimal = |mark: char| matches!(mark, ',' | '.') && Some(mark) != thousands;
    let (whole, fraction) = mantissa.split_once(is_decimal).unwrap_or((mantissa, ""));
    let mut groups = whole.split(|mark| mark == ' ' || Some(mark) == thousands);
    let first = groups.next()?;
    let mut digits = String::with_capacity(mantissa.len() + 1);
    digits.push_str(first);
    for group in groups {
        if group.len() != 3 || !can_lead_groups(first) {
            return None;
        }
        digits.push_str(group);
    }
    digits.extend([".", fraction]);
    is_plain(&digits).then_some(digits)
}

/// Whether these digits can stand before a group of thousands.
pub fn can_lead_groups(digits: &str) -> bool {
    is_digits(digits) && digits.len() <= 3 && !digits.starts_with('0')
}

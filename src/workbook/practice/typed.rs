//! An answer as it is typed: a number, or arithmetic as it is written on paper.

use crate::formula::{Expr, Fault, Math, Notation, Scope, Value};
use crate::i18n::{Problem, msg};
use crate::input;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Typed {
    pub value: f64,
    /// The worth of its last digit: 0.01 for 0.22 and 10 for 2770. Zero for arithmetic, which is not rounded.
    pub last_digit: f64,
    /// It has no more digits than a printed table gives.
    pub coarse: bool,
}

struct Constants;

impl Scope for Constants {
    fn value(&self, name: &str) -> Option<&Value> {
        static E: Value = Value::Number(std::f64::consts::E);
        // The Cyrillic letter looks the same.
        matches!(name, "e" | "е").then_some(&E)
    }
}

/// The signs of functions mean what they do in the course's `notation`.
pub fn read(text: &str, notation: &Notation) -> Result<Typed, Problem> {
    let text = text.trim().trim_start_matches('=').trim();
    if let Ok(value) = input::number(text) {
        return Ok(rounded(text, value));
    }
    let value = Expr::parse(&as_formula(text, notation))
        .map_err(|error| Problem::from(msg!("practice-unreadable", cause = error.cause)));
    let value = value.and_then(|formula| {
        Ok(formula.eval(&Constants)?.at(None).ok_or_else(|| Fault::NoSuchItem(text.to_owned()))?)
    });
    value
        .map(|value| Typed { value, last_digit: 0.0, coarse: false })
        .map_err(|problem| problem.hint(msg!("practice-how-to-answer")))
}

fn rounded(text: &str, value: f64) -> Typed {
    let is_mantissa = |next: &char| next.is_ascii_digit() || next.is_whitespace() || ".,+-−".contains(*next);
    let mantissa: String = text.chars().take_while(is_mantissa).collect();
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).collect();
    let digits = digits.trim_start_matches('0');
    let significant = if mantissa.contains(['.', ',']) { digits } else { digits.trim_end_matches('0') }.len();
    let last_digit =
        if value == 0.0 { 1.0 } else { 10_f64.powf((value.abs().log10() + 1e-12).floor() + 1.0 - significant as f64) };
    Typed { value, last_digit, coarse: significant <= 3 }
}

fn as_formula(text: &str, notation: &Notation) -> String {
    const SPELLINGS: [(&str, &str); 9] = [
        (",", "."),
        ("**", "^"),
        (":", "/"),
        ("÷", "/"),
        ("π", "pi"),
        ("Γ", "gamma"),
        ("Φ⁻¹", "normal_quantile"),
        ("Φ", "normal_cdf"),
        ("√(", "sqrt("),
    ];
    let mut text = text.to_owned();
    for (sign, function) in notation.signs() {
        // A Latin letter could be the end of a function's name.
        let call = format!("{}(", Math::Symbol(sign.clone()));
        if !call.is_ascii() {
            text = text.replace(&call, &format!("{}(", function.name));
        }
    }
    let text = SPELLINGS.iter().fold(text, |text, (written, meant)| text.replace(written, meant));
    with_roots(&with_powers(&with_percents(&text)))
}

fn is_in_number(next: char) -> bool {
    next.is_ascii_digit() || next == '.'
}

/// A percent sign belongs to the number before it alone, so 1/50% is 2.
fn with_percents(text: &str) -> String {
    let spelt = |piece: &str| match piece.strip_suffix('%').map(str::trim_end) {
        Some(before) if before.ends_with(is_in_number) => format!("{before}e-2"),
        Some(before) => format!("{before}/100"),
        None => piece.to_owned(),
    };
    text.split_inclusive('%').map(spelt).collect()
}

/// Raised digits, as the log prints them, are one exponent together.
fn with_powers(text: &str) -> String {
    let lowered = |sign: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|(raised, _)| *raised == sign);
    let mut formula = String::new();
    let mut was_raised = false;
    for sign in text.chars() {
        let plain = lowered(sign).map(|(_, plain)| plain);
        formula.extend((plain.is_some() && !was_raised).then_some('^'));
        formula.push(plain.unwrap_or(sign));
        was_raised = plain.is_some();
    }
    formula
}

/// A root's sign without brackets covers the number after it.
fn with_roots(text: &str) -> String {
    let mut pieces = text.split('√');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |formula, piece| {
        let (number, rest) = piece.split_at(piece.find(|next| !is_in_number(next)).unwrap_or(piece.len()));
        format!("{formula}sqrt({number}){rest}")
    })
}

#[cfg(test)]
mod tests {
    use super::{Notation, read};

    #[test]
    fn a_sign_means_what_it_does_in_the_course() {
        for (course, expected) in [("usual", 0.977_25), ("cntu", 0.9545), ("vlsu", 0.477_25)] {
            let found = read("Φ(2)", Notation::built_in(course).unwrap()).unwrap().value;
            assert!((found - expected).abs() < 1e-5, "{course}: {found}");
        }
    }

    #[test]
    fn arithmetic_is_read_as_on_paper() {
        for (text, expected) in [
            ("2³²", 4_294_967_296.0),
            ("3·2·10⁻⁵·10⁴", 0.6),
            ("1/50%", 2.0),
            ("(40 + 10) %", 0.5),
            ("=√16 + √(3² + 4²)", 9.0),
            ("e^-0,5", 0.606_530_659_7),
            ("Γ(1,5)²·4 : π", 1.0),
            ("Φ⁻¹(0,975)", 1.959_963_985),
        ] {
            let found = read(text, Notation::usual()).unwrap().value;
            assert!((found / expected - 1.0).abs() < 1e-9, "{text} is {found}");
        }
    }
}

//! An answer as it is typed: a number, or arithmetic as it is written on paper.

use crate::formula::{Expr, Fault, Scope, Value};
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

pub fn read(text: &str) -> Result<Typed, Problem> {
    let text = text.trim().trim_start_matches('=').trim();
    if let Ok(value) = input::number(text) {
        return Ok(rounded(text, value));
    }
    let value =
        Expr::parse(&as_formula(text)).map_err(|error| Problem::from(msg!("practice-unreadable", cause = error.cause)));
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

fn as_formula(text: &str) -> String {
    const SPELLINGS: [(&str, &str); 11] = [
        (",", "."),
        ("**", "^"),
        (":", "/"),
        ("÷", "/"),
        ("²", "^2"),
        ("³", "^3"),
        ("%", "/100"),
        ("π", "pi"),
        ("Γ", "gamma"),
        ("Φ", "normal_cdf"),
        ("√(", "sqrt("),
    ];
    let text = SPELLINGS.iter().fold(text.to_owned(), |text, (written, meant)| text.replace(written, meant));
    // A root's sign without brackets covers the number after it.
    let mut pieces = text.split('√');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |formula, piece| {
        let (number, rest) =
            piece.split_at(piece.find(|next: char| !next.is_ascii_digit() && next != '.').unwrap_or(piece.len()));
        format!("{formula}sqrt({number}){rest}")
    })
}

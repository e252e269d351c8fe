use crate::i18n::{Problem, msg};

/// Reads one finite number.
pub fn number(text: &str) -> Result<f64, Problem> {
    let value = text.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| msg!("input-not-a-number", text = text).into())
}

/// Reads a list of finite numbers.
pub fn numbers(text: &str) -> Result<Vec<f64>, Problem> {
    text.split(|next: char| next.is_whitespace() || next == ';').filter(|word| !word.is_empty()).map(number).collect()
}

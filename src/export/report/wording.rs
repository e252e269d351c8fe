//! Quantities and labels as parts of sentences.

use crate::i18n::{Lang, Rich, Span, msg};
use crate::log::Quantity;

const MAX_LISTED: usize = 200;

/// `Mean life T = 4381 h`.
pub fn stated(quantity: &Quantity, lang: Lang) -> Rich {
    let amount = Rich::join([listed_value(quantity, lang), quantity.unit.clone()], "\u{a0}");
    let equation = Rich::join([quantity.symbol.clone().into(), amount], "\u{a0}=\u{a0}");
    let ends_in_word = matches!(quantity.label.0.last(), Some(Span::Text(text)) if text.ends_with(char::is_alphabetic));
    Rich::join(
        [quantity.label.clone(), equation],
        if ends_in_word && !quantity.symbol.0.is_empty() { " " } else { ": " },
    )
}

/// A quantity's number or numbers; of a long list, the first and how many there are.
fn listed_value(quantity: &Quantity, lang: Lang) -> Rich {
    match quantity.value.items().len() {
        count if count > MAX_LISTED => {
            let first = Rich::join((0..MAX_LISTED).map(|index| quantity.digits(Some(index), lang)), "; ");
            msg!("report-long-list", first = first, count = count).rich(lang)
        }
        _ => quantity.digits(None, lang),
    }
}

/// The lines of `text` that are not blank.
pub fn lines(text: &Rich) -> impl Iterator<Item = Rich> {
    let mut lines = vec![Rich::default()];
    for span in &text.0 {
        let pieces = match span {
            Span::Text(text) => text.split('\n').map(Rich::plain).collect(),
            Span::Symbol(symbol) => vec![symbol.clone().into()],
        };
        let mut pieces = pieces.into_iter();
        if let (Some(open), Some(first)) = (lines.last_mut(), pieces.next()) {
            open.0.extend(first.0);
        }
        lines.extend(pieces);
    }
    lines.into_iter().filter(|line| !line.to_string().trim().is_empty())
}

pub fn followed_by(text: Rich, end: &str) -> Rich {
    // A unit's own full stop also ends the sentence.
    if end == "." && text.to_string().ends_with('.') { text } else { Rich::join([text, Rich::plain(end)], "") }
}

pub fn without_stop(text: Rich) -> Rich {
    without_end(text, '.')
}

pub fn without_end(mut text: Rich, end: char) -> Rich {
    if let Some(Span::Text(last)) = text.0.last_mut()
        && last.ends_with(end)
    {
        last.pop();
    }
    text
}

/// With a small first letter, unless its first word is an abbreviation.
pub fn uncapitalised(mut text: Rich) -> Rich {
    if let Some(Span::Text(first)) = text.0.first_mut() {
        let mut letters = first.chars();
        if let (Some(capital), Some(second)) = (letters.next(), letters.clone().next())
            && !second.is_uppercase()
        {
            *first = capital.to_lowercase().chain(letters).collect();
        }
    }
    text
}

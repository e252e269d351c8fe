//! Typst's mathematics. Words are string literals and signs are escapes, so no text can become code.

use super::lines;
use crate::export::runs::index_words;
use crate::formula::Math;
use crate::i18n::Atom;

/// `text` as a string literal.
pub fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// The lines of a broken row.
pub fn stack(math: &Math) -> Vec<String> {
    let line = |(number, parts): (usize, &[Math])| {
        // A sign that opens a further line would be set as close as a number's own.
        let spaced = |(place, part): (usize, &Math)| match part {
            Math::Operator('+' | '−') if place == 0 && number > 0 => write(part) + &sign('\u{205f}'),
            _ => write(part),
        };
        joined(parts.iter().enumerate().map(spaced))
    };
    lines(math).into_iter().enumerate().map(line).collect()
}

/// Typst prints a space that stands beside a string, so there is one only where two names would run together.
fn joined(pieces: impl Iterator<Item = String>) -> String {
    pieces.fold(String::new(), |mut joined, piece| {
        if joined.ends_with(char::is_alphanumeric) && piece.starts_with(char::is_alphanumeric) {
            joined.push(' ');
        }
        joined + &piece
    })
}

fn write(math: &Math) -> String {
    match math {
        Math::Row(_) => match stack(math).as_slice() {
            [only] => only.clone(),
            lines => {
                let rows: Vec<String> = lines.iter().map(|line| format!("display({line})")).collect();
                format!("pile({})", rows.join(","))
            }
        },
        Math::Number(digits) => string(digits),
        Math::Symbol(symbol) | Math::Function(symbol) => joined(symbol.0.iter().map(atom)),
        Math::Operator('·') => sign('⋅'),
        Math::Operator(operator) => sign(*operator),
        Math::Fraction(over, under) => format!("frac({},{})", storey(over), storey(under)),
        Math::Power(base, exponent) => format!("attach({},tr:{})", write(base), write(exponent)),
        Math::Root(inner) => format!("sqrt({})", write(inner)),
        Math::Fenced(fence, inner) => {
            let (open, close) = fence.signs();
            format!("lr({}{}{})", sign(open), write(inner), sign(close))
        }
        Math::Big { operator, lower, upper, body } => {
            let limits = [("b", lower), ("t", upper)].map(|(side, limit)| (side, limit.as_deref().map(write)));
            joined([attached(sign(operator.sign()), limits), write(body)].into_iter())
        }
    }
}

/// A fraction within a fraction keeps its size, as it does in Word.
fn storey(math: &Math) -> String {
    if has_fraction(math) { format!("display({})", write(math)) } else { write(math) }
}

fn has_fraction(math: &Math) -> bool {
    match math {
        Math::Row(parts) => parts.iter().any(has_fraction),
        Math::Root(inner) | Math::Fenced(_, inner) | Math::Power(inner, _) => has_fraction(inner),
        other => matches!(other, Math::Fraction(..)),
    }
}

pub fn atom(atom: &Atom) -> String {
    let base = word((&atom.text, atom.is_italic()));
    let base = if atom.bar { format!("macron({base})") } else { base };
    let index = |index: &str| (!index.is_empty()).then(|| joined(index_words(index).map(word)));
    attached(base, [("br", index(&atom.sub)), ("tr", index(&atom.sup))])
}

fn attached(base: String, indices: [(&str, Option<String>); 2]) -> String {
    let indices: String = indices.into_iter().filter_map(|(side, index)| Some(format!(",{side}:{}", index?))).collect();
    if indices.is_empty() { base } else { format!("attach({base}{indices})") }
}

fn word((word, italic): (&str, bool)) -> String {
    if italic { word.to_owned() } else { string(word) }
}

fn sign(sign: char) -> String {
    format!("\\u{{{:x}}}", u32::from(sign))
}

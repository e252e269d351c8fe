//! The room that mathematics takes, in ems of Cambria Math, the widest face that a report is set in.

use super::lines;
use crate::export::runs::{INDEX_SIZE, plain_width};
use crate::formula::Math;
use crate::i18n::Atom;

/// Cambria against Times.
const WIDER: f64 = 1.11;
const LINE: f64 = 1.2;

pub fn width(math: &Math) -> f64 {
    match math {
        Math::Row(_) => lines(math).into_iter().map(row_width).fold(0.0, f64::max),
        Math::Number(digits) => plain_width(digits) * WIDER,
        Math::Symbol(symbol) | Math::Function(symbol) => symbol.0.iter().map(atom_width).sum(),
        Math::Operator('·') => 0.75,
        Math::Operator(';' | '!') => 0.45,
        Math::Operator(_) => 1.25,
        Math::Fraction(over, under) => width(over).max(width(under)) + 0.3,
        Math::Power(base, exponent) => {
            // An exponent has no spaces around its signs.
            let signs = exponent.parts().iter().filter(|part| matches!(part, Math::Operator(_))).count();
            width(base) + (width(exponent) - 0.45 * signs as f64) * INDEX_SIZE
        }
        Math::Root(inner) | Math::Fenced(_, inner) => width(inner) + 0.4 + 0.4 * height(inner.parts()).min(3.0),
        Math::Big { body, .. } => width(body) + 1.8,
    }
}

pub fn row_width(parts: &[Math]) -> f64 {
    parts.iter().map(width).sum()
}

fn atom_width(atom: &Atom) -> f64 {
    let index = plain_width(&atom.sub).max(plain_width(&atom.sup));
    (plain_width(&atom.text) + index * INDEX_SIZE) * WIDER + 0.08
}

/// The height of `parts`, with all their lines.
pub fn height(parts: &[Math]) -> f64 {
    let line = |line: &[Math]| line.iter().map(part_height).fold(LINE, f64::max);
    parts.split(|part| *part == super::BREAK).map(line).sum()
}

fn part_height(math: &Math) -> f64 {
    match math {
        Math::Row(parts) => height(parts),
        Math::Fraction(over, under) => part_height(over) + part_height(under),
        Math::Power(base, exponent) => part_height(base) + part_height(exponent) * INDEX_SIZE - 0.7,
        Math::Root(inner) => part_height(inner) + 0.25,
        Math::Fenced(_, inner) => part_height(inner),
        Math::Big { lower, upper, body, .. } => {
            part_height(body).max(1.8 + 0.6 * lower.iter().chain(upper).count() as f64)
        }
        _ => LINE,
    }
}

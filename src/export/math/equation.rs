//! The sides of an equation and its unit, as one row.

use crate::formula::Math;
use crate::i18n::{Atom, Rich, Span, Symbol};

pub fn equation(sides: Vec<Math>, unit: &Rich) -> Math {
    let sides = sides.into_iter().filter(|side| *side != Math::Symbol(Symbol::default()));
    let joined = sides.flat_map(|side| [Math::Operator('='), side]).skip(1);
    Math::row(joined.chain((!unit.is_empty()).then(|| unit_math(unit))))
}

/// A unit as upright words after a space.
fn unit_math(unit: &Rich) -> Math {
    let spaced = Rich::plain(" ").0.into_iter().chain(unit.0.iter().cloned());
    let mut atoms: Vec<Atom> = Vec::new();
    for span in spaced {
        match (span, atoms.as_mut_slice()) {
            // Joined to the space, a unit of one letter is not set as a variable.
            (Span::Text(text), [space]) if space.text == " " => space.text += &text,
            (Span::Text(text), _) => atoms.push(Atom { text, ..Atom::default() }),
            (Span::Symbol(symbol), _) => atoms.extend(symbol.0),
        }
    }
    Math::Symbol(Symbol(atoms))
}

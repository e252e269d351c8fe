//! The grammar of state graphs. Statements are parted by `;` or line ends.
//!
//! ```text
//! transition = name "->" name ":" (number | formula)
//! value      = name "=" (number | formula)
//! ```
//!
//! A formula's names stand for rates. The name of a Greek letter is that letter, so `lambda1` and `λ1` are one rate.

use indexmap::{IndexMap, IndexSet};

use super::super::statements::{Mistake, Piece, statements};
use crate::formula::Expr;
use crate::i18n::msg;
use crate::reliability::markov::MAX_STATES;

const MAX_TRANSITIONS: usize = 50_000;
const ARROWS: [&str; 6] = ["-->", "->", "–>", "—>", "=>", "→"];
const GREEK: [(&str, &str); 6] =
    [("lambda", "λ"), ("mu", "μ"), ("\u{b5}", "μ"), ("nu", "ν"), ("alpha", "α"), ("beta", "β")];

pub struct Typed<'t> {
    /// In the order in which they are first named.
    pub states: IndexSet<&'t str>,
    /// The rate from one state to another, and where it is written.
    pub rates: IndexMap<(usize, usize), (Expr, Piece<'t>)>,
}

pub fn transitions(text: &str) -> Result<Typed<'_>, Mistake> {
    let mut typed = Typed { states: IndexSet::new(), rates: IndexMap::new() };
    for statement in statements(text) {
        let Some((from, rest)) = statement.split(&ARROWS) else {
            let is_value = statement.text.contains('=');
            return Err(statement.mistake(if is_value {
                msg!("graph-value-misplaced")
            } else {
                msg!("graph-expected-arrow")
            }));
        };
        let (to, rate) = rest.split(&[":"]).ok_or_else(|| rest.mistake(msg!("graph-expected-rate")))?;
        let ends = (typed.states.insert_full(from.name()?).0, typed.states.insert_full(to.name()?).0);
        if ends.0 == ends.1 {
            return Err(to.mistake(msg!("graph-loop")));
        }
        if typed.rates.insert(ends, (formula(rate)?, rate)).is_some() {
            return Err(statement.mistake(msg!("graph-transition-twice")));
        }
        if typed.states.len() > MAX_STATES || typed.rates.len() > MAX_TRANSITIONS {
            return Err(statement.mistake(msg!("graph-too-large", states = MAX_STATES, transitions = MAX_TRANSITIONS)));
        }
    }
    if typed.rates.is_empty() {
        return Err(Piece::new(text, 0).mistake(msg!("graph-expected-arrow")));
    }
    Ok(typed)
}

/// The values of named rates, each with where it is written.
pub fn values(text: &str) -> Result<IndexMap<String, (Expr, Piece<'_>)>, Mistake> {
    let mut values = IndexMap::new();
    for statement in statements(text) {
        let (name, value) =
            statement.split(&["=", ":"]).ok_or_else(|| statement.mistake(msg!("graph-expected-value")))?;
        if name.name()?.contains(['.', '-']) || !matches!(Expr::parse(name.text), Ok(Expr::Name(_))) {
            return Err(name.mistake(msg!("graph-expected-value")));
        }
        if values.insert(in_greek(name.text), (formula(value)?, value)).is_some() {
            return Err(name.mistake(msg!("typed-name-twice", name = name.text)));
        }
    }
    Ok(values)
}

fn formula(piece: Piece<'_>) -> Result<Expr, Mistake> {
    piece.formula()?.renamed(&|name| Ok(in_greek(name)))
}

fn in_greek(name: &str) -> String {
    let letter = |(word, letter): (&str, &str)| {
        let index = name.strip_prefix(word).filter(|index| !index.starts_with(char::is_alphabetic))?;
        Some(format!("{letter}{index}"))
    };
    GREEK.into_iter().find_map(letter).unwrap_or_else(|| name.to_owned())
}

/// The symbol of a named rate: `λ1` and `λ_1` have the index 1.
pub fn symbol(name: &str) -> String {
    match name.find(|next: char| !next.is_alphabetic()) {
        Some(end) => format!("{}_[{}]", &name[..end], name[end..].trim_start_matches('_')),
        None => name.to_owned(),
    }
}

//! The function that the task gives: `Q(t) = 1 - e^(-kt)`.

use super::Indicator;
use super::closed::Closed;
use crate::formula::symbolic::{Outside, PARAMETER, Typed, rounded};
use crate::formula::{Expr, Math, Scope, Value};
use crate::i18n::{Lang, Problem, Symbol, msg};

#[derive(Clone, Debug)]
pub struct Given {
    pub indicator: Indicator,
    pub typed: Typed,
    pub closed: Result<Closed, Outside>,
}

impl Given {
    /// Reads a formula. One with no left side is taken for the function `usual`.
    pub fn parse(text: &str, usual: Indicator) -> Result<Self, Problem> {
        let (indicator, skip) = match text.split_once('=') {
            Some((left, _)) => (Indicator::of(text).ok_or(msg!("functions-unknown-side"))?, left.chars().count() + 1),
            None => (usual, 0),
        };
        let typed = Typed::parse(text, skip)?;
        Ok(Self { closed: Closed::derive(indicator, &typed.formula), indicator, typed })
    }

    pub fn letter(&self) -> char {
        self.typed.letter.unwrap_or('k')
    }

    /// `formula` laid out with this function's letter for the parameter.
    pub fn math(&self, formula: &Expr, lang: Lang) -> Math {
        rounded(formula).math(self, lang)
    }
}

impl Scope for Given {
    fn value(&self, _name: &str) -> Option<&Value> {
        None
    }

    fn symbol(&self, name: &str) -> Symbol {
        if name == PARAMETER { Symbol::parse(&self.letter().to_string()) } else { Symbol::parse(name) }
    }
}

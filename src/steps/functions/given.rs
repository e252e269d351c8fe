//! The function that the task gives: `Q(t) = 1 - e^(-kt)`.

use super::closed::Closed;
use crate::formula::symbolic::{Outside, PARAMETER, Typed, rounded};
use crate::formula::{Expr, Math, Scope, Value};
use crate::i18n::{Lang, Msg, Problem, Symbol, msg};

/// The four functions, any of which determines the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indicator {
    Survival,
    Failure,
    Density,
    Hazard,
}

impl Indicator {
    /// Each with the name of its result.
    pub const ALL: [(Self, &'static str); 4] =
        [(Self::Survival, "p"), (Self::Failure, "q"), (Self::Density, "density"), (Self::Hazard, "hazard")];

    pub fn name(self) -> &'static str {
        Self::ALL.iter().find(|(indicator, _)| *indicator == self).map_or("", |(_, name)| name)
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Survival => "P(t)",
            Self::Failure => "Q(t)",
            Self::Density => "a(t)",
            Self::Hazard => "λ(t)",
        }
    }

    pub fn label(self) -> Msg {
        Msg::key(format!("functions-name-{}", self.name()))
    }

    /// Its name and symbol, to stand inside a sentence.
    pub fn phrase(self) -> Msg {
        Msg::key(format!("functions-phrase-{}", self.name()))
    }

    /// The function that the left side of `formula` names, in Latin, Greek or Cyrillic letters.
    pub fn of(formula: &str) -> Option<Self> {
        let (left, _) = formula.split_once('=')?;
        match left.split('(').next()?.trim().to_lowercase().as_str() {
            "p" | "р" => Some(Self::Survival),
            "q" => Some(Self::Failure),
            "a" | "а" => Some(Self::Density),
            // f(t) is the density, and F(t) the distribution function.
            "f" if left.contains('f') => Some(Self::Density),
            "f" => Some(Self::Failure),
            "λ" | "l" | "л" | "lambda" | "лямбда" => Some(Self::Hazard),
            _ => None,
        }
    }
}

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

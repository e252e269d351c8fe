//! The four functions of reliability.

use crate::i18n::Msg;

/// Any of them determines the others.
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

//! The description of an input or a result.

use crate::i18n::{Arg, Msg, Precision};

/// How a step describes an input or a result.
#[derive(Clone, Debug)]
pub struct Def {
    /// Its key is `step.name`.
    pub name: String,
    /// In the markup of symbols; empty for an input that no formula uses.
    pub symbol: Msg,
    pub label: Msg,
    pub unit: Option<Msg>,
    pub precision: Option<Precision>,
    pub internal: bool,
    pub hint: Option<Msg>,
    pub fallback: Option<Msg>,
    pub advanced: bool,
    pub advised: bool,
}

impl Def {
    /// `symbol` is its markup, or a message where it differs by language.
    pub fn new(name: impl Into<String>, symbol: impl Into<Arg>, label: Msg) -> Self {
        Self {
            name: name.into(),
            symbol: Msg::value(symbol),
            label,
            unit: None,
            precision: None,
            internal: false,
            hint: None,
            fallback: None,
            advanced: false,
            advised: false,
        }
    }

    /// An input that no formula uses.
    pub fn field(name: impl Into<String>, label: Msg) -> Self {
        Self::new(name, "", label)
    }

    #[must_use]
    pub fn unit(self, unit: &Msg) -> Self {
        Self { unit: Some(unit.clone()), ..self }
    }

    /// Without one, what is given shows every digit and what is computed shows four.
    #[must_use]
    pub fn precision(self, precision: Precision) -> Self {
        Self { precision: Some(precision), ..self }
    }

    /// See [`Quantity::internal`](crate::log::Quantity::internal).
    #[must_use]
    pub fn internal(self) -> Self {
        Self { internal: true, ..self }
    }

    #[must_use]
    pub fn hint(self, hint: Msg) -> Self {
        Self { hint: Some(hint), ..self }
    }

    /// Says what holds while the input is empty.
    #[must_use]
    pub fn fallback(self, fallback: Msg) -> Self {
        Self { fallback: Some(fallback), ..self }
    }

    /// See [`Field::advanced`](crate::log::Field::advanced).
    #[must_use]
    pub fn advanced(self) -> Self {
        Self { advanced: true, ..self }
    }

    /// For a choice on which the method has advice to give.
    #[must_use]
    pub fn advised(self) -> Self {
        Self { advised: true, ..self }
    }
}

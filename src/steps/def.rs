//! The description of an input or a result.

use crate::i18n::{Arg, Lang, Msg, Precision, Rich, Symbol};
use crate::input::Range;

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
    /// Of a number that is asked for.
    pub range: Range,
    pub default: Option<f64>,
    /// Of a choice: each id with its label.
    pub options: Vec<(String, Msg)>,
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
            range: Range::ANY,
            default: None,
            options: Vec::new(),
        }
    }

    /// An input that no formula uses.
    pub fn field(name: impl Into<String>, label: Msg) -> Self {
        Self::new(name, "", label)
    }

    /// Its label with its symbol, as a form has it.
    pub fn caption(&self, lang: Lang) -> Rich {
        let symbol = Some(Symbol::parse(&self.symbol.text(lang))).filter(|symbol| !symbol.0.is_empty());
        Rich::join([self.label.rich(lang), symbol.map(Rich::from).unwrap_or_default()], " ")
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
}

//! How a kind of step declares what it takes, needs and gives. Binding, `validate`, `list`, the step's form and
//! docs/steps.md all follow from that.

use std::marker::PhantomData;

use super::def::Def;
use super::spec::StepSpec;
use crate::i18n::{Msg, msg};
use crate::input::Range;

/// The catalogue names and explains a kind under `step-NAME`, and the same with `-title`, `-purpose` and `-help`.
#[derive(Debug)]
pub struct Kind {
    /// As a workbook writes it.
    pub name: &'static str,
    /// What it takes from the steps above. It can also read all that those took.
    pub needs: &'static [Need],
    /// The name of the [`Product`] that it hands on.
    pub gives: Option<&'static str>,
    pub inputs: &'static [Input],
    /// The names in JSON, other than those of inputs. A word in capitals stands for any text without a dot.
    pub results: &'static [&'static str],
}

/// A value of the type `T` that one step hands to later ones. In their formulas, `NAME.result` is a result of the step
/// that gave it. The catalogue describes it under `need-NAME`.
pub struct Product<T> {
    pub name: &'static str,
    value: PhantomData<fn() -> T>,
}

#[derive(Clone, Copy, Debug)]
pub struct Need {
    pub product: &'static str,
    /// For a need that only some methods have: whether the step that starts the chain is set to such a method.
    pub only_if: Option<fn(&StepSpec) -> bool>,
}

impl<T> Product<T> {
    pub const fn new(name: &'static str) -> Self {
        Self { name, value: PhantomData }
    }

    pub const fn needed(&self) -> Need {
        Need { product: self.name, only_if: None }
    }

    pub const fn needed_if(&self, condition: fn(&StepSpec) -> bool) -> Need {
        Need { product: self.name, only_if: Some(condition) }
    }
}

/// An input of a built-in kind. Its texts are keys of the catalogue.
#[derive(Clone, Copy, Debug)]
pub struct Input {
    pub name: &'static str,
    label: &'static str,
    pub form: Form,
    symbol: Sign,
    unit: Option<fn() -> Msg>,
    hint: Option<&'static str>,
    fallback: Option<&'static str>,
    /// Its options are labelled under `LABELS-ID`.
    labels: &'static str,
    pub default: Option<f64>,
    advanced: bool,
    advised: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Form {
    Number(Range),
    Numbers(Range),
    /// Gives the ids of the options.
    Choice(fn() -> Vec<&'static str>),
    Text,
    Sample,
    Diagram,
    Table,
    /// A text that a workbook gives, and no form asks for.
    Setting,
}

#[derive(Clone, Copy, Debug)]
enum Sign {
    Markup(&'static str),
    Translated(&'static str),
}

/// The options of a choice between yes and no.
pub const YES_OR_NO: [(bool, &str); 2] = [(true, "yes"), (false, "no")];

/// The ids of `options`, for a [`Form::Choice`].
pub fn ids<T>(options: &[(T, &'static str)]) -> Vec<&'static str> {
    options.iter().map(|(_, id)| *id).collect()
}

impl Input {
    pub const fn new(name: &'static str, label: &'static str, form: Form) -> Self {
        Self {
            name,
            label,
            form,
            symbol: Sign::Markup(""),
            unit: None,
            hint: None,
            fallback: None,
            labels: label,
            default: None,
            advanced: false,
            advised: false,
        }
    }

    pub const fn number(name: &'static str, label: &'static str, range: Range) -> Self {
        Self::new(name, label, Form::Number(range))
    }

    pub const fn choice(name: &'static str, label: &'static str, ids: fn() -> Vec<&'static str>) -> Self {
        Self::new(name, label, Form::Choice(ids))
    }

    pub const fn flag(name: &'static str, label: &'static str) -> Self {
        Self::choice(name, label, || ids(&YES_OR_NO)).labels("flag")
    }

    /// A number with a symbol becomes a quantity that formulas can use.
    pub const fn symbol(self, markup: &'static str) -> Self {
        Self { symbol: Sign::Markup(markup), ..self }
    }

    pub const fn translated_symbol(self, key: &'static str) -> Self {
        Self { symbol: Sign::Translated(key), ..self }
    }

    /// A unit that follows the data is added by the step, to the input's [`Def`].
    pub const fn unit(self, unit: fn() -> Msg) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub const fn hint(self, key: &'static str) -> Self {
        Self { hint: Some(key), ..self }
    }

    /// Says what holds while the input is empty.
    pub const fn fallback(self, key: &'static str) -> Self {
        Self { fallback: Some(key), ..self }
    }

    pub const fn labels(self, labels: &'static str) -> Self {
        Self { labels, ..self }
    }

    pub const fn or(self, default: f64) -> Self {
        Self { default: Some(default), ..self }
    }

    /// See [`Field::advanced`](crate::log::Field::advanced).
    pub const fn advanced(self) -> Self {
        Self { advanced: true, ..self }
    }

    /// For a choice on which the method has advice to give.
    pub const fn advised(self) -> Self {
        Self { advised: true, ..self }
    }

    pub fn def(&self) -> Def {
        let symbol = match self.symbol {
            Sign::Markup(markup) => Msg::value(markup),
            Sign::Translated(key) => Msg::key(key),
        };
        let mut def = Def::new(self.name, symbol, Msg::key(self.label));
        def.unit = self.unit.map(|unit| unit());
        (def.hint, def.fallback) = (self.hint.map(Msg::key), self.fallback.map(Msg::key));
        (def.default, def.advanced, def.advised) = (self.default, self.advanced, self.advised);
        match self.form {
            Form::Number(range) | Form::Numbers(range) => def.range = range,
            Form::Choice(ids) => {
                let option = |id: &str| (id.to_owned(), Msg::key(format!("{}-{id}", self.labels)));
                def.options = ids().into_iter().map(option).collect();
            }
            _ => {}
        }
        def
    }
}

impl Kind {
    pub fn input(&self, name: &str) -> Option<&'static Input> {
        self.inputs.iter().find(|input| input.name == name)
    }

    pub fn has_result(&self, name: &str) -> bool {
        self.results.iter().any(|pattern| fits(pattern, name))
    }
}

/// Whether `name` is `pattern` with some text for each word in capitals.
pub fn fits(pattern: &str, name: &str) -> bool {
    let Some(start) = pattern.find(char::is_uppercase) else { return pattern == name };
    let Some(rest) = name.strip_prefix(&pattern[..start]) else { return false };
    let after = pattern[start..].trim_start_matches(char::is_uppercase);
    let longest = rest.find('.').unwrap_or(rest.len());
    (1..=longest).any(|length| rest.get(length..).is_some_and(|rest| fits(after, rest)))
}

/// What the product `name` is, as in "needs a sample".
pub fn product_in_words(name: &str) -> Msg {
    msg!(format!("need-{name}"))
}

//! What a running sheet knows about each of its names.

use rustc_hash::FxHashMap;

use super::spec::{Line, Look};
use crate::formula::{Scope, Value};
use crate::i18n::{Lang, Rich, Symbol};
use crate::log::Quantity;
use crate::steps::StepSpec;

/// Why a name has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lack {
    /// It is a variable, or it is empty or wrong and the log has said so. What uses it is shown in symbols alone.
    Pending,
    /// It is optional or its condition does not hold. What uses it is left out.
    Omitted,
}

pub struct Known<'s> {
    lang: Lang,
    values: FxHashMap<String, Value>,
    lacks: FxHashMap<&'s str, Lack>,
    looks: FxHashMap<&'s str, Look<'s>>,
    /// The symbols of other steps' quantities.
    borrowed: FxHashMap<&'s str, Symbol>,
    /// The inputs that are words: one item for a text or a choice, and one for each row of a grid's column.
    pub words: FxHashMap<&'s str, Vec<Rich>>,
}

impl<'s> Known<'s> {
    pub fn new(spec: &'s StepSpec, lang: Lang) -> Self {
        let inputs = spec.inputs.iter().flat_map(|(name, input)| input.columns.iter().chain([(name, input)]));
        let results = spec.lines.iter().rev().filter_map(Line::calculation).map(|calculation| calculation.look());
        let variables = spec.variables.iter().map(|(name, variable)| variable.look(name));
        let looks = results.chain(variables).chain(inputs.map(|(name, input)| input.look(name)));
        Self {
            lang,
            values: FxHashMap::default(),
            lacks: spec.variables.keys().map(|name| (name.as_str(), Lack::Pending)).collect(),
            looks: looks.map(|look| (look.name, look)).collect(),
            borrowed: FxHashMap::default(),
            words: FxHashMap::default(),
        }
    }

    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.lacks.remove(name);
        self.values.insert(name.to_owned(), value.into());
    }

    pub fn borrow(&mut self, name: &'s str, quantity: &Quantity) {
        self.set(name, quantity.value.clone());
        self.borrowed.insert(name, quantity.symbol.clone());
    }

    /// Records that `name` has no value. A line that is left out does not undo another line of its name.
    pub fn lose(&mut self, name: &'s str, lack: Lack) {
        if lack == Lack::Pending {
            self.values.remove(name);
            self.lacks.insert(name, lack);
        } else if !self.values.contains_key(name) {
            self.lacks.entry(name).or_insert(lack);
        }
    }

    /// Why `name`, or the choice of which it is an option, has no value; `None` if the sheet has not met it.
    pub fn lack(&self, name: &str) -> Option<Lack> {
        self.lacks.get(name).or_else(|| self.lacks.get(name.split_once('.')?.0)).copied()
    }

    pub fn number(&self, name: &str) -> Option<f64> {
        self.value(name)?.at(None)
    }

    pub fn look(&self, name: &str) -> Option<Look<'s>> {
        self.looks.get(name).copied()
    }

    /// Of several lines with one name, the one that applies gives the symbol.
    pub fn restyle(&mut self, look: Look<'s>) {
        self.looks.insert(look.name, look);
    }
}

impl Scope for Known<'_> {
    fn value(&self, name: &str) -> Option<&Value> {
        self.values.get(name)
    }

    fn symbol(&self, name: &str) -> Symbol {
        match (self.borrowed.get(name), self.look(name)) {
            (Some(symbol), _) => symbol.clone(),
            (None, Some(look)) => Symbol::parse(look.symbol(self.lang)),
            (None, None) => Symbol::parse(if name == "inf" { "∞" } else { name }),
        }
    }
}

//! What a sheet reads from the steps above it: `step.name` of a result or an input, and `step.name.option` or
//! `step.name.given` as a condition. A step that is not done gives nothing.

use super::Sheet;
use super::spec::{Formula, Line};
use crate::formula::{MAX_ITEMS, Value};
use crate::i18n::{Msg, Rich, msg};
use crate::log::{Field, FieldKind, Origin};
use crate::reliability::structure::Scheme;
use crate::steps::Def;

impl<'r> Sheet<'_, 'r, '_> {
    /// Makes known each name of an earlier step that the sheet computes with.
    pub(super) fn borrow_from_earlier_steps(&mut self) {
        let spec = self.spec;
        let in_lines = self.model.uses.iter().flatten().copied();
        let in_tables = spec.lines.iter().filter_map(Line::table).flat_map(|table| &table.columns);
        let of_inputs = spec.inputs.values().flat_map(|input| &input.when);
        let conditions = of_inputs.chain(spec.questions.iter().flat_map(|asked| &asked.when));
        let names = in_lines.chain(in_tables.map(String::as_str)).chain(conditions.flat_map(Formula::names));
        let names: Vec<&str> = names.filter(|name| self.cx.source_of(name).is_some()).collect();
        for name in names {
            self.borrow(name);
        }
        for written in spec.lines.iter().filter_map(Line::scheme) {
            if self.cx.source_of(written).is_some() {
                let scheme = self.earlier_field(written).and_then(|field| Scheme::parse(&field.text).ok());
                self.model.schemes.0.insert(written.to_owned(), scheme);
            }
        }
    }

    fn borrow(&mut self, name: &'r str) {
        // An input that is no quantity of its own step becomes one here, so that formulas in it are worked out.
        if let (None, Some(value), Some(field)) =
            (self.cx.quantity(name), self.earlier_value(name), self.earlier_field(name))
        {
            let symbol = name.rsplit('.').next().unwrap_or(name).replace('_', " ");
            let def = Def::new(name, symbol, Msg::value(&field.label)).unit(&Msg::value(&field.unit));
            let value = value.clone();
            self.cx.define(&def.internal(), value, Origin::Given);
        }
        if let Some(quantity) = self.cx.quantity(name) {
            self.known.borrow(name, quantity);
        } else if let Some(holds) = self.earlier_condition(name) {
            self.known.set(name, f64::from(holds));
        }
    }

    /// The key that `name` has in the log, if its step is done.
    fn earlier_key(&self, name: &str) -> Option<(usize, String)> {
        let (source, rest) = self.cx.source_of(name).filter(|(source, _)| self.cx.is_done(*source))?;
        Some((source, format!("{}.{rest}", self.cx.run.log.sections[source].id)))
    }

    fn earlier_field(&self, name: &str) -> Option<&Field> {
        let (source, key) = self.earlier_key(name)?;
        self.cx.run.log.sections[source].fields.iter().find(|field| field.key == key)
    }

    /// The value of an earlier step's input that is no quantity.
    pub(super) fn earlier_value(&self, name: &str) -> Option<&Value> {
        self.cx.run.input_values.get(&self.earlier_key(name)?.1)
    }

    fn earlier_condition(&self, name: &str) -> Option<bool> {
        let (input, option) = name.rsplit_once('.')?;
        self.earlier_key(input)?;
        let field = self.earlier_field(input);
        match field.map(|field| &field.kind) {
            Some(FieldKind::Choice { choices, chosen, .. }) if option != "given" => {
                Some(choices.get(*chosen)?.id == option)
            }
            _ if option == "given" => {
                let has_value = self.cx.quantity(input).is_some() || self.earlier_value(input).is_some();
                Some(has_value || self.earlier_words(input).is_some())
            }
            _ => None,
        }
    }

    /// What an earlier step's text, choice or diagram says.
    pub(super) fn earlier_words(&self, name: &str) -> Option<Rich> {
        let field = self.earlier_field(name)?;
        match &field.kind {
            FieldKind::Choice { choices, chosen, .. } => Some(choices.get(*chosen)?.label.clone()),
            FieldKind::Text | FieldKind::Paragraph | FieldKind::Scheme { .. } => {
                Some(Rich::plain(field.text.trim())).filter(|words| !words.is_empty())
            }
            _ => None,
        }
    }

    /// Why an input of a step that is done gives no value.
    pub(super) fn lack_of_input(&self, name: &str) -> Option<Msg> {
        let field = self.earlier_field(name)?;
        Some(match field.kind {
            FieldKind::Sample if !field.text.is_empty() => msg!("sheet-list-too-long", limit = MAX_ITEMS),
            _ => msg!("sheet-earlier-empty", name = name),
        })
    }
}

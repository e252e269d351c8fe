//! Asks for a sheet's inputs.

use super::Sheet;
use super::known::Lack;
use super::spec::{InputKind, InputSpec};
use crate::formula::{MAX_ITEMS, Scope};
use crate::i18n::{Rich, Symbol, msg};
use crate::input;
use crate::log::{Block, Fact, FieldKind};
use crate::steps::{Def, Halt};

impl<'r> Sheet<'_, 'r, '_> {
    /// Reads every input, and gives the names of the numbers that are needed and left blank.
    pub(super) fn read_inputs(&mut self) -> Vec<&'r str> {
        let (mut blanks, mut listed) = (Vec::new(), Vec::new());
        for (name, input) in &self.spec.inputs {
            let applies = input.when.as_ref().map_or(Ok(true), |when| self.model.holds(when, self.site(0)));
            let lack = match applies {
                Ok(false) => Some(Lack::Omitted),
                Err(stop) => Some(self.explain(&input.look(name).def(self.cx.lang()).label, stop)),
                Ok(true) => match self.read(name, input) {
                    Ok(true) => None,
                    Ok(false) if input.optional => Some(Lack::Omitted),
                    Ok(false) => {
                        self.cx.missing(name);
                        blanks.extend((input.kind() == InputKind::Number).then_some(name.as_str()));
                        Some(Lack::Pending)
                    }
                    Err(Halt) => Some(Lack::Pending),
                },
            };
            if lack != Some(Lack::Pending) {
                self.known.set(&format!("{name}.given"), f64::from(lack.is_none()));
            }
            match lack {
                Some(lack) => input.columns.keys().chain([name]).for_each(|name| self.known.lose(name, lack)),
                None if input.show != Some(false) && self.known.value(name).is_some() => listed.push(self.cx.key(name)),
                None => {}
            }
        }
        if !listed.is_empty() {
            self.given.insert(0, Block::Given(listed));
        }
        blanks
    }

    /// Whether the input is filled in.
    fn read(&mut self, name: &'r str, input: &'r InputSpec) -> Result<bool, Halt> {
        let range = input.range().map_err(|problem| self.cx.fail(problem))?;
        let def = Def { range, ..input.def(name, self.cx.lang()) };
        match input.kind() {
            InputKind::Number => self.read_number(name, def),
            InputKind::List => {
                let Some(items) = self.cx.optional_numbers(&def)? else { return Ok(false) };
                if items.len() > MAX_ITEMS {
                    return Err(self.cx.reject(name, msg!("sheet-list-too-long", limit = MAX_ITEMS)));
                }
                self.known.set(name, items);
                Ok(true)
            }
            InputKind::Choice => self.read_choice(name, input, &def),
            InputKind::Grid => self.read_grid(input, &def),
            InputKind::Scheme => self.read_scheme(name, input, &def),
            kind @ (InputKind::Text | InputKind::Paragraph) => {
                let field = if kind == InputKind::Text { FieldKind::Text } else { FieldKind::Paragraph };
                let Some(text) = self.cx.ask(&def, field) else { return Ok(false) };
                self.keep_words(name, input, &def, text.trim(), Rich::plain(text.trim()));
                Ok(true)
            }
        }
    }

    fn read_number(&mut self, name: &str, def: Def) -> Result<bool, Halt> {
        // A field that the student has cleared is an unknown, whatever a choice would put in it.
        let is_untouched = !self.cx.run.inputs.contains_key(&self.cx.key(name));
        let number = match self.set_by_choice(name).filter(|_| is_untouched) {
            Some(fallback) => Some(self.cx.number(&Def { default: Some(fallback), ..def })?),
            None => self.cx.optional_number(&def)?,
        };
        Ok(number.inspect(|number| self.known.set(name, *number)).is_some())
    }

    /// What the variant, the example or a choice has for the input `name`.
    pub(super) fn usual_value(&self, name: &str) -> Option<f64> {
        let preset = self.cx.run.presets.get(&self.cx.key(name));
        preset.and_then(|preset| input::number(&preset.text).ok()).or_else(|| self.set_by_choice(name))
    }

    /// The value that an option chosen earlier gives to the input `name`.
    fn set_by_choice(&self, name: &str) -> Option<f64> {
        let options = self
            .spec
            .inputs
            .iter()
            .flat_map(|(choice, input)| input.choices.iter().map(move |option| (choice, option)));
        let mut setters = options.filter_map(|(choice, option)| Some((choice, option, *option.sets.get(name)?)));
        let chosen =
            setters.rfind(|(choice, option, _)| self.known.number(&format!("{choice}.{}", option.id)) == Some(1.0));
        chosen.map(|(.., value)| value)
    }

    /// Each option becomes a condition `name.option`.
    fn read_choice(&mut self, name: &'r str, input: &'r InputSpec, def: &Def) -> Result<bool, Halt> {
        let preset = self.cx.run.presets.get(&self.cx.key(name));
        let recommended = def.options.iter().position(|(id, _)| preset.is_some_and(|preset| *preset.text == *id));
        let chosen = self.cx.choose(def, recommended.unwrap_or(0))?;
        for (position, (id, label)) in def.options.iter().enumerate() {
            self.known.set(&format!("{name}.{id}"), f64::from(position == chosen));
            if position == chosen {
                self.keep_words(name, input, def, id, self.cx.rich(label));
            }
        }
        Ok(true)
    }

    pub(super) fn keep_words(&mut self, name: &'r str, input: &InputSpec, def: &Def, word: &str, shown: Rich) {
        self.cx.fact(name, Fact::Word(word.to_owned()));
        if input.show != Some(false) {
            let symbol = input.symbol.as_ref().map(|symbol| Rich::from(Symbol::parse(symbol.get(self.cx.lang()))));
            let label = Rich::join([self.cx.rich(&def.label), symbol.unwrap_or_default()], " ");
            self.given.push(Block::Text(self.cx.rich(&msg!("field-says", field = label, text = &shown))));
        }
        self.known.words.insert(name, vec![shown]);
    }
}

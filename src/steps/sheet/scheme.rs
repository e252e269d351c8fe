//! Block diagrams in a sheet: written in it, or entered by the student.

use super::Sheet;
use super::spec::InputSpec;
use super::stop::Stop;
use crate::i18n::{Localized, Rich};
use crate::steps::{Def, Halt};

/// Drawing costs about this many operations for each pair of elements.
const COST_OF_A_PAIR: f64 = 1e3;

impl<'r> Sheet<'_, 'r, '_> {
    pub(super) fn read_scheme(&mut self, name: &'r str, input: &InputSpec, def: &Def) -> Result<bool, Halt> {
        let Some(scheme) = self.cx.optional_scheme(def)? else { return Ok(false) };
        self.model.schemes.0.insert(name.to_owned(), Some(scheme));
        let text = self.cx.peek(name).unwrap_or_default();
        self.keep_words(name, input, def, text.trim(), Rich::plain(text.trim()));
        Ok(true)
    }

    pub(super) fn draw(&mut self, title: &Localized, written: &str) -> Result<(), Stop> {
        let scheme = self.model.schemes.get(written)?;
        self.model.budget.spend(COST_OF_A_PAIR * scheme.root.mentions().len().pow(2) as f64)?;
        self.cx.draw(&scheme, &self.filled(title)?);
        Ok(())
    }
}

//! Block diagrams in a sheet: written in it, or entered by the student.

use rustc_hash::FxHashMap;

use super::Sheet;
use super::model::Stop;
use super::spec::{Formula, InputSpec};
use crate::formula::Expr;
use crate::i18n::{Localized, Problem, Rich, msg};
use crate::reliability::structure::Scheme;
use crate::steps::{Def, Halt};

/// Drawing costs about this many operations for each pair of elements.
const COST_OF_A_PAIR: f64 = 1e3;

/// The inputs that are schemes, each with its scheme once that is entered.
pub struct Schemes(pub FxHashMap<String, Option<Scheme>>);

impl Schemes {
    /// The scheme of the input that is called `written`, or else the one that `written` spells.
    fn get(&self, written: &str) -> Result<Scheme, Stop> {
        match self.0.get(written) {
            Some(entered) => entered.clone().ok_or_else(|| Stop::Lacks(written.to_owned())),
            None => Ok(Scheme::parse(written).map_err(Problem::from)?),
        }
    }

    /// The probability that the scheme works, where element number k has the k-th of `elements`.
    pub fn formula(&self, written: &str, elements: &[Formula]) -> Result<Expr, Stop> {
        let scheme = self.get(written)?;
        let probabilities = probabilities(&scheme, elements)?;
        Ok(scheme.formula(&|position| probabilities.get(position).cloned().unwrap_or(Expr::Number(0.0)))?)
    }
}

/// The formula for each of the scheme's elements.
pub fn probabilities(scheme: &Scheme, elements: &[Formula]) -> Result<Vec<Expr>, Problem> {
    let probability = |name: &String| {
        let formula = name.parse::<usize>().ok().and_then(|number| elements.get(number.checked_sub(1)?));
        formula.ok_or_else(|| msg!("sheet-no-such-element", name = name, count = elements.len()))?.expr().cloned()
    };
    scheme.names.iter().map(probability).collect()
}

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

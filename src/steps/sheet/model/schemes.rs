//! The probability that a block diagram works, as a formula in its elements' probabilities.

use rustc_hash::FxHashMap;

use super::Stop;
use crate::formula::{Expr, Scope};
use crate::i18n::{Problem, msg};
use crate::reliability::structure::Scheme;
use crate::steps::spec::sheet::Elements;

/// The inputs that are diagrams, the sheet's own and earlier steps', each with its diagram once that is entered.
pub struct Schemes(pub FxHashMap<String, Option<Scheme>>);

impl Schemes {
    /// The diagram of the input that is called `written`, or else the one that `written` spells.
    pub fn get(&self, written: &str) -> Result<Scheme, Stop> {
        match self.0.get(written) {
            Some(entered) => entered.clone().ok_or_else(|| Stop::Lacks(written.to_owned())),
            None => Ok(Scheme::parse(written).map_err(Problem::from)?),
        }
    }

    pub fn formula(&self, written: &str, elements: &Elements, scope: &dyn Scope) -> Result<Expr, Stop> {
        let scheme = self.get(written)?;
        let mut probabilities = Vec::new();
        match elements {
            Elements::Each(formulas) => {
                for place in numbered(&scheme, formulas.len())? {
                    probabilities.push(formulas[place].expr()?.clone());
                }
            }
            Elements::List(formula) => {
                let (list, count) = (formula.expr()?, scheme.names.len());
                // As in the step `structure`: one figure serves for all, and a figure for each goes in their order.
                let places = match list.length(scope)? {
                    None | Some(1) => vec![0; count],
                    Some(length) if length == count => (0..count).collect(),
                    Some(length) => numbered(&scheme, length)?,
                };
                for place in places {
                    probabilities.push(list.expand(scope, Some(place))?);
                }
            }
        }
        Ok(scheme.formula(&|position| probabilities.get(position).cloned().unwrap_or(Expr::Number(0.0)))?)
    }
}

/// For each element of `scheme`, the place that its number gives it in a list of `count` items.
pub fn numbered(scheme: &Scheme, count: usize) -> Result<Vec<usize>, Problem> {
    let place = |name: &String| {
        let number = name.parse::<usize>().ok().filter(|number| (1..=count).contains(number));
        number.map(|number| number - 1).ok_or_else(|| msg!("sheet-no-such-element", name = name, count = count).into())
    };
    scheme.names.iter().map(place).collect()
}

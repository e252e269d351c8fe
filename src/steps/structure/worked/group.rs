//! The probability of one group: its formula, and the solver's number where a formula is lacking or may cancel.

use super::super::algebra::{complement, product, sum};
use super::super::formulas::{self, Side};
use super::Writer;
use crate::formula::{Expr, Math};
use crate::i18n::msg;
use crate::reliability::structure::reduction::Merge;
use crate::reliability::structure::{Life, Node, Structure};
use crate::steps::Halt;

/// With more standby members of unequal rates, the closed form is too long to read.
const MAX_UNEQUAL: usize = 4;

pub enum Found {
    Formula(Expr),
    /// The solver's number, and the formula that should give it if one can be written.
    Solved {
        formula: Option<Expr>,
        exact: f64,
    },
}

impl Found {
    pub fn formula(self) -> Option<Expr> {
        match self {
            Self::Formula(formula) => Some(formula),
            Self::Solved { formula, .. } => formula,
        }
    }
}

impl Writer<'_, '_, '_, '_> {
    pub(super) fn group(&mut self, merge: &Merge) -> Result<Found, Halt> {
        if let Node::Standby(members) = &merge.group {
            let formula = self.standby(members);
            if formula.is_none() {
                self.cx.equation(&msg!("structure-convolution"), convolution());
            }
            return Ok(Found::Solved { formula, exact: self.solved(merge)? });
        }
        let mut members: Vec<Expr> =
            merge.group.mentions().into_iter().map(|member| self.task.elements[member].value.clone()).collect();
        // Equal voters get the binomial formula, in the first one's symbol.
        if matches!(merge.group, Node::Voting(..)) && self.are_equal(&members) {
            members = vec![members[0].clone(); members.len()];
        }
        Ok(match formulas::group(&merge.group, members, self.task.side) {
            Some(formula) => Found::Formula(formula),
            None => Found::Solved { formula: None, exact: self.solved(merge)? },
        })
    }

    fn solved(&self, merge: &Merge) -> Result<f64, Halt> {
        let (task, progress) = (&self.task, self.cx.progress());
        // The whole diagram was within the solver's budget, so only a cancellation stops a part of it.
        let structure = Structure::new(&self.sources[merge.element], progress).map_err(|_| Halt)?;
        Ok(task.side.of(structure.with_laws(task.laws, task.time, progress)?.at(task.time)))
    }

    fn are_equal(&self, formulas: &[Expr]) -> bool {
        let values: Vec<_> = formulas.iter().map(|formula| formula.eval(&self.cx.run.log.quantities)).collect();
        values.windows(2).all(|pair| pair[0] == pair[1])
    }

    /// The closed form that exists if each member is a chain with a constant failure rate, and the rates are all equal
    /// or all different.
    fn standby(&self, members: &[Node]) -> Option<Expr> {
        let constant = |member: &Node| {
            let chain = member.chain()?.into_iter().map(|element| self.task.elements[element].constant.clone());
            let (probabilities, rates): (Vec<Expr>, Vec<Expr>) = chain.collect::<Option<_>>()?;
            Some((product(probabilities), sum(rates)))
        };
        let members: Vec<(Expr, Expr)> = members.iter().map(constant).collect::<Option<_>>()?;
        let rates: Vec<Expr> = members.iter().map(|(_, rate)| rate.clone()).collect();
        let has_twins =
            || (0..rates.len()).any(|a| (0..a).any(|b| self.are_equal(&[rates[a].clone(), rates[b].clone()])));
        let p = if self.are_equal(&rates) {
            let (p, rate) = members.first()?.clone();
            formulas::equal_standby(members.len(), p, &product([rate, self.task.duration.clone()]))
        } else if members.len() <= MAX_UNEQUAL && !has_twins() {
            formulas::unequal_standby(&members)
        } else {
            return None;
        };
        Some(if self.task.side == Side::Working { p } else { complement(p) })
    }
}

/// P(t) of a member a followed by its spare b.
fn convolution() -> Vec<Math> {
    let integrand = Math::row([Math::symbol("f_a(x)"), Math::Operator('·'), Math::symbol("P_b(t−x)")]);
    let integral = Math::integral(Math::Number("0".to_owned()), Math::symbol("t"), integrand, "x");
    vec![Math::symbol("P(t)"), Math::row([Math::symbol("P_a(t)"), Math::Operator('+'), integral])]
}

//! The judging of one number.

use super::student_values::{Slack, Standing, StudentValues, last_digit, rounding};
use super::typed::Typed;
use crate::formula::{Expr, Operator};
use crate::i18n::Precision;
use crate::log::{Log, Quantity};

/// The worst cases of a long chain of roundings add up to far more than any real one does, and would excuse true
/// errors. So a number that the student is never asked for is taken to be right to this share.
const SCAFFOLDING: f64 = 0.003;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Not answered yet.
    Open,
    Right,
    /// Wrong only because of the earlier error at this position among the marks.
    Follows(usize),
    Wrong,
    /// The student took the last hint, which is the answer.
    Shown,
}

/// One number of the log, as it truly is and as the student's earlier answers make it.
pub struct Item<'a> {
    pub log: &'a Log,
    pub student: &'a StudentValues<'a>,
    pub quantity: &'a Quantity,
    pub index: Option<usize>,
    /// Without lists.
    pub formula: Option<Expr>,
    truth: f64,
    pub carried: f64,
    standing: Standing,
}

impl<'a> Item<'a> {
    pub fn new(log: &'a Log, student: &'a StudentValues<'a>, quantity: &'a Quantity, index: Option<usize>) -> Self {
        let truth = quantity.value.at(index).unwrap_or_default();
        let formula = quantity
            .formula()
            .filter(|formula| formula.can_be_written_out(&log.quantities))
            .and_then(|formula| formula.expand(&log.quantities, index).ok());
        let (carried, standing) = formula
            .as_ref()
            .and_then(|formula| student.estimate(formula, !quantity.internal))
            .unwrap_or((truth, Standing::default()));
        Self { log, student, quantity, index, formula, truth, carried, standing }
    }

    /// A number that the student never wrote down may have been rounded on the way.
    pub fn unanswered(&self) -> (f64, Standing) {
        let Slack { mut fine, coarse } = self.standing.slack;
        if self.quantity.internal {
            fine = fine.min(SCAFFOLDING * self.carried.abs());
        }
        let lost = rounding(self.carried, self.quantity.precision).fine;
        (self.carried, Standing { slack: Slack { fine: fine + lost, coarse: coarse + lost }, ..self.standing })
    }

    /// The number that a student goes on with who was shown the answer.
    pub fn shown(&self) -> (f64, Standing) {
        (self.truth, Standing::default())
    }

    /// Judges the answer to the task at `position`, and gives the number that the student goes on with.
    pub fn answered(&self, typed: Typed, position: usize) -> (Verdict, (f64, Standing)) {
        let rounded = |is_own: &dyn Fn(&Quantity) -> bool| self.student.with_rounded(self.formula.as_ref()?, is_own);
        let meets = |value: Option<f64>| value.is_some_and(|value| self.agrees(typed, value));
        let (verdict, error) = if meets(Some(self.truth)) || meets(rounded(&|_| false)) {
            (Verdict::Right, None)
        } else if meets(Some(self.carried)) || meets(rounded(&|_| true)) || meets(rounded(&|operand| !operand.internal))
        {
            (self.standing.error.map_or(Verdict::Right, Verdict::Follows), self.standing.error)
        } else {
            (Verdict::Wrong, Some(position))
        };
        (verdict, (typed.value, Standing { slack: Slack::default(), error }))
    }

    /// Whether `typed` is a sensible way to write `value`.
    pub fn agrees(&self, typed: Typed, value: f64) -> bool {
        let (fine, coarsest) = match self.quantity.precision {
            Precision::Exact => (0.0, 0.0),
            // A measured size: every decimal counts.
            precision @ Precision::Decimals(_) if value.abs() > 1.0 && !self.quantity.unit.is_empty() => {
                (last_digit(value, precision), 0.0)
            }
            // Otherwise four significant digits always do, and so does a right rounding to two fewer than are shown.
            precision => {
                let shown = last_digit(value, precision);
                let four = last_digit(value, Precision::default());
                (if matches!(precision, Precision::Decimals(_)) { four } else { shown }, 100.0 * shown)
            }
        };
        let written = fine.max(0.5 * typed.last_digit.min(coarsest));
        let slack = if typed.coarse { self.standing.slack.coarse } else { self.standing.slack.fine };
        (typed.value - value).abs() <= (written + slack) * (1.0 + 1e-9) + 1e-9 * value.abs() + 1e-12 * self.scale()
    }

    /// The size of a difference's terms, beside which a result of pure rounding noise is zero.
    fn scale(&self) -> f64 {
        match &self.formula {
            Some(Expr::Binary(Operator::Subtract, first, _)) => first.eval_at(self.student, None).map_or(0.0, f64::abs),
            _ => 0.0,
        }
    }
}

//! What a formula will cost, found before it is computed: sums within sums multiply, and could take years.

use super::forms::{Form, Summary};
use super::functions::Print;
use super::{Expr, Fault, ListOp, Scope};

/// About a second's work, and several operations on each value of the largest sample.
const MAX_OPERATIONS: f64 = 5e7;

fn bounded(operations: f64) -> Result<f64, Fault> {
    if operations > MAX_OPERATIONS { Err(Fault::TooMuchWork) } else { Ok(operations) }
}

impl Expr {
    /// About how many operations the whole value takes.
    pub fn cost(&self, scope: &dyn Scope) -> Result<f64, Fault> {
        let each = self.item_cost(scope)?;
        bounded(each * self.length(scope)?.unwrap_or(1).max(1) as f64)
    }

    /// The same for one value of a formula that does nothing with lists; `None` for one that does.
    pub fn plain_cost(&self) -> Option<f64> {
        let own = match self {
            Self::List(..) | Self::Previous(..) => None,
            Self::Call(function, _) => function.form().is_none_or(|form| form == Form::If).then(|| function.effort()),
            _ => Some(1.0),
        };
        self.operands().into_iter().map(Self::plain_cost).chain([own]).sum()
    }

    /// Operands are judged first, since finding the length of a sequence computes its bounds.
    fn item_cost(&self, scope: &dyn Scope) -> Result<f64, Fault> {
        let once =
            bounded(self.operands().into_iter().map(|operand| operand.item_cost(scope)).sum::<Result<f64, _>>()?)?;
        let passes = |list: Option<&Self>| -> Result<f64, Fault> {
            Ok(list.map_or(Ok(None), |list| list.length(scope))?.unwrap_or(0) as f64 + 1.0)
        };
        bounded(match self {
            Self::List(ListOp::Sum | ListOp::Product | ListOp::Cumulative, list) => passes(Some(list))? * (once + 1.0),
            Self::Call(function, args) => match function.print {
                Print::Form(Form::Summary(Summary::Count) | Form::List | Form::Item | Form::Last) => 2.0 * once + 1.0,
                Print::Form(Form::Summary(Summary::Mean)) => passes(args.first())? * (once + 1.0),
                Print::Form(Form::Summary(_)) => 4.0 * passes(args.first())? * (once + 1.0),
                _ => once + function.effort(),
            },
            _ => once + 1.0,
        })
    }
}

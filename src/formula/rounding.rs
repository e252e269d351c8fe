//! Differences of nearly equal numbers: computing them exactly where that can be done, and else knowing what is lost.

use super::{Expr, Operator, Scope, laws};

/// Probabilities above this have lost three digits of their distance from one.
const NEAR_ONE: f64 = 0.999;

impl Expr {
    /// The value of a difference such as 1 − Φ(8) from the upper tails of its two sides, whose `values` are near one.
    pub(super) fn difference_of_tails(
        &self,
        values: (f64, f64),
        scope: &dyn Scope,
        index: Option<usize>,
    ) -> Option<f64> {
        let Self::Binary(Operator::Subtract, left, right) = self else { return None };
        if values.0.min(values.1) < NEAR_ONE || values.0.max(values.1) > 1.0 {
            return None;
        }
        Some(right.upper_tail(scope, index)? - left.upper_tail(scope, index)?).filter(|value| value.is_finite())
    }

    /// One less the formula's value, if that can be found without subtracting.
    fn upper_tail(&self, scope: &dyn Scope, index: Option<usize>) -> Option<f64> {
        match self {
            Self::Number(1.0) => Some(0.0),
            Self::Binary(Operator::Subtract, one, tail) if **one == Self::Number(1.0) => {
                tail.eval_at(scope, index).ok()
            }
            Self::Call(function, args) if function.form().is_none() => {
                let args: Option<Vec<f64>> = args.iter().map(|arg| arg.eval_at(scope, index).ok()).collect();
                laws::upper_tail(function.name, &args?)
            }
            _ => None,
        }
    }

    /// The value of a formula of single numbers, with a bound on what rounding has done to it.
    pub fn with_rounding_error(&self, scope: &dyn Scope) -> Option<(f64, f64)> {
        let value = self.eval_at(scope, None).ok()?;
        let own = if value.fract() == 0.0 { 0.0 } else { 0.5 * f64::EPSILON * value.abs() };
        let apply = |args: &[f64]| match self {
            Self::Negative(_) => Some(-args[0]),
            Self::Binary(operator, ..) => operator.apply(args[0], args[1]).ok(),
            Self::Call(function, _) => function.apply(args).ok(),
            _ => None,
        };
        if self.plain_cost().is_none() || matches!(self, Self::Call(function, _) if function.form().is_some()) {
            return Some((value, own));
        }
        let operands = self.operands().into_iter().map(|operand| operand.with_rounding_error(scope));
        let (args, errors): (Vec<f64>, Vec<f64>) = operands.collect::<Option<_>>()?;
        if matches!(args[..], [left, right] if self.difference_of_tails((left, right), scope, None).is_some()) {
            return Some((value, own));
        }
        let mut error = own;
        for place in (0..args.len()).filter(|place| errors[*place] > 0.0) {
            // An error below the last digit cannot be added to its number, so a few times as much is, and divided back.
            let mut moved = args.clone();
            moved[place] -= 4.0 * errors[place].copysign(args[place]);
            error += apply(&moved).map_or(0.0, |moved| (moved - value).abs() / 4.0);
        }
        Some((value, error))
    }
}

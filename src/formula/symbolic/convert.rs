//! From a formula as it was written to its factored form.

use super::sum::Term;
use super::{Outside, PARAMETER, Product, Sum, TIME, slope};
use crate::formula::{Expr, Operator};

impl Product {
    pub fn of(formula: &Expr) -> Result<Self, Outside> {
        let product = convert(formula)?;
        // Rules such as √(x²) = x and exp(ln x) = x hold only for x > 0, so the result is tried against its source.
        let agrees = |k: f64, t: f64| {
            let (written, found) = (slope(formula, k, t).value, product.at(k, t));
            let differs = (written - found).abs() > 1e-7 * (written.abs() + k.min(1.0) * 1e-3);
            !differs && (written.is_nan() || !found.is_nan())
        };
        let places = [0.013, 0.41, 1.7, 5.3, 23.0];
        let holds = [0.0013, 0.9].iter().all(|k| places.iter().all(|place| agrees(*k, place / k)));
        if holds { Ok(product) } else { Err(Outside::Shape) }
    }
}

fn convert(formula: &Expr) -> Result<Product, Outside> {
    if let Some(value) = constant(formula) {
        return Ok(Product::constant(value));
    }
    match formula {
        Expr::Name(name) if name == TIME => Ok(Term::monomial(1.0, 0.0, 1.0).into()),
        Expr::Name(name) if name == PARAMETER => Ok(Term::monomial(1.0, 1.0, 0.0).into()),
        Expr::Negative(inner) => Ok(convert(inner)?.scaled(-1.0)),
        Expr::Binary(Operator::Add, left, right) => convert(left)?.plus(&convert(right)?),
        Expr::Binary(Operator::Subtract, left, right) => convert(left)?.plus(&convert(right)?.scaled(-1.0)),
        Expr::Binary(Operator::Multiply, left, right) => Ok(convert(left)?.times(&convert(right)?)),
        Expr::Binary(Operator::Divide, left, right) => convert(left)?.over(&convert(right)?),
        Expr::Binary(Operator::Power, base, power) => match (constant(base), constant(power)) {
            (_, Some(power)) => convert(base)?.power(power),
            (Some(base), None) if base > 0.0 => exponential(power)?.power(base.ln()),
            _ => Err(Outside::Shape),
        },
        Expr::Call(function, args) => match (function.name, args.as_slice()) {
            ("exp", [exponent]) => exponential(exponent),
            ("sqrt", [inner]) => convert(inner)?.power(0.5),
            (name, _) => Err(Outside::Function(name)),
        },
        _ => Err(Outside::Shape),
    }
}

fn constant(formula: &Expr) -> Option<f64> {
    formula.eval_at(&(), None).ok()
}

/// exp(`exponent`), where the exponent is a polynomial plus multiples of logarithms.
fn exponential(exponent: &Expr) -> Result<Product, Outside> {
    match exponent {
        Expr::Call(function, args) if function.name == "ln" => convert(args.first().ok_or(Outside::Shape)?),
        Expr::Negative(inner) => exponential(inner)?.power(-1.0),
        Expr::Binary(Operator::Add, left, right) => Ok(exponential(left)?.times(&exponential(right)?)),
        Expr::Binary(Operator::Subtract, left, right) => exponential(left)?.over(&exponential(right)?),
        Expr::Binary(operator, left, right) => match (operator, constant(left), constant(right)) {
            (Operator::Multiply, Some(factor), None) => exponential(right)?.power(factor),
            (Operator::Multiply, None, Some(factor)) => exponential(left)?.power(factor),
            (Operator::Divide, None, Some(divisor)) => exponential(left)?.power(1.0 / divisor),
            _ => convert(exponent)?.expanded()?.exponential(),
        },
        _ => convert(exponent)?.expanded()?.exponential(),
    }
}

impl Sum {
    /// e to the power of this sum, which must be a polynomial.
    pub(super) fn exponential(&self) -> Result<Product, Outside> {
        let (constant, varying): (Vec<Term>, Vec<Term>) = self.0.iter().cloned().partition(Term::is_constant);
        let coefficient = constant.first().map_or(1.0, |term| term.coefficient.exp());
        if !coefficient.is_normal() || !varying.iter().all(|term| term.is_monomial() && term.t >= 0.0) {
            return Err(Outside::Shape);
        }
        Ok(Term { exponent: Self(varying), ..Term::constant(coefficient) }.into())
    }
}

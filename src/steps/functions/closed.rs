//! The four functions and the mean life as formulas.

use super::Indicator;
use crate::formula::symbolic::{Outside, Product, RateIntegral, Sum};
use crate::formula::{Expr, Operator};

#[derive(Clone, Debug)]
pub struct Closed {
    pub survival: Product,
    /// Absent where P has a root in it, so that 1 − P is as simple as Q gets.
    pub failure: Option<Product>,
    pub density: Product,
    pub hazard: Product,
    pub route: Route,
}

/// How P follows from the given function.
#[derive(Clone, Debug)]
pub enum Route {
    /// P or Q is given.
    Direct,
    /// From the density, through this antiderivative of it.
    Antiderivative(Sum),
    Rate(RateIntegral),
}

impl Closed {
    pub fn derive(indicator: Indicator, formula: &Expr) -> Result<Self, Outside> {
        let given = Product::of(formula);
        let (survival, route) = match indicator {
            Indicator::Survival => (given?, Route::Direct),
            Indicator::Failure => match subtracted_from_one(formula) {
                Some(survival) => (Product::of(survival)?, Route::Direct),
                None => (given?.complement()?, Route::Direct),
            },
            Indicator::Density => {
                let density = given?.expanded().map_err(|_| Outside::Integral)?;
                (density.integral()?.factored().complement()?, Route::Antiderivative(density.antiderivative()?))
            }
            Indicator::Hazard => {
                let integral = RateIntegral::of(&given?)?;
                (integral.survival()?, Route::Rate(integral))
            }
        };
        let density = survival.derivative()?.scaled(-1.0);
        Ok(Self { failure: survival.complement().ok(), hazard: density.over(&survival)?, survival, density, route })
    }

    /// The function in the form in which an answer gives it: factored, unless a probability is as short term by term.
    pub fn formula(&self, indicator: Indicator) -> Expr {
        match (indicator, &self.failure) {
            (Indicator::Survival, _) => shorter(&self.survival),
            (Indicator::Failure, Some(failure)) => shorter(failure),
            (Indicator::Failure, None) => one_minus(self.survival.formula()),
            (Indicator::Density, _) => self.density.formula(),
            (Indicator::Hazard, _) => self.hazard.formula(),
        }
    }

    /// The mean life in terms of k: what each term of P gives, and their sum.
    pub fn mean(&self) -> Option<(Vec<Sum>, Sum)> {
        let parts = self.survival.integral_to_infinity().ok()?;
        let total = parts.iter().fold(Sum::default(), |total, part| total.plus(part));
        Some((parts, total))
    }
}

/// `product` with its brackets opened, if they can be.
pub fn opened(product: &Product) -> Expr {
    product.expanded().map_or_else(|_| product.formula(), |sum| sum.formula())
}

pub fn one_minus(formula: Expr) -> Expr {
    Expr::binary(Operator::Subtract, Expr::Number(1.0), formula)
}

fn subtracted_from_one(formula: &Expr) -> Option<&Expr> {
    match formula {
        Expr::Binary(Operator::Subtract, one, rest) if **one == Expr::Number(1.0) => Some(rest),
        _ => None,
    }
}

fn shorter(product: &Product) -> Expr {
    let (opened, factored) = (opened(product), product.formula());
    if factored.names().len() < opened.names().len() { factored } else { opened }
}

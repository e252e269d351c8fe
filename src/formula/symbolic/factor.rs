//! Factoring as it is done by hand: the common term, then the simple roots of what is left.

use super::sum::{MAX_TERMS, Term, added, close, settled};
use super::{Product, Sum};

/// Roots are sought among the fractions whose parts are at most this.
const LARGEST_PART: u8 = 12;
/// Brackets get whole coefficients if a multiplier up to this gives them.
const LARGEST_MULTIPLIER: u8 = 24;

impl Sum {
    pub fn factored(&self) -> Product {
        let mut product = self.with_common_term();
        let Some((rest, _)) = product.factors.pop() else { return product };
        let Some((variable, mut coefficients)) = rest.as_polynomial() else {
            return product.times(&Product::of_factor(&rest, 1.0));
        };
        let sum_of = |coefficients: &[f64]| -> Self {
            let powers = (0_u8..).map(|degree| variable.power(degree.into()));
            powers.zip(coefficients).map(|(power, coefficient)| power.scaled(*coefficient)).collect()
        };
        for slope in simple_fractions() {
            while let Some(quotient) = divided(&coefficients, slope) {
                product = product.times(&sum_of(&[1.0, slope]).with_common_term());
                coefficients = quotient;
            }
        }
        product.times(&sum_of(&coefficients).with_common_term())
    }

    /// The common term times one bracket, whose first term is positive and has no exponent.
    fn with_common_term(&self) -> Product {
        let first = match self.0.as_slice() {
            [] => return Product::constant(0.0),
            [only] => return only.clone().into(),
            [first, ..] => first,
        };
        let lowest = |power: fn(&Term) -> f64| self.0.iter().map(power).fold(f64::INFINITY, f64::min);
        let makes_whole = |multiplier: &f64| {
            self.0.iter().all(|term| settled(term.coefficient / first.coefficient * multiplier).fract() == 0.0)
        };
        let multiplier = (1..=LARGEST_MULTIPLIER).map(f64::from).find(makes_whole).unwrap_or(1.0);
        let term = Term { k: lowest(|term| term.k), t: lowest(|term| term.t), ..first.scaled(1.0 / multiplier) };
        Product { factors: vec![(self.times_term(&term.power(-1.0)), 1.0)], term }
    }

    /// A term x and the coefficients, from the constant up, of the polynomial in x that this sum is.
    fn as_polynomial(&self) -> Option<(Term, Vec<f64>)> {
        let lowest = Term { coefficient: 1.0, ..self.0.get(1)?.clone() };
        (1..=3_u8).find_map(|root| {
            let variable = lowest.power(1.0 / f64::from(root));
            let mut coefficients = Vec::new();
            for term in &self.0 {
                let degree = (0..=MAX_TERMS).find(|degree| variable.power(*degree as f64).is_like(term))?;
                coefficients.resize(coefficients.len().max(degree + 1), 0.0);
                *coefficients.get_mut(degree)? = term.coefficient;
            }
            Some((variable, coefficients))
        })
    }
}

fn simple_fractions() -> impl Iterator<Item = f64> {
    let parts = || (1..=LARGEST_PART).map(f64::from);
    parts().flat_map(move |under| parts().flat_map(move |over| [-over / under, over / under]))
}

/// A polynomial of the second degree or more divided by 1 + `slope`·x, if that leaves nothing over.
fn divided(coefficients: &[f64], slope: f64) -> Option<Vec<f64>> {
    let (highest, lower) = coefficients.split_last().filter(|(_, lower)| lower.len() >= 2)?;
    let carry = |before: &mut f64, coefficient: &f64| {
        *before = added(*coefficient, -slope * *before);
        Some(*before)
    };
    let quotient: Vec<f64> = lower.iter().scan(0.0, carry).collect();
    close(*highest, slope * quotient.last()?).then_some(quotient)
}

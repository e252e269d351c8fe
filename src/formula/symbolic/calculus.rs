//! Derivatives and integrals by t.

use super::sum::{MAX_TERMS, Term, added, settled};
use super::{Outside, Product, Sum};
use crate::reliability::special;

impl Term {
    fn derivative(&self) -> Sum {
        let of_power = Self { t: added(self.t, -1.0), ..self.scaled(self.t) };
        Sum::from(of_power).plus(&self.exponent.derivative().times_term(self))
    }

    /// Writes c·tⁿ·exp(−r·tᵇ) dt, with x = r·tᵇ, as scale·xˢ⁻¹·e⁻ˣ dx, and gives x, the scale and s.
    fn as_gamma(&self) -> Option<(Self, Self, f64)> {
        let [exponent] = self.exponent.0.as_slice() else { return None };
        let x = Some(exponent.scaled(-1.0)).filter(|x| x.t > 0.0)?;
        let shape = settled((self.t + 1.0) / x.t);
        let rate = Self::monomial(x.coefficient, x.k, 0.0);
        let scale = Self::monomial(self.coefficient / x.t, self.k, 0.0).times(&rate.power(-shape));
        (shape > 0.0 && scale.coefficient.is_finite()).then_some((x, scale, shape))
    }

    /// ∫ xᵐ e⁻ˣ dx = −e⁻ˣ (xᵐ + m xᵐ⁻¹ + … + m!), by parts.
    fn antiderivative(&self) -> Option<Vec<Self>> {
        if self.is_monomial() {
            let t = added(self.t, 1.0);
            return (t > 0.0).then(|| vec![Self { t, ..self.scaled(1.0 / t) }]);
        }
        let (x, scale, shape) = self.as_gamma().filter(|(.., shape)| shape.fract() == 0.0)?;
        let highest = Some(shape as usize).filter(|shape| *shape <= MAX_TERMS)?;
        let first = Self { exponent: self.exponent.clone(), ..scale.scaled(-1.0) };
        let next = |factor: &mut Self, degree: usize| {
            let term = factor.times(&x.power(degree as f64));
            *factor = factor.scaled(degree as f64);
            Some(term)
        };
        Some((0..highest).rev().scan(first, next).collect())
    }

    fn integral_to_infinity(&self) -> Option<Self> {
        let (_, scale, shape) = self.as_gamma().filter(|(x, ..)| x.coefficient > 0.0)?;
        Some(scale.scaled(settled(special::gamma(shape)))).filter(|area| area.coefficient.is_finite())
    }
}

impl Sum {
    #[must_use]
    pub fn derivative(&self) -> Self {
        self.0.iter().flat_map(|term| term.derivative().0).collect()
    }

    /// An antiderivative that is finite at t = 0.
    pub fn antiderivative(&self) -> Result<Self, Outside> {
        let parts: Option<Vec<Vec<Term>>> = self.0.iter().map(Term::antiderivative).collect();
        parts.ok_or(Outside::Integral)?.into_iter().flatten().collect::<Self>().bounded()
    }

    /// ∫ from zero to t.
    pub fn integral(&self) -> Result<Self, Outside> {
        let antiderivative = self.antiderivative()?;
        Ok(antiderivative.minus(&antiderivative.at_start().ok_or(Outside::Integral)?))
    }
}

impl Product {
    pub fn derivative(&self) -> Result<Self, Outside> {
        if let Ok(sum) = self.expanded() {
            return Ok(sum.derivative().bounded()?.factored());
        }
        let of_term = self.term.derivative().factored().over(&self.term.clone().into())?;
        let logarithmic = self.factors.iter().try_fold(of_term, |total, (sum, power)| {
            total.plus(&sum.derivative().scaled(*power).factored().times(&Self::of_factor(sum, -1.0)))
        })?;
        Ok(self.times(&logarithmic))
    }

    /// ∫ from zero to infinity in terms of k, as one part for each term.
    pub fn integral_to_infinity(&self) -> Result<Vec<Sum>, Outside> {
        let parts = match self.expanded() {
            Ok(sum) => sum.0.iter().map(Term::integral_to_infinity).collect(),
            Err(_) => self.area_under_power().map(|area| vec![area]),
        };
        Ok(parts.ok_or(Outside::Integral)?.into_iter().map(Sum::from).collect())
    }

    /// ∫ c·(a + b·t)ᵖ dt = −c·aᵖ⁺¹ / (b·(p + 1)) from zero to infinity, for p < −1.
    fn area_under_power(&self) -> Option<Term> {
        let [(Sum(terms), power)] = self.factors.as_slice() else { return None };
        let [start, growth] = terms.as_slice() else { return None };
        let is_plain = |term: &Term, t: f64| term.is_monomial() && term.t == t;
        let fits = is_plain(&self.term, 0.0) && is_plain(start, 0.0) && is_plain(growth, 1.0);
        let divisor = Term::monomial(-growth.coefficient * (power + 1.0), growth.k, 0.0);
        (fits && *power < -1.0 && growth.coefficient > 0.0)
            .then(|| self.term.times(&start.power(power + 1.0)).times(&divisor.power(-1.0)))
    }
}

/// A rate split as polynomial + Σ c·F′/F, so that its integral is a polynomial plus logarithms.
#[derive(Clone, Debug)]
pub struct RateIntegral {
    pub(super) polynomial: Sum,
    /// The integral of `polynomial` from zero.
    pub(super) area: Sum,
    /// Each c, with its F scaled to be one at t = 0.
    pub(super) logarithms: Vec<(f64, Sum)>,
}

/// A numerator N = quotient·D + remainder, written as a combination of the numerators F′·D/F.
struct Division {
    quotient: Sum,
    remainder: Sum,
    weights: Vec<f64>,
}

impl Division {
    /// Long division by t, which leaves the terms with exponents in the remainder.
    fn new(numerator: Sum, denominator: &Sum, weights: Vec<f64>) -> Option<Self> {
        let leading = denominator.0.iter().rfind(|term| term.is_monomial())?;
        let (mut quotient, mut remainder) = (Sum::default(), numerator);
        for _ in 0..MAX_TERMS {
            let Some(highest) = remainder.0.iter().rfind(|term| term.is_monomial() && term.t >= leading.t) else {
                return Some(Self { quotient, remainder, weights });
            };
            let step = highest.times(&leading.power(-1.0));
            remainder = remainder.minus(&denominator.times_term(&step)).bounded().ok()?;
            quotient = quotient.plus(&step.into());
        }
        None
    }

    /// One step of Gaussian elimination: removes the first term of the remainder of `pivot` from this one.
    fn eliminate(&mut self, pivot: &Self) {
        let Some(first) = pivot.remainder.0.first() else { return };
        let Some(own) = self.remainder.0.iter().find(|term| term.is_like(first)) else { return };
        let times = own.coefficient / first.coefficient;
        self.quotient = self.quotient.minus(&pivot.quotient.scaled(times));
        self.remainder = self.remainder.minus(&pivot.remainder.scaled(times));
        for (weight, other) in self.weights.iter_mut().zip(&pivot.weights) {
            *weight = added(*weight, -times * other);
        }
    }
}

impl RateIntegral {
    pub fn of(rate: &Product) -> Result<Self, Outside> {
        let poles: Vec<&Sum> = rate.factors.iter().filter(|(_, power)| *power < 0.0).map(|(sum, _)| sum).collect();
        let (polynomial, weights) = match rate.expanded() {
            Ok(sum) => (sum, Vec::new()),
            Err(_) => partial_fractions(rate, &poles).ok_or(Outside::Integral)?,
        };
        let logarithm = |(weight, pole): (f64, &Sum)| match pole.at_start()?.0.as_slice() {
            [start] => Some((-weight, pole.times_term(&start.power(-1.0)))),
            _ => None,
        };
        let logarithms: Option<_> = weights.into_iter().zip(poles).map(logarithm).collect();
        Ok(Self { area: polynomial.integral()?, polynomial, logarithms: logarithms.ok_or(Outside::Integral)? })
    }

    /// exp(−∫ rate) from zero to t.
    pub fn survival(&self) -> Result<Product, Outside> {
        let decay = self.area.scaled(-1.0).exponential().map_err(|_| Outside::Integral)?;
        self.logarithms.iter().try_fold(decay, |product, (c, sum)| Ok(product.times(&sum.factored().power(-c)?)))
    }
}

/// The polynomial and the weights w with which `rate` + Σ w·F′/F is that polynomial, for each F among `poles`.
fn partial_fractions(rate: &Product, poles: &[&Sum]) -> Option<(Sum, Vec<f64>)> {
    let common =
        poles.iter().fold(Product::constant(1.0), |product, pole| product.times(&Product::of_factor(pole, 1.0)));
    let denominator = common.expanded().ok()?;
    let divide = |fraction: Product, place: Option<usize>| {
        let weights = (0..poles.len()).map(|index| f64::from(Some(index) == place)).collect();
        Division::new(fraction.times(&common).expanded().ok()?, &denominator, weights)
    };
    let mut target = divide(rate.clone(), None)?;
    let mut pivots: Vec<Division> = Vec::new();
    for (place, pole) in poles.iter().enumerate() {
        let mut row = divide(pole.derivative().factored().times(&Product::of_factor(pole, -1.0)), Some(place))?;
        pivots.iter().for_each(|pivot| row.eliminate(pivot));
        target.eliminate(&row);
        pivots.push(row);
    }
    target.remainder.is_zero().then_some((target.quotient, target.weights))
}

//! The factored form: a term times powers of sums.

use super::sum::{MAX_TERMS, Term, added, settled};
use super::{Outside, Sum};

#[derive(Clone, Debug)]
pub struct Product {
    pub(super) term: Term,
    /// Different sums as `factor` leaves them, each with a power other than zero.
    pub(super) factors: Vec<(Sum, f64)>,
}

impl From<Term> for Product {
    fn from(term: Term) -> Self {
        Self { term, factors: Vec::new() }
    }
}

impl Product {
    pub fn constant(value: f64) -> Self {
        Term::constant(value).into()
    }

    pub fn is_zero(&self) -> bool {
        self.term.coefficient == 0.0
    }

    /// `sum`, which is already a canonical factor, to a power.
    pub(super) fn of_factor(sum: &Sum, power: f64) -> Self {
        Self::constant(1.0).times(&Self { term: Term::constant(1.0), factors: vec![(sum.clone(), power)] })
    }

    fn power_of(&self, factor: &Sum) -> f64 {
        self.factors.iter().find(|(known, _)| known.equals(factor)).map_or(0.0, |(_, power)| *power)
    }

    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::constant(0.0);
        }
        let own = self.factors.iter().map(|(sum, power)| (sum.clone(), added(*power, other.power_of(sum))));
        let new = other.factors.iter().filter(|(sum, _)| self.power_of(sum) == 0.0).cloned();
        let factors = own.chain(new).filter(|(_, power)| *power != 0.0).collect();
        Self { term: self.term.times(&other.term), factors }
    }

    #[must_use]
    pub fn scaled(&self, factor: f64) -> Self {
        self.times(&Self::constant(factor))
    }

    pub fn power(&self, power: f64) -> Result<Self, Outside> {
        let factors = self.factors.iter().map(|(sum, own)| (sum.clone(), settled(own * power)));
        let raised = Self { term: self.term.power(power), factors: factors.filter(|(_, own)| *own != 0.0).collect() };
        let lost = raised.is_zero() && !self.is_zero();
        if raised.term.coefficient.is_finite() && !lost { Ok(raised) } else { Err(Outside::Shape) }
    }

    pub fn over(&self, divisor: &Self) -> Result<Self, Outside> {
        Ok(self.times(&divisor.power(-1.0)?))
    }

    /// Takes out the lowest power of each factor, adds what is left in expanded form, and factors that again.
    pub fn plus(&self, other: &Self) -> Result<Self, Outside> {
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone());
        }
        let mut common = Self::constant(1.0);
        for (sum, _) in self.factors.iter().chain(&other.factors) {
            if common.power_of(sum) == 0.0 {
                common = common.times(&Self::of_factor(sum, self.power_of(sum).min(other.power_of(sum))));
            }
        }
        let rest = self.over(&common)?.expanded()?.plus(&other.over(&common)?.expanded()?);
        Ok(common.times(&rest.bounded()?.factored()))
    }

    /// One minus this.
    pub fn complement(&self) -> Result<Self, Outside> {
        Self::constant(1.0).plus(&self.scaled(-1.0))
    }

    /// The same with its brackets opened, which takes whole positive powers.
    pub fn expanded(&self) -> Result<Sum, Outside> {
        self.factors.iter().try_fold(Sum::from(self.term.clone()), |sum, (factor, power)| match *power {
            power if power < 0.0 || power.fract() != 0.0 => Err(Outside::Shape),
            power if power > MAX_TERMS as f64 => Err(Outside::Size),
            power => (0..power as usize).try_fold(sum, |sum, _| sum.times(factor)),
        })
    }

    pub fn at(&self, k: f64, t: f64) -> f64 {
        match self.term.at(k, t) {
            0.0 => 0.0,
            term => self.factors.iter().fold(term, |value, (sum, power)| value * sum.at(k, t).powf(*power)),
        }
    }
}

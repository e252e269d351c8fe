//! The expanded form: sums of c·kᵖ·tⁿ·exp(polynomial).

use super::Outside;

pub(super) const MAX_TERMS: usize = 25;
/// A value of k that is no simple multiple of anything that people type, so that unlike rates never tie in order.
const PLAIN_PARAMETER: f64 = 0.737_193;

/// Whether two numbers differ by no more than the rounding of the arithmetic that led to them.
pub(super) fn close(first: f64, second: f64) -> bool {
    (first - second).abs() <= 1e-12 * first.abs().max(second.abs())
}

/// `first + second`, with an exact zero where they cancel and an exact whole number where they make one.
pub(super) fn added(first: f64, second: f64) -> f64 {
    if close(first, -second) { 0.0 } else { settled(first + second) }
}

pub(super) fn settled(value: f64) -> f64 {
    if close(value, value.round()) { value.round() } else { value }
}

/// coefficient · k^`k` · t^`t` · exp(`exponent`).
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub coefficient: f64,
    pub k: f64,
    pub t: f64,
    /// A polynomial with no constant term.
    pub exponent: Sum,
}

impl Term {
    pub fn monomial(coefficient: f64, k: f64, t: f64) -> Self {
        Self { coefficient, k, t, exponent: Sum::default() }
    }

    pub fn constant(coefficient: f64) -> Self {
        Self::monomial(coefficient, 0.0, 0.0)
    }

    pub fn is_constant(&self) -> bool {
        self.is_like(&Self::constant(1.0))
    }

    pub fn is_monomial(&self) -> bool {
        self.exponent.is_zero()
    }

    /// Whether the two differ only in their coefficients.
    pub fn is_like(&self, other: &Self) -> bool {
        close(self.k, other.k) && close(self.t, other.t) && self.exponent.equals(&other.exponent)
    }

    pub fn scaled(&self, factor: f64) -> Self {
        Self { coefficient: settled(self.coefficient * factor), ..self.clone() }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            coefficient: settled(self.coefficient * other.coefficient),
            k: added(self.k, other.k),
            t: added(self.t, other.t),
            exponent: self.exponent.plus(&other.exponent),
        }
    }

    pub fn power(&self, power: f64) -> Self {
        Self {
            coefficient: settled(self.coefficient.powf(power)),
            k: settled(self.k * power),
            t: settled(self.t * power),
            exponent: self.exponent.scaled(power),
        }
    }

    pub fn at(&self, k: f64, t: f64) -> f64 {
        let decay = if self.is_monomial() { 1.0 } else { self.exponent.at(k, t).exp() };
        let raised = |base: f64, power: f64| if power == 0.0 { 1.0 } else { base.powf(power) };
        if decay == 0.0 { 0.0 } else { self.coefficient * raised(k, self.k) * raised(t, self.t) * decay }
    }

    /// Slower decay comes first, then lower powers. Single precision hides the rounding in equal rates.
    fn order(&self) -> [f32; 3] {
        [0.0 - self.exponent.at(PLAIN_PARAMETER, 1.0), self.t + 0.0, self.k + 0.0].map(|key| key as f32)
    }
}

/// Unlike terms in their order, none of them zero.
#[derive(Clone, Debug, Default)]
pub struct Sum(pub(super) Vec<Term>);

impl FromIterator<Term> for Sum {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut merged: Vec<Term> = Vec::new();
        for term in terms {
            match merged.iter_mut().find(|known| known.is_like(&term)) {
                Some(known) => known.coefficient = added(known.coefficient, term.coefficient),
                None => merged.push(term),
            }
        }
        merged.retain(|term| term.coefficient != 0.0);
        merged.sort_by(|first, second| {
            let keys = first.order().into_iter().zip(second.order());
            keys.fold(std::cmp::Ordering::Equal, |order, (first, second)| order.then(first.total_cmp(&second)))
        });
        Self(merged)
    }
}

impl From<Term> for Sum {
    fn from(term: Term) -> Self {
        Self::from_iter([term])
    }
}

impl Sum {
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn equals(&self, other: &Self) -> bool {
        let is_in_other =
            |term: &Term| other.0.iter().any(|twin| twin.is_like(term) && close(twin.coefficient, term.coefficient));
        self.0.len() == other.0.len() && self.0.iter().all(is_in_other)
    }

    #[must_use]
    pub fn plus(&self, other: &Self) -> Self {
        self.0.iter().chain(&other.0).cloned().collect()
    }

    #[must_use]
    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.scaled(-1.0))
    }

    #[must_use]
    pub fn scaled(&self, factor: f64) -> Self {
        self.0.iter().map(|term| term.scaled(factor)).collect()
    }

    pub(super) fn times_term(&self, factor: &Term) -> Self {
        self.0.iter().map(|term| term.times(factor)).collect()
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self, Outside> {
        self.0.iter().flat_map(|term| other.0.iter().map(|factor| term.times(factor))).collect::<Self>().bounded()
    }

    pub(super) fn bounded(self) -> Result<Self, Outside> {
        if self.0.len() <= MAX_TERMS { Ok(self) } else { Err(Outside::Size) }
    }

    pub fn at(&self, k: f64, t: f64) -> f64 {
        self.0.iter().map(|term| term.at(k, t)).sum()
    }

    /// The value at t = 0, in terms of k; `None` if there is a pole.
    pub fn at_start(&self) -> Option<Self> {
        let at_start = |term: &Term| match term.t {
            0.0 => Some(Term { exponent: term.exponent.at_start()?, ..term.clone() }),
            power => (power > 0.0).then(|| Term::constant(0.0)),
        };
        self.0.iter().map(at_start).collect()
    }

    /// The limit as t grows, in terms of k; `None` unless each term plainly is constant or dies out.
    pub fn at_infinity(&self) -> Option<Self> {
        let limit = |term: &Term| match term.exponent.0.last() {
            None if term.t == 0.0 => Some(term.clone()),
            None => (term.t < 0.0).then(|| Term::constant(0.0)),
            Some(_) => {
                let dies = term.exponent.0.iter().all(|part| part.coefficient < 0.0 && part.t > 0.0);
                dies.then(|| Term::constant(0.0))
            }
        };
        self.0.iter().map(limit).collect()
    }
}

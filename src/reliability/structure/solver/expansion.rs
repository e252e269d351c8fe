//! P(t) as a sum of terms c·tᵏ·exp(−Λt), for elements with constant failure rates. Without standby, k is zero and c
//! is whole, and the same terms are P as a polynomial in the elements' probabilities, whatever their laws.

use std::collections::BTreeMap;

use statrs::function::factorial::{binomial, factorial};

use super::Structure;

const MAX_TERMS: usize = 256;
/// Two powers and one more must fit a `u8`.
const MAX_POWER: u8 = 99;

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub coefficient: f64,
    pub power: u8,
    /// The positions of the rates whose sum is Λ, rising, with repeats.
    pub rates: Vec<usize>,
}

type Sum = Vec<Term>;

impl Structure {
    /// The terms of P(t), shortest first; `None` if they are too many. If `rates` has one item, all elements share it.
    pub fn expansion(&self, rates: &[f64]) -> Option<Vec<Term>> {
        match self {
            Self::Element(element) => Some(vec![Term {
                coefficient: 1.0,
                power: 0,
                rates: vec![if rates.len() == 1 { 0 } else { *element }],
            }]),
            Self::Standby(_, members) => {
                let sums = members.iter().map(|member| member.expansion(rates));
                sums.reduce(|first, second| followed_by(&first?, &second?, rates))?
            }
            Self::Gate(decision, inputs) => {
                let inputs: Vec<Sum> = inputs.iter().map(|input| input.expansion(rates)).collect::<Option<_>>()?;
                let one = vec![Term { coefficient: 1.0, power: 0, rates: Vec::new() }];
                let mut sums = decision.fold(Some(Vec::new()), Some(one), |input, failed, working| {
                    let (failed, working) = (failed.as_ref()?, working.as_ref()?);
                    let gap = gathered(working.iter().cloned().chain(failed.iter().map(|term| term.times(-1.0))))?;
                    let gained = inputs[input].iter().flat_map(|own| gap.iter().map(|term| own.product(term)));
                    gathered(failed.iter().cloned().chain(gained))
                });
                sums.swap_remove(decision.root as usize)
            }
        }
    }
}

impl Term {
    fn times(&self, factor: f64) -> Self {
        Self { coefficient: self.coefficient * factor, ..self.clone() }
    }

    fn product(&self, other: &Self) -> Self {
        let mut rates = [&self.rates[..], &other.rates].concat();
        rates.sort_unstable();
        Self { coefficient: self.coefficient * other.coefficient, power: self.power + other.power, rates }
    }

    pub fn rate(&self, rates: &[f64]) -> f64 {
        self.rates.iter().map(|position| rates[*position]).sum()
    }

    /// ∫ self(x)·other(t − x) dx over 0 < x < t, by partial fractions of the Laplace transforms.
    fn convolved(&self, other: &Self, rates: &[f64]) -> Sum {
        let factorial = |power: u8| factorial(power.into());
        let scale = self.coefficient * other.coefficient * factorial(self.power) * factorial(other.power);
        let (gap, order) = (other.rate(rates) - self.rate(rates), self.power + other.power + 1);
        if gap.abs() <= 1e-12 * self.rate(rates) {
            return vec![Self { coefficient: scale / factorial(order), power: order, ..self.clone() }];
        }
        let fractions = |(own, far, gap): (&Self, &Self, f64)| -> Sum {
            let fraction = |power: u8| {
                let ways = binomial((order - 1 - power).into(), far.power.into());
                let sign = (-1.0_f64).powi((own.power - power).into());
                let coefficient = sign * scale * ways / (gap.powi((order - power).into()) * factorial(power));
                Self { coefficient, power, ..own.clone() }
            };
            (0..=own.power).map(fraction).collect()
        };
        [(self, other, gap), (other, self, -gap)].into_iter().flat_map(fractions).collect()
    }
}

/// P of the sum of two lives: P₁ + f₁ ∗ P₂.
fn followed_by(first: &Sum, second: &Sum, rates: &[f64]) -> Option<Sum> {
    let density = gathered(first.iter().flat_map(|term| {
        let lowered = Term { power: term.power.saturating_sub(1), ..term.times(-f64::from(term.power)) };
        [term.times(term.rate(rates)), lowered]
    }))?;
    let taken_over = density.iter().flat_map(|early| second.iter().flat_map(|late| early.convolved(late, rates)));
    gathered(first.iter().cloned().chain(taken_over))
}

/// Adds like terms, and drops those that cancel.
fn gathered(terms: impl Iterator<Item = Term>) -> Option<Sum> {
    let mut like: BTreeMap<_, (f64, f64)> = BTreeMap::new();
    for Term { coefficient, power, rates } in terms {
        let (total, size) = like.entry((rates.len(), rates, power)).or_default();
        (*total, *size) = (*total + coefficient, *size + coefficient.abs());
    }
    let left = like.into_iter().filter(|(_, (total, size))| total.abs() > 1e-13 * size);
    let sum: Sum = left.map(|((_, rates, power), (coefficient, _))| Term { coefficient, power, rates }).collect();
    (sum.len() <= MAX_TERMS && sum.iter().all(|term| term.power <= MAX_POWER)).then_some(sum)
}

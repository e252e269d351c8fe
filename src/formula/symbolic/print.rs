//! From the canonical forms back to formulas, written as a student would write them.

use super::sum::{Term, close, settled};
use super::{PARAMETER, Product, RateIntegral, Sum, TIME};
use crate::formula::{Expr, Function, Operator};
use crate::i18n::{Digits, Precision};

const LARGEST_DENOMINATOR: u16 = 5040;
const SHORT: Precision = Precision::Significant(6);

fn is_short(number: f64) -> bool {
    close(Digits::new(number, SHORT).value(), number)
}

/// Whether all the numbers in `formula` are short enough to be printed in full.
pub fn is_neat(formula: &Expr) -> bool {
    match formula {
        Expr::Number(number) => is_short(*number),
        other => other.operands().into_iter().all(is_neat),
    }
}

/// `formula` with its long numbers rounded, for display.
pub fn rounded(formula: &Expr) -> Expr {
    match formula {
        Expr::Number(number) if !is_short(*number) => Expr::Number(Digits::new(*number, Precision::default()).value()),
        other => other.map(rounded),
    }
}

/// A positive number as numerator and denominator. Halves and quarters are fractions, and other short decimals stay.
fn fraction(number: f64) -> (f64, f64) {
    let largest = if is_short(number) { 4 } else { LARGEST_DENOMINATOR };
    let under = (1..=largest).map(f64::from).find(|under| number < 1e6 && settled(number * under).fract() == 0.0);
    under.map_or((number, 1.0), |under| ((number * under).round(), under))
}

fn call(name: &str, argument: Expr) -> Expr {
    Function::named(name).map_or_else(|| Expr::Name(name.to_owned()), |function| Expr::Call(function, vec![argument]))
}

/// A formula without its sign, and whether that sign is a minus.
type Signed = (bool, Expr);

fn joined(parts: impl IntoIterator<Item = Signed>) -> Expr {
    let add = |sum: Option<Expr>, (negative, part): Signed| {
        Some(match sum {
            Some(sum) => Expr::binary(if negative { Operator::Subtract } else { Operator::Add }, sum, part),
            None if negative => Expr::Negative(Box::new(part)),
            None => part,
        })
    };
    parts.into_iter().fold(None, add).unwrap_or(Expr::Number(0.0))
}

/// The terms of `parts` one after another, with like ones not yet gathered.
pub fn signed_sum(parts: &[Sum]) -> Expr {
    joined(parts.iter().flat_map(Sum::parts))
}

/// `term` times the powers `others`, as one fraction.
fn signed(term: &Term, others: impl IntoIterator<Item = (Expr, f64)>) -> Signed {
    let (over, under) = fraction(term.coefficient.abs());
    let name = |name: &str| Expr::Name(name.to_owned());
    let mut powers = vec![
        (Expr::Number(over), f64::from(over != 1.0)),
        (Expr::Number(under), -f64::from(under != 1.0)),
        (name(PARAMETER), term.k),
        (name(TIME), term.t),
        (call("exp", term.exponent.formula()), f64::from(!term.is_monomial())),
    ];
    powers.extend(others);
    let side = |sign: f64| {
        let raised = |(base, power): &(Expr, f64)| match power * sign {
            1.0 => base.clone(),
            power => Expr::binary(Operator::Power, base.clone(), Expr::Number(power)),
        };
        let factors = powers.iter().filter(|(_, power)| power * sign > 0.0).map(raised);
        factors.reduce(|left, right| Expr::binary(Operator::Multiply, left, right))
    };
    let numerator = side(1.0).unwrap_or(Expr::Number(1.0));
    let formula = match side(-1.0) {
        Some(denominator) => Expr::binary(Operator::Divide, numerator, denominator),
        None => numerator,
    };
    (term.coefficient < 0.0, formula)
}

impl Sum {
    fn parts(&self) -> impl Iterator<Item = Signed> {
        self.0.iter().map(|term| signed(term, []))
    }

    pub fn formula(&self) -> Expr {
        joined(self.parts())
    }
}

impl Product {
    fn signed(&self) -> Signed {
        signed(&self.term, self.factors.iter().map(|(sum, power)| (sum.formula(), *power)))
    }

    pub fn formula(&self) -> Expr {
        if self.is_zero() { Expr::Number(0.0) } else { joined([self.signed()]) }
    }
}

impl RateIntegral {
    fn weighty(&self) -> impl Iterator<Item = &(f64, Sum)> {
        self.logarithms.iter().filter(|(weight, _)| *weight != 0.0)
    }

    /// The rate as its polynomial and its partial fractions.
    pub fn integrand(&self) -> Expr {
        let fraction = |(weight, sum): &(f64, Sum)| sum.derivative().scaled(*weight).factored().over(&sum.factored());
        joined(self.polynomial.parts().chain(self.weighty().flat_map(fraction).map(|part| part.signed())))
    }

    /// The integral of the rate from zero to t.
    pub fn formula(&self) -> Expr {
        let logarithm =
            |(weight, sum): &(f64, Sum)| signed(&Term::constant(*weight), [(call("ln", sum.formula()), 1.0)]);
        joined(self.area.parts().chain(self.weighty().map(logarithm)))
    }
}

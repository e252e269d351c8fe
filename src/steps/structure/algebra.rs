//! Builds formulas as a person would write them, with no factor of one and no first power.

use crate::formula::{Expr, Function, Operator};

pub fn number(value: usize) -> Expr {
    Expr::Number(value as f64)
}

pub fn difference(from: Expr, taken: Expr) -> Expr {
    Expr::binary(Operator::Subtract, from, taken)
}

pub fn complement(of: Expr) -> Expr {
    difference(number(1), of)
}

pub fn negative(of: Expr) -> Expr {
    Expr::Negative(Box::new(of))
}

pub fn over(top: Expr, bottom: Expr) -> Expr {
    Expr::binary(Operator::Divide, top, bottom)
}

pub fn call(name: &str, argument: Expr) -> Expr {
    Function::named(name).map_or_else(|| Expr::Name(name.to_owned()), |known| Expr::Call(known, vec![argument]))
}

pub fn power(base: Expr, exponent: usize) -> Expr {
    match exponent {
        0 => number(1),
        1 => base,
        _ => Expr::binary(Operator::Power, base, number(exponent)),
    }
}

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    terms.into_iter().reduce(|left, right| Expr::binary(Operator::Add, left, right)).unwrap_or(number(0))
}

/// The sum of `terms`, each of which says whether it is subtracted.
pub fn signed_sum(terms: impl IntoIterator<Item = (bool, Expr)>) -> Expr {
    let join = |total: Option<Expr>, (is_negative, term): (bool, Expr)| match total {
        None => Some(if is_negative { negative(term) } else { term }),
        Some(total) => Some(if is_negative { difference(total, term) } else { sum([total, term]) }),
    };
    terms.into_iter().fold(None, join).unwrap_or(number(0))
}

/// Ones are left out, and a run of equal factors is a power.
pub fn product(factors: impl IntoIterator<Item = Expr>) -> Expr {
    let factors: Vec<Expr> = factors.into_iter().filter(|factor| *factor != number(1)).collect();
    let powers = factors.chunk_by(PartialEq::eq).map(|run| power(run[0].clone(), run.len()));
    powers.reduce(|left, right| Expr::binary(Operator::Multiply, left, right)).unwrap_or(number(1))
}

//! The syntax of a spreadsheet's formulas: where they need brackets, and how large they may be.

use crate::formula::Operator;

/// Excel's limits on a formula's length and on functions within functions.
pub const LONGEST: usize = 8000;
const DEEPEST: usize = 64;

/// How tightly a piece of a formula holds together. Excel reads `-A1^2` as `(-A1)^2`, so a sign binds loosest here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Binding {
    Signed,
    Sum,
    Product,
    Power,
    Whole,
}

pub struct Term(pub String, Binding);

impl Term {
    pub fn whole(text: String) -> Self {
        Self(text, Binding::Whole)
    }

    pub fn number(number: f64) -> Self {
        let text = if number == 0.0 || (1e-4..1e15).contains(&number.abs()) {
            number.to_string()
        } else {
            format!("{number:E}")
        };
        Self(text, if number < 0.0 { Binding::Signed } else { Binding::Whole })
    }

    pub fn negated(self) -> Self {
        Self(format!("-{}", self.bound(Binding::Whole)), Binding::Signed)
    }

    /// Its text, in brackets if it binds looser than `least`.
    pub fn bound(self, least: Binding) -> String {
        if self.1 >= least { self.0 } else { format!("({})", self.0) }
    }
}

pub fn binary(operator: Operator, left: Term, right: Term) -> Term {
    use Binding::{Power, Product, Signed, Sum, Whole};
    let (sign, binding, for_left, for_right) = match operator {
        Operator::Add => ('+', Sum, Signed, Sum),
        Operator::Subtract => ('-', Sum, Signed, Product),
        Operator::Multiply => ('*', Product, Product, Product),
        Operator::Divide => ('/', Product, Product, Power),
        Operator::Power => ('^', Power, Whole, Whole),
    };
    Term(format!("{}{sign}{}", left.bound(for_left), right.bound(for_right)), binding)
}

pub fn is_allowed(formula: &str) -> bool {
    let depths = formula.bytes().scan(0_usize, |depth, byte| {
        *depth = (*depth + usize::from(byte == b'(')).saturating_sub(usize::from(byte == b')'));
        Some(*depth)
    });
    formula.len() <= LONGEST && depths.max().unwrap_or(0) <= DEEPEST
}

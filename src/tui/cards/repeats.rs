//! Finds the lines of a step that only put other numbers into a formula that it has already worked out.

use std::convert::Infallible;

use crate::formula::Expr;
use crate::i18n::Rich;
use crate::log::{Block, Log, Section};

/// A formula with its quantities numbered in their order, and the keys that those numbers stand for.
struct Pattern<'a> {
    shape: Expr,
    operands: Vec<&'a str>,
    /// The letter of the result's symbol, and its unit.
    result: (Option<char>, &'a Rich),
}

impl<'a> Pattern<'a> {
    fn of(key: &str, log: &'a Log) -> Option<Self> {
        let quantity = log.quantities.get(key)?;
        let formula = quantity.formula()?;
        let operands = formula.names();
        let numbered = |name: &str| {
            let first_use = operands.iter().position(|operand| *operand == name).unwrap_or(0);
            Ok::<_, Infallible>(first_use.to_string())
        };
        let shape = formula.renamed(&numbered).ok()?;
        let letter = Rich::from(quantity.symbol.clone()).to_string().to_lowercase().chars().next();
        Some(Self { shape, operands, result: (letter, &quantity.unit) })
    }

    /// Two differences or two ratios of unrelated quantities have one shape, and yet are two formulas.
    fn is_repeated_by(&self, other: &Self) -> bool {
        let shares_operand = self.operands.iter().zip(&other.operands).any(|(own, its)| own == its);
        self.shape == other.shape && self.result == other.result && (shares_operand || self.operands.len() == 1)
    }
}

/// The keys of the repeated lines. A result that sums the step up is always worked out, and so is the example for a
/// table's column.
pub fn repeated_lines<'a>(section: &'a Section, log: &Log) -> Vec<&'a str> {
    let (mut worked, mut others) = (Vec::new(), Vec::new());
    for entry in section.entries.iter().filter(|entry| entry.role.is_calculation()) {
        let Block::Line { key, index } = &entry.block else { continue };
        if index.is_some() || section.headlines.contains(key) {
            worked.extend(Pattern::of(key, log));
        } else {
            others.push(key);
        }
    }
    let mut repeated = Vec::new();
    for key in others {
        let Some(pattern) = Pattern::of(key, log) else { continue };
        if worked.iter().any(|earlier| earlier.is_repeated_by(&pattern)) {
            repeated.push(key.as_str());
        } else {
            worked.push(pattern);
        }
    }
    repeated
}

//! The minimal cut sets of a small tree by Boolean algebra, as they are found by hand: each gate is multiplied out,
//! and then a·a = a and a + a·b = a are applied.

use super::{Logic, Operand, Tree};

/// Nobody would read a gate with more products than this.
const MAX_PRODUCTS: usize = 32;
const MAX_VOTERS: usize = 8;

/// Events that occur together.
pub type Product = Vec<usize>;

/// A gate as a sum of products.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// With its inputs' minimal products put in and multiplied out.
    pub expanded: Vec<Product>,
    pub minimal: Vec<Product>,
}

impl Tree {
    /// The expansion of each gate; `None` if one is too long, or the tree is not coherent.
    pub fn expansions(&self) -> Option<Vec<Expansion>> {
        let mut expansions: Vec<Expansion> = Vec::new();
        for gate in &self.gates {
            let sum = |input: &Operand| match *input {
                Operand::Event(event) => vec![vec![event]],
                Operand::Gate(gate) => expansions[gate].minimal.clone(),
            };
            let sums: Vec<Vec<Product>> = gate.inputs.iter().map(sum).collect();
            let needed = match gate.logic {
                Logic::And => sums.len(),
                Logic::Or => 1,
                Logic::AtLeast(needed) if sums.len() <= MAX_VOTERS => needed,
                _ => return None,
            };
            let expanded = products(needed, &sums)?;
            expansions.push(Expansion { minimal: absorbed(&expanded), expanded });
        }
        Some(expansions)
    }
}

/// Every way to take one product from each of `needed` different `sums`.
fn products(needed: usize, sums: &[Vec<Product>]) -> Option<Vec<Product>> {
    if needed == 0 {
        return Some(vec![Vec::new()]);
    }
    let mut all = Vec::new();
    for first in 0..=sums.len() - needed {
        let rests = products(needed - 1, &sums[first + 1..])?;
        for product in &sums[first] {
            all.extend(rests.iter().map(|rest| [&product[..], rest].concat()));
        }
        if all.len() > MAX_PRODUCTS {
            return None;
        }
    }
    Some(all)
}

/// The products that hold no other, shortest first.
fn absorbed(products: &[Product]) -> Vec<Product> {
    let mut sets = products.to_vec();
    for set in &mut sets {
        set.sort_unstable();
        set.dedup();
    }
    sets.sort_by(|a, b| a.len().cmp(&b.len()).then_with(|| a.cmp(b)));
    let mut minimal: Vec<Product> = Vec::new();
    for set in sets {
        if !minimal.iter().any(|shorter| shorter.iter().all(|event| set.contains(event))) {
            minimal.push(set);
        }
    }
    minimal
}

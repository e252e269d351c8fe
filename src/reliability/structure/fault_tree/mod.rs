//! Fault trees. The solver of block diagrams compiles them too, with an event that has occurred as its "working" input.

mod gates;
mod modules;
mod products;

pub use gates::{Gate, Logic, Operand, Tree};
pub use products::{Expansion, Product};

#[cfg(test)]
mod tests;

//! State graphs: Markov chains in continuous time.
//!
//! Rates may span many orders, so nothing here subtracts: every figure is a sum of products of positive numbers, and a
//! small probability keeps its digits. That rules out the usual LU solver and matrix exponential.

mod chain;
mod elimination;
mod long_run;
mod transient;

pub use chain::{Chain, MAX_STATES, Transition};
pub use elimination::substitutions;
pub use transient::{CURVE_STEPS, Course};

#[cfg(test)]
mod tests;

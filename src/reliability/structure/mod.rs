//! Block diagrams and spares.
//!
//! A [`Scheme`] is parsed from text. `reduction` takes it apart as a student does; `solver` compiles it to decision
//! diagrams, which give exact figures for any lives of the elements; `life` has those lives, and their sums for standby.

pub mod allocation;
pub mod fault_tree;
mod flaw;
mod life;
mod parse;
mod print;
pub mod reduction;
pub mod repair;
mod scheme;
mod solver;
pub mod spares;

pub use flaw::{Flaw, SchemeError};
pub use life::{Life, State};
pub use scheme::{IN, Network, Node, OUT, Scheme};
pub use solver::{Figures, MinimalSets, Part, Refusal, Structure, System, Tally, Term};

#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

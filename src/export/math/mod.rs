//! [`Math`] for the page: broken into lines that fit, and written as LaTeX, OMML or Typst.

mod breaks;
mod equation;
pub mod latex;
pub mod omml;
mod size;
#[cfg(feature = "pdf")]
pub mod typst;

pub use breaks::broken;
pub use equation::equation;
pub use size::height;

use crate::formula::Math;

/// Ends a line within a row. Every writer sets such a row as a stack, wherever in a formula it stands.
const BREAK: Math = Math::Operator('\n');

/// The lines of a broken row; any other mathematics is its own only line.
pub fn lines(math: &Math) -> Vec<&[Math]> {
    math.parts().split(|part| *part == BREAK).collect()
}

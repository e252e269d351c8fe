//! Formulas. One expression tree is evaluated, printed with symbols and printed with numbers, so that a line of the
//! log cannot disagree with its result.
//!
//! `parse` reads an [`Expr`], `expand` turns lists into their items, `eval` computes, `layout` lays an expression
//! out as [`Math`] in a course's [`Notation`], and the renderers draw that.

mod call;
mod cost;
mod eval;
mod expand;
mod expr;
mod forms;
mod functions;
mod laws;
mod layout;
mod math;
mod nesting;
mod notation;
mod parse;
mod print;
mod rounding;
mod switches;
pub mod symbolic;
mod worked;

pub use eval::{Fault, MAX_ITEMS, Scope, Value};
pub use expr::{Expr, ListOp, Operator};
pub use functions::Function;
pub use math::{BigOperator, Fence, Math};
pub use notation::{Notation, NotationSpec};
pub use parse::SyntaxError;
pub use switches::SwitchPart;
pub use worked::Worked;

#[cfg(test)]
mod tests;

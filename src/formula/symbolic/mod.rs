//! Symbolic work on a function of the time `t` and of one positive parameter `k`.
//!
//! A [`Sum`] of terms c·kᵖ·tⁿ·exp(polynomial) is the expanded form of such a function, and a [`Product`] of powers of
//! sums is its factored form. Both are kept canonical, so that like terms merge and common factors cancel. What has
//! neither form is still evaluated and differentiated, by [`slope`].

mod calculus;
mod convert;
mod factor;
mod print;
mod product;
mod slope;
mod sum;
mod typed;

pub use calculus::RateIntegral;
pub use print::{is_neat, rounded, signed_sum};
pub use product::Product;
pub use slope::{Point, slope};
pub use sum::Sum;
pub use typed::Typed;

/// The names that a formula has for its variable and its parameter.
pub const TIME: &str = "t";
pub const PARAMETER: &str = "k";

/// Why a function has no closed form here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outside {
    /// It calls this function on something that varies.
    Function(&'static str),
    /// An exponent is no polynomial in t, or a sum has roots in it.
    Shape,
    /// It expands into so many terms that their alternating sum would lose its digits.
    Size,
    /// Its integral is none of those that `calculus` knows.
    Integral,
}

#[cfg(test)]
mod tests;

//! The functions of the formula language. One row says how a function is computed, printed and written in a
//! spreadsheet.

use super::{Fault, Fence};
use crate::reliability::special;

#[derive(Debug)]
pub struct Function {
    pub name: &'static str,
    pub arity: usize,
    /// Gets `arity` finite arguments, and answers NaN outside its domain.
    compute: fn(&[f64]) -> f64,
    pub(super) print: Print,
    /// The same in a spreadsheet, with `{0}`, `{1}`... for the arguments; `None` where it has no such function.
    pub spreadsheet: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Print {
    /// A name, in the markup of symbols, and the arguments in brackets.
    Named(&'static str),
    /// A sign that stands for a constant.
    Constant(&'static str),
    Fenced(Fence),
    Exponential,
    Root,
    Factorial,
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Function {
    pub fn named(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|function| function.name == name)
    }

    pub fn all() -> &'static [Self] {
        FUNCTIONS
    }

    pub fn apply(&'static self, args: &[f64]) -> Result<f64, Fault> {
        let value = if args.len() == self.arity { (self.compute)(args) } else { f64::NAN };
        match value {
            value if value.is_nan() => Err(Fault::Domain(self, args.to_vec())),
            value if value.is_infinite() => Err(Fault::Overflow),
            value => Ok(value),
        }
    }
}

const fn function(
    name: &'static str,
    arity: usize,
    print: Print,
    spreadsheet: &'static str,
    compute: fn(&[f64]) -> f64,
) -> Function {
    Function { name, arity, compute, print, spreadsheet: if spreadsheet.is_empty() { None } else { Some(spreadsheet) } }
}

fn positive(x: f64) -> f64 {
    if x > 0.0 { x } else { f64::NAN }
}

/// Removes the noise of binary fractions before rounding to a whole number, so that ⌈0.3 / 0.1⌉ is 3.
fn settled(x: f64) -> f64 {
    if (x - x.round()).abs() <= 1e-12 * x.abs() { x.round() } else { x }
}

fn factorial(x: f64) -> f64 {
    if x < 0.0 || x.fract() != 0.0 { f64::NAN } else { (1..=x.min(171.0) as u32).map(f64::from).product() }
}

use Print::{Constant, Fenced, Named};

#[rustfmt::skip]
static FUNCTIONS: &[Function] = &[
    function("pi", 0, Constant("π"), "PI()", |_| std::f64::consts::PI),
    function("exp", 1, Print::Exponential, "EXP({0})", |x| x[0].exp()),
    function("ln", 1, Named("ln"), "LN({0})", |x| positive(x[0]).ln()),
    function("lg", 1, Named("lg"), "LOG10({0})", |x| positive(x[0]).log10()),
    function("sqrt", 1, Print::Root, "SQRT({0})", |x| x[0].sqrt()),
    function("abs", 1, Fenced(Fence::Bars), "ABS({0})", |x| x[0].abs()),
    function("ceil", 1, Fenced(Fence::Ceiling), "(-INT(-ROUND({0},10)))", |x| settled(x[0]).ceil()),
    function("floor", 1, Fenced(Fence::Floor), "INT(ROUND({0},10))", |x| settled(x[0]).floor()),
    function("min", 2, Named("min"), "MIN({0},{1})", |x| x[0].min(x[1])),
    function("max", 2, Named("max"), "MAX({0},{1})", |x| x[0].max(x[1])),
    function("factorial", 1, Print::Factorial, "FACT({0})", |x| factorial(x[0])),
    function("gamma", 1, Named("Γ"), "EXP(GAMMALN({0}))", |x| special::gamma(positive(x[0]))),
    function("gamma_cdf", 2, Named("I_γ"), "GAMMADIST({0},{1},1,TRUE)", |x| special::incomplete_gamma(x[1], x[0]).0),
    function("gamma_quantile", 2, Named("I_γ^{−1}"), "GAMMAINV({0},{1},1)", |x| special::gamma_quantile(x[0], x[1])),
    function("normal_cdf", 1, Named("Φ"), "NORMSDIST({0})", |x| special::normal_cdf(x[0])),
    function("normal_density", 1, Named("φ"), "NORMDIST({0},0,1,FALSE)", |x| special::normal_density(x[0])),
    function("normal_quantile", 1, Named("Φ^{−1}"), "NORMSINV({0})", |x| special::normal_quantile(x[0])),
    // Two-sided, as the guides' tables are: the arguments are the confidence and the degrees of freedom.
    function("student", 2, Named("t"), "TINV(1-({0}),{1})", |x| special::student_upper((1.0 - positive(x[0])) / 2.0, x[1])),
    function("chi2_quantile", 2, Named("χ^2"), "CHIINV(1-({0}),{1})", |x| special::chi2_quantile(x[0], x[1])),
    function("weibull_shape", 1, Named("b"), "", |x| special::weibull_shape(x[0])),
];

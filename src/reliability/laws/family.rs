//! What is known of a law before its parameters are: their names, its formulas, and how to begin fitting it.

use super::Law;

/// The catalogue names a family under `law-name-ID` and `law-short-ID`.
#[derive(Debug)]
pub struct Family {
    /// Its name in inputs and results.
    pub id: &'static str,
    /// Those that a fit estimates.
    pub parameters: &'static [Parameter],
    pub formulas: Formulas,
    /// A law that is roughly like a sample with these moments, for the general fitter to start from.
    pub guess: fn(&Moments) -> Law,
    /// `None` where the axes would depend on the parameters.
    pub paper: Option<Paper>,
    /// It may be recommended without the student widening the candidates. A new law is not, so that saved works keep
    /// their results.
    pub is_usual: bool,
    /// The ids of the families that have one more parameter, and this one as a special case.
    pub wider: &'static [&'static str],
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The catalogue labels a parameter under `parameters-NAME`.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub symbol: &'static str,
    pub dimension: Dimension,
    pub domain: Domain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    None,
    Time,
    Rate,
}

/// The values that an estimate can take. Its error is taken as normal on a scale that keeps it among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Any,
    Positive,
    BelowFirstFailure,
}

impl Parameter {
    pub const fn positive(name: &'static str, symbol: &'static str, dimension: Dimension) -> Self {
        Self { name, symbol, dimension, domain: Domain::Positive }
    }

    pub const fn any(name: &'static str, symbol: &'static str, dimension: Dimension) -> Self {
        Self { name, symbol, dimension, domain: Domain::Any }
    }
}

/// As the log prints them, in the formula language and the names of the parameters. `t` is the time, and `age` the
/// time since the law's start. The mean and the life are counted from that start.
#[derive(Clone, Copy, Debug)]
pub struct Formulas {
    pub cdf: &'static str,
    pub survival: &'static str,
    pub density: &'static str,
    pub mean: &'static str,
    /// The age that the share `p` of the units outlives.
    pub life: &'static str,
}

/// Of all the units of a sample, failed or not: of their times, and of the logarithms of those above zero.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub mean: f64,
    pub sd: f64,
    pub log_mean: f64,
    pub log_sd: f64,
}

/// Axes on which every law of a family is a straight line.
#[derive(Clone, Copy, Debug)]
pub struct Paper {
    /// The horizontal axis has ln t, and not t.
    pub is_logarithmic: bool,
    /// The place of F on the vertical axis.
    pub height: fn(f64) -> f64,
    /// Every line passes through the origin.
    pub has_no_intercept: bool,
    /// The law whose line has this intercept and this slope.
    pub law: fn(f64, f64) -> Law,
}

//! The options of the statistical series, which a method presets and the student can change.

use crate::i18n::{Rich, msg};
use crate::input::Range;
use crate::log::FieldKind;
use crate::steps::life::{LifeData, Method};
use crate::steps::{Context, Def, Halt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntervalRule {
    /// ⌈√N⌉ intervals over the range.
    Root,
    /// ⌈1 + 3.3 lg N⌉ intervals over the range.
    Sturges,
    /// The range over ⌈1 + 3.32 lg N⌉ is the width, and the extreme values are the middles of the outer intervals.
    Centred,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutlierTest {
    /// Any value beyond mean ± 3σ of the series.
    ThreeSigma,
    /// An extreme value whose distance from the mean, in σ, exceeds W(N, 0.05).
    Critical,
    /// An extreme value beyond mean ± 3s of the other values.
    Others,
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub rule: IntervalRule,
    /// The student's own number of intervals.
    pub intervals: Option<f64>,
    /// The divisor of σ is N − 1.
    pub unbiased: bool,
    /// The law starts half an interval before the first edge, and not at zero.
    pub shifted: bool,
    pub outlier_test: OutlierTest,
    /// The table also has survivors, the failure rate and the density.
    pub full_table: bool,
}

/// The symbols in which a method's guide writes.
#[derive(Clone, Copy, Debug)]
pub struct Notation {
    pub intervals: &'static str,
    pub width: &'static str,
    pub share: &'static str,
    pub cumulative: &'static str,
}

impl Method {
    pub fn notation(self) -> Notation {
        match self {
            Self::Practicum => Notation { intervals: "N_R", width: "Δt", share: "ω_i", cumulative: "Q_i" },
            Self::Lectures => Notation { intervals: "k", width: "h", share: "w_i", cumulative: "Σw_i" },
            Self::Coursework | Self::Likelihood => {
                Notation { intervals: "n", width: "A", share: "P_i", cumulative: "ΣP_i" }
            }
        }
    }
}

impl Options {
    pub fn ask(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<Self, Halt> {
        use {IntervalRule::*, OutlierTest::*};
        let (rule, test) = match data.method {
            Method::Practicum => (Sturges, Critical),
            Method::Lectures => (Centred, Others),
            Method::Coursework | Method::Likelihood => (Root, ThreeSigma),
        };
        let option =
            |name: &str| Def::field(name, msg!(format!("series-{}", name.replace('_', "-")))).advanced().advised();
        let (rule, intervals) = if data.edges.is_some() {
            (Ok(rule), Ok(Option::None))
        } else {
            let rules = [(Root, "root"), (Sturges, "sturges"), (Centred, "centred")];
            let count = option("interval_count").fallback(msg!("series-by-rule"));
            (
                cx.choice(&option("interval_rule"), "series-rule", &rules, rule),
                cx.optional_number(&count, Range::whole(2.0, 200.0)),
            )
        };
        let divisors = [(false, "n"), (true, "n-1")];
        let unbiased = cx.choice(&option("divisor"), "series-divisor", &divisors, data.method == Method::Lectures);
        let shifts = [(true, "half"), (false, "zero")];
        let shifted = cx.choice(&option("shift_rule"), "series-shift", &shifts, data.method == Method::Coursework);
        let tests = [(ThreeSigma, "three-sigma"), (Critical, "w"), (Others, "others"), (None, "none")];
        let outlier_test = if data.counts.is_some() {
            Ok(None)
        } else {
            cx.choice(&option("outlier_test"), "series-test", &tests, test)
        };
        let full_table = cx.flag(&option("full_table"), data.method == Method::Practicum);
        Ok(Self {
            rule: rule?,
            intervals: intervals?,
            unbiased: unbiased?,
            shifted: shifted?,
            outlier_test: outlier_test?,
            full_table: full_table?,
        })
    }
}

/// Says, for the report, which options are in force.
pub fn state(cx: &mut Context<'_, '_>) {
    let stated = |name: &str| {
        let field = cx.field(name)?;
        let FieldKind::Choice { choices, chosen, .. } = &field.kind else { return None };
        Some(msg!("series-option", option = &field.label, choice = &choices.get(*chosen)?.label))
    };
    let options: Vec<_> =
        ["interval_rule", "divisor", "shift_rule", "outlier_test"].into_iter().filter_map(stated).collect();
    let options = Rich::join(options.iter().map(|option| cx.rich(option)), " ");
    cx.text(msg!("series-options", options = options));
}

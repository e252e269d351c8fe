//! The three laws of the guides, fitted by moments, and Pearson's statistic of each.

use crate::i18n::{Msg, Precision, msg};
use crate::log::Origin;
use crate::reliability::laws::{self, Family};
use crate::reliability::laws::{Exponential, Normal, Weibull};
use crate::reliability::{Law, agreement};
use crate::steps::life::series::Series;
use crate::steps::life::{Fitted, LAW, LifeData, fitted, per};
use crate::steps::{Context, Def, Halt};

/// Below this, an interval's probability is lost in the rounding of F(end) − F(start).
const FAINT: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuideLaw {
    Normal,
    Weibull,
    Exponential,
}

impl GuideLaw {
    pub const IDS: [(Self, &'static str); 3] =
        [(Self::Normal, "normal"), (Self::Weibull, "weibull"), (Self::Exponential, "exponential")];

    pub fn id(self) -> &'static str {
        Self::IDS[self as usize].1
    }

    pub fn name(self) -> Msg {
        fitted::name(self.family())
    }

    /// The name without the word "law".
    pub fn short_name(self) -> Msg {
        match self {
            Self::Normal => msg!("law-short-normal"),
            Self::Weibull => msg!("law-short-weibull"),
            Self::Exponential => msg!("law-short-exponential"),
        }
    }

    pub fn family(self) -> &'static Family {
        match self {
            Self::Normal => &laws::normal::NORMAL,
            Self::Weibull => &laws::weibull::WEIBULL,
            Self::Exponential => &laws::exponential::EXPONENTIAL,
        }
    }

    pub fn of(family: &Family) -> Option<Self> {
        Self::IDS.into_iter().map(|(law, _)| law).find(|law| law.family() == family)
    }

    /// The name of this law's `quantity` in the law step.
    pub fn key(self, quantity: &str) -> String {
        format!("{quantity}.{}", self.id())
    }

    pub fn parameters(self) -> usize {
        self.family().parameters.len()
    }
}

/// Estimates the parameters from the series' mean and deviation. They are shown as lines if `shown`, and are
/// otherwise scaffolding.
pub fn fit(
    cx: &mut Context<'_, '_>,
    family: GuideLaw,
    series: &Series,
    data: &LifeData,
    shown: bool,
) -> Result<Fitted, Halt> {
    let rate_unit = per(&data.unit);
    let mut line = |def: Def, formula: &str| match shown {
        true => cx.line(&def, formula),
        false => cx.compute(&def.internal(), formula).map(|value| value.at(None).unwrap_or_default()),
    };
    let shift = series.shift;
    // The law that is shown is handed on, and later steps know its quantities by the name of that product.
    let own = |name: &'static str| (name, if shown { format!("{}.{name}", LAW.name) } else { name.to_owned() });
    let (law, mut names) = match family {
        GuideLaw::Normal => (
            Law::from(Normal { mean: series.mean, sd: series.sd }),
            vec![("mean", "series.mean".into()), ("sd", "series.sd".into())],
        ),
        GuideLaw::Weibull => {
            let shape = line(Def::new("shape", "b", msg!("parameters-shape")), "weibull_shape(choice.variation)")?;
            line(Def::new("k", "K_b", msg!("parameters-k")), "gamma(1 + 1 / shape)")?;
            // For a very large shape the difference under the root is lost in rounding, and C / K = V gives C.
            let spread = if shape < 200.0 { "sqrt(gamma(1 + 2 / shape) - k^2)" } else { "k * choice.variation" };
            line(Def::new("c", "C_b", msg!("parameters-c")), spread)?;
            let scale = line(Def::new("scale", "a", msg!("parameters-scale")).unit(&data.unit), "series.sd / c")?;
            (Law::from(Weibull { shape, scale, shift }), vec![own("shape"), own("scale")])
        }
        GuideLaw::Exponential => {
            let formula = if shift == 0.0 { "1 / series.mean" } else { "1 / (series.mean - series.shift)" };
            let rate = line(Def::new("rate", "λ", msg!("parameters-rate")).unit(&rate_unit), formula)?;
            (Law::from(Exponential { rate, shift }), vec![own("rate")])
        }
    };
    if law.shift() != 0.0 {
        names.push(("shift", "series.shift".to_owned()));
    }
    Ok(Fitted { law, names, unit: data.unit.clone() })
}

pub struct Candidate {
    pub family: GuideLaw,
    pub fitted: Fitted,
    pub expected: Vec<f64>,
    /// Infinite if the law rules out something that was observed.
    pub chi2: f64,
}

impl Candidate {
    /// Defines the expected counts and χ² of each law, without showing them.
    pub fn all(cx: &mut Context<'_, '_>, series: &Series, data: &LifeData, tails: bool) -> Result<Vec<Self>, Halt> {
        // Raising F to one at the last end is what gives the last interval the whole upper tail.
        let floor = (1..=series.counts.len()).map(|number| f64::from(tails && number == series.counts.len()));
        cx.define(&Def::new("floor", "F_{i0}", msg!("law-cdf")).internal(), floor.collect::<Vec<_>>(), Origin::Given);
        GuideLaw::IDS.into_iter().map(|(family, _)| Self::new(cx, family, series, data, tails)).collect()
    }

    fn new(
        cx: &mut Context<'_, '_>,
        family: GuideLaw,
        series: &Series,
        data: &LifeData,
        tails: bool,
    ) -> Result<Self, Halt> {
        let fitted = fit(cx, family, series, data, false)?;
        let mark = msg!(format!("law-mark-{}", family.id())).text(cx.lang());
        let [upper, lower, expected, chi2] =
            ["upper", "lower", "expected", "chi2"].map(|quantity| family.key(quantity));
        let expected_def =
            Def::new(&expected, format!("m_i^{{{mark}}}"), msg!("law-expected", law = family.name())).internal();
        let chi2_def = Def::new(&chi2, format!("χ^2_{{{mark}}}"), msg!("law-chi2", law = family.name()));

        let probabilities = agreement::interval_probabilities(fitted.law, &series.edges, tails);
        if probabilities.iter().any(|probability| *probability < FAINT) {
            let expected: Vec<f64> = probabilities.iter().map(|probability| probability * series.size).collect();
            let chi2 = agreement::chi2(&series.counts, &expected);
            cx.define(&expected_def, expected.clone(), Origin::Found);
            cx.define(&chi2_def, chi2, Origin::Found);
            return Ok(Self { family, fitted, expected, chi2 });
        }

        let cdf = |name: &str, symbol: &str| {
            Def::new(name, msg!(symbol.to_owned()), msg!("law-cdf")).precision(Precision::Decimals(4)).internal()
        };
        let earliest = series.edges.first().copied().unwrap_or_default();
        cx.column(
            &cdf(&upper, "parameters-cdf-symbol"),
            &format!("max({}, floor)", fitted.cdf("series.ends", earliest)),
        )?;
        let before = if tails { "0".to_owned() } else { fitted.cdf("series.start", earliest) };
        cx.column(&cdf(&lower, "parameters-start-cdf-symbol"), &format!("previous({upper}, {before})"))?;
        let counts = cx.column(&expected_def, &format!("series.size * ({upper} - {lower})"))?;
        let statistic = cx.compute(&chi2_def, &format!("sum((series.counts - {expected})^2 / {expected})"))?;
        Ok(Self { family, fitted, expected: counts, chi2: statistic.at(None).unwrap_or_default() })
    }
}

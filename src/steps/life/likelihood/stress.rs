//! The step `stress`: accelerated life, with one shape for all levels and a scale that follows the stress.

use super::empirical::plotted;
use super::groups::p_value;
use super::law::why_unfit;
use super::{cached, parts};
use crate::formula::Math;
use crate::i18n::{Arg, Digits, Msg, Precision, Rich, msg};
use crate::input::{self, Range};
use crate::log::Origin;
use crate::reliability::laws::lognormal::LOGNORMAL;
use crate::reliability::laws::weibull::WEIBULL;
use crate::reliability::likelihood::{Accelerated, Sample, Unfit, accelerated, fit_one};
use crate::reliability::{Cancelled, Progress};
use crate::steps::life::paper::Plot;
use crate::steps::life::{LifeData, SAMPLE};
use crate::steps::{Context, Def, Halt, Input, Kind, ids};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "stress",
    needs: &[SAMPLE.needed()],
    gives: None,
    inputs: &[
        Input::choice("model", "stress-model", || ids(&MODELS)).hint("stress-model-hint"),
        Input::number("use", "stress-use", Range::ANY).symbol("s_0").hint("stress-use-hint"),
        Input::choice("law", "law-chosen", || ids(&LAWS)).labels("law-short"),
        Input::number("gamma", "prognosis-gamma", Range::open(0.0, 100.0)).symbol("γ").or(80.0).unit(|| msg!("unit-percent")).advanced(),
        Input::number("confidence", "parameters-confidence", Range::open(0.0, 1.0)).symbol("β").or(0.9).advanced(),
    ],
    results: &[
        "shape", "sigma", "intercept", "slope", "energy", "loglik", "levels", "failed", "scales", "free_loglik", "ratio",
        "p_value", "use_scale", "use_error", "use_scale_low", "use_scale_high", "use_life", "factors",
    ],
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Model {
    Power,
    Arrhenius,
}

const MODELS: [(Model, &str); 2] = [(Model::Power, "power"), (Model::Arrhenius, "arrhenius")];
/// Whether it is the lognormal law.
const LAWS: [(bool, &str); 2] = [(false, "weibull"), (true, "lognormal")];
/// 0 °C in kelvins.
const ICE: f64 = 273.15;
/// Boltzmann's constant, in electronvolts per kelvin.
const BOLTZMANN: &str = "8.617333e-5";
/// The most levels that a table lists.
const MAX_LISTED: usize = 30;
const SIGNIFICANCE: f64 = 0.05;

impl Model {
    /// The stress on the scale on which ln scale is linear in it; `None` where it has no place.
    fn place(self, stress: f64) -> Option<f64> {
        match self {
            Self::Power => (stress > 0.0).then(|| stress.ln()),
            Self::Arrhenius => (stress > -ICE).then(|| (stress + ICE).recip()),
        }
    }

    /// The scale at the stress `name`.
    fn formula(self, name: &str) -> String {
        match self {
            Self::Power => format!("exp(intercept + slope * ln({name}))"),
            Self::Arrhenius => format!("exp(intercept + slope / ({name} + {ICE}))"),
        }
    }

    fn refusal(self, stress: f64) -> Msg {
        msg!(if self == Self::Power { "stress-not-positive" } else { "stress-too-cold" }, value = Arg::exact(stress))
    }
}

struct Level {
    stress: f64,
    sample: Sample,
}

struct Analysis {
    fit: Accelerated,
    /// The points (t, F) of the first levels that have failures, by their positions.
    points: Vec<(usize, Vec<(f64, f64)>)>,
    /// The sum of ln L over the levels, each with a law of its own, if all have one.
    free_loglik: Option<f64>,
}

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let data = cx.received(&SAMPLE);
    if !parts::applies(cx, data.as_ref().map(|data| &data.records.stresses), msg!("stress-lacking"))? {
        return Ok(());
    }
    let data = cx.need(&SAMPLE)?;
    let usual = if data.stress.as_deref().is_some_and(input::is_temperature) { Model::Arrhenius } else { Model::Power };
    let (model, in_service) = (cx.choice(&cx.input("model"), &MODELS, usual), cx.optional_number(&cx.input("use")));
    let is_lognormal = cx.choice(&cx.input("law"), &LAWS, false);
    let (gamma, confidence) = (cx.number(&cx.input("gamma")), cx.number(&cx.input("confidence")));
    let (model, in_service, is_lognormal, _, _) = (model?, in_service?, is_lognormal?, gamma?, confidence?);
    if let Some(stress) = in_service.filter(|stress| model.place(*stress).is_none()) {
        return Err(cx.reject("use", model.refusal(stress)));
    }
    let levels = cached(cx, &cx.key("levels"), &data, (), || Ok(levels(&data)))?;
    let strays = data.observed.units() - levels.iter().map(|level| level.sample.units()).sum::<f64>();
    if strays > 0.0 {
        cx.warn(msg!("parts-unlabelled", count = strays as usize));
    }
    let analysis = cached(cx, &cx.key("fit"), &data, (model, is_lognormal), || {
        analyse(&levels, model, is_lognormal, cx.progress())
    })?;
    let analysis = match &*analysis {
        Ok(analysis) => analysis,
        // A column that was only taken for a stress must not stop the rest of the work.
        Err(reason) if in_service.is_none() && cx.peek("model").is_none() => {
            cx.warn(reason.clone());
            return Ok(());
        }
        Err(reason) => return Err(cx.fail(reason.clone())),
    };
    show_model(cx, &data, (model, is_lognormal), &analysis.fit)?;
    show_levels(cx, &data, model, &levels, analysis)?;
    check(cx, &levels, analysis)?;
    let shape = if is_lognormal { "sigma" } else { "shape" };
    cx.question("stress-why-shape", |cx, text| text.with("shape", cx.amount(shape)));
    match in_service.and_then(|stress| model.place(stress)) {
        Some(place) => show_use(cx, &data, (model, is_lognormal), analysis.fit.error(place))?,
        None => {
            cx.conclude(msg!("stress-conclusion-no-use", shape = cx.amount(shape)));
            cx.advise(msg!("stress-enter-use"));
        }
    }
    cx.headlines(&[shape, "use_scale", "use_life"]);
    Ok(())
}

/// In rising order.
fn levels(data: &LifeData) -> Vec<Level> {
    let (rows, stresses) = (&data.records.rows, &data.records.stresses);
    let mut members = vec![Vec::new(); stresses.names.len()];
    for (row, record) in rows.iter().enumerate() {
        stresses.position(row).into_iter().for_each(|level| members[level].push(*record));
    }
    let level =
        |(name, records): (&String, Vec<_>)| Some(Level { stress: name.parse().ok()?, sample: Sample::of(records) });
    let mut levels: Vec<Level> = stresses.names.iter().zip(members).filter_map(level).collect();
    levels.sort_by(|a, b| a.stress.total_cmp(&b.stress));
    levels
}

fn analyse(
    levels: &[Level],
    model: Model,
    is_lognormal: bool,
    progress: &Progress,
) -> Result<Result<Analysis, Msg>, Cancelled> {
    let mut placed = Vec::new();
    for level in levels {
        let Some(place) = model.place(level.stress) else { return Ok(Err(model.refusal(level.stress))) };
        placed.push((place, &level.sample));
    }
    let fit = accelerated(&placed, is_lognormal, progress);
    progress.check()?;
    let fit = match fit {
        Ok(fit) => fit,
        Err(Unfit::TooFew) => return Ok(Err(msg!("stress-one-level"))),
        Err(reason) => return Ok(Err(msg!("stress-unfit", reason = why_unfit(reason)))),
    };
    let mut points = Vec::new();
    let failing = placed.iter().enumerate().filter(|(_, (_, sample))| sample.has_failures());
    for (position, (place, sample)) in failing.take(MAX_LISTED) {
        points.push((position, plotted(sample, fit.law(*place), progress)?));
    }
    let family = if is_lognormal { &LOGNORMAL } else { &WEIBULL };
    let free_loglik = levels.iter().map(|level| Some(fit_one(family, &level.sample, progress).ok()?.loglik)).sum();
    progress.check().map(|()| Ok(Analysis { fit, points, free_loglik }))
}

fn show_model(
    cx: &mut Context<'_, '_>,
    data: &LifeData,
    (model, is_lognormal): (Model, bool),
    fit: &Accelerated,
) -> Result<(), Halt> {
    let (law, shape) = if is_lognormal {
        (&LOGNORMAL, Def::new("sigma", "σ", msg!("parameters-sigma")))
    } else {
        (&WEIBULL, Def::new("shape", "b", msg!("parameters-shape")))
    };
    let how = if model == Model::Power { "stress-how-power" } else { "stress-how-arrhenius" };
    cx.text(msg!(how, law = super::name(law), stress = data.stress_name()));
    if is_lognormal {
        cx.text(msg!("stress-median"));
    }
    let digits = Precision::Significant(6);
    cx.define(&shape, fit.shape(), Origin::Found);
    cx.define(
        &Def::new("intercept", "c_0", msg!("stress-intercept")).precision(digits),
        fit.intercept(),
        Origin::Found,
    );
    cx.define(&Def::new("slope", "c_1", msg!("stress-slope")).precision(digits), fit.slope(), Origin::Found);
    let loglik = Def::new("loglik", "ln L", msg!("mle-loglik-equation")).precision(Precision::Decimals(2));
    cx.define(&loglik, fit.loglik(), Origin::Found);
    cx.equation(&msg!("stress-equation"), vec![Math::symbol("a(s)"), cx.math(&model.formula("s"))]);
    cx.show_given(&[&shape.name, "intercept", "slope", "loglik"]);
    if model == Model::Arrhenius {
        let energy = Def::new("energy", "E_a", msg!("stress-energy")).unit(&msg!("stress-electronvolt"));
        cx.line(&energy, &format!("{BOLTZMANN} * slope"))?;
    }
    if (fit.slope() > 0.0) == (model == Model::Power) {
        cx.warn(msg!("stress-reversed"));
    }
    Ok(())
}

fn show_levels(
    cx: &mut Context<'_, '_>,
    data: &LifeData,
    model: Model,
    levels: &[Level],
    analysis: &Analysis,
) -> Result<(), Halt> {
    let listed = &levels[..levels.len().min(MAX_LISTED)];
    let list = |item: fn(&Level) -> f64| listed.iter().map(item).collect::<Vec<_>>();
    cx.define(&Def::new("levels", "s_i", data.stress_name()), list(|level| level.stress), Origin::Given);
    let failed = list(|level| level.sample.failed() + level.sample.inspected());
    cx.define(&Def::new("failed", "r_i", msg!("data-count")), failed, Origin::Given);
    cx.column(&Def::new("scales", "a_i", msg!("parameters-scale")).unit(&data.unit), &model.formula("levels"))?;
    cx.show_item("scales", 0);
    cx.table(&msg!("stress-table"), None, &["levels", "failed", "scales"]);
    if levels.len() > MAX_LISTED {
        cx.text(msg!("records-cut", listed = MAX_LISTED, count = levels.len()));
    }
    let plot = |(position, points): &(usize, Vec<(f64, f64)>)| {
        let stress = levels[*position].stress;
        let name = Rich::join([Rich::plain("s ="), Digits::new(stress, Precision::Exact).rich(cx.lang())], " ");
        Some(Plot { name, law: analysis.fit.law(model.place(stress)?), points: points.clone() })
    };
    let plots = analysis.points.iter().filter_map(plot).collect();
    parts::draw(cx, data, plots);
    Ok(())
}

/// Tests the model against a law of its own for each level.
fn check(cx: &mut Context<'_, '_>, levels: &[Level], analysis: &Analysis) -> Result<(), Halt> {
    let Some(free_loglik) = analysis.free_loglik else {
        cx.text(msg!("stress-untested"));
        return Ok(());
    };
    cx.heading(msg!("stress-check"));
    let free = Def::new("free_loglik", "ln L_1", msg!("stress-free")).precision(Precision::Decimals(2));
    cx.define(&free, free_loglik, Origin::Found);
    cx.show("free_loglik");
    let ratio = cx.line(&Def::new("ratio", "Λ", msg!("ratio-statistic")), "2 * (free_loglik - loglik)")?;
    let passed = p_value(cx, "p_value", ratio, (2 * levels.len() - 3) as f64) >= SIGNIFICANCE;
    cx.verdict(passed, if passed { msg!("stress-passes") } else { msg!("stress-fails") });
    Ok(())
}

/// `error` is the standard error of ln scale in service.
fn show_use(
    cx: &mut Context<'_, '_>,
    data: &LifeData,
    (model, is_lognormal): (Model, bool),
    error: f64,
) -> Result<(), Halt> {
    cx.heading(msg!("stress-in-service"));
    cx.show_given(&["use", "gamma", "confidence"]);
    let scale = Def::new("use_scale", "a_0", msg!("stress-use-scale")).unit(&data.unit);
    cx.line(&scale, &model.formula("use"))?;
    cx.define(&Def::new("use_error", "δ", msg!("stress-use-error")), error, Origin::Found);
    cx.show("use_error");
    let sides = [
        ("use_scale_low", "-", "mle-low", msg!("mle-low-index")),
        ("use_scale_high", "", "mle-high", msg!("mle-high-index")),
    ];
    for (name, sign, label, index) in sides {
        let symbol = super::estimates::bound_symbol(cx, "a_0", &index);
        let bound = Def { name: name.to_owned(), symbol, label: msg!(label, what = &scale.label), ..scale.clone() };
        super::attempt(
            cx,
            &bound,
            &format!("use_scale * exp({sign}normal_quantile((1 + confidence) / 2) * use_error)"),
        );
        cx.show(name);
    }
    let life = if is_lognormal {
        "use_scale * exp(-normal_quantile(gamma / 100) * sigma)"
    } else {
        "use_scale * (-ln(gamma / 100))^(1 / shape)"
    };
    cx.line(&Def::new("use_life", "T_γ", msg!("prognosis-gamma-life")).unit(&data.unit), life)?;
    cx.column(&Def::new("factors", "K_i", msg!("stress-factors")), "use_scale / scales")?;
    cx.show_item("factors", 0);
    cx.table(&msg!("stress-factors"), None, &["levels", "factors"]);
    let [stress, scale, gamma, life] = ["use", "use_scale", "gamma", "use_life"].map(|name| cx.amount(name));
    cx.conclude(msg!("stress-conclusion", stress = stress, scale = scale, gamma = gamma, life = life));
    Ok(())
}

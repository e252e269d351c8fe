//! A fitted law's parameters as quantities under `mle.LAW.`, with their confidence bounds.

use super::{attempt, id};
use crate::i18n::{Msg, Precision, msg};
use crate::log::Origin;
use crate::reliability::Law;
use crate::reliability::likelihood::{Fit, Model};
use crate::steps::life::per;
use crate::steps::{Context, Def};

/// The scale on which an estimate's error is taken as normal, so that its bounds stay where the parameter can be.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Linear,
    Logarithmic,
    /// The logarithm of the distance below the first failure.
    BelowFirstFailure,
}

/// A number that follows from a law.
pub struct Estimate {
    pub def: Def,
    pub value: f64,
    pub scale: Scale,
}

/// The parameters of `law`, in the order of its fields, with names that start with `prefix`.
pub fn of_law(prefix: &str, model: Model, law: Law, unit: &Msg) -> Vec<Estimate> {
    let [first, second, third] = law.parameters();
    let estimate = |name: &str, symbol: Msg, label: &'static str, unit: Option<&Msg>, value: f64, scale: Scale| {
        let def = Def::new(format!("{prefix}.{}.{name}", id(model)), symbol, msg!(label));
        Estimate { def: Def { unit: unit.cloned(), ..def }, value, scale }
    };
    let (symbol, life) = (|symbol: &str| Msg::value(symbol), Some(unit));
    let shape = |letter| estimate("shape", symbol(letter), "parameters-shape", None, first, Scale::Logarithmic);
    let scale = |letter| estimate("scale", symbol(letter), "parameters-scale", life, second, Scale::Logarithmic);
    match model {
        Model::Exponential => {
            vec![estimate("rate", symbol("λ"), "parameters-rate", Some(&per(unit)), first, Scale::Logarithmic)]
        }
        Model::Normal => vec![
            estimate("mean", symbol("t̄"), "series-mean", life, first, Scale::Linear),
            estimate("sd", symbol("σ"), "series-sd", life, second, Scale::Logarithmic),
        ],
        Model::Lognormal => vec![
            estimate("mu", symbol("μ"), "mle-mu", None, first, Scale::Linear),
            estimate("sigma", symbol("σ"), "mle-sigma", None, second, Scale::Logarithmic),
        ],
        Model::Gamma => vec![shape("α"), scale("θ")],
        Model::Weibull => vec![shape("b"), scale("a")],
        Model::Weibull3 => {
            vec![
                shape("b"),
                scale("a"),
                estimate("shift", msg!("series-shift-symbol"), "series-shift", life, third, Scale::BelowFirstFailure),
            ]
        }
    }
}

/// Defines the parameters and the log-likelihood of a fit, and gives the parameters with their standard errors.
pub fn define(cx: &mut Context<'_, '_>, model: Model, fit: &Fit, unit: &Msg) -> Vec<(Estimate, f64)> {
    let mut estimates = Vec::new();
    for (position, mut estimate) in of_law("mle", model, fit.law, unit).into_iter().enumerate() {
        let error = standard_error(fit, estimate.scale, |law| law.parameters()[position]);
        estimate.def.precision = Some(precision(estimate.value, error));
        cx.define(&estimate.def, estimate.value, Origin::Found);
        estimates.push((estimate, error));
    }
    let loglik = Def::new(format!("mle.{}.loglik", id(model)), "ln L", msg!("mle-loglik", law = super::name(model)));
    cx.define(&loglik.precision(Precision::Decimals(2)), fit.loglik, Origin::Found);
    estimates
}

pub fn standard_error(fit: &Fit, scale: Scale, function: impl Fn(Law) -> f64) -> f64 {
    match scale {
        Scale::Logarithmic => function(fit.law) * fit.standard_error(|law| function(law).ln()),
        Scale::Linear | Scale::BelowFirstFailure => fit.standard_error(function),
    }
}

/// Enough digits for the bounds to differ from the estimate.
pub fn precision(value: f64, error: f64) -> Precision {
    Precision::Significant(((value.abs() / error).log10() as u8).saturating_add(3).clamp(4, 12))
}

/// The names of an estimate's standard error and its two bounds.
pub fn bound_names(def: &Def) -> [String; 3] {
    ["error", "low", "high"].map(|result| format!("{}_{result}", def.name))
}

/// Defines the standard error and the bounds of the quantity `def`, for the normal quantile `z`.
pub fn define_bounds(cx: &mut Context<'_, '_>, def: &Def, scale: Scale, error: f64) {
    let (value, symbol, [error_name, low, high]) = (&def.name, def.symbol.text(cx.lang()), bound_names(def));
    let about = |name: &str, symbol: Msg, label: &'static str| Def {
        name: name.to_owned(),
        symbol,
        label: msg!(label, what = &def.label),
        ..def.clone()
    };
    let error_def = about(&error_name, Msg::value(format!("s({symbol})")), "mle-error").precision(Precision::default());
    cx.define(&error_def, error, Origin::Found);
    if !error.is_finite() {
        return;
    }
    let margin = format!("z * {error_name}");
    let gap = format!("(data.least - {value})");
    let formulas = match scale {
        Scale::Linear => ["-", "+"].map(|sign| format!("{value} {sign} {margin}")),
        Scale::Logarithmic => ["-", ""].map(|sign| format!("{value} * exp({sign}{margin} / {value})")),
        Scale::BelowFirstFailure => ["", "-"].map(|sign| format!("data.least - {gap} * exp({sign}{margin} / {gap})")),
    };
    for ((name, label), formula) in [(low, "mle-low"), (high, "mle-high")].into_iter().zip(formulas) {
        let index = Msg::key(format!("{label}-index")).text(cx.lang());
        let symbol = match symbol.split_once('_') {
            Some((base, own)) => format!("{base}_[{}.{index}]", own.trim_matches(['[', ']'])),
            None => format!("{symbol}_[{index}]"),
        };
        attempt(cx, &about(&name, Msg::value(symbol), label), &formula);
    }
}

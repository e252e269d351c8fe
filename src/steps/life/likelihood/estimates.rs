//! A fitted law's parameters as quantities under `mle.LAW.`, with their confidence bounds.

use super::attempt;
use crate::i18n::{Msg, Precision, msg};
use crate::log::Origin;
use crate::reliability::Law;
use crate::reliability::laws::{Dimension, Domain, Family, Parameter};
use crate::reliability::likelihood::Fit;
use crate::steps::life::per;
use crate::steps::{Context, Def};

/// A number that follows from a law.
pub struct Estimate {
    pub def: Def,
    pub value: f64,
    pub domain: Domain,
}

/// The parameters of `law`, with names that start with `prefix`.
pub fn of_law(prefix: &str, family: &Family, law: Law, unit: &Msg) -> Vec<Estimate> {
    let estimate = |parameter: &Parameter| {
        let Parameter { name, symbol, dimension, domain } = *parameter;
        let symbol = if name == "shift" { msg!("series-shift-symbol") } else { Msg::value(symbol) };
        let mut def = Def::new(format!("{prefix}.{}.{name}", family.id), symbol, msg!(format!("parameters-{name}")));
        def.unit = match dimension {
            Dimension::None => None,
            Dimension::Time => Some(unit.clone()),
            Dimension::Rate => Some(per(unit)),
        };
        Estimate { def, value: law.parameter(name), domain }
    };
    family.parameters.iter().map(estimate).collect()
}

/// Defines the parameters and the log-likelihood of a fit, and gives the parameters with their standard errors.
pub fn define(cx: &mut Context<'_, '_>, family: &'static Family, fit: &Fit, unit: &Msg) -> Vec<(Estimate, f64)> {
    let mut estimates = Vec::new();
    for (parameter, mut estimate) in family.parameters.iter().zip(of_law("mle", family, fit.law, unit)) {
        let error = standard_error(fit, estimate.domain, |law| law.parameter(parameter.name));
        estimate.def.precision = Some(precision(estimate.value, error));
        cx.define(&estimate.def, estimate.value, Origin::Found);
        estimates.push((estimate, error));
    }
    let loglik = Def::new(format!("mle.{}.loglik", family.id), "ln L", msg!("mle-loglik", law = super::name(family)));
    cx.define(&loglik.precision(Precision::Decimals(2)), fit.loglik, Origin::Found);
    estimates
}

pub fn standard_error(fit: &Fit, domain: Domain, function: impl Fn(Law) -> f64) -> f64 {
    match domain {
        Domain::Positive => function(fit.law) * fit.standard_error(|law| function(law).ln()),
        Domain::Any | Domain::BelowFirstFailure => fit.standard_error(function),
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
pub fn define_bounds(cx: &mut Context<'_, '_>, def: &Def, domain: Domain, error: f64) {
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
    let gap = format!("(sample.least - {value})");
    let formulas = match domain {
        Domain::Any => ["-", "+"].map(|sign| format!("{value} {sign} {margin}")),
        Domain::Positive => ["-", ""].map(|sign| format!("{value} * exp({sign}{margin} / {value})")),
        Domain::BelowFirstFailure => {
            ["", "-"].map(|sign| format!("sample.least - {gap} * exp({sign}{margin} / {gap})"))
        }
    };
    for ((name, label), formula) in [(low, "mle-low"), (high, "mle-high")].into_iter().zip(formulas) {
        let symbol = bound_symbol(cx, &symbol, &Msg::key(format!("{label}-index")));
        attempt(cx, &about(&name, symbol, label), &formula);
    }
}

/// `symbol` with the `index` that tells which of its bounds is meant.
pub fn bound_symbol(cx: &Context<'_, '_>, symbol: &str, index: &Msg) -> Msg {
    let index = index.text(cx.lang());
    Msg::value(match symbol.split_once('_') {
        Some((base, own)) => format!("{base}_[{}.{index}]", own.trim_matches(['[', ']'])),
        None => format!("{symbol}_[{index}]"),
    })
}

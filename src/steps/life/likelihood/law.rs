//! The choice among the six laws, by Akaike's criterion.

use std::sync::Arc;

use super::empirical::Empirical;
use super::{cached, charts, fits, id, introduce, name, short_name};
use crate::formula::{BigOperator, Math};
use crate::i18n::{Arg, Msg, Precision, Symbol, msg};
use crate::log::{Block, Cell, Fact, Origin, Style, Table};
use crate::reliability::Law;
use crate::reliability::likelihood::{Fit, Fits, Model, Unfit, greatest_distance, kaplan_meier};
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// Laws whose AICc differ by less are equally well supported.
const CLOSE: f64 = 2.0;
/// Kolmogorov's D·√n is above this with probability 0.05.
const KOLMOGOROV: f64 = 1.358;
/// A law that gives negative lives more probability than this gets a warning.
const NEGATIVE: f64 = 0.01;
/// How many laws the chart compares.
const DRAWN: usize = 3;

/// What the law step shares.
pub struct Chosen {
    pub model: Model,
    pub fit: Fit,
}

pub fn law(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "law");
    let (fits, empirical) = (fits(cx, data)?, Empirical::of(cx, data)?);
    let Some(&(best, _)) = fits.ranked.first() else { return Err(cx.fail(msg!("mle-no-law"))) };
    let chosen = cx.choice(
        &Def::field("chosen", msg!("law-chosen")).advised(),
        "mle-law",
        &Model::ALL.map(|model| (model, id(model))),
        best,
    );
    cx.text(msg!("mle-law-how"));
    define_likelihood(cx, data);
    ranking(cx, &fits, data)?;
    explain_unfit(cx, &fits);

    let model = chosen?;
    if let Some((_, reason)) = fits.unfit.iter().find(|(unfit, _)| *unfit == model) {
        return Err(cx.reject("chosen", msg!("mle-choose-another", reason = unfit(model, *reason))));
    }
    let (_, fit) = fits.ranked.iter().find(|(fitted, _)| *fitted == model).ok_or(Halt)?;
    cx.fact("chosen", Fact::Word(id(model).to_owned()));
    let mut chart = charts::survival(cx, &msg!("mle-laws-chart"), &empirical, data);
    let others = fits.ranked.iter().filter(|(other, _)| *other != model).map(|(other, fit)| (*other, fit));
    for (model, fit) in [(model, fit)].into_iter().chain(others).take(DRAWN) {
        charts::add_curve(&mut chart, cx.rich(&short_name(model)), Style::Line, data, |time| fit.law.survival(time));
    }
    cx.push(Block::Chart(chart));
    agreement(cx, model, fit.law, data)?;
    conclude(cx, &fits, model, best);
    cx.share(Chosen { model, fit: fit.clone() });
    Ok(())
}

fn unfit(model: Model, reason: Unfit) -> Msg {
    let reason = match reason {
        Unfit::ZeroLife => msg!("mle-unfit-zero"),
        Unfit::NoSpread => msg!("mle-unfit-no-spread"),
        Unfit::TooFew => msg!("mle-unfit-too-few"),
        Unfit::Unbounded => msg!("mle-unfit-unbounded"),
        Unfit::ShiftRunsAway => msg!("mle-unfit-runs-away"),
        Unfit::TooNarrow => msg!("mle-unfit-narrow"),
        Unfit::OutOfRange => msg!("mle-unfit-range"),
    };
    msg!("mle-unfit", law = name(model), reason = reason)
}

pub fn explain_unfit(cx: &mut Context<'_, '_>, fits: &Fits) {
    for (model, reason) in &fits.unfit {
        cx.note(unfit(*model, *reason));
    }
}

/// The greatest distance of each ranked law from Kaplan and Meier's estimate.
fn distances(cx: &Context<'_, '_>, fits: &Fits, data: &LifeData) -> Result<Arc<Vec<f64>>, Halt> {
    cached(cx, "likelihood distances", data, (), || {
        let steps = kaplan_meier(&data.failures, &data.suspensions);
        let steps: Vec<(f64, f64)> = steps.map(|step| (step.time, step.surviving)).collect();
        Ok(fits.ranked.iter().map(|(_, fit)| greatest_distance(fit.law, &steps)).collect())
    })
}

fn sum_of_logarithms(term: &str) -> Math {
    let body = Math::Row(vec![Math::Function(Symbol::parse("ln")), Math::symbol(term).in_brackets()]);
    Math::Big { operator: BigOperator::Sum, lower: None, upper: None, body: Box::new(body) }
}

fn define_likelihood(cx: &mut Context<'_, '_>, data: &LifeData) {
    let failures = sum_of_logarithms("f(t_i)");
    let (label, sum) = if data.suspensions.is_empty() {
        (msg!("mle-loglik-equation"), failures)
    } else {
        let terms = vec![failures, Math::Operator('+'), sum_of_logarithms("P(τ_j)")];
        (msg!("mle-loglik-equation-censored"), Math::Row(terms))
    };
    cx.equation(&label, vec![Math::symbol("ln L"), sum]);
}

fn ranking(cx: &mut Context<'_, '_>, fits: &Fits, data: &LifeData) -> Result<(), Halt> {
    let size = data.failures.len() + data.suspensions.len();
    cx.define(&Def::new("size", "n", msg!("mle-size")).internal(), size as f64, Origin::Given);
    let (mut rows, mut best) = (Vec::new(), None);
    for ((model, fit), distance) in fits.ranked.iter().zip(distances(cx, fits, data)?.iter()) {
        let keys =
            ["estimated", "loglik", "aicc", "delta", "distance"].map(|result| format!("{result}.{}", id(*model)));
        let [count, loglik, aicc, delta, gap] = &keys;
        let def = |key: &str, symbol: &str, label: &'static str| Def::new(key, symbol, msg!(label, law = name(*model)));
        let score = |def: Def| def.precision(Precision::Decimals(2));
        cx.define(&def(count, "k", "mle-estimated").internal(), model.parameter_count() as f64, Origin::Given);
        cx.define(&score(def(loglik, "ln L", "mle-loglik")), fit.loglik, Origin::Found);
        if size > model.parameter_count() + 1 {
            let formula = format!("2 * {count} - 2 * {loglik} + 2 * {count} * ({count} + 1) / (size - {count} - 1)");
            cx.compute(&score(def(aicc, "AICc", "mle-aicc")), &formula)?;
            let best = best.get_or_insert_with(|| aicc.clone());
            cx.compute(&score(def(delta, "Δ", "mle-delta")), &format!("{aicc} - {best}"))?;
        }
        cx.define(&def(gap, "D", "mle-distance").precision(Precision::Significant(3)), *distance, Origin::Found);
        rows.push(
            [Cell::Text(cx.rich(&short_name(*model)))].into_iter().chain(keys.iter().map(|key| cx.cell(key))).collect(),
        );
    }
    cx.show(&best.unwrap_or_default());
    let symbols = ["k", "ln L", "AICc", "Δ", "D"].map(|symbol| Symbol::parse(symbol).into());
    let header = [cx.rich(&msg!("law-chosen"))].into_iter().chain(symbols).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("mle-ranking")), header, rows }));
    if fits.ranked.iter().any(|(model, _)| size <= model.parameter_count() + 1) {
        cx.note(msg!("mle-no-aicc"));
    }
    Ok(())
}

/// The best of six laws may still be a poor one.
fn agreement(cx: &mut Context<'_, '_>, model: Model, law: Law, data: &LifeData) -> Result<(), Halt> {
    if data.suspensions.is_empty() {
        let def = Def::new("kolmogorov", "λ_K", msg!("law-kolmogorov")).precision(Precision::Significant(3));
        let passed = cx.line(&def, &format!("distance.{} * sqrt(size)", id(model)))? <= KOLMOGOROV;
        cx.verdict(
            passed,
            msg!(if passed { "mle-kolmogorov-passes" } else { "mle-kolmogorov-fails" }, limit = KOLMOGOROV),
        );
    } else {
        cx.text(msg!("mle-untested", distance = cx.amount(&format!("distance.{}", id(model)))));
    }
    if law.cdf(0.0) > NEGATIVE {
        cx.warn(msg!("mle-negative-lives", percent = Arg::Number(100.0 * law.cdf(0.0), Precision::Significant(2))));
    }
    Ok(())
}

fn conclude(cx: &mut Context<'_, '_>, fits: &Fits, model: Model, best: Model) {
    let is_close = |other: &Model| cx.value(&format!("delta.{}", id(*other))).is_some_and(|delta| delta < CLOSE);
    let rivals: Vec<Msg> = fits
        .ranked
        .iter()
        .map(|(other, _)| *other)
        .filter(|other| *other != best && is_close(other))
        .map(name)
        .collect();
    let outcome = match () {
        () if model != best => msg!("mle-overruled", best = name(best), law = name(model)),
        () if rivals.is_empty() => msg!("mle-best", law = name(best)),
        () => msg!("mle-best-of-several", law = name(best), rivals = Arg::list(rivals)),
    };
    cx.conclude(outcome);
    let [loglik, aicc] = ["loglik", "aicc"].map(|result| format!("{result}.{}", id(model)));
    cx.headlines(&[&loglik, &aicc]);
    cx.question("mle-why-penalty", |cx, text| text.with("loglik", cx.amount(&loglik)));
    cx.question("mle-why-best", |_, text| text.with("law", name(best)));
}

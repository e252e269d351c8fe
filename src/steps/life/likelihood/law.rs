//! The choice among the laws, by Akaike's criterion.

use std::sync::Arc;

use super::empirical::Empirical;
use super::{cached, charts, figure, fits, introduce, name, short_name};
use crate::formula::{BigOperator, Math};
use crate::i18n::{Arg, Msg, Precision, Symbol, msg};
use crate::log::{Block, Cell, Fact, Origin, Style, Table};
use crate::reliability::Law;
use crate::reliability::laws::{FAMILIES, Family};
use crate::reliability::likelihood::{Fits, Unfit, greatest_distance, kaplan_meier};
use crate::steps::life::{CHOICE, LifeData};
use crate::steps::{Context, Def, Halt};

/// Laws whose AICc differ by less are equally well supported.
const CLOSE: f64 = 2.0;
/// Kolmogorov's D·√n is above this with probability 0.05.
const KOLMOGOROV: f64 = 1.358;
/// A law that gives negative lives more probability than this gets a warning.
const NEGATIVE: f64 = 0.01;
/// How many laws the chart compares.
const DRAWN: usize = 3;

/// Whether every law may be recommended, and not only the usual ones.
pub const CANDIDATES: [(bool, &str); 2] = [(false, "usual"), (true, "all")];

pub fn law(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "law");
    let (fits, empirical) = (fits(cx, data)?, Empirical::of(cx, data)?);
    let ranked = || fits.ranked.iter().map(|(family, _)| *family);
    let is_wide = cx.choice(&cx.input("candidates"), &CANDIDATES, false)?;
    let candidates: Vec<&Family> = ranked().filter(|family| is_wide || family.is_usual).collect();
    let Some(&best) = candidates.first() else { return Err(cx.fail(msg!("mle-no-law"))) };
    let options: Vec<(&Family, &str)> = FAMILIES.iter().map(|family| (*family, family.id)).collect();
    let chosen = cx.choice(&cx.input("chosen"), &options, best);
    cx.text(msg!("mle-law-how"));
    define_likelihood(cx, data);
    ranking(cx, &fits, &candidates, data)?;
    for other in
        ranked().take_while(|family| *family != best).filter(|other| chosen.is_ok_and(|chosen| chosen != *other))
    {
        cx.note(msg!("mle-better-outsider", law = name(other)));
        cx.advise(msg!("mle-widen-advice"));
    }
    explain_unfit(cx, &fits);

    let family = chosen?;
    if let Some((_, reason)) = fits.unfit.iter().find(|(unfit, _)| *unfit == family) {
        return Err(cx.reject("chosen", msg!("mle-choose-another", reason = unfit(family, *reason))));
    }
    let (_, fit) = fits.ranked.iter().find(|(fitted, _)| *fitted == family).ok_or(Halt)?;
    cx.fact("chosen", Fact::Word(family.id.to_owned()));
    let mut chart = charts::survival(cx, &msg!("mle-laws-chart"), &empirical, data);
    let others = fits
        .ranked
        .iter()
        .filter(|(other, _)| *other != family && candidates.contains(other))
        .map(|(other, fit)| (*other, fit));
    for (family, fit) in [(family, fit)].into_iter().chain(others).take(DRAWN) {
        charts::add_curve(&mut chart, cx.rich(&short_name(family)), Style::Line, data, |time| fit.law.survival(time));
    }
    cx.push(Block::Chart(chart));
    agreement(cx, family, fit.law, data)?;
    // A law that the student has chosen is among those compared, whatever the candidates are.
    let compared: Vec<&Family> = ranked().filter(|other| *other == family || candidates.contains(other)).collect();
    conclude(cx, &compared, family);
    cx.give(&CHOICE, family);
    Ok(())
}

fn unfit(family: &'static Family, reason: Unfit) -> Msg {
    let reason = match reason {
        Unfit::ZeroLife => msg!("mle-unfit-zero"),
        Unfit::NoSpread => msg!("mle-unfit-no-spread"),
        Unfit::TooFew => msg!("mle-unfit-too-few"),
        Unfit::Unbounded => msg!("mle-unfit-unbounded"),
        Unfit::ShiftRunsAway => msg!("mle-unfit-runs-away"),
        Unfit::TooNarrow => msg!("mle-unfit-narrow"),
        Unfit::OutOfRange => msg!("mle-unfit-range"),
    };
    msg!("mle-unfit", law = name(family), reason = reason)
}

pub fn explain_unfit(cx: &mut Context<'_, '_>, fits: &Fits) {
    for (family, reason) in &fits.unfit {
        cx.note(unfit(family, *reason));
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

fn ranking(cx: &mut Context<'_, '_>, fits: &Fits, candidates: &[&Family], data: &LifeData) -> Result<(), Halt> {
    let size = data.failures.len() + data.suspensions.len();
    cx.define(&Def::new("size", "n", msg!("mle-size")).internal(), size as f64, Origin::Given);
    let (mut rows, mut best) = (vec![Vec::new(); fits.ranked.len()], None);
    let distances = distances(cx, fits, data)?;
    // The excess is counted from the best candidate, so the candidates are worked out first.
    let mut order: Vec<usize> = (0..fits.ranked.len()).collect();
    order.sort_by_key(|place| !candidates.contains(&fits.ranked[*place].0));
    for place in order {
        let ((family, fit), distance) = (&fits.ranked[place], &distances[place]);
        let keys = ["estimated", "loglik", "aicc", "delta", "distance"].map(|result| format!("{result}.{}", family.id));
        let [count, loglik, aicc, delta, gap] = &keys;
        let def = |key: &str, symbol: &str, label: &'static str| Def::new(key, symbol, msg!(label, law = name(family)));
        let score = |def: Def| def.precision(Precision::Decimals(2));
        cx.define(&def(count, "k", "mle-estimated").internal(), family.parameters.len() as f64, Origin::Given);
        cx.define(&score(def(loglik, "ln L", "mle-loglik")), fit.loglik, Origin::Found);
        if size > family.parameters.len() + 1 {
            let formula = format!("2 * {count} - 2 * {loglik} + 2 * {count} * ({count} + 1) / (size - {count} - 1)");
            cx.compute(&score(def(aicc, "AICc", "mle-aicc")), &formula)?;
            let best = best.get_or_insert_with(|| aicc.clone());
            cx.compute(&score(def(delta, "Δ", "mle-delta")), &format!("{aicc} - {best}"))?;
        }
        cx.define(&def(gap, "D", "mle-distance").precision(Precision::Significant(3)), *distance, Origin::Found);
        let figures = keys.iter().map(|key| figure(cx, key, candidates.contains(family)));
        rows[place] = [Cell::Text(cx.rich(&short_name(family)))].into_iter().chain(figures).collect();
    }
    cx.show(&best.unwrap_or_default());
    let symbols = ["k", "ln L", "AICc", "Δ", "D"].map(|symbol| Symbol::parse(symbol).into());
    let header = [cx.rich(&msg!("law-chosen"))].into_iter().chain(symbols).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("mle-ranking")), header, rows }));
    if fits.ranked.iter().any(|(family, _)| size <= family.parameters.len() + 1) {
        cx.note(msg!("mle-no-aicc"));
    }
    Ok(())
}

/// The best of the laws may still be a poor one.
fn agreement(cx: &mut Context<'_, '_>, family: &'static Family, law: Law, data: &LifeData) -> Result<(), Halt> {
    if data.suspensions.is_empty() {
        let def = Def::new("kolmogorov", "λ_K", msg!("law-kolmogorov")).precision(Precision::Significant(3));
        let passed = cx.line(&def, &format!("distance.{} * sqrt(size)", family.id))? <= KOLMOGOROV;
        cx.verdict(
            passed,
            msg!(if passed { "mle-kolmogorov-passes" } else { "mle-kolmogorov-fails" }, limit = KOLMOGOROV),
        );
    } else {
        cx.text(msg!("mle-untested", distance = cx.amount(&format!("distance.{}", family.id))));
    }
    if law.cdf(0.0) > NEGATIVE {
        cx.warn(msg!("mle-negative-lives", percent = Arg::Number(100.0 * law.cdf(0.0), Precision::Significant(2))));
    }
    Ok(())
}

/// `compared` are in the order of their merit.
fn conclude(cx: &mut Context<'_, '_>, compared: &[&'static Family], family: &'static Family) {
    let Some((&best, others)) = compared.split_first() else { return };
    let criterion = |law: &Family| cx.value(&format!("aicc.{}", law.id));
    let is_close =
        |other: &&&Family| criterion(other).zip(criterion(best)).is_some_and(|(own, least)| own - least < CLOSE);
    let rivals: Vec<Msg> = others.iter().filter(is_close).map(|other| name(other)).collect();
    let outcome = match () {
        () if family != best => msg!("mle-overruled", best = name(best), law = name(family)),
        () if rivals.is_empty() => msg!("mle-best", law = name(best)),
        () => msg!("mle-best-of-several", law = name(best), rivals = Arg::list(rivals)),
    };
    cx.conclude(outcome);
    let [loglik, aicc] = ["loglik", "aicc"].map(|result| format!("{result}.{}", family.id));
    cx.headlines(&[&loglik, &aicc]);
    cx.question("mle-why-penalty", |cx, text| text.with("loglik", cx.amount(&loglik)));
    cx.question("mle-why-best", |_, text| text.with("law", name(best)));
}

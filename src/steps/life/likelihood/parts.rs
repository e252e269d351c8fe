//! What the steps for causes and for groups share: a law for each part of the data, in one table and on one paper.

use std::sync::Arc;

use super::empirical::plotted;
use super::law::why_unfit;
use super::{cached, estimates};
use crate::i18n::{Msg, Precision, Rich, msg};
use crate::input::Labels;
use crate::log::{Block, Fact, Origin};
use crate::reliability::Cancelled;
use crate::reliability::laws::{FAMILIES, Family};
use crate::reliability::likelihood::{Fit, Sample, Unfit, fit_one};
use crate::steps::life::paper::{self, Plot};
use crate::steps::life::{Fitted, LifeData};
use crate::steps::{Context, Def, Halt};

/// More parts than this are rather notes or serial numbers.
const MAX_PARTS: usize = 50;
/// How many a paper shows.
pub const MAX_DRAWN: usize = 4;
/// With fewer failures, a part's law is only rough.
const FEW_FAILURES: f64 = 5.0;

pub struct Part {
    pub name: String,
    pub sample: Sample,
    pub fit: Result<Fit, Unfit>,
    /// The points (t, F) of its paper.
    points: Vec<(f64, f64)>,
}

/// The laws that have one paper for all their parameters.
pub fn laws() -> Vec<&'static str> {
    FAMILIES.iter().filter(|family| family.paper.is_some()).map(|family| family.id).collect()
}

/// The input `law`, which is Weibull's unless it is changed.
pub fn family(cx: &mut Context<'_, '_>) -> Result<&'static Family, Halt> {
    let options: Vec<(&Family, &str)> =
        FAMILIES.iter().filter(|it| it.paper.is_some()).map(|it| (*it, it.id)).collect();
    cx.choice(&cx.input("law"), &options, &crate::reliability::laws::weibull::WEIBULL)
}

/// Whether the data have the `labels` that a step is about. If not, the step is left out of the log; but one that was
/// given an input says why that has no effect.
pub fn applies(cx: &mut Context<'_, '_>, labels: Option<&Labels>, lacking: Msg) -> Result<bool, Halt> {
    if labels.is_some_and(|labels| labels.names.len() > 1) {
        return Ok(true);
    }
    if labels.is_none() {
        // The data wait or are wrong, and say so themselves.
        cx.omit();
        return Ok(false);
    }
    let is_typed = |name: &&str| !cx.spec.defaults.contains_key(*name);
    let given: Vec<String> =
        cx.spec.input_names().filter(is_typed).filter(|name| cx.peek(name).is_some()).map(str::to_owned).collect();
    for name in &given {
        cx.ask(&cx.input(name), crate::log::FieldKind::Text);
    }
    match given.first() {
        Some(name) => Err(cx.reject(name, lacking)),
        None => {
            cx.omit();
            Ok(false)
        }
    }
}

/// Fits `family` to the sample that `sample_of` gives for each position among the `labels`.
pub fn fit(
    cx: &mut Context<'_, '_>,
    (data, labels): (&LifeData, &Labels),
    family: &'static Family,
    sample_of: impl Fn(usize) -> Sample,
) -> Result<Option<Arc<Vec<Part>>>, Halt> {
    if labels.names.len() > MAX_PARTS {
        cx.warn(msg!("parts-too-many", count = labels.names.len(), most = MAX_PARTS));
        return Ok(None);
    }
    let progress = cx.progress();
    let part = |(position, name): (usize, &String)| {
        let sample = sample_of(position);
        let fit = fit_one(family, &sample, progress);
        let points = fit.as_ref().map_or(Ok(Vec::new()), |fit| plotted(&sample, fit.law, progress))?;
        progress.check().map(|()| Part { name: name.clone(), sample, fit, points })
    };
    let all = || labels.names.iter().enumerate().map(part).collect::<Result<Vec<Part>, Cancelled>>();
    cached(cx, &cx.key("parts"), data, family.id, all).map(Some)
}

pub fn fitted(parts: &[Part]) -> impl Iterator<Item = (&Part, &Fit)> {
    parts.iter().filter_map(|part| Some((part, part.fit.as_ref().ok()?)))
}

/// Defines the lists of the parts that have a law, and shows them with their paper. Gives that law over the lists.
pub fn show(
    cx: &mut Context<'_, '_>,
    data: &LifeData,
    family: &'static Family,
    parts: &[Part],
    heading: &Msg,
) -> Option<Fitted> {
    for part in parts {
        match part.fit {
            Err(reason) => cx.warn(msg!("parts-unfit", name = &part.name, reason = why_unfit(reason))),
            Ok(_) if failures(part) < FEW_FAILURES => {
                cx.warn(msg!("parts-few", name = &part.name, count = failures(part) as usize))
            }
            Ok(_) => {}
        }
    }
    let law = fitted(parts).next()?.1.law;
    let list = |item: &dyn Fn(&Part, &Fit) -> f64| fitted(parts).map(|(part, fit)| item(part, fit)).collect::<Vec<_>>();
    cx.fact("names", Fact::Words(fitted(parts).map(|(part, _)| part.name.clone()).collect()));
    cx.define(&Def::new("failed", "r_i", msg!("data-count")), list(&|part, _| failures(part)), Origin::Given);
    for (parameter, estimate) in family.parameters.iter().zip(estimates::of_law("", family, law, &data.unit)) {
        let symbol = Msg::value(format!("{}_i", parameter.symbol));
        let def = Def { name: parameter.name.to_owned(), symbol, ..estimate.def };
        cx.define(&def, list(&|_, fit| fit.law.parameter(parameter.name)), Origin::Found);
    }
    let loglik = Def::new("loglik", "ln L_i", msg!("mle-loglik-equation")).precision(Precision::Decimals(2));
    cx.define(&loglik, list(&|_, fit| fit.loglik), Origin::Found);
    let own = family.parameters.iter().map(|parameter| parameter.name);
    let columns: Vec<&str> = ["failed"].into_iter().chain(own.clone()).chain(["loglik"]).collect();
    cx.table(&msg!("parts-table", law = super::name(family)), Some((cx.rich(heading), names(parts))), &columns);
    let plot =
        |(part, fit): (&Part, &Fit)| Plot { name: Rich::plain(&part.name), law: fit.law, points: part.points.clone() };
    draw(cx, data, fitted(parts).map(plot).collect());
    Some(Fitted { law, names: own.map(|name| (name, name.to_owned())).collect(), unit: data.unit.clone() })
}

pub fn draw(cx: &mut Context<'_, '_>, data: &LifeData, mut plots: Vec<Plot>) {
    let Some(family) = plots.first().map(|plot| plot.law.family()) else { return };
    let count = plots.len();
    plots.truncate(MAX_DRAWN);
    if let Some(chart) = paper::of_several(cx, &msg!("paper-title", law = super::name(family)), &plots, &data.unit) {
        cx.push(Block::Chart(chart));
        if count > MAX_DRAWN {
            cx.text(msg!("parts-drawn", drawn = MAX_DRAWN, count = count));
        }
    }
}

/// Of the parts that have a law.
pub fn names(parts: &[Part]) -> Vec<Rich> {
    fitted(parts).map(|(part, _)| Rich::plain(&part.name)).collect()
}

fn failures(part: &Part) -> f64 {
    part.sample.failed() + part.sample.inspected()
}

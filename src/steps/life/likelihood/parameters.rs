//! The parameters of every law with their confidence bounds, and the chosen law worked out.

use super::empirical::Empirical;
use super::estimates::{self, Estimate, bound_names, define_bounds};
use super::{attempt, charts, figure, fits, introduce, name, ratio, regression, short_name, unfailed};
use crate::formula::Math;
use crate::i18n::{Msg, Rich, msg};
use crate::log::{Block, Cell, Origin, Style, Table};
use crate::reliability::Law;
use crate::reliability::laws::{Domain, Family};
use crate::reliability::likelihood::Fit;
use crate::steps::life::histogram::add_density;
use crate::steps::life::{CHOICE, Fitted, LAW, LifeData, with_values};
use crate::steps::{Context, Def, Halt};

/// With fewer failures, the estimates are far from normal.
const FEW_FAILURES: usize = 20;

fn failures(data: &LifeData) -> usize {
    (data.observed.failed() + data.observed.inspected()).round() as usize
}

pub fn parameters(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "parameters");
    if !data.observed.has_failures() {
        return unfailed::parameters(cx, data);
    }
    let (family, fits) = (*cx.need(&CHOICE)?, fits(cx, data)?);
    let fit = fits.of(family).ok_or(Halt)?;
    cx.number(&cx.input("confidence"))?;
    cx.compute(&Def::new("z", "z_β", msg!("mle-z")), "normal_quantile((1 + confidence) / 2)")?;
    let has_closed_form = matches!(fit.law, Law::Exponential(_)) && data.observed.intervals.is_empty();
    if has_closed_form {
        let total = data.observed.exposure(1.0);
        cx.define(
            &Def::new("total_time", "t_Σ", msg!("mle-total-time")).unit(&data.unit).internal(),
            total,
            Origin::Found,
        );
    }
    let (table, own) = all_estimates(cx, family, data)?;
    let names: Vec<String> = own.iter().map(|estimate| estimate.def.name.clone()).collect();
    let handed_on = family.parameters.iter().zip(&names).map(|(it, name)| (it.name, format!("{}.{name}", LAW.name)));
    let fitted = Fitted { law: fit.law, names: handed_on.collect(), unit: data.unit.clone() };

    cx.equation(
        &msg!("mle-distribution", law = name(family)),
        vec![Math::symbol("F(t)"), cx.math(&fitted.cdf("t", f64::INFINITY))],
    );
    let own_words = Some(Msg::key(format!("mle-equations-{}", family.id))).filter(Msg::exists);
    let own_words = own_words.filter(|_| has_closed_form || data.observed.is_plain());
    cx.text(own_words.unwrap_or_else(|| msg!("mle-equations")));
    if let ([rate], true) = (&own[..], has_closed_form) {
        // The one estimate that has a closed form, with suspensions too.
        cx.show_given(&["total_time"]);
        cx.line(&rate.def, "sample.count / total_time")?;
    } else {
        cx.show_given(&names.iter().map(String::as_str).collect::<Vec<_>>());
    }
    bounds(cx, &own, fit.law, data);
    ratio::of_parameters(cx, data, family, &own)?;
    mean_life(cx, &fitted, fit);
    data.say_pooled(cx);
    let (_, longest) = charts::span(data);
    if fit.law.survival(longest) > 0.5 {
        let longest = msg!("mle-amount", value = longest, unit = &data.unit);
        cx.warn(msg!("mle-extrapolated", longest = longest));
    }
    cx.heading(msg!("mle-all-laws"));
    cx.push(Block::Table(table));
    note_vague(cx, data)?;
    curves(cx, family, fit, data)?;
    regression::show(cx, family, fit.law, data)?;
    sum_up(cx, family, &names, data);
    cx.give(&LAW, fitted);
    Ok(())
}

/// `names` are those of the chosen law's parameters.
fn sum_up(cx: &mut Context<'_, '_>, family: &'static Family, names: &[String], data: &LifeData) {
    let values = with_values(cx, names.iter());
    let [mean, low, high, confidence] = ["mean", "mean_low", "mean_high", "confidence"].map(|name| cx.amount(name));
    let conclusion = match (mean.is_empty(), low.is_empty() || high.is_empty()) {
        (true, _) => "mle-conclusion-no-mean",
        (false, true) => "mle-conclusion-unbounded",
        (false, false) => "mle-conclusion",
    };
    cx.conclude(msg!(
        conclusion,
        law = name(family),
        values = &values,
        mean = mean,
        confidence = &confidence,
        low = low,
        high = high
    ));
    cx.headlines(&names.iter().map(String::as_str).chain(["mean"]).collect::<Vec<_>>());
    cx.question("mle-why-likelihood", |_, text| text.with("values", &values));
    cx.question("mle-why-bounds", |_, text| text.with("confidence", &confidence).with("count", failures(data)));
}

/// Defines every law's estimates. Gives their table, and those of the `chosen` law.
fn all_estimates(
    cx: &mut Context<'_, '_>,
    chosen: &'static Family,
    data: &LifeData,
) -> Result<(Table, Vec<Estimate>), Halt> {
    let (mut rows, mut own) = (Vec::new(), Vec::new());
    for (family, fit) in &fits(cx, data)?.ranked {
        let mut law = Cell::Text(cx.rich(&short_name(family)));
        for (estimate, error) in estimates::define(cx, family, fit, &data.unit) {
            define_bounds(cx, &estimate.def, estimate.domain, error);
            let [_, low, high] = bound_names(&estimate.def);
            let heading = cx.quantity(&estimate.def.name).map(|quantity| quantity.heading()).unwrap_or_default();
            let figures =
                [&estimate.def.name, &low, &high].map(|name| figure(cx, name, family.is_usual || *family == chosen));
            rows.push(
                [std::mem::replace(&mut law, Cell::Empty), Cell::Text(heading)].into_iter().chain(figures).collect(),
            );
            own.extend((*family == chosen).then_some(estimate));
        }
    }
    let header =
        ["law-chosen", "mle-parameter", "mle-estimate", "mle-from", "mle-to"].map(|key| cx.rich(&msg!(key))).to_vec();
    Ok((
        Table { title: cx.rich(&msg!("mle-estimates-table", confidence = cx.amount("confidence"))), header, rows },
        own,
    ))
}

/// Says which laws have a shape that the data leave open, as on the long ridge of a three-parameter likelihood.
fn note_vague(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    for (family, _) in &fits(cx, data)?.ranked {
        let [shape, error] = ["shape", "shape_error"].map(|result| cx.value(&format!("mle.{}.{result}", family.id)));
        if shape.zip(error).is_some_and(|(shape, error)| error > shape) {
            cx.note(msg!("mle-bounds-vague", law = name(family)));
        }
    }
    Ok(())
}

fn bounds(cx: &mut Context<'_, '_>, estimates: &[Estimate], law: Law, data: &LifeData) {
    cx.heading(msg!("mle-bounds"));
    cx.text(msg!("mle-bounds-how"));
    let names: Vec<[String; 3]> = estimates.iter().map(|estimate| bound_names(&estimate.def)).collect();
    cx.show_given(
        &["confidence"].into_iter().chain(names.iter().map(|[error, ..]| error.as_str())).collect::<Vec<_>>(),
    );
    cx.show("z");
    names.iter().flat_map(|[_, bounds @ ..]| bounds).for_each(|bound| cx.show(bound));
    if failures(data) < FEW_FAILURES {
        cx.note(msg!("mle-bounds-rough", count = failures(data)));
    }
    if estimates.iter().any(|estimate| estimate.domain == Domain::BelowFirstFailure) && law.parameter("shape") <= 2.0 {
        cx.note(msg!("mle-bounds-irregular"));
    }
}

fn mean_life(cx: &mut Context<'_, '_>, fitted: &Fitted, fit: &Fit) {
    cx.heading(msg!("parameters-bounds"));
    if !fit.law.mean().is_finite() {
        return cx.warn(msg!("mle-no-mean"));
    }
    let is_linear = matches!(fit.law, Law::Normal(_)) || fit.law.mean() <= 0.0;
    let domain = if is_linear { Domain::Any } else { Domain::Positive };
    let error = estimates::standard_error(fit, domain, |law| law.mean());
    let def = Def::new("mean", "T", msg!("mle-mean"))
        .unit(&fitted.unit)
        .precision(estimates::precision(fit.law.mean(), error));
    attempt(cx, &def, &fitted.mean());
    if cx.quantity("mean").is_some() {
        define_bounds(cx, &def, domain, error);
        ["mean", "mean_error", "mean_low", "mean_high"].into_iter().for_each(|name| cx.show(name));
    }
}

fn curves(cx: &mut Context<'_, '_>, family: &Family, fit: &Fit, data: &LifeData) -> Result<(), Halt> {
    let (empirical, law, label) = (Empirical::of(cx, data)?, fit.law, cx.rich(&short_name(family)));
    let mut density = charts::density(cx, &msg!("mle-density-chart"), &empirical, data);
    let start = data.observed.watched_from();
    let reached = if start > 0.0 { law.survival(start) } else { 1.0 };
    let span = (empirical.edges[0], empirical.edges[empirical.edges.len() - 1]);
    add_density(&mut density, label.clone(), span, |time| law.density(time) / reached);
    cx.push(Block::Chart(density));

    let mut survival = charts::survival(cx, &msg!("mle-band-chart"), &empirical, data);
    charts::add_curve(&mut survival, label, Style::Line, data, |time| charts::as_watched(law, start, time).1);
    let z = cx.value("z").unwrap_or_default();
    for (legend, side) in [(cx.rich(&msg!("mle-band")), -z), (Rich::default(), z)] {
        // On the scale of ln(F / P) the bounds stay between zero and one.
        let bound = |time: f64| {
            let log_odds = |law: Law| {
                let (failed, surviving) = charts::as_watched(law, start, time);
                (failed / surviving).ln()
            };
            1.0 / (1.0 + (log_odds(law) + side * fit.standard_error(log_odds)).exp())
        };
        charts::add_curve(&mut survival, legend, Style::Guide, data, bound);
    }
    cx.push(Block::Chart(survival));
    Ok(())
}

//! The parameters of every law with their confidence bounds, and the chosen law worked out.

use super::empirical::Empirical;
use super::estimates::{self, Estimate, Scale, bound_names, define_bounds};
use super::law::Chosen;
use super::{attempt, charts, fits, id, introduce, name, regression, short_name};
use crate::formula::Math;
use crate::i18n::{Msg, Rich, msg};
use crate::log::{Block, Cell, Origin, Style, Table};
use crate::reliability::Law;
use crate::reliability::likelihood::{Fit, Model};
use crate::steps::life::histogram::add_density;
use crate::steps::life::{Fitted, LifeData, ask_confidence, with_values};
use crate::steps::{Context, Def, Halt};

/// With fewer failures, the estimates are far from normal.
const FEW_FAILURES: usize = 20;

pub fn parameters(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, "parameters");
    let chosen = cx.need::<Chosen>()?;
    let (model, fit) = (chosen.model, &chosen.fit);
    ask_confidence(cx, false)?;
    cx.compute(&Def::new("z", "z_β", msg!("mle-z")), "normal_quantile((1 + confidence) / 2)")?;
    if model == Model::Exponential {
        let total: f64 = data.failures.iter().chain(data.suspensions.iter()).sum();
        cx.define(
            &Def::new("total_time", "t_Σ", msg!("mle-total-time")).unit(&data.unit).internal(),
            total,
            Origin::Found,
        );
    }
    let (table, own) = all_estimates(cx, model, data)?;
    let names: Vec<String> = own.iter().map(|estimate| estimate.def.name.clone()).collect();
    let key = |position: usize| names.get(position).map(|name| cx.key(name));
    let fitted = Fitted {
        law: fit.law,
        keys: [0, 1].map(|position| key(position).unwrap_or_default()),
        shift: key(2),
        unit: data.unit.clone(),
    };

    cx.equation(
        &msg!("mle-distribution", law = name(model)),
        vec![Math::symbol("F(t)"), cx.math(&fitted.cdf("t", f64::INFINITY))],
    );
    cx.text(Msg::key(format!("mle-equations-{}", id(model))));
    if let [rate] = &own[..] {
        // The one estimate that has a closed form, with suspensions too.
        cx.show_given(&["total_time"]);
        cx.line(&rate.def, "data.count / total_time")?;
    } else {
        cx.show_given(&names.iter().map(String::as_str).collect::<Vec<_>>());
    }
    bounds(cx, &own, fit.law, data);
    mean_life(cx, &fitted, fit);
    let (_, longest) = charts::span(data);
    if fit.law.survival(longest) > 0.5 {
        let longest = msg!("mle-amount", value = longest, unit = &data.unit);
        cx.warn(msg!("mle-extrapolated", longest = longest));
    }
    cx.heading(msg!("mle-all-laws"));
    cx.push(Block::Table(table));
    note_vague(cx, data)?;
    curves(cx, &chosen, data)?;
    regression::show(cx, &chosen, data)?;
    sum_up(cx, model, &names, data);
    cx.share(fitted);
    Ok(())
}

/// `names` are those of the chosen law's parameters.
fn sum_up(cx: &mut Context<'_, '_>, model: Model, names: &[String], data: &LifeData) {
    let values = with_values(cx, names.iter());
    let [mean, low, high, confidence] = ["mean", "mean_low", "mean_high", "confidence"].map(|name| cx.amount(name));
    let conclusion = if low.is_empty() || high.is_empty() { "mle-conclusion-unbounded" } else { "mle-conclusion" };
    cx.conclude(msg!(
        conclusion,
        law = name(model),
        values = &values,
        mean = mean,
        confidence = &confidence,
        low = low,
        high = high
    ));
    cx.headlines(&names.iter().map(String::as_str).chain(["mean"]).collect::<Vec<_>>());
    cx.question("mle-why-likelihood", |_, text| text.with("values", &values));
    cx.question("mle-why-bounds", |_, text| text.with("confidence", &confidence).with("count", data.failures.len()));
}

/// Defines every law's estimates. Gives their table, and those of the `chosen` law.
fn all_estimates(cx: &mut Context<'_, '_>, chosen: Model, data: &LifeData) -> Result<(Table, Vec<Estimate>), Halt> {
    let (mut rows, mut own) = (Vec::new(), Vec::new());
    for (model, fit) in &fits(cx, data)?.ranked {
        let mut law = Cell::Text(cx.rich(&short_name(*model)));
        for (estimate, error) in estimates::define(cx, *model, fit, &data.unit) {
            define_bounds(cx, &estimate.def, estimate.scale, error);
            let [_, low, high] = bound_names(&estimate.def);
            let heading = cx.quantity(&estimate.def.name).map(|quantity| quantity.heading()).unwrap_or_default();
            let law = std::mem::replace(&mut law, Cell::Empty);
            rows.push(vec![law, Cell::Text(heading), cx.cell(&estimate.def.name), cx.cell(&low), cx.cell(&high)]);
            own.extend((*model == chosen).then_some(estimate));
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
    for (model, _) in &fits(cx, data)?.ranked {
        let [shape, error] = ["shape", "shape_error"].map(|result| cx.value(&format!("mle.{}.{result}", id(*model))));
        if shape.zip(error).is_some_and(|(shape, error)| error > shape) {
            cx.note(msg!("mle-bounds-vague", law = name(*model)));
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
    if data.failures.len() < FEW_FAILURES {
        cx.note(msg!("mle-bounds-rough", count = data.failures.len()));
    }
    if estimates.len() == 3 && matches!(law, Law::Weibull { shape: ..=2.0, .. }) {
        cx.note(msg!("mle-bounds-irregular"));
    }
}

fn mean_life(cx: &mut Context<'_, '_>, fitted: &Fitted, fit: &Fit) {
    let is_linear = matches!(fit.law, Law::Normal { .. }) || fit.law.mean() <= 0.0;
    let scale = if is_linear { Scale::Linear } else { Scale::Logarithmic };
    let error = estimates::standard_error(fit, scale, Law::mean);
    let def = Def::new("mean", "T", msg!("mle-mean"))
        .unit(&fitted.unit)
        .precision(estimates::precision(fit.law.mean(), error));
    cx.heading(msg!("parameters-bounds"));
    attempt(cx, &def, &fitted.mean());
    if cx.quantity("mean").is_some() {
        define_bounds(cx, &def, scale, error);
        ["mean", "mean_error", "mean_low", "mean_high"].into_iter().for_each(|name| cx.show(name));
    }
}

fn curves(cx: &mut Context<'_, '_>, Chosen { model, fit }: &Chosen, data: &LifeData) -> Result<(), Halt> {
    let (empirical, law, label) = (Empirical::of(cx, data)?, fit.law, cx.rich(&short_name(*model)));
    let mut density = charts::density(cx, &msg!("mle-density-chart"), &empirical, data);
    let span = (empirical.edges[0], empirical.edges[empirical.edges.len() - 1]);
    add_density(&mut density, label.clone(), span, |time| law.density(time));
    cx.push(Block::Chart(density));

    let mut survival = charts::survival(cx, &msg!("mle-band-chart"), &empirical, data);
    charts::add_curve(&mut survival, label, Style::Line, data, |time| law.survival(time));
    let z = cx.value("z").unwrap_or_default();
    for (legend, side) in [(cx.rich(&msg!("mle-band")), -z), (Rich::default(), z)] {
        // On the scale of ln(F / P) the bounds stay between zero and one.
        let bound = |time: f64| {
            let log_odds = |law: Law| (law.cdf(time) / law.survival(time)).ln();
            1.0 / (1.0 + (log_odds(law) + side * fit.standard_error(log_odds)).exp())
        };
        charts::add_curve(&mut survival, legend, Style::Guide, data, bound);
    }
    cx.push(Block::Chart(survival));
    Ok(())
}

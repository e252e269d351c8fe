//! The parameters of the chosen law, its functions over the series, and the confidence bounds of the mean.

use super::law::{GuideLaw, fit};
use super::series::{self, FULL_COLUMNS};
use super::{CHOICE, Fitted, LAW, LifeData, Method, SERIES, entered, histogram, likelihood, paper, per, with_values};
use crate::formula::Math;
use crate::i18n::{Precision, msg};
use crate::log::{Block, Origin, Series};
use crate::steps::{Context, Def, Halt};

pub fn run(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    let family = GuideLaw::of(*cx.need(&CHOICE)?).ok_or(Halt)?;
    let series = cx.need(&SERIES)?;
    cx.number(&Def { advanced: true, ..cx.input("confidence") })?;

    let fitted = match entered::law(cx, family, &series, data)? {
        Some(fitted) => fitted,
        None => by_moments(cx, family, &series, data)?,
    };
    functions(cx, &fitted, &series, data)?;
    if series.full_table {
        full_table(cx, &fitted, &series, data)?;
    }
    charts(cx, &fitted, &series, data);
    bounds_of_mean(cx, data)?;
    likelihood::beside_guide(cx, data)?;
    sum_up(cx, family, &fitted);
    cx.give(&LAW, fitted);
    Ok(())
}

fn by_moments(
    cx: &mut Context<'_, '_>,
    family: GuideLaw,
    series: &series::Series,
    data: &LifeData,
) -> Result<Fitted, Halt> {
    cx.text(msg!(format!("parameters-how-{}", family.id())));
    if family == GuideLaw::Weibull {
        let left = cx.math("sqrt(gamma(1 + 2 / b) - gamma(1 + 1 / b)^2) / gamma(1 + 1 / b)");
        cx.equation(&msg!("parameters-shape-equation"), vec![left, Math::symbol("V")]);
    }
    let fitted = fit(cx, family, series, data, true)?;
    if family == GuideLaw::Normal {
        cx.show_given(&["series.mean", "series.sd"]);
    } else if family == GuideLaw::Weibull && data.method == Method::Coursework {
        cx.note(msg!("parameters-shape-misprint"));
    }
    Ok(fitted)
}

fn sum_up(cx: &mut Context<'_, '_>, family: GuideLaw, fitted: &Fitted) {
    let values = with_values(cx, fitted.names.iter().map(|(_, name)| name));
    let [low, high, confidence] = ["mean_low", "mean_high", "confidence"].map(|name| cx.amount(name));
    cx.headlines(&["shape", "scale", "rate", "mean_low", "mean_high"]);
    cx.conclude(msg!(
        "parameters-conclusion",
        law = fitted.name(),
        values = &values,
        confidence = &confidence,
        low = &low,
        high = &high
    ));
    cx.question(&format!("parameters-why-{}", family.id()), |_, text| text.with("values", &values));
    cx.question("parameters-why-bounds", |_, text| {
        text.with("confidence", &confidence).with("low", &low).with("high", &high)
    });
}

/// The distribution function at the intervals' ends, and each interval's probability.
fn functions(cx: &mut Context<'_, '_>, fitted: &Fitted, series: &series::Series, data: &LifeData) -> Result<(), Halt> {
    cx.heading(msg!("parameters-functions"));
    cx.equation(&msg!("parameters-distribution"), vec![Math::symbol("F(t)"), cx.math(&fitted.cdf("t", f64::INFINITY))]);
    let earliest = series.edges.first().copied().unwrap_or_default();
    let probability = |def: Def| def.precision(Precision::Decimals(4));
    let first = probability(Def::new("first_cdf", "F(t_0)", msg!("parameters-first-cdf")));
    cx.line(&first, &fitted.cdf("series.start", earliest))?;
    let first_end = series.edges.get(1).copied().unwrap_or(earliest);
    cx.column(
        &probability(Def::new("cdf", msg!("parameters-cdf-symbol"), msg!("parameters-cdf"))),
        &fitted.cdf("series.ends", first_end),
    )?;
    cx.show_item("cdf", 0);
    let start = probability(Def::new("start_cdf", msg!("parameters-start-cdf-symbol"), msg!("law-cdf"))).internal();
    cx.column(&start, "previous(cdf, first_cdf)")?;
    cx.column(
        &probability(Def::new("interval_probability", "f(t_{ic})", msg!("parameters-interval-probability"))),
        "cdf - start_cdf",
    )?;
    cx.show_item("interval_probability", 0);
    let columns = ["series.shares", "interval_probability", "series.cumulative", "cdf"];
    cx.table(&msg!("parameters-table"), series::intervals(cx, series, data), &columns);
    Ok(())
}

/// The series' full table again, with the law's density as its last column.
fn full_table(cx: &mut Context<'_, '_>, fitted: &Fitted, series: &series::Series, data: &LifeData) -> Result<(), Halt> {
    let density = Def::new("density", "f_{iT}", msg!("parameters-density")).unit(&per(&data.unit));
    if series.midpoints.iter().all(|middle| fitted.law.cdf(*middle) > 0.0) {
        cx.column(&density, &fitted.density("series.midpoints"))?;
    } else {
        let densities: Vec<f64> = series.midpoints.iter().map(|middle| fitted.law.density(*middle)).collect();
        cx.define(&density, densities, Origin::Found);
    }
    cx.show_item("density", 1);
    let columns = FULL_COLUMNS.map(|name| format!("series.{name}"));
    let names: Vec<&str> = columns.iter().map(String::as_str).chain(["density"]).collect();
    cx.table(&msg!("parameters-full-table"), series::intervals(cx, series, data), &names);
    Ok(())
}

fn charts(cx: &mut Context<'_, '_>, fitted: &Fitted, series: &series::Series, data: &LifeData) {
    let (law, (from, to), scale) = (fitted.law, histogram::reach(series), histogram::scale(series));
    let mut differential = histogram::differential(cx, &msg!("parameters-differential-chart"), series, data);
    histogram::add_density(&mut differential, cx.rich(&fitted.name()), (from, to), |time| law.density(time) * scale);
    cx.push(Block::Chart(differential));
    // The choice of the law stands beside its curve too, where each law can be tried against the data.
    if let Some(choice) = cx.source_of("choice.chosen").and_then(|(law, _)| cx.run.log.sections.get(law)) {
        cx.section.chart_fields = choice.decisions.iter().map(|decision| decision.key.clone()).collect();
    }

    let mut cumulative = histogram::cumulative(cx, &msg!("parameters-cumulative-chart"), series, data);
    cumulative.series.push(Series::curve(cx.rich(&fitted.name()), from, to, |time| law.cdf(time)));
    cx.push(Block::Chart(cumulative));

    let points: Vec<(f64, f64)> = series.edges.iter().skip(1).copied().zip(series.cumulative.iter().copied()).collect();
    if let Some(chart) = paper::chart(cx, &msg!("paper-title", law = fitted.name()), law, &points, &data.unit) {
        cx.text(msg!("paper-how"));
        cx.push(Block::Chart(chart));
    }
}

fn bounds_of_mean(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    cx.heading(msg!("parameters-bounds"));
    let precision = cx.quantity("series.mean").map(|mean| mean.precision).unwrap_or_default();
    cx.line(&Def::new("student", "t_β", msg!("parameters-student")), "student(confidence, series.size - 1)")?;
    for (side, sign) in [("low", '-'), ("high", '+')] {
        let def = Def::new(
            format!("mean_{side}"),
            msg!(format!("parameters-mean-{side}-symbol")),
            msg!(format!("parameters-mean-{side}")),
        );
        cx.line(
            &def.unit(&data.unit).precision(precision),
            &format!("series.mean {sign} student * series.sd / sqrt(series.size)"),
        )?;
    }
    Ok(())
}

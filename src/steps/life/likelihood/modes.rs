//! The step `modes`: a law for each cause of failure, with the other causes as suspensions.

use super::parts::{self, Part};
use crate::formula::{BigOperator, Math};
use crate::i18n::{Digits, Precision, Rich, Symbol, msg};
use crate::input::Range;
use crate::log::{Axis, Block, Chart, Origin, Series};
use crate::reliability::likelihood::{Outcome, Record, Sample};
use crate::steps::life::{Fitted, LifeData, SAMPLE};
use crate::steps::{Context, Def, Halt, Input, Kind};

pub const KIND: Kind = Kind {
    name: "modes",
    needs: &[SAMPLE.needed()],
    gives: None,
    inputs: &[
        Input::choice("law", "law-chosen", parts::laws).labels("law-short"),
        Input::number("time", "prognosis-time", Range::POSITIVE).symbol("t"),
    ],
    results: &["names", "failed", "shape", "scale", "rate", "mean", "sd", "mu", "sigma", "loglik", "survival", "p"],
};

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let data = cx.received(&SAMPLE);
    if !parts::applies(cx, data.as_ref().map(|data| &data.records.causes), msg!("modes-lacking"))? {
        return Ok(());
    }
    let data = cx.need(&SAMPLE)?;
    let (records, causes) = (&data.records.rows, &data.records.causes);
    let family = parts::family(cx);
    let usual =
        Digits::new(0.5 * data.observed.longest().max(data.observed.first_failure()), Precision::Significant(2))
            .value();
    let time = cx.number(&Def { default: Some(usual), ..cx.input("time").unit(&data.unit) });
    let (family, time) = (family?, time?);
    cx.text(msg!("modes-how"));
    if !data.observed.intervals.is_empty() {
        cx.warn(msg!("modes-intervals"));
    }
    let is_unexplained =
        |(row, record): &(usize, &Record)| record.outcome() != Outcome::Running && causes.position(*row).is_none();
    let unexplained: f64 = records.iter().enumerate().filter(is_unexplained).map(|(_, record)| record.count).sum();
    if unexplained > 0.0 {
        cx.warn(msg!("modes-unexplained", count = unexplained as usize));
    }
    let sample_of = |cause: usize| {
        let for_cause = |(row, record): (usize, &Record)| {
            if causes.position(row) == Some(cause) { *record } else { record.suspended() }
        };
        Sample::of(records.iter().enumerate().map(for_cause))
    };
    let Some(parts) = parts::fit(cx, (&data, causes), family, sample_of)? else { return Ok(()) };
    let Some(fitted) = parts::show(cx, &data, family, &parts, &msg!("records-cause")) else { return Ok(()) };
    cx.question("modes-why-suspensions", |_, text| text);
    // A product that lacks a cause would overstate P.
    if unexplained > 0.0 || parts.iter().any(|part| part.fit.is_err()) {
        cx.conclude(msg!("modes-conclusion-partial"));
        return Ok(());
    }
    together(cx, &data, (&parts, &fitted), time);
    Ok(())
}

/// The unit's P, which is the product of the causes' own.
fn together(cx: &mut Context<'_, '_>, data: &LifeData, (parts, fitted): (&[Part], &Fitted), time: f64) {
    let surviving = |time: f64| parts::fitted(parts).map(|(_, fit)| fit.law.survival(time)).collect::<Vec<_>>();
    cx.heading(msg!("modes-together"));
    cx.show_given(&["time"]);
    let own = Def::new("survival", "P_i", msg!("modes-survival"));
    if cx.formula(&fitted.survival("time", time)).is_none_or(|formula| cx.derive(&own, formula).is_err()) {
        cx.define(&own, surviving(time), Origin::Found);
    }
    (0..parts.len().min(parts::MAX_DRAWN)).for_each(|cause| cx.show_item("survival", cause));
    let body = Box::new(Math::symbol("P_i"));
    let product = Math::Big { operator: BigOperator::Product, lower: None, upper: None, body };
    cx.equation(&msg!("modes-product"), vec![Math::symbol("P(t)"), product]);
    let factors: Vec<String> = (1..=parts.len()).map(|cause| format!("survival[{cause}]")).collect();
    let p = Def::new("p", "P(t)", msg!("prognosis-p"));
    cx.settle(&p, cx.formula(&factors.join(" * ")), surviving(time).iter().product());
    cx.show("p");

    let end = data.observed.longest().max(time);
    let mut series =
        vec![Series::curve(cx.rich(&msg!("modes-all")), 0.0, end, |time| surviving(time).iter().product())];
    for (part, fit) in parts::fitted(parts).take(parts::MAX_DRAWN) {
        series.push(Series::curve(Rich::plain(&part.name), 0.0, end, |time| fit.law.survival(time)));
    }
    let (x, y) = (Axis::new(cx.with_unit("t", &data.unit)), Axis::new(Symbol::parse("P").into()));
    cx.push(Block::Chart(Chart { title: cx.rich(&msg!("modes-chart")), x, y, series, marks: Vec::new() }));
    let worst = parts.iter().zip(surviving(time)).min_by(|a, b| a.1.total_cmp(&b.1)).map_or("", |(part, _)| &part.name);
    cx.conclude(msg!("modes-conclusion", time = cx.amount("time"), p = cx.amount("p"), cause = worst));
    cx.headlines(&["p"]);
}

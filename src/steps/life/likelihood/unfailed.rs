//! Data without a failure. They say nothing of a law's form, but with a Weibull shape assumed they bound its scale.

use crate::formula::Math;
use crate::i18n::{Msg, Precision, msg};
use crate::log::{Fact, Origin};
use crate::reliability::laws::Weibull;
use crate::reliability::laws::weibull::WEIBULL;
use crate::steps::life::{CHOICE, Fitted, LAW, LifeData};
use crate::steps::{Context, Def, Halt};

fn introduce(cx: &mut Context<'_, '_>, purpose: &Msg) {
    if cx.spec.purpose.is_none() {
        cx.section.purpose = cx.rich(purpose);
    }
}

/// In place of a table or a chart of the failures.
pub fn nothing_to_show(cx: &mut Context<'_, '_>, data: &LifeData) {
    let longest = msg!("mle-amount", value = data.observed.longest(), unit = &data.unit);
    cx.conclude(msg!("zero-series", longest = longest));
}

pub fn law(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    introduce(cx, &msg!("zero-law-how"));
    let shape = cx.number(&cx.input("assumed_shape"));
    if cx.peek("chosen").is_some() {
        cx.choice(&cx.input("chosen"), &[((), WEIBULL.id)], ())?;
    }
    shape?;
    cx.show_given(&["assumed_shape"]);
    if cx.peek("assumed_shape").is_none() {
        cx.warn(msg!("zero-default-shape"));
    }
    cx.fact("chosen", Fact::Word(WEIBULL.id.to_owned()));
    cx.conclude(msg!("zero-law-conclusion", shape = cx.amount("assumed_shape")));
    cx.headlines(&["assumed_shape"]);
    cx.give(&CHOICE, &WEIBULL);
    Ok(())
}

/// The least scale under which no failure at all has the probability 1 − β.
pub fn parameters(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    introduce(cx, &msg!("zero-parameters-how"));
    cx.need(&CHOICE)?;
    cx.number(&cx.input("confidence"))?;
    let shape = cx.value("choice.assumed_shape").ok_or(Halt)?;
    cx.define(&Def::new("shape", "b", msg!("zero-shape")), shape, Origin::Given);
    let terms = if data.observed.entries.is_empty() { "m * τ^shape" } else { "m * (τ^shape - e_0^shape)" };
    cx.equation(&msg!("zero-exposure"), vec![Math::symbol("S"), super::sum_of(cx.math(terms))]);
    let exposure = Def::new("exposure", "S", msg!("zero-exposure")).precision(Precision::Significant(6));
    cx.define(&exposure, data.observed.exposure(shape), Origin::Found);
    cx.show_given(&["shape", "confidence", "exposure"]);
    let scale = Def::new("scale_low", "a", msg!("mle-low", what = msg!("parameters-scale"))).unit(&data.unit);
    let scale = cx.line(&scale, "(exposure / ln(1 / (1 - confidence)))^(1 / shape)")?;
    let names = vec![("shape", format!("{}.shape", LAW.name)), ("scale", format!("{}.scale_low", LAW.name))];
    let fitted = Fitted { law: Weibull::new(shape, scale).into(), names, unit: data.unit.clone() };
    cx.line(&Def::new("mean_low", "T", msg!("mle-low", what = msg!("mle-mean"))).unit(&data.unit), &fitted.mean())?;
    let [shape, confidence, scale, mean] = ["shape", "confidence", "scale_low", "mean_low"].map(|name| cx.amount(name));
    cx.conclude(msg!("zero-conclusion", shape = shape, confidence = confidence, scale = scale, mean = mean));
    cx.headlines(&["scale_low", "mean_low"]);
    cx.give(&LAW, fitted);
    Ok(())
}

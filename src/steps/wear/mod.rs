//! The life of one joint, a shaft in a hole, foretold from its clearances and one measured part.

mod chart;
mod inputs;
mod part;

use super::{Context, Def, Form, Halt, Input, Kind, ids};
use crate::i18n::{Msg, msg};
use crate::input::Range;
use crate::log::Block;
use crate::numeric::{ROUNDING, exceeds};
use inputs::{Joint, PARTS, SIZES};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "wear",
    needs: &[],
    gives: None,
    inputs: &[
        Input::choice("sizes", "wear-sizes", || ids(&SIZES)).advanced(),
        size("hole", "wear-hole", "wear-hole-symbol", Range::POSITIVE),
        size("shaft", "wear-shaft", "wear-shaft-symbol", Range::POSITIVE),
        size("hole_nominal", "wear-hole-nominal", "wear-hole-nominal-symbol", Range::POSITIVE),
        size("hole_deviation", "wear-hole-deviation", "wear-hole-deviation-symbol", Range::ANY).hint("wear-deviation-hint"),
        size("shaft_nominal", "wear-shaft-nominal", "wear-shaft-nominal-symbol", Range::POSITIVE),
        size("shaft_deviation", "wear-shaft-deviation", "wear-shaft-deviation-symbol", Range::ANY).hint("wear-deviation-hint"),
        size("allowed_clearance", "wear-allowed-clearance", "wear-allowed-clearance-symbol", Range::ANY),
        size("limit_clearance", "wear-limit-clearance", "wear-limit-clearance-symbol", Range::ANY),
        Input::choice("part", "wear-part", || ids(&PARTS)),
        Input::number("size", "wear-size", Range::POSITIVE).unit(millimetres),
        Input::number("hours", "wear-hours", Range::POSITIVE).translated_symbol("wear-hours-symbol").unit(hours),
        Input::number("overhaul_life", "wear-overhaul-life", Range::POSITIVE).translated_symbol("wear-overhaul-life-symbol").unit(hours).or(2000.0).advanced(),
        Input::new("name", "wear-name", Form::Text).hint("wear-name-hint").advanced(),
    ],
    results: &[
        "initial_clearance", "joint_rate", "life", "life_low", "life_high", "residual", "residual_low", "residual_high",
        "measured_wear", "PART.rate", "PART.limit_wear", "PART.limit_size", "PART.allowed_wear", "PART.allowed_size",
    ],
};

const fn size(name: &'static str, label: &'static str, symbol: &'static str, range: Range) -> Input {
    Input::number(name, label, range).translated_symbol(symbol).unit(millimetres)
}

/// The guide's bounds of a life at a confidence of 0.80, as multiples of its mean.
const BOUNDS: [(&str, &str); 2] = [("low", "0.7"), ("high", "1.35")];

/// The quantity `name`, with its label and symbol from the messages `wear-NAME` and `wear-NAME-symbol`.
fn def(name: &str, unit: &Msg) -> Def {
    let key = format!("wear-{}", name.replace(['_', '.'], "-"));
    Def::new(name, msg!(format!("{key}-symbol")), msg!(key)).unit(unit)
}

fn millimetres() -> Msg {
    msg!("unit-mm")
}

fn hours() -> Msg {
    msg!("unit-engine-h")
}

fn speed() -> Msg {
    msg!("unit-ratio", over = millimetres(), under = hours())
}

/// The line of the quantity `from` less the formula `taken`. Decimal sizes are not exact in binary, so what is left of
/// two equal amounts is made the zero that it is on paper.
fn difference(cx: &mut Context<'_, '_>, def: &Def, from: &str, taken: &str) -> Result<f64, Halt> {
    let left = cx.line(def, &format!("{from} - {taken}"))?;
    match cx.value(from).zip(cx.quantity(&def.name)) {
        Some((whole, quantity)) if left.abs() <= ROUNDING * whole.abs() => {
            cx.define(def, 0.0, quantity.origin.clone());
            Ok(0.0)
        }
        _ => Ok(left),
    }
}

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let (joint, measurement) = inputs::ask(cx);
    if !cx.spec.variants.is_empty() {
        let lost = joint.is_err() || measurement.is_err();
        cx.advise(if lost { msg!("wear-lost") } else { msg!("wear-compare") });
    }
    let joint = joint?;
    inputs::show(cx, &joint)?;
    let life = full_life(cx, &joint)?;
    let measurement = measurement?;
    let residual = residual_life(cx)?;
    let parts = part::both(cx, &joint, &measurement)?;
    cx.heading(msg!("wear-diagram"));
    cx.text(msg!("wear-diagram-how"));
    cx.push(Block::Chart(chart::diagram(cx, &joint, &measurement, &parts, life)));
    cx.note(msg!("wear-example-misprints"));
    sum_up(cx, residual, &parts.state);
    Ok(())
}

/// `state` says whether the measured part may stay in service.
fn sum_up(cx: &mut Context<'_, '_>, residual: f64, state: &Msg) {
    let [life, low, high, left, worked] =
        ["life", "life_low", "life_high", "residual", "hours"].map(|name| cx.amount(name));
    let outlook = if residual > 0.0 {
        msg!("wear-conclusion-left", residual = &left, hours = &worked)
    } else {
        msg!("wear-conclusion-spent", hours = &worked)
    };
    cx.headlines(&["life", "residual"]);
    cx.conclude(msg!("wear-conclusion", life = &life, low = &low, high = &high, outlook = outlook, state = state));
    cx.question("wear-why-rate", |cx, text| text.with("rate", cx.amount("joint_rate")));
    cx.question("wear-why-allowed", |cx, text| {
        text.with("allowed", cx.amount("allowed_clearance")).with("limit", cx.amount("limit_clearance"))
    });
    cx.question("wear-why-bounds", |_, text| text.with("low", &low).with("high", &high));
}

fn full_life(cx: &mut Context<'_, '_>, joint: &Joint) -> Result<f64, Halt> {
    cx.heading(msg!("wear-joint"));
    let initial = cx.line(&def("initial_clearance", &millimetres()), "hole - shaft")?;
    if !exceeds(joint.limit_clearance, initial) {
        return Err(
            cx.reject("limit_clearance", msg!("wear-limit-below-initial", initial = cx.amount("initial_clearance")))
        );
    }
    if exceeds(initial, joint.allowed_clearance) {
        cx.doubt("allowed_clearance", &msg!("wear-allowed-doubt", initial = cx.amount("initial_clearance")));
        cx.warn(msg!("wear-allowed-below-initial"));
    }
    cx.line(&def("joint_rate", &speed()), "(limit_clearance - allowed_clearance) / overhaul_life")?;
    let life = cx.line(&def("life", &hours()), "(limit_clearance - initial_clearance) / joint_rate")?;
    for (side, factor) in BOUNDS {
        cx.line(&def(&format!("life_{side}"), &hours()), &format!("{factor} * life"))?;
    }
    Ok(life)
}

fn residual_life(cx: &mut Context<'_, '_>) -> Result<f64, Halt> {
    let residual = difference(cx, &def("residual", &hours()), "life", "hours")?;
    let low = difference(cx, &def("residual_low", &hours()), "life_low", "hours")?;
    difference(cx, &def("residual_high", &hours()), "life_high", "hours")?;
    if residual <= 0.0 {
        cx.doubt("hours", &msg!("wear-hours-doubt", life = cx.amount("life")));
        cx.warn(msg!("wear-negative-residual"));
    } else if low <= 0.0 {
        cx.text(msg!("wear-negative-low"));
    }
    Ok(residual)
}

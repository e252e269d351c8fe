//! What the fitted law foretells: the γ-percent life, the state at a chosen time, and the residual life.

use super::{Fitted, LAW, likelihood, per};
use crate::formula::Math;
use crate::i18n::{Digits, Precision, Rich, Symbol, msg};
use crate::input::Range;
use crate::log::{Axis, Block, Chart, Mark, Origin, Role, Series, Style};
use crate::reliability::Law;
use crate::steps::{Context, Def, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "prognosis",
    needs: &[LAW.needed()],
    gives: None,
    inputs: &[
        Input::number("gamma", "prognosis-gamma", Range::open(0.0, 100.0)).symbol("γ").or(80.0).unit(|| msg!("unit-percent")).hint("prognosis-gamma-hint"),
        Input::number("time", "prognosis-time", Range::NOT_NEGATIVE).symbol("t"),
        Input::number("age", "prognosis-age", Range::NOT_NEGATIVE).symbol("τ"),
    ],
    results: &["gamma_life", "gamma_life_low", "gamma_life_high", "p", "p_low", "p_high", "q", "density", "hazard", "p_age", "area", "residual"],
};

/// Below this, P(t) is too small to divide by.
const VANISHED: f64 = 1e-12;

/// A round time near the one by which the share `failed` has failed: two digits, and more for a narrow law.
fn round_time(law: Law, failed: f64) -> f64 {
    let time = law.quantile(failed).max(0.0);
    let extra = (time / (law.quantile(0.75) - law.quantile(0.25))).log10().round().clamp(0.0, 10.0);
    let step = 10_f64.powf(time.log10().floor() - 1.0 - extra);
    if step > 0.0 { Digits::new((time / step).round() * step, Precision::Exact).value() } else { 0.0 }
}

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let fitted = cx.need(&LAW)?;
    let unit = &fitted.unit;
    let (gamma, time, age) = ask(cx, &fitted)?;
    cx.text(msg!("prognosis-how", law = fitted.name()));
    cx.show_given(&["gamma", "time", "age"]);
    if gamma < 1.0 {
        let slip = msg!("prognosis-gamma-fraction", gamma = gamma, percent = 100.0 * gamma);
        cx.with_role(Role::Advice, |cx| cx.warn(slip));
    }
    let gamma_life = Def::new("gamma_life", "T_γ", msg!("prognosis-gamma-life")).unit(unit);
    let life = cx.line(&gamma_life, &fitted.life("gamma / 100"))?;
    if life <= 0.0 {
        cx.warn(msg!("prognosis-negative-life"));
    }
    let surviving = state(cx, &fitted, time);
    let p = Def::new("p", "P", msg!("prognosis-p"));
    likelihood::bound_prognosis(cx, (&gamma_life, 1.0 - gamma / 100.0), (&p, time))?;
    residual(cx, &fitted, age)?;
    cx.push(Block::Chart(chart(cx, &fitted, (life, gamma / 100.0))));
    cx.section.opening = Some(cx.rich(&msg!("prognosis-chart")));
    sum_up(cx, surviving);
    Ok(())
}

/// γ in percent, the chosen time and the age of a used unit.
fn ask(cx: &mut Context<'_, '_>, Fitted { law, unit, .. }: &Fitted) -> Result<(f64, f64, f64), Halt> {
    let gamma = cx.number(&cx.input("gamma"));
    let time = cx.number(&Def { default: Some(round_time(*law, 0.5)), ..cx.input("time").unit(unit) });
    let age = cx.number(&Def { default: Some(round_time(*law, 0.25)), ..cx.input("age").unit(unit) });
    Ok((gamma?, time?, age?))
}

/// `surviving` is P at the chosen time.
fn sum_up(cx: &mut Context<'_, '_>, surviving: f64) {
    let [gamma, life, time, age, residual] =
        ["gamma", "gamma_life", "time", "age", "residual"].map(|name| cx.amount(name));
    cx.headlines(&["gamma_life", "p", "residual"]);
    let ending = if residual.is_empty() {
        Rich::default()
    } else {
        cx.rich(&msg!("prognosis-conclusion-residual", age = &age, residual = &residual))
    };
    let opening = cx.rich(&msg!("prognosis-conclusion", gamma = &gamma, life = &life, time = &time, p = surviving));
    cx.push(Block::Conclusion(Rich::join([opening, ending], " ")));
    cx.question("prognosis-why-gamma", |_, text| text.with("gamma", &gamma).with("life", &life));
    cx.question("prognosis-why-p", |_, text| {
        text.with("time", &time).with("p", surviving).with("count", (100.0 * surviving).round())
    });
    cx.question("prognosis-why-residual", |_, text| text.with("age", &age));
}

/// Shows `value` worked out by `formula`. Where the formula cannot give it (it takes the logarithm of zero at the law's
/// start, rounds a far tail to zero, or overflows for a very narrow law), the value is shown alone.
fn worked(cx: &mut Context<'_, '_>, def: &Def, formula: &str, value: f64) {
    cx.settle(def, cx.formula(formula), value);
    cx.show(&def.name);
}

/// P, Q, the density and the failure rate at `time`. Gives P.
fn state(cx: &mut Context<'_, '_>, fitted: &Fitted, time: f64) -> f64 {
    let (law, rate) = (fitted.law, per(&fitted.unit));
    let (failed, surviving) = law.split(time);
    worked(cx, &Def::new("p", "P(t)", msg!("prognosis-p")), &fitted.survival("time", time), surviving);
    worked(cx, &Def::new("q", "Q(t)", msg!("prognosis-q")), "1 - p", failed);
    let density = Def::new("density", "f(t)", msg!("prognosis-density")).unit(&rate);
    worked(cx, &density, &fitted.density("time"), law.density(time));
    worked(cx, &Def::new("hazard", "λ(t)", msg!("prognosis-hazard")).unit(&rate), "density / p", law.hazard(time));
    surviving
}

fn residual(cx: &mut Context<'_, '_>, fitted: &Fitted, age: f64) -> Result<(), Halt> {
    let surviving = fitted.law.survival(age);
    let Some(area) = fitted.law.area_beyond(age).filter(|_| surviving > VANISHED) else {
        cx.warn(msg!("prognosis-no-residual", age = cx.amount("age")));
        return Ok(());
    };
    worked(cx, &Def::new("p_age", "P(τ)", msg!("prognosis-p-age")), &fitted.survival("age", age), surviving);
    let integral = Math::integral(Math::symbol("τ"), Math::symbol("∞"), Math::symbol("P(t)"), "t");
    cx.equation(&msg!("prognosis-area-equation"), vec![Math::symbol("S(τ)"), integral]);
    cx.define(&Def::new("area", "S(τ)", msg!("prognosis-area")).unit(&fitted.unit), area, Origin::Found);
    cx.show("area");
    cx.line(&Def::new("residual", "T(τ)", msg!("prognosis-residual")).unit(&fitted.unit), "area / p_age")?;
    Ok(())
}

/// P(t), with the way to read the γ-percent life, `reading`, off it.
fn chart(cx: &Context<'_, '_>, fitted: &Fitted, reading: (f64, f64)) -> Chart {
    let law = fitted.law;
    let (early, to) = (law.quantile(0.001).min(reading.0), law.quantile(0.99).max(reading.0));
    let from = if early > 0.7 * to { early } else { 0.0 };
    let mut series = vec![Series::curve(Symbol::parse("P(t)").into(), from, to, |time| law.survival(time))];
    let mut marks = Vec::new();
    if reading.0 > 0.0 {
        series.push(Series::new(Rich::default(), Style::Guide, [(from, reading.1), reading, (reading.0, 0.0)]));
        marks.push(Mark { value: cx.amount("gamma_life"), ..Mark::new(reading, Symbol::parse("T_γ").into()) });
    }
    let y = Axis { range: Some((0.0, 1.0)), ..Axis::new(Symbol::parse("P").into()) };
    Chart { title: cx.rich(&msg!("prognosis-chart")), x: Axis::new(cx.with_unit("t", &fitted.unit)), y, series, marks }
}

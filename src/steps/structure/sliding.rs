//! The step `sliding-spares`: equal units with spares that can replace any of them, may fail while they wait, and are
//! switched in by a device that may fail.
//!
//! With k spares left, the group moves on at the rate s·nλ + kν and fails at (1 − s)·nλ. So
//! P(t) = exp(−nλt)·Σ Aⱼ over j from 0 to m, where A₀ = 1 and Aⱼ = Aⱼ₋₁·(s·nλ + (j − 1)ν)·θ / j with θ = (1 − exp(−νt))/ν.

use std::ops::Bound::{Excluded, Included};

use super::{UNIT, ask_life_unit, leave_out, life_unit, per};
use crate::i18n::{Msg, Rich, msg};
use crate::input::Range;
use crate::log::{Axis, Block, Chart, Series};
use crate::steps::{Context, Def, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "sliding-spares",
    needs: &[],
    gives: None,
    inputs: &[
        Input::number("rate", "sliding-rate", Range::POSITIVE).symbol("λ"),
        Input::number("time", "structure-time", Range::NOT_NEGATIVE).symbol("t"),
        Input::number("units", "sliding-units", Range::whole(1.0, 1000.0)).symbol("n").or(1.0),
        Input::number("spares", "sliding-count", Range::whole(1.0, 20.0)).symbol("m").or(1.0),
        Input::number("idle_rate", "sliding-idle", Range::NOT_NEGATIVE).symbol("ν").hint("sliding-idle-hint").or(0.0),
        Input::number("switch", "sliding-switch", Range::new(Excluded(0.0), Included(1.0))).symbol("s").hint("sliding-switch-hint").or(1.0),
        UNIT,
    ],
    results: &["total", "exposure", "term.N", "p", "bare", "stage.N", "mttf"],
};

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let unit = life_unit(cx);
    let rate = cx.optional_number(&cx.input("rate").unit(&per(&unit)));
    let time = cx.optional_number(&cx.input("time").unit(&unit));
    let [units, spares] = ["units", "spares"].map(|name| cx.number(&cx.input(name)));
    let (idle_rate, switch) = (cx.number(&cx.input("idle_rate").unit(&per(&unit))), cx.number(&cx.input("switch")));
    ask_life_unit(cx)?;
    let (_, spares, idle_rate, switch) = (units?, spares? as usize, idle_rate?, switch?);
    let time = match (rate?, time?) {
        (Some(_), Some(time)) => time,
        (None, None) if ["units", "spares", "idle_rate", "switch"].iter().all(|name| cx.peek(name).is_none()) => {
            return Err(leave_out(cx, msg!("sliding-optional")));
        }
        (rate, _) => return Err(cx.missing(if rate.is_none() { "rate" } else { "time" })),
    };
    cx.text(msg!("sliding-task"));
    cx.show_given(&["units", "spares", "rate", "idle_rate", "switch", "time"]);
    let total = cx.line(&Def::new("total", "Λ", msg!("sliding-total")).unit(&per(&unit)), "units * rate")?;
    cx.line(&Def::new("bare", "P_0(t)", msg!("sliding-bare")), "exp(-total * time)")?;
    let formulas =
        Formulas { is_warm: idle_rate > 0.0, switched: if switch < 1.0 { "switch * total" } else { "total" } };
    formulas.probability(cx, spares, &unit)?;
    let mean = formulas.mean_life(cx, spares, &unit)?;

    let spared = |time: f64| {
        let exposure = if idle_rate > 0.0 { -(-idle_rate * time).exp_m1() / idle_rate } else { time };
        let factor = |used: usize| (switch * total + used as f64 * idle_rate) * exposure / (used + 1) as f64;
        (-total * time).exp() * (0..spares).rev().fold(1.0, |later, used| 1.0 + factor(used) * later)
    };
    let end = (2.5 * mean).max(1.1 * time);
    let series = vec![
        Series::curve(cx.rich(&msg!("sliding-with")), 0.0, end, spared),
        Series::curve(cx.rich(&msg!("sliding-without")), 0.0, end, |time| (-total * time).exp()),
    ];
    let (x, y) = (Axis::new(cx.with_unit("t", &unit)), Axis::new(Rich::parse("`P(t)`")));
    cx.push(Block::Chart(Chart { title: cx.rich(&msg!("graph-p")), x, y, series, marks: Vec::new() }));
    cx.conclude(msg!("sliding-conclusion", bare = cx.amount("bare"), p = cx.amount("p"), mean = cx.amount("mttf")));
    cx.headlines(&["p", "mttf"]);
    cx.question("sliding-question-kinds", |_, text| text);
    Ok(())
}

/// Writes formulas without the factors that a cold spare or a perfect switch does not need.
struct Formulas {
    is_warm: bool,
    /// The rate of the failures after which a spare is switched in.
    switched: &'static str,
}

impl Formulas {
    /// `rate` with that of `waiting` spares added.
    fn with_idle(&self, rate: &str, waiting: usize) -> String {
        match waiting {
            1 if self.is_warm => format!("({rate} + idle_rate)"),
            2.. if self.is_warm => format!("({rate} + {waiting} * idle_rate)"),
            _ => rate.to_owned(),
        }
    }

    fn probability(&self, cx: &mut Context, spares: usize, unit: &Msg) -> Result<(), Halt> {
        let exposure = if self.is_warm { "exposure" } else { "time" };
        if self.is_warm {
            let def = Def::new("exposure", "θ", msg!("sliding-exposure")).unit(unit);
            cx.line(&def, "(1 - exp(-idle_rate * time)) / idle_rate")?;
        }
        let mut sum = "1".to_owned();
        for used in 1..=spares {
            let own = format!("{} * {exposure}", self.with_idle(self.switched, used - 1));
            let formula = if used == 1 { own } else { format!("term.{} * {own} / {used}", used - 1) };
            cx.line(
                &Def::new(format!("term.{used}"), format!("A_[{used}]"), msg!("sliding-term", number = used)),
                &formula,
            )?;
            sum += &format!(" + term.{used}");
        }
        cx.line(&Def::new("p", "P(t)", msg!("graph-p")), &format!("bare * ({sum})")).map(drop)
    }

    /// The mean life with each number of spares left, from none up.
    fn mean_life(&self, cx: &mut Context, spares: usize, unit: &Msg) -> Result<f64, Halt> {
        let mut mean = 0.0;
        for left in 0..=spares {
            let formula = match left {
                0 => "1 / total".to_owned(),
                _ => format!(
                    "(1 + {} * stage.{}) / {}",
                    self.with_idle(self.switched, left),
                    left - 1,
                    self.with_idle("total", left)
                ),
            };
            let name = if left == spares { "mttf".to_owned() } else { format!("stage.{left}") };
            mean = cx.line(
                &Def::new(name, format!("T_[{left}]"), msg!("sliding-stage", number = left)).unit(unit),
                &formula,
            )?;
        }
        Ok(mean)
    }
}

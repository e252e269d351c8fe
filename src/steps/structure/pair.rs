//! The step `repaired-pair`: two equal units, one a spare for the other, each repaired as soon as it fails.
//!
//! The pair is a Markov chain over the number of failed units. Its availability is the same expression for both kinds
//! of spare: A(t) = 1 − (1 − K)·(1 + (s₂·exp(s₁t) − s₁·exp(s₂t)) / (s₁ − s₂)), where s₁ and s₂ are the chain's roots.

use super::{UNIT, ask_life_unit, conclude, leave_out, life_unit, per};
use crate::i18n::{Msg, msg};
use crate::input::Range;
use crate::steps::{Context, Def, Halt, Input, Kind};

pub const KIND: Kind = Kind {
    name: "repaired-pair",
    needs: &[],
    gives: None,
    inputs: &[
        Input::number("rate", "pair-rate", Range::POSITIVE).symbol("λ"),
        Input::number("repair", "pair-repair", Range::POSITIVE).symbol("μ").hint("pair-repair-hint"),
        Input::number("time", "pair-time", Range::NOT_NEGATIVE).symbol("t").hint("pair-time-hint"),
        UNIT,
    ],
    results: &["ratio", "single_mean", "SPARE.availability", "SPARE.mean", "SPARE.slow", "SPARE.fast", "SPARE.ready"],
};

/// The formulas of one kind of spare, in the failure rate `rate`, the repair rate `repair` and their `ratio`.
struct Spare {
    id: &'static str,
    index: u8,
    availability: &'static str,
    mean: &'static str,
    roots: [&'static str; 2],
    /// 1 − K.
    downtime: &'static str,
}

const SPARES: [Spare; 2] = [
    Spare {
        id: "hot",
        index: 1,
        availability: "(1 + 2 * ratio) / (1 + ratio)^2",
        mean: "(repair + 3 * rate) / (2 * rate^2)",
        roots: ["-(rate + repair)", "-2 * (rate + repair)"],
        downtime: "rate^2 / (rate + repair)^2",
    },
    Spare {
        id: "cold",
        index: 2,
        availability: "2 * (1 + ratio) / ((1 + ratio)^2 + 1)",
        mean: "(repair + 2 * rate) / rate^2",
        roots: [
            "-(2 * rate + 3 * repair - sqrt(repair^2 + 4 * rate * repair)) / 2",
            "-(2 * rate + 3 * repair + sqrt(repair^2 + 4 * rate * repair)) / 2",
        ],
        downtime: "rate^2 / ((rate + repair)^2 + repair^2)",
    },
];

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let unit = life_unit(cx);
    let rate = cx.optional_number(&cx.input("rate").unit(&per(&unit)));
    let repair = cx.optional_number(&cx.input("repair").unit(&per(&unit)));
    let time = cx.optional_number(&cx.input("time").unit(&unit));
    ask_life_unit(cx)?;
    let is_timed = match (rate?, repair?, time?) {
        (Some(_), Some(_), time) => time.is_some(),
        (None, None, None) => return Err(leave_out(cx, msg!("pair-optional"))),
        (rate, ..) => return Err(cx.missing(if rate.is_none() { "rate" } else { "repair" })),
    };
    cx.text(msg!("pair-task"));
    cx.show_given(&["rate", "repair", "time"]);
    cx.line(&Def::new("ratio", "ρ", msg!("pair-ratio")), "rate / repair")?;
    cx.line(&Def::new("single_mean", "T_0", msg!("pair-single-mean")).unit(&unit), "1 / rate")?;
    for spare in &SPARES {
        spare.write(cx, &unit, is_timed)?;
    }
    cx.course_notes();
    let figures = [("single", "single_mean"), ("hot", "hot.mean"), ("cold", "cold.mean")]
        .into_iter()
        .chain([("hot_ready", "hot.availability"), ("cold_ready", "cold.availability")]);
    let filled =
        |cx: &Context, text: Msg| figures.clone().fold(text, |text, (gap, name)| text.with(gap, cx.amount(name)));
    conclude(cx, &[filled(cx, msg!("pair-conclusion"))]);
    cx.headlines(&["hot.availability", "cold.availability", "hot.mean", "cold.mean"]);
    cx.question("pair-question-availability", filled);
    cx.question("pair-question-mean", filled);
    Ok(())
}

impl Spare {
    fn write(&self, cx: &mut Context, unit: &Msg, is_timed: bool) -> Result<(), Halt> {
        let Self { id, index, .. } = self;
        let kind = Msg::key(format!("pair-{id}"));
        let def = |name: &str, symbol: Msg| {
            Def::new(
                format!("{id}.{name}"),
                symbol.with("index", usize::from(*index)),
                msg!(format!("pair-{name}"), kind = &kind),
            )
        };
        cx.heading(Msg::key(format!("pair-{id}-heading")));
        cx.line(&def("availability", msg!("pair-availability-symbol")), self.availability)?;
        cx.line(&def("mean", Msg::value(format!("T_{index}"))).unit(unit), self.mean)?;
        if !is_timed {
            return Ok(());
        }
        cx.line(&def("slow", Msg::value("S_1")).unit(&per(unit)), self.roots[0])?;
        cx.line(&def("fast", Msg::value("S_2")).unit(&per(unit)), self.roots[1])?;
        let passing = format!(
            "({id}.fast * exp({id}.slow * time) - {id}.slow * exp({id}.fast * time)) / ({id}.slow - {id}.fast)"
        );
        cx.line(&def("ready", msg!("pair-ready-symbol")), &format!("1 - {} * (1 + {passing})", self.downtime))?;
        Ok(())
    }
}

//! The ways of sparing side by side: curves, mean lives, gains, the fewest spares, and what follows from them.

use super::super::{area_under, conclude};
use super::schemes::{def, fewest, id, words};
use crate::formula::Math;
use crate::i18n::{Arg, Msg, Precision, Rich, Symbol, msg};
use crate::log::{Bar, Block, Cell, Comparison, Origin, Role, Series, Style, Table};
use crate::numeric::meets;
use crate::reliability::structure::spares::{Chain, MAX_SPARES, Outcome, Sparing};
use crate::steps::{Context, Def};

pub fn write(cx: &mut Context, chain: &Chain, outcomes: &[Outcome], unit: &Msg) {
    cx.heading(msg!("redundancy-comparison"));
    cx.text(msg!("redundancy-curves"));
    curves(cx, chain, outcomes);
    cx.equation(&msg!("redundancy-mean-equation"), vec![Math::symbol("T"), area_under("P(t)")]);
    for outcome in outcomes {
        gains(cx, outcome, unit);
    }
    cx.heading(msg!("redundancy-fewest-heading"));
    for outcome in outcomes.iter().filter(|outcome| outcome.sparing != Sparing::None) {
        fewest_spares(cx, chain, outcome);
    }
    table(cx, unit);
    bars(cx, chain);
}

fn curves(cx: &mut Context, chain: &Chain, outcomes: &[Outcome]) {
    let curve = |outcome: &Outcome| {
        Series::new(cx.rich(&words(outcome.sparing, "short")), Style::Line, outcome.curve.iter().copied())
    };
    let series = outcomes.iter().map(curve).collect();
    cx.push(Block::Chart(super::chart(cx, &msg!("redundancy-chart"), series, chain.time)));
}

/// Shows a line that some data leave without a value, such as a ratio to a probability of zero.
fn optional_line(cx: &mut Context, def: &Def, formula: &str) -> bool {
    let exists = cx.try_compute(def, formula).is_some();
    cx.show(&def.name);
    exists
}

fn gains(cx: &mut Context, outcome: &Outcome, unit: &Msg) {
    let (sparing, name) = (outcome.sparing, id(outcome.sparing));
    let mean = def(cx, sparing, "_mean", "T", "redundancy-mean").unit(unit);
    cx.define(&mean, outcome.mean.unwrap_or(f64::NAN), Origin::Found);
    cx.show(&mean.name);
    if sparing != Sparing::None {
        let of_mean = def(cx, sparing, "_mean_gain", "G^T", "redundancy-mean-gain");
        let of_p = def(cx, sparing, "_gain", "G^P", "redundancy-gain");
        optional_line(cx, &of_mean.precision(Precision::Significant(3)), &format!("{name}_mean / none_mean"));
        optional_line(cx, &of_p.precision(Precision::Significant(3)), &format!("{name} / none"));
    }
}

fn fewest_spares(cx: &mut Context, chain: &Chain, outcome: &Outcome) {
    let sparing = outcome.sparing;
    let counted = |cx: &mut Context, def: &Def, count: Option<usize>| match count {
        Some(count) => {
            cx.define(def, count as f64, Origin::Counted);
            cx.show(&def.name);
        }
        None => cx.text(msg!("redundancy-out-of-reach", scheme = words(sparing, "short"), limit = MAX_SPARES)),
    };
    if let Some(formula) = fewest(sparing) {
        let fewest = def(cx, sparing, "_spares", "m", "redundancy-fewest").precision(Precision::Exact);
        if !optional_line(cx, &fewest, formula) {
            // The formula's logarithms fail only where a unit is sure to last or the chain is sure not to.
            counted(cx, &fewest, meets(outcome.p, chain.target).then_some(0));
        }
        return;
    }
    let by_trial = def(cx, sparing, "_spares", "m", "redundancy-fewest-by-trial");
    counted(cx, &by_trial, chain.fewest_by_factorial(sparing));
    let exact = def(cx, sparing, "_spares_exact", "m^*", "redundancy-fewest-exact");
    cx.with_role(Role::Aside, |cx| match outcome.fewest {
        Some(count) => {
            cx.define(&exact, count as f64, Origin::Found);
            cx.show(&exact.name);
        }
        None => counted(cx, &exact, None),
    });
}

fn table(cx: &mut Context, unit: &Msg) {
    let row = |sparing: Sparing| {
        let cells =
            ["", "_gain", "_mean", "_mean_gain", "_spares"].map(|suffix| cx.cell(&format!("{}{suffix}", id(sparing))));
        std::iter::once(Cell::Text(cx.rich(&words(sparing, "short")))).chain(cells).collect()
    };
    let symbol = |markup: &str| Rich::from(Symbol::parse(markup));
    let mean = cx.with_unit("T", unit);
    let header =
        vec![cx.rich(&msg!("redundancy-scheme")), symbol("P"), symbol("G^P"), mean, symbol("G^T"), symbol("m")];
    let table = Table { title: cx.rich(&msg!("redundancy-table")), header, rows: Sparing::ALL.map(row).into() };
    cx.push(Block::Table(table));
}

/// The probability of each scheme against the required one.
fn bars(cx: &mut Context, chain: &Chain) {
    let mut bars = Vec::new();
    for sparing in Sparing::ALL {
        let Some(value) = cx.value(id(sparing)) else { continue };
        let (name, figure) = (cx.rich(&words(sparing, "short")), cx.amount(id(sparing)));
        bars.push(Bar { name, value, figure, is_enough: meets(value, chain.target) });
    }
    let symbol = cx.quantity("target").map(|target| target.symbol.clone()).unwrap_or_default();
    let target_label = Rich::join([symbol.into(), cx.amount("target")], " = ");
    let title = cx.rich(&msg!("redundancy-bars", time = cx.amount("time")));
    cx.push(Block::Comparison(Comparison { title, bars, target: chain.target, target_label }));
}

/// `on_own` is what there is to say of the student's own diagram.
pub fn sum_up(cx: &mut Context, chain: &Chain, on_own: Option<Msg>) {
    let p = |sparing: Sparing| cx.value(id(sparing)).unwrap_or(0.0);
    let best = Sparing::ALL.into_iter().max_by(|a, b| p(*a).total_cmp(&p(*b))).unwrap_or(Sparing::UnitCold);
    let enough: Vec<Msg> = Sparing::ALL
        .into_iter()
        .filter(|sparing| meets(p(*sparing), chain.target))
        .map(|it| words(it, "short"))
        .collect();
    let (is_needless, has_gained) = (meets(p(Sparing::None), chain.target), !meets(p(Sparing::None), p(best)));
    let of_best = |suffix: &str| cx.quantity(&format!("{}{suffix}", id(best))).map(|it| it.amount(cx.lang()));

    let mut sentences =
        vec![msg!("redundancy-conclusion", units = chain.units, time = cx.amount("time"), p = cx.amount("none"))];
    if let (true, Some(p), Some(mean)) = (has_gained, of_best(""), of_best("_mean")) {
        let before = cx.amount("none_mean");
        sentences.push(msg!(
            "redundancy-conclusion-best",
            scheme = words(best, "short"),
            p = p,
            before = before,
            mean = mean
        ));
    }
    let on_target = match of_best("_spares") {
        _ if is_needless => msg!("redundancy-conclusion-needless"),
        _ if !enough.is_empty() => msg!("redundancy-conclusion-enough", schemes = Arg::list(enough)),
        Some(needed) => msg!("redundancy-conclusion-more", scheme = words(best, "short"), needed = needed),
        None => msg!("redundancy-conclusion-never"),
    };
    sentences.push(on_target.with("target", cx.amount("target")).with("spares", chain.spares));
    sentences.extend(on_own);
    conclude(cx, &sentences);

    cx.headlines(&["none", id(best)]);
    for key in ["redundancy-question-chain", "redundancy-question-unit", "redundancy-question-cold"] {
        cx.question(key, |cx, question| {
            let names = ["unit", "units", "none", "whole_hot", "unit_hot", "unit_cold"];
            names.into_iter().fold(question, |question, name| question.with(name, cx.amount(name)))
        });
    }
}

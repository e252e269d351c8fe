//! The step `repair`: the state graph of a block diagram whose elements are repaired, and its solution.

use indexmap::IndexMap;

use super::algebra::{number, product, sum};
use super::graph::{self, Model, Rate};
use super::system::{DIAGRAM, Solved};
use super::{operand, per};
use crate::i18n::{Msg, Precision, Rich, msg};
use crate::input::Range;
use crate::log::{Block, Cell, Fact, Origin, Table};
use crate::reliability::markov::MAX_STATES;
use crate::reliability::structure::repair::{Graph, MAX_ELEMENTS, Repaired};
use crate::steps::{Context, Def, Form, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "repair",
    needs: &[DIAGRAM.needed()],
    gives: None,
    inputs: &[
        Input::new("rates", "repair-rates", Form::Numbers(Range::open(1e-100, 1e100))).hint("repair-rates-hint"),
        Input::number("crews", "repair-crews", Range::whole(1.0, 1000.0)).fallback("repair-crews-each"),
    ],
    results: graph::RESULTS,
};

const MAX_ROWS: usize = 32;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let unit = cx.quantity("diagram.time").map_or(msg!("unit-h"), |time| Msg::value(&time.unit));
    let rates = cx.optional_numbers(&cx.input("rates").unit(&per(&unit)));
    let crews = cx.optional_number(&cx.input("crews"));
    let (rates, crews) = match (rates?, crews?) {
        (Some(rates), crews) => (rates, crews),
        (None, Some(_)) => return Err(cx.missing("rates")),
        (None, None) => return Err(super::leave_out(cx, msg!("repair-optional"))),
    };
    let solved = cx.need(&DIAGRAM)?;
    let count = solved.scheme.names.len();
    let Some(failure_rates) = &solved.rates else { return Err(cx.reject("rates", msg!("repair-needs-rates"))) };
    if rates.len() != 1 && rates.len() != count {
        return Err(cx.reject("rates", msg!("structure-wrong-count", given = rates.len(), count = count)));
    }
    let repair_rates: &Vec<f64> = &rates.into_iter().cycle().take(count).collect();
    let crews = crews.map_or(count, |crews| crews as usize);
    let repaired = Repaired { root: &solved.scheme.root, failure_rates, repair_rates, crews };
    let built = cx.cache().get_or_try(&cx.key("graph"), format!("{repaired:?}"), || repaired.graph(cx.progress()))?;
    if built.is_none() && !repaired.is_independent() {
        return Err(cx.fail(msg!("repair-too-large", elements = MAX_ELEMENTS, states = MAX_STATES)));
    }
    cx.text(if crews < count { msg!("repair-task-crews", crews = crews) } else { msg!("repair-task") });
    if solved.scheme.root.has_standby() {
        cx.text(msg!("repair-standby"));
    }
    let Some(built) = &*built else {
        without_graph(cx, &solved, &repaired, &unit);
        return Ok(());
    };
    let names: Vec<String> = (0..built.states.len()).map(|state| format!("S{state}")).collect();
    let formulas = formulas(cx, &solved, &repaired, built, &unit);
    states_table(cx, &solved, built, &names);
    graph::draw(cx, &names, &built.chain.is_up, &formulas);
    cx.fact("states", Fact::Words(names.clone()));
    graph::solve(cx, &Model { names, chain: built.chain.clone(), formulas, time: Some(solved.time), unit })
}

/// Defines and shows the elements' rates, and writes the graph's in them. Equal rates have one symbol.
fn formulas(cx: &mut Context, solved: &Solved, repaired: &Repaired, built: &Graph, unit: &Msg) -> Vec<Rate> {
    let mut given = Vec::new();
    let [failures, repairs] =
        [(repaired.failure_rates, false), (repaired.repair_rates, true)].map(|(rates, is_repair)| {
            let (word, letter) = if is_repair { ("mu", "μ") } else { ("lambda", "λ") };
            let mut names: Vec<String> = Vec::new();
            for (element, rate) in rates.iter().enumerate() {
                if let Some(first) = rates[..element].iter().position(|earlier| earlier == rate) {
                    names.push(names[first].clone());
                    continue;
                }
                let equal = solved.scheme.names.iter().zip(rates).filter(|(_, other)| *other == rate);
                let equal: Vec<&str> = equal.map(|(name, _)| name.as_str()).collect();
                let symbol =
                    if equal.len() == rates.len() { letter.to_owned() } else { format!("{letter}_[{}]", equal[0]) };
                let label = if is_repair { msg!("repair-repair-rate") } else { msg!("repair-failure-rate") };
                let def =
                    Def::new(format!("rate.{word}{}", equal[0]), symbol, label.with("elements", equal.join(", ")));
                cx.define(&def.clone().unit(&per(unit)), *rate, Origin::Given);
                given.push(def.name.clone());
                names.push(def.name);
            }
            names
        });
    cx.show_given(&given.iter().map(String::as_str).chain(["diagram.time"]).collect::<Vec<_>>());

    let mut counts: IndexMap<(usize, usize), IndexMap<&str, usize>> = IndexMap::new();
    for change in &built.changes {
        let name = if change.is_repair { &repairs[change.element] } else { &failures[change.element] };
        *counts.entry((change.transition.from, change.transition.to)).or_default().entry(name).or_default() += 1;
    }
    let term = |(name, count): (&str, usize)| product([number(count), operand(cx, name)]);
    counts.into_iter().map(|(ends, terms)| (ends, sum(terms.into_iter().map(term)))).collect()
}

fn states_table(cx: &mut Context, solved: &Solved, built: &Graph, names: &[String]) {
    let is_merged = built.states.iter().any(|state| state.count > 1);
    if is_merged {
        cx.text(msg!(
            "repair-merged",
            before = built.states.iter().map(|state| state.count).sum::<usize>(),
            after = names.len()
        ));
    }
    let mut rows = Vec::new();
    for ((state, name), is_up) in built.states.iter().zip(names).zip(&built.chain.is_up).take(MAX_ROWS) {
        let failed: Vec<&str> = state.failed.iter().map(|element| solved.scheme.names[*element].as_str()).collect();
        let failed = if failed.is_empty() { "—".to_owned() } else { failed.join(", ") };
        let works = cx.rich(&if *is_up { msg!("graph-works") } else { msg!("graph-is-down") });
        let words = [Rich::plain(name), Rich::plain(&failed), works].map(Cell::Text);
        rows.push(
            words.into_iter().chain(is_merged.then_some(Cell::Number(state.count as f64, Precision::Exact))).collect(),
        );
    }
    let headings = [msg!("graph-state"), msg!("repair-failed"), msg!("graph-system")];
    let header =
        headings.into_iter().chain(is_merged.then(|| msg!("repair-count"))).map(|text| cx.rich(&text)).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("repair-states")), header, rows }));
    if names.len() > MAX_ROWS {
        cx.text(msg!("graph-table-cut", shown = MAX_ROWS, count = names.len()));
    }
}

/// Independent elements need no graph for the availability.
fn without_graph(cx: &mut Context, solved: &Solved, repaired: &Repaired, unit: &Msg) {
    cx.text(msg!("repair-independent"));
    cx.equation(&msg!("repair-element-availability"), vec![cx.math("K_i"), cx.math("μ_i / (λ_i + μ_i)")]);
    let [now, steady] = [solved.time, f64::INFINITY].map(|time| repaired.state(&solved.structure, time));
    let found =
        [("ready", now.p), ("availability", steady.p), ("unavailability", steady.q), ("frequency", steady.density)];
    for (name, value) in found {
        cx.define(&graph::def(name, unit), value, Origin::Found);
        cx.show(name);
    }
    graph::mean_times(cx, unit);
    cx.warn(msg!("repair-no-graph", elements = MAX_ELEMENTS, states = MAX_STATES));
    graph::conclude(cx);
}

//! The step `markov`: a state graph as it is typed, and its solution.

mod charts;
mod equations;
mod model;
mod solution;
mod steady;
mod text;

use std::sync::Arc;

use indexmap::IndexSet;

use super::statements::{Mistake, Piece};
use super::{UNIT, ask_life_unit, life_unit, per};
use crate::formula::Expr;
use crate::i18n::{Arg, Problem, msg};
use crate::input::Range;
use crate::log::{Fact, FieldKind, Origin};
use crate::reliability::markov::{Chain, Transition};
use crate::steps::{Context, Def, Form, Halt, Input, Kind, Product};
use model::MAX_NAMED;
pub use model::{Model, RESULTS, Rate, def, draw};
pub use solution::{conclude, mean_times, solve};
use text::Typed;

pub const GRAPH: Product<Model> = Product::new("graph");

pub const KIND: Kind = Kind {
    name: "markov",
    needs: &[],
    gives: Some(GRAPH.name),
    inputs: &[
        Input::new("transitions", "graph-transitions", Form::Text).hint("graph-transitions-hint"),
        Input::new("rates", "graph-rates", Form::Text).hint("graph-rates-hint"),
        Input::new("up", "graph-up", Form::Text).hint("graph-up-hint"),
        Input::new("start", "graph-start", Form::Text).fallback("graph-start-first"),
        Input::number("time", "graph-time", Range::NOT_NEGATIVE).symbol("t").hint("graph-time-hint"),
        UNIT,
    ],
    results: RESULTS,
};

const PATTERNS: [(&str, &str); 6] = [
    ("graph-pattern-unit", "S0 -> S1: lambda; S1 -> S0: mu"),
    ("graph-pattern-hot", "S0 -> S1: 2*lambda; S1 -> S0: mu\nS1 -> S2: lambda; S2 -> S1: mu"),
    ("graph-pattern-crews", "S0 -> S1: 2*lambda; S1 -> S0: mu\nS1 -> S2: lambda; S2 -> S1: 2*mu"),
    ("graph-pattern-cold", "S0 -> S1: lambda; S1 -> S0: mu\nS1 -> S2: lambda; S2 -> S1: mu"),
    ("graph-pattern-unrepaired", "S0 -> S1: 3*lambda; S1 -> S2: 2*lambda; S2 -> S3: lambda"),
    ("graph-pattern-hidden", "S0 -> S1: lambda; S1 -> S2: nu; S2 -> S0: mu"),
];
/// Products of rates outside these would leave the range of numbers.
const RATES: std::ops::RangeInclusive<f64> = 1e-100..=1e100;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let unit = life_unit(cx);
    let transitions = cx.ask_drawn("transitions", &PATTERNS);
    let [values, up, start] = ["rates", "up", "start"].map(|name| cx.ask(&cx.input(name), FieldKind::Text));
    let time = cx.optional_number(&cx.input("time").unit(&unit));
    ask_life_unit(cx)?;
    let Some(transitions) = transitions else {
        cx.advise(msg!("graph-language"));
        return Err(cx.missing("transitions"));
    };
    let typed = text::transitions(&transitions).map_err(|mistake| cx.reject_at("transitions", &mistake))?;
    let names: Vec<String> = typed.states.iter().map(|name| (*name).to_owned()).collect();
    let is_up = working_states(cx, &typed, up);
    let symbolic = |formula: &Expr| formula.replaced(&|name| Some(Expr::Name(text::symbol(name))));
    let arrows: Vec<_> = typed.rates.iter().map(|(ends, (formula, _))| (*ends, symbolic(formula))).collect();
    draw(cx, &names, is_up.as_deref().unwrap_or(&vec![true; names.len()]), &arrows);

    let start = start.map_or(Ok(0), |name| state_named(cx, &typed, "start", name.trim()));
    let named = define_rates(cx, &typed, values.as_deref().unwrap_or_default())?;
    let mut chain = Chain { is_up: Vec::new(), transitions: Vec::new(), start: 0 };
    let mut formulas = Vec::new();
    for (&(from, to), (formula, piece)) in &typed.rates {
        let (formula, rate) = rate(cx, formula, *piece).map_err(|mistake| cx.reject_at("transitions", &mistake))?;
        if rate > 0.0 {
            chain.transitions.push(Transition { from, to, rate });
            formulas.push(((from, to), formula));
        }
    }
    (chain.is_up, chain.start) = (is_up?, start?);
    let model = Model { names, chain, formulas, time: time?, unit };
    cx.fact("states", Fact::Words(model.names.clone()));
    let given: Vec<&str> = named.iter().map(String::as_str).chain(["time"]).collect();
    if given.iter().any(|name| cx.resolve(name).is_some()) {
        cx.show_given(&given);
    }
    solve(cx, &model)?;
    cx.give(&GRAPH, model);
    Ok(())
}

fn state_named(cx: &mut Context, typed: &Typed, field: &str, name: &str) -> Result<usize, Halt> {
    typed.states.get_index_of(name).ok_or_else(|| {
        let known = Arg::list(typed.states.iter().take(MAX_NAMED).copied());
        cx.reject(field, msg!("graph-unknown-state", name = name, known = known))
    })
}

fn working_states(cx: &mut Context, typed: &Typed, text: Option<Arc<str>>) -> Result<Vec<bool>, Halt> {
    let words = text.as_deref().unwrap_or_default().split(|next: char| next.is_whitespace() || ",;".contains(next));
    let mut is_up = vec![false; typed.states.len()];
    for name in words.filter(|name| !name.is_empty()) {
        is_up[state_named(cx, typed, "up", name)?] = true;
    }
    if is_up.contains(&true) { Ok(is_up) } else { Err(cx.missing("up")) }
}

/// Defines the named rates, and gives the names of those quantities. The step waits until all that are used have values.
fn define_rates(cx: &mut Context, typed: &Typed, text: &str) -> Result<Vec<String>, Halt> {
    let values = text::values(text).map_err(|mistake| cx.reject_at("rates", &mistake))?;
    let mut defined = Vec::new();
    for (name, (formula, piece)) in &values {
        let (_, value) = rate(cx, formula, *piece).map_err(|mistake| cx.reject_at("rates", &mistake))?;
        let def = Def::new(format!("rate.{name}"), text::symbol(name), msg!("graph-rate"));
        cx.define(&def.unit(&per(&life_unit(cx))), value, Origin::Given);
        defined.push(format!("rate.{name}"));
    }
    let used = typed.rates.values().flat_map(|(formula, _)| formula.names());
    let lacking: IndexSet<&str> = used.filter(|name| !values.contains_key(*name)).collect();
    if lacking.is_empty() {
        return Ok(defined);
    }
    cx.missing("rates");
    Err(cx.wait(msg!("graph-rates-lacking", names = Arg::list(lacking.into_iter().take(MAX_NAMED)))))
}

/// `formula` over the keys of the named rates, and its value.
fn rate(cx: &Context, formula: &Expr, piece: Piece) -> Result<(Expr, f64), Mistake> {
    let key = |name: &str| {
        cx.resolve(&format!("rate.{name}")).ok_or_else(|| piece.mistake(msg!("graph-rates-lacking", names = name)))
    };
    let keyed = formula.renamed(&key)?;
    match keyed.eval_at(&cx.run.log.quantities, None).map_err(|fault| piece.mistake(Problem::from(fault)))? {
        rate if rate == 0.0 || RATES.contains(&rate) => Ok((keyed, rate)),
        rate if rate < 0.0 => Err(piece.mistake(msg!("graph-negative-rate"))),
        _ => Err(piece.mistake(msg!("graph-extreme-rate"))),
    }
}

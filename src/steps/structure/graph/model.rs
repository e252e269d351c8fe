//! A state graph as the log writes it: its names, formulas, results and drawing.

use super::super::algebra::sum;
use super::super::layout::{self, graph::Arrow};
use super::super::per;
use crate::formula::Expr;
use crate::i18n::{Msg, msg};
use crate::log::Block;
use crate::reliability::markov::Chain;
use crate::steps::{Context, Def};

/// The equations of a larger graph are not written out.
const MAX_WORKED: usize = 12;
/// A message names no more states or rates than this.
pub const MAX_NAMED: usize = 12;
const MAX_DRAWN_STATES: usize = 16;
const MAX_DRAWN_ARROWS: usize = 64;

#[rustfmt::skip]
pub const RESULTS: &[&str] = &[
    "states", "at_time", "steady", "ready", "availability", "unavailability", "p", "mttf", "frequency", "mean_up",
    "mean_down", "rate.NAME", "weight.N", "state.N", "passage.N",
];

/// Two states, and the formula of the rate from the first to the second.
pub type Rate = ((usize, usize), Expr);

pub struct Model {
    pub names: Vec<String>,
    pub chain: Chain,
    /// One for each pair of states that a transition joins.
    pub formulas: Vec<Rate>,
    pub time: Option<f64>,
    pub unit: Msg,
}

impl Model {
    pub fn is_worked(&self) -> bool {
        self.names.len() <= MAX_WORKED
    }

    /// `letter` with the index of `state`: its number if all states are one word with a number, or else its name.
    pub fn symbol(&self, letter: &str, state: usize) -> String {
        let stem = |name: &str| name.trim_end_matches(|last: char| last.is_ascii_digit()).to_owned();
        let shared = stem(&self.names[0]);
        let is_numbered = self.names.iter().all(|name| stem(name) == shared && *name != shared);
        format!("{letter}_[{}]", &self.names[state][if is_numbered { shared.len() } else { 0 }..])
    }

    pub fn rate(&self, from: usize, to: usize) -> Option<Expr> {
        self.formulas.iter().find(|(ends, _)| *ends == (from, to)).map(|(_, formula)| formula.clone())
    }

    /// The sum of the rates from `state` to the states that are `wanted`, if it leads to any.
    pub fn rate_to(&self, state: usize, wanted: impl Fn(usize) -> bool) -> Option<Expr> {
        let rates: Vec<Expr> =
            (0..self.names.len()).filter(|to| wanted(*to)).filter_map(|to| self.rate(state, to)).collect();
        (!rates.is_empty()).then(|| sum(rates))
    }
}

/// The result `name` of a repaired system whose times are in `unit`.
pub fn def(name: &str, unit: &Msg) -> Def {
    match name {
        "ready" => Def::new(name, msg!("graph-ready-symbol"), msg!("graph-ready")),
        "availability" => Def::new(name, msg!("graph-availability-symbol"), msg!("graph-availability")),
        "unavailability" => Def::new(name, msg!("graph-unavailability-symbol"), msg!("graph-unavailability")),
        "frequency" => Def::new(name, "ω", msg!("graph-frequency")).unit(&per(unit)),
        "mean_up" => Def::new(name, msg!("graph-mean-up-symbol"), msg!("graph-mean-up")).unit(unit),
        "mean_down" => Def::new(name, msg!("graph-mean-down-symbol"), msg!("graph-mean-down")).unit(unit),
        "mttf" => Def::new(name, msg!("graph-mttf-symbol"), msg!("graph-mttf")).unit(unit),
        _ => Def::new(name, "P(t)", msg!("graph-p")),
    }
}

/// Shows the graph drawn, or says that it is too large for that.
pub fn draw(cx: &mut Context, names: &[String], is_up: &[bool], rates: &[Rate]) {
    if names.len() <= MAX_DRAWN_STATES && rates.len() <= MAX_DRAWN_ARROWS {
        let states: Vec<(&str, bool)> = names.iter().map(String::as_str).zip(is_up.iter().copied()).collect();
        let arrow = |((from, to), formula): &Rate| {
            let label = formula.math(&cx.run.log.quantities, cx.lang()).to_string().replace(' ', "");
            Arrow { from: *from, to: *to, label }
        };
        let arrows: Vec<Arrow> = rates.iter().map(arrow).collect();
        let diagram = layout::graph::draw(&states, &arrows, cx.rich(&msg!("graph-diagram")));
        if layout::can_be_shown(&diagram) {
            cx.text(msg!("graph-lead"));
            return cx.push(Block::Diagram(diagram));
        }
    }
    cx.text(msg!("graph-too-large-to-draw", states = names.len(), transitions = rates.len()));
}

//! The equations of a state graph, written out.

use super::super::algebra::{number, product, signed_sum, sum};
use super::model::Model;
use crate::formula::{Expr, Math};
use crate::i18n::{Msg, msg};
use crate::steps::Context;

/// Shows equations one under another. The first has the label.
pub fn system(cx: &mut Context, label: Msg, equations: Vec<Vec<Math>>) {
    let mut label = Some(label);
    for sides in equations {
        cx.equation(&label.take().unwrap_or_else(|| Msg::value("")), sides);
    }
}

pub fn math(cx: &Context, formula: &Expr) -> Math {
    formula.math(&cx.run.log.quantities, cx.lang())
}

/// The flow out of `state` and the flows into it, where `unknown` is a state's probability.
fn flows(model: &Model, state: usize, unknown: impl Fn(usize) -> Expr) -> (Option<Expr>, Vec<Expr>) {
    let out = model.rate_to(state, |_| true).map(|rate| product([rate, unknown(state)]));
    let inflow = |from: usize| Some(product([model.rate(from, state)?, unknown(from)]));
    (out, (0..model.names.len()).filter_map(inflow).collect())
}

pub fn kolmogorov(cx: &mut Context, model: &Model) {
    let in_time = |state: usize| model.symbol("P", state) + "(t)";
    let equation = |state: usize| {
        let (out, inflows) = flows(model, state, |state| Expr::Name(in_time(state)));
        let terms = out.map(|out| (true, out)).into_iter().chain(inflows.into_iter().map(|inflow| (false, inflow)));
        let change = Math::row([Math::symbol("d"), Math::symbol(&in_time(state))]);
        let time = Math::row([Math::symbol("d"), Math::symbol("t")]);
        vec![Math::Fraction(Box::new(change), Box::new(time)), math(cx, &signed_sum(terms))]
    };
    let equations = (0..model.names.len()).map(equation).collect();
    system(cx, msg!("graph-kolmogorov"), equations);
    let start = Math::symbol(&(model.symbol("P", model.chain.start) + "(0)"));
    cx.equation(&msg!("graph-initial"), vec![start, math(cx, &number(1))]);
}

pub fn balance(cx: &mut Context, model: &Model) {
    let unknown = |state: usize| Expr::Name(model.symbol("P", state));
    let equation = |state: usize| {
        let (out, inflows) = flows(model, state, unknown);
        vec![math(cx, &sum(out)), math(cx, &sum(inflows))]
    };
    let equations = (0..model.names.len()).map(equation).collect();
    system(cx, msg!("graph-balance"), equations);
    let total = math(cx, &sum((0..model.names.len()).map(unknown)));
    cx.equation(&msg!("graph-normalisation"), vec![total, math(cx, &number(1))]);
}

/// For the mean time to failure from each working state that can be reached.
pub fn mean_times(cx: &mut Context, model: &Model) {
    let is_reached = model.chain.until_failure().reachable();
    let working = || (0..model.names.len()).filter(|state| model.chain.is_up[*state] && is_reached[*state]);
    let unknown = |state: usize| Expr::Name(model.symbol("T", state));
    let equation = |state: usize| {
        let onward = working().filter_map(|to| Some(product([model.rate(state, to)?, unknown(to)])));
        let own = product([model.rate_to(state, |_| true)?, unknown(state)]);
        Some(vec![math(cx, &own), math(cx, &sum([number(1)].into_iter().chain(onward)))])
    };
    let equations = working().filter_map(equation).collect();
    system(cx, msg!("graph-mean-equations", start = &model.names[model.chain.start]), equations);
}

//! The steady probabilities of a small graph whose states all lead to each other, worked out.

use super::super::algebra::{number, over, product, sum};
use super::super::operand;
use super::equations::{self, math};
use super::model::Model;
use crate::formula::Expr;
use crate::i18n::{Digits, Precision, msg};
use crate::log::Origin;
use crate::reliability::markov::substitutions;
use crate::steps::{Context, Def};

/// Defines and shows `state.N` for each state, through its weight Pₖ / P₀.
pub fn write(cx: &mut Context, model: &Model, steady: &[f64]) {
    equations::balance(cx, model);
    let first = &model.names[0];
    let weights = if model.chain.is_birth_and_death() { products(cx, model) } else { eliminated(cx, model) };
    for (state, formula) in (1..).zip(weights) {
        let label = msg!("graph-weight", state = &model.names[state], first = first);
        let def = Def::new(format!("weight.{state}"), model.symbol("θ", state), label);
        cx.settle(&def, Some(formula), steady[state] / steady[0]);
        cx.show(&def.name);
    }
    for (state, probability) in steady.iter().enumerate() {
        let formula = match state {
            0 => over(number(1), sum((0..steady.len()).map(|state| weight(cx, state)))),
            _ => product([weight(cx, state), operand(cx, "state.0")]),
        };
        let label = msg!("graph-state-steady", state = &model.names[state]);
        let def = Def::new(format!("state.{state}"), model.symbol("P", state), label);
        cx.settle(&def, Some(formula), *probability);
        cx.show(&def.name);
    }
}

fn weight(cx: &Context, state: usize) -> Expr {
    if state == 0 { number(1) } else { operand(cx, &format!("weight.{state}")) }
}

/// The formulas of the weights in a chain of births and deaths.
fn products(cx: &mut Context, model: &Model) -> Vec<Expr> {
    cx.text(msg!("graph-product-rule"));
    let formula = |state: usize| {
        let [onward, back] = [(state - 1, state), (state, state - 1)].map(|(from, to)| sum(model.rate(from, to)));
        product([weight(cx, state - 1), over(onward, back)])
    };
    (1..model.names.len()).map(formula).collect()
}

/// The same in any graph, from the equations that its elimination leaves.
fn eliminated(cx: &mut Context, model: &Model) -> Vec<Expr> {
    let factors = substitutions(model.names.len(), &model.chain.transitions);
    for (state, row) in factors.iter().enumerate() {
        for (earlier, factor) in row.iter().enumerate().filter(|(_, factor)| **factor > 0.0) {
            let def =
                Def::new(format!("factor.{state}.{earlier}"), format!("c_[{state},{earlier}]"), msg!("graph-factor"));
            cx.define(&def.internal(), *factor, Origin::Found);
        }
    }
    // Pₖ as a sum over the earlier states, with a `term` made of each one's number and factor.
    let combination = |state: usize, term: &dyn Fn(usize, f64) -> [Expr; 2]| {
        let used = factors[state].iter().enumerate().filter(|(_, factor)| **factor > 0.0);
        sum(used.map(|(earlier, factor)| product(term(earlier, *factor))))
    };
    let named = |cx: &Context, state: usize, earlier: usize| operand(cx, &format!("factor.{state}.{earlier}"));
    let probability = |state: usize| Expr::Name(model.symbol("P", state));
    let rounded = |factor: f64| Expr::Number(Digits::new(factor, Precision::Significant(5)).value());
    let equation = |state: usize| {
        let in_symbols = combination(state, &|earlier, _| [named(cx, state, earlier), probability(earlier)]);
        let in_numbers = combination(state, &|earlier, factor| [rounded(factor), probability(earlier)]);
        [probability(state), in_symbols, in_numbers].map(|side| math(cx, &side)).into()
    };
    let equations = (1..factors.len()).rev().map(equation).collect();
    equations::system(cx, msg!("graph-elimination"), equations);
    (1..factors.len())
        .map(|state| combination(state, &|earlier, _| [named(cx, state, earlier), weight(cx, earlier)]))
        .collect()
}

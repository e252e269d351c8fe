//! Known slips, recognised by making each on purpose and seeing whether that gives the student's answer.

use super::item::Item;
use super::typed::Typed;
use crate::formula::{Expr, Function, Operator, Scope};
use crate::i18n::{Msg, Symbol, msg};
use crate::log::Origin;
use crate::reliability::grouping;

pub fn name(item: &Item<'_>, typed: Typed) -> Option<Msg> {
    let right = item.carried;
    let gives = |value: f64| item.agrees(typed, value);
    let rewritten = |change: &dyn Fn(&Expr) -> Option<Expr>| {
        let formula = item
            .formula
            .as_ref()
            .map(|formula| rewrite(formula, change))
            .filter(|changed| Some(changed) != item.formula.as_ref());
        formula.and_then(|formula| formula.eval_at(item.student, None).ok()).is_some_and(gives)
    };
    let is_probability = right > 0.0 && right < 1.0 && item.quantity.unit.is_empty();
    let power = (typed.value / right).log10().round();
    let scaled =
        |factor: f64| Typed { value: typed.value / factor, last_digit: typed.last_digit / factor, coarse: false };
    let is_scaled = power.is_finite() && power != 0.0 && item.agrees(scaled(10_f64.powf(power)), right);

    Some(if counted_twice(item, typed.value) {
        msg!("slip-boundary")
    } else if rewritten(&|expr| swapped(expr, "ln", "lg")) {
        msg!("slip-lg-for-ln")
    } else if rewritten(&|expr| swapped(expr, "lg", "ln")) {
        msg!("slip-ln-for-lg")
    } else if rewritten(&|expr| without_minus_one(item, expr)) {
        msg!("slip-n-for-n-1")
    } else if unbiased_factor(item).is_some_and(|factor| gives(right * factor)) {
        msg!("slip-n-1-for-n")
    } else if is_probability && gives(1.0 - right) {
        msg!("slip-complement")
    } else if is_scaled && is_probability && power == 2.0 {
        msg!("slip-percent")
    } else if is_scaled {
        msg!("slip-power-of-ten")
    } else if gives(-right) {
        msg!("slip-sign")
    } else {
        return None;
    })
}

fn rewrite(expr: &Expr, change: &dyn Fn(&Expr) -> Option<Expr>) -> Expr {
    let inner = expr.map(|operand| rewrite(operand, change));
    change(&inner).unwrap_or(inner)
}

fn swapped(expr: &Expr, right: &str, taken: &str) -> Option<Expr> {
    match expr {
        Expr::Call(function, args) if function.name == right => Some(Expr::Call(Function::named(taken)?, args.clone())),
        _ => None,
    }
}

/// `N` for `N − 1`, where `N` is a whole number of things.
fn without_minus_one(item: &Item<'_>, expr: &Expr) -> Option<Expr> {
    let Expr::Binary(Operator::Subtract, count, one) = expr else { return None };
    let is_count = matches!(**count, Expr::Name(_))
        && count.eval_at(&item.log.quantities, None).is_ok_and(|count| count.fract() == 0.0);
    (is_count && **one == Expr::Number(1.0)).then(|| (**count).clone())
}

/// √(N / (N − 1)), if the item is a root and there is a sample's size `N` among the numbers behind it.
fn unbiased_factor(item: &Item<'_>) -> Option<f64> {
    let formula = item
        .quantity
        .formula()
        .filter(|formula| matches!(formula, Expr::Call(function, _) if function.name == "sqrt"))?;
    let quantities = &item.log.quantities;
    let behind = formula.names().into_iter().filter_map(|name| quantities.get(name)?.formula()).flat_map(Expr::names);
    let size = formula.names().into_iter().chain(behind).find(|name| quantities.symbol(name) == Symbol::parse("N"))?;
    let size = quantities.value(size)?.at(None)?;
    Some((size / (size - 1.0)).sqrt())
}

/// Whether `count` takes in whole the values that lie on the interval's inner edges.
fn counted_twice(item: &Item<'_>, count: f64) -> bool {
    let (Origin::Tally { sample, edges }, Some(index)) = (&item.quantity.origin, item.index) else { return false };
    let list = |key: &str| item.log.quantities.value(key).map(|value| value.items().to_vec()).unwrap_or_default();
    let (mut sample, edges) = (list(sample), list(edges));
    sample.sort_by(f64::total_cmp);
    let inner = edges
        .iter()
        .enumerate()
        .filter(|(place, _)| (index..=index + 1).contains(place) && (1..edges.len() - 1).contains(place));
    let halves: Vec<f64> =
        inner.map(|(_, edge)| 0.5 * (sample.len() - grouping::outside(&sample, *edge, *edge).len()) as f64).collect();
    let excess = count - item.carried;
    excess > 0.0 && (halves.contains(&excess) || excess == halves.iter().sum::<f64>())
}

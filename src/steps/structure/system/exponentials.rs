//! P with its brackets opened: a polynomial in the elements' probabilities, and for constant failure rates a sum of
//! exponentials, which is differentiated and integrated term by term.

use super::super::algebra::{call, difference, negative, number, over, power, product, signed_sum, sum};
use super::super::{life_unit, operand, per, worked};
use super::elements::{Elements, p_and_rate};
use super::{Solved, symbol};
use crate::formula::{Expr, Math};
use crate::i18n::{Msg, Precision, Rich, Symbol, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::reliability::structure::Term;
use crate::steps::{Context, Def};

/// A longer sum is given as a table.
const MAX_WRITTEN: usize = 12;
/// A longer one still is left out.
const MAX_TERMS: usize = 80;
/// Terms that are together this many times larger than their sum cancel too much to be worth showing.
const CANCELLING: f64 = 1e4;

/// The formulas that follow from the sum of exponentials.
#[derive(Default)]
pub struct Derived {
    pub density: Option<Expr>,
    pub mean: Option<Expr>,
}

/// A term whose numbers are quantities of the log.
struct Written {
    is_negative: bool,
    size: Expr,
    power: usize,
    rate: Expr,
}

pub fn write(cx: &mut Context, solved: &Solved, elements: &Elements) -> Derived {
    let (names, rates) = (&solved.scheme.names, elements.rates());
    let has_standby = solved.scheme.root.has_standby();
    if names.len() > worked::MAX_ELEMENTS || (has_standby && rates.is_none()) {
        return Derived::default();
    }
    let distinct = if elements.is_shared { 1 } else { names.len() };
    let figures: Vec<f64> = (0..distinct).map(|place| rates.as_ref().map_or(1.0, |rates| rates[place])).collect();
    let Some(terms) = solved.structure.expansion(&figures).filter(|terms| terms.len() <= MAX_TERMS) else {
        return Derived::default();
    };
    if rates.is_none() {
        polynomial(cx, &terms, names, elements.is_shared);
        return Derived::default();
    }
    // Nearly equal rates in a standby group give huge terms that cancel.
    let time = solved.time;
    let sizes = terms
        .iter()
        .map(|term| term.coefficient.abs() * time.powi(term.power.into()) * (-term.rate(&figures) * time).exp());
    if has_standby && sizes.sum::<f64>() > CANCELLING * solved.state.p {
        return Derived::default();
    }
    cx.heading(msg!("structure-exponentials"));
    if !has_standby {
        polynomial(cx, &terms, names, elements.is_shared);
    }
    exponentials(cx, &terms, solved, elements.is_shared)
}

fn equation(cx: &mut Context, label: &Msg, left: &str, right: &Expr) {
    let right = right.math(&cx.run.log.quantities, cx.lang());
    cx.equation(label, vec![Math::symbol(&symbol(cx, left)), right]);
}

fn polynomial(cx: &mut Context, terms: &[Term], names: &[String], is_shared: bool) {
    if !(2..=2 * MAX_WRITTEN).contains(&terms.len()) {
        return;
    }
    let factor =
        |element: &usize| if is_shared { Expr::Name("p".to_owned()) } else { p_and_rate(cx, &names[*element]).0 };
    let monomial = |term: &Term| {
        let factors = std::iter::once(Expr::Number(term.coefficient.abs())).chain(term.rates.iter().map(factor));
        (term.coefficient < 0.0, product(factors))
    };
    let label = msg!(if is_shared { "structure-polynomial-shared" } else { "structure-polynomial" });
    equation(cx, &label, "P_#", &signed_sum(terms.iter().map(monomial)));
}

/// Λ as a sum of the elements' rates.
fn total_rate(cx: &Context, term: &Term, names: &[String]) -> Expr {
    sum(term.rates.chunk_by(PartialEq::eq).map(|run| product([number(run.len()), p_and_rate(cx, &names[run[0]]).1])))
}

fn define(cx: &mut Context, place: usize, term: &Term, names: &[String]) -> Written {
    let def = |name: &str, letter: &str, label: &'static str| {
        Def::new(
            format!("term.{}.{name}", place + 1),
            format!("{letter}_[{}]", place + 1),
            msg!(label, number = place + 1),
        )
    };
    let (rate, size) = (def("rate", "Λ", "structure-term-rate"), def("size", "c", "structure-term-size"));
    let formula = total_rate(cx, term, names);
    let total = formula.eval_at(&cx.run.log.quantities, None).unwrap_or(f64::NAN);
    cx.define(&rate.clone().unit(&per(&life_unit(cx))), total, Origin::Formula(formula));
    let size = if term.coefficient.fract() == 0.0 && term.power == 0 {
        Expr::Number(term.coefficient.abs())
    } else {
        cx.define(&size, term.coefficient.abs(), Origin::Found);
        operand(cx, &size.name)
    };
    Written { is_negative: term.coefficient < 0.0, size, power: term.power.into(), rate: operand(cx, &rate.name) }
}

fn exponentials(cx: &mut Context, terms: &[Term], solved: &Solved, is_shared: bool) -> Derived {
    let (names, time) = (&solved.scheme.names, operand(cx, "time"));
    let written: Vec<Written> = terms.iter().enumerate().map(|(place, term)| define(cx, place, term, names)).collect();
    let summand = |term: &Written, rate: &Expr| {
        (term.is_negative, product([term.size.clone(), power(time.clone(), term.power), decay(rate, &time)]))
    };
    if terms.len() <= MAX_WRITTEN {
        let in_rates =
            signed_sum(terms.iter().zip(&written).map(|(term, it)| summand(it, &total_rate(cx, term, names))));
        let label = msg!(if is_shared { "structure-in-rates-shared" } else { "structure-in-rates" }, name = &names[0]);
        equation(cx, &label, "P_#(t)", &in_rates);
        for number in 1..=terms.len() {
            cx.show(&format!("term.{number}.size"));
            cx.show(&format!("term.{number}.rate"));
        }
    } else {
        table(cx, terms, names);
    }
    let check = Def::new("p_by_terms", symbol(cx, "P_#(t)"), msg!("structure-check")).internal();
    cx.settle(&check, Some(signed_sum(written.iter().map(|term| summand(term, &term.rate)))), solved.state.p);
    cx.show(&check.name);
    derived(&written, &time)
}

/// exp(−`rate`·`time`).
fn decay(rate: &Expr, time: &Expr) -> Expr {
    call("exp", negative(product([rate.clone(), time.clone()])))
}

/// A term c·tᵏ·exp(−Λt) has the density c·(Λtᵏ − ktᵏ⁻¹)·exp(−Λt) and the area c·k! / Λᵏ⁺¹.
fn derived(written: &[Written], time: &Expr) -> Derived {
    let slope = |term: &Written| {
        let own = product([term.rate.clone(), power(time.clone(), term.power)]);
        let lowered = term.power.checked_sub(1).map(|lower| product([number(term.power), power(time.clone(), lower)]));
        let factor = lowered.into_iter().fold(own, difference);
        (term.is_negative, product([term.size.clone(), factor, decay(&term.rate, time)]))
    };
    let area = |term: &Written| {
        let factorial = if term.power > 1 { call("factorial", number(term.power)) } else { number(1) };
        (term.is_negative, over(product([term.size.clone(), factorial]), power(term.rate.clone(), term.power + 1)))
    };
    Derived { density: Some(signed_sum(written.iter().map(slope))), mean: Some(signed_sum(written.iter().map(area))) }
}

fn table(cx: &mut Context, terms: &[Term], names: &[String]) {
    let has_powers = terms.iter().any(|term| term.power > 0);
    let form = if has_powers { "Σc_j·t^k·exp(−Λ_j·t)" } else { "Σc_j·exp(−Λ_j·t)" };
    cx.text(msg!("structure-terms-tabled", count = terms.len(), form = Rich::from(Symbol::parse(form))));
    let row = |(place, term): (usize, &Term)| {
        let exact = |value: f64| Cell::Number(value, Precision::Exact);
        let elements = term.rates.iter().map(|element| names[*element].as_str()).collect::<Vec<_>>().join(", ");
        let mut cells = vec![exact((place + 1) as f64), Cell::Number(term.coefficient, Precision::default())];
        cells.extend(has_powers.then(|| exact(term.power.into())));
        cells.extend([Cell::Text(Rich::plain(&elements)), cx.cell(&format!("term.{}.rate", place + 1))]);
        cells
    };
    let symbol = |markup: &str| Rich::from(Symbol::parse(markup));
    let mut header = vec![symbol("j"), symbol("c_j")];
    header.extend(has_powers.then(|| symbol("k")));
    header.push(cx.rich(&msg!("structure-term-elements")));
    header.push(cx.with_unit("Λ_j", &per(&life_unit(cx))));
    let rows = terms.iter().enumerate().map(row).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("structure-terms-table")), header, rows }));
}

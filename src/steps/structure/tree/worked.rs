//! The probability of the top event, worked out: gate by gate while the inputs are independent, and then by
//! decomposition on a repeated event.

use super::super::algebra::{complement, product, sum};
use super::super::{life_unit, operand, per};
use super::draft::Chance;
use super::solved::SolvedTree;
use crate::formula::Expr;
use crate::i18n::{Arg, Precision, Rich, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::reliability::structure::fault_tree::{Logic, Operand};
use crate::reliability::structure::{Life, State};
use crate::steps::{Context, Def};

const MAX_ROWS: usize = 60;
/// The formula of a vote has a term for each way in which it can come about.
const MAX_VOTERS: usize = 4;

/// States the events' probabilities, and works out the first that follows from a rate.
pub fn events(cx: &mut Context, solved: &SolvedTree, chances: &[Chance]) {
    let (names, unit) = (&solved.named.events, per(&life_unit(cx)));
    let timed = chances.iter().position(|chance| matches!(chance, Chance::Rate(_)));
    for (event, name) in names.iter().enumerate().filter(|_| solved.is_worked()) {
        let def = Def::new(solved.event_quantity(event), format!("q_[{name}]"), msg!("tree-event-q", name = name));
        let Chance::Rate(rate) = chances[event] else {
            cx.define(&def, solved.states[event].p, Origin::Given);
            continue;
        };
        let own = format!("{}rate", def.name.trim_end_matches('q'));
        cx.define(
            &Def::new(&own, format!("λ_[{name}]"), msg!("tree-event-rate", name = name)).unit(&unit),
            rate,
            Origin::Given,
        );
        let law = Expr::parse("1 - exp(-rate * time)").ok();
        let keyed = |law: Expr| law.replaced(&|name| Some(operand(cx, if name == "rate" { &own } else { name })));
        cx.settle(&def, law.map(keyed), solved.states[event].p);
    }
    if let Some(event) = timed {
        cx.show_given(&["time"]);
        cx.show(&solved.event_quantity(event));
    }
    let row = |(event, chance): (usize, &Chance)| {
        let (rate, precision) = match chance {
            Chance::Rate(rate) => (Cell::Number(*rate, Precision::Exact), Precision::default()),
            Chance::Probability(_) => (Cell::Empty, Precision::Exact),
        };
        let probability = match cx.cell(&solved.event_quantity(event)) {
            Cell::Empty => Cell::Number(solved.states[event].p, precision),
            cell => cell,
        };
        [Cell::Text(Rich::plain(&names[event]))].into_iter().chain(timed.map(|_| rate)).chain([probability]).collect()
    };
    let rows = chances.iter().enumerate().take(MAX_ROWS).map(row).collect();
    let rates = timed.map(|_| cx.with_unit("λ_i", &unit));
    let header = [cx.rich(&msg!("tree-event"))].into_iter().chain(rates).chain([Rich::parse("`q_i`")]).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("tree-events")), header, rows }));
    if names.len() > MAX_ROWS {
        cx.text(msg!("tree-table-cut", shown = MAX_ROWS, count = names.len()));
    }
}

/// Defines and shows `q`.
pub fn top(cx: &mut Context, solved: &SolvedTree) {
    cx.heading(msg!("tree-q"));
    let mut formula = None;
    if solved.is_worked() {
        formula = independent_gates(cx, solved).or_else(|| decomposition(cx, solved));
    } else {
        cx.text(msg!("tree-by-solver"));
    }
    cx.settle(&Def::new("q", "Q", msg!("tree-q")), formula, solved.top);
    cx.show("q");
}

/// Shows each gate under which no event is repeated. If the top is one, gives its formula instead.
fn independent_gates(cx: &mut Context, solved: &SolvedTree) -> Option<Expr> {
    let tree = &solved.named.tree;
    // For each event and gate, its probability and the events under it as bits.
    let of_event = |event: usize| Some((operand(cx, &solved.event_quantity(event)), 1_u32 << event));
    let mut known: Vec<Option<(Expr, u32)>> = (0..tree.events).map(of_event).collect();
    let mut is_introduced = false;
    for (place, gate) in tree.gates.iter().enumerate() {
        let inputs: Option<Vec<_>> = gate.inputs.iter().map(|input| known[tree.place(*input)].clone()).collect();
        let (inputs, under): (Vec<Expr>, Vec<u32>) = inputs.unwrap_or_default().into_iter().unzip();
        let all = under.iter().fold(0, |all, own| all | own);
        let is_independent = all != 0 && all.count_ones() == under.iter().map(|own| own.count_ones()).sum::<u32>();
        let formula = is_independent.then(|| gate_formula(gate.logic, inputs)).flatten();
        if formula.is_some() && !std::mem::replace(&mut is_introduced, true) {
            cx.text(msg!("tree-gate-rules"));
        }
        let probability = match (formula, &solved.named.gates[place]) {
            (Some(formula), Some(name)) if place != tree.top() => gate_line(cx, name, formula),
            (formula, _) => formula,
        };
        known.push(probability.map(|probability| (probability, all)));
    }
    known.swap_remove(tree.place(Operand::Gate(tree.top()))).map(|(formula, _)| formula)
}

/// Shows a gate's probability and gives its name, unless the formula has lost its digits in a difference from one.
fn gate_line(cx: &mut Context, name: &str, formula: Expr) -> Option<Expr> {
    let (value, error) = formula.with_rounding_error(&cx.run.log.quantities)?;
    if error > 1e-8 * value {
        return None;
    }
    let def =
        Def::new(format!("gate.{}", name.replace('.', "·")), format!("Q_[{name}]"), msg!("tree-event-q", name = name));
    cx.derive(&def, formula).ok()?;
    cx.show(&def.name);
    Some(operand(cx, &def.name))
}

fn gate_formula(logic: Logic, mut inputs: Vec<Expr>) -> Option<Expr> {
    let count = inputs.len();
    match logic {
        Logic::Not => inputs.pop().map(complement),
        _ if count == 1 => inputs.pop(),
        Logic::And => Some(product(inputs)),
        Logic::Or => Some(complement(product(inputs.into_iter().map(complement)))),
        _ if count > MAX_VOTERS => None,
        _ => {
            let factor = |way: u32, place: usize| {
                if way >> place & 1 == 1 { inputs[place].clone() } else { complement(inputs[place].clone()) }
            };
            let ways = (0..1_u32 << count).filter(|way| logic.holds(way.count_ones() as usize, count));
            Some(sum(ways.map(|way| product((0..count).map(|place| factor(way, place))))))
        }
    }
}

/// The formula of total probability over the event that is repeated most often, if any is.
fn decomposition(cx: &mut Context, solved: &SolvedTree) -> Option<Expr> {
    let (names, occurrences) = (&solved.named.events, solved.named.tree.occurrences());
    let repeated: Vec<usize> = (0..names.len()).filter(|event| occurrences[*event] > 1.0).collect();
    let Some(&pivot) = repeated.iter().rev().max_by(|a, b| occurrences[**a].total_cmp(&occurrences[**b])) else {
        cx.text(msg!("tree-by-solver"));
        return None;
    };
    let name = &names[pivot];
    cx.text(msg!("tree-repeated", names = Arg::list(repeated.iter().map(|event| &names[*event])), name = name));
    let cases = [(1, State::WORKING, msg!("tree-if-occurred")), (0, State::FAILED, msg!("tree-if-not"))];
    let [occurred, not] = cases.map(|(value, state, label)| {
        let mut states = solved.states.clone();
        states[pivot] = state;
        let def = Def::new(format!("given.{value}"), format!("Q_[{name}={value}]"), label.with("name", name));
        cx.define(&def, solved.structure.with_states(&states).at(0.0).p, Origin::Found);
        cx.show(&def.name);
        operand(cx, &def.name)
    });
    let chance = operand(cx, &solved.event_quantity(pivot));
    Some(sum([product([chance.clone(), occurred]), product([complement(chance), not])]))
}

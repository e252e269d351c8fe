//! The step `fault-tree`: a tree as it is typed or read, and the exact probability of its top event.

pub mod cuts;
mod draft;
mod drawing;
mod open_psa;
mod solved;
mod text;
mod worked;

use std::sync::Arc;

use super::{UNIT, ask_life_unit, life_unit};
use crate::i18n::{Arg, msg};
use crate::input::Range;
use crate::log::FieldKind;
use crate::reliability::Cancelled;
use crate::reliability::structure::fault_tree::Tree;
use crate::reliability::structure::{Life, Refusal, State, Structure};
use crate::steps::{Context, Def, Form, Halt, Input, Kind};
use draft::{Chance, Draft, MAX_NAMED, Named};
pub use solved::{SolvedTree, TREE};

pub const KIND: Kind = Kind {
    name: "fault-tree",
    needs: &[],
    gives: Some(TREE.name),
    inputs: &[
        Input::new("gates", "tree-gates", Form::Text).hint("tree-gates-hint"),
        Input::new("events", "tree-events", Form::Text).hint("tree-events-hint"),
        Input::number("time", "graph-time", Range::NOT_NEGATIVE).symbol("t").hint("tree-time-hint"),
        Input::new("top", "tree-top", Form::Text).fallback("tree-top-unused").advanced(),
        UNIT,
    ],
    results: &["q", "p", "event.NAME.q", "event.NAME.rate", "gate.NAME", "given.N"],
};

const PATTERNS: [(&str, &str); 4] = [
    ("tree-pattern-simple", "top = a or (b and c)"),
    ("tree-pattern-levels", "top = g1 or g2\ng1 = a and b\ng2 = c and (d or e)"),
    ("tree-pattern-shared", "top = g1 and g2\ng1 = a or c\ng2 = b or c"),
    ("tree-pattern-vote", "top = atleast(2, a, b, c) or d"),
];

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let gates = cx.ask_drawn("gates", &PATTERNS);
    let events = cx.ask_drawn("events", &[]);
    let time = cx.optional_number(&cx.input("time").unit(&life_unit(cx)));
    let top = cx.ask(&cx.input("top"), FieldKind::Text);
    ask_life_unit(cx)?;
    let Some(gates) = gates else {
        cx.advise(msg!("tree-language"));
        return Err(cx.missing("gates"));
    };
    let (draft, named) = read(cx, &gates, events.as_deref().unwrap_or_default(), top.as_deref().map(str::trim))?;
    let lacking = &named.events[draft.chances.len()..];
    if !lacking.is_empty() {
        cx.missing("events");
        return Err(cx.wait(msg!("tree-events-lacking", names = Arg::list(lacking.iter().take(MAX_NAMED)))));
    }
    let (chances, time): (Vec<Chance>, _) = (draft.chances.values().map(|(chance, _)| *chance).collect(), time?);
    let states: Option<Vec<State>> = chances.iter().map(|chance| occurrence(*chance, time)).collect();
    let states = states.ok_or_else(|| cx.missing("time"))?;
    let structure = compiled(cx, &named.tree)?;
    let state = structure.with_states(&states).at(0.0);
    let solved = SolvedTree { named, structure, states, top: state.p };

    cx.text(msg!("tree-task"));
    let occurrences = solved.named.tree.occurrences();
    let unused = solved.named.events.iter().zip(occurrences).filter(|(_, count)| *count == 0.0);
    let unused: Vec<&String> = unused.map(|(name, _)| name).take(MAX_NAMED).collect();
    if !unused.is_empty() {
        cx.warn(msg!("tree-unused", names = Arg::list(unused)));
    }
    worked::events(cx, &solved, &chances);
    worked::top(cx, &solved);
    cx.settle(&Def::new("p", "P", msg!("tree-p")), cx.formula("1 - q"), state.q);
    cx.show("p");
    cx.conclude(msg!("tree-conclusion", q = cx.amount("q"), p = cx.amount("p")));
    cx.headlines(&["q", "p"]);
    cx.question("tree-question-gates", |_, text| text);
    cx.question("tree-question-repeated", |cx, text| text.with("q", cx.amount("q")));
    cx.give(&TREE, solved);
    Ok(())
}

/// Reads the tree and draws it, even if its events are wrong.
fn read(cx: &mut Context, gates: &str, events: &str, top: Option<&str>) -> Result<(Draft, Named), Halt> {
    let draft = if open_psa::is_xml(gates) { open_psa::read(gates) } else { text::gates(gates) };
    let mut draft = draft.map_err(|mistake| cx.reject_at("gates", &mistake))?;
    let added = text::add_events(events, &mut draft).map_err(|mistake| cx.reject_at("events", &mistake));
    if let Some(name) = top.filter(|name| !draft.gates.contains_key(*name)) {
        return Err(cx.reject("top", msg!("tree-unknown-top", name = name)));
    }
    let named = draft.bound(top).map_err(|mistake| cx.reject_at("gates", &mistake))?;
    drawing::draw(cx, &named);
    added.map(|()| (draft, named))
}

/// The probabilities that an event has occurred, and that it has not; `None` for a rate without a time.
fn occurrence(chance: Chance, time: Option<f64>) -> Option<State> {
    let (p, q) = match chance {
        Chance::Probability(probability) => (probability, 1.0 - probability),
        Chance::Rate(rate) => (-(-rate * time?).exp_m1(), (-rate * time?).exp()),
    };
    Some(State { p, q, density: 0.0 })
}

/// A refusal is kept too, so that it is not waited for twice.
fn compiled(cx: &mut Context, tree: &Tree) -> Result<Arc<Structure>, Halt> {
    let compile = || match Structure::of_tree(tree, cx.progress()) {
        Ok(structure) => Ok(Ok(Arc::new(structure))),
        Err(Refusal::TooManyStates { limit } | Refusal::TooWide { limit }) => Ok(Err(limit)),
        Err(Refusal::Cancelled) => Err(Cancelled),
    };
    let outcome = cx.cache().get_or_try(&cx.key("structure"), tree, compile)?;
    (*outcome).clone().map_err(|limit| cx.reject("gates", msg!("tree-too-hard", limit = limit)))
}

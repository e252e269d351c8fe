//! The step `structure`: the reliability of any block diagram, worked out.

mod elements;
mod exponentials;
mod form;
mod results;

use std::sync::Arc;

use super::algebra::number;
use super::formulas::Side;
use super::worked::{self, Labels, Task};
use super::{UNIT, ask_life_unit, compiled, operand};
use crate::i18n::{Arg, msg};
use crate::input::Range;
use crate::log::{Choice, FieldKind};
use crate::reliability::structure::{Figures, Life, Scheme, State, Structure, System};
use crate::reliability::{Cancelled, Law};
use crate::steps::{Context, Def, Form, Halt, Input, Kind, Product, ids};
use elements::Elements;
use form::{Entered, PROBABILITY};
use results::Asked;

pub const DIAGRAM: Product<Solved> = Product::new("diagram");

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "structure",
    needs: &[],
    gives: Some(DIAGRAM.name),
    inputs: &[
        Input::new("scheme", "structure-scheme", Form::Diagram),
        Input::new("probabilities", "structure-probabilities", Form::Numbers(PROBABILITY)),
        Input::new("rates", "structure-rates", Form::Numbers(Range::NOT_NEGATIVE)),
        Input::number("time", "structure-time", Range::NOT_NEGATIVE).symbol("t").hint("structure-time-hint"),
        Input::new("elements", "structure-elements", Form::Table).hint("structure-elements-hint"),
        Input::new("rate_rule", "structure-rate-rule", Form::Text).advanced(),
        Input::new("time_rule", "structure-time-rule", Form::Text).advanced(),
        Input::number("variant", "structure-variant", Range::ANY).symbol("N").advanced(),
        Input::new("results", "structure-results", Form::Text).advanced(),
        Input::choice("labels", "structure-labels", || ids(&LABELS)).advanced(),
        UNIT,
        Input::new("figure", "structure-figure", Form::Setting),
        Input::new("example", "structure-example", Form::Setting),
    ],
    results: &[
        "p", "q", "density", "hazard", "mttf", "rate", "frequency", "element.NAME.RESULT", "group.N", "derived.N",
        "term.N.rate", "term.N.size",
    ],
};

const LABELS: [(Labels, &str); 2] = [(Labels::Letters, "letters"), (Labels::Numbers, "numbers")];
/// Below this, the work is written in probabilities of failure, since 1 − P would lose Q's digits.
const SMALL_Q: f64 = 1e-6;
/// A message names no more elements than this.
const MAX_NAMED: usize = 20;

/// What the step gives to the analysis.
pub struct Solved {
    pub scheme: Scheme,
    pub structure: Arc<Structure>,
    pub laws: Vec<Law>,
    /// If every element is given by a constant failure rate.
    pub rates: Option<Vec<f64>>,
    pub system: Arc<System>,
    /// When the laws are read; only a convention unless `is_timed`.
    pub time: f64,
    pub is_timed: bool,
    pub state: State,
}

impl Solved {
    /// All that the figures depend on, for the cache.
    pub fn fingerprint(&self) -> impl std::hash::Hash {
        (&self.scheme.root, format!("{:?} {}", self.laws, self.time))
    }
}

/// `markup` with the system's index in place of `#`.
fn symbol(cx: &Context, markup: &str) -> String {
    markup.replace('#', &msg!("structure-index").text(cx.lang()))
}

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let scheme = ask_scheme(cx);
    let form = Entered::ask(cx, scheme.as_ref().map_or(&[], |scheme| &scheme.names));
    let asked = Asked::ask(cx);
    let labels = cx.choice(&cx.input("labels"), &LABELS, Labels::Letters);
    ask_life_unit(cx)?;
    let (scheme, form, asked, labels) = (scheme?, form?, asked?, labels?);
    let elements = form.elements(cx, &scheme)?;
    let solved = solve(cx, scheme, &elements)?;
    let figures = elements.have_laws().then(|| figures(cx, &solved)).transpose()?;

    let side = if solved.state.q > 0.0 && solved.state.q < SMALL_Q { Side::Failed } else { Side::Working };
    cx.text(msg!("structure-assumptions"));
    warn_of_idle(cx, &solved);
    let task = Task {
        elements: elements.write(cx, &solved.scheme.names, side),
        scheme: &solved.scheme,
        laws: &solved.laws,
        time: solved.time,
        duration: if solved.is_timed { operand(cx, "time") } else { number(1) },
        side,
        labels,
        index: symbol(cx, "#"),
    };
    cx.heading(msg!("structure-reduction"));
    if side == Side::Failed {
        cx.text(msg!("structure-in-failures"));
    }
    if !elements.have_laws() && solved.scheme.root.has_standby() {
        cx.text(msg!("structure-standby-assumed"));
    }
    worked::write(cx, task, &results::def(cx, side.id(), solved.is_timed), side.of(solved.state))?;
    let derived = exponentials::write(cx, &solved, &elements);
    results::write(cx, &solved, &asked, side, derived, figures.as_deref());
    // A sheet gets a figure for each element, also where one served for all or a rule gave them.
    for (name, figures) in [("rates", elements.rates()), ("probabilities", elements.probabilities())] {
        match figures {
            Some(figures) => cx.keep_input(name, figures),
            None => drop(cx.run.input_values.remove(&cx.key(name))),
        }
    }
    cx.give(&DIAGRAM, solved);
    Ok(())
}

/// Asks for the diagram and draws it at once, whatever else is missing. A course may name the `figure` of its guide
/// that shows it, and give its worked `example` as a pattern.
fn ask_scheme(cx: &mut Context) -> Result<Scheme, Halt> {
    let figure = cx.peek("figure");
    let label =
        figure.as_deref().map_or(msg!("structure-scheme"), |figure| msg!("structure-scheme-figure", figure = figure));
    let scheme = cx.scheme(&Def { label, ..cx.input("scheme") });
    let (example, example_label) = (cx.peek("example"), cx.rich(&msg!("structure-example")));
    if let (Some(example), Some(FieldKind::Scheme { patterns, .. })) =
        (example, cx.field("scheme").map(|field| &mut field.kind))
    {
        patterns.retain(|pattern| pattern.id != *example);
        patterns.insert(0, Choice { id: example.to_string(), label: example_label });
    }
    match (&scheme, figure) {
        (Ok(scheme), _) => cx.draw(scheme, &msg!("structure-diagram")),
        (Err(_), Some(figure)) => cx.advise(msg!("structure-copy-figure", figure = &*figure)),
        (Err(_), None) => cx.advise(msg!("structure-language")),
    }
    scheme
}

fn solve(cx: &mut Context, scheme: Scheme, elements: &Elements) -> Result<Solved, Halt> {
    let (structure, laws, time) = (compiled(cx, &scheme)?, elements.laws(), elements.moment());
    let inputs = (&scheme.root, format!("{laws:?} {time}"));
    let system =
        cx.cache().get_or_try(&cx.key("system"), inputs, || structure.with_laws(&laws, time, cx.progress()))?;
    let state = system.at(time);
    if !(state.p + state.q).is_finite() {
        return Err(cx.fail(msg!("structure-beyond-numbers")));
    }
    Ok(Solved {
        scheme,
        structure,
        laws,
        rates: elements.rates(),
        system,
        time,
        is_timed: elements.time.is_some(),
        state,
    })
}

fn figures(cx: &Context, solved: &Solved) -> Result<Arc<Figures>, Cancelled> {
    cx.cache()
        .get_or_try(&cx.key("figures"), solved.fingerprint(), || solved.system.figures(solved.time, cx.progress()))
}

/// An element that cannot change the system's state is nearly always a slip in typing the diagram.
fn warn_of_idle(cx: &mut Context, solved: &Solved) {
    let relevant = solved.structure.relevant();
    let idle = solved.scheme.names.iter().enumerate().filter(|(element, _)| !relevant.contains(element));
    let idle: Vec<&String> = idle.map(|(_, name)| name).take(MAX_NAMED).collect();
    if !idle.is_empty() {
        cx.warn(msg!("structure-idle", names = Arg::list(idle)));
    }
}

#[cfg(test)]
mod tests;

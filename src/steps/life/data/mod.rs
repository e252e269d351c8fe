//! The step `data`: takes a sample or a grouped table, checks it, and hands it to the rest of the walk.

mod check;
mod form;
mod show;

use std::sync::Arc;

use super::{LifeData, Method, SAMPLE};
use crate::input::Range;
use crate::log::Fact;
use crate::steps::{Context, Form, Halt, Input, Kind, ids};

pub const KIND: Kind = Kind {
    name: "data",
    needs: &[],
    gives: Some(SAMPLE.name),
    inputs: &[
        Input::new("failures", "data-failures", Form::Sample).hint("data-failures-hint"),
        Input::new("suspensions", "data-suspensions", Form::Sample).hint("data-suspensions-hint"),
        Input::new("edges", "data-edges", Form::Numbers(Range::ANY)).hint("data-edges-hint"),
        Input::new("counts", "data-counts", Form::Numbers(Range::NOT_NEGATIVE)).hint("data-counts-hint"),
        Input::choice("method", "data-method", || ids(&Method::IDS)).hint("data-method-hint").advised(),
        Input::new("unit", "data-unit", Form::Text).hint("data-unit-hint").fallback("data-unit-none"),
    ],
    results: &["count", "suspended", "least", "greatest", "mean"],
};

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let entered = form::ask(cx)?;
    check::check(cx, &entered)?;
    let data = LifeData {
        step: cx.section.id.clone(),
        failures: Arc::clone(&entered.sample.failures.sorted),
        suspensions: Arc::clone(&entered.sample.suspensions.sorted),
        edges: entered.edges,
        counts: entered.counts,
        method: entered.method,
        unit: entered.unit,
    };
    let method = Method::IDS.iter().find(|(method, _)| *method == data.method).map_or("", |(_, id)| id);
    cx.fact("method", Fact::Word(method.to_owned()));
    cx.adopt_notation(method);
    show::show(cx, &data, &entered.sample, method)?;
    for (name, lives) in [("failures", &entered.sample.failures), ("suspensions", &entered.sample.suspensions)] {
        if !lives.first.is_empty() && lives.first.len() == lives.sorted.len() {
            cx.keep_input(name, lives.first.clone());
        }
    }
    cx.give(&SAMPLE, data);
    Ok(())
}

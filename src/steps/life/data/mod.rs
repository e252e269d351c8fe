//! The step `data`: takes a sample or a grouped table, checks it, and hands it to the rest of the walk.

mod check;
mod form;
mod show;

use std::sync::Arc;

use super::{LifeData, Method};
use crate::log::Fact;
use crate::steps::{Context, Halt};

pub fn run(cx: &mut Context<'_, '_>) -> Result<(), Halt> {
    let entered = form::ask(cx)?;
    check::check(cx, &entered)?;
    let data = LifeData {
        failures: Arc::clone(&entered.sample.failures.sorted),
        suspensions: Arc::clone(&entered.sample.suspensions.sorted),
        edges: entered.edges,
        counts: entered.counts,
        method: entered.method,
        unit: entered.unit,
    };
    let method = Method::IDS.iter().find(|(method, _)| *method == data.method).map_or("", |(_, id)| id);
    cx.fact("method", Fact::Word(method.to_owned()));
    show::show(cx, &data, &entered.sample, method)?;
    cx.share(data);
    Ok(())
}

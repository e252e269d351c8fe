//! The values of a log, at full precision.

use serde_json::{Map, Value as Json, json};

use super::Options;
use crate::formula::Value;
use crate::log::{Block, Fact, Log, Role, Section, Status};

/// Up to here a double holds every whole number.
const LARGEST_WHOLE: f64 = (1_u64 << 53) as f64;

pub fn render(log: &Log, options: &Options) -> String {
    format!("{:#}\n", json_of(log, options))
}

pub fn json_of(log: &Log, options: &Options) -> Json {
    // A step that is left out of the report still has its values.
    let is_wanted = |id: &str| options.steps.is_empty() || options.steps.iter().any(|step| step == id);
    let sections = || log.sections.iter().filter(|section| is_wanted(&section.id));

    let quantities = log.quantities.iter().filter(|(_, quantity)| !quantity.internal);
    let values: Map<String, Json> = quantities
        .map(|(key, quantity)| (key, value(&quantity.value)))
        .chain(log.facts.iter().map(|(key, known)| (key.as_str(), fact(known))))
        .filter(|(key, _)| key.split('.').next().is_some_and(is_wanted))
        .map(|(key, value)| (key.to_owned(), value))
        .collect();
    let notes: Vec<String> = sections().flat_map(|section| notes(section, options)).collect();
    let waiting: Vec<&str> =
        sections().filter(|section| section.status == Status::Waiting).map(|section| section.id.as_str()).collect();
    json!({
        "workbook": log.workbook, "variant": log.variant, "values": values, "notes": notes, "waiting": waiting,
    })
}

fn number(number: f64) -> Json {
    if number.fract() == 0.0 && number.abs() <= LARGEST_WHOLE { json!(number as i64) } else { json!(number) }
}

fn value(value: &Value) -> Json {
    match value {
        Value::Number(single) => number(*single),
        Value::List(items) => items.iter().copied().map(number).collect(),
    }
}

fn fact(fact: &Fact) -> Json {
    match fact {
        Fact::Word(word) => json!(word),
        Fact::Words(words) => json!(words),
        Fact::Flag(flag) => json!(flag),
    }
}

fn notes<'a>(section: &'a Section, options: &'a Options) -> impl Iterator<Item = String> {
    let entries = section.entries.iter().filter(|entry| options.notes || entry.role != Role::Aside);
    entries.filter_map(|entry| match &entry.block {
        Block::Note(text) | Block::Warning(text) | Block::Gap(text) | Block::Verdict { passed: false, text } => {
            Some(format!("{}: {text}", section.id))
        }
        _ => None,
    })
}

//! Mistakes in the figures that a workbook gives to its inputs: its defaults and its variant tables.

use std::collections::BTreeSet;

use super::{MOST_PROBLEMS, flaw, suggesting};
use crate::i18n::{Msg, msg};
use crate::steps::{Figure, Flaw, StepSpec, VariantTable};
use crate::workbook::Definition;
use crate::workbook::variants::numbers_of;

/// The way to `keys` within the step's table at `index`. A single table need not stand in a list.
pub(super) fn table_path(step: &StepSpec, index: usize, keys: &[&str]) -> Vec<String> {
    let position = (step.variants.len() > 1).then(|| index.to_string());
    ["variants".to_owned()].into_iter().chain(position).chain(keys.iter().map(|key| (*key).to_owned())).collect()
}

/// The defaults and columns of `step` that are none of its `inputs`. Unless these `are_all` that it can have, only a
/// likely misspelling counts.
pub(super) fn unknown_inputs(step: &StepSpec, inputs: &BTreeSet<&str>, are_all: bool) -> Vec<Flaw> {
    let defaults = step.defaults.keys().map(|name| (vec!["defaults".to_owned(), name.clone()], name));
    let tables = step.variants.iter().enumerate();
    let columns = tables
        .flat_map(|(index, table)| table.columns.iter().map(move |name| (table_path(step, index, &["columns"]), name)));
    let is_result = |name: &str| step.lines.iter().filter_map(|line| line.calculation()).any(|line| line.name == name);
    let unknown = defaults.chain(columns).filter(|(_, name)| !inputs.contains(name.as_str()) && !is_result(name));
    let flaws = unknown.take(MOST_PROBLEMS).map(|(path, name)| Flaw {
        path,
        name: None,
        problem: suggesting(msg!("validate-no-such-input", name = name), name, inputs.iter().copied()),
    });
    flaws.filter(|flaw| are_all || flaw.problem.hint.is_some()).collect()
}

pub(super) fn table_flaws(
    step: &StepSpec,
    index: usize,
    table: &VariantTable,
    definition: &Definition,
    variants: &[String],
) -> Vec<Flaw> {
    let at = |keys: &[&str], problem: Msg| Flaw { path: table_path(step, index, keys), ..flaw(&[], problem) };
    let count = |position: usize| definition.variants.get(position.checked_sub(1)?).copied();
    let (Some(rows), Some(picks)) = (count(table.by), table.pick.map_or(Some(None), |pick| count(pick).map(Some)))
    else {
        return vec![at(&[], msg!("validate-table-without-variants"))];
    };
    let mut found = Vec::new();
    let mut seen = BTreeSet::new();
    for (key, row) in &table.rows {
        let is_misfit = |cell: &Figure| matches!((cell, picks), (Figure::Many(items), Some(picks)) if items.len() != picks as usize);
        let problem = if row.len() != table.columns.len() {
            Some(msg!("validate-row-length", row = key, found = row.len(), wanted = table.columns.len()))
        } else if row.iter().any(is_misfit) {
            Some(msg!("validate-cell-length", row = key, wanted = picks.unwrap_or(0) as usize))
        } else if numbers_of(key).iter().any(|number| !(1..=rows).contains(number)) {
            Some(msg!("variant-unknown", variant = key))
        } else {
            None
        };
        let is_repeated = numbers_of(key).into_iter().filter(|number| !seen.insert(*number)).count() > 0;
        let problem = problem.or_else(|| is_repeated.then(|| msg!("validate-row-twice", row = key)));
        found.extend(problem.map(|problem| at(&["rows", key], problem)));
    }
    // A column may go on in another table, or leave its other variants to a default.
    let has_default = |name: &String| {
        step.defaults.contains_key(name)
            || step
                .inputs
                .get(name)
                .is_some_and(|input| input.default.is_some() || input.optional || input.when.is_some())
    };
    let is_elsewhere = |name: &String| step.variants.iter().filter(|other| other.columns.contains(name)).count() > 1;
    let is_without = |variant: &&String| {
        step.is_for(Some(variant)) && numbers_of(variant).get(table.by - 1).is_some_and(|number| !seen.contains(number))
    };
    if let Some(variant) = variants.iter().find(is_without).filter(|_| step.is_sheet())
        && table.columns.iter().any(|name| !has_default(name) && !is_elsewhere(name))
    {
        found.push(at(&["rows"], msg!("validate-row-missing", variant = variant)));
    }
    found
}

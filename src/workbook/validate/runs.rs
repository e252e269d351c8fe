//! The mistakes that show only when the variants are computed.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use indexmap::IndexMap;

use super::figures::{table_path, unknown_inputs};
use super::{Check, MAX_PROBLEMS, flaw};
use crate::i18n::{Arg, Lang, Problem, Rich, msg};
use crate::log::{Log, Status};
use crate::steps::{Flaw, Inputs, StepSpec};
use crate::workbook::variants::numbers_of;

/// Each run is bounded, but a thousand of the longest would take an hour.
const MAX_TIME: Duration = Duration::from_secs(60);
const MAX_CAUSES: usize = 3;

/// What the runs have shown.
#[derive(Default)]
struct Findings<'v> {
    /// The keys of the inputs that any run asked for, and the ids of the steps that any run finished.
    asked: BTreeSet<String>,
    done: BTreeSet<String>,
    /// By a step's position and the words of a cause: that cause, and the variants that it stops.
    failures: IndexMap<(usize, String), (Rich, Vec<&'v str>)>,
}

impl<'v> Findings<'v> {
    fn add(&mut self, steps: &[StepSpec], variant: Option<&'v str>, log: &Log) {
        self.asked.extend(log.sections.iter().flat_map(|section| &section.fields).map(|field| field.key.clone()));
        for (position, step) in steps.iter().enumerate().filter(|(_, step)| step.is_for(variant)) {
            let Some(section) = log.section(&step.id) else { continue };
            if section.status == Status::Done {
                self.done.insert(step.id.clone());
            } else if section.status == Status::Failed {
                let cause = Rich::join(section.gaps().take(MAX_CAUSES).cloned(), " ");
                self.failures.entry((position, cause.to_string())).or_insert((cause, Vec::new())).1.extend(variant);
            }
        }
    }
}

impl Check<'_> {
    pub(super) fn runs(&mut self, lang: Lang) {
        let (steps, names, start) = (&self.definition.steps, self.definition.variant_names(), Instant::now());
        let variants = names.iter().map(|name| Some(name.as_str())).chain(names.is_empty().then_some(None));
        let mut findings = Findings::default();
        for variant in variants {
            findings.add(steps, variant, &self.definition.run(variant, &Inputs::new(), lang));
            if start.elapsed() > MAX_TIME {
                self.add(&["steps"], msg!("validate-too-slow", seconds = MAX_TIME.as_secs() as usize).into());
                break;
            }
            if findings.failures.len() >= MAX_PROBLEMS {
                break;
            }
        }
        for ((position, _), (cause, variants)) in findings.failures {
            steps
                .get(position)
                .into_iter()
                .for_each(|step| self.add_in_step(position, failure(step, &cause, &variants)));
        }
        // A built-in kind names its inputs only by asking for them, and has asked for all only when it is done.
        let finished = |(_, step): &(usize, &StepSpec)| !step.is_sheet() && findings.done.contains(&step.id);
        for (position, step) in steps.iter().enumerate().filter(finished) {
            let inputs =
                findings.asked.iter().filter_map(|key| key.strip_prefix(&step.id)?.strip_prefix('.')).collect();
            unknown_inputs(step, &inputs, false).into_iter().for_each(|flaw| self.add_in_step(position, flaw));
        }
    }
}

/// A `cause` that stops only one variant is placed at its row, and one that stops several at their step.
fn failure(step: &StepSpec, cause: &Rich, variants: &[&str]) -> Flaw {
    match variants {
        [] => flaw(&[], msg!("validate-fails", cause = cause)),
        [variant] => {
            let mut tables = step.variants.iter().enumerate();
            let row = tables.find_map(|(index, table)| Some((index, table.row(&numbers_of(variant))?.0)));
            let path = row.map(|(index, key)| table_path(step, index, &["rows", key])).unwrap_or_default();
            Flaw { path, name: None, problem: msg!("validate-variant-fails", variant = *variant, cause = cause).into() }
        }
        several => {
            let which = msg!("validate-in-variants", variants = Arg::list(several.iter().copied()));
            flaw(&[], Problem::from(msg!("validate-fails", cause = cause)).hint(which))
        }
    }
}

//! The mistakes that show only when the variants are computed.

use std::time::{Duration, Instant};

use indexmap::IndexMap;

use super::figures::table_path;
use super::{Check, MAX_PROBLEMS, flaw};
use crate::i18n::{Arg, Lang, Problem, Rich, msg};
use crate::log::{Block, Log, Section, Status};
use crate::steps::{Flaw, Inputs, StepSpec, numbers_of, same_symbol};

/// Each run is bounded, but a thousand of the longest would take an hour.
const MAX_TIME: Duration = Duration::from_secs(60);
const MAX_CAUSES: usize = 3;

/// What the runs have shown.
#[derive(Default)]
struct Findings<'v> {
    /// By a step's position and a line's name: two of its quantities that are printed alike.
    lookalikes: IndexMap<(usize, String), Problem>,
    /// By a step's position and the words of a cause: that cause, and the variants that it stops.
    failures: IndexMap<(usize, String), (Rich, Vec<&'v str>)>,
}

impl<'v> Findings<'v> {
    fn add(&mut self, steps: &[StepSpec], variant: Option<&'v str>, log: &Log) {
        for (position, step) in steps.iter().enumerate().filter(|(_, step)| step.is_for(variant)) {
            let Some(section) = log.section(&step.id) else { continue };
            if step.is_sheet() {
                self.lookalikes.extend(lookalikes(section, log).map(|(name, problem)| ((position, name), problem)));
            }
            if section.status == Status::Failed {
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
        for ((position, name), problem) in findings.lookalikes {
            let line =
                steps[position].lines.iter().find(|line| line.calculation().is_some_and(|line| line.name == name));
            let places = line.into_iter().flat_map(|line| &line.place);
            let path = places.flat_map(|place| ["lines".to_owned(), place.to_string()]).collect();
            self.add_in_step(position, Flaw { path, name: Some(name), problem });
        }
    }
}

/// The lines of a section whose formulas have two quantities with one symbol, each by its name.
fn lookalikes<'l>(section: &'l Section, log: &'l Log) -> impl Iterator<Item = (String, Problem)> {
    let own = format!("{}.", section.id);
    section.blocks().filter_map(move |block| {
        let Block::Line { key, .. } = block else { return None };
        let formula = log.quantities.get(key)?.formula()?.decided(&log.quantities);
        let names: Vec<&str> = formula.names().into_iter().map(|key| key.strip_prefix(&own).unwrap_or(key)).collect();
        let quantity = |name: &str| log.quantities.get(&format!("{own}{name}")).or_else(|| log.quantities.get(name));
        let problem = same_symbol(&names, |name| Some(&quantity(name)?.symbol))?;
        Some((key.strip_prefix(&own)?.to_owned(), problem))
    })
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

//! Sheets as calculators: finding one by its topic, and using one several times in a work.
//!
//! A copy of the sheet `gears` is the step `gears-2`. A work has it as long as it has an input of it, so a copy is
//! saved, undone and given on the command line like any other input.

use std::collections::BTreeSet;

use super::Definition;
use crate::i18n::{Lang, Msg};
use crate::steps::{Inputs, StepSpec};

/// The input that keeps a copy in a work while none of its own has been changed.
pub(super) const MARK: &str = "copy";
const MAX_USES: u32 = 20;

impl Definition {
    fn has_step(&self, id: &str) -> bool {
        self.steps.iter().any(|step| step.id == id)
    }

    /// Whether the step `id` is a sheet or a copy of one, and so can be used again.
    pub fn can_copy(&self, id: &str) -> bool {
        let id = self.original(id);
        self.steps.iter().any(|step| step.id == id && step.is_sheet())
    }

    /// The sheet that `id` is a copy of, and its number among the uses of that sheet.
    pub(super) fn copy_of<'i>(&self, id: &'i str) -> Option<(&'i str, u32)> {
        let (sheet, written) = id.rsplit_once('-').filter(|_| !self.has_step(id))?;
        let number = written
            .parse()
            .ok()
            .filter(|number: &u32| (2..=MAX_USES).contains(number) && number.to_string() == written)?;
        self.steps.iter().any(|step| step.id == sheet && step.is_sheet()).then_some((sheet, number))
    }

    /// The id that the workbook knows the step `id` by: its own, unless it is a copy.
    pub fn original<'i>(&self, id: &'i str) -> &'i str {
        self.copy_of(id).map_or(id, |(sheet, _)| sheet)
    }

    /// The sheet and the number of each copy that `inputs` hold.
    pub(super) fn copies<'i>(&self, inputs: &'i Inputs) -> BTreeSet<(&'i str, u32)> {
        inputs.keys().filter_map(|key| self.copy_of(key.split_once('.')?.0)).collect()
    }

    /// Adds another use of the sheet `id`, and gives its id; `None` if it is no sheet or has all the uses it can.
    pub fn add_copy(&self, id: &str, inputs: &mut Inputs) -> Option<String> {
        let (sheet, copies) = (self.original(id), self.copies(inputs));
        let mut free = (2..=MAX_USES)
            .filter(|number| !copies.contains(&(sheet, *number)))
            .map(|number| format!("{sheet}-{number}"));
        let copy = free.find(|copy| self.copy_of(copy).is_some())?;
        inputs.insert(format!("{copy}.{MARK}"), "yes".into());
        Some(copy)
    }

    /// Removes the step `id` if it is a copy, and says whether it was.
    pub fn remove_copy(&self, id: &str, inputs: &mut Inputs) -> bool {
        let is_copy = self.copy_of(id).is_some();
        inputs.retain(|key, _| !is_copy || key.split_once('.').is_none_or(|(step, _)| step != id));
        is_copy
    }

    /// The ids of the steps about all the words of `query`, in whichever language, best first.
    pub fn find_steps(&self, variant: Option<&str>, query: &str) -> Vec<&str> {
        let wanted = words(query);
        let score = |step: &StepSpec| {
            let topics = topics(step);
            let weight = |word: &String| {
                topics
                    .iter()
                    .filter(|(_, words)| words.iter().any(|known| is_form_of(word, known)))
                    .map(|(weight, _)| *weight)
                    .max()
            };
            wanted.iter().map(weight).sum::<Option<u32>>()
        };
        let mut found: Vec<(u32, &str)> =
            self.steps_of(variant).filter_map(|step| Some((score(step)?, step.id.as_str()))).collect();
        found.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
        found.into_iter().map(|(_, id)| id).collect()
    }
}

/// The words of a step in every language, in groups, each with how much it says about the step's topic.
fn topics(step: &StepSpec) -> [(u32, Vec<String>); 3] {
    let own = |text: &Option<_>| text.as_ref().map(Msg::from);
    let naming =
        [own(&step.name), step.text(step.title.as_ref(), "-title"), own(&step.keywords), Some(Msg::value(&step.id))];
    let describing = [step.text(step.purpose.as_ref(), "-purpose"), own(&step.statement)];
    let results = step.lines.iter().filter_map(|line| line.calculation()).map(|line| own(&line.label));
    let labels = step.inputs.values().map(|input| own(&input.label)).chain(results);
    let in_every_language = |texts: Vec<Option<Msg>>| {
        texts.iter().flatten().flat_map(|text| Lang::ALL.map(|lang| words(&text.text(lang)))).flatten().collect()
    };
    [(4, naming.into()), (2, describing.into()), (1, labels.collect())]
        .map(|(weight, texts)| (weight, in_every_language(texts)))
}

fn words(text: &str) -> Vec<String> {
    let plain = text.to_lowercase().replace('ё', "е").replace('ґ', "г").replace(['\'', '’', 'ʼ'], "");
    plain.split(|next: char| !next.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// Whether `typed` begins `known`, or differs from it only in the ending, as the cases of a noun do.
fn is_form_of(typed: &str, known: &str) -> bool {
    let shared = typed.chars().zip(known.chars()).take_while(|(one, other)| one == other).count();
    let length = typed.chars().count();
    shared == length || (shared >= 3 && length - shared <= if length >= 6 { 2 } else { 1 })
}

#[cfg(test)]
mod tests;

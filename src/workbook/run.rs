//! From a definition and inputs to a log.

use super::Definition;
use crate::i18n::{Lang, Msg, Rich};
use crate::log::Log;
use crate::reliability::{Cancelled, Progress};
use crate::steps::{Cache, Inputs, Plan, Run};

impl Definition {
    /// The log of the workbook for these inputs. An input that is absent takes the variant's figure or the default.
    pub fn run(&self, variant: Option<&str>, inputs: &Inputs, lang: Lang) -> Log {
        // Nobody else holds this progress, so the run cannot be cancelled.
        self.run_watched(variant, inputs, lang, &Progress::default(), &Cache::default()).unwrap_or_default()
    }

    /// The same for a front end that shows progress, can cancel, and runs one work again and again.
    pub fn run_watched(
        &self,
        variant: Option<&str>,
        inputs: &Inputs,
        lang: Lang,
        progress: &Progress,
        cache: &Cache,
    ) -> Result<Log, Cancelled> {
        self.run_as_far_as(&[], variant, inputs, lang, progress, cache)
    }

    /// The same without the steps after the last of `wanted`, if it names any and all of them exist.
    pub fn run_as_far_as(
        &self,
        wanted: &[String],
        variant: Option<&str>,
        inputs: &Inputs,
        lang: Lang,
        progress: &Progress,
        cache: &Cache,
    ) -> Result<Log, Cancelled> {
        let mut log = Log {
            lang,
            workbook: self.id.clone(),
            title: Msg::from(&self.title).rich(lang),
            variant: variant.map(str::to_owned),
            ..Log::default()
        };
        log.quantities.adopt(self.notation.as_ref().and_then(|notation| notation.read().ok()));
        let copies = self.copies(inputs);
        let presets = self.presets(variant, &copies);
        let mut steps = Vec::new();
        for step in self.steps_of(variant) {
            steps.push((step.id.clone(), step));
            let own_copies = copies.iter().filter(|(sheet, _)| *sheet == step.id);
            steps.extend(own_copies.map(|(sheet, number)| (format!("{sheet}-{number}"), step)));
        }
        let places: Option<Vec<usize>> = wanted.iter().map(|id| steps.iter().position(|(own, _)| own == id)).collect();
        if let Some(last) = places.into_iter().flatten().max() {
            steps.truncate(last + 1);
        }
        let plan = Plan::new(steps);
        let mut log = Run::new(log, &plan, inputs, &presets, progress, cache).finish()?;
        for section in &mut log.sections {
            if let Some((_, number)) = self.copy_of(&section.id) {
                for text in [&mut section.name, &mut section.title] {
                    *text = Rich::join([text.clone(), Rich::plain(&format!("({number})"))], " ");
                }
            }
        }
        self.warn_of_unknown_inputs(inputs, &mut log);
        Ok(log)
    }
}

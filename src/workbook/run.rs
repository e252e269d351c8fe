//! From a definition and inputs to a log.

use super::Definition;
use crate::i18n::{Lang, Msg, Rich};
use crate::log::Log;
use crate::reliability::{Cancelled, Progress};
use crate::steps::{Cache, Inputs, Run};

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
        let log = Log {
            lang,
            workbook: self.id.clone(),
            title: Msg::from(&self.title).rich(lang),
            variant: variant.map(str::to_owned),
            ..Log::default()
        };
        let copies = self.copies(inputs);
        let presets = self.presets(variant, &copies);
        let mut run = Run::new(log, inputs, &presets, progress, cache);
        for step in self.steps_of(variant) {
            run.step(&step.id, step)?;
            for (sheet, number) in copies.iter().filter(|(sheet, _)| *sheet == step.id) {
                run.step(&format!("{sheet}-{number}"), step)?;
                if let Some(copy) = run.log.sections.last_mut() {
                    for text in [&mut copy.name, &mut copy.title] {
                        *text = Rich::join([text.clone(), Rich::plain(&format!("({number})"))], " ");
                    }
                }
            }
        }
        Ok(run.log)
    }
}

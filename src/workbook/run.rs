use super::Definition;
use crate::i18n::{Lang, Msg};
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
        let presets = self.presets(variant);
        let mut run = Run::new(log, inputs, &presets, progress, cache);
        for step in &self.steps {
            run.step(&step.id, step)?;
        }
        Ok(run.log)
    }
}

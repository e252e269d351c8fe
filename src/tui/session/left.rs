//! What a work still lacks before its report can be handed in.

use super::Session;
use crate::i18n::{Arg, Msg, msg};

impl Session {
    pub fn unfinished_steps(&self) -> Option<Msg> {
        let unfinished = self.log()?.sections.iter().filter(|section| section.is_unfinished());
        let names: Vec<_> = unfinished.map(|section| &section.name).collect();
        (!names.is_empty()).then(|| msg!("walk-undone", names = Arg::list(names)))
    }

    pub fn unwritten_essays(&self) -> Option<Msg> {
        let essays = self.definition.report.essays();
        let left = essays.iter().filter(|(id, _)| !self.work().prose.contains_key(*id)).count();
        (left > 0).then(|| msg!("walk-unwritten", left = left, count = essays.len()))
    }
}

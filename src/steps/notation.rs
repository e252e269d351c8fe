//! The course's notation in a run: which one holds, and where its signs are defined.

use super::Context;
use crate::formula::{Notation, Scope};
use crate::i18n::Msg;
use crate::log::{Block, Role, Section};

impl Context<'_, '_> {
    pub fn notation(&self) -> &Notation {
        self.run.log.quantities.notation()
    }

    /// Takes the built-in notation `name`, if there is one and the workbook has set none.
    pub fn adopt_notation(&mut self, name: &str) {
        self.run.log.quantities.adopt(Notation::built_in(name).cloned());
    }

    /// The sentences that define the signs which a reader first meets in `block`.
    pub(super) fn new_definitions(&self, block: &Block) -> Vec<Block> {
        let quantities = &self.run.log.quantities;
        let meanings = match block {
            Block::Equation { sides, .. } => self.notation().meanings_in_math(sides),
            Block::Line { key, .. } => match quantities.get(key).and_then(|quantity| quantity.formula()) {
                Some(formula) => self.notation().meanings_in_formula(formula),
                None => Vec::new(),
            },
            _ => Vec::new(),
        };
        let sentences = meanings.into_iter().map(|meaning| Block::Text(self.rich(&Msg::from(meaning))));
        sentences.filter(|sentence| !self.has_said(sentence)).collect()
    }

    /// Whether `sentence` stands earlier in every report that has what is being written.
    fn has_said(&self, sentence: &Block) -> bool {
        let stands_in = |section: &Section, role: Role| {
            section.entries.iter().any(|entry| entry.role == role && entry.block == *sentence)
        };
        // A calculator may be handed in alone.
        let mut earlier = self.run.log.sections.iter().filter(|section| !section.left_out && !self.spec.is_calculator);
        stands_in(&self.section, Role::Work)
            || stands_in(&self.section, self.role)
            || earlier.any(|section| stands_in(section, Role::Work))
    }
}

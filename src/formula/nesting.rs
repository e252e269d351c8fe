//! The limits on a formula's size. Trees are walked by recursion, and a chain of operators is as deep as it is long.

use crate::i18n::{Msg, msg};

const DEEPEST: usize = 64;

/// How deep a parser is, and how many operands it has read.
pub(super) struct Nesting {
    depth: usize,
    operands: usize,
    most_operands: usize,
}

impl Nesting {
    pub(super) fn new(most_operands: usize) -> Self {
        Self { depth: 0, operands: 0, most_operands }
    }

    pub(super) fn enter(&mut self) -> Result<(), Msg> {
        self.depth += 1;
        self.operands += 1;
        if self.depth > DEEPEST + 1 {
            return Err(msg!("formula-too-deep", limit = DEEPEST));
        }
        if self.operands > self.most_operands {
            return Err(msg!("formula-too-long", limit = self.most_operands));
        }
        Ok(())
    }

    pub(super) fn leave(&mut self) {
        self.depth -= 1;
    }
}

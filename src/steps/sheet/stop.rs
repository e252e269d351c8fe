//! Why a line of a sheet has no value.

use crate::formula::Fault;
use crate::i18n::{Msg, Problem};

#[derive(Clone, Debug)]
pub enum Stop {
    /// This name has none.
    Lacks(String),
    Fault(Problem),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::UnknownName(name) => Self::Lacks(name),
            other => Self::Fault(other.into()),
        }
    }
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Self {
        Self::Fault(problem)
    }
}

impl From<Msg> for Stop {
    fn from(message: Msg) -> Self {
        Self::Fault(message.into())
    }
}

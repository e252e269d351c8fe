//! The data and the method, as the steps after the first one know them.

use std::sync::Arc;

use crate::i18n::Msg;
use crate::steps::{Figure, StepSpec};

/// A preset of the walk's options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Likelihood,
    Coursework,
    Practicum,
    Lectures,
}

impl Method {
    pub const IDS: [(Self, &'static str); 4] = [
        (Self::Likelihood, "likelihood"),
        (Self::Coursework, "cntu"),
        (Self::Practicum, "cntu-practicum"),
        (Self::Lectures, "vlsu"),
    ];
    pub const GUIDES: &[(Self, &'static str)] = Self::IDS.split_at(1).1;

    /// The method that a workbook sets for its `data` step.
    pub fn of_course(data: &StepSpec) -> Option<Self> {
        let Figure::One(written) = data.defaults.get("method")? else { return None };
        Self::IDS.iter().find(|(_, id)| id == written).map(|(method, _)| *method)
    }
}

/// What the data step gives: checked data, enough to work on.
#[derive(Clone, Debug)]
pub struct LifeData {
    /// The id of the step that took them.
    pub step: String,
    /// Sorted and not negative; empty for a grouped table.
    pub failures: Arc<Vec<f64>>,
    /// Sorted and not negative; empty unless the method is [`Method::Likelihood`].
    pub suspensions: Arc<Vec<f64>>,
    /// Rising edges of intervals: a grouped table's, or those given for a raw sample.
    pub edges: Option<Vec<f64>>,
    /// A grouped table's counts, one fewer than its edges.
    pub counts: Option<Vec<f64>>,
    pub method: Method,
    /// The unit of a life.
    pub unit: Msg,
}

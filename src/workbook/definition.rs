use serde::Deserialize;

use super::report::ReportSpec;
use crate::i18n::{Lang, Localized, Problem};
use crate::steps::StepSpec;
use crate::yaml;

/// A workbook as its YAML file defines it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Definition {
    pub id: String,
    pub title: Localized,
    /// A sentence that helps to pick it from a list.
    #[serde(default)]
    pub description: Localized,
    /// The language of the report; without one, the user's.
    pub language: Option<Lang>,
    /// How far each number of a variant runs: `[30]` for 1 to 30, `[20, 5]` for 1.1 to 20.5.
    #[serde(default)]
    pub variants: Vec<u32>,
    pub steps: Vec<StepSpec>,
    #[serde(default)]
    pub report: ReportSpec,
}

impl Definition {
    pub fn parse(text: &str) -> Result<Self, Problem> {
        yaml::from_str(text)
    }
}

//! The report as a workbook defines it.

use serde::Deserialize;

use crate::i18n::Localized;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct ReportSpec {
    /// What the title page calls the work, such as "Coursework".
    pub kind: Option<Localized>,
    pub discipline: Option<Localized>,
    pub topic: Option<Localized>,
    /// What the title page has until the student gives their own.
    pub university: Option<Localized>,
    pub department: Option<Localized>,
    pub city: Option<Localized>,
    /// The distance between lines of text, from 1 to 2.
    pub spacing: Option<f64>,
    /// Each section of the top level starts a page.
    pub page_per_part: bool,
    /// The sections in the guide's order. With none, each step is a section.
    pub parts: Vec<Part>,
    pub sources: Vec<Localized>,
    pub posters: Vec<Poster>,
}

/// A section of the report: the student's essay, some steps, further parts, or these in this order.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Part {
    pub title: Localized,
    /// An introduction has no number.
    pub unnumbered: bool,
    /// The id of a page of prose that the student writes.
    pub essay: Option<String>,
    /// What the essay should cover, point by point.
    pub outline: Vec<Localized>,
    /// The ids of steps; each is a subsection, unless it is all that the part has.
    pub steps: Vec<String>,
    pub parts: Vec<Part>,
}

/// An A2 sheet that presents some steps.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Poster {
    #[cfg_attr(not(feature = "pdf"), expect(dead_code, reason = "only a PDF has posters"))]
    pub title: Localized,
    pub steps: Vec<String>,
}

impl Part {
    /// Whether the step is in this part, at any depth.
    pub fn has_step(&self, id: &str) -> bool {
        self.steps.iter().any(|step| step == id) || self.parts.iter().any(|part| part.has_step(id))
    }
}

impl ReportSpec {
    /// The parts that have an essay, in order, each with its id.
    pub fn essays(&self) -> Vec<(&str, &Part)> {
        fn within(parts: &[Part]) -> Vec<(&str, &Part)> {
            parts
                .iter()
                .flat_map(|part| part.essay.as_deref().map(|id| (id, part)).into_iter().chain(within(&part.parts)))
                .collect()
        }
        within(&self.parts)
    }
}

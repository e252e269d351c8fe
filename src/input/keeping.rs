//! How a work keeps what was read.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::Arc;

use super::layout::ends_with_summary;
use super::number::Shortest;
use super::{Grouped, Reading, Records, read_field};
use crate::i18n::{Msg, msg};
use crate::reliability::Progress;
use crate::reliability::likelihood::Outcome;

/// A sample of up to this many values is kept in rows, so that a form shows it whole.
const MAX_IN_ROWS: usize = 200;
const ROW_LENGTH: usize = 8;

impl Reading {
    /// Puts the data among a work's `inputs`. `field` is the key of the sample field that they were read for, such as
    /// `data.failures`; a status column, a grouped table or records fill that step's other fields too. Gives a remark if
    /// earlier suspensions stay beside the new failures.
    pub fn store(&self, field: &str, inputs: &mut BTreeMap<String, Arc<str>>) -> Option<Msg> {
        let step = field.rsplit_once('.').map_or(field, |(step, _)| step);
        let key = |name: &str| format!("{step}.{name}");
        let are_lives = |records: &Records| records.rows.iter().all(|record| record.outcome() == Outcome::Failed);
        if let Some(records) = self.records.as_ref().filter(|it| field == key("suspensions") && are_lives(it)) {
            let earlier = inputs.get(&key("records")).map(|text| format!("{text}\n")).unwrap_or_default();
            inputs.insert(key("records"), (earlier + &records.clone().suspended().text()).into());
            return None;
        }
        if field != key("suspensions") || !self.failures.is_empty() && !self.suspensions.is_empty() {
            inputs.remove(&key("records"));
            inputs.remove(&key("stress"));
        }
        if let Some(Grouped { edges, counts }) = &self.grouped {
            inputs.extend(
                [("edges", edges), ("counts", counts)].map(|(name, list)| (key(name), written(list, usize::MAX))),
            );
            inputs.extend(["failures", "suspensions"].map(|name| (key(name), Arc::from(""))));
            return None;
        }
        // An earlier grouped table gives way with its edges. Edges alone are intervals chosen for a raw sample.
        if inputs.remove(&key("counts")).is_some_and(|counts| !counts.trim().is_empty()) {
            inputs.remove(&key("edges"));
        }
        if let Some(records) = &self.records {
            inputs.insert(key("records"), records.text().into());
            inputs.extend((!self.stress.is_empty()).then(|| (key("stress"), self.stress.as_str().into())));
            inputs.insert(key("failures"), "".into());
        } else if self.suspensions.is_empty() {
            inputs.insert(field.to_owned(), self.verbatim.clone().unwrap_or_else(|| sample_text(&self.failures)));
        }
        if self.suspensions.is_empty() {
            if self.tally().running > 0.0 {
                inputs.insert(key("suspensions"), "".into());
            }
            let has_suspensions = inputs.get(&key("suspensions")).is_some_and(|text| !text.trim().is_empty());
            return (has_suspensions && field == key("failures")).then(|| msg!("input-suspensions-stay"));
        }
        if !self.failures.is_empty() || field == key("failures") {
            inputs.insert(key("failures"), sample_text(&self.failures));
        }
        inputs.insert(key("suspensions"), sample_text(&self.suspensions));
        None
    }
}

/// Text that reads back as exactly `values`. Rows may happen to look like a numbered table, which one value to a
/// line never does; and the last of a column may look like its total, which the last of one long row never does.
fn sample_text(values: &[f64]) -> Arc<str> {
    let reads_back = |text: &Arc<str>| {
        read_field(text, &Progress::default())
            .is_ok_and(|reading| reading.failures == values && reading.remarks.is_empty())
    };
    let in_rows = (values.len() <= MAX_IN_ROWS).then(|| written(values, ROW_LENGTH));
    let row_length = if ends_with_summary(values) { usize::MAX } else { 1 };
    in_rows.filter(reads_back).unwrap_or_else(|| written(values, row_length))
}

fn written(values: &[f64], row_length: usize) -> Arc<str> {
    let mut text = String::new();
    for (index, value) in values.iter().enumerate() {
        if index > 0 {
            text.push_str(if index % row_length == 0 { "\n" } else { "; " });
        }
        // Writing to a string cannot fail.
        let _ = write!(text, "{}", Shortest(*value));
    }
    text.into()
}

//! What was read, how it is previewed, and how a work keeps it.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::Arc;

use super::number::Shortest;
use super::read_field;
use crate::i18n::{Arg, Msg, msg};
use crate::reliability::Progress;

/// How many values a preview shows from the start of a list, and from its end.
const PREVIEWED: (usize, usize) = (8, 3);
/// A sample of up to this many values is kept in rows, so that a form shows it whole.
const MAX_IN_ROWS: usize = 200;
const ROW_LENGTH: usize = 8;

/// Life data in the order of their source: a raw sample or a grouped table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub failures: Vec<f64>,
    pub suspensions: Vec<f64>,
    pub grouped: Option<Grouped>,
    /// All that was left out or taken in a particular sense.
    pub remarks: Vec<Msg>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grouped {
    pub edges: Vec<f64>,
    /// One fewer than the edges.
    pub counts: Vec<f64>,
}

impl Reading {
    /// A line for each list that was read, with its length and its first and last values.
    pub fn preview(&self) -> Vec<Msg> {
        let mut lists = vec![("input-read-failures", &self.failures), ("input-read-suspensions", &self.suspensions)];
        if let Some(Grouped { edges, counts }) = &self.grouped {
            lists.extend([("input-read-edges", edges), ("input-read-counts", counts)]);
        }
        let filled = lists.into_iter().filter(|(_, values)| !values.is_empty());
        filled.map(|(key, values)| msg!(key, count = values.len(), values = excerpt(values))).collect()
    }

    /// Puts the data among a work's `inputs`. `field` is the key of the sample field that they were read for, such as
    /// `data.failures`; a status column or a grouped table fills that step's other fields too. Gives a remark if
    /// earlier suspensions stay beside the new failures.
    pub fn store(&self, field: &str, inputs: &mut BTreeMap<String, Arc<str>>) -> Option<Msg> {
        let step = field.rsplit_once('.').map_or(field, |(step, _)| step);
        let key = |name: &str| format!("{step}.{name}");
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
        if self.suspensions.is_empty() {
            inputs.insert(field.to_owned(), sample_text(&self.failures));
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

fn excerpt(values: &[f64]) -> Arg {
    let (head, tail) = PREVIEWED;
    let shown = |values: &[f64]| values.iter().copied().map(Arg::exact).collect::<Vec<_>>();
    if values.len() <= head + tail + 1 {
        return Arg::List(shown(values));
    }
    Arg::List([shown(&values[..head]), vec!["…".into()], shown(&values[values.len() - tail..])].concat())
}

/// Text that reads back as exactly `values`. Rows may happen to look like a numbered table, which one value to a
/// line never does; and the last of a column may look like its total, which the last of one long row never does.
fn sample_text(values: &[f64]) -> Arc<str> {
    let reads_back = |text: &Arc<str>| {
        read_field(text, &Progress::default())
            .is_ok_and(|reading| reading.failures == values && reading.remarks.is_empty())
    };
    let in_rows = (values.len() <= MAX_IN_ROWS).then(|| written(values, ROW_LENGTH));
    let row_length = if ends_with_total(values.iter().copied()) { usize::MAX } else { 1 };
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

/// Whether the last of `values` is the sum of the others, and they are too many for that to be chance.
pub fn ends_with_total(values: impl Iterator<Item = f64>) -> bool {
    let (count, sum, last) = values.fold((0, 0.0, 0.0), |(count, sum, last), next| (count + 1, sum + last, next));
    count >= 5 && last > 0.0 && (last - sum).abs() <= 1e-6 * last
}

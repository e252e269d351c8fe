//! What was read, and how it is previewed.

use std::sync::Arc;

use super::records::{Records, Tally};
use super::role::ColumnRole;
use crate::i18n::{Arg, Msg, msg};

/// How many values a preview shows from the start of a list, and from its end.
const PREVIEWED: (usize, usize) = (8, 3);

/// Life data in the order of their source: two lists of lives, a grouped table, or records of any kind.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reading {
    pub failures: Vec<f64>,
    pub suspensions: Vec<f64>,
    pub grouped: Option<Grouped>,
    pub records: Option<Records>,
    /// The heading of the records' column of stress.
    pub stress: String,
    pub columns: Vec<ColumnRole>,
    /// For records, a sentence that says which column gave what.
    pub roles: Option<Msg>,
    /// The source's own text, where that is just the failures.
    pub(super) verbatim: Option<Arc<str>>,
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
    pub fn tally(&self) -> Tally {
        let inspected = self.grouped.iter().flat_map(|table| &table.counts).sum();
        let (failed, running) = (self.failures.len() as f64, self.suspensions.len() as f64);
        let mut tally = Tally { failed, inspected, running, late: 0.0 };
        self.records.iter().flat_map(|records| &records.rows).for_each(|record| tally.add(record));
        tally
    }

    /// A line for each list that was read, with its length and its first and last values.
    pub fn preview(&self) -> Vec<Msg> {
        let mut lists = vec![("input-read-failures", &self.failures), ("input-read-suspensions", &self.suspensions)];
        if let Some(Grouped { edges, counts }) = &self.grouped {
            lists.extend([("input-read-edges", edges), ("input-read-counts", counts)]);
        }
        let filled = lists.into_iter().filter(|(_, values)| !values.is_empty());
        filled.map(|(key, values)| msg!(key, count = values.len(), values = excerpt(values))).collect()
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

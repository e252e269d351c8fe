//! The data step's section for records: inspections, counts, late entry, causes, groups and levels of stress.

use crate::i18n::{Msg, Precision, Rich, Symbol, msg};
use crate::input::{Labels, Tally};
use crate::log::{Block, Cell, Origin, Table};
use crate::reliability::likelihood::{Outcome, Record};
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// The most records that a log lists.
const MAX_LISTED: usize = 60;

/// Defines the counts and the extremes of data that are not two lists of lives, and sums them up.
pub fn sum_up(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    let sample = &data.observed;
    let tally = Tally {
        failed: sample.failed(),
        inspected: sample.inspected(),
        running: sample.suspended(),
        late: sample.late(),
    };
    cx.define(&Def::new("late", "n_e", msg!("data-late")), tally.late, Origin::Given);
    let counts =
        [("count", tally.failed), ("inspected", tally.inspected), ("suspended", tally.running), ("late", tally.late)];
    let present: Vec<&str> = counts.iter().filter(|(_, count)| *count > 0.0).map(|(name, _)| *name).collect();
    cx.show_given(&present);
    cx.headlines(&present[..present.len().min(3)]);
    if sample.has_failures() {
        let ends = sample.intervals.iter().map(|interval| interval.to);
        let last = ends.chain(sample.failures.last().map(|point| point.at)).fold(0.0, f64::max);
        let least = Def::new("least", "t_[min]", msg!("data-least")).unit(&data.unit);
        cx.define(&least, sample.first_failure(), Origin::Given);
        cx.define(&Def::new("greatest", "t_[max]", msg!("data-greatest")).unit(&data.unit), last, Origin::Given);
    }
    if tally.failed > 0.0 && tally.inspected == 0.0 {
        let total = Def::new("total", "Σt_i", msg!("data-total")).unit(&data.unit).precision(Precision::Significant(7));
        cx.define(&total.internal(), sample.sum(|life| life), Origin::Found);
        cx.line(&Def::new("mean", "t̄_0", msg!("data-mean")).unit(&data.unit), "total / count")?;
    }
    cx.conclude(tally.sentence());
    cx.question("data-ask-records", |_, text| text);
    Ok(())
}

pub fn list(cx: &mut Context<'_, '_>, data: &LifeData) {
    let records = &data.records;
    let (is_counted, is_late) = (records.rows.iter().any(|row| row.count != 1.0), !data.observed.entries.is_empty());
    let labels = [
        (&records.causes, msg!("records-cause")),
        (&records.groups, msg!("records-group")),
        (&records.stresses, data.stress_name()),
    ];
    let labels: Vec<(&Labels, Msg)> = labels.into_iter().filter(|(labels, _)| !labels.names.is_empty()).collect();
    let mut header = vec![cx.with_unit("t", &data.unit), cx.rich(&msg!("records-outcome"))];
    header.extend(is_counted.then(|| Symbol::parse("m").into()));
    header.extend(is_late.then(|| cx.with_unit("e", &data.unit)));
    header.extend(labels.iter().map(|(_, heading)| cx.rich(heading)));
    let mut rows = Vec::new();
    for (row, record) in records.rows.iter().enumerate().take(MAX_LISTED) {
        let mut cells = ages(cx, record).to_vec();
        cells.extend(is_counted.then_some(Cell::Number(record.count, Precision::Exact)));
        cells.extend(is_late.then_some(Cell::Number(record.entry, Precision::Exact)));
        cells.extend(labels.iter().map(|(labels, _)| Cell::Text(Rich::plain(labels.name(row)))));
        rows.push(cells);
    }
    cx.push(Block::Table(Table { title: cx.rich(&msg!("data-records")), header, rows }));
    if is_counted {
        cx.text(msg!("records-legend-count"));
    }
    if is_late {
        cx.text(msg!("records-legend-entry"));
    }
    if records.rows.len() > MAX_LISTED {
        cx.text(msg!("records-cut", listed = MAX_LISTED, count = records.rows.len()));
    }
}

fn ages(cx: &Context<'_, '_>, record: &Record) -> [Cell; 2] {
    let age = |age: f64| crate::i18n::Digits::new(age, Precision::Exact).rich(cx.lang());
    let (ages, outcome) = match record.outcome() {
        Outcome::Failed => (age(record.from), msg!("records-failed")),
        Outcome::Running => (age(record.from), msg!("records-running")),
        Outcome::Inspected => (Rich::join([age(record.from), age(record.to)], "–"), msg!("records-failed")),
    };
    [Cell::Text(ages), Cell::Text(cx.rich(&outcome))]
}

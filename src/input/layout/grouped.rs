//! Reading a grouped table: intervals, in one column or as two of edges, and their counts.

use super::body::Body;
use super::choice::{ask, named, take_numbering};
use super::column::Column;
use super::remarks::Remarks;
use super::values::{Notation, at, fault};
use crate::i18n::{Arg, msg};
use crate::input::cell::{Cell, interval_ends};
use crate::input::number::parse;
use crate::input::table::Row;
use crate::input::vocabulary::says_failed;
use crate::input::{Grouped, Options, Setting, Unread};

/// The columns of the intervals' starts and ends; the same one where a cell holds both.
type Ends = (usize, usize);

/// The grouped table, if the body is one.
pub fn read(
    body: &Body<'_>,
    columns: &[Column<'_>],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Option<Grouped>, Unread> {
    let Some((from, to)) = find_intervals(body, columns) else { return Ok(None) };
    let counts = count_column(body, columns, (from, to), options)?;
    for column in columns.iter().filter(|column| ![from, to, counts].contains(&column.index)) {
        remarks.leave_out("input-left-column", || column.name(body));
    }
    let mut notation = Notation::of(body, |column| column == from || column == to, options, remarks)?;
    let mut table = Grouped::default();
    for row in body.rows.iter().copied() {
        let count = row.get(counts).map(|cell| cell.rough_value().ok_or_else(|| fault(row, cell))).transpose()?;
        if row.get(from).is_none()
            && count == Some(table.counts.iter().sum())
            && Some(row.number()) == body.rows.last().map(|last| last.number())
        {
            remarks.rows("input-left-total", [row]);
            continue;
        }
        let (start, end) =
            interval(row, (from, to), &mut notation).ok_or_else(|| at(row, from, msg!("input-no-interval")))?;
        match table.edges.last() {
            Some(last) if *last != start => {
                return Err(at(
                    row,
                    from,
                    msg!("input-interval-gap", start = Arg::exact(start), end = Arg::exact(*last)),
                )
                .into());
            }
            Some(_) => table.edges.push(end),
            None => table.edges.extend([start, end]),
        }
        if count.is_none() {
            remarks.leave_out("input-taken-as-zero", || row.name());
        }
        table.counts.push(count.unwrap_or(0.0));
    }
    Ok(Some(table))
}

fn interval<'t>(row: Row<'t>, (from, to): Ends, notation: &mut Notation<'t>) -> Option<(f64, f64)> {
    if from == to {
        notation.interval(row.get(from)?)
    } else {
        Some((notation.value(row.get(from)?)?.0, notation.value(row.get(to)?)?.0))
    }
}

fn find_intervals(body: &Body<'_>, columns: &[Column<'_>]) -> Option<Ends> {
    let rows = &body.rows[..body.rows.len().min(50)];
    // Codes and dates have dashes too, but do not follow on from each other.
    let follow_on = |ends: &dyn Fn(Row<'_>) -> Option<(f64, f64)>, gap: f64| {
        let intervals: Vec<(f64, f64)> = rows.iter().filter_map(|row| ends(*row)).collect();
        let joined = intervals.windows(2).filter(|pair| (0.0..=gap).contains(&(pair[1].0 - pair[0].1))).count();
        joined > 0 && 2 * joined >= intervals.len() && intervals.iter().all(|(start, end)| start < end)
    };
    let in_one = columns.iter().filter(|column| 2 * column.intervals > column.cells()).find(|column| {
        let ends = |row: Row<'_>| {
            interval_ends(row.get(column.index)?.text)
                .and_then(|[from, to]| Some((parse(from, None)?, parse(to, None)?)))
        };
        follow_on(&ends, f64::INFINITY)
    });
    let in_two = || {
        let value = |row: Row<'_>, column: &Column<'_>| row.get(column.index).and_then(Cell::rough_value);
        let rising = |pair: &&[Column<'_>]| pair.iter().all(|column| column.falls == 0) && columns.len() > 2;
        columns
            .windows(2)
            .filter(rising)
            .find(|pair| follow_on(&|row| value(row, &pair[0]).zip(value(row, &pair[1])), 0.0))
    };
    in_one.map(|column| (column.index, column.index)).or_else(|| in_two().map(|pair| (pair[0].index, pair[1].index)))
}

fn count_column(body: &Body<'_>, columns: &[Column<'_>], (from, to): Ends, options: &Options) -> Result<usize, Unread> {
    let mut candidates = match options.get(Setting::Column) {
        Some(wanted) => named(columns, wanted)?,
        None => {
            columns.iter().filter(|column| column.is_numeric() && column.index != from && column.index != to).collect()
        }
    };
    let mut narrow = |keep: &dyn Fn(&Column<'_>) -> bool| {
        if candidates.iter().any(|column| keep(column)) {
            candidates.retain(|column| keep(column));
        }
    };
    // Counts may run 1, 2, 3 too, but row numbers stand to the left of the intervals.
    let numbering = take_numbering(&mut columns.iter().filter(|column| column.is_numeric()).collect());
    narrow(&|column| !(column.index < from && numbering.contains(&column.index)));
    narrow(&|column| column.is_headed_as_count() || says_failed(column.heading) == Some(true));
    narrow(&|column| column.greatest > 1.0);
    match candidates[..] {
        [] => Err(msg!("input-no-counts").into()),
        [only] if only.index < from && numbering.contains(&only.index) && options.get(Setting::Column).is_none() => {
            Err(msg!("input-no-counts").into())
        }
        [only] => Ok(only.index),
        _ => Err(ask(body, &candidates, msg!("input-ask-counts"), false).into()),
    }
}

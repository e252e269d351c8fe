//! Reading a raw sample out of the columns that hold it.

use super::body::Body;
use super::choice::Roles;
use super::remarks::Remarks;
use super::status::Statuses;
use super::values::{Notation, at, fault};
use crate::i18n::{Arg, msg};
use crate::input::cell::Cell;
use crate::input::limits::{MAX_VALUES, too_many_values};
use crate::input::number::excerpt;
use crate::input::reading::ends_with_total;
use crate::input::table::Row;
use crate::input::{Options, Question, Reading, Setting, Unread};

pub fn read(body: &Body<'_>, roles: &Roles<'_>, options: &Options, remarks: &mut Remarks) -> Result<Reading, Unread> {
    let skips = options.skips()?;
    let has_total = !skips.keep_last && !body.table.transposed && has_bare_total(body, roles, options)?;
    let (rows, total) = body.rows.split_at(body.rows.len() - usize::from(has_total));
    remarks.rows("input-left-total", total.iter().copied());
    let position = |column: usize| roles.lives.binary_search_by_key(&column, |life| life.index).ok();
    let is_life = |column: usize| column >= roles.unsurveyed || position(column).is_some();
    let mut notation = Notation::of(body, is_life, options, remarks)?;
    let paired = roles.statuses.iter().zip(roles.lives.iter().filter(|life| life.is_numeric()));
    let statuses: Vec<Statuses<'_>> = paired
        .map(|(status, life)| Statuses::read(body, rows, status, life.index, options, remarks))
        .collect::<Result<_, _>>()?;
    let (mut reading, mut has_plus) = (Reading::default(), false);
    for row in rows.iter().copied() {
        let mut cells = row.cells().filter(|cell| is_life(cell.column)).peekable();
        if cells.peek().is_none() && roles.lives.iter().all(|life| life.numbers + 1 >= roles.lives[0].numbers) {
            remarks.rows("input-left-empty", [row]);
        }
        for cell in cells {
            let Some((value, plus)) = notation.value(cell) else {
                if !skips.words {
                    return Err(ask_about_word(body, roles, row, cell, options).into());
                }
                remarks.leave_out("input-left-word", || {
                    msg!("input-named", place = row.name(), text = excerpt(cell.text))
                });
                continue;
            };
            if value < 0.0 {
                return Err(at(row, cell.column, msg!("data-negative", value = Arg::exact(value))).into());
            }
            let status = position(cell.column).and_then(|position| statuses.get(position)).or(statuses.first());
            let failed =
                !plus && !roles.suspended.contains(&cell.column) && status.is_none_or(|status| status.failed(row));
            let times = roles.count.map_or(Ok(1), |column| units(row, column))?;
            if times > MAX_VALUES - reading.failures.len() - reading.suspensions.len() {
                return Err(too_many_values().into());
            }
            let list = if failed { &mut reading.failures } else { &mut reading.suspensions };
            list.extend(std::iter::repeat_n(value, times));
            has_plus |= plus;
        }
    }
    if has_plus {
        remarks.say(msg!("input-plus-suspends"));
    }
    if let Some(column) = roles.count {
        remarks.say(msg!("input-counted", column = body.table.column_name(column)));
    }
    if reading.failures.is_empty() && reading.suspensions.is_empty() {
        Err(msg!("input-no-lives").into())
    } else {
        Ok(reading)
    }
}

/// How many units a row stands for.
fn units(row: Row<'_>, column: usize) -> Result<usize, Unread> {
    let count = row.get(column).and_then(Cell::rough_value).filter(|count| *count >= 0.0);
    Ok(count.ok_or_else(|| at(row, column, msg!("input-no-count")))? as usize)
}

fn ask_about_word(body: &Body<'_>, roles: &Roles<'_>, row: Row<'_>, cell: Cell<'_>, options: &Options) -> Question {
    let stands_alone = !body.table.transposed && roles.lives.iter().filter(|life| life.is_numeric()).count() == 1;
    let this_row = (options.also_skip(&row.number().to_string()), msg!("input-skip-row", row = row.number()));
    let all = (options.also_skip("words"), msg!("input-skip-words"));
    Question::new(fault(row, cell), Setting::Skip, stands_alone.then_some(this_row).into_iter().chain([all]))
}

/// Whether the last row is a total without a label. Its value and its lack of a row number are signs; one alone is
/// asked about.
fn has_bare_total(body: &Body<'_>, roles: &Roles<'_>, options: &Options) -> Result<bool, Unread> {
    let (Some((last, others)), Some(life)) = (body.rows.split_last(), roles.lives.first()) else { return Ok(false) };
    let Some(cell) = last.get(life.index).filter(|cell| cell.is_number()) else { return Ok(false) };
    let is_sum = cell.rough_value() == Some(life.greatest)
        && ends_with_total(body.rows.iter().filter_map(|row| row.get(life.index)?.rough_value()));
    let is_unnumbered = roles.numbering.is_some_and(|column| {
        !last.get(column).is_some_and(Cell::is_number)
            && others.iter().all(|row| row.get(column).is_some_and(Cell::is_number))
    });
    if is_sum != is_unnumbered {
        let text = msg!(if is_sum { "input-ask-sum" } else { "input-ask-unnumbered" }, text = excerpt(cell.text));
        let answers = [
            (options.also_skip(&last.number().to_string()), msg!("input-skip-row", row = last.number())),
            (options.also_skip("none"), msg!("input-keep-row")),
        ];
        return Err(Question::new(at(*last, life.index, text), Setting::Skip, answers).into());
    }
    Ok(is_sum)
}

//! Finding the life data in a table: which rows are its body, what each column holds, and then the values.

mod across;
mod body;
mod choice;
mod column;
mod given;
mod grouped;
mod head;
mod lives;
mod remarks;
mod roles;
mod status;
mod summaries;
mod thousands;
mod values;

pub use summaries::ends_with_summary;

use self::body::Body;
use self::column::Column;
use self::given::{Given, MAX_OFFERED};
use self::remarks::Remarks;
use super::number::{excerpt, not_a_number};
use super::table::{Row, Table};
use super::{ColumnRole, Options, Reading, Role, Setting, Unread};
use crate::i18n::{Arg, Msg, Problem, msg};
use crate::reliability::Progress;

/// How many rows of each column a preview shows.
const PREVIEWED: usize = 6;

pub fn read(table: &Table<'_>, remarks: Vec<Msg>, options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    let (mut remarks, skips) = (Remarks::new(remarks), options.skips()?);
    let mut rows: Vec<Row<'_>> = table.rows().collect();
    let first = *rows.first().ok_or_else(|| msg!("input-empty"))?;
    let last = rows.last().map_or(0, |row| row.number());
    if let Some(row) = skips.beyond(last) {
        let reason = msg!("input-no-such-row", row = row, last = last);
        return Err(msg!("input-no-effect", option = Setting::Skip.name(), reason = reason).into());
    }
    remarks.drop_rows(&mut rows, "input-left-asked", |row| skips.has_row(row.number()));
    remarks.drop_rows(&mut rows, "input-left-decoration", body::is_decoration);
    if rows.iter().all(|row| row.cells().all(|cell| cell.is_text())) {
        check_formulas(&rows, |_| true)?;
        let hint = rows
            .iter()
            .take(MAX_OFFERED)
            .flat_map(|row| row.cells().take(MAX_OFFERED))
            .find_map(|cell| not_a_number(cell.text).hint);
        return Err(
            Problem { message: msg!("input-no-numbers", row = first.number(), text = first.excerpt()), hint }.into()
        );
    }
    let turned;
    let mut body = match across::first_row(&rows) {
        Some(first) => {
            remarks.rows("input-left-heading", rows.drain(..first));
            turned = table.turned(&rows)?;
            Body::find(&turned, turned.rows().collect(), &mut remarks)
        }
        None => Body::find(table, rows, &mut remarks),
    };
    summaries::drop_labelled(&mut body.rows, options, &mut remarks)?;
    progress.report(0.6)?;
    let columns = column::survey(&body);
    progress.report(0.8)?;
    let mut reading = read_columns(&body, &columns, options, &mut remarks)?;
    reading.remarks = remarks.into_messages();
    Ok(reading)
}

fn read_columns(
    body: &Body<'_>,
    columns: &[Column<'_>],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Reading, Unread> {
    let given = Given::new(columns, options)?;
    let unused = given.get(Role::Unused).unwrap_or_default();
    if body.table.delimiter.is_none() && !options.skips()?.words {
        check_formulas(&body.rows, |index| unused.iter().all(|column| column.index != index))?;
    }
    let intervals = grouped::find_intervals(body, columns);
    let (mut reading, roles): (Reading, Vec<Role>) = match intervals
        .filter(|ends| grouped::is_simple(body, columns, *ends, &given))
    {
        Some((from, to)) => {
            let (reading, counts) = grouped::read(body, columns, (&given, (from, to)), options, remarks)?;
            let known =
                [(from, if from == to { Role::Life } else { Role::Lower }), (to, Role::Upper), (counts, Role::Count)];
            let role = |column: &Column<'_>| {
                known.iter().find(|(index, _)| *index == column.index).map_or(Role::Unused, |it| it.1)
            };
            (reading, columns.iter().map(role).collect())
        }
        None => {
            let roles = roles::choose(body, columns, (&given, intervals), options, remarks)?;
            (lives::read(body, &roles, options, remarks)?, columns.iter().map(|column| roles.of(column)).collect())
        }
    };
    if reading.records.is_some() {
        let used = columns.iter().zip(&roles).filter(|(_, role)| **role != Role::Unused).take(MAX_OFFERED);
        let each = used.map(|(column, role)| msg!("input-column-role", column = column.name(body), role = role.name()));
        reading.roles = Some(msg!("input-roles", roles = Arg::list(each)));
    }
    // A wider table is a block of lives, or else has to be cut down before its columns can be shown.
    if columns.len() <= 2 * MAX_OFFERED {
        reading.columns = columns.iter().zip(roles).map(|(column, role)| previewed(body, column, role)).collect();
    }
    Ok(reading)
}

fn previewed(body: &Body<'_>, column: &Column<'_>, role: Role) -> ColumnRole {
    let cell = |row: &Row<'_>| row.get(column.index).map(|cell| excerpt(cell.text)).unwrap_or_default();
    let cells = body.rows.iter().take(PREVIEWED).map(cell).collect();
    ColumnRole { number: column.index + 1, heading: excerpt(column.heading), cells, role }
}

/// Refuses a formula whose value the spreadsheet did not save, in any column that `counts`.
fn check_formulas(rows: &[Row<'_>], counts: impl Fn(usize) -> bool) -> Result<(), Msg> {
    for row in rows {
        if let Some(cell) = row.cells().find(|cell| cell.is_unsaved_formula() && counts(cell.column)) {
            return Err(values::at(*row, cell.column, msg!("input-unsaved-formula", text = excerpt(cell.text))));
        }
    }
    Ok(())
}

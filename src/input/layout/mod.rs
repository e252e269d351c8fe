//! Finding the life data in a table: which rows are its body, what each column holds, and then the values.

mod across;
mod body;
mod choice;
mod column;
mod grouped;
mod head;
mod lives;
mod remarks;
mod status;
mod thousands;
mod values;

use self::body::Body;
use self::remarks::Remarks;
use super::table::{Row, Table};
use super::{Options, Reading, Unread};
use crate::i18n::{Msg, msg};
use crate::reliability::Progress;

pub fn read(table: &Table<'_>, remarks: Vec<Msg>, options: &Options, progress: &Progress) -> Result<Reading, Unread> {
    let (mut remarks, skips) = (Remarks::new(remarks), options.skips()?);
    let mut rows: Vec<Row<'_>> = table.rows().collect();
    let first = *rows.first().ok_or_else(|| msg!("input-empty"))?;
    remarks.drop_rows(&mut rows, "input-left-asked", |row| skips.has_row(row.number()));
    remarks.drop_rows(&mut rows, "input-left-decoration", body::is_decoration);
    if rows.iter().all(|row| row.cells().all(|cell| cell.is_text())) {
        return Err(msg!("input-no-numbers", row = first.number(), text = first.excerpt()).into());
    }
    let turned;
    let body = match across::first_row(&rows) {
        Some(first) => {
            remarks.rows("input-left-heading", rows.drain(..first));
            turned = table.turned(&rows)?;
            Body::find(&turned, turned.rows().collect(), &mut remarks)
        }
        None => Body::find(table, rows, &mut remarks),
    };
    progress.report(0.6)?;
    let columns = column::survey(&body);
    progress.report(0.8)?;
    let mut reading = match grouped::read(&body, &columns, options, &mut remarks)? {
        Some(grouped) => Reading { grouped: Some(grouped), ..Reading::default() },
        None => {
            let roles = choice::choose(&body, &columns, options, &mut remarks)?;
            lives::read(&body, &roles, options, &mut remarks)?
        }
    };
    reading.remarks = remarks.into_messages();
    Ok(reading)
}

//! The values of cells. What `5,180` means, and whether `5 km` may stand beside `5180`, depends on the other cells.

use super::body::Body;
use super::remarks::Remarks;
use super::thousands;
use crate::i18n::{Arg, Msg, msg};
use crate::input::cell::{Cell, Kind, interval_ends, open_interval, split_suffix};
use crate::input::number::{excerpt, not_a_number, parse};
use crate::input::table::Row;
use crate::input::{Options, Unread};

/// How the cells of one table write their numbers.
#[derive(Default)]
pub struct Notation<'t> {
    thousands: Option<char>,
    /// Once a number has been read: its unit or its lack of one, which all must share.
    unit: Option<Option<&'t str>>,
}

impl<'t> Notation<'t> {
    /// Judges by the cells of `body` in the columns that are `wanted`.
    pub fn of(
        body: &Body<'t>,
        wanted: impl Fn(usize) -> bool,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Result<Self, Unread> {
        let thousands = match options.thousands()? {
            Some(mark) => mark.filter(|mark| *mark != ' '),
            None => thousands::mark(body, wanted, options, remarks)?,
        };
        Ok(Self { thousands, unit: None })
    }

    /// The number in a cell, and whether a plus after it marks a suspension.
    pub fn value(&mut self, cell: Cell<'t>) -> Option<(f64, bool)> {
        let thousands = self.thousands.filter(|_| cell.kind == Kind::Written);
        let (value, suffix) = match cell.is_number().then(|| parse(cell.text, thousands))? {
            Some(value) => (value, ""),
            None => {
                let (digits, suffix) = split_suffix(cell.text);
                (parse(digits, thousands)?, suffix)
            }
        };
        let unit = Some(suffix.trim_end_matches(['.', ',', '+'])).filter(|unit| !unit.is_empty());
        (*self.unit.get_or_insert(unit) == unit).then_some((value, suffix == "+"))
    }

    /// The end is infinite for one like `>30`.
    pub fn interval(&self, cell: Cell<'_>) -> Option<(f64, f64)> {
        if let Some((end, is_start)) = open_interval(cell.text) {
            return parse(end, self.thousands).map(|end| if is_start { (end, f64::INFINITY) } else { (0.0, end) });
        }
        let [from, to] = interval_ends(cell.text)?;
        Some((parse(from, self.thousands)?, parse(to, self.thousands)?))
    }
}

pub fn at(row: Row<'_>, column: usize, text: impl Into<Arg>) -> Msg {
    msg!("input-at", place = row.place(column), text = text)
}

/// Says that a cell is no number, and why, if that can be told.
pub fn fault(row: Row<'_>, cell: Cell<'_>) -> Msg {
    if cell.is_number() {
        return at(row, cell.column, msg!("input-unlike-others", text = excerpt(cell.text)));
    }
    let problem = not_a_number(cell.text);
    let hint = problem.hint.map_or_else(|| msg!("input-correct-it"), |hint| *hint);
    at(row, cell.column, msg!("input-with-hint", text = problem.message, hint = hint))
}

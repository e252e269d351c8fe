//! The values of cells. What `5,180` means, and whether `5 km` may stand beside `5180`, depends on the other cells.

use super::body::Body;
use super::remarks::Remarks;
use crate::i18n::{Arg, Msg, msg};
use crate::input::number::{can_lead_groups, excerpt, grouping_mark, is_digits, not_a_number, parse};
use crate::input::source::Delimiter;
use crate::input::table::{Cell, Kind, Row, interval_ends, split_suffix};
use crate::input::{Options, Question, Setting, Unread};

/// How the cells of one table write their numbers.
pub struct Notation<'t> {
    thousands: Option<char>,
    /// Once a number has been read: its unit or its lack of one, which all must share.
    unit: Option<Option<&'t str>>,
}

/// What the cells show about the comma or the point.
#[derive(Default)]
struct Evidence<'t> {
    groups: bool,
    decimal: bool,
    /// The first cell like `5,180`, which reads both ways.
    either: Option<(Row<'t>, Cell<'t>)>,
    /// One of those ends in a zero, which a decimal fraction seldom keeps.
    padded: bool,
}

impl<'t> Notation<'t> {
    /// Judges by the cells of `body` in the columns that are `wanted`.
    pub fn of(
        body: &Body<'t>,
        wanted: impl Fn(usize) -> bool,
        options: &Options,
        remarks: &mut Remarks,
    ) -> Result<Self, Unread> {
        let notation = |thousands| Ok(Self { thousands, unit: None });
        if let Some(mark) = options.thousands()? {
            return notation(mark.filter(|mark| *mark != ' '));
        }
        let (mut comma, mut point, mut hundreds) = (Evidence::default(), Evidence::default(), false);
        for (row, cell) in body
            .rows
            .iter()
            .flat_map(|row| row.cells().map(|cell| (*row, cell)))
            .filter(|(_, cell)| wanted(cell.column))
        {
            let texts = match cell.kind {
                Kind::Written => [cell.text, ""],
                Kind::Interval => interval_ends(cell.text).unwrap_or_default(),
                Kind::Stored | Kind::Text => [""; 2],
            };
            hundreds |= cell.kind == Kind::Stored && cell.rough_value() >= Some(100.0);
            for text in texts {
                let Some(at) = text.bytes().position(|byte| matches!(byte, b',' | b'.')) else {
                    hundreds |= text.len() == 3 && is_digits(text);
                    continue;
                };
                let evidence = if text.as_bytes()[at] == b',' { &mut comma } else { &mut point };
                let after = text[at + 1..].trim_end_matches(|next: char| !next.is_numeric());
                if grouping_mark(&text[..at + 1 + after.len()]).is_some() {
                    evidence.groups = true;
                } else if after.len() == 3 && is_digits(after) && can_lead_groups(&text[..at]) {
                    evidence.either.get_or_insert((row, cell));
                    evidence.padded |= after.ends_with('0');
                } else {
                    evidence.decimal = true;
                }
            }
        }
        for (mark, name, evidence) in [(',', "comma", &comma), ('.', "point", &point)] {
            let Some((row, cell)) = evidence.either else { continue };
            let (place, text) = (row.place(cell.column), excerpt(cell.text));
            let is_open = !evidence.decimal && !evidence.groups;
            let is_doubtful = match mark {
                ',' => hundreds || point.decimal || !writes_decimal_commas(body),
                _ => evidence.padded && (comma.decimal || hundreds || body.table.delimiter.is_none()),
            };
            if evidence.groups && !evidence.decimal {
                return notation(Some(mark));
            } else if evidence.groups || (is_open && is_doubtful) {
                let answers = [
                    ("none", msg!("input-as-fraction", text = &text)),
                    (name, msg!("input-one-number", value = text.replace(mark, ""))),
                ];
                return Err(Question::new(
                    msg!("input-ask-thousands", place = place, text = text),
                    Setting::Thousands,
                    answers,
                )
                .into());
            } else if is_open && (mark == ',' || evidence.padded) {
                remarks.say(msg!("input-taken-as-fraction", place = place, text = text));
            }
        }
        if comma.decimal && body.table.delimiter == Some(Delimiter::CommaAndSpace) {
            remarks.say(msg!("input-two-kinds-of-comma"));
        }
        notation(None)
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

    pub fn interval(&self, cell: Cell<'_>) -> Option<(f64, f64)> {
        let [from, to] = interval_ends(cell.text)?;
        Some((parse(from, self.thousands)?, parse(to, self.thousands)?))
    }
}

/// Whether the table comes from a country that writes decimal commas.
fn writes_decimal_commas(body: &Body<'_>) -> bool {
    let is_cyrillic = |cell: Cell<'_>| cell.text.chars().take(100).any(|next| ('А'..='я').contains(&next));
    match body.table.delimiter {
        Some(Delimiter::Semicolon) => true,
        // Where the comma is decimal, a spreadsheet would have stored these as numbers.
        None => false,
        Some(_) => body.table.rows().take(5).flat_map(Row::cells).any(is_cyrillic),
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

//! Whether `5,180` or `5.180` is a fraction or thousands. The other cells may prove it; where they only make a
//! fraction likely there is a remark, and else a question.

use super::body::Body;
use super::remarks::Remarks;
use crate::i18n::msg;
use crate::input::cell::{Cell, Kind, interval_ends, open_interval};
use crate::input::number::{can_lead_groups, excerpt, grouping_mark, is_digits};
use crate::input::table::Delimiter;
use crate::input::table::Row;
use crate::input::vocabulary::FINE_UNITS;
use crate::input::{Options, Question, Setting, Unread};

/// The comma or the point, if it groups the thousands in the `wanted` columns.
pub fn mark(
    body: &Body<'_>,
    wanted: impl Fn(usize) -> bool,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Option<char>, Unread> {
    let survey = Survey::of(body, wanted);
    for (mark, name, uses) in [(',', "comma", &survey.comma), ('.', "point", &survey.point)] {
        let Some((row, cell)) = uses.first_open else { continue };
        let (place, text) = (row.place(cell.column), excerpt(cell.text));
        let is_doubtful = match (uses.groups, uses.is_decimal) {
            (true, false) => return Ok(Some(mark)),
            (false, true) => continue,
            (true, true) => true,
            (false, false) if mark == ',' => survey.doubts_comma(body, options.in_field),
            // This is how a work keeps its sample, with no zeros at the end of a fraction.
            (false, false) if options.in_field && uses.ending_in_zero == 0 => continue,
            (false, false) => survey.doubts_point(body, options.in_field),
        };
        if is_doubtful {
            let answers = [
                ("none", msg!("input-as-fraction", text = &text)),
                (name, msg!("input-one-number", value = text.replace(mark, ""))),
            ];
            let question = msg!("input-ask-thousands", place = place, text = text);
            return Err(Question::new(question, Setting::Thousands, answers).into());
        }
        remarks.say(msg!("input-taken-as-fraction", place = place, whole = text.replace(mark, ""), text = text));
    }
    if survey.comma.is_decimal && body.table.delimiter == Some(Delimiter::CommaAndSpace) {
        remarks.say(msg!("input-two-kinds-of-comma"));
    }
    Ok(None)
}

#[derive(Default)]
struct Survey<'t> {
    comma: Uses<'t>,
    point: Uses<'t>,
    /// Some value is like 950, which stands well beside 1570 and badly beside 1.57.
    has_hundreds: bool,
}

/// How the cells use one mark.
#[derive(Default)]
struct Uses<'t> {
    /// Some cell proves that it groups thousands, as `5,180.5` does.
    groups: bool,
    /// Some cell proves that it is decimal, as `5,18` does.
    is_decimal: bool,
    /// The numbers like `5,180`, which are open to both readings.
    open: usize,
    first_open: Option<(Row<'t>, Cell<'t>)>,
    ending_in_zero: usize,
    /// What stands before the mark in the first of them, and in how many it stands there.
    first_whole: &'t str,
    with_first_whole: usize,
}

impl<'t> Uses<'t> {
    fn add(&mut self, number: &'t str, mark_at: usize, place: (Row<'t>, Cell<'t>)) {
        let whole = &number[..mark_at];
        let after = number[mark_at + 1..].trim_end_matches(|next: char| !next.is_numeric());
        if grouping_mark(&number[..mark_at + 1 + after.len()]).is_some() {
            self.groups = true;
        } else if after.len() == 3 && is_digits(after) && can_lead_groups(whole) {
            if self.first_open.is_none() {
                (self.first_open, self.first_whole) = (Some(place), whole);
            }
            self.open += 1;
            self.ending_in_zero += usize::from(after.ends_with('0'));
            self.with_first_whole += usize::from(whole == self.first_whole);
        } else {
            self.is_decimal = true;
        }
    }

    /// Whether the values are like sizes: they differ only past the mark, or their unit is one that takes fractions.
    fn are_like_fractions(&self, body: &Body<'_>) -> bool {
        let unit = self.first_open.map(|(_, cell)| cell.text);
        (self.open >= 3 && self.with_first_whole == self.open)
            || body.headings.values().map(String::as_str).chain(unit).any(|text| FINE_UNITS.occurs_in(text))
    }
}

impl<'t> Survey<'t> {
    fn of(body: &Body<'t>, wanted: impl Fn(usize) -> bool) -> Self {
        let mut survey = Self::default();
        for row in body.rows.iter().copied() {
            for cell in row.cells().filter(|cell| wanted(cell.column)) {
                match cell.kind {
                    Kind::Written => survey.add(cell.text, (row, cell)),
                    Kind::Interval => {
                        let open = open_interval(cell.text).map(|(end, _)| end);
                        interval_ends(cell.text)
                            .into_iter()
                            .flatten()
                            .chain(open)
                            .for_each(|end| survey.add(end, (row, cell)));
                    }
                    Kind::Stored => survey.has_hundreds |= cell.rough_value() >= Some(100.0),
                    Kind::Text => {}
                }
            }
        }
        survey
    }

    fn add(&mut self, number: &'t str, place: (Row<'t>, Cell<'t>)) {
        match number.bytes().enumerate().find(|(_, byte)| matches!(byte, b',' | b'.')) {
            Some((at, b',')) => self.comma.add(number, at, place),
            Some((at, _)) => self.point.add(number, at, place),
            None => self.has_hundreds |= number.len() == 3 && is_digits(number),
        }
    }

    /// English groups its thousands with commas all the time, so a fraction needs some sign in its favour.
    fn doubts_comma(&self, body: &Body<'_>, in_field: bool) -> bool {
        // Semicolons alone do not vouch for round values under English headings.
        let is_english = !body.headings.is_empty() && body.headings.values().all(|heading| heading.is_ascii());
        let are_round = !in_field && is_english && 2 * self.comma.ending_in_zero > self.comma.open;
        self.has_hundreds
            || self.point.is_decimal
            || !((writes_decimal_commas(body) && !are_round) || self.comma.are_like_fractions(body))
    }

    /// A point seldom groups thousands, so it takes some sign of that. One is zeros at the end: most round thousands
    /// have them, and one measured fraction in ten.
    fn doubts_point(&self, body: &Body<'_>, in_field: bool) -> bool {
        let Uses { open, ending_in_zero, .. } = self.point;
        // Where the point is decimal, a spreadsheet would have stored these as numbers.
        let is_text_in_sheet = body.table.delimiter.is_none() && ending_in_zero > 0;
        let are_round = !in_field && 2 * ending_in_zero > open && !self.point.are_like_fractions(body);
        self.has_hundreds || self.comma.is_decimal || is_text_in_sheet || are_round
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

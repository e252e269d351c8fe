//! Which columns hold the lives, and which tell more about them.

use super::body::Body;
use super::column::{Column, MAX_COLUMNS};
use super::remarks::Remarks;
use super::status;
use crate::i18n::{Msg, msg};
use crate::input::number::excerpt;
use crate::input::vocabulary::{OTHER, SUSPENDED, says_failed, words_of};
use crate::input::{Options, Question, Setting, Unread};

const MAX_OFFERED: usize = 12;

#[derive(Default)]
pub struct Roles<'c> {
    /// Any text in these is a fault, so they include the stray words beside a list.
    pub lives: Vec<&'c Column<'c>>,
    /// Those of them that their headings call suspensions.
    pub suspended: Vec<usize>,
    pub statuses: Vec<&'c Column<'c>>,
    /// How many units share each life.
    pub count: Option<usize>,
    pub numbering: Option<usize>,
    /// The first column beyond the survey.
    pub unsurveyed: usize,
}

pub fn choose<'c>(
    body: &Body<'_>,
    columns: &'c [Column<'c>],
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Roles<'c>, Unread> {
    let mut numeric: Vec<&Column<'_>> = columns.iter().filter(|column| column.is_numeric()).collect();
    let numbering = take_numbering(&mut numeric);
    let mut statuses = status::columns(columns, &numeric, body.rows.len());
    numeric.retain(|column| !statuses.iter().any(|status| status.index == column.index));
    let count = count_column(&numeric);
    numeric.retain(|column| Some(column.index) != count);
    let mut lives = match options.get(Setting::Column) {
        Some(wanted) if wanted.eq_ignore_ascii_case("all") => {
            columns.iter().filter(|column| numeric.iter().any(|known| known.index == column.index)).collect()
        }
        Some(wanted) => named(columns, wanted)?,
        None => evident(body, numeric, numbering.len())?,
    };
    let is_life = |lives: &[&Column<'_>], index: usize| lives.binary_search_by_key(&index, |life| life.index).is_ok();
    statuses.retain(|status| !is_life(&lives, status.index));
    if statuses.len() != lives.len() {
        statuses = status::surest(&statuses).into_iter().collect();
    }
    let count = count.filter(|count| !is_life(&lives, *count));
    let suspended = suspended(&lives);
    let mut strays = Vec::new();
    for column in columns.iter().filter(|column| !is_life(&lives, column.index) && Some(column.index) != count) {
        if numbering.contains(&column.index) {
            remarks.leave_out("input-left-numbering", || column.name(body));
        } else if statuses.iter().any(|status| status.index == column.index) {
            continue;
        } else if options.get(Setting::Column).is_none() && is_stray(column, body, columns) {
            strays.push(column);
        } else {
            remarks.leave_out("input-left-column", || column.name(body));
        }
    }
    lives.extend(strays);
    lives.sort_by_key(|column| column.index);
    let unsurveyed = columns.first().map_or(0, |first| first.index) + MAX_COLUMNS;
    Ok(Roles { lives, suspended, statuses, count, numbering: numbering.first().copied(), unsurveyed })
}

/// Takes the columns that number the rows out of `numeric`.
pub fn take_numbering(numeric: &mut Vec<&Column<'_>>) -> Vec<usize> {
    let (width, mut next) = (numeric.len(), 1.0);
    let mut is_numbering = |column: &Column<'_>| {
        let is_headed =
            ["№", "#"].iter().any(|sign| column.heading.starts_with(sign)) && column.heading.chars().count() < 8;
        let counts = column.is_numbering(next) || (width == 2 && column.is_short_numbering());
        let found =
            is_headed || (counts && !column.is_headed_as_life() && (width > 1 || OTHER.makes_up(column.heading)));
        next = if found { column.greatest + 1.0 } else { next };
        found
    };
    let numbering: Vec<usize> =
        numeric.iter().filter(|column| is_numbering(column)).map(|column| column.index).collect();
    // A block of 1, 2, 3 and so on numbers nothing.
    if numbering.len() == width && numeric.iter().all(|column| column.heading.is_empty()) {
        return Vec::new();
    }
    numeric.retain(|column| numbering.binary_search(&column.index).is_err());
    numbering
}

fn count_column(numeric: &[&Column<'_>]) -> Option<usize> {
    let [first, second] = numeric else { return None };
    let fits = |(life, count): &(&&Column<'_>, &&Column<'_>)| {
        life.is_headed_as_life() && count.is_headed_as_count() && count.fractions == 0
    };
    [(first, second), (second, first)].into_iter().find(fits).map(|(_, count)| count.index)
}

/// The columns that `wanted` names by heading, number or letter.
pub fn named<'c>(columns: &'c [Column<'c>], wanted: &str) -> Result<Vec<&'c Column<'c>>, Msg> {
    let find = |name: &str| {
        let name = name.trim().to_lowercase();
        let by_heading = columns.iter().find(|column| column.heading.to_lowercase() == name && !name.is_empty());
        let letter =
            name.parse::<char>().ok().filter(char::is_ascii_lowercase).map(|letter| letter as usize - 'a' as usize + 1);
        let by_number = columns.iter().find(|column| Some(column.index + 1) == name.parse().ok().or(letter));
        let mut by_word = columns.iter().filter(|column| words_of(column.heading).any(|word| word == name));
        by_heading.or(by_number).or_else(|| by_word.next().filter(|_| by_word.next().is_none()))
    };
    let found = find(wanted).map(|column| vec![column]).or_else(|| wanted.split(',').map(find).collect());
    let mut found = found.ok_or_else(|| {
        let name =
            |column: &Column<'_>| format!("{} {}", column.index + 1, excerpt(column.heading)).trim_end().to_owned();
        Setting::Column.refuse(wanted, &columns.iter().take(MAX_OFFERED).map(name).collect::<Vec<_>>().join(", "))
    })?;
    found.sort_by_key(|column| column.index);
    found.dedup_by_key(|column| column.index);
    Ok(found)
}

/// The columns of lives, where the table leaves no doubt.
fn evident<'c>(
    body: &Body<'_>,
    mut numeric: Vec<&'c Column<'c>>,
    numberings: usize,
) -> Result<Vec<&'c Column<'c>>, Unread> {
    let has_life = numeric.iter().any(|column| column.is_headed_as_life());
    let is_other = |column: &Column<'_>| {
        let is_side_note = column.heading.is_empty() && 2 * column.numbers < body.rows.len();
        let is_named =
            if has_life { OTHER.occurs_in(column.heading) || is_side_note } else { OTHER.opens(column.heading) };
        is_named && !column.is_headed_as_life()
    };
    if !numeric.iter().all(|column| is_other(column)) {
        numeric.retain(|column| !is_other(column));
    }
    let sure = match numeric[..] {
        [] => return Err(msg!("input-no-lives").into()),
        // Numbered intervals with their counts are no sample.
        [only] => !(numberings > 0 && only.is_headed_as_count() && only.heading.chars().count() > 3),
        _ if numeric.iter().all(|column| column.heading.is_empty()) => {
            numberings == numeric.len() || is_block(&numeric)
        }
        [first, ..] => {
            numeric.iter().all(|column| column.heading == first.heading)
                || (numeric.len() == 2 && suspended(&numeric).len() == 1)
        }
    };
    if sure {
        return Ok(numeric);
    }
    Err(ask(body, &numeric, msg!("input-ask-column"), numeric.len() > 1).into())
}

pub fn ask(body: &Body<'_>, columns: &[&Column<'_>], text: Msg, offer_all: bool) -> Question {
    let each = columns.iter().take(MAX_OFFERED).map(|column| ((column.index + 1).to_string(), column.name(body)));
    Question::new(text, Setting::Column, each.chain(offer_all.then(|| ("all".to_owned(), msg!("input-all-columns")))))
}

/// Whether columns without headings are one sample, set out as a block.
fn is_block(columns: &[&Column<'_>]) -> bool {
    let height = columns.iter().map(|column| column.numbers).max().unwrap_or(0);
    let full = || columns.iter().filter(|column| column.numbers + 1 >= height);
    let lowest_top = full().map(|column| column.greatest).fold(f64::INFINITY, f64::min);
    let highest_foot = full().map(|column| column.least).fold(0.0, f64::max);
    // Columns of one sample overlap, unless it was sorted down them.
    let apart = (height >= 4 && 3.0 * lowest_top < highest_foot) || (height >= 10 && lowest_top < highest_foot);
    let sorted = columns.iter().all(|column| column.falls == 0 && column.least < column.greatest);
    let has_far_cell = columns.windows(2).any(|pair| pair[1].index > pair[0].index + 2);
    let is_ragged = full().count() == 1 && height > 2;
    match columns.len() {
        _ if has_far_cell || is_ragged => false,
        2 => height <= 2,
        _ => sorted || !apart,
    }
}

/// The columns that are headed as suspensions, beside others that are not.
fn suspended(lives: &[&Column<'_>]) -> Vec<usize> {
    let is_suspended = |column: &&&Column<'_>| {
        let heading = column.heading;
        if lives.len() == 1 {
            SUSPENDED.makes_up(heading)
        } else {
            SUSPENDED.occurs_in(heading) && lives.iter().any(|other| says_failed(other.heading) == Some(true))
        }
    };
    if lives.len() > 2 { Vec::new() } else { lives.iter().filter(is_suspended).map(|column| column.index).collect() }
}

/// Whether a column without a heading is only some words that have strayed among the values.
fn is_stray(column: &Column<'_>, body: &Body<'_>, columns: &[Column<'_>]) -> bool {
    let is_sparse = 2 * column.cells() < body.rows.len();
    let is_label =
        columns.first().is_some_and(|first| first.index == column.index) && column.doubtful + column.numbers == 0;
    body.headings.is_empty()
        && !column.is_numeric()
        && !is_label
        && (is_sparse || body.rows.len() < if column.numbers > 0 { 10 } else { 3 })
}

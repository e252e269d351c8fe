//! Which columns of numbers hold the lives.

use super::body::Body;
use super::column::{Column, Order};
use super::given::MAX_OFFERED;
use crate::i18n::msg;
use crate::input::vocabulary::{OTHER, STRESS, SUSPENDED, says_failed};
use crate::input::{Answer, Question, Role, Setting, Unread};

/// A table without headings that has more columns than this is a block of lives.
pub const MAX_ROLES: usize = 7;

/// Takes the columns that number the rows out of `numeric`.
pub fn take_numbering(numeric: &mut Vec<&Column<'_>>) -> Vec<usize> {
    let (width, mut next) = (numeric.len(), 1.0);
    let mut is_numbering = |column: &Column<'_>| {
        let is_headed = ["№", "#"].iter().any(|sign| column.heading.starts_with(sign))
            && column.heading.chars().count() < 8
            && says_failed(column.heading).is_none();
        let counts = column.is_numbering(next) || (width == 2 && column.is_short_numbering());
        let found =
            is_headed || (counts && !column.is_headed_as_data() && (width > 1 || OTHER.makes_up(column.heading)));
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

/// The columns of lives, where the table leaves no doubt.
pub fn evident<'c>(
    body: &Body<'_>,
    mut numeric: Vec<&'c Column<'c>>,
    numbering: &[&'c Column<'c>],
) -> Result<Vec<&'c Column<'c>>, Unread> {
    let has_life = numeric.iter().any(|column| column.is_headed_as_life());
    let is_other = |column: &Column<'_>| {
        let is_side_note = column.heading.is_empty() && 2 * column.numbers < body.rows.len();
        let is_named = if has_life {
            OTHER.occurs_in(column.heading) || STRESS.occurs_in(column.heading) || is_side_note
        } else {
            OTHER.opens(column.heading)
        };
        is_named && !column.is_headed_as_life()
    };
    if !numeric.iter().all(|column| is_other(column)) {
        numeric.retain(|column| !is_other(column));
    }
    // Beside the only column that is headed as lives, those that may be counts are asked about one by one.
    if numeric.iter().filter(|column| !column.may_count()).count() == 1
        && numeric.iter().any(|column| column.is_headed_as_life())
    {
        numeric.retain(|column| !column.may_count());
    }
    let sure = match numeric[..] {
        [] => return Err(msg!("input-no-lives").into()),
        // Numbered intervals with their counts are no sample.
        [only] => !(!numbering.is_empty() && only.is_headed_as_count() && only.heading.chars().count() > 3),
        _ if numeric.iter().all(|column| column.heading.is_empty()) => {
            numbering.len() == numeric.len() || is_block(body, &numeric)
        }
        [first, ..] => {
            numeric.iter().all(|column| column.heading == first.heading)
                || (numeric.len() == 2 && suspended(&numeric).len() == 1)
        }
    };
    if sure {
        return Ok(numeric);
    }
    // Beside nothing but counts, 1, 2, 3 may be the lives.
    let offered = if numeric.len() == 1 { [numbering, &numeric].concat() } else { numeric.clone() };
    let mut question = ask(body, &offered, Role::Life);
    let answer = |role: Role, value: String, label| Answer { setting: Setting::Role(role), value, label };
    if numeric.len() > 1 {
        question.answers.push(answer(Role::Life, "all".to_owned(), msg!("input-all-columns")));
    }
    if let Some([first, second]) =
        numeric.windows(2).take(MAX_OFFERED).find(|pair| Order::of(body, pair[0], pair[1]).holds())
    {
        for (role, key) in [(Role::Lower, "input-as-ends"), (Role::Entry, "input-as-entry")] {
            let label = msg!(key, first = first.name(body), second = second.name(body));
            question.answers.push(answer(role, (first.index + 1).to_string(), label));
        }
    }
    Err(question.into())
}

/// Asks which of `columns` has `role`.
pub fn ask(body: &Body<'_>, columns: &[&Column<'_>], role: Role) -> Question {
    let each = columns.iter().take(MAX_OFFERED).map(|column| ((column.index + 1).to_string(), column.name(body)));
    let text = if role == Role::Life { msg!("input-ask-column") } else { msg!("input-ask-which", role = role.name()) };
    Question::new(text, Setting::Role(role), each)
}

/// Whether columns without headings are one sample, set out as a block.
fn is_block(body: &Body<'_>, columns: &[&Column<'_>]) -> bool {
    let height = columns.iter().map(|column| column.numbers).max().unwrap_or(0);
    let full = || columns.iter().filter(|column| column.numbers + 1 >= height);
    let lowest_top = full().map(|column| column.greatest).fold(f64::INFINITY, f64::min);
    let highest_foot = full().map(|column| column.least).fold(0.0, f64::max);
    // Columns of one sample overlap, unless it was sorted down them.
    let apart = (height >= 4 && 3.0 * lowest_top < highest_foot) || (height >= 10 && lowest_top < highest_foot);
    let sorted = columns.iter().all(|column| column.falls == 0 && column.least < column.greatest);
    let has_far_cell = columns.windows(2).any(|pair| pair[1].index > pair[0].index + 2);
    let is_ragged = full().count() == 1 && height > 2;
    // Columns of one sample are alike: none is all small whole numbers or a few levels, or always below the next.
    let most = columns.iter().map(|column| column.mean()).fold(0.0, f64::max);
    let is_unlike = |column: &&Column<'_>| {
        let has_levels = height >= 6 && 3 * column.marks.len() <= height && !column.has_many_marks();
        (column.is_like_counts() && height >= 3 && 4.0 * column.mean() < most)
            || (has_levels && columns.iter().any(|other| other.marks.len() > 2 * column.marks.len()))
    };
    let are_tied = |first: &Column<'_>, second: &Column<'_>| {
        let order = Order::of(body, first, second);
        let is_close = height >= 6 && order.widest < 0.3 * (second.greatest - first.least);
        order.falling == 0 && (height >= 16 || order.equal >= 2 || is_close)
    };
    let has_tie =
        |first: &&Column<'_>| columns.iter().any(|second| second.index != first.index && are_tied(first, second));
    let has_roles = columns.len() <= MAX_ROLES && (columns.iter().any(is_unlike) || columns.iter().any(has_tie));
    let cells = || body.rows.iter().flat_map(|row| row.cells()).filter_map(|cell| cell.rough_value());
    let runs_down = || columns.windows(2).all(|pair| pair[0].greatest <= pair[1].least);
    match columns.len() {
        _ if has_far_cell || is_ragged => false,
        2 => height <= 2,
        _ if has_roles => sorted && (runs_down() || cells().is_sorted()),
        _ => sorted || !apart,
    }
}

/// The columns that are headed as suspensions, beside others that are not.
pub fn suspended(lives: &[&Column<'_>]) -> Vec<usize> {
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
pub fn is_stray(column: &Column<'_>, body: &Body<'_>, columns: &[Column<'_>]) -> bool {
    let is_sparse = 2 * column.cells() < body.rows.len();
    let is_label =
        columns.first().is_some_and(|first| first.index == column.index) && column.doubtful + column.numbers == 0;
    // Spaces part a word from the number that it belongs to, as in `210 days`.
    let is_suffix = body.table.is_parted_by_spaces() && column.heading.is_empty() && is_sparse;
    (body.headings.is_empty() || is_suffix)
        && !column.is_numeric()
        && !is_label
        && (is_sparse || body.rows.len() < if column.numbers > 0 { 10 } else { 3 })
}

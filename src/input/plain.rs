//! A long column of bare numbers, which is what a very large sample is. Its first lines go through the whole reader,
//! and where that finds nothing but lives in them, the rest need no table.

use super::layout::{self, ends_with_summary};
use super::limits::MAX_VALUES;
use super::number::{is_plain, parse};
use super::{Options, Reading, source};
use crate::reliability::Progress;

/// How many lines the whole reader judges.
const JUDGED: usize = 1000;

/// `None` if the text is anything else, or leaves any doubt.
pub fn read(text: &str, options: &Options, progress: &Progress) -> Option<Reading> {
    let head = &text[..text.match_indices('\n').nth(JUDGED).filter(|_| options.is_empty())?.0];
    let mut reading =
        layout::read(&source::split(head, options, progress).ok()?, Vec::new(), options, progress).ok()?;
    let titles = head.lines().take_while(|line| !is_plain(line)).count();
    let start = if titles == 0 { 0 } else { head.match_indices('\n').nth(titles - 1)?.0 + 1 };
    let body = text[start..].trim_end();
    // Three digits after a point may be thousands, unless some number has more or fewer.
    let is_decimal = |line: &str| line.split_once('.').is_some_and(|(_, fraction)| fraction.len() != 3);
    if !head[start..].lines().any(is_decimal) && body.contains('.') {
        return None;
    }
    let mut lives = Vec::new();
    for line in body.lines() {
        lives.push(parse(Some(line).filter(|line| is_plain(line) && lives.len() < MAX_VALUES)?, None)?);
    }
    let is_same = reading.failures.len() + titles == JUDGED + 1 && lives.starts_with(&reading.failures);
    if !is_same || ends_with_summary(&lives) {
        return None;
    }
    reading.failures = lives;
    reading.verbatim = (!options.in_field).then(|| body.into());
    Some(reading)
}

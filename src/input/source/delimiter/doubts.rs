//! Lines that read equally well as one number and as several. Their pattern settles most; the rest are asked about.

use super::{Delimiter, Sample};
use crate::i18n::msg;
use crate::input::cell::Kind;
use crate::input::list::{is_group, words};
use crate::input::number::{can_lead_groups, excerpt, has_digit, is_digits, parse};
use crate::input::source::cut::classified;
use crate::input::vocabulary::UNITS;
use crate::input::{Question, Setting, Unread};

/// Whether the texts are 1, 2, 3 and so on.
pub fn counts_up<'t>(texts: impl Iterator<Item = &'t str>) -> bool {
    let numbers: Vec<Option<f64>> = texts.map(|text| parse(classified(text).0, None)).collect();
    numbers.len() >= 3 && numbers.windows(2).all(|pair| pair[0].is_some() && pair[0].map(|last| last + 1.0) == pair[1])
}

/// What stands before and after the first comma of each line that has one.
struct Halves<'t>(Vec<(&'t str, &'t str)>);

impl Halves<'_> {
    fn count(&self, test: fn(&str, &str) -> bool) -> usize {
        self.0.iter().filter(|(before, after)| test(before, after)).count()
    }

    fn all(&self, test: fn(&str, &str) -> bool) -> bool {
        self.count(test) == self.0.len()
    }

    /// Whether either half may be a column of statuses.
    fn are_like_statuses(&self) -> bool {
        let status_first = self.all(|before, after| matches!(before, "0" | "1") && after.len() >= 3);
        self.all(|_, after| matches!(after, "0" | "1")) || (status_first && !self.all(|before, _| before == "0"))
    }

    /// Whether the halves may be two columns of lives, given that no second half starts with a zero. One fraction in
    /// ten would, and a long fraction is seldom just as long as its whole part.
    fn are_like_columns(&self) -> bool {
        let even = self.count(|before, after| after.len() >= 3 && before.len().abs_diff(after.len()) <= 1);
        let like_thousands = self.all(|before, after| can_lead_groups(before) && after.len() == 3);
        (2 * even > self.0.len() && !like_thousands)
            || self.count(|_, after| after.len() >= 2 && !after.ends_with(['0', '5'])) >= 50
    }
}

/// Whether the commas part cells or belong to the numbers. With `numbered`, the lines open with 1, 2, 3 and so on.
pub fn judge_commas(sample: &Sample<'_>, numbered: bool) -> Result<Delimiter, Unread> {
    let halves = Halves(sample.texts().filter_map(|line| line.split_once(',')).collect());
    let (count, one_line) = (halves.0.len(), sample.lines.len() == 1);
    let many_marks = !halves.all(|before, after| !before.contains('.') && !after.contains([',', '.']));
    if halves.all(|before, after| Kind::of(before) == Kind::Interval && is_digits(after)) {
        return Ok(Delimiter::Comma);
    }
    // No number of its own starts with a zero, as the end of 3,09 does.
    if halves.count(|_, after| after.len() > 1 && after.starts_with('0') && !after.starts_with("0.")) > 0 {
        return Ok(Delimiter::Space);
    }
    // A short sorted sample may run 1,2 2,5 3,1 too.
    let surely_numbered =
        numbered && (count >= 12 || (count >= 5 && (many_marks || halves.all(|_, after| after.len() >= 4))));
    if surely_numbered || (many_marks && (one_line || halves.all(|before, _| before.len() >= 3))) {
        return Ok(Delimiter::Comma);
    }
    let second_heading = sample.header.and_then(|header| header.split_once(',')).map(|(_, rest)| rest);
    let has_names = second_heading.is_some_and(|heading| !UNITS.occurs_in(heading) && !has_digit(heading));
    let like_table = count == sample.lines.len() && (numbered || has_names || halves.are_like_statuses());
    let has_powers = !halves.all(|_, after| is_digits(after)) && (!numbered || count < 5);
    if !many_marks && (one_line || has_powers || !(like_table || halves.are_like_columns())) {
        return Ok(Delimiter::Space);
    }
    let (row, line) = sample.lines.iter().find(|(_, line)| line.contains(',')).copied().unwrap_or_default();
    let answers = [("none", msg!("input-commas-inside")), ("comma", msg!("input-commas-between"))];
    Err(Question::new(msg!("input-ask-commas", row = row, text = excerpt(line)), Setting::Delimiter, answers).into())
}

/// Asks whether the spaces group thousands, if they look as though they might.
pub fn check_spaces(sample: &Sample<'_>) -> Result<(), Unread> {
    let mut rows: Vec<Vec<&str>> = sample.texts().map(words).collect();
    if counts_up(rows.iter().filter_map(|row| row.first().copied())) && rows.len() >= 4 {
        rows.iter_mut().for_each(|row| drop(row.drain(..1.min(row.len()))));
    }
    rows.iter_mut().for_each(|row| row.retain(|word| has_digit(word)));
    let is_pair = |pair: &&[&str]| can_lead_groups(pair[0]) && is_group(pair[1]);
    let is_short = |word: &str| is_digits(word) && word.len() < 3;
    let pairs = || rows.iter().flat_map(|row| row.windows(2)).filter(is_pair);
    let Some(example) = pairs().find(|pair| is_short(pair[0])).or_else(|| pairs().next()) else { return Ok(()) };
    let short_pairs = pairs().filter(|pair| is_short(pair[0])).count();
    let words = || rows.iter().flatten();
    let alternates = short_pairs >= 4
        && 3 * short_pairs >= words().count()
        && short_pairs == words().filter(|word| is_short(word)).count();
    let one_to_a_line = rows.len() > 1
        && rows.iter().all(|row| parse(&row.join(" "), None).is_some())
        && (rows.iter().all(|row| row.len() <= 2) || 2 * short_pairs > rows.len());
    if !(alternates || one_to_a_line || pairs().any(|pair| pair[1].starts_with('0'))) {
        return Ok(());
    }
    let text = example.join(" ");
    let row =
        sample.lines.iter().find(|(_, line)| line.contains(&text)).or(sample.lines.first()).map_or(1, |(row, _)| *row);
    let answers = [
        ("space", msg!("input-one-number", value = example.concat())),
        ("none", msg!("input-two-numbers", first = example[0], second = example[1])),
    ];
    Err(Question::new(msg!("input-ask-spaces", row = row, text = text), Setting::Thousands, answers).into())
}

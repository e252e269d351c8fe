//! What parts the cells of a text. A comma may also be decimal and a space may group thousands, so those two are
//! taken only on evidence.

use super::split::{classified, cut, lines};
use crate::i18n::msg;
use crate::input::list::{is_group, words};
use crate::input::number::{can_lead_groups, excerpt, has_digit, is_digits, parse, trimmed};
use crate::input::table::Kind;
use crate::input::vocabulary::UNITS;
use crate::input::{Options, Question, Setting, Unread};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Semicolon,
    Tab,
    Bar,
    Comma,
    /// A comma with a space after it; a bare one is decimal.
    CommaAndSpace,
    Space,
    /// A space, unless three digits follow it.
    SpaceWithGroups,
    None,
}

const NAMES: [(&str, &str, Delimiter); 6] = [
    ("comma", ",", Delimiter::Comma),
    ("semicolon", ";", Delimiter::Semicolon),
    ("tab", "\t", Delimiter::Tab),
    ("space", " ", Delimiter::Space),
    ("bar", "|", Delimiter::Bar),
    ("none", "none", Delimiter::None),
];

/// The start of a text, which is enough to judge it by.
struct Sample<'t> {
    /// The lines of data, each with its number.
    lines: Vec<(usize, &'t str)>,
    /// The line above the first of them.
    header: Option<&'t str>,
}

pub fn detect(text: &str, options: &Options) -> Result<Delimiter, Unread> {
    let thousands = options.thousands()?;
    let declared = lines(text).next().and_then(|line| line.trim_matches('"').strip_prefix("sep="));
    let named = |name: &str| NAMES.iter().find(|(word, sign, _)| name.eq_ignore_ascii_case(word) || name == *sign);
    let chosen = match options.get(Setting::Delimiter) {
        Some(name) => {
            Some(named(name).ok_or_else(|| Setting::Delimiter.refuse(name, &NAMES.map(|(word, ..)| word).join(", ")))?)
        }
        None => declared.and_then(named),
    };
    let sample = Sample::of(text);
    let delimiter = match chosen.map(|(.., delimiter)| *delimiter).or_else(|| sample.sure_delimiter()) {
        Some(delimiter) => delimiter,
        None => sample.comma_or_space(thousands)?,
    };
    match (delimiter, thousands) {
        (Delimiter::Space, Some(Some(' '))) => Ok(Delimiter::SpaceWithGroups),
        (Delimiter::Space, None) if chosen.is_none() => sample.check_spaces().map(|()| delimiter),
        _ => Ok(delimiter),
    }
}

fn is_wordless(line: &str) -> bool {
    !line.chars().any(|next| next.is_alphabetic() && !"eEеЕxх".contains(next))
}

/// Whether the texts are 1, 2, 3 and so on.
fn counts_up<'t>(texts: impl Iterator<Item = &'t str>) -> bool {
    let numbers: Vec<Option<f64>> = texts.map(|text| parse(classified(text).0, None)).collect();
    numbers.len() >= 3 && numbers.windows(2).all(|pair| pair[0].is_some() && pair[0].map(|last| last + 1.0) == pair[1])
}

impl<'t> Sample<'t> {
    fn of(text: &'t str) -> Self {
        let start = |line: &'t str| trimmed(&line[..line.floor_char_boundary(2000)]);
        let all: Vec<(usize, &str)> =
            (1..).zip(lines(text).map(start)).filter(|(_, line)| !line.is_empty()).take(500).collect();
        let mut lines: Vec<(usize, &str)> = all.iter().copied().filter(|(_, line)| has_digit(line)).collect();
        // Titles have digits too, and must not outvote the data.
        let opens_with_number =
            |line: &str| line.trim_start_matches(['"', '[', '|', ' ']).starts_with(char::is_numeric);
        for is_data in [is_wordless, opens_with_number] {
            let count = lines.iter().filter(|(_, line)| is_data(line)).count();
            if 2 * count >= lines.len() || lines.last().is_some_and(|(_, line)| is_data(line) && line.len() > 40) {
                lines.retain(|(_, line)| is_data(line));
            }
        }
        let above = all.iter().take_while(|line| Some(*line) != lines.first()).last();
        Self { header: above.map(|(_, line)| *line), lines }
    }

    fn texts(&self) -> impl Iterator<Item = &'t str> {
        self.lines.iter().map(|(_, line)| *line)
    }

    /// How many of the digits `delimiter` makes sense of.
    fn coverage(&self, delimiter: Delimiter) -> usize {
        let mut cells = Vec::new();
        let in_line = |line| {
            cut(line, delimiter, &mut cells);
            let figures = cells.iter().filter(|cell| classified(cell).1 != Kind::Text);
            figures.map(|cell| cell.bytes().filter(u8::is_ascii_digit).count()).sum::<usize>()
        };
        self.texts().map(in_line).sum()
    }

    /// A delimiter that is never part of a number.
    fn sure_delimiter(&self) -> Option<Delimiter> {
        let occurs = |(mark, _): &(char, Delimiter)| {
            let with_mark = || self.texts().filter(|line| line.contains(*mark));
            let only_in_header = self.header.is_some_and(|header| header.contains(*mark)) && *mark != '|';
            with_mark().any(is_wordless) || 2 * with_mark().count() > self.lines.len() || only_in_header
        };
        let found =
            [('|', Delimiter::Bar), ('\t', Delimiter::Tab), (';', Delimiter::Semicolon)].into_iter().filter(occurs);
        let best = found.map(|(_, delimiter)| delimiter).max_by_key(|delimiter| self.coverage(*delimiter))?;
        (2 * self.coverage(best) > self.coverage(Delimiter::Comma).max(self.coverage(Delimiter::Space))).then_some(best)
    }

    fn comma_or_space(&self, thousands: Option<Option<char>>) -> Result<Delimiter, Unread> {
        let any = |mark: &str| self.texts().any(|line| line.contains(mark));
        let [comma, spaced, space] =
            [Delimiter::Comma, Delimiter::CommaAndSpace, Delimiter::Space].map(|delimiter| self.coverage(delimiter));
        if any(", ") && spaced >= comma.max(space) {
            return Ok(Delimiter::CommaAndSpace);
        }
        if !any(",") || space > comma {
            return Ok(if any("\"") && comma >= space { Delimiter::Comma } else { Delimiter::Space });
        }
        let numbered = counts_up(self.texts().map(|line| line.split(',').next().unwrap_or(line)));
        if comma > space || any("\"") || self.header_has_commas() {
            return Ok(Delimiter::Comma);
        }
        if thousands.is_some_and(|mark| mark.is_some_and(|mark| mark != ' ')) || (any(" ") && !numbered) {
            return Ok(Delimiter::Space);
        }
        self.judge_commas(numbered)
    }

    /// Whether the header names columns with commas, as `front,rear` does and `Life, h` does not.
    fn header_has_commas(&self) -> bool {
        let Some((_, rest)) = self.header.and_then(|header| header.split_once(',')) else { return false };
        !rest.starts_with(' ') && !(UNITS.makes_up(rest) && !rest.is_ascii())
    }

    /// Each line reads both as one number and as several.
    fn judge_commas(&self, numbered: bool) -> Result<Delimiter, Unread> {
        let pairs: Vec<(&str, &str)> = self.texts().filter_map(|line| line.split_once(',')).collect();
        let all = |test: fn(&str, &str) -> bool| pairs.iter().all(|(before, after)| test(before, after));
        let many_marks = !all(|before, after| !before.contains('.') && !after.contains([',', '.']));
        let has_leading_zero = !all(|_, after| after.len() == 1 || !after.starts_with('0') || after.starts_with("0."));
        let is_ragged = pairs.len() < self.lines.len();
        if many_marks && !has_leading_zero && (self.lines.len() == 1 || all(|before, _| before.len() >= 3)) {
            return Ok(Delimiter::Comma);
        }
        if has_leading_zero || (!many_marks && (is_ragged || self.lines.len() == 1)) {
            return Ok(Delimiter::Space);
        }
        if numbered && pairs.len() >= 5 {
            return Ok(Delimiter::Comma);
        }
        let like_statuses = all(|_, after| matches!(after, "0" | "1"));
        // Two columns of lives have about the same number of digits, and a long fraction is rarely so even.
        let like_columns = all(|before, after| after.len() >= 3 && before.len().abs_diff(after.len()) <= 1);
        let like_thousands = all(|before, after| can_lead_groups(before) && after.len() == 3);
        let has_names = self
            .header
            .and_then(|header| header.split_once(','))
            .is_some_and(|(_, rest)| !UNITS.occurs_in(rest) && !has_digit(rest));
        if !(numbered || many_marks || like_statuses || has_names || (like_columns && !like_thousands)) {
            return Ok(Delimiter::Space);
        }
        let (row, line) = self.lines.iter().find(|(_, line)| line.contains(',')).copied().unwrap_or_default();
        let answers = [("none", msg!("input-commas-inside")), ("comma", msg!("input-commas-between"))];
        Err(Question::new(msg!("input-ask-commas", row = row, text = excerpt(line)), Setting::Delimiter, answers)
            .into())
    }

    /// Asks whether the spaces group thousands, if they look as though they might.
    fn check_spaces(&self) -> Result<(), Unread> {
        let mut rows: Vec<Vec<&str>> = self.texts().map(words).collect();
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
            self.lines.iter().find(|(_, line)| line.contains(&text)).or(self.lines.first()).map_or(1, |(row, _)| *row);
        let answers = [
            ("space", msg!("input-one-number", value = example.concat())),
            ("none", msg!("input-two-numbers", first = example[0], second = example[1])),
        ];
        Err(Question::new(msg!("input-ask-spaces", row = row, text = text), Setting::Thousands, answers).into())
    }
}

//! What parts the cells of a text. A comma may also be decimal and a space may group thousands, so those two are
//! taken only on evidence.

mod doubts;

use self::doubts::{check_spaces, counts_up, judge_commas};
use super::cut::{classified, cut, lines};
use crate::input::cell::Kind;
use crate::input::number::{has_digit, trimmed};
use crate::input::table::Delimiter;
use crate::input::vocabulary::UNITS;
use crate::input::{Options, Setting, Unread};

const NAMES: [(&str, &str, Delimiter); 6] = [
    ("comma", ",", Delimiter::Comma),
    ("semicolon", ";", Delimiter::Semicolon),
    ("tab", "\t", Delimiter::Tab),
    ("space", " ", Delimiter::Space),
    ("bar", "|", Delimiter::Bar),
    ("none", "none", Delimiter::None),
];

/// How many lines are looked at, and how much of each.
const SAMPLED_LINES: usize = 500;
const SAMPLED_BYTES: usize = 2000;
/// A last line of more bytes may be the whole sample, under any number of titles.
const LONG_ROW: usize = 40;

/// The start of a text, which is enough to judge it by.
pub struct Sample<'t> {
    /// The lines of data, each with its number.
    pub lines: Vec<(usize, &'t str)>,
    /// The line above the first of them.
    pub header: Option<&'t str>,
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
        (Delimiter::Space, None) if chosen.is_none() => check_spaces(&sample).map(|()| delimiter),
        _ => Ok(delimiter),
    }
}

fn is_wordless(line: &str) -> bool {
    !line.chars().any(|next| next.is_alphabetic() && !"eEеЕxх".contains(next))
}

impl<'t> Sample<'t> {
    fn of(text: &'t str) -> Self {
        let start = |line: &'t str| trimmed(&line[..line.floor_char_boundary(SAMPLED_BYTES)]);
        let all: Vec<(usize, &str)> =
            (1..).zip(lines(text).map(start)).filter(|(_, line)| !line.is_empty()).take(SAMPLED_LINES).collect();
        let mut lines: Vec<(usize, &str)> = all.iter().copied().filter(|(_, line)| has_digit(line)).collect();
        // Titles have digits too, and must not outvote the data.
        let opens_with_number =
            |line: &str| line.trim_start_matches(['"', '[', '|', ' ']).starts_with(char::is_numeric);
        for is_data in [is_wordless, opens_with_number] {
            let count = lines.iter().filter(|(_, line)| is_data(line)).count();
            if 2 * count >= lines.len() || lines.last().is_some_and(|(_, line)| is_data(line) && line.len() > LONG_ROW)
            {
                lines.retain(|(_, line)| is_data(line));
            }
        }
        let above = all.iter().take_while(|line| Some(*line) != lines.first()).last();
        Self { header: above.map(|(_, line)| *line), lines }
    }

    pub fn texts(&self) -> impl Iterator<Item = &'t str> {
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
        judge_commas(self, numbered)
    }

    /// Whether the header names columns with commas, as `front,rear` does and `Life, h` does not.
    fn header_has_commas(&self) -> bool {
        let Some((_, rest)) = self.header.and_then(|header| header.split_once(',')) else { return false };
        let is_unit = !rest.is_ascii() && UNITS.makes_up(rest);
        !rest.starts_with(' ') && !is_unit
    }
}

//! Tables. One that is too wide first wraps its words, and then comes in parts that each repeat the first column.

use super::{Layout, Line, Tone, width_of, wrap};
use crate::log::{Cell, Table};

const BETWEEN: &str = " │ ";
const GAP: usize = 3;
/// Words are not squeezed into a column narrower than this.
const NARROWEST_TEXT: usize = 14;

struct Column {
    heading: String,
    cells: Vec<String>,
    is_numeric: bool,
    width: usize,
}

impl Column {
    /// The width below which its numbers or its longest word would break.
    fn least_width(&self) -> usize {
        let longest_word = |text: &String| text.split(' ').map(width_of).max().unwrap_or(0);
        let of_cell = |cell: &String| match self.is_numeric {
            true => width_of(cell),
            false => longest_word(cell).max(width_of(cell).min(NARROWEST_TEXT)),
        };
        self.cells.iter().map(of_cell).fold(longest_word(&self.heading), usize::max).max(1)
    }

    fn aligned(&self, text: &str) -> String {
        let spaces = " ".repeat(self.width.saturating_sub(width_of(text)));
        if self.is_numeric { spaces + text } else { format!("{text}{spaces}") }
    }
}

impl Layout<'_> {
    pub(super) fn table(&self, table: &Table) -> Vec<Line> {
        let count = table.rows.iter().map(Vec::len).fold(table.header.len(), usize::max);
        let mut columns: Vec<_> = (0..count).map(|place| self.column(table, place)).collect();
        if table.header.is_empty() && columns.iter().all(|column| column.is_numeric) {
            return self.values(table);
        }
        squeeze(&mut columns, self.width);
        let parts = parts(&columns, self.width);
        Self::parts(parts.len(), |part| draw(&parts[part], !table.header.is_empty()))
    }

    fn column(&self, table: &Table, place: usize) -> Column {
        let cells = || table.rows.iter().map(|row| row.get(place).unwrap_or(&Cell::Empty));
        let is_number = |cell: &Cell| matches!(cell, Cell::Number(..) | Cell::Value { .. });
        let mut texts: Vec<_> = cells().map(|cell| self.say(&self.log.cell_text(cell))).collect();
        let is_numeric =
            cells().any(is_number) && cells().zip(&texts).all(|(cell, text)| is_number(cell) || width_of(text) <= 10);
        if is_numeric {
            align_marks(&mut texts);
        }
        let heading = table.header.get(place).map(|heading| self.say(heading)).unwrap_or_default();
        let width = texts.iter().chain([&heading]).map(|text| width_of(text)).max().unwrap_or(0).max(1);
        Column { heading, cells: texts, is_numeric, width }
    }

    /// A grid of values has no columns to keep, so it takes as many as fit.
    fn values(&self, table: &Table) -> Vec<Line> {
        let cells: Vec<_> = table.rows.iter().flatten().map(|cell| self.say(&self.log.cell_text(cell))).collect();
        let width = cells.iter().map(|cell| width_of(cell)).max().unwrap_or(0) + 2;
        let across = table.rows.first().map_or(1, Vec::len).min(self.width / width).max(1);
        let row =
            |cells: &[String]| cells.iter().map(|cell| " ".repeat(width - width_of(cell)) + cell).collect::<String>();
        cells.chunks(across).map(|cells| Line::of(row(cells), Tone::Plain)).collect()
    }
}

/// Pads numbers on the right, so that their decimal marks stand in a line. Powers of ten are left as they are.
fn align_marks(numbers: &mut [String]) {
    if numbers.iter().any(|number| number.contains(['·', ' '])) {
        return;
    }
    let tail = |number: &str| number.find(['.', ',']).map_or(0, |mark| width_of(&number[mark..]));
    let longest = numbers.iter().map(|number| tail(number)).max().unwrap_or(0);
    for number in numbers {
        number.push_str(&"\u{a0}".repeat(longest - tail(number)));
    }
}

/// Narrows the columns that have the most to spare until the table fits, or none has any.
fn squeeze(columns: &mut [Column], room: usize) {
    let most = (room.saturating_sub(GAP) / 2).max(1);
    let least: Vec<_> = columns.iter().map(|column| column.least_width().min(most)).collect();
    let gaps = GAP * columns.len().saturating_sub(1);
    for column in columns.iter_mut() {
        column.width = column.width.min(room.max(1));
    }
    let excess = (columns.iter().map(|column| column.width).sum::<usize>() + gaps).saturating_sub(room);
    for _ in 0..excess {
        let roomiest =
            columns.iter_mut().zip(&least).max_by_key(|(column, least)| column.width.saturating_sub(**least));
        match roomiest {
            Some((column, least)) if column.width > *least => column.width -= 1,
            _ => break,
        }
    }
}

fn parts(columns: &[Column], room: usize) -> Vec<Vec<&Column>> {
    let Some((first, others)) = columns.split_first() else { return Vec::new() };
    let (mut parts, mut part, mut used) = (Vec::new(), vec![first], first.width);
    for column in others {
        if used + GAP + column.width > room && part.len() > 1 {
            parts.push(std::mem::replace(&mut part, vec![first]));
            used = first.width;
        }
        part.push(column);
        used += GAP + column.width;
    }
    parts.push(part);
    parts
}

fn draw(columns: &[&Column], has_header: bool) -> Vec<Line> {
    let rule = |joint: &str| {
        Line::of(columns.iter().map(|column| "─".repeat(column.width)).collect::<Vec<_>>().join(joint), Tone::Faint)
    };
    let mut lines = Vec::new();
    if has_header {
        lines.extend(row(columns, |column| &column.heading, Tone::Accent));
        lines.push(rule("─┼─"));
    }
    for place in 0..columns.first().map_or(0, |column| column.cells.len()) {
        lines.extend(row(columns, |column| &column.cells[place], Tone::Plain));
    }
    lines
}

fn row(columns: &[&Column], cell: impl Fn(&Column) -> &String, tone: Tone) -> Vec<Line> {
    let cells: Vec<_> = columns.iter().map(|column| wrap(cell(column), column.width)).collect();
    let line = |level: usize| {
        let mut line = Line::default();
        for (place, (column, rows)) in columns.iter().zip(&cells).enumerate() {
            line.push(if place == 0 { "" } else { BETWEEN }, Tone::Faint);
            line.push(column.aligned(rows.get(level).map_or("", String::as_str)), tone);
        }
        line
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

//! A grid of character cells to draw on: box lines that join up, braille dots, and text.

use std::collections::HashMap;
use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::{Line, Tone};
use crate::log::Point;

const LEFT: u8 = 1;
const RIGHT: u8 = 2;
const UP: u8 = 4;
const DOWN: u8 = 8;
const EVERY_WAY: u8 = LEFT | RIGHT | UP | DOWN;
/// The box character for each set of directions.
const JOINTS: [char; 16] = [' ', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼'];
/// The bit of each dot of a braille character, by column and row.
const DOTS: [[u8; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];
const BLANK_BRAILLE: u32 = 0x2800;

/// What a cell shows. Text covers dots, and dots cover strokes.
#[derive(Clone, Copy, Debug, Default)]
enum Ink {
    #[default]
    Blank,
    Stroke(u8),
    Dots(u8),
    /// A character, and a combining mark or the mark of an index. The second half of a wide character has neither.
    Text([Option<char>; 2]),
}

impl Ink {
    fn characters(self) -> [Option<char>; 2] {
        match self {
            Self::Blank => [Some(' '), None],
            Self::Stroke(directions) => [JOINTS.get(usize::from(directions)).copied(), None],
            Self::Dots(bits) => [char::from_u32(BLANK_BRAILLE + u32::from(bits)), None],
            Self::Text(characters) => characters,
        }
    }
}

pub struct Canvas {
    width: usize,
    cells: Vec<(Ink, Tone)>,
    /// The cells that a bar fills, each with the number of its series.
    filled: HashMap<Point, usize>,
}

impl Canvas {
    pub fn new(width: usize, height: usize) -> Self {
        let cells = vec![Default::default(); width.max(1) * height];
        Self { width: width.max(1), cells, filled: HashMap::new() }
    }

    fn cell(&mut self, (column, row): Point) -> Option<&mut (Ink, Tone)> {
        if column < self.width { self.cells.get_mut(row.checked_mul(self.width)?.checked_add(column)?) } else { None }
    }

    /// A level or upright line, joined to those that it meets.
    pub fn stroke(&mut self, from: Point, to: Point, tone: Tone) {
        let (first, last) = (from.min(to), from.max(to));
        if first.1 == last.1 {
            for column in first.0..last.0.min(self.width) {
                self.join((column, first.1), RIGHT, tone);
                self.join((column + 1, first.1), LEFT, tone);
            }
        } else {
            for row in first.1..last.1 {
                self.join((first.0, row), DOWN, tone);
                self.join((first.0, row + 1), UP, tone);
            }
        }
    }

    /// The tick of an axis: to the left of an upright one, or under a level one.
    pub fn tick(&mut self, at: Point, is_upright: bool) {
        self.join(at, if is_upright { LEFT | UP } else { DOWN | RIGHT }, Tone::Faint);
    }

    fn join(&mut self, at: Point, direction: u8, tone: Tone) {
        match self.cell(at) {
            Some((Ink::Stroke(directions), _)) => *directions |= direction,
            Some(cell @ (Ink::Blank, _)) => *cell = (Ink::Stroke(direction), tone),
            _ => {}
        }
    }

    /// Redraws each four-way joint that is not among `joints` as one line passing over the other.
    pub fn cross_except(&mut self, is_joint: impl Fn(Point) -> bool) {
        for (place, (ink, _)) in self.cells.iter_mut().enumerate() {
            if matches!(ink, Ink::Stroke(EVERY_WAY)) && !is_joint((place % self.width, place / self.width)) {
                *ink = Ink::Stroke(UP | DOWN);
            }
        }
    }

    /// Makes a cell a part of a bar. Whatever is drawn there shows against the bar, and leaves it whole.
    pub fn fill(&mut self, at: Point, series: usize) {
        self.filled.insert(at, series);
    }

    /// An upright line through one cell.
    pub fn part(&mut self, at: Point) {
        self.join(at, UP | DOWN, Tone::Plain);
    }

    /// Sets one of a cell's two by four dots.
    pub fn dot(&mut self, (x, y): Point, tone: Tone) {
        let bit = DOTS[x % 2][y % 4];
        match self.cell((x / 2, y / 4)) {
            Some((Ink::Text(_), _)) | None => {}
            Some((Ink::Dots(bits), old)) => (*bits, *old) = (*bits | bit, tone),
            Some(cell) => *cell = (Ink::Dots(bit), tone),
        }
    }

    pub fn write(&mut self, (mut column, row): Point, text: &str, tone: Tone) {
        for character in text.chars() {
            let width = character.width().unwrap_or(0);
            if width == 0
                && let Some((Ink::Text([_, mark]), _)) = self.cell((column.saturating_sub(1), row))
            {
                *mark = Some(character);
            }
            for half in 0..width {
                if let Some(cell) = self.cell((column + half, row)) {
                    *cell = (Ink::Text([(half == 0).then_some(character), None]), tone);
                }
            }
            column += width;
        }
    }

    /// How much would be lost under `width` cells of text: nothing if they are blank, `None` if they are too few.
    pub fn clutter(&mut self, (column, row): Point, width: usize) -> Option<usize> {
        let loss = |cell: &mut (Ink, Tone)| match cell.0 {
            Ink::Blank => 0,
            Ink::Stroke(_) | Ink::Dots(_) => 1,
            Ink::Text(_) => 4,
        };
        (column..column + width).map(|column| self.cell((column, row)).map(loss)).sum()
    }

    /// The rows, cut to `columns`.
    pub fn lines(&self, columns: Range<usize>) -> Vec<Line> {
        let mut lines = Vec::new();
        for (row, cells) in self.cells.chunks(self.width).enumerate() {
            let (mut line, mut run, mut run_tone) = (Line::default(), String::new(), Tone::Plain);
            for (column, (ink, tone)) in cells.iter().enumerate().take(columns.end).skip(columns.start) {
                let (characters, tone) = match (self.filled.get(&(column, row)), ink) {
                    (Some(series), Ink::Blank) => ([Some('█'), None], Tone::Series(*series)),
                    (Some(series), _) => (ink.characters(), Tone::OnBar(*series)),
                    (None, _) => (ink.characters(), *tone),
                };
                if tone != run_tone {
                    line.push(std::mem::take(&mut run), std::mem::replace(&mut run_tone, tone));
                }
                run.extend(characters.into_iter().flatten());
            }
            lines.push(line.with(run, run_tone));
        }
        lines
    }
}

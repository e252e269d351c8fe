//! A rectangle of text that stands on one of its rows, and the ways to put such rectangles together.

use super::line::{Line, Tone};

#[derive(Clone, Debug)]
pub struct Tile {
    /// At least one. A row may be shorter than the tile is wide.
    pub rows: Vec<Line>,
    /// The row that lines up with its neighbours'.
    pub axis: usize,
    pub width: usize,
    pub build: Build,
}

/// What the rows of a tile are for, from the least that brackets around it must do to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Build {
    /// One row, perhaps with indices or a root's bar beside it.
    Flat,
    /// A fraction, or a sign with limits.
    Tall,
    /// Several lines of a formula that was too wide.
    Broken,
}

impl Default for Tile {
    fn default() -> Self {
        Self::from(Line::default())
    }
}

impl From<Line> for Tile {
    fn from(line: Line) -> Self {
        Self { width: line.width(), rows: vec![line], axis: 0, build: Build::Flat }
    }
}

impl Tile {
    pub fn text(text: &str) -> Self {
        Line::of(text.replace('\u{a0}', " "), Tone::Plain).into()
    }

    /// A column as high as this tile and on the same axis, of a top, a middle and a bottom piece.
    pub fn column(&self, [top, middle, bottom]: [&str; 3]) -> Self {
        let mut rows = vec![Line::of(middle, Tone::Plain); self.rows.len()];
        rows[0] = Line::of(top, Tone::Plain);
        rows[self.rows.len() - 1] = Line::of(bottom, Tone::Plain);
        Self { width: rows[0].width(), rows, ..*self }
    }

    /// The rows under the axis.
    pub fn depth(&self) -> usize {
        self.rows.len() - self.axis - 1
    }

    /// This tile with `right` after it, on a common axis.
    #[must_use]
    pub fn then(mut self, right: Self) -> Self {
        let axis = self.axis.max(right.axis);
        let height = axis + 1 + self.depth().max(right.depth());
        self.rows.splice(0..0, vec![Line::default(); axis - self.axis]);
        self.rows.resize(height, Line::default());
        for (row, added) in self.rows[axis - right.axis..].iter_mut().zip(right.rows) {
            *row = std::mem::take(row).padded(self.width).then(added);
        }
        Self { rows: self.rows, axis, width: self.width + right.width, build: self.build.max(right.build) }
    }

    /// This tile with `lower` under it. The axis stays this tile's.
    #[must_use]
    pub fn over(mut self, lower: Self) -> Self {
        self.rows.extend(lower.rows);
        Self { width: self.width.max(lower.width), ..self }
    }

    /// This tile with `upper` over it. The axis stays this tile's.
    #[must_use]
    pub fn under(self, upper: Self) -> Self {
        Self { axis: upper.rows.len() + self.axis, build: self.build, ..upper.over(self) }
    }

    /// This tile in the middle of one that is `width` wide.
    #[must_use]
    pub fn centred(self, width: usize) -> Self {
        let margin = Self::text(&" ".repeat(width.saturating_sub(self.width) / 2));
        Self { width: width.max(self.width), ..margin.then(self) }
    }

    #[must_use]
    pub fn toned(mut self, tone: Tone) -> Self {
        for piece in self.rows.iter_mut().flat_map(|row| &mut row.0) {
            piece.tone = tone;
        }
        self
    }

    /// The lines of one formula under one another. An empty row keeps a denominator off the numerator below it.
    pub fn stack(lines: Vec<Self>) -> Self {
        let mut lines = lines.into_iter();
        let mut stack = lines.next().unwrap_or_default();
        let mut hangs = stack.hangs();
        for line in lines {
            if hangs && line.axis > 0 {
                stack.rows.push(Line::default());
            }
            hangs = line.hangs();
            stack = Self { build: Build::Broken, ..stack.over(line) };
        }
        stack
    }

    fn hangs(&self) -> bool {
        self.build != Build::Flat && self.depth() > 0
    }
}

//! Labelled bars against a target.
//!
//! ```text
//!     no spares       0.4096 ▇▇▇▇▇▇▇▇           │
//!     spared units    0.9924 ▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇▇│ ✓
//!                                     P = 0.99 ─┘
//! ```

use super::{Glyphs, Layout, Line, Tone, width_of, wrap};
use crate::log::{Bar, Comparison};

const MAX_BAR: usize = 60;
const MIN_BAR: usize = 8;
/// Room for the target's line and a tick after it.
const ENDING: usize = 3;

impl Layout<'_> {
    pub(super) fn comparison(&self, comparison: &Comparison) -> Vec<Line> {
        let Comparison { title, bars, target, target_label } = comparison;
        let figures: Vec<String> = bars.iter().map(|bar| self.say(&bar.figure)).collect();
        let figure_width = figures.iter().map(|figure| width_of(figure)).max().unwrap_or(0);
        let room = self.width.saturating_sub(figure_width + 2 + ENDING);
        let longest_name = bars.iter().map(|bar| width_of(&self.say(&bar.name))).max().unwrap_or(0);
        let name_width = longest_name.min(room.saturating_sub(MIN_BAR)).max(1);
        let length = room.saturating_sub(name_width).clamp(1, MAX_BAR);
        let greatest = bars.iter().map(|bar| bar.value).fold(*target, f64::max);
        let target_column = ((target / greatest * length as f64) as usize).min(length);

        let mut lines = self.paragraph(title, Tone::Strong);
        for (bar, figure) in bars.iter().zip(&figures) {
            let mut names = wrap(&self.say(&bar.name), name_width).into_iter();
            let name = Line::of(names.next().unwrap_or_default(), Tone::Plain).padded(name_width + 1);
            let opening = name.with(figure, Tone::Strong).padded(name_width + figure_width + 2);
            let cells = (bar.value / greatest * length as f64).round() as usize;
            lines.push(opening.then(self.bar(bar, cells, target_column)));
            lines.extend(names.map(|rest| Line::of(rest, Tone::Plain)));
        }
        let (label, corner) = (self.say(target_label), name_width + figure_width + 2 + target_column);
        match corner.checked_sub(width_of(&label) + 2) {
            Some(start) => lines.push(Line::default().padded(start).with(label, Tone::Plain).with(" ─┘", Tone::Doubt)),
            None => lines.extend(Line::default().padded(corner).with("└ ", Tone::Doubt).hanging(
                &label,
                Tone::Plain,
                self.width,
            )),
        }
        lines
    }

    /// A bar touches the target's line only if it is enough, however little it lacks.
    fn bar(&self, bar: &Bar, cells: usize, target_column: usize) -> Line {
        // Less than a whole cell high, so that the bars stay apart.
        let block = if self.glyphs == Glyphs::Full { "▇" } else { "■" };
        if bar.is_enough {
            let beyond = block.repeat(cells.saturating_sub(target_column + 1)) + &self.spell(" ✓");
            Line::of(block.repeat(target_column), Tone::Good).with("│", Tone::Doubt).with(beyond, Tone::Good)
        } else {
            let short = block.repeat(cells.min(target_column.saturating_sub(1)));
            Line::of(short, Tone::Series(0)).padded(target_column).with("│", Tone::Doubt)
        }
    }
}

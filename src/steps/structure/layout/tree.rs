//! Lays a fault tree out from the top down. A gate that is used again is drawn once, and then only named.

use unicode_width::UnicodeWidthStr;

use crate::i18n::Rich;
use crate::log::{Diagram, DiagramBox, Look, Wire};

const BOX_HEIGHT: usize = 3;
const GAP: usize = 1;

/// A box with all that hangs under it.
pub struct Twig {
    pub label: String,
    pub look: Look,
    pub under: Vec<Twig>,
}

impl Twig {
    /// It is odd, so that the box has a middle column.
    fn own_width(&self) -> usize {
        (self.label.width() + 4) | 1
    }

    fn width_under(&self) -> usize {
        self.under.iter().map(|twig| twig.width() + GAP).sum::<usize>().saturating_sub(GAP)
    }

    fn width(&self) -> usize {
        self.own_width().max(self.width_under())
    }

    /// Draws it from the column `left` with its box on `row`, and gives that box's middle column.
    fn draw(&self, left: usize, row: usize, diagram: &mut Diagram) -> usize {
        let (width, half) = (self.width(), self.own_width() / 2);
        let is_forked = self.under.len() > 1;
        let below = row + BOX_HEIGHT + usize::from(is_forked);
        let (mut next, mut columns) = (left + (width - self.width_under()) / 2, Vec::new());
        for twig in &self.under {
            columns.push(twig.draw(next, below, diagram));
            next += twig.width() + GAP;
        }
        let middle = match columns[..] {
            [] => left + half,
            [only] => only,
            [_, centre, _] => centre,
            [first, .., last] => first.midpoint(last),
        };
        let middle = middle.clamp(left + half, left + width - 1 - half);
        for column in columns {
            let mut points = vec![(middle, row), (middle, below - 2), (column, below - 2), (column, below)];
            if column == middle && !is_forked {
                points.drain(1..3);
            }
            points.dedup();
            diagram.wires.push(Wire { points });
        }
        let (label, look) = (self.label.clone(), self.look);
        diagram.boxes.push(DiagramBox { left: (middle - half, row), width: self.own_width(), label, look });
        diagram.height = diagram.height.max(row + 2);
        middle
    }
}

pub fn draw(top: &Twig, title: Rich) -> Diagram {
    let mut diagram = Diagram { title, width: top.width(), ..Diagram::default() };
    top.draw(0, 1, &mut diagram);
    diagram
}

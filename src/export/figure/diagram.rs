//! A block diagram, from its grid of cells.

use std::collections::HashMap;

use super::canvas::{Anchor, Drawing};
use crate::i18n::Rich;
use crate::log::{Diagram, Look, Point};

const CELL_WIDTH: f64 = 9.0;
const CELL_HEIGHT: f64 = 2.0 * CELL_WIDTH;
const MARGIN: f64 = 6.0;
const WIRE: &str = r##"fill="none" stroke="#000" stroke-width="1.3""##;

fn middle((column, row): Point) -> (f64, f64) {
    (MARGIN + (column as f64 + 0.5) * CELL_WIDTH, MARGIN + (row as f64 + 0.5) * CELL_HEIGHT)
}

pub fn draw(diagram: &Diagram) -> Drawing {
    let (width, height) = (diagram.width as f64 * CELL_WIDTH, diagram.height as f64 * CELL_HEIGHT);
    let mut drawing = Drawing::new(width + 2.0 * MARGIN, height + 2.0 * MARGIN);
    for wire in &diagram.wires {
        drawing.path(&wire.points.iter().copied().map(middle).collect::<Vec<_>>(), WIRE);
    }
    for junction in junctions(diagram) {
        drawing.circle(middle(junction), 2.4, "");
    }
    for element in &diagram.boxes {
        let (left, y) = middle(element.left);
        let right = left + element.width.saturating_sub(1) as f64 * CELL_WIDTH;
        let look = match element.look {
            Look::Plain => r##"fill="#fff" stroke="#000" stroke-width="1.3""##,
            Look::Standby => r##"fill="#fff" stroke="#000" stroke-width="1.3" stroke-dasharray="5 3""##,
            Look::Marked => r##"fill="#e6e6e6" stroke="#000" stroke-width="2.4""##,
        };
        drawing.rectangle((left, y - 0.8 * CELL_HEIGHT), (right, y + 0.8 * CELL_HEIGHT), look);
        drawing.text(((left + right) / 2.0, y), Anchor::Middle, &Rich::plain(&element.label));
    }
    for (start, label) in &diagram.labels {
        let (x, y) = middle(*start);
        let half = (label.chars().count() as f64 - 1.0) * CELL_WIDTH / 2.0;
        drawing.text((x + half, y), Anchor::Middle, &Rich::plain(label));
    }
    drawing
}

/// The points of wires from which strokes leave in three directions or four.
fn junctions(diagram: &Diagram) -> Vec<Point> {
    let corners = || diagram.wires.iter().flat_map(|wire| wire.points.iter().copied());
    let mut directions: HashMap<Point, u8> = corners().map(|corner| (corner, 0)).collect();
    for (from, to) in diagram.wires.iter().flat_map(|wire| wire.points.iter().zip(wire.points.iter().skip(1))) {
        let (first, last) = (*from.min(to), *from.max(to));
        let shift = if first.1 == last.1 { 0 } else { 2 };
        for cell in (first.0..=last.0).flat_map(|column| (first.1..=last.1).map(move |row| (column, row))) {
            if let Some(known) = directions.get_mut(&cell) {
                *known |= (u8::from(cell != first) | u8::from(cell != last) << 1) << shift;
            }
        }
    }
    corners().filter(|corner| directions.remove(corner).is_some_and(|known| known.count_ones() > 2)).collect()
}

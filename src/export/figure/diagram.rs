//! A diagram, from its grid of cells.

use std::collections::HashMap;
use std::f64::consts::{PI, TAU};

use super::canvas::{Anchor, Drawing};
use crate::i18n::Rich;
use crate::log::{Diagram, DiagramBox, Look, Point};

const CELL_WIDTH: f64 = 9.0;
const CELL_HEIGHT: f64 = 2.0 * CELL_WIDTH;
const MARGIN: f64 = 6.0;
const HALF_BOX: f64 = 0.8 * CELL_HEIGHT;
const HALF_GATE: f64 = 1.1 * CELL_HEIGHT;
const OUTLINE: &str = r##"fill="#fff" stroke="#000" stroke-width="1.3""##;
const SHADED: &str = r##"fill="#e6e6e6" stroke="#000" stroke-width="2.4""##;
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
        draw_box(&mut drawing, element);
    }
    for arrow in &diagram.arrows {
        let (x, y) = middle(*arrow);
        let way = if diagram.points_down(*arrow) { 1.0 } else { -1.0 };
        let tip = y + way * (2.0 * CELL_HEIGHT - HALF_BOX);
        drawing.polygon(&[(x, tip), (x - 4.0, tip - way * 12.0), (x + 4.0, tip - way * 12.0)], "");
    }
    for (start, label) in &diagram.labels {
        let (x, y) = middle(*start);
        let half = (label.chars().count() as f64 - 1.0) * CELL_WIDTH / 2.0;
        if !diagram.is_block_diagram() {
            // A rate stands in a gap of its arrow.
            let margin = CELL_WIDTH / 2.0;
            drawing.rectangle((x - margin, y - 2.0), (x + 2.0 * half + margin, y + 2.0), r##"fill="#fff""##);
        }
        drawing.text((x + half, y), Anchor::Middle, &Rich::plain(label));
    }
    drawing
}

fn draw_box(drawing: &mut Drawing, element: &DiagramBox) {
    let (left, y) = middle(element.left);
    let right = left + element.width.saturating_sub(1) as f64 * CELL_WIDTH;
    let x = (left + right) / 2.0;
    let (corner, opposite) = ((left, y - HALF_BOX), (right, y + HALF_BOX));
    match element.look {
        Look::Plain | Look::Frame => drawing.rectangle(corner, opposite, OUTLINE),
        Look::Standby => drawing.rectangle(corner, opposite, &format!(r#"{OUTLINE} stroke-dasharray="5 3""#)),
        Look::Marked | Look::Failed => drawing.rectangle(corner, opposite, SHADED),
        Look::Round => {
            let rim = |angle: f64| (x + (x - left) * angle.cos(), y + CELL_HEIGHT * angle.sin());
            drawing.polygon(&along(|share| rim(TAU * share)), OUTLINE);
        }
        Look::And | Look::Or | Look::LabelledOr | Look::Not => {
            let outline = gate_outline(element.look).into_iter();
            let outline: Vec<_> =
                outline.map(|(across, down)| (x + across * HALF_GATE, y + down * HALF_GATE)).collect();
            drawing.polygon(&outline, OUTLINE);
        }
    }
    match element.look {
        Look::And | Look::Or => {}
        Look::Not => drawing.circle((x, y - 0.8 * HALF_GATE), 4.0, OUTLINE),
        _ => drawing.text((x, y), Anchor::Middle, &Rich::plain(&element.label)),
    }
}

/// The points of a curve, which is given for shares from zero to one.
fn along(curve: impl Fn(f64) -> (f64, f64)) -> Vec<(f64, f64)> {
    const PIECES: u32 = 40;
    (0..=PIECES).map(|piece| curve(f64::from(piece) / f64::from(PIECES))).collect()
}

/// The customary shape of a gate whose output is at the top, between −1 and 1 each way.
fn gate_outline(look: Look) -> Vec<(f64, f64)> {
    let across = |share: f64| 2.0 * share - 1.0;
    match look {
        Look::And => {
            [along(|share| (-(PI * share).cos(), -(PI * share).sin())), vec![(1.0, 0.9), (-1.0, 0.9)]].concat()
        }
        Look::Not => vec![(0.0, -0.6), (0.8, 0.9), (-0.8, 0.9)],
        _ => {
            let shield = along(|share| (across(share), 1.0 - 2.1 * (1.0 - across(share).abs()).powf(0.4)));
            let hollow = along(|share| (-across(share), 0.6 + 0.4 * across(share).powi(2)));
            [shield, hollow].concat()
        }
    }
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

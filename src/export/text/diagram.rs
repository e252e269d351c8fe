//! Diagrams in box characters.

use std::collections::HashSet;

use super::canvas::Canvas;
use super::{Layout, Line, Tone, width_of};
use crate::i18n::Rich;
use crate::log::{Diagram, DiagramBox, Look};

/// Each part of a wide diagram repeats this many columns of the one before it.
const OVERLAP: usize = 6;

impl Layout<'_> {
    pub(super) fn diagram(&self, diagram: &Diagram) -> Vec<Line> {
        let mut canvas = Canvas::new(diagram.width, diagram.height);
        for pair in diagram.wires.iter().flat_map(|wire| wire.points.windows(2)) {
            canvas.stroke(pair[0], pair[1], Tone::Plain);
        }
        let joints: HashSet<_> = diagram.wires.iter().flat_map(|wire| &wire.points).collect();
        canvas.cross_except(|point| joints.contains(&point));
        for element in &diagram.boxes {
            self.element(&mut canvas, element);
        }
        for element in diagram.boxes.iter().filter(|element| !element.look.is_element()) {
            attach_wires(&mut canvas, diagram, element);
        }
        for arrow in &diagram.arrows {
            canvas.write(*arrow, if diagram.points_down(*arrow) { "▼" } else { "▲" }, Tone::Plain);
        }
        for (place, label) in &diagram.labels {
            canvas.write(*place, &self.say(&Rich::plain(label)), Tone::Accent);
        }
        let stride = self.width.saturating_sub(OVERLAP).max(1);
        let count = 1 + diagram.width.saturating_sub(self.width).div_ceil(stride);
        Self::parts(count, |part| canvas.lines(part * stride..part * stride + self.width))
    }

    fn element(&self, canvas: &mut Canvas, element: &DiagramBox) {
        let (corners, level, sides, tone) = match element.look {
            Look::Plain => (["┌", "┐", "└", "┘"], "─", ["┤", "├"], Tone::Plain),
            Look::Standby => (["┌", "┐", "└", "┘"], "╌", ["┤", "├"], Tone::Plain),
            Look::Marked => (["╔", "╗", "╚", "╝"], "═", ["╢", "╟"], Tone::Accent),
            Look::Frame => (["┌", "┐", "└", "┘"], "─", ["│", "│"], Tone::Plain),
            Look::Failed => (["╔", "╗", "╚", "╝"], "═", ["║", "║"], Tone::Accent),
            Look::Round => ([" ", " ", " ", " "], "─", ["(", ")"], Tone::Plain),
            Look::And | Look::Or | Look::LabelledOr | Look::Not => {
                (["┌", "┐", "└", "┘"], "─", ["│", "│"], Tone::Accent)
            }
        };
        let (column, row) = element.left;
        let inner = element.width.saturating_sub(2);
        let edge = self.spell(level).repeat(inner);
        canvas.write((column, row.saturating_sub(1)), &[corners[0], &edge, corners[1]].concat(), tone);
        canvas.write((column, row), &[sides[0], &" ".repeat(inner), sides[1]].concat(), tone);
        canvas.write((column, row + 1), &[corners[2], &edge, corners[3]].concat(), tone);
        let label = self.say(&Rich::plain(&element.label));
        canvas.write((column + 1 + inner.saturating_sub(width_of(&label)) / 2, row), &label, Tone::Strong);
    }
}

/// Joins the upright wires that end under `element` to its light edges.
fn attach_wires(canvas: &mut Canvas, diagram: &Diagram, element: &DiagramBox) {
    if element.look == Look::Failed {
        return;
    }
    let tone = if matches!(element.look, Look::Frame | Look::Round) { Tone::Plain } else { Tone::Accent };
    let row = element.left.1;
    for pair in diagram.wires.iter().flat_map(|wire| wire.points.windows(2)) {
        for (end, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
            if end.1 == row && other.1 != row && element.spans(end.0) {
                let (edge, joint) = if other.1 < row { (row - 1, "┴") } else { (row + 1, "┬") };
                canvas.write((end.0, edge), joint, tone);
            }
        }
    }
}

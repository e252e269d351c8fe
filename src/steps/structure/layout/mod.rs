//! Lays a block diagram out on the grid of a [`Diagram`], for the terminal and for figures alike.

pub mod graph;
mod network;
pub mod tree;

use unicode_width::UnicodeWidthStr;

use crate::i18n::Rich;
use crate::log::{Diagram, DiagramBox, Look, Point, Wire};
use crate::reliability::structure::Node;

/// No screen or page could show a drawing of more cells than this.
const LARGEST_DRAWING: (usize, usize) = (400, 150);
/// From a rail or a terminal to the nearest box.
const MARGIN: usize = 2;
/// From one box of a series to the next.
const STEP: usize = 3;

/// Draws `root`, whose elements are called `names`. The element `marked` stands out.
pub fn draw(root: &Node, names: &[String], marked: Option<usize>, title: Rich) -> Diagram {
    let inner = Artist { names, marked }.piece(&root.folded(), Look::Plain);
    let mut whole = Piece::new(inner.width + 2 * MARGIN, inner.height, inner.axis);
    whole.string(inner, 0, MARGIN, whole.width - 1, whole.axis);
    Diagram {
        title,
        width: whole.width,
        height: whole.height,
        boxes: whole.boxes,
        wires: whole.wires,
        labels: whole.labels,
        arrows: Vec::new(),
    }
}

pub fn can_be_shown(diagram: &Diagram) -> bool {
    diagram.width <= LARGEST_DRAWING.0 && diagram.height <= LARGEST_DRAWING.1
}

/// A part of a drawing. It is entered in its first column and left in its last, both on the row `axis`.
#[derive(Default)]
struct Piece {
    width: usize,
    height: usize,
    axis: usize,
    boxes: Vec<DiagramBox>,
    wires: Vec<Wire>,
    labels: Vec<(Point, String)>,
}

impl Piece {
    fn new(width: usize, height: usize, axis: usize) -> Self {
        Self { width, height, axis, ..Self::default() }
    }

    fn boxed(label: String, look: Look) -> Self {
        let width = label.width() + 4;
        Self { boxes: vec![DiagramBox { left: (0, 1), width, label, look }], ..Self::new(width, 3, 1) }
    }

    fn wire(&mut self, from: Point, to: Point) {
        if from != to {
            self.wires.push(Wire { points: vec![from, to] });
        }
    }

    /// Puts `piece` at the column `left` of a wire that runs along `row` between the columns `from` and `to`.
    fn string(&mut self, piece: Self, from: usize, left: usize, to: usize, row: usize) {
        self.wire((from, row), (left, row));
        self.wire((left + piece.width - 1, row), (to, row));
        let top = row - piece.axis;
        let moved = |(x, y): Point| (x + left, y + top);
        self.boxes.extend(piece.boxes.into_iter().map(|item| DiagramBox { left: moved(item.left), ..item }));
        for mut wire in piece.wires {
            wire.points.iter_mut().for_each(|point| *point = moved(*point));
            self.wires.push(wire);
        }
        self.labels.extend(piece.labels.into_iter().map(|(point, text)| (moved(point), text)));
    }

    fn series(pieces: Vec<Self>) -> Self {
        let axis = pieces.iter().map(|piece| piece.axis).max().unwrap_or(0);
        let below = pieces.iter().map(|piece| piece.height - piece.axis).max().unwrap_or(0);
        let mut whole = Self::new(0, axis + below, axis);
        for piece in pieces {
            let (from, left) = whole.width.checked_sub(1).map_or((0, 0), |last| (last, last + STEP));
            whole.width = left + piece.width;
            whole.string(piece, from, left, whole.width - 1, axis);
        }
        whole
    }

    fn parallel(pieces: Vec<Self>) -> Self {
        let (rows, height, axis) = stack(pieces.iter().map(|piece| (piece.axis, piece.height - piece.axis)));
        let width = pieces.iter().map(|piece| piece.width).max().unwrap_or(0) + 2 * MARGIN;
        let mut whole = Self::new(width, height, axis);
        for (piece, row) in pieces.into_iter().zip(&rows) {
            let left = (width - piece.width) / 2;
            whole.string(piece, 0, left, width - 1, *row);
        }
        if let [top, .., bottom] = rows[..] {
            whole.wire((0, top), (0, bottom));
            whole.wire((width - 1, top), (width - 1, bottom));
        }
        whole
    }
}

/// Stacks tracks, each given as its rows above its axis and from its axis down. Gives their axes, the height, and
/// the row halfway between the outer axes, which a blank row before the last track makes whole if need be.
fn stack(tracks: impl Iterator<Item = (usize, usize)>) -> (Vec<usize>, usize, usize) {
    let (mut rows, mut height) = (Vec::new(), 0);
    for (above, below) in tracks {
        rows.push(height + above);
        height += above + below;
    }
    let first = rows.first().copied().unwrap_or(0);
    let Some(last) = rows.last_mut() else { return (rows, 0, 0) };
    let blank = (*last - first) % 2;
    *last += blank;
    let axis = first.midpoint(*last);
    (rows, height + blank, axis)
}

struct Artist<'a> {
    names: &'a [String],
    marked: Option<usize>,
}

impl Artist<'_> {
    fn piece(&self, node: &Node, look: Look) -> Piece {
        let members = || node.members().iter().map(|member| self.piece(member, look)).collect();
        match node {
            Node::Element(element) => {
                let look = if self.marked == Some(*element) { Look::Marked } else { look };
                Piece::boxed(self.names[*element].clone(), look)
            }
            Node::Series(_) => Piece::series(members()),
            Node::Parallel(_) => Piece::parallel(members()),
            Node::Voting(needed, voters) => {
                let gate = Piece::boxed(format!("{needed}/{}", voters.len()), look);
                Piece::series(vec![Piece::parallel(members()), gate])
            }
            Node::Standby(spares) => {
                let looks = std::iter::once(look).chain(std::iter::repeat(Look::Standby));
                Piece::parallel(spares.iter().zip(looks).map(|(spare, look)| self.piece(spare, look)).collect())
            }
            Node::Network(network) => network::piece(network, |link| self.piece(link, look)),
        }
    }
}

#[cfg(test)]
mod tests;

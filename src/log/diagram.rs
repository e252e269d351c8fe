//! A block diagram, laid out on a grid of character cells. The terminal draws it cell for cell; a figure scales a
//! cell to be twice as high as it is wide.

use crate::i18n::Rich;

/// A column and a row, from the top left.
pub type Point = (usize, usize);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub title: Rich,
    pub width: usize,
    pub height: usize,
    pub boxes: Vec<DiagramBox>,
    pub wires: Vec<Wire>,
    /// Text that starts at a cell.
    pub labels: Vec<(Point, String)>,
}

/// An element, three rows high, drawn over any wire that passes under it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DiagramBox {
    /// The middle of its left side.
    pub left: Point,
    /// In cells, with both sides.
    pub width: usize,
    pub label: String,
    pub look: Look,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    /// Dashed: a spare that waits unloaded.
    Standby,
    /// Bold: what the last reduction made.
    Marked,
}

/// Level and upright strokes through its points. Wires are joined where a point of one lies on another; elsewhere
/// they only cross.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wire {
    pub points: Vec<Point>,
}

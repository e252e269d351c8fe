//! A block diagram, state graph or fault tree, laid out on a grid of character cells. The terminal draws it cell for
//! cell; a figure scales a cell to be twice as high as it is wide.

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
    /// The heads of arrows, each in the cell above or below the box that it points at.
    pub arrows: Vec<Point>,
}

impl Diagram {
    /// Whether its boxes are elements on a way from left to right.
    pub fn is_block_diagram(&self) -> bool {
        self.boxes.iter().all(|item| item.look.is_element())
    }

    pub fn points_down(&self, (column, row): Point) -> bool {
        self.boxes.iter().any(|item| item.left.1 == row + 2 && item.spans(column))
    }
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

impl DiagramBox {
    pub fn spans(&self, column: usize) -> bool {
        (self.left.0..self.left.0 + self.width).contains(&column)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    /// Dashed: a spare that waits unloaded.
    Standby,
    /// Bold: what the last reduction made.
    Marked,
    /// A working state, or an event that a gate gives.
    Frame,
    /// Bold: a state in which the system has failed.
    Failed,
    /// Round: a basic event.
    Round,
    /// The gates of a fault tree. The terminal shows their labels, and a figure their shapes.
    And,
    Or,
    /// The shape of [`Look::Or`] with its label in it: a vote, or an exclusive or.
    LabelledOr,
    Not,
}

impl Look {
    /// Whether wires enter it from the sides, and not from above and below.
    pub fn is_element(self) -> bool {
        matches!(self, Self::Plain | Self::Standby | Self::Marked)
    }
}

/// Level and upright strokes through its points. Wires are joined where a point of one lies on another; elsewhere
/// they only cross.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wire {
    pub points: Vec<Point>,
}

//! Rectangles, for figures and for the terminal's charts alike.

/// A stroke this share of an area's width outside it runs along its side.
const SLACK: f64 = 1e-9;

pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, right: x + width / 2.0, bottom: y + height / 2.0 }
    }

    pub fn middle(&self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    /// With half a unit to spare for rounding.
    pub fn holds(&self, (x, y): Point) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x) && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    pub fn nearest(&self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// The part of a stroke that lies inside, by Liang and Barsky's method.
    pub fn clip(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        let (across, down) = (to.0 - from.0, to.1 - from.1);
        let slack = SLACK * (self.right - self.left);
        let sides = [
            (-across, from.0 - self.left),
            (across, self.right - from.0),
            (-down, from.1 - self.top),
            (down, self.bottom - from.1),
        ];
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (towards, distance) in sides.map(|(towards, distance)| (towards, distance + slack)) {
            match towards {
                0.0 if distance < 0.0 => return None,
                0.0 => {}
                ..0.0 => enters = enters.max(distance / towards),
                _ => leaves = leaves.min(distance / towards),
            }
        }
        let at = |share: f64| self.nearest((from.0 + across * share, from.1 + down * share));
        (enters <= leaves && (across + down).is_finite()).then(|| (at(enters), at(leaves)))
    }
}

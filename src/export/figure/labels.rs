//! Finding room for a label near its point, clear of other labels and, where that can be, of lines.

use super::canvas::{FONT_SIZE, Point};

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

    fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    /// The part of a stroke that lies inside, by Liang and Barsky's method.
    pub fn clip(&self, from: Point, to: Point) -> Option<(Point, Point)> {
        let (across, down) = (to.0 - from.0, to.1 - from.1);
        let sides = [
            (-across, from.0 - self.left),
            (across, self.right - from.0),
            (-down, from.1 - self.top),
            (down, self.bottom - from.1),
        ];
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (towards, distance) in sides {
            match towards {
                0.0 if distance < -0.01 => return None,
                0.0 => {}
                ..0.0 => enters = enters.max(distance / towards),
                _ => leaves = leaves.min(distance / towards),
            }
        }
        let at = |share: f64| (from.0 + across * share, from.1 + down * share);
        (enters <= leaves && (across + down).is_finite()).then(|| (at(enters), at(leaves)))
    }
}

/// What is already on a plot.
pub struct Room {
    pub plot: Area,
    pub strokes: Vec<(Point, Point)>,
    pub taken: Vec<Area>,
}

impl Room {
    /// Takes the best place for a label of `width` at `point`.
    pub fn place(&mut self, point: Point, width: f64) -> Area {
        const DIRECTIONS: [Point; 8] =
            [(1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0)];
        let (width, height) = (width + 4.0, FONT_SIZE + 3.0);
        let mut best = (f64::INFINITY, Area::around(point, width, height));
        for gap in [5.0, 12.0, 24.0, 40.0, 60.0, 85.0, 115.0] {
            for (across, down) in DIRECTIONS {
                let wanted = (point.0 + across * (gap + width / 2.0), point.1 + down * (gap + height / 2.0));
                let inside = Area::around(
                    self.plot.middle(),
                    self.plot.right - self.plot.left - width - 4.0,
                    self.plot.bottom - self.plot.top - height - 4.0,
                );
                let area = Area::around(inside.nearest(wanted), width, height);
                let cost = self.cost(point, &area);
                if cost < best.0 {
                    best = (cost, area);
                }
            }
        }
        self.taken.push(best.1);
        self.strokes.push((point, best.1.nearest(point)));
        best.1
    }

    fn cost(&self, point: Point, area: &Area) -> f64 {
        let length = |(from, to): (Point, Point)| (to.0 - from.0).hypot(to.1 - from.1);
        let leader = (point, area.nearest(point));
        let hidden: f64 = self.strokes.iter().filter_map(|(from, to)| area.clip(*from, *to)).map(length).sum();
        let overlapped = self.taken.iter().filter(|taken| taken.overlaps(area)).count();
        let crossed =
            self.taken.iter().filter(|taken| !taken.holds(point) && taken.clip(leader.0, leader.1).is_some()).count();
        let covers = if hidden > 0.0 { 50.0 + hidden } else { 0.0 };
        overlapped as f64 * 10_000.0 + crossed as f64 * 300.0 + covers + length(leader)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_of_crowded_points_stay_apart_and_on_the_plot() {
        let plot = Area { left: 0.0, top: 0.0, right: 500.0, bottom: 300.0 };
        for corner in [(0.0, 300.0), (250.0, 150.0), (495.0, 0.0)] {
            let mut room = Room { plot, strokes: vec![((0.0, 300.0), (500.0, 0.0))], taken: Vec::new() };
            let areas: Vec<Area> =
                (0..5).map(|step| room.place((corner.0 + f64::from(step), corner.1), 90.0)).collect();
            for (place, area) in areas.iter().enumerate() {
                assert!(plot.holds((area.left, area.top)) && plot.holds((area.right, area.bottom)));
                assert!(!areas[..place].iter().any(|other| other.overlaps(area)), "{corner:?}");
            }
        }
    }
}

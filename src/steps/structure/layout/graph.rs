//! Lays a state graph out: the states in a row, arrows to the right above them, and arrows to the left below.

use unicode_width::UnicodeWidthStr;

use crate::i18n::Rich;
use crate::log::{Diagram, DiagramBox, Look, Wire};

/// From a state's middle row to the nearest track.
const REACH: usize = 3;

pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Arrow {
    fn is_above(&self) -> bool {
        self.from < self.to
    }

    fn ends(&self) -> [usize; 2] {
        [self.from.min(self.to), self.from.max(self.to)]
    }
}

/// `states` are their names, each with whether the system works in it.
pub fn draw(states: &[(&str, bool)], arrows: &[Arrow], title: Rich) -> Diagram {
    let (mut boxes, mut width) = (Vec::new(), 0);
    // The columns of each arrow's left and right end, and of its label.
    let (mut columns, mut label_columns) = (vec![[0; 2]; arrows.len()], vec![0; arrows.len()]);
    for (state, (name, is_up)) in states.iter().enumerate() {
        let sides = [true, false].map(|is_above| ports(arrows, state, is_above));
        let most = sides.iter().map(|[left, right]| left.len() + right.len()).max().unwrap_or(0);
        let own_width = (name.width() + 4).max(2 * most + 1);
        for [leftward, rightward] in &sides {
            for (place, arrow) in leftward.iter().enumerate() {
                columns[*arrow][1] = width + 1 + 2 * place;
            }
            for (place, arrow) in rightward.iter().enumerate() {
                columns[*arrow][0] = width + own_width - 2 - 2 * place;
            }
        }
        let look = if *is_up { Look::Frame } else { Look::Failed };
        boxes.push(DiagramBox { left: (width, 0), width: own_width, label: (*name).to_owned(), look });
        width += own_width;
        // No upright wire runs between two states, so that is where the labels stand.
        let starting = || sides.iter().flat_map(|[_, rightward]| rightward);
        let gap = starting().map(|arrow| arrows[*arrow].label.width()).max().unwrap_or(0).max(2);
        starting().for_each(|arrow| label_columns[*arrow] = width + (gap - arrows[*arrow].label.width()) / 2);
        width += if state + 1 < states.len() { gap } else { 0 };
    }

    let tracks = tracks(arrows, &columns);
    let depth = |is_above: bool| {
        let own = arrows.iter().zip(&tracks).filter(|(arrow, _)| arrow.is_above() == is_above);
        own.map(|(_, track)| REACH + track).max().unwrap_or(1)
    };
    let axis = depth(true);
    boxes.iter_mut().for_each(|state| state.left.1 = axis);
    let mut diagram = Diagram { title, width, height: axis + depth(false) + 1, boxes, ..Diagram::default() };
    for (place, arrow) in arrows.iter().enumerate() {
        let [left, right] = columns[place];
        let (row, head) = match arrow.is_above() {
            true => (axis - REACH - tracks[place], (right, axis - 2)),
            false => (axis + REACH + tracks[place], (left, axis + 2)),
        };
        diagram.wires.push(Wire { points: vec![(left, axis), (left, row), (right, row), (right, axis)] });
        diagram.arrows.push(head);
        diagram.labels.push(((label_columns[place], row), arrow.label.clone()));
    }
    diagram
}

/// The arrows on one side of `state` whose other end is to its left, and to its right; the shortest first.
fn ports(arrows: &[Arrow], state: usize, is_above: bool) -> [Vec<usize>; 2] {
    [1, 0].map(|end| {
        let is_own = |arrow: &usize| arrows[*arrow].is_above() == is_above && arrows[*arrow].ends()[end] == state;
        let mut own: Vec<usize> = (0..arrows.len()).filter(is_own).collect();
        own.sort_by_key(|arrow| arrows[*arrow].from.abs_diff(arrows[*arrow].to));
        own
    })
}

/// For each arrow, the nearest track that no shorter one needs.
fn tracks(arrows: &[Arrow], columns: &[[usize; 2]]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..arrows.len()).collect();
    order.sort_by_key(|arrow| columns[*arrow][1] - columns[*arrow][0]);
    let mut tracks = vec![0; arrows.len()];
    for (done, &arrow) in order.iter().enumerate() {
        let overlaps = |other: &&usize| {
            let ([left, right], [other_left, other_right]) = (columns[arrow], columns[**other]);
            arrows[**other].is_above() == arrows[arrow].is_above() && left <= other_right && other_left <= right
        };
        let taken: Vec<usize> = order[..done].iter().filter(overlaps).map(|other| tracks[*other]).collect();
        tracks[arrow] = (0..=taken.len()).find(|track| !taken.contains(track)).unwrap_or(0);
    }
    tracks
}

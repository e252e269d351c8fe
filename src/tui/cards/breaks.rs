//! Chooses where each column of a card ends. As in breaking a paragraph into lines, every way has a cost, and dynamic
//! programming finds the cheapest: few cards, evenly filled, that end where an idea does.

use super::outline::Tie;
use super::pieces::{Body, Gap, Piece, Room};

const COLUMN: usize = 100;
/// Of a column that is all empty. It grows with the square of the empty share.
const EMPTY: usize = 60;
const SQUEEZED_GAP: usize = 12;
/// For each row that a chart has fewer than [`GOOD_CHART`].
const SQUEEZED_CHART: usize = 5;
const GOOD_CHART: usize = 20;
/// Another idea starts within the column and ends in it too.
const JOINED_TOPIC: usize = 10;
/// Another idea starts within the column and goes on in the next.
const CUT_TOPIC: usize = 70;

fn cost_of_break(before: Tie) -> usize {
    match before {
        Tie::Topic => 0,
        Tie::Loose => 25,
        Tie::Close => 110,
        Tie::Bound => 1000,
    }
}

/// How many pieces each column has.
pub fn columns(pieces: &[Piece], room: Room) -> Vec<usize> {
    // For each piece, the least cost of all from it on, and the length of the column that it then starts.
    let mut best = vec![(0, 0); pieces.len() + 1];
    for start in (0..pieces.len()).rev() {
        best[start] = (usize::MAX, 1);
        for end in start + 1..=pieces.len() {
            let next = pieces.get(end).map_or(Tie::Topic, |piece| piece.tie);
            let Some(cost) = cost(&pieces[start..end], next, room) else { break };
            let total = cost + cost_of_break(next) + best[end].0;
            if total <= best[start].0 {
                best[start] = (total, end - start);
            }
        }
    }
    let (mut lengths, mut start) = (Vec::new(), 0);
    while start < pieces.len() {
        lengths.push(best[start].1);
        start += best[start].1;
    }
    lengths
}

/// The cost of a column that is followed by a piece with the tie `next`. There is none if the column is too tall, or
/// has both required and extra work.
fn cost(column: &[Piece], next: Tie, room: Room) -> Option<usize> {
    let later = column.get(1..)?;
    let gaps = |kind: Gap| later.iter().filter(|piece| piece.gap == kind).count();
    let height = column.iter().map(|piece| piece.height).sum::<usize>() + gaps(Gap::Needed);
    let mut scopes = column.iter().filter_map(|piece| piece.scope);
    let is_mixed = scopes.next().is_some_and(|first| scopes.any(|scope| scope != first));
    if !later.is_empty() && (height > room.height || is_mixed) {
        return None;
    }
    let mut spare = room.height.saturating_sub(height);
    let squeezed_gaps = gaps(Gap::Wanted).saturating_sub(spare);
    spare = spare.saturating_sub(gaps(Gap::Wanted));

    let mut lacking = 0;
    for piece in column {
        if let Body::Chart { rows, .. } = piece.body {
            lacking += GOOD_CHART.min(room.height).saturating_sub(rows);
        }
    }
    let (squeezed_charts, empty) = (lacking.saturating_sub(spare), spare.saturating_sub(lacking));

    let topics = later.iter().filter(|piece| piece.tie == Tie::Topic).count();
    let cut_topic = if topics > 0 && next != Tie::Topic { CUT_TOPIC } else { 0 };
    let filling = EMPTY * empty.pow(2) / room.height.pow(2) + SQUEEZED_GAP * squeezed_gaps;
    Some(COLUMN + filling + SQUEEZED_CHART * squeezed_charts + JOINED_TOPIC * topics + cut_topic)
}

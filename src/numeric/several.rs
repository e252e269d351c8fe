//! Roots and minima in several variables. Each variable is stretched over all numbers, so that its limits cannot be
//! passed and every scale is searched alike, and a local method is run from many starting points.

/// The bases of Halton's sequence, one for each variable.
const PRIMES: [usize; 6] = [2, 3, 5, 7, 11, 13];
pub const MAX_VARIABLES: usize = PRIMES.len();
/// Starting points lie within this of zero, on the stretched scale, which is some nine decades each way.
const REACH: f64 = 20.0;
/// A point beyond this has run into a limit, or off to infinity.
const EDGE: f64 = 36.0;
/// Points that are nearer than this are one.
const APART: f64 = 1e-3;
const ROOT_STARTS: usize = 60;
const SAMPLES: usize = 400;
const MINIMUM_STARTS: usize = 8;

pub type Limits = (f64, f64);

#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub point: Vec<f64>,
    /// Another point would do as well.
    pub is_ambiguous: bool,
    pub is_at_limit: bool,
}

fn unstretched(place: &[f64], limits: &[Limits]) -> Vec<f64> {
    let value = |(u, &(low, high)): (&f64, &Limits)| match (low.is_finite(), high.is_finite()) {
        (true, true) => low + (high - low) / (1.0 + (-u).exp()),
        (true, false) => low + u.exp(),
        (false, true) => high - (-u).exp(),
        (false, false) => u.sinh(),
    };
    place.iter().zip(limits).map(value).collect()
}

/// Evenly spread points, in cubes of several sizes.
fn starts(count: usize, size: usize) -> impl Iterator<Item = Vec<f64>> {
    let halton = |mut number: usize, base: usize| {
        let (mut share, mut worth) = (0.0, 1.0);
        while number > 0 {
            worth /= base as f64;
            share += worth * (number % base) as f64;
            number /= base;
        }
        share
    };
    (0..count).map(move |number| {
        let reach = REACH * [0.1, 0.3, 0.6, 1.0][number % 4];
        PRIMES.iter().take(size).map(|base| reach * (2.0 * halton(number / 4 + 1, *base) - 1.0)).collect()
    })
}

fn length(vector: &[f64]) -> f64 {
    vector.iter().map(|item| item * item).sum::<f64>().sqrt()
}

/// `from` + `share`·`way`.
fn moved(from: &[f64], way: &[f64], share: f64) -> Vec<f64> {
    from.iter().zip(way).map(|(from, way)| from + share * way).collect()
}

fn nudged(place: &[f64], variable: usize, step: f64) -> Vec<f64> {
    let mut place = place.to_vec();
    place[variable] += step;
    place
}

/// A point at which all of `f`, one for each variable, are zero. Of several, the one whose first variable is least.
pub fn root(mut f: impl FnMut(&[f64]) -> Vec<f64>, limits: &[Limits]) -> Option<Found> {
    let mut stretched = |place: &[f64]| f(&unstretched(place, limits));
    let roots: Vec<Vec<f64>> =
        starts(ROOT_STARTS, limits.len()).filter_map(|start| newton(&mut stretched, start)).collect();
    let first = roots.iter().min_by(|a, b| a[0].total_cmp(&b[0]))?;
    let is_ambiguous = roots.iter().any(|other| length(&moved(other, first, -1.0)) > APART);
    Some(Found { point: unstretched(first, limits), is_ambiguous, is_at_limit: false })
}

/// Newton's method. A step is shortened until the next would be shorter, which does not depend on the equations' scales.
fn newton(f: &mut impl FnMut(&[f64]) -> Vec<f64>, mut place: Vec<f64>) -> Option<Vec<f64>> {
    const NUDGE: f64 = 1e-5;
    const LONGEST_STEP: f64 = 3.0;
    for _ in 0..60 {
        let mut slopes = vec![Vec::new(); place.len()];
        for variable in 0..place.len() {
            let rise = moved(&f(&nudged(&place, variable, NUDGE)), &f(&nudged(&place, variable, -NUDGE)), -1.0);
            slopes.iter_mut().zip(rise).for_each(|(row, rise)| row.push(rise / (2.0 * NUDGE)));
        }
        let step = solved(&slopes, &f(&place))?;
        if length(&step) < 1e-9 {
            return Some(moved(&place, &step, -1.0));
        }
        let longest = (LONGEST_STEP / length(&step)).min(1.0);
        let is_better = |next: &Vec<f64>| solved(&slopes, &f(next)).is_some_and(|rest| length(&rest) < length(&step));
        place = (0..8).map(|halvings| moved(&place, &step, -longest / f64::from(1 << halvings))).find(is_better)?;
        if place.iter().any(|u| u.abs() > EDGE) {
            return None;
        }
    }
    None
}

/// The solution of a few linear equations by Gauss and Jordan's method; `None` if they are nearly dependent.
fn solved(matrix: &[Vec<f64>], sides: &[f64]) -> Option<Vec<f64>> {
    let size = sides.len();
    let scaled = |(row, side): (&Vec<f64>, &f64)| row.iter().chain([side]).map(|item| item / length(row)).collect();
    let mut rows: Vec<Vec<f64>> = matrix.iter().zip(sides).map(scaled).collect();
    let heights: Vec<f64> = (0..size).map(|column| rows.iter().map(|row| row[column].abs()).sum()).collect();
    for column in 0..size {
        let best = (column..size).max_by(|a, b| rows[*a][column].abs().total_cmp(&rows[*b][column].abs()))?;
        rows.swap(column, best);
        let pivot = rows[column].clone();
        if pivot[column].abs() <= 1e-8 * heights[column] {
            return None;
        }
        for (_, row) in rows.iter_mut().enumerate().filter(|(place, _)| *place != column) {
            *row = moved(row, &pivot, -row[column] / pivot[column]);
        }
    }
    (0..size).map(|row| Some(rows[row][size] / rows[row][row]).filter(|item| item.is_finite())).collect()
}

/// Where `f` is least; `None` if it only falls towards infinity, or has no value.
pub fn minimum(mut f: impl FnMut(&[f64]) -> f64, limits: &[Limits]) -> Option<Found> {
    let mut height = |place: &[f64]| {
        let within: Vec<f64> = place.iter().map(|u| u.clamp(-EDGE, EDGE)).collect();
        Some(f(&unstretched(&within, limits))).filter(|height| !height.is_nan()).unwrap_or(f64::INFINITY)
    };
    let mut samples: Vec<Corner> = starts(SAMPLES, limits.len()).map(|start| (height(&start), start)).collect();
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    // A simplex can collapse short of the minimum, so each is opened again.
    let descend = |(_, start): Corner| {
        let (_, near) = simplex(&mut height, &start, 1.0);
        simplex(&mut height, &near, 0.05)
    };
    let ends: Vec<Corner> = samples.into_iter().take(MINIMUM_STARTS).map(descend).collect();
    let (least, best) = ends.iter().min_by(|a, b| a.0.total_cmp(&b.0)).filter(|(least, _)| least.is_finite())?;
    let is_as_low = |other: f64| other <= least + 1e-12 * least.abs() + 1e-18;

    let (mut point, mut inner) = (unstretched(best, limits), Vec::new());
    for (variable, (low, high)) in limits.iter().enumerate() {
        let limit = if best[variable] < 0.0 { low } else { high };
        let is_at_limit =
            best[variable].abs() > 5.0 && is_as_low(height(&nudged(best, variable, best[variable].signum() * EDGE)));
        match is_at_limit {
            true if limit.is_finite() => point[variable] = *limit,
            true => return None,
            false => inner.push(variable),
        }
    }
    let is_elsewhere = |other: &[f64]| inner.iter().any(|variable| (other[*variable] - best[*variable]).abs() > APART);
    let is_ambiguous = ends.iter().any(|(height, other)| is_as_low(*height) && is_elsewhere(other));
    Some(Found { point, is_ambiguous, is_at_limit: inner.len() < limits.len() })
}

/// A height and its place.
type Corner = (f64, Vec<f64>);

/// Nelder and Mead's method, from a simplex of `size` at `start`.
fn simplex(f: &mut impl FnMut(&[f64]) -> f64, start: &[f64], size: f64) -> Corner {
    let (last, mut corner) = (start.len(), |place: Vec<f64>| (f(&place), place));
    let places = (0..last).map(|variable| nudged(start, variable, size)).chain([start.to_vec()]);
    let mut corners: Vec<Corner> = places.map(&mut corner).collect();
    for _ in 0..150 * last * last {
        corners.sort_by(|a, b| a.0.total_cmp(&b.0));
        if corners.iter().all(|(_, place)| length(&moved(place, &corners[0].1, -1.0)) < 1e-10) {
            break;
        }
        let centre =
            corners[..last].iter().fold(vec![0.0; last], |sum, (_, place)| moved(&sum, place, 1.0 / last as f64));
        let away = moved(&centre, &corners[last].1, -1.0);
        let mut next = corner(moved(&centre, &away, 1.0));
        if next.0 < corners[0].0 {
            next = std::cmp::min_by(next, corner(moved(&centre, &away, 2.0)), |a, b| a.0.total_cmp(&b.0));
        } else if next.0 >= corners[last - 1].0 {
            next = corner(moved(&centre, &away, if next.0 < corners[last].0 { 0.5 } else { -0.5 }));
        }
        if next.0 < corners[last].0 {
            corners[last] = next;
            continue;
        }
        let best = corners[0].1.clone();
        for other in &mut corners[1..] {
            *other = corner(moved(&best, &moved(&other.1, &best, -1.0), 0.5));
        }
    }
    corners.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}

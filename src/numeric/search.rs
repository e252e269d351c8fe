//! Finds all the roots, or the least value, of a function about which nothing is known: not its scale, nor where it is
//! defined. It answers NaN where it is not. The function is sampled at every scale, and the samples are refined.

use std::ops::Bound;

use super::{Range, root};

/// Beyond this many dips, edges or roots, a function only oscillates or is noise.
const MAX_REFINEMENTS: usize = 24;

type Sample = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Root {
    pub at: f64,
    /// The stretch around it that is all roots, where there is one.
    pub stretch: Option<(f64, f64)>,
}

fn ends(range: Range) -> (Option<f64>, Option<f64>) {
    let end = |bound| if let Bound::Included(end) | Bound::Excluded(end) = bound { Some(end) } else { None };
    (end(range.low), end(range.high))
}

/// Places to sample in `range`: evenly, at every distance from zero and from its ends, and closely around `hints`.
pub fn places(range: Range, hints: &[f64]) -> Vec<f64> {
    let (low, high) = ends(range);
    let mut places: Vec<f64> = [low, high, Some(0.0)].into_iter().flatten().collect();
    let width = low.zip(high).map(|(low, high)| high - low);
    // Five to a decade, from 10⁻¹² of the width to 10¹⁵.
    let distances = (-60..=75).map(|power| width.unwrap_or(1.0) * 10_f64.powf(f64::from(power) / 5.0));
    let origins = places.clone();
    places.extend(distances.flat_map(|away| origins.iter().flat_map(move |origin| [origin - away, origin + away])));
    if let (Some(low), Some(width)) = (low, width) {
        places.extend((1..64).map(|step| low + width * f64::from(step) / 64.0));
    }
    let near = [0.0, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.2];
    places.extend(
        hints.iter().take(12).flat_map(|hint| near.iter().flat_map(move |by| [hint * (1.0 - by), hint * (1.0 + by)])),
    );
    if range.whole {
        places.extend((0..100).map(|step| low.unwrap_or(0.0) + f64::from(step)));
    }
    admitted(places, range)
}

/// A few places within a hundred times of `centre`, for a function that is too slow to be sampled at every scale.
pub fn places_near(range: Range, centre: f64) -> Vec<f64> {
    admitted((-16..=16).map(|power| centre * 10_f64.powf(f64::from(power) / 8.0)).collect(), range)
}

fn admitted(mut places: Vec<f64>, range: Range) -> Vec<f64> {
    if range.whole {
        places.iter_mut().for_each(|place| *place = place.round());
    }
    places.retain(|place| place.is_finite() && range.contains(*place));
    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

/// The last place on the way from `inside` to `outside` where `holds`, and the first where it does not.
fn border(mut inside: f64, mut outside: f64, whole: bool, mut holds: impl FnMut(f64) -> bool) -> (f64, f64) {
    for _ in 0..60 {
        let middle = 0.5 * inside + 0.5 * outside;
        let middle = if whole { middle.floor() } else { middle };
        if middle == inside || middle == outside {
            break;
        }
        if holds(middle) { inside = middle } else { outside = middle }
    }
    (inside, outside)
}

/// Where `f` is least between `low` and `high`, by golden sections.
fn lowest(mut f: impl FnMut(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    const GOLDEN: f64 = 0.618_033_988_749_894_9;
    let (mut left, mut right) = (high - GOLDEN * (high - low), low + GOLDEN * (high - low));
    let (mut at_left, mut at_right) = (f(left), f(right));
    for _ in 0..48 {
        if at_left < at_right || at_right.is_nan() {
            (high, right, at_right) = (right, left, at_left);
            left = high - GOLDEN * (high - low);
            at_left = f(left);
        } else {
            (low, left, at_left) = (left, right, at_right);
            right = low + GOLDEN * (high - low);
            at_right = f(right);
        }
    }
    0.5 * (left + right)
}

/// Samples of `f`, with more at the edges of its domain and where it dips towards zero, as it does between two close
/// roots.
fn samples(f: &mut impl FnMut(f64) -> f64, range: Range, places: &[f64], tolerance: f64) -> Vec<Sample> {
    let mut samples: Vec<Sample> = places.iter().map(|x| (*x, f(*x))).collect();
    let mut more = Vec::new();
    for pair in samples.windows(2).filter(|pair| pair[0].1.is_nan() != pair[1].1.is_nan()).take(MAX_REFINEMENTS) {
        let (inside, outside) = if pair[0].1.is_nan() { (pair[1].0, pair[0].0) } else { (pair[0].0, pair[1].0) };
        more.push(border(inside, outside, range.whole, |x| !f(x).is_nan()).0);
    }
    let dips = |three: &&[Sample]| {
        let [before, middle, after] = [0, 1, 2].map(|index| three[index].1 * three[1].1.signum());
        !range.whole && middle > 0.0 && middle < before && middle <= after && middle < (1.0 - 1e-6) * before.max(after)
    };
    for three in samples.windows(3).filter(dips).take(MAX_REFINEMENTS) {
        more.push(lowest(|x| f(x) * three[1].1.signum(), three[0].0, three[2].0));
    }
    // A sample that is itself a root would hide another next to it.
    let leaves_zero =
        |pair: &&[Sample]| !range.whole && (pair[0].1.abs() <= tolerance) != (pair[1].1.abs() <= tolerance);
    for pair in samples.windows(2).filter(leaves_zero).take(MAX_REFINEMENTS) {
        more.extend([0.001, 0.999].map(|share| pair[0].0 + share * (pair[1].0 - pair[0].0)));
    }
    samples.extend(more.into_iter().map(|x| (x, f(x))));
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    samples.dedup_by_key(|sample| sample.0);
    samples
}

/// What [`roots`] finds, each in ascending order.
#[derive(Debug)]
pub struct Roots {
    pub exact: Vec<Root>,
    /// Somewhere the function only seems to be zero, because what is left of it is lost in rounding.
    pub fades: bool,
    /// In a range of whole numbers: the neighbours between which the function changes its sign.
    pub between: Vec<(f64, f64)>,
    /// The least and the greatest of the samples; `None` if the function is nowhere defined.
    pub reach: Option<(f64, f64)>,
}

/// Where `f` is within `tolerance` of zero, at and between `places`. A stretch of roots is stood for by `usual` if
/// that is one of them.
pub fn roots(mut f: impl FnMut(f64) -> f64, range: Range, places: &[f64], usual: Option<f64>, tolerance: f64) -> Roots {
    let mut samples = samples(&mut f, range, places, tolerance);
    let defined = samples.iter().map(|(_, y)| (*y, *y)).filter(|(y, _)| !y.is_nan());
    let reach = defined.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    let (crossings, between) = crossings(&mut f, range, &samples, tolerance);
    samples.extend(crossings.into_iter().map(|x| (x, 0.0)));
    samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (exact, fades) = zeros(&mut f, range, &samples, usual, tolerance);
    Roots { exact, fades, between, reach }
}

/// Where `f` changes its sign between two samples: the roots there, and [`Roots::between`].
fn crossings(
    f: &mut impl FnMut(f64) -> f64,
    range: Range,
    samples: &[Sample],
    tolerance: f64,
) -> (Vec<f64>, Vec<(f64, f64)>) {
    let is_zero = |y: f64| y.abs() <= tolerance;
    let crosses =
        |pair: &&[Sample]| pair[0].1.signum() == -pair[1].1.signum() && !is_zero(pair[0].1) && !is_zero(pair[1].1);
    let (mut exact, mut between) = (Vec::new(), Vec::new());
    for pair in samples.windows(2).filter(crosses).take(MAX_REFINEMENTS) {
        let ((low, at_low), (high, at_high)) = (pair[0], pair[1]);
        if range.whole {
            let (before, after) = border(low, high, true, |x| f(x) * at_low.signum() > tolerance);
            if is_zero(f(after)) { exact.push(after) } else { between.push((before, after)) }
        } else {
            // A jump or a pole also changes the sign, but the function does not shrink towards it.
            let small = (1e-7 * at_low.abs().max(at_high.abs())).max(1e3 * tolerance);
            exact.extend(root(&mut *f, low, high).filter(|x| f(*x).abs() <= small));
        }
    }
    (exact, between)
}

/// One root for each run of samples that are zero, and whether any run was only the work of rounding.
fn zeros(
    f: &mut impl FnMut(f64) -> f64,
    range: Range,
    samples: &[Sample],
    usual: Option<f64>,
    tolerance: f64,
) -> (Vec<Root>, bool) {
    let is_zero = |y: f64| y.abs() <= tolerance;
    let edge = |f: &mut dyn FnMut(f64) -> f64, inside: f64, outside: f64| {
        let reach = 2e-5 * inside.abs();
        let is_alone = !range.whole && !is_zero(f(outside.clamp(inside - reach, inside + reach)));
        if is_alone { inside } else { border(inside, outside, range.whole, |x| is_zero(f(x))).0 }
    };
    let (mut roots, mut start, mut fades) = (Vec::new(), 0, false);
    for run in samples.chunk_by(|a, b| is_zero(a.1) == is_zero(b.1)) {
        let (before, after) = (samples[start.max(1) - 1].0, samples[(start + run.len()).min(samples.len() - 1)].0);
        start += run.len();
        if let (Some(first), Some(last)) = (run.first().filter(|first| is_zero(first.1)), run.last())
            && roots.len() < MAX_REFINEMENTS
        {
            let (low, high) = (edge(f, first.0, before), edge(f, last.0, after));
            let root = root_within(run, low, high, usual);
            let borders = [(low, -1.0, before < first.0), (high, 1.0, after > last.0)];
            let mut borders = borders.into_iter().filter(|(.., is_border)| *is_border).peekable();
            let is_stretch = root.stretch.is_some() && borders.peek().is_some();
            if !is_stretch || !borders.clone().all(|(at, side, _)| fades_at(f, range, at, side, tolerance)) {
                roots.push(root);
            } else if (low..=high).contains(&0.0) && borders.all(|(at, ..)| grows_as_a_power(f, at)) {
                roots.push(Root { at: 0.0, stretch: None });
            } else {
                fades = true;
            }
        }
    }
    (roots, fades)
}

/// Whether `f` only sinks into rounding at the border `at` of a stretch of zeros, coming from `side`. A function that
/// truly becomes zero there jumps by a visible amount, or shrinks with the distance to the border. One that sinks stays
/// level at its last digit.
fn fades_at(f: &mut impl FnMut(f64) -> f64, range: Range, at: f64, side: f64, tolerance: f64) -> bool {
    let step = if range.whole { 1.0 } else { 1e-10 * at.abs() };
    let (near, further) = (f(at + side * step).abs(), f(at + side * 4.0 * step).abs());
    let factors = if side * at > 0.0 { [2.0, 10.0, 1e3] } else { [0.5, 0.1, 0.0] };
    let away = factors.map(|factor| if range.whole { (at * factor).round() } else { at * factor });
    let (low, high) = ends(range);
    let within = |place: f64| place.max(low.unwrap_or(f64::MIN)).min(high.unwrap_or(f64::MAX));
    let size = away.into_iter().map(|place| f(within(place)).abs()).fold(0.0, f64::max);
    let is_last_digit =
        near <= (1e-9 * size).max(100.0 * tolerance).max(f64::MIN_POSITIVE) || (1e-17..3e-16).contains(&near);
    is_last_digit && (range.whole || near == 0.0 || near / further > 0.6)
}

/// Whether `f` grows as a power of its argument beyond `at`, so that it has its root at zero.
fn grows_as_a_power(f: &mut impl FnMut(f64) -> f64, at: f64) -> bool {
    let [near, middle, far] = [4.0, 6.0, 9.0].map(|factor| f(factor * at).abs().ln());
    middle > near && ((far - middle) / (middle - near) - 1.0).abs() < 0.3
}

/// The root that stands for the `zeros`, which lie from `low` to `high`.
fn root_within(zeros: &[Sample], low: f64, high: f64, usual: Option<f64>) -> Root {
    let stretch = (high - low > 1e-4 * low.abs().max(high.abs()) && high - low > 1e-9).then_some((low, high));
    let is_hinted = |sample: &&Sample| stretch.is_some() && usual == Some(sample.0);
    let closest = || zeros.iter().min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()));
    let best =
        zeros.iter().find(is_hinted).or_else(|| if stretch.is_some() { zeros.get(zeros.len() / 2) } else { closest() });
    Root { at: best.map_or(low, |sample| sample.0), stretch }
}

/// Where `f` is least in `range`, and whether that is at an end of the range or of its domain.
pub fn minimum(mut f: impl FnMut(f64) -> f64, range: Range) -> Option<(f64, bool)> {
    let samples: Vec<Sample> = places(range, &[]).into_iter().map(|x| (x, f(x))).filter(|(_, y)| !y.is_nan()).collect();
    let (best, (at, least)) = samples.iter().copied().enumerate().min_by(|a, b| a.1.1.total_cmp(&b.1.1))?;
    let (first, last) = (samples.first()?, samples.last()?);
    if let Some((end, _)) = [first, last].into_iter().find(|(_, y)| y - least <= 1e-13 * least.abs()) {
        return Some((*end, true));
    }
    // Neighbours that differ only by rounding do not enclose the minimum.
    let is_above = |sample: &&Sample| sample.1 - least > 1e-13 * least.abs();
    let (before, after) = samples.split_at(best);
    let refined = lowest(&mut f, before.iter().rfind(is_above)?.0, after.iter().find(is_above)?.0);
    Some((if f(refined) <= least { refined } else { at }, false))
}

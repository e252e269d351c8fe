//! The integral of a function about which little is known: not its scale, nor whether it has a pole or a slow tail. It
//! answers NaN where it is not defined.
//!
//! The span is cut at the function's landmarks. Each piece is then taken from both its ends, over the logarithm s of the
//! distance d from that end, where the integrand is g(s) = f·d. A peak of any width beside a landmark is a hump about
//! one unit wide in s. A pole or a tail like a power of d is an exponential in s, whose remainder has a closed form,
//! and how far g departs from that exponential bounds the error.

use super::{Failure, Quadrature};

/// The relative error beyond which an integral is refused.
const ACCEPTED: f64 = 1e-6;
/// What is aimed at, as a share of ∫|f|: at first, and then if the parts cancel.
const TOLERANCES: [f64; 2] = [1e-10, 1e-14];
/// An integral whose parts cancel is good if its error is this share of ∫|f|.
const CANCELLED: f64 = 1e-11;
/// Between the samples of a scan, in s.
const STRIDE: f64 = 2.0;
/// A scan spans at least fifteen decades, and four times as many while it has found only zeros.
const MIN_SAMPLES: usize = 18;
/// Nearer to an end than this share of its size, a distance has too few digits.
const RESOLUTION: f64 = 1e-12;
/// A span that is this share of its limits has too few digits for any scan.
const NARROW: f64 = 1e-7;
const DISTANCES: std::ops::Range<f64> = 1e-280..1e280;
/// The widest first panel, in s.
const PANEL: f64 = 7.0;
/// g that falls more slowly than this, for a unit of s, is level.
const MIN_DECAY: f64 = 1e-6;
const NEGLIGIBLE: f64 = 1e-14;

type Function<'f> = &'f mut dyn FnMut(f64) -> f64;

/// ∫ `f` between limits that may be infinite. `landmarks` are the places where it may peak, jump or have a pole.
pub fn integral(mut f: impl FnMut(f64) -> f64, from: f64, to: f64, landmarks: &[f64]) -> Result<f64, Failure> {
    if from == to {
        return Ok(0.0);
    }
    let (low, high) = (from.min(to), from.max(to));
    if high - low < NARROW * low.abs().min(high.abs()) {
        return Quadrature { tolerance: 1e-8, beside: [0.0], pieces: 4 }.over(|x| [f(x)], from, to).map(|[area]| area);
    }
    let mut scans = Vec::new();
    for piece in edges(low, high, landmarks).windows(2) {
        for arm in Arm::both(piece[0], piece[1]) {
            scans.push(arm.scan(&mut f)?);
        }
    }
    let rough_size: f64 = scans.iter().map(Scan::rough_size).sum();
    for tolerance in TOLERANCES {
        let (mut area, mut error, mut size) = (0.0, 0.0, 0.0);
        for scan in &scans {
            let [its_area, its_error, its_size] = scan.integrate(&mut f, tolerance, rough_size)?;
            (area, error, size) = (area + its_area, error + its_error, size + its_size);
        }
        let error = error + 4.0 * f64::EPSILON * size;
        if error <= ACCEPTED * area.abs() || error <= CANCELLED * size {
            let area = if area.abs() <= error { 0.0 } else { area };
            return Ok(if from < to { area } else { 0.0 - area });
        }
        if error > ACCEPTED * size {
            break;
        }
    }
    Err(Failure::Inexact)
}

/// The limits, with zero and the landmarks that lie clear between them.
fn edges(low: f64, high: f64, landmarks: &[f64]) -> Vec<f64> {
    let are_apart = |below: f64, above: f64| above - below > 1e3 * RESOLUTION * below.abs().min(above.abs());
    let mut inner: Vec<f64> = landmarks.iter().copied().chain([0.0]).filter(|place| place.is_finite()).collect();
    inner.sort_by(f64::total_cmp);
    let mut edges = vec![low];
    for place in inner {
        if edges.last().is_some_and(|last| are_apart(*last, place)) && are_apart(place, high) {
            edges.push(place);
        }
    }
    edges.push(high);
    edges
}

/// The distances from `origin`, on one `side` of it, from `first` down to zero or up to infinity.
#[derive(Clone, Copy)]
struct Arm {
    origin: f64,
    side: f64,
    first: f64,
    is_outward: bool,
}

#[derive(Clone, Copy)]
struct Sample {
    s: f64,
    g: f64,
}

impl Arm {
    fn both(low: f64, high: f64) -> [Self; 2] {
        let inward = |origin: f64, side: f64, first: f64| Self { origin, side, first, is_outward: false };
        if low.is_finite() && high.is_finite() {
            let half = 0.5 * high - 0.5 * low;
            return [inward(low, 1.0, half), inward(high, -1.0, half)];
        }
        let (origin, side) = if low.is_finite() { (low, 1.0) } else { (high, -1.0) };
        let near = inward(origin, side, origin.abs().max(1.0));
        [near, Self { is_outward: true, ..near }]
    }

    /// The distance is that of the place as it is rounded, or a pole would be all noise near its end.
    fn sample(self, f: Function<'_>, s: f64) -> (Sample, f64) {
        let place = self.origin + self.side * s.exp();
        let (distance, height) = ((place - self.origin).abs(), f(place));
        (Sample { s: distance.ln(), g: height * distance }, height)
    }

    fn scan(self, f: Function<'_>) -> Result<Scan, Failure> {
        let nearest = (RESOLUTION * self.origin.abs()).min(1e-3 * self.first);
        let mut scan = Scan { arm: self, samples: Vec::new(), unseen: 0.0 };
        let (mut s, mut stride) = (self.first.ln(), if self.is_outward { STRIDE } else { -STRIDE });
        let (mut peak, mut highest, mut last_height) = (0.0_f64, 0.0_f64, f64::NAN);
        while s.exp() >= nearest && (DISTANCES.contains(&s.exp()) || scan.samples.len() < 3) {
            let (sample, height) = self.sample(f, s);
            if !sample.g.is_finite() {
                // A formula often overflows far beyond where its value has died out.
                match scan.samples.last() {
                    Some(last) if last.g.abs() <= 1e-10 * peak && scan.samples.len() >= 3 => break,
                    Some(_) if stride.abs() > 0.05 => (s, stride) = (s - 0.5 * stride, 0.5 * stride),
                    _ => return Err(if height.is_nan() { Failure::Undefined } else { Failure::Diverges }),
                }
                continue;
            }
            if self.is_outward && height == last_height && height != 0.0 && height.abs() < 2e-15 * highest {
                // The function has ended in the rounding error of a difference.
                scan.samples.extend([Sample { g: 0.0, ..sample }, Sample { s: sample.s + stride, g: 0.0 }]);
                break;
            }
            (peak, highest, last_height) = (peak.max(sample.g.abs()), highest.max(height.abs()), height);
            scan.samples.push(sample);
            let count = scan.samples.len();
            let enough = if peak == 0.0 { 4 * MIN_SAMPLES } else { MIN_SAMPLES };
            let has_settled = count >= enough && scan.doubt(count - 1) <= NEGLIGIBLE * peak;
            // Followed further, a divergent tail would underflow, and seem to end.
            let would_underflow =
                height != 0.0 && height.abs() < DISTANCES.start && sample.g.abs() > 1e-10 * peak && count > MIN_SAMPLES;
            if has_settled || would_underflow || (count >= 2 * MIN_SAMPLES && scan.is_a_power()) {
                break;
            }
            s += stride;
        }
        if peak == 0.0 && !self.is_outward {
            // A peak may be narrower than the digits of its place.
            scan.unseen = Some(f(self.origin).abs() * nearest).filter(|area| area.is_finite()).unwrap_or(0.0);
        }
        scan.checked(peak)
    }
}

/// An arm with samples of g along all of it.
struct Scan {
    arm: Arm,
    samples: Vec<Sample>,
    /// What may lie nearer to the origin than any sample.
    unseen: f64,
}

impl Scan {
    fn checked(self, peak: f64) -> Result<Self, Failure> {
        let [_, _, .., last] = self.samples[..] else { return Err(Failure::Inexact) };
        let is_level = self.reach(self.samples.len() - 1).is_none() && self.reach(self.samples.len() - 2).is_none();
        if is_level && last.g.abs() > 1e-10 * peak && self.keeps_its_sign() {
            return Err(Failure::Diverges);
        }
        Ok(self)
    }

    /// Whether the function has ended as a power of the distance.
    fn is_a_power(&self) -> bool {
        let [.., first, second, third] = self.samples[..] else { return false };
        ((third.g / second.g).ln() - (second.g / first.g).ln()).abs() < 1e-6
    }

    /// An oscillating function can seem level over three samples.
    fn keeps_its_sign(&self) -> bool {
        let late = &self.samples[self.samples.len() / 2..];
        late.windows(2).all(|pair| pair[0].g != 0.0 && pair[0].g.signum() == pair[1].g.signum())
    }

    fn rough_size(&self) -> f64 {
        self.samples.iter().map(|sample| sample.g.abs()).fold(0.0, f64::max)
    }

    /// The s in which g would fall by a factor of e, going on as it came to `index`; `None` unless it is falling.
    fn reach(&self, index: usize) -> Option<f64> {
        let (before, here) = (self.samples[index.checked_sub(1)?], self.samples[index]);
        if here.g == 0.0 {
            return Some(0.0);
        }
        let decay = (before.g / here.g).ln() / (here.s - before.s).abs();
        (decay > MIN_DECAY).then(|| decay.recip())
    }

    /// How much the remainder at `index` changes when the next sample is taken into account. At the last sample, it is
    /// the sum of all such changes to come.
    fn doubt(&self, index: usize) -> f64 {
        let size = self.samples[index].g.abs();
        let is_last = index + 1 == self.samples.len();
        let other = if is_last { index - 1 } else { index + 1 };
        match (self.reach(index), self.reach(other)) {
            (Some(own), Some(other)) => size * (own - other).abs() * if is_last { 1.0 + own } else { 1.0 },
            _ => size * 2.0 * STRIDE,
        }
    }

    /// The area, its error, and the area without regard to sign. Beyond the cut, the remainder is an exponential's.
    fn integrate(&self, f: Function<'_>, tolerance: f64, rough_size: f64) -> Result<[f64; 3], Failure> {
        let mut cut = self.samples.len() - 1;
        let mut doubt = self.doubt(cut);
        // Where g rises, the flank of a peak may be all that the scan has seen.
        while cut > 1 && self.reach(cut).is_some() && doubt + self.doubt(cut - 1) <= 0.01 * tolerance * rough_size {
            cut -= 1;
            doubt += self.doubt(cut);
        }
        let remainder = self.samples[cut].g * self.reach(cut).unwrap_or(0.0);
        let (first, last) = (self.arm.first.ln(), self.samples[cut].s);
        let pieces = ((last - first).abs() / PANEL).ceil().max(1.0) as u32;
        let noise = 16.0 * f64::EPSILON * self.arm.origin.abs() / self.arm.first;
        let quadrature = Quadrature { tolerance: tolerance.max(noise), beside: [0.1 * rough_size], pieces };
        let estimate = quadrature.estimate(|s| [self.arm.sample(f, s).0.g], first.min(last), first.max(last));
        let ([area], [error], [size]) = (estimate.areas, estimate.errors, estimate.sizes);
        if !area.is_finite() {
            return Err(Failure::Undefined);
        }
        Ok([area + remainder, error + doubt + self.unseen, size + remainder.abs()])
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;

    const INF: f64 = f64::INFINITY;

    type Case = (fn(f64) -> f64, f64, f64);

    #[test]
    fn poles_slow_tails_and_all_scales_match_closed_forms() {
        let cases: [(Case, f64); 17] = [
            ((|x| x * x, 3.0, 0.0), -9.0),
            ((|x| x.sin(), 0.0, 100.0 * PI + 1.0), 1.0 - 1.0_f64.cos()),
            ((|x| 1.0 / x.sqrt(), 0.0, 4.0), 4.0),
            ((|x| (x - 100.0).powf(-0.95), 100.0, 101.0), 20.0),
            ((|x| 1.0 / (1.0 - x * x).sqrt(), -1.0, 1.0), PI),
            ((|x| x.ln(), 0.0, 1.0), -1.0),
            ((|x| x.powf(-1.01), 1.0, INF), 100.0),
            ((|x| 1.0 / (1.0 + x * x), -INF, INF), PI),
            ((|x| (-x / 1e12).exp(), 0.0, INF), 1e12),
            ((|x| (-x * 1e20).exp(), 0.0, INF), 1e-20),
            ((|x| x * (-x).exp() + 1e-9, 0.0, 1e9), 2.0),
            ((|x| (-x).exp() * x.cos(), 0.0, INF), 0.5),
            ((|x| x.exp() / (1.0 + x.exp()).powi(2), -INF, INF), 1.0),
            ((|x| x / (x.exp() - 1.0), 0.0, INF), PI * PI / 6.0),
            ((|x| (-x).exp() + f64::EPSILON, 0.0, INF), 1.0),
            ((|x| x * (-x * x).exp(), -INF, INF), 0.0),
            ((|x| x - 1e9, 1e9, 1e9 + 100.0), 5000.0),
        ];
        for (number, ((f, from, to), expected)) in cases.into_iter().enumerate() {
            let found = integral(f, from, to, &[]);
            assert!(found.is_ok_and(|area| (area - expected).abs() <= 1e-7 * expected.abs()), "{number}: {found:?}");
        }
    }

    #[test]
    fn what_has_no_value_or_cannot_be_vouched_for_is_refused() {
        let cases: [(Case, Failure); 9] = [
            ((|x| 1.0 / (1.0 + x), 0.0, INF), Failure::Diverges),
            ((|x| x.powi(5) * x.powi(-6), 1.0, INF), Failure::Diverges),
            ((|x| 1.0 / x, -1.0, 1.0), Failure::Diverges),
            ((|x| (x - 5.0).powf(-1.2), 5.0, 6.0), Failure::Diverges),
            ((|x| (x - 1.0).sqrt(), 0.0, 3.0), Failure::Undefined),
            ((|x| 1.0 / (x * x.ln()), 2.0, INF), Failure::Inexact),
            ((|x| x.sin() / x, 1.0, INF), Failure::Inexact),
            ((|x| 1.0 / (x - 0.3).abs(), 0.0, 1.0), Failure::Inexact),
            ((|x| (-((x - 1e6) * 1e9).powi(2)).exp(), 1e6, 2e6), Failure::Inexact),
        ];
        for (number, ((f, from, to), expected)) in cases.into_iter().enumerate() {
            let found = integral(f, from, to, &[]);
            // A pole that no landmark names may also be hit exactly.
            assert!(found == Err(expected) || (number == 7 && found.is_err()), "{number}: {found:?}");
        }
    }
}

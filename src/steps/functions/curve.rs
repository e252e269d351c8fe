//! The four functions and the mean life as numbers, at one value of the parameter. NaN stands for no value.

use std::cell::Cell;

use super::Indicator;
use super::given::Given;
use crate::formula::symbolic::{Point, slope};
use crate::numeric::{Failure, Quadrature, integral};

/// P is followed over these powers of ten of the natural time 1/k.
const DECADES: std::ops::RangeInclusive<i32> = -6..=10;
const NODES_PER_DECADE: i32 = 24;
/// The natural time of a formula that has no parameter.
const USUAL_SCALE: f64 = 100.0;
/// A smooth formula needs a small part of this many samples, and one with endless jumps would never have enough.
const MAX_SAMPLES: u32 = 1_000_000;
/// Below this, P counts as having reached zero.
pub const NEGLIGIBLE: f64 = 1e-9;
/// P must be this far from where it belongs before that is called a fault, and not the noise of the quadrature.
pub const NOTICEABLE: f64 = 1e-7;

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub t: f64,
    pub p: f64,
    /// The integral of a given density or rate up to here.
    area: f64,
}

pub struct Curve<'a> {
    pub given: &'a Given,
    pub k: f64,
    /// From t = 0, and then in geometric progression for as long as there is something to follow.
    pub nodes: Vec<Node>,
    samples_left: Cell<u32>,
}

impl<'a> Curve<'a> {
    pub fn new(given: &'a Given, k: f64) -> Self {
        let mut curve = Self { given, k, nodes: Vec::new(), samples_left: Cell::new(MAX_SAMPLES) };
        let scale = if given.typed.letter.is_some() { 1.0 / k } else { USUAL_SCALE };
        // At zero itself a sound formula may be 0/0 or take a logarithm.
        let area = if curve.has_pole() { f64::NAN } else { 0.0 };
        let start = Some(curve.survival_after(0.0, area)).filter(|p| !p.is_nan());
        let mut last = Node { t: 0.0, p: start.unwrap_or_else(|| curve.survival_after(1e-12 * scale, area)), area };
        curve.nodes.push(last);
        for step in DECADES.start() * NODES_PER_DECADE..=DECADES.end() * NODES_PER_DECADE {
            let t = scale * 10_f64.powf(f64::from(step) / f64::from(NODES_PER_DECADE));
            let area = curve.area_from(last, t);
            let node = Node { t, p: curve.survival_after(t, area), area };
            let has_ended = last.p.abs() < NEGLIGIBLE && (node.p.abs() < 1e-30 || node.p.is_nan()) && last.t > 0.0;
            if has_ended || !last.p.is_finite() {
                break;
            }
            curve.nodes.push(node);
            last = node;
        }
        curve
    }

    /// Whether the formula was too jagged to follow. Its numbers are then worthless.
    pub fn is_too_rough(&self) -> bool {
        self.samples_left.get() == 0
    }

    fn written(&self, t: f64) -> Point {
        if self.is_too_rough() {
            return Point { value: f64::NAN, slope: f64::NAN };
        }
        self.samples_left.set(self.samples_left.get() - 1);
        slope(&self.given.typed.formula, self.k, t)
    }

    /// Whether the given function grows like 1/t or faster towards zero, where quadrature would still give a number.
    fn has_pole(&self) -> bool {
        const NEAR_ZERO: f64 = 1e-100;
        (NEAR_ZERO * self.written(NEAR_ZERO).value).abs() > NEGLIGIBLE
    }

    /// The integral of the given function from zero to `t`, where P is found from that.
    fn area_from(&self, node: Node, t: f64) -> f64 {
        if self.given.closed.is_ok() || matches!(self.given.indicator, Indicator::Survival | Indicator::Failure) {
            return 0.0;
        }
        if node.area.is_nan() {
            return f64::NAN;
        }
        let given = |t: f64| self.written(t).value;
        let area = if node.t == 0.0 {
            integral(given, 0.0, t, &[])
        } else {
            // What stands beside makes the tolerance absolute, so that the quadrature does not chase rounding noise.
            Quadrature { tolerance: 1e-10, beside: [1e-3], pieces: 1 }
                .over(|t| [given(t)], node.t, t)
                .map(|[area]| area)
        };
        node.area + self.vouched(area).unwrap_or(f64::NAN)
    }

    /// An integral that cannot be vouched for makes the whole curve too rough.
    fn vouched(&self, area: Result<f64, Failure>) -> Option<f64> {
        if area == Err(Failure::Inexact) {
            self.samples_left.set(0);
        }
        area.ok()
    }

    fn area(&self, t: f64) -> f64 {
        self.nodes.iter().rfind(|node| node.t <= t).map_or(f64::NAN, |node| self.area_from(*node, t))
    }

    fn survival_after(&self, t: f64, area: f64) -> f64 {
        match (&self.given.closed, self.given.indicator) {
            (Ok(closed), _) => closed.survival.at(self.k, t),
            (Err(_), Indicator::Survival) => self.written(t).value,
            (Err(_), Indicator::Failure) => 1.0 - self.written(t).value,
            (Err(_), Indicator::Density) => 1.0 - area,
            (Err(_), Indicator::Hazard) => (-area).exp(),
        }
    }

    fn survival(&self, t: f64) -> f64 {
        let p = self.survival_after(t, self.area(t));
        let is_difference = matches!(self.given.indicator, Indicator::Failure | Indicator::Density);
        if self.given.closed.is_err() && is_difference && p.abs() < 1e-6 && self.dies_out() {
            // 1 − Q has lost its digits here, and the area under the rest of the density has not.
            return integral(|t| self.at(Indicator::Density, t), t, f64::INFINITY, &[]).unwrap_or(p);
        }
        p
    }

    pub fn at(&self, wanted: Indicator, t: f64) -> f64 {
        use Indicator::{Density, Failure, Hazard, Survival};
        match (wanted, &self.given.closed, self.given.indicator) {
            (Survival, ..) => self.survival(t),
            (Density, Ok(closed), _) => closed.density.at(self.k, t),
            (Hazard, Ok(closed), _) => closed.hazard.at(self.k, t),
            (_, Err(_), given) if given == wanted => self.written(t).value,
            (Failure, Err(_), Density) => self.area(t),
            (Failure, Err(_), Hazard) => 0.0 - (-self.area(t)).exp_m1(),
            (Failure, ..) => 1.0 - self.survival(t),
            (Density, _, Survival) => 0.0 - self.written(t).slope,
            (Density, _, Failure) => self.written(t).slope,
            (Density, ..) => self.written(t).value * self.survival(t),
            (Hazard, ..) => self.at(Density, t) / self.survival(t),
        }
    }

    /// The value at which P settles, unless that is zero or P is still falling towards zero.
    pub fn remainder(&self) -> Option<f64> {
        let last = self.nodes.last()?.p;
        let earlier = self.nodes.iter().rev().nth(2 * NODES_PER_DECADE as usize).map_or(last, |node| node.p);
        let is_falling = last > 0.0 && last < 0.999 * earlier;
        (last.abs() > NOTICEABLE && !is_falling).then_some(last)
    }

    fn dies_out(&self) -> bool {
        self.remainder().is_none() && self.nodes.iter().all(|node| node.p.is_finite())
    }

    /// The first node's time by which P has gone `share` of its whole way.
    pub fn time_of(&self, share: f64) -> Option<f64> {
        let (first, last) = (self.nodes.first()?.p, self.remainder().unwrap_or(0.0));
        let is_past = |node: &&Node| node.t > 0.0 && (node.p - last).abs() <= (1.0 - share) * (first - last).abs();
        self.nodes.iter().find(is_past).map(|node| node.t)
    }

    /// ∫ t·a(t) dt, which is the area under P and keeps its digits where P is a difference. `None` if it diverges.
    pub fn mean(&self) -> Option<f64> {
        let median = self.time_of(0.5).filter(|_| self.dies_out())?;
        // Where P is found by integrating a rate, it is not followed beyond where it has vanished.
        let last = self.nodes.last()?;
        let has_vanished = self.given.indicator == Indicator::Hazard && last.p < 1e-20;
        let end = if has_vanished { last.t } else { f64::INFINITY };
        self.vouched(integral(|t| t * self.at(Indicator::Density, t), 0.0, end, &[median]))
    }
}

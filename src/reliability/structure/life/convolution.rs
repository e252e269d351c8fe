//! The sum of independent lives, which is the life of a standby group.
//!
//! With ages from each life's start and h = z/2, integration by parts gives
//!
//! ```text
//! Q(z) = Qa(h)·Qb(h)                 + ∫ Qb(x)·fa(z − x) + Qa(x)·fb(z − x) dx
//! P(z) = Pa(z) + Pb(z) − Pa(h)·Pb(h) + ∫ Pb(x)·fa(z − x) + Pa(x)·fb(z − x) dx      over 0 < x < h.
//! ```
//!
//! No density is needed near a start, where it may be infinite, and a share of lives that are zero needs no care.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Life, State, Table};
use crate::numeric::Quadrature;
use crate::reliability::{Cancelled, Progress};

/// Of the quadrature's coarser rule, which leaves the result good to about nine digits.
const TOLERANCE: f64 = 3e-7;
/// A state that is itself the answer, and not a point of a table, is found to this share of the tolerance.
const FINAL_SLACK: f64 = 0.01;

struct Sum<'a> {
    lives: [&'a Arc<dyn Life>; 2],
    starts: [f64; 2],
    /// The age by which the shorter life is over. Its whole rise is a mere notch in an integral that runs far beyond.
    notch: f64,
}

impl<'a> Sum<'a> {
    fn new(first: &'a Arc<dyn Life>, second: &'a Arc<dyn Life>) -> Self {
        let end = |life: &Arc<dyn Life>| life.age_of(1e-12).unwrap_or(f64::INFINITY);
        let notch = if Arc::ptr_eq(first, second) { f64::INFINITY } else { end(first).min(end(second)) };
        Self { lives: [first, second], starts: [first.start(), second.start()], notch }
    }

    fn origin(&self) -> f64 {
        self.starts[0] + self.starts[1]
    }

    fn both(&self, age: f64) -> (State, State) {
        let first = self.lives[0].after(self.starts[0], age);
        let are_same = Arc::ptr_eq(self.lives[0], self.lives[1]);
        (first, if are_same { first } else { self.lives[1].after(self.starts[1], age) })
    }

    /// P and Q at `age` from the origin, without the density. `slack` multiplies the tolerance.
    fn state(&self, age: f64, slack: f64) -> State {
        let ((a_half, b_half), (a_whole, b_whole)) = (self.both(0.5 * age), self.both(age));
        let (p, q) = (a_whole.p + b_whole.p - a_half.p * b_half.p, a_half.q * b_half.q);
        if age == 0.0 {
            return State { p, q, density: a_whole.q * b_whole.density + b_whole.q * a_whole.density };
        }
        if (p + q).is_nan() {
            return State::UNKNOWN;
        }
        let integrand = |early: f64| {
            let ((a, b), (a_late, b_late)) = (self.both(early), self.both(age - early));
            [b.p * a_late.density + a.p * b_late.density, b.q * a_late.density + a.q * b_late.density]
        };
        let tolerance = (TOLERANCE * slack).min(1e-3);
        let cut = self.notch.min(0.5 * age);
        let spans = [(cut, 0.5 * age), (0.0, cut)];
        // P + Q is one only if the nodes have seen all of both densities; if not, a peak lies between them.
        for pieces in [1, 16, 256, 4096] {
            let add = |[p, q]: [f64; 2], (from, to): &(f64, f64)| {
                let quadrature = Quadrature { tolerance, beside: [p.max(0.0), q], pieces };
                let areas = quadrature.up_to(|x| integrand(from + x), to - from).ok()?;
                Some([p + areas[0], q + areas[1]])
            };
            let Some([p, q]) = spans.iter().filter(|(from, to)| from < to).try_fold([p, q], add) else { continue };
            if (p + q - 1.0).abs() <= (0.1 * tolerance).max(1e-9) {
                return State { p: p.min(1.0), q: q.min(1.0), density: f64::NAN };
            }
        }
        State::UNKNOWN
    }
}

/// The life of `first` followed by `second`, exact out to the time `focus`.
pub fn sum_of(
    first: &Arc<dyn Life>,
    second: &Arc<dyn Life>,
    focus: f64,
    progress: &Progress,
) -> Result<Arc<dyn Life>, Cancelled> {
    let mut median = 0.0;
    for (life, other) in [(first, second), (second, first)] {
        match life.age_of(0.5) {
            Some(age) => median += age,
            None if life.at(life.start()).p == 0.0 => return Ok(Arc::clone(other)),
            None => return Ok(Arc::clone(life)),
        }
    }
    let sum = Sum::new(first, second);
    Ok(Arc::new(Table::new(sum.origin(), median, focus, progress, |age, slack| sum.state(age, slack))?))
}

/// Equal units that work one after another. Sums are built by halves, so a hundred units take a dozen tables.
pub struct Convolution<'a> {
    sums: HashMap<usize, Arc<dyn Life>>,
    time: f64,
    progress: &'a Progress,
}

impl<'a> Convolution<'a> {
    pub fn new(unit: Arc<dyn Life>, time: f64, progress: &'a Progress) -> Self {
        Self { sums: HashMap::from([(1, unit)]), time, progress }
    }

    /// The life of `count` units, which is at least one.
    pub fn life(&mut self, count: usize) -> Result<Arc<dyn Life>, Cancelled> {
        if let Some(known) = self.sums.get(&count) {
            return Ok(Arc::clone(known));
        }
        let sum = sum_of(&self.life(count / 2)?, &self.life(count - count / 2)?, self.time, self.progress)?;
        self.sums.insert(count, Arc::clone(&sum));
        Ok(sum)
    }

    /// P and Q of `count` units at the convolution's time, by one integral in place of a last table.
    pub fn state(&mut self, count: usize) -> Result<State, Cancelled> {
        if count == 1 {
            return Ok(self.life(1)?.at(self.time));
        }
        let (first, second) = (self.life(count / 2)?, self.life(count - count / 2)?);
        let sum = Sum::new(&first, &second);
        let age = self.time - sum.origin();
        Ok(if age < 0.0 { State::WORKING } else { sum.state(age, FINAL_SLACK) })
    }
}

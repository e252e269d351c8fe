//! A life that is slow to compute, kept as Chebyshev series of ln H against ln(age), where H = −ln P.
//!
//! These are the axes of Weibull paper. On them every life here is nearly straight, and an absolute error is a
//! relative one of a small Q as well as of a small P.

use std::array::from_fn;
use std::f64::consts::PI;
use std::sync::LazyLock;

use super::{Life, NEGLIGIBLE, State};
use crate::reliability::{Cancelled, Progress};

const DEGREE: usize = 16;
const TOLERANCE: f64 = 2e-9;
/// A smaller Q is kept with fewer and fewer digits, down to [`NEGLIGIBLE`].
const MIN_EXACT: f64 = 1e-70;
/// The table is exact while H rises by this much, to P = 6·10⁻⁶...
const EXACT_HAZARD: f64 = 12.0;
/// ...and is followed more loosely for this much more, but no further than P can be written.
const LOOSE_HAZARD: f64 = 25.0;
const MAX_HAZARD: f64 = 500.0;
/// Towards the start it is exact until H has this little left to fall...
const SLIGHT_HAZARD: f64 = 1e-4;
/// ...and is followed more loosely down to this share of that age.
const LOOSE_AGES: f64 = 1e-7;
/// Of pieces tried in one direction, kept or not.
const USUAL_ATTEMPTS: usize = 20;
const MAX_ATTEMPTS: usize = 400;

/// cos(π·j / DEGREE) over a whole period.
static COSINES: LazyLock<[f64; 2 * DEGREE]> = LazyLock::new(|| from_fn(|j| (PI * j as f64 / DEGREE as f64).cos()));

struct Piece {
    from: f64,
    to: f64,
    series: [f64; DEGREE + 1],
}

impl Piece {
    /// Interpolates at the extrema of the Chebyshev polynomial, which include both ends, so that pieces meet.
    fn new(from: f64, to: f64, height: impl Fn(f64) -> f64) -> Self {
        let cosines = &*COSINES;
        let halved_at_ends = |j: usize| if j == 0 || j == DEGREE { 0.5 } else { 1.0 };
        let heights: [f64; DEGREE + 1] =
            from_fn(|j| halved_at_ends(j) * height(0.5 * (from + to) + 0.5 * (to - from) * cosines[j]));
        let series = from_fn(|k| {
            let sum: f64 = heights.iter().enumerate().map(|(j, height)| height * cosines[j * k % (2 * DEGREE)]).sum();
            halved_at_ends(k) * 2.0 * sum / DEGREE as f64
        });
        Self { from, to, series }
    }

    fn error(&self) -> f64 {
        self.series[DEGREE].abs() + self.series[DEGREE - 1].abs()
    }

    /// The height and the slope, by Clenshaw's recurrence. Beyond its ends the piece goes on along its tangent.
    fn at(&self, place: f64) -> (f64, f64) {
        let inside = place.clamp(self.from, self.to);
        let x = (2.0 * inside - self.from - self.to) / (self.to - self.from);
        let (mut next, mut later, mut next_slope, mut later_slope) = (0.0, 0.0, 0.0, 0.0);
        for term in self.series[1..].iter().rev() {
            (next_slope, later_slope) = (2.0 * x * next_slope + (2.0 * next - later_slope), next_slope);
            (next, later) = (2.0 * x * next + (term - later), next);
        }
        let slope = (2.0 * (next + x * next_slope - later_slope) / (self.to - self.from)).max(0.0);
        (self.series[0] + x * next - later + slope * (place - inside), slope)
    }
}

/// Lays pieces end to end from the median, each as wide as the tolerance lets it be.
struct Tabulator<'a, F> {
    sample: &'a F,
    progress: &'a Progress,
    /// ln(age).
    place: f64,
    /// Negative on the way down.
    stride: f64,
    pieces: Vec<Piece>,
    attempts: usize,
}

impl<F: Fn(f64, f64) -> State> Tabulator<'_, F> {
    /// Adds a piece whose error may be `slack` times the tolerance, and gives the age and H at its far end. `None` if
    /// the life cannot be followed, or the work is cancelled.
    fn advance(&mut self, slack: f64) -> Option<(f64, f64)> {
        while self.attempts < MAX_ATTEMPTS && self.progress.check().is_ok() {
            // A table that drags on may be following the samples' own errors, so it asks for better ones.
            let care = if self.attempts > USUAL_ATTEMPTS { 0.003 } else { 1.0 };
            let height = |place: f64| {
                let state = (self.sample)(place.exp(), care * slack);
                if state.p.min(state.q) > 1e-280 { state.cumulative_hazard().ln() } else { f64::NAN }
            };
            self.attempts += 1;
            let end = self.place + self.stride;
            let piece = Piece::new(self.place.min(end), self.place.max(end), height);
            // A kink is stepped over with narrow pieces, which weigh little in any integral.
            let allowed = TOLERANCE * slack * (0.02 / self.stride.abs()).max(1.0);
            let room = allowed / piece.error();
            self.stride *= if room.is_nan() { 0.3 } else { (0.9 * room.powf(0.1)).clamp(0.3, 3.0) };
            if room >= 1.0 {
                let reached = (end.exp(), piece.at(end).0.exp());
                self.place = end;
                self.pieces.push(piece);
                return Some(reached);
            }
        }
        None
    }

    /// Goes on to old ages. The life starts at H = `initial`, and must be exact up to the age `focus`.
    fn upwards(&mut self, initial: f64, focus: f64) -> Option<()> {
        let (mut age, mut hazard, mut exact_until) = (self.place.exp(), 0.0, initial + EXACT_HAZARD);
        while hazard < (exact_until + LOOSE_HAZARD).min(MAX_HAZARD) {
            let was_short = age < focus;
            (age, hazard) = self.advance((0.5 * (hazard - exact_until)).exp().max(1.0))?;
            if was_short {
                exact_until = exact_until.max(hazard);
            }
        }
        Some(())
    }

    /// The same towards the start. Gives the age before which failures are [`NEGLIGIBLE`], or else zero.
    fn downwards(&mut self, initial: f64, focus: f64) -> Option<f64> {
        let (mut age, mut hazard, mut exact_from) = (self.place.exp(), 1.0, self.place.exp());
        while age > (LOOSE_AGES * exact_from).max(1e-250) {
            (age, hazard) = self.advance((exact_from / age).max((MIN_EXACT / hazard).powf(0.25)))?;
            if age > focus || hazard - initial > SLIGHT_HAZARD {
                exact_from = age;
            }
            if hazard < NEGLIGIBLE {
                return Some(age);
            }
        }
        Some(0.0)
    }
}

pub struct Table {
    origin: f64,
    start: f64,
    at_origin: State,
    /// Rising; empty if the life could not be followed.
    pieces: Vec<Piece>,
}

impl Table {
    /// Tabulates `sample`, which gives the state at an age from `origin`, and may be less exact by the factor that is
    /// its second argument. The table is exact over the bulk of the life, whose middle is near the age `median`, and
    /// out to the time `focus`. Further out it loosens as fast as the tails lose their weight.
    pub fn new(
        origin: f64,
        median: f64,
        focus: f64,
        progress: &Progress,
        sample: impl Fn(f64, f64) -> State,
    ) -> Result<Self, Cancelled> {
        let at_origin = sample(0.0, 1.0);
        let focus = Some(focus - origin).filter(|age| *age > 0.0).unwrap_or(median);
        let tabulator = |stride| Tabulator {
            sample: &sample,
            progress,
            place: median.ln(),
            stride,
            pieces: Vec::new(),
            attempts: 0,
        };
        let (mut up, mut down, initial) = (tabulator(1.0), tabulator(-1.5), at_origin.cumulative_hazard());
        let mut table = Self { origin, start: origin, at_origin, pieces: Vec::new() };
        if (1e-200..1e200).contains(&median)
            && let Some(quiet) = up.upwards(initial, focus).and_then(|()| down.downwards(initial, focus))
        {
            // A narrow life far from its origin would be a needle between the nodes of a quadrature.
            table.start += if quiet > 0.3 * median { quiet } else { 0.0 };
            table.pieces = down.pieces.into_iter().rev().chain(up.pieces).collect();
        }
        progress.check().map(|()| table)
    }
}

impl Life for Table {
    fn start(&self) -> f64 {
        self.start
    }

    fn after(&self, origin: f64, age: f64) -> State {
        let age = origin - self.origin + age;
        if age <= 0.0 {
            return if age < 0.0 { State::WORKING } else { self.at_origin };
        }
        let place = age.ln();
        let piece = self.pieces.get(self.pieces.partition_point(|piece| piece.to < place)).or(self.pieces.last());
        piece.map_or(State::UNKNOWN, |piece| {
            let (height, slope) = piece.at(place);
            let cumulative = height.exp();
            State::from_hazard(cumulative, cumulative * slope / age)
        })
    }
}

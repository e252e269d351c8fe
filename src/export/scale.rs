//! The ranges and round ticks of a chart's axes, for figures and for the terminal alike.

use crate::i18n::{Digits, Lang, Precision, Rich};
use crate::log::{Axis, Chart, Style};

/// Ticks within this share of a step from the end of a range are on it.
const SLACK: f64 = 1e-9;
/// Keeps the arithmetic on ranges finite.
const LARGEST: f64 = 1e300;

/// An axis ready to draw. `from` is below `to`, and every tick lies between them.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    pub from: f64,
    pub to: f64,
    pub ticks: Vec<(f64, Rich)>,
}

impl Scale {
    /// The horizontal axis, with at most `most` round ticks. An axis's own ticks are all kept: thin them to fit.
    pub fn x(chart: &Chart, most: usize, lang: Lang) -> Self {
        let places = chart.series.iter().flat_map(|series| {
            let edges = if let Style::Bars { edges } = &series.style { edges.as_slice() } else { &[] };
            series.points.iter().map(|(x, _)| *x).chain(edges.iter().copied())
        });
        Self::fit(&chart.x, places.chain(chart.marks.iter().map(|mark| mark.x)), most, lang)
    }

    /// The vertical axis, likewise.
    pub fn y(chart: &Chart, most: usize, lang: Lang) -> Self {
        let places = chart.series.iter().flat_map(|series| {
            let ground = matches!(series.style, Style::Bars { .. }).then_some(0.0);
            series.points.iter().map(|(_, y)| *y).chain(ground)
        });
        Self::fit(&chart.y, places.chain(chart.marks.iter().map(|mark| mark.y)), most, lang)
    }

    /// Where `value` lies: 0 at `from`, 1 at `to`.
    pub fn share(&self, value: f64) -> f64 {
        (value - self.from) / (self.to - self.from)
    }

    fn fit(axis: &Axis, places: impl Iterator<Item = f64>, most: usize, lang: Lang) -> Self {
        let fixed = axis.range.filter(|(from, to)| from < to && (to - from).is_finite());
        let (low, high) = fixed.unwrap_or_else(|| extent(places));
        let step = round_step(low, high, most.max(3), fixed.is_none());
        let (from, to) = match fixed {
            Some(range) => range,
            None if axis.ticks.is_empty() => ((low / step + SLACK).floor() * step, (high / step - SLACK).ceil() * step),
            None => {
                let margin = (high - low) * 0.04;
                (if low == 0.0 { low } else { low - margin }, high + margin)
            }
        };
        let slack = (to - from) * SLACK;
        let mut ticks = if axis.ticks.is_empty() { round_ticks(from, to, step, lang) } else { axis.ticks.clone() };
        ticks.retain(|(place, _)| (from - slack..=to + slack).contains(place));
        Self { from, to, ticks }
    }
}

/// The least and the greatest of `places`, drawn apart if they meet, and taken down to zero if that is near.
fn extent(places: impl Iterator<Item = f64>) -> (f64, f64) {
    let places = places.filter(|place| place.is_finite()).map(|place| place.clamp(-LARGEST, LARGEST));
    let (low, high) = places.fold((LARGEST, -LARGEST), |(low, high), place| (low.min(place), high.max(place)));
    if low > high || low.abs().max(high.abs()) < 1.0 / LARGEST {
        (0.0, 1.0)
    } else if high - low <= high.abs() * 1e-10 {
        (low.min(0.0) * 1.25, high.max(0.0) * 1.25)
    } else if low > 0.0 && low < high * 0.2 {
        (0.0, high)
    } else {
        (low, high)
    }
}

/// The least step of 1, 2 or 5 times a power of ten that gives at most `most` ticks, `widened` to whole steps or not.
fn round_step(low: f64, high: f64, most: usize, widened: bool) -> f64 {
    let power = 10_f64.powf(((high - low) / most as f64).log10().floor());
    let count = |step: f64| {
        let (first, last) = (low / step, high / step);
        1.0 + if widened {
            (last - SLACK).ceil() - (first + SLACK).floor()
        } else {
            (last + SLACK).floor() - (first - SLACK).ceil()
        }
    };
    let mut steps = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].into_iter().map(|factor| factor * power);
    steps.find(|step| count(*step) <= most as f64).unwrap_or(100.0 * power)
}

fn round_ticks(from: f64, to: f64, step: f64, lang: Lang) -> Vec<(f64, Rich)> {
    let (first, last) = ((from / step - SLACK).ceil() as i64, (to / step + SLACK).floor() as i64);
    let decimals = (-(step.log10() + SLACK).floor()).max(0.0);
    // All labels get the step's decimals, unless so many zeros would be harder to read than a power of ten.
    let is_plain = decimals <= 4.0 || from.abs().max(to.abs()) >= 0.01;
    let precision = if is_plain { Precision::Decimals(decimals as u8) } else { Precision::Significant(12) };
    let tick = |number: i64| {
        let place = number as f64 * step;
        (place, Digits::new(place, if number == 0 { Precision::Exact } else { precision }).rich(lang))
    };
    (first..=last).take(100).map(tick).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(places: &[f64], most: usize) -> Vec<String> {
        let scale = Scale::fit(&Axis::default(), places.iter().copied(), most, Lang::Uk);
        assert!(
            scale.from < scale.to && places.iter().all(|place| (-1e-9..=1.0 + 1e-9).contains(&scale.share(*place)))
        );
        scale.ticks.iter().map(|(_, label)| label.to_string()).collect()
    }

    #[test]
    fn ticks_are_round_and_cover_the_data() {
        assert_eq!(labels(&[350.0, 9100.0], 6), ["0", "2000", "4000", "6000", "8000", "10000"]);
        assert_eq!(labels(&[0.0, 0.3], 4), ["0", "0,1", "0,2", "0,3"]);
        assert_eq!(labels(&[0.9991, 1.0], 3), ["0,9990", "0,9995", "1,0000"]);
        assert_eq!(labels(&[0.0, 3.9e-5], 3), ["0", "2·10⁻⁵", "4·10⁻⁵"]);
    }

    #[test]
    fn data_without_a_spread_still_get_an_axis() {
        for places in [&[][..], &[0.0], &[7.0, 7.0], &[-3.0], &[-1e300, 1e300], &[1e-320]] {
            assert!((2..=5).contains(&labels(places, 5).len()), "{places:?}");
        }
    }
}

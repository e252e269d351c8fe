//! Logarithmic axes. A chart gets them by having its points moved to their logarithms, and its own ticks.

use crate::i18n::{Digits, Lang, Precision};
use crate::log::{Axis, Chart, Style};

/// Of more decades than this, only some get a tick.
const MAX_TICKS: usize = 8;

/// Makes the abscissa logarithmic, or else the ordinate. Points that are not above zero there are left out.
pub fn make_logarithmic(chart: &mut Chart, is_abscissa: bool, lang: Lang) {
    let mut places = Vec::new();
    let mut moved = |x: &mut f64, y: &mut f64| {
        let place = if is_abscissa { x } else { y };
        *place = place.log10();
        places.extend(Some(*place).filter(|place| place.is_finite()));
        place.is_finite()
    };
    for series in &mut chart.series {
        // A spreadsheet's cells no longer hold these points, and a bar would have no zero to stand on.
        series.source = None;
        if matches!(series.style, Style::Bars { .. }) {
            series.style = Style::Points;
        }
        series.points.retain_mut(|(x, y)| moved(x, y));
    }
    chart.marks.retain_mut(|mark| moved(&mut mark.x, &mut mark.y));
    let (least, greatest) = (places.iter().copied().reduce(f64::min), places.iter().copied().reduce(f64::max));
    if let Some((least, greatest)) = least.zip(greatest) {
        set_ticks(if is_abscissa { &mut chart.x } else { &mut chart.y }, least, greatest, lang);
    }
}

/// Gives `axis` round ticks that take in the logarithms from `least` to `greatest`.
fn set_ticks(axis: &mut Axis, least: f64, greatest: f64, lang: Lang) {
    let (first, span) = (least.floor() as i32, greatest - least);
    let factors: &[f64] = if span <= 2.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
    let stride = (span as usize).div_ceil(MAX_TICKS).max(1);
    let decades = (first..=greatest.ceil() as i32 + stride as i32).step_by(stride);
    let mut places: Vec<f64> =
        decades.flat_map(|decade| factors.iter().map(move |factor| f64::from(decade) + factor.log10())).collect();
    let start = places.iter().rposition(|place| *place <= least + 1e-9).unwrap_or(0);
    let end = places.iter().position(|place| *place >= greatest - 1e-9).unwrap_or(places.len());
    places.truncate(end.max(start + 1) + 1);
    places.drain(..start);
    axis.range = places.first().copied().zip(places.last().copied());
    let label = |place: f64| Digits::new(10_f64.powf(place), Precision::Significant(1)).rich(lang);
    axis.ticks = places.into_iter().map(|place| (place, label(place))).collect();
}

//! The wear diagram: both sizes against time, with the clearance between them.

use super::inputs::{Joint, Measurement, Part};
use super::part::Parts;
use super::{hours, millimetres};
use crate::i18n::{Rich, msg};
use crate::log::{Axis, Chart, Mark, Series, Style};
use crate::steps::Context;

pub fn diagram(cx: &Context<'_, '_>, joint: &Joint, measurement: &Measurement, parts: &Parts, life: f64) -> Chart {
    let size = |part: Part, time: f64| joint.size(part) + part.direction() * parts.rate(part) * time;
    let symbol = |name: &str| cx.quantity(name).map(|quantity| Rich::from(quantity.symbol.clone())).unwrap_or_default();
    let end = life.max(measurement.hours);
    let line = |part: Part| {
        Series::new(
            cx.rich(&msg!(format!("wear-part-{}", part.id()))),
            Style::Line,
            [0.0, end].map(|time| (time, size(part, time))),
        )
    };
    let mut series = vec![line(Part::Hole), line(Part::Shaft)];
    let mut marks = vec![Mark::new((measurement.hours, measurement.size), symbol("size"))];

    let moments =
        [(0.0, "initial_clearance"), (life - joint.overhaul_life, "allowed_clearance"), (life, "limit_clearance")];
    for (time, clearance) in moments.into_iter().filter(|(time, _)| *time >= 0.0) {
        let (top, bottom) = (size(Part::Hole, time), size(Part::Shaft, time));
        series.push(Series::new(Rich::default(), Style::Guide, [(time, bottom), (time, top)]));
        marks.push(Mark::new((time, 0.5 * (top + bottom)), symbol(clearance)));
    }

    let sizes = series.iter().flat_map(|series| &series.points).map(|point| point.1);
    let (low, high) =
        sizes.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), size| (low.min(size), high.max(size)));
    let x = Axis { range: Some((0.0, 1.12 * end)), ..Axis::new(cx.with_unit("t", &hours())) };
    let y = Axis {
        range: Some((low - 0.1 * (high - low), high + 0.1 * (high - low))),
        ..Axis::new(cx.with_unit("D, d", &millimetres()))
    };
    Chart { title: cx.rich(&msg!("wear-chart")), x, y, series, marks }
}

//! The charts of a state graph in time.

use super::model::{Model, def};
use crate::i18n::{Msg, Rich, Symbol, msg};
use crate::log::{Axis, Block, Chart, Series, Style};
use crate::reliability::markov::{CURVE_STEPS, Course};
use crate::steps::Context;

/// Of a larger graph, the chart has the states that become likeliest.
const MAX_CURVES: usize = 5;

fn curve(name: Rich, course: &Course, end: f64, height: impl Fn(&[f64]) -> f64) -> Series {
    let points =
        course.iter().enumerate().map(|(step, states)| (end * step as f64 / CURVE_STEPS as f64, height(states)));
    Series::new(name, Style::Line, points)
}

fn show(cx: &mut Context, model: &Model, title: Msg, ordinate: Symbol, series: Vec<Series>) {
    let (x, y) = (Axis::new(cx.with_unit("t", &model.unit)), Axis::new(ordinate.into()));
    cx.push(Block::Chart(Chart { title: cx.rich(&title), x, y, series, marks: Vec::new() }));
}

pub fn states(cx: &mut Context, model: &Model, course: &Course, end: f64) {
    let peaks: Vec<f64> =
        (0..model.names.len()).map(|state| course.iter().map(|states| states[state]).fold(0.0, f64::max)).collect();
    let mut shown: Vec<usize> = (0..peaks.len()).collect();
    shown.sort_by(|a, b| peaks[*b].total_cmp(&peaks[*a]));
    shown.truncate(MAX_CURVES);
    shown.sort_unstable();
    let series =
        |state: usize| curve(Symbol::parse(&model.symbol("P", state)).into(), course, end, |states| states[state]);
    let title = if peaks.len() > MAX_CURVES { msg!("graph-chart-likeliest") } else { msg!("graph-chart-states") };
    show(cx, model, title, Symbol::parse("P_i(t)"), shown.into_iter().map(series).collect());
}

/// The probability of the working states, which is the result `name`.
pub fn working(cx: &mut Context, model: &Model, name: &str, course: &Course, end: f64) {
    let series = curve(Rich::default(), course, end, |states| model.chain.share(states, true));
    let result = def(name, &model.unit);
    let symbol = cx.symbol_of(&result);
    show(cx, model, result.label, symbol, vec![series]);
}

//! The statistical series: the sample counted into intervals, its mean and deviation, and its outliers.

mod options;
mod outliers;
mod round;
mod table;

pub use table::{FULL_COLUMNS, intervals};

use super::{LifeData, Method};
use crate::i18n::{Rich, msg};
use crate::input::Range;
use crate::log::Origin;
use crate::steps::{Context, Def, Halt};
use options::Options;
use round::{Round, listed};

/// What the series step shares.
#[derive(Clone, Debug)]
pub struct Series {
    pub edges: Vec<f64>,
    pub counts: Vec<f64>,
    pub midpoints: Vec<f64>,
    pub shares: Vec<f64>,
    pub cumulative: Vec<f64>,
    /// Each interval as a table names it.
    pub labels: Vec<Rich>,
    pub size: f64,
    pub mean: f64,
    pub sd: f64,
    pub shift: f64,
    pub full_table: bool,
}

/// Whether all intervals have one width.
pub fn is_even(edges: &[f64]) -> bool {
    edges.windows(3).all(|edge| ((edge[2] - edge[1]) / (edge[1] - edge[0]) - 1.0).abs() < 1e-4)
}

pub fn run(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    let options = Options::ask(cx, data)?;
    options::state(cx);
    if data.counts.is_none() {
        table::sorted_sample(cx, data);
    }
    let whole = Round { prefix: "", values: &data.failures, data, options };
    let failing = cx.draft(|cx| whole.write(cx).and_then(|_| outliers::test(cx, &whole)))?;
    let excluded = decide(cx, data, &failing)?;
    let is_kept = |value: &&f64| excluded.binary_search_by(|other| other.total_cmp(value)).is_err();
    let kept: Vec<f64> = data.failures.iter().filter(is_kept).copied().collect();
    if !excluded.is_empty() {
        let first = Round { prefix: "first.", ..whole };
        first.write(cx)?;
        outliers::test(cx, &first)?;
        cx.text(msg!("series-excluding", values = listed(&excluded)));
        cx.note(msg!("series-honest-tail"));
        cx.heading(msg!("series-rebuilt"));
    }

    let round = Round { values: &kept, ..whole };
    let mut series = round.write(cx)?;
    series.shift = shift(cx, &round)?;
    if !outliers::test(cx, &round)?.is_empty() {
        cx.text(if excluded.is_empty() { msg!("series-keeping") } else { msg!("series-failing-again") });
        if excluded.is_empty() {
            cx.note(msg!("series-honest-tail"));
        }
    }
    cx.define(&round.life("excluded", "t"), excluded.clone(), Origin::Given);
    finish(cx, data, &series, excluded.len());
    cx.share(series);
    Ok(())
}

/// Which of the `failing` values to exclude: all, unless the student keeps some or too little would be left.
fn decide(cx: &mut Context<'_, '_>, data: &LifeData, failing: &[f64]) -> Result<Vec<f64>, Halt> {
    let mut exclude = Def::field("exclude", msg!("series-exclude")).hint(msg!("series-exclude-hint"));
    exclude.advanced = failing.is_empty();
    if data.counts.is_some() || !cx.flag(&exclude, true)? {
        return Ok(Vec::new());
    }
    let keep = Def::field("keep", msg!("series-keep")).hint(msg!("series-keep-hint")).advanced();
    let keep = cx.optional_numbers(&keep, Range::NOT_NEGATIVE)?.unwrap_or_default();
    let excluded: Vec<f64> = failing.iter().filter(|value| !keep.contains(value)).copied().collect();
    let mut rest =
        data.failures.iter().filter(|value| excluded.binary_search_by(|other| other.total_cmp(value)).is_err());
    let (least, greatest) = (rest.next(), rest.next_back());
    Ok(if greatest.is_some() && least != greatest { excluded } else { Vec::new() })
}

fn shift(cx: &mut Context<'_, '_>, round: &Round<'_>) -> Result<f64, Halt> {
    let def = round.life("shift", msg!("series-shift-symbol"));
    if !round.options.shifted {
        cx.define(&def, 0.0, Origin::Given);
        return Ok(0.0);
    }
    let shift = cx.line(&def, "start - 0.5 * width")?;
    if shift < 0.0 {
        cx.note(msg!("series-negative-shift"));
        cx.advise(msg!("series-negative-shift-advice"));
    }
    Ok(shift)
}

fn finish(cx: &mut Context<'_, '_>, data: &LifeData, series: &Series, excluded: usize) {
    // A shift that is or was negative leaves a decision to the student.
    let undecided = series.shift < 0.0 || cx.peek("shift_rule").is_some();
    if let Some(field) = cx.field("shift_rule") {
        field.advanced = !undecided;
    }
    match data.method {
        Method::Coursework => cx.note(msg!("series-midpoint-misprint")),
        Method::Practicum if data.edges.is_none() => cx.note(msg!("series-sturges-misprint")),
        Method::Practicum if data.counts.is_some() => cx.note(msg!("series-example-misprint")),
        _ => {}
    }
    if data.counts.is_none() && excluded == 0 {
        let (exact, _) = crate::reliability::grouping::mean_and_deviation(&data.failures);
        let exact = Rich::join([cx.rich(&crate::i18n::Msg::value(exact)), cx.rich(&data.unit)], "\u{a0}");
        cx.note(msg!("series-exact-mean", exact = exact, mean = cx.amount("mean")));
    }
    cx.headlines(&["mean", "sd"]);
    let (mean, sd) = (cx.amount("mean"), cx.amount("sd"));
    let intervals = series.counts.len();
    cx.conclude(msg!(
        "series-conclusion",
        size = cx.amount("size"),
        intervals = intervals,
        mean = &mean,
        sd = &sd,
        excluded = excluded
    ));
    cx.question("series-why-sd", |_, text| text.with("mean", &mean).with("sd", &sd));
    let (label, share) =
        (series.labels.get(1).cloned().unwrap_or_default(), series.cumulative.get(1).copied().unwrap_or(0.0));
    cx.question("series-why-cumulative", |_, text| {
        text.with("interval", &label).with("share", share).with("percent", 100.0 * share)
    });
    cx.question("series-why-intervals", |_, text| text.with("intervals", intervals));
}

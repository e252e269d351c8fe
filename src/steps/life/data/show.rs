//! The data step's section of the log.

use super::form::{Lives, Sample};
use crate::i18n::{Arg, Msg, Precision, Rich, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::steps::life::LifeData;
use crate::steps::{Context, Def, Halt};

/// Below this many failures, a law's parameters are only rough.
const SMALL_SAMPLE: f64 = 10.0;

pub fn show(cx: &mut Context<'_, '_>, data: &LifeData, sample: &Sample, method: &str) -> Result<(), Halt> {
    let count = data.counts.as_ref().map_or(data.failures.len() as f64, |counts| counts.iter().sum());
    let suspended = Def::new("suspended", "c", msg!("data-suspended"));
    let symbol = if data.suspensions.is_empty() { "N" } else { "r" };
    cx.define(&Def::new("count", symbol, msg!("data-count")), count, Origin::Given);
    cx.define(&suspended, data.suspensions.len() as f64, Origin::Given);
    cx.text(msg!("data-method-used", method = Msg::key(format!("data-method-{method}-in-text"))));
    match (&data.edges, &data.counts) {
        (Some(edges), Some(counts)) => show_table(cx, edges, counts, &data.unit)?,
        _ => show_sample(cx, data, sample)?,
    }
    if count < SMALL_SAMPLE {
        cx.warn(msg!("data-small", count = Arg::exact(count)));
    }
    cx.headlines(if data.suspensions.is_empty() { &["count", "mean"] } else { &["count", "suspended"] });
    let fill = |cx: &Context<'_, '_>, text: Msg| {
        text.with("count", cx.amount("count")).with("suspended", cx.amount("suspended")).with("mean", cx.amount("mean"))
    };
    cx.question("data-ask-size", fill);
    cx.question(if data.suspensions.is_empty() { "data-ask-complete" } else { "data-ask-suspended" }, fill);
    Ok(())
}

fn mean(unit: &Msg) -> Def {
    Def::new("mean", "t̄_0", msg!("data-mean")).unit(unit)
}

fn show_sample(cx: &mut Context<'_, '_>, data: &LifeData, sample: &Sample) -> Result<(), Halt> {
    let unit = &data.unit;
    let listed = list(cx, &Def::new("failures", "t_i", msg!("data-failures")).unit(unit), &sample.failures);
    if !data.suspensions.is_empty() {
        list(cx, &Def::new("suspensions", "τ_j", msg!("data-suspensions")).unit(unit), &sample.suspensions);
    }
    for (name, symbol, value) in
        [("least", "t_[min]", data.failures.first()), ("greatest", "t_[max]", data.failures.last())]
    {
        let def = Def::new(name, symbol, Msg::key(format!("data-{name}"))).unit(unit);
        cx.define(&def, value.copied().unwrap_or_default(), Origin::Given);
    }
    let given = ["count", "suspended", "least", "greatest"];
    cx.show_given(
        &given.into_iter().filter(|name| *name != "suspended" || !data.suspensions.is_empty()).collect::<Vec<_>>(),
    );
    let total =
        Def::new("total", "Σt_i", msg!("data-total")).unit(unit).precision(Precision::Significant(7)).internal();
    if listed {
        cx.compute(&total, "sum(failures)")?;
    } else {
        cx.define(&total, data.failures.iter().sum::<f64>(), Origin::Found);
    }
    cx.line(&mean(unit), "total / count")?;
    let conclusion = if data.suspensions.is_empty() { "data-conclusion" } else { "data-conclusion-suspended" };
    cx.conclude(msg!(
        conclusion,
        count = data.failures.len(),
        suspended = data.suspensions.len(),
        least = Arg::exact(data.failures.first().copied().unwrap_or_default()),
        greatest = cx.amount("greatest"),
        mean = cx.amount("mean"),
    ));
    Ok(())
}

/// Shows lives in a grid, as entered. If it holds them all they become a quantity, and the answer is true.
fn list(cx: &mut Context<'_, '_>, def: &Def, lives: &Lives) -> bool {
    let whole = lives.listed().len() == lives.sorted.len();
    if whole {
        cx.define(def, lives.listed().to_vec(), Origin::Given);
    }
    let cell = |(index, value): (usize, &f64)| {
        if whole {
            Cell::Value { key: cx.key(&def.name), index: Some(index) }
        } else {
            Cell::Number(*value, Precision::Exact)
        }
    };
    let cells: Vec<Cell> = lives.listed().iter().enumerate().map(cell).collect();
    let width = grid_width(lives.listed());
    let padded = |row: &[Cell]| row.iter().cloned().chain(std::iter::repeat(Cell::Empty)).take(width).collect();
    let title = Rich::join([Some(&def.label), def.unit.as_ref()].into_iter().flatten().map(|text| cx.rich(text)), ", ");
    cx.push(Block::Table(Table { title, header: Vec::new(), rows: cells.chunks(width).map(padded).collect() }));
    if !whole {
        let sorted = &lives.sorted;
        let quartile = |quarter: usize| Arg::exact(sorted[(sorted.len() - 1) * quarter / 4]);
        let quartiles = Arg::list((0..=4).map(quartile));
        cx.text(msg!("data-rest", listed = lives.listed().len(), count = sorted.len(), quartiles = quartiles));
    }
    whole
}

/// As many columns as fit a page, up to eight.
fn grid_width(values: &[f64]) -> usize {
    const PAGE: usize = 64;
    let longest = values.iter().map(|value| value.to_string().len().min(18)).max().unwrap_or(1);
    (PAGE / (longest + 3)).min(8).min(values.len()).max(1)
}

fn show_table(cx: &mut Context<'_, '_>, edges: &[f64], counts: &[f64], unit: &Msg) -> Result<(), Halt> {
    let (starts, ends) = (&edges[..counts.len()], &edges[1..]);
    for (name, symbol, values) in [("starts", "a_i", starts), ("ends", "b_i", ends)] {
        cx.define(&Def::new(name, symbol, msg!("data-edges")).unit(unit).internal(), values.to_vec(), Origin::Given);
    }
    cx.define(&Def::new("counts", "m_i", msg!("data-counts")), counts.to_vec(), Origin::Given);
    cx.table(&msg!("data-table"), None, &["starts", "ends", "counts"]);
    cx.show_given(&["count"]);
    cx.compute(&mean(unit), "sum((starts + ends) / 2 * counts) / count")?;
    cx.conclude(msg!(
        "data-conclusion-table",
        count = cx.amount("count"),
        intervals = counts.len(),
        mean = cx.amount("mean")
    ));
    Ok(())
}

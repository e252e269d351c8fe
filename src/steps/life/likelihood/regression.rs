//! Probability paper and rank regression: a second estimate, which can be checked by eye.

use super::empirical::{plotted, thinned};
use super::{cached, estimates, name, short_name};
use crate::formula::Math;
use crate::i18n::{Symbol, msg};
use crate::log::{Block, Cell, Origin, Series, Style, Table};
use crate::reliability::Law;
use crate::reliability::laws::Family;
use crate::reliability::likelihood::{Regression, median_ranks, regress};
use crate::steps::life::{LifeData, paper, with_values};
use crate::steps::{Context, Def, Halt};

struct Ranks {
    /// The points (t, F) to draw.
    points: Vec<(f64, f64)>,
    regressions: Vec<Regression>,
}

impl Ranks {
    fn new(data: &LifeData) -> Self {
        let ranks = median_ranks(&data.observed);
        Self {
            points: thinned(ranks.iter().map(|rank| (rank.time, rank.failed)).collect()),
            regressions: regress(&ranks),
        }
    }
}

pub fn show(cx: &mut Context<'_, '_>, family: &'static Family, law: Law, data: &LifeData) -> Result<(), Halt> {
    if !data.observed.is_plain() {
        return without_ranks(cx, family, law, data);
    }
    let ranks = cached(cx, "likelihood ranks", data, (), || Ok(Ranks::new(data)))?;
    cx.heading(msg!("mle-regression"));
    if ranks.regressions.is_empty() {
        cx.text(msg!("mle-no-regression"));
        return Ok(());
    }
    cx.text(msg!("mle-regression-how"));
    let sides = vec![Math::symbol("F_i"), cx.math("(i - 0.3) / (n + 0.4)")];
    cx.equation(&msg!("mle-median-rank"), sides);
    if let Some(mut chart) = paper::chart(cx, &msg!("paper-title", law = name(family)), law, &ranks.points, &data.unit)
    {
        if let Some(regression) = ranks.regressions.iter().find(|regression| regression.family == family) {
            let ends = ranks.points.first().into_iter().chain(ranks.points.last());
            let line = ends.map(|(_, failed)| paper::place(law, (regression.law.quantile(*failed), *failed)));
            let line = Series::new(cx.rich(&msg!("mle-regression-line")), Style::Line, line);
            if let Some((low, high)) = &mut chart.x.range {
                line.points.iter().for_each(|(x, _)| (*low, *high) = (low.min(*x), high.max(*x)));
            }
            chart.series.push(line);
        }
        cx.push(Block::Chart(chart));
    }
    let rows = ranks.regressions.iter().map(|regression| row(cx, regression, data)).collect();
    let header = vec![cx.rich(&msg!("law-chosen")), cx.rich(&msg!("mle-parameters")), Symbol::parse("R^2").into()];
    cx.push(Block::Table(Table { title: cx.rich(&msg!("mle-regression-table")), header, rows }));
    Ok(())
}

/// Failures in intervals have no ranks, nor have those of units that came late, so there is only the paper.
fn without_ranks(cx: &mut Context<'_, '_>, family: &'static Family, law: Law, data: &LifeData) -> Result<(), Halt> {
    let points = cached(cx, "likelihood paper", data, family.id, || plotted(&data.observed, law, cx.progress()))?;
    if let Some(chart) = paper::chart(cx, &msg!("paper-title", law = name(family)), law, &points, &data.unit) {
        cx.heading(msg!("mle-paper"));
        cx.text(msg!("mle-paper-how"));
        cx.push(Block::Chart(chart));
    }
    Ok(())
}

fn row(cx: &mut Context<'_, '_>, Regression { family, line, law }: &Regression, data: &LifeData) -> Vec<Cell> {
    let parameters = estimates::of_law("regression", family, *law, &data.unit);
    parameters.iter().for_each(|estimate| cx.define(&estimate.def, estimate.value, Origin::Found));
    let def = Def::new(format!("regression.{}.determination", family.id), "R^2", msg!("mle-determination"));
    cx.define(&def, line.determination, Origin::Found);
    let values = with_values(cx, parameters.iter().map(|estimate| &estimate.def.name));
    vec![Cell::Text(cx.rich(&short_name(family))), Cell::Text(values), cx.cell(&def.name)]
}

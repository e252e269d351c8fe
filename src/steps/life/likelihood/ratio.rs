//! Likelihood-ratio bounds of the chosen law's parameters, and of what it foretells.

use std::sync::Arc;

use super::estimates::{Estimate, bound_symbol};
use super::{cached, fits};
use crate::i18n::{Precision, Rich, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::parallel;
use crate::reliability::laws::Family;
use crate::reliability::likelihood::{Profile, Target};
use crate::steps::life::{CHOICE, LifeData, Method, SAMPLE};
use crate::steps::{Context, Def, Halt};

type Bounds = [Option<f64>; 2];

/// With more different records than this, the bounds are sought side by side.
const MANY_RECORDS: usize = 300;

fn find(
    cx: &Context<'_, '_>,
    (data, family): (&LifeData, &'static Family),
    targets: &[Target],
    z: f64,
) -> Result<Arc<Vec<Bounds>>, Halt> {
    let (fits, progress, sample) = (fits(cx, data)?, cx.progress(), &data.observed);
    let fit = fits.of(family).ok_or(Halt)?;
    let profile = cached(cx, "likelihood profile", data, family.id, || Ok(Profile::new(family, fit, sample)))?;
    let bounds = |target: &Target| profile.bounds(*target, z, progress);
    cached(cx, &cx.key("bounds"), data, (family.id, format!("{targets:?} {z}")), || {
        let is_large = sample.failures.len() + sample.intervals.len() > MANY_RECORDS;
        let found = if is_large { parallel::map(targets, bounds) } else { targets.iter().map(bounds).collect() };
        progress.check().map(|()| found)
    })
}

/// Defines the bounds of the quantity `name` as `prefix_low` and `prefix_high`, and gives its row of a table.
fn row(cx: &mut Context<'_, '_>, def: &Def, prefix: &str, bounds: Bounds) -> Vec<Cell> {
    let heading = cx.quantity(&def.name).map(|quantity| quantity.heading()).unwrap_or_default();
    let mut cells = vec![Cell::Text(heading), cx.cell(&def.name)];
    let sides = [("low", "ratio-low-index", "ratio-low"), ("high", "ratio-high-index", "ratio-high")];
    for ((side, index, label), bound) in sides.into_iter().zip(bounds) {
        let symbol = bound_symbol(cx, &def.symbol.text(cx.lang()), &msg!(index));
        let own =
            Def { name: format!("{prefix}_{side}"), symbol, label: msg!(label, what = &def.label), ..def.clone() };
        bound.into_iter().for_each(|bound| cx.define(&own, bound, Origin::Found));
        cells.push(if bound.is_some() { cx.cell(&own.name) } else { Cell::Text(Rich::plain("—")) });
    }
    cells
}

fn table(cx: &mut Context<'_, '_>, confidence: Rich, rows: Vec<Vec<Cell>>, bounds: &[Bounds]) {
    let header = [msg!("ratio-quantity"), msg!("mle-estimate"), msg!("mle-from"), msg!("mle-to")];
    let title = cx.rich(&msg!("ratio-table", confidence = confidence));
    cx.push(Block::Table(Table { title, header: header.iter().map(|text| cx.rich(text)).collect(), rows }));
    if bounds.iter().flatten().any(Option::is_none) {
        cx.text(msg!("ratio-open"));
    }
}

/// Of the chosen law's `estimates`.
pub fn of_parameters(
    cx: &mut Context<'_, '_>,
    data: &LifeData,
    family: &'static Family,
    estimates: &[Estimate],
) -> Result<(), Halt> {
    let targets: Vec<Target> = family.parameters.iter().copied().map(Target::Parameter).collect();
    let bounds = find(cx, (data, family), &targets, cx.value("z").ok_or(Halt)?)?;
    cx.heading(msg!("ratio-heading"));
    cx.text(msg!("ratio-how"));
    let level = Def::new("lr.level", "ln L_β", msg!("ratio-level")).precision(Precision::Decimals(2));
    cx.line(&level, &format!("mle.{}.loglik - z^2 / 2", family.id))?;
    let mut rows = Vec::new();
    for ((parameter, estimate), bounds) in family.parameters.iter().zip(estimates).zip(bounds.iter()) {
        rows.push(row(cx, &estimate.def, &format!("lr.{}", parameter.name), *bounds));
    }
    table(cx, cx.amount("confidence"), rows, &bounds);
    Ok(())
}

/// Of the prognosis' `life`, by which the share `failed` has failed, and of its P at `time`.
pub fn of_prognosis(cx: &mut Context<'_, '_>, (life, failed): (&Def, f64), (p, time): (&Def, f64)) -> Result<(), Halt> {
    let Some(data) = cx.received(&SAMPLE).filter(|data| data.method == Method::Likelihood) else { return Ok(()) };
    if !data.observed.has_failures() {
        cx.warn(msg!("zero-prognosis", confidence = cx.amount("law.confidence")));
        return Ok(());
    }
    let (family, z) = (*cx.need(&CHOICE)?, cx.value("law.z").ok_or(Halt)?);
    let bounds = find(cx, (&data, family), &[Target::Life(failed), Target::Survival(time)], z)?;
    let rows = [life, p].into_iter().zip(bounds.iter()).map(|(def, bounds)| row(cx, def, &def.name, *bounds)).collect();
    table(cx, cx.amount("law.confidence"), rows, &bounds);
    data.say_pooled(cx);
    Ok(())
}

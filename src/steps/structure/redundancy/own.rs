//! The student's own diagram, with the fitted law as each of its elements.

use super::super::algebra::number;
use super::super::formulas::Side;
use super::super::worked::{self, Element, Labels, Task};
use super::super::{compiled, operand};
use crate::i18n::{Msg, msg};
use crate::log::{Block, Origin, Series, Style};
use crate::reliability::Cancelled;
use crate::reliability::structure::spares::Chain;
use crate::reliability::structure::{Life, Scheme};
use crate::steps::{Context, Def, Halt};

/// Writes its part of the log, and gives its sentence for the conclusion.
pub fn write(cx: &mut Context, scheme: &Scheme, chain: &Chain, unit: &Msg) -> Result<Msg, Halt> {
    let (structure, progress) = (compiled(cx, scheme)?, cx.progress());
    let laws = vec![chain.law; scheme.names.len()];
    let solved =
        cx.cache().get_or_try(&cx.key("own"), (&scheme.root, format!("{:?} {}", chain.law, chain.time)), || {
            let system = structure.with_laws(&laws, chain.time, progress)?;
            Ok::<_, Cancelled>((system.at(chain.time), system.figures(chain.time, progress)?))
        })?;
    let (state, figures) = &*solved;

    let index = msg!("redundancy-index-own").text(cx.lang());
    let p = Def::new("own", format!("P_[{index}]"), msg!("redundancy-own-p"));
    let mean = Def::new("own_mean", format!("T_[{index}]"), msg!("redundancy-own-mean")).unit(unit);
    let task = Task {
        scheme,
        elements: vec![Element { value: operand(cx, "unit"), constant: None }; laws.len()],
        laws: &laws,
        time: chain.time,
        duration: number(1),
        side: Side::Working,
        labels: Labels::Letters,
        index,
    };
    worked::write(cx, task, &p, state.p)?;
    cx.define(&mean, figures.mean.unwrap_or(f64::NAN), Origin::Found);
    cx.show(&mean.name);

    let curve = |name: Msg, p: &dyn Fn(f64, f64) -> f64| {
        Series::new(cx.rich(&name), Style::Line, figures.curve.iter().map(|(time, state)| (*time, p(*time, state.p))))
    };
    let series = vec![
        curve(msg!("redundancy-own-curve"), &|_, p| p),
        curve(msg!("redundancy-unit-curve"), &|time, _| chain.law.survival(time)),
    ];
    cx.push(Block::Chart(super::chart(cx, &msg!("redundancy-own-chart"), series, chain.time)));
    cx.headlines(&["own"]);
    Ok(msg!("redundancy-conclusion-own", p = cx.amount("own"), mean = cx.amount("own_mean")))
}

//! The step `redundancy`: what spares do for a chain of units that follow the fitted law.

mod compare;
mod own;
mod schemes;

use super::TARGET;
use crate::i18n::{Msg, Rich, Symbol, msg};
use crate::input::Range;
use crate::log::{Axis, Chart, Origin, Role, Series, Style};
use crate::reliability::structure::Scheme;
use crate::reliability::structure::spares::{Chain, Outcome};
use crate::steps::life::LAW;
use crate::steps::{Context, Def, Form, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "redundancy",
    needs: &[LAW.needed()],
    gives: None,
    inputs: &[
        Input::number("units", "redundancy-units", Range::whole(1.0, 1000.0)).symbol("n").or(4.0),
        Input::number("spares", "redundancy-spares", Range::whole(0.0, 100.0)).symbol("m").or(1.0).hint("redundancy-spares-hint"),
        Input::number("time", "redundancy-time", Range::NOT_NEGATIVE).symbol("t").fallback("redundancy-time-fallback"),
        TARGET,
        Input::new("scheme", "redundancy-own", Form::Diagram).fallback("redundancy-own-none"),
        Input::flag("report", "redundancy-report"),
    ],
    results: &[
        "unit", "none", "whole_hot", "whole_cold", "unit_hot", "unit_cold", "SCHEME_exact", "SCHEME_mean",
        "SCHEME_gain", "SCHEME_mean_gain", "SCHEME_spares", "SCHEME_spares_exact", "own", "own_mean", "group.N",
        "derived.N",
    ],
};

/// Unless a time is given, the chain must last the life that this share of the units outlives.
const SURVIVING: f64 = 0.8;
/// A standby formula that promises this much more than the exact probability gets a warning.
const OVERSTATED: f64 = 0.01;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let (chain, own) = ask(cx)?;
    let fitted = cx.need(&LAW)?;
    let (slot, progress) = (cx.key("outcomes"), cx.progress());
    let outcomes = cx.cache().get_or_try(&slot, format!("{chain:?}"), || chain.outcomes(progress))?;

    let survival = cx.formula(&fitted.survival("time", chain.time));
    cx.settle(&Def::new("unit", "p", msg!("redundancy-unit")), survival, chain.law.survival(chain.time));
    cx.show("unit");
    // The student's own diagram comes first, so that it is in sight while it is typed.
    let on_own = own.map(|own| own::write(cx, &own, &chain, &fitted.unit)).transpose()?;
    for outcome in outcomes.iter() {
        scheme(cx, &chain, outcome)?;
    }
    cx.note(msg!("redundancy-approximation"));
    compare::write(cx, &chain, &outcomes, &fitted.unit);
    compare::sum_up(cx, &chain, on_own);
    Ok(())
}

/// Puts all fields on the form even while the law is not known, and states the task once it is. Gives the chain, and
/// the student's own diagram if there is one.
fn ask(cx: &mut Context) -> Result<(Chain, Option<Scheme>), Halt> {
    let mut time_def = Def { unit: cx.received(&LAW).map(|fitted| fitted.unit.clone()), ..cx.input("time") };
    let units = cx.number(&cx.input("units"));
    let spares = cx.number(&cx.input("spares"));
    let time = cx.optional_number(&time_def);
    let target = cx.number(&cx.input("target"));
    let own = cx.optional_scheme(&cx.input("scheme"));
    cx.section.left_out = !cx.flag(&cx.input("report"), true)?;
    let (units, spares, time, target, own) = (units? as usize, spares? as usize, time?, target?, own?);
    if let Some(own) = &own {
        cx.draw(own, &msg!("redundancy-own-diagram"));
    }

    let fitted = cx.need(&LAW)?;
    cx.text(msg!("redundancy-task", law = fitted.name()));
    let time = match time {
        Some(time) => {
            cx.show_given(&["units", "spares", "time", "target"]);
            time
        }
        None if fitted.law.quantile(1.0 - SURVIVING) > 0.0 => {
            cx.show_given(&["units", "spares", "target"]);
            time_def.label = msg!("redundancy-time-default");
            cx.line(&time_def, &fitted.life(&SURVIVING.to_string()))?
        }
        None => {
            cx.advise(msg!("redundancy-time-needed"));
            return Err(cx.missing("time"));
        }
    };
    Ok((Chain { law: fitted.law, units, spares, time, target }, own))
}

fn scheme(cx: &mut Context, chain: &Chain, outcome: &Outcome) -> Result<(), Halt> {
    let sparing = outcome.sparing;
    cx.heading(schemes::words(sparing, "name"));
    cx.text(schemes::words(sparing, "about"));
    let title = schemes::words(sparing, "diagram");
    cx.draw(&schemes::diagram(sparing, chain.units, chain.spares), &title);
    let p = cx.line(&schemes::def(cx, sparing, "", "P", "redundancy-p"), schemes::probability(sparing))?;
    if sparing.is_cold() {
        let exact = schemes::def(cx, sparing, "_exact", "P^*", "redundancy-p-exact");
        cx.with_role(Role::Aside, |cx| {
            cx.define(&exact, outcome.p, Origin::Found);
            cx.show(&exact.name);
        });
        if p > outcome.p + OVERSTATED {
            cx.warn(msg!("redundancy-overstated", exact = outcome.p));
        }
    }
    Ok(())
}

/// Curves of P(t), with a line at the required `time`.
fn chart(cx: &Context, title: &Msg, mut series: Vec<Series>, time: f64) -> Chart {
    series.push(Series::new(Rich::default(), Style::Guide, [(time, 0.0), (time, 1.0)]));
    Chart {
        title: cx.rich(title),
        x: Axis::new(cx.quantity("time").map(|time| time.heading()).unwrap_or_default()),
        y: Axis { range: Some((0.0, 1.0)), ..Axis::new(Symbol::parse("P(t)").into()) },
        series,
        marks: Vec::new(),
    }
}

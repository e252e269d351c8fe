//! The step `redundancy`: what spares do for a chain of units that follow the fitted law.

mod compare;
mod own;
mod schemes;

use super::ask_target;
use crate::formula::Expr;
use crate::i18n::{Msg, Rich, Symbol, msg};
use crate::input::Range;
use crate::log::{Axis, Chart, Origin, Role, Series, Style};
use crate::reliability::structure::Scheme;
use crate::reliability::structure::spares::{Chain, Outcome};
use crate::steps::life::Fitted;
use crate::steps::{Context, Def, Halt};

/// Unless a time is given, the chain must last the life that this share of the units outlives.
const SURVIVING: f64 = 0.8;
/// A standby formula that promises this much more than the exact probability gets a warning.
const OVERSTATED: f64 = 0.01;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let (chain, own) = ask(cx)?;
    let fitted = cx.need::<Fitted>()?;
    let (slot, progress) = (cx.key("outcomes"), cx.progress());
    let outcomes = cx.cache().get_or_try(&slot, format!("{chain:?}"), || chain.outcomes(progress))?;

    let survival = Expr::parse(&fitted.survival("time", chain.time)).ok();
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
    let mut time_def = Def::new("time", "t", msg!("redundancy-time")).fallback(msg!("redundancy-time-fallback"));
    time_def.unit = cx.shared::<Fitted>().map(|fitted| fitted.unit.clone());
    let spares_def = Def::new("spares", "m", msg!("redundancy-spares")).hint(msg!("redundancy-spares-hint"));
    let units = cx.number_or(&Def::new("units", "n", msg!("redundancy-units")), Range::whole(1.0, 1000.0), 4.0);
    let spares = cx.number_or(&spares_def, Range::whole(0.0, 100.0), 1.0);
    let time = cx.optional_number(&time_def, Range::NOT_NEGATIVE);
    let target = ask_target(cx);
    let own = cx.optional_scheme(&Def::field("scheme", msg!("redundancy-own")).fallback(msg!("redundancy-own-none")));
    cx.section.left_out = !cx.flag(&Def::field("report", msg!("redundancy-report")), true)?;
    let (units, spares, time, target, own) = (units? as usize, spares? as usize, time?, target?, own?);
    if let Some(own) = &own {
        cx.draw(own, &msg!("redundancy-own-diagram"));
    }

    let fitted = cx.need::<Fitted>()?;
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

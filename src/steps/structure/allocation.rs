//! The step `allocation`: the cheapest loaded spares with which a diagram meets a target.

use super::system::DIAGRAM;
use super::{conclude, leave_out};
use crate::i18n::{Arg, Precision, Rich, msg};
use crate::input::Range;
use crate::log::{Block, Cell, Origin, Table};
use crate::numeric::exceeds;
use crate::reliability::structure::allocation::{Addition, Allocation, MAX_SPARES, Task};
use crate::reliability::structure::{Life, State};
use crate::steps::{Context, Def, Form, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "allocation",
    needs: &[DIAGRAM.needed()],
    gives: None,
    inputs: &[
        Input::number("target", "structure-target", Range::open(0.0, 1.0)).translated_symbol("structure-target-symbol"),
        Input::new("costs", "analysis-costs", Form::Numbers(Range::open(1e-100, 1e100))).hint("analysis-costs-hint").fallback("analysis-costs-equal"),
    ],
    results: &["spares", "spared", "p", "cost", "ascent_cost"],
};

const MAX_ELEMENTS: usize = 50;
/// The branches and elements that the search may pass over in all, which takes a second or so.
const MAX_WORK: usize = 10_000_000;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let (target, costs) = (cx.optional_number(&cx.input("target")), cx.optional_numbers(&cx.input("costs")));
    let (target, costs) = match (target?, costs?) {
        (Some(target), costs) => (target, costs.unwrap_or(vec![1.0])),
        (None, Some(_)) => return Err(cx.missing("target")),
        (None, None) => return Err(leave_out(cx, msg!("allocation-optional"))),
    };
    let solved = cx.need(&DIAGRAM)?;
    let names = &solved.scheme.names;
    let tries = MAX_WORK / (solved.system.size() + 2 * names.len());
    if solved.scheme.root.has_standby() || names.len() > MAX_ELEMENTS || tries < MAX_SPARES {
        return Err(cx.reject("target", msg!("allocation-unfit", limit = MAX_ELEMENTS)));
    }
    if costs.len() != 1 && costs.len() != names.len() {
        return Err(cx.reject("costs", msg!("structure-wrong-count", given = costs.len(), count = names.len())));
    }
    let costs: Vec<f64> = costs.into_iter().cycle().take(names.len()).collect();
    let states: Vec<State> = solved.laws.iter().map(|law| State { density: 0.0, ..law.at(solved.time) }).collect();
    let task = Task { structure: &solved.structure, states: &states, costs: &costs, target };
    let inputs = (solved.fingerprint(), format!("{costs:?} {target}"));
    let found = cx.cache().get_or_try(&cx.key("allocation"), inputs, || task.allocate(tries, cx.progress()))?;
    let Some(found) = &*found else {
        return Err(cx.reject("target", msg!("allocation-unreachable", limit = MAX_SPARES)));
    };

    cx.show_given(&["diagram.p", "target"]);
    ascent(cx, found, names);
    cx.define(
        &Def::new("own", "p_i", msg!("analysis-part-p")).internal(),
        states.iter().map(|state| state.p).collect::<Vec<_>>(),
        Origin::Found,
    );
    cx.define(&Def::new("price", "c_i", msg!("analysis-cost")).internal(), costs, Origin::Given);
    let spares: Vec<f64> = found.spares.iter().map(|count| *count as f64).collect();
    cx.define(&Def::new("spares", "m_i", msg!("allocation-spares")), spares, Origin::Found);
    cx.column(&Def::new("spared", "P_i", msg!("allocation-spared")), "1 - (1 - own)^(spares + 1)")?;
    cx.show_item("spared", found.spares.iter().position(|count| *count > 0).unwrap_or(0));
    let labels = (cx.rich(&msg!("structure-element")), names.iter().map(|name| Rich::plain(name)).collect());
    cx.table(&msg!("allocation-table"), Some(labels), &["own", "price", "spares", "spared"]);
    cx.line(&Def::new("cost", "C", msg!("allocation-cost")), "sum(price * spares)")?;
    cx.define(&Def::new("p", "P", msg!("allocation-p")), found.p, Origin::Found);
    cx.show("p");

    let spared = names.iter().zip(&found.spares).filter(|(_, count)| **count > 0);
    let spared = Arg::list(spared.map(|(name, count)| msg!("allocation-item", name = name, count = *count)));
    let conclusion = if found.ascent.is_empty() {
        msg!("allocation-needless")
    } else {
        msg!("allocation-conclusion", spares = spared)
    };
    conclude(cx, &[conclusion.with("p", cx.amount("p")).with("cost", cx.amount("cost"))]);
    cx.headlines(&["p", "cost"]);
    cx.question("allocation-question-ascent", |_, text| text);
    Ok(())
}

/// The steps of the steepest ascent, and what the search made of its result.
fn ascent(cx: &mut Context, found: &Allocation, names: &[String]) {
    let Some(last) = found.ascent.last() else { return };
    cx.text(msg!("allocation-rule"));
    let row = |(place, addition): (usize, &Addition)| {
        let words = [&(place + 1).to_string(), &names[addition.element]].map(|text| Cell::Text(Rich::plain(text)));
        let figures = [addition.gain_per_cost, addition.p, addition.cost]
            .map(|figure| Cell::Number(figure, Precision::default()));
        words.into_iter().chain(figures).collect()
    };
    let headings = [msg!("allocation-step"), msg!("structure-element")].map(|text| cx.rich(&text));
    let header = headings.into_iter().chain(["`ΔP/c`", "`P`", "`C`"].map(Rich::parse)).collect();
    let rows = found.ascent.iter().enumerate().map(row).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("allocation-steps")), header, rows }));
    cx.define(&Def::new("ascent_cost", "C_0", msg!("allocation-ascent-cost")), last.cost, Origin::Found);
    cx.show("ascent_cost");
    if exceeds(last.cost, found.cost) {
        cx.text(msg!("allocation-bettered"));
    } else if found.is_proven {
        cx.text(msg!("allocation-confirmed"));
    }
    if !found.is_proven {
        cx.warn(msg!("allocation-unproven"));
    }
}

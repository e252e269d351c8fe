//! The solution of a state graph: in the long run, up to the first failure, and at a given time.

use super::super::algebra::{number, over, product, sum};
use super::super::operand;
use super::model::{MAX_NAMED, Model, def};
use super::{charts, equations, steady};
use crate::formula::Expr;
use crate::i18n::{Arg, Msg, Rich, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::reliability::Cancelled;
use crate::reliability::markov::{CURVE_STEPS, Course};
use crate::steps::{Context, Def, Halt};

const MAX_ROWS: usize = 40;

struct Figures {
    steady: Vec<f64>,
    mean: Option<f64>,
    /// With the time at which it ends.
    course: Option<(Course, f64)>,
    until_failure: Option<(Course, f64)>,
}

fn figures(cx: &Context, model: &Model) -> Result<Figures, Cancelled> {
    let (chain, progress) = (&model.chain, cx.progress());
    let (steady, mean) = (chain.steady(progress)?, chain.mean_time_to_failure(progress)?);
    // Without a time, a chart ends when the graph has nearly settled, or the system has most likely failed.
    let time = model.time.filter(|time| *time > 0.0);
    let exit_rates = chain.exit_rates();
    let slowest =
        (0..chain.size()).filter(|state| exit_rates[*state] > 0.0 && (*state != chain.start || steady[*state] < 0.5));
    let settling = 5.0 / slowest.map(|state| exit_rates[state]).reduce(f64::min).unwrap_or(1.0);
    let failing = mean.filter(|mean| mean.is_normal()).map_or(settling, |mean| 3.0 * mean);
    let (end, last) = (time.unwrap_or(settling), time.unwrap_or(failing));
    let course = chain.course(end, progress)?.map(|course| (course, end));
    let until_failure = chain.until_failure().course(last, progress)?.map(|course| (course, last));
    Ok(Figures { steady, mean, course, until_failure })
}

pub fn solve(cx: &mut Context, model: &Model) -> Result<(), Halt> {
    let inputs = format!("{:?} {:?}", model.chain, model.time);
    let figures = cx.cache().get_or_try(&cx.key("figures"), inputs, || figures(cx, model))?;
    let working = names(model, |state| model.chain.is_up[state]);
    cx.text(msg!("graph-task", up = working, start = &model.names[model.chain.start]));
    let is_reached = model.chain.reachable();
    if is_reached.contains(&false) {
        cx.warn(msg!("graph-unreachable", states = names(model, |state| !is_reached[state])));
    }
    if model.is_worked() {
        cx.heading(msg!("graph-equations-heading"));
        equations::kolmogorov(cx, model);
    } else {
        cx.text(msg!("graph-not-worked"));
    }
    long_run(cx, model, &figures.steady);
    first_failure(cx, model, figures.mean);
    in_time(cx, model, &figures);
    conclude(cx);
    Ok(())
}

fn names(model: &Model, wanted: impl Fn(usize) -> bool) -> Arg {
    let mut all = (0..model.names.len()).filter(|state| wanted(*state)).map(|state| model.names[state].as_str());
    let mut shown: Vec<&str> = all.by_ref().take(MAX_NAMED).collect();
    shown.extend(all.next().map(|_| "…"));
    Arg::list(shown)
}

fn long_run(cx: &mut Context, model: &Model, steady: &[f64]) {
    let (chain, classes) = (&model.chain, model.chain.closed_classes());
    cx.heading(msg!("graph-steady-heading"));
    let is_whole = classes[0].len() == chain.size();
    let is_worked = is_whole && model.is_worked() && steady.iter().all(|probability| probability.is_normal());
    if is_worked {
        steady::write(cx, model, steady);
    } else if !is_whole {
        let ends = classes.concat();
        let text = msg!("graph-absorbed", states = names(model, |state| ends.contains(&state)));
        cx.push(Block::Note(cx.rich(&text)));
    }
    cx.define(&Def::new("steady", "P_i", msg!("graph-steady")), steady.to_vec(), Origin::Found);
    if !is_worked {
        table(cx, model, msg!("graph-steady"), "steady");
    }
    let states = |is_up: bool| (0..chain.size()).filter(move |state| chain.is_up[*state] == is_up);
    let probability = |cx: &Context, state: usize| operand(cx, &format!("state.{state}"));
    for (name, is_up) in [("availability", true), ("unavailability", false)] {
        let formula = is_worked.then(|| sum(states(is_up).map(|state| probability(cx, state))));
        cx.settle(&def(name, &model.unit), formula, chain.share(steady, is_up));
        cx.show(name);
    }
    let is_mixed = |class: &Vec<usize>| class.iter().any(|state| chain.is_up[*state] != chain.is_up[class[0]]);
    if !classes.iter().any(is_mixed) {
        return cx.text(msg!("graph-no-cycles"));
    }
    let flow = |state: usize| Some(product([probability(cx, state), model.rate_to(state, |to| !chain.is_up[to])?]));
    let formula = is_worked.then(|| sum(states(true).filter_map(flow)));
    cx.settle(&def("frequency", &model.unit), formula, chain.failure_frequency(steady));
    cx.show("frequency");
    // With several ends the system follows only one, and the ratio of means over all is no mean of its own.
    if classes.len() == 1 {
        mean_times(cx, &model.unit);
    }
}

/// The mean times of work and of repair, from the availability and the frequency of failures.
pub fn mean_times(cx: &mut Context, unit: &Msg) {
    for (name, formula) in [("mean_up", "availability / frequency"), ("mean_down", "unavailability / frequency")] {
        cx.try_compute(&def(name, unit), formula);
        cx.show(name);
    }
}

fn first_failure(cx: &mut Context, model: &Model, mean: Option<f64>) {
    cx.heading(msg!("graph-mttf"));
    let Some(mean) = mean else { return cx.push(Block::Note(cx.rich(&msg!("graph-may-never-fail")))) };
    let mut formula = None;
    if !model.chain.is_up[model.chain.start] {
        cx.warn(msg!("graph-starts-failed"));
    } else if model.is_worked() && model.chain.is_birth_and_death() && model.chain.start == 0 {
        formula = passages(cx, model);
    } else if model.is_worked() {
        equations::mean_times(cx, model);
    }
    cx.settle(&def("mttf", &model.unit), formula, mean);
    cx.show("mttf");
}

/// In a chain of births and deaths, shows the mean time from each working state to the next, and gives their sum.
fn passages(cx: &mut Context, model: &Model) -> Option<Expr> {
    let count = model.chain.is_up.iter().take_while(|is_up| **is_up).count();
    if count == 1 {
        return Some(over(number(1), model.rate(0, 1)?));
    }
    let mut times: Vec<Expr> = Vec::new();
    for state in 0..count {
        let detour = times.last().and_then(|before| Some(product([model.rate(state, state - 1)?, before.clone()])));
        let formula = over(sum([number(1)].into_iter().chain(detour)), model.rate(state, state + 1)?);
        let label = msg!("graph-passage", from = &model.names[state], to = &model.names[state + 1]);
        let def = Def::new(format!("passage.{state}"), model.symbol("τ", state), label).unit(&model.unit);
        cx.derive(&def, formula).ok()?;
        cx.show(&def.name);
        times.push(operand(cx, &def.name));
    }
    Some(sum(times))
}

fn in_time(cx: &mut Context, model: &Model, figures: &Figures) {
    cx.heading(msg!("graph-time-heading"));
    let step = model.time.map(|time| if time > 0.0 { CURVE_STEPS } else { 0 });
    if let Some((course, end)) = &figures.course {
        if let Some(states) = step.map(|step| &course[step]) {
            cx.text(msg!("graph-numerically"));
            cx.define(&Def::new("at_time", "P_i(t)", msg!("graph-at-time")), states.clone(), Origin::Found);
            table(cx, model, msg!("graph-at-time"), "at_time");
            cx.define(&def("ready", &model.unit), model.chain.share(states, true), Origin::Found);
            cx.show("ready");
        }
        charts::states(cx, model, course, *end);
        charts::working(cx, model, "ready", course, *end);
    }
    if let Some((course, end)) = &figures.until_failure {
        cx.text(msg!("graph-until-failure"));
        if let Some(step) = step {
            cx.define(&def("p", &model.unit), model.chain.share(&course[step], true), Origin::Found);
            cx.show("p");
        }
        charts::working(cx, model, "p", course, *end);
    }
    if figures.course.is_none() || figures.until_failure.is_none() {
        cx.warn(msg!("graph-too-long"));
    }
}

/// The states with their items of the list `name`.
fn table(cx: &mut Context, model: &Model, title: Msg, name: &str) {
    let Some(heading) = cx.quantity(name).map(|list| list.heading()) else { return };
    let row = |state: usize| {
        let works = if model.chain.is_up[state] { msg!("graph-works") } else { msg!("graph-is-down") };
        let value = Cell::Value { key: cx.key(name), index: Some(state) };
        vec![Cell::Text(Rich::plain(&model.names[state])), Cell::Text(cx.rich(&works)), value]
    };
    let header = vec![cx.rich(&msg!("graph-state")), cx.rich(&msg!("graph-system")), heading];
    let rows = (0..model.names.len().min(MAX_ROWS)).map(row).collect();
    cx.push(Block::Table(Table { title: cx.rich(&title), header, rows }));
    if model.names.len() > MAX_ROWS {
        cx.text(msg!("graph-table-cut", shown = MAX_ROWS, count = model.names.len()));
    }
}

/// Closes the step with those of a repaired system's results that exist.
pub fn conclude(cx: &mut Context) {
    let filled = |cx: &Context, text: Msg| {
        let names = ["availability", "unavailability", "mean_up", "mean_down", "mttf", "ready", "p"];
        let time = if cx.resolve("time").is_some() { "time" } else { "diagram.time" };
        names.into_iter().fold(text.with("time", cx.amount(time)), |text, name| text.with(name, cx.amount(name)))
    };
    let has = |names: &[&str]| names.iter().all(|name| cx.resolve(name).is_some());
    let sentences = [
        (true, msg!("graph-conclusion-availability")),
        (has(&["mean_up", "mean_down"]), msg!("graph-conclusion-cycle")),
        (has(&["mttf"]), msg!("graph-conclusion-mttf")),
        (has(&["ready", "p"]), msg!("graph-conclusion-time")),
    ];
    let is_timed = has(&["ready", "p"]);
    let said = sentences.into_iter().filter(|(exists, _)| *exists);
    let said: Vec<Msg> = said.map(|(_, sentence)| filled(cx, sentence)).collect();
    super::super::conclude(cx, &said);
    cx.headlines(&["availability", "mttf", "ready", "p"]);
    cx.question("graph-question-availability", filled);
    cx.question("graph-question-equations", filled);
    if is_timed {
        cx.question("graph-question-ready", filled);
    }
}

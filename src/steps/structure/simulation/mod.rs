//! The step `simulation`: the probability that a diagram, a graph or a tree has given, found again by random trials.

mod subject;

use super::graph::GRAPH;
use super::leave_out;
use super::system::DIAGRAM;
use super::tree::TREE;
use crate::i18n::{Msg, Rich, msg};
use crate::input::Range;
use crate::log::{Axis, Block, Chart, Origin, Series, Style};
use crate::reliability::simulation::{self, Count, MAX_DRAWS, Random, Walker, Z};
use crate::steps::{Context, Def, Halt, Input, Kind};
use subject::{Followed, Subject};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "simulation",
    needs: &[
        DIAGRAM.needed_if(|source| source.kind == super::system::KIND.name),
        GRAPH.needed_if(|source| source.kind == super::graph::KIND.name),
        TREE.needed_if(|source| source.kind == super::tree::KIND.name),
    ],
    gives: None,
    inputs: &[
        Input::number("trials", "simulation-trials", Range::whole(10.0, 1e7)).symbol("N").hint("simulation-trials-hint"),
        Input::number("seed", "simulation-seed", Range::whole(0.0, 1e15)).symbol("s_0").hint("simulation-seed-hint").or(1.0),
    ],
    results: &["hits", "estimate", "error", "low", "high"],
};

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let (trials, seed) = (cx.optional_number(&cx.input("trials")), cx.number(&cx.input("seed")));
    let (Some(trials), seed) = (trials?, seed?) else { return Err(leave_out(cx, msg!("simulation-optional"))) };
    let (trials, seed) = (trials as usize, seed as u64);
    if let Some(tree) = cx.received(&TREE) {
        return simulate(cx, &*tree, "tree.q", trials, seed);
    }
    if let Some(model) = cx.received(&GRAPH) {
        let time = model.time.ok_or_else(|| cx.wait(msg!("simulation-needs-time")))?;
        return simulate(
            cx,
            &Followed { model: &model, walker: Walker::new(&model.chain), time },
            "graph.p",
            trials,
            seed,
        );
    }
    let diagram = cx.need(&DIAGRAM)?;
    simulate(cx, &*diagram, "diagram.p", trials, seed)
}

/// `exact` names the quantity that is estimated.
fn simulate(cx: &mut Context, subject: &impl Subject, exact: &str, trials: usize, seed: u64) -> Result<(), Halt> {
    let play = || match trials * subject.cost() {
        cost if cost > MAX_DRAWS => Ok(None),
        _ => simulation::run(trials, seed, |random| subject.trial(random), cx.progress()),
    };
    let counts = cx.cache().get_or_try(&cx.key("counts"), (subject.identity(), trials, seed), play)?;
    let Some(counts @ [.., count]) = counts.as_deref() else {
        return Err(cx.reject("trials", msg!("simulation-too-long", limit = MAX_DRAWS)));
    };
    cx.show_given(&["trials", "seed"]);
    subject.show_trials(cx, &mut Random::new(seed));
    let (letter, hits) =
        if exact == "tree.q" { ("Q", msg!("simulation-occurred")) } else { ("P", msg!("simulation-lasted")) };
    cx.heading(msg!("simulation-heading"));
    cx.define(&Def::new("hits", "n", hits), count.hits as f64, Origin::Found);
    cx.show("hits");
    cx.line(&Def::new("estimate", format!("{letter}^*"), msg!("simulation-estimate")), "hits / trials")?;
    interval(cx, *count, letter)?;
    chart(cx, counts, cx.value(exact), letter);

    let filled = |cx: &Context, text: Msg| {
        ["estimate", "low", "high"]
            .into_iter()
            .fold(text.with("exact", cx.amount(exact)), |text, name| text.with(name, cx.amount(name)))
    };
    let (low, high) = count.interval();
    let verdict = cx.value(exact).map(|exact| {
        if (low..=high).contains(&exact) { msg!("simulation-inside") } else { msg!("simulation-outside") }
    });
    let sentences: Vec<Msg> =
        [msg!("simulation-conclusion")].into_iter().chain(verdict).map(|text| filled(cx, text)).collect();
    super::conclude(cx, &sentences);
    cx.headlines(&["estimate", "low", "high"]);
    cx.question("simulation-question-trials", filled);
    Ok(())
}

fn interval(cx: &mut Context, count: Count, letter: &str) -> Result<(), Halt> {
    let low = Def::new("low", format!("{letter}_[min]"), msg!("simulation-low"));
    let high = Def::new("high", format!("{letter}_[max]"), msg!("simulation-high"));
    if count.is_nearly_normal() {
        cx.line(&Def::new("error", "σ", msg!("simulation-error")), "sqrt(estimate * (1 - estimate) / trials)")?;
        cx.line(&low, &format!("estimate - {Z} * error"))?;
        cx.line(&high, &format!("estimate + {Z} * error"))?;
        return Ok(());
    }
    cx.text(msg!("simulation-wilson"));
    for (def, bound) in [(low, count.interval().0), (high, count.interval().1)] {
        cx.define(&def, bound, Origin::Found);
        cx.show(&def.name);
    }
    Ok(())
}

/// The estimate and its interval against the logarithm of the number of trials.
fn chart(cx: &mut Context, counts: &[Count], exact: Option<f64>, letter: &str) {
    let Some(total) = counts.last().map(|count| count.trials).filter(|_| counts.len() > 1) else { return };
    // The first wide swings would flatten all the rest.
    let shown = || counts.iter().filter(move |count| count.trials * 300 >= total);
    let series = |name: Msg, style: Style, height: &dyn Fn(Count) -> f64| {
        Series::new(cx.rich(&name), style, shown().map(|count| ((count.trials as f64).log10(), height(*count))))
    };
    let mut all = vec![
        series(msg!("simulation-estimate"), Style::Line, &Count::share),
        series(msg!("simulation-interval"), Style::Guide, &|count| count.interval().0),
        series(Msg::value(""), Style::Guide, &|count| count.interval().1),
    ];
    all.extend(exact.map(|exact| series(msg!("simulation-exact"), Style::Line, &|_| exact)));
    let first = shown().map(|count| count.trials).min().unwrap_or(total);
    let rounds = (1..=7).flat_map(|power| [1, 3].map(|factor| factor * 10_usize.pow(power)));
    let ticks = rounds
        .filter(|round| (first..=total).contains(round))
        .map(|round| ((round as f64).log10(), Rich::plain(&round.to_string())));
    let x = Axis {
        label: Rich::parse("`N`"),
        range: Some(((first as f64).log10(), (total as f64).log10())),
        ticks: ticks.collect(),
    };
    let y = Axis::new(Rich::parse(&format!("`{letter}^*`")));
    cx.push(Block::Chart(Chart { title: cx.rich(&msg!("simulation-chart")), x, y, series: all, marks: Vec::new() }));
}

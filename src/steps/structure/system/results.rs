//! The indicators that follow from P: which of them a course asks for, their lines, curves and meaning.

use super::super::algebra::complement;
use super::super::formulas::Side;
use super::super::{area_under, conclude, life_unit, operand, per};
use super::exponentials::Derived;
use super::{Solved, symbol};
use crate::formula::Math;
use crate::i18n::{Arg, Msg, Rich, Symbol, msg};
use crate::log::{Axis, Block, Chart, FieldKind, Mark, Role, Series, Style};
use crate::numeric::exceeds;
use crate::reliability::structure::{Figures, Life, State};
use crate::steps::{Context, Def, Halt};

/// Each result's name and symbol, in which `#` is the system's index. The catalogue labels it `structure-result-NAME`.
const RESULTS: [(&str, &str); 7] = [
    ("p", "P_#(t)"),
    ("q", "Q_#(t)"),
    ("density", "f_#(t)"),
    ("hazard", "λ_#(t)"),
    ("mttf", "T_0"),
    ("rate", "λ_#"),
    ("frequency", "a_#(t)"),
];
/// The first results are exact, and are always found. The rest take the system's failure rate for constant.
const EXACT: usize = 5;

type Ordinate = fn(State) -> f64;
const CURVES: [(&str, Ordinate); 3] =
    [("p", |state| state.p), ("density", |state| state.density), ("hazard", State::hazard)];

/// The results that the assignment asks for, in its order. The other exact ones are asides.
pub struct Asked(Vec<&'static str>);

impl Asked {
    pub fn ask(cx: &mut Context) -> Result<Self, Halt> {
        let all = RESULTS.map(|(name, _)| name);
        let def = Def { fallback: Some(Msg::value(all[..EXACT].join(" "))), ..cx.input("results") };
        let Some(text) = cx.ask(&def, FieldKind::Text) else { return Ok(Self(all[..EXACT].to_vec())) };
        let known = |word: &str| {
            let unknown = || msg!("field-unknown-choice", text = word, known = Arg::list(all));
            all.into_iter().find(|name| *name == word).ok_or_else(unknown)
        };
        let names: Result<_, _> = text.split([' ', ',', ';']).filter(|word| !word.is_empty()).map(known).collect();
        names.map(Self).map_err(|unknown| cx.reject("results", unknown))
    }

    fn has(&self, name: &str) -> bool {
        self.0.contains(&name)
    }
}

pub fn def(cx: &Context, name: &str, is_timed: bool) -> Def {
    let markup = RESULTS.iter().find(|(known, _)| *known == name).map_or("", |(_, markup)| markup);
    let markup = if is_timed { markup } else { markup.trim_end_matches("(t)") };
    let def = Def::new(name, symbol(cx, markup), Msg::key(format!("structure-result-{name}")));
    match name {
        "p" | "q" => def,
        "mttf" => def.unit(&life_unit(cx)),
        _ => def.unit(&per(&life_unit(cx))),
    }
}

/// `side` is the probability that the reduction has already given.
pub fn write(
    cx: &mut Context,
    solved: &Solved,
    asked: &Asked,
    side: Side,
    derived: Derived,
    figures: Option<&Figures>,
) {
    cx.heading(msg!("structure-indicators"));
    let other = side.other();
    let formula = complement(operand(cx, side.id()));
    cx.settle(&def(cx, other.id(), solved.is_timed), Some(formula), other.of(solved.state));
    if let Some(figures) = figures {
        define_in_time(cx, solved.state, asked, derived, figures.mean);
    } else if solved.is_timed {
        cx.note(msg!("structure-some-without-laws"));
    } else {
        cx.advise(msg!("structure-without-laws"));
    }
    for name in asked.0.iter().filter(|name| **name != side.id()) {
        show(cx, name);
    }
    cx.with_role(Role::Aside, |cx| {
        for (name, _) in RESULTS[..EXACT].iter().filter(|(name, _)| !asked.has(name) && *name != side.id()) {
            show(cx, name);
        }
    });
    if cx.quantity("rate").is_some() {
        cx.note(msg!("structure-constant-rate"));
    }
    cx.course_notes();
    if let Some(figures) = figures {
        curves(cx, solved, asked, figures);
    }
    sum_up(cx, solved, asked);
}

fn define_in_time(cx: &mut Context, state: State, asked: &Asked, derived: Derived, mean: Option<f64>) {
    let mean = mean.unwrap_or(f64::NAN);
    cx.settle(&def(cx, "density", true), derived.density, state.density);
    cx.settle(&def(cx, "hazard", true), cx.formula("density / p"), state.hazard());
    cx.settle(&def(cx, "mttf", true), derived.mean, mean);
    if asked.has("rate") || asked.has("frequency") {
        cx.settle(&def(cx, "rate", true), cx.formula("1 / mttf"), 1.0 / mean);
        let frequency = cx.value("time").map_or(f64::NAN, |time| (-time / mean).exp() / mean);
        cx.settle(&def(cx, "frequency", true), cx.formula("rate * exp(-rate * time)"), frequency);
    }
}

/// Shows a result, after its definition where that is a derivative or an integral.
fn show(cx: &mut Context, name: &str) {
    let (p, left) = (symbol(cx, "P_#(t)"), cx.quantity(name).map(|result| Math::Symbol(result.symbol.clone())));
    match (name, left) {
        ("density", Some(left)) => {
            let derivative = Math::Fraction(Box::new(Math::symbol(&format!("d{p}"))), Box::new(Math::symbol("dt")));
            cx.equation(&msg!("structure-derivative"), vec![left, Math::row([Math::Operator('−'), derivative])]);
        }
        ("mttf", Some(left)) => cx.equation(&msg!("structure-integral"), vec![left, area_under(&p)]),
        _ => {}
    }
    cx.show(name);
}

fn curves(cx: &mut Context, solved: &Solved, asked: &Asked, figures: &Figures) {
    for (name, ordinate) in CURVES {
        let def = def(cx, name, true);
        let symbol = Rich::from(Symbol::parse(&def.symbol.text(cx.lang())));
        let points = figures.curve.iter().map(|(time, state)| (*time, ordinate(*state)));
        let series = Series::new(Rich::default(), Style::Line, points);
        let mark = Mark::new((solved.time, ordinate(solved.state)), symbol.clone());
        let top =
            if name == "p" { 1.0 } else { 1.1 * series.points.iter().fold(mark.y, |top, point| point.1.max(top)) };
        if !top.is_normal() || series.points.len() < 2 {
            continue;
        }
        let label = Rich::join([symbol, def.unit.map(|unit| cx.rich(&unit)).unwrap_or_default()], ", ");
        let chart = Chart {
            title: cx.rich(&Msg::key(format!("structure-chart-{name}"))),
            x: Axis::new(cx.quantity("time").map(|time| time.heading()).unwrap_or_default()),
            y: Axis { range: Some((0.0, top)), ..Axis::new(label) },
            series: vec![series],
            marks: Some(mark).filter(|mark| mark.y.is_finite()).into_iter().collect(),
        };
        cx.with_role(if asked.has(name) { Role::Work } else { Role::Aside }, |cx| cx.push(Block::Chart(chart)));
    }
}

fn sum_up(cx: &mut Context, solved: &Solved, asked: &Asked) {
    let opening = if solved.is_timed { "structure-conclusion-timed" } else { "structure-conclusion" };
    let figure = cx.peek("figure").map(|figure| msg!("structure-conclusion-figure", figure = &*figure));
    let mut sentences = Vec::from_iter(figure);
    sentences.push(msg!(opening, p = cx.amount("p"), q = cx.amount("q"), time = cx.amount("time")));
    for name in ["density", "mttf", "rate", "frequency"].into_iter().filter(|name| asked.has(name)) {
        sentences
            .extend(cx.value(name).map(|_| msg!(format!("structure-conclusion-{name}"), amount = cx.amount(name))));
    }
    let in_series: f64 = solved.laws.iter().map(|law| law.at(solved.time).p).product();
    if exceeds(solved.state.p, in_series) {
        sentences.push(msg!("structure-conclusion-series", p = in_series));
    }
    conclude(cx, &sentences);
    cx.headlines(&asked.0[..asked.0.len().min(4)]);

    cx.question("structure-question-meaning", |cx, question| {
        question.with("p", cx.amount("p")).with("failed", 1000.0 * solved.state.q)
    });
    cx.question("structure-question-rules", |cx, question| question.with("p", cx.amount("p")));
    if let Some(mean) = cx.value("mttf") {
        let p = solved.system.at(mean).p;
        cx.question("structure-question-mean", |cx, question| question.with("mean", cx.amount("mttf")).with("p", p));
    }
}

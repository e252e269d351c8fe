//! What is simulated: one trial of a diagram, a graph or a tree, and the first few written out.

use super::super::graph::Model;
use super::super::system::Solved;
use super::super::tree::SolvedTree;
use crate::i18n::{Digits, Msg, Precision, Rich, msg};
use crate::log::{Block, Cell, Table};
use crate::reliability::simulation::{Random, Walker};
use crate::reliability::structure::Life;
use crate::steps::Context;

const TRIALS_SHOWN: usize = 4;
const MAX_ROWS: usize = 12;
const DRAW: Precision = Precision::Decimals(4);

pub trait Subject {
    /// Whether the trial has the outcome whose probability is estimated.
    fn trial(&self, random: &mut Random) -> bool;

    /// Explains a trial, and shows the first ones.
    fn show_trials(&self, cx: &mut Context, random: &mut Random);

    /// About how many operations a trial takes at least.
    fn cost(&self) -> usize;

    /// All that the trials depend on, for the cache.
    fn identity(&self) -> String;
}

/// A trial in which each element or event gets one number, and so works or occurs, or not.
struct Column {
    items: Vec<(f64, bool)>,
    outcome: bool,
}

/// A row for each of `names` with its chance, and a column for each trial. `words` head the names and the last row.
fn table(
    cx: &mut Context,
    words: [Msg; 2],
    chances: (&str, Vec<f64>),
    names: &[String],
    trials: &[Column],
    precision: Precision,
) {
    if names.len() > MAX_ROWS {
        return;
    }
    let sign = |holds: bool| Rich::plain(if holds { "+" } else { "−" });
    let mut rows = Vec::new();
    for (place, (name, chance)) in names.iter().zip(chances.1).enumerate() {
        let cell = |trial: &Column| match trial.items[place] {
            (figure, holds) if figure.is_finite() => {
                Rich::join([Digits::new(figure, precision).rich(cx.lang()), sign(holds)], "\u{a0}")
            }
            (_, holds) => sign(holds),
        };
        let first = [Cell::Text(Rich::plain(name)), Cell::Number(chance, Precision::default())];
        rows.push(first.into_iter().chain(trials.iter().map(cell).map(Cell::Text)).collect());
    }
    let [heading, last] = words.map(|text| cx.rich(&text));
    rows.push(
        [Cell::Text(last), Cell::Empty]
            .into_iter()
            .chain(trials.iter().map(|trial| Cell::Text(sign(trial.outcome))))
            .collect(),
    );
    let numbers = (1..=trials.len()).map(|number| Rich::plain(&number.to_string()));
    let header = [heading, Rich::parse(chances.0)].into_iter().chain(numbers).collect();
    cx.push(Block::Table(Table { title: cx.rich(&msg!("simulation-first")), header, rows }));
}

impl Solved {
    /// An element outlasts the time exactly when its random number is below its probability of no failure.
    fn lives(&self, draws: impl Iterator<Item = f64>) -> Vec<f64> {
        self.laws.iter().zip(draws).map(|(law, draw)| law.quantile(1.0 - draw).max(0.0)).collect()
    }
}

impl Subject for Solved {
    fn trial(&self, random: &mut Random) -> bool {
        self.scheme.root.life(&self.lives(std::iter::repeat_with(|| random.uniform()))) > self.time
    }

    fn show_trials(&self, cx: &mut Context, random: &mut Random) {
        let by_lives = self.scheme.root.has_standby();
        cx.text(if by_lives {
            msg!("simulation-rule-lives", time = self.time)
        } else {
            msg!("simulation-rule-diagram")
        });
        let column = |_| {
            let draws: Vec<f64> = self.laws.iter().map(|_| random.uniform()).collect();
            let lives = self.lives(draws.iter().copied());
            let shown = if by_lives { &lives } else { &draws };
            let items = shown.iter().zip(&lives).map(|(figure, life)| (*figure, *life > self.time)).collect();
            Column { items, outcome: self.scheme.root.life(&lives) > self.time }
        };
        let trials: Vec<Column> = (0..TRIALS_SHOWN).map(column).collect();
        let chances = ("`P_i`", self.laws.iter().map(|law| law.at(self.time).p).collect());
        let words = [msg!("structure-element"), msg!("graph-system")];
        table(cx, words, chances, &self.scheme.names, &trials, if by_lives { Precision::default() } else { DRAW });
    }

    fn cost(&self) -> usize {
        self.scheme.root.mentions().len()
    }

    fn identity(&self) -> String {
        format!("{:?} {:?} {}", self.scheme.root, self.laws, self.time)
    }
}

impl Subject for SolvedTree {
    fn trial(&self, random: &mut Random) -> bool {
        self.named.tree.occurs(&self.states.iter().map(|state| random.uniform() < state.p).collect::<Vec<_>>())
    }

    fn show_trials(&self, cx: &mut Context, random: &mut Random) {
        cx.text(msg!("simulation-rule-tree"));
        let column = |_| {
            let draws = self.states.iter().map(|state| (random.uniform(), state.p));
            let items: Vec<(f64, bool)> = draws.map(|(draw, chance)| (draw, draw < chance)).collect();
            let events: Vec<bool> = items.iter().map(|(_, has_occurred)| *has_occurred).collect();
            Column { items, outcome: self.named.tree.occurs(&events) }
        };
        let trials: Vec<Column> = (0..TRIALS_SHOWN).map(column).collect();
        let chances = ("`q_i`", self.states.iter().map(|state| state.p).collect());
        table(cx, [msg!("tree-event"), msg!("tree-top")], chances, &self.named.events, &trials, DRAW);
    }

    fn cost(&self) -> usize {
        self.named.tree.gates.iter().map(|gate| gate.inputs.len()).sum::<usize>().max(self.states.len())
    }

    fn identity(&self) -> String {
        format!("{:?} {:?}", self.named.tree, self.states)
    }
}

/// A graph that is followed up to a time.
pub struct Followed<'m> {
    pub model: &'m Model,
    pub walker: Walker<'m>,
    pub time: f64,
}

impl Subject for Followed<'_> {
    fn trial(&self, random: &mut Random) -> bool {
        self.walker.lasts(self.time, random, |_| {})
    }

    fn show_trials(&self, cx: &mut Context, random: &mut Random) {
        cx.text(msg!("simulation-rule-graph"));
        cx.equation(&msg!("simulation-stay"), vec![cx.math("τ"), cx.math("-ln(u) / Λ")]);
        let name = |state: usize| Cell::Text(Rich::plain(&self.model.names[state]));
        let mut rows: Vec<Vec<Cell>> = Vec::new();
        for number in 1..=TRIALS_SHOWN {
            self.walker.lasts(self.time, random, |stay| {
                if rows.len() < MAX_ROWS {
                    let until = if stay.until.is_finite() {
                        Cell::Number(stay.until, Precision::default())
                    } else {
                        Cell::Empty
                    };
                    let [draw, next] = match stay.next {
                        Some((draw, next)) => [Cell::Number(draw, DRAW), name(next)],
                        None => [Cell::Empty, Cell::Text(cx.rich(&msg!("simulation-time-is-up")))],
                    };
                    let number = Cell::Number(number as f64, Precision::Exact);
                    rows.push(vec![number, name(stay.state), Cell::Number(stay.draw, DRAW), until, draw, next]);
                }
            });
        }
        let [trial, state, next] =
            [msg!("simulation-trial"), msg!("graph-state"), msg!("simulation-next")].map(|text| cx.rich(&text));
        let header =
            vec![trial, state, Rich::parse("`u`"), cx.with_unit("Στ", &self.model.unit), Rich::parse("`v`"), next];
        if !rows.is_empty() {
            cx.push(Block::Table(Table { title: cx.rich(&msg!("simulation-first")), header, rows }));
        }
    }

    fn cost(&self) -> usize {
        1
    }

    fn identity(&self) -> String {
        format!("{:?} {}", self.model.chain, self.time)
    }
}

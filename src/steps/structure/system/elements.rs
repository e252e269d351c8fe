//! The elements' data, and the part of the log that states them.

use std::collections::HashSet;
use std::mem::discriminant;

use super::super::algebra::complement;
use super::super::formulas::{Side, exposure};
use super::super::worked::{self, Element};
use super::super::{life_unit, operand, per};
use crate::formula::Expr;
use crate::i18n::{Msg, Precision, Rich, msg};
use crate::log::{Block, Cell, Origin, Table};
use crate::reliability::Law;
use crate::reliability::laws::{Exponential, Normal, Weibull};
use crate::reliability::structure::Life;
use crate::steps::{Context, Def};

const MAX_ROWS: usize = 200;
/// λt of an element that is sure to fail: finite, and yet so large that it adds nothing to a standby group.
const SURE_FAILURE: f64 = 1e18;

/// A column of the elements' table. The catalogue labels its figures under `structure-element-ID`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Column {
    id: &'static str,
    pub symbol: &'static str,
}

const P: Column = Column { id: "p", symbol: "P" };
const Q: Column = Column { id: "q", symbol: "Q" };
const RATE: Column = Column { id: "rate", symbol: "λ" };
const SHAPE: Column = Column { id: "shape", symbol: "b" };
const SCALE: Column = Column { id: "scale", symbol: "a" };
const MEAN: Column = Column { id: "mean", symbol: "T" };
const SD: Column = Column { id: "sd", symbol: "σ" };
/// As they are entered.
pub const COLUMNS: [Column; 6] = [P, RATE, SHAPE, SCALE, MEAN, SD];

impl Column {
    fn unit(self, cx: &Context) -> Option<Msg> {
        match self {
            RATE => Some(per(&life_unit(cx))),
            SCALE | MEAN | SD => Some(life_unit(cx)),
            _ => None,
        }
    }

    fn name(self, element: &str) -> String {
        format!("element.{element}.{}", self.id)
    }

    fn def(self, cx: &Context, element: &str) -> Def {
        let label = msg!(format!("structure-element-{}", self.id), name = element);
        Def { unit: self.unit(cx), ..Def::new(self.name(element), format!("{}_[{element}]", self.symbol), label) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Datum {
    Probability(f64),
    Rate(f64),
    Weibull { shape: f64, scale: f64 },
    Normal { mean: f64, sd: f64 },
}

impl Datum {
    fn figures(self) -> Vec<(Column, f64)> {
        match self {
            Self::Probability(p) => vec![(P, p)],
            Self::Rate(rate) => vec![(RATE, rate)],
            Self::Weibull { shape, scale } => vec![(SHAPE, shape), (SCALE, scale)],
            Self::Normal { mean, sd } => vec![(MEAN, mean), (SD, sd)],
        }
    }
}

pub struct Elements {
    pub data: Vec<Datum>,
    /// The formula of each rate that a course's rule gave.
    pub rules: Vec<Option<Expr>>,
    /// `None` if all elements are given by their probabilities.
    pub time: Option<f64>,
    /// One figure serves for all.
    pub is_shared: bool,
}

impl Elements {
    /// The time at which [`Elements::laws`] give the elements' probabilities.
    pub fn moment(&self) -> f64 {
        self.time.unwrap_or(1.0)
    }

    /// A bare probability becomes the exponential law that has it, which matters only inside a standby group.
    pub fn laws(&self) -> Vec<Law> {
        let law = |datum: &Datum| match *datum {
            Datum::Probability(p) => Law::from(Exponential::new(p.ln().abs().min(SURE_FAILURE) / self.moment())),
            Datum::Rate(rate) => Law::from(Exponential::new(rate)),
            Datum::Weibull { shape, scale } => Law::from(Weibull::new(shape, scale)),
            Datum::Normal { mean, sd } => Law::from(Normal { mean, sd }),
        };
        self.data.iter().map(law).collect()
    }

    /// Whether every element is known at all times.
    pub fn have_laws(&self) -> bool {
        !self.data.iter().any(|datum| matches!(datum, Datum::Probability(_)))
    }

    /// The failure rates, if all elements are given by them.
    pub fn rates(&self) -> Option<Vec<f64>> {
        self.data.iter().map(|datum| if let Datum::Rate(rate) = datum { Some(*rate) } else { None }).collect()
    }

    /// The probabilities, if all elements are given by them.
    pub fn probabilities(&self) -> Option<Vec<f64>> {
        self.data.iter().map(|datum| if let Datum::Probability(p) = datum { Some(*p) } else { None }).collect()
    }

    /// States the data, and gives the elements as formulas know them; none if they are too many for that.
    pub fn write(&self, cx: &mut Context, names: &[String], side: Side) -> Vec<Element> {
        let laws = self.laws();
        let worked = if names.len() <= worked::MAX_ELEMENTS { names } else { &[] };
        let elements = (0..worked.len()).map(|place| self.define(cx, names, place, laws[place], side)).collect();
        if self.rules.iter().any(Option::is_some) {
            cx.show_given(&["variant"]);
        }
        if self.time.is_some() {
            cx.show("time");
        }
        // The first element of each kind is worked out, as the pattern for the table.
        if let Some((name, _)) = worked.iter().zip(&self.rules).find(|(_, rule)| rule.is_some()) {
            cx.show(&RATE.name(name));
        }
        let mut kinds = HashSet::from([discriminant(&Datum::Probability(0.0))]);
        for (name, _) in worked.iter().zip(&self.data).filter(|(_, datum)| kinds.insert(discriminant(*datum))) {
            cx.show(&P.name(name));
        }
        if let (Side::Failed, Some(name)) = (side, worked.first()) {
            cx.show(&Q.name(name));
        }
        self.table(cx, names, &laws, side);
        elements
    }

    fn define(&self, cx: &mut Context, names: &[String], place: usize, law: Law, side: Side) -> Element {
        // Where one figure serves for all, the other elements only follow the first.
        let (name, follows) = (&names[place], self.is_shared && place > 0);
        let def = |cx: &Context, column: Column| Def { internal: follows, ..column.def(cx, name) };
        for (column, figure) in self.data[place].figures() {
            let formula = follows.then(|| operand(cx, &column.name(&names[0]))).or(self.rules[place].clone());
            cx.define(&def(cx, column), figure, formula.map_or(Origin::Given, Origin::Formula));
        }
        let [rate, shape, scale, mean, sd] = [RATE, SHAPE, SCALE, MEAN, SD].map(|column| column.name(name));
        let formula = match self.data[place] {
            Datum::Probability(_) => None,
            Datum::Rate(_) => Some(format!("exp(-{rate} * time)")),
            Datum::Weibull { .. } => Some(format!("exp(-(time / {scale})^{shape})")),
            Datum::Normal { .. } => Some(format!("normal_cdf(({mean} - time) / {sd})")),
        };
        let (state, p) = (law.at(self.moment()), operand(cx, &P.name(name)));
        if let Some(formula) = formula {
            cx.settle(&def(cx, P), cx.formula(&formula), state.p);
        }
        if side == Side::Failed {
            cx.settle(&def(cx, Q), Some(complement(p.clone())), state.q);
        }
        let rate = match self.data[place] {
            Datum::Rate(_) => Some(operand(cx, &rate)),
            Datum::Probability(_) if self.time.is_none() => Some(exposure(p.clone())),
            _ => None,
        };
        let value = if side == Side::Working { p.clone() } else { operand(cx, &Q.name(name)) };
        Element { value, constant: rate.map(|rate| (p, rate)) }
    }

    fn table(&self, cx: &mut Context, names: &[String], laws: &[Law], side: Side) {
        let is_given =
            |column: &Column| self.data.iter().flat_map(|datum| datum.figures()).any(|(own, _)| own == *column);
        let parameters = COLUMNS.into_iter().skip(1).filter(is_given);
        let columns: Vec<Column> = parameters.chain([P]).chain((side == Side::Failed).then_some(Q)).collect();
        let row = |(place, name): (usize, &String)| {
            let state = laws[place].at(self.moment());
            let given =
                self.data[place].figures().into_iter().map(|(column, figure)| (column, figure, Precision::Exact));
            let found = [(P, state.p), (Q, state.q)].map(|(column, figure)| (column, figure, Precision::default()));
            let figures: Vec<_> = given.chain(found).collect();
            let cell =
                |column: &Column| match (cx.cell(&column.name(name)), figures.iter().find(|(own, ..)| own == column)) {
                    (Cell::Empty, Some((_, figure, precision))) => Cell::Number(*figure, *precision),
                    (cell, _) => cell,
                };
            let label = if self.is_shared { cx.rich(&msg!("structure-every-element")) } else { Rich::plain(name) };
            std::iter::once(Cell::Text(label)).chain(columns.iter().map(cell)).collect()
        };
        let heading = |column: &Column| {
            cx.with_unit(&format!("{}_i", column.symbol), &column.unit(cx).unwrap_or_else(|| Msg::value("")))
        };
        let header = std::iter::once(cx.rich(&msg!("structure-element"))).chain(columns.iter().map(heading)).collect();
        let rows = names.iter().enumerate().take(if self.is_shared { 1 } else { MAX_ROWS }).map(row).collect();
        cx.push(Block::Table(Table { title: cx.rich(&msg!("structure-elements-table")), header, rows }));
        if !self.is_shared && names.len() > MAX_ROWS {
            cx.text(msg!("structure-table-cut", shown = MAX_ROWS, count = names.len()));
        }
    }
}

/// The formula's operands for the probability and the failure rate of the element `name`.
pub fn p_and_rate(cx: &Context, name: &str) -> (Expr, Expr) {
    (operand(cx, &P.name(name)), operand(cx, &RATE.name(name)))
}

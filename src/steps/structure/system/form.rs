//! The inputs that say how reliable the elements are: two lists, a table, and a course's formulas.

use std::ops::Bound::Included;

use super::super::{life_unit, per};
use super::MAX_NAMED;
use super::elements::{COLUMNS, Datum, Elements};
use crate::formula::Expr;
use crate::i18n::{Arg, Problem, Rich, Symbol, msg};
use crate::input::{self, Range};
use crate::log::FieldKind;
use crate::reliability::structure::Scheme;
use crate::steps::{Context, Def, Halt};

pub const PROBABILITY: Range = Range::new(Included(0.0), Included(1.0));
const SHAPE: Range = Range::new(Included(0.1), Included(1000.0));

pub struct Entered {
    probabilities: Option<Vec<f64>>,
    rates: Option<Vec<f64>>,
    time: Option<f64>,
    /// The rows of the table, each of which overrides the lists.
    rows: Vec<Option<Datum>>,
    /// A course's formulas in the element's number `i` and the variant `N`. They hold unless figures are given.
    rate_rule: Option<Expr>,
    time_rule: Option<Expr>,
}

fn time_def(cx: &Context) -> Def {
    cx.input("time").unit(&life_unit(cx))
}

impl Entered {
    /// `names` are the elements', or none while there is no diagram.
    pub fn ask(cx: &mut Context, names: &[String]) -> Result<Self, Halt> {
        let has_rule = cx.peek("rate_rule").is_some();
        let order = if names.is_empty() || names.len() > MAX_NAMED {
            msg!("structure-list-hint")
        } else {
            msg!("structure-list-hint-names", names = Arg::list(names))
        };
        let mut rates = cx.input("rates").unit(&per(&life_unit(cx))).hint(order.clone());
        rates.fallback = has_rule.then(|| msg!("structure-by-variant"));
        let mut time = time_def(cx);
        time.fallback = cx.peek("time_rule").map(|_| msg!("structure-by-variant"));
        let probabilities = Def { advanced: has_rule, ..cx.input("probabilities") };
        let table = Def { advanced: has_rule, ..cx.input("elements") };

        let probabilities = cx.optional_numbers(&probabilities.hint(order));
        let rates = cx.optional_numbers(&rates);
        let time = cx.optional_number(&time);
        let rows = ask_table(cx, &table, names);
        let rate_rule = ask_rule(cx, "rate_rule");
        let time_rule = ask_rule(cx, "time_rule");
        if has_rule || cx.peek("time_rule").is_some() {
            cx.optional_number(&cx.input("variant"))?;
        }
        Ok(Self {
            probabilities: probabilities?,
            rates: rates?,
            time: time?,
            rows: rows?,
            rate_rule: rate_rule?,
            time_rule: time_rule?,
        })
    }

    pub fn elements(self, cx: &mut Context, scheme: &Scheme) -> Result<Elements, Halt> {
        let count = scheme.names.len();
        let listed = self.listed(cx, count)?;
        let (mut data, mut lacking) = (Vec::new(), Vec::new());
        for (place, name) in scheme.names.iter().enumerate() {
            let given = self.rows.get(place).copied().flatten().or(listed.get(place % listed.len().max(1)).copied());
            match (given, &self.rate_rule) {
                (Some(datum), _) => data.push((datum, None)),
                (None, Some(rule)) => data.push(by_rule(cx, rule, name)?),
                (None, None) => lacking.push(name),
            }
        }
        if !lacking.is_empty() {
            let some = msg!("structure-lacking", names = Arg::list(lacking.into_iter().take(MAX_NAMED)));
            let (field, reason) =
                if data.is_empty() { ("probabilities", msg!("structure-no-data")) } else { ("elements", some) };
            cx.missing(field);
            return Err(cx.wait(reason));
        }
        let is_shared = listed.len() == 1 && count > 1 && self.rows.iter().all(Option::is_none);
        let (data, rules): (Vec<Datum>, _) = data.into_iter().unzip();
        let fixed = data.iter().filter(|datum| matches!(datum, Datum::Probability(_))).count();
        let time = if fixed == count { None } else { Some(self.time(cx)?) };
        if fixed > 0 && time == Some(0.0) {
            return Err(cx.reject("time", msg!("structure-time-zero")));
        }
        Ok(Elements { data, rules, time, is_shared })
    }

    /// What the lists give: nothing, one datum for all, or one for each element.
    fn listed(&self, cx: &mut Context, count: usize) -> Result<Vec<Datum>, Halt> {
        let (name, data): (_, Vec<Datum>) = match (&self.probabilities, &self.rates) {
            (Some(_), Some(_)) => return Err(cx.reject("rates", msg!("structure-both-lists"))),
            (Some(values), None) => ("probabilities", values.iter().copied().map(Datum::Probability).collect()),
            (None, values) => ("rates", values.iter().flatten().copied().map(Datum::Rate).collect()),
        };
        if data.len() > 1 && data.len() != count {
            return Err(cx.reject(name, msg!("structure-wrong-count", given = data.len(), count = count)));
        }
        Ok(data)
    }

    fn time(&self, cx: &mut Context) -> Result<f64, Halt> {
        let Some(rule) = self.time_rule.as_ref().filter(|_| self.time.is_none()) else {
            return self.time.ok_or_else(|| cx.missing("time"));
        };
        let derived = cx.derive(&time_def(cx), filled(cx, rule, None)).map_err(Problem::from);
        let time = derived.and_then(|time| Range::NOT_NEGATIVE.check(time.at(None).unwrap_or(0.0)));
        time.map_err(|problem| cx.reject("time_rule", problem))
    }
}

/// A field that only a workbook with such a formula has.
fn ask_rule(cx: &mut Context, name: &str) -> Result<Option<Expr>, Halt> {
    let text = cx.peek(name).and_then(|_| cx.ask(&cx.input(name), FieldKind::Text));
    text.map(|text| Expr::parse(&text).map_err(|error| cx.reject(name, error))).transpose()
}

/// `rule` with the element's `number` for `i`, and the variant for `N`.
fn filled(cx: &Context, rule: &Expr, number: Option<f64>) -> Expr {
    match (rule, number) {
        (Expr::Name(name), Some(number)) if name == "i" => Expr::Number(number),
        (Expr::Name(name), _) if name == "N" => Expr::Name(cx.key("variant")),
        (Expr::Name(name), _) => Expr::Name(cx.resolve(name).unwrap_or_else(|| name.clone())),
        _ => rule.map(|operand| filled(cx, operand, number)),
    }
}

fn by_rule(cx: &mut Context, rule: &Expr, name: &str) -> Result<(Datum, Option<Expr>), Halt> {
    let number = name.parse::<u32>().map_err(|_| cx.reject("scheme", msg!("structure-unnumbered", name = name)))?;
    let formula = filled(cx, rule, Some(number.into()));
    let rate = formula.eval_at(&cx.run.log.quantities, None).map_err(Problem::from);
    let rate =
        rate.and_then(|rate| Range::NOT_NEGATIVE.check(rate)).map_err(|problem| cx.reject("rate_rule", problem))?;
    Ok((Datum::Rate(rate), Some(formula)))
}

fn ask_table(cx: &mut Context, def: &Def, names: &[String]) -> Result<Vec<Option<Datum>>, Halt> {
    let columns = COLUMNS.iter().map(|column| Symbol::parse(column.symbol).into()).collect();
    let text = cx.ask(def, FieldKind::Grid { columns, rows: names.iter().map(|name| Rich::plain(name)).collect() });
    let mut rows = Vec::new();
    for (place, line) in text.as_deref().unwrap_or_default().lines().enumerate() {
        let problem = match (row(line), names.get(place)) {
            (Ok(Some(_)), None) if !names.is_empty() => {
                msg!("structure-extra-row", row = place + 1, count = names.len())
            }
            (Ok(datum), _) => {
                rows.push(datum);
                continue;
            }
            (Err(problem), _) => msg!("structure-row-says", row = place + 1, text = problem.rich(cx.lang())),
        };
        return Err(cx.reject(&def.name, problem));
    }
    Ok(rows)
}

fn row(line: &str) -> Result<Option<Datum>, Problem> {
    let cell = |text: &str| Some(text).filter(|text| !text.trim().is_empty()).map(input::number).transpose();
    let mut cells: Vec<Option<f64>> = line.split(';').map(cell).collect::<Result<_, _>>()?;
    while cells.last() == Some(&None) {
        cells.pop();
    }
    let positive = |value: f64| Range::POSITIVE.check(value);
    Ok(Some(match cells[..] {
        [] => return Ok(None),
        [Some(p)] => Datum::Probability(PROBABILITY.check(p)?),
        [None, Some(rate)] => Datum::Rate(Range::NOT_NEGATIVE.check(rate)?),
        [None, None, Some(shape), Some(scale)] => {
            Datum::Weibull { shape: SHAPE.check(shape)?, scale: positive(scale)? }
        }
        [None, None, None, None, Some(mean), Some(sd)] => Datum::Normal { mean: positive(mean)?, sd: positive(sd)? },
        _ => return Err(msg!("structure-mixed-row").into()),
    }))
}

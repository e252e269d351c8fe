//! The arithmetic of a sheet, apart from its log.

mod joint;
mod schemes;
mod sweep;

pub use schemes::{Schemes, numbered};
pub use sweep::Sweep;

use std::collections::BTreeSet;
use std::ops::Bound::{Included, Unbounded};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::budget::Budget;
use super::spec::{Calculation, Formula, Goal, InputKind, Line, Method, Span};
use super::stop::Stop;
use crate::formula::{Expr, Fault, Operator, Scope, Value};
use crate::i18n::{Arg, Msg, Precision, Problem, msg};
use crate::input::Range;
use crate::numeric::{self, Failure, search};
use crate::steps::StepSpec;

const DEEPEST_SWEEP: usize = 4;
/// A formula is gone through about this often for one value: for its cost, its length and its items.
const PASSES: f64 = 4.0;

/// A line's value, and what should be said about the way that it was found.
pub type Outcome = (Value, Option<Msg>);

pub struct Model<'s> {
    pub lines: &'s [Line],
    /// The names that each line uses.
    pub uses: Vec<Vec<&'s str>>,
    pub budget: Budget<'s>,
    pub schemes: Schemes,
}

/// Where a formula is computed: among which values, after how many lines, and within how many sweeps.
#[derive(Clone, Copy)]
pub struct Site<'v> {
    pub scope: &'v dyn Scope,
    pub line: usize,
    pub depth: usize,
}

impl<'s> Model<'s> {
    pub fn new(sheet: &'s StepSpec, budget: Budget<'s>) -> Self {
        let schemes = sheet.inputs.iter().filter(|(_, input)| input.kind() == InputKind::Scheme);
        let schemes = Schemes(schemes.map(|(name, _)| (name.clone(), None)).collect());
        Self { lines: &sheet.lines, uses: sheet.lines.iter().map(Line::uses).collect(), budget, schemes }
    }

    pub fn value(&self, expr: &Expr, scope: &dyn Scope) -> Result<Value, Stop> {
        let decided;
        // A branch that is not taken may name what does not exist.
        let (expr, cost) = match expr.cost(scope) {
            Err(Fault::UnknownName(_)) => {
                decided = expr.decided(scope);
                (&decided, decided.cost(scope)?)
            }
            cost => (expr, cost?),
        };
        self.budget.spend(PASSES * cost)?;
        Ok(expr.eval(scope)?)
    }

    pub fn formula(&self, formula: &Formula, site: Site<'_>) -> Result<Value, Stop> {
        // A sweep comes here many thousand times, so it first tries the formula as one of single numbers.
        if let (Some(cost), Ok(expr), 1..) = (formula.plain_cost, &formula.parsed, site.depth) {
            self.budget.spend(cost)?;
            match expr.eval_at(site.scope, None) {
                Err(Fault::NoSuchItem(_)) => {}
                number => return Ok(number?.into()),
            }
        }
        self.value(formula.expr()?, site.scope)
    }

    pub fn number(&self, formula: &Formula, site: Site<'_>) -> Result<f64, Stop> {
        self.formula(formula, site)?.at(None).ok_or_else(|| msg!("sheet-not-a-number").into())
    }

    /// Whether a condition holds; for a list, of every item.
    pub fn holds(&self, condition: &Formula, site: Site<'_>) -> Result<bool, Stop> {
        Ok(self.formula(condition, site)?.items().iter().all(|item| *item != 0.0))
    }

    pub fn applies(&self, line: &Line, site: Site<'_>) -> Result<bool, Stop> {
        line.when.iter().try_fold(true, |so_far, condition| Ok(so_far && self.holds(condition, site)?))
    }

    pub fn limits(&self, span: &Span, site: Site<'_>) -> Result<(f64, f64), Stop> {
        let limit = |formula: &Formula| formula.infinity().map_or_else(|| self.number(formula, site), Ok);
        Ok((limit(&span.from)?, limit(&span.to)?))
    }

    pub fn calculate(&self, calculation: &Calculation, site: Site<'_>) -> Result<Outcome, Stop> {
        let value = match &calculation.method {
            Method::Formula(formula) if site.depth == 0 => {
                return Ok((self.formula(formula, site)?, lost_digits(formula, site.scope)));
            }
            Method::Formula(formula) => self.formula(formula, site)?,
            Method::Scheme { scheme, elements } => {
                self.value(&self.schemes.formula(scheme, elements, site.scope)?, site.scope)?
            }
            Method::Search { goal, formula, span } => return self.search(*goal, formula, span, site),
            Method::Joint { joint, place } => return self.joint(joint, *place, site),
            Method::ValueOf { formula, over, at } => {
                let mut sweep = self.sweep(over, formula, site)?;
                match self.formula(at, site)? {
                    Value::Number(at) => sweep.number(at, formula)?.into(),
                    Value::List(places) => {
                        places.into_iter().map(|at| sweep.number(at, formula)).collect::<Result<Vec<_>, _>>()?.into()
                    }
                }
            }
        };
        Ok((value, None))
    }

    fn search(&self, goal: Goal, formula: &Formula, span: &Span, site: Site<'_>) -> Result<Outcome, Stop> {
        let (from, to) = self.limits(span, site)?;
        let bound = |limit: f64| if limit.is_finite() { Included(limit) } else { Unbounded };
        let range = Range::new(bound(from.min(to)), bound(from.max(to)));
        let difference = if goal == Goal::Root { difference(formula) } else { None };
        let formula = difference.as_ref().unwrap_or(formula);
        let mut sweep = self.sweep(&span.over, formula, site)?;
        let found = match goal {
            Goal::Integral => {
                let landmarks = sweep.landmarks(formula, from, to);
                let area = numeric::integral(|x| sweep.sample(x, formula), from, to, &landmarks);
                area.map(|area| (area, None)).map_err(|failure| match (failure, sweep.trouble()) {
                    (Failure::Undefined, Some(stop)) => stop,
                    (Failure::Inexact, _) => msg!("sheet-inexact").into(),
                    _ => msg!("sheet-diverges").into(),
                })
            }
            Goal::Root => {
                let roots = search::roots(|x| sweep.sample(x, formula), range, &search::places(range, &[]), None, 0.0);
                first_root(&roots.exact)
                    .ok_or_else(|| msg!(if roots.fades { "sheet-root-fades" } else { "sheet-no-root" }).into())
            }
            Goal::Minimum | Goal::Maximum => {
                let sign = if goal == Goal::Minimum { 1.0 } else { -1.0 };
                let best = search::minimum(|x| sign * sweep.sample(x, formula), range);
                let reached = best.filter(|(at, is_end)| !is_end || *at == from || *at == to);
                reached
                    .map(|(at, is_end)| (at, is_end.then(|| msg!("sheet-best-at-end"))))
                    .ok_or_else(|| msg!("sheet-no-best").into())
            }
        };
        self.budget.check()?;
        let (value, remark) = found.map_err(|stop| sweep.trouble().filter(|_| !sweep.has_answered).unwrap_or(stop))?;
        Ok((value.into(), remark))
    }

    /// Pays for going through all the lines `count` times to see what uses what.
    pub fn spend_on_walks(&self, count: usize) -> Result<(), Fault> {
        self.budget.spend((count * self.uses.iter().map(|uses| uses.len() + 1).sum::<usize>()) as f64)
    }

    /// The lines before `site` that change with `variable`, in order.
    pub fn dependents(&self, variable: &str, site: Site<'_>) -> Vec<usize> {
        let name_of = |position: usize| self.lines.get(position)?.calculation().map(|line| line.name.as_str());
        let mut changing = FxHashSet::from_iter([variable]);
        let mut found = BTreeSet::new();
        for (position, (line, uses)) in self.lines.iter().zip(&self.uses).enumerate().take(site.line) {
            let name = name_of(position);
            let outer = line.varied().contains(&variable).then(|| line.outer_uses());
            let uses = outer.as_ref().unwrap_or(uses);
            let never_holds = |condition: &Arc<Formula>| {
                !condition.names().iter().any(|name| changing.contains(name))
                    && matches!(self.holds(condition, site), Ok(false))
            };
            if name != Some(variable)
                && uses.iter().chain(&name).any(|name| changing.contains(name))
                && !line.when.iter().any(never_holds)
            {
                found.insert(position);
                // Where one of a name's alternative lines changes, the choice among them is made again.
                if name.is_some_and(|name| changing.insert(name)) && !line.when.is_empty() {
                    found.extend((0..position).filter(|earlier| name_of(*earlier) == name));
                }
            }
        }
        found.into_iter().collect()
    }

    /// The calculations before `end` from which `names` follow, in order.
    pub fn sources<'n>(&'n self, names: impl IntoIterator<Item = &'n str>, end: usize) -> Vec<usize> {
        let mut wanted = FxHashSet::from_iter(names);
        let mut found = Vec::new();
        for (position, (line, uses)) in self.lines.iter().zip(&self.uses).enumerate().take(end).rev() {
            if line.calculation().is_some_and(|calculation| wanted.contains(calculation.name.as_str())) {
                wanted.extend(uses);
                found.push(position);
            }
        }
        found.reverse();
        found
    }

    /// The lines between `variable` and `formula`.
    pub fn plan(&self, variable: &str, formula: &Formula, site: Site<'_>) -> Vec<usize> {
        let dependents = self.dependents(variable, site);
        let mut plan = self.sources(formula.names(), site.line);
        plan.retain(|position| dependents.binary_search(position).is_ok());
        plan
    }

    pub fn sweep<'v>(&'v self, variable: &'v str, formula: &Formula, site: Site<'v>) -> Result<Sweep<'v>, Stop> {
        self.sweep_together(&[variable], std::slice::from_ref(formula), site)
    }

    fn sweep_together<'v>(
        &'v self,
        variables: &[&'v str],
        formulas: &[Formula],
        site: Site<'v>,
    ) -> Result<Sweep<'v>, Stop> {
        self.spend_on_walks(2 * variables.len() * formulas.len())?;
        if site.depth >= DEEPEST_SWEEP {
            return Err(Fault::TooMuchWork.into());
        }
        let mut plan = BTreeSet::new();
        for variable in variables {
            plan.extend(formulas.iter().flat_map(|formula| self.plan(variable, formula, site)));
        }
        // One variable may be a result that follows from another. It is varied, and not computed.
        plan.retain(|position| {
            self.lines[*position].calculation().is_none_or(|line| !variables.contains(&line.name.as_str()))
        });
        Ok(Sweep::new(self, variables, plan.into_iter().collect(), site))
    }
}

/// Warns of a result that is mostly the rounding of the numbers that it is the difference of.
fn lost_digits(formula: &Formula, scope: &dyn Scope) -> Option<Msg> {
    let (value, error) = formula.expr().ok()?.decided(scope).with_rounding_error(scope)?;
    let shown = Arg::Number(error, Precision::Significant(1));
    (value != 0.0 && error > 1e-4 * value.abs()).then(|| msg!("sheet-lost-digits", error = shown))
}

/// `left - right` for the equation `left = right`.
fn difference(equation: &Formula) -> Option<Formula> {
    let Ok(Expr::Call(function, sides)) = &equation.parsed else { return None };
    let ("=", [left, right]) = (function.name, sides.as_slice()) else { return None };
    Some(Expr::binary(Operator::Subtract, left.clone(), right.clone()).into())
}

/// The smallest single root, or else the start of a stretch of them.
fn first_root(roots: &[search::Root]) -> Option<(f64, Option<Msg>)> {
    let single: Vec<f64> = roots.iter().filter(|root| root.stretch.is_none()).map(|root| root.at).collect();
    let remark = (single.len() > 1).then(|| msg!("sheet-several-roots", roots = Arg::list(single.iter().copied())));
    let stretch = roots.iter().filter_map(|root| root.stretch).find(|(low, high)| low.abs().max(high.abs()) < 1e12);
    single.first().copied().or(stretch.map(|(low, _)| low)).map(|root| (root, remark))
}

pub fn within_range(calculation: &Calculation, value: &Value) -> Result<(), Problem> {
    let range = calculation.range.read()?;
    // A probability may come out a rounding error above one.
    let fits = |item: f64| [1.0, 1.0 - 1e-13, 1.0 + 1e-13].iter().any(|factor| range.contains(item * factor));
    match value.items().iter().find(|item| !fits(**item)) {
        Some(item) => Err(msg!("sheet-out-of-range", value = *item, range = calculation.range.text()).into()),
        None => Ok(()),
    }
}

//! What a formula would be if one name had another value. Curves, integrals, roots and the search for an unknown input
//! all ask this, and a sweep answers by computing again the lines that lie between the two.

use rustc_hash::FxHashSet;

use super::{Model, Site, Stop, within_range};
use crate::formula::{Scope, SwitchPart, Value};
use crate::i18n::Msg;
use crate::numeric::{self, Switch};
use crate::steps::spec::sheet::{Calculation, Formula, Item, Line, Method};

/// The values of a site, with those that a sweep has changed laid over them.
struct Layer<'v> {
    under: &'v dyn Scope,
    changed: Vec<(&'v str, Option<Value>)>,
}

impl Scope for Layer<'_> {
    fn value(&self, name: &str) -> Option<&Value> {
        match self.changed.iter().rfind(|(known, _)| *known == name) {
            Some((_, value)) => value.as_ref(),
            None => self.under.value(name),
        }
    }
}

/// A line to compute again.
struct Planned<'v> {
    position: usize,
    line: &'v Line,
    /// Its formula with all that the sweep does not change already computed.
    folded: Option<Formula>,
}

pub struct Sweep<'v> {
    model: &'v Model<'v>,
    variables: Vec<&'v str>,
    /// Requirements among these lines must hold.
    plan: Vec<Planned<'v>>,
    layer: Layer<'v>,
    site: Site<'v>,
    /// Whether lines must stay within their ranges.
    pub is_strict: bool,
    pub has_answered: bool,
    first_trouble: Option<Stop>,
}

impl<'v> Sweep<'v> {
    pub fn new(model: &'v Model<'v>, variables: &[&'v str], plan: Vec<usize>, site: Site<'v>) -> Self {
        let layer = Layer { under: site.scope, changed: Vec::new() };
        let planned = |position: usize| Some(Planned { position, line: model.lines.get(position)?, folded: None });
        let plan = plan.into_iter().filter_map(planned).collect();
        Self {
            model,
            variables: variables.to_vec(),
            plan,
            layer,
            site,
            is_strict: false,
            has_answered: false,
            first_trouble: None,
        }
    }

    /// The value of `formula` when the variable is `at`.
    pub fn number(&mut self, at: f64, formula: &Formula) -> Result<f64, Stop> {
        let stops = self.move_to(&[at])?;
        self.model.number(formula, self.inner_site()).map_err(|stop| cause(&stops, stop))
    }

    fn inner_site(&self) -> Site<'_> {
        Site { scope: &self.layer, depth: self.site.depth + 1, ..self.site }
    }

    /// Computes the planned lines again, and gives those that have no value. That matters only to what needs them.
    fn move_to(&mut self, point: &[f64]) -> Result<Vec<(&'v str, Stop)>, Stop> {
        self.model.budget.spend((1 + self.plan.len() * self.plan.len() / 8) as f64)?;
        self.layer.changed.clear();
        self.layer.changed.extend(self.variables.iter().zip(point).map(|(name, at)| (*name, Some((*at).into()))));
        let planned = self.plan.iter().filter_map(|planned| planned.line.calculation());
        self.layer.changed.extend(planned.map(|calculation| (calculation.name.as_str(), None)));
        let mut stops: Vec<(&str, Stop)> = Vec::new();
        for Planned { position, line, folded } in &self.plan {
            let site = Site { scope: &self.layer, line: *position, depth: self.site.depth + 1 };
            match (&line.item, self.model.applies(line, site)) {
                (Item::Calculation(calculation), applies @ (Ok(true) | Err(_))) => {
                    match applies.and_then(|_| self.checked(calculation, folded.as_ref(), site)) {
                        Ok(value) => self.layer.changed.push((&calculation.name, Some(value))),
                        Err(stop) => stops.push((&calculation.name, cause(&stops, stop))),
                    }
                }
                (Item::Requirement { condition, otherwise, .. }, Ok(true))
                    if matches!(self.model.holds(condition, site), Ok(false)) =>
                {
                    return Err(Msg::from(otherwise).into());
                }
                _ => {}
            }
        }
        Ok(stops)
    }

    /// The names whose values the sweep changes.
    fn changing(&self) -> FxHashSet<&'v str> {
        let names = self.plan.iter().filter_map(|planned| planned.line.calculation()).map(|line| line.name.as_str());
        names.chain(self.variables.iter().copied()).collect()
    }

    /// Where `formula`, or a line on the way to it, may peak, jump or have a pole.
    pub fn landmarks(&mut self, formula: &Formula, from: f64, to: f64) -> Vec<f64> {
        let (changing, mut parts) = (self.changing(), Vec::new());
        let formulas = self.plan.iter().flat_map(|planned| planned.line.formulas()).chain([formula]);
        for expr in formulas.filter_map(|formula| formula.expr().ok()) {
            expr.add_switches(&|name| changing.contains(name), &mut parts);
        }
        if parts.is_empty() {
            return Vec::new();
        }
        let parts: Vec<(Formula, bool)> =
            parts.into_iter().map(|SwitchPart { formula, is_stepped }| (formula.into(), is_stepped)).collect();
        // A part over a list is a switch for each item, and keeps their places even where it has no value.
        let mut counts = vec![1; parts.len()];
        let switches = |at: f64| {
            let mut switches = Vec::new();
            let is_moved = self.move_to(&[at]).is_ok();
            for ((part, is_stepped), count) in parts.iter().zip(&mut counts) {
                let value = self.model.formula(part, self.inner_site()).ok().filter(|_| is_moved);
                let values = value.map_or_else(|| vec![f64::NAN; *count], |value| value.items().to_vec());
                *count = values.len();
                switches.extend(values.into_iter().map(|value| Switch { value, is_stepped: *is_stepped }));
            }
            switches
        };
        numeric::landmarks(switches, from, to)
    }

    fn checked(&self, calculation: &Calculation, folded: Option<&Formula>, site: Site<'_>) -> Result<Value, Stop> {
        let value = match folded {
            Some(formula) => self.model.formula(formula, site)?,
            None => self.model.calculate(calculation, site)?.0,
        };
        if self.is_strict {
            within_range(calculation, &value)?;
        }
        Ok(value)
    }

    /// Computes once the parts of the planned formulas that are the same at every sample.
    fn fold(&mut self) {
        let (changing, scope) = (self.changing(), self.site.scope);
        let fixed = |name: &str| scope.value(name).filter(|_| !changing.contains(name))?.at(None);
        for planned in &mut self.plan {
            if let Some(Method::Formula(Formula { parsed: Ok(expr), plain_cost: plain_cost @ Some(_) })) =
                planned.line.calculation().map(|calculation| &calculation.method)
            {
                planned.folded = Some(Formula { parsed: Ok(expr.folded(&fixed)), plain_cost: *plain_cost });
            }
        }
    }

    /// One of many values of `formula`, as [`Sweep::number`] gives it; NaN where there is none.
    pub fn sample(&mut self, at: f64, formula: &Formula) -> f64 {
        if !self.has_answered && self.first_trouble.is_none() {
            self.fold();
        }
        let number = self.number(at, formula);
        self.has_answered |= number.is_ok();
        number.unwrap_or_else(|stop| {
            self.first_trouble.get_or_insert(stop);
            f64::NAN
        })
    }

    /// The same for several `formulas`, with a value in `point` for each variable.
    pub fn sample_all(&mut self, point: &[f64], formulas: &[Formula]) -> Vec<f64> {
        let numbers: Result<Vec<f64>, Stop> = self.move_to(point).and_then(|stops| {
            let number = |formula| self.model.number(formula, self.inner_site()).map_err(|stop| cause(&stops, stop));
            formulas.iter().map(number).collect()
        });
        self.has_answered |= numbers.is_ok();
        numbers.unwrap_or_else(|stop| {
            self.first_trouble.get_or_insert(stop);
            vec![f64::NAN; formulas.len()]
        })
    }

    /// Why the first sample that was NaN was so.
    pub fn trouble(&self) -> Option<Stop> {
        self.first_trouble.clone()
    }
}

/// `stop`, or if it is for lack of one of the lines `stops`, what stopped that.
fn cause(stops: &[(&str, Stop)], stop: Stop) -> Stop {
    let is_lacking = |name: &str| matches!(&stop, Stop::Lacks(lacking) if lacking == name);
    stops.iter().find(|(name, _)| is_lacking(name)).map_or_else(|| stop.clone(), |(_, cause)| cause.clone())
}

//! What a formula would be if one name had another value. Curves, integrals, roots and the search for an unknown input
//! all ask this, and a sweep answers by computing again the lines that lie between the two.

use super::model::{Model, Site, Stop, within_range};
use super::spec::{Calculation, Formula, Item};
use crate::formula::{Scope, Value};
use crate::i18n::Msg;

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

pub struct Sweep<'v> {
    model: &'v Model<'v>,
    variable: &'v str,
    /// The lines to compute again. Requirements among them must hold.
    plan: Vec<usize>,
    layer: Layer<'v>,
    site: Site<'v>,
    /// Whether lines must stay within their ranges.
    pub is_strict: bool,
    pub has_answered: bool,
    first_trouble: Option<Stop>,
}

impl<'v> Sweep<'v> {
    pub fn new(model: &'v Model<'v>, variable: &'v str, plan: Vec<usize>, site: Site<'v>) -> Self {
        let layer = Layer { under: site.scope, changed: Vec::new() };
        Self { model, variable, plan, layer, site, is_strict: false, has_answered: false, first_trouble: None }
    }

    /// The value of `formula` when the variable is `at`.
    pub fn number(&mut self, at: f64, formula: &Formula) -> Result<f64, Stop> {
        self.model.budget.spend((1 + self.plan.len() * self.plan.len() / 8) as f64)?;
        self.layer.changed.clear();
        self.layer.changed.push((self.variable, Some(at.into())));
        let planned = self.plan.iter().filter_map(|position| self.model.lines.get(*position)?.calculation());
        self.layer.changed.extend(planned.map(|calculation| (calculation.name.as_str(), None)));
        // A line without a value matters only if the formula comes to need it.
        let mut stops: Vec<(&str, Stop)> = Vec::new();
        let cause = |stops: &[(&str, Stop)], stop: Stop| match &stop {
            Stop::Lacks(name) => {
                stops.iter().find(|(known, _)| known == name).map_or(stop.clone(), |(_, cause)| cause.clone())
            }
            Stop::Fault(_) => stop,
        };
        for (position, line) in
            self.plan.iter().filter_map(|position| Some((*position, self.model.lines.get(*position)?)))
        {
            let site = Site { scope: &self.layer, line: position, depth: self.site.depth + 1 };
            match (&line.item, self.model.applies(line, site)) {
                (Item::Calculation(calculation), applies @ (Ok(true) | Err(_))) => {
                    match applies.and_then(|_| self.checked(calculation, site)) {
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
        let site = Site { scope: &self.layer, depth: self.site.depth + 1, ..self.site };
        self.model.number(formula, site).map_err(|stop| cause(&stops, stop))
    }

    fn checked(&self, calculation: &Calculation, site: Site<'_>) -> Result<Value, Stop> {
        let (value, _) = self.model.calculate(calculation, site)?;
        if self.is_strict {
            within_range(calculation, &value)?;
        }
        Ok(value)
    }

    /// The same, with NaN where there is none.
    pub fn sample(&mut self, at: f64, formula: &Formula) -> f64 {
        let number = self.number(at, formula);
        self.has_answered |= number.is_ok();
        number.unwrap_or_else(|stop| {
            self.first_trouble.get_or_insert(stop);
            f64::NAN
        })
    }

    /// Why the first sample that was NaN was so.
    pub fn trouble(&self) -> Option<Stop> {
        self.first_trouble.clone()
    }
}

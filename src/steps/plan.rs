//! The steps of one variant, with every need bound to its source before anything runs.

use super::kind::{Kind, Need, product_in_words};
use super::spec::StepSpec;
use super::{kind_named, kinds};
use crate::i18n::{Arg, Problem, msg};
use crate::yaml;

pub struct Plan<'d> {
    pub steps: Vec<Planned<'d>>,
}

pub struct Planned<'d> {
    /// Its spec's id, unless it is a further use of a sheet.
    pub id: String,
    pub spec: &'d StepSpec,
    pub kind: Option<&'static Kind>,
    /// Each product that it can read, with the position of the step that gives it: its own, its sources', and theirs.
    /// The start of the chain comes first.
    pub chain: Vec<(&'static str, usize)>,
    /// The step that `from` names, or else the nearest above that gives one of its needs.
    anchor: Option<usize>,
}

impl Planned<'_> {
    pub fn source(&self, product: &str) -> Option<usize> {
        self.chain.iter().find(|(name, _)| *name == product).map(|(_, position)| *position)
    }

    fn needs(&self) -> &'static [Need] {
        self.kind.map_or(&[], |kind| kind.needs)
    }

    fn gives(&self, product: &str) -> bool {
        self.kind.is_some_and(|kind| kind.gives == Some(product))
    }

    fn follows_from(&self, position: usize) -> bool {
        self.chain.iter().any(|(_, source)| *source == position)
    }
}

impl<'d> Plan<'d> {
    pub fn new(steps: impl IntoIterator<Item = (String, &'d StepSpec)>) -> Self {
        let mut plan = Self { steps: Vec::new() };
        for (id, spec) in steps {
            let step = Planned { id, spec, kind: kind_named(&spec.kind), chain: Vec::new(), anchor: None };
            let bound = plan.bind(step);
            plan.steps.push(bound);
        }
        plan
    }

    /// All needs of a step are met along one chain, so that it never mixes two samples.
    fn bind(&self, mut step: Planned<'d>) -> Planned<'d> {
        let needs = step.needs();
        step.anchor = match &step.spec.from {
            Some(id) => self.steps.iter().position(|above| above.id == *id),
            None => self.steps.iter().rposition(|above| needs.iter().any(|need| above.gives(need.product))),
        };
        for need in needs {
            let source = step.anchor.and_then(|anchor| self.giver(need.product, anchor));
            for link in source.map_or(&[][..], |source| &self.steps[source].chain) {
                if !step.chain.contains(link) {
                    step.chain.push(*link);
                }
            }
        }
        step.chain.extend(step.kind.and_then(|kind| kind.gives).map(|product| (product, self.steps.len())));
        step
    }

    /// The step that gave `product` to `anchor`, or else the last that has made it from what `anchor` gave.
    fn giver(&self, product: &str, anchor: usize) -> Option<usize> {
        let further = || self.steps.iter().rposition(|step| step.gives(product) && step.follows_from(anchor));
        self.steps[anchor].source(product).or_else(further)
    }

    /// The step that `prefix.name` reads from, in a formula of the step at `position`. A built-in kind names a
    /// product. A sheet names the id of a step above, or else the nearest above of that kind.
    pub fn named(&self, position: usize, prefix: &str) -> Option<usize> {
        let (step, above) = (&self.steps[position], &self.steps[..position]);
        if !step.spec.is_sheet() {
            return step.source(prefix);
        }
        let by_kind = || above.iter().rposition(|step| step.spec.kind == prefix && step.id == step.spec.id);
        above.iter().position(|step| step.id == prefix).or_else(by_kind)
    }

    /// What is wrong with the `from` of the step at `position`.
    pub fn wrong_source(&self, position: usize) -> Option<Problem> {
        let step = &self.steps[position];
        let id = step.spec.from.as_deref()?;
        if step.needs().is_empty() {
            return Some(msg!("need-nothing", kind = &step.spec.kind).into());
        }
        if step.anchor.is_some() {
            return self.lacking(position).map(|product| self.unmet(position, product));
        }
        if self.steps[position..].iter().any(|below| below.id == id) {
            return Some(msg!("need-source-below", source = id).into());
        }
        let hint = yaml::did_you_mean(id, self.steps[..position].iter().map(|above| above.id.as_str()));
        Some(Problem { message: msg!("need-no-such-source", source = id), hint: hint.map(Box::new) })
    }

    /// Why the needs of the step at `position` are not met, or not as its author must have meant.
    pub fn flaw(&self, position: usize) -> Option<Problem> {
        let step = &self.steps[position];
        let misplaced =
            step.needs().iter().find_map(|need| self.late_giver(position, need.product).map(|_| need.product));
        let unmet = || self.lacking(position).or(misplaced).map(|product| self.unmet(position, product));
        self.wrong_source(position).or_else(unmet)
    }

    /// A product that the step at `position` needs, with the workbook's own settings, and has no source for.
    fn lacking(&self, position: usize) -> Option<&'static str> {
        let step = &self.steps[position];
        let start = step.chain.first().filter(|(_, start)| *start < position).map(|(_, start)| self.steps[*start].spec);
        let is_due = |need: &&Need| need.only_if.is_none_or(|applies| start.is_some_and(applies));
        step.needs().iter().filter(is_due).map(|need| need.product).find(|product| step.source(product).is_none())
    }

    /// A step below `position` that should have been its source of `product`: it goes on with the nearest chain, which
    /// has not yet given one.
    fn late_giver(&self, position: usize, product: &str) -> Option<usize> {
        let step = &self.steps[position];
        let late = (position + 1..self.steps.len()).find(|below| self.steps[*below].gives(product))?;
        let (start, its_source) = (self.steps[late].chain.first()?.1, self.steps[late].anchor);
        let is_meant = match step.source(product) {
            Some(_) if step.spec.from.is_some() => false,
            Some(source) => its_source.is_some_and(|its_source| source < its_source && its_source < position),
            None => step.anchor.is_none() || step.follows_from(start),
        };
        is_meant.then_some(late)
    }

    /// Says that the step at `position` has no source for `product`, and what would mend that.
    pub fn unmet(&self, position: usize, product: &str) -> Problem {
        let (step, what) = (&self.steps[position], product_in_words(product));
        if let Some(late) = self.late_giver(position, product) {
            return msg!("need-wrong-order", what = what, source = &self.steps[late].id).into();
        }
        let message = match step.anchor {
            Some(anchor) => msg!("need-not-from", what = what, source = &self.steps[anchor].id),
            None => msg!("need-unmet", what = what),
        };
        let givers = kinds().filter(|kind| kind.gives == Some(product)).map(|kind| kind.name);
        Problem::from(message).hint(msg!("need-hint", kinds = Arg::list(givers)))
    }
}

//! Several unknowns that are found together.

use super::{Model, Outcome, Site, difference};
use crate::i18n::msg;
use crate::numeric::several::{self, Limits};
use crate::steps::sheet::spec::{Formula, Goal, Joint};
use crate::steps::sheet::stop::Stop;

impl Model<'_> {
    /// The unknown at `place` among those of `joint`. Only the first says what is doubtful about them all.
    pub(super) fn joint(&self, joint: &Joint, place: usize, site: Site<'_>) -> Result<Outcome, Stop> {
        let ordered = |(from, to): Limits| (from.min(to), from.max(to));
        let limits = joint.spans.iter().map(|span| self.limits(span, site).map(ordered));
        let limits: Vec<Limits> = limits.collect::<Result<_, _>>()?;
        let as_zero = |formula: &Formula| {
            difference(formula).filter(|_| joint.goal == Goal::Root).unwrap_or_else(|| formula.clone())
        };
        let formulas: Vec<Formula> = joint.formulas.iter().map(as_zero).collect();
        let variables: Vec<&str> = joint.spans.iter().map(|span| span.over.as_str()).collect();
        let mut sweep = self.sweep_together(&variables, &formulas, site)?;
        let found = match joint.goal {
            Goal::Minimum => several::minimum(|point| sweep.sample_all(point, &formulas)[0], &limits),
            Goal::Maximum => several::minimum(|point| -sweep.sample_all(point, &formulas)[0], &limits),
            _ => several::root(|point| sweep.sample_all(point, &formulas), &limits),
        };
        self.budget.check()?;
        let Some(found) = found else {
            let failure = if joint.goal == Goal::Root { msg!("sheet-no-joint-root") } else { msg!("sheet-no-best") };
            return Err(sweep.trouble().filter(|_| !sweep.has_answered).unwrap_or_else(|| failure.into()));
        };
        let remarks =
            [(found.is_ambiguous, msg!("sheet-joint-ambiguous")), (found.is_at_limit, msg!("sheet-best-at-end"))];
        let remark = remarks.into_iter().find(|(applies, _)| *applies && place == 0).map(|(_, remark)| remark);
        Ok((found.point[place].into(), remark))
    }
}

//! A law's functions as formulas in its parameters.

use crate::formula::{Expr, Operator};
use crate::i18n::{Msg, msg};
use crate::reliability::Law;
use crate::reliability::laws::Family;

/// A law whose parameters are quantities of the log, so that formulas can be written in them.
#[derive(Clone, Debug)]
pub struct Fitted {
    pub law: Law,
    /// Each parameter, with what formulas call its quantity. The shift is among them unless it is zero.
    pub names: Vec<(&'static str, String)>,
    /// The unit of a life.
    pub unit: Msg,
}

/// As in "the Weibull law".
pub fn name(family: &Family) -> Msg {
    msg!(format!("law-name-{}", family.id))
}

/// For a table, a legend or a choice.
pub fn short_name(family: &Family) -> Msg {
    msg!(format!("law-short-{}", family.id))
}

/// Each function takes its argument as a formula, and gives one.
impl Fitted {
    pub fn name(&self) -> Msg {
        name(self.law.family())
    }

    fn quantity(&self, parameter: &str) -> Option<Expr> {
        self.names.iter().find(|(known, _)| *known == parameter).map(|(_, name)| Expr::Name(name.clone()))
    }

    /// One of the family's formulas, with `argument` for the time or the share. `earliest` is the least time.
    fn filled(&self, formula: &str, argument: &str, earliest: f64) -> Option<Expr> {
        let age = self.quantity("shift").map_or_else(|| argument.to_owned(), |shift| format!("{argument} - {shift}"));
        let age = Expr::parse(&if earliest < self.law.shift() { format!("max({age}, 0)") } else { age }).ok()?;
        let argument = Expr::parse(argument).ok()?;
        Some(Expr::parse(formula).ok()?.replaced(&|name| match name {
            "t" | "p" => Some(argument.clone()),
            "age" => Some(age.clone()),
            parameter => self.quantity(parameter),
        }))
    }

    fn at(&self, formula: &str, time: &str, earliest: f64) -> String {
        self.filled(formula, time, earliest).map(|formula| formula.to_string()).unwrap_or_default()
    }

    /// A formula for an age, counted from zero.
    fn as_time(&self, formula: &str, argument: &str) -> String {
        let time = self.filled(formula, argument, f64::INFINITY).map(|age| match self.quantity("shift") {
            Some(shift) => Expr::binary(Operator::Add, shift, age),
            None => age,
        });
        time.map(|time| time.to_string()).unwrap_or_default()
    }

    /// F(`time`), for times from `earliest` on.
    pub fn cdf(&self, time: &str, earliest: f64) -> String {
        self.at(self.law.family().formulas.cdf, time, earliest)
    }

    /// P(`time`), for times from `earliest` on.
    pub fn survival(&self, time: &str, earliest: f64) -> String {
        self.at(self.law.family().formulas.survival, time, earliest)
    }

    /// f(`time`), for a time after the law's start.
    pub fn density(&self, time: &str) -> String {
        self.at(self.law.family().formulas.density, time, f64::INFINITY)
    }

    pub fn mean(&self) -> String {
        self.as_time(self.law.family().formulas.mean, "0")
    }

    /// The time that the share `surviving` of the units outlives.
    pub fn life(&self, surviving: &str) -> String {
        self.as_time(self.law.family().formulas.life, surviving)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reliability::laws::{FAMILIES, Moments};

    #[test]
    fn the_formulas_of_every_law_give_what_its_functions_do() {
        for family in FAMILIES {
            let law = (family.guess)(&Moments { mean: 500.0, sd: 200.0, log_mean: 6.1, log_sd: 0.4 });
            let law = if family.parameters.len() > 2 { law.with("shift", 40.0) } else { law };
            let names = family.parameters.iter().map(|parameter| (parameter.name, format!("own.{}", parameter.name)));
            let fitted = Fitted { law, names: names.collect(), unit: Msg::value("") };
            for (formula, expected) in [
                (fitted.cdf("300", 0.0), law.cdf(300.0)),
                (fitted.survival("300", 0.0), law.survival(300.0)),
                (fitted.density("300"), law.density(300.0)),
                (fitted.mean(), law.mean()),
                (fitted.life("80 / 100"), law.quantile(0.2)),
            ] {
                let value = |name: &str| Some(Expr::Number(law.parameter(name.strip_prefix("own.")?)));
                let found = Expr::parse(&formula).unwrap().replaced(&value).eval_at(&(), None).unwrap();
                assert!((found / expected - 1.0).abs() < 1e-9, "{formula}: {found} is not {expected}");
            }
        }
    }
}

//! A law's functions as formulas in its parameters.

use crate::i18n::{Msg, msg};
use crate::reliability::Law;

/// A law whose parameters are quantities of the log, so that formulas can be written in them. The parameters step
/// shares the chosen one.
#[derive(Clone, Debug)]
pub struct Fitted {
    pub law: Law,
    /// The keys of the parameters other than the shift, in the order of the [`Law`]'s fields. The exponential law
    /// has one, and leaves the second empty.
    pub keys: [String; 2],
    /// The key of the shift, where the law has one that is not zero.
    pub shift: Option<String>,
    /// The unit of a life.
    pub unit: Msg,
}

/// Each formula takes its argument as a name or a formula in brackets.
impl Fitted {
    /// The law's name, as in "the Weibull law".
    pub fn name(&self) -> Msg {
        match self.law {
            Law::Exponential { .. } => msg!("law-name-exponential"),
            Law::Normal { .. } => msg!("law-name-normal"),
            Law::Weibull { .. } => msg!("law-name-weibull"),
            Law::Lognormal { .. } => msg!("law-name-lognormal"),
            Law::Gamma { .. } => msg!("law-name-gamma"),
        }
    }

    /// The time since the law's start. `earliest` is the least value that `time` takes.
    fn age(&self, time: &str, earliest: f64) -> String {
        let start = match self.law {
            Law::Exponential { shift, .. } | Law::Weibull { shift, .. } => shift,
            _ => 0.0,
        };
        let age = self.shift.as_ref().map_or_else(|| time.to_owned(), |shift| format!("({time} - {shift})"));
        if earliest < start { format!("max({age}, 0)") } else { age }
    }

    /// F(`time`), for times from `earliest` on.
    pub fn cdf(&self, time: &str, earliest: f64) -> String {
        let [first, second] = &self.keys;
        match self.law {
            Law::Exponential { .. } | Law::Weibull { .. } => format!("1 - {}", self.survival(time, earliest)),
            Law::Normal { .. } => format!("normal_cdf(({time} - {first}) / {second})"),
            Law::Lognormal { .. } => format!("normal_cdf((ln({time}) - {first}) / {second})"),
            Law::Gamma { .. } => format!("gamma_cdf({time} / {second}, {first})"),
        }
    }

    /// P(`time`), for times from `earliest` on.
    pub fn survival(&self, time: &str, earliest: f64) -> String {
        let ([first, second], age) = (&self.keys, self.age(time, earliest));
        match self.law {
            Law::Exponential { .. } => format!("exp(-{first} * {age})"),
            Law::Weibull { .. } => format!("exp(-({age} / {second})^{first})"),
            Law::Normal { .. } => format!("normal_cdf(({first} - {time}) / {second})"),
            Law::Lognormal { .. } => format!("normal_cdf(({first} - ln({time})) / {second})"),
            Law::Gamma { .. } => format!("1 - {}", self.cdf(time, earliest)),
        }
    }

    /// f(`time`), for a time after the law's start.
    pub fn density(&self, time: &str) -> String {
        let ([first, second], age) = (&self.keys, self.age(time, f64::INFINITY));
        let survival = self.survival(time, f64::INFINITY);
        match self.law {
            Law::Exponential { .. } => format!("{first} * {survival}"),
            Law::Weibull { .. } => format!("{first} / {second} * ({age} / {second})^({first} - 1) * {survival}"),
            Law::Normal { .. } => format!("normal_density(({time} - {first}) / {second}) / {second}"),
            Law::Lognormal { .. } => format!("normal_density((ln({time}) - {first}) / {second}) / ({second} * {time})"),
            Law::Gamma { .. } => {
                format!("({time} / {second})^({first} - 1) * exp(-{time} / {second}) / ({second} * gamma({first}))")
            }
        }
    }

    /// What stands before a time that is counted from the shift.
    fn start(&self) -> String {
        self.shift.as_ref().map(|shift| format!("{shift} + ")).unwrap_or_default()
    }

    pub fn mean(&self) -> String {
        let ([first, second], start) = (&self.keys, self.start());
        match self.law {
            Law::Exponential { .. } => format!("{start}1 / {first}"),
            Law::Weibull { .. } => format!("{start}{second} * gamma(1 + 1 / {first})"),
            Law::Normal { .. } => first.clone(),
            Law::Lognormal { .. } => format!("exp({first} + {second}^2 / 2)"),
            Law::Gamma { .. } => format!("{first} * {second}"),
        }
    }

    /// The time that the share `surviving` of the units outlives.
    pub fn life(&self, surviving: &str) -> String {
        let [first, second] = &self.keys;
        let start = self.start();
        match self.law {
            Law::Exponential { .. } => format!("{start}ln(1 / {surviving}) / {first}"),
            Law::Weibull { .. } => format!("{start}{second} * (-ln({surviving}))^(1 / {first})"),
            Law::Normal { .. } => format!("{first} - normal_quantile({surviving}) * {second}"),
            Law::Lognormal { .. } => format!("exp({first} - normal_quantile({surviving}) * {second})"),
            Law::Gamma { .. } => format!("{second} * gamma_quantile(1 - {surviving}, {first})"),
        }
    }
}

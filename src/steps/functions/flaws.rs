//! Whether a formula is a reliability function: P(0) = 1, P never rises, and P tends to zero, for every k > 0.

use super::Indicator;
use super::curve::{Curve, NEGLIGIBLE, NOTICEABLE, Node};
use super::given::Given;
use crate::formula::symbolic::{Product, Sum};
use crate::i18n::{Arg, Lang, Msg, msg};
use crate::steps::Context;

/// A formula that holds at the student's k by chance fails at one of these.
const OTHER_PARAMETERS: [f64; 2] = [0.0037, 2.9];

/// The conditions that `given` breaks, in words; none if it is a reliability function.
pub fn find(given: &Given, k: f64, lang: Lang) -> Vec<Msg> {
    let others = OTHER_PARAMETERS.into_iter().filter(|_| given.typed.letter.is_some());
    let at = |k: f64| Inspection { curve: Curve::new(given, k), lang }.flaws();
    std::iter::once(k).chain(others).map(at).find(|flaws| !flaws.is_empty()).unwrap_or_default()
}

/// Writes the verdict on the function that was taken, and says whether it is sound.
pub fn judge(cx: &mut Context<'_, '_>, given: &Given, k: f64) -> bool {
    let flaws = find(given, k, cx.lang());
    if flaws.is_empty() {
        cx.verdict(true, msg!("functions-valid"));
        return true;
    }
    flaws.into_iter().for_each(|flaw| cx.verdict(false, flaw));
    cx.warn(msg!("functions-formal"));
    false
}

struct Inspection<'a> {
    curve: Curve<'a>,
    lang: Lang,
}

impl Inspection<'_> {
    fn flaws(&self) -> Vec<Msg> {
        if self.curve.is_too_rough() {
            return vec![msg!("functions-too-rough")];
        }
        if let Some(node) = self.curve.nodes.iter().find(|node| node.p.is_nan()) {
            return vec![msg!("functions-flaw-undefined", place = self.place(node))];
        }
        let (start, end) = (self.start(), self.end());
        // A wrong scale alone takes P out of its range, which is then no news.
        let is_scaled_well = start.is_none() && end.is_none();
        let course = self.above_one().or_else(|| self.below_zero()).filter(|_| is_scaled_well).or_else(|| self.rise());
        [start, course, end].into_iter().flatten().collect()
    }

    fn place(&self, node: &Node) -> Msg {
        match self.curve.given.typed.letter {
            Some(letter) => {
                msg!("functions-place-with", t = node.t, letter = letter.to_string(), k = Arg::exact(self.curve.k))
            }
            None => msg!("functions-place", t = node.t),
        }
    }

    /// What `limit` makes of `function`, in terms of k where that can be done, and otherwise `value`.
    fn stated(&self, function: Option<&Product>, limit: fn(&Sum) -> Option<Sum>, value: f64) -> Arg {
        match function.and_then(|function| limit(&function.expanded().ok()?)) {
            Some(exact) => self.curve.given.math(&exact.formula(), self.lang).to_string().into(),
            None if value.abs() < 1e9 => value.into(),
            None => if value > 0.0 { "∞" } else { "−∞" }.into(),
        }
    }

    fn survival(&self) -> Option<&Product> {
        self.curve.given.closed.as_ref().ok().map(|closed| &closed.survival)
    }

    fn start(&self) -> Option<Msg> {
        let p = self.curve.nodes.first()?.p;
        ((p - 1.0).abs() > NOTICEABLE)
            .then(|| msg!("functions-flaw-start", value = self.stated(self.survival(), Sum::at_start, p)))
    }

    fn end(&self) -> Option<Msg> {
        let p = self.curve.remainder()?;
        Some(if self.curve.given.indicator == Indicator::Density {
            let failure = self.curve.given.closed.as_ref().ok().and_then(|closed| closed.failure.as_ref());
            msg!("functions-flaw-area", value = self.stated(failure, Sum::at_infinity, 1.0 - p))
        } else {
            msg!("functions-flaw-end", value = self.stated(self.survival(), Sum::at_infinity, p))
        })
    }

    fn above_one(&self) -> Option<Msg> {
        let top = self.curve.nodes.iter().max_by(|first, second| first.p.total_cmp(&second.p))?;
        (top.p > 1.0 + NEGLIGIBLE).then(|| msg!("functions-flaw-above", value = top.p, place = self.place(top)))
    }

    fn below_zero(&self) -> Option<Msg> {
        let bottom = self.curve.nodes.iter().min_by(|first, second| first.p.total_cmp(&second.p))?;
        (bottom.p < -NOTICEABLE).then(|| msg!("functions-flaw-below", value = bottom.p, place = self.place(bottom)))
    }

    fn rise(&self) -> Option<Msg> {
        let nodes = &self.curve.nodes;
        let first_gain = |share: f64| {
            let gains = |(node, next): &(&Node, &Node)| next.p - node.p > share * node.p.abs() + 1e-3 * NEGLIGIBLE;
            nodes.iter().zip(nodes.iter().skip(1)).find(gains)
        };
        // A place where the rise is plain to see is the better one to name.
        let (node, _) = first_gain(1e-3).or_else(|| first_gain(NEGLIGIBLE))?;
        Some(msg!("functions-flaw-rise", place = self.place(node)))
    }
}

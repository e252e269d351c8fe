//! The formulas of groups, and of a whole diagram.

use statrs::function::factorial::binomial;

use super::algebra::{call, complement, difference, number, over, power, product, sum};
use crate::formula::Expr;
use crate::i18n::{Problem, msg};
use crate::reliability::structure::reduction::{Case, End, Reduction};
use crate::reliability::structure::{Node, Scheme, State};

/// A vote among more unequal members than this has too many states to write out.
const MAX_VOTERS: usize = 6;
/// The limit on a diagram that is to be written as one formula.
const MAX_MENTIONS: usize = 40;
const MAX_STEPS: usize = 60;

/// Which probability a formula is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Working,
    Failed,
}

impl Side {
    pub fn of(self, state: State) -> f64 {
        if self == Self::Working { state.p } else { state.q }
    }

    pub fn other(self) -> Self {
        if self == Self::Working { Self::Failed } else { Self::Working }
    }

    /// The name of the system's result on this side.
    pub fn id(self) -> &'static str {
        if self == Self::Working { "p" } else { "q" }
    }
}

/// The probability on `side` of a series, parallel or voting group, from its members' on the same side.
pub fn group(group: &Node, members: Vec<Expr>, side: Side) -> Option<Expr> {
    let count = members.len();
    let working = match group {
        Node::Series(_) => count,
        Node::Parallel(_) => 1,
        Node::Voting(needed, _) => *needed,
        _ => return None,
    };
    match (if side == Side::Working { working } else { count + 1 - working }, side) {
        (needed, _) if needed == count => Some(product(members)),
        (1, Side::Working) => Some(complement(product(members.into_iter().map(complement)))),
        // The first has failed, or else one of the rest has: no small number is taken from one.
        (1, Side::Failed) => {
            members.into_iter().rev().reduce(|rest, q| sum([q.clone(), product([complement(q), rest])]))
        }
        (needed, _) => at_least(needed, &members),
    }
}

fn at_least(needed: usize, members: &[Expr]) -> Option<Expr> {
    let (count, first) = (members.len(), members.first()?);
    if members.iter().all(|member| member == first) {
        let exactly = |with: usize| {
            let ways = Expr::Number(binomial(count as u64, with as u64));
            product([ways, power(first.clone(), with), power(complement(first.clone()), count - with)])
        };
        return Some(sum((needed..=count).rev().map(exactly)));
    }
    let factor = |state: u32, (place, member): (usize, &Expr)| {
        if state >> place & 1 == 1 { member.clone() } else { complement(member.clone()) }
    };
    (count <= MAX_VOTERS).then(|| {
        let states = (0..1_u32 << count).rev().filter(|state| state.count_ones() as usize >= needed);
        sum(states.map(|state| product(members.iter().enumerate().map(|member| factor(state, member)))))
    })
}

/// λt = ln(1 / `p`) of an element with a constant failure rate.
pub fn exposure(p: Expr) -> Expr {
    call("ln", over(number(1), p))
}

/// P of `count` equal standby members with a constant failure rate, each with the probability `p` and λt = `exposure`.
pub fn equal_standby(count: usize, p: Expr, exposure: &Expr) -> Expr {
    let term = |order: usize| match order {
        0 | 1 => power(exposure.clone(), order),
        _ => over(power(exposure.clone(), order), call("factorial", number(order))),
    };
    product([p, sum((0..count).map(term))])
}

/// P of standby members that are each given as P and a constant failure rate, no two rates being equal.
pub fn unequal_standby(members: &[(Expr, Expr)]) -> Expr {
    let term = |(place, (p, own)): (usize, &(Expr, Expr))| {
        let others = members.iter().enumerate().filter(|(other, _)| *other != place);
        let weight = |rate: &Expr| over(rate.clone(), difference(rate.clone(), own.clone()));
        product(std::iter::once(p.clone()).chain(others.map(|(_, (_, rate))| weight(rate))))
    };
    sum(members.iter().enumerate().map(term))
}

/// The law of total probability over the key element, whose own probability on `side` is `key`.
pub fn decomposition(key: Expr, [if_working, if_failed]: [Expr; 2], side: Side) -> Expr {
    let (p, q) = if side == Side::Working { (key.clone(), complement(key)) } else { (complement(key.clone()), key) };
    let terms = [(p, if_working), (q, if_failed)].into_iter().filter(|(_, case)| *case != number(0));
    sum(terms.map(|(weight, case)| product([weight, case])))
}

impl Scheme {
    /// The exact P as one formula, given each element's by its position in `names`. The members of a standby group
    /// must be equal, and are taken to have a constant failure rate.
    pub fn formula(&self, element: &dyn Fn(usize) -> Expr) -> Result<Expr, Problem> {
        let mut known: Vec<Expr> = (0..self.names.len()).map(element).collect();
        let is_small = self.root.mentions().len() <= MAX_MENTIONS;
        let reduction = is_small.then(|| Reduction::new(&self.root, known.len(), MAX_STEPS)).flatten();
        let formula = reduction.and_then(|reduction| whole(&reduction, &mut known));
        formula.ok_or_else(|| msg!("scheme-no-formula", limit = MAX_MENTIONS).into())
    }
}

/// `known` has the formulas of the elements, and gains those of the groups.
fn whole(reduction: &Reduction, known: &mut Vec<Expr>) -> Option<Expr> {
    for merge in &reduction.merges {
        let members: Vec<Expr> =
            merge.group.members().iter().map(|member| chain(member, known)).collect::<Option<_>>()?;
        known.push(match (&merge.group, members.first()) {
            (Node::Standby(_), Some(p)) if members.iter().all(|member| member == p) => {
                equal_standby(members.len(), p.clone(), &exposure(p.clone()))
            }
            _ => group(&merge.group, members, Side::Working)?,
        });
    }
    match &reduction.end {
        End::Element(element) => known.get(*element).cloned(),
        End::Split { key, cases, .. } => {
            let [working, failed] = cases.each_ref().map(|case| match case {
                Case::Sure(works) => Some(number(usize::from(*works))),
                Case::Diagram(_, reduction) => whole(reduction, known),
            });
            Some(decomposition(known.get(*key)?.clone(), [working?, failed?], Side::Working))
        }
    }
}

fn chain(node: &Node, known: &[Expr]) -> Option<Expr> {
    Some(product(node.chain()?.into_iter().map(|element| known[element].clone())))
}

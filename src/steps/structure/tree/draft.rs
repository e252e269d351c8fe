//! A fault tree as it is written, in either language, and the binding of its names.

use indexmap::{IndexMap, IndexSet};

use super::super::statements::Mistake;
use crate::i18n::{Arg, Msg, msg};
use crate::reliability::structure::fault_tree::{Gate, Logic, Operand, Tree};

/// Trees and their diagrams are walked by recursion, which these keep within any stack.
pub const MAX_EVENTS: usize = 2000;
pub const MAX_DEPTH: usize = 200;
const MAX_GATES: usize = 10_000;
const MAX_INPUTS: usize = 100_000;
/// A message names no more events or gates than this.
pub const MAX_NAMED: usize = 12;

pub enum Term {
    /// With where it is written.
    Name(String, usize),
    Gate(Logic, Vec<Term>),
}

/// How likely a basic event is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chance {
    Probability(f64),
    Rate(f64),
}

/// By the events' names, each with where it is written.
pub type Chances = IndexMap<String, (Chance, usize)>;

#[derive(Default)]
pub struct Draft {
    /// Each with where it is defined.
    pub gates: IndexMap<String, (Term, usize)>,
    pub chances: Chances,
}

/// A tree with its names.
pub struct Named {
    pub tree: Tree,
    /// Those that have chances, in that order, and then the others.
    pub events: Vec<String>,
    /// A gate within another's formula has none.
    pub gates: Vec<Option<String>>,
}

pub fn mistake(offset: usize, cause: Msg) -> Mistake {
    Mistake { offset, problem: cause.into() }
}

impl Term {
    /// A gate that votes, if `needed` is a number that it can have.
    pub fn vote(needed: &str, inputs: Vec<Self>, offset: usize) -> Result<Self, Mistake> {
        match needed.parse() {
            Ok(needed) if (1..=inputs.len()).contains(&needed) => Ok(Self::Gate(Logic::AtLeast(needed), inputs)),
            _ => Err(mistake(offset, msg!("tree-vote", count = inputs.len()))),
        }
    }

    fn add_names<'t>(&'t self, names: &mut IndexSet<&'t str>) {
        match self {
            Self::Name(name, _) => drop(names.insert(name)),
            Self::Gate(_, inputs) => inputs.iter().for_each(|input| input.add_names(names)),
        }
    }
}

impl Draft {
    pub fn add_gate(&mut self, name: &str, term: Term, offset: usize) -> Result<(), Mistake> {
        if self.gates.insert(name.to_owned(), (term, offset)).is_some() || self.chances.contains_key(name) {
            return Err(mistake(offset, msg!("typed-name-twice", name = name)));
        }
        Ok(())
    }

    pub fn add_chance(&mut self, name: &str, chance: Chance, offset: usize) -> Result<(), Mistake> {
        let fault = match chance {
            _ if self.gates.contains_key(name) => msg!("tree-gate-has-chance", name = name),
            _ if self.chances.contains_key(name) => msg!("typed-name-twice", name = name),
            Chance::Probability(value) if !(0.0..=1.0).contains(&value) => msg!("tree-bad-probability"),
            Chance::Rate(rate) if !(0.0..f64::INFINITY).contains(&rate) => msg!("graph-negative-rate"),
            _ => {
                self.chances.insert(name.to_owned(), (chance, offset));
                return Ok(());
            }
        };
        Err(mistake(offset, fault))
    }

    /// The tree under the gate `top`, or else under the only gate that no other uses.
    pub fn bound(&self, top: Option<&str>) -> Result<Named, Mistake> {
        let mut binder = Binder::new(self);
        if let Some(top) = top {
            binder.name(top, 0, 0)?;
        } else {
            let mut used = IndexSet::new();
            self.gates.values().for_each(|(term, _)| term.add_names(&mut used));
            let tops: Vec<&String> = self.gates.keys().filter(|name| !used.contains(name.as_str())).collect();
            if let [_, second, ..] = tops[..] {
                let names = Arg::list(tops.into_iter().take(MAX_NAMED));
                return Err(mistake(self.gates[second].1, msg!("tree-several-tops", names = names)));
            }
            // A gate that the top does not lead to is then in a circle, or under one.
            for name in tops.into_iter().chain(self.gates.keys()) {
                binder.name(name, 0, 0)?;
            }
        }
        if binder.gates.is_empty() {
            return Err(mistake(0, msg!("tree-expected-gate")));
        }
        let tree = Tree { gates: binder.gates, events: binder.events.len() };
        Ok(Named { tree, events: binder.events.into_iter().map(str::to_owned).collect(), gates: binder.names })
    }
}

struct Binder<'d> {
    draft: &'d Draft,
    events: IndexSet<&'d str>,
    gates: Vec<Gate>,
    names: Vec<Option<String>>,
    /// The most gates on a way down from each.
    heights: Vec<usize>,
    inputs: usize,
    /// The named gates that have been met; without a place while they are still being bound.
    met: IndexMap<&'d str, Option<usize>>,
}

impl<'d> Binder<'d> {
    fn new(draft: &'d Draft) -> Self {
        let (events, met) = (draft.chances.keys().map(String::as_str).collect(), IndexMap::new());
        Self { draft, events, gates: Vec::new(), names: Vec::new(), heights: Vec::new(), inputs: 0, met }
    }

    fn name(&mut self, name: &'d str, offset: usize, depth: usize) -> Result<Operand, Mistake> {
        let Some((term, defined)) = self.draft.gates.get(name) else {
            let event = self.events.insert_full(name).0;
            return if self.events.len() <= MAX_EVENTS { Ok(Operand::Event(event)) } else { Err(too_large(offset)) };
        };
        match self.met.get_full(name) {
            Some((_, _, Some(gate))) => return Ok(Operand::Gate(*gate)),
            Some((first, ..)) => {
                let open = self.met.iter().skip(first).filter(|(_, gate)| gate.is_none()).map(|(name, _)| *name);
                let circle: Vec<&str> = open.take(MAX_NAMED).chain([name]).collect();
                return Err(mistake(offset, msg!("tree-circle", circle = circle.join(" → "))));
            }
            None => self.met.insert(name, None),
        };
        let gate = match term {
            Term::Gate(logic, inputs) => self.gate(*logic, inputs, *defined, depth)?,
            Term::Name(..) => self.gate(Logic::Or, std::slice::from_ref(term), *defined, depth)?,
        };
        self.names[gate] = Some(name.to_owned());
        self.met.insert(name, Some(gate));
        Ok(Operand::Gate(gate))
    }

    fn gate(&mut self, logic: Logic, terms: &'d [Term], offset: usize, depth: usize) -> Result<usize, Mistake> {
        self.inputs += terms.len();
        if depth >= MAX_DEPTH || self.gates.len() >= MAX_GATES || self.inputs > MAX_INPUTS {
            return Err(too_large(offset));
        }
        let (mut inputs, mut height) = (Vec::new(), 1);
        for term in terms {
            let input = match term {
                Term::Name(name, offset) => self.name(name, *offset, depth + 1)?,
                Term::Gate(logic, terms) => Operand::Gate(self.gate(*logic, terms, offset, depth + 1)?),
            };
            if let Operand::Gate(gate) = input {
                height = height.max(1 + self.heights[gate]);
            }
            inputs.push(input);
        }
        if height > MAX_DEPTH {
            return Err(too_large(offset));
        }
        self.gates.push(Gate { logic, inputs });
        self.names.push(None);
        self.heights.push(height);
        Ok(self.gates.len() - 1)
    }
}

pub fn too_large(offset: usize) -> Mistake {
    let cause = msg!("tree-too-large", events = MAX_EVENTS, gates = MAX_GATES, inputs = MAX_INPUTS, depth = MAX_DEPTH);
    mistake(offset, cause)
}

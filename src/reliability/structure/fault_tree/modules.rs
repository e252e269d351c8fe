//! Rewrites a tree so that it falls into many modules: gates that share no event with the rest, and are solved alone.

use indexmap::{IndexMap, IndexSet};

use super::{Gate, Logic, Operand, Tree};

/// Each round of grouping can open the way for another.
const ROUNDS: usize = 3;

impl Tree {
    /// A tree with the same top event.
    #[must_use]
    pub fn simplified(&self) -> Self {
        (0..ROUNDS).fold(self.clone(), |tree, _| tree.spliced().grouped())
    }

    /// The gates that use each event and gate.
    pub fn users(&self) -> Vec<Vec<usize>> {
        let mut users = vec![Vec::new(); self.events + self.gates.len()];
        for (place, gate) in self.gates.iter().enumerate() {
            gate.inputs.iter().for_each(|input| users[self.place(*input)].push(place));
        }
        users
    }

    /// Writes `a or (b or c)` as one gate, where nothing else uses the inner one.
    fn spliced(&self) -> Self {
        let users = self.users();
        let mut gates = self.gates.clone();
        for place in 0..gates.len() {
            let logic = gates[place].logic;
            if !matches!(logic, Logic::And | Logic::Or) {
                continue;
            }
            let mut inputs = IndexSet::new();
            for input in std::mem::take(&mut gates[place].inputs) {
                match input {
                    Operand::Gate(inner) if gates[inner].logic == logic && users[self.place(input)].len() == 1 => {
                        inputs.extend(std::mem::take(&mut gates[inner].inputs));
                    }
                    other => drop(inputs.insert(other)),
                }
            }
            gates[place].inputs = inputs.into_iter().collect();
        }
        self.reached(&gates)
    }

    /// Gives a gate of their own to events and modules that always occur together, in gates of one kind.
    fn grouped(&self) -> Self {
        let (users, is_module) = (self.users(), self.modules());
        let modules = (0..self.top()).filter(|gate| is_module[*gate]).map(Operand::Gate);
        let mut groups: IndexMap<&[usize], Vec<Operand>> = IndexMap::new();
        for operand in (0..self.events).map(Operand::Event).chain(modules) {
            groups.entry(&users[self.place(operand)]).or_default().push(operand);
        }
        let mut gates = self.gates.clone();
        for (users, members) in groups {
            let Some(first) = users.first().map(|user| &self.gates[*user]) else { continue };
            let is_alike = users.iter().all(|user| self.gates[*user].logic == first.logic);
            let is_whole = users.len() == 1 && members.len() == first.inputs.len();
            if members.len() < 2 || !is_alike || is_whole || !matches!(first.logic, Logic::And | Logic::Or) {
                continue;
            }
            let (group, lookup) = (Operand::Gate(gates.len()), IndexSet::<Operand>::from_iter(members.iter().copied()));
            for user in users {
                let inputs =
                    gates[*user].inputs.iter().map(|input| if lookup.contains(input) { group } else { *input });
                gates[*user].inputs = inputs.collect::<IndexSet<_>>().into_iter().collect();
            }
            gates.push(Gate { logic: first.logic, inputs: members });
        }
        self.reached(&gates)
    }

    /// The tree of those `gates` that the top leads to, in order, and with equal ones made one.
    fn reached(&self, gates: &[Gate]) -> Self {
        fn keep(operand: Operand, gates: &[Gate], moved: &mut [Option<Operand>], kept: &mut IndexSet<Gate>) -> Operand {
            let Operand::Gate(place) = operand else { return operand };
            if let Some(known) = moved[place] {
                return known;
            }
            let logic = gates[place].logic;
            let inputs: Vec<Operand> =
                gates[place].inputs.iter().map(|input| keep(*input, gates, moved, kept)).collect();
            let operand = match inputs[..] {
                [single] if logic != Logic::Not => single,
                _ => Operand::Gate(kept.insert_full(Gate { logic, inputs }).0),
            };
            *moved[place].insert(operand)
        }
        let mut kept = IndexSet::new();
        let top = keep(Operand::Gate(self.top()), gates, &mut vec![None; gates.len()], &mut kept);
        if kept.is_empty() {
            kept.insert(Gate { logic: Logic::Or, inputs: vec![top] });
        }
        Self { gates: kept.into_iter().collect(), events: self.events }
    }

    /// Whether each gate is a module. By Dutuit and Rauzy's rule, it is one if a depth-first walk meets all that lies
    /// under it only between entering it and first leaving it.
    pub fn modules(&self) -> Vec<bool> {
        let mut visits = vec![Visits::default(); self.events + self.gates.len()];
        self.walk(Operand::Gate(self.top()), &mut visits, &mut 0);
        let mut spans: Vec<(usize, usize)> = visits.iter().map(|visits| (visits.first, visits.last)).collect();
        let mut is_module = Vec::new();
        for (gate, place) in self.gates.iter().zip(self.events..) {
            let under = gate.inputs.iter().map(|input| spans[self.place(*input)]);
            let (first, last) = under.fold((usize::MAX, 0), |all, own| (all.0.min(own.0), all.1.max(own.1)));
            is_module.push(visits[place].first < first && last < visits[place].left);
            spans[place] = (first.min(spans[place].0), last.max(spans[place].1));
        }
        is_module
    }

    fn walk(&self, operand: Operand, visits: &mut [Visits], clock: &mut usize) {
        let place = self.place(operand);
        *clock += 1;
        if visits[place].first == 0 {
            visits[place].first = *clock;
            if let Operand::Gate(gate) = operand {
                self.gates[gate].inputs.iter().for_each(|input| self.walk(*input, visits, clock));
                *clock += 1;
                visits[place].left = *clock;
            }
        }
        visits[place].last = *clock;
    }
}

/// When a walk first met an event or a gate, first left it, and last met it.
#[derive(Clone, Copy, Default)]
struct Visits {
    first: usize,
    left: usize,
    last: usize,
}

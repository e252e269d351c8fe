//! Compiles a fault tree. An event that has occurred is an input that "works", so the top event's probability is the
//! structure's P, and its minimal cut sets are the structure's paths.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Structure;
use super::budget::{Budget, Refusal};
use super::builder::Builder;
use super::decision::{Decision, FAILED, WORKING};
use crate::reliability::Progress;
use crate::reliability::structure::fault_tree::{Logic, Operand, Tree};

/// The budget for one tree. It is spent in a few seconds, and in under 400 MB.
const MAX_STEPS: usize = 8_000_000;
/// The steps that each order has before the next gets its turn. After three rounds they double with each.
const FIRST_TURN: usize = 600_000;

/// Which of a gate's inputs a walk down the tree takes first. The events are asked about as the walk meets them, and a
/// diagram may be a thousand times larger in one order than in another, so the orders take turns until one is done.
#[derive(Clone, Copy)]
enum Order {
    MostShared,
    Smallest,
}

impl Structure {
    pub fn of_tree(tree: &Tree, progress: &Progress) -> Result<Self, Refusal> {
        let tree = &tree.simplified();
        let is_module = tree.modules();
        let mut sizes = vec![1_u64; tree.events];
        for (gate, is_module) in tree.gates.iter().zip(&is_module) {
            let size = gate.inputs.iter().map(|input| sizes[tree.place(*input)]).fold(0, u64::saturating_add);
            sizes.push(if *is_module { 1 } else { size });
        }
        let compiler = Compiler { tree, is_module, sizes, users: tree.users() };
        compiler.module(Operand::Gate(tree.top()), &mut Budget::new(MAX_STEPS, progress))
    }
}

struct Compiler<'t> {
    tree: &'t Tree,
    is_module: Vec<bool>,
    /// How many events and modules lie under each gate, with repeats.
    sizes: Vec<u64>,
    users: Vec<Vec<usize>>,
}

/// The compiling of a module in one order.
struct Attempt {
    builder: Builder,
    /// The events and modules beneath, in the order in which they are asked.
    inputs: Vec<Operand>,
    /// The other gates, each after those that it uses.
    gates: Vec<usize>,
    gates_done: usize,
    diagrams: FxHashMap<Operand, u32>,
}

impl Compiler<'_> {
    fn module(&self, operand: Operand, budget: &mut Budget) -> Result<Structure, Refusal> {
        let (decision, inputs) = match operand {
            Operand::Event(event) => return Ok(Structure::Element(event)),
            Operand::Gate(gate) => self.in_turns(gate, budget)?,
        };
        let inputs = inputs.into_iter().map(|input| self.module(input, budget));
        Ok(Structure::Gate(Arc::new(decision), inputs.collect::<Result<_, _>>()?))
    }

    fn in_turns(&self, top: usize, budget: &mut Budget) -> Result<(Decision, Vec<Operand>), Refusal> {
        let [mut current, mut waiting] = [Order::MostShared, Order::Smallest].map(|order| {
            let (builder, diagrams) = (Builder::new(), FxHashMap::default());
            let mut attempt = Attempt { builder, inputs: Vec::new(), gates: Vec::new(), gates_done: 0, diagrams };
            self.walk(top, order, &mut attempt);
            attempt
        });
        let mut turns: u32 = 0;
        loop {
            budget.limit = MAX_STEPS.min(budget.spent + (FIRST_TURN << (turns / 2).saturating_sub(2)));
            match self.go_on(&mut current, budget) {
                Ok(root) => return Ok((current.builder.finish(root), current.inputs)),
                Err(Refusal::TooManyStates { limit }) if limit < MAX_STEPS => {
                    std::mem::swap(&mut current, &mut waiting)
                }
                Err(refusal) => return Err(refusal),
            }
            turns += 1;
        }
    }

    fn walk(&self, gate: usize, order: Order, attempt: &mut Attempt) {
        let mut inputs = self.tree.gates[gate].inputs.clone();
        match order {
            Order::MostShared => inputs.sort_by_key(|input| Reverse(self.users[self.tree.place(*input)].len())),
            Order::Smallest => inputs.sort_by_key(|input| self.sizes[self.tree.place(*input)]),
        }
        for input in inputs {
            if attempt.diagrams.contains_key(&input) {
                continue;
            }
            let diagram = match input {
                Operand::Gate(inner) if !self.is_module[inner] => {
                    self.walk(inner, order, attempt);
                    // It stands in until the gate is compiled.
                    FAILED
                }
                _ => {
                    attempt.inputs.push(input);
                    attempt.builder.input(attempt.inputs.len() - 1)
                }
            };
            attempt.diagrams.insert(input, diagram);
        }
        attempt.gates.push(gate);
    }

    /// Compiles the gates that are left, and gives the diagram of the last. The builder remembers most of the work on a
    /// gate that the budget cuts short.
    fn go_on(&self, attempt: &mut Attempt, budget: &mut Budget) -> Result<u32, Refusal> {
        let mut root = FAILED;
        while let Some(&gate) = attempt.gates.get(attempt.gates_done) {
            root = self.gate(gate, attempt, budget)?;
            attempt.diagrams.insert(Operand::Gate(gate), root);
            attempt.gates_done += 1;
        }
        Ok(root)
    }

    fn gate(&self, gate: usize, attempt: &mut Attempt, budget: &mut Budget) -> Result<u32, Refusal> {
        let (gate, builder) = (&self.tree.gates[gate], &mut attempt.builder);
        let mut inputs: Vec<u32> = gate.inputs.iter().map(|input| attempt.diagrams[input]).collect();
        // They are combined from the last, so that each new one goes on top of what there is.
        inputs.sort_by_key(|input| builder.branches[*input as usize].input);
        let needed = match gate.logic {
            Logic::And => inputs.len(),
            Logic::Or => 1,
            Logic::AtLeast(needed) => needed,
            Logic::Not => return builder.choose([inputs[0], WORKING, FAILED], budget),
            Logic::Xor => {
                return inputs.into_iter().try_rfold(FAILED, |rest, input| {
                    let opposite = builder.choose([rest, WORKING, FAILED], budget)?;
                    builder.choose([input, rest, opposite], budget)
                });
            }
        };
        budget.spend(needed * (inputs.len() + 1 - needed))?;
        builder.compose(&Decision::at_least(needed, inputs.len()), &inputs, budget)
    }
}

//! Compiles a module whose members share elements. The members' diagrams are substituted into the group's, which
//! gives one diagram over the shared elements and the independent modules beneath.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::decision::{Branch, Builder, Decision, FAILED, WORKING};
use super::{Compiler, Refusal, Structure};
use crate::reliability::structure::Node;

/// The size of the result hangs on the order of the elements, which the members visited first decide. Small members
/// usually tie elements most closely; if that order takes half the budget, large ones get their turn.
pub fn compile(compiler: &mut Compiler, group: &Node) -> Result<Structure, Refusal> {
    let limit = compiler.budget.limit;
    compiler.budget.limit = compiler.budget.spent.midpoint(limit);
    let attempt = merged(compiler, group, 1);
    compiler.budget.limit = limit;
    let (decision, inputs) = match attempt {
        Err(Refusal::TooManyStates { .. }) => merged(compiler, group, -1)?,
        other => other?,
    };
    Ok(Structure::Gate(Arc::new(decision), compiler.modules(inputs)?))
}

fn merged<'n>(
    compiler: &mut Compiler,
    group: &'n Node,
    by_size: i64,
) -> Result<(Decision, IndexSet<&'n Node>), Refusal> {
    let (builder, choices, inputs) = (Builder::new(), FxHashMap::default(), IndexSet::new());
    let mut merger = Merger { compiler, by_size, builder, choices, inputs };
    let root = merger.group(group)?;
    Ok((merger.builder.finish(root), merger.inputs))
}

struct Merger<'c, 'p, 'n> {
    compiler: &'c mut Compiler<'p>,
    /// 1 to visit small members first, −1 for large ones.
    by_size: i64,
    builder: Builder,
    choices: FxHashMap<[u32; 3], u32>,
    inputs: IndexSet<&'n Node>,
}

impl<'n> Merger<'_, '_, 'n> {
    fn member(&mut self, node: &'n Node) -> Result<u32, Refusal> {
        if !node.members().is_empty() && !self.compiler.is_module(node) {
            return self.group(node);
        }
        let input = self.inputs.insert_full(node).0 as u32;
        Ok(self.builder.branch(Branch { input, failed: FAILED, working: WORKING }))
    }

    fn group(&mut self, group: &'n Node) -> Result<u32, Refusal> {
        let (decision, mut members) = self.compiler.gate(group)?;
        if !matches!(group, Node::Network(_)) {
            members.sort_by_cached_key(|member| self.by_size * i64::from(member.mentions().len().max(3).ilog2()));
        }
        let members: Vec<u32> = members.into_iter().map(|member| self.member(member)).collect::<Result<_, _>>()?;
        let merged = decision.fold(Ok(FAILED), Ok(WORKING), |input, failed, working| {
            self.choose([members[input], (*failed)?, (*working)?])
        });
        merged[decision.root as usize]
    }

    /// The function that is the second of `ways` where the first has failed, and the third where it works.
    fn choose(&mut self, ways: [u32; 3]) -> Result<u32, Refusal> {
        match ways {
            [FAILED, failed, _] => return Ok(failed),
            [WORKING, _, working] => return Ok(working),
            [condition, FAILED, WORKING] => return Ok(condition),
            [_, failed, working] if failed == working => return Ok(failed),
            _ => {}
        }
        if let Some(known) = self.choices.get(&ways) {
            return Ok(*known);
        }
        // A choice fills two tables, where a network's state fills one.
        self.compiler.budget.spend(2)?;
        let tops = ways.map(|way| self.builder.branches[way as usize]);
        let input = tops[0].input.min(tops[1].input).min(tops[2].input);
        let given = |way_on: fn(Branch) -> u32| {
            std::array::from_fn(|place| if tops[place].input == input { way_on(tops[place]) } else { ways[place] })
        };
        let (failed, working) = (self.choose(given(|top| top.failed))?, self.choose(given(|top| top.working))?);
        let chosen = self.builder.branch(Branch { input, failed, working });
        self.choices.insert(ways, chosen);
        Ok(chosen)
    }
}

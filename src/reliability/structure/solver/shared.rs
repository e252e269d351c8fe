//! Compiles a module whose members share elements. The members' diagrams are substituted into the group's, which
//! gives one diagram over the shared elements and the independent modules beneath.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::decision::{Branch, Builder, FAILED, WORKING};
use super::{Compiler, Refusal, Structure};
use crate::reliability::structure::Node;

pub fn compile(compiler: &mut Compiler, group: &Node) -> Result<Structure, Refusal> {
    let mut merger =
        Merger { compiler, builder: Builder::new(), choices: FxHashMap::default(), inputs: IndexSet::new() };
    let root = merger.group(group)?;
    let Merger { builder, inputs, .. } = merger;
    Ok(Structure::Gate(Arc::new(builder.finish(root)), compiler.modules(inputs)?))
}

struct Merger<'c, 'p, 'n> {
    compiler: &'c mut Compiler<'p>,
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
            // The order is free here. Small members tie elements closely, so they decide which are neighbours.
            members.sort_by_cached_key(|member| member.mentions().len().max(3).ilog2());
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

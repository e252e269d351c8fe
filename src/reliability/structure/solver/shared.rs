//! Compiles a module whose members share elements. The members' diagrams are substituted into the group's, which
//! gives one diagram over the shared elements and the independent modules beneath.

use std::sync::Arc;

use indexmap::IndexSet;

use super::builder::Builder;
use super::decision::Decision;
use super::{Compiler, Refusal, Structure};
use crate::reliability::structure::Node;

/// A step here takes as long as this many states of a network.
const COST_OF_A_STEP: usize = 4;

/// The size of the result hangs on the order of the elements, which the members visited first decide. Small members
/// usually tie elements most closely; if that order takes half the allowance, large ones get their turn.
pub fn compile(compiler: &mut Compiler, group: &Node) -> Result<Structure, Refusal> {
    let (limit, before) = (compiler.budget.limit, compiler.budget.spent);
    let allowance = limit.saturating_sub(before) / COST_OF_A_STEP;
    let mut attempt = |by_size: i64, steps: usize| {
        compiler.budget.limit = before + steps;
        merged(compiler, group, by_size).map_err(|refusal| match refusal {
            Refusal::TooManyStates { .. } => Refusal::TooManyStates { limit },
            other => other,
        })
    };
    let (decision, inputs) = match attempt(1, allowance / 2) {
        Err(Refusal::TooManyStates { .. }) => attempt(-1, allowance)?,
        other => other?,
    };
    compiler.budget.limit = limit;
    compiler.budget.spent = before + (compiler.budget.spent - before) * COST_OF_A_STEP;
    Ok(Structure::Gate(Arc::new(decision), compiler.modules(inputs)?))
}

fn merged<'n>(
    compiler: &mut Compiler,
    group: &'n Node,
    by_size: i64,
) -> Result<(Decision, IndexSet<&'n Node>), Refusal> {
    let mut merger = Merger { compiler, by_size, builder: Builder::new(), inputs: IndexSet::new() };
    let root = merger.group(group)?;
    Ok((merger.builder.finish(root), merger.inputs))
}

struct Merger<'c, 'p, 'n> {
    compiler: &'c mut Compiler<'p>,
    /// 1 to visit small members first, −1 for large ones.
    by_size: i64,
    builder: Builder,
    inputs: IndexSet<&'n Node>,
}

impl<'n> Merger<'_, '_, 'n> {
    fn member(&mut self, node: &'n Node) -> Result<u32, Refusal> {
        if !node.members().is_empty() && !self.compiler.is_module(node) {
            return self.group(node);
        }
        Ok(self.builder.input(self.inputs.insert_full(node).0))
    }

    fn group(&mut self, group: &'n Node) -> Result<u32, Refusal> {
        let (decision, mut members) = self.compiler.gate(group)?;
        if !matches!(group, Node::Network(_)) {
            members.sort_by_cached_key(|member| self.by_size * i64::from(member.mentions().len().max(3).ilog2()));
        }
        let members: Vec<u32> = members.into_iter().map(|member| self.member(member)).collect::<Result<_, _>>()?;
        self.builder.compose(&decision, &members, &mut self.compiler.budget)
    }
}

//! Compiles a module whose members share elements. The members' diagrams are substituted into the group's, which
//! gives one diagram over the shared elements and the independent modules beneath.

use std::sync::Arc;

use indexmap::IndexSet;

use super::builder::Builder;
use super::decision::Decision;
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

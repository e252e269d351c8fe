//! Makes the branches of decision diagrams, each distinct one once, and combines diagrams.

use super::budget::{Budget, Refusal};
use super::decision::{Branch, Decision, END, FAILED, WORKING};

const FIRST_TABLE: usize = 1 << 8;
/// More results than this are slower to look up than to find again.
const MAX_RESULTS: usize = 1 << 18;

pub struct Builder {
    pub branches: Vec<Branch>,
    /// A hash table of the places of the branches from `first_known` on. Zero is a free slot. A general map would keep
    /// each branch a second time, and take three times the memory.
    known: Vec<u32>,
    first_known: usize,
    /// Recent operations, each with its result. A new one replaces the one in its slot.
    results: Vec<([u32; 3], u32)>,
}

/// A slot in a table of `size`, which is a power of two.
fn slot([first, second, third]: [u32; 3], size: usize) -> usize {
    let pair = (u64::from(second) << 32 | u64::from(third)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (pair.rotate_left(29) ^ u64::from(first)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    (mixed >> (64 - size.trailing_zeros())) as usize
}

impl Builder {
    pub fn new() -> Self {
        let results = vec![([0; 3], 0); FIRST_TABLE];
        Self { branches: vec![END; 2], known: vec![0; FIRST_TABLE], first_known: 2, results }
    }

    /// The diagram that is just this input.
    pub fn input(&mut self, input: usize) -> u32 {
        self.distinct(Branch { input: input as u32, failed: FAILED, working: WORKING })
    }

    pub fn branch(&mut self, branch: Branch) -> u32 {
        if branch.failed == branch.working { branch.failed } else { self.distinct(branch) }
    }

    /// The place of `branch`, even if both its ways are the same.
    pub fn distinct(&mut self, branch: Branch) -> u32 {
        let slot = self.slot_of(branch);
        if self.known[slot] != 0 {
            return self.known[slot];
        }
        let place = self.branches.len() as u32;
        self.known[slot] = place;
        self.branches.push(branch);
        if 2 * (self.branches.len() - self.first_known) > self.known.len() {
            self.grow();
        }
        place
    }

    /// The slot that holds `branch`, or the free one where it belongs.
    fn slot_of(&self, branch: Branch) -> usize {
        let mut slot = slot([branch.input, branch.failed, branch.working], self.known.len());
        while self.known[slot] != 0 && self.branches[self.known[slot] as usize] != branch {
            slot = (slot + 1) & (self.known.len() - 1);
        }
        slot
    }

    fn grow(&mut self) {
        let size = 2 * self.known.len();
        self.known = vec![0; size];
        for (place, branch) in self.branches.iter().enumerate().skip(self.first_known) {
            let mut slot = slot([branch.input, branch.failed, branch.working], size);
            while self.known[slot] != 0 {
                slot = (slot + 1) & (size - 1);
            }
            self.known[slot] = place as u32;
        }
    }

    /// Saves memory once no more branches will be made on the inputs seen so far.
    pub fn forget(&mut self) {
        self.known.fill(0);
        self.first_known = self.branches.len();
    }

    /// The result of an operation on `operands`, which are not all zero, if it is still remembered.
    pub fn recall(&self, operands: [u32; 3]) -> Option<u32> {
        let (known, result) = self.results[slot(operands, self.results.len())];
        (known == operands).then_some(result)
    }

    pub fn remember(&mut self, operands: [u32; 3], result: u32) -> u32 {
        if self.results.len() < self.branches.len().min(MAX_RESULTS) {
            // A slot's number gains a bit, so what it held belongs in one of two neighbours.
            self.results = self.results.iter().flat_map(|entry| [*entry; 2]).collect();
        }
        let slot = slot(operands, self.results.len());
        self.results[slot] = (operands, result);
        result
    }

    /// The function that is the second of `ways` where the first has failed, and the third where it works.
    pub fn choose(&mut self, ways: [u32; 3], budget: &mut Budget) -> Result<u32, Refusal> {
        let ways = match ways {
            [FAILED, failed, _] => return Ok(failed),
            [WORKING, _, working] => return Ok(working),
            [condition, FAILED, WORKING] => return Ok(condition),
            [_, failed, working] if failed == working => return Ok(failed),
            [first, FAILED, second] | [first, second, WORKING] if first == second => return Ok(first),
            // "And" and "or" are remembered in one order of their operands.
            [first, FAILED, second] => [first.min(second), FAILED, first.max(second)],
            [first, second, WORKING] => [first.min(second), first.max(second), WORKING],
            other => other,
        };
        if let Some(known) = self.recall(ways) {
            return Ok(known);
        }
        budget.spend(1)?;
        let tops = ways.map(|way| self.branches[way as usize]);
        let input = tops[0].input.min(tops[1].input).min(tops[2].input);
        let (mut if_failed, mut if_working) = (ways, ways);
        for (place, top) in tops.iter().enumerate() {
            if top.input == input {
                (if_failed[place], if_working[place]) = (top.failed, top.working);
            }
        }
        let (failed, working) = (self.choose(if_failed, budget)?, self.choose(if_working, budget)?);
        let chosen = self.branch(Branch { input, failed, working });
        Ok(self.remember(ways, chosen))
    }

    /// The function `decision` of the functions `inputs`.
    pub fn compose(&mut self, decision: &Decision, inputs: &[u32], budget: &mut Budget) -> Result<u32, Refusal> {
        let composed = decision.fold(Ok(FAILED), Ok(WORKING), |input, failed, working| {
            self.choose([inputs[input], (*failed)?, (*working)?], budget)
        });
        composed[decision.root as usize]
    }

    /// The diagram from `root`, without the branches that cannot be reached from there.
    pub fn finish(self, root: u32) -> Decision {
        let mut branches = self.branches;
        drop((self.known, self.results));
        // First whether each branch is reached, and then its new place.
        let mut places = vec![0; branches.len()];
        places[root as usize] = 1;
        for (place, branch) in branches.iter().enumerate().rev() {
            if places[place] != 0 {
                (places[branch.failed as usize], places[branch.working as usize]) = (1, 1);
            }
        }
        (places[0], places[1]) = (FAILED, WORKING);
        let mut kept = 2;
        for place in 2..branches.len() {
            if places[place] != 0 {
                let Branch { input, failed, working } = branches[place];
                branches[kept] = Branch { input, failed: places[failed as usize], working: places[working as usize] };
                places[place] = kept as u32;
                kept += 1;
            }
        }
        branches.truncate(kept);
        branches.shrink_to_fit();
        Decision { branches, root: places[root as usize] }
    }
}

//! Gates over basic events. The last gate is the top event.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Logic {
    And,
    Or,
    /// At least this many of the inputs, which is from one to all.
    AtLeast(usize),
    Not,
    /// An odd number of the inputs.
    Xor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Event(usize),
    Gate(usize),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Gate {
    pub logic: Logic,
    /// Never none.
    pub inputs: Vec<Operand>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tree {
    /// Each stands after the gates that it uses, and all are used by the last.
    pub gates: Vec<Gate>,
    pub events: usize,
}

impl Logic {
    /// Whether a gate occurs when `occurred` of its `count` inputs have.
    pub fn holds(self, occurred: usize, count: usize) -> bool {
        match self {
            Self::And => occurred == count,
            Self::Or => occurred > 0,
            Self::AtLeast(needed) => occurred >= needed,
            Self::Not => occurred == 0,
            Self::Xor => occurred % 2 == 1,
        }
    }
}

impl Tree {
    pub fn top(&self) -> usize {
        self.gates.len() - 1
    }

    /// Whether one more event can never undo the top event.
    pub fn is_coherent(&self) -> bool {
        self.gates.iter().all(|gate| !matches!(gate.logic, Logic::Not | Logic::Xor))
    }

    /// Whether the top event occurs, given which basic events have.
    pub fn occurs(&self, events: &[bool]) -> bool {
        let mut gates: Vec<bool> = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            let has_occurred = |input: &&Operand| match **input {
                Operand::Event(event) => events[event],
                Operand::Gate(gate) => gates[gate],
            };
            gates.push(gate.logic.holds(gate.inputs.iter().filter(has_occurred).count(), gate.inputs.len()));
        }
        gates[self.top()]
    }

    /// A number for each event and gate, from zero.
    pub fn place(&self, operand: Operand) -> usize {
        match operand {
            Operand::Event(event) => event,
            Operand::Gate(gate) => self.events + gate,
        }
    }

    /// How many ways lead from the top to each event.
    pub fn occurrences(&self) -> Vec<f64> {
        let mut ways = vec![0.0; self.events + self.gates.len()];
        ways[self.events + self.top()] = 1.0;
        for (place, gate) in self.gates.iter().enumerate().rev() {
            for input in &gate.inputs {
                ways[self.place(*input)] += ways[self.events + place];
            }
        }
        ways.truncate(self.events);
        ways
    }
}

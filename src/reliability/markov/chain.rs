//! A state graph, and which of its states lead to which.

/// The elimination holds a square matrix, of 32 MB at this size.
pub const MAX_STATES: usize = 2048;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transition {
    pub from: usize,
    pub to: usize,
    pub rate: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    /// Whether the system works in each state.
    pub is_up: Vec<bool>,
    /// Each has a rate above zero, and two different ends.
    pub transitions: Vec<Transition>,
    pub start: usize,
}

impl Chain {
    pub fn size(&self) -> usize {
        self.is_up.len()
    }

    /// The total rate at which each state is left.
    pub fn exit_rates(&self) -> Vec<f64> {
        let mut rates = vec![0.0; self.size()];
        for transition in &self.transitions {
            rates[transition.from] += transition.rate;
        }
        rates
    }

    /// The transitions out of each state.
    pub fn exits(&self) -> Vec<Vec<Transition>> {
        let mut exits = vec![Vec::new(); self.size()];
        for transition in &self.transitions {
            exits[transition.from].push(*transition);
        }
        exits
    }

    /// The total of `probabilities` over the working states, or over the others.
    pub fn share(&self, probabilities: &[f64], is_up: bool) -> f64 {
        let chosen = probabilities.iter().zip(&self.is_up).filter(|(_, own)| **own == is_up);
        chosen.fold(0.0, |total, (probability, _)| total + probability).min(1.0)
    }

    pub fn is_failure(&self, transition: &Transition) -> bool {
        self.is_up[transition.from] && !self.is_up[transition.to]
    }

    /// System failures per unit of time, when the states have these `probabilities`.
    pub fn failure_frequency(&self, probabilities: &[f64]) -> f64 {
        let failures = self.transitions.iter().filter(|transition| self.is_failure(transition));
        failures.fold(0.0, |total, failure| total + probabilities[failure.from] * failure.rate)
    }

    /// The same graph up to the system's first failure: no failed state is ever left.
    #[must_use]
    pub fn until_failure(&self) -> Self {
        let transitions = self.transitions.iter().filter(|transition| self.is_up[transition.from]).copied().collect();
        Self { transitions, ..self.clone() }
    }

    /// Whether each transition leads to a neighbour in the order of the states.
    pub fn is_birth_and_death(&self) -> bool {
        self.transitions.iter().all(|transition| transition.from.abs_diff(transition.to) == 1)
    }

    /// Whether each state can be reached from the start.
    pub fn reachable(&self) -> Vec<bool> {
        let mut is_seen = vec![false; self.size()];
        visit(&self.neighbours(false), self.start, &mut is_seen);
        is_seen
    }

    /// The groups of reachable states that lead to each other and are never left.
    pub fn closed_classes(&self) -> Vec<Vec<usize>> {
        let (onward, backward) = (self.neighbours(false), self.neighbours(true));
        // Kosaraju's method: a second search, against the arrows, finds one group at a time.
        let finished = visit(&onward, self.start, &mut vec![false; self.size()]);
        let mut is_seen: Vec<bool> = self.reachable().into_iter().map(|is_reached| !is_reached).collect();
        let mut classes = Vec::new();
        for state in finished.into_iter().rev() {
            let mut class = visit(&backward, state, &mut is_seen);
            class.sort_unstable();
            let stays = |member: &usize| onward[*member].iter().all(|next| class.binary_search(next).is_ok());
            if !class.is_empty() && class.iter().all(stays) {
                classes.push(class);
            }
        }
        classes
    }

    fn neighbours(&self, is_backward: bool) -> Vec<Vec<usize>> {
        let mut neighbours = vec![Vec::new(); self.size()];
        for &Transition { from, to, .. } in &self.transitions {
            let (near, far) = if is_backward { (to, from) } else { (from, to) };
            neighbours[near].push(far);
        }
        neighbours
    }
}

/// The states not yet seen that `start` leads to, in the order in which a depth-first search is done with them.
fn visit(neighbours: &[Vec<usize>], start: usize, is_seen: &mut [bool]) -> Vec<usize> {
    let (mut finished, mut path) = (Vec::new(), Vec::new());
    if !std::mem::replace(&mut is_seen[start], true) {
        path.push((start, neighbours[start].iter()));
    }
    while let Some((state, rest)) = path.last_mut() {
        match rest.find(|next| !is_seen[**next]) {
            Some(&next) => {
                is_seen[next] = true;
                path.push((next, neighbours[next].iter()));
            }
            None => {
                finished.push(*state);
                path.pop();
            }
        }
    }
    finished
}

//! A compiled diagram with a life for each element.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::Structure;
use super::decision::Decision;
use crate::numeric::positive_root;
use crate::reliability::laws::Exponential;
use crate::reliability::structure::life::{Table, sum_of};
use crate::reliability::structure::{Life, Node, State};
use crate::reliability::{Cancelled, Law, Progress};

const CURVE_STEPS: u32 = 60;
/// A standby member with more branches than this is tabulated before it is convolved.
const MAX_CONVOLVED: usize = 100;

pub enum System {
    /// An element, or a standby group, whose members are not independent.
    Part(Node, Arc<dyn Life>),
    Gate(Arc<Decision>, Vec<System>),
}

/// How a part stands, and how much the system depends on it.
#[derive(Clone, Debug)]
pub struct Part {
    pub node: Node,
    pub state: State,
    /// Birnbaum's: ∂P/∂p.
    pub importance: f64,
}

/// A system's life as a whole.
#[derive(Clone, Debug)]
pub struct Figures {
    pub mean: Option<f64>,
    pub curve: Vec<(f64, State)>,
}

impl Structure {
    /// The system whose elements follow `laws`. Its standby groups are exact at least out to the time `focus`.
    pub fn with_laws(&self, laws: &[Law], focus: f64, progress: &Progress) -> Result<System, Cancelled> {
        Ok(match self {
            Self::Element(element) => System::Part(Node::Element(*element), Arc::new(laws[*element])),
            Self::Gate(decision, inputs) => {
                let inputs = inputs.iter().map(|input| input.with_laws(laws, focus, progress));
                System::Gate(Arc::clone(decision), inputs.collect::<Result<_, _>>()?)
            }
            Self::Standby(node, members) => System::Part(node.clone(), convolution(members, laws, focus, progress)?),
        })
    }

    /// The system at a moment when its elements have these `states`. A standby group counts as a parallel one.
    pub fn with_states(&self, states: &[State]) -> System {
        let all = |inputs: &[Self]| inputs.iter().map(|input| input.with_states(states)).collect();
        match self {
            Self::Element(element) => System::Part(Node::Element(*element), Arc::new(states[*element])),
            Self::Gate(decision, inputs) => System::Gate(Arc::clone(decision), all(inputs)),
            Self::Standby(_, members) => System::Gate(Arc::new(Decision::at_least(1, members.len())), all(members)),
        }
    }

    /// The least p with which `count` equal elements give the system the probability `target`. Inside a standby
    /// group their failure rate is taken to be constant.
    pub fn needed(&self, count: usize, target: f64, progress: &Progress) -> Result<Option<f64>, Cancelled> {
        // With a rate of one, the time is −ln p.
        let system = self.with_laws(&vec![Law::from(Exponential::new(1.0)); count], 1e-3, progress)?;
        let watched = Watched::new(&system, progress);
        let excess = |time: f64| (watched.at(time).cumulative_hazard() / -target.ln()).clamp(1e-300, 1e300).ln();
        let time = watched.time_of(-target.ln()).or_else(|| positive_root(excess, 0.1));
        progress.check().map(|()| time.map(|time| (-time).exp()))
    }
}

/// The sum of the members' lives, by halves, so that errors pass through few tables.
fn convolution(
    members: &[Structure],
    laws: &[Law],
    focus: f64,
    progress: &Progress,
) -> Result<Arc<dyn Life>, Cancelled> {
    let [member] = members else {
        let (first, second) = members.split_at(members.len() / 2);
        return sum_of(
            &convolution(first, laws, focus, progress)?,
            &convolution(second, laws, focus, progress)?,
            focus,
            progress,
        );
    };
    let system = member.with_laws(laws, focus, progress)?;
    let start = system.start();
    Ok(match (system.size() > MAX_CONVOLVED).then(|| system.age_of(0.5)).flatten() {
        Some(median) => Arc::new(Table::new(start, median, focus, progress, |age, _| system.after(start, age))?),
        None => Arc::new(system),
    })
}

impl System {
    /// How many branches and parts one evaluation passes over.
    pub fn size(&self) -> usize {
        match self {
            Self::Part(..) => 1,
            Self::Gate(decision, inputs) => decision.branches.len() + inputs.iter().map(Self::size).sum::<usize>(),
        }
    }

    /// The parts at `time`, in the order of their elements.
    pub fn parts(&self, time: f64) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut pending = vec![(self, 1.0)];
        while let Some((system, importance)) = pending.pop() {
            match system {
                Self::Part(node, life) => parts.push(Part { node: node.clone(), state: life.at(time), importance }),
                Self::Gate(decision, inputs) => {
                    let states: Vec<State> = inputs.iter().map(|input| input.at(time)).collect();
                    pending.extend(
                        inputs.iter().zip(decision.importances(&states).into_iter().map(|own| own * importance)),
                    );
                }
            }
        }
        parts.sort_by_cached_key(|part| part.node.mentions().into_iter().min());
        parts
    }

    /// The mean life, and curves that reach past `time`.
    pub fn figures(&self, time: f64, progress: &Progress) -> Result<Figures, Cancelled> {
        let watched = Watched::new(self, progress);
        let end = watched.horizon().max(1.1 * time);
        let times = (0..=CURVE_STEPS).map(|step| end * f64::from(step) / f64::from(CURVE_STEPS));
        let figures = Figures { mean: watched.mean(), curve: times.map(|time| (time, watched.at(time))).collect() };
        progress.check().map(|()| figures)
    }
}

impl Life for System {
    /// When the system would fail if each part failed at its own start.
    fn start(&self) -> f64 {
        match self {
            Self::Part(_, life) => life.start(),
            Self::Gate(decision, inputs) => {
                let starts: Vec<f64> = inputs.iter().map(Life::start).collect();
                let lasts = |input: usize, failed: &f64, working: &f64| failed.max(working.min(starts[input]));
                decision.fold(0.0, f64::INFINITY, lasts)[decision.root as usize]
            }
        }
    }

    fn after(&self, origin: f64, age: f64) -> State {
        match self {
            Self::Part(_, life) => life.after(origin, age),
            Self::Gate(decision, inputs) => {
                decision.state(&inputs.iter().map(|input| input.after(origin, age)).collect::<Vec<_>>())
            }
        }
    }
}

/// A system that reports each evaluation as progress. Once cancelled it answers NaN, which ends any search or integral.
struct Watched<'a> {
    system: &'a System,
    progress: &'a Progress,
    evaluations: AtomicU32,
}

impl<'a> Watched<'a> {
    const USUAL_EVALUATIONS: f64 = 300.0;

    fn new(system: &'a System, progress: &'a Progress) -> Self {
        Self { system, progress, evaluations: AtomicU32::new(0) }
    }

    /// When the cumulative hazard reaches `wanted`, by Newton's method; `None` if that does not settle. Its logarithm is
    /// nearly linear in that of the time, so a few evaluations are usually enough.
    fn time_of(&self, wanted: f64) -> Option<f64> {
        let mut time: f64 = 0.1;
        for _ in 0..10 {
            let state = self.at(time);
            let slope = time * state.hazard() / state.cumulative_hazard();
            let step = (wanted / state.cumulative_hazard()).ln() / slope;
            time = Some(time * step.exp()).filter(|time| time.is_normal() && slope.is_normal())?;
            if step.abs() < 1e-7 {
                return Some(time);
            }
        }
        None
    }
}

impl Life for Watched<'_> {
    fn start(&self) -> f64 {
        self.system.start()
    }

    fn after(&self, origin: f64, age: f64) -> State {
        let share = f64::from(self.evaluations.fetch_add(1, Relaxed)) / Self::USUAL_EVALUATIONS;
        self.progress.report(share).map_or(State::UNKNOWN, |()| self.system.after(origin, age))
    }
}

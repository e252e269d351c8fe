//! What is known of some like units: between which ages they failed, and from which age they were watched.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Record {
    /// The last age at which they were seen working.
    pub from: f64,
    /// The first age at which they were seen failed. It is `from` for an exact life, and infinite while they run.
    pub to: f64,
    /// Units that failed before this age could not have come into the data. It is at most `from`.
    pub entry: f64,
    pub count: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Failed,
    Running,
    /// Found failed at an inspection.
    Inspected,
}

impl Record {
    /// One unit that was watched from new.
    pub fn between(from: f64, to: f64) -> Self {
        Self { from, to, entry: 0.0, count: 1.0 }
    }

    pub fn outcome(&self) -> Outcome {
        if self.to == f64::INFINITY {
            Outcome::Running
        } else if self.to == self.from {
            Outcome::Failed
        } else {
            Outcome::Inspected
        }
    }

    /// The same units, known only to have lasted as long as they were seen working.
    #[must_use]
    pub fn suspended(self) -> Self {
        Self { to: f64::INFINITY, ..self }
    }
}

//! Undo and redo, as whole states of the work. Their texts are shared, so a state costs little.

use std::collections::VecDeque;

use crate::workbook::Work;

const MAX_STATES: usize = 200;
/// Undo takes back at most this many keystrokes at a time.
const LONGEST_RUN: usize = 30;

#[derive(Default)]
pub struct History {
    past: VecDeque<Work>,
    future: Vec<Work>,
    /// Where the student is typing, and how many keys so far.
    run: Option<(String, usize)>,
}

impl History {
    /// Notes `work` as it is before a change, unless that goes on with the typing at `place`.
    pub fn record(&mut self, work: &Work, place: Option<&str>) {
        self.future.clear();
        match &mut self.run {
            Some((known, keys)) if place == Some(known.as_str()) && *keys < LONGEST_RUN => *keys += 1,
            _ => {
                self.run = place.map(|place| (place.to_owned(), 1));
                if self.past.len() == MAX_STATES {
                    self.past.pop_front();
                }
                self.past.push_back(work.clone());
            }
        }
    }

    pub fn end_run(&mut self) {
        self.run = None;
    }

    /// The state before or after `work`, on the page where the change between them was made.
    pub fn travel(&mut self, work: &Work, is_back: bool) -> Option<Work> {
        let other = if is_back { self.past.pop_back() } else { self.future.pop() }?;
        let left = Work { step: other.step.clone(), card: other.card.clone(), ..work.clone() };
        if is_back {
            self.future.push(left)
        } else {
            self.past.push_back(left)
        }
        Some(other)
    }
}

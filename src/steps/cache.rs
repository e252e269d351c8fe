//! Slow results that outlive a run.

use std::any::Any;
use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, Mutex, PoisonError};

type Slots = HashMap<String, (u64, Arc<dyn Any + Send + Sync>)>;

/// Keeps slow results between the runs of one open work, so that typing in one step does not refit another. A slot
/// holds only its latest result, and gives it back only for the same inputs.
#[derive(Debug, Default)]
pub struct Cache {
    hasher: std::hash::RandomState,
    slots: Mutex<Slots>,
}

impl Cache {
    pub fn get_or_try<T: Any + Send + Sync, E>(
        &self,
        slot: &str,
        inputs: impl Hash,
        compute: impl FnOnce() -> Result<T, E>,
    ) -> Result<Arc<T>, E> {
        let fingerprint = self.hasher.hash_one(inputs);
        let slots = || self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = slots().get(slot).filter(|(known, _)| *known == fingerprint).map(|(_, value)| Arc::clone(value));
        if let Some(value) = kept.and_then(|value| value.downcast().ok()) {
            return Ok(value);
        }
        let value = Arc::new(compute()?);
        slots().insert(slot.to_owned(), (fingerprint, value.clone()));
        Ok(value)
    }
}

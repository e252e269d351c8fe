//! Refuses a document whose aliases expand it hugely, by walking through it without keeping anything.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::outline::MAX_VALUES;
use crate::i18n::{Problem, msg};

/// A text counts as one more value for this many of its bytes.
const BYTES_PER_VALUE: usize = 32;

pub fn check(text: &str) -> Result<(), Problem> {
    let mut left = Some(MAX_VALUES + text.len() / BYTES_PER_VALUE);
    // Any other fault is better explained by the reading that follows.
    let _ = Budget(&mut left).deserialize(serde_yaml::Deserializer::from_str(text));
    left.map(drop).ok_or_else(too_many)
}

pub fn too_many() -> Problem {
    Problem::from(msg!("yaml-aliases", limit = MAX_VALUES)).hint(msg!("yaml-aliases-hint"))
}

/// How many more values may come; `None` once there were too many.
struct Budget<'a>(&'a mut Option<usize>);

impl Budget<'_> {
    fn spend<E: de::Error>(&mut self, values: usize) -> Result<(), E> {
        *self.0 = self.0.and_then(|left| left.checked_sub(values));
        self.0.map(drop).ok_or_else(|| E::custom("too many values"))
    }
}

impl<'de> DeserializeSeed<'de> for Budget<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(mut self, deserializer: D) -> Result<(), D::Error> {
        self.spend(1)?;
        deserializer.deserialize_any(self)
    }
}

macro_rules! accept {
    ($($method:ident($($kind:ty)?)),*) => {$(
        fn $method<E: de::Error>(self $(, _: $kind)?) -> Result<(), E> {
            Ok(())
        }
    )*};
}

impl<'de> Visitor<'de> for Budget<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any value")
    }

    accept!(visit_unit(), visit_none(), visit_bool(bool), visit_f64(f64));
    accept!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_str<E: de::Error>(mut self, text: &str) -> Result<(), E> {
        self.spend(text.len() / BYTES_PER_VALUE)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(Budget(self.0))?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_key_seed(Budget(self.0))?.is_some() {
            entries.next_value_seed(Budget(self.0))?;
        }
        Ok(())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        let ((), value) = tagged.variant_seed(Budget(self.0))?;
        value.newtype_variant_seed(self)
    }
}

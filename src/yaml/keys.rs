//! A key that is given twice. Read into a map, the later value would replace the earlier in silence.

use std::fmt;
use std::marker::PhantomData;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, Visitor};

use crate::i18n::Problem;

/// Refuses a document with such a key anywhere. It costs a reading of its own.
pub fn check_keys(text: &str) -> Result<(), Problem> {
    super::from_str::<serde_yaml::Value>(text).map(drop)
}

/// Reads one map that may have no such key, for `deserialize_with`.
pub fn unique_keys<'de, D, T, Map>(map: D) -> Result<Map, D::Error>
where
    D: Deserializer<'de>,
    T: Deserialize<'de>,
    Map: FromIterator<(String, T)>,
{
    map.deserialize_map(Unique(PhantomData)).map(Map::from_iter)
}

struct Unique<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Unique<T> {
    type Value = IndexMap<String, T>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        let mut map = IndexMap::new();
        while let Some((key, value)) = entries.next_entry::<String, T>()? {
            if map.contains_key(&key) {
                return Err(A::Error::custom(format_args!("duplicate entry with key {key:?}")));
            }
            map.insert(key, value);
        }
        Ok(map)
    }
}

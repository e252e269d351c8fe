//! The line of a value. The library tells a place only in an error, so the walk to the value ends in one.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::i18n::{Arg, Msg, msg};

pub fn at_line(line: usize, what: Msg) -> Msg {
    msg!("yaml-at-line", line = line, what = what)
}

/// What [`at_line`] made `message` of.
pub fn line_in(message: &Msg) -> Option<(usize, Msg)> {
    match ["line", "what"].map(|name| message.argument("yaml-at-line", name)) {
        [Some(Arg::Count(line)), Some(Arg::Msg(what))] => Some((usize::try_from(*line).ok()?, what.clone())),
        _ => None,
    }
}

/// The line, counted from one, of the value that `path` leads to by keys and by positions in lists, or else of the
/// last value on the way to it. `text` has been read once already, so it is within the limits.
pub fn line_of(text: &str, path: &[&str]) -> Option<usize> {
    let document = serde_yaml::Deserializer::from_str(text.trim_start_matches('\u{feff}'));
    Walk(path).deserialize(document).err()?.location().map(|place| place.line())
}

struct Walk<'a>(&'a [&'a str]);

impl<'de> DeserializeSeed<'de> for Walk<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Walk<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("more of the path")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        if let Some((position, rest)) = self.0.split_first().and_then(|(first, rest)| Some((first.parse().ok()?, rest)))
        {
            let mut passed = 0_usize;
            while passed < position && items.next_element::<IgnoredAny>()?.is_some() {
                passed += 1;
            }
            items.next_element_seed(Walk(rest))?;
        }
        Err(A::Error::custom("here"))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        if let Some((wanted, rest)) = self.0.split_first() {
            while let Some(key) = entries.next_key::<String>()? {
                if key == *wanted {
                    return entries.next_value_seed(Walk(rest));
                }
                entries.next_value::<IgnoredAny>()?;
            }
        }
        Err(A::Error::custom("here"))
    }
}

//! The one place that knows the YAML library.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::i18n::{Problem, msg};

pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    serde_yaml::from_str(text).map_err(|error| msg!("yaml-error", cause = error.to_string()).into())
}

pub fn to_string<T: Serialize>(value: &T) -> Result<String, Problem> {
    serde_yaml::to_string(value).map_err(|error| msg!("yaml-error", cause = error.to_string()).into())
}

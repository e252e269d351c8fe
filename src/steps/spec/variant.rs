//! A variant's name as numbers, and its row in a table.

use indexmap::IndexMap;

/// The numbers of a variant's name; one that is no number becomes zero, which no variant has.
pub fn numbers_of(name: &str) -> Vec<u32> {
    name.split(['.', ',']).map(|number| number.trim().parse().unwrap_or(0)).collect()
}

/// The key and the cells of the row that the variant's number at `by`, counted from one, names.
pub fn row_of<'a, T>(rows: &'a IndexMap<String, T>, by: usize, numbers: &[u32]) -> Option<(&'a String, &'a T)> {
    let wanted = numbers.get(by.checked_sub(1)?)?;
    rows.get_key_value(&wanted.to_string()).or_else(|| rows.iter().find(|(key, _)| numbers_of(key).contains(wanted)))
}

//! The roles that the options give to columns.

use std::collections::BTreeMap;

use super::column::Column;
use crate::i18n::{Msg, msg};
use crate::input::number::excerpt;
use crate::input::vocabulary::words_of;
use crate::input::{Options, Role, Setting};

/// How many columns a message lists.
pub const MAX_OFFERED: usize = 12;

/// A role with no columns was given as `none`, and so is not proposed either.
pub struct Given<'c> {
    roles: BTreeMap<Role, Vec<&'c Column<'c>>>,
    /// Every column of numbers holds lives.
    pub takes_all: bool,
}

impl<'c> Given<'c> {
    pub fn new(columns: &'c [Column<'c>], options: &Options) -> Result<Self, Msg> {
        let mut given = Self { roles: BTreeMap::new(), takes_all: false };
        for role in Role::ALL {
            let Some(wanted) = options.get(Setting::Role(role)) else { continue };
            if role == Role::Life && wanted.eq_ignore_ascii_case("all") {
                given.takes_all = true;
                continue;
            }
            let is_none = role != Role::Life && wanted.eq_ignore_ascii_case("none");
            let found = if is_none { Vec::new() } else { named(columns, role, wanted)? };
            if found.len() > 1 && !matches!(role, Role::Life | Role::Unused) {
                return Err(msg!("input-one-column", option = role.option()));
            }
            if let Some(other) = found.iter().find_map(|column| given.role_of(column)) {
                return Err(msg!("input-two-roles", first = other.option(), second = role.option()));
            }
            given.roles.insert(role, found);
        }
        Ok(given)
    }

    pub fn get(&self, role: Role) -> Option<&[&'c Column<'c>]> {
        self.roles.get(&role).map(Vec::as_slice)
    }

    pub fn first(&self, role: Role) -> Option<&'c Column<'c>> {
        self.get(role)?.first().copied()
    }

    pub fn role_of(&self, column: &Column<'_>) -> Option<Role> {
        let has_it = |columns: &[&Column<'_>]| columns.iter().any(|own| own.index == column.index);
        self.roles.iter().find(|(_, columns)| has_it(columns)).map(|(role, _)| *role)
    }
}

/// The columns that `wanted` names by heading, number or letter.
fn named<'c>(columns: &'c [Column<'c>], role: Role, wanted: &str) -> Result<Vec<&'c Column<'c>>, Msg> {
    let find = |name: &str| {
        let name = name.trim().to_lowercase();
        let by_heading = columns.iter().find(|column| column.heading.to_lowercase() == name && !name.is_empty());
        let letter =
            name.parse::<char>().ok().filter(char::is_ascii_lowercase).map(|letter| letter as usize - 'a' as usize + 1);
        let by_number = columns.iter().find(|column| Some(column.index + 1) == name.parse().ok().or(letter));
        let mut by_word = columns.iter().filter(|column| words_of(column.heading).any(|word| word == name));
        // A heading may be a number too, but the screen and the questions name columns by their places.
        let (first, second) = if name.parse::<usize>().is_ok() && role != Role::Life {
            (by_number, by_heading)
        } else {
            (by_heading, by_number)
        };
        first.or(second).or_else(|| by_word.next().filter(|_| by_word.next().is_none()))
    };
    let found = find(wanted).map(|column| vec![column]).or_else(|| wanted.split(',').map(find).collect());
    let mut found = found.ok_or_else(|| {
        let name =
            |column: &Column<'_>| format!("{} {}", column.index + 1, excerpt(column.heading)).trim_end().to_owned();
        Setting::Role(role).refuse(wanted, &columns.iter().take(MAX_OFFERED).map(name).collect::<Vec<_>>().join(", "))
    })?;
    found.sort_by_key(|column| column.index);
    found.dedup_by_key(|column| column.index);
    Ok(found)
}

//! The account of all that a reading leaves out. Things left out for one reason share one remark.

use crate::i18n::{Arg, Msg, msg};
use crate::input::table::Row;

/// How many things a remark names before it only counts them.
const NAMED: usize = 5;

pub struct Remarks {
    said: Vec<Msg>,
    /// A catalogue key, the first things left out for that reason, and how many there are.
    left_out: Vec<(&'static str, Vec<Msg>, usize)>,
}

impl Remarks {
    pub fn new(said: Vec<Msg>) -> Self {
        Self { said, left_out: Vec::new() }
    }

    pub fn say(&mut self, remark: Msg) {
        self.said.push(remark);
    }

    pub fn leave_out(&mut self, reason: &'static str, name: impl FnOnce() -> Msg) {
        match self.left_out.iter_mut().find(|(known, ..)| *known == reason) {
            Some((_, names, count)) => {
                names.extend((*count < NAMED).then(name));
                *count += 1;
            }
            None => self.left_out.push((reason, vec![name()], 1)),
        }
    }

    pub fn rows<'t>(&mut self, reason: &'static str, rows: impl IntoIterator<Item = Row<'t>>) {
        for row in rows {
            self.leave_out(reason, || msg!("input-named", place = row.name(), text = row.excerpt()));
        }
    }

    pub fn drop_rows<'t>(&mut self, rows: &mut Vec<Row<'t>>, reason: &'static str, unwanted: impl Fn(Row<'t>) -> bool) {
        self.rows(reason, rows.extract_if(.., |row| unwanted(*row)));
    }

    pub fn into_messages(self) -> Vec<Msg> {
        let remark = |(reason, mut names, count): (&'static str, Vec<Msg>, usize)| {
            names.extend((count > NAMED).then(|| msg!("input-and-more", count = count - NAMED)));
            msg!(reason, what = Arg::list(names))
        };
        self.left_out.into_iter().map(remark).chain(self.said).collect()
    }
}

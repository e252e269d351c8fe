//! The role of every column: the one that an option gives it, or else the one that its heading and its cells leave no
//! doubt of. A column that is left over is unused only if it cannot be changing the result; otherwise it is asked about.

use super::body::Body;
use super::choice::{self, take_numbering};
use super::column::{Column, MAX_COLUMNS, Order};
use super::given::Given;
use super::grouped::Ends;
use super::remarks::Remarks;
use super::status;
use crate::i18n::msg;
use crate::input::vocabulary::{
    CAUSE, EARLIER, ENTRY, GROUP, KIND, LATER, LOWER, NOTE, OTHER, STRESS, SUSPENDED, Status, UNITS, UPPER, censoring,
    says_failed,
};
use crate::input::{Answer, Options, Question, Role, Setting, Unread};

/// A column with more different marks is not taken for groups or for levels of stress unasked.
const MAX_LEVELS: usize = 12;
/// A column of words with more different ones than this is no status in disguise.
const MAX_HIDDEN_STATUSES: usize = 4;
/// In fewer rows, a pattern may be chance.
const ENOUGH_ROWS: usize = 6;

type Found<'c> = Option<&'c Column<'c>>;

#[derive(Default)]
pub struct Roles<'c> {
    /// Any text in these is a fault, so they include the stray words beside a list.
    pub lives: Vec<&'c Column<'c>>,
    /// Those of them that their headings call suspensions.
    pub suspended: Vec<usize>,
    /// The lower and the upper end, in place of the lives.
    pub ends: Option<[&'c Column<'c>; 2]>,
    pub entry: Found<'c>,
    /// One column; or two, of which the first counts failures and the second suspensions.
    pub counts: Vec<&'c Column<'c>>,
    pub statuses: Vec<&'c Column<'c>>,
    pub cause: Found<'c>,
    pub group: Found<'c>,
    pub stress: Found<'c>,
    pub numbering: Option<usize>,
    /// The first column beyond the survey.
    pub unsurveyed: usize,
}

impl Roles<'_> {
    pub fn of(&self, column: &Column<'_>) -> Role {
        let is = |own: Found<'_>| own.is_some_and(|own| own.index == column.index);
        let among = |all: &[&Column<'_>]| all.iter().any(|own| own.index == column.index);
        let roles = [
            (self.lives.binary_search_by_key(&column.index, |life| life.index).is_ok(), Role::Life),
            (is(self.ends.map(|ends| ends[0])), Role::Lower),
            (is(self.ends.map(|ends| ends[1])), Role::Upper),
            (is(self.entry), Role::Entry),
            (among(&self.counts), Role::Count),
            (among(&self.statuses), Role::Status),
            (is(self.cause), Role::Cause),
            (is(self.group), Role::Group),
            (is(self.stress), Role::Stress),
        ];
        roles.into_iter().find(|(has_it, _)| *has_it).map_or(Role::Unused, |(_, role)| role)
    }
}

/// The columns that have no role yet.
struct Pool<'a, 'c> {
    body: &'a Body<'a>,
    options: &'a Options,
    given: &'a Given<'c>,
    free: Vec<&'c Column<'c>>,
}

/// `intervals` are the columns of a table whose intervals follow on from each other.
pub fn choose<'c>(
    body: &Body<'_>,
    columns: &'c [Column<'c>],
    (given, intervals): (&Given<'c>, Option<Ends>),
    options: &Options,
    remarks: &mut Remarks,
) -> Result<Roles<'c>, Unread> {
    let mut numbering = take_numbering(&mut columns.iter().filter(|column| column.is_numeric()).collect());
    numbering.retain(|index| intervals.is_none_or(|(from, _)| *index < from));
    let is_free = |column: &&Column<'_>| given.role_of(column).is_none() && !numbering.contains(&column.index);
    let mut pool = Pool { body, options, given, free: columns.iter().filter(is_free).collect() };
    let mut roles = Roles { entry: pool.entry()?, ends: pool.ends(intervals)?, ..Roles::default() };
    if let Some(lives) = given.get(Role::Life).filter(|_| roles.ends.is_none()) {
        roles.lives = lives.to_vec();
    } else if roles.ends.is_none() {
        let holds_intervals =
            |column: &Column<'_>| intervals == Some((column.index, column.index)) || column.is_of_intervals();
        roles.lives.extend(pool.remove(holds_intervals));
    }
    let has_ages = roles.ends.is_some() || !roles.lives.is_empty();
    roles.counts = pool.counts(has_ages)?;
    roles.statuses = pool.statuses(has_ages);
    pool.labels(&mut roles, has_ages)?;
    if !has_ages {
        let numeric: Vec<&Column<'_>> = pool.numeric().collect();
        let numbers: Vec<&Column<'_>> = columns
            .iter()
            .filter(|column| numbering.contains(&column.index) && given.role_of(column).is_none())
            .collect();
        roles.lives = if given.takes_all { numeric } else { choice::evident(body, numeric, &numbers)? };
        pool.remove(|column| roles.of(column) == Role::Life);
    }
    pool.settle_statuses(&mut roles)?;
    roles.suspended = choice::suspended(&roles.lives);
    pool.check_units(&roles)?;
    let may_stray = options.get(Setting::Role(Role::Life)).is_none() && roles.ends.is_none();
    let strays = pool.remove(|column| may_stray && choice::is_stray(column, body, columns));
    pool.free.iter().try_for_each(|column| pool.check_unused(column, &roles))?;
    roles.lives.extend(strays);
    roles.lives.sort_by_key(|column| column.index);
    for column in columns.iter().filter(|column| roles.of(column) == Role::Unused) {
        let is_numbering = numbering.contains(&column.index);
        remarks
            .leave_out(if is_numbering { "input-left-numbering" } else { "input-left-column" }, || column.name(body));
    }
    roles.numbering = numbering.first().copied();
    roles.unsurveyed = columns.first().map_or(0, |first| first.index) + MAX_COLUMNS;
    Ok(roles)
}

impl<'c> Pool<'_, 'c> {
    fn numeric(&self) -> impl Iterator<Item = &'c Column<'c>> {
        self.free.iter().copied().filter(|column| column.is_numeric())
    }

    fn remove(&mut self, wanted: impl Fn(&Column<'_>) -> bool) -> Vec<&'c Column<'c>> {
        self.free.extract_if(.., |column| wanted(column)).collect()
    }

    /// The column that is given `role`, or else the only one that `fits` it.
    fn take(&mut self, role: Role, fits: impl Fn(&Column<'_>) -> bool) -> Result<Found<'c>, Unread> {
        if self.given.get(role).is_some() {
            return Ok(self.given.first(role));
        }
        match &self.remove(fits)[..] {
            [] => Ok(None),
            [only] => Ok(Some(only)),
            several => Err(choice::ask(self.body, several, role).into()),
        }
    }

    /// The same for a role that cannot change the result for all units together, so that the first will do.
    fn take_first(&mut self, role: Role, fits: impl Fn(&Column<'_>) -> bool) -> Result<Found<'c>, Unread> {
        let first = self.free.iter().find(|column| fits(column)).map(|column| column.index);
        self.take(role, |column| Some(column.index) == first)
    }

    fn ask(&self, column: &Column<'_>, roles: &[Role]) -> Unread {
        let open = roles.iter().filter(|role| self.given.get(**role).is_none());
        let answers = open.chain(&[Role::Unused]).map(|role| self.options.answer_role(column.index + 1, *role));
        Question { text: msg!("input-ask-role", column = column.name(self.body)), answers: answers.collect() }.into()
    }

    fn entry(&mut self) -> Result<Found<'c>, Unread> {
        let is_headed = |column: &Column<'_>| ENTRY.occurs_in(column.heading);
        let says_right = |column: &&&Column<'_>| column.marks.iter().any(|mark| mark.eq_ignore_ascii_case("right"));
        if let Some(column) = self.free.iter().filter(|column| is_headed(column)).find(says_right) {
            return Err(msg!("input-right-truncation", column = column.name(self.body)).into());
        }
        let has_others = self.numeric().count() > 1 || self.given.get(Role::Life).is_some();
        let is_entry = |column: &Column<'_>| {
            is_headed(column) && column.numbers > 0 && column.holds_ends() && !column.is_headed_as_label()
        };
        self.take(Role::Entry, |column| has_others && is_entry(column))
    }

    fn ends(&mut self, intervals: Option<Ends>) -> Result<Option<[&'c Column<'c>; 2]>, Unread> {
        let (given, body) = (self.given, self.body);
        let candidates = || self.free.iter().copied().filter(|column| column.holds_ends());
        let headed = |test: fn(&str) -> bool| candidates().find(|column| test(column.heading));
        let as_lower = headed(|heading| LOWER.occurs_in(heading) || EARLIER.occurs_in(heading));
        let as_upper = candidates().find(|column| {
            let is_other = as_lower.is_none_or(|lower| lower.index != column.index);
            is_other && (UPPER.occurs_in(column.heading) || LATER.occurs_in(column.heading))
        });
        let life = given.get(Role::Life).filter(|lives| lives.len() == 1).map(|lives| lives[0]);
        let pair = match (given.first(Role::Lower), given.first(Role::Upper)) {
            (Some(_), Some(_)) if given.get(Role::Life).is_some() => {
                return Err(
                    msg!("input-no-effect", option = Role::Life.option(), reason = msg!("input-has-ends")).into()
                );
            }
            (Some(lower), upper) => {
                let next = candidates().find(|column| column.index > lower.index);
                Some([lower, upper.or(life).or(as_upper).or(next).ok_or_else(|| msg!("input-one-end"))?])
            }
            (None, Some(upper)) => {
                let before = candidates().rfind(|column| column.index < upper.index);
                Some([life.or(as_lower).or(before).ok_or_else(|| msg!("input-one-end"))?, upper])
            }
            _ if given.takes_all
                || [Role::Life, Role::Lower, Role::Upper].iter().any(|role| given.get(*role).is_some()) =>
            {
                None
            }
            _ => {
                let says_between = |mark: &&str| censoring(mark) == Some(Status::Between);
                let has_intervals = self.free.iter().any(|column| column.marks.iter().any(says_between));
                let at = |index: usize| candidates().find(|column| column.index == index);
                let chained =
                    intervals.filter(|(from, to)| from != to).and_then(|(from, to)| Some([at(from)?, at(to)?]));
                chained.or(as_lower
                    .zip(as_upper)
                    .map(<[_; 2]>::from)
                    .filter(|pair| has_intervals || are_ends(body, *pair)))
            }
        };
        self.remove(|column| pair.iter().flatten().any(|end| end.index == column.index));
        Ok(pair)
    }

    fn counts(&mut self, has_ages: bool) -> Result<Vec<&'c Column<'c>>, Unread> {
        if let Some(given) = self.given.get(Role::Count) {
            return Ok(given.to_vec());
        }
        let whole = || self.numeric().filter(|column| column.fractions == 0 && !column.is_headed_as_life());
        let failed = whole().find(|column| says_failed(column.heading) == Some(true) && !column.is_headed_as_label());
        let running = whole().find(|column| column.is_headed_as_survivors());
        if let (Some(failed), Some(running)) = (failed, running)
            && (has_ages || self.numeric().any(Column::is_headed_as_life))
        {
            self.remove(|column| [failed.index, running.index].contains(&column.index));
            return Ok(vec![failed, running]);
        }
        let has_others = has_ages || self.numeric().any(|column| !column.is_headed_as_count());
        let is_count = |column: &Column<'_>| column.is_numeric() && column.is_headed_as_count() && has_others;
        if let Some(column) = self.free.iter().find(|column| is_count(column) && column.is_doubtful_count()) {
            return Err(self.ask(column, &[Role::Count]));
        }
        Ok(self.take(Role::Count, is_count)?.into_iter().collect())
    }

    /// Every column that may hold statuses.
    fn statuses(&mut self, has_ages: bool) -> Vec<&'c Column<'c>> {
        if let Some(given) = self.given.get(Role::Status) {
            return given.to_vec();
        }
        let others = self.numeric().filter(|column| !column.is_zeros_and_ones()).count() + usize::from(has_ages);
        // In a block of lives, a column of zeros and ones is taken only when it is asked for.
        let (rows, may_be_bare) =
            (self.body.rows.len(), others == 1 || ((2..choice::MAX_ROLES).contains(&others) && !self.given.takes_all));
        self.remove(|column| {
            status::could_be(column, others > 0, may_be_bare && (rows >= 3 || !column.heading.is_empty()))
        })
    }

    fn labels(&mut self, roles: &mut Roles<'c>, has_ages: bool) -> Result<(), Unread> {
        let (rows, has_status) = (self.body.rows.len(), !roles.statuses.is_empty());
        let is_counted = !roles.counts.is_empty();
        let has_others = has_ages || self.numeric().any(|column| !column.is_headed_as_label());
        let may_label = |column: &Column<'_>| !column.is_numeric() || (has_others && !column.is_headed_as_life());
        let has_levels = |column: &Column<'_>| {
            let repeats = 2 * column.marks.len() <= rows || (is_counted && column.marks.len() < rows);
            (2..=MAX_LEVELS).contains(&column.marks.len()) && repeats && column.cells() == rows && may_label(column)
        };
        let is_cause = |column: &Column<'_>| {
            column.is_headed_as_cause() && may_label(column) && !(has_status && column.has_many_marks())
        };
        roles.cause = self.take_first(Role::Cause, is_cause)?;
        let is_group = |heading: &str| GROUP.occurs_in(heading) || (has_status && KIND.occurs_in(heading));
        let is_stress = |column: &Column<'_>| STRESS.occurs_in(column.heading) && column.numbers == rows;
        roles.stress = self.take_first(Role::Stress, |column| is_stress(column) && has_levels(column))?;
        roles.group = self.take_first(Role::Group, |column| is_group(column.heading) && has_levels(column))?;
        Ok(())
    }

    /// Keeps one status column, unless each column of lives has its own.
    fn settle_statuses(&mut self, roles: &mut Roles<'c>) -> Result<(), Unread> {
        if roles.statuses.len() > 1 && roles.statuses.len() != roles.lives.len() {
            let best = roles.statuses.iter().map(|column| status::sureness(column)).max();
            self.free.extend(roles.statuses.extract_if(.., |column| Some(status::sureness(column)) != best));
            if roles.statuses.len() > 1 {
                return Err(choice::ask(self.body, &roles.statuses, Role::Status).into());
            }
        }
        if self.options.get(Setting::Failed).is_some() && roles.statuses.is_empty() && roles.cause.is_none() {
            let reason = msg!("input-no-status");
            return Err(msg!("input-no-effect", option = Setting::Failed.name(), reason = reason).into());
        }
        Ok(())
    }

    /// Asks about a unit that stands in a cell of its own and is not the same in every row.
    fn check_units(&self, roles: &Roles<'c>) -> Result<(), Unread> {
        let by_spaces = self.body.table.is_parted_by_spaces();
        let is_unit = |mark: &&str| if by_spaces { UNITS.opens(mark) } else { UNITS.makes_up(mark) };
        let beside = self.free.iter().chain(roles.statuses.iter().filter(|_| by_spaces));
        let columns: Vec<_> =
            beside.filter(|column| !column.is_numeric() && column.marks.iter().any(is_unit)).collect();
        let mut first = None;
        for (row, column) in self.body.rows.iter().flat_map(|row| columns.iter().map(move |column| (*row, column))) {
            let cell = row.get(column.index).filter(|cell| cell.is_text());
            let unit = cell.map(|cell| UNITS.opening(cell.text)).unwrap_or_default();
            let is_due = cell.is_some() || (columns.len() == 1 && row.cells().any(|cell| cell.is_number()));
            if is_due && *first.get_or_insert_with(|| unit.clone()) != unit {
                let text = msg!("input-other-unit", place = row.place(column.index), text = row.excerpt());
                let value = self.options.also_skip(&row.number().to_string());
                let skip = Answer { setting: Setting::Skip, value, label: msg!("input-skip-row", row = row.number()) };
                let ignore = Answer {
                    label: msg!("input-same-unit"),
                    ..self.options.answer_role(column.index + 1, Role::Unused)
                };
                return Err(Question { text, answers: vec![skip, ignore] }.into());
            }
        }
        Ok(())
    }

    /// Asks about a column that is left over, if it looks like counts, entry ages or statuses.
    fn check_unused(&self, column: &Column<'_>, roles: &Roles<'c>) -> Result<(), Unread> {
        let (rows, heading) = (self.body.rows.len(), column.heading);
        let is_known = [&OTHER, &NOTE, &STRESS, &GROUP, &CAUSE].iter().any(|words| words.occurs_in(heading));
        if roles.lives.len() > 1 || is_known {
            return Ok(());
        }
        if !column.is_numeric() {
            let marks = column.marks.len() + usize::from(column.cells() < rows);
            let is_sign = column.marks.iter().all(|mark| !mark.contains(char::is_alphanumeric));
            let repeats = rows >= ENOUGH_ROWS && column.cells() >= 2 * column.marks.len();
            let hides_status = (2..=MAX_HIDDEN_STATUSES).contains(&marks) && (repeats || is_sign);
            let lacks_status = roles.statuses.is_empty() && roles.cause.is_none() && roles.ends.is_none();
            if hides_status && lacks_status && !self.options.in_field && self.given.get(Role::Status).is_none() {
                return Err(self.ask(column, &[Role::Status, Role::Cause, Role::Group]));
            }
            return Ok(());
        }
        if 2 * column.numbers < rows && heading.is_empty() {
            return Ok(());
        }
        let is_apart =
            roles.ends.is_some() || (column.may_count() && roles.lives.iter().any(|life| life.is_headed_as_life()));
        let counts_units = says_failed(heading).is_some() || SUSPENDED.occurs_in(heading);
        let could_count = column.fractions == 0
            && !column.is_headed_as_life()
            && (counts_units || column.is_like_counts() || is_apart);
        if could_count && roles.counts.is_empty() && self.given.get(Role::Count).is_none() {
            return Err(self.ask(column, &[Role::Count, Role::Entry, Role::Status, Role::Group, Role::Stress]));
        }
        let is_named = EARLIER.occurs_in(heading) || LOWER.occurs_in(heading);
        let is_of_pair = roles.lives.iter().any(|life| LATER.occurs_in(life.heading));
        let is_start = (is_named && !is_of_pair)
            || (rows >= ENOUGH_ROWS && (is_named || heading.is_empty() || column.least == 0.0));
        let precedes = |life: &&Column<'_>| Order::of(self.body, column, life).holds();
        if is_start
            && roles.entry.is_none()
            && self.given.get(Role::Entry).is_none()
            && roles.lives.first().is_some_and(precedes)
        {
            return Err(self.ask(column, &[Role::Entry, Role::Lower]));
        }
        Ok(())
    }
}

/// Whether two columns whose headings would suit the ends of intervals surely are that. "Left" and "right" may be two
/// wheels, and "start" and "stop" an entry age and a life, so those take some record that only intervals have.
fn are_ends(body: &Body<'_>, [lower, upper]: [&Column<'_>; 2]) -> bool {
    let order = Order::of(body, lower, upper);
    let has_signs = order.endless > 0 || (order.rising >= ENOUGH_ROWS && order.equal + order.open > 0);
    (LOWER.occurs_in(lower.heading) && UPPER.occurs_in(upper.heading)) || (order.falling == 0 && has_signs)
}

//! Marking with follow-through: an answer is held against the true value, and against what the student's own earlier
//! answers lead to.

use std::collections::HashMap;

use super::item::{Item, Verdict};
use super::record::{Answer, HINTS, Practice, TaskSet};
use super::student_values::{Standing, StudentValues};
use super::tasks::{Target, Task, id_of, tasks};
use super::{short_set, slips, typed};
use crate::formula::{Expr, Scope};
use crate::i18n::{Msg, Rich, msg};
use crate::log::{FieldKind, Log, Origin};

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub task: Task,
    pub verdict: Verdict,
    /// The last attempt as typed, or a choice's label; empty if there is none.
    pub answer: Rich,
    /// The right answer.
    pub expected: Rich,
    /// The verdict in a sentence, with the slip or the first error if there is one to name. It gives no answer away.
    pub remark: Rich,
    pub attempts: usize,
    pub hints: u8,
}

/// How many tasks have each verdict, and what they took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub tasks: usize,
    pub right: usize,
    pub follows: usize,
    pub wrong: usize,
    pub shown: usize,
    pub open: usize,
    pub attempts: usize,
    pub hints: usize,
}

impl Score {
    pub fn of<'a>(marks: impl IntoIterator<Item = &'a Mark>) -> Self {
        let mut score = Self::default();
        for mark in marks {
            score.tasks += 1;
            score.attempts += mark.attempts;
            score.hints += usize::from(mark.hints);
            *match mark.verdict {
                Verdict::Open => &mut score.open,
                Verdict::Right => &mut score.right,
                Verdict::Follows(_) => &mut score.follows,
                Verdict::Wrong => &mut score.wrong,
                Verdict::Shown => &mut score.shown,
            } += 1;
        }
        score
    }
}

/// A verdict, with the slip that explains it if one does.
type Judgement = (Verdict, Option<Msg>);

/// The tasks of the student's set, and any others that they have worked on.
fn asked(log: &Log, practice: &Practice) -> Vec<Task> {
    let all = tasks(log);
    if practice.task_set() == TaskSet::Full {
        return all;
    }
    let short = short_set::ids(log, &all);
    let is_asked = |task: &&Task| short.contains(task.id.as_str()) || practice.answers.contains_key(&task.id);
    let mut asked: Vec<Task> = all.iter().filter(is_asked).cloned().collect();
    short_set::ask_evidence_first(log, &mut asked);
    asked
}

/// The calculation as the student has it.
pub(super) fn student_values<'a>(log: &'a Log, practice: &Practice) -> StudentValues<'a> {
    judge_numbers(log, practice, &tasks(log)).1
}

/// A mark for each task that is asked.
pub fn marks(log: &Log, practice: &Practice) -> Vec<Mark> {
    let tasks = asked(log, practice);
    let (judgements, student) = judge_numbers(log, practice, &tasks);
    let mark = |(task, (verdict, slip)): (&Task, Judgement)| {
        let answer = practice.answers.get(&task.id).cloned().unwrap_or_default();
        let last = answer.attempts.last().map_or("", String::as_str);
        let (verdict, shown, expected) = match &task.target {
            Target::Value { key, index } => {
                (verdict, None, log.quantities.get(key).map(|quantity| quantity.digits(*index, log.lang)))
            }
            Target::Choice { decision, choices, evidence } => {
                let label = |id: &str| choices.iter().find(|choice| choice.id == id).map(|choice| choice.label.clone());
                let (judged, right) =
                    judge_choice(log, &student, task, (*decision, evidence), last).unwrap_or((Verdict::Wrong, ""));
                let is_judged = verdict == Verdict::Open && !last.is_empty();
                (if is_judged { judged } else { verdict }, label(last), label(right))
            }
        };
        Mark {
            task: task.clone(),
            verdict,
            answer: shown.unwrap_or_else(|| Rich::plain(last)),
            expected: expected.unwrap_or_default(),
            remark: remark(verdict, slip, &tasks).map(|remark| remark.rich(log.lang)).unwrap_or_default(),
            attempts: answer.attempts.len(),
            hints: answer.hints,
        }
    };
    tasks.iter().zip(judgements).map(mark).collect()
}

/// Goes through the log's numbers in order, with the student's own in place of the true ones. Gives a judgement for
/// each of `tasks`, and the calculation as the student has it.
fn judge_numbers<'a>(log: &'a Log, practice: &Practice, tasks: &[Task]) -> (Vec<Judgement>, StudentValues<'a>) {
    let mut judgements: Vec<Judgement> =
        tasks.iter().map(|task| (unjudged(practice.answers.get(&task.id)), None)).collect();
    let mut student = StudentValues::new(&log.quantities);
    if practice.answers.is_empty() {
        return (judgements, student);
    }
    let positions: HashMap<&str, usize> =
        tasks.iter().enumerate().map(|(position, task)| (task.id.as_str(), position)).collect();
    for (key, quantity) in log.quantities.iter().filter(|(_, quantity)| quantity.origin != Origin::Given) {
        let mut items = Vec::new();
        for index in quantity.indices() {
            let id = id_of(key, index);
            let item = Item::new(log, &student, quantity, index);
            items.push(match positions.get(id.as_str()).zip(practice.answers.get(&id)) {
                Some((&position, answer)) => judge_number(&item, answer, position, &mut judgements[position]),
                None => item.unanswered(),
            });
        }
        student.insert(key, quantity, items);
    }
    (judgements, student)
}

/// Judges the answer to the task at `position`, and gives the number that the student goes on with.
fn judge_number(item: &Item<'_>, answer: &Answer, position: usize, judged: &mut Judgement) -> (f64, Standing) {
    if judged.0 == Verdict::Shown {
        return item.shown();
    }
    let Some(text) = answer.attempts.last() else { return item.unanswered() };
    let Ok(typed) = typed::read(text, item.student.notation()) else {
        judged.0 = Verdict::Wrong;
        return item.unanswered();
    };
    let (verdict, carried) = item.answered(typed, position);
    *judged = (verdict, if verdict == Verdict::Wrong { slips::name(item, typed) } else { None });
    carried
}

fn remark(verdict: Verdict, slip: Option<Msg>, tasks: &[Task]) -> Option<Msg> {
    Some(match (verdict, slip) {
        (Verdict::Open, _) => return None,
        (Verdict::Right, _) => msg!("practice-right"),
        (Verdict::Follows(first), _) => msg!("practice-follows", first = tasks.get(first)?.name()),
        (Verdict::Wrong, None) => msg!("practice-wrong"),
        (Verdict::Wrong, Some(slip)) => msg!("practice-wrong-slip", slip = slip),
        (Verdict::Shown, _) => msg!("practice-shown"),
    })
}

fn unjudged(answer: Option<&Answer>) -> Verdict {
    if answer.is_some_and(|answer| answer.hints >= HINTS) { Verdict::Shown } else { Verdict::Open }
}

/// The verdict on the choice `chosen`, and the id of the right one.
fn judge_choice<'a>(
    log: &'a Log,
    student: &StudentValues<'_>,
    task: &Task,
    (decision, evidence): (usize, &[String]),
    chosen: &str,
) -> Option<(Verdict, &'a str)> {
    let section = log.sections.get(task.section)?;
    let decision = section.decisions.get(decision)?;
    let field = section.fields.iter().find(|field| field.key == decision.key)?;
    let FieldKind::Choice { choices, recommended, .. } = &field.kind else { return None };
    let right = choices.get(*recommended)?.id.as_str();
    let (own, standing) = student.estimate(&Expr::Name(decision.basis.clone()), false)?;
    let allows = |basis: f64| decision.bands.iter().any(|(id, band)| id == chosen && band.contains(&basis));
    // Where the true basis allows the choice too, it lost on other grounds, which a changed basis does not excuse.
    let is_led_to = allows(own) && !allows(log.quantities.value(&decision.basis)?.at(None)?);
    let error_in = |key: &String| student.estimate(&Expr::Name(key.clone()), false)?.1.error;
    let verdict = match standing.error.or_else(|| evidence.iter().filter_map(error_in).min()) {
        _ if chosen == right => Verdict::Right,
        Some(first) if allows(own) => Verdict::Follows(first),
        None if is_led_to => Verdict::Right,
        _ => Verdict::Wrong,
    };
    Some((verdict, right))
}

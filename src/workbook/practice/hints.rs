//! Hints in four stages: the idea, the formula, the substitution, the answer.

use super::{HINTS, Target, Task};
use crate::formula::{Math, Scope};
use crate::i18n::{Arg, Msg, Rich, msg};
use crate::log::{FieldKind, Log, Origin, Quantity};

/// All the hints of `task`, of which a front end shows as many as the student has taken.
pub fn hints(log: &Log, task: &Task) -> Vec<Rich> {
    let stages = match &task.target {
        Target::Value { key, index } => for_value(log, task, key, *index),
        Target::Choice { decision, .. } => for_choice(log, task, *decision),
    };
    stages.into_iter().flatten().map(|hint| hint.rich(log.lang)).collect()
}

type Stages = [Msg; HINTS as usize];

fn for_value(log: &Log, task: &Task, key: &str, index: Option<usize>) -> Option<Stages> {
    let quantity = log.quantities.get(key)?;
    let answer =
        msg!("hint-answer", answer = Rich::join([quantity.digits(index, log.lang), quantity.unit.clone()], " "));
    let Some(formula) = quantity.formula() else {
        return Some([
            msg!("hint-count-idea", label = &task.label),
            msg!("hint-count-rule"),
            values_within(log, quantity, index),
            answer,
        ]);
    };
    let mut names = formula.names();
    names.retain({
        let mut seen = std::collections::HashSet::new();
        move |name| seen.insert(*name)
    });
    let operands = names.into_iter().filter_map(|name| log.quantities.get(name));
    let operands = operands.map(|operand| Rich::join([operand.symbol.clone().into(), operand.label.clone()], " — "));
    let worked = log.worked(key, index)?;
    let equation = |side: Option<&Math>| side.map(|side| format!("{} = {side}", worked.symbol));
    let (in_symbols, in_numbers) = (equation(worked.formula.as_ref()), equation(worked.substitution.as_ref()));
    let copied = || msg!("hint-as-it-is");
    let mut idea = msg!("hint-idea", label = &task.label, operands = Rich::join(operands, "; "));
    if let Some(lower) = unseen_operands(log, task, formula.names()) {
        idea = msg!("hint-idea-unseen", idea = idea, values = lower);
    }
    Some([
        idea,
        in_symbols.map_or_else(copied, |formula| msg!("hint-formula", formula = formula)),
        in_numbers.map_or_else(copied, |numbers| msg!("hint-substitution", numbers = numbers)),
        answer,
    ])
}

/// The values of the operands that the log shows nowhere, without which the student could not go on.
fn unseen_operands(log: &Log, task: &Task, names: Vec<&str>) -> Option<Rich> {
    let Target::Value { index, .. } = task.target else { return None };
    let unseen = names.into_iter().filter_map(|name| log.quantities.get(name)).filter(|operand| operand.internal);
    let mut values: Vec<Rich> = Vec::new();
    for operand in unseen.filter(|operand| operand.value.at(index).is_some()) {
        let index = index.filter(|_| operand.value.at(None).is_none());
        let symbol =
            index.map_or_else(|| operand.symbol.clone(), |index| operand.symbol.indexed(&(index + 1).to_string()));
        let value = Rich::join([symbol.into(), operand.digits(index, log.lang)], " = ");
        if !values.contains(&value) {
            values.push(value);
        }
    }
    Some(Rich::join(values, "; ")).filter(|values| !values.is_empty())
}

/// The values that an interval's count is made of, where the log has them.
fn values_within(log: &Log, quantity: &Quantity, index: Option<usize>) -> Msg {
    let listed = || {
        let (Origin::Tally { sample, edges }, index) = (&quantity.origin, index?) else { return None };
        let edges = log.quantities.value(edges)?.items();
        let low = if index == 0 { f64::NEG_INFINITY } else { *edges.get(index)? };
        let high = if index + 2 == edges.len() { f64::INFINITY } else { *edges.get(index + 1)? };
        let mut values: Vec<f64> = log
            .quantities
            .value(sample)?
            .items()
            .iter()
            .copied()
            .filter(|value| (low..=high).contains(value))
            .collect();
        values.sort_by(f64::total_cmp);
        (!values.is_empty()).then(|| msg!("hint-count-values", values = Arg::list(values.into_iter().map(Arg::exact))))
    };
    listed().unwrap_or_else(|| msg!("hint-count-again"))
}

fn for_choice(log: &Log, task: &Task, decision: usize) -> Option<Stages> {
    let section = log.sections.get(task.section)?;
    let decision = section.decisions.get(decision)?;
    let basis = log.quantities.get(&decision.basis)?;
    let field = section.fields.iter().find(|field| field.key == decision.key)?;
    let FieldKind::Choice { choices, recommended, .. } = &field.kind else { return None };
    let symbol = Rich::from(basis.symbol.clone());
    Some([
        msg!("hint-choice-idea", label = &basis.label, symbol = &symbol),
        Msg::value(&decision.rule),
        msg!("hint-substitution", numbers = Rich::join([symbol, basis.amount(log.lang)], " = ")),
        msg!("hint-answer", answer = &choices.get(*recommended)?.label),
    ])
}

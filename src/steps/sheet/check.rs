//! The mistakes in a sheet that show without running it.

use rustc_hash::FxHashSet;

use super::scheme::probabilities;
use super::solve::SOLUTION;
use super::spec::{Formula, InputKind, InputSpec, Item, Line, Method};
use super::words::gaps;
use super::{REPORT, VARIANT};
use crate::i18n::{Arg, Lang, Localized, Msg, Problem, msg};
use crate::reliability::structure::Scheme;
use crate::steps::StepSpec;
use crate::yaml;

const RESERVED: [&str; 8] = ["pi", "inf", "and", "or", "not", SOLUTION, VARIANT, REPORT];
const MOST_FLAWS: usize = 20;

/// A mistake, with the keys and positions that lead to it from its step, and the input or result that it is about.
#[derive(Clone, Debug)]
pub struct Flaw {
    pub path: Vec<String>,
    pub name: Option<String>,
    pub problem: Problem,
}

impl StepSpec {
    /// The names of a sheet's inputs, columns and results.
    fn declared(&self) -> impl Iterator<Item = &str> {
        let inputs = self.inputs.iter().flat_map(|(name, input)| input.columns.keys().chain([name]));
        inputs.chain(self.lines.iter().filter_map(Line::calculation).map(|line| &line.name)).map(String::as_str)
    }
}

/// The flaws of `sheet`, which follows the steps `earlier`.
pub fn flaws(sheet: &StepSpec, earlier: &[StepSpec]) -> Vec<Flaw> {
    let mut check =
        Check { sheet, earlier, known: FxHashSet::default(), path: Vec::new(), name: None, flaws: Vec::new() };
    for name in sheet.variables.keys() {
        check.at(&["variables", name], Some(name));
        check.declare(name);
    }
    for (name, input) in &sheet.inputs {
        check.at(&["inputs", name], Some(name));
        check.input(name, input);
    }
    check.at(&["statement"], None);
    sheet.statement.iter().for_each(|statement| check.text(statement));
    (0..sheet.lines.len()).zip(&sheet.lines).for_each(|(position, line)| check.line(line, position));
    check.at(&["headlines"], None);
    sheet.headlines.iter().for_each(|name| check.used(name));
    for (position, asked) in sheet.questions.iter().enumerate() {
        check.at(&["questions", &position.to_string()], None);
        asked.when.iter().for_each(|when| check.formula(when, None));
        [&asked.question, &asked.answer].into_iter().for_each(|text| check.text(text));
    }
    check.flaws
}

struct Check<'s> {
    sheet: &'s StepSpec,
    earlier: &'s [StepSpec],
    /// The names that have been declared so far.
    known: FxHashSet<String>,
    path: Vec<String>,
    name: Option<&'s str>,
    flaws: Vec<Flaw>,
}

impl<'s> Check<'s> {
    fn at(&mut self, path: &[&str], name: Option<&'s str>) {
        (self.path, self.name) = (path.iter().map(|key| (*key).to_owned()).collect(), name);
    }

    fn flaw(&mut self, problem: impl Into<Problem>) {
        let flaw = Flaw { path: self.path.clone(), name: self.name.map(str::to_owned), problem: problem.into() };
        if self.flaws.len() < MOST_FLAWS
            && !self.flaws.iter().any(|known| known.path == flaw.path && known.problem == flaw.problem)
        {
            self.flaws.push(flaw);
        }
    }

    fn sound<T>(&mut self, outcome: Result<T, Problem>) -> Option<T> {
        outcome.map_err(|problem| self.flaw(problem)).ok()
    }

    fn declare(&mut self, name: &str) {
        let is_name =
            name.starts_with(char::is_alphabetic) && name.chars().all(|next| next.is_alphanumeric() || next == '_');
        if !is_name || RESERVED.contains(&name) {
            self.flaw(msg!("sheet-bad-name", name = name, reserved = Arg::list(RESERVED)));
        }
        if !self.known.insert(name.to_owned()) {
            self.flaw(msg!("sheet-name-twice", name = name));
        }
    }

    fn input(&mut self, name: &str, input: &InputSpec) {
        input.when.iter().for_each(|when| self.formula(when, None));
        self.declare(name);
        self.known.insert(format!("{name}.given"));
        self.sound(input.range());
        for (kind, key, is_empty) in [
            (InputKind::Choice, "choices", input.choices.is_empty()),
            (InputKind::Grid, "columns", input.columns.is_empty()),
        ] {
            if is_empty == (input.kind() == kind) {
                self.flaw(msg!(if is_empty { "sheet-key-missing" } else { "sheet-key-stray" }, key = key));
            }
        }
        for option in &input.choices {
            if !self.known.insert(format!("{name}.{}", option.id)) {
                self.flaw(msg!("sheet-name-twice", name = &option.id));
            }
            let is_later_input = |set: &&String| self.sheet.inputs.contains_key(*set) && !self.known.contains(*set);
            if let Some(stray) = option.sets.keys().find(|set| !is_later_input(set)) {
                self.flaw(msg!("sheet-sets-no-input", name = stray));
            }
        }
        for (name, column) in &input.columns {
            self.declare(name);
            self.sound(column.range());
        }
    }

    fn line(&mut self, line: &'s Line, position: usize) {
        self.path = line.place.iter().flat_map(|position| ["lines".to_owned(), position.to_string()]).collect();
        self.name = line.calculation().map(|calculation| calculation.name.as_str());
        // An equation only shows its names, so it may have any.
        let is_equation = matches!(line.item, Item::Equation { .. });
        for (index, formula) in line.formulas().into_iter().enumerate() {
            if is_equation && index >= line.when.len() {
                self.sound(formula.expr());
            } else {
                self.formula(formula, line.over());
            }
        }
        match &line.item {
            Item::Calculation(calculation) => {
                self.sound(calculation.range.read());
                if let Method::Scheme { scheme, elements } = &calculation.method {
                    self.scheme(scheme).map(|scheme| self.sound(probabilities(&scheme, elements)));
                }
                let mut before = self.sheet.lines.iter().take(position);
                let is_alternative = |other: &Line| {
                    other.calculation().is_some_and(|other| other.name == calculation.name) && !other.when.is_empty()
                };
                if line.when.is_empty() || !before.any(is_alternative) {
                    self.declare(&calculation.name);
                }
            }
            Item::Requirement { otherwise, blame, .. } => {
                self.used(blame);
                self.text(otherwise);
            }
            Item::Words(_, text) => self.text(text),
            Item::Verdict { pass, fail, .. } => [pass, fail].into_iter().for_each(|text| self.text(text)),
            Item::Equation { label, .. } => label.iter().for_each(|label| self.text(label)),
            Item::Table(table) => {
                self.text(&table.title);
                table
                    .columns
                    .iter()
                    .chain(table.totals.iter().flat_map(<[_; 2]>::from))
                    .for_each(|name| self.used(name));
            }
            Item::Chart(chart) => {
                let labels = chart
                    .series
                    .iter()
                    .flat_map(|series| &series.label)
                    .chain(chart.marks.iter().map(|mark| &mark.label));
                labels.chain([&chart.title]).for_each(|text| self.text(text));
            }
            Item::Diagram { title, scheme } => {
                self.text(title);
                self.scheme(scheme);
            }
            Item::Malformed(cause) => self.flaw(cause.clone()),
        }
    }

    /// The scheme that is `written`, unless that names an input.
    fn scheme(&mut self, written: &str) -> Option<Scheme> {
        let is_input = self.sheet.inputs.get(written).is_some_and(|input| input.kind() == InputKind::Scheme);
        if is_input { None } else { self.sound(Scheme::parse(written).map_err(Problem::from)) }
    }

    fn formula(&mut self, formula: &Formula, over: Option<&str>) {
        self.sound(formula.expr());
        formula.names().into_iter().filter(|name| Some(*name) != over).for_each(|name| self.used(name));
    }

    fn text(&mut self, text: &Localized) {
        for gap in Lang::ALL.into_iter().flat_map(|lang| gaps(text.get(lang))) {
            self.formula(&Formula::new(gap.strip_suffix(".value").unwrap_or(gap)), None);
        }
    }

    fn used(&mut self, name: &str) {
        if self.known.contains(name) || name == VARIANT || self.flaws.len() >= MOST_FLAWS || self.is_borrowed(name) {
            return;
        }
        if self.sheet.declared().any(|declared| declared == name) {
            let cycle = self
                .name
                .and_then(|own| self.way(name, own, &mut FxHashSet::default()).map(|way| format!("{own} → {way}")));
            return self.flaw(
                cycle.map_or_else(|| msg!("sheet-used-early", name = name), |cycle| msg!("sheet-cycle", cycle = cycle)),
            );
        }
        let mut known: Vec<&str> = self.known.iter().map(String::as_str).collect();
        known.sort_unstable();
        let hint: Option<Msg> = yaml::nearest(name, known).map(|near| msg!("yaml-did-you-mean", name = near));
        self.flaw(Problem { message: msg!("formula-unknown-name", name = name), hint: hint.map(Box::new) });
    }

    /// Whether it is `step.name` of an earlier step. The results of a built-in kind show only when it runs.
    fn is_borrowed(&self, name: &str) -> bool {
        let Some((id, rest)) = name.split_once('.') else { return false };
        let has_it = |step: &StepSpec| step.kind != super::KIND || step.declared().any(|declared| declared == rest);
        self.earlier.iter().any(|step| (step.id == id || step.kind == id) && has_it(step))
    }

    /// The lines through which `from` uses `to`, with arrows between them.
    fn way(&self, from: &str, to: &str, tried: &mut FxHashSet<String>) -> Option<String> {
        if from == to {
            return Some(to.to_owned());
        }
        if !tried.insert(from.to_owned()) {
            return None;
        }
        let lines = self.sheet.lines.iter().filter(|line| line.calculation().is_some_and(|line| line.name == from));
        lines.flat_map(Line::uses).find_map(|next| self.way(next, to, tried)).map(|way| format!("{from} → {way}"))
    }
}

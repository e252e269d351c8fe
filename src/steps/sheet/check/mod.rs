//! The mistakes in a sheet that show without running it.

mod names;
mod symbols;

pub use symbols::same_symbol;

use rustc_hash::FxHashSet;

use super::model::numbered;
use super::spec::{Calculation, Elements, Formula, InputKind, InputSpec, Item, Line, Method};
use super::words::{gaps, has_open_gap};
use crate::formula::Expr;
use crate::i18n::{Lang, Localized, Problem, msg};
use crate::reliability::structure::Scheme;
use crate::steps::StepSpec;

const MAX_FLAWS: usize = 20;

/// A mistake, with the keys and positions that lead to it from its step, and the input or result that it is about.
#[derive(Clone, Debug)]
pub struct Flaw {
    pub path: Vec<String>,
    pub name: Option<String>,
    pub problem: Problem,
}

/// The flaws of `sheet`, which stands between the steps `earlier` and `later`.
pub fn flaws(sheet: &StepSpec, earlier: &[StepSpec], later: &[StepSpec]) -> Vec<Flaw> {
    let mut check =
        Check { sheet, earlier, later, known: FxHashSet::default(), path: Vec::new(), name: None, flaws: Vec::new() };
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
    sheet.lines.iter().enumerate().for_each(|(position, line)| check.line(line, position));
    for (name, input) in &sheet.inputs {
        check.at(&["inputs", name, "answer"], Some(name));
        input.answer.iter().for_each(|answer| check.text(answer));
    }
    check.at(&["headlines"], None);
    sheet.headlines.iter().for_each(|name| check.used(name));
    for (position, asked) in sheet.questions.iter().enumerate() {
        check.at(&["questions", &position.to_string()], None);
        asked.when.iter().for_each(|when| check.formula(when, &[]));
        [&asked.question, &asked.answer].into_iter().for_each(|text| check.text(text));
    }
    check.flaws
}

struct Check<'s> {
    sheet: &'s StepSpec,
    earlier: &'s [StepSpec],
    later: &'s [StepSpec],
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
        if self.flaws.len() < MAX_FLAWS
            && !self.flaws.iter().any(|known| known.path == flaw.path && known.problem == flaw.problem)
        {
            self.flaws.push(flaw);
        }
    }

    fn sound<T>(&mut self, outcome: Result<T, Problem>) -> Option<T> {
        outcome.map_err(|problem| self.flaw(problem)).ok()
    }

    fn input(&mut self, name: &str, input: &InputSpec) {
        input.when.iter().for_each(|when| self.formula(when, &[]));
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
                self.formula(formula, &line.varied());
            }
        }
        // A misspelt `over` would pass for a new name, and give a flat curve or a wrong integral.
        for over in line.varied().into_iter().filter(|over| !line.uses().contains(over)) {
            self.used(over);
        }
        self.item(line, position);
    }

    fn item(&mut self, line: &Line, position: usize) {
        match &line.item {
            Item::Calculation(calculation) => self.calculation(calculation, line, position),
            Item::Requirement { otherwise, blame, .. } => {
                self.used(blame);
                self.text(otherwise);
            }
            Item::Words(_, text) => self.text(text),
            Item::Verdict { pass, fail, name, .. } => {
                if let Some(taken) = name.as_ref().filter(|name| self.sheet.declares(name)) {
                    self.flaw(msg!("sheet-name-twice", name = taken));
                }
                [pass, fail].into_iter().for_each(|text| self.text(text));
            }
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

    fn calculation(&mut self, calculation: &Calculation, line: &Line, position: usize) {
        self.sound(calculation.range.read());
        if let Method::Scheme { scheme, elements } = &calculation.method
            && let (Some(scheme), Elements::Each(formulas)) = (self.scheme(scheme), elements)
        {
            self.sound(numbered(&scheme, formulas.len()));
        }
        if let (Method::Formula(formula), true) = (&calculation.method, calculation.show) {
            self.distinct_symbols(formula);
        }
        let mut before = self.sheet.lines.iter().take(position);
        let is_alternative = |other: &Line| {
            other.calculation().is_some_and(|other| other.name == calculation.name) && !other.when.is_empty()
        };
        if line.when.is_empty() || !before.any(is_alternative) {
            self.declare(&calculation.name);
        }
    }

    /// The scheme that is `written`, unless that names an input.
    fn scheme(&mut self, written: &str) -> Option<Scheme> {
        if self.sheet.has_diagram(written) {
            return None;
        }
        match written.split_once('.').map(|(prefix, name)| (self.steps_named(prefix), name)) {
            Some((steps, name)) if !steps.is_empty() => {
                if !steps.iter().any(|step| step.has_diagram(name)) {
                    self.flaw(msg!("sheet-no-such-diagram", name = written));
                }
                None
            }
            _ => self.sound(Scheme::parse(written).map_err(Problem::from)),
        }
    }

    fn formula(&mut self, formula: &Formula, varied: &[&str]) {
        self.sound(formula.expr());
        formula.names().into_iter().filter(|name| !varied.contains(name)).for_each(|name| self.used_as_number(name));
    }

    fn text(&mut self, text: &Localized) {
        let texts = Lang::ALL.map(|lang| text.get(lang));
        if texts.into_iter().any(has_open_gap) {
            self.flaw(msg!("sheet-open-gap"));
        }
        for gap in texts.into_iter().flat_map(gaps) {
            let formula = Formula::new(gap.strip_suffix(".value").unwrap_or(gap));
            match &formula.parsed {
                // A name alone may stand for words too.
                Ok(Expr::Name(name)) => self.used(name),
                _ => self.formula(&formula, &[]),
            }
        }
    }
}

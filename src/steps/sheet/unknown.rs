//! Any one input may be left blank if a result is given in its place. This asks for that result.

use rustc_hash::FxHashSet;

use super::Sheet;
use super::spec::{Calculation, InputKind, Method};
use crate::i18n::msg;
use crate::input;
use crate::log::{Block, FieldKind, Origin};
use crate::steps::Def;

pub struct Unknown<'s> {
    pub input: &'s str,
    pub result: &'s Calculation,
    pub wanted: f64,
}

impl Unknown<'_> {
    /// The name of the result as it was given, beside the one that the sheet computes again as a check.
    pub fn given_name(&self) -> String {
        format!("{}.wanted", self.result.name)
    }
}

impl<'r> Sheet<'_, 'r, '_> {
    /// Puts on the form each result from which one of the `blanks` could be found, and reads the one that is given.
    pub(super) fn ask_for_result(&mut self, blanks: &[&'r str]) -> Option<Unknown<'r>> {
        self.model.spend_on_walks(blanks.len() + self.spec.variables.len()).ok()?;
        let dependents: Vec<_> =
            blanks.iter().map(|blank| (*blank, self.model.dependents(blank, self.end()))).collect();
        let mut unknown = None;
        for (position, result) in self.results(!blanks.is_empty()) {
            let lacking: Vec<&str> =
                dependents.iter().filter(|(_, lines)| lines.contains(&position)).map(|(blank, _)| *blank).collect();
            let is_given = self.cx.peek(&result.name).is_some();
            if !is_given && lacking.len() != 1 {
                continue;
            }
            let mut def = result.look().def(self.cx.lang());
            let label = |blank: &&str| self.known.look(blank).map(|look| look.def(self.cx.lang()).label);
            def.hint = lacking.first().and_then(label).map(|input| msg!("sheet-unknown-hint", input = input));
            // An input that the workbook never fills is waiting to be typed, not to be solved for.
            def.advanced = !is_given && !lacking.iter().any(|blank| self.usual_value(blank).is_some());
            let Some(text) = self.cx.ask(&def, FieldKind::Number) else { continue };
            let wanted = input::number(&text).and_then(|wanted| result.range.read()?.check(wanted));
            let problem = match (wanted, lacking.as_slice()) {
                (Ok(wanted), [input]) if unknown.is_none() => {
                    unknown = Some(Unknown { input, result, wanted });
                    continue;
                }
                (Err(problem), _) => problem,
                (_, []) => msg!("sheet-unknown-none-blank").into(),
                (_, [_]) => msg!("sheet-unknown-second-result").into(),
                (_, _) => msg!("sheet-unknown-several-blank").into(),
            };
            self.cx.reject(&result.name, problem);
        }
        unknown.inspect(|unknown| self.list_as_given(unknown))
    }

    /// The lines whose value is one number that the student sees, each name once. Unless `all` are wanted, only those
    /// that have been given.
    fn results(&self, all: bool) -> Vec<(usize, &'r Calculation)> {
        let inputs = self.spec.inputs.iter();
        let listed = inputs
            .flat_map(|(name, input)| input.columns.keys().chain((input.kind() == InputKind::List).then_some(name)));
        let mut lists: FxHashSet<&str> = listed.map(String::as_str).collect();
        let functions: FxHashSet<usize> = self.spec.variables.keys().flat_map(|name| self.functions_of(name)).collect();
        let mut results: Vec<(usize, &Calculation)> = Vec::new();
        for (position, line) in self.spec.lines.iter().enumerate() {
            let Some(calculation) = line.calculation() else { continue };
            let is_list = match &calculation.method {
                Method::Formula(formula) | Method::ValueOf { at: formula, .. } => {
                    formula.expr().is_ok_and(|expr| expr.is_list(&|name| lists.contains(name)))
                }
                Method::Search { .. } | Method::Joint { .. } | Method::Scheme { .. } => false,
            };
            if is_list {
                lists.insert(&calculation.name);
            } else if !calculation.internal
                && (all || self.cx.peek(&calculation.name).is_some())
                && !matches!(self.model.applies(line, self.site(position)), Ok(false))
                && !functions.contains(&position)
            {
                results.retain(|(_, earlier)| earlier.name != calculation.name);
                results.push((position, calculation));
            }
        }
        results
    }

    /// The lines that have a value only once `variable` is given one.
    fn functions_of(&self, variable: &str) -> Vec<usize> {
        let mut open = FxHashSet::from_iter([variable]);
        let mut functions = Vec::new();
        for (position, (line, uses)) in self.spec.lines.iter().zip(&self.model.uses).enumerate() {
            if !line.varied().contains(&variable) && uses.iter().any(|name| open.contains(name)) {
                open.extend(line.calculation().map(|calculation| calculation.name.as_str()));
                functions.push(position);
            }
        }
        functions
    }

    fn list_as_given(&mut self, unknown: &Unknown<'_>) {
        let def = Def { name: unknown.given_name(), ..unknown.result.look().def(self.cx.lang()).internal() };
        self.cx.define(&def, unknown.wanted, Origin::Given);
        self.known.set(&def.name, unknown.wanted);
        let key = self.cx.key(&def.name);
        match self.given.first_mut() {
            Some(Block::Given(keys)) => keys.push(key),
            _ => self.given.insert(0, Block::Given(vec![key])),
        }
        if let Some(field) = self.cx.field(unknown.input) {
            field.missing = false;
        }
    }
}

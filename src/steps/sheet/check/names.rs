//! The names of a sheet: which are declared, and what was meant by one that is not.

use rustc_hash::FxHashSet;

use super::{Check, MAX_FLAWS};
use crate::i18n::{Arg, Lang, Msg, Problem, msg};
use crate::steps::StepSpec;
use crate::steps::sheet::solve::SOLUTION;
use crate::steps::sheet::spec::{InputKind, InputSpec, Line, Look};
use crate::steps::sheet::{REPORT, VARIANT};
use crate::yaml;

const RESERVED: [&str; 8] = ["pi", "inf", "and", "or", "not", SOLUTION, VARIANT, REPORT];

impl StepSpec {
    /// A sheet's inputs, with the columns of its grids.
    fn inputs_and_columns(&self) -> impl Iterator<Item = (&String, &InputSpec)> {
        self.inputs.iter().flat_map(|(name, input)| input.columns.iter().chain([(name, input)]))
    }

    /// A sheet's inputs, columns and results that are numbers or lists.
    fn quantities(&self) -> impl Iterator<Item = Look<'_>> {
        let inputs =
            self.inputs_and_columns().filter(|(_, input)| is_numeric(input)).map(|(name, input)| input.look(name));
        inputs.chain(self.lines.iter().filter_map(Line::calculation).map(|calculation| calculation.look()))
    }

    /// Whether an input, a column or a result of a sheet is called `name`.
    pub(super) fn declares(&self, name: &str) -> bool {
        self.inputs_and_columns().any(|(known, _)| known == name) || self.quantities().any(|look| look.name == name)
    }
}

fn is_numeric(input: &InputSpec) -> bool {
    matches!(input.kind(), InputKind::Number | InputKind::List)
}

/// `name` with a Latin letter for each Cyrillic one that looks the same.
fn in_latin(name: &str) -> String {
    let twins = || "аеіорсухАВЕІКМНОРСТХ".chars().zip("aeiopcyxABEIKMHOPCTX".chars());
    name.chars().map(|letter| twins().find(|(twin, _)| *twin == letter).map_or(letter, |(_, latin)| latin)).collect()
}

impl Check<'_> {
    pub(super) fn declare(&mut self, name: &str) {
        let is_name =
            name.starts_with(char::is_alphabetic) && name.chars().all(|next| next.is_alphanumeric() || next == '_');
        if !is_name || RESERVED.contains(&name) {
            self.flaw(msg!("sheet-bad-name", name = name, reserved = Arg::list(RESERVED)));
        }
        if !self.known.insert(name.to_owned()) {
            self.flaw(msg!("sheet-name-twice", name = name));
        }
    }

    /// Checks a name that a formula computes with.
    pub(super) fn used_as_number(&mut self, name: &str) {
        match self.sheet.inputs_and_columns().find(|(known, input)| *known == name && !is_numeric(input)) {
            Some((_, input)) if input.kind() == InputKind::Choice => {
                let options = input.choices.iter().map(|option| format!("{name}.{}", option.id));
                self.flaw(msg!("sheet-choice-is-no-number", name = name, options = Arg::list(options)));
            }
            Some(_) => self.flaw(msg!("sheet-is-no-number", name = name)),
            None => self.used(name),
        }
    }

    pub(super) fn used(&mut self, name: &str) {
        if self.known.contains(name) || name == VARIANT || self.flaws.len() >= MAX_FLAWS || self.is_borrowed(name) {
            return;
        }
        if !self.sheet.declares(name) {
            let hint = self.meant_by(name).map(Box::new);
            return self.flaw(Problem { message: msg!("formula-unknown-name", name = name), hint });
        }
        let way_back = self.name.and_then(|own| Some((own, self.way(name, own, &mut FxHashSet::default())?)));
        self.flaw(match way_back {
            Some((own, way)) => msg!("sheet-cycle", cycle = format!("{own} → {way}")),
            None => msg!("sheet-used-early", name = name),
        });
    }

    /// Whether it is `step.name` of an earlier step. The results of a built-in kind show only when it runs.
    fn is_borrowed(&self, name: &str) -> bool {
        let Some((id, rest)) = name.split_once('.') else { return false };
        let has_it = |step: &StepSpec| !step.is_sheet() || step.quantities().any(|look| look.name == rest);
        self.earlier.iter().any(|step| (step.id == id || step.kind == id) && has_it(step))
    }

    /// A hint for the unknown `name`.
    fn meant_by(&self, name: &str) -> Option<Msg> {
        let borrowed =
            self.earlier.iter().flat_map(|step| step.quantities().map(|look| format!("{}.{}", step.id, look.name)));
        let mut known: Vec<String> = self.known.iter().cloned().chain(borrowed).collect();
        known.sort_unstable();
        if let Some(twin) = known.iter().find(|known| in_latin(known) == in_latin(name)) {
            return Some(msg!("sheet-hint-alphabet", name = twin));
        }
        let has_symbol = |look: &Look<'_>| Lang::ALL.into_iter().any(|lang| look.symbol(lang) == name);
        if let Some(look) = self.sheet.quantities().find(has_symbol) {
            return Some(msg!("sheet-hint-symbol", name = look.name));
        }
        let is_its_full_name = |known: &&String| known.split_once('.').is_some_and(|(_, own)| own == name);
        match known.iter().find(is_its_full_name) {
            _ if name == "e" => Some(msg!("sheet-hint-exponent")),
            _ if name.ends_with(['²', '³']) => Some(msg!("sheet-hint-power")),
            Some(full) => Some(msg!("yaml-did-you-mean", name = full)),
            None => yaml::did_you_mean(name, known.iter().map(String::as_str)),
        }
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

//! Two quantities with one symbol in a formula, which would be printed as `ln(P) / ln(P) = 2.757`.

use super::Check;
use crate::formula::Expr;
use crate::i18n::{Lang, Problem, Rich, Symbol, msg};
use crate::steps::spec::sheet::Formula;

/// The first two of `names` that differ and have the same `symbol`, as a problem.
pub fn same_symbol<S: PartialEq>(names: &[&str], symbol: impl Fn(&str) -> Option<S>) -> Option<Problem> {
    let mut seen: Vec<(&str, S)> = Vec::new();
    for name in names {
        let Some(own) = symbol(name) else { continue };
        match seen.iter().find(|(_, known)| *known == own) {
            Some((first, _)) if first == name => {}
            Some((first, _)) => {
                let problem = Problem::from(msg!("sheet-same-symbol", first = *first, second = *name));
                return Some(problem.hint(msg!("sheet-same-symbol-hint", name = *name)));
            }
            None => seen.push((name, own)),
        }
    }
    None
}

/// What is known of a quantity's symbol before anything runs.
#[derive(PartialEq)]
enum Shown<'s> {
    As(Rich),
    /// Steps of one built-in kind give their result of one name the same symbol.
    AsResult {
        kind: &'s str,
        name: String,
    },
}

fn has_branches(expr: &Expr) -> bool {
    matches!(expr, Expr::Call(function, _) if function.name == "if") || expr.operands().into_iter().any(has_branches)
}

impl<'s> Check<'s> {
    /// Only the branch that is taken is printed, so a formula with branches is judged by the runs.
    pub(super) fn distinct_symbols(&mut self, formula: &Formula) {
        if formula.expr().is_ok_and(has_branches) {
            return;
        }
        let names = formula.names();
        if let Some(problem) = Lang::ALL.into_iter().find_map(|lang| same_symbol(&names, |name| self.shown(name, lang)))
        {
            self.flaw(problem);
        }
    }

    fn shown(&self, name: &str, lang: Lang) -> Option<Shown<'s>> {
        let (step, name) = match name.split_once('.') {
            Some((prefix, rest)) => (*self.steps_named(prefix).first()?, rest),
            None => (self.sheet, name),
        };
        if !step.is_sheet() {
            return Some(Shown::AsResult { kind: &step.kind, name: name.to_owned() });
        }
        let variables = step.variables.iter().map(|(name, variable)| variable.look(name));
        let mut looks = step.quantities().chain(variables).filter(|look| look.name == name);
        // Of several lines with one name, only a run knows which applies.
        let look = looks.next().filter(|_| looks.next().is_none())?;
        Some(Shown::As(Symbol::parse(look.symbol(lang)).into()))
    }
}

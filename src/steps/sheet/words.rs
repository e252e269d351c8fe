//! Texts with values in them. A gap in braces holds a name, which is shown with its unit; `name.value`, which is shown
//! without; or any formula.

use super::Sheet;
use super::stop::Stop;
use crate::formula::{Expr, Fault, Scope, Value};
use crate::i18n::{Arg, Localized, Msg, Problem, Rich};

const MAX_GAPS: usize = 100;
/// What a letter that fills a gap costs, in operations.
const COST_OF_A_LETTER: f64 = 10.0;

/// What stands in the gaps of `text`. Braces inside a symbol's backticks are no gap.
pub fn gaps(text: &str) -> Vec<&str> {
    let outside = text.split('`').step_by(2);
    let mut gaps: Vec<&str> = outside
        .flat_map(|piece| piece.split('{').skip(1))
        .filter_map(|rest| Some(rest.split_once('}')?.0.trim()))
        .collect();
    gaps.sort_unstable();
    gaps.dedup();
    gaps.truncate(MAX_GAPS);
    gaps
}

/// Whether `text` opens a gap that it does not close.
pub fn has_open_gap(text: &str) -> bool {
    text.split('`').step_by(2).flat_map(|piece| piece.split('{').skip(1)).any(|rest| !rest.contains('}'))
}

/// A sheet's values, and `step.name` of any earlier step, even one that no line of the sheet uses.
struct WithEarlierSteps<'s, 'c, 'r, 'a>(&'s Sheet<'c, 'r, 'a>);

impl Scope for WithEarlierSteps<'_, '_, '_, '_> {
    fn value(&self, name: &str) -> Option<&Value> {
        let earlier = || self.0.cx.quantity(name).filter(|_| name.contains('.')).map(|quantity| &quantity.value);
        self.0.known.value(name).or_else(earlier).or_else(|| self.0.earlier_value(name))
    }
}

impl Sheet<'_, '_, '_> {
    pub(super) fn filled(&self, text: &Localized) -> Result<Msg, Stop> {
        let fill = |message: Msg, gap: &str| Ok(message.with(gap.to_owned(), self.gap(gap, text)?));
        gaps(text.get(self.cx.lang())).into_iter().try_fold(Msg::from(text), fill)
    }

    /// The same with a question mark for each value that is not known.
    pub(super) fn filled_or_asked(&self, text: &Localized) -> Msg {
        let fill = |message: Msg, gap: &str| message.with(gap.to_owned(), self.gap(gap, text).unwrap_or("?".into()));
        gaps(text.get(self.cx.lang())).into_iter().fold(Msg::from(text), fill)
    }

    fn gap(&self, gap: &str, text: &Localized) -> Result<Arg, Stop> {
        let name = gap.strip_suffix(".value").unwrap_or(gap);
        let lang = self.cx.lang();
        let shown = match (self.known.words.get(name), self.cx.quantity(name)) {
            _ if self.known.lack(name).is_some() => return Err(Fault::UnknownName(name.to_owned()).into()),
            (Some(words), _) => Rich::join(words.iter().cloned(), ", "),
            (None, Some(quantity)) if name == gap => quantity.amount(lang),
            (None, Some(quantity)) => quantity.digits(None, lang),
            (None, None) => match self.earlier_words(name) {
                Some(words) => words,
                None => {
                    let value = self.model.value(&Expr::parse(gap).map_err(Problem::from)?, &WithEarlierSteps(self))?;
                    self.cx.rich(&Msg::value(Arg::list(value.items().iter().copied())))
                }
            },
        };
        // A long value in a great many gaps would fill the memory.
        let repeats = text.get(lang).matches(gap).count();
        self.model
            .budget
            .spend(COST_OF_A_LETTER * (repeats * shown.to_string().len()) as f64 + text.get(lang).len() as f64)?;
        Ok(shown.into())
    }
}

//! Which formula the step works on: the printed one, its repair, or the student's own.

use super::Indicator;
use super::flaws;
use super::given::Given;
use crate::formula::Math;
use crate::i18n::{Msg, msg};
use crate::log::{Block, Fact, FieldKind, Role};
use crate::steps::{Context, Halt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    Repaired,
    Printed,
    Own,
}

pub const READINGS: [(Reading, &str); 3] =
    [(Reading::Repaired, "repaired"), (Reading::Printed, "printed"), (Reading::Own, "own")];

pub struct Readings {
    pub taken: Given,
    reading: Reading,
    printed: Option<Given>,
    /// The workbook marks its repair as doubtful.
    is_guess: bool,
}

pub fn ask(cx: &mut Context<'_, '_>) -> Result<Readings, Halt> {
    let has = |name: &str| cx.peek(name).is_some();
    let recommended = match (has("formula") || !has("printed"), has("repaired")) {
        (true, _) => Reading::Own,
        (false, true) => Reading::Repaired,
        (false, false) => Reading::Printed,
    };
    let options: Vec<_> =
        READINGS.into_iter().filter(|(reading, name)| *reading == Reading::Own || has(name)).collect();
    let usual = cx.peek("printed").and_then(|text| Indicator::of(&text)).unwrap_or(Indicator::Survival);

    let reading = cx.choice(&cx.input("reading"), &options, recommended);
    let own = formula(cx, "formula", usual);
    let printed = formula(cx, "printed", usual);
    let repaired = formula(cx, "repaired", usual);
    let is_guess = cx.field("repaired").and_then(|field| field.warning.take()).is_some();

    let (reading, own, printed, repaired) = (reading?, own?, printed?, repaired?);
    let taken = match reading {
        Reading::Repaired => repaired,
        Reading::Printed => printed.clone(),
        Reading::Own => own,
    };
    Ok(Readings { taken: taken.ok_or_else(|| cx.missing("formula"))?, reading, printed, is_guess })
}

fn formula(cx: &mut Context<'_, '_>, name: &str, usual: Indicator) -> Result<Option<Given>, Halt> {
    let given = cx.ask(&cx.input(name), FieldKind::Text).map(|text| Given::parse(&text, usual));
    given.transpose().map_err(|problem| cx.reject(name, problem))
}

impl Readings {
    /// How the formula that is taken is introduced. A repair never passes for the assignment's own formula.
    pub fn label(&self) -> Msg {
        match (self.reading, self.is_guess) {
            (Reading::Repaired, true) => msg!("functions-given-guessed"),
            (Reading::Repaired, false) => msg!("functions-given-repaired"),
            _ => msg!("functions-given"),
        }
    }

    /// The same for the conclusion, which is also read alone.
    pub fn caveat(&self) -> Option<Msg> {
        (self.reading == Reading::Repaired).then(|| msg!("functions-conclusion-repaired"))
    }

    /// Tests the printed formula, and shows what is wrong with it if another is taken in its place.
    pub fn explain(&self, cx: &mut Context<'_, '_>, k: f64) {
        let Some(printed) = &self.printed else { return };
        let flaws = flaws::find(printed, k, cx.lang());
        cx.fact("valid_as_printed", Fact::Flag(flaws.is_empty()));
        if self.reading != Reading::Repaired {
            return;
        }
        let sides = vec![Math::symbol(printed.indicator.symbol()), printed.math(&printed.typed.formula, cx.lang())];
        cx.equation(&msg!("functions-as-printed"), sides);
        cx.with_role(Role::Aside, |cx| flaws.into_iter().for_each(|flaw| cx.verdict(false, flaw)));
        // It is part of the work, so that no report can leave it out.
        let repair = if self.is_guess { msg!("functions-repair-guessed") } else { msg!("functions-repair-taken") };
        cx.push(Block::Note(cx.rich(&repair)));
        cx.advise(msg!("functions-repair-advice"));
    }
}

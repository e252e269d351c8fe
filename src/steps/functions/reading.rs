//! Which formula the step works on: the printed one, its repair, or the student's own.

use super::flaws;
use super::given::{Given, Indicator};
use crate::formula::Math;
use crate::i18n::{Msg, msg};
use crate::log::{Fact, FieldKind, Role};
use crate::steps::{Context, Def, Halt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Reading {
    Repaired,
    Printed,
    Own,
}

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
    let options = [(Reading::Repaired, "repaired"), (Reading::Printed, "printed"), (Reading::Own, "own")];
    let options: Vec<_> = options.into_iter().filter(|(reading, name)| *reading == Reading::Own || has(name)).collect();
    let usual = cx.peek("printed").and_then(|text| Indicator::of(&text)).unwrap_or(Indicator::Survival);

    let reading = cx.choice(
        &Def::field("reading", msg!("functions-reading")).advised(),
        "functions-reading",
        &options,
        recommended,
    );
    let own = Def::field("formula", msg!("functions-own")).hint(msg!("functions-own-hint"));
    let own = formula(cx, &own, usual);
    let printed = formula(cx, &Def::field("printed", msg!("functions-printed")).advanced(), usual);
    let repaired = formula(cx, &Def::field("repaired", msg!("functions-repaired")).advanced(), usual);
    let is_guess = cx.field("repaired").and_then(|field| field.warning.take()).is_some();

    let (reading, own, printed, repaired) = (reading?, own?, printed?, repaired?);
    let taken = match reading {
        Reading::Repaired => repaired,
        Reading::Printed => printed.clone(),
        Reading::Own => own,
    };
    Ok(Readings { taken: taken.ok_or_else(|| cx.missing("formula"))?, reading, printed, is_guess })
}

fn formula(cx: &mut Context<'_, '_>, def: &Def, usual: Indicator) -> Result<Option<Given>, Halt> {
    let given = cx.ask(def, FieldKind::Text).map(|text| Given::parse(&text, usual));
    given.transpose().map_err(|problem| cx.reject(&def.name, problem))
}

impl Readings {
    /// Tests the printed formula, and shows what is wrong with it if another is taken in its place.
    pub fn explain(&self, cx: &mut Context<'_, '_>, k: f64) {
        let Some(printed) = &self.printed else { return };
        let flaws = flaws::find(printed, k, cx.lang());
        cx.fact("valid_as_printed", Fact::Flag(flaws.is_empty()));
        if self.reading != Reading::Repaired {
            return;
        }
        cx.with_role(Role::Aside, |cx| {
            let sides = vec![Math::symbol(printed.indicator.symbol()), printed.math(&printed.typed.formula, cx.lang())];
            cx.equation(&msg!("functions-as-printed"), sides);
            flaws.into_iter().for_each(|flaw| cx.verdict(false, flaw));
        });
        cx.note(Msg::key(if self.is_guess { "functions-repair-guessed" } else { "functions-repair-taken" }));
        cx.advise(msg!("functions-repair-advice"));
    }
}

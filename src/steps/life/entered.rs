//! A law's parameters as the student gives them, such as those read from probability paper.

use super::law::GuideLaw;
use super::series::Series;
use super::{Fitted, LAW, LifeData, per};
use crate::i18n::{Msg, msg};
use crate::reliability::Law;
use crate::reliability::laws::{Exponential, Weibull};
use crate::steps::{Context, Def, Halt};

/// The law, if the student has entered its parameters. They come all together or not at all.
pub fn law(
    cx: &mut Context<'_, '_>,
    family: GuideLaw,
    series: &Series,
    data: &LifeData,
) -> Result<Option<Fitted>, Halt> {
    let parameters: Vec<(&'static str, &str, Option<Msg>)> = match family {
        GuideLaw::Weibull => vec![("shape", "b", None), ("scale", "a", Some(data.unit.clone()))],
        GuideLaw::Exponential => vec![("rate", "λ", Some(per(&data.unit)))],
        GuideLaw::Normal => Vec::new(),
    };
    let is_entered = parameters.iter().any(|(name, ..)| cx.peek(name).is_some());
    let mut values = Vec::new();
    for (name, symbol, unit) in &parameters {
        let def = Def { symbol: Msg::value(*symbol), unit: unit.clone(), advanced: !is_entered, ..cx.input(name) };
        values.push(if is_entered { cx.number(&def).map(Some) } else { cx.optional_number(&def) });
    }
    let shift = series.shift;
    let law = match values.into_iter().collect::<Result<Vec<_>, _>>()?[..] {
        [Some(shape), Some(scale)] => Law::from(Weibull { shape, scale, shift }),
        [Some(rate)] => Law::from(Exponential { rate, shift }),
        _ => return Ok(None),
    };
    let own: Vec<&'static str> = parameters.iter().map(|(name, ..)| *name).collect();
    cx.text(msg!("parameters-entered"));
    cx.show_given(&own);
    let mut names: Vec<_> = own.into_iter().map(|name| (name, format!("{}.{name}", LAW.name))).collect();
    names.extend((shift != 0.0).then(|| ("shift", "series.shift".to_owned())));
    Ok(Some(Fitted { law, names, unit: data.unit.clone() }))
}

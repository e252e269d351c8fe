//! The likelihood estimates beside those of a guide's method.

use super::law::explain_unfit;
use super::{estimates, fits, short_name};
use crate::i18n::{Symbol, msg};
use crate::log::{Block, Cell, Role, Table};
use crate::steps::life::{LifeData, with_values};
use crate::steps::{Context, Halt};

/// Adds a table of the laws' estimates as an aside. A grouped table has no lives to fit.
pub fn beside_guide(cx: &mut Context<'_, '_>, data: &LifeData) -> Result<(), Halt> {
    if data.failures.is_empty() {
        return Ok(());
    }
    let fits = fits(cx, data)?;
    let mut rows = Vec::new();
    for (family, fit) in &fits.ranked {
        let parameters = estimates::define(cx, family, fit, &data.unit);
        let values = with_values(cx, parameters.iter().map(|(estimate, _)| &estimate.def.name));
        rows.push(vec![
            Cell::Text(cx.rich(&short_name(family))),
            Cell::Text(values),
            cx.cell(&format!("mle.{}.loglik", family.id)),
        ]);
    }
    cx.with_role(Role::Aside, |cx| {
        cx.heading(msg!("mle-aside"));
        cx.text(msg!("mle-aside-how"));
        let header = vec![cx.rich(&msg!("law-chosen")), cx.rich(&msg!("mle-parameters")), Symbol::parse("ln L").into()];
        cx.push(Block::Table(Table { title: cx.rich(&msg!("mle-aside-table")), header, rows }));
    });
    explain_unfit(cx, &fits);
    Ok(())
}

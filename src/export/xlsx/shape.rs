//! The Weibull shape for a coefficient of variation, which no spreadsheet has as a function.
//!
//! With x = 1/b it solves G(x) = ln(1 + V²), where G(x) = ln Γ(1 + 2x) − 2 ln Γ(1 + x). Against ln x, ln G has a slope
//! close to s = 1 + 1/(1 + 1.3x), so x ← x·(ln(1 + V²)/G(x))^(1/s) is nearly Newton's method, and has no division that
//! fails once it has converged.

use rust_xlsxwriter::{Worksheet, XlsxError, row_col_to_cell};
use statrs::function::gamma::ln_gamma;

use super::cells::{Cells, Look};
use super::layout::Layout;
use crate::i18n::{Lang, Precision, Rich, msg};

const STEPS: u16 = 12;
const FIRST_ROW: u32 = 3;

/// A sheet with a row of iterations for each shape.
pub struct Shapes {
    name: String,
    lang: Lang,
    /// The formula and the value of each coefficient of variation.
    variations: Vec<(String, f64)>,
}

impl Shapes {
    pub fn new(layout: &Layout<'_>, lang: Lang) -> Self {
        Self { name: layout.sheet_name(&msg!("xlsx-iterations").rich(lang)), lang, variations: Vec::new() }
    }

    /// The address of the shape for the variation that `formula` gives.
    pub fn add(&mut self, formula: String, value: f64) -> String {
        let row = FIRST_ROW + self.variations.len() as u32;
        self.variations.push((formula, value));
        format!("'{}'!{}", self.name, row_col_to_cell(row, STEPS + 1))
    }

    pub fn finish(self) -> Result<Option<Worksheet>, XlsxError> {
        if self.variations.is_empty() {
            return Ok(None);
        }
        let mut cells = Cells::new(&self.name)?;
        cells.text((0, 0), &msg!("xlsx-shape").rich(self.lang), Look::Paragraph)?;
        let steps = (1..=STEPS).map(|step| format!("`x_[{step}]`"));
        for (heading, column) in ["`V`".to_owned()].into_iter().chain(steps).chain(["`b`".to_owned()]).zip(0..) {
            cells.text((FIRST_ROW - 1, column), &Rich::parse(&heading), Look::Header)?;
        }
        for ((formula, variation), row) in self.variations.iter().zip(FIRST_ROW..) {
            let mut put = |column, value, formula: &str| {
                cells.number((row, column), value, Precision::Significant(8), Look::Value, Some(formula))
            };
            put(0, *variation, formula)?;
            let (given, mut value) = (row_col_to_cell(row, 0), *variation);
            for column in 1..=STEPS {
                let x = row_col_to_cell(row, column - 1);
                value = improved(value, *variation);
                let ratio = format!("LN(1+{given}^2)/(GAMMALN(1+2*{x})-2*GAMMALN(1+{x}))");
                put(column, value, &format!("{x}*({ratio})^(1/(1+1/(1+1.3*{x})))"))?;
            }
            put(STEPS + 1, 1.0 / value, &format!("1/{}", row_col_to_cell(row, STEPS)))?;
        }
        cells.finish().map(Some)
    }
}

fn improved(x: f64, variation: f64) -> f64 {
    let ratio = (variation * variation).ln_1p() / (ln_gamma(1.0 + 2.0 * x) - 2.0 * ln_gamma(1.0 + x));
    x * ratio.powf(1.0 / (1.0 + 1.0 / (1.0 + 1.3 * x)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reliability::special::weibull_shape;

    #[test]
    fn the_iteration_reaches_the_shape_that_root_finding_gives() {
        for variation in [0.02, 0.1, 0.5216, 1.0, 3.0, 20.0] {
            let x = (0..STEPS).fold(variation, |x, _| improved(x, variation));
            assert!((x * weibull_shape(variation) - 1.0).abs() < 1e-9, "{variation}");
        }
    }
}

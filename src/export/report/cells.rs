//! The texts of a table's cells. The standards for reports ask for the same decimals down a column.

use crate::i18n::{Digits, Precision, Rich};
use crate::log::{Cell, Log, Table};

pub fn texts(table: &Table, log: &Log) -> Vec<Vec<Rich>> {
    let most_decimals = |column: usize| {
        let numbers = table.rows.iter().filter_map(|row| rounded(row.get(column)?, log));
        numbers.map(|(digits, _)| decimals(&digits)).max().unwrap_or(0)
    };
    let wanted: Vec<usize> = (0..table.header.len()).map(most_decimals).collect();
    let text = |(column, cell): (usize, &Cell)| match (rounded(cell, log), wanted.get(column)) {
        (Some((digits, known)), Some(wanted)) => padded(digits, known.min(*wanted)).rich(log.lang),
        _ => log.cell_text(cell),
    };
    table.rows.iter().map(|row| row.iter().enumerate().map(text).collect()).collect()
}

/// A number that rounding may have stripped of its last zeros, and how many decimals it was rounded to.
fn rounded(cell: &Cell, log: &Log) -> Option<(Digits, usize)> {
    let (value, precision) = match cell {
        Cell::Number(value, precision) => (*value, *precision),
        Cell::Value { key, index } => {
            let quantity = log.quantities.get(key)?;
            (quantity.value.at(*index)?, quantity.precision)
        }
        Cell::Empty | Cell::Text(_) => return None,
    };
    let Precision::Significant(count) = precision else { return None };
    let digits = Digits::new(value, precision);
    let shown = digits.mantissa.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
    let known = decimals(&digits) + usize::from(count).saturating_sub(shown);
    (digits.exponent.is_none() && shown > 0).then_some((digits, known))
}

fn decimals(digits: &Digits) -> usize {
    digits.mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

fn padded(mut digits: Digits, wanted: usize) -> Digits {
    let present = decimals(&digits);
    if wanted > present {
        digits.mantissa.extend((present == 0).then_some('.'));
        digits.mantissa += &"0".repeat(wanted - present);
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_column_gets_back_its_zeros_but_no_digit_that_was_rounded_away() {
        let rows = [[0.628_02, 7.0], [0.063_33, 10.0], [1.0, 8.0], [1510.6, 3.0], [0.0, 1.0]];
        let rows = rows.map(|row| row.map(|value| Cell::Number(value, Precision::default())).to_vec()).into();
        let table = Table { title: Rich::default(), header: vec![Rich::default(); 2], rows };
        let texts: Vec<String> = texts(&table, &Log::default()).iter().flatten().map(Rich::to_string).collect();
        assert_eq!(texts, ["0.6280", "7", "0.06333", "10", "1.000", "8", "1511", "3", "0", "1"]);
    }
}

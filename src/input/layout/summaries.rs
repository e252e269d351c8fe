//! Rows that sum a table up. A label alone proves nothing, since a driver may be called Max and an oil Total, and no
//! list of labels is complete. So a row is judged by its value, against the rows above it, and by its place.

use super::head::MARGIN;
use super::remarks::Remarks;
use super::values::at;
use crate::i18n::msg;
use crate::input::cell::Cell;
use crate::input::number::Shortest;
use crate::input::table::Row;
use crate::input::vocabulary::{GREATEST, LEAST, SUMMARY, TOTAL};
use crate::input::{Options, Question, Setting, Unread};

/// Only so many columns of numbers are summed up.
const MAX_COLUMNS: usize = 8;
/// Among fewer values, one may well be the sum or the mean of the others.
const FEW: usize = 4;
/// A rounded figure with fewer digits may well agree by chance.
const TELLING_DIGITS: f64 = 1000.0;

/// What a footer may say of one column.
struct Statistics {
    count: usize,
    sum: f64,
    least: f64,
    greatest: f64,
    /// The mean, and the variance and the deviation with either divisor.
    moments: [f64; 5],
}

impl Statistics {
    fn of(values: &[f64]) -> Self {
        let (count, sum) = (values.len() as f64, values.iter().sum::<f64>());
        let (mut squares, mut least, mut greatest) = (0.0, f64::INFINITY, f64::NEG_INFINITY);
        for value in values {
            (squares, least, greatest) =
                (squares + (value - sum / count).powi(2), value.min(least), value.max(greatest));
        }
        let (whole, sampled) = (squares / count, squares / (count - 1.0));
        let moments = [sum / count, whole, sampled, whole.sqrt(), sampled.sqrt()];
        Self { count: values.len(), sum, least, greatest, moments }
    }

    fn is_sum(&self, value: f64) -> bool {
        value > 0.0 && (value - self.sum).abs() <= 1e-6 * value
    }

    /// Whether `value` is the sum or a moment, with too many values and digits for that to be chance.
    fn is_told_by(&self, value: f64) -> bool {
        let is_moment = || self.moments.iter().any(|moment| is_rounded(value, *moment));
        let is_sharp = value >= TELLING_DIGITS * last_digit(value) && self.least < self.greatest;
        self.count >= FEW && (self.is_sum(value) || (is_sharp && is_moment()))
    }

    /// Whether `value` is anything that a footer states.
    fn has(&self, value: f64) -> bool {
        let [mean, .., whole, sampled] = self.moments;
        let variations = [whole / mean, sampled / mean, 100.0 * whole / mean, 100.0 * sampled / mean];
        [self.least, self.greatest, self.count as f64].contains(&value)
            || self.is_sum(value)
            || self.moments.iter().chain(&variations).any(|exact| is_rounded(value, *exact))
    }
}

/// The size of the last digit that `value` is written with.
fn last_digit(value: f64) -> f64 {
    let decimals = Shortest(value).to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len());
    10_f64.powi(-(decimals.min(12) as i32))
}

fn is_rounded(value: f64, exact: f64) -> bool {
    (value - exact).abs() <= 0.5001 * last_digit(value) + 1e-12 * exact.abs()
}

/// How many of the last of `values` look like a footer without labels: a sum or a mean, and then other statistics.
fn bare_footer(values: &[f64]) -> usize {
    let tail = values.len().saturating_sub(MARGIN);
    let mut sum: f64 = values[..tail].iter().sum();
    for (start, &first) in values.iter().enumerate().skip(tail) {
        let is_near = |exact: f64| (first - exact).abs() <= 0.51 + 1e-6 * exact;
        if start >= FEW && (is_near(sum) || is_near(sum / start as f64)) {
            let above = Statistics::of(&values[..start]);
            if above.is_told_by(first) && values[start..].iter().all(|value| above.has(*value)) {
                return values.len() - start;
            }
        }
        sum += first;
    }
    0
}

pub fn ends_with_summary(values: &[f64]) -> bool {
    bare_footer(values) > 0
}

/// Asks whether the rows from `first` on sum the table up.
fn ask(rows: &[Row<'_>], first: usize, options: &Options) -> Unread {
    let (row, last) = (rows[first], rows[rows.len() - 1].number());
    let skip = if row.number() == last {
        (options.also_skip(&last.to_string()), msg!("input-skip-row", row = last))
    } else {
        (
            options.also_skip(&format!("{}-{last}", row.number())),
            msg!("input-skip-rows", first = row.number(), last = last),
        )
    };
    let text = at(row, row.first().column, msg!("input-ask-summary", text = row.excerpt()));
    Question::new(text, Setting::Skip, [skip, (options.also_skip("none"), msg!("input-keep-row"))]).into()
}

/// Leaves out the last row of the column `life` if it is a total without a label. Its value and its lack of a row
/// number are signs; one alone is asked about, and so is any longer footer.
pub fn drop_bare(
    rows: &mut &[Row<'_>],
    life: usize,
    numbering: Option<usize>,
    options: &Options,
    remarks: &mut Remarks,
) -> Result<(), Unread> {
    let value = |row: &Row<'_>| row.get(life)?.rough_value();
    let Some((last, others)) = rows.split_last().filter(|(last, _)| value(last).is_some()) else { return Ok(()) };
    let values: Vec<f64> = rows.iter().filter_map(value).collect();
    let above = &values[..values.len() - 1];
    let is_sum = above.len() >= FEW && Statistics::of(above).is_sum(values[above.len()]);
    let is_numbered = |row: &Row<'_>| numbering.and_then(|column| row.get(column)).is_some_and(Cell::is_number);
    let unnumbered = rows.iter().rev().take_while(|row| !is_numbered(row)).count();
    let unnumbered =
        if unnumbered < rows.len() && rows[..rows.len() - unnumbered].iter().all(is_numbered) { unnumbered } else { 0 };
    if is_sum && unnumbered == 1 {
        remarks.rows("input-left-total", [*last]);
        *rows = others;
        return Ok(());
    }
    // A work's own list was checked when it was read, and has no place for an answer.
    let by_value = if options.in_field || is_numbered(last) { usize::from(is_sum) } else { bare_footer(&values) };
    match by_value.max(if unnumbered > MARGIN { 0 } else { unnumbered }) {
        0 => Ok(()),
        count => Err(ask(rows, rows.len() - count, options)),
    }
}

fn is_known(text: &str) -> bool {
    TOTAL.opens(text) || SUMMARY.opens(text)
}

/// The text that opens a row, or a word for a total anywhere in it.
fn label(row: Row<'_>) -> Option<Cell<'_>> {
    let total = row.cells().take(MARGIN).find(|cell| cell.is_text() && TOTAL.makes_up(cell.text));
    total.or(Some(row.first()).filter(|first| first.is_text()))
}

fn figures(row: Row<'_>) -> impl Iterator<Item = f64> {
    row.cells().take(MAX_COLUMNS).filter_map(Cell::rough_value)
}

/// Those of each column of numbers in `rows`.
fn statistics(rows: &[Row<'_>]) -> Vec<Statistics> {
    let mut columns: Vec<usize> = Vec::new();
    for cell in rows.iter().take(MARGIN).flat_map(|row| row.cells().take(MARGIN)).filter(|cell| cell.is_number()) {
        if columns.len() < MAX_COLUMNS && !columns.contains(&cell.column) {
            columns.push(cell.column);
        }
    }
    let values = |column: usize| rows.iter().filter_map(|row| row.get(column)?.rough_value()).collect::<Vec<_>>();
    columns.into_iter().map(|column| Statistics::of(&values(column))).collect()
}

/// What speaks for a row being a summary.
struct Signs {
    /// Its label is a word for one.
    is_named: bool,
    /// It has a label where the table's own rows have none.
    stands_out: bool,
    /// One of its figures is a statistic of the rows above.
    agrees: bool,
    /// One agrees too well for chance.
    is_telling: bool,
    /// Its label names a total or an extreme, and its value cannot be that.
    is_belied: bool,
}

impl Signs {
    fn of(row: Row<'_>, label: Cell<'_>, first: Row<'_>, above: &[Statistics]) -> Self {
        let any = |test: &dyn Fn(&Statistics, f64) -> bool| {
            figures(row).any(|value| above.iter().any(|column| test(column, value)))
        };
        let is_belied = if TOTAL.opens(label.text) {
            !any(&|column, value| value > column.greatest && value >= 0.5 * column.sum)
        } else if GREATEST.opens(label.text) {
            !any(&|column, value| value == column.greatest)
        } else {
            LEAST.opens(label.text) && !any(&|column, value| value == column.least)
        };
        Self {
            is_named: is_known(label.text),
            stands_out: !first.get(label.column).is_some_and(Cell::is_text),
            agrees: any(&Statistics::has),
            is_telling: any(&Statistics::is_told_by),
            is_belied: is_belied && figures(row).next().is_some(),
        }
    }

    fn is_sure(&self, row: Row<'_>) -> bool {
        let is_empty = figures(row).next().is_none();
        (self.is_named && (self.stands_out || is_empty || (self.agrees && !self.is_belied)))
            || (self.stands_out && self.is_telling)
    }

    fn is_suspect(&self) -> bool {
        self.is_telling || (self.is_named && !self.is_belied)
    }
}

/// Drops the labelled summaries at the end of a table, and the totals within it.
pub fn drop_labelled(rows: &mut Vec<Row<'_>>, options: &Options, remarks: &mut Remarks) -> Result<(), Unread> {
    let keeps_doubtful = options.skips()?.keep_last;
    let labelled = rows.iter().skip(1).rev().take(MARGIN).take_while(|row| label(**row).is_some()).count();
    for start in rows.len() - labelled..rows.len() {
        let above = statistics(&rows[..start]);
        let footer = &rows[start..];
        let signs_of = |row: &Row<'_>| label(*row).map(|label| Signs::of(*row, label, rows[0], &above));
        let signs: Vec<Signs> = footer.iter().filter_map(signs_of).collect();
        let belongs = |signs: &Signs| signs.stands_out || signs.agrees || (signs.is_named && !signs.is_belied);
        let is_sure = signs[0].is_sure(footer[0]);
        if is_sure && signs.iter().zip(footer).all(|(signs, row)| belongs(signs) || signs.is_sure(*row)) {
            remarks.rows("input-left-total", rows.drain(start..));
            break;
        }
        let sure_follows = signs.iter().zip(footer).any(|(signs, row)| signs.is_sure(*row));
        let leads_footer = signs[0].stands_out && sure_follows && figures(footer[0]).next().is_some();
        let is_suspect = signs[0].is_suspect() && signs[1..].iter().all(belongs);
        // A total with rows of the table below it is a subtotal.
        let is_cut_short = is_sure && !label(footer[0]).is_some_and(|label| TOTAL.opens(label.text));
        if !keeps_doubtful && (leads_footer || is_suspect || is_cut_short) {
            return Err(ask(rows, start, options));
        }
    }
    drop_subtotals(rows, remarks);
    Ok(())
}

/// A row that opens with a word for a total is one if it stands out, or sums the rows since the last one.
fn drop_subtotals(rows: &mut Vec<Row<'_>>, remarks: &mut Remarks) {
    /// No longer stretch of named rows is summed.
    const LONGEST: usize = 1000;
    let (mut since, mut totals) = (0, Vec::new());
    for (index, row) in rows.iter().enumerate().skip(1) {
        if !(row.first().is_text() && TOTAL.opens(row.first().text)) {
            continue;
        }
        let is_sum = || {
            let above =
                if (2..LONGEST).contains(&(index - since)) { statistics(&rows[since..index]) } else { Vec::new() };
            figures(*row).any(|value| above.iter().any(|column| column.is_sum(value)))
        };
        if !rows[0].get(row.first().column).is_some_and(Cell::is_text) || is_sum() {
            totals.push(row.number());
            since = index + 1;
        }
    }
    remarks.drop_rows(rows, "input-left-total", |row| totals.binary_search(&row.number()).is_ok());
}

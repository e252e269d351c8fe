//! The rows of a guide's printed table around the place that a task reads, computed.

use crate::formula::{Expr, Function, Math, Scope};
use crate::i18n::{Digits, Lang, Msg, Precision, Rich, Symbol, msg};
use crate::log::{Block, Cell, Table};
use crate::reliability::special;

const FOUR_DECIMALS: Precision = Precision::Decimals(4);
const THREE_DECIMALS: Precision = Precision::Decimals(3);
/// The columns of the tables of Student's law and of χ², beside the one that is read.
const CONFIDENCES: [f64; 3] = [0.8, 0.9, 0.95];
const SIGNIFICANCES: [f64; 3] = [0.1, 0.05, 0.01];

/// A piece of a table, and how to find the wanted number in it.
pub struct Reading {
    pub table: Table,
    pub method: Block,
}

/// Whether a guide gives the value of `formula` in a table, and expects nobody to compute it.
pub fn is_all_reading(formula: &Expr) -> bool {
    let has_no_formula = |name: &str| matches!(name, "weibull_shape" | "student" | "chi2_quantile");
    matches!(formula, Expr::Call(function, _) if has_no_formula(function.name))
        || weibull_coefficient(formula).is_some()
}

/// The first table that `formula`, which has no lists, reads with these `values`.
pub fn reading(formula: &Expr, values: &dyn Scope, lang: Lang) -> Option<Reading> {
    let Expr::Call(function, args) = formula else {
        return formula.operands().into_iter().find_map(|operand| reading(operand, values, lang));
    };
    let shape_sign = values.notation().sign(Function::named("weibull_shape")?).markup();
    let page = Page { lang, shape_sign };
    if let Some((shape, column)) = weibull_coefficient(formula) {
        return page.weibull(shape.eval_at(values, None).ok()?, WeibullColumn::Shape, column);
    }
    let numbers: Vec<f64> = args.iter().filter_map(|arg| arg.eval_at(values, None).ok()).collect();
    match (function.name, numbers.as_slice()) {
        ("weibull_shape", &[variation]) => page.weibull(variation, WeibullColumn::Variation, WeibullColumn::Shape),
        ("student", &[confidence, freedom]) => {
            page.by_freedom(&msg!("table-student"), ("β", confidence, CONFIDENCES), freedom, |level, freedom| {
                function.apply(&[level, freedom]).ok()
            })
        }
        ("chi2_quantile", &[below, freedom]) => {
            page.by_freedom(&msg!("table-chi2"), ("α", 1.0 - below, SIGNIFICANCES), freedom, |level, freedom| {
                function.apply(&[1.0 - level, freedom]).ok()
            })
        }
        ("gamma", &[x]) => page.of_one_argument(&msg!("table-gamma"), ["x", "Γ(x)"], function, x),
        ("normal_cdf" | "normal_density" | "laplace" | "laplace_doubled", &[z]) => {
            let heading = format!("{}(z)", values.notation().sign(function).markup());
            page.of_one_argument(&msg!("table-normal"), ["z", &heading], function, z)
        }
        ("normal_quantile", &[probability]) => {
            let rows = around(function.apply(&[probability]).ok()?, 0.01).map(|z| vec![z, special::normal_cdf(z)]);
            page.between_rows(&msg!("table-normal"), &["z", "F(z)"], &rows, (1, probability), 0)
        }
        _ => args.iter().find_map(|arg| reading(arg, values, lang)),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum WeibullColumn {
    Shape,
    Variation,
    OfMean,
    OfDeviation,
}

/// The shape in Γ(1 + 1/b) or in √(Γ(1 + 2/b) − K²), which the guides print as columns of the Weibull table.
fn weibull_coefficient(formula: &Expr) -> Option<(Expr, WeibullColumn)> {
    let names = formula.names();
    let (shape, last) = (names.first()?, names.last()?);
    let column = match formula.to_string() {
        written if written == format!("gamma(1 + 1/{shape})") => WeibullColumn::OfMean,
        written if written == format!("sqrt(gamma(1 + 2/{shape}) - {last}^2)") => WeibullColumn::OfDeviation,
        _ => return None,
    };
    Some((Expr::Name((*shape).to_owned()), column))
}

/// Two multiples of `step` on each side of `place`.
fn around(place: f64, step: f64) -> [f64; 4] {
    let below = (place / step + 1e-9).floor();
    [-1.0, 0.0, 1.0, 2.0].map(|offset| (below + offset) * step)
}

struct Page {
    lang: Lang,
    /// What the course calls the Weibull shape.
    shape_sign: String,
}

impl Page {
    /// Reads the column `wanted` where the column `known` has `value`.
    fn weibull(&self, value: f64, known: WeibullColumn, wanted: WeibullColumn) -> Option<Reading> {
        let shape = if known == WeibullColumn::Shape { value } else { special::weibull_shape(value) };
        // The rows are closer where the columns bend more, so that a straight line between two of them is good enough.
        let step = match shape {
            0.3..1.2 => 0.01,
            1.2..2.0 => 0.05,
            2.0..100.0 => 0.1,
            _ => return None,
        };
        let rows = around(shape, step).map(|shape| {
            let (variation, of_mean) = (special::weibull_variation(shape), special::gamma(1.0 + 1.0 / shape));
            vec![shape, variation, of_mean, variation * of_mean]
        });
        let header =
            if self.shape_sign == "m" { ["m", "V", "b_m", "C_m"] } else { [&self.shape_sign, "V", "K_b", "C_b"] };
        self.between_rows(&msg!("table-weibull"), &header, &rows, (known as usize, value), wanted as usize)
    }

    fn of_one_argument(&self, title: &Msg, header: [&str; 2], function: &'static Function, x: f64) -> Option<Reading> {
        let rows = around(x, 0.01).map(|x| vec![x, function.apply(&[x]).unwrap_or(f64::NAN)]);
        self.between_rows(title, &header, &rows, (0, x), 1)
    }

    /// Four `rows`, and the straight line between the middle two from the `known` column and value to the `wanted`
    /// column. There is none where the printed digits cannot tell those rows apart.
    fn between_rows(
        &self,
        title: &Msg,
        header: &[&str],
        rows: &[Vec<f64>; 4],
        (known, value): (usize, f64),
        wanted: usize,
    ) -> Option<Reading> {
        let precision = |column: usize| if column == 0 { Precision::Decimals(2) } else { FOUR_DECIMALS };
        let printed = |row: usize, column: usize| Digits::new(rows[row][column], precision(column)).value();
        let (x0, x1, y0, y1) = (printed(1, known), printed(2, known), printed(1, wanted), printed(2, wanted));
        let is_far_tail = y0 == y1 && y0.fract() == 0.0;
        if x0 == x1 || is_far_tail || rows.iter().flatten().any(|number| !number.is_finite()) {
            return None;
        }
        let x = Digits::new(value, FOUR_DECIMALS).value();
        let line = Expr::parse(&format!("{y0} + ({y1} - {y0}) * (({x} - {x0}) / ({x1} - {x0}))")).ok()?;
        let sides = vec![Math::symbol(header[wanted]), line.math(&(), self.lang)];
        let cells =
            |row: &Vec<f64>| (0..row.len()).map(|column| Cell::Number(row[column], precision(column))).collect();
        Some(Reading {
            table: Table {
                title: title.rich(self.lang),
                header: header.iter().map(|symbol| Symbol::parse(symbol).into()).collect(),
                rows: rows.iter().map(cells).collect(),
            },
            method: Block::Equation { label: msg!("table-between-rows").rich(self.lang), sides },
        })
    }

    /// A table with a row for each number of degrees of freedom, and a column for each level.
    fn by_freedom(
        &self,
        title: &Msg,
        (symbol, level, usual): (&str, f64, [f64; 3]),
        freedom: f64,
        point: impl Fn(f64, f64) -> Option<f64>,
    ) -> Option<Reading> {
        let mut levels = usual.to_vec();
        levels.retain(|other| (other - level).abs() > 1e-9);
        levels.push(level);
        levels.sort_by(f64::total_cmp);
        let stated = |symbol: &str, value: f64| {
            let digits = Digits::new(value, Precision::Significant(6)).rich(self.lang);
            Rich::join([Symbol::parse(symbol).into(), digits], "\u{a0}=\u{a0}")
        };
        let mut header = vec![Symbol::parse("ν").into()];
        header.extend(levels.iter().map(|level| stated(symbol, *level)));
        let mut rows = Vec::new();
        for row in [freedom - 1.0, freedom, freedom + 1.0].into_iter().filter(|row| *row > 0.0) {
            let mut cells = vec![Cell::Number(row, Precision::default())];
            for level in &levels {
                cells.push(Cell::Number(point(*level, row)?, THREE_DECIMALS));
            }
            rows.push(cells);
        }
        let method = msg!("table-row-and-column", row = stated("ν", freedom), column = stated(symbol, level));
        Some(Reading {
            table: Table { title: title.rich(self.lang), header, rows },
            method: Block::Text(method.rich(self.lang)),
        })
    }
}

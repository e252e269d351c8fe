//! A table of lists.

use super::Sheet;
use super::known::Lack;
use super::spec::TableSpec;
use super::stop::Stop;
use crate::formula::{Scope, Value};
use crate::i18n::{Digits, Msg, Precision, Rich, Symbol, msg};
use crate::log::{Cell, Table};

/// What drawing a cell costs, in operations.
const COST_OF_A_CELL: f64 = 200.0;

impl Sheet<'_, '_, '_> {
    /// The symbol and unit of `name`; a column of words, or one on a form, has its label.
    pub(super) fn column_heading(&self, name: &str, with_label: bool) -> Rich {
        let lang = self.cx.lang();
        let Some(look) = self.known.look(name) else {
            return self.cx.quantity(name).map_or_else(|| Symbol::parse(name).into(), |quantity| quantity.heading());
        };
        let is_words = self.known.words.contains_key(name);
        let label = look.label.filter(|_| with_label || is_words).map(|label| self.cx.rich(&label.into()));
        let symbol = (look.symbol.is_some() || label.is_none()).then(|| Rich::from(self.known.symbol(name)));
        let unit = look.def(lang).unit.map(|unit| self.cx.rich(&unit));
        Rich::join([Rich::join([label, symbol].into_iter().flatten(), " "), unit.unwrap_or_default()], ", ")
    }

    pub(super) fn table(&self, spec: &TableSpec, position: usize) -> Result<Table, Stop> {
        let mut names = Vec::new();
        let mut columns = Vec::new();
        for name in &spec.columns {
            match self.column(name) {
                Some(cells) => columns.push(cells),
                None if self.known.lack(name) == Some(Lack::Omitted) && spec.columns.first() != Some(name) => continue,
                None => return Err(Stop::Lacks(name.clone())),
            }
            self.model.budget.spend(COST_OF_A_CELL * columns.last().map_or(0, Vec::len) as f64)?;
            names.push(name);
        }
        let mut header: Vec<Rich> = names.iter().map(|name| self.column_heading(name, false)).collect();
        let mut totals: Vec<Cell> =
            names.iter().map(|name| spec.totals.get(*name).map_or(Cell::Empty, |total| self.cx.cell(total))).collect();
        let length = columns.iter().map(Vec::len).max().unwrap_or(0);
        self.model.budget.spend(COST_OF_A_CELL * (length * columns.len()) as f64)?;
        if let Some(labels) = self.row_labels(spec, length, position)? {
            header.insert(0, spec.corner.as_ref().map(|corner| self.cx.rich(&corner.into())).unwrap_or_default());
            columns.insert(0, labels.into_iter().map(Cell::Text).collect());
            totals.insert(0, Cell::Empty);
        }
        let row =
            |index: usize| columns.iter().map(|column| column.get(index).cloned().unwrap_or(Cell::Empty)).collect();
        let mut rows: Vec<Vec<Cell>> = (0..length).map(row).collect();
        if !spec.totals.is_empty() {
            if let Some(first @ Cell::Empty) = totals.first_mut() {
                *first = Cell::Text(self.cx.rich(&msg!("sheet-total")));
            }
            rows.push(totals);
        }
        Ok(Table { title: self.cx.rich(&self.filled(&spec.title)?), header, rows })
    }

    fn column(&self, name: &str) -> Option<Vec<Cell>> {
        if let Some(words) = self.known.words.get(name) {
            return Some(words.iter().cloned().map(Cell::Text).collect());
        }
        let cell = |index: Option<usize>| Some(Cell::Value { key: self.cx.resolve(name)?, index });
        match self.known.value(name)? {
            Value::Number(_) => Some(vec![cell(None)?]),
            Value::List(items) => (0..items.len()).map(|index| cell(Some(index))).collect(),
        }
    }

    fn row_labels(&self, spec: &TableSpec, length: usize, position: usize) -> Result<Option<Vec<Rich>>, Stop> {
        Ok(if let Some(edges) = &spec.edges {
            let edges = self.model.formula(edges, self.site(position))?;
            let edge = |edge: &f64| Digits::new(*edge, Precision::Significant(6)).rich(self.cx.lang());
            Some(edges.items().windows(2).map(|ends| Rich::join(ends.iter().map(edge), "–")).collect())
        } else if !spec.rows.is_empty() {
            Some(spec.rows.iter().map(|label| self.cx.rich(&Msg::from(label))).collect())
        } else {
            spec.corner.as_ref().map(|_| (1..=length).map(|number| Rich::plain(&number.to_string())).collect())
        })
    }
}

//! Fitting a table to the page: the size of its type, the widths of its columns, and, if it is still too wide, its
//! parting into several.

use super::page::TEXT_WIDTH;
use crate::export::runs::{width, word_widths};
use crate::i18n::Rich;

/// In points, from the best.
const FONT_SIZES: [f64; 4] = [12.0, 11.0, 10.0, 9.0];
/// The PDF's face is a little wider than the one that is measured.
const SPARE: f64 = 1.05;
/// A longer word is broken, in ems.
const LONGEST_WORD: f64 = 16.0;
/// A cell of text that is wider than this, in ems, sets its column flush left.
const SHORT_TEXT: f64 = 9.0;

pub struct Grid {
    /// Empty for a table that is only values.
    pub header: Vec<Rich>,
    /// Each has a cell for every column.
    pub rows: Vec<Vec<Rich>>,
    pub columns: Vec<Column>,
    pub font_size: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    /// In points, with its padding.
    pub width: f64,
    pub flush_left: bool,
}

/// What a column needs, in ems.
#[derive(Clone, Copy)]
struct Need {
    place: usize,
    /// For its longest word.
    least: f64,
    /// To wrap nothing but its heading.
    body: f64,
    /// To wrap nothing.
    whole: f64,
    flush_left: bool,
}

impl Grid {
    /// On each side of a cell, in points.
    pub const PADDING: f64 = 4.0;

    /// The table, as one grid or as several that each repeat its first column.
    pub fn fit(header: &[Rich], rows: &[Vec<Rich>]) -> Vec<Self> {
        let count = rows.iter().map(Vec::len).fold(header.len(), usize::max);
        let needs: Vec<Need> = (0..count).map(|place| need(place, header, rows)).collect();
        let groups = match FONT_SIZES.into_iter().find(|size| fits(&needs, *size)) {
            Some(size) => vec![(needs, size)],
            None => parted(&needs, !header.is_empty()).into_iter().map(|group| (group, FONT_SIZES[2])).collect(),
        };
        let grid = |(needs, font_size): (Vec<Need>, f64)| {
            let cells =
                |row: &[Rich]| needs.iter().map(|need| row.get(need.place).cloned().unwrap_or_default()).collect();
            let header = if header.is_empty() { Vec::new() } else { cells(header) };
            Self {
                header,
                rows: rows.iter().map(|row| cells(row)).collect(),
                columns: columns(&needs, font_size),
                font_size,
            }
        };
        groups.into_iter().filter(|(needs, _)| !needs.is_empty()).map(grid).collect()
    }

    /// A short table stays on one page; a long one runs on under its repeated header.
    pub fn is_short(&self) -> bool {
        self.rows.len() <= 12
    }

    /// Whether the row at `place` stays on the page of the next.
    pub fn sticks(&self, place: usize) -> bool {
        place + 1 < self.rows.len() && (self.is_short() || place == 0)
    }
}

fn need(place: usize, header: &[Rich], rows: &[Vec<Rich>]) -> Need {
    let cells = || rows.iter().filter_map(|row| row.get(place));
    let longest_word = cells().chain(header.get(place)).flat_map(word_widths).fold(1.0, f64::max);
    let least = longest_word.min(LONGEST_WORD);
    let body = cells().map(width).fold(least, f64::max);
    let is_wordy = |cell: &Rich| width(cell) > SHORT_TEXT && cell.to_string().matches(char::is_alphabetic).count() > 6;
    // A short cell, such as an interval, reads badly on two lines; a long one, as a column of single words.
    let least = least.max(body.min(if cells().any(is_wordy) { 8.0 } else { 7.0 }));
    Need {
        place,
        least,
        body,
        whole: header.get(place).map_or(0.0, width).max(body),
        flush_left: cells().any(is_wordy),
    }
}

fn points(ems: f64, font_size: f64) -> f64 {
    ems * font_size * SPARE + 2.0 * Grid::PADDING
}

fn fits(needs: &[Need], font_size: f64) -> bool {
    needs.iter().map(|need| points(need.least, font_size)).sum::<f64>() <= TEXT_WIDTH
}

fn parted(needs: &[Need], repeat_first: bool) -> Vec<Vec<Need>> {
    let (repeated, rest) = needs.split_at(usize::from(repeat_first).min(needs.len()));
    let groups = |count: usize| -> Vec<Vec<Need>> {
        rest.chunks(rest.len().div_ceil(count).max(1)).map(|group| [repeated, group].concat()).collect()
    };
    let all_fit = |groups: &Vec<Vec<Need>>| groups.iter().all(|group| fits(group, FONT_SIZES[2]));
    (2..rest.len()).map(groups).find(all_fit).unwrap_or_else(|| groups(rest.len().max(1)))
}

/// Every column gets its least. What is left unwraps the cells, then the headings, and then is shared evenly.
fn columns(needs: &[Need], font_size: f64) -> Vec<Column> {
    let mut widths: Vec<f64> = needs.iter().map(|need| points(need.least, font_size)).collect();
    let aims: [fn(&Need) -> f64; 2] = [|need| need.body, |need| need.whole];
    for aim in aims {
        let lacks: Vec<f64> =
            needs.iter().zip(&widths).map(|(need, width)| (points(aim(need), font_size) - width).max(0.0)).collect();
        let share = ((TEXT_WIDTH - widths.iter().sum::<f64>()) / lacks.iter().sum::<f64>().max(1.0)).clamp(0.0, 1.0);
        widths.iter_mut().zip(lacks).for_each(|(width, lack)| *width += lack * share);
    }
    let spare = (TEXT_WIDTH - widths.iter().sum::<f64>()) / needs.len() as f64;
    needs.iter().zip(widths).map(|(need, width)| Column { width: width + spare, flush_left: need.flush_left }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_too_wide_for_the_page_is_parted_and_keeps_every_column() {
        let row = |prefix: &str| (0..30).map(|place| Rich::plain(&format!("{prefix}{place}"))).collect::<Vec<_>>();
        let grids = Grid::fit(&row("t"), &[row("0.1234")]);
        assert!(grids.len() > 1);
        for grid in &grids {
            assert_eq!(grid.header[0].to_string(), "t0");
            assert!((grid.columns.iter().map(|column| column.width).sum::<f64>() - TEXT_WIDTH).abs() < 1e-6);
        }
        let kept: Vec<Rich> = grids.iter().flat_map(|grid| grid.rows[0][1..].to_vec()).collect();
        assert_eq!(kept, row("0.1234")[1..]);
    }
}

//! Tables of values, and the borderless ones that set a displayed equation beside its number.

use super::text::{KEEP_WITH_NEXT, paragraph, rich, twips};
use crate::export::math::{self, omml};
use crate::export::report::Grid;
use crate::export::report::flow::{formula_height, row_height};
use crate::export::report::page::{NUMBER_WIDTH, TEXT_HEIGHT, TEXT_WIDTH};
use crate::formula::Math;
use crate::i18n::Rich;

pub fn grid(grid: &Grid) -> String {
    let style = format!("TableText{}", grid.font_size);
    let written = |cells: &[Rich], is_header: bool, sticks: bool| {
        let cells = cells.iter().zip(&grid.columns).map(|(text, column)| {
            let keep = if sticks { KEEP_WITH_NEXT } else { "" };
            let side = if column.flush_left && !is_header { r#"<w:jc w:val="left"/>"# } else { "" };
            cell(column.width, &paragraph(&style, &[keep, side].concat(), &rich(text)))
        });
        (cells.collect::<String>(), is_header)
    };
    let header = (!grid.header.is_empty()).then(|| (&grid.header, written(&grid.header, true, true)));
    let body = grid.rows.iter().enumerate().map(|(place, cells)| (cells, written(cells, false, grid.sticks(place))));
    let rows = header
        .into_iter()
        .chain(body)
        .map(|(texts, (cells, is_header))| row(row_height(grid, texts), is_header, &cells));
    table("TableGrid", grid.columns.iter().map(|column| column.width), &rows.collect::<String>())
}

/// Word sets an equation at full size only where it is alone in its paragraph, so its number needs a cell.
pub fn formula(math: &Math, number: &str) -> String {
    let line =
        |line| paragraph("Formula", "", &format!("<m:oMathPara><m:oMath>{}</m:oMath></m:oMathPara>", omml::line(line)));
    let lines: String = math::lines(math).into_iter().map(line).collect();
    let widths = [TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH];
    let cells = cell(widths[0], &lines) + &cell(widths[1], &paragraph("FormulaNumber", "", number));
    table("FormulaTable", widths.into_iter(), &row(formula_height(math), false, &cells))
}

fn table(style: &str, widths: impl Iterator<Item = f64>, rows: &str) -> String {
    let columns: String = widths.map(|width| format!(r#"<w:gridCol w:w="{}"/>"#, twips(width))).collect();
    format!(
        "<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{}\" w:type=\"dxa\"/><w:jc w:val=\"center\"/>\
         <w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>",
        twips(TEXT_WIDTH)
    )
}

fn row(height: f64, is_header: bool, cells: &str) -> String {
    // A row that may not be split is cut off where it is taller than the page.
    let whole = if height < TEXT_HEIGHT / 2.0 {
        format!(r#"<w:cantSplit/><w:trHeight w:val="{}" w:hRule="atLeast"/>"#, twips(height))
    } else {
        String::new()
    };
    format!("<w:tr><w:trPr>{whole}{}</w:trPr>{cells}</w:tr>", if is_header { "<w:tblHeader/>" } else { "" })
}

fn cell(width: f64, content: &str) -> String {
    format!(
        r#"<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>"#,
        twips(width)
    )
}

use super::*;
use crate::formula::{Expr, Math};
use crate::i18n::{Lang, Precision};
use crate::log::{
    Axis, Bar, Cell, Chart, Comparison, Diagram, DiagramBox, Gauge, GaugeBand, Look, Mark, Role, Series, Style, Table,
    Wire,
};

fn log_of(blocks: impl IntoIterator<Item = Block>) -> Log {
    let entries = blocks.into_iter().map(|block| Entry { block, role: Role::Work }).collect();
    let section = Section { title: Rich::plain("Step"), entries, ..Section::default() };
    Log { title: Rich::plain("Workbook"), sections: vec![section], ..Log::default() }
}

fn render(log: &Log, width: usize, ascii: bool) -> String {
    super::render(log, &Options { width, ascii, ..Options::default() }, |_| "")
}

fn histogram() -> Block {
    let edges: Vec<f64> = (0..=6).map(|edge| 1000.0 + 1300.0 * f64::from(edge)).collect();
    let points: Vec<_> = edges.iter().map(|edge| edge + 650.0).zip([0.12, 0.25, 0.28, 0.19, 0.12, 0.03]).collect();
    let bell = |t: f64| 0.28 * (-((t - 4000.0) / 2800.0).powi(2)).exp();
    Block::Chart(Chart {
        title: Rich::plain("Histogram"),
        x: Axis::new(Rich::parse("`t`, h")),
        y: Axis::new(Rich::parse("`P_i`")),
        series: vec![
            Series {
                counts: vec![12.0, 25.0, 28.0, 19.0, 12.5, 3.0],
                ..Series::new(Rich::plain("histogram"), Style::Bars { edges }, points.clone())
            },
            Series::new(Rich::plain("polygon"), Style::Polygon, points),
            Series::curve(Rich::plain("law"), 0.0, 10_000.0, bell),
        ],
        marks: vec![Mark { value: Rich::plain("8000 h"), ..Mark::new((8000.0, 0.2), Rich::parse("`t̄_0`")) }],
    })
}

fn wide_table() -> Block {
    let header = (0..9).map(|column| Rich::plain(&format!("column {column}"))).collect();
    let row =
        |row: i32| (0..9).map(|column| Cell::Number(f64::from(row * 100 + column) / 8.0, Precision::Exact)).collect();
    Block::Table(Table { title: Rich::plain("Wide"), header, rows: (0..3).map(row).collect() })
}

fn pair() -> Block {
    let element = |row, label: &str, look| DiagramBox { left: (4, row), width: 5, label: label.to_owned(), look };
    let wires = [vec![(0, 1), (12, 1)], vec![(2, 1), (2, 4), (10, 4), (10, 1)]].map(|points| Wire { points }).into();
    let boxes = vec![element(1, "A", Look::Marked), element(4, "B", Look::Standby)];
    Block::Diagram(Diagram { width: 13, height: 6, boxes, wires, ..Diagram::default() })
}

fn long_equation() -> Block {
    let sum =
        Math::row((1..=14).flat_map(|term| [Math::Operator('+'), Math::symbol(&format!("x_{{{term}}}"))]).skip(1));
    Block::Equation { label: Rich::plain("Sum"), sides: vec![Math::symbol("t̄"), sum, Math::symbol("10^{−5}")] }
}

fn sample() -> Log {
    log_of([long_equation(), wide_table(), histogram(), pair()])
}

#[test]
fn every_kind_of_drawing() {
    insta::assert_snapshot!(render(&sample(), 60, false));
}

#[test]
fn the_old_console_gets_only_its_own_characters() {
    let text = render(&sample(), 60, true);
    assert!(!text.contains(
        |character| matches!(character, '\u{2800}'..='\u{28ff}' | '\u{2070}'..='\u{209f}' | '\u{304}' | '?')
    ));
    insta::assert_snapshot!(text);
}

#[test]
fn no_line_is_wider_than_asked() {
    for (width, ascii) in (MIN_WIDTH..130).flat_map(|width| [(width, false), (width, true)]) {
        let text = render(&sample(), width, ascii);
        assert!(text.lines().all(|line| width_of(line) <= width), "{width}:\n{text}");
    }
}

#[test]
fn the_parts_of_a_wide_table_have_every_column() {
    let log = log_of([wide_table()]);
    let layout = Layout { log: &log, width: 40, glyphs: Glyphs::Full, chart_rows: 20, medium: Medium::Book };
    let lines = layout.entries(&log.sections[0].entries);
    let seen: String = lines.iter().map(Line::to_string).collect();
    assert!(lines.contains(&Line::default()));
    assert!((0..9).all(|column| seen.contains(&format!("{}", f64::from(200 + column) / 8.0))));
}

#[test]
fn a_short_relation_and_an_amount_stay_on_one_row() {
    for width in 12..40 {
        let rows = wrap("Прийнято закон Вейбулла з b = 2,258 і зміщенням (515 од.) за рядом", width);
        assert!(["b = 2,258", "(515 од.)"].iter().all(|whole| rows.iter().any(|row| row.contains(whole))), "{rows:?}");
    }
    assert_eq!(wrap("Elements in the main chain n", 26), ["Elements in the main", "chain n"]);
}

fn stacked(sides: Vec<Math>, width: usize, medium: Medium, glyphs: Glyphs) -> Vec<String> {
    let log = log_of([Block::Equation { label: Rich::default(), sides }]);
    let layout = Layout { log: &log, width, glyphs, chart_rows: 18, medium };
    let lines = layout.entries(&log.sections[0].entries);
    lines.iter().map(|line| line.to_string().trim_end().to_owned()).collect()
}

fn sides(formulas: &[&str]) -> Vec<Math> {
    formulas.iter().map(|formula| Expr::parse(formula).unwrap().math(&(), Lang::En)).collect()
}

#[test]
fn a_formula_is_set_as_in_a_book() {
    let book = |formulas: &[&str]| stacked(sides(formulas), 60, Medium::Book, Glyphs::Full);
    assert_eq!(book(&["V", "s / (t - t_s)"]), ["        s", "  V = ──────", "      t − t", "           s"]);
    assert_eq!(book(&["x^(1 / b) + y^2"]), ["   1/b", "  x    + y²"]);
    assert_eq!(book(&["sqrt(1 - p)"]), ["   ┌─────", "  ╲│1 − p"]);
    assert_eq!(book(&["(t / a)^b"]), ["  ╭ t ╮b", "  │ ─ │", "  ╰ a ╯"]);
    assert_eq!(book(&["-(1 / 2)"]), ["    1", "  − ─", "    2"]);
    let area = Math::integral(Math::symbol("0"), Math::symbol("∞"), Math::symbol("P(t)"), "t");
    assert_eq!(stacked(vec![area], 60, Medium::Book, Glyphs::Full), ["  ⌠∞", "  │  P(t) dt", "  ⌡0"]);
}

#[test]
fn an_exponent_on_one_row_keeps_its_meaning() {
    let exponent = |formula: &str| stacked(sides(&[formula]), 60, Medium::Book, Glyphs::Full)[0].trim().to_owned();
    assert_eq!(exponent("x^((a + 1) / (2 * b))"), "(a+1)/(2·b)");
    assert_eq!(exponent("x^(a / b * c)"), "(a/b)·c");
}

#[test]
fn the_old_console_has_stacked_formulas_too() {
    let rows = stacked(sides(&["x_0 / 10^(-5)"]), 60, Medium::Compact, Glyphs::Basic);
    assert_eq!(rows, ["   x0", "  ────", "    −5", "  10"]);
}

#[test]
fn a_long_sum_fits_wherever_it_stands_and_loses_no_term() {
    let sum = (1..=11).map(|term| format!("({term}001 - 4381)^2 * 0.125")).collect::<Vec<_>>().join(" + ");
    for pattern in ["#", "sqrt(#)", "sqrt((#) / 31)", "1 - 2 * (#)^3", "1 / (#)", "ln(#)", "2^(#)"] {
        for width in 40..90 {
            let rows = stacked(sides(&["x", &pattern.replace('#', &sum), "5"]), width, Medium::Book, Glyphs::Full);
            let text = rows.join("\n");
            assert!(rows.iter().all(|row| width_of(row) <= width) && !text.contains(['^', '/']), "{text}");
            assert_eq!((text.matches("4381").count(), text.matches('+').count()), (11, 10), "{text}");
        }
    }
}

#[test]
fn running_text_sets_an_index_off_by_style_and_never_flattens_a_power() {
    let line = |markup: &str, glyphs: Glyphs| Line::of(glyphs.styled(&Rich::parse(markup)), Tone::Plain);
    let pieces: Vec<_> =
        line("`t_{зм}` = `t_0`", Glyphs::Full).0.into_iter().map(|piece| (piece.text, piece.is_index)).collect();
    assert_eq!(pieces, [("t".to_owned(), false), ("зм".to_owned(), true), (" = t₀".to_owned(), false)]);
    let powers = "`e^{−λt}` `q^{n−k}` `10^{−5}` `χ^2` `T_{пов}^н`";
    assert_eq!(line(powers, Glyphs::Full).to_string(), "exp(−λt) qⁿ⁻ᵏ 10⁻⁵ χ² Tпов(н)");
    assert_eq!(line(powers, Glyphs::Basic).to_string(), "exp(−λt) q^(n−k) 10^−5 χ² Tпов(н)");
}

fn on_screen(block: Block, (width, chart_rows): (usize, usize), glyphs: Glyphs) -> Vec<Line> {
    let log = log_of([block]);
    let layout = Layout { log: &log, width, glyphs, chart_rows, medium: Medium::Compact };
    layout.entries(&log.sections[0].entries)
}

fn gauge(value: f64, band: usize) -> Block {
    let bands = [("normal", 0.3), ("normal or Weibull", 0.5), ("Weibull", f64::INFINITY)];
    let bands = bands.map(|(name, end)| GaugeBand { name: Rich::plain(name), end }).into();
    Block::Gauge(Gauge { bands, value, band, label: Rich::plain(&format!("V = {value}")) })
}

fn comparison() -> Block {
    let bar = |(name, value): (&str, f64)| Bar {
        name: Rich::plain(name),
        value,
        figure: Rich::plain(&value.to_string()),
        is_enough: value >= 0.99,
    };
    let bars = [("no spares", 0.41), ("nearly", 0.9899), ("enough", 0.99)].map(bar).into();
    Block::Comparison(Comparison {
        title: Rich::plain("Schemes"),
        bars,
        target: 0.99,
        target_label: Rich::plain("P = 0.99"),
    })
}

#[test]
fn the_drawings_of_the_screen() {
    let mut text = String::new();
    for glyphs in [Glyphs::Full, Glyphs::Basic] {
        for line in
            [histogram(), gauge(0.52, 2), comparison()].into_iter().flat_map(|block| on_screen(block, (60, 16), glyphs))
        {
            text.extend([line.to_string().trim_end(), "\n"]);
        }
    }
    insta::assert_snapshot!(text);
}

#[test]
fn a_chart_takes_the_room_that_it_is_given() {
    for (width, rows) in (50..140).step_by(7).flat_map(|width| (12..40).map(move |rows| (width, rows))) {
        let lines = on_screen(histogram(), (width, rows), Glyphs::Full);
        let axis = lines.iter().map(ToString::to_string).find(|line| line.contains('┬')).unwrap();
        assert!((rows * 2 / 3..=rows).contains(&lines.len()), "{width} {rows}: {}", lines.len());
        assert!((width * 3 / 4..=width).contains(&width_of(axis.trim_end())), "{width} {rows}: {axis}");
    }
}

#[test]
fn what_is_drawn_over_the_bars_leaves_them_whole() {
    let filled = |chart: &Chart| {
        let mut cells = Vec::new();
        let lines = on_screen(Block::Chart(chart.clone()), (80, 20), Glyphs::Full);
        for line in lines.iter().take_while(|line| !line.to_string().contains('┬')) {
            let is_bar = |piece: &Piece| piece.tone == Tone::OnBar(0) || piece.text.contains('█');
            cells.push(line.0.iter().filter(|piece| is_bar(piece)).map(|piece| width_of(&piece.text)).sum::<usize>());
        }
        cells
    };
    let Block::Chart(mut chart) = histogram() else { unreachable!() };
    (chart.x.range, chart.y.range) = (Some((0.0, 10_000.0)), Some((0.0, 0.3)));
    let with_curves = filled(&chart);
    chart.series.truncate(1);
    assert!(with_curves == filled(&chart) && with_curves.iter().sum::<usize>() > 300);
}

#[test]
fn a_pointer_is_on_the_side_of_an_edge_that_the_rule_says() {
    for width in 30..100 {
        for (value, band) in [(0.0, 0), (0.2999, 0), (0.3, 1), (0.5, 1), (0.5001, 2), (1e9, 2)] {
            let lines = on_screen(gauge(value, band), (width, 0), Glyphs::Full);
            let axis = lines.iter().map(ToString::to_string).find(|line| line.contains('●')).unwrap();
            assert_eq!(axis.split('┼').position(|part| part.contains('●')), Some(band), "{axis}");
            assert_eq!(axis.matches('┼').count(), 2, "{axis}");
        }
    }
}

#[test]
fn only_a_bar_that_is_enough_touches_the_target() {
    for width in 30..100 {
        let lines = on_screen(comparison(), (width, 0), Glyphs::Full);
        let touching: Vec<_> = lines.iter().map(ToString::to_string).filter(|line| line.contains("▇│")).collect();
        assert!(matches!(&touching[..], [only] if only.starts_with("enough") && only.ends_with('✓')), "{touching:?}");
        assert!(lines.iter().all(|line| line.width() <= width));
    }
}

#[test]
fn printed_text_has_no_illustration() {
    assert_eq!(render(&log_of([gauge(0.52, 2), comparison()]), 60, false), render(&log_of([]), 60, false));
}

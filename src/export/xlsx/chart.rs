//! Native charts. All are scatter charts, whose axes are numbers; a histogram is the outline of its bars.

use rust_xlsxwriter as xl;
use rust_xlsxwriter::{Worksheet, XlsxError};

use super::cells::{Cells, Look};
use super::layout::Layout;
use crate::export::area::Point;
use crate::export::figure::{Pen, outline, pens};
use crate::export::scale::Scale;
use crate::i18n::{Digits, Precision, Rich, msg};
use crate::log::{Axis, Chart, Log, Series, Style};

const COLOURS: [u32; 6] = [0x001f_3864, 0x00c0_0000, 0x0038_761d, 0x007f_6000, 0x0070_30a0, 0x0000_7c89];
const DASHES: [xl::ChartLineDashType; 5] = {
    use xl::ChartLineDashType::{Dash, DashDot, LongDash, Solid, SquareDot};
    [Solid, Dash, DashDot, SquareDot, LongDash]
};
const MARKERS: [xl::ChartMarkerType; 4] = {
    use xl::ChartMarkerType::{Circle, Diamond, Square, Triangle};
    [Circle, Square, Triangle, Diamond]
};
const GREY: u32 = 0x0059_5959;
/// Excel's limit is 255.
const MAX_SERIES: usize = 200;

/// A coordinate, and the address of the cell that it follows.
type Coordinate = (f64, Option<String>);

/// The sheet that holds the points of all charts.
pub struct Support<'a> {
    log: &'a Log,
    layout: &'a Layout<'a>,
    name: String,
    /// Each series' name and points, which take two columns.
    series: Vec<(Rich, Vec<[Coordinate; 2]>)>,
}

impl<'a> Support<'a> {
    pub fn new(log: &'a Log, layout: &'a Layout<'a>) -> Self {
        Self { log, layout, name: layout.sheet_name(&msg!("xlsx-points").rich(log.lang)), series: Vec::new() }
    }

    pub fn chart(&mut self, chart: &Chart) -> xl::Chart {
        let mut native = xl::Chart::new(xl::ChartType::ScatterStraightWithMarkers);
        native.set_width(640).set_height(400).title().set_name(&literal(&chart.title));
        native.title().set_font(xl::ChartFont::new().set_size(11));
        let drawn = chart.series.iter().zip(pens(chart)).filter(|(series, _)| !outline(series).is_empty());
        let mut unnamed = Vec::new();
        for (place, (series, pen)) in drawn.take(MAX_SERIES).enumerate() {
            let mut line = self.add(&series.name, self.points(series));
            dress(&mut line, &series.style, pen, COLOURS[place % COLOURS.len()]);
            native.push_series(&line);
            unnamed.push(series.name.is_empty());
        }

        let x = rounded(&chart.x, Scale::x(chart, 11, self.log.lang));
        let y = rounded(&chart.y, Scale::y(chart, 9, self.log.lang));
        for (points, side) in labels(chart, &x, &y).into_iter().filter(|(points, _)| !points.is_empty()) {
            native.push_series(&self.labelled(&points, side));
            unnamed.push(true);
        }
        set_axis(native.x_axis(), &chart.x, &x, &chart.y);
        set_axis(native.y_axis(), &chart.y, &y, &chart.x);

        let hidden: Vec<usize> = (0..unnamed.len()).filter(|place| unnamed[*place]).collect();
        native.legend().set_position(xl::ChartLegendPosition::Bottom).delete_entries(&hidden);
        if hidden.len() == unnamed.len() {
            native.legend().set_hidden();
        }
        native
    }

    fn points(&self, series: &Series) -> Vec<[Coordinate; 2]> {
        // The cell that has this very value as the item at `point`.
        let cell = |key: &String, point: usize, value: f64| {
            let is_same = self.log.quantities.get(key)?.value.items().get(point) == Some(&value);
            let home = self.layout.homes.get(key.as_str()).filter(|_| is_same)?;
            Some(self.layout.address(home.item(point), None))
        };
        let corner = |(x, point): (f64, Option<usize>)| {
            let y = point.and_then(|point| series.points.get(point)).map_or(0.0, |(_, y)| *y);
            let source = series.source.as_ref().zip(point);
            [
                (x, source.and_then(|((xs, _), point)| cell(xs, point, x))),
                (y, source.and_then(|((_, ys), point)| cell(ys, point, y))),
            ]
        };
        outline(series).into_iter().map(corner).collect()
    }

    fn add(&mut self, name: &Rich, points: Vec<[Coordinate; 2]>) -> xl::ChartSeries {
        let (column, last) = (first_column(self.series.len()), points.len() as u32);
        let mut series = xl::ChartSeries::new();
        series.set_categories((self.name.as_str(), 1, column, last, column));
        series.set_values((self.name.as_str(), 1, column + 1, last, column + 1));
        if !name.is_empty() {
            series.set_name(&literal(name));
        }
        self.series.push((name.clone(), points));
        series
    }

    fn labelled(&mut self, points: &[(Point, Rich)], side: xl::ChartDataLabelPosition) -> xl::ChartSeries {
        let mut series =
            self.add(&Rich::default(), points.iter().map(|((x, y), _)| [(*x, None), (*y, None)]).collect());
        let label =
            |(_, text): &(_, Rich)| xl::ChartDataLabel::new().set_value(&literal(text)).set_position(side).to_custom();
        let shape = if side == xl::ChartDataLabelPosition::Right { MARKERS[0] } else { xl::ChartMarkerType::PlusSign };
        series.set_format(xl::ChartFormat::new().set_no_line()).set_marker(&marker(shape, GREY));
        series.set_data_label(xl::ChartDataLabel::new().show_value().set_position(side));
        series.set_custom_data_labels(&points.iter().map(label).collect::<Vec<_>>());
        series
    }

    /// The sheet, if there is any chart.
    pub fn finish(self) -> Result<Option<Worksheet>, XlsxError> {
        let mut cells = Cells::new(&self.name)?;
        cells.text((0, 0), &msg!("xlsx-points-about").rich(self.log.lang), Look::Label)?;
        for (place, (name, points)) in self.series.iter().enumerate() {
            let first = first_column(place);
            cells.text((0, first), &Rich::plain("x"), Look::Header)?;
            cells.text((0, first + 1), &Rich::join([Rich::plain("y"), name.clone()], ": "), Look::Header)?;
            for (point, row) in points.iter().zip(1..) {
                for ((value, cell), column) in point.iter().zip(first..) {
                    let look = if cell.is_some() { Look::Value } else { Look::Fixed };
                    cells.number((row, column), *value, Precision::Exact, look, cell.as_deref())?;
                }
            }
        }
        (!self.series.is_empty()).then(|| cells.finish()).transpose()
    }
}

/// The texts that stand at points, in groups by the side that they take. An axis of a spreadsheet can only count, so
/// labels of its own are among them.
fn labels(chart: &Chart, x: &Scale, y: &Scale) -> [(Vec<(Point, Rich)>, xl::ChartDataLabelPosition); 3] {
    use xl::ChartDataLabelPosition::{Below, Left, Right};
    let ticks = |axis: &Axis, scale: &Scale| if axis.ticks.is_empty() { Vec::new() } else { scale.ticks.clone() };
    [
        (chart.marks.iter().map(|mark| ((mark.x, mark.y), mark.label.clone())).collect(), Right),
        (ticks(&chart.x, x).into_iter().map(|(at, label)| ((at, y.from), label)).collect(), Below),
        (ticks(&chart.y, y).into_iter().map(|(at, label)| ((x.from, at), label)).collect(), Left),
    ]
}

fn first_column(series: usize) -> u16 {
    u16::try_from(1 + 2 * series).unwrap_or(u16::MAX).min(u16::MAX - 2)
}

/// The library takes a name with an exclamation mark or a leading equals sign for a reference to cells.
fn literal(text: &Rich) -> String {
    let text: String = text.to_string().replace('!', "ǃ").chars().take(250).collect();
    if text.starts_with('=') || text.is_empty() { format!(" {text}") } else { text }
}

fn marker(shape: xl::ChartMarkerType, colour: u32) -> xl::ChartMarker {
    let mut format = xl::ChartFormat::new();
    format
        .set_solid_fill(xl::ChartSolidFill::new().set_color(colour))
        .set_border(xl::ChartLine::new().set_color(colour));
    xl::ChartMarker::new().set_type(shape).set_size(5).set_format(&mut format).clone()
}

fn dress(series: &mut xl::ChartSeries, style: &Style, pen: Pen, colour: u32) {
    let mut line = xl::ChartLine::new();
    match (style, pen.dash) {
        (Style::Bars { .. }, _) => line.set_color(GREY).set_width(1.25),
        (Style::Guide, _) => line.set_color(GREY).set_width(0.75).set_dash_type(DASHES[1]),
        (_, Some(dash)) => line.set_color(colour).set_width(1.75).set_dash_type(DASHES[dash % DASHES.len()]),
        (_, None) => line.set_hidden(true),
    };
    series.set_format(&mut line);
    match pen.marker {
        Some(place) => series.set_marker(&marker(MARKERS[place % MARKERS.len()], colour)),
        None => series.set_marker(xl::ChartMarker::new().set_none()),
    };
}

/// A spreadsheet counts its ticks from the start of the axis, so that has to be round.
fn rounded(axis: &Axis, scale: Scale) -> Scale {
    match scale.ticks[..] {
        [(first, _), (second, _), ..] if axis.ticks.is_empty() => {
            let step = second - first;
            let [from, to] = [(scale.from / step + 1e-9).floor(), (scale.to / step - 1e-9).ceil()]
                .map(|steps| Digits::new(steps * step, Precision::Significant(10)).value());
            Scale { from, to, ..scale }
        }
        _ => scale,
    }
}

/// An axis follows its data, unless the chart gives its range or labels are placed by it.
fn set_axis(native: &mut xl::ChartAxis, axis: &Axis, scale: &Scale, other: &Axis) {
    native.set_name(&literal(&axis.label)).set_name_font(xl::ChartFont::new().unset_bold());
    native.set_crossing(xl::ChartAxisCrossing::Min).set_major_gridlines(axis.ticks.is_empty());
    if axis.range.is_some() || !axis.ticks.is_empty() {
        native.set_min(scale.from).set_max(scale.to);
    } else if !other.ticks.is_empty() {
        native.set_min(scale.from);
    }
    if axis.ticks.is_empty() {
        native.set_major_gridlines_line(xl::ChartLine::new().set_color(0x00d9_d9d9));
    } else {
        // Blanks in place of its numbers keep the room for the labels.
        native.set_num_format("\"        \";\"        \"").set_major_tick_type(xl::ChartAxisTickType::None);
    }
}

//! The frame of a chart: its title, axes, ticks and legend.

use super::canvas::Canvas;
use super::plot::{Pen, Plot};
use super::{Layout, Line, Tone, width_of};
use crate::export::scale::Scale;
use crate::log::Chart;

/// The fewest rows around the plot: the title, the level axis, its numbers and the legend.
const FRAME_ROWS: usize = 4;
const MIN_ROWS: usize = 6;
/// A cell is about twice as high as it is wide, so this many columns for each row keep a chart from going flat.
const COLUMNS_PER_ROW: usize = 5;
/// The level axis and its numbers.
const AXIS_ROWS: usize = 2;
const COLUMNS_PER_TICK: usize = 8;
const MAX_TICKS_ACROSS: usize = 11;
const MAX_TICKS_UP: usize = 8;

/// The measures of a [`Plot`], and the lines above and below it.
struct Frame {
    x: Scale,
    y: Scale,
    width: usize,
    left: usize,
    columns: usize,
    rows: usize,
    over: Vec<Line>,
    under: Vec<Line>,
}

impl Layout<'_> {
    /// The tallest drawing of `chart` that keeps within the rows that a chart may take.
    pub(super) fn chart(&self, chart: &Chart) -> Vec<Line> {
        let pens = Pen::for_chart(chart);
        let legend = self.legend(chart, &pens);
        let most = self.chart_rows.saturating_sub(FRAME_ROWS);
        let mut frames = (MIN_ROWS + 1..=most).rev().map(|room| self.frame(chart, &legend, room));
        let fits = |frame: &Frame| frame.over.len() + frame.rows + AXIS_ROWS + frame.under.len() <= self.chart_rows;
        let Frame { x, y, width, left, columns, rows, over, under } =
            frames.find(fits).unwrap_or_else(|| self.frame(chart, &legend, MIN_ROWS));

        let canvas = Canvas::new(width, rows + AXIS_ROWS);
        let mut plot = Plot { canvas, x, y, left, columns, rows, glyphs: self.glyphs };
        self.axes(&mut plot, width);
        plot.draw(chart, &pens);
        for mark in &chart.marks {
            plot.mark(mark, &self.say(&mark.label));
        }
        over.into_iter().chain(plot.canvas.lines(0..width)).chain(under).collect()
    }

    /// The frame of `chart` with up to `room` rows above its level axis.
    fn frame(&self, chart: &Chart, legend: &[Line], room: usize) -> Frame {
        let y = Scale::y(chart, (room / 2 + 1).min(MAX_TICKS_UP), self.log.lang);
        let rows = even_span(room, &y);
        let left = y.ticks.iter().map(|(_, label)| width_of(&self.say(label))).max().unwrap_or(0) + 1;
        let width = self.width.min(left + self.chart_rows * COLUMNS_PER_ROW);
        let x = Scale::x(chart, (width.saturating_sub(left) / COLUMNS_PER_TICK).min(MAX_TICKS_ACROSS), self.log.lang);
        let overhang = x.ticks.last().map_or(0, |(_, label)| width_of(&self.say(label)) / 2);
        let columns = even_span(width.saturating_sub(left + 1 + overhang).max(2), &x);
        let end = left + columns + 1;
        let (over, under) = (self.over_axis(chart, end), self.under_axis(chart, legend.to_vec(), end));
        Frame { x, y, width, left, columns, rows, over, under }
    }

    /// The title and the upright axis's label: on one row, with the title in the middle, if there is room.
    fn over_axis(&self, chart: &Chart, end: usize) -> Vec<Line> {
        let title = if chart.title.is_empty() { Vec::new() } else { self.paragraph(&chart.title, Tone::Strong) };
        let label = self.paragraph(&chart.y.label, Tone::Accent);
        match (title.as_slice(), label.as_slice()) {
            ([title], [label]) if label.width() + 4 + title.width() <= self.width => {
                let start = (end.saturating_sub(title.width()) / 2).max(label.width() + 4);
                vec![label.clone().padded(start).then(title.clone())]
            }
            _ => [title, label].concat(),
        }
    }

    /// The level axis's label, which ends at the column `end`, and the legend: on one row if there is room.
    fn under_axis(&self, chart: &Chart, mut legend: Vec<Line>, end: usize) -> Vec<Line> {
        let mut lines = Vec::new();
        for label in self.paragraph(&chart.x.label, Tone::Accent) {
            let is_single = legend.len() == 1 && lines.is_empty();
            let start = legend.pop_if(|row| is_single && row.width() + 4 + label.width() <= end).unwrap_or_default();
            lines.push(start.padded(end.saturating_sub(label.width())).then(label));
        }
        [lines, legend].concat()
    }

    /// Draws both axes. A tick whose label would touch the one before it is left out.
    fn axes(&self, plot: &mut Plot, width: usize) {
        let (left, bottom) = (plot.left, plot.rows);
        plot.canvas.stroke((left, 0), (left, bottom), Tone::Faint);
        plot.canvas.stroke((left, bottom), (left + plot.columns, bottom), Tone::Faint);
        let mut taken = None;
        for (value, label) in plot.y.ticks.clone() {
            let (row, label) = (plot.row(value), self.say(&label));
            if taken.replace(row) != Some(row) {
                plot.canvas.tick((left, row), true);
                plot.canvas.write((left.saturating_sub(width_of(&label) + 1), row), &label, Tone::Plain);
            }
        }
        let mut free = 0;
        for (value, label) in plot.x.ticks.clone() {
            let (column, label) = (plot.column(value), self.say(&label));
            let start = column.saturating_sub(width_of(&label) / 2).min(width.saturating_sub(width_of(&label)));
            if start >= free {
                plot.canvas.tick((column, bottom), false);
                plot.canvas.write((start, bottom + 1), &label, Tone::Plain);
                free = start + width_of(&label) + 1;
            }
        }
    }

    fn legend(&self, chart: &Chart, pens: &[Pen]) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for (series, pen) in chart.series.iter().zip(pens).filter(|(series, _)| !series.name.is_empty()) {
            let (sample, name) = (pen.sample(&series.style, self.glyphs) + " ", self.say(&series.name));
            let start = lines.pop_if(|line| line.width() + 3 + width_of(&sample) + width_of(&name) <= self.width);
            let start = start.map(|line| line.with("   ", Tone::Plain)).unwrap_or_default();
            lines.extend(start.with(sample, pen.tone).hanging(&name, Tone::Plain, self.width));
        }
        lines
    }
}

/// The most cells, up to `room`, that the ticks of `scale` divide evenly, if that wastes little.
fn even_span(room: usize, scale: &Scale) -> usize {
    let even = room - room % scale.ticks.len().saturating_sub(1).max(1);
    if even * 4 >= room * 3 { even } else { room }
}

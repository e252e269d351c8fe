//! A scale of named bands, with a value on it.
//!
//! ```text
//!        normal     │ normal or │     Weibull
//!                   │  Weibull  │
//!     ──────────────┼───────────┼═●═══════════►
//!                  0.3         0.5  V = 0.5216
//! ```
//!
//! A band is as wide as its name needs, so the scale is even only within each band.

use super::canvas::Canvas;
use super::{Layout, Line, Tone, width_of, wrap};
use crate::i18n::{Digits, Precision};
use crate::log::Gauge;

/// Wider than this, a gauge would only be harder to take in.
const MAX_WIDTH: usize = 90;

impl Layout<'_> {
    pub(super) fn gauge(&self, gauge: &Gauge) -> Vec<Line> {
        let width = self.width.min(MAX_WIDTH);
        let names: Vec<String> = gauge.bands.iter().map(|band| self.say(&band.name)).collect();
        let widths = band_widths(&names, width.saturating_sub(names.len()));
        let wrapped: Vec<_> = names.iter().zip(&widths).map(|(name, width)| wrap(name, *width)).collect();
        let axis = wrapped.iter().map(Vec::len).max().unwrap_or(0);
        let mut canvas = Canvas::new(width, axis + 3);
        let (mut left, mut pointer) = (0, 0);
        for (number, band) in gauge.bands.iter().enumerate() {
            let (room, holds_value) = (widths[number], number == gauge.band);
            let (stroke, name_tone, tone) =
                if holds_value { ("═", Tone::Strong, Tone::Accent) } else { ("─", Tone::Plain, Tone::Faint) };
            for (row, words) in (axis - wrapped[number].len()..).zip(&wrapped[number]) {
                canvas.write((left + room.saturating_sub(width_of(words)) / 2, row), words, name_tone);
            }
            canvas.write((left, axis), &stroke.repeat(room), tone);
            if holds_value {
                pointer = left + ((share_of_band(gauge) * room as f64) as usize).min(room - 1);
            }
            left += room;
            if band.end.is_finite() {
                (0..axis).for_each(|row| canvas.write((left, row), "│", Tone::Faint));
                let end = self.say(&Digits::new(band.end, Precision::Exact).rich(self.log.lang));
                canvas.write((left.saturating_sub(width_of(&end) / 2), axis + 1), &end, Tone::Plain);
            }
            canvas.write((left, axis), if band.end.is_finite() { "┼" } else { "►" }, Tone::Faint);
            left += 1;
        }
        canvas.write((pointer, axis), "●", Tone::Strong);

        // The label stands under the pointer: among the edges' numbers if there is room, and else below them.
        let label = self.say(&gauge.label);
        let length = width_of(&label);
        let middle = pointer.saturating_sub(length / 2).min(width.saturating_sub(length));
        let is_free = |start: &usize| canvas.clutter((start.saturating_sub(2), axis + 1), length + 4) == Some(0);
        let free = [middle, pointer, pointer + 3, (pointer + 1).saturating_sub(length)].into_iter().find(is_free);
        let (start, row) = free.map_or((middle, axis + 2), |start| (start, axis + 1));
        canvas.write((start, row), &label, Tone::Strong);
        let mut lines = canvas.lines(0..width);
        lines.truncate(row + 1);
        lines
    }
}

/// Shares `room` out so that the narrowest band, measured against its name, grows first.
fn band_widths(names: &[String], room: usize) -> Vec<usize> {
    let longest_word = |name: &String| name.split(' ').map(width_of).max().unwrap_or(0);
    let needs: Vec<(usize, usize)> = names.iter().map(|name| (longest_word(name), width_of(name) + 2)).collect();
    let mut widths = vec![1; names.len()];
    for _ in names.len()..room {
        let urgency =
            |band: &usize| (widths[*band] >= needs[*band].0 + 2, widths[*band] >= needs[*band].1, widths[*band]);
        let short_of_word = (0..names.len()).filter(|band| widths[*band] < needs[*band].0).min_by_key(urgency);
        if let Some(band) = short_of_word.or_else(|| (0..names.len()).min_by_key(urgency)) {
            widths[band] += 1;
        }
    }
    widths
}

/// How far into its band the value lies. A band without an end is drawn as long as all before it, or longer.
fn share_of_band(gauge: &Gauge) -> f64 {
    let start = gauge.band.checked_sub(1).and_then(|before| gauge.bands.get(before)).map_or(0.0, |band| band.end);
    let end = gauge.bands.get(gauge.band).map(|band| band.end).filter(|end| end.is_finite());
    let length = end.map_or(start.max(1.25 * (gauge.value - start)), |end| end - start);
    ((gauge.value - start) / length).clamp(0.0, 1.0)
}

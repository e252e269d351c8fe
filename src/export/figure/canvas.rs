//! The few shapes that figures are made of. Lengths are in quarters of a millimetre.

use quick_xml::escape::escape;

use crate::export::area::Point;
use crate::export::fonts::TEXT_FAMILY;
use crate::export::runs::{self, INDEX_SIZE, Level};
use crate::i18n::Rich;

/// Width to height.
pub const ASPECT: f64 = 8.0 / 5.0;
pub const FONT_SIZE: f64 = 15.5;
const UNITS_PER_POINT: f64 = 4.0 * 25.4 / 72.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    width: f64,
    height: f64,
    shapes: String,
}

/// Which part of a text stands at its place.
#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// Libertinus runs a little wider than Times.
pub fn text_width(text: &Rich) -> f64 {
    runs::width(text) * FONT_SIZE * 1.04
}

impl Drawing {
    pub(super) fn new(width: f64, height: f64) -> Self {
        Self { width, height, shapes: String::new() }
    }

    /// Its own width and height, in points.
    pub fn size(&self) -> (f64, f64) {
        (self.width / UNITS_PER_POINT, self.height / UNITS_PER_POINT)
    }

    /// For a page, where blank bands around a flat diagram would only be holes in the text.
    pub fn svg(&self) -> String {
        self.svg_in(self.width, self.height)
    }

    /// For a file of its own: at 8:5, whatever its shape.
    pub fn framed_svg(&self) -> String {
        let width = (self.width.max(self.height * ASPECT) / 8.0).ceil() * 8.0;
        self.svg_in(width, width / ASPECT)
    }

    fn svg_in(&self, width: f64, height: f64) -> String {
        let (left, top) = ((width - self.width) / 2.0, (height - self.height) / 2.0);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-size=\"{FONT_SIZE}\" xml:space=\"preserve\" \
             font-family=\"'{TEXT_FAMILY}', 'Times New Roman', 'New Computer Modern Math', serif\">\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n\
             <g transform=\"translate({left} {top})\" stroke-linejoin=\"round\">\n{}</g>\n</svg>\n",
            self.shapes
        )
    }

    /// `look` is the shape's SVG attributes.
    pub(super) fn path(&mut self, points: &[Point], look: &str) {
        let steps: Vec<String> = points.iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
        if steps.len() > 1 {
            self.shapes += &format!("<path d=\"M{}\" {look}/>\n", steps.join("L"));
        }
    }

    pub(super) fn polygon(&mut self, points: &[Point], look: &str) {
        let corners: Vec<String> = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        self.shapes += &format!("<polygon points=\"{}\" {look}/>\n", corners.join(" "));
    }

    pub(super) fn rectangle(&mut self, (left, top): Point, (right, bottom): Point, look: &str) {
        self.polygon(&[(left, top), (right, top), (right, bottom), (left, bottom)], look);
    }

    pub(super) fn circle(&mut self, (x, y): Point, radius: f64, look: &str) {
        self.shapes += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" {look}/>\n");
    }

    /// One line of text, whose middle is at the height of `place`.
    pub(super) fn text(&mut self, place: Point, anchor: Anchor, text: &Rich) {
        self.text_with(place, anchor, text, "");
    }

    /// The same, reading upwards.
    pub(super) fn upright_text(&mut self, (x, y): Point, text: &Rich) {
        self.text_with((x, y), Anchor::Middle, text, &format!(" transform=\"rotate(-90 {x:.1} {y:.1})\""));
    }

    fn text_with(&mut self, (x, y): Point, anchor: Anchor, text: &Rich, attributes: &str) {
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        let mut spans = String::new();
        let mut drop = 0.0;
        for run in runs::runs(text) {
            let wanted = match run.level {
                Level::Base => 0.0,
                Level::Lowered => 0.22 * FONT_SIZE,
                Level::Raised => -0.38 * FONT_SIZE,
            };
            // Browsers differ on baseline-shift, and agree on dy.
            let look = [
                (wanted != drop).then(|| format!(" dy=\"{:.1}\"", wanted - drop)),
                (run.level != Level::Base).then(|| format!(" font-size=\"{:.1}\"", FONT_SIZE * INDEX_SIZE)),
                run.italic.then(|| " font-style=\"italic\"".to_owned()),
            ];
            spans += &format!("<tspan{}>{}</tspan>", look.into_iter().flatten().collect::<String>(), escape(&run.text));
            drop = wanted;
        }
        let baseline = y + 0.3 * FONT_SIZE;
        self.shapes +=
            &format!("<text x=\"{x:.1}\" y=\"{baseline:.1}\" text-anchor=\"{anchor}\"{attributes}>{spans}</text>\n");
    }
}

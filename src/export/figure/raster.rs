//! Drawings as grey PNG pictures, for Word.

use std::sync::Arc;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, fontdb};

use super::Drawing;
use crate::export::fonts;
use crate::parallel;

/// 288 to the inch.
const PIXELS_PER_POINT: f64 = 4.0;

/// The picture of each drawing, for its width on the page in points.
pub fn pngs(drawings: &[(&Drawing, f64)]) -> Option<Vec<Vec<u8>>> {
    let mut database = fontdb::Database::new();
    for file in fonts::files() {
        database.load_font_source(fontdb::Source::Binary(Arc::new(file)));
    }
    let options = usvg::Options { fontdb: Arc::new(database), ..usvg::Options::default() };
    parallel::map(drawings, |(drawing, width)| png(drawing, *width, &options)).into_iter().collect()
}

fn png(drawing: &Drawing, width: f64, options: &usvg::Options<'_>) -> Option<Vec<u8>> {
    let tree = usvg::Tree::from_str(&drawing.svg(), options).ok()?;
    let scale = (width * PIXELS_PER_POINT) as f32 / tree.size().width();
    // Rounded down, so that the drawing's white ground covers every pixel.
    let [width, height] = [tree.size().width(), tree.size().height()].map(|side| ((side * scale + 0.01) as u32).max(1));
    let mut pixmap = Pixmap::new(width, height)?;
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    let grey: Vec<u8> = pixmap.data().as_chunks::<4>().0.iter().map(|[red, ..]| *red).collect();

    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Grayscale);
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header().ok()?;
    writer.write_image_data(&grey).ok()?;
    writer.finish().ok()?;
    Some(bytes)
}

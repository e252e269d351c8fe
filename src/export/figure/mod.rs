//! Charts and block diagrams as SVG, in black, grey and white.

mod canvas;
mod chart;
mod diagram;
mod labels;
mod pens;
mod raster;

pub use canvas::Drawing;
pub use chart::draw as chart;
pub use diagram::draw as diagram;
pub use pens::{Pen, outline, pens};
pub use raster::pngs;

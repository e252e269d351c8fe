//! The fonts of figures and of the PDF, which come with the crate typst-assets.

/// Of its fonts: Libertinus Serif regular, bold, italic and bold italic, and, for the signs that those lack, New
/// Computer Modern Math and DejaVu Sans Mono.
const PLACES: [usize; 6] = [0, 1, 2, 3, 7, 16];

pub const TEXT_FAMILY: &str = "Libertinus Serif";

pub fn files() -> impl Iterator<Item = &'static [u8]> {
    typst_assets::fonts().enumerate().filter(|(place, _)| PLACES.contains(place)).map(|(_, file)| file)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_places_hold_the_fonts_that_they_should() {
        let mut fonts = resvg::usvg::fontdb::Database::new();
        super::files().for_each(|file| fonts.load_font_data(file.to_vec()));
        let names: Vec<&str> = fonts.faces().map(|face| face.post_script_name.as_str()).collect();
        let serif = ["Regular", "Bold", "Italic", "BoldItalic"].map(|style| format!("LibertinusSerif-{style}"));
        assert_eq!(names[..4], serif);
        assert_eq!(names[4..], ["NewCMMath-Book", "DejaVuSansMono"]);
    }
}

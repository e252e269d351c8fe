//! The style of each tone. Only the terminal's own palette is used, without yellow, white or black, so that dark and
//! light themes both read well; and no tone has a colour for its only meaning.

use ratatui::style::{Color, Modifier, Style};

use crate::export::text::{Piece, Tone};

const SERIES: [Color; 5] = [Color::Cyan, Color::Magenta, Color::Green, Color::LightBlue, Color::Red];

/// An index is lighter than its symbol, and slanted.
pub fn style_of(piece: &Piece, has_colour: bool) -> Style {
    let style = style(piece.tone, has_colour);
    if piece.is_index {
        style.remove_modifier(Modifier::BOLD).add_modifier(Modifier::DIM | Modifier::ITALIC)
    } else {
        style
    }
}

pub fn style(tone: Tone, has_colour: bool) -> Style {
    let (colour, modifier) = match tone {
        Tone::Plain => (Color::Reset, Modifier::empty()),
        Tone::Strong => (Color::Reset, Modifier::BOLD),
        Tone::Faint => (Color::Reset, Modifier::DIM),
        Tone::Heading => (Color::Cyan, Modifier::BOLD),
        Tone::Accent => (Color::Cyan, Modifier::empty()),
        Tone::Good => (Color::Green, Modifier::empty()),
        Tone::Doubt => (Color::Magenta, Modifier::empty()),
        Tone::Bad => (Color::Red, Modifier::BOLD),
        Tone::Chosen => (Color::Reset, Modifier::REVERSED),
        Tone::Series(number) => (SERIES[number % SERIES.len()], Modifier::empty()),
        Tone::OnBar(number) => (SERIES[number % SERIES.len()], Modifier::REVERSED),
    };
    Style::reset().fg(if has_colour { colour } else { Color::Reset }).add_modifier(modifier)
}

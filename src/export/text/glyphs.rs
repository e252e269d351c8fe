//! The characters that a terminal can show.
//!
//! The fonts of the old Windows console hold about the WGL4 set: Latin, Greek, Cyrillic, light box lines, shades and
//! the commonest mathematical signs. They have no braille, ticks, indices or combining marks.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Glyphs {
    #[default]
    Full,
    /// Only what the old console has.
    Basic,
}

const KEPT: &str = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╟╢█▀▄▌░▒■●○◊▲▼►◄←↑→↓•…–—‘’“”„‰№€−√∞∑∏∫∂∆≈≠≤≥′\u{fffd}";
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ᵢ", "0123456789+-i");
const RAISED: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n");

impl Glyphs {
    pub fn new(ascii: bool) -> Self {
        if ascii { Self::Basic } else { Self::Full }
    }

    /// `text` in the characters at hand. Its width may change, so this comes before any wrapping.
    pub fn text(self, text: String) -> String {
        if self == Self::Full || text.chars().all(|character| is_basic(character) && index(character).is_none()) {
            return text;
        }
        let mut basic = String::new();
        let mut open_index = None;
        for character in text.chars() {
            let found = index(character);
            match found {
                Some((mark, plain)) => {
                    basic.extend((open_index != Some(mark)).then_some(mark).into_iter().chain([plain]))
                }
                None if is_basic(character) => basic.push(character),
                None => basic.push_str(stand_in(character)),
            }
            open_index = found.map(|(mark, _)| mark);
        }
        basic
    }
}

fn is_basic(character: char) -> bool {
    matches!(character, '\n' | ' '..='\u{17f}' | '\u{384}'..='\u{3ce}' | '\u{400}'..='\u{491}')
        || KEPT.contains(character)
}

/// The mark and the plain form of a subscript or a superscript.
fn index(character: char) -> Option<(char, char)> {
    if character.is_ascii() {
        return None;
    }
    [('_', LOWERED), ('^', RAISED)].into_iter().find_map(|(mark, (small, plain))| {
        small.chars().zip(plain.chars()).find(|(known, _)| *known == character).map(|(_, plain)| (mark, plain))
    })
}

fn stand_in(character: char) -> &'static str {
    match character {
        '\u{304}' | '\u{305}' => "¯",
        '\u{302}' => "^",
        '\u{300}'..='\u{36f}' => "",
        '✓' => "√",
        '✗' => "×",
        '▸' => "►",
        '◂' => "◄",
        '◆' => "◊",
        '╭' => "┌",
        '╮' => "┐",
        '╰' => "└",
        '╯' => "┘",
        '╌' => "-",
        '╎' | '┊' => ":",
        '⌈' => "ceil(",
        '⌊' => "floor(",
        '⌉' | '⌋' => ")",
        '⋅' | '∙' => "·",
        'ʼ' => "'",
        '″' => "''",
        '∥' | '‖' => "||",
        '⇒' => "=>",
        '⇔' | '↔' => "<->",
        '∈' => "in",
        '∪' | '∨' => "v",
        '∩' | '∧' => "&",
        'ϕ' => "φ",
        '\u{2000}'..='\u{200a}' | '\u{202f}' => "\u{a0}",
        '\u{2010}'..='\u{2012}' => "-",
        _ => "?",
    }
}

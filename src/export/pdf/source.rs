//! The report as calls of the functions in `template.typ`. Every text is a string literal, so none is markup.

use crate::export::math::typst::{self as math, string};
use crate::export::report::{Art, Grid, Heading, Item, Look, Poster, Report};
use crate::export::runs::{Level, Piece, pieces};
use crate::i18n::Rich;

const LONGEST_WORD: usize = 32;
/// A taller formula may run on to the next page.
const MAX_UNPARTED_LINES: usize = 8;

/// The source, and the pictures that it names by their places.
pub fn write(report: &Report, posters: &[Poster]) -> (String, Vec<Vec<u8>>) {
    let cover = &report.cover;
    let mut writer = Writer { pictures: Vec::new() };
    let mut source = format!(
        "#let spacing = {}\n{}\n#set document(title: {}, author: {})\n#set text(lang: {})\n",
        report.spacing,
        include_str!("template.typ"),
        string(&cover.topic),
        string(&cover.author),
        string(report.lang.code()),
    );
    let [institution, subject, people] =
        [&cover.institution, &cover.subject, &cover.people].map(|lines| array(lines.iter().map(rich)));
    source += &format!("#cover({institution}, {}, {subject}, {people}, {})\n", rich(&cover.kind), rich(&cover.imprint));
    source += &format!("#contents({})\n", rich(&report.contents_title));
    source += &writer.items(&report.items);
    for poster in posters {
        let tallest = poster.tallest();
        let widths = array(poster.columns.iter().map(|(width, _)| format!("{width:.1}pt")));
        let columns = array(poster.columns.iter().map(|(_, column)| format!("[\n{}]", writer.spread(column))));
        let stamp = array(poster.stamp.iter().flat_map(|(name, value)| [rich(name), rich(value)]));
        source += &format!(
            "#poster({}, {tallest:.1}pt, {widths}, {columns}, {stamp}, {}, {institution})\n",
            rich(&poster.title),
            rich(&cover.kind)
        );
    }
    (source, writer.pictures)
}

struct Writer {
    pictures: Vec<Vec<u8>>,
}

impl Writer {
    fn items(&mut self, items: &[Item]) -> String {
        items.iter().map(|item| format!("#{}\n", self.item(item))).collect()
    }

    /// With stretchable space between the groups that belong together.
    fn spread(&mut self, items: &[Item]) -> String {
        items.chunk_by(Item::goes_with).map(|group| self.items(group) + "#v(10pt)#v(1fr)\n").collect()
    }

    fn item(&mut self, item: &Item) -> String {
        match item {
            Item::Heading(heading) => {
                let Heading { level, opens_page, .. } = heading;
                format!("title({level}, {opens_page}, {}, {})", heading.is_in_capitals(), rich(&heading.text()))
            }
            Item::Paragraph(look, text) => {
                let text = rich(text);
                match look {
                    Look::Body => format!("par({text})"),
                    Look::Lead => format!("lead({text})"),
                    Look::Subheading => format!("subheading({text})"),
                    Look::Note => format!("note({text})"),
                    Look::Gap => format!("gap({text})"),
                    Look::Dash => format!("par(\"–\u{a0}\" + {text})"),
                    Look::Finding(number) | Look::Source(number) => format!("par(\"{number}.\u{a0}\" + {text})"),
                }
            }
            Item::Mention(mention) => format!("par({})", rich(&mention.text())),
            Item::Formula { math, number } => {
                let lines: Vec<String> = math::stack(math);
                let number = number.map_or_else(|| "none".to_owned(), |number| format!("\"({number})\""));
                format!("formula($ {} $, {number}, {})", lines.join(" \\ "), lines.len() > MAX_UNPARTED_LINES)
            }
            Item::Table { caption, grid } => format!("tabular({}, {})", rich(&caption.text()), table(grid)),
            Item::Figure { caption, art, size: (width, height) } => {
                self.pictures.push(match art {
                    Art::Drawing(drawing) => drawing.svg().into_bytes(),
                    Art::Image(image) => image.bytes.clone(),
                });
                format!("picture({}, {width:.2}pt, {height:.2}pt, {})", self.pictures.len() - 1, rich(&caption.text()))
            }
        }
    }
}

fn table(grid: &Grid) -> String {
    let widths = array(grid.columns.iter().map(|column| format!("{:.2}pt", column.width)));
    let sides = array(grid.columns.iter().map(|column| if column.flush_left { "left" } else { "center" }.to_owned()));
    let (header, cells) = (array(grid.header.iter().map(rich)), array(grid.rows.iter().flatten().map(rich)));
    format!("{}pt, {}, {widths}, {sides}, {header}, {cells}", grid.font_size, grid.is_short())
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("({})", items.map(|item| item + ",").collect::<String>())
}

/// Typst lets a word that is longer than its line run off the page, so such a word gets places to break at.
fn breakable(text: &str) -> String {
    let mut length = 0;
    let marked = |character: char| {
        length = if character == ' ' { 0 } else { length + 1 };
        (length > LONGEST_WORD && character.is_alphanumeric()).then_some('\u{200b}').into_iter().chain([character])
    };
    text.chars().flat_map(marked).collect()
}

/// An expression for `text`.
fn rich(text: &Rich) -> String {
    let written = |piece| match piece {
        Piece::Stacked(atom) => format!("${}$", math::atom(atom)),
        Piece::Run(run) => {
            // Typst takes a middle dot for Chinese punctuation, and stretches a justified line after it.
            let text = string(&breakable(&run.text).replace('·', "⋅"));
            let text = if run.italic { format!("emph({text})") } else { text };
            match run.level {
                Level::Base => text,
                Level::Lowered => format!("sub({text})"),
                Level::Raised => format!("super({text})"),
            }
        }
    };
    // A block joins its statements without nesting them, as a long sum of pieces would.
    match pieces(text).into_iter().map(written).collect::<Vec<_>>().as_slice() {
        [] => "\"\"".to_owned(),
        [only] => only.clone(),
        several => format!("{{{}}}", several.join(";")),
    }
}

//! From a step's blocks and a student's prose to numbered items.

use std::collections::HashMap;

use super::page::{FONT_SIZE, NUMBER_WIDTH, TEXT_HEIGHT, TEXT_WIDTH};
use super::{Art, Caption, Grid, Item, Look, Number};
use crate::export::figure::{self, Drawing};
use crate::export::picture::Image;
use crate::export::{Export, math};
use crate::formula::{Math, Worked};
use crate::i18n::{Atom, Lang, Msg, Problem, Rich, Span, Symbol, msg};
use crate::log::{Block, Origin, Quantity, Section, Table};

const MOST_LISTED: usize = 200;
/// Leaves room for a heading and a caption on the page.
const TALLEST_FIGURE: f64 = TEXT_HEIGHT * 0.8;
/// A picture is shown at 96 pixels to the inch, or smaller.
const POINTS_PER_PIXEL: f64 = 0.75;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Sequence {
    Formulas,
    Tables,
    Figures,
}

pub struct Writer<'a> {
    export: &'a Export<'a>,
    pub items: Vec<Item>,
    /// `None` where nothing is numbered.
    chapter: Option<usize>,
    counts: HashMap<(usize, Sequence), usize>,
}

impl<'a> Writer<'a> {
    pub fn new(export: &'a Export<'a>) -> Self {
        Self { export, items: Vec::new(), chapter: None, counts: HashMap::new() }
    }

    pub fn open_chapter(&mut self, chapter: usize) {
        self.chapter = Some(chapter);
    }

    fn lang(&self) -> Lang {
        self.export.log.lang
    }

    fn next(&mut self, sequence: Sequence) -> Option<Number> {
        let chapter = self.chapter?;
        let count = self.counts.entry((chapter, sequence)).or_default();
        *count += 1;
        Some(Number { chapter, place: *count })
    }

    pub fn section(&mut self, section: &Section) -> Result<(), Problem> {
        let options = self.export.options;
        for entry in section.entries.iter().filter(|entry| options.takes_entry(entry)) {
            self.block(&entry.block);
        }
        self.prose(&section.id, &section.title).map(drop)
    }

    /// Adds what the student wrote on the page `id`, and tells whether there was anything.
    pub fn prose(&mut self, id: &str, title: &Rich) -> Result<bool, Problem> {
        let Some(prose) = self.export.work.prose.get(id) else { return Ok(false) };
        let before = self.items.len();
        for line in prose.text.lines().map(str::trim) {
            let item = ["- ", "– ", "• "].iter().find_map(|dash| line.strip_prefix(dash));
            self.paragraph(if item.is_some() { Look::Dash } else { Look::Body }, &Rich::plain(item.unwrap_or(line)));
        }
        for (picture, place) in prose.pictures.iter().zip(1_usize..) {
            let image = Image::of(picture)
                .map_err(|reason| msg!("picture-in-work", place = place, page = title, reason = reason))?;
            let (width, height) = image.upright_size();
            let size = (width as f64 * POINTS_PER_PIXEL, height as f64 * POINTS_PER_PIXEL);
            self.figure(&Rich::plain(picture.caption.trim()), Art::Image(image), size);
        }
        Ok(self.items.len() > before)
    }

    /// Each line of `text` that is not blank becomes a paragraph.
    pub fn paragraph(&mut self, look: Look, text: &Rich) {
        let mut lines = vec![Rich::default()];
        for span in &text.0 {
            let pieces = match span {
                Span::Text(text) => text.split('\n').map(Rich::plain).collect(),
                Span::Symbol(symbol) => vec![symbol.clone().into()],
            };
            let mut pieces = pieces.into_iter();
            if let (Some(open), Some(first)) = (lines.last_mut(), pieces.next()) {
                open.0.extend(first.0);
            }
            lines.extend(pieces);
        }
        let lines = lines.into_iter().filter(|line| !line.to_string().trim().is_empty());
        self.items.extend(lines.map(|line| Item::Paragraph(look, line)));
    }

    fn say(&mut self, look: Look, message: Msg) {
        self.paragraph(look, &message.rich(self.lang()));
    }

    pub fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(text) => self.paragraph(Look::Subheading, text),
            Block::Text(text) if text.to_string().ends_with(':') => self.paragraph(Look::Lead, text),
            Block::Text(text) | Block::Verdict { text, .. } | Block::Warning(text) => self.paragraph(Look::Body, text),
            Block::Given(keys) => self.given(keys),
            Block::Line { key, index } => self.line(key, *index),
            Block::Equation { label, sides } => self.formula(label, sides.clone(), &Rich::default()),
            Block::Table(table) => self.table(table),
            Block::Chart(chart) => self.drawing(&chart.title, figure::chart(chart, self.lang())),
            Block::Diagram(diagram) => self.drawing(&diagram.title, figure::diagram(diagram)),
            Block::Note(text) => self.say(Look::Note, msg!("report-note", text = text)),
            Block::Conclusion(text) => self.paragraph(Look::Body, text),
            Block::Gap(text) => self.say(Look::Gap, msg!("report-gap", text = text)),
        }
    }

    fn given(&mut self, keys: &[String]) {
        let quantities: Vec<&Quantity> = keys.iter().filter_map(|key| self.export.log.quantities.get(key)).collect();
        let is_led_into = matches!(self.items.last(), Some(Item::Paragraph(Look::Lead, _)));
        let are_data = quantities.iter().all(|quantity| quantity.origin != Origin::Found);
        if quantities.len() < 2 || !(is_led_into || are_data) {
            return quantities
                .iter()
                .for_each(|quantity| self.paragraph(Look::Body, &followed_by(self.stated(quantity), ".")));
        }
        if !is_led_into {
            self.say(Look::Lead, msg!("report-given"));
        }
        for (place, quantity) in quantities.iter().enumerate() {
            let end = if place + 1 == quantities.len() { "." } else { ";" };
            self.paragraph(Look::Dash, &followed_by(uncapitalised(self.stated(quantity)), end));
        }
    }

    /// `Mean life T = 4381 h`.
    fn stated(&self, quantity: &Quantity) -> Rich {
        let amount = Rich::join([listed_value(quantity, self.lang()), quantity.unit.clone()], "\u{a0}");
        let equation = Rich::join([quantity.symbol.clone().into(), amount], "\u{a0}=\u{a0}");
        let ends_in_word =
            matches!(quantity.label.0.last(), Some(Span::Text(text)) if text.ends_with(char::is_alphabetic));
        Rich::join(
            [quantity.label.clone(), equation],
            if ends_in_word && !quantity.symbol.0.is_empty() { " " } else { ": " },
        )
    }

    fn line(&mut self, key: &str, index: Option<usize>) {
        let log = self.export.log;
        let Some(quantity) = log.quantities.get(key) else { return };
        let is_formula = |worked: &Worked| worked.formula.is_some() || worked.substitution.is_some() || index.is_some();
        match log.worked(key, index).filter(is_formula) {
            Some(worked) => self.formula(&quantity.label, worked.sides(), &quantity.unit),
            None => self.given(&[key.to_owned()]),
        }
    }

    fn formula(&mut self, label: &Rich, sides: Vec<Math>, unit: &Rich) {
        if !label.is_empty() {
            let is_closed = label.to_string().ends_with([':', '.']);
            self.paragraph(Look::Lead, &followed_by(label.clone(), if is_closed { "" } else { ":" }));
        }
        let sides = sides.into_iter().filter(|side| *side != Math::Symbol(Symbol::default()));
        let equation = sides.flat_map(|side| [Math::Operator('='), side]).skip(1);
        let equation = Math::row(equation.chain((!unit.is_empty()).then(|| unit_math(unit))));
        let math = math::broken(&equation, (TEXT_WIDTH - NUMBER_WIDTH) / FONT_SIZE);
        let number = self.next(Sequence::Formulas);
        self.items.push(Item::Formula { math, number });
    }

    fn table(&mut self, table: &Table) {
        let log = self.export.log;
        let rows: Vec<Vec<Rich>> =
            table.rows.iter().map(|row| row.iter().map(|cell| log.cell_text(cell)).collect()).collect();
        if rows.is_empty() {
            return;
        }
        let number = self.next(Sequence::Tables);
        for (place, grid) in Grid::fit(&table.header, &rows).into_iter().enumerate() {
            let repeated = place > 0;
            let name = if repeated { msg!("report-table-continued") } else { msg!("report-table") }.rich(self.lang());
            let title = if repeated { Rich::default() } else { table.title.clone() };
            let caption = Caption { name: number.map(|number| (name, number)), title, repeated };
            self.items.push(Item::Table { caption, grid });
        }
    }

    fn drawing(&mut self, title: &Rich, drawing: Drawing) {
        let size = drawing.size();
        self.figure(title, Art::Drawing(drawing), size);
    }

    fn figure(&mut self, title: &Rich, art: Art, (width, height): (f64, f64)) {
        let scale = (TEXT_WIDTH / width).min(TALLEST_FIGURE / height).min(1.0);
        let name = self.next(Sequence::Figures).map(|number| (msg!("report-figure").rich(self.lang()), number));
        let caption = Caption { name, title: title.clone(), repeated: false };
        self.items.push(Item::Figure { caption, art, size: (width * scale, height * scale) });
    }
}

/// A quantity's number or numbers; of a long list, the first and how many there are.
fn listed_value(quantity: &Quantity, lang: Lang) -> Rich {
    match quantity.value.items().len() {
        count if count > MOST_LISTED => {
            let first = Rich::join((0..MOST_LISTED).map(|index| quantity.digits(Some(index), lang)), "; ");
            msg!("report-long-list", first = first, count = count).rich(lang)
        }
        _ => quantity.digits(None, lang),
    }
}

/// A unit as upright words after a space.
fn unit_math(unit: &Rich) -> Math {
    let spaced = Rich::plain(" ").0.into_iter().chain(unit.0.iter().cloned());
    let mut atoms: Vec<Atom> = Vec::new();
    for span in spaced {
        match (span, atoms.as_mut_slice()) {
            // Joined to the space, a unit of one letter is not set as a variable.
            (Span::Text(text), [space]) if space.text == " " => space.text += &text,
            (Span::Text(text), _) => atoms.push(Atom { text, ..Atom::default() }),
            (Span::Symbol(symbol), _) => atoms.extend(symbol.0),
        }
    }
    Math::Symbol(Symbol(atoms))
}

fn followed_by(text: Rich, end: &str) -> Rich {
    // A unit's own full stop also ends the sentence.
    if end == "." && text.to_string().ends_with('.') { text } else { Rich::join([text, Rich::plain(end)], "") }
}

pub fn without_stop(mut text: Rich) -> Rich {
    if let Some(Span::Text(last)) = text.0.last_mut()
        && last.ends_with('.')
    {
        last.pop();
    }
    text
}

/// With a small first letter, unless its first word is an abbreviation.
pub fn uncapitalised(mut text: Rich) -> Rich {
    if let Some(Span::Text(first)) = text.0.first_mut() {
        let mut letters = first.chars();
        if let (Some(capital), Some(second)) = (letters.next(), letters.clone().next())
            && !second.is_uppercase()
        {
            *first = capital.to_lowercase().chain(letters).collect();
        }
    }
    text
}

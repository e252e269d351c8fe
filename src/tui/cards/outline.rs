//! What the walk shows of a step and in which order, before anything is measured.

use std::collections::HashMap;

use super::repeats::repeated_lines;
use crate::i18n::Rich;
use crate::log::{Block, Cell, Entry, Field, FieldKind, Log, Role, Section};

/// A text of no more characters after a line is a remark on its result.
const REMARK: usize = 60;

pub enum Content {
    Purpose(Rich),
    /// The keys of the step's fields.
    Form(Vec<String>),
    Entry(Entry),
    OwnText(String),
}

/// How an item belongs to the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tie {
    /// It starts another idea.
    Topic,
    Loose,
    /// One explains the other.
    Close,
    /// It would make no sense on another card.
    Bound,
}

pub struct Item {
    /// Its name in a saved work. Other data or another window leave the name as it is.
    pub anchor: String,
    pub content: Content,
    pub tie: Tie,
    /// For a chart, the keys of the fields that redraw it.
    pub controls: Vec<String>,
    /// The asides and the repeated substitutions that are one key away from it.
    pub details: Vec<Entry>,
}

impl Item {
    fn new(anchor: &str, content: Content) -> Self {
        Self { anchor: anchor.to_owned(), content, tie: Tie::Loose, controls: Vec::new(), details: Vec::new() }
    }

    fn block(&self) -> Option<&Block> {
        if let Content::Entry(entry) = &self.content { Some(&entry.block) } else { None }
    }

    fn is_text(&self) -> bool {
        matches!(self.block(), Some(Block::Text(_)))
    }

    fn is_chart(&self) -> bool {
        matches!(self.block(), Some(Block::Chart(_)))
    }
}

pub fn items(section: &Section, log: &Log, own_text: &str) -> Vec<Item> {
    let mut items = entries(section, log);
    let opening = bring_opening_forward(section, &mut items);
    // The conclusions come last, in their own order.
    items.sort_by_key(|item| matches!(item.block(), Some(Block::Conclusion(_))));
    tie(&mut items);
    if let Some(after_opening) = items.get_mut(opening).filter(|_| opening > 0) {
        after_opening.tie = Tie::Topic;
    }
    place_form(section, opening, &mut items);
    if !section.purpose.is_empty() {
        if let Some(first) = items.first_mut() {
            first.tie = Tie::Bound;
        }
        items.insert(0, Item::new("purpose", Content::Purpose(section.purpose.clone())));
    }
    if !own_text.trim().is_empty() {
        items.push(Item::new("own-text", Content::OwnText(own_text.to_owned())));
    }
    items
}

/// The step's entries, each with the details that follow it. A line with nothing new to work out shows only its
/// result, and not even that if a table of the step has it.
fn entries(section: &Section, log: &Log) -> Vec<Item> {
    let repeated = repeated_lines(section, log);
    let mut counts = HashMap::new();
    let mut items: Vec<Item> = Vec::new();
    let mut details = Vec::new();
    for entry in &section.entries[section.field_remarks()..] {
        let is_bare = |key: &str| log.quantities.get(key).is_some_and(|quantity| quantity.formula().is_none());
        let shown = match &entry.block {
            _ if entry.role == Role::Aside => {
                details.push(entry.clone());
                None
            }
            Block::Line { key, index: None } if repeated.contains(&key.as_str()) || is_bare(key) => {
                details.extend((!is_bare(key)).then(|| entry.clone()));
                let result = Entry { block: Block::Given(vec![key.clone()]), ..entry.clone() };
                (!is_in_table(key, section)).then_some(result)
            }
            _ => Some(entry.clone()),
        };
        if let Some(shown) = shown {
            items.push(Item::new(&anchor(&entry.block, &mut counts), Content::Entry(shown)));
        }
        if let Some(last) = items.last_mut() {
            last.details.append(&mut details);
        }
    }
    if !details.is_empty() {
        items.push(Item { details, ..Item::new("details", Content::Purpose(Rich::default())) });
    }
    items
}

fn is_in_table(key: &str, section: &Section) -> bool {
    let is_its = |cell: &Cell| matches!(cell, Cell::Value { key: own, index: None } if own == key);
    section.entries.iter().any(|entry| match &entry.block {
        Block::Table(table) => entry.role.is_calculation() && table.rows.iter().flatten().any(is_its),
        _ => false,
    })
}

/// A line is named by its quantity, and any other block by its kind and its number among those.
fn anchor<'a>(block: &'a Block, counts: &mut HashMap<&'a str, usize>) -> String {
    let kind = match block {
        Block::Line { key, .. } => key,
        Block::Heading(_) => "heading",
        Block::Table(_) => "table",
        Block::Chart(_) => "chart",
        Block::Diagram(_) => "diagram",
        Block::Conclusion(_) => "conclusion",
        Block::Warning(_) | Block::Gap(_) => "warning",
        _ => "text",
    };
    let count = counts.entry(kind).or_default();
    *count += 1;
    if *count == 1 && matches!(block, Block::Line { .. }) { kind.to_owned() } else { format!("{kind}-{count}") }
}

/// Moves the figure that the step is named for to the front, with the text that leads to it. Gives how many items
/// have moved.
fn bring_opening_forward(section: &Section, items: &mut [Item]) -> usize {
    let is_opening = |item: &Item| match item.block() {
        Some(Block::Table(table)) => Some(&table.title) == section.opening.as_ref(),
        Some(Block::Chart(chart)) => Some(&chart.title) == section.opening.as_ref(),
        _ => false,
    };
    let Some(figure) = items.iter().position(is_opening) else { return 0 };
    let moved = if figure > 0 && items[figure - 1].is_text() { 2 } else { 1 };
    items[..=figure].rotate_right(moved);
    moved
}

fn tie(items: &mut [Item]) {
    for place in 1..items.len() {
        let (Some(upper), Some(lower)) = (items[place - 1].block(), items[place].block()) else { continue };
        items[place].tie = match (upper, lower) {
            (Block::Heading(_), _) => Tie::Bound,
            (_, Block::Heading(_)) => Tie::Topic,
            (_, Block::Text(_)) if is_caption(items, place) => Tie::Close,
            (Block::Text(_), _) if is_caption(items, place - 1) => Tie::Topic,
            (Block::Text(_), Block::Text(_) | Block::Conclusion(_)) => Tie::Loose,
            // The examples for a table's columns are an idea of their own.
            (Block::Line { index: Some(_), .. }, Block::Line { index: None, .. }) => Tie::Topic,
            // A diagram shows what the line before it has made of a system, or else what the next line computes.
            (Block::Line { .. }, Block::Diagram(_)) | (Block::Diagram(_), Block::Text(_)) => Tie::Close,
            (Block::Diagram(_), _) if place > 1 && matches!(items[place - 2].block(), Some(Block::Line { .. })) => {
                Tie::Loose
            }
            (Block::Text(_) | Block::Equation { .. } | Block::Diagram(_), Block::Line { .. } | Block::Given(_)) => {
                Tie::Close
            }
            (Block::Text(_), _) | (_, Block::Verdict { .. } | Block::Warning(_) | Block::Note(_)) => Tie::Close,
            (_, Block::Chart(_)) | (Block::Chart(_), Block::Line { .. } | Block::Equation { .. }) => Tie::Topic,
            _ => Tie::Loose,
        };
    }
}

/// Whether the item at `place` is a text about the chart or the line before it. One between two charts is about the
/// second, unless that has a text after it too.
fn is_caption(items: &[Item], place: usize) -> bool {
    let block = |place: usize| items.get(place).and_then(Item::block);
    match (place.checked_sub(1).and_then(block), block(place), block(place + 1)) {
        (Some(Block::Chart(_)), Some(Block::Text(_)), Some(Block::Chart(_))) => {
            matches!(block(place + 2), Some(Block::Text(_)))
        }
        (_, _, Some(Block::Line { index: Some(_), .. })) => false,
        (Some(Block::Line { .. }), Some(Block::Text(text)), _) if text.to_string().chars().count() <= REMARK => true,
        (Some(_), Some(Block::Text(_)), None | Some(Block::Heading(_) | Block::Conclusion(_))) => true,
        _ => false,
    }
}

/// The form stands after the reasons for its decision, with the figure that opens the step, in place of the list of what
/// the step is given, or else first. The step's first chart has the fields too.
fn place_form(section: &Section, opening: usize, items: &mut Vec<Item>) {
    let keys: Vec<_> = section.fields.iter().map(|field| field.key.clone()).collect();
    let usual: Vec<_> = section.fields.iter().filter(|field| !field.advanced).map(|field| field.key.clone()).collect();
    if let Some(chart) = items.iter_mut().find(|item| item.is_chart()) {
        chart.controls = controls(section);
    }
    if keys.is_empty() {
        return;
    }
    let mut form = Item::new("fields", Content::Form(keys));
    let mut place = opening;
    let first_work = items.iter().position(|item| !matches!(item.block(), Some(Block::Text(_) | Block::Gap(_))));
    if let Some(after_reasons) = after_reasons(section, &usual, items) {
        (place, form.tie) = (after_reasons, Tie::Bound);
    } else if let Some(chart) = items[..opening].iter_mut().find(|item| item.is_chart()) {
        (chart.tie, place) = (Tie::Bound, opening - 1);
        chart.controls.clear();
    } else if opening > 0 {
        form.tie = Tie::Close;
    } else if let Some(given) = first_work.filter(|first| lists_any(&items[*first], &usual)) {
        place = given;
    } else if let Some(first) = items.first_mut()
        && (usual.is_empty() || matches!(first.block(), Some(Block::Diagram(_))))
    {
        first.tie = Tie::Bound;
    }
    items.insert(place, form);
    leave_to_form(section, items);
}

/// The fields that stand beside a step's first chart: those that it names, or else its numbers and the choices that
/// its method advises on.
fn controls(section: &Section) -> Vec<String> {
    if !section.chart_fields.is_empty() {
        return section.chart_fields.clone();
    }
    let is_control = |field: &&Field| {
        !field.advanced && matches!(field.kind, FieldKind::Number | FieldKind::Choice { is_advised: true, .. })
    };
    section.fields.iter().filter(is_control).map(|field| field.key.clone()).collect()
}

/// Takes the numbers that the form shows out of the lists of what is given.
fn leave_to_form(section: &Section, items: &mut Vec<Item>) {
    let is_in_form = |key: &String| {
        section.fields.iter().any(|field| field.key == *key && !field.advanced && field.kind == FieldKind::Number)
            && !section.blocks().any(|block| matches!(block, Block::Line { key: found, .. } if found == key))
    };
    for place in (1..items.len()).rev() {
        let Content::Entry(Entry { block: Block::Given(keys), .. }) = &mut items[place].content else { continue };
        keys.retain(|key| !is_in_form(key));
        if keys.is_empty() {
            let removed = items.remove(place);
            items[place - 1].details.extend(removed.details);
            if let Some(next) = items.get_mut(place).filter(|_| removed.tie == Tie::Bound) {
                next.tie = Tie::Bound;
            }
        }
    }
}

/// Whether `item` lists the value of any of the fields `keys`.
fn lists_any(item: &Item, keys: &[String]) -> bool {
    matches!(item.block(), Some(Block::Given(given)) if given.iter().any(|key| keys.contains(key)))
}

/// Where the reasons end for a decision that is all that the step asks. They are bound to one card.
fn after_reasons(section: &Section, usual: &[String], items: &mut [Item]) -> Option<usize> {
    let decision = section.decisions.iter().find(|decision| usual == [decision.key.clone()])?;
    let is_basis = |item: &Item| matches!(item.block(), Some(Block::Line { key, .. }) if *key == decision.basis);
    let basis = items.iter().position(is_basis)?;
    let mut end = basis + 1;
    while let Some(item) = items.get_mut(end)
        && !matches!(
            item.block(),
            Some(Block::Heading(_) | Block::Line { .. } | Block::Table(_) | Block::Conclusion(_))
        )
    {
        item.tie = Tie::Bound;
        end += 1;
    }
    Some(end)
}

//! Fault trees in the Open-PSA Model Exchange Format. Whatever would change the result and is not understood, such as
//! a common-cause group, is refused and never skipped.

use indexmap::IndexMap;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::super::statements::{Mistake, Piece};
use super::draft::{Chance, Draft, MAX_DEPTH, Term, mistake, too_large};
use crate::i18n::msg;
use crate::reliability::structure::fault_tree::Logic;

/// An element of the XML, without its labels and attributes.
#[derive(Default)]
struct Tag {
    kind: String,
    /// Its `name`, `value` or `min`.
    word: String,
    offset: usize,
    inner: Vec<Tag>,
}

pub fn is_xml(text: &str) -> bool {
    text.trim_start().starts_with('<')
}

pub fn read(text: &str) -> Result<Draft, Mistake> {
    let document = document(text)?;
    let mut definitions = Vec::new();
    add_definitions(&document, &mut definitions);
    let is_parameter = |tag: &&&Tag| tag.kind == "define-parameter";
    let mut parameters = IndexMap::new();
    for tag in definitions.iter().filter(is_parameter) {
        if parameters.insert(tag.word.as_str(), *tag).is_some() {
            return Err(mistake(tag.offset, msg!("typed-name-twice", name = &tag.word)));
        }
    }
    let mut draft = Draft::default();
    for tag in &definitions {
        match (tag.kind.as_str(), &tag.inner[..]) {
            ("define-gate", [formula]) => draft.add_gate(tag.name()?, formula.term()?, tag.offset)?,
            ("define-basic-event", [value]) => draft.add_chance(tag.name()?, value.chance(&parameters)?, tag.offset)?,
            ("define-parameter", _) | ("define-basic-event", []) => {}
            _ => return Err(tag.unsupported()),
        }
    }
    Ok(draft)
}

fn add_definitions<'t>(container: &'t Tag, definitions: &mut Vec<&'t Tag>) {
    for tag in &container.inner {
        match tag.kind.as_str() {
            "opsa-mef" | "define-fault-tree" | "define-component" | "model-data" => add_definitions(tag, definitions),
            _ => definitions.push(tag),
        }
    }
}

fn document(text: &str) -> Result<Tag, Mistake> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut current, mut outer) = (Tag::default(), Vec::new());
    loop {
        let offset = text.floor_char_boundary(reader.buffer_position() as usize);
        let damaged = || mistake(offset, msg!("tree-xml-damaged"));
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(_) if outer.len() > MAX_DEPTH => return Err(too_large(offset)),
            Event::Start(start) => {
                let tag = Tag { kind: start.name().as_ref().to_owned(), word: word(&start), offset, inner: Vec::new() };
                outer.push(std::mem::replace(&mut current, tag));
            }
            Event::End(_) => {
                let closed = std::mem::replace(&mut current, outer.pop().ok_or_else(damaged)?);
                if !["label", "attributes"].contains(&closed.kind.as_str()) {
                    current.inner.push(closed);
                }
            }
            Event::Eof if outer.is_empty() => return Ok(current),
            Event::Eof => return Err(mistake(current.offset, msg!("tree-xml-damaged"))),
            _ => {}
        }
    }
}

fn word(start: &BytesStart<'_>) -> String {
    let mut attributes = start.attributes();
    let found = attributes.with_checks(false).flatten().find(|it| ["name", "value", "min"].contains(&it.key.as_ref()));
    found.map(|attribute| attribute.value.trim().to_owned()).unwrap_or_default()
}

impl Tag {
    fn unsupported(&self) -> Mistake {
        mistake(self.offset, msg!("tree-xml-unsupported", tag = &self.kind))
    }

    fn name(&self) -> Result<&str, Mistake> {
        Piece::new(&self.word, self.offset).name()
    }

    fn term(&self) -> Result<Term, Mistake> {
        let inputs: Vec<Term> = self.inner.iter().map(Self::term).collect::<Result<_, _>>()?;
        let denied = |term: Term| Term::Gate(Logic::Not, vec![term]);
        Ok(match (self.kind.as_str(), inputs.len()) {
            ("gate" | "basic-event" | "event", 0) => Term::Name(self.name()?.to_owned(), self.offset),
            ("and", 1..) => Term::Gate(Logic::And, inputs),
            ("or", 1..) => Term::Gate(Logic::Or, inputs),
            ("xor", 1..) => Term::Gate(Logic::Xor, inputs),
            ("not", 1) => Term::Gate(Logic::Not, inputs),
            ("nand", 1..) => denied(Term::Gate(Logic::And, inputs)),
            ("nor", 1..) => denied(Term::Gate(Logic::Or, inputs)),
            ("atleast", 1..) => Term::vote(&self.word, inputs, self.offset)?,
            _ => return Err(self.unsupported()),
        })
    }

    fn chance(&self, parameters: &IndexMap<&str, &Self>) -> Result<Chance, Mistake> {
        let number = |tag: &Self| tag.number(parameters);
        Ok(match (self.kind.as_str(), &self.inner[..]) {
            ("exponential", [rate, time]) if time.kind == "system-mission-time" => Chance::Rate(number(rate)?),
            ("exponential", [rate, time]) => Chance::Probability(-(-number(rate)? * number(time)?).exp_m1()),
            _ => Chance::Probability(number(self)?),
        })
    }

    /// A constant, or a parameter that is one.
    fn number(&self, parameters: &IndexMap<&str, &Self>) -> Result<f64, Mistake> {
        let definition = parameters.get(self.word.as_str()).filter(|_| self.kind == "parameter");
        let constant = definition.and_then(|definition| definition.inner.first()).unwrap_or(self);
        match constant.kind.as_str() {
            "float" | "int" => {
                constant.word.parse().map_err(|_| mistake(constant.offset, msg!("typed-expected-number")))
            }
            _ => Err(constant.unsupported()),
        }
    }
}

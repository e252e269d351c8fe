//! Writes the reduction of a diagram: a line and a redrawn diagram for each group, and both derived diagrams for each
//! decomposition.

mod group;
mod labels;

pub use labels::Labels;

use super::algebra::number;
use super::formulas::{Side, decomposition};
use super::{layout, operand};
use crate::formula::Expr;
use crate::i18n::{Arg, Msg, msg};
use crate::log::Block;
use crate::reliability::Law;
use crate::reliability::structure::reduction::{Case, End, Merge, Reduction};
use crate::reliability::structure::{Node, Scheme};
use crate::steps::{Context, Def, Halt};
use group::Found;

/// A diagram with more elements, or one that takes more steps, is summarised.
pub const MAX_ELEMENTS: usize = 16;
const MAX_MENTIONS: usize = 60;
const MAX_STEPS: usize = 60;

/// An element of the diagram as formulas know it.
#[derive(Clone)]
pub struct Element {
    /// Its probability on the side in which the work is written.
    pub value: Expr,
    /// Its P and its failure rate, if that is constant.
    pub constant: Option<(Expr, Expr)>,
}

pub struct Task<'a> {
    pub scheme: &'a Scheme,
    pub elements: Vec<Element>,
    pub laws: &'a [Law],
    pub time: f64,
    /// What the rates are multiplied by.
    pub duration: Expr,
    pub side: Side,
    pub labels: Labels,
    /// The index of the system's symbols.
    pub index: String,
}

/// Defines and shows `result`, whose value the solver has found to be `exact`.
pub fn write(cx: &mut Context, task: Task, result: &Def, exact: f64) -> Result<(), Halt> {
    let (root, count) = (&task.scheme.root, task.scheme.names.len());
    let is_small = count <= MAX_ELEMENTS && root.mentions().len() <= MAX_MENTIONS;
    let formula = match is_small.then(|| Reduction::new(root, count, MAX_STEPS)).flatten() {
        Some(reduction) => {
            let (names, sources) = (task.scheme.names.clone(), (0..count).map(Node::Element).collect());
            Writer { cx, task, names, sources }.reduce(&reduction, "")?.formula()
        }
        None => {
            cx.text(msg!("structure-summarised", count = count));
            None
        }
    };
    cx.settle(result, formula, exact);
    cx.show(&result.name);
    Ok(())
}

struct Writer<'c, 'r, 'a, 't> {
    cx: &'c mut Context<'r, 'a>,
    task: Task<'t>,
    /// Of the diagram's own elements, and then of those that stand for groups.
    names: Vec<String>,
    /// The part of the diagram that each stands for.
    sources: Vec<Node>,
}

impl Writer<'_, '_, '_, '_> {
    /// Writes all but the last line of a reduction, and gives that. `path` numbers the derived diagram.
    fn reduce(&mut self, reduction: &Reduction, path: &str) -> Result<Found, Halt> {
        for merge in &reduction.merges {
            let about = self.about(&merge.group);
            self.add(merge);
            if matches!(merge.after, Node::Element(_)) {
                self.cx.text(msg!("structure-what-is-left", group = about));
                return self.group(merge);
            }
            let (name, found) = (self.names[merge.element].clone(), self.group(merge)?);
            let label = msg!("structure-group", name = &name, group = about);
            self.line(&Def::new(group_key(merge), self.symbol(&name), label), found)?;
            self.draw(&merge.after, Some(merge.element), msg!("structure-redrawn", name = name));
        }
        match &reduction.end {
            End::Element(element) => Ok(Found::Formula(self.task.elements[*element].value.clone())),
            End::Split { key, is_repeated, cases } => {
                let why = if *is_repeated { "structure-key-repeated" } else { "structure-key-connected" };
                self.cx.text(msg!(why, name = &self.names[*key]));
                let cases = [self.case(&cases[0], *key, true, path)?, self.case(&cases[1], *key, false, path)?];
                self.cx.text(msg!("structure-total-probability", name = &self.names[*key]));
                Ok(Found::Formula(decomposition(self.task.elements[*key].value.clone(), cases, self.task.side)))
            }
        }
    }

    fn case(&mut self, case: &Case, key: usize, works: bool, path: &str) -> Result<Expr, Halt> {
        let path = format!("{path}{}", if works { 1 } else { 2 });
        let given = msg!(if works { "structure-jumper" } else { "structure-break" }, name = &self.names[key]);
        match case {
            Case::Sure(is_working) => {
                self.cx.text(msg!(
                    if *is_working { "structure-sure-to-work" } else { "structure-sure-to-fail" },
                    given = given
                ));
                Ok(number(usize::from(*is_working == (self.task.side == Side::Working))))
            }
            Case::Diagram(node, reduction) => {
                self.draw(node, None, msg!("structure-derived", path = &path, given = given));
                let found = self.reduce(reduction, &path)?;
                let label = msg!(format!("structure-derived-{}", self.task.side.id()), path = &path);
                let symbol = self.symbol(&format!("{}{path}", self.task.index));
                let def = Def::new(format!("derived.{path}"), symbol, label);
                self.line(&def, found)?;
                Ok(operand(self.cx, &def.name))
            }
        }
    }

    fn symbol(&self, index: &str) -> String {
        format!("{}_[{index}]", self.task.side.id().to_uppercase())
    }

    fn line(&mut self, def: &Def, found: Found) -> Result<(), Halt> {
        match found {
            Found::Formula(formula) => _ = self.cx.derive(def, formula).map_err(|fault| self.cx.fail(fault))?,
            Found::Solved { formula, exact } => self.cx.settle(def, formula, exact),
        }
        self.cx.show(&def.name);
        Ok(())
    }

    fn draw(&mut self, node: &Node, marked: Option<usize>, title: Msg) {
        self.cx.push(Block::Diagram(layout::draw(node, &self.names, marked, self.cx.rich(&title))));
    }

    fn about(&self, group: &Node) -> Msg {
        let members = Arg::list(group.members().iter().map(|member| member.written(&self.names)));
        match group {
            Node::Series(_) => msg!("structure-in-series", members = members),
            Node::Voting(needed, _) => msg!("structure-in-vote", members = members, needed = *needed),
            Node::Standby(_) => msg!("structure-in-standby", members = members),
            _ => msg!("structure-in-parallel", members = members),
        }
    }

    /// Makes the element that stands for a group. The last one of a reduction is never shown, and uses up no name.
    fn add(&mut self, merge: &Merge) {
        let is_last = matches!(merge.after, Node::Element(_));
        let own = &self.task.scheme.names;
        self.names.push(if is_last { String::new() } else { self.task.labels.next(&merge.group, own, &self.names) });
        self.sources.push(merge.group.map(|member| match member {
            Node::Element(element) => self.sources[*element].clone(),
            whole => whole.clone(),
        }));
        self.task.elements.push(Element { value: operand(self.cx, &group_key(merge)), constant: None });
    }
}

fn group_key(merge: &Merge) -> String {
    format!("group.{}", merge.element + 1)
}

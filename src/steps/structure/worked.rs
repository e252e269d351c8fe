//! Writes the reduction of a diagram: a line and a redrawn diagram for each group, and both derived diagrams for each
//! decomposition.

use super::formulas::{self, Side};
use super::{layout, operand, settle};
use crate::formula::{Expr, Math};
use crate::i18n::{Arg, Msg, msg};
use crate::log::Block;
use crate::reliability::Law;
use crate::reliability::structure::reduction::{Case, End, Merge, Reduction};
use crate::reliability::structure::{Life, Node, Scheme, State, Structure};
use crate::steps::{Context, Def, Halt};

/// A diagram with more elements, or one that takes more steps, is summarised.
pub const MOST_ELEMENTS: usize = 16;
const MOST_MENTIONS: usize = 60;
const MOST_STEPS: usize = 60;

/// What the element that stands for a group is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    /// A, B, C.
    Letters,
    /// 23 for the elements 2 and 3 in series; 01, 02 for any other group.
    Numbers,
}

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

impl Side {
    pub fn of(self, state: State) -> f64 {
        if self == Self::Working { state.p } else { state.q }
    }

    pub fn letter(self) -> &'static str {
        if self == Self::Working { "P" } else { "Q" }
    }
}

/// Defines and shows `result`, whose value the solver has found to be `exact`.
pub fn write(cx: &mut Context, task: Task, result: &Def, exact: f64) -> Result<(), Halt> {
    let (root, count) = (&task.scheme.root, task.scheme.names.len());
    let is_small = count <= MOST_ELEMENTS && root.mentions().len() <= MOST_MENTIONS;
    let formula = match is_small.then(|| Reduction::new(root, count, MOST_STEPS)).flatten() {
        Some(reduction) => {
            let (names, sources) = (task.scheme.names.clone(), (0..count).map(Node::Element).collect());
            Writer { cx, task, names, sources }.reduce(&reduction, "")?.0
        }
        None => {
            cx.text(msg!("structure-summarised", count = count));
            None
        }
    };
    settle(cx, result, formula, exact);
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

/// A formula, if one can be written, and the value where the formula alone cannot be trusted with it.
type Found = (Option<Expr>, Option<f64>);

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
            self.line(&Def::new(group_name(merge), self.symbol(&name), label), found)?;
            self.draw(&merge.after, Some(merge.element), msg!("structure-redrawn", name = name));
        }
        match &reduction.end {
            End::Element(element) => Ok((Some(self.task.elements[*element].value.clone()), None)),
            End::Split { key, is_repeated, cases } => {
                let why = if *is_repeated { "structure-key-repeated" } else { "structure-key-connected" };
                self.cx.text(msg!(why, name = &self.names[*key]));
                let cases = [self.case(&cases[0], *key, true, path)?, self.case(&cases[1], *key, false, path)?];
                self.cx.text(msg!("structure-total-probability", name = &self.names[*key]));
                Ok((Some(formulas::decomposition(self.task.elements[*key].value.clone(), cases, self.task.side)), None))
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
                Ok(formulas::number(usize::from(*is_working == (self.task.side == Side::Working))))
            }
            Case::Diagram(node, reduction) => {
                self.draw(node, None, msg!("structure-derived", path = &path, given = given));
                let found = self.reduce(reduction, &path)?;
                let side = if self.task.side == Side::Working { "structure-derived-p" } else { "structure-derived-q" };
                let symbol = self.symbol(&format!("{}{path}", self.task.index));
                let def = Def::new(format!("derived.{path}"), symbol, msg!(side, path = &path));
                self.line(&def, found)?;
                Ok(operand(self.cx, &def.name))
            }
        }
    }

    fn symbol(&self, index: &str) -> String {
        format!("{}_[{index}]", self.task.side.letter())
    }

    fn line(&mut self, def: &Def, found: Found) -> Result<(), Halt> {
        match found {
            (Some(formula), None) => _ = self.cx.derive(def, &formula).map_err(|fault| self.cx.fail(fault))?,
            (formula, exact) => settle(self.cx, def, formula, exact.unwrap_or(f64::NAN)),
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

    /// The first name that is free for the element that stands for a group.
    fn name(&self, merge: &Merge) -> String {
        let own = &self.task.scheme.names;
        let members: Option<Vec<&str>> = merge.group.mentions().iter().map(|at| Some(own.get(*at)?.as_str())).collect();
        let digits =
            members.filter(|members| members.iter().all(|name| name.len() == 1)).map(|members| members.concat());
        let candidates: Box<dyn Iterator<Item = String>> = match self.task.labels {
            Labels::Letters => Box::new((0..).flat_map(letters)),
            Labels::Numbers => {
                let chain = digits.filter(|_| matches!(merge.group, Node::Series(_)));
                Box::new(chain.into_iter().chain((1..).map(|number| format!("0{number}"))))
            }
        };
        candidates.into_iter().find(|name| !self.names.contains(name)).unwrap_or_default()
    }

    /// Makes the element that stands for a group. The last one of a reduction is never shown, and uses up no name.
    fn add(&mut self, merge: &Merge) {
        self.names.push(if matches!(merge.after, Node::Element(_)) { String::new() } else { self.name(merge) });
        self.sources.push(merge.group.map(|member| match member {
            Node::Element(element) => self.sources[*element].clone(),
            whole => whole.clone(),
        }));
        self.task.elements.push(Element { value: operand(self.cx, &group_name(merge)), constant: None });
    }

    fn group(&mut self, merge: &Merge) -> Result<Found, Halt> {
        let formula = if let Node::Standby(members) = &merge.group {
            self.standby(members)
        } else {
            let mut members: Vec<Expr> =
                merge.group.mentions().into_iter().map(|member| self.task.elements[member].value.clone()).collect();
            if matches!(merge.group, Node::Voting(..)) && self.are_equal(&members) {
                members = vec![members[0].clone(); members.len()];
            }
            match formulas::group(&merge.group, members, self.task.side) {
                Some(formula) => return Ok((Some(formula), None)),
                None => None,
            }
        };
        let progress = self.cx.progress();
        let structure = Structure::new(&self.sources[merge.element], progress).map_err(|_| Halt)?;
        let state = structure.with_laws(self.task.laws, self.task.time, progress)?.at(self.task.time);
        Ok((formula, Some(self.task.side.of(state))))
    }

    fn are_equal(&self, formulas: &[Expr]) -> bool {
        let values: Vec<_> = formulas.iter().map(|formula| formula.eval(&self.cx.run.log.quantities)).collect();
        values.windows(2).all(|pair| pair[0] == pair[1])
    }

    /// A closed form, where each member is a chain with a constant failure rate; else the equation that is solved.
    fn standby(&mut self, members: &[Node]) -> Option<Expr> {
        let constant = |member: &Node| {
            let chain = formulas::chain_elements(member)?.into_iter().map(|at| self.task.elements[at].constant.clone());
            let (ps, rates): (Vec<Expr>, Vec<Expr>) = chain.collect::<Option<_>>()?;
            Some((formulas::product(ps), formulas::sum(rates)))
        };
        let members: Vec<(Expr, Expr)> = members.iter().map(constant).collect::<Option<_>>().unwrap_or_default();
        let rates: Vec<Expr> = members.iter().map(|(_, rate)| rate.clone()).collect();
        let has_twins =
            || (0..rates.len()).any(|a| (0..a).any(|b| self.are_equal(&[rates[a].clone(), rates[b].clone()])));
        let p = match members.first() {
            Some((p, rate)) if self.are_equal(&rates) => {
                let exposure = formulas::product([rate.clone(), self.task.duration.clone()]);
                formulas::equal_standby(members.len(), p.clone(), &exposure)
            }
            Some(_) if members.len() <= 4 && !has_twins() => formulas::unequal_standby(&members),
            _ => {
                self.cx.equation(&msg!("structure-convolution"), convolution());
                return None;
            }
        };
        Some(if self.task.side == Side::Working { p } else { formulas::complement(p) })
    }
}

fn group_name(merge: &Merge) -> String {
    format!("group.{}", merge.element + 1)
}

/// A to Z, and in later rounds A1 to Z1 and so on, without those that look like digits or like P and Q.
fn letters(round: usize) -> impl Iterator<Item = String> {
    let suffix = if round == 0 { String::new() } else { round.to_string() };
    ('A'..='Z').filter(|letter| !"IOPQ".contains(*letter)).map(move |letter| format!("{letter}{suffix}"))
}

fn convolution() -> Vec<Math> {
    let integrand = Math::row([Math::symbol("f_a(x)"), Math::Operator('·'), Math::symbol("P_b(t−x)")]);
    let integral = Math::integral(Math::Number("0".to_owned()), Math::symbol("t"), integrand, "x");
    vec![Math::symbol("P(t)"), Math::row([Math::symbol("P_a(t)"), Math::Operator('+'), integral])]
}

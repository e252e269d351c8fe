//! The step `cut-sets`: the minimal cut sets of a fault tree, their sum, and the importance of its events.

use super::super::algebra::{product, sum};
use super::super::{conclude, count_def};
use super::solved::{SolvedTree, TREE};
use crate::formula::{Expr, Math};
use crate::i18n::{Msg, Precision, Rich, msg};
use crate::log::{Block, Cell, Fact, Origin, Table};
use crate::numeric::exceeds;
use crate::reliability::Cancelled;
use crate::reliability::structure::fault_tree::{Expansion, Logic, Operand, Product};
use crate::reliability::structure::{MinimalSets, Node, Refusal, Tally};
use crate::steps::{Context, Def, Halt, Kind};

pub const KIND: Kind = Kind {
    name: "cut-sets",
    needs: &[TREE.needed()],
    gives: None,
    inputs: &[],
    results: &["count", "rare_event", "excess", "events", "importance", "fussell_vesely", "cut.N"],
};

/// The budget for counting the cut sets, which is spent in a few seconds.
const MAX_STEPS: usize = 8_000_000;
const MAX_ROWS: usize = 20;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let solved = cx.need(&TREE)?;
    if !solved.named.tree.is_coherent() {
        return Err(super::super::leave_out(cx, msg!("cuts-not-coherent")));
    }
    let weights: Vec<f64> = solved.states.iter().map(|state| state.p).collect();
    let find = || match solved.structure.tally(true, &weights, MAX_STEPS, cx.progress()) {
        Err(Refusal::Cancelled) => Err(Cancelled),
        tally => Ok((solved.structure.paths(), tally.ok())),
    };
    let found = cx.cache().get_or_try(&cx.key("sets"), (&solved.named.tree, format!("{weights:?}")), find)?;
    let (sets, tally) = &*found;

    cx.heading(msg!("cuts-heading"));
    if let Some(expansions) = solved.is_worked().then(|| solved.named.tree.expansions()).flatten() {
        reduction(cx, &solved, &expansions);
    }
    let mut sentences = Vec::new();
    let terms = list(cx, &solved, sets, *tally);
    if let Some(tally) = tally {
        rare_event(cx, terms, *tally);
        let [count, sum, exact] = ["count", "rare_event", "tree.q"].map(|name| cx.amount(name));
        sentences.push(msg!("cuts-conclusion", count = count, size = sets.sets.first().map_or(0, Vec::len)));
        sentences.extend(cx.resolve("rare_event").map(|_| msg!("cuts-conclusion-sum", sum = sum, exact = exact)));
    } else {
        cx.warn(msg!("cuts-too-many", limit = MAX_STEPS));
    }
    sentences.extend(importance(cx, &solved, weights));
    conclude(cx, &sentences);
    cx.headlines(&["count", "rare_event"]);
    let first = sets.sets.first().map(|set| written(&solved, set)).unwrap_or_default();
    cx.question("cuts-question-minimal", |_, text| text.with("set", &first));
    cx.question("cuts-question-sum", |_, text| text);
    Ok(())
}

fn written(solved: &SolvedTree, set: &[usize]) -> String {
    set.iter().map(|event| solved.named.events[*event].as_str()).collect::<Vec<_>>().join(", ")
}

fn joined(parts: impl Iterator<Item = Math>, sign: char) -> Math {
    Math::row(parts.flat_map(|part| [Math::Operator(sign), part]).skip(1))
}

/// Each named gate as it is defined, multiplied out, and reduced.
fn reduction(cx: &mut Context, solved: &SolvedTree, expansions: &[Expansion]) {
    cx.text(msg!("cuts-algebra"));
    let symbol = |event: &usize| name_symbol(&solved.named.events[*event]);
    let math = |products: &[Product]| joined(products.iter().map(|set| joined(set.iter().map(symbol), '·')), '+');
    for (gate, expansion) in expansions.iter().enumerate() {
        let Some(name) = &solved.named.gates[gate] else { continue };
        let mut sides = vec![name_symbol(name), definition(solved, gate), math(&expansion.expanded)];
        sides.dedup();
        let mut sorted = expansion.expanded.clone();
        sorted.iter_mut().for_each(|product| product.sort_unstable());
        if sorted.len() > expansion.minimal.len() || !expansion.minimal.iter().all(|set| sorted.contains(set)) {
            sides.push(math(&expansion.minimal));
        }
        cx.equation(&Msg::value(""), sides);
    }
}

/// A name's last digits are its index.
fn name_symbol(name: &str) -> Math {
    let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
    match name.split_once('_').unwrap_or((stem, &name[stem.len()..])) {
        ("", _) | (_, "") => Math::symbol(&name.replace('_', " ")),
        (stem, index) => Math::symbol(&format!("{stem}_[{index}]")),
    }
}

/// A gate in its own inputs.
fn definition(solved: &SolvedTree, gate: usize) -> Math {
    let named = &solved.named;
    let (logic, inputs) = (named.tree.gates[gate].logic, &named.tree.gates[gate].inputs);
    let input = |input: &Operand| match *input {
        Operand::Event(event) => name_symbol(&named.events[event]),
        Operand::Gate(inner) => match (&named.gates[inner], logic, named.tree.gates[inner].logic) {
            (Some(name), ..) => name_symbol(name),
            (None, Logic::And, Logic::Or) => definition(solved, inner).in_brackets(),
            (None, ..) => definition(solved, inner),
        },
    };
    match logic {
        Logic::AtLeast(needed) => {
            let arguments = [Math::Number(needed.to_string())].into_iter().chain(inputs.iter().map(input));
            Math::row([Math::Function(crate::i18n::Symbol::parse("atleast")), joined(arguments, ';').in_brackets()])
        }
        Logic::And => joined(inputs.iter().map(input), '·'),
        _ => joined(inputs.iter().map(input), '+'),
    }
}

/// Shows the shortest cut sets and their number. If those are all, gives their probabilities as terms of a sum.
fn list(cx: &mut Context, solved: &SolvedTree, found: &MinimalSets, tally: Option<Tally>) -> Option<Vec<Expr>> {
    let is_whole = found.complete && found.sets.len() <= MAX_ROWS;
    let (mut rows, mut terms) = (Vec::new(), Vec::new());
    for (number, set) in (1_usize..).zip(&found.sets).take(MAX_ROWS) {
        let probability: f64 = set.iter().map(|event| solved.states[*event].p).product();
        let mut cell = Cell::Number(probability, Precision::default());
        if is_whole && solved.is_worked() {
            let factor = |event: &usize| cx.resolve(&format!("tree.{}", solved.event_quantity(*event))).map(Expr::Name);
            let formula = set.iter().map(factor).collect::<Option<Vec<_>>>().map(product);
            let label = msg!("cuts-probability", set = written(solved, set));
            let def = Def::new(format!("cut.{number}"), format!("Q_[{number}]"), label);
            cx.settle(&def, formula, probability);
            terms.push(Expr::Name(cx.key(&def.name)));
            cell = cx.cell(&def.name);
        }
        let [number, events] = [number.to_string(), written(solved, set)].map(|text| Cell::Text(Rich::plain(&text)));
        rows.push(vec![number, events, cell]);
    }
    let header = vec![Rich::parse("`j`"), cx.rich(&msg!("cuts-events")), Rich::parse("`Q_j`")];
    let title = if is_whole { msg!("cuts-heading") } else { msg!("cuts-shortest") };
    cx.push(Block::Table(Table { title: cx.rich(&title), header, rows }));
    if let Some(tally) = tally {
        let (def, origin) = count_def(Def::new("count", "m", msg!("cuts-count")), tally.count, is_whole);
        cx.define(&def, tally.count, origin);
        cx.show("count");
    }
    let longest = found.sets.iter().position(|set| set.len() > 1).filter(|_| !terms.is_empty());
    longest.into_iter().for_each(|place| cx.show(&format!("cut.{}", place + 1)));
    (!terms.is_empty()).then_some(terms)
}

fn rare_event(cx: &mut Context, terms: Option<Vec<Expr>>, tally: Tally) {
    cx.text(msg!("cuts-rare-event-rule"));
    cx.settle(&Def::new("rare_event", "Q_Σ", msg!("cuts-rare-event")), terms.map(sum), tally.weight);
    cx.show("rare_event");
    if cx.value("tree.q").is_some_and(|exact| exceeds(tally.weight, exact)) {
        let def = Def::new("excess", "δ", msg!("cuts-excess")).unit(&msg!("unit-percent"));
        cx.try_compute(&def, "(rare_event - tree.q) / tree.q * 100");
        cx.show("excess");
    }
    if tally.weight > 1.0 {
        cx.warn(msg!("cuts-above-one"));
    }
}

/// Shows each event's importance, and says which matters most.
fn importance(cx: &mut Context, solved: &SolvedTree, chances: Vec<f64>) -> Option<Msg> {
    let names = &solved.named.events;
    let mut importances = vec![0.0; names.len()];
    for part in solved.system().parts(0.0) {
        if let Node::Element(event) = part.node {
            importances[event] = part.importance;
        }
    }
    cx.heading(msg!("cuts-importance-heading"));
    cx.fact("events", Fact::Words(names.clone()));
    let difference = [Math::symbol("Q(q_i=1)"), Math::Operator('−'), Math::symbol("Q(q_i=0)")];
    cx.equation(&msg!("cuts-birnbaum-rule"), vec![Math::symbol("I_i"), Math::row(difference)]);
    let merits: Vec<f64> = importances.iter().zip(&chances).map(|(importance, chance)| importance * chance).collect();
    cx.define(&Def::new("chance", "q_i", msg!("tree-events")).internal(), chances, Origin::Found);
    cx.define(&Def::new("importance", "I_i", msg!("analysis-importance")), importances, Origin::Found);
    let share = "importance * chance / tree.q";
    let def = Def::new("fussell_vesely", "F_i", msg!("cuts-fussell-vesely"));
    let has_shares = cx.formula(share).is_some_and(|formula| cx.derive(&def, formula).is_ok());
    if has_shares {
        cx.equation(&msg!("cuts-fussell-vesely-rule"), vec![cx.math(&def.name), cx.math(share)]);
    }

    let mut shown: Vec<usize> = (0..names.len()).collect();
    shown.sort_by(|a, b| merits[*b].total_cmp(&merits[*a]));
    let greatest = shown.iter().copied().filter(|event| !exceeds(merits[shown[0]], merits[*event])).min()?;
    shown.truncate(MAX_ROWS);
    shown.sort_unstable();
    let columns = ["chance", "importance", "fussell_vesely"];
    let row = |event: usize| {
        let cells = columns.iter().filter_map(|name| Some(Cell::Value { key: cx.resolve(name)?, index: Some(event) }));
        [Cell::Text(Rich::plain(&names[event]))].into_iter().chain(cells).collect()
    };
    let headings = columns.iter().filter_map(|name| Some(cx.quantity(name)?.heading()));
    let header = [cx.rich(&msg!("tree-event"))].into_iter().chain(headings).collect();
    let title = if names.len() > MAX_ROWS { msg!("cuts-most-important") } else { msg!("cuts-importance-heading") };
    cx.push(Block::Table(Table { title: cx.rich(&title), header, rows: shown.into_iter().map(row).collect() }));
    has_shares
        .then(|| msg!("cuts-conclusion-event", name = &names[greatest], share = 100.0 * merits[greatest] / solved.top))
}

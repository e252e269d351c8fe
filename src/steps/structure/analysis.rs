//! The step `structure-analysis`: where a solved diagram is weak, and what would make it reliable enough.

use super::system::{DIAGRAM, Solved};
use super::{TARGET, conclude, count_def, per};
use crate::formula::Math;
use crate::i18n::{Arg, Msg, Rich, msg};
use crate::input::Range;
use crate::log::{Block, Cell, Fact, Origin, Table};
use crate::numeric::{exceeds, meets};
use crate::reliability::Cancelled;
use crate::reliability::structure::{MinimalSets, Node, Part};
use crate::steps::{Context, Def, Form, Halt, Input, Kind};

#[rustfmt::skip]
pub const KIND: Kind = Kind {
    name: "structure-analysis",
    needs: &[DIAGRAM.needed()],
    gives: None,
    inputs: &[
        TARGET,
        Input::new("costs", "analysis-costs", Form::Numbers(Range::POSITIVE)).hint("analysis-costs-hint").fallback("analysis-costs-equal"),
        Input::flag("states", "analysis-states"),
    ],
    results: &[
        "paths", "cuts", "importance", "gain", "cost", "gain_per_cost", "best_spare", "p_with_spare", "element_p",
        "element_rate",
    ],
};

/// The steps in which paths or cuts are counted, which take about a tenth of a second.
const MAX_COUNTING: usize = 600_000;
/// A list of paths or cuts ends once it has named this many elements.
const MAX_NAMED: usize = 400;
/// A path or cut of this many elements is kept on one line.
const UNBROKEN: usize = 6;
/// A longer one than this ends in dots.
const LONGEST_SET: usize = 40;
/// The conclusion names no more parts than this as equal to the best.
const MAX_EQUALS: usize = 5;
/// A larger table shows only the parts that gain most from a spare.
const MAX_ROWS: usize = 30;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let target = cx.number(&cx.input("target"));
    let costs = cx.optional_numbers(&cx.input("costs"));
    let lists_states = cx.flag(&cx.input("states"), false)?;
    let (target, costs, solved) = (target?, costs?.filter(|costs| costs.len() > 1), cx.need(&DIAGRAM)?);
    let (names, root) = (&solved.scheme.names, &solved.scheme.root);
    if let Some(costs) = costs.as_ref().filter(|costs| costs.len() != names.len()) {
        return Err(cx.reject("costs", msg!("structure-wrong-count", given = costs.len(), count = names.len())));
    }
    let (cache, progress, structure) = (cx.cache(), cx.progress(), &solved.structure);
    let sets = cache.get_or_try(&cx.key("sets"), root, || Ok::<_, Cancelled>([structure.paths(), structure.cuts()]))?;
    let count = |of_paths: bool| match &sets[usize::from(!of_paths)] {
        found if found.complete => Some(found.sets.len() as f64),
        _ => Some(structure.tally(of_paths, &vec![0.0; names.len()], MAX_COUNTING, progress).ok()?.count),
    };
    let counts = cache.get_or_try(&cx.key("counts"), root, || {
        let counts = [true, false].map(count);
        progress.check().map(|()| counts)
    })?;
    let parts = cache
        .get_or_try(&cx.key("parts"), solved.fingerprint(), || Ok::<_, Cancelled>(solved.system.parts(solved.time)))?;
    let needed = cache
        .get_or_try(&cx.key("needed"), (root, target.to_bits()), || structure.needed(names.len(), target, progress))?;

    if lists_states {
        super::state_table::write(cx, &solved);
    }
    cx.heading(msg!("analysis-sets"));
    list(cx, "paths", &sets[0], counts[0], names);
    list(cx, "cuts", &sets[1], counts[1], names);
    let mut sentences = vec![weakest_cut(&sets[1], names)];
    sentences.extend(spare(cx, &parts, costs.as_deref(), names)?);
    sentences.push(requirement(cx, &solved, target, *needed));
    conclude(cx, &sentences);
    cx.headlines(&["p_with_spare", "element_p"]);
    let [path, cut] =
        sets.each_ref().map(|found| found.sets.first().map(|set| written(set, names)).unwrap_or_default());
    cx.question("analysis-question-sets", |_, question| question.with("path", &path).with("cut", &cut));
    Ok(())
}

fn written(set: &[usize], names: &[String]) -> String {
    let named = set.iter().take(LONGEST_SET).map(|element| names[*element].as_str());
    let comma = if set.len() <= UNBROKEN { ",\u{a0}" } else { ", " };
    format!("{{{}}}", named.chain((set.len() > LONGEST_SET).then_some("…")).collect::<Vec<_>>().join(comma))
}

/// `kind` is `paths` or `cuts`.
fn list(cx: &mut Context, kind: &str, found: &MinimalSets, count: Option<f64>, names: &[String]) {
    let mut named = 0;
    let fits = |set: &&Vec<usize>| {
        let has_room = named < MAX_NAMED;
        named += set.len();
        has_room
    };
    let shown: Vec<String> = found.sets.iter().take_while(fits).map(|set| written(set, names)).collect();
    cx.text(msg!(format!("analysis-{kind}"), sets = shown.join("; ")));
    if let Some(count) = count {
        let def =
            Def::new(kind, if kind == "paths" { "n_P" } else { "n_Q" }, Msg::key(format!("analysis-{kind}-count")));
        let (def, origin) = count_def(def, count, found.complete && shown.len() == found.sets.len());
        cx.define(&def, count, origin);
        cx.show(kind);
    }
    if !found.complete || shown.len() < found.sets.len() {
        cx.text(msg!("analysis-cut-short"));
        cx.note(msg!(format!("analysis-{kind}-shown"), shown = shown.len()));
    }
}

fn weakest_cut(cuts: &MinimalSets, names: &[String]) -> Msg {
    let single: Vec<usize> = cuts.sets.iter().filter(|cut| cut.len() == 1).flatten().copied().collect();
    match single[..] {
        [] => msg!("analysis-conclusion-cut", size = cuts.sets.first().map_or(0, Vec::len)),
        [sole] => msg!("analysis-conclusion-sole", element = names[sole].as_str()),
        _ => msg!("analysis-conclusion-single", elements = written(&single, names)),
    }
}

/// Defines each part's importance by Birnbaum and the gain from a loaded spare beside it. Gives what the parts are
/// ranked by: that gain, or with `costs` the gain for a unit of cost.
fn merits(cx: &mut Context, parts: &[Part], costs: Option<&[f64]>) -> Result<Vec<f64>, Halt> {
    let difference = [Math::symbol("P(p_i=1)"), Math::Operator('−'), Math::symbol("P(p_i=0)")];
    cx.equation(&msg!("analysis-importance-equation"), vec![Math::symbol("I_i"), Math::row(difference)]);
    let mut found = |def: Def, figure: fn(&Part) -> f64| {
        cx.define(&def, parts.iter().map(figure).collect::<Vec<f64>>(), Origin::Found);
    };
    found(Def::new("part_p", "p_i", msg!("analysis-part-p")).internal(), |part| part.state.p);
    found(Def::new("part_q", "q_i", msg!("analysis-part-q")).internal(), |part| part.state.q);
    found(Def::new("importance", "I_i", msg!("analysis-importance")), |part| part.importance);
    let gain = "importance * part_p * part_q";
    let gains = cx.column(&Def::new("gain", "ΔP_i", msg!("analysis-gain")), gain)?;
    cx.equation(&msg!("analysis-gain-equation"), vec![cx.math("gain"), cx.math(gain)]);
    let Some(costs) = costs else { return Ok(gains) };
    let cost = |part: &Part| part.node.tally().keys().map(|element| costs[*element]).sum();
    let costs: Vec<f64> = parts.iter().map(cost).collect();
    cx.define(&Def::new("cost", "C_i", msg!("analysis-cost")), costs, Origin::Given);
    cx.column(&Def::new("gain_per_cost", "ΔP_i/C_i", msg!("analysis-gain-per-cost")), "gain / cost")
}

/// Finds the part whose loaded spare adds most to P for its cost, and says so unless no spare adds anything.
fn spare(cx: &mut Context, parts: &[Part], costs: Option<&[f64]>, names: &[String]) -> Result<Option<Msg>, Halt> {
    cx.heading(msg!("analysis-importance-heading"));
    let merits = merits(cx, parts, costs)?;
    let greatest = merits.iter().copied().fold(0.0, f64::max);
    // Of parts that differ only by rounding, the first is the best.
    let (mut ranking, mut rest): (Vec<usize>, Vec<usize>) =
        (0..parts.len()).partition(|place| !exceeds(greatest, merits[*place]));
    let equals: Vec<String> =
        ranking.iter().skip(1).take(MAX_EQUALS).map(|place| parts[*place].node.written(names)).collect();
    rest.sort_by(|a, b| merits[*b].total_cmp(&merits[*a]));
    ranking.extend(rest);
    table(cx, parts, &ranking, names);

    let Some(&best) = ranking.first().filter(|_| greatest > 0.0) else { return Ok(None) };
    let name = parts[best].node.written(names);
    let is_element = matches!(parts[best].node, Node::Element(_));
    let part = msg!(if is_element { "analysis-of-element" } else { "analysis-of-group" }, name = &name);
    cx.fact("best_spare", Fact::Word(name));
    cx.compute(&Def::new("best_gain", "ΔP", msg!("analysis-gain")).internal(), &format!("gain[{}]", best + 1))?;
    cx.line(&Def::new("p_with_spare", "P′", msg!("analysis-with-spare", part = &part)), "diagram.p + best_gain")?;
    cx.question("analysis-question-importance", |_, text| {
        text.with("part", &part).with("importance", parts[best].importance)
    });
    let conclusion = if costs.is_some() { "analysis-conclusion-cheapest" } else { "analysis-conclusion-spare" };
    let equals = if equals.is_empty() { Msg::value("") } else { msg!("analysis-equals", names = Arg::list(equals)) };
    let (before, after) = (cx.amount("diagram.p"), cx.amount("p_with_spare"));
    Ok(Some(msg!(conclusion, part = part, equals = equals, before = before, after = after)))
}

fn table(cx: &mut Context, parts: &[Part], ranking: &[usize], names: &[String]) {
    let columns = ["part_p", "importance", "gain", "cost", "gain_per_cost"];
    let keys: Vec<String> = columns.into_iter().filter_map(|name| cx.resolve(name)).collect();
    let mut shown: Vec<usize> = ranking.iter().take(MAX_ROWS).copied().collect();
    shown.sort_unstable();
    let row = |place: usize| {
        let cells = keys.iter().map(|key| Cell::Value { key: key.clone(), index: Some(place) });
        std::iter::once(Cell::Text(Rich::plain(&parts[place].node.written(names)))).chain(cells).collect()
    };
    let headings = columns.into_iter().filter_map(|name| Some(cx.quantity(name)?.heading()));
    let header = std::iter::once(cx.rich(&msg!("structure-element"))).chain(headings).collect();
    let title = msg!(if parts.len() > MAX_ROWS { "analysis-table-best" } else { "analysis-table" }, shown = MAX_ROWS);
    cx.push(Block::Table(Table { title: cx.rich(&title), header, rows: shown.into_iter().map(row).collect() }));
}

/// What equal elements would have to be for the system to meet the target.
fn requirement(cx: &mut Context, solved: &Solved, target: f64, needed: Option<f64>) -> Msg {
    cx.heading(msg!("analysis-target-heading"));
    cx.show_given(&["target"]);
    cx.equation(&msg!("analysis-target-equation"), vec![Math::symbol("P(p)"), cx.math("target")]);
    cx.define(&Def::new("element_p", "p", msg!("analysis-element-p")), needed.unwrap_or(f64::NAN), Origin::Found);
    cx.show("element_p");
    if let Some(unit) = cx.quantity("diagram.time").filter(|_| solved.is_timed).map(|time| Msg::value(&time.unit)) {
        let rate = Def::new("element_rate", "λ", msg!("analysis-element-rate")).unit(&per(&unit));
        // At the time zero any rate will do, and there is no line.
        cx.try_compute(&rate, "-ln(element_p) / diagram.time");
        cx.show(&rate.name);
    }
    let verdict = msg!(
        if meets(solved.state.p, target) { "analysis-target-met" } else { "analysis-target-missed" },
        target = cx.amount("target")
    );
    match cx.value("element_p") {
        Some(_) => msg!("analysis-conclusion-target", verdict = verdict, p = cx.amount("element_p")),
        None => verdict,
    }
}

//! The step `structure-analysis`: where a solved diagram is weak, and what would make it reliable enough.

use super::system::Solved;
use super::{conclude, target_def, value};
use crate::formula::{Expr, Math};
use crate::i18n::{Arg, Msg, Rich, msg};
use crate::input::Range;
use crate::log::{Block, Cell, Fact, Origin, Table};
use crate::reliability::Cancelled;
use crate::reliability::structure::{MinimalSets, Part};
use crate::steps::{Context, Def, Halt};

/// A list of paths or cuts ends once it has named this many elements.
const MOST_NAMED: usize = 400;
/// A larger table shows only the parts that gain most from a spare.
const MOST_ROWS: usize = 30;

pub fn run(cx: &mut Context) -> Result<(), Halt> {
    let target = cx.number_or(&target_def(), Range::open(0.0, 1.0), 0.99);
    let costs = Def::field("costs", msg!("analysis-costs")).hint(msg!("analysis-costs-hint"));
    let costs = cx.optional_numbers(&costs.fallback(msg!("analysis-costs-equal")), Range::POSITIVE);
    let (target, costs, solved) = (target?, costs?.filter(|costs| costs.len() > 1), cx.need::<Solved>()?);
    let (names, root) = (&solved.scheme.names, &solved.scheme.root);
    if let Some(costs) = costs.as_ref().filter(|costs| costs.len() != names.len()) {
        return Err(cx.reject("costs", msg!("structure-wrong-count", given = costs.len(), count = names.len())));
    }
    let (cache, progress, structure) = (cx.cache(), cx.progress(), &solved.structure);
    let sets = cache.get_or_try(&cx.key("sets"), root, || Ok::<_, Cancelled>([structure.paths(), structure.cuts()]))?;
    let parts = cache
        .get_or_try(&cx.key("parts"), solved.fingerprint(), || Ok::<_, Cancelled>(solved.system.parts(solved.time)))?;
    let needed = cache
        .get_or_try(&cx.key("needed"), (root, target.to_bits()), || structure.needed(names.len(), target, progress))?;

    cx.heading(msg!("analysis-sets"));
    list(cx, "paths", &sets[0], names);
    list(cx, "cuts", &sets[1], names);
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
    let named = set.iter().take(MOST_NAMED / 10).map(|element| names[*element].as_str());
    format!("{{{}}}", named.chain((set.len() > MOST_NAMED / 10).then_some("…")).collect::<Vec<_>>().join(", "))
}

/// `kind` is `paths` or `cuts`.
fn list(cx: &mut Context, kind: &str, found: &MinimalSets, names: &[String]) {
    let mut named = 0;
    let fits = |set: &&Vec<usize>| {
        let has_room = named < MOST_NAMED;
        named += set.len();
        has_room
    };
    let shown: Vec<String> = found.sets.iter().take_while(fits).map(|set| written(set, names)).collect();
    cx.text(msg!(format!("analysis-{kind}"), sets = shown.join("; ")));
    if found.complete {
        let count =
            Def::new(kind, if kind == "paths" { "n_P" } else { "n_Q" }, Msg::key(format!("analysis-{kind}-count")));
        cx.define(&count, found.sets.len() as f64, Origin::Counted);
        cx.show(kind);
    }
    if !found.complete || shown.len() < found.sets.len() {
        cx.text(msg!("analysis-cut-short"));
        cx.note(msg!(format!("analysis-{kind}-shown"), shown = shown.len()));
    }
}

fn weakest_cut(cuts: &MinimalSets, names: &[String]) -> Msg {
    let single: Vec<usize> = cuts.sets.iter().filter(|cut| cut.len() == 1).flatten().copied().collect();
    if single.is_empty() {
        msg!("analysis-conclusion-cut", size = cuts.sets.first().map_or(0, Vec::len))
    } else {
        msg!("analysis-conclusion-single", elements = written(&single, names))
    }
}

/// Birnbaum's importances, and the part whose loaded spare adds most to P for its cost.
fn spare(cx: &mut Context, parts: &[Part], costs: Option<&[f64]>, names: &[String]) -> Result<Option<Msg>, Halt> {
    cx.heading(msg!("analysis-importance-heading"));
    let difference = [Math::symbol("P(p_i=1)"), Math::Operator('−'), Math::symbol("P(p_i=0)")];
    cx.equation(&msg!("analysis-importance-equation"), vec![Math::symbol("I_i"), Math::row(difference)]);
    let column = |figure: fn(&Part) -> f64| parts.iter().map(figure).collect::<Vec<f64>>();
    cx.define(
        &Def::new("part_p", "p_i", msg!("analysis-part-p")).internal(),
        column(|part| part.state.p),
        Origin::Found,
    );
    cx.define(
        &Def::new("part_q", "q_i", msg!("analysis-part-q")).internal(),
        column(|part| part.state.q),
        Origin::Found,
    );
    cx.define(
        &Def::new("importance", "I_i", msg!("analysis-importance")),
        column(|part| part.importance),
        Origin::Found,
    );
    let gain = "importance * part_p * part_q";
    let mut merits = cx.column(&Def::new("gain", "ΔP_i", msg!("analysis-gain")), gain)?;
    cx.equation(&msg!("analysis-gain-equation"), vec![cx.math("gain"), cx.math(gain)]);
    if let Some(costs) = costs {
        let cost = |part: &Part| part.node.tally().keys().map(|element| costs[*element]).sum();
        cx.define(
            &Def::new("cost", "C_i", msg!("analysis-cost")),
            parts.iter().map(cost).collect::<Vec<f64>>(),
            Origin::Given,
        );
        merits = cx.column(&Def::new("gain_per_cost", "ΔP_i/C_i", msg!("analysis-gain-per-cost")), "gain / cost")?;
    }
    let mut ranking: Vec<usize> = (0..parts.len()).collect();
    // Parts that differ only by rounding keep their order.
    ranking.sort_by(|a, b| (merits[*b] as f32).total_cmp(&(merits[*a] as f32)));
    table(cx, parts, &ranking, names);

    let Some(&best) = ranking.first().filter(|best| merits[**best] > 0.0) else { return Ok(None) };
    let equals = ranking[1..].iter().take(5).take_while(|place| merits[**place] >= merits[best] * (1.0 - 1e-7));
    let equals: Vec<String> = equals.map(|place| parts[*place].node.written(names)).collect();
    let equals = if equals.is_empty() { Msg::value("") } else { msg!("analysis-equals", names = Arg::list(equals)) };
    let (name, gain) = (parts[best].node.written(names), format!("gain[{}]", best + 1));
    cx.fact("best_spare", Fact::Word(name.clone()));
    cx.compute(&Def::new("best_gain", "ΔP", msg!("analysis-gain")).internal(), &gain)?;
    cx.line(&Def::new("p_with_spare", "P′", msg!("analysis-with-spare", name = &name)), "structure.p + best_gain")?;
    cx.question("analysis-question-importance", |_, question| {
        question.with("name", &name).with("importance", parts[best].importance)
    });
    let conclusion = if costs.is_some() { "analysis-conclusion-cheapest" } else { "analysis-conclusion-spare" };
    Ok(Some(msg!(
        conclusion,
        equals = equals,
        name = name,
        before = cx.amount("structure.p"),
        after = cx.amount("p_with_spare")
    )))
}

fn table(cx: &mut Context, parts: &[Part], ranking: &[usize], names: &[String]) {
    let columns = ["part_p", "importance", "gain", "cost", "gain_per_cost"];
    let keys: Vec<String> = columns.into_iter().filter_map(|name| cx.resolve(name)).collect();
    let mut shown: Vec<usize> = ranking.iter().take(MOST_ROWS).copied().collect();
    shown.sort_unstable();
    let row = |place: usize| {
        let cells = keys.iter().map(|key| Cell::Value { key: key.clone(), index: Some(place) });
        std::iter::once(Cell::Text(Rich::plain(&parts[place].node.written(names)))).chain(cells).collect()
    };
    let headings = keys.iter().filter_map(|key| Some(cx.quantity(key)?.heading()));
    let header = std::iter::once(cx.rich(&msg!("structure-element"))).chain(headings).collect();
    let title = msg!(if parts.len() > MOST_ROWS { "analysis-table-best" } else { "analysis-table" }, shown = MOST_ROWS);
    cx.push(Block::Table(Table { title: cx.rich(&title), header, rows: shown.into_iter().map(row).collect() }));
}

/// What equal elements would have to be for the system to meet the target.
fn requirement(cx: &mut Context, solved: &Solved, target: f64, needed: Option<f64>) -> Msg {
    cx.heading(msg!("analysis-target-heading"));
    cx.show_given(&["target"]);
    cx.equation(&msg!("analysis-target-equation"), vec![Math::symbol("P(p)"), cx.math("target")]);
    cx.define(&Def::new("element_p", "p", msg!("analysis-element-p")), needed.unwrap_or(f64::NAN), Origin::Found);
    cx.show("element_p");
    let unit = cx.quantity("structure.time").filter(|_| solved.is_timed).map(|time| Msg::value(&time.unit));
    if let (Some(unit), Ok(formula)) = (unit, Expr::parse("-ln(element_p) / structure.time")) {
        let rate = Def::new("element_rate", "λ", msg!("analysis-element-rate")).unit(&super::per(&unit));
        // At the time zero any rate will do, and there is no line.
        if cx.derive(&rate, &formula).is_ok() {
            cx.show(&rate.name);
        }
    }
    let verdict = msg!(
        if solved.state.p >= target { "analysis-target-met" } else { "analysis-target-missed" },
        target = cx.amount("target")
    );
    match value(cx, "element_p") {
        Some(_) => msg!("analysis-conclusion-target", verdict = verdict, p = cx.amount("element_p")),
        None => verdict,
    }
}

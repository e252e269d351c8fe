//! A chart of curves and lists.

use super::Sheet;
use super::known::Lack;
use super::scales::make_logarithmic;
use super::spec::{ChartSpec, Formula, Scale, SeriesSpec, Span, StyleSpec};
use super::stop::Stop;
use crate::formula::{Expr, Fault, Scope};
use crate::i18n::{Localized, Rich, msg};
use crate::log::{Axis, Chart, Mark, Series, Style};

/// Enough for a resonance to keep its peak.
const CURVE_STEPS: u32 = 120;
/// What drawing a point costs, in operations.
const COST_OF_A_POINT: f64 = 100.0;

/// The name that the formula is, if it is only that.
fn name_of(formula: &Formula) -> Option<&str> {
    if let Ok(Expr::Name(name)) = &formula.parsed { Some(name) } else { None }
}

impl Sheet<'_, '_, '_> {
    pub(super) fn chart(&self, spec: &ChartSpec, position: usize) -> Result<Chart, Stop> {
        let first = spec.series.first();
        let x_name = spec
            .span
            .as_ref()
            .map(|span| span.over.as_str())
            .or_else(|| name_of(first?.x.as_ref().or(first?.edges.as_ref())?));
        let mut chart = Chart {
            title: self.cx.rich(&self.filled(&spec.title)?),
            x: self.axis(spec.x_label.as_ref(), x_name),
            y: self.axis(spec.y_label.as_ref(), first.and_then(|series| name_of(&series.y))),
            ..Chart::default()
        };
        for series in &spec.series {
            match self.series(series, spec, position) {
                Err(Stop::Lacks(name)) if self.known.lack(&name) == Some(Lack::Omitted) && !chart.series.is_empty() => {
                }
                drawn => chart.series.extend(drawn?),
            }
        }
        let lowest =
            |of: fn(&(f64, f64)) -> f64| chart.series.iter().flat_map(|series| &series.points).map(of).reduce(f64::min);
        let (left, bottom) = (lowest(|point| point.0).unwrap_or(0.0), lowest(|point| point.1).unwrap_or(0.0));
        for mark in &spec.marks {
            // A mark whose line has no value is left out; that line has said why.
            let [Ok(x), Ok(y)] = [&mark.x, &mark.y].map(|place| self.model.number(place, self.site(position))) else {
                continue;
            };
            chart.marks.push(Mark::new((x, y), self.cx.rich(&self.filled_or_asked(&mark.label))));
            if mark.guides {
                chart.series.push(Series::new(
                    Rich::default(),
                    Style::Guide,
                    [(left.min(x), y), (x, y), (x, bottom.min(y))],
                ));
            }
        }
        for (scale, is_abscissa) in [(spec.x_scale, true), (spec.y_scale, false)] {
            if scale == Scale::Log {
                make_logarithmic(&mut chart, is_abscissa, self.cx.lang());
            }
        }
        Ok(chart)
    }

    fn axis(&self, label: Option<&Localized>, name: Option<&str>) -> Axis {
        let label = label.map(|label| self.cx.rich(&label.into()));
        Axis::new(label.or_else(|| name.map(|name| self.column_heading(name, false))).unwrap_or_default())
    }

    fn series(&self, spec: &SeriesSpec, chart: &ChartSpec, position: usize) -> Result<Option<Series>, Stop> {
        let site = self.site(position);
        if !spec.when.as_ref().map_or(Ok(true), |when| self.model.holds(when, site))? {
            return Ok(None);
        }
        let list = |formula: &Formula| self.model.formula(formula, site).map(|value| value.items().to_vec());
        let edges = spec.edges.as_ref().map(list).transpose()?;
        let points = match (&spec.x, &edges, &chart.span) {
            (Some(x), ..) => paired(list(x)?, list(&spec.y)?)?,
            (None, Some(edges), _) => {
                paired(edges.windows(2).map(|ends| 0.5 * (ends[0] + ends[1])).collect(), list(&spec.y)?)?
            }
            (None, None, Some(span)) => self.curve(&spec.y, span, chart.x_scale, position)?,
            (None, None, None) => Vec::new(),
        };
        self.model.budget.spend(COST_OF_A_POINT * points.len() as f64)?;
        let usual = if spec.is_curve() {
            StyleSpec::Line
        } else if edges.is_some() {
            StyleSpec::Bars
        } else {
            StyleSpec::Polygon
        };
        let style = match spec.style.unwrap_or(usual) {
            StyleSpec::Line => Style::Line,
            StyleSpec::Polygon => Style::Polygon,
            StyleSpec::Points => Style::Points,
            StyleSpec::Steps => Style::Steps,
            StyleSpec::Guide => Style::Guide,
            StyleSpec::Bars => Style::Bars {
                edges: edges.filter(|edges| edges.len() == points.len() + 1).unwrap_or_else(|| edges_around(&points)),
            },
        };
        let name = match (&spec.label, name_of(&spec.y)) {
            (Some(label), _) => self.cx.rich(&self.filled_or_asked(label)),
            (None, Some(name)) if chart.series.len() > 1 => self.known.symbol(name).into(),
            (None, _) => Rich::default(),
        };
        let key = |formula: &Formula| {
            self.cx
                .resolve(name_of(formula)?)
                .filter(|_| points.len() > 1 && list(formula).is_ok_and(|items| items.len() == points.len()))
        };
        let source = spec.x.as_ref().and_then(key).and_then(|x| Some((x, key(&spec.y)?)));
        Ok(Some(Series { source, ..Series::new(name, style, points) }))
    }

    fn curve(&self, y: &Formula, span: &Span, scale: Scale, position: usize) -> Result<Vec<(f64, f64)>, Stop> {
        let (from, to) = self.model.limits(span, self.site(position))?;
        if !(to - from).is_finite() || from == to {
            return Err(msg!("sheet-chart-span").into());
        }
        if scale == Scale::Log && from.min(to) <= 0.0 {
            return Err(msg!("sheet-chart-log-span").into());
        }
        let mut sweep = self.model.sweep(&span.over, y, self.site(position))?;
        let places = (0..=CURVE_STEPS).map(|step| match scale {
            Scale::Linear => from + (to - from) * f64::from(step) / f64::from(CURVE_STEPS),
            Scale::Log => from * (to / from).powf(f64::from(step) / f64::from(CURVE_STEPS)),
        });
        let points = places.map(|x| (x, sweep.sample(x, y))).collect();
        sweep.trouble().filter(|_| !sweep.has_answered).map_or(Ok(points), Err)
    }
}

/// Points from two lists, of which one may be a single number that serves for all.
fn paired(x: Vec<f64>, y: Vec<f64>) -> Result<Vec<(f64, f64)>, Fault> {
    match (x.as_slice(), y.as_slice()) {
        ([x], _) => Ok(y.iter().map(|y| (*x, *y)).collect()),
        (_, [y]) => Ok(x.iter().map(|x| (*x, *y)).collect()),
        _ if x.len() == y.len() => Ok(x.into_iter().zip(y).collect()),
        _ => Err(Fault::UnequalLists(x.len(), y.len())),
    }
}

/// The edges of bars that meet halfway between their middles.
fn edges_around(points: &[(f64, f64)]) -> Vec<f64> {
    let mut edges: Vec<f64> = points.windows(2).map(|pair| 0.5 * (pair[0].0 + pair[1].0)).collect();
    if let (Some((first, _)), Some((last, _))) = (points.first(), points.last()) {
        let before = edges.first().map_or(first - 0.5, |edge| 2.0 * first - edge);
        edges.push(edges.last().map_or(last + 0.5, |edge| 2.0 * last - edge));
        edges.insert(0, before);
    }
    edges
}

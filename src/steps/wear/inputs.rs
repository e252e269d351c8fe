//! The joint as its drawing and its technical conditions give it, and the measurement of one part.

use std::sync::Arc;

use crate::i18n::{Precision, msg};
use crate::log::FieldKind;
use crate::steps::{Context, Def, Halt};

/// Whether the sizes are nominal ones with deviations.
pub const SIZES: [(bool, &str); 2] = [(false, "limits"), (true, "nominal")];
pub const PARTS: [(Part, &str); 2] = [(Part::Hole, "hole"), (Part::Shaft, "shaft")];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Hole,
    Shaft,
}

impl Part {
    pub fn id(self) -> &'static str {
        if self == Self::Hole { "hole" } else { "shaft" }
    }

    pub fn mate(self) -> Self {
        if self == Self::Hole { Self::Shaft } else { Self::Hole }
    }

    /// The way that its size moves as it wears.
    pub fn direction(self) -> f64 {
        if self == Self::Hole { 1.0 } else { -1.0 }
    }
}

pub struct Joint {
    name: Option<Arc<str>>,
    /// The sizes were given as nominal ones with deviations.
    nominal: bool,
    /// The largest hole and the smallest shaft that the drawing allows, by [`Part`].
    sizes: [f64; 2],
    pub allowed_clearance: f64,
    pub limit_clearance: f64,
    pub overhaul_life: f64,
}

impl Joint {
    pub fn size(&self, part: Part) -> f64 {
        self.sizes[part as usize]
    }
}

pub struct Measurement {
    pub part: Part,
    pub size: f64,
    pub hours: f64,
}

/// The two halves stand apart because the joint's life needs no measurement.
pub fn ask(cx: &mut Context<'_, '_>) -> (Result<Joint, Halt>, Result<Measurement, Halt>) {
    let has_deviation = ["hole_deviation", "shaft_deviation"].iter().any(|name| cx.peek(name).is_some());
    let nominal = cx.choice(&cx.input("sizes"), &SIZES, has_deviation);
    let sizes = [Part::Hole, Part::Shaft].map(|part| drawn_size(cx, part, nominal?));
    let allowed = cx.number(&cx.input("allowed_clearance"));
    let limit = cx.number(&cx.input("limit_clearance"));

    // A worn hole is larger than the drawing's, and a worn shaft is smaller.
    let size_given = cx.peek("size").and_then(|text| crate::input::number(&text).ok());
    let likely =
        if size_given.zip(sizes[0].ok()).is_some_and(|(size, hole)| size >= hole) { Part::Hole } else { Part::Shaft };
    let part = cx.choice(&cx.input("part"), &PARTS, likely);
    let symbol = msg!(format!("wear-{}-measured-symbol", part.unwrap_or(likely).id()));
    let size = cx.number(&Def { symbol, ..cx.input("size") });
    let worked = cx.number(&cx.input("hours"));
    let overhaul_life = cx.number(&cx.input("overhaul_life"));
    let name = cx.ask(&cx.input("name"), FieldKind::Text);

    let mut joint = || {
        let (allowed_clearance, limit_clearance) = (allowed?, limit?);
        if limit_clearance <= allowed_clearance {
            return Err(cx.reject(
                "limit_clearance",
                msg!("wear-limit-below-allowed", allowed = cx.amount("allowed_clearance")),
            ));
        }
        Ok(Joint {
            name: name.clone(),
            nominal: nominal?,
            sizes: [sizes[0]?, sizes[1]?],
            allowed_clearance,
            limit_clearance,
            overhaul_life: overhaul_life?,
        })
    };
    (joint(), part.and_then(|part| Ok(Measurement { part, size: size?, hours: worked? })))
}

fn drawn_size(cx: &mut Context<'_, '_>, part: Part, nominal: bool) -> Result<f64, Halt> {
    let id = part.id();
    if !nominal {
        return cx.number(&cx.input(id));
    }
    let size = cx.number(&cx.input(&format!("{id}_nominal")));
    let deviation = cx.number(&cx.input(&format!("{id}_deviation")));
    Ok(size? + deviation?)
}

/// The problem's conditions and its aim.
pub fn show(cx: &mut Context<'_, '_>, joint: &Joint) -> Result<(), Halt> {
    if let Some(name) = &joint.name {
        cx.text(msg!("wear-named", name = &**name));
    }
    let sizes: &[&str] = if joint.nominal {
        &["hole_nominal", "hole_deviation", "shaft_nominal", "shaft_deviation"]
    } else {
        &["hole", "shaft"]
    };
    cx.show_given(&[sizes, &["allowed_clearance", "limit_clearance", "size", "hours", "overhaul_life"]].concat());
    cx.text(msg!("wear-aim"));
    for id in [Part::Hole, Part::Shaft].map(Part::id).into_iter().filter(|_| joint.nominal) {
        cx.line(&cx.input(id).precision(Precision::Exact), &format!("{id}_nominal + {id}_deviation"))?;
    }
    Ok(())
}

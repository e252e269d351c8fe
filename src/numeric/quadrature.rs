//! Integrals of functions that are known to be tame, by the adaptive 21-point Gauss-Kronrod rule.

use std::array::from_fn;

use super::Failure;

/// Nodes from the centre outwards, with their Kronrod and Gauss weights. The centre's is halved, as it is met twice.
const RULE: [(f64, f64, f64); 11] = [
    (0.0, 0.5 * 0.149_445_554_002_916_9, 0.0),
    (0.148_874_338_981_631_22, 0.147_739_104_901_338_5, 0.295_524_224_714_752_87),
    (0.294_392_862_701_460_2, 0.142_775_938_577_060_08, 0.0),
    (0.433_395_394_129_247_2, 0.134_709_217_311_473_33, 0.269_266_719_309_996_35),
    (0.562_757_134_668_604_7, 0.123_491_976_262_065_85, 0.0),
    (0.679_409_568_299_024_4, 0.109_387_158_802_297_64, 0.219_086_362_515_982_04),
    (0.780_817_726_586_416_9, 0.093_125_454_583_697_6, 0.0),
    (0.865_063_366_688_984_5, 0.075_039_674_810_919_95, 0.149_451_349_150_580_6),
    (0.930_157_491_355_708_2, 0.054_755_896_574_351_996, 0.0),
    (0.973_906_528_517_171_7, 0.032_558_162_307_964_725, 0.066_671_344_308_688_14),
    (0.995_657_163_025_808_1, 0.011_694_638_867_371_874, 0.0),
];
/// A jump takes some thirty halvings.
const MAX_SPLITS: usize = 400;
/// An integral that ends with an error of more than this many tolerances is refused. Short of that, the estimate is
/// mostly the coarser rule's own error, or noise of the integrand that averages out.
const MAX_EXCESS: f64 = 100.0;

/// How to take `N` integrals over the same nodes, as a convolution needs for P and Q.
pub struct Quadrature<const N: usize> {
    /// Relative. The error is judged by the Gauss rule, and for a smooth function the Kronrod rule's is far smaller.
    pub tolerance: f64,
    /// What each integral will be added to. Its error counts against the sum.
    pub beside: [f64; N],
    /// The equal panels to start from.
    pub pieces: u32,
}

pub(super) struct Estimate<const N: usize> {
    pub areas: [f64; N],
    pub errors: [f64; N],
    /// The panels' areas without regard to sign.
    pub sizes: [f64; N],
}

impl<const N: usize> Quadrature<N> {
    /// ∫ `f` over [`from`, `to`]. The ends are never evaluated, so `f` may have an integrable pole there.
    pub fn over(&self, f: impl FnMut(f64) -> [f64; N], from: f64, to: f64) -> Result<[f64; N], Failure> {
        let Estimate { areas, errors, sizes } = self.estimate(f, from, to);
        let is_within = |part: usize| {
            errors[part] <= MAX_EXCESS * self.tolerance * (sizes[part] + self.beside[part]) + f64::MIN_POSITIVE
        };
        if areas.iter().any(|area| !area.is_finite()) {
            Err(Failure::Undefined)
        } else if (0..N).all(is_within) {
            Ok(areas)
        } else {
            Err(Failure::Inexact)
        }
    }

    /// The same with its error, for a caller that judges several integrals together.
    pub(super) fn estimate(&self, mut f: impl FnMut(f64) -> [f64; N], from: f64, to: f64) -> Estimate<N> {
        let edge = |piece: u32| from + (to - from) * f64::from(piece) / f64::from(self.pieces);
        let mut panels: Vec<_> =
            (0..self.pieces).map(|piece| Panel::new(&mut f, edge(piece), edge(piece + 1))).collect();
        for _ in 0..MAX_SPLITS {
            let Some(worst) = self.to_split(&panels) else { break };
            let Panel { from, to, .. } = panels.swap_remove(worst);
            let middle = 0.5 * (from + to);
            panels.extend([Panel::new(&mut f, from, middle), Panel::new(&mut f, middle, to)]);
        }
        Estimate {
            areas: from_fn(|part| panels.iter().map(|panel| panel.areas[part]).sum()),
            errors: from_fn(|part| panels.iter().map(|panel| panel.errors[part]).sum()),
            sizes: from_fn(|part| panels.iter().map(|panel| panel.areas[part].abs()).sum()),
        }
    }

    /// ∫ `f` from zero to `to`, by x = `to`·v³, which smooths a law's steep rise from its start.
    pub fn up_to(&self, f: impl Fn(f64) -> [f64; N], to: f64) -> Result<[f64; N], Failure> {
        self.over(|v| f(to * v * v * v).map(|height| 3.0 * to * v * v * height), 0.0, 1.0)
    }

    /// The panel with the largest error, unless the tolerance is met or the error is no number.
    fn to_split(&self, panels: &[Panel<N>]) -> Option<usize> {
        let sizes: [f64; N] = from_fn(|part| {
            let size: f64 = panels.iter().map(|panel| panel.areas[part].abs()).sum();
            (size + self.beside[part]).max(f64::MIN_POSITIVE)
        });
        let shares = panels.iter().map(|panel| (0..N).map(|part| panel.errors[part] / sizes[part]).sum::<f64>());
        let error: f64 = shares.clone().sum();
        if error <= self.tolerance || !error.is_finite() {
            return None;
        }
        shares.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(worst, _)| worst)
    }
}

struct Panel<const N: usize> {
    from: f64,
    to: f64,
    areas: [f64; N],
    errors: [f64; N],
}

impl<const N: usize> Panel<N> {
    fn new(f: &mut impl FnMut(f64) -> [f64; N], from: f64, to: f64) -> Self {
        let (centre, half) = (0.5 * (from + to), 0.5 * (to - from));
        let (mut areas, mut errors) = ([0.0; N], [0.0; N]);
        for (node, kronrod, gauss) in RULE {
            let left = f(centre - half * node);
            let right = if node == 0.0 { left } else { f(centre + half * node) };
            for part in 0..N {
                areas[part] += half * kronrod * (left[part] + right[part]);
                errors[part] += half * (kronrod - gauss) * (left[part] + right[part]);
            }
        }
        Self { from, to, areas, errors: errors.map(f64::abs) }
    }
}

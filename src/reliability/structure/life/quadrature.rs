//! Several integrals over the same nodes, by the adaptive 21-point Gauss-Kronrod rule. A convolution needs P and Q
//! at once, thousands of times, and each only as exactly as its place in the result deserves.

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
const MOST_SPLITS: usize = 100;

struct Panel<const N: usize> {
    span: (f64, f64),
    areas: [f64; N],
    errors: [f64; N],
}

impl<const N: usize> Panel<N> {
    fn new(f: &impl Fn(f64) -> [f64; N], span: (f64, f64)) -> Self {
        let (centre, half) = (0.5 * (span.0 + span.1), 0.5 * (span.1 - span.0));
        let (mut areas, mut errors) = ([0.0; N], [0.0; N]);
        for (node, kronrod, gauss) in RULE {
            let left = f(centre - half * node);
            let right = if node == 0.0 { left } else { f(centre + half * node) };
            for part in 0..N {
                areas[part] += half * kronrod * (left[part] + right[part]);
                errors[part] += half * (kronrod - gauss) * (left[part] + right[part]);
            }
        }
        Self { span, areas, errors: errors.map(f64::abs) }
    }
}

/// ∫ `f` over `span`, first cut into `pieces`. Each part is exact to `tolerance` of itself plus its `beside`, by the
/// error of the Gauss rule; the Kronrod rule's is far smaller.
pub fn integral<const N: usize>(
    f: impl Fn(f64) -> [f64; N],
    span: (f64, f64),
    beside: [f64; N],
    tolerance: f64,
    pieces: u32,
) -> [f64; N] {
    let edge = |piece: u32| span.0 + (span.1 - span.0) * f64::from(piece) / f64::from(pieces);
    let mut panels: Vec<_> = (0..pieces).map(|piece| Panel::new(&f, (edge(piece), edge(piece + 1)))).collect();
    let total = |panels: &[Panel<N>]| std::array::from_fn(|part| panels.iter().map(|panel| panel.areas[part]).sum());
    for _ in 0..MOST_SPLITS {
        let areas: [f64; N] = total(&panels);
        let share = |panel: &Panel<N>| -> f64 {
            (0..N).map(|part| panel.errors[part] / (areas[part] + beside[part]).max(f64::MIN_POSITIVE)).sum()
        };
        let error: f64 = panels.iter().map(share).sum();
        if error <= tolerance || error.is_nan() {
            break;
        }
        let worst = (0..panels.len()).max_by(|&a, &b| share(&panels[a]).total_cmp(&share(&panels[b]))).unwrap_or(0);
        let (from, to) = panels.swap_remove(worst).span;
        panels.extend([(from, 0.5 * (from + to)), (0.5 * (from + to), to)].map(|span| Panel::new(&f, span)));
    }
    total(&panels)
}

/// The same from zero to `to`, by x = `to`·v³, which smooths a law's steep rise from its start.
pub fn from_zero<const N: usize>(
    f: impl Fn(f64) -> [f64; N],
    to: f64,
    beside: [f64; N],
    tolerance: f64,
    pieces: u32,
) -> [f64; N] {
    integral(|v| f(to * v * v * v).map(|height| 3.0 * to * v * v * height), (0.0, 1.0), beside, tolerance, pieces)
}

//! φb of an I-section with one axis of symmetry, and of a tee: clauses Ж.4 to Ж.6 of СП 16.

use super::lateral::{self, Bracing, Loading};
use super::steel::Steel;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};

const RESULT: Ground = Ground::sp("Ж.4", "").table("Ж.3");
const B_TABLE: Ground = Ground::sp("", "").table("Ж.4");
const CD_TABLE: Ground = Ground::sp("", "").table("Ж.5");
const NOTES: Ground = Ground::sp("Ж.6", "");
const PHI_B: &str = "Коэффициент устойчивости при изгибе";

formulas! {
    FLANGE_SHARE: "Доля большего пояса в жёсткости поясов", "n = I_1/(I_1 + I_2)", "I_1 см⁴, I_2 см⁴", Ground::sp("", "Ж.8");
    ASYMMETRY: "Коэффициент асимметрии",
        "β = (2*n - 1)*(0.47 - 0.035*b_1/h*(1 + b_1/h - 0.072*(b_1/h)^2))", "n, b_1 см, h см", Ground::sp("", "Ж.12");
    POINT_ASYMMETRY: "Коэффициент для сосредоточенной нагрузки", "δ = n + 0.734*β", "n, β", Ground::sp("", "Ж.10");
    UNIFORM_ASYMMETRY: "Коэффициент для распределённой нагрузки", "μ = n + 1.145*β", "n, β", Ground::sp("", "Ж.11");
    UNEQUAL_TORSION: "Параметр крутильной жёсткости",
        "η = (1 - n)*(9.87*n + 0.385*(I_t/I_2)*(l_ef/h)^2)", "n, I_t см⁴, I_2 см⁴, l_ef см, h см", Ground::sp("", "Ж.13");
    B_LESS_ONE: "Коэффициент при нагрузке по сжатому большему поясу", "B = x - 1", "x", B_TABLE;
    B_FROM_ONE: "Коэффициент при нагрузке по растянутому большему поясу", "B = 1 - x", "x", B_TABLE;
    B_NEGATED: "Коэффициент при сжатом меньшем поясе", "B = -x", "x", B_TABLE;
    C_OF_TORSION: "Коэффициент", "C = k*x", "k, x", CD_TABLE;
    PSI_UNEQUAL: "Коэффициент для сечения с одной осью симметрии", "ψ_a = (B + sqrt(B^2 + C))*D", "B, C, D", Ground::sp("", "Ж.9");
    PSI_SHORT_TEE: "Коэффициент для короткой балки таврового сечения", "ψ_a.1 = ψ_a*(0.8 + 0.004*α)", "ψ_a, α", NOTES;
    PHI_OF_LARGER: "Коэффициент устойчивости по большему поясу",
        "φ_1 = ψ_a*(I_y/I_x)*(2*h*h_1/l_ef^2)*E/R_y", "ψ_a, I_y см⁴, I_x см⁴, h см, h_1 см, l_ef см, E кН/см², R_y кН/см²", Ground::sp("", "Ж.6");
    PHI_OF_SMALLER: "Коэффициент устойчивости по меньшему поясу",
        "φ_2 = ψ_a*(I_y/I_x)*(2*h*h_2/l_ef^2)*E/R_y", "ψ_a, I_y см⁴, I_x см⁴, h см, h_2 см, l_ef см, E кН/см², R_y кН/см²", Ground::sp("", "Ж.7");
    SMALL_FLANGE_LENGTH: "Наибольшая длина при менее развитом сжатом поясе", "l_ef/b_2 <= 25", "l_ef см, b_2 см", NOTES;
    PHI_OF_SMALLER_REDUCED: "Коэффициент устойчивости с поправкой на менее развитый сжатый пояс",
        "φ_2.1 = min(φ_2*(1.025 - 0.015*l_ef/b_2), 0.95)", "φ_2, l_ef см, b_2 см", NOTES;
    PHI_B_AT_MOST_ONE: PHI_B, "φ_b = min(φ_1, 1)", "φ_1", RESULT;
    PHI_B_LARGER: PHI_B, "φ_b = min(φ_1*(0.21 + 0.68*(n/φ_1 + (1 - n)/φ_2)), 1)", "φ_1, n, φ_2", RESULT;
    PHI_B_SMALLER: PHI_B, "φ_b = min(0.68 + 0.21*φ_2, 1)", "φ_2", RESULT;
}

/// A section with one axis of symmetry. Index 1 is its larger flange.
#[derive(Debug, Clone, Copy)]
pub struct Unequal {
    /// Between the axes of the flanges, or from that of a tee's flange to its edge.
    pub depth: Val,
    /// From the centroid to the same two levels.
    pub arms: [Val; 2],
    pub width: Val,
    /// The width of the smaller flange, and `I1` and `I2`; a tee has none.
    pub smaller: Option<[Val; 3]>,
    pub share: Val,
    pub asymmetry: Val,
    pub torsion: Val,
    pub inertia: [Val; 2],
}

/// How a beam is held and loaded.
#[derive(Debug, Clone, Copy)]
pub struct Span {
    pub length: Val,
    pub bracing: Bracing,
    pub loading: Loading,
    pub compresses_larger: bool,
}

impl Unequal {
    /// Formula (Ж.9) at this `n` and β, for an I-section if `smaller` is its `I2`, else for a tee.
    fn psi(&self, trace: &mut Trace, span: &Span, [share, asymmetry]: [Val; 2], smaller: Option<Val>) -> Result<Val> {
        let (base, factors, is_pure) = match span.loading {
            _ if span.bracing != Bracing::Ends => (asymmetry, [0.101, 0.0253, 4.315], true),
            Loading::PureBending => (asymmetry, [0.101, 0.0253, 4.315], true),
            Loading::MidspanPoint | Loading::MidspanPointBelow => {
                (trace.eval("delta_a", &POINT_ASYMMETRY, [share, asymmetry])?, [0.33, 0.0826, 3.265], false)
            }
            _ => (trace.eval("mu_a", &UNIFORM_ASYMMETRY, [share, asymmetry])?, [0.481, 0.1202, 2.247], false),
        };
        let b = match (span.compresses_larger, is_pure, span.loading.is_below()) {
            (true, true, _) | (true, _, true) => base,
            (true, ..) => trace.eval("B_a", &B_LESS_ONE, [base])?,
            (false, false, true) => trace.eval("B_a", &B_FROM_ONE, [base])?,
            (false, ..) => trace.eval("B_a", &B_NEGATED, [base])?,
        };
        let torsion = match smaller {
            Some(inertia) => {
                trace.eval("eta_a", &UNEQUAL_TORSION, [share, self.torsion, inertia, span.length, self.depth])?
            }
            None => {
                lateral::rolled_alpha(trace, span.bracing, [self.torsion, self.inertia[1], span.length, self.depth])?
            }
        };
        let mut factor = |name: &str, symbol: &'static str, value: f64| {
            trace.lookup(name, &Term::new("Коэффициент для этого вида нагрузки", symbol, ""), value, &CD_TABLE)
        };
        let (k, d) = (factor("k_C", "k_C", factors[usize::from(smaller.is_none())])?, factor("D_a", "D", factors[2])?);
        let c = trace.eval("C_a", &C_OF_TORSION, [k, torsion])?;
        let mut psi = trace.eval("psi_a", &PSI_UNEQUAL, [b, c, d])?;
        if !is_pure && span.loading == Loading::ManyPoints {
            psi = trace.eval("psi_a_points", &lateral::PSI_MANY_POINTS, [psi])?;
        }
        if smaller.is_none() && !is_pure && torsion.value() < 40.0 {
            trace.eval("psi_a_short", &PSI_SHORT_TEE, [psi, torsion])
        } else {
            Ok(psi)
        }
    }

    /// Records φb, or a failed check if a small compressed flange is too long.
    pub fn phi_b(&self, trace: &mut Trace, span: &Span, steel: &Steel) -> Result<Option<Val>> {
        let smaller = self.smaller.map(|[.., inertia]| inertia);
        let psi = if smaller.is_none() || self.share.value() <= 0.9 {
            self.psi(trace, span, [self.share, self.asymmetry], smaller)?
        } else {
            let mut end = |scope: &str, node: f64, smaller: Option<Val>| {
                trace.scope(scope, |trace| {
                    let share = trace.lookup(
                        "n",
                        &Term::new("Доля большего пояса на границе интервала", "n", ""),
                        node,
                        &NOTES,
                    )?;
                    let asymmetry = trace.eval("beta", &ASYMMETRY, [share, self.width, self.depth])?;
                    Ok((node, self.psi(trace, span, [share, asymmetry], smaller)?))
                })
            };
            let ends = [end("as_i", 0.9, smaller)?, end("as_tee", 1.0, None)?];
            trace.interpolate_between(
                label("psi_a"),
                &Term::new(PSI_UNEQUAL.title, "ψ_a", ""),
                ends,
                self.share,
                &NOTES,
            )?
        };
        let operands =
            |arm: Val| [psi, self.inertia[1], self.inertia[0], self.depth, arm, span.length, steel.e, steel.ry];
        let mut second = trace.eval("phi_2", &PHI_OF_SMALLER, operands(self.arms[1]))?;
        if span.compresses_larger {
            let first = trace.eval("phi_1", &PHI_OF_LARGER, operands(self.arms[0]))?;
            return if second.value() <= 0.85 {
                trace.eval("phi_b", &PHI_B_AT_MOST_ONE, [first])
            } else {
                trace.eval("phi_b", &PHI_B_LARGER, [first, self.share, second])
            }
            .map(Some);
        }
        if let Some([width, ..]) =
            self.smaller.filter(|[width, ..]| self.share.value() > 0.7 && span.length.mm() >= 5.0 * width.mm())
        {
            if !trace.require("small_flange", &SMALL_FLANGE_LENGTH, [span.length, width])? {
                return Ok(None);
            }
            second = trace.eval("phi_2_reduced", &PHI_OF_SMALLER_REDUCED, [second, span.length, width])?;
        }
        trace
            .eval("phi_b", if second.value() <= 0.85 { &PHI_B_AT_MOST_ONE } else { &PHI_B_SMALLER }, [second])
            .map(Some)
    }
}

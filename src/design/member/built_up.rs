//! A member of two channels or I-beams, or of four angles, on battens or lacing. y is the free axis of two branches.

use super::buckling::Buckling;
use super::forces::{Force, Forces};
use super::keys::{CONTINUOUS, DEPTH, FORCES, HOLES, LOCAL_LOAD, WIDTH};
use super::lattice::Lattice;
use super::section::{Form, HALF_SIZE, Section, TWICE_SIZE, derived};
use super::solid::{AXES, Lazy, Solid};
use super::spec::Spec;
use crate::calc::{Error, Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::stock::Item;
use crate::design::{sizes, welded};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::eccentric::Loaded;
use crate::norms::steel::Steel;
use crate::norms::{ASSUMED, built_up, eccentric, few_panels};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    BRANCHES_AREA: "Площадь сечения стержня", "A = n*A_b", "n, A_b см² -> см²", GEOMETRY;
    BRANCHES_INERTIA: "Момент инерции стержня", "I = n*(I_b + A_b*(b/2)^2)", "n, I_b см⁴, A_b см², b см -> см⁴", GEOMETRY;
    BOTH_BRANCHES_INERTIA: "Момент инерции двух ветвей одной грани", "I_b2 = 2*I_b", "I_b см⁴ -> см⁴", GEOMETRY;
    BATTEN_OWN_INERTIA: "Момент инерции планки", "I_s = t*h^3/12", "t см, h см -> см⁴", GEOMETRY;
    BRANCH_FORCE: "Усилие в ветви", "N_b = abs(Σ(N)/n + Σ(N_1) - Σ(N_2))", "N кН, n, N_1 кН, N_2 кН -> кН", Ground::sp("9.3.3", "");
    BRANCH_MOMENT: "Момент, приходящийся на ветвь", "M_b = M/2", "M кН·м -> кН·м", Ground::sp("9.3.6", "");
    BRANCH_SHEAR: "Поперечная сила, приходящаяся на ветвь", "Q_b = Q/2", "Q кН -> кН", Ground::MECHANICS;
    BRANCH_LOCAL_MOMENT: "Местный момент в ветви между планками", "M_l = Q*l_b/4", "Q кН, l_b м -> кН·м", Ground::sp("9.3.4", "");
    /// As with φe, a straight line below m = 0.1 lets a vanishing moment give the axial check.
    NEAR_AXIAL_SHEAR: "Условная поперечная сила для местного изгиба ветвей при эксцентриситете менее 0,1",
        "Q_l = Q_fic*Σ(m)/0.1", "Q_fic кН, m -> кН", ASSUMED;
    DESIGN_SHEAR: "Большая из фактической и условной поперечных сил", "Q = max(Q_1, Q_fic)", "Q_1 кН, Q_fic кН -> кН", Ground::sp("9.3.7", "");
}

/// The worst check of the member as a whole.
#[derive(Clone, Copy)]
struct Whole {
    used: Loaded,
    is_eccentric: bool,
    is_beam: bool,
    notional: Val,
    /// About y.
    eccentricity: Option<Val>,
}

pub struct BuiltUp<'a> {
    pub(super) lattice: Lattice,
    pub branch: Solid<'a>,
    count: Val,
    pub area: Val,
    /// For each free axis: the distance between the branches, and the inertia.
    pub(super) free: [Option<[Val; 2]>; 2],
    effective: Lazy<[Val; 2]>,
    stability: Lazy<(Stability, Val, Val)>,
    pub(super) diagonal: Lazy<[Val; 7]>,
    pub(super) diagonals: [Lazy<Val>; 2],
    pub(super) crossed: Lazy<Val>,
    pub(super) pieces_steel: Lazy<Steel>,
}

impl<'a> BuiltUp<'a> {
    pub fn new(
        trace: &mut Trace,
        spec: &'a Spec<'a>,
        lattice: Lattice,
        item: Item<'static>,
        steel: Steel,
    ) -> Result<Self> {
        let section = trace.scope("branch", |trace| Section::single(trace, item))?;
        let offset = match item {
            Item::Angle(angle) if angle.h_mm == angle.b_mm => {
                let term = Term::new("Расстояние от обушка до центра тяжести уголка", "z_0", "см");
                trace.lookup("z0", &term, angle.x0_cm, &Ground::all(Source::of(item.range().standard())))?
            }
            Item::Rolled(..) => section.centroid.map_or_else(
                || derived(trace, ["z0", "Половина ширины полки ветви", "z_0"], &HALF_SIZE, [section.flanges[0][0]]),
                Ok,
            )?,
            _ => {
                return Err(spec.fields.refusal(
                    &super::keys::SHAPE,
                    "ветви сквозного стержня — швеллеры, двутавры или равнополочные уголки",
                    "выберите другой catalog",
                ));
            }
        };
        let is_four = section.form == Form::Angle;
        if !is_four {
            spec.fields.refuse(&[&DEPTH], "высоту сечения из двух ветвей задаёт их профиль")?;
        }
        let count =
            sizes::fixed(trace, sizes::count("branches", "Число ветвей", "n_b"), if is_four { 4.0 } else { 2.0 })?;
        let area = trace.eval(label("A").index("Σ"), &BRANCHES_AREA, [count, section.area])?;
        let mut free = [None; 2];
        for axis in usize::from(!is_four)..2 {
            if lattice.overall[axis].mm() <= 2.0 * section.flanges[0][0].mm() {
                return Err(Error::refused("ветви не помещаются в заданных габаритах сечения")
                    .hint("увеличьте width")
                    .at(WIDTH.name));
            }
            let names = [
                ["b_x", "Расстояние между осями ветвей по высоте", "b_2"],
                ["b_y", "Расстояние между осями ветвей", "b_1"],
            ][axis];
            let distance = derived(trace, names, &sizes::LESS_TWICE, [lattice.overall[axis], offset])?;
            let name = label(["Ix", "Iy"][axis]).symbol(["I_xΣ", "I_yΣ"][axis]).detail(AXES[axis].words);
            free[axis] = Some([
                distance,
                trace.eval(name, &BRANCHES_INERTIA, [count, section.inertia[axis], section.area, distance])?,
            ]);
        }
        let names = ["l_branch", "Расчётная длина ветви", "l_1"];
        let length = match lattice.lacing {
            None => derived(trace, names, &sizes::LESS, [lattice.panel, lattice.piece[0]])?,
            Some("triangular") => derived(trace, names, &TWICE_SIZE, [lattice.panel])?,
            Some(_) => lattice.panel,
        };
        let mut branch = Solid::new(spec, section, steel);
        branch.is_branch = true;
        branch.lengths = [if is_four { Some(length) } else { spec.lengths[0] }, Some(length)];
        let (effective, stability, diagonal, diagonals, crossed, pieces_steel) = Default::default();
        Ok(Self {
            lattice,
            branch,
            count,
            area,
            free,
            effective,
            stability,
            diagonal,
            diagonals,
            crossed,
            pieces_steel,
        })
    }

    pub fn show(&self, trace: &mut Trace, name: &str) {
        self.branch.section.show(trace, name, Some(self.lattice.overall));
    }

    pub(super) fn free_axes(&self) -> impl Iterator<Item = (usize, [Val; 2])> {
        self.free.into_iter().enumerate().filter_map(|(axis, free)| Some((axis, free?)))
    }

    /// About the moduli about x and y in см³, with no steps. For decisions only.
    pub fn rough_moduli(&self) -> [f64; 2] {
        let own = 2.0 * self.branch.section.rough_moduli()[0];
        self.free.map(|free| free.map_or(own, |[distance, _]| self.area.value() * distance.mm() / 20.0))
    }

    /// The slenderness about x, and the reduced one, which four branches have both ways.
    fn slenderness(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        self.effective.get(|| {
            let (spec, section, Lattice { panel, piece, lacing, .. }) =
                (self.branch.spec, &self.branch.section, self.lattice);
            let (mut plain, mut factors) = (Vec::new(), Vec::new());
            let batten =
                lacing.is_none().then(|| trace.eval("I_s", &BATTEN_OWN_INERTIA, [piece[1], piece[0]])).transpose()?;
            let is_four = self.free[0].is_some();
            let own = if is_four && batten.is_some() {
                trace.eval("I_b2", &BOTH_BRANCHES_INERTIA, [section.inertia[0]])?
            } else {
                section.inertia[1]
            };
            for (axis, [distance, inertia]) in self.free_axes() {
                let (named, length) = (AXES[axis], spec.effective_length(trace, axis)?);
                let radius = named.eval(trace, "i", &welded::GYRATION, [inertia, self.area])?;
                plain.push(named.eval(trace, "lambda", &axial::SLENDERNESS, [length, radius])?);
                factors.push(match batten {
                    Some(batten) => {
                        named.eval(trace, "n", &built_up::BATTEN_FLEXIBILITY, [own, distance, batten, panel])?
                    }
                    None => {
                        let diagonal = self.diagonal_length(trace, axis, distance)?;
                        named.eval(trace, "alpha_lacing", &built_up::LACING_FACTOR, [diagonal, distance, panel])?
                    }
                });
            }
            let greatest = plain[usize::from(plain.len() > 1 && plain[1].value() > plain[0].value())];
            let last = match lacing {
                None => trace.scope("branch", |trace| self.branch.slenderness(trace, 1))?,
                Some(_) => self.lacing_area(trace)?,
            };
            let reduced = match (&factors[..], lacing) {
                (&[first, second], None) => {
                    trace.eval("lambda_ef", &built_up::FOUR_BATTENED_SLENDERNESS, [greatest, first, second, last])?
                }
                (&[first, second], _) => trace.eval(
                    "lambda_ef",
                    &built_up::FOUR_LACED_SLENDERNESS,
                    [greatest, first, second, self.area, last],
                )?,
                (_, None) => trace.eval("lambda_ef", &built_up::BATTENED_SLENDERNESS, [greatest, factors[0], last])?,
                _ => trace.eval("lambda_ef", &built_up::LACED_SLENDERNESS, [greatest, factors[0], self.area, last])?,
            };
            Ok([
                if is_four { reduced } else { trace.scope("branch", |trace| self.branch.slenderness(trace, 0))? },
                reduced,
            ])
        })
    }

    /// φ about the free axis, the strength that the slenderness of the branches leaves, and φ at the full strength.
    fn stability(&self, trace: &mut Trace) -> Result<(Stability, Val, Val)> {
        self.stability.get(|| {
            let ([_, reduced], steel) = (self.slenderness(trace)?, &self.branch.steel);
            let whole = axial::stability(
                trace,
                Axis { index: "ef", words: "стержня в целом", ..Axis::Y },
                reduced,
                steel,
                Curve::B,
            )?;
            let own = trace.scope("branch", |trace| self.branch.stability(trace, 1))?.conditional;
            if self.lattice.lacing.is_some() && self.branch.spec.is_guide {
                let branch =
                    few_panels::Branch { conditional: own, steel, curve: self.branch.section.curve(trace.code(), 1) };
                let lowered =
                    few_panels::factor(trace, branch)?.map(|factor| few_panels::reduce(trace, factor, reduced, steel));
                let (own, strength) = lowered.transpose()?.map_or((whole, steel.ry), |own| (own.whole, own.strength));
                return Ok((own, strength, whole.phi));
            }
            if self.lattice.lacing.is_none() || own.value() <= 2.7 {
                return Ok((whole, steel.ry, whole.phi));
            }
            let shortened = trace.eval("lambda_bar_1", &built_up::SHORTENED_BRANCH, [own])?;
            let phi = axial::sp_phi(
                trace,
                Axis { suffix: "_1", index: "1", words: "ветви при уменьшенной длине" },
                shortened,
                self.branch.section.curve(trace.code(), 1),
            )?;
            Ok((whole, trace.eval("Ryd", &built_up::BRANCH_REDUCED_STRENGTH, [phi, steel.ry])?, whole.phi))
        })
    }

    pub fn check(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let spec = self.branch.spec;
        spec.fields.refuse(&[&HOLES, &LOCAL_LOAD, &CONTINUOUS], "он учитывается только для сплошного сечения")?;
        if forces.bimoment.is_some() {
            return Err(spec.fields.refusal(&FORCES, "для сквозного стержня бимомент не учитывается", "уберите B"));
        }
        if self.free[0].is_some()
            && self.lattice.lacing.is_none()
            && (forces.is_bent() || forces.shears.iter().any(Option::is_some))
        {
            return Err(Error::refused(
                "стержень из четырёх уголков на планках рассчитывается только на центральное усилие",
            )
            .hint("при изгибе соедините ветви решёткой: shape: laced")
            .fatal());
        }
        let mut shears = forces.shears;
        let whole = forces.compression().map(|force| self.whole(trace, forces, force, &mut shears)).transpose()?;
        let compressed = self.branches(trace, forces, shears, whole)?;
        let reduced =
            compressed.map(|(_, branch)| branch.area).filter(|area| area.value() < self.branch.section.area.value());
        if let Some(((whole, force), reduced)) = whole.zip(forces.compression()).zip(reduced) {
            let area = trace.eval(
                label("A_d").symbol("A_dΣ").detail("с уменьшенными стенками"),
                &BRANCHES_AREA,
                [self.count, reduced],
            )?;
            let (name, (_, strength, _)) =
                (label("buckling_reduced").detail("стержня в целом при уменьшенной площади"), self.stability(trace)?);
            let formula = if whole.is_eccentric { &eccentric::IN_PLANE } else { &axial::BUCKLING };
            trace.check(name, formula, [force, whole.used.operands[1], area, strength, spec.basis.gamma_c])?;
        }
        self.connectors(trace, forces, shears, compressed.map(|(force, _)| force))?;
        self.overall(trace, forces)?;
        // About the material axis the member buckles as its branches do, so they too set the limit.
        let used = |whole: Whole| compressed.map_or(whole.used, |(_, branch)| whole.used.worse(branch.used));
        spec.limit_slenderness(trace, forces, whole.map(|whole| (used(whole), whole.is_beam)), |trace| {
            self.slenderness(trace)
        })
    }

    /// Clause 9.3.2. Raises `shears` to the notional one.
    fn whole(&self, trace: &mut Trace, forces: &Forces, force: Val, shears: &mut [Option<Val>; 2]) -> Result<Whole> {
        trace.heading("member_whole");
        let (spec, steel, section) = (self.branch.spec, &self.branch.steel, &self.branch.section);
        let ((whole, strength, full), gamma_c) = (self.stability(trace)?, spec.basis.gamma_c);
        let own = self.branch.stability(trace, 1)?;
        if self.lattice.lacing.is_some() {
            trace.require("branch_limit", &built_up::SLENDER_BRANCH, [own.conditional])?;
            if let Some(lengths) = self.branch.lengths[1].zip(spec.length.or(spec.lengths[1])).filter(|_| spec.is_guide)
            {
                trace.require("panels", &few_panels::TWO_BAYS, lengths.into())?;
            }
        } else {
            trace.require("branch_limit", &built_up::BATTENED_BRANCH, [own.slenderness, steel.ry, steel.e])?;
            if let Some(length) = spec.length.or(spec.lengths[1]) {
                trace.require("panels", &built_up::ENOUGH_PANELS, [self.lattice.panel, length])?;
            }
        }
        let name = label("buckling_y").detail("стержня в целом");
        let used = Loaded::check(trace, name, &axial::BUCKLING, [force, whole.phi, self.area, strength, gamma_c])?;
        let notional = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, full])?;
        let mut worst = Whole { used, is_eccentric: false, is_beam: false, notional, eccentricity: None };
        for (axis, [distance, inertia]) in self.free_axes() {
            let named = AXES[axis];
            if self.lattice.lacing.is_none() && shears[axis].is_some_and(|shear| shear.value() > notional.value()) {
                trace.warn(|| "фактическая поперечная сила больше условной: ветви такого стержня рекомендуется соединять решёткой, а не планками".to_owned());
            }
            shears[axis] = Some(shears[axis].map_or(Ok(notional), |shear| {
                trace.eval(label(&named.name("Q")).symbol("Q_max").index(named.index), &DESIGN_SHEAR, [shear, notional])
            })?);
            let Some(moment) = forces.moments[axis] else { continue };
            // The web of a channel lies beyond its centroid.
            let to_web = |trace: &mut Trace| {
                derived(
                    trace,
                    ["b_webs", "Расстояние между осями стенок ветвей", "b_w"],
                    &sizes::LESS,
                    [self.lattice.overall[1], section.web],
                )
            };
            let apart = if section.form == Form::Channel { to_web(trace)? } else { distance };
            let arm = trace.eval(
                label(["a_x", "a_y"][axis]).title("Расстояние от оси стержня до сжатой ветви").symbol("a"),
                &HALF_SIZE,
                [apart],
            )?;
            let eccentricity = named.eval(
                trace,
                "m",
                &built_up::BUILT_UP_ECCENTRICITY,
                [moment.size, self.area, arm, force, inertia],
            )?;
            worst.eccentricity = Some(eccentricity).filter(|_| axis == 1);
            if !eccentric::is_column(trace, named, eccentricity)? {
                worst.is_beam = true;
                continue;
            }
            let phi = eccentric::phi_e(
                trace,
                if axis == 0 && forces.moments[1].is_some() { "phi_ex" } else { "phi_e" },
                named,
                true,
                &whole,
                eccentricity,
            )?;
            let check = Loaded::check(
                trace,
                label(["in_plane_x", "in_plane_y"][axis]).detail(named.words),
                &eccentric::IN_PLANE,
                [force, phi, self.area, strength, gamma_c],
            )?;
            if phi.value() < worst.used.operands[1].value() {
                worst = Whole { used: check, is_eccentric: true, ..worst };
            }
        }
        Ok(worst)
    }

    /// The shear that bends two branches between their battens (9.3.4). `design` is the greater of the given and the notional.
    fn local_shear(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        design: Option<Val>,
        whole: Option<Whole>,
    ) -> Result<Option<Val>> {
        let Some((whole, force)) = whole.zip(forces.compression()).filter(|_| forces.is_bent()) else {
            return Ok(forces.shears[1]);
        };
        let (section, modulus) = (&self.branch.section, self.branch.modulus(trace, 0, 0)?);
        let about_x = |moment: Force| {
            let name = label("m_branches").index("x").detail(AXES[0].words);
            trace.folded(true, |trace| {
                trace.eval(name, &eccentric::ECCENTRICITY, [moment.size, section.area, force, modulus])
            })
        };
        let both: Vec<Val> =
            forces.moments[0].map(about_x).transpose()?.into_iter().chain(whole.eccentricity).collect();
        if both.iter().map(|part| part.value()).sum::<f64>() >= 0.1 {
            return Ok(design);
        }
        let near = trace.eval_lists("Q_local", &NEAR_AXIAL_SHEAR, &[&[whole.notional], &both])?;
        Ok(forces.shears[1].filter(|given| given.value() > near.value()).or(Some(near)))
    }

    /// Checks the most compressed branch and the most stretched one, and returns the force and the buckling of the former.
    fn branches(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        shears: [Option<Val>; 2],
        whole: Option<Whole>,
    ) -> Result<Option<(Val, Buckling)>> {
        let is_four = self.free[0].is_some();
        let (moments, distances): (Vec<Val>, Vec<Val>) =
            self.free_axes().filter_map(|(axis, [distance, _])| Some((forces.moments[axis]?.size, distance))).unzip();
        trace.heading("member_branches");
        let formula = if is_four { &built_up::FOUR_BRANCH_COUPLE } else { &built_up::TWO_BRANCH_COUPLE };
        let couple =
            (!moments.is_empty()).then(|| trace.eval_lists("N_ad", formula, &[&moments, &distances])).transpose()?;
        let mut own = Forces::default();
        if !is_four {
            let halved =
                |moment: Force| Ok(Force { size: trace.eval("M_b", &BRANCH_MOMENT, [moment.size])?, ..moment });
            own.moments[0] = forces.moments[0].map(halved).transpose()?;
            own.shears[0] = forces.shears[0].map(|shear| trace.eval("Q_b", &BRANCH_SHEAR, [shear])).transpose()?;
        }
        let is_battened = self.lattice.lacing.is_none();
        if let Some(shear) = if is_battened { self.local_shear(trace, forces, shears[1], whole)? } else { None } {
            // The local moment changes sign along a panel; the toes of a channel are its worse side.
            own.moments[1] = Some(Force {
                size: trace.eval("M_local", &BRANCH_LOCAL_MOMENT, [shear, self.lattice.panel])?,
                is_negative: false,
            });
        }
        let share = forces.axial.map_or(0.0, |force| force.size.value() * if force.is_negative { -1.0 } else { 1.0 })
            / self.count.value();
        let (added, mut compressed) = (couple.map_or(0.0, Val::value), None);
        for (is_negative, total) in [(true, share - added), (false, share + added)] {
            if total.abs() < super::forces::NOISE || (total < 0.0) != is_negative {
                continue;
            }
            let (axial, is_along) = (
                forces.axial.map(|force| force.size),
                forces.axial.is_none_or(|force| force.is_negative == is_negative),
            );
            let [plus, minus] = if is_along { [couple.as_slice(), &[]] } else { [&[], couple.as_slice()] };
            trace.remark("member_branch", || vec![("compressed", is_negative.into())]);
            let name = if is_negative { label("N_b") } else { label("N_bt").index("t") };
            let size = match couple.filter(|_| axial.is_none()) {
                Some(couple) => couple,
                None => trace.eval_lists(name, &BRANCH_FORCE, &[axial.as_slice(), &[self.count], plus, minus])?,
            };
            self.branch.part.set(if is_negative {
                "(сжатая ветвь)"
            } else {
                "(растянутая ветвь)"
            });
            let forces = Forces { axial: Some(Force { size, is_negative }), ..own };
            let buckling = trace.scope(if is_negative { "branch" } else { "stretched_branch" }, |trace| {
                trace.without_headings(|trace| self.branch.check(trace, &forces))
            })?;
            compressed = compressed.or(buckling.map(|buckling| (size, buckling)));
        }
        if forces.axial.is_none() && couple.is_none() {
            self.branch.part.set("(ветвь)");
            trace.scope("branch", |trace| trace.without_headings(|trace| self.branch.check(trace, &own)))?;
        }
        Ok(compressed)
    }
}

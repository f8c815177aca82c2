//! A member of two channels or I-beams, or of four angles, on battens or lacing. y is the free axis of two branches.

use super::forces::{Force, Forces};
use super::keys::{BATTEN, DEPTH, DIAGONAL, LACING, PANEL, WIDTH};
use super::section::{Form, HALF_SIZE, Section, TWICE_SIZE, derived};
use super::solid::{AXES, Lazy, Solid};
use super::spec::Spec;
use crate::calc::{Error, Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::stock::Item;
use crate::design::{rolled, sizes, welded};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::{built_up, eccentric};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    BRANCHES_AREA: "Площадь сечения стержня", "A = n*A_b", "n, A_b см² -> см²", GEOMETRY;
    BRANCHES_INERTIA: "Момент инерции стержня", "I = n*(I_b + A_b*(b/2)^2)", "n, I_b см⁴, A_b см², b см -> см⁴", GEOMETRY;
    BOTH_BRANCHES_INERTIA: "Момент инерции двух ветвей одной грани", "I_b2 = 2*I_b", "I_b см⁴ -> см⁴", GEOMETRY;
    BATTEN_OWN_INERTIA: "Момент инерции планки", "I_s = t*h^3/12", "t см, h см -> см⁴", GEOMETRY;
    PANEL_DIAGONAL: "Длина раскоса", "d = sqrt(b^2 + l_b^2)", "b см, l_b см -> см", GEOMETRY;
    BRANCH_FORCE: "Усилие в ветви", "N_b = abs(Σ(N)/n + Σ(N_1) - Σ(N_2))", "N кН, n, N_1 кН, N_2 кН -> кН", Ground::sp("9.3.3", "");
    BRANCH_MOMENT: "Момент, приходящийся на ветвь", "M_b = M/2", "M кН·м -> кН·м", Ground::sp("9.3.6", "");
    BRANCH_SHEAR: "Поперечная сила, приходящаяся на ветвь", "Q_b = Q/2", "Q кН -> кН", Ground::MECHANICS;
    BRANCH_LOCAL_MOMENT: "Местный момент в ветви между планками", "M_l = Q*l_b/4", "Q кН, l_b м -> кН·м", Ground::sp("9.3.4", "");
    DESIGN_SHEAR: "Расчётная поперечная сила: большая из фактической и условной", "Q = max(Q_1, Q_fic)", "Q_1 кН, Q_fic кН -> кН", Ground::sp("9.3.7", "");
    BATTEN_STRENGTH: "Прочность планки при изгибе", "6*M/(t*h^2*R_y*γ_c) <= 1", "M кН·см, t см, h см, R_y кН/см², γ_c", Ground::sp("8.2.1", "41");
    BATTEN_CUT: "Прочность планки на срез", "1.5*F/(t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", Ground::sp("8.2.1", "42");
    DIAGONAL_SLENDERNESS: "Предельная гибкость раскоса", "λ <= 210 - 60*α", "λ, α", eccentric::COMPRESSED_LIMIT;
}

/// The keys of the lattice.
#[derive(Clone, Copy)]
pub struct Lattice {
    /// Across x and across y.
    overall: [Val; 2],
    panel: Val,
    /// A batten, or the legs of a diagonal.
    piece: [Val; 2],
    lacing: Option<&'static str>,
}

impl Lattice {
    pub fn read(trace: &mut Trace, spec: &Spec, is_laced: bool) -> Result<Self> {
        let fields = spec.fields;
        let (width, panel) = (fields.required(trace, &WIDTH)?, fields.required(trace, &PANEL)?);
        fields.refuse(
            if is_laced { &[&BATTEN] } else { &[&DIAGONAL, &LACING] },
            "он относится к другому виду соединения ветвей",
        )?;
        let piece = fields.required_size(trace, if is_laced { &DIAGONAL } else { &BATTEN })?;
        if !is_laced && piece[0].mm() >= panel.mm() {
            return Err(fields.refusal(
                &PANEL,
                "шаг планок не больше их высоты",
                "panel — расстояние между осями планок",
            ));
        }
        let lacing = is_laced.then(|| fields.choice(trace, &LACING, "triangular")).transpose()?;
        Ok(Self { overall: [fields.quantity(trace, &DEPTH)?.unwrap_or(width), width], panel, piece, lacing })
    }
}

pub struct BuiltUp<'a> {
    lattice: Lattice,
    pub branch: Solid<'a>,
    count: Val,
    pub area: Val,
    /// For each free axis: the distance between the branches, and the inertia.
    free: [Option<[Val; 2]>; 2],
    effective: Lazy<[Val; 2]>,
    stability: Lazy<(Stability, Val)>,
    diagonal: Lazy<[Val; 7]>,
    diagonals: [Lazy<Val>; 2],
    pieces_steel: Lazy<Steel>,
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
        branch.lengths = [if is_four { Some(length) } else { spec.lengths[0] }, Some(length)];
        let (effective, stability, diagonal, diagonals, pieces_steel) = Default::default();
        Ok(Self { lattice, branch, count, area, free, effective, stability, diagonal, diagonals, pieces_steel })
    }

    pub fn show(&self, trace: &mut Trace, name: &str) {
        self.branch.section.show(trace, name, Some(self.lattice.overall));
    }

    fn free_axes(&self) -> impl Iterator<Item = (usize, [Val; 2])> {
        self.free.into_iter().enumerate().filter_map(|(axis, free)| Some((axis, free?)))
    }

    fn diagonal(&self, trace: &mut Trace) -> Result<[Val; 7]> {
        self.diagonal.get(|| {
            let angle = rolled::angle_options(Some(self.lattice.piece)).map_err(|error| error.at(DIAGONAL.name))?[0];
            trace.scope("diagonal", |trace| trace.folded(true, |trace| rolled::angle(trace, angle)))
        })
    }

    fn diagonal_length(&self, trace: &mut Trace, axis: usize, distance: Val) -> Result<Val> {
        self.diagonals[axis].get(|| {
            trace.eval(
                label(["d_x", "d_y"][axis]).index(["2", "1"][axis]),
                &PANEL_DIAGONAL,
                [distance, self.lattice.panel],
            )
        })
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
                let (named, length) = (AXES[axis], spec.lengths[axis].ok_or_else(|| spec.missing_length(axis))?);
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
                Some(kind) if kind.starts_with("cross") => {
                    let [_, _, area, ..] = self.diagonal(trace)?;
                    derived(
                        trace,
                        ["A_cross", "Площадь двух раскосов одной грани", "A_d"],
                        &super::section::TWICE_AREA,
                        [area],
                    )?
                }
                Some(_) => self.diagonal(trace)?[2],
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

    /// φ about the free axis, and the strength that the slenderness of the branches leaves.
    fn stability(&self, trace: &mut Trace) -> Result<(Stability, Val)> {
        self.stability.get(|| {
            let ([_, reduced], steel) = (self.slenderness(trace)?, &self.branch.steel);
            let whole =
                axial::stability(trace, Axis { words: "стержня в целом", ..Axis::Y }, reduced, steel, Curve::B)?;
            let own = trace.scope("branch", |trace| self.branch.stability(trace, 1))?.conditional;
            if self.lattice.lacing.is_none() || own.value() <= 2.7 {
                return Ok((whole, steel.ry));
            }
            let shortened = trace.eval("lambda_bar_1", &built_up::SHORTENED_BRANCH, [own])?;
            let phi = axial::sp_phi(
                trace,
                Axis { suffix: "_1", index: "1", words: "ветви" },
                shortened,
                self.branch.section.curve(trace.code(), 1),
            )?;
            Ok((whole, trace.eval("Ryd", &built_up::BRANCH_REDUCED_STRENGTH, [phi, steel.ry])?))
        })
    }

    pub fn check(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let spec = self.branch.spec;
        if forces.bimoment.is_some() || spec.holes.is_some() || spec.local.is_some() {
            return Err(Error::refused("для сквозного стержня не учитываются бимомент, отверстия и местная нагрузка")
                .hint("уберите их")
                .fatal());
        }
        let mut shears = forces.shears;
        let whole = forces.compression().map(|force| self.whole(trace, forces, force, &mut shears)).transpose()?;
        let used = self.branches(trace, forces, shears)?;
        trace.heading("member_lattice");
        for (axis, [distance, _]) in self.free_axes() {
            if let Some(shear) = shears[axis] {
                self.lattice_face(trace, axis, [shear, distance], used)?;
            }
        }
        trace.not_covered("швы, прикрепляющие планки или решётку; диафрагмы");
        spec.limit_slenderness(trace, forces, whole, |trace| self.slenderness(trace))
    }

    /// Clause 9.3.2. Raises `shears` to the notional one, and returns the utilisation and whether the member is a beam.
    fn whole(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        force: Val,
        shears: &mut [Option<Val>; 2],
    ) -> Result<(Val, bool)> {
        trace.heading("member_whole");
        let (spec, steel, section) = (self.branch.spec, &self.branch.steel, &self.branch.section);
        let ((whole, strength), gamma_c) = (self.stability(trace)?, spec.basis.gamma_c);
        let own = self.branch.stability(trace, 1)?;
        if self.lattice.lacing.is_some() {
            trace.require("branch_limit", &built_up::SLENDER_BRANCH, [own.conditional])?;
        } else {
            trace.require("branch_limit", &built_up::BATTENED_BRANCH, [own.slenderness, steel.ry, steel.e])?;
            if let Some(length) = spec.length.or(spec.lengths[1]) {
                trace.require("panels", &built_up::ENOUGH_PANELS, [self.lattice.panel, length])?;
            }
        }
        let (mut used, mut is_beam) = (
            trace.check(
                label("buckling_y").detail("стержня в целом"),
                &axial::BUCKLING,
                [force, whole.phi, self.area, strength, gamma_c],
            )?,
            false,
        );
        let notional = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, whole.phi])?;
        for (axis, [distance, inertia]) in self.free_axes() {
            let named = AXES[axis];
            shears[axis] = Some(
                shears[axis].map_or(Ok(notional), |shear| named.eval(trace, "Q", &DESIGN_SHEAR, [shear, notional]))?,
            );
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
            if !eccentric::is_column(trace, named, eccentricity)? {
                is_beam = true;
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
            let check = trace.check(
                label(["in_plane_x", "in_plane_y"][axis]).detail(named.words),
                &eccentric::IN_PLANE,
                [force, phi, self.area, strength, gamma_c],
            )?;
            used = if check.value() > used.value() { check } else { used };
        }
        Ok((used, is_beam))
    }

    /// Checks the most compressed branch and the most stretched one, and returns the force of the former.
    fn branches(&self, trace: &mut Trace, forces: &Forces, shears: [Option<Val>; 2]) -> Result<Option<Val>> {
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
        if let Some(shear) = shears[1].or(shears[0]).filter(|_| {
            self.lattice.lacing.is_none()
                && (couple.is_some() || self.free_axes().any(|(axis, _)| forces.shears[axis].is_some()))
        }) {
            if is_four {
                return Err(Error::refused(
                    "стержень из четырёх уголков на планках рассчитывается только на центральное усилие",
                )
                .hint("при изгибе соедините ветви решёткой: shape: laced")
                .fatal());
            }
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
            let name = label(if is_negative { "N_b" } else { "N_bt" }).detail(if is_negative {
                "при сжатии"
            } else {
                "при растяжении"
            });
            let size = trace.eval_lists(name, &BRANCH_FORCE, &[axial.as_slice(), &[self.count], plus, minus])?;
            compressed = compressed.or(Some(size).filter(|_| is_negative));
            let forces = Forces { axial: Some(Force { size, is_negative }), ..own };
            trace.scope(if is_negative { "branch" } else { "stretched_branch" }, |trace| {
                trace.without_headings(|trace| self.branch.check(trace, &forces, true))
            })?;
        }
        if forces.axial.is_none() && couple.is_none() {
            trace.scope("branch", |trace| trace.without_headings(|trace| self.branch.check(trace, &own, true)))?;
        }
        Ok(compressed)
    }

    /// Clauses 7.2.8 and 7.2.9, for the two faces that resist a shear.
    fn lattice_face(
        &self,
        trace: &mut Trace,
        axis: usize,
        [shear, distance]: [Val; 2],
        branch_force: Option<Val>,
    ) -> Result<()> {
        let (Lattice { panel, piece, lacing, .. }, basis) = (self.lattice, &self.branch.spec.basis);
        let diagonal = lacing
            .map(|kind| Ok((kind, self.diagonal(trace)?, self.diagonal_length(trace, axis, distance)?)))
            .transpose()?;
        let steel = self.pieces_steel.get(|| {
            let (product, owner) =
                if lacing.is_some() { (Product::Shape, Owner::DIAGONALS) } else { (Product::Plate, Owner::BATTENS) };
            trace.scope("lattice", |trace| basis.as_detail().steel(trace, product, piece[1].mm(), owner))
        })?;
        trace.scope(["lattice_x", "lattice"][axis], |trace| {
            let face = trace.eval("Q_s", &built_up::FACE_SHEAR, [shear])?;
            let Some((kind, [_, _, area, _, least, ..], length)) = diagonal else {
                let (cut, moment) = (
                    trace.eval("F_s", &built_up::BATTEN_SHEAR, [face, panel, distance])?,
                    trace.eval("M_s", &built_up::BATTEN_MOMENT, [face, panel])?,
                );
                trace.check("bending", &BATTEN_STRENGTH, [moment, piece[1], piece[0], steel.ry, basis.gamma_c])?;
                let strength = steel.shear(trace)?;
                return trace.check("shear", &BATTEN_CUT, [cut, piece[1], piece[0], strength, basis.gamma_c]).map(drop);
            };
            let formula =
                if kind.starts_with("cross") { &built_up::CROSS_DIAGONAL_FORCE } else { &built_up::DIAGONAL_FORCE };
            let mut force = trace.eval("N_d", formula, [face, length, distance])?;
            if let Some(branch) = branch_force.filter(|_| kind == "cross_struts") {
                let squeeze = trace.eval(
                    "N_ad",
                    &built_up::SQUEEZE_FORCE,
                    [length, panel, distance, branch, area, self.branch.section.area],
                )?;
                force = trace.sum(
                    "N",
                    &Term::new("Полное усилие в раскосе", "N_d.Σ", "кН"),
                    &[force, squeeze],
                    &Ground::sp("7.2.9", ""),
                )?;
            }
            let named = Axis { suffix: "", index: "d", words: "раскоса" };
            let slenderness = named.eval(trace, "lambda", &axial::SLENDERNESS, [length, least])?;
            let phi = axial::stability(trace, named, slenderness, &steel, Curve::B)?.phi;
            let term = Term::new("Коэффициент условий работы уголка, прикреплённого одной полкой", "γ_c.d", "");
            let factor = trace.lookup("gamma_c", &term, 0.75, &Ground::sp("", "").table("1"))?;
            let used = trace.check(
                label("buckling").detail(named.words),
                &axial::BUCKLING,
                [force, phi, area, steel.ry, factor],
            )?;
            let share = trace.eval("alpha_used", &eccentric::USED_SHARE, [used])?;
            trace.require("slenderness", &DIAGONAL_SLENDERNESS, [slenderness, share]).map(drop)
        })
    }
}

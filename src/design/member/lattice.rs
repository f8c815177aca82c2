//! The battens or the lacing of a built-up member.

use super::built_up::BuiltUp;
use super::forces::{Forces, SLIGHT};
use super::keys::{BATTEN, BATTEN_LEG, DEPTH, DIAGONAL, LACING, PANEL, WIDTH};
use super::section::{TWICE_AREA, derived};
use super::spec::Spec;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::rolled;
use crate::design::weld::Welding;
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::eccentric::Loaded;
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::welds::Process;
use crate::norms::{built_up, eccentric};

formulas! {
    PANEL_DIAGONAL: "Длина раскоса", "d = sqrt(b^2 + l_b^2)", "b см, l_b см -> см", Ground::GEOMETRY;
    BATTEN_STRENGTH: "Прочность планки при изгибе", "6*M/(t*h^2*R_y*γ_c) <= 1", "M кН·см, t см, h см, R_y кН/см², γ_c", Ground::sp("8.2.1", "41");
    BATTEN_CUT: "Прочность планки на срез", "1.5*F/(t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", Ground::sp("8.2.1", "42");
    DIAGONAL_SLENDERNESS: "Предельная гибкость раскоса", "λ <= 210 - 60*α", "λ, α", eccentric::COMPRESSED_LIMIT;
}

/// The keys of the lattice.
#[derive(Clone, Copy)]
pub struct Lattice {
    /// Across x and across y.
    pub overall: [Val; 2],
    pub panel: Val,
    /// A batten, or the legs of a diagonal.
    pub piece: [Val; 2],
    pub lacing: Option<&'static str>,
    /// Of the welds of a batten, if they are to be checked.
    leg: Option<Val>,
}

impl Lattice {
    pub fn read(trace: &mut Trace, spec: &Spec, is_laced: bool) -> Result<Self> {
        let fields = spec.fields;
        let (width, panel) = (fields.required(trace, &WIDTH)?, fields.required(trace, &PANEL)?);
        fields.refuse(
            if is_laced { &[&BATTEN, &BATTEN_LEG] } else { &[&DIAGONAL, &LACING] },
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
        if spec.is_guide && lacing.is_some_and(|kind| kind.ends_with("struts")) {
            trace.warn(|| {
                "руководство рекомендует решётку без распорок: в них возникают усилия от обжатия ветвей".to_owned()
            });
        }
        let leg = fields.quantity(trace, &BATTEN_LEG)?;
        Ok(Self { leg, overall: [fields.quantity(trace, &DEPTH)?.unwrap_or(width), width], panel, piece, lacing })
    }
}

impl BuiltUp<'_> {
    pub(super) fn diagonal(&self, trace: &mut Trace) -> Result<[Val; 7]> {
        self.diagonal.get(|| {
            let angle = rolled::angle_options(Some(self.lattice.piece)).map_err(|error| error.at(DIAGONAL.name))?[0];
            trace.scope("diagonal", |trace| trace.folded(true, |trace| rolled::angle(trace, angle)))
        })
    }

    /// The area of the diagonals that one section of a face cuts.
    pub(super) fn lacing_area(&self, trace: &mut Trace) -> Result<Val> {
        let [_, _, area, ..] = self.diagonal(trace)?;
        if !self.lattice.lacing.is_some_and(|kind| kind.starts_with("cross")) {
            return Ok(area);
        }
        self.crossed
            .get(|| derived(trace, ["A_cross", "Площадь двух раскосов одной грани", "A_d"], &TWICE_AREA, [area]))
    }

    /// Whether a moment implies more shear than the `checked` one, while no row of the member gives any.
    fn lacks_shear(&self, forces: &Forces, axis: usize, checked: Option<Val>) -> bool {
        let Some(moment) = forces.moments[axis] else { return false };
        let spec = self.branch.spec;
        // That of a span under a uniform load.
        let implied = 4.0 * moment.size.value() / spec.length.or(spec.lengths[axis]).unwrap_or(self.lattice.panel).m();
        let given = forces.envelope.shear(axis).max(forces.shears[axis].map_or(0.0, Val::value));
        given < SLIGHT * implied && checked.map_or(0.0, Val::value) < implied
    }

    pub(super) fn diagonal_length(&self, trace: &mut Trace, axis: usize, distance: Val) -> Result<Val> {
        self.diagonals[axis].get(|| {
            trace.eval(
                label(["d_x", "d_y"][axis]).index(["2", "1"][axis]),
                &PANEL_DIAGONAL,
                [distance, self.lattice.panel],
            )
        })
    }

    /// Checks the faces that have a shear. `branch_force` is that of the most compressed branch.
    pub(super) fn connectors(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        shears: [Option<Val>; 2],
        branch_force: Option<Val>,
    ) -> Result<()> {
        if self.free_axes().any(|(axis, _)| shears[axis].is_some()) {
            trace.heading("member_lattice");
        }
        for (axis, [distance, _]) in self.free_axes() {
            if let Some(shear) = shears[axis] {
                self.lattice_face(trace, axis, [shear, distance], branch_force)?;
            }
            if self.lacks_shear(forces, axis, shears[axis]) {
                trace.not_covered("планки или решётка на поперечную силу, которая сопутствует моменту, но не задана");
                trace.warn(|| {
                    let (moment, shear) = [("Mx", "Qx"), ("My", "Qy")][axis];
                    format!("задан момент {moment} без поперечной силы {shear}, поэтому планки или решётка на неё не проверены; если момент меняется по длине, задайте {shear}")
                });
            }
        }
        if self.lattice.lacing.is_some_and(|kind| kind.ends_with("struts")) {
            trace.not_covered("распорки решётки");
        }
        let is_welded = self.lattice.leg.is_some();
        trace.not_covered(if is_welded {
            "диафрагмы"
        } else {
            "швы, прикрепляющие планки или решётку; диафрагмы"
        });
        Ok(())
    }

    fn batten_welds(&self, trace: &mut Trace, forces: [Val; 2], steel: &Steel) -> Result<()> {
        let (Lattice { piece: [height, thickness], leg: Some(leg), .. }, branch) = (self.lattice, &self.branch) else {
            return Ok(());
        };
        trace.say("member_batten_welds");
        let (welding, parts) =
            (Welding { process: Process::Manual, consumable: None }, [thickness, branch.section.flanges[0][1]]);
        let joint = welding.tee(steel.weaker(&branch.steel), parts, branch.spec.basis.gamma_c, Some(leg));
        trace.scope("weld", |trace| joint.lapped().named("(планки)").for_moment(trace, forces, 1.0, height)).map(drop)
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
            let face =
                trace.eval(label("Q_s").title("Поперечная сила на одну грань"), &built_up::FACE_SHEAR, [shear])?;
            let Some((kind, [_, _, area, _, least, ..], length)) = diagonal else {
                let (cut, moment) = (
                    trace.eval("F_s", &built_up::BATTEN_SHEAR, [face, panel, distance])?,
                    trace.eval("M_s", &built_up::BATTEN_MOMENT, [face, panel])?,
                );
                trace.check("bending", &BATTEN_STRENGTH, [moment, piece[1], piece[0], steel.ry, basis.gamma_c])?;
                let strength = steel.shear(trace)?;
                trace.check("shear", &BATTEN_CUT, [cut, piece[1], piece[0], strength, basis.gamma_c])?;
                return self.batten_welds(trace, [cut, moment], &steel);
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
            let used = Loaded::check(
                trace,
                label("buckling").detail(named.words),
                &axial::BUCKLING,
                [force, phi, area, steel.ry, factor],
            )?;
            let share = used.share(trace)?;
            trace.require("slenderness", &DIAGONAL_SLENDERNESS, [slenderness, share]).map(drop)
        })
    }
}

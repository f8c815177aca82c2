//! What a member's keys say, whichever section it turns out to have.

use super::forces::{Force, Forces};
use super::keys::*;
use super::local_load::LocalLoad;
use super::section::Form;
use super::solid::Lazy;
use crate::calc::{Error, Ground, Kind, Result, Source, Term, Trace, Val, number};
use crate::design::basis::{Basis, GAMMA_C};
use crate::design::input::{Fields, Given};
use crate::norms::axial::Stability;
use crate::norms::eccentric::{self, COMPRESSED_LIMIT, Loaded, STRETCHED_LIMIT};
use crate::norms::lateral::{Bracing, Loading};
use crate::norms::steel;

pub struct Holes {
    pub diameter: Val,
    /// In the flanges and in the web.
    pub counts: [Option<Val>; 2],
    pub is_symmetric: bool,
    pub pitch: Option<Val>,
    /// Of a single angle: the number of bolts, and their distances from the toe and from the end.
    pub attachment: Option<[Val; 3]>,
}

impl Holes {
    fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let diameter = fields.required(trace, &HOLE)?;
        let [flange, web] = [&FLANGE_HOLES, &WEB_HOLES]
            .map(|key| Ok(fields.whole(trace, key, 0.0)?.filter(|count| count.value() > 0.0)));
        let (counts, pitch) = ([flange?, web?], fields.quantity(trace, &HOLE_PITCH)?);
        if counts.iter().all(Option::is_none) {
            return Err(fields.refusal(
                &HOLE,
                "не задано число отверстий",
                "добавьте flange или web: сколько отверстий попадает в одно сечение",
            ));
        }
        if pitch.is_some_and(|pitch| pitch.mm() <= diameter.mm()) {
            return Err(fields.refusal(
                &HOLE_PITCH,
                "шаг отверстий не больше их диаметра",
                "проверьте pitch и diameter",
            ));
        }
        let bolts = fields.whole(trace, &ANGLE_BOLTS, 1.0)?;
        let attachment =
            bolts.map(|bolts| Ok([bolts, fields.required(trace, &TOE)?, fields.required(trace, &END)?])).transpose()?;
        let is_symmetric = fields.has(&SYMMETRIC_HOLES) && fields.flag(trace, &SYMMETRIC_HOLES, false)?;
        Ok(Self { diameter, counts, is_symmetric, pitch, attachment })
    }
}

/// The keys that only some forces need are recorded when they first do, so that the note assumes nothing in vain.
pub struct Spec<'a> {
    pub fields: &'a Fields,
    pub basis: Basis,
    pub web_grade: Option<String>,
    pub length: Option<Val>,
    pub lengths: [Option<Val>; 2],
    pub action: &'static str,
    pub is_axial_only: bool,
    pub is_guide: bool,
    pub is_plastic: bool,
    pub is_decked: bool,
    /// Between the restraints of the top flange, and of the bottom one.
    restraints: [Option<Val>; 2],
    pub stiffeners: Option<Val>,
    pub rib_level: Option<Val>,
    pub rib_inertia: Option<Val>,
    pub local: Option<LocalLoad>,
    pub holes: Option<Holes>,
    pub conditional_moment: Option<Val>,
    assumed_mu: Lazy<()>,
    assumed_restraint: Lazy<Val>,
    limit: Option<Val>,
    role: Lazy<&'static str>,
    gamma_f: Lazy<Val>,
    bracing: Lazy<&'static str>,
    loading: Lazy<&'static str>,
}

impl<'a> Spec<'a> {
    pub fn read(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        trace.needs_sp()?;
        let basis = Basis::read(trace, fields, None)?;
        Self::on_basis(trace, fields, basis)
    }

    /// For a member whose element has read the steel and the factors itself.
    pub fn on_basis(trace: &mut Trace, fields: &'a Fields, basis: Basis) -> Result<Self> {
        let web_grade = fields.text(&WEB_STEEL).map(steel::spelling).filter(|grade| *grade != basis.grade);
        if let Some(grade) = &web_grade {
            fields.record(trace, &WEB_STEEL, grade, grade)?;
        }
        let length = fields.quantity(trace, &LENGTH)?;
        let lengths = [fields.quantity(trace, &LENGTH_X)?.or(length), fields.quantity(trace, &LENGTH_Y)?.or(length)];
        let action = fields.choice(trace, &ACTION, "static")?;
        let is_decked = matches!(fields.values.get(RESTRAINT.name), Some(Given::Blank));
        if is_decked {
            fields.record(trace, &RESTRAINT, "continuous", "непрерывно, жёстким настилом по верхнему поясу")?;
        }
        let given = |key| fields.has(key).then(|| fields.map(key));
        let is_plastic = fields.has(&CLASS) && fields.choice(trace, &CLASS, "1")? != "1";
        if !is_plastic || web_grade.is_some() {
            fields.refuse(
                &[&CONTINUOUS],
                "моменты перераспределяются только в балке из одной стали при class: 2 или 3",
            )?;
        }
        Ok(Self {
            is_guide: crate::design::method::is_guide(trace, fields)?,
            is_axial_only: fields.has(&AXIAL_ONLY) && fields.flag(trace, &AXIAL_ONLY, false)?,
            restraints: [fields.quantity(trace, &RESTRAINT)?, fields.quantity(trace, &RESTRAINT_BOTTOM)?],
            stiffeners: fields.quantity(trace, &STIFFENER_SPACING)?,
            rib_level: fields.quantity(trace, &RIB_LEVEL)?,
            rib_inertia: fields.quantity(trace, &RIB_INERTIA)?,
            limit: fields.quantity(trace, &SLENDERNESS_LIMIT)?,
            holes: given(&HOLES).map(|holes| Holes::read(trace, holes)).transpose()?,
            local: given(&LOCAL_LOAD)
                .map(|load| LocalLoad::read(trace, load, &basis, action == "crane"))
                .transpose()?,
            conditional_moment: given(&CONTINUOUS)
                .map(|spans| super::plastic::conditional_moment(trace, spans, &basis))
                .transpose()?,
            assumed_mu: Lazy::default(),
            assumed_restraint: Lazy::default(),
            role: Lazy::default(),
            gamma_f: Lazy::default(),
            bracing: Lazy::default(),
            loading: Lazy::default(),
            fields,
            basis,
            web_grade,
            length,
            lengths,
            action,
            is_decked,
            is_plastic,
        })
    }

    pub fn missing_length(&self, axis: usize) -> Error {
        self.fields.missing([&LENGTH_X, &LENGTH_Y][axis])
    }

    /// The effective length for a slenderness. Where `length` stands for it, that is recorded as an assumption.
    pub fn effective_length(&self, trace: &mut Trace, axis: usize) -> Result<Val> {
        let length = self.lengths[axis].ok_or_else(|| self.missing_length(axis))?;
        let is_assumed = [&LENGTH_X, &LENGTH_Y].map(|key| !self.fields.has(key));
        if is_assumed[axis] {
            let printed = match is_assumed {
                [true, true] => "равна геометрической (μ\u{a0}=\u{a0}1) относительно обеих осей",
                [true, false] => "равна геометрической (μ\u{a0}=\u{a0}1) относительно оси\u{a0}x",
                [false, _] => "равна геометрической (μ\u{a0}=\u{a0}1) относительно оси\u{a0}y",
            };
            self.assumed_mu.get(|| trace.named("mu", Kind::Input, "Расчётная длина", "1", printed, Source::DEFAULT))?;
        }
        Ok(length)
    }

    pub fn is_cantilever(&self) -> bool {
        self.fields.chosen(&BRACING) == Some("cantilever")
    }

    /// For a compressed member. A frame that has found the cantilever has seen to its lengths too.
    pub fn refuse_cantilever_without_lengths(&self) -> Result<()> {
        if !self.is_cantilever() || !self.fields.is_set(&BRACING) {
            return Ok(());
        }
        [&LENGTH_X, &LENGTH_Y].into_iter().find(|key| !self.fields.has(key)).map_or(Ok(()), |key| {
            Err(self.fields.refusal(
                key,
                format!("для сжатой консоли не задана расчётная длина {}", key.name),
                "задайте length_x и length_y: при свободном конце расчётная длина равна удвоенному вылету",
            ))
        })
    }

    /// The distance between the restraints of the flange that this moment compresses. `across` stands for a missing one.
    pub fn unbraced(&self, trace: &mut Trace, moment: Force, across: Option<Val>) -> Result<Val> {
        match (self.restraints[moment.side()], self.restraints[0], across) {
            (Some(own), ..) => Ok(own),
            (None, None, _) => across.ok_or_else(|| self.missing_length(1)),
            (None, Some(top), Some(across)) if top.m() >= across.m() => Ok(top),
            (None, Some(_), Some(across)) => self
                .assumed_restraint
                .get(|| trace.input(RESTRAINT_BOTTOM.step, &RESTRAINT_BOTTOM.term, across.m(), Source::DEFAULT, None)),
            (None, Some(_), None) => Err(self.fields.refusal(
                &RESTRAINT,
                "отрицательный момент Mx сжимает нижний пояс, а restraint относится к верхнему",
                "задайте restraint_bottom — расстояние между закреплениями нижнего пояса",
            )),
        }
    }

    /// The restraints in the span of the flange that this moment compresses. Those that `restraint` gives the top flange
    /// say nothing of a bottom one that is held less often.
    pub fn bracing_under(&self, trace: &mut Trace, moment: Force) -> Result<Bracing> {
        let [top, bottom] = self.restraints;
        let is_looser = |top: Val| bottom.or(self.lengths[1]).is_some_and(|bottom| bottom.m() > top.m());
        let bracing = self.bracing(trace)?;
        let is_of_top = moment.is_negative && bracing != Bracing::Cantilever && top.is_some_and(is_looser);
        Ok(if is_of_top { Bracing::Ends } else { bracing })
    }

    /// Whether the flange that this moment compresses is taken as free over the whole of `length_y`.
    pub fn spans_effective_length(&self, moment: Force) -> bool {
        self.restraints[moment.side()].zip(self.lengths[1]).is_none_or(|(own, whole)| own.m() >= whole.m())
    }

    /// Whether the keys describe a member under a transverse load.
    pub fn describes_beam(&self) -> bool {
        self.fields.has(&BRACING) || self.fields.has(&LOAD) || self.fields.chosen(&ROLE) == Some("beam")
    }

    /// The counts of holes in a pair are those of both angles.
    pub fn question_holes(&self, trace: &mut Trace, form: Form) -> Result<()> {
        let Some(holes) = self.holes.as_ref().filter(|_| form == Form::Pair) else { return Ok(()) };
        let [flange, web] = holes.counts.map(|count| count.is_some_and(|count| count.value() % 2.0 != 0.0));
        if web {
            return Err(self.fields.map(&HOLES).refusal(
                &WEB_HOLES,
                "число отверстий в вертикальных полках двух уголков нечётно",
                "болт проходит через оба уголка, поэтому каждому болту соответствуют два отверстия",
            ));
        }
        if flange {
            trace.warn(|| {
                "число отверстий в горизонтальных полках нечётно, хотя оно задаётся на оба уголка вместе".to_owned()
            });
        }
        Ok(())
    }

    pub fn gamma_f(&self, trace: &mut Trace) -> Result<Val> {
        self.gamma_f.get(|| self.fields.quantity_or(trace, &GAMMA_F, 1.0))
    }

    fn bracing(&self, trace: &mut Trace) -> Result<Bracing> {
        let is_passed = self.fields.source(&BRACING) == Source::PASSED;
        Ok(match self.bracing.get(|| trace.folded(is_passed, |trace| self.fields.choice(trace, &BRACING, "none")))? {
            "midspan" => Bracing::Midspan,
            "several" => Bracing::Several,
            "cantilever" => Bracing::Cantilever,
            _ => Bracing::Ends,
        })
    }

    pub fn has_wheel(&self) -> bool {
        self.local.is_some_and(|load| load.is_moving())
    }

    /// Whether the deck holds the flange that this moment compresses. That of a cantilever is taken as free.
    pub fn deck_holds(&self, moment: Force) -> bool {
        self.is_decked && !moment.is_negative && !self.is_cantilever()
    }

    /// A load on the bottom flange steadies a beam only while it points down, which the sign of its moment tells.
    pub fn loading(&self, trace: &mut Trace, moment: Force) -> Result<Loading> {
        let is_down = moment.is_negative == self.is_cantilever();
        Ok(match self.loading.get(|| self.fields.choice(trace, &LOAD, "uniform"))? {
            "points" => Loading::ManyPoints,
            "moment" => Loading::PureBending,
            "uniform_below" if is_down => Loading::UniformBelow,
            "point_below" if is_down => Loading::MidspanPointBelow,
            "point" | "point_below" => Loading::MidspanPoint,
            _ => Loading::Uniform,
        })
    }

    /// γc of the buckling checks: that of table 1 for single angles and slender paired ones, unless the user sets it.
    pub fn buckling_factor(&self, trace: &mut Trace, form: Form, axes: &[Stability; 2]) -> Result<Val> {
        let is_slender_web =
            self.fields.chosen(&ROLE) == Some("web") && axes.iter().any(|axis| axis.slenderness.value() > 60.0);
        let (title, listed) = match form {
            Form::Angle => ("Коэффициент условий работы сжатого уголка, прикреплённого одной полкой", 0.75),
            Form::Pair if is_slender_web => {
                ("Коэффициент условий работы сжатого элемента решётки из двух уголков при гибкости более 60", 0.8)
            }
            _ => return Ok(self.basis.gamma_c),
        };
        if self.basis.gamma_c.value() <= listed {
            return Ok(self.basis.gamma_c);
        }
        if self.fields.is_set(&GAMMA_C) {
            trace.warn(|| {
                let (case, listed) = (title.replacen('К', "к", 1), number::russian(listed));
                format!("принят заданный gamma_c, хотя таблица 1 норм даёт {listed} ({case})")
            });
            return Ok(self.basis.gamma_c);
        }
        trace.lookup("gamma_c_buckling", &Term::new(title, "γ_c.1", ""), listed, &Ground::sp("", "").table("1"))
    }

    /// Clause 10.4. `compressed` holds the worst buckling check, and whether the member is checked as a beam.
    pub fn limit_slenderness(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        compressed: Option<(Loaded, bool)>,
        slenderness: impl FnOnce(&mut Trace) -> Result<[Val; 2]>,
    ) -> Result<()> {
        // A row with no force of its own, or a slight one, is that of a beam if any row bends the member.
        let is_beam = match (forces.axial, compressed) {
            (None, _) => forces.is_bent() || forces.envelope.has_bending(),
            (_, Some((_, true))) => true,
            _ => forces.is_axial_slight,
        };
        let has_no_limit = match self.fields.chosen(&ROLE) {
            None => is_beam,
            Some(role) => role == "beam" && (is_beam || compressed.is_none()),
        };
        // The rows that load an axial member set its limit.
        let is_idle = forces.axial.is_none() && !is_beam && forces.envelope.has_axial();
        if (has_no_limit || is_idle) && self.limit.is_none() {
            return Ok(());
        }
        trace.heading("member_slenderness");
        let [x, y] = slenderness(trace)?;
        let (greatest, role) =
            (if y.value() > x.value() { y } else { x }, self.role.get(|| self.fields.choice(trace, &ROLE, "column"))?);
        let term = SLENDERNESS_LIMIT.term;
        let limit = match (self.limit, compressed, role) {
            (Some(limit), ..) => limit,
            (_, Some((used, _)), "column" | "chord" | "secondary" | "web" | "column_bracing" | "beam") => {
                let start = if ["column", "chord"].contains(&role) { 180.0 } else { 210.0 };
                let start = trace.lookup(
                    "lambda_0",
                    &Term::new("Постоянная для элемента этого назначения", "λ_0", ""),
                    start,
                    &COMPRESSED_LIMIT,
                )?;
                let (slope, share) = (
                    trace.lookup(
                        "k_limit",
                        &Term::new("Коэффициент при степени загружения", "k", ""),
                        60.0,
                        &COMPRESSED_LIMIT,
                    )?,
                    used.share(trace)?,
                );
                trace.eval("lambda_u", &eccentric::SLOPING_LIMIT, [start, slope, share])?
            }
            _ if forces.axial.is_none_or(|force| force.is_negative) => {
                trace.lookup("lambda_u", &term, 200.0, &COMPRESSED_LIMIT)?
            }
            _ => {
                let row = match role {
                    "web" => [400.0, 350.0, 300.0],
                    "column_bracing" => [300.0, 300.0, 200.0],
                    "bracing" => [400.0, 400.0, 300.0],
                    _ => [400.0, 250.0, 250.0],
                };
                trace.lookup(
                    "lambda_u",
                    &term,
                    row[["static", "dynamic"].iter().position(|action| *action == self.action).unwrap_or(2)],
                    &STRETCHED_LIMIT,
                )?
            }
        };
        let is_stretched = forces.axial.is_some_and(|force| !force.is_negative);
        trace
            .require(
                "slenderness",
                if is_stretched { &eccentric::STRETCHED_SLENDERNESS } else { &eccentric::COMPRESSED_SLENDERNESS },
                [greatest, limit],
            )
            .map(drop)
    }
}

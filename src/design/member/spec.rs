//! What a member's keys say, whichever section it turns out to have.

use std::cell::Cell;

use super::forces::{Force, Forces};
use super::keys::*;
use super::local_load::LocalLoad;
use super::section::Form;
use super::solid::Lazy;
use crate::calc::{Error, Ground, Result, Term, Trace, Val, number};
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
        Ok(Self { diameter, counts, pitch, attachment })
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
    pub is_plastic: bool,
    pub is_decked: bool,
    pub restraint: Option<Val>,
    pub stiffeners: Option<Val>,
    pub rib_level: Option<Val>,
    pub rib_inertia: Option<Val>,
    pub local: Option<LocalLoad>,
    pub holes: Option<Holes>,
    pub conditional_moment: Option<Val>,
    /// Whether any row compresses the member that is being checked.
    pub is_ever_compressed: Cell<bool>,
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
            is_axial_only: fields.has(&AXIAL_ONLY) && fields.flag(trace, &AXIAL_ONLY, false)?,
            restraint: fields.quantity(trace, &RESTRAINT)?,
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
            is_ever_compressed: Cell::new(false),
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

    pub fn gamma_f(&self, trace: &mut Trace) -> Result<Val> {
        self.gamma_f.get(|| self.fields.quantity_or(trace, &GAMMA_F, 1.0))
    }

    pub fn bracing(&self, trace: &mut Trace) -> Result<Bracing> {
        Ok(match self.bracing.get(|| self.fields.choice(trace, &BRACING, "none"))? {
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
        self.is_decked && !moment.is_negative && self.fields.chosen(&BRACING) != Some("cantilever")
    }

    /// A load on the bottom flange steadies a beam only while it points down, which the sign of its moment tells.
    pub fn loading(&self, trace: &mut Trace, moment: Force) -> Result<Loading> {
        let is_down = moment.is_negative == (self.fields.chosen(&BRACING) == Some("cantilever"));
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
        let is_beam = forces.is_bent() && compressed.is_none_or(|(_, is_beam)| is_beam)
            || forces.axial.is_none() && forces.shears.iter().any(Option::is_some);
        let has_no_limit = match self.fields.chosen(&ROLE) {
            None => is_beam && (compressed.is_some() || forces.axial.is_none()),
            Some(role) => role == "beam" && (is_beam || compressed.is_none()),
        };
        if has_no_limit && self.limit.is_none() {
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

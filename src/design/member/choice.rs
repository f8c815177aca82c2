//! The sections that a member may have, and the member made of one of them.

use super::built_up::BuiltUp;
use super::forces::{Forces, SLIGHT};
use super::keys::{CATALOG, GAP, LATTICE, LEGS, LOCAL_LOAD, SECTION, SHAPE, WEB_STEEL};
use super::lattice::Lattice;
use super::section::{Form, Plates, Section};
use super::solid::Solid;
use super::spec::Spec;
use crate::calc::{Error, Kind, Result, Source, Summary, Trace, Val, nearest, number, unit::Unit};
use crate::catalog::Catalog;
use crate::catalog::stock::{Item, Range};
use crate::design::input::{Fields, Given, Key};
use crate::design::rolled::{self, MEMBER_MASS, SERIES};
use crate::design::sizes::plate_name;
use crate::norms::steel::{Owner, Product, Steel};

/// The share of Ry from which a moment that no check covers is worth a warning.
pub const NOTABLE: f64 = 0.1;
/// Clause 9.2.2 makes a beam of a member whose relative eccentricity is above this.
const BEAM_ECCENTRICITY: f64 = 20.0;

/// A profile, or the plates that the keys give.
pub type Candidate = Option<Item<'static>>;

pub struct Choice {
    /// Lightest first.
    pub candidates: Vec<Candidate>,
    pub is_free: bool,
    shape: &'static str,
    plates: Option<Plates>,
    gap: Option<Val>,
    is_turned: bool,
    lattice: Option<Lattice>,
}

/// The catalogue that the keys name, or the one that has the named profile.
fn range(trace: &Trace, fields: &Fields, shape: &str) -> Result<Range> {
    let usual = if shape == "pair" { Range::EqualAngles } else { Range::Rolled(rolled::usual_catalog(trace.code())) };
    if let Some(range) = fields.chosen(&CATALOG).and_then(Range::from_key) {
        return Ok(range);
    }
    let Some(name) = fields.text(&SECTION).filter(|name| usual.find(name).is_none()) else { return Ok(usual) };
    match Range::ALL.into_iter().filter(|range| range.find(name).is_some()).collect::<Vec<Range>>()[..] {
        [first @ Range::Rolled(_), ..] | [first] => Ok(first),
        [] => Ok(usual),
        ref several => {
            let keys: Vec<&str> = several.iter().map(|range| range.key()).collect();
            Err(fields.refusal(
                &SECTION,
                format!("профиль «{name}» есть в нескольких сортаментах"),
                format!("укажите catalog: {}", keys.join(" или ")),
            ))
        }
    }
}

pub fn unknown(fields: &Fields, key: &Key, range: Range, name: &str) -> Error {
    let items = range.items();
    let hint = match (
        Range::ALL.into_iter().find(|other| other.find(name).is_some()),
        nearest(name, items.iter().map(|item| item.designation())),
    ) {
        (Some(holder), _) => format!("такой профиль есть в {}: catalog: {}", holder.standard(), holder.key()),
        (None, Some(near)) => {
            format!("возможно, имеется в виду {near}; список профилей выводит команда zapiska sections")
        }
        (None, None) => "список профилей выводит команда zapiska sections".to_owned(),
    };
    fields.refusal(key, format!("в {} нет профиля «{name}»", range.standard()), hint)
}

fn profiles(trace: &mut Trace, fields: &Fields, shape: &str) -> Result<Vec<Candidate>> {
    let range = range(trace, fields, shape)?;
    let is_suited = match (shape, range) {
        ("pair", _) => matches!(range, Range::EqualAngles | Range::UnequalAngles),
        ("tee", Range::Rolled(catalog)) => !catalog.is_channel(),
        ("tee" | "box", _) => false,
        _ => true,
    };
    if !is_suited {
        let hint =
            "pair составляется из уголков, tee — из половины двутавра или из листов, box — из листов {web, flange}";
        return Err(fields.refusal(
            &SHAPE,
            format!("из профилей по {} такое сечение не составляется", range.standard()),
            hint,
        ));
    }
    fields.choice(trace, &CATALOG, range.key())?;
    if let Some(name) = fields.text(&SECTION) {
        let item = range.find(name).ok_or_else(|| unknown(fields, &SECTION, range, name))?;
        fields.record(trace, &SECTION, item.designation(), &item.name())?;
        return Ok(vec![Some(item)]);
    }
    let series: Vec<String> = fields.texts(&SERIES).iter().map(|name| Catalog::spelling(name)).collect();
    let is_wanted = |item: &Item| match item {
        Item::Rolled(_, profile) => series.is_empty() || series.contains(&profile.series),
        Item::Angle(angle) => series.is_empty() && !angle.on_request,
        _ => series.is_empty(),
    };
    let items: Vec<Candidate> = range.items().into_iter().filter(is_wanted).map(Some).collect();
    if items.is_empty() {
        return Err(fields.refusal(
            &SERIES,
            format!("в {} нет таких серий", range.standard()),
            "серии выводит команда zapiska sections",
        ));
    }
    Ok(items)
}

impl Choice {
    /// One profile, or with a gap a pair of angles, that the caller has chosen.
    pub fn of(item: Item<'static>, gap: Option<Val>) -> Self {
        let shape = if gap.is_some() { "pair" } else { "single" };
        Self { candidates: vec![Some(item)], is_free: false, shape, plates: None, gap, is_turned: false, lattice: None }
    }

    pub fn read(trace: &mut Trace, spec: &Spec) -> Result<Self> {
        let fields = spec.fields;
        let shape = if fields.has(&SHAPE) { fields.choice(trace, &SHAPE, "single")? } else { "single" };
        let plates = matches!(fields.values.get(SECTION.name), Some(Given::Map(_)))
            .then(|| Section::plates(trace, fields.map(&SECTION)))
            .transpose()?;
        let is_built_up = ["battened", "laced"].contains(&shape);
        if let Some((.., bottom)) =
            plates.filter(|(.., bottom)| is_built_up || shape == "pair" || (bottom.is_some() && shape != "single"))
        {
            let hint = if bottom.is_some() {
                "bottom_flange бывает только у двутавра"
            } else {
                "из листов составляются двутавр, tee и box"
            };
            return Err(fields.refusal(&SHAPE, "такое сечение из листов не составляется", hint));
        }
        if spec.web_grade.is_some() && !(shape == "single" && matches!(plates, Some((.., None)))) {
            return Err(fields.refusal(
                &WEB_STEEL,
                "бистальным может быть только сварной двутавр с равными полками",
                "уберите web_steel",
            ));
        }
        if spec.web_grade.is_some() {
            fields.refuse(&[&LOCAL_LOAD], "бистальная балка рассчитывается без местных напряжений")?;
        }
        if !is_built_up {
            fields.refuse(LATTICE, "он нужен только сквозному стержню (shape: battened или laced)")?;
        }
        let candidates = if plates.is_some() { vec![None] } else { profiles(trace, fields, shape)? };
        let is_unequal = candidates[0].is_some_and(|item| item.range() == Range::UnequalAngles);
        Ok(Self {
            is_free: plates.is_none() && fields.text(&SECTION).is_none(),
            gap: (shape == "pair").then(|| fields.quantity_or(trace, &GAP, 8.0)).transpose()?,
            is_turned: shape == "pair" && is_unequal && fields.choice(trace, &LEGS, "long")? == "short",
            lattice: is_built_up.then(|| Lattice::read(trace, spec, shape == "laced")).transpose()?,
            candidates,
            shape,
            plates,
        })
    }

    /// The section in short, and in words.
    pub fn names(&self, candidate: Candidate) -> (String, String) {
        let Some(item) = candidate else {
            let plates: Vec<[Val; 2]> = self
                .plates
                .into_iter()
                .flat_map(|(web, flange, bottom)| [Some(web), Some(flange), bottom])
                .flatten()
                .collect();
            let short: Vec<String> =
                plates.iter().map(|plate| plate.map(|size| number::ascii(size.mm())).join("x")).collect();
            let names: Vec<String> = plates.into_iter().map(plate_name).collect();
            let start = match self.shape {
                "box" => "сварное коробчатое сечение со стенками",
                "tee" => "сварной тавр со стенкой",
                _ => "сварной двутавр со стенкой",
            };
            let flanges = if self.shape == "tee" { "полкой" } else { "полками" };
            return (short.join("+"), format!("{start} {} и {flanges} {}\u{a0}мм", names[0], names[1..].join(" и ")));
        };
        let words = match self.shape {
            "pair" => format!("два уголка\u{a0}{} по {}", item.name(), item.range().standard()),
            "tee" => format!("тавр из половины двутавра\u{a0}{} по {}", item.name(), item.range().standard()),
            "battened" => format!("сквозное сечение на планках (каждая ветвь — {})", item.describe()),
            "laced" => format!("сквозное сечение с решёткой (каждая ветвь — {})", item.describe()),
            _ => item.describe(),
        };
        (item.designation().to_owned(), words)
    }

    fn steel(&self, trace: &mut Trace, spec: &Spec, candidate: Candidate) -> Result<Steel> {
        let (product, thickness) = match (candidate, self.plates) {
            (Some(item @ Item::Rolled(catalog, _)), _) if catalog.has_parallel_flange_i() => {
                (Product::ParallelI, item.sizes()[2])
            }
            (Some(item @ (Item::Rolled(..) | Item::Angle(_))), _) => (Product::Shape, item.sizes()[2]),
            (Some(item), _) => (Product::Wall, item.sizes()[2]),
            (None, plates) => (
                Product::Plate,
                plates
                    .iter()
                    .flat_map(|(web, flange, bottom)| [*web, *flange, bottom.unwrap_or(*flange)])
                    .map(|[_, t]| t.mm())
                    .fold(0.0, f64::max),
            ),
        };
        spec.basis.steel(trace, product, thickness, Owner::MAIN)
    }

    /// Records the steel and the section.
    pub fn build<'a>(&self, trace: &mut Trace, spec: &'a Spec<'a>, candidate: Candidate) -> Result<Member<'a>> {
        trace.heading(if self.is_free { "section_selection" } else { "section_given" });
        let name = if trace.is_recording() { self.names(candidate).1 } else { String::new() };
        if let Some(item) = candidate.filter(|_| self.is_free) {
            trace.pin(CATALOG.name, || vec![item.range().key().to_owned()]);
            trace.pin(SECTION.name, || vec![item.designation().to_owned()]);
            trace.say("member_choice");
            trace.named(
                "section",
                Kind::Choice,
                "Сечение",
                item.designation(),
                &name,
                Source::of(item.range().standard()),
            )?;
        }
        let steel = self.steel(trace, spec, candidate)?;
        if let Some((item, lattice)) = candidate.zip(self.lattice) {
            let member = BuiltUp::new(trace, spec, lattice, item, steel)?;
            member.show(trace, &name);
            return Ok(Member::BuiltUp(Box::new(member)));
        }
        let section = match (candidate, self.plates, self.gap) {
            (Some(Item::Angle(angle)), _, Some(gap)) => Section::pair(trace, angle, gap, self.is_turned)?,
            (Some(Item::Rolled(catalog, profile)), ..) if self.shape == "tee" => {
                Section::cut_tee(trace, catalog, profile)?
            }
            (Some(item), ..) => Section::single(trace, item)?,
            (None, Some((web, flange, None)), _) if self.shape != "tee" => {
                Section::symmetric(trace, if self.shape == "box" { Form::Box } else { Form::I }, web, flange)?
            }
            (None, Some((web, flange, bottom)), _) => Section::stacked(trace, web, flange, bottom)?,
            (None, None, _) => return Err(Error::internal("нет сечения")),
        };
        let takes_load =
            matches!(section.form, Form::I | Form::Unequal) || (section.form == Form::Channel && !spec.has_wheel());
        if spec.local.is_some() && !takes_load {
            return Err(spec.fields.refusal(
                &LOCAL_LOAD,
                "местная нагрузка учитывается только для двутавра и швеллера, а колесо крана — только для двутавра",
                "уберите local_load",
            ));
        }
        spec.question_holes(trace, section.form)?;
        section.show(trace, &name, None);
        let mut solid = Solid::new(spec, section, steel);
        if let Some(grade) = &spec.web_grade {
            solid.web_steel = trace
                .scope("web", |trace| Steel::look_up(trace, grade, Product::Plate, section.web.mm(), Owner::WEB))?;
            if solid.web_steel.ry.value() > steel.ry.value() {
                return Err(spec.fields.refusal(
                    &WEB_STEEL,
                    "сталь стенки прочнее стали поясов",
                    "в steel задаётся сталь поясов; либо уберите web_steel",
                ));
            }
        }
        Ok(Member::Solid(Box::new(solid)))
    }
}

pub enum Member<'a> {
    Solid(Box<Solid<'a>>),
    BuiltUp(Box<BuiltUp<'a>>),
}

impl Member<'_> {
    pub fn solid(&self) -> &Solid<'_> {
        match self {
            Self::Solid(solid) => solid,
            Self::BuiltUp(member) => &member.branch,
        }
    }

    fn area(&self) -> Val {
        if let Self::BuiltUp(member) = self { member.area } else { self.solid().section.area }
    }

    /// About the stresses in МПа from moments about x and y in кН·м. For decisions only.
    fn rough_stresses(&self, moments: [f64; 2]) -> [f64; 2] {
        let moduli =
            if let Self::BuiltUp(member) = self { member.rough_moduli() } else { self.solid().section.rough_moduli() };
        [0, 1].map(|axis| 1000.0 * moments[axis] / moduli[axis])
    }

    pub fn check(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let (spec, ry) = (self.solid().spec, self.solid().steel.ry.to(Unit::MPA));
        if self.rough_stresses(forces.dropped).iter().sum::<f64>() > NOTABLE * ry {
            trace.warn(|| "по ключу axial_only не учтён момент, напряжение от которого превышает 10\u{a0}% расчётного сопротивления; убедитесь, что изгибом можно пренебречь".to_owned());
        }
        if forces.compression().is_some() {
            spec.refuse_cantilever_without_lengths()?;
        }
        let [x, y] = self.rough_stresses(forces.envelope.moments());
        let is_axial_slight = forces.axial.is_some_and(|force| {
            // Being a beam spares a compressed member more checks than a stretched one.
            let share = if force.is_negative { SLIGHT } else { 1.0 / BEAM_ECCENTRICITY };
            10.0 * force.size.value() / self.area().value() < share * x.max(y)
        });
        let forces = &Forces { is_axial_slight, ..*forces };
        match self {
            Self::Solid(solid) => {
                let forces = solid.resolved(trace, forces)?;
                solid.check(trace, &forces).map(drop)
            }
            Self::BuiltUp(member) => member.check(trace, forces),
        }
    }

    pub fn grade(&self) -> String {
        self.solid().spec.basis.grade_of(&self.solid().steel)
    }

    /// Records the mass, without battens, lacing and gussets, if the length is given.
    pub fn mass(&self, trace: &mut Trace) -> Result<Option<Val>> {
        let Some(length) = self.solid().spec.length else { return Ok(None) };
        trace.folded(true, |trace| {
            let metre = Section::mass(trace, self.area())?;
            trace.eval("mass", &MEMBER_MASS, [metre, length]).map(Some)
        })
    }
}

impl Choice {
    pub fn summary(&self, candidate: Candidate, grade: String, mass: Option<Val>) -> Summary {
        let (section, description) = self.names(candidate);
        Summary {
            section: Some(section),
            catalog: candidate.map(|item| item.range().key()),
            description: Some(description),
            steel: Some(grade),
            mass,
            listing: None,
        }
    }
}

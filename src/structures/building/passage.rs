//! The walkway along the cranes, and the least sizes of the layout that it and the design office's guide call for.

use super::Building;
use super::forces::{ABOVE_STEP, BRAKE, Forces, TOP};
use super::layout::Layout;
use super::parts::{judged, solid};
use crate::calc::{Ground, Product, Result, Trace, Val, formulas, number};
use crate::design::column_joints::{base, rows, step, walkway};
use crate::design::combinations::table::{M, N, Q};
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::pieces::Bill;
use crate::design::sizes::{self, mm};
use crate::design::{basis, method, stepped, weld};
use crate::structures::keys_of;

formulas! {
    LAYOUT_OVER_WALKWAY: "Высота от головки рельса до низа фермы, нужная для проёма и его усиления", "H_2.п = h_1 + c", "h_1 мм, c мм -> мм", Ground::CONSTRUCTIVE;
    LAYOUT_AROUND_WALKWAY: "Высота сечения, нужная для проёма", "h_v.п = b + 2*d", "b мм, d мм -> мм", Ground::CONSTRUCTIVE;
}

const PASSAGES: [(&str, &str); 4] = [
    ("both", "через проём в колонне и рядом с ней"),
    ("opening", "через проём в колонне"),
    ("beside", "рядом с колонной"),
    ("none", "нет"),
];
const PASSAGE: Key = Key::new("passage", "Проход вдоль крановых путей", Shape::Choice(&PASSAGES))
    .about("по умолчанию both при режимах 7К и 8К или при заданном walkway, иначе none");
const METHOD: Key =
    Key { term: crate::calc::Term::new("Методика компоновки рамы", "", ""), ..method::KEY }
        .about("design_guide добавляет привязки по руководству; у частей каркаса свой ключ method");
pub static WALKWAY: Key =
    Key::part("walkway", "Проём для прохода в колонне", &[walkway::PART_KEYS, basis::PART_KEYS, weld::KEYS]);

pub static KEYS: &[&Key] = &[&PASSAGE, &METHOD, &WALKWAY];

/// What the plates of an opening need above it, and the least depth of a limb, in мм.
const OVERLAP: f64 = 400.0;
const LIMB: f64 = 150.0;

fn greater(one: Val, other: Val) -> Val {
    if other.mm() > one.mm() { other } else { one }
}

impl Building<'_> {
    fn passage(&self) -> &'static str {
        let is_wanted = self.is_heavy_duty() || self.fields.has(&WALKWAY);
        self.fields.chosen(&PASSAGE).unwrap_or(if is_wanted { "both" } else { "none" })
    }

    fn has_opening(&self) -> bool {
        ["both", "opening"].contains(&self.passage())
    }

    pub(super) fn has_side_passage(&self) -> bool {
        ["both", "beside"].contains(&self.passage())
    }

    fn is_laid_out_by_guide(&self) -> bool {
        self.fields.chosen(&METHOD) == Some("design_guide")
    }

    /// Checks and records the keys.
    pub(super) fn read_passage(&self, trace: &mut Trace) -> Result<()> {
        let fields = self.fields;
        if self.is_heavy_duty() && self.passage() == "none" {
            let hint = "выберите opening, beside или both";
            return Err(fields.refusal(&PASSAGE, "при режимах 7К и 8К проход вдоль крановых путей обязателен", hint));
        }
        if !self.has_opening() {
            fields.refuse(&[&WALKWAY], "при таком passage в колонне нет проёма")?;
        }
        if fields.has(&PASSAGE) || self.has_opening() {
            fields.choice(trace, &PASSAGE, self.passage())?;
        }
        fields.has(&METHOD).then(|| fields.choice(trace, &METHOD, "textbook")).transpose().map(drop)
    }

    /// The width (0) or the height (1) of the opening, for the layout.
    fn opening(&self, trace: &mut Trace, side: usize) -> Result<Val> {
        let key = [&walkway::WIDTH, &walkway::HEIGHT][side];
        let given = trace.trial(|trace| self.fields.map(&WALKWAY).quantity(trace, key))?.value;
        let size = (["walkway_width", "walkway_height"][side], key.term);
        sizes::fixed(trace, size, given.map_or(walkway::LEAST[side], Val::mm))
    }

    /// The least H2, if that for the crane is `least`.
    pub(super) fn least_over_rail(&self, trace: &mut Trace, least: Val) -> Result<Val> {
        if !self.has_opening() {
            return Ok(least);
        }
        let overlap = sizes::fixed(trace, mm("walkway_overlap", "Место для усиления над проёмом", "c_п"), OVERLAP)?;
        let operands = [self.opening(trace, 1)?, overlap];
        Ok(greater(least, trace.eval("H2_walkway", &LAYOUT_OVER_WALKWAY, operands)?))
    }

    /// The depth in мм that the search starts from. With limbs at their least, the lining outweighs what the column saves.
    pub(super) fn usual_upper_depth(&self) -> f64 {
        if self.has_opening() { 1000.0 } else { 0.0 }
    }

    /// The least hv, if that for the truss is `least`.
    pub(super) fn least_upper_depth(&self, trace: &mut Trace, least: Val) -> Result<Val> {
        if !self.has_opening() {
            return Ok(least);
        }
        let limb = sizes::fixed(trace, mm("walkway_limb", "Наименьшая высота сечения ветви у проёма", "d_п"), LIMB)?;
        let operands = [self.opening(trace, 0)?, limb];
        Ok(greater(least, trace.eval("hv_walkway", &LAYOUT_AROUND_WALKWAY, operands)?))
    }

    /// The least offset of the outer face, if the textbook's is `least`.
    pub(super) fn least_face(&self, trace: &mut Trace, least: Val) -> Result<Val> {
        if !self.is_laid_out_by_guide() || least.mm() >= 250.0 {
            return Ok(least);
        }
        trace.lookup(
            "a_guide",
            &mm("", "Привязка наружной грани колонны по руководству", "a_р").1,
            250.0,
            &Ground::guide("1.3", ""),
        )
    }

    /// The least λ, if that for the clearance is `least`. A capacity between the guide's ranges takes the next one.
    pub(super) fn least_rail_offset(&self, trace: &mut Trace, least: Val) -> Result<Val> {
        if !self.is_laid_out_by_guide() {
            return Ok(least);
        }
        let offset = match self.crane.capacity.value() {
            tonnes if number::at_most(tonnes, 50.0) && self.passage() == "none" => 750.0,
            tonnes if number::at_most(tonnes, 125.0) => 1000.0,
            _ => 1250.0,
        };
        let term = mm("", "Привязка оси рельса по грузоподъёмности крана и наличию прохода", "λ_р").1;
        Ok(greater(least, trace.lookup("lambda_guide", &term, offset, &Ground::guide("1.3", ""))?))
    }

    /// Designs the opening, if there is one, in the upper part that has these `keys`. In a trial also gives its utilisation.
    pub(super) fn walkway(
        &self,
        trace: &mut Trace,
        (layout, forces): (&Layout, &Forces),
        upper: &stepped::Designed,
        keys: &Fields,
    ) -> Result<(Option<Bill>, f64)> {
        let Some((section, grade)) = solid(upper).filter(|_| self.has_opening()) else { return Ok((None, 0.0)) };
        let size = |given: &Given| if let Given::Combined(terms) = given { Product::total(terms).abs() } else { 0.0 };
        let rows = forces.rows(trace, &forces.design, |each| {
            // The guide wants the opening as strong as the column, so it takes the greatest forces of the whole part.
            let greatest = |kind: usize| {
                let [top, others @ ..] = [TOP, BRAKE, ABOVE_STEP].map(|section| forces.combined(each, section, kind));
                others.into_iter().fold(top, |most, next| if size(&next) > size(&most) { next } else { most })
            };
            [(&rows::N, forces.combined(each, ABOVE_STEP, N)), (&rows::M, greatest(M)), (&base::Q, greatest(Q))]
        });
        let fields = keys_of(self.fields, &WALKWAY)
            .with(&walkway::FORCES, rows)
            .with(&step::UPPER_WEB, section.web)
            .with(&step::UPPER_FLANGE, section.flange)
            .with(&step::UPPER_STEEL, Given::Text(grade.to_owned()))
            .with_some(&walkway::LENGTH_Y, keys.values.get(stepped::LENGTH_Y.name).cloned())
            .with(&walkway::LENGTH, layout.lengths[0])
            .with(&walkway::SILL, layout.girder_depth);
        judged(trace, &WALKWAY, &walkway::TYPE, |trace| walkway::design(trace, &fields, Some(&self.basis)))
    }
}

//! Anchor bolts by diameter and steel, and their plates by thickness.

use super::THICKNESSES;
use super::plates::USUAL_THICKNESSES;
use super::tabulate::{self, Fact, Layout, Quantity, Row, Table};
use crate::calc::{Error, Result, Term, Trace, Val, formulas};
use crate::design::basis::Basis;
use crate::design::column_joints::base::anchors::ANCHOR_CAPACITY;
use crate::design::input::Fields;
use crate::design::sizes::mm;
use crate::design::{method, select};
use crate::norms::anchors::{self, DIAMETERS, PLATE_TABLE, STEELS};
use crate::norms::steel::{Owner, Product};

formulas! {
    ANCHOR_PLATE_CAPACITY: "Предельный момент плитки по ослабленному сечению",
        "M_u = (b - d_0)*t^2*R_y*γ_c/6", "b см, d_0 см, t см, R_y кН/см², γ_c -> кН·см", PLATE_TABLE;
}

const WIDTH: Term = Term::new("Ширина анкерной плитки", "b_a", "мм");

struct Bolts {
    is_guide: bool,
}

struct AnchorPlates {
    basis: Basis,
}

fn rows(diameters: impl Iterator<Item = f64>) -> Vec<Row<f64>> {
    diameters.map(|row| Row { id: row.to_string(), labels: vec![format!("М{row}")], row }).collect()
}

fn diameter(trace: &mut Trace, size: f64) -> Result<Val> {
    select::adopt(trace, None, &mm("d", "Диаметр болта", "d"), size, &[])
}

pub(super) fn run_bolts(trace: &mut Trace, fields: &Fields) -> Result<()> {
    let is_guide = method::is_guide(trace, fields)?;
    let known = |steel: u8| anchors::strength(trace, DIAMETERS[0], steel.into(), is_guide);
    let steels = STEELS.iter().zip(0_u8..).filter(|(_, steel)| known(*steel).is_some());
    let arguments = steels
        .map(|((key, _), steel)| {
            (f64::from(steel), (*key).to_owned(), anchors::steel_name(trace, steel.into()).to_owned())
        })
        .collect();
    let (_, ground) = known(0).ok_or_else(|| Error::internal("нет сопротивлений болтов"))?;
    let results = vec![
        Quantity {
            id: "cells",
            term: Term::new(ANCHOR_CAPACITY.title, "N_ba", "кН"),
            ground: ANCHOR_CAPACITY.ground,
            caption: "Предельные усилия, кН, в фундаментных болтах из разных сталей".to_owned(),
        },
        Quantity {
            id: "strengths",
            term: anchors::STRENGTH,
            ground,
            caption: "Расчётные сопротивления, МПа, фундаментных болтов из разных сталей".to_owned(),
        },
    ];
    trace.heading("capacity_method");
    trace.remark("capacity_anchors", || vec![("guide", is_guide.into())]);
    trace.not_covered("заделка, затяжка и выносливость анкерных болтов, расстояния между ними и до грани фундамента");
    let layout = Layout { id: "rows", heads: &["Болт", "$A_bn$, см²"], arguments, results };
    tabulate::tabulate(trace, &Bolts { is_guide }, &layout, &rows(DIAMETERS.into_iter()))
}

impl Table for Bolts {
    type Row = f64;
    type Shared = Val;

    fn prepare(&self, trace: &mut Trace, size: &f64) -> Result<(Val, Vec<Fact>)> {
        let diameter = diameter(trace, *size)?;
        let [_, area] = trace.trial(|trace| anchors::bolt(trace, diameter, 0, self.is_guide))?.value;
        Ok((diameter, vec![Fact::Value("Abn", anchors::AREA, area)]))
    }

    fn cell(&self, trace: &mut Trace, diameter: &Val, steel: f64) -> Result<Vec<Val>> {
        let bolt = anchors::bolt(trace, *diameter, steel as usize, self.is_guide)?;
        Ok(vec![trace.eval("capacity", &ANCHOR_CAPACITY, bolt)?, bolt[0]])
    }
}

pub(super) fn run_plates(trace: &mut Trace, fields: &Fields) -> Result<()> {
    let basis = Basis::without_importance(trace, fields)?;
    let thicknesses = super::read_list(trace, fields, &THICKNESSES, &USUAL_THICKNESSES)?;
    let results = vec![Quantity {
        id: "cells",
        term: Term::new(ANCHOR_PLATE_CAPACITY.title, "M_u", "кН·см"),
        ground: PLATE_TABLE,
        caption: "Предельные моменты, кН·см, анкерных плиток при их толщине, мм, и стали".to_owned(),
    }];
    trace.heading("capacity_method");
    trace.say("capacity_anchor_plates");
    let mut arguments = tabulate::numbers(&thicknesses);
    for (thickness, _, head) in &mut arguments {
        // A default grade gives way where it is not made so thick.
        if let Ok(found) = trace.trial(|trace| basis.steel(trace, Product::Plate, *thickness, Owner::MAIN)) {
            head.extend(found.value.grade.map(|grade| format!(" {grade}")));
        }
    }
    let heads = &["Болт", "$d_0$, мм", "$b_a$, мм"];
    let layout = Layout { id: "rows", heads, arguments, results };
    let rows = rows(DIAMETERS.into_iter().filter(|size| anchors::plate_of(*size).is_some()));
    tabulate::tabulate(trace, &AnchorPlates { basis }, &layout, &rows)
}

impl Table for AnchorPlates {
    type Row = f64;
    /// The hole and the width.
    type Shared = [Val; 2];

    fn prepare(&self, trace: &mut Trace, size: &f64) -> Result<([Val; 2], Vec<Fact>)> {
        let [hole, width] = anchors::plate_of(*size).ok_or_else(|| Error::internal("нет плитки для болта"))?;
        let hole = trace.lookup("d0", &anchors::HOLE, hole, &PLATE_TABLE)?;
        let width = trace.lookup("b", &WIDTH, width, &PLATE_TABLE)?;
        Ok(([hole, width], vec![Fact::Value("d0", anchors::HOLE, hole), Fact::Value("b", WIDTH, width)]))
    }

    fn cell(&self, trace: &mut Trace, &[hole, width]: &[Val; 2], thickness: f64) -> Result<Vec<Val>> {
        let thickness = select::adopt(trace, None, &mm("t", "Толщина анкерной плитки", "t_a"), thickness, &[])?;
        let steel = self.basis.plate(trace, thickness)?;
        Ok(vec![trace.eval(
            "capacity",
            &ANCHOR_PLATE_CAPACITY,
            [width, hole, thickness, steel.ry, self.basis.gamma_c],
        )?])
    }
}

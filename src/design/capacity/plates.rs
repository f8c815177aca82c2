//! The limiting overhangs and spans of base plates, by their thickness and the strength of the concrete.

use super::tabulate::{self, Fact, Layout, Quantity, Row, Table};
use super::{BEARING_STRENGTHS, THICKNESSES};
use crate::calc::{Result, Term, Trace, Val, number};
use crate::design::base::plating::{MILLED, Plating, Slab};
use crate::design::base::{BEARING_STRENGTH, THICKNESS};
use crate::design::basis::Basis;
use crate::design::input::Fields;
use crate::design::select;
use crate::norms::base_plates::{LIMITING_OVERHANG, LIMITING_SPAN, LIMITS};

pub(super) const USUAL_THICKNESSES: [f64; 8] = [20.0, 25.0, 30.0, 36.0, 40.0, 45.0, 50.0, 60.0];

pub(super) struct Plates {
    basis: Basis,
    plating: Plating,
    is_span: bool,
    pub thicknesses: Vec<f64>,
}

impl Plates {
    pub fn read(trace: &mut Trace, fields: &Fields, is_span: bool) -> Result<Self> {
        let basis = Basis::without_importance(trace, fields)?;
        let plating = Plating { is_guide: true, is_planed: fields.flag(trace, &MILLED, true)? };
        Ok(Self {
            basis,
            plating,
            is_span,
            thicknesses: super::read_list(trace, fields, &THICKNESSES, &USUAL_THICKNESSES)?,
        })
    }

    /// Records a plate whose blank is so many mm thick.
    pub fn slab(&self, trace: &mut Trace, blank: f64) -> Result<Slab> {
        let blank = select::adopt(trace, None, &THICKNESS.sized(), blank, &[])?;
        self.plating.slab(trace, &self.basis, blank)
    }

    pub fn rows(&self) -> Vec<Row<f64>> {
        let row = |(row, id, label): (f64, String, String)| Row { id, labels: vec![label], row };
        tabulate::numbers(&self.thicknesses).into_iter().map(row).collect()
    }

    /// `ids` are the scopes of the facts and of the cells.
    pub fn layout(&self, ids: [&'static str; 2], strengths: &[f64]) -> Layout<'static> {
        let (term, words) = match self.is_span {
            true => (Term::new(LIMITING_SPAN.title, "l_u", "мм"), "пролёты"),
            false => (Term::new(LIMITING_OVERHANG.title, "c_u", "мм"), "вылеты консолей"),
        };
        let caption = format!("Предельные {words} плит, мм, при сопротивлении бетона смятию, МПа");
        Layout {
            id: ids[0],
            heads: &["$t_пл$, мм", "Сталь", "$t_ef$, мм", "$R_y$, МПа", "$γ_c$"],
            arguments: tabulate::numbers(strengths),
            results: vec![Quantity { id: ids[1], term, ground: LIMITS, caption }],
        }
    }
}

pub(super) fn run(trace: &mut Trace, fields: &Fields, is_span: bool) -> Result<()> {
    let plates = Plates::read(trace, fields, is_span)?;
    let strengths = super::read_list(trace, fields, &BEARING_STRENGTHS, &[8.0, 10.5, 12.0, 14.0, 16.0, 20.0])?;
    trace.heading("capacity_method");
    trace.remark("capacity_plates", || vec![("span", is_span.into()), ("planed", plates.plating.is_planed.into())]);
    tabulate::tabulate(trace, &plates, &plates.layout(["rows", "cells"], &strengths), &plates.rows())
}

impl Table for Plates {
    type Row = f64;
    type Shared = Slab;

    fn prepare(&self, trace: &mut Trace, blank: &f64) -> Result<(Slab, Vec<Fact>)> {
        let slab = self.slab(trace, *blank)?;
        let facts = vec![
            Fact::Text(self.basis.grade_of(&slab.steel)),
            Fact::Value("t_design", Term::new("Расчётная толщина плиты", "t_ef", "мм"), slab.thickness),
            Fact::Value("Ry", Term::new("Расчётное сопротивление стали", "R_y", "МПа"), slab.steel.ry),
            Fact::Value("gamma_c", Term::new("Коэффициент условий работы опорной плиты", "γ_c", ""), slab.factor),
        ];
        Ok((slab, facts))
    }

    fn cell(&self, trace: &mut Trace, slab: &Slab, strength: f64) -> Result<Vec<Val>> {
        let term = Term {
            title: "Величина сопротивления бетона смятию", ..BEARING_STRENGTH.term
        };
        let bearing = trace.choose("bearing", &term, number::clean(strength), "", &[])?;
        if !self.is_span {
            return Ok(vec![slab.overhang(trace, bearing)?]);
        }
        Ok(vec![trace.eval("span_limit", &LIMITING_SPAN, [slab.thickness, slab.steel.ry, slab.factor, bearing])?])
    }
}

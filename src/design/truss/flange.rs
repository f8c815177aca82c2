//! A flange that is bolted to the column: two bolts in each row, one on either side of the gusset.
//!
//! The flange is taken as simply supported on the bolts, so its equilibrium needs no prying force.

use super::joints::{Joints, plate_steel, pulled_flange_steel};
use super::keys::FLANGES;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::steel::{Owner, Steel};
use crate::norms::{ASSUMED, bolts, trusses};

const MECHANICS: Ground = Ground::MECHANICS;

formulas! {
    TRUSS_BOLT_GAUGE: "Расстояние между болтами в ряду", "c_b = 2*a", "a мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_BOLT_PITCH: "Шаг рядов болтов", "s_b = (h - 2*a)/(m - 1)", "h мм, a мм, m -> мм", Ground::GEOMETRY;
    TRUSS_BOLT_SHARE: "Усилие в одном болте", "N_b = N/(2*m)", "N кН, m -> кН", MECHANICS;
    TRUSS_LONG_JOINT_FORCE: "Сдвигающее усилие с учётом длины соединения",
        "N_s.1 = N/β", "N кН, β -> кН", Ground::sp("14.2.10", "").snip_as_2011();
    TRUSS_FARTHEST_BOLT: "Растягивающее усилие в крайнем болте",
        "N_t = H/(2*m)*(1 + 6*e/((m + 1)*s))", "H кН, m, e см, s см -> кН", MECHANICS;
    TRUSS_FLANGE_MOMENT: "Изгибающий момент во фланце от одного ряда болтов", "M_фл = N*c/2", "N кН, c см -> кН·см", MECHANICS;
    TRUSS_FLANGE_BENDING: "Прочность фланца при изгибе",
        "6*M/(min(s, c)*t^2*R_y*γ_c) <= 1", "M кН·см, s см, c см, t см, R_y кН/см², γ_c", ASSUMED;
    TRUSS_FLANGE_BEARING: "Прочность торца фланца на смятие",
        "V/(b*t*R_p*γ_c) <= 1", "V кН, b см, t см, R_p кН/см², γ_c", MECHANICS;
}

const MOST_ROWS: usize = 10;

/// What both flanges share.
#[derive(Debug, Clone, Copy)]
pub struct Bolting {
    pub diameter: Val,
    pub hole: Val,
    /// From a bolt to the end and to the edge of a flange.
    pub edge: Val,
    pub gauge: Val,
    pub width: Val,
    /// Of a bolt in tension; absent if no force pulls a flange.
    capacity: Option<Val>,
}

/// The greatest forces on a flange.
#[derive(Debug, Clone, Copy)]
pub struct Pressure {
    pub pull: Option<Val>,
    /// Of the horizontal force, from the middle of the gusset.
    pub eccentricity: Option<Val>,
    /// Along the column, with no seat to take it.
    pub shear: Option<Val>,
    /// On the seat.
    pub bearing: Option<Val>,
}

#[derive(Debug, Clone, Copy)]
pub struct Flange {
    pub thickness: Val,
    pub steel: Steel,
    pub rows: Val,
    pub pitch: Val,
}

impl Bolting {
    pub fn is_pulled(&self) -> bool {
        self.capacity.is_some()
    }

    pub fn record(trace: &mut Trace, diameter: Val, gamma_c: Val, is_pulled: bool) -> Result<Self> {
        let hole = trace.eval("d0", &bolts::HOLE, [diameter])?;
        let (name, term) = mm("a", "Расстояние от болта до края фланца", "a_b");
        let edge = trace.choose(name, &term, number::step_up((2.0 * hole.mm()).max(50.0), 5.0), "", &[hole])?;
        let gauge = trace.eval("gauge", &TRUSS_BOLT_GAUGE, [edge])?;
        let width = sizes::derive(trace, mm("b", "Ширина фланца", "b_фл"), &sizes::PLUS_TWICE, [gauge, edge])?;
        let capacity = is_pulled.then(|| trusses::bolt_in_tension(trace, diameter, gamma_c)).transpose()?;
        Ok(Self { diameter, hole, edge, gauge, width, capacity })
    }
}

impl Joints<'_> {
    fn check_bolts(
        &self,
        trace: &mut Trace,
        bolting: &Bolting,
        flange: &Flange,
        forces: &Pressure,
        what: &str,
    ) -> Result<()> {
        let (named, Flange { thickness, steel, rows, pitch }) =
            (|name: &'static str| label(name).detail(what), *flange);
        let column = self.options.column_flange;
        let thin = if column.mm() < thickness.mm() { column } else { thickness };
        let [least, end] = bolts::spacing(trace, &steel)?;
        trace.folded(true, |trace| {
            trace.require(named("pitch_min"), &bolts::PITCH_NOT_TOO_SMALL, [least, bolting.hole, pitch])?;
            trace.require(named("pitch_max"), &bolts::PITCH_NOT_TOO_LARGE, [pitch, bolting.hole, thin])?;
            let name = named("end_min").title("Наименьшее расстояние от болта до края");
            forces
                .shear
                .map(|_| trace.require(name, &bolts::PITCH_NOT_TOO_SMALL, [end, bolting.hole, bolting.edge]))
                .transpose()
        })?;
        let mut tension = None;
        if let (Some(pull), Some(capacity)) = (forces.pull, bolting.capacity) {
            let force = match forces.eccentricity {
                Some(arm) => trace.eval("Nt", &TRUSS_FARTHEST_BOLT, [pull, rows, arm, pitch])?,
                None => trace.eval(
                    label("Nt").symbol("N_t").title("Растягивающее усилие в одном болте"),
                    &TRUSS_BOLT_SHARE,
                    [pull, rows],
                )?,
            };
            trace.check(named("bolts"), &trusses::TRUSS_BOLT_IN_TENSION, [force, capacity])?;
            let moment = trace.eval("M", &TRUSS_FLANGE_MOMENT, [force, bolting.gauge])?;
            trace.check(
                named("bending"),
                &TRUSS_FLANGE_BENDING,
                [moment, pitch, bolting.gauge, thickness, steel.ry, self.gamma_c],
            )?;
            tension = Some([force, capacity]);
        }
        let Some(shear) = forces.shear else { return Ok(()) };
        let mut force = trace.eval(
            label("Ns").symbol("N_s").title("Сдвигающее усилие в одном болте"),
            &TRUSS_BOLT_SHARE,
            [shear, rows],
        )?;
        if (rows.value() - 1.0) * pitch.mm() > 16.0 * bolting.hole.mm() {
            let factor = trace.eval("beta", &bolts::LONG_JOINT, [rows, pitch, bolting.hole])?;
            force = trace.eval("Ns_long", &TRUSS_LONG_JOINT_FORCE, [force, factor])?;
        }
        let [in_shear, in_bearing] = bolts::bearing_bolt(
            trace,
            trusses::BOLT_CLASS,
            [bolting.diameter, thin],
            [&steel, &self.steel],
            self.gamma_c,
        )?;
        trace.check(named("bolts_shear"), &trusses::TRUSS_BOLT_IN_SHEAR, [force, in_shear, in_bearing])?;
        if let Some([tension, capacity]) = tension {
            trace.check(
                named("bolts_combined"),
                &trusses::TRUSS_BOLT_COMBINED,
                [force, in_shear, tension, capacity],
            )?;
        }
        Ok(())
    }

    /// Designs the flange on a gusset so high: the fewest bolts, then the least thickness. `side` is 0 at the bottom.
    pub fn flange(
        &self,
        trace: &mut Trace,
        bolting: &Bolting,
        side: usize,
        height: Val,
        forces: &Pressure,
    ) -> Result<Flange> {
        let (pinned, what) = (self.options.flanges[side], ["(нижний фланец)", "(верхний фланец)"][side]);
        // A moderate pull is better met with a longer flange than with a thick one.
        let thickest = if forces.pull.is_some_and(|pull| pull.value() > 600.0) { 40.0 } else { 30.0 };
        let thicknesses = select::options(pinned, plates::between(16.0, thickest));
        let spread = height.mm() - 2.0 * bolting.edge.mm();
        let counts =
            (2..=MOST_ROWS).map(|rows| rows as f64).filter(|rows| *rows == 2.0 || spread / (rows - 1.0) >= 50.0);
        let candidates: Vec<[f64; 2]> =
            counts.flat_map(|rows| thicknesses.iter().map(move |size| [rows, *size])).collect();
        select::settle(trace, candidates, |trace, [rows, thickness]| {
            let thickness = select::adopt(trace, pinned, &FLANGES[side].sized(), thickness, &[])?;
            let steel = match forces.pull {
                Some(_) => pulled_flange_steel(trace, self.options, thickness)?,
                None => plate_steel(trace, self.options, thickness, Owner::FLANGE)?,
            };
            if let Some(force) = forces.bearing {
                let operands = [force, bolting.width, thickness, steel.bearing(trace)?, self.gamma_c];
                trace.check("bearing", &TRUSS_FLANGE_BEARING, operands)?;
            }
            let (name, term) = sizes::count("rows", "Число рядов болтов", "m_b");
            let rows = trace.choose(name, &term, rows, "", &[])?;
            let pitch = trace.eval("s", &TRUSS_BOLT_PITCH, [height, bolting.edge, rows])?;
            if pitch.mm() <= 0.0 {
                let error =
                    crate::calc::Error::refused(format!("на опорной фасонке такой высоты не размещаются болты {what}"));
                return Err(error.hint("увеличьте высоту фасонки или задайте auto").at("gussets"));
            }
            let flange = Flange { thickness, steel, rows, pitch };
            self.check_bolts(trace, bolting, &flange, forces, what)?;
            if forces.pull.or(forces.shear).is_none() {
                trace.remark("truss_bolts_are_idle", || vec![("diameter", Cell::from(bolting.diameter))]);
            }
            Ok(flange)
        })
    }
}

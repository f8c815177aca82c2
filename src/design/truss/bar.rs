//! The checks of one bar.

use super::forces::Envelope;
use super::geometry::{Bar, Role};
use super::options::Options;
use super::pair::{Pair, Section};
use crate::calc::{Ground, Kind, Result, Term, Trace, Val, formulas, label};
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::steel::{Owner, Product};
use crate::norms::trusses;

formulas! {
    TRUSS_COMPRESSION: "Расчётная сжимающая сила", "N_c = abs(N)", "N кН -> кН", Ground::MECHANICS;
    TRUSS_NEEDED_GYRATION: "Требуемый радиус инерции", "i_тр = l/λ", "l см, λ -> см", Ground::TEXTBOOK;
}

/// What a bar has to carry.
#[derive(Clone, Copy)]
pub struct Demand<'a> {
    pub bar: &'a Bar,
    pub forces: &'a Envelope,
    pub gusset: Val,
    pub options: &'a Options,
}

/// A bar with its section and the figures of its checks.
#[derive(Debug, Clone, Copy)]
pub struct Checked {
    pub section: Section,
    pub lengths: [Val; 2],
    pub slenderness: [Val; 2],
    /// The limit and the check against it.
    pub limit: [Val; 2],
    /// φ, γc and the check.
    pub buckling: Option<[Val; 3]>,
    pub strength: Option<Val>,
}

impl Demand<'_> {
    fn lengths(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let factor = trusses::length_factor(trace, self.bar.is_main() || self.forces.compression().is_none())?;
        let in_plane = trace.eval("lx", &trusses::TRUSS_LENGTH_IN_PLANE, [factor, self.bar.length])?;
        let braced = match self.bar.role {
            Role::Top => self.options.restraints[0],
            Role::Bottom => self.options.restraints[1],
            _ => self.bar.length,
        };
        let formula =
            if self.bar.role.is_chord() { &trusses::TRUSS_LENGTH_BETWEEN_BRACES } else { &trusses::TRUSS_WEB_LENGTH };
        let lists = [&[self.bar.length][..], &[braced]];
        Ok([in_plane, trace.eval_lists("ly", formula, &lists[..1 + usize::from(self.bar.role.is_chord())])?])
    }

    /// The textbook's first guess, from an assumed slenderness.
    fn estimate(&self, trace: &mut Trace, pair: Pair, lengths: [Val; 2], compression: Option<Val>) -> Result<()> {
        let basis = &self.options.basis;
        trace.scope("estimate", |trace| {
            let steel = trace.folded(true, |trace| basis.steel(trace, Product::Shape, pair.angle.t_mm, Owner::MAIN))?;
            if let Some(force) = self.forces.tension() {
                let factor = trusses::tension_factor(trace, basis.gamma_c)?;
                trace.eval(
                    label("A_tension").detail("по прочности"),
                    &trusses::TRUSS_TIE_AREA,
                    [force, steel.ry, factor],
                )?;
            }
            let Some(force) = compression else { return Ok(()) };
            let term = Term::new("Гибкость в первом приближении", "λ_0", "");
            let guess = trace.choose("lambda", &term, if self.bar.is_main() { 80.0 } else { 100.0 }, "", &[])?;
            let phi = axial::stability(trace, Axis::TRIAL, guess, &steel, Curve::C)?.phi;
            let factor = trusses::buckling_factor(trace, basis.gamma_c, !self.bar.is_main())?;
            trace.eval("A", &axial::REQUIRED_AREA, [force, phi, steel.ry, factor])?;
            Axis::X.eval(trace, "i", &TRUSS_NEEDED_GYRATION, [lengths[0], guess])?;
            Axis::Y.eval(trace, "i", &TRUSS_NEEDED_GYRATION, [lengths[1], guess]).map(drop)
        })
    }

    /// Makes every check of the bar in its own scope. `is_estimated` adds the first guess before the section.
    pub fn check(&self, trace: &mut Trace, pair: Pair, is_estimated: bool) -> Result<Checked> {
        trace.scope(&self.bar.id(), |trace| {
            let (own, what) = (self.options.basis.gamma_c, self.bar.what());
            let compression = self.forces.compression().map(|force| trace.eval("N_c", &TRUSS_COMPRESSION, [force]));
            let (compression, lengths) = (compression.transpose()?, self.lengths(trace)?);
            if is_estimated {
                self.estimate(trace, pair, lengths, compression)?;
            }
            if trace.is_recording() {
                let source = trace.source(&Ground::CONSTRUCTIVE, "")?;
                trace.named("section", Kind::Choice, "Сечение стержня", &pair.key(), &pair.describe(), source)?;
            }
            let section = Section::record(trace, pair, self.gusset, &self.options.basis)?;
            let mut about = |place: usize| {
                [Axis::X, Axis::Y][place].eval(
                    trace,
                    "lambda",
                    &axial::SLENDERNESS,
                    [lengths[place], section.gyration[place]],
                )
            };
            let slenderness = [about(0)?, about(1)?];
            let greater = slenderness[usize::from(slenderness[1].value() > slenderness[0].value())];
            let mut strength = None;
            if let Some(force) = self.forces.tension() {
                let operands = [force, section.area, section.steel.ry, trusses::tension_factor(trace, own)?];
                strength = Some(trace.check(label("strength").detail(&what), &trusses::TRUSS_TENSION, operands)?);
            }
            let (limit, buckling) = match compression {
                Some(force) => self.as_strut(trace, &section, force, greater)?,
                None if strength.is_some() => {
                    // Under a static load a tie is limited in the vertical plane only.
                    let is_shaken = self.options.has_heavy_cranes;
                    let limit = trusses::tie_limit(trace, self.bar.is_main(), is_shaken)?;
                    let operands = [if is_shaken { greater } else { slenderness[0] }, limit];
                    (
                        [
                            limit,
                            trace.check(
                                label("slenderness").detail(&what),
                                &trusses::TRUSS_TIE_SLENDERNESS,
                                operands,
                            )?,
                        ],
                        None,
                    )
                }
                None => {
                    let limit = trusses::idle_limit(trace)?;
                    (
                        [
                            limit,
                            trace.check(
                                label("slenderness").detail(&what),
                                &axial::LIMITING_SLENDERNESS,
                                [greater, limit],
                            )?,
                        ],
                        None,
                    )
                }
            };
            Ok(Checked { section, lengths, slenderness, limit, buckling, strength })
        })
    }

    fn as_strut(
        &self,
        trace: &mut Trace,
        section: &Section,
        force: Val,
        slenderness: Val,
    ) -> Result<([Val; 2], Option<[Val; 3]>)> {
        let (steel, is_main, what) = (&section.steel, self.bar.is_main(), self.bar.what());
        let stability = axial::stability(trace, Axis::SOLE, slenderness, steel, Curve::C)?;
        let factor =
            trusses::buckling_factor(trace, self.options.basis.gamma_c, !is_main && slenderness.value() >= 60.0)?;
        let check = trace.check(
            label("buckling").detail(&what),
            &axial::BUCKLING,
            [force, stability.phi, section.area, steel.ry, factor],
        )?;
        let degree =
            trace.eval("loading", &trusses::TRUSS_LOADING, [force, stability.phi, section.area, steel.ry, factor])?;
        let formula = if is_main { &trusses::TRUSS_CHORD_LIMIT } else { &trusses::TRUSS_WEB_LIMIT };
        let limit = trace.eval("lambda_u", formula, [degree])?;
        let within =
            trace.check(label("slenderness").detail(&what), &axial::LIMITING_SLENDERNESS, [slenderness, limit])?;
        let long = section.legs[usize::from(section.pair.is_turned)];
        let operands = [long, section.thickness, section.radius, steel.ry, steel.e];
        let outstand = trace.eval("lambda_bar_f", &trusses::TRUSS_LEG_SLENDERNESS, operands)?;
        let is_equal = section.legs[0].mm() == section.legs[1].mm();
        let formula = if is_equal { &trusses::TRUSS_EQUAL_LEG } else { &trusses::TRUSS_LONG_LEG };
        trace.require(label("leg").detail(&what), formula, [outstand, stability.conditional])?;
        Ok(([limit, within], Some([stability.phi, factor, check])))
    }
}

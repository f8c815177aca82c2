//! The stability of a welded part in the plane of the frame and out of it.

use super::cases::Cases;
use super::forces::{GREATER_MOMENT, Row};
use super::solid::Shaft;
use super::{OUT_OF_PLANE, limit_slenderness, worst_of};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::eccentric::{self, Loaded};
use crate::norms::lateral::{self, Bracing, Loading, Segment, Stiffness};
use crate::norms::twisting::{self, Across, Twist};
use crate::norms::{Code, shape_factor};

const MIDDLE: &str = "Наибольший момент в средней трети расчётной длины";

formulas! {
    MOMENT_AT_BRAKE: "Момент у нижнего конца расчётной длины",
        "M_т = M_1 + (M_2 - M_1)*min(l_y/l, 1)", "M_1 кН·м, M_2 кН·м, l_y м, l м -> кН·м", Ground::MECHANICS;
    MOMENT_AT_THIRDS: MIDDLE, "M_1 = max(abs(2*M_a + M_b), abs(M_a + 2*M_b))/3", "M_a кН·м, M_b кН·м -> кН·м", Ground::MECHANICS;
    THIRD_SHARE: "Треть расчётной длины в долях длины колонны", "k = min(l_y/l, 1)/3", "l_y м, l м", Ground::GEOMETRY;
    /// The unbraced length may lie against either end.
    MOMENT_NEAR_ENDS: MIDDLE,
        "M_1 = max(abs(M_a + k*(M_b - M_a)), abs(M_b + k*(M_a - M_b)))", "M_a кН·м, M_b кН·м, k -> кН·м", Ground::MECHANICS;
    MOMENT_OF_WHOLE_COLUMN: "Наибольший момент в пределах длины колонны",
        "M_max = max(M_1, M_2)", "M_1 кН·м, M_2 кН·м -> кН·м", Ground::sp("9.2.3", "").snip_as_2011();
    LENGTH_BELOW_BRAKE: "Расчётная длина участка ниже тормозной конструкции", "l_ef.1 = l - l_y", "l м, l_y м -> м", Ground::GEOMETRY;
}

/// A length between restraints out of the plane of the frame.
#[derive(Clone, Copy)]
struct Span {
    length: Val,
    stability: Stability,
    /// Whether it is the rest of an upper part, below its brake structure.
    is_rest: bool,
}

impl Shaft<'_> {
    /// Returns whether any row makes the part a beam in the plane of the frame.
    pub fn check_stability(&self, trace: &mut Trace, cases: &Cases) -> Result<bool> {
        let rows = &self.part.rows;
        let all: Vec<usize> = (0..rows.values.len()).collect();
        let mut beams = Vec::new();
        trace.heading("stepped_in_plane");
        let in_plane = trace.scope("in_plane", |trace| {
            cases.governing(trace, &all, |trace, place| {
                let (loaded, is_beam) = self.in_plane(trace, place)?;
                beams.extend(is_beam.then_some(place));
                Ok(loaded)
            })
        })?;
        let is_beam = !beams.is_empty();
        trace.heading("stepped_out_of_plane");
        let mut check = |trace: &mut Trace, span: Span| {
            cases.governing(trace, &all, |trace, place| {
                let (loaded, is_raised) = self.out_of_plane(trace, place, span)?;
                beams.extend(is_raised.then_some(place));
                Ok(loaded)
            })
        };
        let span = Span { length: self.part.effective[1], stability: self.axes[1], is_rest: false };
        let out_of_plane = trace.scope("out_of_plane", |trace| check(trace, span))?;
        let (rest, below) = self.below_brake(trace, out_of_plane, check)?.unzip();
        let longest = rest.filter(|rest| rest.length.mm() > span.length.mm()).unwrap_or(span);
        if let Some(place) = super::greatest(beams, |place| rows.values[*place].moment()) {
            cases.suspect(place);
            trace.heading("stepped_lateral");
            trace.remark("stepped_lateral_reason", || vec![("beam", is_beam.into())]);
            trace.scope("lateral", |trace| self.as_beam(trace, place, longest.length))?;
        }
        let slenderness = [self.axes[0].slenderness, longest.stability.slenderness];
        limit_slenderness(trace, &slenderness, worst_of([in_plane, out_of_plane, below.flatten()]))?;
        Ok(is_beam)
    }

    /// Checks the rest of an upper part. The note derives it only if it is longer or worse than the length above it.
    fn below_brake(
        &self,
        trace: &mut Trace,
        above: Option<Loaded>,
        mut check: impl FnMut(&mut Trace, Span) -> Result<Option<Loaded>>,
    ) -> Result<Option<(Span, Option<Loaded>)>> {
        let (whole, braced) = (self.part.length, self.part.effective[1]);
        if !self.part.rows.is_upper() || whole.mm() <= braced.mm() + 1.0 {
            return Ok(None);
        }
        let mut rest = |trace: &mut Trace| {
            trace.scope("below_brake", |trace| {
                trace.heading("stepped_below_brake");
                let axis = Axis { index: "y1", words: "этого участка", ..OUT_OF_PLANE };
                let length = trace.eval("l_y", &LENGTH_BELOW_BRAKE, [whole, braced])?;
                let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [length, self.weak_gyration])?;
                let stability =
                    axial::stability(trace, axis, slenderness, &self.steel, Curve::of_i_weak(trace.code()))?;
                let span = Span { length, stability, is_rest: true };
                Ok(Some((span, check(trace, span)?)))
            })
        };
        if trace.is_recording() && whole.mm() <= 2.0 * braced.mm() {
            let found = trace.trial(&mut rest)?.utilisation;
            if found <= above.map_or(0.0, |above| above.used()).min(1.0) {
                trace.remark("stepped_below_brake_holds", || vec![("ratio", Cell::Ratio(found))]);
                return Ok(None);
            }
        }
        rest(trace)
    }

    /// Records m, and φe unless the part is a beam under these forces.
    fn plane(&self, trace: &mut Trace, [force, moment]: [Val; 2]) -> Result<(Val, Option<Val>)> {
        let eccentricity = trace.eval("m", &eccentric::ECCENTRICITY, [moment, self.area, force, self.modulus])?;
        let operands = [eccentricity, self.axes[0].conditional];
        let eta = trace
            .snip_as_2011(|trace| shape_factor::STRONG_I.eta(trace, "eta", Axis::SOLE, Some(self.ratio), operands))?;
        let reduced = trace.eval("m_ef", &eccentric::REDUCED_ECCENTRICITY, [eta, eccentricity])?;
        let phi = trace.snip_as_2011(|trace| {
            let is_column = eccentric::is_column(trace, Axis::SOLE, reduced)?;
            is_column.then(|| eccentric::phi_e(trace, "phi_e", Axis::SOLE, false, &self.axes[0], reduced)).transpose()
        })?;
        Ok((eccentricity, phi))
    }

    /// Clause 9.2.3: a constant column takes the greatest moment of its whole length.
    fn with_upper_part(&self, trace: &mut Trace, place: usize, own: Val) -> Result<Val> {
        let Some((above, _)) = self.part.above else { return Ok(own) };
        trace.say("constant_column_moment");
        let other = trace.scope("above", |trace| {
            let name = label("M").index("v").title("Наибольший момент в надкрановой части");
            above.rows.record(trace, place)?.moment_as(trace, name)
        })?;
        trace.eval("M_max", &MOMENT_OF_WHOLE_COLUMN, [own, other])
    }

    /// Formula (109) with the flange and the reduced web. Also says whether the row must be checked as a beam.
    fn in_plane(&self, trace: &mut Trace, place: usize) -> Result<(Option<Loaded>, bool)> {
        let row = self.part.rows.record(trace, place)?;
        let (force, moment) = (row.compression(trace)?, row.moment(trace)?);
        let moment = self.with_upper_part(trace, place, moment)?;
        let plane = (force.value() > 0.0).then(|| self.plane(trace, [force, moment])).transpose()?;
        let operands = |phi: Val, area: Val| [force, phi, area, self.steel.ry, self.part.basis.gamma_c];
        if let Some((eccentricity, Some(phi))) = plane {
            self.check_flange(trace, eccentricity)?;
            let limit = self.web_limit(trace, eccentricity)?;
            let area = self.working_area(trace, limit, eccentricity)?;
            return Ok((Some(Loaded::check(trace, "buckling", &eccentric::IN_PLANE, operands(phi, area))?), false));
        }
        let is_bent = moment.value() > 0.0;
        if is_bent {
            self.check_beam_flange(trace)?;
        }
        let name = label("buckling").detail("в плоскости рамы");
        let axial = |_| Loaded::check(trace, name, &axial::BUCKLING, operands(self.axes[0].phi, self.area));
        Ok((plane.map(axial).transpose()?, is_bent))
    }

    /// The greatest moment in the middle third of a span; in the rest of an upper part, the greatest of all.
    fn middle_moment(&self, trace: &mut Trace, row: &Row, span: Span, greatest: Val) -> Result<Val> {
        let ([top, bottom], whole, braced) = (row.moments, self.part.length, self.part.effective[1]);
        if !self.part.rows.is_upper() {
            let share = trace.eval("k", &THIRD_SHARE, [braced, whole])?;
            return trace.eval("M_1", &MOMENT_NEAR_ENDS, [top, bottom, share]);
        }
        let brake = match row.brake {
            // The kink of the diagram is then somewhere inside the span.
            Some(_) if braced.mm() >= whole.mm() => return Ok(greatest),
            Some(brake) => brake,
            None => trace.eval("M_brake", &MOMENT_AT_BRAKE, [top, bottom, braced, whole])?,
        };
        if span.is_rest {
            let name = label("M_1").symbol("M_1").title("Наибольший момент ниже тормозной конструкции");
            return trace.eval(name, &GREATER_MOMENT, [brake, bottom]);
        }
        trace.eval("M_1", &MOMENT_AT_THIRDS, [top, brake])
    }

    /// Formula (111) with the web. Also says whether `c` stands at the least value of the 2017 edition.
    fn out_of_plane(&self, trace: &mut Trace, place: usize, span: Span) -> Result<(Option<Loaded>, bool)> {
        let row = self.part.rows.record(trace, place)?;
        let (force, greatest) = (row.compression(trace)?, row.moment(trace)?);
        if force.value() <= 0.0 {
            return self.check_stretched_web(trace, [force, greatest, row.shear]).map(|()| (None, false));
        }
        let middle = self.middle_moment(trace, &row, span, greatest)?;
        let moment = trace.eval("M_c", &eccentric::MIDDLE_THIRD_MOMENT, [middle, greatest])?;
        let eccentricity =
            trace.eval(label("m_x").index("x"), &eccentric::ECCENTRICITY, [moment, self.area, force, self.modulus])?;
        let (curve, phi) = (Curve::of_i_weak(trace.code()), span.stability.phi);
        let (factor, is_raised) = Across { stability: span.stability, curve, steel: self.steel, small_flange: None }
            .factor(
                trace,
                eccentricity,
                // Past its table, where a check has failed, φy is a lower bound of φb.
                |trace| Ok(self.phi_b(trace, span.length)?.unwrap_or(phi)),
                |trace| trace.snip_as_2011(|trace| self.c_max(trace, span, [moment, force])),
            )?;
        let area = trace.scope("web", |trace| {
            // The web itself is checked with the span above, and again only with a longer one.
            if span.is_rest && span.length.mm() <= self.part.effective[1].mm() {
                return self.area_if_even(trace, [force, greatest]);
            }
            let in_plane = |trace: &mut Trace| Ok(self.plane(trace, [force, greatest])?.1);
            self.area_out_of_plane(trace, [force, greatest, row.shear], [factor, phi], in_plane)
        })?;
        let operands = [force, phi, area, self.steel.ry, self.part.basis.gamma_c];
        Ok((Some(Loaded::out_of_plane(trace, label("buckling"), factor, operands)?), is_raised))
    }

    fn phi_b(&self, trace: &mut Trace, length: Val) -> Result<Option<Val>> {
        let ([width, flange], section) = (self.section.flange, &self.section);
        let segment = Segment { length, bracing: Bracing::Several, depth: section.depth, width, flange };
        let stiffness = Stiffness {
            web: section.web[1],
            inertia_x: section.inertia,
            inertia_y: self.weak_inertia,
            is_channel: false,
        };
        trace
            .snip_as_2011(|trace| lateral::welded_phi_b(trace, &segment, &stiffness, Loading::PureBending, &self.steel))
    }

    fn c_max(&self, trace: &mut Trace, span: Span, forces: [Val; 2]) -> Result<Val> {
        let ([width, flange], web, depth) = (self.section.flange, self.section.web[1], self.section.depth);
        let torsion = if trace.code() == Code::Sp2017 {
            let term = Term::new("Коэффициент формы сечения", "k_t", "");
            let shape = trace.lookup("k_t", &term, 1.29, &lateral::TORSION_2017.ground)?;
            trace.eval("It", &lateral::TORSION_2017, [shape, width, flange, depth, web])?
        } else {
            trace.eval("It", &lateral::TORSION_2011, [width, flange, depth, web])?
        };
        let twist = Twist {
            omega: twisting::constant(trace, "omega", "ω", 0.25)?,
            alpha: twisting::constant(trace, "alpha_twist", "α", 0.0)?,
            beta: None,
            torsion,
            inertia: [self.section.inertia, self.weak_inertia],
            area: self.area,
            depth: trace.eval("h_0", &lateral::FLANGE_AXES, [depth, flange])?,
        };
        let offset = trace.eval("e", &twisting::ECCENTRICITY_TO_LARGER, forces)?;
        twist.c_max(trace, "c_max", span.stability.slenderness, offset)
    }

    /// Formula (69), under a uniform moment.
    fn as_beam(&self, trace: &mut Trace, place: usize, length: Val) -> Result<()> {
        let moment = self.part.rows.record(trace, place)?.moment(trace)?;
        let Some(phi) = self.phi_b(trace, length)? else { return Ok(()) };
        let operands = [moment, phi, self.modulus, self.steel.ry, self.part.basis.gamma_c];
        trace.check("buckling", &lateral::LATERAL_BUCKLING, operands).map(drop)
    }
}

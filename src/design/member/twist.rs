//! Buckling with a twist: the factor `c` of a member bent in one plane, and φc of a channel.

use super::buckling::{Column, FLANGE_INERTIA_RATIO, Plane};
use super::section::{Form, derived};
use super::solid::Solid;
use crate::calc::{Result, Term, Trace, Val, label};
use crate::norms::eccentric;
use crate::norms::lateral::{self, Bracing, Loading};
use crate::norms::twisting::{self, Across, Twist};

impl Solid<'_> {
    /// Records `c`, and says whether its least value governs, so that it does not account for lateral buckling.
    pub(super) fn twist_factor(&self, trace: &mut Trace, column: &Column, plane: &Plane) -> Result<(Val, bool)> {
        let (section, side) = (&self.section, plane.moment.side());
        if self.strong_axis() == 1 {
            let raised = trace.eval("m_raised", &eccentric::UNSYMMETRIC_PLANE, [plane.eccentricity])?;
            return Ok((trace.eval("c", &twisting::C_LINEAR, [raised])?, false));
        }
        let middle = column.forces.middle_moment;
        let moment = middle.map_or(Ok(plane.moment.size), |middle| {
            trace.eval("M_c", &eccentric::MIDDLE_THIRD_MOMENT, [middle, plane.moment.size])
        })?;
        let is_symmetric = matches!(section.form, Form::I | Form::Channel);
        let eccentricity = if middle.is_none() && is_symmetric {
            plane.eccentricity
        } else {
            let modulus = self.modulus(trace, 0, side)?;
            trace.eval(
                label("m_c").index("c"),
                &eccentric::ECCENTRICITY,
                [moment, section.area, column.force, modulus],
            )?
        };
        let is_small_compressed = !is_symmetric && side != self.larger_side();
        let small_flange = match is_small_compressed.then(|| self.unequal(trace)).transpose()? {
            Some(unequal) => Some(match unequal.smaller {
                Some([_, first, second]) => trace.eval("k_flanges", &FLANGE_INERTIA_RATIO, [second, first])?,
                None => trace.lookup(
                    "k_flanges",
                    &Term::new(FLANGE_INERTIA_RATIO.title, "k", ""),
                    0.0,
                    &FLANGE_INERTIA_RATIO.ground,
                )?,
            }),
            None => None,
        };
        let across = Across {
            stability: column.axes[1],
            curve: section.curve(trace.code(), 1),
            steel: self.steel,
            small_flange,
        };
        let phi_b = |trace: &mut Trace| {
            let side = if is_symmetric { 0 } else { side };
            let found = self.known.braced_phi_b[plane.moment.side()]
                .get_some(|| self.phi_b(trace, side, plane.moment, Bracing::Several, Loading::PureBending))?;
            // Past its table, where a check has failed, φy is a lower bound of φb.
            Ok(found.unwrap_or(column.axes[1].phi))
        };
        let c_max = |trace: &mut Trace| {
            let twist = self.known.twist.get(|| self.twist(trace))?;
            let formula = if is_small_compressed {
                &twisting::ECCENTRICITY_TO_SMALLER
            } else {
                &twisting::ECCENTRICITY_TO_LARGER
            };
            let offset = trace.eval("e_x", formula, [moment, column.force])?;
            twist.c_max(trace, "c_max", column.axes[1].slenderness, offset)
        };
        across.factor(trace, eccentricity, phi_b, c_max)
    }

    /// The depth between the axes of a channel's flanges, their length from the axis of its web, and η.
    fn channel_lines(&self, trace: &mut Trace) -> Result<[Val; 3]> {
        let ([width, flange], web) = (self.section.flanges[0], self.section.web);
        self.known.channel.get(|| {
            let depth = trace.eval("h_flanges", &lateral::FLANGE_AXES, [self.section.depth, flange])?;
            let leg = derived(
                trace,
                ["b_axis", "Длина полки от оси стенки", "b_0"],
                &super::lateral::TO_FLANGE_AXIS,
                [width, web],
            )?;
            Ok([depth, leg, trace.eval("eta_channel", &twisting::CHANNEL_RATIO, [depth, web, leg, flange])?])
        })
    }

    /// The section's factors of table Д.6, for bending about x.
    fn twist(&self, trace: &mut Trace) -> Result<Twist> {
        let (section, torsion) = (&self.section, self.torsion(trace)?);
        let ([_, flange], weak) = (section.flanges[0], section.inertia[1]);
        let symmetric = |trace: &mut Trace, omega: Val, depth: Val| {
            Ok((omega, twisting::constant(trace, "alpha_twist", "α", 0.0)?, None, depth))
        };
        let (omega, alpha, beta, depth) = match section.form {
            Form::I => {
                let (omega, depth) = (
                    twisting::constant(trace, "omega", "ω", 0.25)?,
                    trace.eval("h_flanges", &lateral::FLANGE_AXES, [section.depth, flange])?,
                );
                symmetric(trace, omega, depth)?
            }
            Form::Channel => {
                let [depth, leg, ratio] = self.channel_lines(trace)?;
                let warping = trace.eval("I_omega", &twisting::CHANNEL_WARPING, [flange, leg, depth, ratio])?;
                let omega = trace.eval("omega", &twisting::OMEGA, [warping, weak, depth])?;
                symmetric(trace, omega, depth)?
            }
            _ => {
                let unequal = self.unequal(trace)?;
                let ([first, second], depth) = (unequal.arms, unequal.depth);
                let [omega, alpha] = match unequal.smaller {
                    Some([_, large, small]) => [
                        trace.eval("omega", &twisting::UNEQUAL_OMEGA, [large, small, weak])?,
                        trace.eval(
                            "alpha_twist",
                            &twisting::UNEQUAL_OFFSET,
                            [large, first, small, second, weak, depth],
                        )?,
                    ],
                    None => [
                        twisting::constant(trace, "omega", "ω", 0.0)?,
                        trace.eval("alpha_twist", &twisting::TEE_OFFSET, [first, depth])?,
                    ],
                };
                (omega, alpha, Some(unequal.asymmetry), depth)
            }
        };
        Ok(Twist { omega, alpha, beta, torsion, inertia: section.inertia, area: section.area, depth })
    }

    /// φc of formula (10): a channel twists as it buckles about its axis of symmetry.
    pub(super) fn channel_twisting(&self, trace: &mut Trace, column: &Column) -> Result<Val> {
        self.known.twisting_phi.get(|| {
            let ([_, leg, ratio], torsion, section) = (self.channel_lines(trace)?, self.torsion(trace)?, &self.section);
            trace.scope("twisting", |trace| {
                let (omega, alpha) = (
                    trace.eval("omega", &twisting::CHANNEL_OMEGA, [ratio])?,
                    trace.eval("alpha", &twisting::CHANNEL_OFFSET, [ratio])?,
                );
                let twist = Twist {
                    omega,
                    alpha,
                    beta: None,
                    torsion,
                    inertia: section.inertia,
                    area: section.area,
                    depth: leg,
                };
                let offset = trace.lookup(
                    "e",
                    &Term::new("Эксцентриситет при центральном сжатии", "e", "см"),
                    0.0,
                    &twisting::SHAPES,
                )?;
                let most = twist.c_max(trace, "c_max", column.axes[0].slenderness, offset)?;
                let phi = trace.eval("phi_1", &twisting::TWISTING_PHI, [most, column.axes[0].conditional])?;
                if phi.value() <= 0.85 {
                    Ok(phi)
                } else {
                    trace.eval("phi_c", &twisting::TWISTING_PHI_INELASTIC, [phi])
                }
            })
        })
    }
}

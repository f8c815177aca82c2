//! The web and the flanges of a compressed member, and the area that they leave to resist buckling.

use super::buckling::{Column, Plane};
use super::forces::Forces;
use super::section::Form;
use super::solid::{Plate, Solid};
use crate::calc::{Formula, Result, Term, Trace, Val, label};
use crate::norms::{ASSUMED, axial, plates, web};

const LIMIT: Term = Term::new("Предельная условная гибкость стенки", "λ̄_uw", "");

/// The limit of a web, and whether a web above it may stay in the section with its area reduced.
type Limit = (Val, bool);

fn lesser(one: Val, other: Val) -> Val {
    if other.value() < one.value() { other } else { one }
}

impl Solid<'_> {
    /// Checks the plates, and returns the area that resists buckling.
    pub(super) fn column_plates(&self, trace: &mut Trace, column: &Column) -> Result<Val> {
        trace.heading("member_plates");
        let area = self.compressed_plates(trace, column)?;
        if !matches!(self.section.form, Form::I | Form::Unequal | Form::Channel | Form::Box) {
            return Ok(area);
        }
        let web = self.web(trace)?;
        if web.slenderness.value() >= 2.3 {
            trace.not_covered("поперечные рёбра жёсткости стенки, которые требует п.\u{a0}7.3.3");
        }
        // Clause 9.4 knows no local stress, and a shear only in its type 2.
        if self.spec.local.is_some() {
            trace.require("web_under_load", self.unstiffened_limit(), [web.slenderness])?;
        }
        if let Some(shear) = column.forces.shears[0].filter(|_| web.slenderness.value() > 3.2) {
            let (webs, strength) = (self.webs(trace)?, self.rs(trace)?);
            let tau = trace.eval(label("tau_web").index("m"), &web::PANEL_SHEAR, [shear, webs, web.width])?;
            trace.check(
                "web_shear",
                &plates::REDUCED_WEB_SHEAR,
                [tau, web.slenderness, strength, self.spec.basis.gamma_c],
            )?;
        }
        Ok(area)
    }

    fn compressed_plates(&self, trace: &mut Trace, column: &Column) -> Result<Val> {
        let (section, is_bent) = (&self.section, column.planes.iter().any(Option::is_some));
        match section.form {
            Form::Tube => {
                return self
                    .tube_wall(trace, column.forces, column.governing().conditional.value() >= 0.65)
                    .map(|()| section.area);
            }
            Form::Box => return self.box_walls(trace, column),
            _ => {}
        }
        let (flange, limit) = (self.flange(trace, self.slender_side())?, self.flange_limit(trace, column)?);
        trace.require(
            "flange",
            if is_bent { &plates::BENT_FLANGE_HOLDS } else { &plates::FLANGE_HOLDS },
            [flange.slenderness, limit],
        )?;
        let web = self.web(trace)?;
        let (limit, is_reducible) = self.web_limit(trace, column, &web)?;
        let holds = match section.form {
            Form::Angle | Form::Pair => &plates::FLANGE_HOLDS,
            _ if is_bent => &plates::BENT_WEB_HOLDS,
            _ => &plates::WEB_HOLDS,
        };
        if !is_reducible {
            return trace.require("web", holds, [web.slenderness, limit]).map(|_| section.area);
        }
        let slenderness = if column.planes[0].is_some() { column.axes[0] } else { column.governing() }.conditional;
        let formula =
            if section.form == Form::Channel { &axial::CHANNEL_WEB_EFFECTIVE } else { &axial::I_WEB_EFFECTIVE };
        let is_eccentric = column.planes[0].is_some_and(|plane| plane.eccentricity.value() >= 1.0);
        let Some(stable) = self.stable_part(trace, "web", holds, formula, &web, [limit, slenderness], is_eccentric)?
        else {
            return Ok(section.area);
        };
        trace.eval("A_d", &axial::REDUCED_AREA, [section.area, web.width, stable, web.thickness])
    }

    /// The width that stays stable in a plate above its limit; `None` if the plate holds, or fails outright.
    #[expect(clippy::too_many_arguments, reason = "the one body for webs and for the walls of a box")]
    pub(super) fn stable_part(
        &self,
        trace: &mut Trace,
        name: &str,
        holds: &Formula,
        formula: &Formula,
        plate: &Plate,
        [limit, slenderness]: [Val; 2],
        is_eccentric: bool,
    ) -> Result<Option<Val>> {
        if trace.branch(name, holds, [plate.slenderness, limit], ["", "Стенка включается в расчёт не полностью"])?
        {
            return Ok(None);
        }
        let (ry, e) = (self.steel.ry, self.steel.e);
        trace.scope(name, |trace| {
            let is_allowed = if is_eccentric {
                let most = trace.lookup(
                    "k",
                    &Term::new("Наибольшее допускаемое превышение предельной гибкости", "k", ""),
                    2.5,
                    &ASSUMED,
                )?;
                trace.require("limit", &plates::BENT_WEB_REDUCIBLE, [plate.slenderness, most, limit])?
            } else {
                trace.require("limit", &axial::WEB_REDUCIBLE, [plate.slenderness, limit])?
            };
            match self.section.form {
                _ if !is_allowed => Ok(None),
                Form::Channel => trace.eval("h_d", formula, [plate.thickness, limit, e, ry]).map(Some),
                _ => trace
                    .eval("h_d", formula, [plate.thickness, limit, plate.slenderness, slenderness, e, ry])
                    .map(Some),
            }
        })
    }

    /// The limit of a leg of an angle: the longer of two unequal legs has its own.
    fn leg_limit(&self, own: Val, other: Val) -> &'static Formula {
        if own.mm() > other.mm() { &axial::CHANNEL_FLANGE_LIMIT } else { &plates::ANGLE_LEG_LIMIT }
    }

    /// Table 23, from table 10.
    fn flange_limit(&self, trace: &mut Trace, column: &Column) -> Result<Val> {
        let section = &self.section;
        let central = self.known.central_limits[0].get(|| {
            let formula = match section.form {
                Form::Channel => &axial::CHANNEL_FLANGE_LIMIT,
                Form::Angle | Form::Pair => self.leg_limit(section.flanges[0][0], section.depth),
                _ => &axial::I_FLANGE_LIMIT_AT_END,
            };
            trace.eval(label("lambda_bar_ufc").symbol("λ̄_ufc"), formula, [column.governing().conditional])
        })?;
        let mut limit = central;
        if let Some(plane) = column.planes[0] {
            limit = self.bent_flange(
                trace,
                "lambda_bar_uf",
                &plates::BENT_FLANGE_LIMIT,
                [central, column.axes[0].conditional, plane.eccentricity],
                0.5,
            )?;
            if section.form == Form::Channel {
                limit = lesser(
                    limit,
                    trace.eval(
                        label("lambda_bar_uf_x").index("x"),
                        &plates::BENT_CHANNEL_FLANGE_LIMIT,
                        [column.axes[0].conditional],
                    )?,
                );
            }
        }
        // A small moment about y does not turn a flange that is checked for the whole member into a stockier one.
        if column.planes[1].is_some_and(|plane| plane.is_marked()) {
            limit = lesser(
                limit,
                trace.eval(
                    label("lambda_bar_uf_y").index("y"),
                    &plates::SIDEWAYS_FLANGE_LIMIT,
                    [column.axes[1].conditional],
                )?,
            );
        }
        Ok(limit)
    }

    /// Formula (132) or (133), and past m = 5 the line towards the limit of a beam's flange.
    pub(super) fn bent_flange(
        &self,
        trace: &mut Trace,
        name: &str,
        formula: &Formula,
        operands: [Val; 3],
        beam_limit: f64,
    ) -> Result<Val> {
        let limit = trace.eval(name, formula, operands)?;
        if operands[2].value() <= 5.0 {
            return Ok(limit);
        }
        let term = Term::new("Предельная условная гибкость пояса при большом эксцентриситете", "λ̄_uf.m", "");
        trace.interpolate_held(
            &*format!("{name}_far"),
            &term,
            &[(5.0, limit.value()), (20.0, beam_limit)],
            operands[2],
            &plates::FLANGES,
        )
    }

    /// Table 9.
    pub(super) fn central_web_limit(&self, trace: &mut Trace, column: &Column, web: &Plate) -> Result<Val> {
        let (section, slenderness) = (&self.section, column.governing().conditional);
        self.known.central_limits[1].get(|| {
            let name = label("lambda_bar_uwc").symbol("λ̄_uwc");
            let limit = match section.form {
                Form::Angle | Form::Pair => trace.eval(
                    name.title("Предельная условная гибкость вертикальной полки"),
                    self.leg_limit(section.depth, section.flanges[0][0]),
                    [slenderness],
                )?,
                Form::Tee => self.stem_limit(trace, name, &plates::TEE_WEB_LIMIT, web, slenderness)?,
                Form::Box | Form::Channel if slenderness.value() <= 1.0 => {
                    trace.eval(name, &plates::BOX_WEB_LIMIT_STOCKY, [])?
                }
                Form::Box | Form::Channel => trace.eval(name, &plates::BOX_WEB_LIMIT, [slenderness])?,
                _ => trace.eval(
                    name,
                    if slenderness.value() <= 2.0 { &axial::I_WEB_LIMIT_STOCKY } else { &axial::I_WEB_LIMIT_SLENDER },
                    [slenderness],
                )?,
            };
            let Some(inertia) = self.spec.rib_inertia.filter(|_| section.form == Form::I) else { return Ok(limit) };
            let stiffness = trace.eval("k_rib", &plates::RIB_STIFFNESS, [inertia, web.width, web.thickness])?;
            trace.eval("lambda_bar_uw_rib", &plates::RIBBED_WEB_LIMIT, [limit, stiffness])
        })
    }

    fn stem_limit(
        &self,
        trace: &mut Trace,
        name: crate::calc::Label,
        formula: &Formula,
        web: &Plate,
        slenderness: Val,
    ) -> Result<Val> {
        let [width, _] = self.section.flanges[0];
        if width.mm() < web.width.mm() {
            return trace.eval(name, &plates::TEE_STEM_AS_OUTSTAND, [slenderness]);
        }
        let proportion =
            self.known.central_limits[2].get(|| trace.eval("k_tee", &plates::TEE_PROPORTION, [width, web.width]))?;
        trace.eval(name, formula, [slenderness, proportion])
    }

    /// Table 22.
    fn web_limit(&self, trace: &mut Trace, column: &Column, web: &Plate) -> Result<Limit> {
        let (form, central) = (self.section.form, self.central_web_limit(trace, column, web)?);
        let is_i = matches!(form, Form::I | Form::Unequal);
        match column.planes {
            // The stem of a tee keeps its own limit unless the moment compresses it markedly.
            [Some(plane), _] if form == Form::Tee && plane.moment.is_negative && plane.is_marked() => Ok((
                self.stem_limit(
                    trace,
                    label("lambda_bar_uw"),
                    &plates::BENT_TEE_WEB_LIMIT,
                    web,
                    column.axes[0].conditional,
                )?,
                false,
            )),
            _ if !is_i && form != Form::Channel => Ok((central, false)),
            // A web that holds in axial compression holds under any gradient of the same greatest stress.
            [Some(_), _] if web.slenderness.value() <= central.value().min(1.3) => Ok((central, false)),
            [Some(plane), _] => self.bent_web_limit(trace, column, &plane, central),
            [None, Some(plane)] if is_i => {
                let name = if plane.eccentricity.value() >= 1.0 {
                    label("lambda_bar_uw")
                } else {
                    label("lambda_bar_uw1").index("1")
                };
                let limit = trace.eval(
                    name,
                    &plates::SIDEWAYS_WEB_LIMIT,
                    [self.section.area, self.steel.ry, self.spec.basis.gamma_c, column.force],
                )?;
                if plane.eccentricity.value() >= 1.0 {
                    return Ok((limit, false));
                }
                let between = trace.interpolate_between(
                    label("lambda_bar_uw"),
                    &LIMIT,
                    [(0.0, central), (1.0, limit)],
                    plane.eccentricity,
                    &plates::WEBS,
                )?;
                // Formula (34) was made for the limit in axial compression.
                Ok((if web.slenderness.value() <= between.value() { between } else { lesser(central, between) }, true))
            }
            _ => Ok((central, true)),
        }
    }

    /// Formulas (125) and (126), and below m = 1 the line towards the limit in axial compression.
    pub(super) fn first_limit(&self, trace: &mut Trace, slenderness: Val, plane: &Plane, central: Val) -> Result<Val> {
        let limit = trace.eval(
            "lambda_bar_uw1",
            if slenderness.value() < 2.0 { &plates::BENT_WEB_STOCKY } else { &plates::BENT_WEB_SLENDER },
            [slenderness],
        )?;
        if plane.eccentricity.value() >= 1.0 {
            return Ok(limit);
        }
        trace.interpolate_between(
            label("lambda_bar_uw1_near").index("m"),
            &LIMIT,
            [(0.0, central), (1.0, limit)],
            plane.eccentricity,
            &plates::WEBS,
        )
    }

    /// Types 1, 2 and 3 of table 22, with clause 9.4.3.
    fn bent_web_limit(&self, trace: &mut Trace, column: &Column, plane: &Plane, central: Val) -> Result<Limit> {
        let is_channel = self.section.form == Form::Channel;
        let first =
            if is_channel { central } else { self.first_limit(trace, column.axes[0].conditional, plane, central)? };
        let is_in_plane = !is_channel
            && column
                .twist
                .zip(plane.phi)
                .is_some_and(|(twist, phi)| twist.value() * column.axes[1].phi.value() > phi.value());
        if !is_channel {
            trace.remark("member_web_type", || vec![("in_plane", is_in_plane.into())]);
        }
        if is_in_plane && self.web(trace)?.slenderness.value() <= first.value() {
            return Ok((first, true));
        }
        self.edge_arm(trace, 0).and_then(|_| self.edge_arm(trace, 1))?;
        let (second, gradient) = trace
            .scope("gradient", |trace| self.gradient_limit(trace, column.forces, plane, lesser(first, central)))?;
        let Some(phi) = plane.phi.filter(|_| is_in_plane) else { return Ok((second, gradient <= 0.5)) };
        let loading = trace.eval(
            "web_loading",
            &plates::WEB_LOADING,
            [column.force, phi, self.section.area, self.steel.ry, self.spec.basis.gamma_c],
        )?;
        if second.value() <= first.value() || loading.value() >= 1.0 {
            return Ok((first, true));
        }
        let raised = trace.eval("lambda_bar_uw", &plates::UNDERLOADED_WEB_LIMIT, [first, second, loading])?;
        // The reduced web is found from the plain limit, for which formula (34) was made.
        Ok((if self.web(trace)?.slenderness.value() <= raised.value() { raised } else { first }, true))
    }

    /// Formulas (127) and (128) with note 2 of table 22, and the gradient α.
    fn gradient_limit(&self, trace: &mut Trace, forces: &Forces, plane: &Plane, uniform: Val) -> Result<(Val, f64)> {
        let edges = self.edge_pair(trace, forces, plane.moment.side())?;
        let gradient = trace.eval("alpha", &plates::STRESS_GRADIENT, edges)?;
        if gradient.value() <= 0.5 {
            return Ok((uniform, gradient.value()));
        }
        let term = Term::new("Коэффициент неравномерности на границе интервала", "α_1", "");
        let alpha = if gradient.value() < 1.0 { trace.lookup("alpha_1", &term, 1.0, &plates::WEBS)? } else { gradient };
        let factor =
            trace.interpolate("c_cr", &web::C_CR_TERM, &plates::C_CR_BY_GRADIENT, alpha, &plates::GRADIENT_TABLE)?;
        let beta = match forces.shears[0] {
            Some(shear) => {
                let depth = self.web_width(trace)?;
                let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, self.section.web, depth])?;
                trace.eval("beta", &plates::SHEAR_INFLUENCE, [factor, tau, edges[0]])?
            }
            None => trace.lookup("beta", &Term::new(plates::SHEAR_INFLUENCE.title, "β", ""), 0.0, &plates::WEBS)?,
        };
        let mut limit = trace.eval(
            "lambda_bar_uw2",
            &plates::GRADIENT_WEB_LIMIT,
            [factor, self.steel.ry, self.spec.basis.gamma_c, edges[0], alpha, beta],
        )?;
        if self.section.form == Form::Channel {
            limit = trace.eval("lambda_bar_uw3", &plates::BENT_CHANNEL_WEB_LIMIT, [limit, alpha])?;
        }
        if gradient.value() < 1.0 {
            limit = trace.interpolate_between(
                label("lambda_bar_uw").index("α"),
                &LIMIT,
                [(0.5, uniform), (1.0, limit)],
                gradient,
                &plates::WEBS,
            )?;
        }
        Ok((limit, gradient.value()))
    }
}

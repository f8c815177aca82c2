//! The column beside a bracket: the web of a solid one, or the branches of a laced one.

use super::super::lower::at_own_key;
use super::Bracket;
use super::keys::*;
use crate::calc::{Cell, Formula, Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::{Catalog, Profile};
use crate::design::basis::Basis;
use crate::design::girder::seams::SEAM_FLOW;
use crate::design::input::Fields;
use crate::design::pieces::Piece;
use crate::design::sizes::{self, mm};
use crate::design::weld::Welding;
use crate::design::welded::{WEB_INERTIA, WELDED_AREA, WELDED_INERTIA};
use crate::design::{rolled, select};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::{ASSUMED, sections, web};

const MECHANICS: Ground = Ground::MECHANICS;

formulas! {
    BRACKET_ECCENTRICITY: "Расстояние от оси колонны до оси подкрановой балки", "e = l + h/2", "l мм, h мм -> мм", Ground::GEOMETRY;
    BRACKET_FORCE_BELOW: "Сжимающая сила в колонне под консолью", "N_н = abs(N) + F", "N кН, F кН -> кН", MECHANICS;
    BRACKET_MOMENT_BELOW: "Момент в колонне под консолью",
        "M_н = abs(M - F*e) + abs(Q)*h_1", "M кН·м, F кН, e м, Q кН, h_1 м -> кН·м", MECHANICS;
    BRACKET_EDGE_STRESS: "Нормальное напряжение у края стенки колонны",
        "σ = abs(N)/A + abs(M)*h_w/(2*I)", "N кН, A см², M кН·см, h_w см, I см⁴ -> кН/см²", Ground::guide("1.16", "");
    BRACKET_FACE_STRESS: "Нормальное напряжение в крайнем волокне колонны",
        "σ = abs(N)/A + abs(M)*h/(2*I)", "N кН, A см², M кН·см, h см, I см⁴ -> кН/см²", MECHANICS;
    BRACKET_BRANCH_STRESS: "Нормальное напряжение в более сжатой ветви",
        "σ = (abs(N)/2 + abs(M)/c)/A", "N кН, M кН·см, c см, A см² -> кН/см²", MECHANICS;
    BRACKET_GREATER_STRESS: "Большее из этих напряжений", "σ_x = max(σ_1, σ_2)", "σ_1 кН/см², σ_2 кН/см² -> кН/см²", ASSUMED;
    BRACKET_THRUST: "Горизонтальная сила в полках консоли", "H = F*l/h_1", "F кН, l см, h_1 см -> кН", Ground::guide("1.17", "");
    BRACKET_PANEL_SHEAR: "Касательное напряжение",
        "τ_xy = (H + abs(Q))/(h_w*t_w)", "H кН, Q кН, h_w см, t_w см -> кН/см²", Ground::guide("1.16", "11");
    BRACKET_PANEL_REDUCED: "Прочность по приведённым напряжениям",
        "sqrt(σ_x^2 + 3*τ_xy^2)/(1.15*R_y*γ_c) <= 1", "σ_x кН/см², τ_xy кН/см², R_y кН/см², γ_c", Ground::guide("1.16", "9");
    BRACKET_PANEL_IN_SHEAR: "Прочность на срез", "τ_xy/(R_s*γ_c) <= 1", "τ_xy кН/см², R_s кН/см², γ_c", Ground::guide("1.16", "10");
    BRACKET_PANEL_IS_STOCKY: "Устойчивость стенки колонны между рёбрами", "λ̄_d <= 2.5", "λ̄_d", ASSUMED;
    BRACKET_COLUMN_SEAM: "Сдвигающее усилие на единицу длины полки колонны",
        "T = τ*t_w + F/h_1", "τ кН/см², t_w см, F кН, h_1 см -> кН/см", MECHANICS;
    BRACKET_NEAR_REACTION: "Давление консоли на ближнюю опору", "S_1 = F*(l + c)/c", "F кН, l см, c см -> кН", MECHANICS;
    BRACKET_BRANCH_SHEAR: "Касательное напряжение в ветви вдоль швов", "τ_xy = S/(2*t*h)", "S кН, t см, h см -> кН/см²", MECHANICS;
}

/// How far an insert runs past the flanges of the bracket, in mm.
pub(super) const INSERT_MARGIN: f64 = 100.0;
pub(super) const INSERT_PIECE: &str = "Вставка в стенке колонны";

/// The column as the user gives it.
pub(super) struct Given {
    basis: Basis,
    form: GivenForm,
}

enum GivenForm {
    Solid { web: [Val; 2], flange: [Val; 2] },
    Laced { catalog: Catalog, profile: &'static Profile, distance: Val },
}

pub(super) struct Column {
    pub basis: Basis,
    pub steel: Steel,
    pub rs: Val,
    /// Over the flanges, or between the axes of the branches.
    pub depth: Val,
    /// From its axis to that of the girders.
    eccentricity: Val,
    pub form: Form,
}

pub(super) enum Form {
    Solid(Solid),
    Laced(Branch),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Solid {
    pub web: [Val; 2],
    pub flange: [Val; 2],
    area: Val,
    inertia: Val,
}

/// Each of two equal rolled I-sections, whose webs lie across the plane of the frame.
#[derive(Debug, Clone, Copy)]
pub(super) struct Branch {
    pub depth: Val,
    pub web: Val,
    pub flange: [Val; 2],
    pub radius: Val,
    area: Val,
}

/// The web of a solid column within the depth of the bracket: its own, or an insert.
#[derive(Debug, Clone, Copy)]
pub(super) struct Panel {
    pub thickness: Val,
    pub steel: Steel,
    pub is_insert: bool,
}

impl Given {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis, is_laced: bool) -> Result<Self> {
        let basis = basis.of_neighbour(trace, fields, &COLUMN_STEEL)?;
        if !is_laced {
            fields.refuse(LACED_KEYS, "колонна сплошная")?;
            let (web, flange) =
                (fields.required_size(trace, &COLUMN_WEB)?, fields.required_size(trace, &COLUMN_FLANGE)?);
            for (key, [width, thickness]) in [(&COLUMN_WEB, web), (&COLUMN_FLANGE, flange)] {
                if width.mm() < 100.0 || width.mm() <= 2.0 * thickness.mm().max(web[1].mm()) {
                    let hint = "первый размер — ширина листа, не менее 100 мм; второй — толщина";
                    return Err(fields.refusal(key, "из таких листов не получается двутавр", hint));
                }
            }
            return Ok(Self { basis, form: GivenForm::Solid { web, flange } });
        }
        fields.refuse(SOLID_KEYS, "колонна сквозная")?;
        let usual = rolled::usual_catalog(trace.code());
        let catalog = Catalog::from_key(fields.choice(trace, &rolled::CATALOG, usual.key())?).unwrap_or(usual);
        if catalog.is_channel() {
            let message = "консоль на ветвях из швеллеров не рассчитывается";
            return Err(fields.refusal(&rolled::CATALOG, message, "выберите сортамент двутавров"));
        }
        let profile = profile(trace, fields, &BRANCH, catalog)?.ok_or_else(|| fields.missing(&BRANCH))?;
        let distance = fields.required(trace, &DISTANCE)?;
        if distance.mm() < profile.b_mm + 100.0 {
            let hint = "между полками ветвей нужно не менее 100 мм в свету";
            return Err(fields.refusal(&DISTANCE, "ветви стоят слишком близко", hint));
        }
        Ok(Self { basis, form: GivenForm::Laced { catalog, profile, distance } })
    }

    /// Records the section and the steel.
    pub fn record(self, trace: &mut Trace, arm: Val) -> Result<Column> {
        let (form, depth, product, parts) = match self.form {
            GivenForm::Solid { web, flange } => trace.folded(true, |trace| {
                let size = mm("h", "Высота сечения колонны", "h_к");
                let depth = sizes::derive(trace, size, &sizes::PLUS_TWICE, [web[0], flange[1]])?;
                let named = |name| label(name).index("к").detail("колонны");
                let area = trace.eval(named("A"), &WELDED_AREA, [web[0], web[1], flange[0], flange[1]])?;
                let own = trace.eval(named("Iw"), &WEB_INERTIA, [web[1], web[0]])?;
                let inertia = trace.eval(named("Ix"), &WELDED_INERTIA, [own, flange[0], flange[1], web[0]])?;
                Ok((Form::Solid(Solid { web, flange, area, inertia }), depth, Product::Plate, [web[1], flange[1]]))
            })?,
            GivenForm::Laced { catalog, profile, distance } => {
                let product = if catalog.has_parallel_flange_i() { Product::ParallelI } else { Product::Shape };
                let branch = Branch::record(trace, catalog, profile)?;
                (Form::Laced(branch), distance, product, [branch.flange[1]; 2])
            }
        };
        let steel = self.basis.weakest(trace, product, parts, Owner::COLUMN);
        let steel = steel.map_err(|error| at_own_key(error, &COLUMN_STEEL))?;
        let rs = steel.shear(trace)?;
        let eccentricity = trace.eval("e", &BRACKET_ECCENTRICITY, [arm, depth])?;
        Ok(Column { basis: self.basis, steel, rs, depth, eccentricity, form })
    }
}

impl Branch {
    fn record(trace: &mut Trace, catalog: Catalog, profile: &Profile) -> Result<Self> {
        let ground = Ground::all(Source::of(catalog.standard()));
        let mut listed = |(name, term): sizes::Size, value: f64| {
            trace.folded(true, |trace| trace.lookup(name, &term, value, &ground))
        };
        let branch = Self {
            depth: listed(mm("h", "Высота сечения ветви", "h_в"), profile.h_mm)?,
            web: listed(mm("tw", "Толщина стенки ветви", "t_w.в"), profile.tw_mm)?,
            flange: [
                listed(mm("bf", "Ширина полки ветви", "b_f.в"), profile.b_mm)?,
                listed(mm("tf", "Толщина полки ветви", "t_f.в"), profile.tf_mm)?,
            ],
            radius: listed(mm("r", "Радиус внутреннего закругления ветви", "r_в"), profile.r_root_mm)?,
            area: listed(("A", Term::new("Площадь сечения ветви", "A_в", "см²")), profile.area_cm2)?,
        };
        trace.remark("bracket_branch", || {
            let values = [branch.depth, branch.flange[0], branch.web, branch.flange[1], branch.radius, branch.area];
            vec![("name", catalog.describe(profile).into()), ("values", Cell::from(&values[..]))]
        });
        Ok(branch)
    }
}

impl Column {
    pub fn branch(&self) -> Option<&Branch> {
        if let Form::Laced(branch) = &self.form { Some(branch) } else { None }
    }

    /// For the figure: its depth, then the depth and the thickness of a web and the sizes of a flange.
    pub fn sizes(&self) -> [Val; 5] {
        match &self.form {
            Form::Solid(Solid { web, flange, .. }) => [self.depth, web[0], web[1], flange[0], flange[1]],
            Form::Laced(Branch { depth, web, flange, .. }) => [self.depth, *depth, *web, flange[0], flange[1]],
        }
    }

    /// The formula of the stress at a fibre, and the distance between the two such fibres.
    fn across(&self, solid: &Solid, fibre: Fibre) -> (&'static Formula, Val) {
        match fibre {
            Fibre::WebEdge => (&BRACKET_EDGE_STRESS, solid.web[0]),
            Fibre::Face => (&BRACKET_FACE_STRESS, self.depth),
        }
    }

    /// σx of a row in кН/см², for choosing among rows. The lever is in м.
    fn stress(&self, [n, m, q, f]: [f64; 4], lever: f64, fibre: Fibre) -> f64 {
        let (area, modulus) = match &self.form {
            Form::Solid(solid) => (solid.area.value(), 20.0 * solid.inertia.value() / self.across(solid, fibre).1.mm()),
            Form::Laced(branch) => (2.0 * branch.area.value(), branch.area.value() * self.depth.mm() / 10.0),
        };
        let below = (m - f * self.eccentricity.m()).abs() + q.abs() * lever;
        (n.abs() / area + 100.0 * m.abs() / modulus).max((n.abs() + f) / area + 100.0 * below / modulus)
    }

    /// Records σx: the greater of the stresses above the bracket and below it.
    fn record_stress(&self, trace: &mut Trace, [n, m, q, f]: [Val; 4], lever: Val, fibre: Fibre) -> Result<Val> {
        let force = trace.eval("N_below", &BRACKET_FORCE_BELOW, [n, f])?;
        let moment = trace.eval("M_below", &BRACKET_MOMENT_BELOW, [m, f, self.eccentricity, q, lever])?;
        let mut at = |name: &str, index: &str, detail: &str, [force, moment]: [Val; 2]| {
            let name = label(name).index(index).detail(detail);
            match &self.form {
                Form::Solid(solid) => {
                    let (formula, depth) = self.across(solid, fibre);
                    trace.eval(name, formula, [force, solid.area, moment, depth, solid.inertia])
                }
                Form::Laced(branch) => {
                    trace.eval(name, &BRACKET_BRANCH_STRESS, [force, moment, self.depth, branch.area])
                }
            }
        };
        let both =
            [at("sigma_above", "1", "над консолью", [n, m])?, at("sigma_below", "2", "под консолью", [force, moment])?];
        trace.eval("sigma_x", &BRACKET_GREATER_STRESS, both)
    }
}

/// Where in a solid section a stress is taken. A branch has one stress throughout.
#[derive(Clone, Copy)]
enum Fibre {
    WebEdge,
    Face,
}

/// A plate of the column that the bracket shears.
struct Sheared<'a> {
    /// Of formulas (9) and (10).
    titles: [&'static str; 2],
    steel: Steel,
    rs: Val,
    /// τ of a row in кН/см², and its derivation.
    measure: &'a dyn Fn([f64; 4]) -> f64,
    derive: &'a dyn Fn(&mut Trace, [Val; 4]) -> Result<Val>,
}

impl Bracket<'_> {
    /// Formulas (9) and (10), each under its own worst row. Returns the greatest τ.
    fn check_plate(&self, trace: &mut Trace, plate: &Sheared, lever: Val) -> Result<Val> {
        let (rows, column, gamma_c) = (&self.rows, &self.column, self.basis.gamma_c);
        let normal = |row| column.stress(row, lever.m(), Fibre::WebEdge);
        let reduced = rows.greatest(|row| normal(row).powi(2) + 3.0 * (plate.measure)(row).powi(2)).0;
        let (sigma, tau) = trace.scope("combined", |trace| {
            let row = rows.record(trace, reduced, "напряжения в колонне")?;
            Ok((column.record_stress(trace, row, lever, Fibre::WebEdge)?, (plate.derive)(trace, row)?))
        })?;
        trace.check(
            label("reduced").title(plate.titles[0]),
            &BRACKET_PANEL_REDUCED,
            [sigma, tau, plate.steel.ry, gamma_c],
        )?;
        let tau = match rows.greatest(plate.measure).0 {
            place if place == reduced => tau,
            place => trace.scope("sheared", |trace| {
                let row = rows.record(trace, place, "наибольшее касательное напряжение")?;
                (plate.derive)(trace, row)
            })?,
        };
        trace.check(label("shear").title(plate.titles[1]), &BRACKET_PANEL_IN_SHEAR, [tau, plate.rs, gamma_c])?;
        let is_laced = column.branch().is_some();
        // A structure checks its solid column on its own, under the same forces.
        if is_laced || !self.basis.is_part {
            let sigma = match rows.greatest(|row| column.stress(row, lever.m(), Fibre::Face)).0 {
                place if place == reduced && is_laced => sigma,
                place => trace.scope("pressed", |trace| {
                    let row = rows.record(trace, place, "наибольшее нормальное напряжение")?;
                    column.record_stress(trace, row, lever, Fibre::Face)
                })?,
            };
            let title = if is_laced {
                "Прочность ветви"
            } else {
                "Прочность сечения колонны у консоли"
            };
            let (name, operands) = (label("strength").title(title), [sigma, column.steel.ry, gamma_c]);
            trace.snip_as_2011(|trace| trace.check(name, &sections::ELASTIC_COMBINED, operands))?;
        }
        Ok(tau)
    }

    /// H + Q of a row in кН, for choosing among rows.
    pub(super) fn panel_force(&self, [_, _, q, f]: [f64; 4], lever: Val) -> f64 {
        f * self.arm.mm() / lever.mm() + q.abs()
    }

    /// Formula (11) for a plate of this width and thickness.
    pub(super) fn panel_shear(
        &self,
        trace: &mut Trace,
        [.., q, f]: [Val; 4],
        lever: Val,
        plate: [Val; 2],
    ) -> Result<Val> {
        let thrust = trace.eval("H", &BRACKET_THRUST, [f, self.arm, lever])?;
        trace.eval("tau", &BRACKET_PANEL_SHEAR, [thrust, q, plate[0], plate[1]])
    }

    /// The thicknesses of an insert to try, none first.
    pub(super) fn inserts(&self) -> Vec<Option<f64>> {
        match (&self.column.form, self.pins.insert) {
            (Form::Laced(_), _) => vec![None],
            (_, Some(insert)) => vec![Some(insert.mm())],
            (Form::Solid(solid), None) => {
                [None].into_iter().chain(super::super::thicknesses(solid.web[1].mm() + 2.0).map(Some)).collect()
            }
        }
    }

    /// Checks the web of a solid column and its seams. `has_ribs` says whether ribs bound a panel of it.
    pub(super) fn column_web(
        &self,
        trace: &mut Trace,
        solid: &Solid,
        (lever, has_ribs): (Val, bool),
        insert: Option<f64>,
    ) -> Result<Panel> {
        trace.heading("bracket_column_web");
        let own = (Panel { thickness: solid.web[1], steel: self.column.steel, is_insert: false }, self.column.rs);
        let (panel, rs) =
            insert.map_or(Ok(own), |size| trace.scope("insert", |trace| self.insert(trace, solid, size)))?;
        let (plate, steel) = ([solid.web[0], panel.thickness], panel.steel);
        trace.scope("column_web", |trace| {
            let sheared = Sheared {
                titles: ["Прочность стенки колонны по приведённым напряжениям", "Прочность стенки колонны на срез"],
                steel,
                rs,
                measure: &|row| 100.0 * self.panel_force(row, lever) / (plate[0].mm() * plate[1].mm()),
                derive: &|trace, row| self.panel_shear(trace, row, lever, plate),
            };
            let tau = self.check_plate(trace, &sheared, lever)?;
            if has_ribs {
                let side = if lever.mm() < plate[0].mm() { lever } else { plate[0] };
                let slenderness =
                    trace.eval("lambda_bar_d", &web::SIDE_SLENDERNESS, [side, plate[1], steel.ry, steel.e])?;
                trace.require("stability", &BRACKET_PANEL_IS_STOCKY, [slenderness])?;
            } else {
                trace.not_covered("местная устойчивость стенки колонны в пределах узла");
            }
            trace.say("bracket_column_seams");
            trace.scope("seam", |trace| {
                let along = trace.eval("T", &BRACKET_COLUMN_SEAM, [tau, plate[1], self.force, lever])?;
                let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
                let (weaker, parts) = (steel.weaker(&self.column.steel), [plate[1], solid.flange[1]]);
                let joint = Welding::SEAM.tee(weaker, parts, self.basis.gamma_c, None);
                joint.named("(поясные швы колонны)").for_flow(trace, flow)
            })
        })?;
        Ok(panel)
    }

    fn insert(&self, trace: &mut Trace, solid: &Solid, thickness: f64) -> Result<(Panel, Val)> {
        trace.say("bracket_insert");
        let thickness = select::adopt(trace, self.pins.insert, &INSERT.sized(), thickness, &[])?;
        let title = "Вставка не тоньше стенки колонны";
        trace.folded(true, |trace| sizes::fits(trace, "thick_enough", title, [solid.web[1], thickness]))?;
        let steel = self.column.basis.as_detail().steel(trace, Product::Plate, thickness.mm(), Owner::INSERT)?;
        Ok((Panel { thickness, steel, is_insert: true }, steel.shear(trace)?))
    }

    /// The plate of an insert beside a bracket so deep.
    pub(super) fn insert_piece(
        &self,
        trace: &mut Trace,
        solid: &Solid,
        panel: &Panel,
        depth: Val,
    ) -> Result<Option<Piece>> {
        if !panel.is_insert {
            return Ok(None);
        }
        trace.scope("insert", |trace| {
            let margin = sizes::fixed(trace, mm("margin", "Выпуск вставки за полки консоли", "c_вс"), INSERT_MARGIN)?;
            let length = sizes::derive(trace, mm("l", "Длина вставки", "l_вс"), &sizes::PLUS_TWICE, [depth, margin])?;
            let (plate, grade) = ([solid.web[0], panel.thickness], self.column.basis.grade_of(&panel.steel));
            Ok(Some(Piece::plate(INSERT_PIECE, plate, length, 1.0, grade)))
        })
    }

    /// Checks the branches, and the `plate` of the near one, its thickness and the height of the welds on it, that one
    /// wall shears. `share` is that wall's part of F, if there are two.
    pub(super) fn branches(&self, trace: &mut Trace, plate: [Val; 2], lever: Val, share: Option<Val>) -> Result<()> {
        trace.heading("bracket_branches");
        trace.remark("bracket_branches_method", || vec![("double", share.is_some().into())]);
        let distance = self.column.depth;
        let times = share.map_or(1.0, Val::value) * (1.0 + self.arm.mm() / distance.mm());
        let sheared = Sheared {
            titles: match share {
                Some(_) => ["Прочность полки ветви по приведённым напряжениям", "Прочность полки ветви на срез"],
                None => ["Прочность стенки ветви по приведённым напряжениям", "Прочность стенки ветви на срез"],
            },
            steel: self.column.steel,
            rs: self.column.rs,
            measure: &|[.., force]| 50.0 * times * force / (plate[0].mm() * plate[1].mm()),
            derive: &|trace, [.., force]| {
                let force = share.map_or(Ok(force), |share| super::double::on_one_wall(trace, share, force))?;
                let reaction = trace.eval("S1", &BRACKET_NEAR_REACTION, [force, self.arm, distance])?;
                trace.eval("tau", &BRACKET_BRANCH_SHEAR, [reaction, plate[0], plate[1]])
            },
        };
        trace.scope("branch", |trace| self.check_plate(trace, &sheared, lever)).map(drop)
    }
}

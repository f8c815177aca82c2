//! One kind of bar of a bracing, under its axial force and its own weight, welded to a gusset at each end.

use crate::calc::{Cell, Ground, Kind, Result, Term, Trace, Val, formulas, number};
use crate::catalog::stock::{Item, Range};
use crate::design::basis::{Basis, STEEL};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::forces::{Force, Forces};
use crate::design::member::part::{self, Options, Part, Profile};
use crate::design::pieces::{Bill, Piece};
use crate::design::weld::{self, Height, Welding};
use crate::design::{select, sizes};
use crate::norms::steel::{Owner, Product};
use crate::norms::{ASSUMED, trusses};

formulas! {
    BRACE_SAG_MOMENT: "Момент от собственного веса", "M = q*a*l/8", "q кН/м, a м, l м -> кН·м", Ground::MECHANICS;
    BRACE_HEEL_FORCE: "Усилие в швах по обушкам", "N_об = 0.7*N", "N кН -> кН", Ground::TEXTBOOK;
    BRACE_LAP_FOR_WALL: "Длина нахлёстки по прочности стенки на срез вдоль швов",
        "l_ст = N/(4*t*R_s*γ_c) + 1", "!N кН, t см, R_s кН/см², γ_c -> см", Ground::MECHANICS;
    BRACE_WALL_SHEAR: "Прочность стенки на срез вдоль швов",
        "N/(4*t*l*R_s*γ_c) <= 1", "N кН, t см, l см, R_s кН/см², γ_c", Ground::MECHANICS;
    BRACE_SLOTTED_AREA: "Площадь сечения, ослабленного прорезью", "A_n = A - 2*t*(t_ф + 0.2)", "!A см², t см, t_ф см -> см²", Ground::GEOMETRY;
    BRACE_SLOTTED_STRENGTH: "Прочность сечения у конца прорези",
        "N/(A_n*R_y*γ_c) <= 1", "N кН, A_n см², R_y кН/см², γ_c", Ground::sp("7.1.1", "5");
    BRACE_GUSSET_WIDTH: "Расчётная ширина фасонки при распределении усилия под углом 30°", "b_ф = h + 1.15*l", "h см, l см -> см", ASSUMED;
    BRACE_GUSSET_STRENGTH: "Прочность фасонки",
        "N/(b*t*R_y*γ_c) <= 1", "N кН, b см, t см, R_y кН/см², γ_c", Ground::sp("7.1.1", "5");
}

/// The key that names the profile of a kind of bar, which is also the scope of its steps.
pub const fn profile_key(name: &'static str, title: &'static str) -> Key {
    Key::new(name, title, Shape::Text).or("auto").about("профиль; по умолчанию подбирается")
}

const CATALOGS: [(&str, &str); 3] = [Range::NAMES[6], Range::NAMES[7], Range::NAMES[4]];
pub const CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(&CATALOGS))
    .about("квадратные профили (по умолчанию), круглые трубы или парные уголки");
/// For a horizontal bracing, whose angles would bend out of the plane of their gussets.
pub const CLOSED_CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(CATALOGS.split_at(2).0))
    .about("квадратные профили (по умолчанию) или круглые трубы");
pub const HEAVY_CRANES: Key = crate::design::truss::keys::HEAVY_CRANES;
const GUSSET: Key = Key::size("gusset", Term::new("Толщина фасонок", "t_ф", "мм"), 6.0, 30.0);
const WELD_LEG: Key = weld::leg_key("weld_leg", "weld_leg", "Катет швов у фасонок");
const LAP: sizes::Size = sizes::mm("lap", "Длина нахлёстки", "l_н");
const WELD_LENGTH: Key = Key::size("weld_length", LAP.1, 50.0, 800.0);

pub static KEYS: &[&Key] = &[&GUSSET, &WELD_LEG, &WELD_LENGTH];

/// In mm.
const THINNEST_GUSSET: f64 = 8.0;

#[derive(Debug, Clone, Copy)]
pub enum Work {
    /// And stretched by no more.
    Compressed(Val),
    Stretched(Val),
    /// The compression, and a greater tension.
    Either([Val; 2]),
}

#[derive(Debug, Clone, Copy)]
pub struct Bar {
    pub key: &'static Key,
    pub work: Work,
    pub length: Val,
    /// Effective: in the plane of its own weight and out of it.
    pub lengths: [Val; 2],
    /// Of the stretch that carries its own weight: the length in plan, and the true one.
    pub span: [Val; 2],
    pub count: f64,
    /// The gussets that fall to one bar.
    pub ends: f64,
}

impl Bar {
    pub fn greatest(&self) -> Val {
        let (Work::Compressed(force) | Work::Stretched(force) | Work::Either([_, force])) = self.work;
        force
    }
}

/// A bar with its section and its end.
pub struct Brace {
    bar: Bar,
    pub profile: Profile,
    end: End,
    /// The greater slenderness, and its limit.
    slenderness: [Option<Val>; 2],
    /// The places of its checks in the trace.
    checks: Vec<usize>,
}

struct End {
    leg: Val,
    lap: Val,
    /// The side of a square and its thickness.
    gusset: [Val; 2],
    grade: String,
}

impl Brace {
    /// So many bars, and their gussets.
    pub fn pieces(&self, count: f64) -> [Piece; 2] {
        let End { gusset, grade, .. } = &self.end;
        [
            self.profile.piece(self.bar.key.term.title, self.bar.length, count),
            Piece::plate("Фасонка", *gusset, gusset[0], (count * self.bar.ends).ceil(), grade.clone()),
        ]
    }
}

/// What all the bars of a bracing share.
pub struct Details<'a> {
    fields: &'a Fields,
    basis: &'a Basis,
    role: &'static str,
    action: &'static str,
    range: Range,
    welding: Welding,
    /// The gusset, the leg and the lap.
    pinned: [Option<Val>; 3],
}

impl<'a> Details<'a> {
    /// `role` is that of a member, and `catalog` the key that this bracing has.
    pub fn read(
        trace: &mut Trace,
        fields: &'a Fields,
        basis: &'a Basis,
        role: &'static str,
        catalog: &Key,
    ) -> Result<Self> {
        let action = if fields.flag(trace, &HEAVY_CRANES, false)? { "crane" } else { "static" };
        let range = Range::from_key(fields.choice(trace, catalog, Range::Boxes.key())?).unwrap_or(Range::Boxes);
        let [gusset, leg, lap] = [&GUSSET, &WELD_LEG, &WELD_LENGTH].map(|key| fields.quantity(trace, key));
        let (pinned, welding) = ([gusset?, leg?, lap?], Welding::read(trace, fields)?);
        trace.not_covered("устойчивость фасонок и их крепление к колоннам и фермам; монтажные болты");
        Ok(Self { fields, basis, role, action, range, welding, pinned })
    }

    /// Records the thickness of all the gussets.
    pub fn gusset(&self, trace: &mut Trace, force: Val) -> Result<Val> {
        if let Some(pinned) = self.pinned[0] {
            return Ok(pinned);
        }
        let advised = trace.folded(true, |trace| trusses::advised_gusset(trace, force))?;
        let reason = "по наибольшему усилию в раскосах";
        trace.choose(GUSSET.step, &GUSSET.term, advised.mm().max(THINNEST_GUSSET), reason, &[advised])
    }

    /// Records a bar in the scope of its key, with its greatest force as `N`.
    pub fn design(&self, trace: &mut Trace, bar: &Bar, gusset: Val, is_derived: bool) -> Result<Brace> {
        let is_square = |item: Item| item.sizes()[0] == item.sizes()[1];
        let options = Options::read(self.fields, bar.key, self.range, is_square)?;
        let part = Part {
            basis: self.basis,
            options: &options,
            gap: (self.range == Range::EqualAngles).then_some(gusset),
            role: self.role,
            action: self.action,
            lengths: bar.lengths,
            is_loaded_across: false,
            second_row: "при растяжении",
        };
        let (first, title) = (trace.steps.len(), bar.key.term.title);
        let (profile, end) = trace.folded(!is_derived, |trace| {
            trace.heading_of("own_text", title);
            trace.scope(bar.key.name, |trace| {
                trace.folded(true, |trace| {
                    let term = Term::new("Усилие для расчёта крепления", "N", "кН");
                    trace.sum("N", &term, &[bar.greatest()], &Ground::MECHANICS)
                })?;
                trace.without_headings(|trace| {
                    part.design(
                        trace,
                        |trace, profile| self.forces(trace, bar, profile),
                        |trace, profile| {
                            let end = |trace: &mut Trace| self.end(trace, bar.greatest(), profile, gusset);
                            trace.folded(self.basis.is_part, |trace| trace.scope("end", end))
                        },
                    )
                })
            })
        })?;
        trace.qualify_checks(first, &format!("({})", title.to_lowercase()));
        let found = |name: &str| trace.val(&trace.full_id(&format!("{}/{name}", bar.key.name)));
        let greater =
            ["lambda_x", "lambda_y"].into_iter().filter_map(found).max_by(|x, y| x.value().total_cmp(&y.value()));
        let checks = (first..trace.steps.len()).filter(|place| trace.steps[*place].kind == Kind::Check).collect();
        Ok(Brace { bar: *bar, profile, end, slenderness: [greater, found("lambda_u")], checks })
    }

    fn forces(&self, trace: &mut Trace, bar: &Bar, profile: &Profile) -> Result<Vec<Forces>> {
        if profile.steel.is_high_strength() {
            let message = "связи из стали с пределом текучести выше 440 МПа не рассчитываются";
            return Err(self.fields.refusal(&STEEL, message, "примите менее прочную сталь, например С345"));
        }
        let weight = part::own_weight(trace, self.basis, profile)?;
        let size = trace.eval("M_g", &BRACE_SAG_MOMENT, [weight, bar.span[0], bar.span[1]])?;
        let moments = [Some(Force { size, is_negative: false }), None];
        let row = |size, is_negative| Forces { axial: Some(Force { size, is_negative }), moments, ..Forces::default() };
        Ok(match bar.work {
            Work::Compressed(force) => vec![row(force, true)],
            Work::Stretched(force) => vec![row(force, false)],
            Work::Either([compression, tension]) => vec![row(compression, true), row(tension, false)],
        })
    }

    /// A closed section is slotted over the gusset; angles lie on its two sides.
    fn end(&self, trace: &mut Trace, force: Val, profile: &Profile, gusset: Val) -> Result<End> {
        let (is_pair, wall, gamma_c) = (self.range == Range::EqualAngles, profile.flange[1], self.basis.gamma_c);
        trace.remark("bracing_end_method", || vec![("pair", is_pair.into())]);
        let detail = self.basis.as_detail();
        let plate = detail.steel(trace, Product::Plate, gusset.mm(), Owner::GUSSETS)?;
        let joint = self.welding.tee(profile.steel.weaker(&plate), [wall, gusset], gamma_c, self.pinned[1]);
        let (leg, lap) = if is_pair {
            let heel = trace.eval("N_heel", &BRACE_HEEL_FORCE, [force])?;
            let height = Height { pinned: self.pinned[2], size: &LAP, at_least: &[profile.depth] };
            joint.along_rolled_edge(0).for_force(trace, heel, 2.0, height)?
        } else {
            let rs = profile.steel.shear(trace)?;
            let least = trace.eval("lap_for_wall", &BRACE_LAP_FOR_WALL, [force, wall, rs, gamma_c])?;
            let height = Height { pinned: self.pinned[2], size: &LAP, at_least: &[least, profile.depth] };
            let (leg, lap) = joint.for_force(trace, force, 4.0, height)?;
            trace.check("wall_shear", &BRACE_WALL_SHEAR, [force, wall, lap, rs, gamma_c])?;
            let net = trace.eval("A_n", &BRACE_SLOTTED_AREA, [profile.area, wall, gusset])?;
            trace.check("slot", &BRACE_SLOTTED_STRENGTH, [force, net, profile.steel.ry, gamma_c])?;
            (leg, lap)
        };
        trace.folded(true, |trace| {
            sizes::fits(trace, "lap_min", "Нахлёстка не короче высоты сечения", [profile.depth, lap])
        })?;
        let width = trace.eval("b_gusset", &BRACE_GUSSET_WIDTH, [profile.depth, lap])?;
        trace.check("gusset", &BRACE_GUSSET_STRENGTH, [force, width, gusset, plate.ry, gamma_c])?;
        let side = sizes::mm("side", "Ширина фасонки", "B_ф");
        let side = select::adopt(trace, None, &side, number::step_up(width.mm(), 10.0), &[width])?;
        trace.figure("bracing_end", || {
            vec![("sizes", Cell::from(&[profile.depth, lap, leg, side, gusset][..])), ("name", name(profile).into())]
        });
        Ok(End { leg, lap, gusset: [side, gusset], grade: detail.grade_of(&plate) })
    }
}

/// `2 уголка 75×6`, `120×120×4`.
fn name(profile: &Profile) -> String {
    let count = if matches!(profile.item, Item::Angle(_)) { "2\u{a0}уголка " } else { "" };
    format!("{count}{}", profile.item.name())
}

/// Records the mass of all the bars with their gussets. A kind of which there are none is left out.
pub fn weigh(trace: &mut Trace, bars: &[Brace]) -> Result<Bill> {
    let used = bars.iter().filter(|brace| brace.bar.count > 0.0);
    Bill::weigh(trace, &used.flat_map(|brace| brace.pieces(brace.bar.count)).collect::<Vec<Piece>>())
}

/// The section, the force, the slenderness, the welds and the utilisation of each kind of bar.
pub fn tabulate(trace: &mut Trace, bars: &[Brace]) {
    for Brace { bar, profile, .. } in bars {
        trace.for_sheets("brace", || {
            vec![
                ("key", bar.key.name.into()),
                ("title", bar.key.term.title.into()),
                ("profile", profile.words.clone().into()),
                ("grade", profile.grade.clone().into()),
                ("force", bar.greatest().into()),
                ("compressed", matches!(bar.work, Work::Compressed(_)).into()),
            ]
        });
    }
    trace.heading("bracing_bars_heading");
    trace.table_of("bracing_bars", || {
        let row = |Brace { bar, profile, end, slenderness, .. }: &Brace| {
            let welds = format!("{}–{}", number::russian(end.leg.mm()), number::russian(end.lap.mm()));
            let [own, limit] = slenderness.map(|val| val.map_or(Cell::Empty, Val::figure));
            let (title, force) = (bar.key.term.title.into(), bar.greatest().figure());
            vec![title, name(profile).into(), force, own, limit, welds.into(), Cell::Ratio(profile.utilisation)]
        };
        let checks = bars.iter().flat_map(|brace| brace.checks.iter().copied()).collect();
        (vec![("summarised", Cell::Steps(checks))], bars.iter().map(row).collect())
    });
}

/// «стержни по ГОСТ 30245-2003 (раскос — 120×120×4, …)».
pub fn describe(bars: &[Brace]) -> String {
    let one = |brace: &Brace| format!("{}\u{a0}— {}", brace.bar.key.term.title.to_lowercase(), name(&brace.profile));
    let standard = bars.first().map_or("", |brace| brace.profile.item.range().standard());
    format!("стержни по {standard} ({})", bars.iter().map(one).collect::<Vec<String>>().join(", "))
}

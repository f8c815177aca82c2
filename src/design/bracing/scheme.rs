//! The four schemes of a bracing: the lengths of their bars and the forces in them, for either direction of the load.

use super::DIAGONAL;
use super::bar::{Bar, Work};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::input::{Fields, Key, Shape};
use crate::design::select;

const MECHANICS: Ground = Ground::MECHANICS;
const GEOMETRY: Ground = Ground::GEOMETRY;
const CROSSING: Ground = Ground::sp("10.1.3", "").table("25").snip_as_2011();
const OUT_OF_PLANE: &str = "Расчётная длина раскоса из плоскости связи";

formulas! {
    BRACING_TIER: "Высота яруса", "H_1 = H/n", "H м, n -> м", GEOMETRY;
    BRACING_HALF_BAY: "Половина шага колонн", "B_1 = B/2", "B м -> м", GEOMETRY;
    BRACING_LENGTH: "Длина раскоса", "d = sqrt(a^2 + h^2)", "a м, h м -> м", GEOMETRY;
    BRACING_SLOPE: "Наклон раскоса к горизонтали в пределах от 15 до 75°", "max(h/a, a/h) <= 3.732", "h м, a м", Ground::CONSTRUCTIVE;
    BRACING_DIAGONAL_FORCE: "Усилие в раскосе", "N = F*d/B", "F кН, d м, B м -> кН", MECHANICS;
    BRACING_SHARED_FORCE: "Сжатие раскоса при совместной работе обоих", "N_c = N/2", "N кН -> кН", MECHANICS;
    BRACING_TO_CROSSING: "Расчётная длина раскоса в плоскости связи", "l_x = d/2", "d м -> м", CROSSING;
    BRACING_HELD_BY_TIE: OUT_OF_PLANE, "l_y = 0.7*d", "d м -> м", CROSSING;
    BRACING_COLUMN_FORCE: "Добавочное усилие в колонне", "V = F*H/B", "F кН, H м, B м -> кН", MECHANICS;
    PORTAL_RISE: "Расстояние от узла портала до распорки", "H_2 = H - h", "H м, h м -> м", GEOMETRY;
    PORTAL_RUN: "Расстояние от узла портала до середины шага", "a_2 = B/2 - a", "B м, a м -> м", GEOMETRY;
    PORTAL_LEG_FORCE: "Усилие в нижнем раскосе", "N_1 = F*d/(2*a)", "F кН, d м, a м -> кН", MECHANICS;
    PORTAL_RAFTER_FORCE: "Усилие в верхнем раскосе", "N_2 = V*d/h", "V кН, d м, h м -> кН", MECHANICS;
    PORTAL_KNEE_FORCE: "Усилие в подкосе", "N_3 = (V*a_2/h - F/2)*d/a", "V кН, a_2 м, h м, F кН, d м, a м -> кН", MECHANICS;
    PORTAL_COLUMN_FORCE: "Добавочное усилие в колонне", "N_к = N_3*h/d", "N_3 кН, h м, d м -> кН", MECHANICS;
    PORTAL_STRUT_FORCE: "Усилие в распорке", "N_s = V*a_2/h + F/2", "V кН, a_2 м, h м, F кН -> кН", MECHANICS;
    PORTAL_GREATEST_FORCE: "Наибольшее усилие в стержнях портала", "N = max(max(N_1, N_2), N_3)", "N_1 кН, N_2 кН, N_3 кН -> кН", MECHANICS;
    PORTAL_LONGEST: "Наибольшая длина стержня портала", "l_x = max(max(d_1, d_2), d_3)", "d_1 м, d_2 м, d_3 м -> м", GEOMETRY;
    /// Nothing but their own bending holds the node of three bars, so at worst each is a cantilever from it.
    PORTAL_OUT_OF_PLANE: OUT_OF_PLANE, "l_y = 2*l", "l м -> м", MECHANICS;
    PORTAL_HALF_LENGTH: "Длина стержней половины портала", "d = d_1 + d_2 + d_3", "d_1 м, d_2 м, d_3 м -> м", GEOMETRY;
}

pub const BAY: Key = Key::quantity("bay", Term::new("Шаг колонн", "B", "м"), 3.0, 18.0).required();
pub const HEIGHT: Key = Key::quantity("height", Term::new("Высота связи", "H", "м"), 1.5, 40.0).required();
const SCHEME: Key = Key::new(
    "scheme",
    "Схема связи",
    Shape::Choice(&[
        ("cross", "крестовая"),
        ("diagonal", "раскосная"),
        ("half_diagonal", "полураскосная"),
        ("portal", "портальная"),
    ]),
)
.about("по умолчанию cross, а при высоте менее половины шага — half_diagonal");
const TENSION_ONLY: Key =
    Key::new("tension_only", "Раскосы креста работают только на растяжение", Shape::Flag).about("по умолчанию false");
const TIERS: Key = Key::size("tiers", Term::new("Число ярусов", "n_я", ""), 1.0, 6.0)
    .about("по умолчанию ярус не выше двух проекций раскоса");
const KNEE_OFFSET: Key =
    Key::quantity("knee_offset", Term::new("Расстояние от колонны до узла портала", "a_1", "м"), 0.5, 6.0)
        .about("по умолчанию четверть шага");
const KNEE_HEIGHT: Key = Key::quantity("knee_height", Term::new("Высота узла портала", "H_1", "м"), 1.5, 20.0)
    .about("по умолчанию две трети высоты связи");

pub static KEYS: &[&Key] = &[&SCHEME, &TENSION_ONLY, &TIERS, &KNEE_OFFSET, &KNEE_HEIGHT];

const MOST_TIERS: f64 = 20.0;

/// What the keys say of the scheme.
pub struct Given {
    pub bay: Val,
    height: Val,
    name: &'static str,
    is_slack: bool,
    pinned_tiers: Option<Val>,
    /// Of a portal: its offset and its height.
    knee: Option<[Val; 2]>,
}

impl Given {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let (bay, height) = (fields.required(trace, &BAY)?, fields.required(trace, &HEIGHT)?);
        let is_low = 2.0 * height.m() < bay.m() && !fields.is_true(&TENSION_ONLY);
        let name = fields.choice(trace, &SCHEME, if is_low { "half_diagonal" } else { "cross" })?;
        if name != "cross" && fields.is_true(&TENSION_ONLY) {
            fields.refuse(&[&TENSION_ONLY], "без второго раскоса креста сжатый раскос заменить нечем")?;
        }
        let is_slack = name == "cross" && fields.flag(trace, &TENSION_ONLY, false)?;
        let pinned_tiers = fields.whole(trace, &TIERS, 1.0)?;
        let most = if name == "portal" { 1.0 } else { MOST_TIERS };
        if pinned_tiers.is_some_and(|tiers| tiers.value() > most) {
            return Err(fields.refusal(&TIERS, format!("в такой связи ярусов не более {most}"), "уберите ключ"));
        }
        let knee = if name == "portal" {
            Some(read_knee(trace, fields, bay.m(), height.m())?)
        } else {
            fields.refuse(&[&KNEE_OFFSET, &KNEE_HEIGHT], "он нужен только портальной связи")?;
            None
        };
        Ok(Self { bay, height, name, is_slack, pinned_tiers, knee })
    }

    fn tiers(&self) -> f64 {
        let run = self.bay.m() / if self.name == "half_diagonal" { 2.0 } else { 1.0 };
        let free = if self.knee.is_some() { 1.0 } else { (self.height.m() / (2.0 * run)).ceil().min(MOST_TIERS) };
        self.pinned_tiers.map_or(free, Val::value)
    }

    pub fn has_tiers(&self) -> bool {
        self.tiers() > 1.0
    }

    /// Whether diagonals end at the middle of the strut.
    pub fn meets_strut(&self) -> bool {
        matches!(self.name, "half_diagonal" | "portal")
    }

    /// The ends of every diagonal in mm, from the foot of the left column.
    pub fn lines(&self) -> Vec<f64> {
        let (bay, rise) = (self.bay.mm(), self.height.mm() / self.tiers());
        let [x, y] = self.knee.map_or([0.0; 2], |knee| knee.map(Val::mm));
        let left = match self.name {
            "portal" => vec![[0.0, 0.0, x, y], [x, y, bay / 2.0, rise], [x, y, 0.0, rise]],
            "half_diagonal" => vec![[0.0, 0.0, bay / 2.0, rise]],
            _ => vec![[0.0, 0.0, bay, rise]],
        };
        let mirrored = left.iter().filter(|_| self.name != "diagonal").map(|[a, b, c, d]| [bay - a, *b, bay - c, *d]);
        let tier: Vec<[f64; 4]> = left.iter().copied().chain(mirrored).collect();
        let levels = (0..self.tiers() as u32).map(|tier| f64::from(tier) * rise);
        levels.flat_map(|level| tier.iter().flat_map(move |[a, b, c, d]| [*a, b + level, *c, d + level])).collect()
    }
}

fn read_knee(trace: &mut Trace, fields: &Fields, bay: f64, height: f64) -> Result<[Val; 2]> {
    let offset = fields.quantity_or(trace, &KNEE_OFFSET, (250.0 * bay).round() / 1000.0)?;
    let level = fields.quantity_or(trace, &KNEE_HEIGHT, (height * 200.0 / 3.0).round() / 100.0)?;
    if level.m() > 0.95 * height {
        let hint = "узел должен лежать ниже распорки не менее чем на 5 % высоты связи";
        return Err(fields.refusal(&KNEE_HEIGHT, "узел портала не помещается под распоркой", hint));
    }
    if level.m() / offset.m() < 1.01 * height / (bay / 2.0) {
        let message = "узел портала не выходит за прямую от базы колонны к середине распорки";
        let hint = "уменьшите knee_offset или увеличьте knee_height; прямые раскосы даёт scheme: half_diagonal";
        return Err(fields.refusal(&KNEE_OFFSET, message, hint));
    }
    Ok([offset, level])
}

pub struct Scheme {
    pub name: &'static str,
    pub tiers: Val,
    pub diagonal: Bar,
    pub strut_force: Val,
    /// The vertical reaction, and the force in a column if that is another.
    pub lift: Val,
    pub column_force: Option<Val>,
}

impl Scheme {
    /// Under a horizontal force at the top.
    pub fn solve(trace: &mut Trace, fields: &Fields, given: &Given, force: Val) -> Result<Self> {
        trace.heading("bracing_statics");
        let tiers = trace.folded(!given.has_tiers(), |trace| {
            select::adopt(trace, given.pinned_tiers, &TIERS.sized(), given.tiers(), &[])
        })?;
        trace.remark("bracing_scheme_method", || vec![("scheme", given.name.into()), ("slack", given.is_slack.into())]);
        trace.figure("bracing_scheme", || {
            vec![
                ("scheme", given.name.into()),
                ("sizes", Cell::from(&[given.bay, given.height][..])),
                ("tiers", tiers.into()),
                ("knee", given.knee.as_ref().map(|knee| &knee[..]).into()),
                ("diagonals", Cell::Places(given.lines())),
                ("strut", (fields.text(&super::STRUT) != Some("none")).into()),
                ("force", force.into()),
            ]
        });
        let name = if given.knee.is_some() {
            label("V").title("Вертикальная реакция у базы колонны")
        } else {
            label("V")
        };
        let lift = trace.eval(name, &BRACING_COLUMN_FORCE, [force, given.height, given.bay])?;
        let (diagonal, [strut_force, shaft]) = match given.knee {
            Some(knee) => portal(trace, given, knee, [force, lift])?,
            None => (straight(trace, given, tiers, force)?, [force, lift]),
        };
        let column_force = given.knee.map(|_| shaft);
        Ok(Self { name: given.name, tiers, diagonal, strut_force, lift, column_force })
    }
}

fn straight(trace: &mut Trace, given: &Given, tiers: Val, force: Val) -> Result<Bar> {
    let bay = given.bay;
    let rise = if given.has_tiers() { trace.eval("tier", &BRACING_TIER, [given.height, tiers])? } else { given.height };
    let half = trace.folded(true, |trace| trace.eval("half_bay", &BRACING_HALF_BAY, [bay]))?;
    let run = if given.name == "half_diagonal" { half } else { bay };
    trace.require("slope", &BRACING_SLOPE, [rise, run])?;
    let length = trace.eval("d", &BRACING_LENGTH, [run, rise])?;
    let axial = trace.eval("N", &BRACING_DIAGONAL_FORCE, [force, length, bay])?;
    let count = tiers.value() * if given.name == "diagonal" { 1.0 } else { 2.0 };
    let (work, lengths, span) = (Work::Compressed(axial), [length; 2], [run, length]);
    let bar = Bar { key: &DIAGONAL, work, length, lengths, span, count, ends: 2.0 };
    if given.name != "cross" {
        return Ok(bar);
    }
    let in_plane = trace.eval("lx", &BRACING_TO_CROSSING, [length])?;
    let bar = Bar { ends: 2.5, ..bar };
    if given.is_slack {
        return Ok(Bar { work: Work::Stretched(axial), lengths: [in_plane, length], ..bar });
    }
    let lengths = [in_plane, trace.eval("ly", &BRACING_HELD_BY_TIE, [length])?];
    let work = Work::Either([trace.eval("N_c", &BRACING_SHARED_FORCE, [axial])?, axial]);
    Ok(Bar { work, lengths, span: [half, in_plane], ..bar })
}

/// Two rigid halves, hinged at the feet of the columns and at the middle of the strut. Returns the forces in the strut and in
/// a column too.
fn portal(
    trace: &mut Trace,
    given: &Given,
    [offset, level]: [Val; 2],
    [force, lift]: [Val; 2],
) -> Result<(Bar, [Val; 2])> {
    let rise = trace.eval("rise", &PORTAL_RISE, [given.height, level])?;
    let run = trace.eval("run", &PORTAL_RUN, [given.bay, offset])?;
    let mut length = |name: &str, index: &str, title: &'static str, sides: [Val; 2]| {
        trace.eval(label(name).index(index).title(title), &BRACING_LENGTH, sides)
    };
    let lengths @ [leg, rafter, knee] = [
        length("d_1", "1", "Длина нижнего раскоса", [offset, level])?,
        length("d_2", "2", "Длина верхнего раскоса", [run, rise])?,
        length("d_3", "3", "Длина подкоса", [offset, rise])?,
    ];
    let forces = [
        trace.eval("N_1", &PORTAL_LEG_FORCE, [force, leg, offset])?,
        trace.eval("N_2", &PORTAL_RAFTER_FORCE, [lift, rafter, rise])?,
        trace.eval("N_3", &PORTAL_KNEE_FORCE, [lift, run, rise, force, knee, offset])?,
    ];
    let strut = trace.eval("N_strut", &PORTAL_STRUT_FORCE, [lift, run, rise, force])?;
    let column = trace.eval("N_column", &PORTAL_COLUMN_FORCE, [forces[2], rise, knee])?;
    let work = Work::Compressed(trace.eval("N", &PORTAL_GREATEST_FORCE, forces)?);
    let longest = trace.eval("lx", &PORTAL_LONGEST, lengths)?;
    let effective = [longest, trace.eval("ly", &PORTAL_OUT_OF_PLANE, [longest])?];
    let length = trace.folded(true, |trace| trace.eval("d", &PORTAL_HALF_LENGTH, lengths))?;
    let span = [if run.m() > offset.m() { run } else { offset }, longest];
    Ok((Bar { key: &DIAGONAL, work, length, lengths: effective, span, count: 2.0, ends: 3.0 }, [strut, column]))
}

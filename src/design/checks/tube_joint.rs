//! A truss joint in which one or two hollow web members are welded to one side of a hollow chord.

use super::{bare, forces, signed, summary};
use crate::calc::{Error, Ground};
use crate::calc::{Result, Source, Summary, Term, Trace, Val, label};
use crate::catalog::stock::{Item, Range};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::member::forces::Force;
use crate::design::weld::{self, Welding};
use crate::norms::steel::{Owner, Steel};
use crate::norms::tube_joints::{self as rules, rule};
use crate::norms::welds;

const CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(&[Range::NAMES[6], Range::NAMES[7]]))
    .about("по умолчанию gost-30245");
const CHORD: Key = Key::new("chord", "Сечение пояса", Shape::Text)
    .about("у прямоугольного профиля первый размер лежит в плоскости фермы")
    .required();
const CHORD_FORCE: Key =
    signed("chord_force", "Сила в поясе со стороны растянутого элемента решётки (растяжение положительно)", "F", "кН")
        .required();
const GAP: Key = Key::measured(
    "gap",
    Term::new("Просвет между элементами решётки или между раскосом и опорным ребром", "g_0", "мм"),
    Measure { zero: true, ..Measure::usual(0.0, 500.0) },
)
.about("для К-образного и опорного узлов");
const SECTION: Key = Key::new("section", "Сечение", Shape::Text).required();
const ANGLE: Key = Key::quantity("angle", Term::new("Угол примыкания к поясу", "α", "°"), 30.0, 90.0).required();
const N: Key = signed("N", "Усилие (растяжение положительно)", "N", "кН").required();
const M: Key = signed("M", "Момент в плоскости фермы", "M", "кН·м");
const LEG: Key =
    Key::quantity("leg", weld::LEG, 3.0, 20.0).about("для прямоугольных профилей; по умолчанию подбирается");
const BRACES: Key =
    Key::new("braces", "Элементы решётки: один или два", Shape::List(&[&SECTION, &ANGLE, &N, &M, &LEG])).required();

pub static TYPE: ElementType = ElementType {
    name: "tube_joint",
    title: "Узел фермы",
    keys: &[&[&CATALOG, &CHORD, &CHORD_FORCE, &GAP, &BRACES], basis::KEYS, weld::KEYS],
    run,
};

/// A hollow section: its size in the plane of the truss and across it, its wall and its area.
#[derive(Clone, Copy)]
struct Tube {
    item: Item<'static>,
    depth: Val,
    width: Val,
    wall: Val,
    area: Val,
    steel: Steel,
}

struct Brace {
    tube: Tube,
    angle: Val,
    force: Force,
    moment: Val,
    leg: Option<Val>,
}

struct Joint {
    gamma_c: Val,
    chord: Tube,
    gap: Option<Val>,
    /// γD.
    factor: Val,
}

fn tube(trace: &mut Trace, fields: &Fields, key: &Key, range: Range, basis: &Basis, is_chord: bool) -> Result<Tube> {
    let name = fields.text(key).unwrap_or("");
    let sizes: Vec<&str> = name.split(['x', 'х', '×']).collect();
    let turned =
        if let [first, second, wall] = sizes[..] { range.find(&[second, first, wall].join("x")) } else { None };
    let is_turned = range.find(name).is_none();
    let item = range.find(name).or(turned).ok_or_else(|| {
        fields.refusal(
            key,
            format!("в {} нет профиля «{name}»", range.standard()),
            "список профилей выводит команда zapiska sections",
        )
    })?;
    fields.record(trace, key, name, &item.name())?;
    let ([long, short, wall], ground) = (item.sizes(), Ground::all(Source::of(range.standard())));
    let area = if let Item::Hollow(row) = item {
        row.area_cm2
    } else if let Item::Tube(row) = item {
        row.area_cm2
    } else {
        f64::NAN
    };
    let (symbols, whose) = if is_chord {
        (["D_b", "D", "t", "A"], "пояса")
    } else {
        (["d_b", "d", "t_d", "A_d"], "элемента решётки")
    };
    let mut put = |place: usize, title: &'static str, unit: &'static str, value: f64| {
        trace.lookup(
            label(["depth", "width", "t", "A"][place]).detail(whose),
            &Term::new(title, symbols[place], unit),
            value,
            &ground,
        )
    };
    let width = put(
        1,
        if range == Range::Tubes { "Диаметр" } else { "Ширина сечения" },
        "мм",
        if is_turned { long } else { short },
    )?;
    let depth = if range == Range::Tubes {
        width
    } else {
        put(0, "Высота сечения", "мм", if is_turned { short } else { long })?
    };
    let (wall, area) = (put(2, "Толщина стенки", "мм", wall)?, put(3, "Площадь сечения", "см²", area)?);
    let steel = basis.steel(
        trace,
        crate::norms::steel::Product::Plate,
        wall.mm(),
        if is_chord { Owner::MAIN } else { Owner::DIAGONALS },
    )?;
    Ok(Tube { item, depth, width, wall, area, steel })
}

fn factor(trace: &mut Trace, [name, symbol, title, clause]: [&'static str; 4], value: f64) -> Result<Val> {
    trace.lookup(name, &Term::new(title, symbol, ""), value, &rule(clause))
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let basis = Basis::read(trace, fields, None)?;
    let range = Range::from_key(fields.choice(trace, &CATALOG, "gost-30245")?).unwrap_or(Range::Boxes);
    let (keys, is_round) = (fields.list(&BRACES), range == Range::Tubes);
    if !(1..=2).contains(&keys.len()) {
        return Err(fields.refusal(
            &BRACES,
            "рассчитываются узлы с одним или двумя элементами решётки",
            "узел со стойкой проверьте по парам соседних элементов",
        ));
    }
    let gap = if keys.len() == 2 { Some(fields.required(trace, &GAP)?) } else { fields.quantity(trace, &GAP)? };
    let welding = (!is_round).then(|| Welding::read(trace, fields)).transpose()?;
    let [force] = forces(trace, fields, &basis, [&CHORD_FORCE])?;
    trace.heading("joint_chord");
    let chord = tube(trace, fields, &CHORD, range, &basis, true)?;
    let factor = match force.filter(|force| force.is_negative) {
        Some(force) => {
            let operands = [force.size, chord.area, chord.steel.ry];
            if !trace.require("chord_strength", &rules::CHORD_IS_NOT_CRUSHED, operands)? {
                return Ok(summary(chord.item.describe(), Some(basis.grade_of(&chord.steel))));
            }
            trace.eval(
                "gamma_D",
                if is_round { &rules::ROUND_CHORD_FORCE_FACTOR } else { &rules::CHORD_FORCE_FACTOR },
                operands,
            )?
        }
        None => factor(trace, ["gamma_D", "γ_D", "Коэффициент влияния силы в несжатом поясе", "Л.2.2"], 1.0)?,
    };
    let joint = Joint { gamma_c: basis.gamma_c, chord, gap, factor };
    let mut braces = Vec::new();
    for (fields, number) in keys.iter().zip(1_usize..) {
        trace.own_heading(&format!("Элемент решётки {number}"));
        let brace = trace.scope(&format!("brace_{number}"), |trace| {
            let (angle, leg) = (fields.required(trace, &ANGLE)?, fields.quantity(trace, &LEG)?);
            let [force, moment] = forces(trace, fields, &basis, [&N, &M])?;
            let moment =
                bare(moment).map_or_else(|| trace.lookup("M_none", &M.term, 0.0, &Ground::all(Source::DEFAULT)), Ok)?;
            let force = force.ok_or_else(|| {
                fields.refusal(&N, "усилие равно нулю", "ненагруженный элемент в расчёт не включайте")
            })?;
            let brace = Brace { tube: tube(trace, fields, &SECTION, range, &basis, false)?, angle, force, moment, leg };
            if angle.value() > 90.0 || brace.tube.width.mm() > chord.width.mm() {
                return Err(fields.refusal(
                    &ANGLE,
                    "угол больше 90° или элемент решётки шире пояса",
                    "проверьте angle и section",
                ));
            }
            let is_paired = keys.len() == 1 || keys.iter().filter(|other| other.is_negative(trace, &N)).count() == 1;
            welding.map_or(Ok(()), |welding| joint.rectangular(trace, &brace, welding, is_paired)).map(|()| brace)
        })?;
        braces.push(brace);
    }
    if is_round {
        joint.round(trace, &braces)?;
    }
    trace.not_covered("прочность и устойчивость самих стержней; моменты от расцентровки узла");
    Ok(summary(format!("узел с поясом: {}", chord.item.describe()), Some(basis.grade_of(&chord.steel))))
}

/// k of clause Л.2.4.
fn wall_factor(trace: &mut Trace, name: &str, [wall, size]: [Val; 2], steel: &Steel) -> Result<Val> {
    if 4.0 * (wall.mm() / size.mm()).powi(2) <= steel.ry.value() / steel.e.value() {
        trace.eval(name, &rules::THIN_WALL_FACTOR, [wall, size, steel.e, steel.ry])
    } else {
        trace.eval(name, &rules::STOCKY_WALL_FACTOR, [wall, size, steel.ry, steel.e])
    }
}

impl Joint {
    /// Clause Л.2. `is_paired` is false if the neighbour's force has the same sign.
    fn rectangular(&self, trace: &mut Trace, brace: &Brace, welding: Welding, is_paired: bool) -> Result<()> {
        let (Tube { depth, width, wall, area, steel, .. }, chord, gamma_c) = (brace.tube, &self.chord, self.gamma_c);
        let (force, moment, angle) = (brace.force.size, brace.moment, brace.angle);
        if !is_paired {
            return Err(Error::refused(
                "усилия в двух элементах решётки одного знака, а такой узел нормы не рассматривают",
            )
            .hint("проверьте знаки N")
            .at(BRACES.name));
        }
        if !trace.require("narrow", &rules::BRACE_IS_NARROW, [width, chord.width])? {
            return Ok(());
        }
        let sign = factor(
            trace,
            ["gamma_d", "γ_d", "Коэффициент влияния знака усилия", "Л.2.2"],
            if brace.force.is_negative { 1.0 } else { 1.2 },
        )?;
        let (contact, overhang) = (
            trace.eval("b", &rules::CONTACT_LENGTH, [depth, angle])?,
            trace.eval("f", &rules::FACE_OVERHANG, [chord.width, width])?,
        );
        let half = self.gap.map(|gap| trace.eval("g", &rules::HALF_GAP, [gap])).transpose()?;
        let ways = ["Узел рассчитываем как К-образный", "Узел рассчитываем как У-образный"];
        let half = half
            .map(|half| Ok(trace.branch("close", &rules::BRACES_ARE_CLOSE, [half, contact], ways)?.then_some(half)))
            .transpose()?
            .flatten();
        match half {
            Some(half) => {
                trace.warn(|| "знаменатель формулы (Л.1) в доступном тексте норм повреждён и восстановлен; сверьте его с официальным изданием".to_owned());
                let operands = [
                    force,
                    moment,
                    depth,
                    half,
                    contact,
                    overhang,
                    angle,
                    gamma_c,
                    sign,
                    self.factor,
                    chord.steel.ry,
                    chord.wall,
                    chord.width,
                ];
                trace.check("chord_wall", &rules::K_JOINT_WALL, operands)?
            }
            None => {
                let operands = [
                    force,
                    moment,
                    depth,
                    overhang,
                    angle,
                    gamma_c,
                    sign,
                    self.factor,
                    chord.steel.ry,
                    chord.wall,
                    contact,
                    chord.width,
                ];
                trace.check("chord_wall", &rules::Y_JOINT_WALL, operands)?
            }
        };
        if brace.force.is_negative && width.mm() > 0.85 * chord.width.mm() {
            let thin = factor(
                trace,
                ["gamma_t", "γ_t", "Коэффициент влияния тонкостенности пояса", "Л.2.4"],
                if chord.depth.mm() >= 25.0 * chord.wall.mm() { 0.8 } else { 1.0 },
            )?;
            let stable = wall_factor(trace, "k_chord", [chord.wall, chord.depth], &chord.steel)?;
            trace.check(
                "side_wall",
                &rules::CHORD_SIDE_WALL,
                [force, angle, gamma_c, thin, stable, chord.steel.ry, chord.wall, depth],
            )?;
        }
        let stable = wall_factor(trace, "k", [wall, if width.mm() > depth.mm() { width } else { depth }], &steel)?;
        let shape = trace.eval(
            "k_1",
            if half.is_some() { &rules::K_JOINT_SHAPE } else { &rules::Y_JOINT_SHAPE },
            [width, depth],
        )?;
        let peak = half
            .is_none()
            .then(|| trace.eval("k_2", &rules::Y_JOINT_CONCENTRATION, [width, chord.width, depth, wall, chord.wall]))
            .transpose()?;
        match peak {
            None => trace.check(
                "brace",
                &rules::K_JOINT_BRACE,
                [shape, force, moment, depth, chord.width, chord.wall, angle, gamma_c, sign, stable, steel.ry, area],
            )?,
            Some(peak) => trace.check(
                "brace",
                &rules::Y_JOINT_BRACE,
                [shape, force, moment, depth, peak, angle, gamma_c, sign, stable, steel.ry, area],
            )?,
        };
        let joint = welding.tee(steel.weaker(&chord.steel), [wall, chord.wall], gamma_c, brace.leg);
        let check = |trace: &mut Trace, weld: &weld::Strengths, leg: Val| match peak {
            None => trace.check(
                "strength",
                &rules::K_JOINT_WELDS,
                [force, moment, depth, chord.width, chord.wall, angle, weld.governing, leg, gamma_c, width],
            ),
            Some(peak) => trace.check(
                "strength",
                &rules::Y_JOINT_WELDS,
                [force, moment, depth, peak, angle, weld.governing, leg, gamma_c],
            ),
        };
        trace.scope("weld", |trace| joint.design(trace, |_, _| Ok(None), check)).map(drop)
    }

    /// Clause Л.3.
    fn round(&self, trace: &mut Trace, braces: &[Brace]) -> Result<()> {
        trace.heading("joint_round");
        let (chord, gamma_c) = (&self.chord, self.gamma_c);
        let thinness = trace.eval("delta", &rules::CHORD_THINNESS, [chord.width, chord.wall])?;
        let capacity =
            trace.eval("S", &rules::ROUND_CHORD_CAPACITY, [thinness, chord.wall, chord.steel.ry, gamma_c])?;
        let gap = self
            .gap
            .filter(|_| braces.len() == 2)
            .map(|gap| trace.eval("zeta", &rules::GAP_FACTOR, [gap, chord.width]))
            .transpose()?;
        let neighbour = gap.map(|gap| trace.eval("epsilon", &rules::NEIGHBOUR_SHARE, [gap, thinness])).transpose()?;
        let mut loads = Vec::new();
        for (brace, index) in braces.iter().zip(["1", "2"]) {
            let (tube, name) = (&brace.tube, format!("psi_{index}"));
            let named = label(&name).index(index);
            let wrap = match tube.width.mm() <= 0.7 * chord.width.mm() {
                true => trace.eval(named, &rules::NARROW_WRAP, [tube.width, chord.width])?,
                false => trace.eval(named, &rules::WIDE_WRAP, [tube.width, tube.wall, chord.width])?,
            };
            loads.push(trace.eval(
                label(&format!("P_{index}")).index(index),
                &rules::BRACE_PRESSURE,
                [brace.force.size, brace.angle, wrap],
            )?);
        }
        for ((place, brace), words) in braces.iter().enumerate().zip(["(элемент 1)", "(элемент 2)"]) {
            trace.scope(&format!("brace_{}", place + 1), |trace| {
                let (tube, force) = (&brace.tube, brace.force);
                let sign = factor(
                    trace,
                    ["gamma_d", "γ_d", "Коэффициент влияния знака усилия", "Л.3.2"],
                    if force.is_negative { 1.0 } else { 0.8 },
                )?;
                let own = trace.eval("mu", &rules::OWN_SHARE, [sign, brace.moment, force.size, tube.width])?;
                let (named, load) = (label("chord_wall").detail(words), loads[place]);
                match neighbour {
                    Some(share) => {
                        let formula = if braces[1 - place].force.is_negative == force.is_negative {
                            &rules::ROUND_CHORD_WALL_ALIKE
                        } else {
                            &rules::ROUND_CHORD_WALL
                        };
                        trace.check(named, formula, [own, load, share, loads[1 - place], self.factor, capacity])?
                    }
                    None => trace.check(named, &rules::ROUND_CHORD_WALL_SINGLE, [own, load, self.factor, capacity])?,
                };
                trace.check(label("alone").detail(words), &rules::ROUND_CHORD_ALONE, [load, capacity])?;
                let value = if gap.is_some_and(|gap| gap.value() < 0.85) { 0.008 } else { 0.015 };
                let kappa = factor(trace, ["kappa", "κ", "Коэффициент неравномерности напряжений", "Л.3.3"], value)?;
                // Л.3.3 does not define γd again; the lower of its two meanings in the appendix is taken.
                trace.check(
                    label("brace").detail(words),
                    &rules::ROUND_BRACE,
                    [force.size, kappa, thinness, gamma_c, sign, tube.steel.ry, tube.area],
                )?;
                let strength = if force.is_negative {
                    tube.steel.ry
                } else {
                    trace.eval("Rwy", &welds::BUTT_STRENGTH, [tube.steel.ry])?
                };
                trace.check(label("weld").detail(words), &rules::ROUND_WELDS, [force.size, tube.area, strength])
            })?;
        }
        trace.not_covered("швы без скоса кромки трубы");
        Ok(())
    }
}

//! A truss joint in which one or two hollow web members are welded to one side of a hollow chord.

mod rectangular;
mod round;

use super::{bare, forces, signed, summary};
use crate::calc::{Cell, Ground, Result, Source, Summary, Term, Trace, Val, label, number};
use crate::catalog::stock::{Item, Range};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::member::forces::Force;
use crate::design::weld::{self, Welding};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::tube_joints::{self as rules, rule};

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
const SUPPORT: Key = Key::new("support", "Опорный узел: раскос примыкает к поясу у опорного ребра", Shape::Flag)
    .about("для одного прямоугольного профиля, вместе с gap; по умолчанию false");
const SECTION: Key = Key::new("section", "Сечение", Shape::Text).required();
const ANGLE: Key = Key::quantity("angle", Term::new("Угол примыкания к поясу", "α", "°"), 30.0, 90.0).required();
const N: Key = signed("N", "Усилие (растяжение положительно)", "N", "кН").required();
const M: Key = signed("M", "Момент в плоскости фермы", "M", "кН·м");
const LEG: Key =
    Key::quantity("leg", weld::LEG, 3.0, 20.0).about("для прямоугольных профилей; по умолчанию подбирается");
const BRACES: Key =
    Key::new("braces", "Элементы решётки: один или два", Shape::List(&[&SECTION, &ANGLE, &N, &M, &LEG])).required();

/// The least share of a web member's force across the chord that its neighbour must take for a К joint.
const BALANCED: f64 = 0.8;
const MEMBERS: [&str; 2] = ["(элемент 1)", "(элемент 2)"];

pub static TYPE: ElementType = ElementType {
    name: "tube_joint",
    title: "Узел фермы",
    keys: &[&[&CATALOG, &CHORD, &CHORD_FORCE, &GAP, &SUPPORT, &BRACES], basis::KEYS, weld::KEYS],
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
    /// Whether a neighbour or a support takes its force across the chord.
    is_balanced: bool,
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
    let sizes: Vec<&str> = name.split(['x', 'X', 'х', 'Х', '×', '*']).collect();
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
    let area = match item {
        Item::Hollow(row) => row.area_cm2,
        Item::Tube(row) => row.area_cm2,
        _ => f64::NAN,
    };
    let (symbols, whose) = if is_chord {
        (["D_b", "D", "t", "A"], "пояса")
    } else {
        (["d_b", "d", "t_d", "A_d"], "элемента решётки")
    };
    let mut put = |place: usize, title: &'static str, unit: &'static str, value: f64| {
        let (named, term) =
            (label(["depth", "width", "t", "A"][place]).detail(whose), Term::new(title, symbols[place], unit));
        trace.folded(true, |trace| trace.lookup(named, &term, value, &ground))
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
    let sizes = [depth, width, wall, area];
    trace.remark("tube_sizes", || vec![("values", sizes[usize::from(range == Range::Tubes)..].into())]);
    let steel = basis.steel(trace, Product::Plate, wall.mm(), if is_chord { Owner::MAIN } else { Owner::DIAGONALS })?;
    Ok(Tube { item, depth, width, wall, area, steel })
}

fn factor(trace: &mut Trace, [name, symbol, title, clause]: [&'static str; 4], value: f64) -> Result<Val> {
    trace.lookup(name, &Term::new(title, symbol, ""), value, &rule(clause))
}

fn refuse_unsupported(trace: &mut Trace, fields: &Fields, is_round: bool) -> Result<()> {
    let braces = fields.list(&BRACES);
    if !(1..=2).contains(&braces.len()) {
        let hint = if is_round {
            "для большего числа круглых труб просуммируйте их влияние по формуле (Л.8) в элементе custom"
        } else {
            "узел со стойкой проверьте по парам соседних элементов"
        };
        return Err(fields.refusal(&BRACES, "рассчитываются узлы с одним или двумя элементами решётки", hint));
    }
    if is_round || braces.len() == 2 {
        fields.refuse(&[&SUPPORT], "он относится к узлу с одним элементом прямоугольного сечения")?;
    } else if fields.has(&GAP) && !fields.is_true(&SUPPORT) {
        let hint = "для узла у опорного ребра добавьте support: true, а для У-образного уберите gap";
        return Err(fields.refusal(&GAP, "задан просвет, но элемент решётки один", hint));
    }
    if is_round {
        let because = "круглые трубы привариваются стыковым швом со скосом кромки";
        fields.refuse(weld::KEYS, because)?;
        braces.iter().try_for_each(|brace| brace.refuse(&[&LEG], because))?;
        return fields.refuse(if braces.len() == 1 { &[&GAP] } else { &[] }, "у круглой трубы нет соседнего элемента");
    }
    if let [one, other] = braces
        && one.is_negative(trace, &N) == other.is_negative(trace, &N)
    {
        let message = "усилия в двух элементах решётки одного знака, а такой узел нормы не рассматривают";
        return Err(other.refusal(&N, message, "проверьте знаки: растяжение положительно"));
    }
    Ok(())
}

/// The force of a web member across the chord, with its sign; not recorded.
fn across_chord(trace: &mut Trace, brace: &Fields) -> Result<f64> {
    let read = |trace: &mut Trace| Ok((brace.required(trace, &N)?, brace.required(trace, &ANGLE)?));
    let (force, angle) = trace.trial(read)?.value;
    Ok(force.value() * libm::sin(angle.value().to_radians()))
}

fn describe(chord: &Tube, range: Range, legs: &[Val]) -> String {
    let mut legs: Vec<String> = legs.iter().map(|leg| number::russian(leg.mm())).collect();
    legs.dedup();
    let welds = match &legs[..] {
        [] => String::new(),
        [leg] => format!("катетом швов {leg}\u{a0}мм и "),
        _ => format!("катетами швов {}\u{a0}мм и ", legs.join(" и ")),
    };
    format!("узел с {welds}поясом {} по {}", chord.item.name(), range.standard())
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let basis = Basis::read(trace, fields, None)?;
    let range = Range::from_key(fields.choice(trace, &CATALOG, "gost-30245")?).unwrap_or(Range::Boxes);
    let (keys, is_round) = (fields.list(&BRACES), range == Range::Tubes);
    refuse_unsupported(trace, fields, is_round)?;
    let is_support = fields.has(&SUPPORT) && fields.flag(trace, &SUPPORT, false)?;
    let gap = (is_support || keys.len() == 2).then(|| fields.required(trace, &GAP)).transpose()?;
    let across = keys.iter().map(|brace| across_chord(trace, brace)).collect::<Result<Vec<f64>>>()?;
    let welding = (!is_round).then(|| Welding::read(trace, fields)).transpose()?;
    let [force] = forces(trace, fields, &basis, [&CHORD_FORCE])?;
    trace.heading("joint_chord");
    let chord = tube(trace, fields, &CHORD, range, &basis, true)?;
    if let Some(force) = force {
        let operands = [force.size, chord.area, chord.steel.ry, basis.gamma_c];
        trace.check(label("chord_strength").detail("пояса"), &rules::TUBE_STRENGTH, operands)?;
    }
    let factor = match force.filter(|force| force.is_negative) {
        Some(force) => {
            let operands = [force.size, chord.area, chord.steel.ry];
            // γD has no meaning for a chord that has yielded.
            let has_yielded = force.size.value() > chord.area.value() * chord.steel.ry.value() / 10.0;
            if has_yielded && !trace.require("chord_range", &rules::CHORD_IS_NOT_CRUSHED, operands)? {
                return Ok(summary(chord.item.describe(), Some(basis.grade_of(&chord.steel))));
            }
            trace.eval(
                "gamma_D",
                if is_round { &rules::ROUND_CHORD_FORCE_FACTOR } else { &rules::CHORD_FORCE_FACTOR },
                operands,
            )?
        }
        None => {
            let clause = if is_round { "Л.3.2" } else { "Л.2.2" };
            factor(trace, ["gamma_D", "γ_D", "Коэффициент влияния силы в несжатом поясе", clause], 1.0)?
        }
    };
    let joint = Joint { gamma_c: basis.gamma_c, chord, gap, factor };
    let (mut braces, mut legs) = (Vec::new(), Vec::new());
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
            let is_balanced = is_support || across.iter().any(|other| -other / across[number - 1] >= BALANCED);
            let tube = tube(trace, fields, &SECTION, range, &basis, false)?;
            let brace = Brace { tube, angle, force, moment, leg, is_balanced };
            if angle.value() > 90.0 {
                return Err(fields.refusal(
                    &ANGLE,
                    "угол больше 90°",
                    "задайте острый угол между осями элемента и пояса",
                ));
            }
            if brace.tube.width.mm() > chord.width.mm() {
                let hint = "у прямоугольного профиля ширина — второй размер";
                return Err(fields.refusal(&SECTION, "элемент решётки шире пояса", hint));
            }
            if !is_round && !number::at_most(tube.width.mm(), 0.9 * chord.width.mm()) {
                let message = "элемент решётки шире 0,9 ширины пояса, а такой узел нормы не рассматривают";
                return Err(fields.refusal(&SECTION, message, "возьмите более узкий элемент или более широкий пояс"));
            }
            let words = MEMBERS[number - 1];
            let operands = [force.size, tube.area, tube.steel.ry, basis.gamma_c];
            trace.check(label("strength").detail(words), &rules::TUBE_STRENGTH, operands)?;
            legs.extend(welding.map(|welding| joint.rectangular(trace, &brace, welding, words)).transpose()?);
            Ok(brace)
        })?;
        braces.push(brace);
    }
    trace.heading(if is_round { "joint_round" } else { "joint_scheme" });
    trace.figure("tube_joint", || {
        let figures = |brace: &Brace| {
            [brace.tube.depth.mm(), brace.angle.value(), if brace.force.is_negative { -1.0 } else { 1.0 }]
        };
        vec![
            ("chord", chord.depth.into()),
            ("braces", Cell::Places(braces.iter().flat_map(figures).collect())),
            ("gap", gap.map_or(Cell::Empty, Cell::from)),
        ]
    });
    if is_round {
        joint.round(trace, &braces)?;
    }
    trace.not_covered("стойкость пояса против слоистого разрушения (п. 15.2.5)");
    trace.not_covered("устойчивость самих стержней и их изгиб вне узла; моменты от расцентровки узла");
    Ok(summary(describe(&chord, range, &legs), Some(basis.grade_of(&chord.steel))))
}

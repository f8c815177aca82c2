//! A shell of revolution in its membrane state: a cylinder, a cone, a sphere, or a cylindrical panel.

mod stability;

use super::{bare, forces, signed, size, summary, titled};
use crate::calc::{Error, Ground, Label, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::forces::Force;
use crate::design::{ElementType, select};
use crate::norms::shells;
use crate::norms::steel::Steel;

formulas! {
    SHELL_BENDING: "Меридиональное напряжение от момента", "σ_M = M/(pi*r^2*t)", "M кН·см, r см, t см -> кН/см²", Ground::MECHANICS;
    CYLINDER_AXIAL_STRESS: "Меридиональное напряжение от осевой силы", "σ_1 = F/(2*pi*r*t)", "F кН, r см, t см -> кН/см²", Ground::sp("11.1.2", "");
    SHELL_SHEAR: "Наибольшее касательное напряжение", "τ = Q/(pi*r*t)", "Q кН, r см, t см -> кН/см²", Ground::MECHANICS;
    SHELL_SUM: "Меридиональное напряжение", "σ_1 = Σ(σ_a) - Σ(σ_b)", "σ_a кН/см², σ_b кН/см² -> кН/см²", Ground::MECHANICS;
    SHELL_NEGATED: "Напряжение со своим знаком (растяжение положительно)", "σ = -σ_a", "σ_a кН/см² -> кН/см²", Ground::MECHANICS;
    END_THRUST: "Сжимающая сила с давлением на днище", "N_Σ = Σ(N) + p*pi*r^2", "N кН, p кН/см², r см -> кН", Ground::MECHANICS;
    CANTILEVER_LENGTH: "Расчётная длина оболочки как консоли", "l_ef = 2*l", "l м -> м", Ground::MECHANICS;
    RING_GYRATION: "Радиус инерции сечения", "i = r/sqrt(2)", "r см -> см", Ground::GEOMETRY;
    CONE_GYRATION: "Радиус инерции среднего сечения", "i = (r_1 + r_2)/(2*sqrt(2))", "r_1 см, r_2 см -> см", Ground::GEOMETRY;
    IMPORTANT_STRESS: "Напряжение с учётом ответственности сооружения", "σ_d = γ_n*σ", "γ_n, σ МПа -> МПа", Ground::LOADS;
    IMPORTANT_PRESSURE: "Давление с учётом ответственности сооружения", "p_d = γ_n*p", "γ_n, p кПа -> кПа", Ground::LOADS;
}

const SHAPE: Key = Key::new(
    "shape",
    "Оболочка",
    Shape::Choice(&[
        ("cylinder", "цилиндрическая"),
        ("cone", "коническая"),
        ("sphere", "сферическая"),
        ("panel", "цилиндрическая панель"),
    ]),
)
.about("по умолчанию cylinder");
const RADIUS: Key =
    size("radius", "Радиус срединной поверхности; у конуса — большего основания", "r", 60_000.0).required();
const TOP_RADIUS: Key = size("small_radius", "Радиус меньшего основания конуса", "r_1", 60_000.0);
const THICKNESS: Key = Key::size("thickness", Term::new("Толщина оболочки", "t", "мм"), 2.0, 80.0).step("t");
const LENGTH: Key = size("length", "Длина цилиндра между кольцевыми рёбрами или высота конуса", "l", 100_000.0);
const STRUT: Key = Key::quantity(
    "effective_length",
    Term::new("Расчётная длина оболочки как сжатого стержня", "l_ef", "м"),
    0.1,
    200.0,
)
.step("l_ef")
.about("при сжимающей силе N; по умолчанию удвоенная length");
const WIDTH: Key = size("width", "Ширина панели по дуге", "b", 20_000.0);
const INTERNAL: Key = Key::quantity("pressure", Term::new("Расчётное внутреннее давление", "p", "кПа"), 0.1, 20_000.0);
const EXTERNAL: Key =
    Key::quantity("external_pressure", Term::new("Расчётное внешнее давление", "p_e", "кПа"), 0.1, 5000.0);
const CLOSED: Key = Key::new("closed", "Давление на днища передаётся оболочке", Shape::Flag)
    .about("по умолчанию true, но при сжатии или изгибе внутреннее давление проверяется и без днищ");
const N: Key = signed("N", "Осевая сила (растяжение положительно)", "N", "кН");
const M: Key = signed("M", "Изгибающий момент", "M", "кН·м");
const Q: Key = signed("Q", "Поперечная сила", "Q", "кН");
const STRESS: Key =
    Key::quantity("stress", Term::new("Расчётное сжимающее напряжение в панели", "σ", "МПа"), 1.0, 600.0);
const THICKNESSES: [f64; 19] =
    [4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 30.0, 32.0, 36.0, 40.0];

pub static TYPE: ElementType = ElementType {
    name: "shell",
    title: "Оболочка",
    keys: &[
        &[
            &SHAPE,
            &RADIUS,
            &TOP_RADIUS,
            &THICKNESS,
            &LENGTH,
            &STRUT,
            &WIDTH,
            &INTERNAL,
            &EXTERNAL,
            &CLOSED,
            &N,
            &M,
            &Q,
            &STRESS,
        ],
        basis::KEYS,
    ],
    run,
};

#[derive(Clone, Copy)]
struct Shell<'a> {
    fields: &'a Fields,
    shape: &'static str,
    gamma_c: Val,
    radius: Val,
    small_radius: Option<Val>,
    length: Option<Val>,
    effective_length: Option<Val>,
    /// The width of a panel and its stress.
    panel: Option<[Val; 2]>,
    /// Internal and external: two cases, each with the forces.
    pressures: [Option<Val>; 2],
    is_closed: bool,
    /// Whether `is_closed` is only assumed.
    may_be_open: bool,
    axial: Option<Force>,
    moment: Option<Val>,
    shear: Option<Val>,
}

/// A shell of one thickness.
struct Wall<'a> {
    shell: &'a Shell<'a>,
    thickness: Val,
    steel: Steel,
    /// β of a cone.
    angle: Option<Val>,
}

/// One state of the wall that its strength is checked in.
struct Case {
    name: String,
    /// For the titles of its checks: «при внутреннем давлении».
    words: String,
    radius: Val,
    pressure: Option<Val>,
    is_external: bool,
    is_closed: bool,
}

impl Case {
    fn new(shell: &Shell, name: &str, words: &str, pressure: Option<Val>) -> Self {
        let (name, words) = (name.to_owned(), words.to_owned());
        Self { name, words, radius: shell.radius, pressure, is_external: false, is_closed: shell.is_closed }
    }

    fn external(shell: &Shell) -> Self {
        Self {
            is_external: true, ..Self::new(shell, "external", "при внешнем давлении", shell.pressures[1])
        }
    }

    fn all(shell: &Shell) -> Vec<Self> {
        let internal = shell.pressures[0];
        let mut cases = vec![Self::new(shell, "internal", "при внутреннем давлении", internal), Self::external(shell)];
        // The pull of the ends relieves a compressed wall, so it counts only if the user vouches for it.
        if shell.may_be_open && (shell.moment.is_some() || shell.axial.is_some_and(|force| force.is_negative)) {
            let words = "при внутреннем давлении без днищ";
            cases.push(Self { is_closed: false, ..Self::new(shell, "internal_open", words, internal) });
        }
        cases.retain(|case| case.pressure.is_some());
        if shell.axial.is_some() || shell.moment.is_some() || shell.shear.is_some() {
            cases.push(Self::new(shell, "forces", "без давления", None));
        }
        if let Some(radius) = shell.small_radius.filter(|_| shell.axial.is_some()) {
            let top = |case: &Self| {
                let (name, words) = (format!("{}_top", case.name), format!("{} у меньшего основания", case.words));
                Self { name, words, radius, ..*case }
            };
            cases.extend(cases.iter().map(top).collect::<Vec<Self>>());
        }
        cases
    }
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let (basis, shape) = (Basis::read(trace, fields, None)?, fields.choice(trace, &SHAPE, "cylinder")?);
    let unused: &[&Key] = match shape {
        "cylinder" => &[&TOP_RADIUS, &WIDTH, &STRESS],
        "cone" => &[&WIDTH, &STRESS, &M, &Q],
        "sphere" => &[&TOP_RADIUS, &WIDTH, &STRESS, &LENGTH, &CLOSED, &N, &M, &Q],
        _ => &[&TOP_RADIUS, &LENGTH, &CLOSED, &N, &M, &Q, &INTERNAL, &EXTERNAL],
    };
    fields.refuse(unused, "для оболочки этой формы он не учитывается")?;
    let needed = |trace: &mut Trace, key: &Key, is_needed: bool| {
        if is_needed { fields.required(trace, key).map(Some) } else { fields.quantity(trace, key) }
    };
    let is_compressed = fields.is_negative(trace, &N);
    fields.refuse(if is_compressed { &[] } else { &[&STRUT] }, "не задана сжимающая сила N")?;
    let has_length =
        shape == "cone" || (shape == "cylinder" && (fields.has(&EXTERNAL) || (is_compressed && !fields.has(&STRUT))));
    let because = "длина нужна при внешнем давлении, а при сжатии — если не задан ключ effective_length";
    fields.refuse(if has_length { &[] } else { &[&LENGTH] }, because)?;
    let [radius, length] = match shape {
        "cone" => ["Радиус большего основания конуса", "Высота конуса"],
        _ => ["Радиус срединной поверхности", "Длина цилиндра или шаг его кольцевых рёбер"],
    };
    let (radius, pinned) = (fields.required(trace, &titled(&RADIUS, radius))?, fields.quantity(trace, &THICKNESS)?);
    let (small_radius, length) =
        (needed(trace, &TOP_RADIUS, shape == "cone")?, needed(trace, &titled(&LENGTH, length), has_length)?);
    let effective_length = fields.quantity(trace, &STRUT)?;
    if small_radius.is_some_and(|small| small.mm() > radius.mm()) {
        return Err(fields.refusal(
            &TOP_RADIUS,
            "радиус меньшего основания больше радиуса большего",
            "поменяйте radius и small_radius местами",
        ));
    }
    let mut panel =
        needed(trace, &WIDTH, shape == "panel")?.zip(needed(trace, &STRESS, shape == "panel")?).map(<[Val; 2]>::from);
    if panel.is_some_and(|[width, _]| width.mm() > std::f64::consts::TAU * radius.mm()) {
        return Err(fields.refusal(&WIDTH, "панель шире всей окружности своего радиуса", "проверьте width и radius"));
    }
    let mut pressures = [fields.quantity(trace, &INTERNAL)?, fields.quantity(trace, &EXTERNAL)?];
    if pressures.iter().all(Option::is_none) {
        fields.refuse(&[&CLOSED], "не задано давление")?;
    }
    let is_closed =
        shape == "sphere" || (pressures.iter().any(Option::is_some) && fields.flag(trace, &CLOSED, true)?);
    let [axial, moment, shear] = forces(trace, fields, &basis, [&N, &M, &Q])?;
    for (pressure, name) in pressures.iter_mut().zip(["p_d", "pe_d"]).filter(|_| basis.gamma_n.value() != 1.0) {
        *pressure = pressure.map(|given| trace.eval(name, &IMPORTANT_PRESSURE, [basis.gamma_n, given])).transpose()?;
    }
    if let Some([_, stress]) = panel.as_mut().filter(|_| basis.gamma_n.value() != 1.0) {
        *stress = trace.eval("stress_d", &IMPORTANT_STRESS, [basis.gamma_n, *stress])?;
    }
    if panel.is_none() && pressures.iter().all(Option::is_none) && [axial, moment, shear].iter().all(Option::is_none) {
        return Err(fields.refusal(&INTERNAL, "не заданы нагрузки", "добавьте pressure, external_pressure, N или M"));
    }
    let shell = Shell {
        fields,
        shape,
        gamma_c: basis.gamma_c,
        radius,
        small_radius,
        length,
        effective_length,
        panel,
        pressures,
        is_closed,
        may_be_open: shape != "sphere" && !fields.has(&CLOSED),
        axial,
        moment: bare(moment),
        shear: bare(shear),
    };
    trace.heading("shell_geometry");
    let (thickness, grade) = select::settle(trace, select::options(pinned, THICKNESSES), |trace, value| {
        let thickness = select::adopt(trace, pinned, &THICKNESS.sized(), value, &[])?;
        if 10.0 * value > radius.mm() {
            return Err(fields.blame(
                &RADIUS,
                Error::refused("радиус меньше десяти толщин: оболочка не тонкостенная")
                    .hint("проверьте radius и thickness"),
            ));
        }
        let steel = basis.plate(trace, thickness)?;
        let cone = small_radius.zip(length);
        let angle =
            cone.map(|(small, height)| trace.eval("beta", &shells::CONE_ANGLE, [radius, small, height])).transpose()?;
        Wall { shell: &shell, thickness, steel, angle }.check(trace).map(|()| (value, basis.grade_of(&steel)))
    })?;
    trace.not_covered("краевой эффект (п. 11.1.4) и прочность сварных швов");
    if is_compressed && effective_length.is_none() {
        trace.not_covered("устойчивость как стержня (п. 11.2.2), если вся оболочка длиннее заданного участка");
    }
    Ok(summary(format!("лист толщиной {}\u{a0}мм", number::russian(thickness)), Some(grade)))
}

impl Wall<'_> {
    fn check(&self, trace: &mut Trace) -> Result<()> {
        let shell = self.shell;
        if let Some(panel) = shell.panel {
            return self.panel(trace, panel);
        }
        trace.heading("shell_strength");
        let cases = Case::all(shell);
        let check = |trace: &mut Trace, case: &Case| trace.scope(&case.name, |trace| self.strength(trace, case));
        let worst = if trace.is_recording() {
            trace.worst(cases.len(), |trace, place| check(trace, &cases[place]))?
        } else {
            0
        };
        if cases.iter().any(|case| case.is_closed != shell.is_closed) {
            trace.say("shell_open");
        }
        if cases.len() > 1 {
            trace.remark("shell_case", || vec![("case", cases[worst].words.as_str().into())]);
        }
        check(trace, &cases[worst])?;
        for (_, case) in cases.iter().enumerate().filter(|(place, _)| *place != worst) {
            trace.folded(true, |trace| check(trace, case))?;
        }
        match self.angle {
            Some(angle) => self.cone(trace, angle),
            None if shell.shape == "sphere" => self.sphere(trace),
            None => self.cylinder(trace),
        }?;
        self.refuse_strut(trace)
    }

    /// The sum of `plus` less that of `minus`, with no step where there is nothing to add.
    fn signed_sum(trace: &mut Trace, named: Label, plus: &[Val], minus: &[Val]) -> Result<Val> {
        match (plus, minus) {
            ([only], []) => Ok(*only),
            _ => trace.eval_lists(named, &SHELL_SUM, &[plus, minus]),
        }
    }

    fn zero(trace: &mut Trace, name: &str, title: &'static str, symbol: &'static str) -> Result<Val> {
        trace.lookup(name, &Term::new(title, symbol, "кН/см²"), 0.0, &Ground::MECHANICS)
    }

    /// The meridional stresses from the pressure and from the axial force, as tensions and as compressions.
    fn meridional(&self, trace: &mut Trace, case: &Case) -> Result<[Vec<Val>; 2]> {
        let (radius, thickness, mut stresses) = (case.radius, self.thickness, [Vec::new(), Vec::new()]);
        if let Some(pressure) = case.pressure.filter(|_| case.is_closed) {
            let name = label("sigma_p").symbol("σ_p");
            stresses[usize::from(case.is_external)].push(match self.angle {
                Some(angle) => trace.eval(name, &shells::CONE_MERIDIAN, [pressure, radius, thickness, angle])?,
                None if self.shell.shape == "sphere" => {
                    trace.eval(name, &shells::SPHERE_STRESS, [pressure, radius, thickness])?
                }
                None => trace.eval(name, &shells::CYLINDER_MERIDIAN, [pressure, radius, thickness])?,
            });
        }
        if let Some(force) = self.shell.axial {
            let name = label("sigma_N").symbol("σ_N");
            stresses[usize::from(force.is_negative)].push(match self.angle {
                Some(angle) => trace.eval(name, &shells::MERIDIAN_STRESS, [force.size, radius, thickness, angle])?,
                None => trace.eval(name, &CYLINDER_AXIAL_STRESS, [force.size, radius, thickness])?,
            });
        }
        Ok(stresses)
    }

    /// Formula (148), on both sides of a bent cylinder.
    fn strength(&self, trace: &mut Trace, case: &Case) -> Result<()> {
        let Case { radius, is_external, .. } = *case;
        let (shell, stresses) = (self.shell, self.meridional(trace, case)?);
        let mut ring = match (case.pressure, self.angle) {
            (Some(_), None) if shell.shape == "sphere" => stresses[usize::from(is_external)][0],
            (Some(pressure), Some(angle)) => {
                trace.eval("sigma_2", &shells::CONE_RING, [pressure, radius, self.thickness, angle])?
            }
            (Some(pressure), None) => {
                trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, radius, self.thickness])?
            }
            (None, _) => Self::zero(trace, "sigma_2", "Кольцевое напряжение", "σ_2")?,
        };
        if is_external {
            ring = trace.eval(label("sigma_2_signed").index("2e"), &SHELL_NEGATED, [ring])?;
        }
        let shear =
            shell.shear.map(|shear| trace.eval("tau", &SHELL_SHEAR, [shear, radius, self.thickness])).transpose()?;
        let shear = shear.map_or_else(|| Self::zero(trace, "tau", "Касательное напряжение", "τ"), Ok)?;
        let bending = shell
            .moment
            .map(|moment| trace.eval("sigma_M", &SHELL_BENDING, [moment, radius, self.thickness]))
            .transpose()?;
        let sides: &[(&str, &str)] = if bending.is_some() {
            &[("_stretched", "с растянутой стороны"), ("_compressed", "со сжатой стороны")]
        } else {
            &[("", "")]
        };
        for (side, (ending, words)) in sides.iter().enumerate() {
            let mut lists = stresses.clone();
            lists[side].extend(bending);
            let names = ["sigma_1", "strength", "principal"].map(|stem| [stem, ending].concat());
            let meridian = match (&lists[0][..], &lists[1][..]) {
                ([], []) => Self::zero(trace, &names[0], SHELL_SUM.title, "σ_1")?,
                (plus, minus) => Self::signed_sum(trace, label(&names[0]).detail(words), plus, minus)?,
            };
            let words = format!("{} {words}", case.words);
            let words = words.trim_end();
            let operands = [meridian, ring, shear, self.steel.ry, shell.gamma_c];
            trace.check(label(&names[1]).detail(words), &shells::SHELL_STRENGTH, operands)?;
            trace.check(label(&names[2]).detail(words), &shells::SHELL_PRINCIPAL, operands)?;
        }
        Ok(())
    }
}

//! A shell of revolution in its membrane state: a cylinder, a cone, a sphere, or a cylindrical panel.

use super::{bare, forces, signed, size, summary};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::forces::Force;
use crate::design::{ElementType, select};
use crate::norms::shells;
use crate::norms::steel::Steel;

formulas! {
    SHELL_BENDING: "Меридиональное напряжение от момента", "σ_M = M/(pi*r^2*t)", "M кН·см, r см, t см -> кН/см²", Ground::MECHANICS;
    SHELL_SHEAR: "Наибольшее касательное напряжение", "τ = Q/(pi*r*t)", "Q кН, r см, t см -> кН/см²", Ground::MECHANICS;
    SHELL_SUM: "Меридиональное напряжение", "σ_1 = Σ(σ_a) - Σ(σ_b)", "σ_a кН/см², σ_b кН/см² -> кН/см²", Ground::MECHANICS;
    SHELL_NEGATED: "Напряжение со своим знаком (растяжение положительно)", "σ = -σ_a", "σ_a кН/см² -> кН/см²", Ground::MECHANICS;
    END_THRUST: "Сжимающая сила с давлением на днище", "N_Σ = Σ(N) + p*pi*r^2", "N кН, p кН/см², r см -> кН", Ground::MECHANICS;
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
const WIDTH: Key = size("width", "Ширина панели по дуге", "b", 20_000.0);
const INTERNAL: Key = Key::quantity("pressure", Term::new("Расчётное внутреннее давление", "p", "кПа"), 0.1, 20_000.0);
const EXTERNAL: Key =
    Key::quantity("external_pressure", Term::new("Расчётное внешнее давление", "p_e", "кПа"), 0.1, 5000.0);
const CLOSED: Key = Key::new("closed", "Давление на днища передаётся оболочке", Shape::Flag).about("по умолчанию true");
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
struct Shell {
    shape: &'static str,
    gamma_c: Val,
    radius: Val,
    small_radius: Option<Val>,
    length: Option<Val>,
    /// The width of a panel and its stress.
    panel: Option<[Val; 2]>,
    /// Internal and external: two cases, each with the forces.
    pressures: [Option<Val>; 2],
    is_closed: bool,
    axial: Option<Force>,
    moment: Option<Val>,
    shear: Option<Val>,
}

/// A shell of one thickness.
struct Wall<'a> {
    shell: &'a Shell,
    thickness: Val,
    steel: Steel,
    /// β: zero for a cylinder.
    angle: Val,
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
    let (radius, pinned) = (fields.required(trace, &RADIUS)?, fields.quantity(trace, &THICKNESS)?);
    let (small_radius, length) = (
        needed(trace, &TOP_RADIUS, shape == "cone")?,
        needed(trace, &LENGTH, shape == "cone" || (shape == "cylinder" && fields.has(&EXTERNAL)))?,
    );
    if small_radius.is_some_and(|small| small.mm() > radius.mm()) {
        return Err(fields.refusal(
            &TOP_RADIUS,
            "радиус меньшего основания больше радиуса большего",
            "поменяйте radius и small_radius местами",
        ));
    }
    let panel =
        needed(trace, &WIDTH, shape == "panel")?.zip(needed(trace, &STRESS, shape == "panel")?).map(<[Val; 2]>::from);
    let mut pressures = [fields.quantity(trace, &INTERNAL)?, fields.quantity(trace, &EXTERNAL)?];
    let is_closed =
        shape == "sphere" || (pressures.iter().any(Option::is_some) && fields.flag(trace, &CLOSED, true)?);
    let [axial, moment, shear] = forces(trace, fields, &basis, [&N, &M, &Q])?;
    for (pressure, name) in pressures.iter_mut().zip(["p_d", "pe_d"]).filter(|_| basis.gamma_n.value() != 1.0) {
        *pressure = pressure.map(|given| trace.eval(name, &IMPORTANT_PRESSURE, [basis.gamma_n, given])).transpose()?;
    }
    if panel.is_none() && pressures.iter().all(Option::is_none) && [axial, moment, shear].iter().all(Option::is_none) {
        return Err(fields.refusal(&INTERNAL, "не заданы нагрузки", "добавьте pressure, external_pressure, N или M"));
    }
    let shell = Shell {
        shape,
        gamma_c: basis.gamma_c,
        radius,
        small_radius,
        length,
        panel,
        pressures,
        is_closed,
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
                crate::calc::Error::refused("радиус меньше десяти толщин: оболочка не тонкостенная")
                    .hint("проверьте radius и thickness"),
            ));
        }
        let steel = basis.plate(trace, thickness)?;
        let angle = match small_radius.zip(length) {
            Some((small, height)) => trace.eval("beta", &shells::CONE_ANGLE, [radius, small, height])?,
            None => trace.folded(true, |trace| {
                trace.lookup("beta", &Term::new("Угол между образующей и осью", "β", "°"), 0.0, &Ground::GEOMETRY)
            })?,
        };
        Wall { shell: &shell, thickness, steel, angle }.check(trace).map(|()| (value, basis.grade_of(&steel)))
    })?;
    trace.not_covered("краевой эффект; кольцевые рёбра; устойчивость оболочки как стержня и при сдвиге");
    Ok(summary(format!("лист толщиной {}\u{a0}мм", number::russian(thickness)), Some(grade)))
}

impl Wall<'_> {
    fn check(&self, trace: &mut Trace) -> Result<()> {
        let shell = self.shell;
        if let Some(panel) = shell.panel {
            return self.panel(trace, panel);
        }
        trace.heading("shell_strength");
        let has_forces = shell.axial.is_some() || shell.moment.is_some() || shell.shear.is_some();
        let cases = [("internal", shell.pressures[0]), ("external", shell.pressures[1]), ("forces", None)];
        for (name, pressure) in
            cases.into_iter().filter(|(name, pressure)| pressure.is_some() || (*name == "forces" && has_forces))
        {
            for (end, radius) in
                [("", Some(shell.radius)), ("_top", shell.small_radius.filter(|_| shell.axial.is_some()))]
            {
                let Some(radius) = radius else { continue };
                trace.remark("shell_case", || vec![("case", name.into()), ("top", (!end.is_empty()).into())]);
                trace
                    .scope(&[name, end].concat(), |trace| self.strength(trace, radius, pressure, name == "external"))?;
            }
        }
        match shell.shape {
            "sphere" => self.sphere(trace),
            "cone" => self.cone(trace),
            _ => self.cylinder(trace),
        }
    }

    fn zero(trace: &mut Trace, name: &str, title: &'static str, symbol: &'static str) -> Result<Val> {
        trace.lookup(name, &Term::new(title, symbol, "кН/см²"), 0.0, &Ground::MECHANICS)
    }

    /// The meridional stresses from the pressure and from the axial force, as tensions and as compressions.
    fn meridional(
        &self,
        trace: &mut Trace,
        radius: Val,
        pressure: Option<Val>,
        is_external: bool,
    ) -> Result<[Vec<Val>; 2]> {
        let (shell, mut stresses) = (self.shell, [Vec::new(), Vec::new()]);
        if let Some(pressure) = pressure.filter(|_| shell.is_closed) {
            let name = label("sigma_p").symbol("σ_p");
            stresses[usize::from(is_external)].push(match shell.shape {
                "sphere" => trace.eval(name, &shells::SPHERE_STRESS, [pressure, radius, self.thickness])?,
                "cone" => trace.eval(name, &shells::CONE_MERIDIAN, [pressure, radius, self.thickness, self.angle])?,
                _ => trace.eval(name, &shells::CYLINDER_MERIDIAN, [pressure, radius, self.thickness])?,
            });
        }
        if let Some(force) = shell.axial {
            let stress = trace.eval(
                label("sigma_N").symbol("σ_N"),
                &shells::MERIDIAN_STRESS,
                [force.size, radius, self.thickness, self.angle],
            )?;
            stresses[usize::from(force.is_negative)].push(stress);
        }
        Ok(stresses)
    }

    /// Formula (148), on both sides of a bent cylinder.
    fn strength(&self, trace: &mut Trace, radius: Val, pressure: Option<Val>, is_external: bool) -> Result<()> {
        let (shell, stresses) = (self.shell, self.meridional(trace, radius, pressure, is_external)?);
        let mut ring = match (pressure, shell.shape) {
            (Some(_), "sphere") => stresses[usize::from(is_external)][0],
            (Some(pressure), "cone") => {
                trace.eval("sigma_2", &shells::CONE_RING, [pressure, radius, self.thickness, self.angle])?
            }
            (Some(pressure), _) => trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, radius, self.thickness])?,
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
                ([only], []) => *only,
                (plus, minus) => trace.eval_lists(label(&names[0]).detail(words), &SHELL_SUM, &[plus, minus])?,
            };
            let operands = [meridian, ring, shear, self.steel.ry, shell.gamma_c];
            trace.check(label(&names[1]).detail(words), &shells::SHELL_STRENGTH, operands)?;
            trace.check(label(&names[2]).detail(words), &shells::SHELL_PRINCIPAL, operands)?;
        }
        Ok(())
    }

    fn thinness(&self, trace: &mut Trace, radius: Val) -> Result<Val> {
        trace.heading("shell_stability");
        trace.eval("k_t", &shells::THINNESS, [radius, self.thickness])
    }

    fn sphere(&self, trace: &mut Trace) -> Result<()> {
        let Some(pressure) = self.shell.pressures[1] else { return Ok(()) };
        let thinness = self.thinness(trace, self.shell.radius)?;
        trace.require("range", &shells::SPHERE_IN_RANGE, [thinness])?;
        let stress = trace.eval("sigma", &shells::SPHERE_STRESS, [pressure, self.shell.radius, self.thickness])?;
        let critical = trace.eval("sigma_cr", &shells::SPHERE_CRITICAL, [self.steel.e, thinness, self.steel.ry])?;
        trace.check("stability", &shells::SPHERE_EXTERNAL, [stress, critical, self.shell.gamma_c]).map(drop)
    }

    /// An internal pressure may be absent when the forces act, so it never steadies the shell.
    fn cylinder(&self, trace: &mut Trace) -> Result<()> {
        let (Shell { radius, gamma_c, moment, pressures: [_, external], .. }, e) = (*self.shell, self.steel.e);
        if external.is_none() && moment.is_none() && self.shell.axial.is_none_or(|force| !force.is_negative) {
            return Ok(());
        }
        let thinness = self.thinness(trace, radius)?;
        let [tension, mut compression] = self.meridional(trace, radius, external, true)?;
        let bending =
            moment.map(|moment| trace.eval("sigma_M", &SHELL_BENDING, [moment, radius, self.thickness])).transpose()?;
        let total = |list: &[Val]| list.iter().map(|stress| stress.value()).sum::<f64>();
        let (uniform, mut axial) = (compression.clone(), None);
        compression.extend(bending);
        if total(&compression) > total(&tension) {
            let named = label("sigma_1").title("Наибольшее сжимающее меридиональное напряжение");
            let stress = if let ([only], []) = (&compression[..], &tension[..]) {
                *only
            } else {
                trace.eval_lists(named, &SHELL_SUM, &[&compression, &tension])?
            };
            let mut critical = shells::axial_critical(trace, thinness, &self.steel)?;
            let shear = self
                .shell
                .shear
                .filter(|_| bending.is_some())
                .map(|shear| trace.eval("tau", &SHELL_SHEAR, [shear, radius, self.thickness]))
                .transpose()?;
            let ways = ["", "Критическое напряжение не повышаем"];
            let is_low = shear.map_or(Ok(true), |shear| {
                trace.branch("low_shear", &shells::SHELL_SHEAR_IS_LOW, [shear, e, thinness], ways)
            })?;
            // Past pure bending the code gives no further gain.
            if let Some(bending) = bending.filter(|_| is_low && total(&uniform) >= total(&tension)) {
                let named = label("sigma_1_least")
                    .title("Наименьшее меридиональное напряжение (сжатие положительно)")
                    .index("min");
                let least = trace.eval_lists(named, &SHELL_SUM, &[&uniform, &[&tension[..], &[bending]].concat()])?;
                critical = trace.eval("sigma_cr1_bent", &shells::BENT_SHELL_CRITICAL, [critical, least, stress])?;
            }
            trace.check("axial", &shells::SHELL_AXIAL, [stress, critical, gamma_c])?;
            axial = Some([stress, critical]);
        }
        let Some((pressure, length)) = external.zip(self.shell.length) else { return Ok(()) };
        let (stress, ratio) = (
            trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, radius, self.thickness])?,
            trace.eval("k_l", &shells::SHELL_LENGTH, [length, radius])?,
        );
        let critical = match ratio.value() {
            ..=10.0 => trace.eval("sigma_cr2", &shells::SHORT_SHELL_HOOP, [e, ratio, thinness])?,
            20.0.. => trace.eval("sigma_cr2", &shells::LONG_SHELL_HOOP, [e, thinness])?,
            _ => {
                let short = trace.eval(
                    label("sigma_cr2_short").index("10"),
                    &shells::SHORT_SHELL_HOOP,
                    [e, ratio, thinness],
                )?;
                let long = trace.eval(label("sigma_cr2_long").index("20"), &shells::LONG_SHELL_HOOP, [e, thinness])?;
                let term = Term::new(shells::LONG_SHELL_HOOP.title, "σ_cr.2", "кН/см²");
                trace.interpolate_between(
                    label("sigma_cr2"),
                    &term,
                    [(10.0, short), (20.0, long)],
                    ratio,
                    &Ground::sp("11.2.4", ""),
                )?
            }
        };
        trace.check("external", &shells::SHELL_EXTERNAL, [stress, critical, gamma_c])?;
        axial.map_or(Ok(()), |[first, limit]| {
            trace.check("combined", &shells::SHELL_COMBINED, [first, limit, stress, critical, gamma_c]).map(drop)
        })
    }

    fn cone(&self, trace: &mut Trace) -> Result<()> {
        let Shell { radius, gamma_c, pressures: [_, external], axial, is_closed, .. } = *self.shell;
        let compression = axial.filter(|force| force.is_negative).map(|force| force.size);
        let Some((small, height)) =
            self.shell.small_radius.zip(self.shell.length).filter(|_| compression.is_some() || external.is_some())
        else {
            return Ok(());
        };
        let mean = trace.eval("r_m", &shells::CONE_RADIUS, [radius, small, self.angle])?;
        let thinness = self.thinness(trace, mean)?;
        trace.require("angle", &shells::CONE_IS_STEEP, [self.angle])?;
        let force = external
            .filter(|_| is_closed)
            .map(|pressure| trace.eval_lists("N_total", &END_THRUST, &[compression.as_slice(), &[pressure], &[radius]]))
            .transpose()?;
        let mut first = None;
        if let Some(force) = force.or(compression) {
            let stress = shells::axial_critical(trace, thinness, &self.steel)?;
            let critical =
                trace.eval("N_cr", &shells::CONE_CRITICAL_FORCE, [self.thickness, stress, mean, self.angle])?;
            trace.check("axial", &shells::CONE_AXIAL, [force, critical, gamma_c])?;
            first = Some([force, critical]);
        }
        let Some(pressure) = external else { return Ok(()) };
        let stress = trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, mean, self.thickness])?;
        let critical = trace.eval("sigma_cr2", &shells::CONE_HOOP, [self.steel.e, mean, height, thinness])?;
        trace.check("external", &shells::CONE_EXTERNAL, [stress, critical, gamma_c])?;
        first.map_or(Ok(()), |[force, limit]| {
            trace.check("combined", &shells::CONE_COMBINED, [force, limit, stress, critical, gamma_c]).map(drop)
        })
    }

    /// Clause 11.2.3.
    fn panel(&self, trace: &mut Trace, [width, stress]: [Val; 2]) -> Result<()> {
        let (Steel { e, ry, .. }, Shell { radius, gamma_c, .. }) = (self.steel, *self.shell);
        trace.check("strength", &crate::norms::sections::BIAXIAL_BENDING, [stress, ry, gamma_c])?;
        let thinness = self.thinness(trace, radius)?;
        if !trace.branch(
            "flat",
            &shells::PANEL_IS_FLAT,
            [width, radius, self.thickness],
            ["Панель рассчитываем как пластинку", "Панель рассчитываем как оболочку"],
        )? {
            let critical = shells::axial_critical(trace, thinness, &self.steel)?;
            return trace.check("stability", &shells::SHELL_AXIAL, [stress, critical, gamma_c]).map(drop);
        }
        let mut limit = trace.eval("k_u", &shells::ELASTIC_PANEL_LIMIT, [e, stress, ry])?;
        if stress.value() > 0.8 * ry.value() {
            let nodes = [
                (number::clean(0.8 * ry.value()), limit.value()),
                (ry.value(), trace.eval("k_y", &shells::YIELDED_PANEL_LIMIT, [ry, e])?.value()),
            ];
            let term = Term::new("Наибольшее отношение при этом напряжении", "k_u.σ", "");
            limit = trace.interpolate_held("k_between", &term, &nodes, stress, &Ground::sp("11.2.3", ""))?;
        }
        trace.check("stability", &shells::FLAT_PANEL, [width, self.thickness, limit]).map(drop)
    }
}

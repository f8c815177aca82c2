//! The loads of bridge cranes on a column, from the influence line of the reaction of two simply supported girders.

use super::passport::{CRANE, Crane, WheelLoads};
use super::{BAY, SPAN, summary};
use crate::calc::{Cell, Error, Ground, Label, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::ElementType;
use crate::design::basis::GAMMA_N;
use crate::design::input::{Fields, Key};
use crate::norms::crane_loads::{self, CRANE_BRAKING_ALONG, CRANE_REACTION, CRANE_WHEEL_BRAKING};
use crate::norms::loads;

const GAP: &str = "Расстояние между ближайшими колёсами двух сближенных кранов";
const ORDINATE: Term = Term::new("Ордината линии влияния под колесом", "y", "");

formulas! {
    CRANE_WEIGHT: "Вес", "G = m*g", "m кг, g кН/кг -> кН", Ground::TEXTBOOK;
    CRANE_MEAN_WHEEL: "Среднее из наибольших давлений колёс", "F_max = (F_1 + F_2)/2", "F_1 кН, F_2 кН -> кН", Ground::TEXTBOOK;
    CRANE_LEAST_WHEEL: "Наименьшее нормативное давление колеса", "F_k.min = (Q + G)/n_0 - F", "Q кН, G кН, n_0, F кН -> кН", Ground::TEXTBOOK;
    CRANE_GAP: GAP, "a = B_cr - K", "B_cr м, K м -> м", Ground::GEOMETRY;
    CRANE_GAP_WITH_BOGIES: GAP, "a = B_cr - K - 2*c", "B_cr м, K м, c м -> м", Ground::GEOMETRY;
    CRANE_ORDINATE: ORDINATE.title, "y = 1 - x/B", "x м, B м", Ground::MECHANICS;
    CRANE_MOMENT: "Момент от внецентренного приложения", "M = D*e_k", "D кН, e_k м -> кН·м", Ground::TEXTBOOK;
}

const ECCENTRICITY: Key = Key::quantity(
    "eccentricity",
    Term::new("Расстояние от оси подкрановой балки до оси нижней части колонны", "e_k", "м"),
    0.05,
    2.0,
)
.about("для моментов Mmax и Mmin");

pub static TYPE: ElementType = ElementType {
    name: "crane_load",
    title: "Нагрузки от мостовых кранов",
    keys: &[&[&CRANE, &SPAN, &BAY, &ECCENTRICITY, &GAMMA_N]],
    run,
};

/// The girders that the cranes run on, and the column under them.
#[derive(Debug, Clone, Copy)]
pub struct Runway {
    pub bay: Val,
    pub eccentricity: Option<Val>,
    pub gamma_n: Val,
}

/// Design forces.
#[derive(Debug, Clone, Copy)]
pub struct CraneOutcome {
    /// Dmax and Dmin.
    pub pressures: [Val; 2],
    /// Mmax and Mmin, if there is an eccentricity.
    pub moments: Option<[Val; 2]>,
    /// T, across the runway, on one column and in either direction.
    pub braking: Val,
    /// Along one rail.
    pub braking_along: Val,
    /// The normative force of one wheel across the rail.
    pub wheel_braking: Val,
    /// The sum of the ordinates under the wheels.
    pub ordinates: Val,
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let span = fields.quantity(trace, &SPAN)?;
    let runway = Runway {
        bay: fields.required(trace, &BAY)?,
        eccentricity: fields.quantity(trace, &ECCENTRICITY)?,
        gamma_n: fields.quantity_or(trace, &GAMMA_N, 1.0)?,
    };
    let crane = Crane::read(trace, fields, span)?;
    let CraneOutcome { pressures, moments, braking, braking_along, .. } = design(trace, &crane, &runway)?;
    trace.finding("crane_load_result", || {
        vec![
            ("pressures", Cell::from(&pressures[..])),
            ("moments", moments.as_ref().map(|moments| Cell::from(&moments[..])).into()),
            ("braking", braking.into()),
            ("along", braking_along.into()),
        ]
    });
    trace
        .not_covered("вес подкрановых балок и рельсов, краны соседнего пролёта, перекос крана и удар о тупиковый упор");
    trace.not_covered("коэффициенты динамичности и местного давления колеса, нужные для расчёта подкрановых балок");
    Ok(summary(trace, &[("Dmax", pressures[0]), ("Dmin", pressures[1]), ("T", braking)]))
}

/// Records `Dmax`, `Dmin`, `T`, `T_along` and, with an eccentricity, `Mmax` and `Mmin`.
pub fn design(trace: &mut Trace, crane: &Crane, runway: &Runway) -> Result<CraneOutcome> {
    trace.heading("crane_load_wheels");
    let [greatest, least, across] = wheel_forces(trace, crane)?;

    trace.heading("crane_load_position");
    let is_pair = crane.count.value() > 1.0;
    let of_all =
        if is_pair { crane_loads::pair_factor(trace, crane.duty)? } else { crane_loads::single_factor(trace, "psi")? };
    let own = wheel_gaps(crane);
    let (mut train, mut factor) = (Train::at_worst(own.clone(), runway.bay), of_all);
    if is_pair {
        let gap = gap_between(trace, crane)?;
        let pair = Train::at_worst([&own[..], &[gap], &own].concat(), runway.bay);
        // The second crane may add less than ψ takes off.
        if number::at_most(train.total, of_all.value() * pair.total) {
            train = pair;
        } else {
            trace.remark("crane_load_lone", || vec![("factor", of_all.into())]);
            factor = crane_loads::single_factor(trace, "psi_single")?;
        }
    }
    let ordinates = train.record(trace, runway.bay, own.len() + 1)?;

    trace.heading("crane_load_forces");
    let gamma_f = crane_loads::load_factor(trace)?;
    let mut reaction = |name: &str, symbol: &str, title: &'static str, force: Val| {
        trace.eval(
            label(name).symbol(symbol).title(title),
            &CRANE_REACTION,
            [runway.gamma_n, gamma_f, factor, force, ordinates],
        )
    };
    let pressures = [
        reaction("Dmax", "D_max", "Расчётное давление на колонну, к которой приближены тележки", greatest)?,
        reaction("Dmin", "D_min", "Расчётное давление на противоположную колонну", least)?,
    ];
    let braking = reaction("T", "T", "Расчётная поперечная тормозная сила на колонну", across)?;
    let mut moments = None;
    if let Some(arm) = runway.eccentricity {
        let mut moment = |name: &str, index: &str, detail: &str, force: Val| {
            trace.eval(label(name).index(index).detail(detail), &CRANE_MOMENT, [force, arm])
        };
        let greatest = moment("Mmax", "max", "наибольшего давления", pressures[0])?;
        moments = Some([greatest, moment("Mmin", "min", "наименьшего давления", pressures[1])?]);
    }
    let along = [runway.gamma_n, gamma_f, of_all, crane.count, crane.braked_wheels, greatest];
    let braking_along = trace.eval("T_along", &CRANE_BRAKING_ALONG, along)?;
    Ok(CraneOutcome { pressures, moments, braking, braking_along, wheel_braking: across, ordinates })
}

/// The distances between the neighbouring wheels of a crane on one rail.
pub fn wheel_gaps(crane: &Crane) -> Vec<Val> {
    crane.bogie.into_iter().chain([crane.base]).chain(crane.bogie).collect()
}

/// Records the distance between the nearest wheels of two cranes that stand buffer to buffer.
pub fn gap_between(trace: &mut Trace, crane: &Crane) -> Result<Val> {
    match crane.bogie {
        Some(bogie) => trace.eval("crane_gap", &CRANE_GAP_WITH_BOGIES, [crane.width, crane.base, bogie]),
        None => trace.eval("crane_gap", &CRANE_GAP, [crane.width, crane.base]),
    }
}

/// The normative forces of one wheel: the greatest and the least downwards, and that across the rail.
fn wheel_forces(trace: &mut Trace, crane: &Crane) -> Result<[Val; 3]> {
    let gravity = loads::gravity(trace)?;
    let mut weight = |name: &str, symbol: &str, detail: &str, mass: Val| {
        trace.eval(label(name).symbol(symbol).detail(detail), &CRANE_WEIGHT, [mass, gravity])
    };
    let (lifted, whole) =
        (weight("Q", "Q", "груза", crane.capacity)?, weight("G", "G", "крана с тележкой", crane.mass)?);
    let trolley = weight("Gt", "G_t", "тележки", crane.trolley_mass)?;
    let mean = |trace: &mut Trace, label: Label, (first, second): WheelLoads| {
        second.map_or(Ok(first), |second| trace.eval(label, &CRANE_MEAN_WHEEL, [first, second]))
    };
    let greatest = mean(trace, label("Fmax"), crane.loads)?;
    let mut opposite = greatest;
    if let Some(loads) = crane.loads_of_mass {
        trace.say("crane_load_other_mass");
        opposite = mean(trace, label("listed_Fmax").index("0").detail("каталожного крана"), loads)?;
    }
    let least = trace.eval("Fmin", &CRANE_LEAST_WHEEL, [lifted, whole, crane.wheels, opposite])?;
    if !(0.0..=greatest.value()).contains(&least.value()) {
        let [least, greatest] = [least, greatest].map(|force| number::russian(force.value()));
        let message = format!(
            "данные крана не согласуются: при наибольшем давлении колеса {greatest} кН наименьшее получается {least} кН"
        );
        let hint = "проверьте capacity, wheel_load и crane_mass; давление задаётся на одно колесо";
        return Err(Error::refused(message).hint(hint).at(format!("{}/wheel_load", CRANE.name)).fatal());
    }
    if 2.0 * crane.wheels.value() * greatest.value() < lifted.value() + whole.value() {
        let message = "данные крана не согласуются: наибольшее давление колеса меньше среднего";
        let hint = "проверьте wheel_load и crane_mass: все колёса вместе несут вес крана с грузом";
        return Err(Error::refused(message).hint(hint).at(format!("{}/wheel_load", CRANE.name)).fatal());
    }
    let share = crane_loads::braking_share(trace, crane.is_rigid)?;
    Ok([greatest, least, trace.eval("Tk", &CRANE_WHEEL_BRAKING, [share, lifted, trolley, crane.wheels])?])
}

/// The equal wheels of one rail, with one of them over the column.
struct Train {
    /// Between neighbouring wheels.
    gaps: Vec<Val>,
    /// The wheel over the column.
    over: usize,
    /// The sum of the ordinates.
    total: f64,
}

/// How far each wheel is to the right of the wheel `over`, in м.
fn offsets(gaps: &[Val], over: usize) -> Vec<f64> {
    let place = |wheel: usize| gaps[..wheel].iter().map(|gap| gap.m()).sum::<f64>();
    (0..=gaps.len()).map(|wheel| number::clean(place(wheel) - place(over))).collect()
}

impl Train {
    /// The sum of ordinates bends downwards only as a wheel passes the column, so its peak is at one of those places.
    fn at_worst(gaps: Vec<Val>, bay: Val) -> Self {
        let total = |over: usize| offsets(&gaps, over).iter().map(|x| (1.0 - x.abs() / bay.m()).max(0.0)).sum::<f64>();
        let over =
            (1..=gaps.len()).fold(0, |best, next| if number::at_most(total(next), total(best)) { best } else { next });
        Self { over, total: total(over), gaps }
    }

    /// Records the ordinates with their figure and table, and returns their sum. A crane has `wheels` on the rail.
    fn record(&self, trace: &mut Trace, bay: Val, wheels: usize) -> Result<Val> {
        let offsets = offsets(&self.gaps, self.over);
        let is_outside = |offset: &f64| number::at_most(bay.m(), offset.abs());
        trace.remark("crane_load_worst", || {
            vec![
                ("pair", (offsets.len() > wheels).into()),
                ("wheel", (self.over + 1).to_string().into()),
                ("outside", offsets.iter().any(is_outside).into()),
            ]
        });
        let (mut rows, mut ordinates, mut places) = (Vec::new(), Vec::new(), Vec::new());
        for (wheel, offset) in offsets.iter().enumerate().filter(|(_, offset)| !is_outside(offset)) {
            let index = (wheel + 1).to_string();
            let names = ["x", "y"].map(|name| format!("{name}_{index}"));
            let [x, y] = names.each_ref().map(|name| label(name).index(&index).detail(&index));
            let (distance, ordinate) = trace.folded(true, |trace| {
                if wheel == self.over {
                    return Ok((None, trace.lookup(y, &ORDINATE, 1.0, &Ground::MECHANICS)?));
                }
                let between = &self.gaps[wheel.min(self.over)..wheel.max(self.over)];
                let term = Term::new("Расстояние от колонны до колеса", "x", "м");
                let distance = trace.sum(x, &term, between, &Ground::GEOMETRY)?;
                Ok((Some(distance), trace.eval(y, &CRANE_ORDINATE, [distance, bay])?))
            })?;
            let distance = distance.map_or_else(|| "над колонной".into(), Cell::from);
            rows.push(vec![(wheel / wheels + 1).to_string().into(), index.into(), distance, ordinate.into()]);
            ordinates.push(ordinate);
            places.push(offset * 1000.0);
        }
        trace.figure("crane_influence_line", || {
            let ends = offsets.chunks(wheels).flat_map(|crane| [crane[0], crane[crane.len() - 1]]);
            vec![
                ("bay", bay.into()),
                ("places", Cell::Places(places)),
                ("cranes", Cell::Places(ends.map(|end| end * 1000.0).collect())),
                ("ordinates", Cell::from(&ordinates[..])),
            ]
        });
        trace.table("crane_load_ordinates", || rows);
        trace.sum("sum_y", &Term::new("Сумма ординат линии влияния", "Σy", ""), &ordinates, &Ground::MECHANICS)
    }
}

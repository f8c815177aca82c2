//! The figures of a bridge crane: those of its passport, and the catalogue's for the rest.

use crate::calc::unit::{Unit, split_number};
use crate::calc::{Error, Ground, Result, Source, Term, Trace, Val, label, number};
use crate::catalog::cranes::{self, Clearance, Doubt, Row};
use crate::design::input::{Fields, Key, Shape};

const CAPACITY: Key =
    Key::new("capacity", "Грузоподъёмность крана", Shape::Text).about("например 10 т или 32/5 т").required();
const DUTY: Key = Key::new("duty", "Группа режима работы крана", Shape::Text).about("от 1К до 8К").required();
const SUSPENSION: Key =
    Key::new("suspension", "Подвес груза", Shape::Choice(&[("flexible", "гибкий"), ("rigid", "жёсткий")]))
        .about("по умолчанию flexible");
const COUNT: Key = Key::quantity("count", Term::new("Число кранов в пролёте", "n", ""), 1.0, 2.0)
    .step("cranes")
    .about("1 или 2; по умолчанию 2");
const SPAN: Key = Key::quantity("span", Term::new("Пролёт крана", "L_cr", "м"), 4.0, 60.0)
    .step("crane_span")
    .about("по умолчанию по пролёту здания");
const LOAD: Key = passport("wheel_load", "Наибольшее нормативное давление колеса", "F_k.max", "кН", (10.0, 1000.0));
const SECOND_LOAD: Key =
    passport("wheel_load_2", "Наибольшее нормативное давление колеса второй тележки", "F_k2.max", "кН", (10.0, 1000.0));
const BASE: Key = passport("wheel_base", "База крана", "K", "м", (1.0, 10.0));
const BOGIE: Key = passport("bogie_base", "База ходовой тележки", "c", "м", (0.4, 2.0));
const INNER: Key = passport("inner_base", "Расстояние между внутренними колёсами", "K", "м", (1.0, 10.0));
const WIDTH: Key = passport("width", "Ширина крана по буферам", "B_cr", "м", (1.5, 16.0)).step("crane_width");
const MASS: Key = passport("crane_mass", "Масса крана с тележкой", "m_cr", "т", (1.0, 500.0));
const TROLLEY: Key = passport("trolley_mass", "Масса тележки", "m_t", "т", (0.2, 150.0));
const BRAKED: Key =
    Key::quantity("braked_wheels", Term::new("Число тормозных колёс с одной стороны крана", "n_b", ""), 1.0, 4.0)
        .about("по умолчанию половина колёс");

pub const KEYS: &[&Key] = &[
    &CAPACITY,
    &DUTY,
    &SUSPENSION,
    &COUNT,
    &SPAN,
    &BRAKED,
    &LOAD,
    &SECOND_LOAD,
    &BASE,
    &BOGIE,
    &INNER,
    &WIDTH,
    &MASS,
    &TROLLEY,
];
pub const CRANE: Key =
    Key::new("crane", "Мостовой кран", Shape::Map(&[KEYS])).about("capacity, duty и данные паспорта").required();

/// How much shorter than the building's span that of a standard crane is at most, in м.
const CLEARANCE: f64 = 2.0;
/// How much longer than the wanted span that of a catalogue crane may be without a warning, in м.
const SPAN_SLACK: f64 = 0.5;

const fn passport(
    name: &'static str,
    title: &'static str,
    symbol: &'static str,
    unit: &'static str,
    usual: (f64, f64),
) -> Key {
    Key::quantity(name, Term::new(title, symbol, unit), usual.0, usual.1).about("по паспорту; по умолчанию по каталогу")
}

/// The greatest load on a wheel; a crane on bogies may have another on the second one.
pub type WheelLoads = (Val, Option<Val>);

#[derive(Debug, Clone, Copy)]
pub struct Crane {
    /// Of the main hook, as a mass.
    pub capacity: Val,
    /// The room that the crane takes, if the catalogue reaches its capacity and span.
    pub clearance: Option<&'static Clearance>,
    /// If it is given.
    pub span: Option<Val>,
    /// The group, from 1 to 8.
    pub duty: u8,
    pub is_rigid: bool,
    pub count: Val,
    pub loads: WheelLoads,
    /// Between the two wheels of a side, or between the inner two of four.
    pub base: Val,
    pub bogie: Option<Val>,
    pub width: Val,
    pub mass: Val,
    pub trolley_mass: Val,
    /// The wheel loads of the catalogue crane that `mass` belongs to, if that is another crane.
    pub loads_of_mass: Option<WheelLoads>,
    /// On one side.
    pub wheels: Val,
    pub braked_wheels: Val,
}

/// The passport figures that are given.
struct Passport {
    load: Option<Val>,
    second_load: Option<Val>,
    base: Option<Val>,
    bogie: Option<Val>,
    width: Option<Val>,
    mass: Option<Val>,
    trolley_mass: Option<Val>,
    /// `None` if the passport does not tell.
    has_bogies: Option<bool>,
}

impl Passport {
    fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let bogies = [&BOGIE, &INNER].into_iter().find(|key| fields.has(key));
        if let Some(key) = bogies.filter(|_| fields.has(&BASE)) {
            let hint = "при двух колёсах с одной стороны задайте wheel_base, при четырёх — bogie_base и inner_base";
            return Err(fields.refusal(key, "расположение колёс задано дважды", hint));
        }
        if fields.has(&SECOND_LOAD) && !fields.has(&LOAD) {
            return Err(fields.missing(&LOAD));
        }
        let mut read = |key: &Key| fields.quantity(trace, key);
        Ok(Self {
            load: read(&LOAD)?,
            second_load: read(&SECOND_LOAD)?,
            base: read(&BASE)?.or(read(&INNER)?),
            bogie: read(&BOGIE)?,
            width: read(&WIDTH)?,
            mass: read(&MASS)?,
            trolley_mass: read(&TROLLEY)?,
            has_bogies: (bogies.is_some() || fields.has(&BASE)).then_some(bogies.is_some()),
        })
    }

    /// The keys that the catalogue has to stand in for.
    fn lacking(&self, has_bogies: bool) -> Vec<&'static str> {
        let wheels =
            if has_bogies { vec![(&BOGIE, self.bogie), (&INNER, self.base)] } else { vec![(&BASE, self.base)] };
        let rest = [(&WIDTH, self.width), (&MASS, self.mass), (&TROLLEY, self.trolley_mass)];
        let all = [(&LOAD, self.load)].into_iter().chain(wheels).chain(rest);
        all.filter(|(_, given)| given.is_none()).map(|(key, _)| key.name).collect()
    }
}

/// The main hook in т, and whether there is an auxiliary one.
fn capacity(fields: &Fields) -> Result<(f64, bool)> {
    let read = |text: &str| {
        let (main, rest) = split_number(text)?;
        let (has_auxiliary, unit) = match rest.trim_start_matches(['т', 't', ' ']).strip_prefix('/') {
            Some(second) => (true, split_number(second).filter(|(hook, _)| (0.0..=main).contains(hook))?.1),
            None => (false, rest),
        };
        let is_tonnes = [Unit::of("т"), Unit::of("тс")].contains(&Unit::parse(unit)?);
        (is_tonnes && (0.1..=1000.0).contains(&main)).then(|| (number::clean(main), has_auxiliary))
    };
    fields.text(&CAPACITY).and_then(read).ok_or_else(|| {
        let hint = "напишите её в тоннах, от 0,1 до 1000 т: 10 т или, с вспомогательным крюком, 32/5 т";
        fields.refusal(&CAPACITY, "грузоподъёмность крана не распознана", hint)
    })
}

fn duty(fields: &Fields) -> Result<u8> {
    let group = fields.text(&DUTY).and_then(|text| text.trim().strip_suffix(['К', 'к', 'K', 'k'])?.trim().parse().ok());
    group.filter(|group| (1..=8).contains(group)).ok_or_else(|| {
        fields.refusal(&DUTY, "такой группы режима работы нет", "задайте группу от 1К до 8К, например 5К")
    })
}

impl Crane {
    /// Reads the `crane` of an element. Without a span of its own, it is the standard one for the building's.
    pub fn read(trace: &mut Trace, element: &Fields, building_span: Option<Val>) -> Result<Self> {
        let fields = element.map(&CRANE);
        let ((tonnes, has_auxiliary), duty) = (capacity(fields)?, duty(fields)?);
        let term = Term::new("Грузоподъёмность главного крюка", "m_Q", "т");
        let capacity = trace.input(CAPACITY.step, &term, tonnes, Source::ASSIGNMENT, None)?;
        fields.record(trace, &DUTY, &format!("{duty}К"), &format!("{duty}К"))?;
        let is_rigid = fields.choice(trace, &SUSPENSION, "flexible")? == "rigid";
        let count = fields.quantity_or(trace, &COUNT, 2.0)?;
        if ![1.0, 2.0].contains(&count.value()) {
            return Err(fields.refusal(
                &COUNT,
                "учитываются один или два крана",
                "если кранов больше, задайте count: 2",
            ));
        }
        let span = fields.quantity(trace, &SPAN)?;
        if span.zip(building_span).is_some_and(|(own, building)| own.m() >= building.m()) {
            return Err(fields.refusal(&SPAN, "пролёт крана не меньше пролёта здания", "обычно он короче на 1,5–2 м"));
        }
        if span.zip(building_span).is_some_and(|(own, building)| own.m() < building.m() - 2.0 * CLEARANCE) {
            trace.warn(|| "пролёт крана меньше пролёта здания более чем на 4 м; проверьте span".to_owned());
        }
        let given = Passport::read(trace, fields)?;
        let braked_wheels = fields.whole(trace, &BRAKED, 1.0)?;

        let wanted = span.map(Val::m).or(building_span.map(|span| span.m() - CLEARANCE));
        let mut rows = wanted.map_or_else(Vec::new, |span| cranes::rows(tonnes, has_auxiliary, span));
        let listed_bogies = rows.first().map(|row| row.bogie.is_some());
        let has_bogies = given.has_bogies.or(listed_bogies).unwrap_or(false);
        // The wheel load of a crane with another number of wheels says nothing of this one.
        rows.retain(|row| row.bogie.is_some() == has_bogies);
        let lacking = given.lacking(has_bogies);
        let fitting = rows.iter().find(|row| row.duty >= duty);
        let heaviest = rows.iter().find(|row| Some(row.duty) == rows.last().map(|last| last.duty));
        let row = fitting.or(heaviest.filter(|_| given.load.is_some())).copied();
        if row.is_none() && !lacking.is_empty() {
            return Err(unlisted(fields, tonnes, duty, (wanted, listed_bogies.is_some(), !rows.is_empty()), &lacking));
        }
        if given.second_load.is_some() && !has_bogies {
            let hint = "при двух колёсах с одной стороны задайте в wheel_load большее из давлений";
            return Err(fields.refusal(&SECOND_LOAD, "второе давление задаётся только для крана на тележках", hint));
        }
        let wheels = if has_bogies { 4.0 } else { 2.0 };
        if braked_wheels.is_some_and(|braked| braked.value() > wheels) {
            return Err(fields.refusal(
                &BRAKED,
                "тормозных колёс больше, чем колёс с одной стороны",
                format!("их не более {wheels}"),
            ));
        }
        let braked_wheels = braked_wheels.map_or_else(|| fields.quantity_or(trace, &BRAKED, wheels / 2.0), Ok)?;

        let row = row.filter(|_| !lacking.is_empty());
        let weighed = row.filter(|row| row.mass.is_some()).or(rows.iter().find(|row| row.mass.is_some()).copied());
        let mut reader = Reader { trace, fields, taken: Vec::new() };
        let load = reader.figure(&LOAD, given.load, row, |row| Some(row.load))?;
        let second_load = match row.filter(|row| given.load.is_none() && row.second_load.is_some()) {
            Some(row) => Some(reader.figure(&SECOND_LOAD, None, Some(row), |row| row.second_load)?),
            None => given.second_load,
        };
        let base = reader.figure(if has_bogies { &INNER } else { &BASE }, given.base, row, |row| Some(row.base))?;
        let bogie = has_bogies.then(|| reader.figure(&BOGIE, given.bogie, row, |row| row.bogie)).transpose()?;
        let width = reader.figure(&WIDTH, given.width, row, |row| Some(row.width))?;
        let mass = reader.figure(&MASS, given.mass, weighed, |row| row.mass)?;
        let trolley_mass = reader.figure(&TROLLEY, given.trolley_mass, weighed, |row| row.trolley_mass)?;
        let is_own_mass = given.mass.is_some()
            || (given.load.is_none() && row.zip(weighed).is_some_and(|(row, other)| std::ptr::eq(row, other)));
        let loads_of_mass = weighed.filter(|_| !is_own_mass).map(|row| reader.loads_of(row)).transpose()?;
        if let Some((row, wanted)) = row.zip(wanted) {
            reader.report(row, duty, wanted, loads_of_mass.is_some());
        }

        if number::at_most(width.m(), base.m() + 2.0 * bogie.map_or(0.0, Val::m)) {
            return Err(fields.refusal(
                &WIDTH,
                "ширина крана не больше расстояния между крайними колёсами",
                "проверьте width и базу крана",
            ));
        }
        if trolley_mass.value() >= mass.value() {
            return Err(fields.refusal(
                &TROLLEY,
                "тележка не легче всего крана",
                "crane_mass — масса крана вместе с тележкой",
            ));
        }
        let term = Term::new("Число колёс с одной стороны крана", "n_0", "");
        let wheels = trace
            .folded(true, |trace| trace.lookup("wheels", &term, wheels, &Ground::all(Source::of("схема крана"))))?;
        let loads = (load, second_load);
        Ok(Self {
            capacity,
            clearance: cranes::clearance(tonnes, has_auxiliary, wanted.unwrap_or(0.0)),
            span,
            duty,
            is_rigid,
            count,
            loads,
            base,
            bogie,
            width,
            mass,
            trolley_mass,
            loads_of_mass,
            wheels,
            braked_wheels,
        })
    }
}

/// Says why the catalogue cannot supply the `lacking` keys. `found` is the wanted span, whether the catalogue reaches
/// it, and whether it has a crane with as many wheels.
fn unlisted(fields: &Fields, tonnes: f64, duty: u8, found: (Option<f64>, bool, bool), lacking: &[&str]) -> Error {
    let (capacities, crane) = (cranes::capacities(), format!("крана {} т", number::russian(tonnes)));
    let passport = format!("задайте в crane данные паспорта: {}", lacking.join(", "));
    match found {
        _ if !capacities.contains(&tonnes) => {
            let listed: Vec<String> = capacities.into_iter().map(number::russian).collect();
            let hint = format!("в каталоге есть краны {} т; для другого {passport}", listed.join("; "));
            fields.refusal(&CAPACITY, format!("в каталоге нет {crane}"), hint)
        }
        (None, ..) => {
            fields.refusal(&SPAN, "не задан пролёт, по которому выбирается кран", "задайте span здания или крана")
        }
        (_, false, _) => fields.refusal(&SPAN, format!("в каталоге нет {crane} такого большого пролёта"), passport),
        (_, _, false) => fields.refusal(&CAPACITY, format!("в каталоге нет {crane} с таким числом колёс"), passport),
        _ => fields.refusal(
            &DUTY,
            format!(
                "в каталоге нет {crane} группы {duty}К, а давление колеса более лёгкого крана занизило бы нагрузку"
            ),
            "задайте в crane давление колеса по паспорту: wheel_load",
        ),
    }
}

/// Takes from the catalogue what the passport lacks, and remembers it.
struct Reader<'a> {
    trace: &'a mut Trace,
    fields: &'a Fields,
    taken: Vec<(&'static Key, Val, &'static Row)>,
}

fn ground(row: &Row) -> Ground {
    Ground::all(Source::of(if row.bogie.is_some() { "каталог кранов" } else { "ГОСТ 25711-83" }))
}

impl Reader<'_> {
    fn figure(
        &mut self,
        key: &'static Key,
        given: Option<Val>,
        row: Option<&'static Row>,
        cell: fn(&Row) -> Option<f64>,
    ) -> Result<Val> {
        if let Some(given) = given {
            return Ok(given);
        }
        let (row, value) = row.and_then(|row| Some((row, cell(row)?))).ok_or_else(|| self.fields.missing(key))?;
        let val = self.trace.lookup(key.step, &key.term, value, &ground(row))?;
        if !self.trace.is_overridden(key.step) {
            self.taken.push((key, val, row));
        }
        Ok(val)
    }

    fn loads_of(&mut self, row: &Row) -> Result<WheelLoads> {
        let detail = format!("каталожного крана группы {}К", row.duty);
        let mut load = |name: &str, key: &Key, value: f64| {
            self.trace.folded(true, |trace| {
                trace.lookup(label(name).index("0").detail(&detail), &key.term, value, &ground(row))
            })
        };
        let first = load("listed_load", &LOAD, row.load)?;
        Ok((first, row.second_load.map(|value| load("listed_load_2", &SECOND_LOAD, value)).transpose()?))
    }

    /// Records the table of catalogue figures, and warns of those that may not be this crane's.
    fn report(self, row: &Row, duty: u8, wanted_span: f64, is_other_mass: bool) {
        let Self { trace, taken, .. } = self;
        if taken.is_empty() {
            return;
        }
        let span = number::russian(row.span);
        trace.heading("crane_load_catalog");
        trace.remark("crane_load_row", || {
            vec![
                ("capacity", number::russian(row.capacity).into()),
                ("duty", row.duty.to_string().into()),
                ("span", span.as_str().into()),
            ]
        });
        let is_doubtful = |key: &Key, row: &Row| match key.term.unit {
            "кН" => row.doubt == Some(Doubt::Load),
            "м" => row.doubt == Some(Doubt::Sizes),
            _ => row.doubt == Some(Doubt::Masses),
        };
        trace.table("crane_load_figures", || {
            let line = |(key, val, row): &(&Key, Val, &Row)| {
                let document = ground(row).0[0].map_or("", |source| source.document);
                let source = match is_doubtful(key, row) {
                    true => "каталог; не подтверждено".to_owned(),
                    false => format!("{document}, группа\u{a0}{}К", row.duty),
                };
                vec![key.term.title.into(), (*val).into(), source.into()]
            };
            taken.iter().map(line).collect()
        });
        let mut warn = |fault: String, is_faulty: &dyn Fn(&Key, &Row) -> bool| {
            let keys: Vec<&str> =
                taken.iter().filter(|(key, _, row)| is_faulty(key, row)).map(|(key, ..)| key.name).collect();
            if !keys.is_empty() {
                trace.warn(|| format!("{fault}; задайте по паспорту крана: {}", keys.join(", ")));
            }
        };
        warn("часть данных каталога не подтверждена источниками".to_owned(), &is_doubtful);
        warn(format!("данные взяты у крана другой группы режима, чем {duty}К"), &|_, row| row.duty != duty);
        warn(format!("данные взяты у крана большего пролёта, {span} м"), &|_, row| {
            !number::at_most(row.span, wanted_span + SPAN_SLACK)
        });
        warn(
            "наименьшее давление колеса найдено для каталожного крана".to_owned(),
            &|key, row| is_other_mass && key.name == MASS.name && row.duty == duty,
        );
    }
}

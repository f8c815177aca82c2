//! The combinations of forces on a part of a column.

use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::calc::{Cell, Ground, Label, Result, Source, Term, Trace, Val, formulas, number};
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::loadings::{Loadings, NAME};

const MECHANICS: Ground = Ground::MECHANICS;
const MOMENT: &str = "Наибольший момент на участке";

formulas! {
    PART_COMPRESSION: "Сжимающая сила", "N_c = -N", "N кН -> кН", MECHANICS;
    GREATER_COMPRESSION: "Наибольшая сжимающая сила", "N_c = -min(N_1, N_2)", "N_1 кН, N_2 кН -> кН", MECHANICS;
    GREATER_FORCE: "Наибольшая продольная сила", "N_max = max(abs(N_1), abs(N_2))", "N_1 кН, N_2 кН -> кН", MECHANICS;
    GREATER_MOMENT: MOMENT, "M = max(abs(M_1), abs(M_2))", "M_1 кН·м, M_2 кН·м -> кН·м", MECHANICS;
    GREATEST_OF_THREE_MOMENTS: MOMENT, "M = max(abs(M_1), abs(M_2), abs(M_3))", "M_1 кН·м, M_2 кН·м, M_3 кН·м -> кН·м", MECHANICS;
}

const fn force(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, "кН"), 30_000.0).about("растяжение положительно, сжатие отрицательно")
}

const fn moment(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, "кН·м"), 30_000.0)
        .about("относительно центра тяжести сечения; положительный растягивает внутреннюю грань")
}

pub const N: Key = force("N", "Продольная сила", "N");
pub const N_TOP: Key = force("N_top", "Продольная сила в верхнем сечении", "N_в");
pub const N_BOTTOM: Key = force("N_bottom", "Продольная сила в нижнем сечении", "N_н")
    .about("сжатие отрицательно; если задана только одна из N_top и N_bottom, вторая равна ей");
pub const M_TOP: Key = moment("M_top", "Момент в верхнем сечении", "M_в");
pub const M_BOTTOM: Key = moment("M_bottom", "Момент в нижнем сечении", "M_н");
pub const M_BRAKE: Key = moment("M_brake", "Момент на уровне тормозной конструкции", "M_т")
    .about("на расстоянии length_y от верха; по умолчанию эпюра между концами прямолинейна");
pub const Q: Key = Key::signed("Q", Term::new("Поперечная сила", "Q", "кН"), 3000.0).about("наибольшая по длине");

const TITLE: &str = "Расчётные сочетания усилий";
pub const UPPER: Key = Key::new("forces", TITLE, Shape::Maps(&[&[&NAME, &N, &M_TOP, &M_BOTTOM, &M_BRAKE, &Q]]))
    .about("с учётом γn")
    .required();
pub const LOWER: Key = Key::new("forces", TITLE, Shape::Maps(&[&[&NAME, &N_TOP, &M_TOP, &N_BOTTOM, &M_BOTTOM, &Q]]))
    .about("с учётом γn")
    .required();

/// The most rows that the note lists.
const LISTED_ROWS: usize = 60;

/// One combination, as steps or as numbers in кН and кН·м. Pairs are the top and the bottom.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row<T = Val> {
    pub axial: [T; 2],
    pub moments: [T; 2],
    pub brake: Option<T>,
    pub shear: T,
}

pub(super) struct Rows<'a> {
    is_upper: bool,
    items: &'a [Fields],
    pub values: Vec<Row<f64>>,
    /// The combined forces that the note has derived, by row and key.
    derived: RefCell<BTreeMap<(usize, &'static str), Val>>,
}

impl Row<f64> {
    fn upper([axial, top, bottom, shear]: [f64; 4], brake: Option<f64>) -> Self {
        Self { axial: [axial; 2], moments: [top, bottom], brake, shear }
    }

    fn lower([top_force, top, bottom_force, bottom, shear]: [f64; 5]) -> Self {
        Self { axial: [top_force, bottom_force], moments: [top, bottom], brake: None, shear }
    }

    pub fn compression(&self) -> f64 {
        -self.axial[0].min(self.axial[1])
    }

    pub fn force(&self) -> f64 {
        self.axial[0].abs().max(self.axial[1].abs())
    }

    pub fn moment(&self) -> f64 {
        self.moments.into_iter().chain(self.brake).map(f64::abs).fold(0.0, f64::max)
    }
}

impl Row {
    /// Records the greatest moment along the part.
    pub fn moment(&self, trace: &mut Trace) -> Result<Val> {
        self.moment_as(trace, "M".into())
    }

    pub fn moment_as(&self, trace: &mut Trace, name: Label) -> Result<Val> {
        match self.brake {
            Some(brake) => trace.eval(name, &GREATEST_OF_THREE_MOMENTS, [self.moments[0], brake, self.moments[1]]),
            None => trace.eval(name, &GREATER_MOMENT, self.moments),
        }
    }

    fn is_uniform(&self) -> bool {
        self.axial[0].value() == self.axial[1].value()
    }

    /// Records the greatest compression, which is negative in a stretched part.
    pub fn compression(&self, trace: &mut Trace) -> Result<Val> {
        if self.is_uniform() {
            return trace.eval("N_c", &PART_COMPRESSION, [self.axial[0]]);
        }
        trace.eval("N_c", &GREATER_COMPRESSION, self.axial)
    }

    /// Records the size of the greatest axial force.
    pub fn force(&self, trace: &mut Trace) -> Result<Val> {
        if self.axial.iter().all(|force| force.value() <= 0.0) {
            return self.compression(trace);
        }
        trace.eval("N_max", &GREATER_FORCE, self.axial)
    }
}

/// The end of a lower part whose axial force stands for that at `end`: the other one, if the row gives only that.
fn end_with_force(item: &Fields, end: usize) -> usize {
    let keys = [&N_TOP, &N_BOTTOM];
    if !item.has(keys[end]) && item.has(keys[1 - end]) { 1 - end } else { end }
}

impl<'a> Rows<'a> {
    pub fn upper(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        Self::upper_at(trace, fields, &UPPER)
    }

    /// The rows of an upper part under another key.
    pub fn upper_at(trace: &mut Trace, fields: &'a Fields, key: &Key) -> Result<Self> {
        let (list, items) = (Loadings::read(trace, fields, key, [&N, &M_TOP, &M_BOTTOM, &Q])?, fields.list(key));
        let values = trace.trial(|trace| {
            let row = |(forces, item): (&[f64; 4], &Fields)| {
                Ok(Row::upper(*forces, item.quantity(trace, &M_BRAKE)?.map(Val::value)))
            };
            list.values.iter().zip(items).map(row).collect()
        })?;
        Self { is_upper: true, items, values: values.value, derived: RefCell::default() }.compressed(trace, fields, key)
    }

    pub fn lower(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        let list = Loadings::read(trace, fields, &LOWER, [&N_TOP, &M_TOP, &N_BOTTOM, &M_BOTTOM, &Q])?;
        let items = fields.list(&LOWER);
        let row = |(forces, item): (&[f64; 5], &Fields)| {
            let mut row = Row::lower(*forces);
            row.axial = [0, 1].map(|end| row.axial[end_with_force(item, end)]);
            row
        };
        let values = list.values.iter().zip(items).map(row).collect();
        Self { is_upper: false, items, values, derived: RefCell::default() }.compressed(trace, fields, &LOWER)
    }

    /// A compression given with a plus would otherwise pass with no check of buckling.
    fn compressed(self, trace: &mut Trace, fields: &Fields, key: &Key) -> Result<Self> {
        if self.values.iter().all(|row| row.compression() <= 0.0) {
            let hint = "растяжение положительно, поэтому сжимающую силу задайте со знаком минус: -650 кН";
            return Err(fields.refusal(key, "колонна не сжата ни в одном сочетании", hint));
        }
        if let Some(place) = self.values.iter().position(|row| row.axial.iter().any(|force| *force > 0.0)) {
            trace.warn(|| {
                format!("в сочетании {} колонна растянута; сжатие задаётся со знаком минус", self.name(place))
            });
        }
        Ok(self)
    }

    /// Warns of a shear too small for the moments, as when it is left out.
    pub fn doubt_shear(&self, trace: &mut Trace, length: Val) {
        let mean = |row: &Row<f64>| (row.moments[1] - row.moments[0]).abs() / length.m();
        let needed = mean(&self.values[self.greatest(mean)]);
        if self.values.iter().all(|row| row.shear.abs() < 0.9 * needed) {
            let needed = number::russian(number::round_result(needed));
            trace.warn(|| {
                format!(
                    "заданным моментам отвечает поперечная сила не менее {needed}\u{a0}кН, а Q меньше; проверьте усилия"
                )
            });
        }
    }

    /// Warns of an axial force that falls towards the base, as when the ends are swapped.
    pub fn doubt_axial(&self, trace: &mut Trace) {
        let falls = |row: &Row<f64>| row.axial[0] < 0.0 && row.axial[1].abs() < row.axial[0].abs();
        if let Some(place) = self.values.iter().position(falls) {
            trace.warn(|| {
                format!("в сочетании {} сжатие внизу меньше, чем вверху; проверьте N_top и N_bottom", self.name(place))
            });
        }
    }

    pub fn is_upper(&self) -> bool {
        self.is_upper
    }

    fn name(&self, place: usize) -> String {
        self.items[place].text(&NAME).map_or_else(|| format!("№\u{a0}{}", place + 1), |name| format!("«{name}»"))
    }

    /// The first row with the greatest measure.
    pub fn greatest(&self, measure: impl Fn(&Row<f64>) -> f64) -> usize {
        super::greatest(0..self.values.len(), |place| measure(&self.values[*place])).unwrap_or(0)
    }

    /// The first end with the greatest measure of its N and M, as a case: twice its row, plus one at the bottom.
    pub fn greatest_end(&self, measure: impl Fn([f64; 2]) -> f64) -> usize {
        super::greatest(0..2 * self.values.len(), |case| measure(self.end(*case))).unwrap_or(0)
    }

    /// N and M of a case.
    pub fn end(&self, case: usize) -> [f64; 2] {
        let row = &self.values[case / 2];
        [row.axial[case % 2], row.moments[case % 2]]
    }

    /// Records one force of a row in the current scope. A combination of loads is derived only at its first use.
    fn step(&self, trace: &mut Trace, place: usize, key: &Key) -> Result<Val> {
        let item = &self.items[place];
        let is_kept = trace.is_recording() && matches!(item.values.get(key.name), Some(Given::Combined(_)));
        if is_kept && let Some(force) = self.derived.borrow().get(&(place, key.name)) {
            return Ok(*force);
        }
        let force = trace.folded(true, |trace| match item.quantity(trace, key)? {
            Some(force) => Ok(force),
            None => trace.input(key.step, &key.term, 0.0, Source::DEFAULT, None),
        })?;
        if is_kept {
            self.derived.borrow_mut().insert((place, key.name), force);
        }
        Ok(force)
    }

    /// The key that holds the axial force of a case.
    fn axial_key(&self, case: usize) -> &'static Key {
        if self.is_upper { &N } else { [&N_TOP, &N_BOTTOM][end_with_force(&self.items[case / 2], case % 2)] }
    }

    fn steps(&self, trace: &mut Trace, place: usize) -> Result<Row> {
        let keys = [0, 1].map(|end| self.axial_key(2 * place + end));
        let top = self.step(trace, place, keys[0])?;
        let bottom = if keys[0].name == keys[1].name { top } else { self.step(trace, place, keys[1])? };
        let moments = [self.step(trace, place, &M_TOP)?, self.step(trace, place, &M_BOTTOM)?];
        let brake = self.items[place].has(&M_BRAKE).then(|| self.step(trace, place, &M_BRAKE)).transpose()?;
        Ok(Row { axial: [top, bottom], moments, brake, shear: self.step(trace, place, &Q)? })
    }

    fn announce(&self, trace: &mut Trace, key: &'static str, place: usize, forces: &[Val]) {
        trace.remark(key, || {
            let several = self.values.len() > 1;
            vec![("name", self.name(place).into()), ("several", several.into()), ("values", Cell::distinct(forces))]
        });
    }

    /// Records a row in the current scope, and names it as the governing one.
    pub fn record(&self, trace: &mut Trace, place: usize) -> Result<Row> {
        let row = self.steps(trace, place)?;
        if trace.is_recording() {
            let forces = [&row.axial[..], &row.moments[..1], row.brake.as_slice(), &row.moments[1..]].concat();
            self.announce(trace, "stepped_row", place, &forces);
        }
        Ok(row)
    }

    /// As [`Rows::record`], for N and M at one end.
    pub fn record_end(&self, trace: &mut Trace, case: usize) -> Result<[Val; 2]> {
        let moment = [&M_TOP, &M_BOTTOM][case % 2];
        let forces = [self.step(trace, case / 2, self.axial_key(case))?, self.step(trace, case / 2, moment)?];
        self.announce(trace, "stepped_row", case / 2, &forces);
        Ok(forces)
    }

    /// Records the greatest shear of all rows, with its sign, in the scope `greatest_shear`.
    pub fn greatest_shear(&self, trace: &mut Trace) -> Result<Val> {
        let place = self.greatest(|row| row.shear.abs());
        let shear = trace.scope("greatest_shear", |trace| self.step(trace, place, &Q))?;
        self.announce(trace, "stepped_greatest_shear", place, &[shear]);
        Ok(shear)
    }

    /// Records the greatest compression of all rows in the scope `greatest_force`.
    pub fn greatest_compression(&self, trace: &mut Trace) -> Result<Val> {
        let case = self.greatest_end(|[force, _]| -force);
        trace.scope("greatest_force", |trace| {
            let force = self.step(trace, case / 2, self.axial_key(case))?;
            self.announce(trace, "stepped_greatest_force", case / 2, &[force]);
            trace.eval("N_c", &PART_COMPRESSION, [force])
        })
    }

    pub fn tabulate(&self, trace: &mut Trace) {
        if self.values.len() > LISTED_ROWS {
            return;
        }
        let cells = |(place, row): (usize, &Row<f64>)| {
            let [top, bottom] = [0, 1].map(|end| [Some(row.axial[end]), Some(row.moments[end])]);
            let middle = if self.is_upper() { [row.brake, bottom[1]] } else { bottom };
            let forces = [&top[..], &middle, &[Some(row.shear)]].concat().into_iter();
            let name = self.items[place].text(&NAME).map_or_else(|| (place + 1).to_string(), str::to_owned);
            [name.into()].into_iter().chain(forces.map(|force| force.map(number::russian).into())).collect()
        };
        let key = if self.is_upper() { "stepped_upper_rows" } else { "stepped_lower_rows" };
        trace.table(key, || self.values.iter().enumerate().map(cells).collect());
    }
}

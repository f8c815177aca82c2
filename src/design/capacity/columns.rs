//! Columns in axial compression by their effective length: one I-beam, or two channels with their flanges inward.

use super::tabulate::{self, Fact, Layout, Quantity, Row, Table};
use super::{LENGTHS, WIDTHS};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::Profile;
use crate::design::basis::Basis;
use crate::design::column::built_up::{FREE_AXIS_INERTIA, GAP, TWO_BRANCHES};
use crate::design::column::{ROLE, lattice};
use crate::design::input::{Fields, Key, Shape};
use crate::design::rolled::{Pick, Section};
use crate::design::sizes::{self, mm};
use crate::design::{select, welded};
use crate::norms::axial::{self, Axis, Contour, Curve, Plates};
use crate::norms::steel::Steel;
use crate::norms::{ASSUMED, Code, built_up};

const LIMIT: Ground = axial::LIMIT_GROUND;

formulas! {
    MAIN_COLUMN_RANGE: "Наибольшая допустимая гибкость основной колонны", "λ <= 150", "λ", LIMIT;
    SECONDARY_COLUMN_RANGE: "Наибольшая допустимая гибкость второстепенной колонны", "λ <= 180", "λ", LIMIT;
    MAIN_COLUMN_FORCE: "Усилие, при котором гибкость равна предельной", "N_λ = N_u*(180 - λ)/60", "N_u кН, λ -> кН", LIMIT;
    SECONDARY_COLUMN_FORCE: "Усилие, при котором гибкость равна предельной", "N_λ = N_u*(210 - λ)/60", "N_u кН, λ -> кН", LIMIT;
    GYRATION_RATIO: "Отношение радиусов инерции", "k_i = i_x/i_y", "i_x см, i_y см", Ground::GEOMETRY;
}

const AXES: [(&str, &str); 2] = [("y", "y, наименьшей жёсткости"), ("x", "x, наибольшей жёсткости")];
pub const AXIS: Key = Key::new("axis", "Ось, относительно которой теряется устойчивость", Shape::Choice(&AXES))
    .about("для двутавров; по умолчанию y");
pub const SPACING: Key = Key { blank: None, step: "batten_spacing", ..lattice::BATTEN_SPACING }
    .about("по умолчанию 500 мм до швеллера 22 и 1000 мм для больших, но не больше, чем допускает гибкость ветви");

const STRENGTH: Term = Term::new("Расчётное сопротивление стали", "R_y", "МПа");

/// How a row buckles.
#[derive(Debug, Clone, Copy)]
enum Mode {
    /// About x, which for two channels is the material axis.
    Strong,
    /// An I-beam about y.
    Weak,
    /// Two channels so many mm wide about y. They are closed if their flanges meet.
    Free(f64),
}

struct Columns {
    basis: Basis,
    pick: Pick,
    is_main: bool,
    spacing: Option<Val>,
}

struct Shaft {
    steel: Steel,
    axis: Axis,
    curve: Curve,
    gyration: Val,
    /// The area of one profile, and of the whole section.
    areas: [Val; 2],
    plates: Plates,
    /// The slenderness of a branch between battens, and their flexibility where the edition counts it.
    battens: Option<(Val, Option<Val>)>,
}

pub(super) fn run(trace: &mut Trace, fields: &Fields, is_channels: bool) -> Result<()> {
    let basis = Basis::without_importance(trace, fields)?;
    let pick = super::read_pick(trace, fields, is_channels)?;
    let is_main = fields.choice(trace, &ROLE, "main")? == "main";
    let lengths = super::read_list(trace, fields, &LENGTHS, &[3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0])?;
    let profiles = super::profiles(&pick).into_iter();
    let (rows, heads, about): (Vec<_>, &[&str], _) = if is_channels {
        let widths = super::read_list(trace, fields, &WIDTHS, &[300.0, 400.0])?;
        let heads = &["Швеллер", "Ось", "$b$, мм", "$R_y$, МПа", "$l_0$, мм"];
        (profiles.flat_map(|profile| channel_rows(profile, &widths)).collect(), heads, "двух швеллеров".to_owned())
    } else {
        let axis = fields.choice(trace, &AXIS, "y")?;
        let mode = if axis == "y" { Mode::Weak } else { Mode::Strong };
        let row = |profile: &'static Profile| Row {
            id: profile.designation.clone(),
            labels: vec![profile.name()],
            row: (profile, mode),
        };
        (
            profiles.map(row).collect(),
            &["Двутавр", "$R_y$, МПа", "$i_x$/$i_y$"],
            format!("двутавров относительно оси~${axis}$"),
        )
    };
    let columns = Columns { basis, pick, is_main, spacing: fields.quantity(trace, &SPACING)? };
    trace.heading("capacity_method");
    trace.remark("capacity_columns", || vec![("channels", is_channels.into()), ("main", is_main.into())]);
    if is_channels {
        trace.not_covered("планки, их швы и швы замкнутого сечения");
    }
    let result = Quantity {
        id: "cells",
        term: Term::new("Предельное усилие в колонне", "N_u", "кН"),
        ground: axial::CAPACITY.ground,
        caption: format!("Предельные усилия, кН, в колоннах из {about} при расчётной длине, м"),
    };
    let layout = Layout { id: "rows", heads, arguments: tabulate::numbers(&lengths), results: vec![result] };
    tabulate::tabulate(trace, &columns, &layout, &rows)
}

/// The widths in mm that two such channels may have, from the closed section on, each with its label.
pub(super) fn channel_widths(profile: &Profile, widths: &[f64]) -> Vec<(f64, String)> {
    let closed = 2.0 * profile.b_mm;
    let labelled =
        |width: &f64| (*width, format!("{}{}", number::russian(*width), if *width < closed + GAP { "*" } else { "" }));
    let open = widths.iter().filter(|width| **width > closed).map(labelled);
    [(closed, format!("{}\u{a0}(з)", number::russian(closed)))].into_iter().chain(open).collect()
}

fn channel_rows(profile: &'static Profile, widths: &[f64]) -> Vec<Row<(&'static Profile, Mode)>> {
    let row = |id: &str, axis: &str, width: String, mode: Mode| Row {
        id: format!("{}/{id}", profile.designation),
        labels: vec![profile.name(), axis.to_owned(), width],
        row: (profile, mode),
    };
    let free = channel_widths(profile, widths).into_iter();
    let free = free.map(|(width, words)| row(&number::ascii(width), "y", words, Mode::Free(width)));
    [row("x", "x", "любая".to_owned(), Mode::Strong)].into_iter().chain(free).collect()
}

impl Columns {
    /// Records the radius of gyration of two channels about the free axis.
    fn free_gyration(trace: &mut Trace, section: &Section, area: Val, width: f64) -> Result<Val> {
        let width = select::adopt(trace, None, &mm("b", "Ширина сечения", "b"), width, &[])?;
        let centroid = section.centroid(trace)?.ok_or_else(|| crate::calc::Error::internal("у швеллера нет z0"))?;
        let axes = sizes::derive(
            trace,
            mm("b0", "Расстояние между осями ветвей", "b_0"),
            &sizes::LESS_TWICE,
            [width, centroid],
        )?;
        let inertia = trace.eval("Iy", &FREE_AXIS_INERTIA, [section.inertia_y, section.area, axes])?;
        Axis::Y.eval(trace, "i", &welded::GYRATION, [inertia, area])
    }

    /// Records the clear distance between battens, and the slenderness of a branch over it.
    fn branch(&self, trace: &mut Trace, section: &Section, steel: &Steel) -> Result<[Val; 2]> {
        let most = if trace.is_snip() { 40.0 } else { 1.399 * (steel.e.value() / steel.ry.value()).sqrt() };
        let usual: f64 = if section.profile.h_mm <= 220.0 { 500.0 } else { 1000.0 };
        let clear = usual.min(number::step_down(most * section.gyration_y.mm(), 50.0));
        let clear = select::adopt(trace, self.spacing, &lattice::BATTEN_SPACING.sized(), clear, &[])?;
        let branch = Axis::BRANCH.eval(trace, "lambda", &axial::SLENDERNESS, [clear, section.gyration_y])?;
        if trace.is_snip() {
            trace.require("branch", &built_up::SNIP_BATTENED_BRANCH, [branch])?;
        } else {
            trace.require("branch", &built_up::BATTENED_BRANCH, [branch, steel.ry, steel.e])?;
        }
        Ok([clear, branch])
    }
}

impl Table for Columns {
    type Row = (&'static Profile, Mode);
    type Shared = Shaft;

    fn prepare(&self, trace: &mut Trace, &(profile, mode): &Self::Row) -> Result<(Shaft, Vec<Fact>)> {
        let (catalog, code) = (self.pick.catalog, trace.code());
        let is_pair = catalog.is_channel();
        let steel = self.pick.steel(trace, &self.basis.fixed_grade(), profile)?;
        let section = if is_pair { Section::adopt_branch } else { Section::adopt }(trace, catalog, profile, false)?;
        section.show(trace, &[section.area, section.gyration_x, section.gyration_y]);
        let area = if is_pair { trace.eval("A", &TWO_BRANCHES, [section.area])? } else { section.area };
        let (axis, gyration, curve) = match mode {
            Mode::Strong if is_pair => {
                (Axis::X, section.gyration_x, if code == Code::Sp2017 { Curve::C } else { Curve::B })
            }
            Mode::Strong => (Axis::X, section.gyration_x, Curve::of_i_strong(Some(profile.h_mm))),
            Mode::Weak => (Axis::Y, section.gyration_y, Curve::of_i_weak(code)),
            Mode::Free(width) => (Axis::Y, Self::free_gyration(trace, &section, area, width)?, Curve::B),
        };
        let mut battens = None;
        let last = match mode {
            Mode::Free(width) if width > 2.0 * profile.b_mm => {
                let [clear, branch] = self.branch(trace, &section, &steel)?;
                let term = Term::new("Наибольшее отношение погонных жёсткостей ветви и планки", "n", "");
                battens =
                    Some((branch, (!trace.is_snip()).then(|| trace.lookup("n", &term, 0.2, &ASSUMED)).transpose()?));
                Fact::Value("l_0", SPACING.term, clear)
            }
            _ if is_pair => Fact::Text(String::new()),
            _ => {
                let ratio = trace.eval("gyration_ratio", &GYRATION_RATIO, [section.gyration_x, section.gyration_y])?;
                Fact::Value("gyration_ratio", Term::new(GYRATION_RATIO.title, "k_i", ""), ratio)
            }
        };
        let [web_depth, outstand] = section.plates(trace)?;
        let contour = if is_pair { Contour::RolledChannel } else { Contour::I };
        let plates =
            Plates { web_depth, web_thickness: section.web, outstand, flange_thickness: section.flange, contour };
        let shaft = Shaft { steel, axis, curve, gyration, areas: [section.area, area], plates, battens };
        Ok((shaft, vec![Fact::Value("Ry", STRENGTH, steel.ry), last]))
    }

    fn cell(&self, trace: &mut Trace, shaft: &Shaft, length: f64) -> Result<Vec<Val>> {
        let (Shaft { steel, axis, areas: [one, whole], .. }, gamma_c) = (shaft, self.basis.gamma_c);
        let length = trace.choose("l_ef", &Term::new("Расчётная длина", "l_ef", "м"), length, "", &[])?;
        let own = axis.eval(trace, "lambda", &axial::SLENDERNESS, [length, shaft.gyration])?;
        let slenderness = match shaft.battens {
            None => own,
            Some((branch, None)) => trace.eval("lambda_ef", &built_up::RIGIDLY_BATTENED_SLENDERNESS, [own, branch])?,
            Some((branch, Some(ratio))) => {
                trace.eval("lambda_ef", &built_up::BATTENED_SLENDERNESS, [own, ratio, branch])?
            }
        };
        let (range, lessened, from) = match self.is_main {
            true => (&MAIN_COLUMN_RANGE, &MAIN_COLUMN_FORCE, 120.0),
            false => (&SECONDARY_COLUMN_RANGE, &SECONDARY_COLUMN_FORCE, 150.0),
        };
        trace.require("slenderness", range, [slenderness])?;
        let stability = axial::stability(trace, *axis, slenderness, steel, shaft.curve)?;
        let working = axial::local_stability(trace, &shaft.plates, *one, stability.conditional, steel)?;
        let area = match shaft.plates.contour {
            Contour::I => working,
            _ if working.value() < one.value() => {
                trace.eval(label("A_reduced").index("red"), &TWO_BRANCHES, [working])?
            }
            _ => *whole,
        };
        let capacity = trace.eval("capacity", &axial::CAPACITY, [stability.phi, area, steel.ry, gamma_c])?;
        if slenderness.value() <= from {
            return Ok(vec![capacity]);
        }
        Ok(vec![trace.eval("capacity_slender", lessened, [capacity, slenderness])?])
    }
}

//! A part welded of three plates: their selection, the section and its strength.

use super::bounds::{self, GREATEST_SLENDERNESS, MARGIN, Metals};
use super::cases::{self, Cases};
use super::constant::in_part;
use super::{Designed, Form, IN_PLANE, OUT_OF_PLANE, Part, pinning, plate};
use crate::calc::{Error, Ground, Result, Summary, Term, Trace, Val, formulas};
use crate::catalog::plates;
use crate::design::input::{Fields, Given, Key};
use crate::design::pieces::{Bill, Piece};
use crate::design::select;
use crate::design::sizes::{self, Size, mm};
use crate::design::welded::{self, FLANGE_SIZES, WEB_SIZES, Welded};
use crate::norms::axial::{self, Curve, Stability};
use crate::norms::sections;
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    CORE_MODULUS: "Требуемый момент сопротивления по ядровому моменту",
        "W_тр = (0.57*N*h + M)/(R_y*γ_c)", "N кН, h см, M кН·см, R_y кН/см², γ_c -> см³", Ground::TEXTBOOK;
    CORE_INERTIA: "Требуемый момент инерции", "I_тр = W*h/2", "W см³, h см -> см⁴", Ground::TEXTBOOK;
    FLANGE_TO_WEB: "Отношение площадей полки и стенки", "α_f = b_f*t_f/(h_w*t_w)", "b_f см, t_f см, h_w см, t_w см", Ground::GEOMETRY;
    HALF_DEPTH: "Расстояние от наружной грани до центра тяжести", "y_c = h/2", "h мм -> мм", Ground::GEOMETRY;
}

pub const WEB_THICKNESS: Key = Key::size("web_thickness", WEB_SIZES[1].1, 6.0, 40.0).step("tw");
pub(super) const STIFFENER_SIZES: [Size; 2] =
    [mm("stiffener/b", "Ширина ребра", "b_r"), mm("stiffener/t", "Толщина ребра", "t_r")];
pub const STIFFENER: Key = Key::plate("stiffener", "Поперечное ребро: ширина и толщина", &STIFFENER_SIZES);

pub(super) struct Pins {
    web: Option<Val>,
    flange: Option<[Val; 2]>,
    pub stiffener: Option<[Val; 2]>,
}

/// The thickness of the web, and the width and thickness of a flange, in mm.
type Sizes = (f64, [f64; 2]);

/// The sizes that a trial has found, which spare the next design of the same part its search.
pub(super) type Found = std::cell::Cell<Option<Sizes>>;

/// A section with what every row of forces shares.
#[derive(Clone, Copy)]
pub(super) struct Shaft<'a> {
    pub part: &'a Part<'a>,
    pub section: Welded,
    pub steel: Steel,
    pub area: Val,
    centroid: Val,
    pub weak_inertia: Val,
    pub weak_gyration: Val,
    pub modulus: Val,
    /// `Af/Aw`.
    pub ratio: Val,
    /// In the plane of the frame and out of it.
    pub axes: [Stability; 2],
    /// The conditional slenderness of the web and of the flange.
    pub web: Val,
    pub flange: Val,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        Ok(Self {
            web: fields.quantity(trace, &WEB_THICKNESS)?,
            flange: fields.size(trace, &welded::FLANGE)?,
            stiffener: fields.size(trace, &STIFFENER)?,
        })
    }

    fn is_free(&self) -> bool {
        self.web.is_none() || self.flange.is_none()
    }

    /// Every section in the guide's proportions; a pinned size is exempt from them.
    fn sections(&self, part: &Part) -> Vec<Sizes> {
        let depth = part.depth.mm();
        let widest = depth.max(plates::FLATS[0]);
        let narrowest = (depth / 5.0).max(part.length.mm() / 30.0).min(0.8 * widest).min(800.0);
        let widths = plates::FLATS.iter().filter(|width| (narrowest..=widest).contains(*width));
        let flats = widths.flat_map(|width| plates::between(8.0, 40.0).map(|thickness| [*width, thickness]));
        let flanges = select::plate_options(self.flange, flats);
        let is_pinned = self.web.is_some() || self.flange.is_some();
        select::options(self.web, plates::between(8.0, 32.0))
            .into_iter()
            .flat_map(|web| flanges.iter().map(move |flange| (web, *flange)))
            .filter(|(web, flange)| is_pinned || (*web..=3.0 * web).contains(&flange[1]))
            .collect()
    }
}

/// Takes the lightest section, its stiffeners counted, that passes under every row.
pub(super) fn design(trace: &mut Trace, part: &Part, pins: &Pins, found: &Found) -> Result<(Designed, Summary)> {
    let (cases, all, depth) = (<[Cases; 2]>::default(), pins.sections(part), part.depth.mm());
    let check = |trace: &mut Trace, sizes: Sizes| {
        let result = check(trace, part, pins, &cases, sizes)?;
        if trace.is_quick() {
            found.set(Some(sizes));
        }
        Ok(result)
    };
    if let Some(only) = found.get().or(all.first().copied().filter(|_| all.len() == 1)) {
        return check(trace, only);
    }
    let metals = Metals::of(trace, &part.basis, Product::Plate, all.iter().map(|(web, flange)| web.max(flange[1])));
    let above = part.above.iter().flat_map(|(above, _)| &above.rows.values);
    let forces = bounds::front(part.rows.values.iter().chain(above).map(|row| [row.force() * 1e3, row.moment() * 1e6]));
    // The area that stands for the mass, and whether the section is worth a trial.
    let weigh = |sizes @ (web, [width, flange]): Sizes| {
        let (metal, clear) = (metals.at(web.max(flange))?, depth - 2.0 * flange);
        let area = clear * web + 2.0 * width * flange;
        let modulus = (width * depth.powi(3) - (width - web) * clear.powi(3)) / (6.0 * depth);
        let gyration = ((2.0 * flange * width.powi(3) + clear * web.powi(3)) / (12.0 * area)).sqrt();
        let strength = MARGIN * metal.ry * part.basis.gamma_c.value();
        let may_hold = forces.iter().all(|[force, moment]| force / area + moment / modulus <= strength)
            && part.effective[1].mm() / gyration <= MARGIN * GREATEST_SLENDERNESS
            && (width - web) / (2.0 * flange) * metal.root <= MARGIN * 0.76;
        let ribs = if clear / web * metal.root < 2.3 { 0.0 } else { 4.0 * (clear / 30.0 + 45.0) };
        Some((area + ribs, may_hold, sizes))
    };
    let mut weighed: Vec<(f64, bool, Sizes)> = all.iter().copied().filter_map(weigh).collect();
    weighed.sort_by(|one, other| one.0.total_cmp(&other.0));
    // With no steel at all, the check of any section says why.
    let strongest = weighed.last().map(|(.., sizes)| *sizes).or(all.first().copied());
    let candidates = weighed.iter().filter(|(_, may_hold, _)| *may_hold).map(|(.., sizes)| *sizes);
    cases::lightest(trace, candidates, strongest.as_slice(), check)
}

fn check(trace: &mut Trace, part: &Part, pins: &Pins, cases: &[Cases; 2], sizes: Sizes) -> Result<(Designed, Summary)> {
    let shaft = Shaft::adopt(trace, part, pins, sizes)?;
    let (is_beam, length) = match part.above {
        None => (shaft.verify(trace, &cases[0])?, part.length),
        Some((above, length)) => {
            let lower =
                in_part(trace, "lower", "(подкрановая часть)", |trace| shaft.verify(trace, &cases[0]))?;
            let upper = in_part(trace, "upper", "(надкрановая часть)", |trace| {
                shaft.of_part(trace, above)?.verify(trace, &cases[1])
            })?;
            (lower || upper, length)
        }
    };
    let Shaft { section, centroid, .. } = shaft;
    let grade = part.basis.grade_of(&shaft.steel);
    let mut pieces = vec![
        Piece::plate("Стенка", section.web, length, 1.0, grade.clone()),
        Piece::plate("Полка", section.flange, length, 2.0, grade.clone()),
    ];
    let mut sizes = pinning([
        (&WEB_THICKNESS, Given::Quantity(section.web[1].quantity())),
        (&welded::FLANGE, plate(section.flange)),
    ]);
    if let Some((stiffener, piece)) = shaft.stiffeners(trace, pins.stiffener, is_beam, length)? {
        sizes.values.insert(STIFFENER.name, plate(stiffener));
        pieces.push(piece);
    }
    let bill = Bill::weigh(trace, &pieces)?;
    let summary = section.summary(&bill);
    Ok((
        Designed {
            sizes,
            inertia: section.inertia,
            centroid,
            form: Form::Solid { section: Box::new(section), grade },
            bill,
        },
        summary,
    ))
}

/// The guide's first step, under the row with the greatest core moment.
fn estimate(trace: &mut Trace, part: &Part, steel: &Steel) -> Result<()> {
    let place = part.rows.greatest(|row| 0.57 * row.force() * part.depth.m() + row.moment());
    let row = part.rows.record(trace, place)?;
    let (force, moment) = (row.force(trace)?, row.moment(trace)?);
    let modulus = trace.eval("W", &CORE_MODULUS, [force, part.depth, moment, steel.ry, part.basis.gamma_c])?;
    trace.eval("I", &CORE_INERTIA, [modulus, part.depth]).map(drop)
}

impl<'a> Shaft<'a> {
    fn adopt(trace: &mut Trace, part: &'a Part, pins: &Pins, (web, flange): Sizes) -> Result<Self> {
        if part.depth.mm() <= 4.0 * flange[1] || flange[0] <= web || flange[0] > 1.5 * part.depth.mm() {
            return Err(Error::refused(
                "из таких листов не получается двутавр заданной высоты, изгибаемый в плоскости стенки",
            )
            .hint("проверьте depth, web_thickness и flange: полка задаётся в мм, шириной и толщиной, например 300x14")
            .at(if pins.flange.is_some() { welded::FLANGE.name } else { "depth" }));
        }
        trace.heading(if pins.is_free() { "section_selection" } else { "section_given" });
        let steel = part.basis.steel(trace, Product::Plate, web.max(flange[1]), Owner::MAIN)?;
        if pins.is_free() && trace.is_recording() {
            trace.scope("required", |trace| estimate(trace, part, &steel))?;
            trace.say("stepped_solid_choice");
        }
        let thickness = select::adopt(trace, pins.web, &WEB_SIZES[1], web, &[])?;
        let flange = select::adopt_plate(trace, pins.flange, &FLANGE_SIZES, flange, &[])?;
        let web = [sizes::derive(trace, WEB_SIZES[0], &sizes::LESS_TWICE, [part.depth, flange[1]])?, thickness];
        let known = [part.depth, welded::web_inertia(trace, web)?];
        let section = Welded::with_flange(trace, web, flange, known, "")?;
        section.draw(trace);
        let (area, weak_inertia) = (section.area(trace)?, section.weak_inertia(trace)?);
        let modulus = trace.eval("Wx", &welded::WELDED_MODULUS, [section.inertia, part.depth])?;
        let centroid = trace.folded(true, |trace| trace.eval("y_c", &HALF_DEPTH, [part.depth]))?;
        let ratio = trace.eval("alpha_f", &FLANGE_TO_WEB, [flange[0], flange[1], web[0], web[1]])?;

        trace.heading("column_slenderness");
        let strong_gyration = IN_PLANE.eval(trace, "i", &welded::GYRATION, [section.inertia, area])?;
        let weak_gyration = OUT_OF_PLANE.eval(trace, "i", &welded::GYRATION, [weak_inertia, area])?;
        let strong = IN_PLANE.eval(trace, "lambda", &axial::SLENDERNESS, [part.effective[0], strong_gyration])?;
        let weak = OUT_OF_PLANE.eval(trace, "lambda", &axial::SLENDERNESS, [part.effective[1], weak_gyration])?;
        let axes = [
            axial::stability(trace, IN_PLANE, strong, &steel, Curve::of_i_strong(None))?,
            axial::stability(trace, OUT_OF_PLANE, weak, &steel, Curve::of_i_weak(trace.code()))?,
        ];
        let outstand = section.outstand(trace)?;
        let flange =
            trace.eval("lambda_bar_f", &axial::FLANGE_SLENDERNESS, [outstand, flange[1], steel.ry, steel.e])?;
        let web = trace.eval("lambda_bar_w", &axial::WEB_SLENDERNESS, [web[0], web[1], steel.ry, steel.e])?;
        Ok(Self {
            part,
            section,
            steel,
            area,
            centroid,
            weak_inertia,
            weak_gyration,
            modulus,
            ratio,
            axes,
            web,
            flange,
        })
    }

    /// The same section in the upper part of a constant column, which has its own length out of the frame's plane.
    fn of_part(&self, trace: &mut Trace, part: &'a Part) -> Result<Self> {
        trace.heading("constant_column_upper");
        let weak = OUT_OF_PLANE.eval(trace, "lambda", &axial::SLENDERNESS, [part.effective[1], self.weak_gyration])?;
        let weak = axial::stability(trace, OUT_OF_PLANE, weak, &self.steel, Curve::of_i_weak(trace.code()))?;
        Ok(Self { part, axes: [self.axes[0], weak], ..*self })
    }

    /// Makes every check under the rows of its part. Returns whether any of them makes it a beam.
    fn verify(&self, trace: &mut Trace, cases: &Cases) -> Result<bool> {
        let is_beam = cases.screened(trace, |trace| self.check_stability(trace, cases))?;
        self.check_strength(trace)?;
        self.check_reduced_stress(trace)?;
        self.check_shear(trace).map(|()| is_beam)
    }

    /// Formula (106): under cranes the section is not let yield.
    fn check_strength(&self, trace: &mut Trace) -> Result<()> {
        let rows = &self.part.rows;
        let place = rows.greatest(|row| row.force() / self.area.value() + 100.0 * row.moment() / self.modulus.value());
        trace.heading("stepped_strength");
        trace.scope("strength", |trace| {
            let row = rows.record(trace, place)?;
            let (force, moment) = (row.force(trace)?, row.moment(trace)?);
            let stresses = [
                trace.eval("sigma_N", &sections::AXIAL_STRESS, [force, self.area])?,
                trace.eval("sigma_M", &sections::BENDING_STRESS, [moment, self.modulus])?,
            ];
            let term = Term::new("Напряжение в крайнем волокне", "σ", "кН/см²");
            let stress = trace.sum("sigma", &term, &stresses, &Ground::MECHANICS)?;
            let operands = [stress, self.steel.ry, self.part.basis.gamma_c];
            trace.snip_as_2011(|trace| trace.check("check", &sections::ELASTIC_COMBINED, operands)).map(drop)
        })
    }
}

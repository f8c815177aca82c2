//! Bases with no traverses, by the section of the column and the thickness of the plate.

use super::plates::Plates;
use super::tabulate::{self, Computed, Fact, Layout, Quantity, Row, Table};
use super::{BEARING, SIDES, WIDTHS};
use crate::calc::{Result, Term, Trace, Val, number};
use crate::catalog::Profile;
use crate::design::base::PLATE_SIZES;
use crate::design::base::area::{BASE_CAPACITY, Bed, MARGIN};
use crate::design::input::Fields;
use crate::design::select;
use crate::design::sizes::{Size, mm};
use crate::norms::base_plates::RULE;

struct Bases {
    plates: Plates,
    bearing: Val,
    is_solid: bool,
}

/// The sizes of the column in mm, along the length of the plate and across it.
type Outline = [f64; 2];

const OUTLINE: [Size; 2] =
    [mm("column_along", "Размер сечения вдоль плиты", "h"), mm("column_across", "Размер сечения поперёк плиты", "b")];

pub(super) fn run(trace: &mut Trace, fields: &Fields, kind: &str) -> Result<()> {
    let plates = Plates::read(trace, fields, false)?;
    let bases = Bases { plates, bearing: fields.quantity_or(trace, &BEARING, 10.5)?, is_solid: kind == "i_bases" };
    let (rows, heads, whose): (Vec<Row<Outline>>, &[&str], _) = match kind {
        "i_bases" => {
            let row = |profile: &Profile| Row {
                id: profile.designation.clone(),
                labels: vec![profile.name(), number::russian(plate_width(profile.b_mm))],
                row: [profile.h_mm, profile.b_mm],
            };
            let profiles = super::profiles(&super::read_pick(trace, fields, false)?);
            (profiles.into_iter().map(row).collect(), &["Двутавр", "$B$, мм"], "двутавров")
        }
        "channel_bases" => {
            let profiles = super::profiles(&super::read_pick(trace, fields, true)?);
            let widths = super::read_list(trace, fields, &WIDTHS, &[300.0, 400.0])?;
            let rows = |profile: &'static Profile| {
                super::columns::channel_widths(profile, &widths).into_iter().map(|(width, words)| Row {
                    id: format!("{}/{}", profile.designation, number::ascii(width)),
                    labels: vec![profile.name(), words],
                    row: [width, profile.h_mm],
                })
            };
            trace.not_covered("опорные планки сквозных колонн");
            (profiles.into_iter().flat_map(rows).collect(), &["Швеллер", "Ширина, мм"], "двух швеллеров")
        }
        _ => {
            let sides = super::read_list(trace, fields, &SIDES, &[320.0, 400.0, 500.0, 600.0])?;
            let row = |(side, id, label): (f64, String, String)| Row { id, labels: vec![label], row: [side; 2] };
            (tabulate::numbers(&sides).into_iter().map(row).collect(), &["Сторона, мм"], "замкнутых сечений")
        }
    };
    trace.heading("capacity_method");
    trace.remark("capacity_bases", || {
        vec![("solid", bases.is_solid.into()), ("channels", (kind == "channel_bases").into())]
    });
    trace.not_covered("швы у плиты, размещение анкерных болтов и фундамент");
    let result =
        |id, term, ground, what: &str| Quantity {
            id, term, ground, caption: format!("{what} при толщине плиты, мм")
        };
    let force = Term::new(BASE_CAPACITY.title, "N_u", "кН");
    let results = vec![
        result("cells", force, BASE_CAPACITY.ground, &format!("Предельные усилия, кН, на базы {whose}")),
        match bases.is_solid {
            true => result("lengths", PLATE_SIZES[0].1, RULE, "Длины плит, мм, для тех же баз"),
            false => result(
                "overhangs",
                Term::new("Свес плиты", "c", "мм"),
                RULE,
                "Свесы плит с каждой стороны, мм, для тех же баз",
            ),
        },
    ];
    let layout = Layout { id: "rows", heads, arguments: tabulate::numbers(&bases.plates.thicknesses), results };
    tabulate::tabulate(trace, &bases, &layout, &rows)?;
    let (layout, rows) = (bases.plates.layout(["plates", "limits"], &[bases.bearing.value()]), bases.plates.rows());
    Computed::new(trace, &bases.plates, &layout, &rows)?.record(trace)
}

fn plate_width(flange: f64) -> f64 {
    number::step_up(flange + 2.0 * MARGIN, 10.0)
}

impl Table for Bases {
    type Row = Outline;
    type Shared = [Val; 2];

    fn prepare(&self, trace: &mut Trace, outline: &Outline) -> Result<([Val; 2], Vec<Fact>)> {
        Ok((select::adopt_plate(trace, None, &OUTLINE, *outline, &[])?, Vec::new()))
    }

    fn cell(&self, trace: &mut Trace, outline: &[Val; 2], thickness: f64) -> Result<Vec<Val>> {
        let slab = self.plates.slab(trace, thickness)?;
        let (bed, [along, across]) = (Bed::new(trace, slab, self.bearing)?, outline.map(Val::mm));
        if self.is_solid {
            let sizes = [number::step_up(along + 2.0 * bed.reach.mm(), 10.0), plate_width(across)];
            let plan = select::adopt_plate(trace, None, &PLATE_SIZES, sizes, &[])?;
            return Ok(vec![bed.under_i(trace, *outline, plan)?.capacity, plan[0]]);
        }
        let overhang = number::step_down(bed.trapezium_reach(along.min(across)), 5.0).max(1.0);
        let plan =
            select::adopt_plate(trace, None, &PLATE_SIZES, [along, across].map(|side| side + 2.0 * overhang), &[])?;
        bed.under_box(trace, *outline, plan).map(|working| vec![working.capacity, working.outward])
    }
}

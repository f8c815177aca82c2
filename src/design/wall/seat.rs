//! The seat of two wall panels: a shelf on an upright plate, which two welds hold to the flange of a column.

use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, Val, formulas, number};
use crate::catalog::plates;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::{Bill, Piece};
use crate::design::sizes::{self, Size, mm};
use crate::design::weld::{self, Welding};
use crate::design::{ElementType, select};
use crate::norms::steel::{Owner, Product};
use crate::norms::{ASSUMED, footing};

const GUIDE: Ground = Ground::guide("2.4", "");

formulas! {
    PANEL_BEARING_WIDTH: "Наименьшая ширина площадки по смятию бетона", "a = 0.5*F/(R_b*γ_b*b)", "F кН, R_b кН/см², γ_b, b см -> см", Ground::guide("2.4", "21");
    PANEL_LEVER: "Плечо опорного давления", "c = 0.5*a + δ", "a см, δ см -> см", GUIDE;
    PANEL_SHELF_MOMENT: "Изгибающий момент в плите на единицу ширины", "M = 0.5*F*c/b", "F кН, c см, b см -> кН·см/см", Ground::guide("2.4", "22");
    PANEL_SHELF_THICKNESS: "Требуемая толщина плиты", "t_тр = sqrt(6*M/(R_y*γ_c))", "M кН·см/см, R_y кН/см², γ_c -> см", Ground::guide("2.4", "23");
    PANEL_SHELF_SHEAR: "Прочность плиты на срез", "0.75*F/(b*t*R_s*γ_c) <= 1", "F кН, b см, t см, R_s кН/см², γ_c", Ground::MECHANICS;
    PANEL_WELD_MOMENT: "Момент, изгибающий швы", "M_w = F*c", "F кН, c см -> кН·см", GUIDE;
    /// Each weld pulls with 0.75·M/h at B/2 from the web, over half its height and a spread at 45° to one side.
    PANEL_FLANGE_MOMENT: "Момент в полке колонны на единицу длины", "M_f = 0.75*M*B/(h*(h + B))", "M кН·см, B см, h см -> кН·см/см", ASSUMED;
    PANEL_FLANGE_BENDING: "Прочность полки колонны на местный изгиб", "6*M/(t^2*R_y*γ_c) <= 1", "M кН·см/см, t см, R_y кН/см², γ_c", ASSUMED;
}

const FORCE: Key =
    Key::quantity("F", Term::new("Расчётная нагрузка на столик от двух панелей", "F", "кН"), 2.0, 400.0).required();
const BEARING: Key =
    Key::quantity("bearing_length", Term::new("Длина опирания одной панели", "b", "мм"), 50.0, 300.0).required();
const PANEL: Key = Key::quantity("panel_thickness", Term::new("Толщина панели", "t_п", "мм"), 100.0, 500.0).required();
const CONCRETE: Key = Key::quantity("Rb", Term::new("Призменная прочность бетона панели", "R_b", "МПа"), 0.9, 20.0)
    .about("по умолчанию 2,1 МПа, как для класса В3,5");
const GAMMA_B: Key = Key::quantity("gamma_b", Term::new("Коэффициент условий работы бетона", "γ_b", ""), 0.6, 1.0)
    .about("по умолчанию 0,85");
const FLANGE_SIZES: [Size; 2] = [mm("bf", "Ширина полки колонны", "b_f"), mm("tf", "Толщина полки колонны", "t_f")];
const FLANGE: Key = Key::new("column_flange", "Полка колонны или стойки", Shape::Size(&FLANGE_SIZES))
    .about("ширина и толщина в мм, например 300x14")
    .required();
const COLUMN_STEEL: Key = Key::new("column_steel", "Сталь колонны", Shape::Text).about("по умолчанию как у столика");
const THICKNESS: Key = Key::size("thickness", Term::new("Толщина плиты", "t", "мм"), 8.0, 40.0).step("t");
const HEIGHT: Key = Key::size("height", Term::new("Высота столика", "h", "мм"), 80.0, 600.0).step("h");
const WELD_LEG: Key = weld::leg_key("weld_leg", "weld/kf", "Катет швов столика");

pub static TYPE: ElementType = ElementType {
    name: "panel_seat",
    title: "Столик стеновых панелей",
    keys: &[
        &[&FORCE, &BEARING, &PANEL, &CONCRETE, &GAMMA_B, &FLANGE, &COLUMN_STEEL, &THICKNESS, &HEIGHT, &WELD_LEG],
        basis::KEYS,
        weld::KEYS,
    ],
    run,
};

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let [force, bearing, panel] = [&FORCE, &BEARING, &PANEL].map(|key| fields.required(trace, key));
    let (force, bearing, panel) = (force?, bearing?, panel?);
    let concrete = [fields.quantity_or(trace, &CONCRETE, 2.1)?, fields.quantity_or(trace, &GAMMA_B, 0.85)?];
    let flange = fields.required_size(trace, &FLANGE)?;
    let basis = Basis::read(trace, fields, None)?;
    let (column, welding) = (basis.of_neighbour(trace, fields, &COLUMN_STEEL)?, Welding::read(trace, fields)?);
    let [thickness, height, leg] = [&THICKNESS, &HEIGHT, &WELD_LEG].map(|key| fields.quantity(trace, key));
    let (pinned_thickness, pinned_height, pinned_leg, gamma_c) = (thickness?, height?, leg?, basis.gamma_c);

    trace.heading("panel_seat_shelf");
    trace.say("panel_seat_method");
    let force = basis.with_importance(trace, "F_d", "F_d", force)?;
    let contact = trace.eval("a", &PANEL_BEARING_WIDTH, [force, concrete[0], concrete[1], bearing])?;
    sizes::fits(trace, "a_fits", "Площадка смятия помещается в толщине панели", [contact, panel])?;
    let gap = trace.lookup("gap", &mm("", "Зазор между панелью и колонной", "δ").1, 30.0, &GUIDE)?;
    let lever = trace.eval("c", &PANEL_LEVER, [contact, gap])?;
    let moment = trace.eval("M", &PANEL_SHELF_MOMENT, [force, lever, bearing])?;
    let thicknesses = select::options(pinned_thickness, plates::between(8.0, 40.0));
    let (thickness, steel) = select::settle(trace, thicknesses, |trace, thickness| {
        let steel = basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
        let needed = trace.eval("t_required", &PANEL_SHELF_THICKNESS, [moment, steel.ry, gamma_c])?;
        let thickness = select::adopt(trace, pinned_thickness, &THICKNESS.sized(), thickness, &[needed])?;
        trace.check("bending", &footing::PLATE_BENDING, [moment, thickness, steel.ry, gamma_c])?;
        let rs = steel.shear(trace)?;
        trace.check("shear", &PANEL_SHELF_SHEAR, [force, bearing, thickness, rs, gamma_c])?;
        Ok((thickness, steel))
    })?;
    let [width, reach] = outline(trace, [bearing, contact, gap, panel], flange[0])?;

    trace.heading("panel_seat_welds");
    trace.say("panel_seat_welds_method");
    let own = trace.scope("column", |trace| column.steel(trace, Product::Plate, flange[1].mm(), Owner::COLUMN))?;
    let couple = trace.eval("M_w", &PANEL_WELD_MOMENT, [force, lever])?;
    let joint = welding.tee(steel.weaker(&own), [thickness, flange[1]], gamma_c, pinned_leg).lapped();
    let (height, leg) =
        select::settle(trace, select::options(pinned_height, sizes::steps(100.0, 600.0, 10.0)), |trace, height| {
            let height = select::adopt(trace, pinned_height, &HEIGHT.sized(), height, &[])?;
            let leg = trace.scope("weld", |trace| joint.for_moment(trace, [force, couple], 2.0, height))?;
            let local = trace.eval("column/M", &PANEL_FLANGE_MOMENT, [couple, width, height])?;
            trace.check("column/flange", &PANEL_FLANGE_BENDING, [local, flange[1], own.ry, gamma_c])?;
            Ok((height, leg))
        })?;
    trace.figure("panel_seat", || {
        let sizes = [width, reach, thickness, height, leg, contact, gap, panel, bearing, flange[0]];
        vec![("sizes", Cell::from(&sizes[..]))]
    });
    let plate = |title, length| Piece::plate(title, [width, thickness], length, 1.0, basis.grade_of(&steel));
    let bill = Bill::weigh(trace, &[plate("Опорная плита", reach), plate("Вертикальный лист", height)])?;
    trace.not_covered(
        "стержень колонны под нагрузкой от столика; опирание только одной панели; крепление панелей от ветра",
    );
    let words = format!("столик из листов {}\u{a0}мм", sizes::plate_name([width, thickness]));
    Ok(bill.summary(Some([width, thickness].map(|size| number::ascii(size.mm())).join("x")), words))
}

/// Records the width of the seat, which must leave the flange room for the welds, and its reach from the column.
fn outline(trace: &mut Trace, [bearing, contact, gap, panel]: [Val; 4], flange: Val) -> Result<[Val; 2]> {
    let seam = sizes::fixed(trace, mm("seam", "Ширина шва между панелями", "δ_1"), 20.0)?;
    let width = sizes::derive(trace, mm("B", "Ширина столика", "B"), &sizes::PLUS_TWICE, [seam, bearing])?;
    let margin = sizes::fixed(trace, mm("margin", "Место для сварного шва", "δ_2"), 15.0)?;
    let needed = mm("B_flange", "Необходимая ширина полки", "b_f.min");
    let needed = sizes::derive(trace, needed, &sizes::PLUS_TWICE, [width, margin])?;
    sizes::fits(trace, "B_fits", "Столик помещается на полке колонны", [needed, flange])?;
    // The shelf reaches past the middle of the panel, so that the panel does not tip off it.
    let reach = number::step_up(gap.mm() + contact.mm().max(2.0 * panel.mm() / 3.0), 10.0);
    let reason = "так, чтобы плита перекрывала площадку смятия и две трети толщины панели";
    Ok([width, trace.choose("reach", &mm("", "Вылет плиты", "l").1, reach, reason, &[contact, gap, panel])?])
}

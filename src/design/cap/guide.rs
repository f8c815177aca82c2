//! What the design office's guide adds to every cap: its keys, the factor for uneven bearing, and girders over the flanges.

use super::{BEARING_IS_SUPPORTED, CAP_BEARING_LENGTH, Cap, FORCE, INSERT, SHEAR_PEAK, seats};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, number};
use crate::catalog::plates;
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key, Measure};
use crate::design::pieces::Piece;
use crate::design::sizes::mm;
use crate::design::{method, select};

formulas! {
    EQUAL_REACTION: "Опорная реакция одной балки", "F = N/2", "N кН -> кН", Ground::MECHANICS;
    UNEVEN_END_BEARING: "Прочность торца колонны на смятие",
        "1.5*F/(l_ef*t*R_p*γ_c) <= 1", "F кН, l_ef см, t см, R_p кН/см², γ_c", Ground::guide("1.12", "");
    WALL_UNDER_REACTION: "Прочность полки или стенки колонны под опорным ребром",
        "F/(l_ef*t*R_y*γ_c) <= 1", "F кН, l_ef см, t см, R_y кН/см², γ_c", Ground::sp("8.2.2", "").snip("5.13");
}

const fn or_zero(name: &'static str, term: Term, to: f64) -> Key {
    Key::measured(name, term, Measure { zero: true, ..Measure::usual(0.0, to) })
}

pub const PAD: Key = Key::size("pad_thickness", Term::new("Толщина опорной планки", "t_3", "мм"), 10.0, 160.0)
    .step("pad_t")
    .about("при design_guide; по умолчанию ставится, если плита не проходит на срез");
const ECCENTRICITY: Key =
    or_zero("eccentricity", Term::new("Эксцентриситет опорного давления в плоскости стенки", "e", "мм"), 600.0)
        .about("при design_guide; по умолчанию 0");
const SHEAR: Key =
    or_zero("Q", Term::new("Поперечная сила в колонне", "Q", "кН"), 3000.0).about("при design_guide; по умолчанию 0");
const WEB_LOAD: Key = Key::quantity("web_load", Term::new("Давление подстропильных ферм", "F_2", "кН"), 10.0, 10_000.0)
    .about("при design_guide; передаётся на стенку колонны и в N не входит");
const WEB_BEARING: Key =
    Key::quantity("web_bearing", Term::new("Ширина опорного ребра подстропильной фермы", "b_2", "мм"), 100.0, 800.0)
        .about("нужна вместе с web_load");
const REACTION: Key = Key::quantity("reaction", Term::new("Большая из реакций двух балок", "F", "кН"), 5.0, 15_000.0)
    .about("при design_guide, для side и flanges; по умолчанию N/2");

/// Those that only a cap standing alone takes.
pub static LOAD_KEYS: &[&Key] = &[&ECCENTRICITY, &SHEAR, &WEB_LOAD, &WEB_BEARING, &REACTION];
static OF_WEB: &[&Key] = &[&ECCENTRICITY, &SHEAR, &WEB_LOAD, &WEB_BEARING];

/// The given values of these keys.
pub(super) struct Guide {
    pub pad: Option<Val>,
    pub eccentricity: Option<Val>,
    pub shear: Option<Val>,
    /// The load of trusses that stand along the web, and the width of their bearing.
    pub web_load: Option<[Val; 2]>,
    reaction: Option<Val>,
    pub seat: Option<&'static str>,
}

impl Guide {
    /// `None` for a cap by the textbook.
    pub fn read(
        trace: &mut Trace,
        fields: &Fields,
        (kind, is_solid): (&str, bool),
        force: Val,
    ) -> Result<Option<Self>> {
        if !method::is_guide(trace, fields)? {
            let keys = [LOAD_KEYS, &[&PAD, &seats::MARK]].concat();
            return fields.refuse(&keys, "он учитывается только при method: design_guide").map(|()| None);
        }
        fields.refuse(&[&SHEAR_PEAK], "руководство вводит коэффициент 1,5 само")?;
        let unused = match kind {
            "top" => vec![&REACTION, &seats::MARK],
            "side" => [OF_WEB, &[&PAD]].concat(),
            _ => [OF_WEB, &[&PAD, &seats::MARK]].concat(),
        };
        fields.refuse(&unused, "он относится к другому способу опирания балок")?;
        if !is_solid {
            fields.refuse(OF_WEB, "он учитывается только для двутавровой колонны")?;
        }
        let web_load = match fields.quantity(trace, &WEB_LOAD)? {
            Some(load) => Some([load, fields.required(trace, &WEB_BEARING)?]),
            None => fields.refuse(&[&WEB_BEARING], "не задано давление web_load").map(|()| None)?,
        };
        let reaction = fields.quantity(trace, &REACTION)?;
        if reaction.is_some_and(|reaction| !(0.5..=1.0).contains(&number::clean(reaction.value() / force.value()))) {
            let hint = format!("{} — сумма реакций двух балок, а reaction — большая из них", FORCE.name);
            return Err(fields.refusal(&REACTION, "reaction лежит вне пределов от N/2 до N", hint));
        }
        Ok(Some(Self {
            pad: fields.quantity(trace, &PAD)?,
            eccentricity: fields.nonzero(trace, &ECCENTRICITY)?,
            shear: fields.nonzero(trace, &SHEAR)?,
            web_load,
            reaction,
            seat: seats::read_mark(trace, fields)?,
        }))
    }

    /// The greater design reaction of the two girders, which together give `force`.
    pub fn reaction(&self, trace: &mut Trace, basis: &Basis, force: Val) -> Result<Val> {
        match self.reaction {
            Some(given) => basis.with_importance(trace, "reaction_design", "F_d", given),
            None => trace.eval("reaction", &EQUAL_REACTION, [force]),
        }
    }
}

impl Cap {
    /// Clause 1.12: the end of the wall under a stiffener, thickened if it must be.
    pub(super) fn over_flanges_by_guide(&self, trace: &mut Trace, guide: &Guide) -> Result<(Vec<Piece>, String)> {
        let ([face, wall], gamma_c) = (self.face(), self.basis.gamma_c);
        trace.remark("cap_flanges_method", || vec![("solid", self.column.is_solid().into())]);
        let (force, plate) = (guide.reaction(trace, &self.basis, self.force)?, self.adopt_plate(trace)?);
        let length = trace.eval("l_ef", &CAP_BEARING_LENGTH, [self.bearing[0], plate, face])?;
        trace.require("bearing_room", &BEARING_IS_SUPPORTED, [self.bearing[0], face, plate])?;
        let thicker = plates::with_slabs(wall.mm() + 2.0);
        let inserts = self.inserts(thicker.filter(|size| (wall.mm()..=60.0).contains(size)));
        let insert = select::settle(trace, inserts, |trace, insert| {
            let (thickness, steel) = match insert {
                Some(size) => {
                    trace.remark("cap_wall_insert", || vec![("solid", self.column.is_solid().into())]);
                    self.adopt_insert(trace, size, wall)?
                }
                None => (wall, self.face_steel(trace)?),
            };
            let rp = steel.bearing(trace)?;
            trace.check("end_bearing", &UNEVEN_END_BEARING, [force, length, thickness, rp, gamma_c])?;
            trace.check("bearing", &WALL_UNDER_REACTION, [force, length, thickness, steel.ry, gamma_c])?;
            Ok(insert.map(|_| (thickness, steel)))
        })?;
        let mut pieces = vec![self.plate_piece(trace, (plate, None), self.over_walls())?];
        let mut drawn = Vec::new();
        if let Some((thickness, steel)) = insert {
            trace.not_covered("стыковые швы вставок и стержень колонны под ними");
            let size = mm("insert_l", "Длина вставки", "l_вс");
            let length = select::adopt(trace, None, &size, number::step_up(face.mm(), 50.0), &[])?;
            pieces.push(Piece::plate("Вставка", [face, thickness], length, 2.0, self.basis.grade_of(&steel)));
            drawn = vec![thickness, length];
        }
        trace.figure("cap_flanges", || {
            let own = vec![
                ("sizes", plate.into()),
                (INSERT.name, Cell::from(&drawn[..])),
                ("uneven", guide.reaction.is_some().into()),
            ];
            [self.column.drawn(), own].concat()
        });
        Ok((pieces, format!("оголовок с плитой толщиной {}\u{a0}мм без рёбер", number::russian(plate.mm()))))
    }
}

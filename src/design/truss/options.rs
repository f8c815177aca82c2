//! How a truss is to be built, and the sizes that its keys pin.

use super::geometry::{Geometry, Role, Scheme};
use super::keys;
use super::pair::Pair;
use crate::calc::{Error, Result, Source, Term, Trace, Val, formulas, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key};
use crate::design::sizes::Size;
use crate::design::weld::{self, Welding};
use crate::norms::trusses::LENGTHS;

formulas! {
    TRUSS_TOP_BRACES: "Расстояние между закреплёнными узлами верхнего пояса", "l_1в.у = n*d", "n, d м -> м", LENGTHS;
    TRUSS_BOTTOM_BRACES: "Расстояние между закреплёнными узлами нижнего пояса", "l_1н.у = 2*n*d", "n, d м -> м", LENGTHS;
}

/// Of the bolts of the flanges, in mm.
pub const DIAMETERS: [f64; 4] = [20.0, 24.0, 27.0, 30.0];

/// A list of sizes, of which any may be `auto`; so are those past its end.
#[derive(Debug, Clone)]
pub struct Listed<T> {
    key: &'static Key,
    /// Where the key is, for a refusal.
    path: String,
    items: Vec<Option<T>>,
}

impl<T: Copy> Listed<T> {
    fn read(fields: &Fields, key: &'static Key, parse: impl Fn(&str) -> Option<T>) -> Result<Self> {
        let item = |text: &String| {
            let unknown =
                || fields.refusal(key, format!("в списке {} не распознано значение «{text}»", key.name), key.about);
            if text == "auto" { Ok(None) } else { parse(text).map(Some).ok_or_else(unknown) }
        };
        let items = fields.texts(key).iter().map(item).collect::<Result<_>>()?;
        Ok(Self { key, path: format!("{}{}", fields.path, key.name), items })
    }

    pub fn get(&self, place: usize) -> Option<T> {
        self.items.get(place).copied().flatten()
    }

    /// Notes the sizes as they turned out, for `freeze`. Refuses a list that is longer than they are.
    pub fn close(&self, trace: &mut Trace, texts: Vec<String>) -> Result<()> {
        if self.items.len() > texts.len() {
            let message = format!(
                "список {} длиннее, чем нужно этой ферме: задано значений — {}, нужно — {}",
                self.key.name,
                self.items.len(),
                texts.len()
            );
            return Err(Error::refused(message).hint("уберите лишние значения").at(&*self.path).fatal());
        }
        trace.pin(self.key.name, || texts);
        Ok(())
    }
}

/// `6x180`.
pub fn figures<const N: usize>(text: &str) -> Option<[f64; N]> {
    let figure = |part: &str| part.trim().replace(',', ".").parse().ok().filter(|size| (1.0..=5000.0).contains(size));
    let parts = text.trim_end_matches("мм").split(['x', 'X', 'х', 'Х', '×', '*']);
    parts.map(figure).collect::<Option<Vec<f64>>>()?.try_into().ok()
}

/// The text that [`figures`] reads.
pub fn text_of(sizes: &[Val]) -> String {
    sizes.iter().map(|size| number::ascii(size.mm())).collect::<Vec<_>>().join("x")
}

/// Records a size from a list, or else adopts `free`.
pub fn adopt(trace: &mut Trace, (name, term): &Size, pinned: Option<f64>, free: f64, because: &[Val]) -> Result<Val> {
    match pinned {
        Some(size) => trace.input(*name, term, size, Source::ASSIGNMENT, None),
        None => trace.choose(*name, term, free, "", because),
    }
}

/// How the truss is to be built, and what the user pins.
#[derive(Debug, Clone)]
pub struct Options {
    pub basis: Basis,
    /// Of the gussets and the other plates.
    pub plates: Basis,
    pub has_own_plates: bool,
    pub welding: Welding,
    /// Between the braces of the top chord and of the bottom one.
    pub restraints: [Val; 2],
    pub has_heavy_cranes: bool,
    pub deflection_limit: Option<Val>,
    pub is_stepped: bool,
    pub profiles: Val,
    /// In the order of [`Role::ALL`].
    pub sections: Vec<Listed<Pair>>,
    pub gusset: Option<Val>,
    /// At the heel and at the toe.
    pub welds: [Listed<[f64; 2]>; 2],
    pub chord_welds: Listed<[f64; 1]>,
    pub gussets: Listed<[f64; 2]>,
    pub covers: Listed<[f64; 2]>,
    pub cover_welds: Listed<[f64; 2]>,
    pub splice_welds: Listed<[f64; 2]>,
    pub flange_welds: Listed<[f64; 1]>,
    pub seat_welds: Listed<[f64; 2]>,
    pub flanges: [Option<Val>; 2],
    pub bolts: Option<Val>,
    pub column_flange: Val,
}

impl Options {
    pub fn read(trace: &mut Trace, fields: &Fields, geometry: &Geometry, basis: Basis) -> Result<Self> {
        let (span, panels) = (geometry.nominal_span.m(), geometry.panels.value());
        let mut restraint = |key: &Key, slope: Option<Val>| {
            let length = 2.0 * span / panels * libm::hypot(1.0, slope.map_or(0.0, Val::value));
            fields.quantity_or(trace, key, number::round_result(length))
        };
        let restraints = [restraint(&keys::TOP_RESTRAINT, geometry.slope)?, restraint(&keys::BOTTOM_RESTRAINT, None)?];
        let can_step = panels >= 8.0;
        let is_stepped =
            fields.choice(trace, &keys::CHORDS, if span > 24.0 && can_step { "stepped" } else { "constant" })?
                == "stepped";
        if is_stepped && !can_step {
            return Err(fields.refusal(
                &keys::CHORDS,
                "сечение поясов меняют при восьми панелях и более",
                "задайте chords: constant",
            ));
        }
        let profiles = match fields.whole(trace, &keys::PROFILES, 1.0)? {
            Some(count) => count,
            None => fields.quantity_or(trace, &keys::PROFILES, 6.0)?,
        };
        let bolts = fields.quantity(trace, &keys::BOLTS)?;
        if bolts.is_some_and(|diameter| !DIAMETERS.contains(&diameter.mm())) {
            return Err(fields.refusal(
                &keys::BOLTS,
                "для фланцев фермы нет болтов такого диаметра",
                "есть 20, 24, 27 и 30 мм",
            ));
        }
        if fields.chosen(&weld::WELDING) == Some("automatic") {
            let message = "короткие швы в узлах фермы не выполняют автоматической сваркой в лодочку";
            return Err(fields.refusal(&weld::WELDING, message, "задайте mechanized или manual"));
        }
        Ok(Self {
            restraints,
            is_stepped,
            profiles,
            bolts,
            has_heavy_cranes: fields.flag(trace, &keys::HEAVY_CRANES, false)?,
            deflection_limit: fields.quantity(trace, &basis::DEFLECTION_LIMIT)?,
            welding: Welding::read(trace, fields)?,
            sections: keys::SECTIONS.iter().map(|key| Listed::read(fields, key, Pair::parse)).collect::<Result<_>>()?,
            gusset: fields.quantity(trace, &keys::GUSSET)?,
            welds: [
                Listed::read(fields, &keys::HEEL_WELDS, figures)?,
                Listed::read(fields, &keys::TOE_WELDS, figures)?,
            ],
            chord_welds: Listed::read(fields, &keys::CHORD_WELDS, figures)?,
            gussets: Listed::read(fields, &keys::GUSSETS, figures)?,
            covers: Listed::read(fields, &keys::COVERS, figures)?,
            cover_welds: Listed::read(fields, &keys::COVER_WELDS, figures)?,
            splice_welds: Listed::read(fields, &keys::SPLICE_WELDS, figures)?,
            flange_welds: Listed::read(fields, &keys::FLANGE_WELDS, figures)?,
            seat_welds: Listed::read(fields, &keys::SEAT_WELDS, figures)?,
            plates: basis.of_neighbour(trace, fields, &keys::GUSSET_STEEL)?.as_detail(),
            has_own_plates: fields.is_set(&keys::GUSSET_STEEL),
            flanges: [fields.quantity(trace, &keys::FLANGES[0])?, fields.quantity(trace, &keys::FLANGES[1])?],
            column_flange: fields.quantity_or(trace, &keys::COLUMN_FLANGE, 16.0)?,
            basis,
        })
    }

    /// Rounds the spacing of the braces up to whole panels of each chord, since the code measures it between nodes.
    pub fn braced_at_nodes(mut self, trace: &mut Trace, scheme: &Scheme) -> Result<Self> {
        let chords = [
            ("top_braces", &TRUSS_TOP_BRACES, scheme.bars[scheme.find(Role::Top, 2)].length, 1.0),
            ("bottom_braces", &TRUSS_BOTTOM_BRACES, scheme.panel, 2.0),
        ];
        for (spacing, (name, formula, length, times)) in self.restraints.iter_mut().zip(chords) {
            // A hundredth of a panel is forgiven, for a length that was given rounded.
            let panel = times * length.m();
            let count = (spacing.m() / panel - 0.01).ceil();
            // Braces no farther apart than the shortest panel hold every node.
            if spacing.m() > scheme.panel.m() && count * panel > 1.001 * spacing.m() {
                let term = Term::new("Число панелей пояса между связями", "n_св", "");
                let id = format!("{name}_panels");
                let count = trace.folded(true, |trace| trace.choose(&*id, &term, count, "", &[*spacing]))?;
                *spacing = trace.eval(name, formula, [count, length])?;
            }
        }
        Ok(self)
    }

    /// The bars that are cut from one angle, as places in [`Scheme::bars`]: a piece of a chord, or one web bar.
    pub fn pieces(&self, scheme: &Scheme) -> Vec<Vec<usize>> {
        let mut pieces: Vec<Vec<usize>> = Vec::new();
        for (place, bar) in scheme.bars.iter().enumerate() {
            // A chord changes its section where its force takes the first great step.
            let change = if bar.role == Role::Top { 3 } else { 2 };
            let continues = bar.role.is_chord() && bar.number > 1 && !(self.is_stepped && bar.nodes[0].panel == change);
            match pieces.last_mut().filter(|_| continues) {
                Some(piece) => piece.push(place),
                None => pieces.push(vec![place]),
            }
        }
        pieces
    }
}

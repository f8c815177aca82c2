//! A member inside another element, which finds its lengths and its forces and adds checks of its own.

use super::Row;
use super::choice::{Choice, unknown};
use super::forces::{Envelope, Forces};
use super::keys::{ACTION, BRACING, CLASS, LENGTH_X, LENGTH_Y, LOAD, ROLE};
use super::section::Section;
use super::spec::Spec;
use crate::calc::{Ground, Kind, Result, Source, Summary, Trace, Val, formulas};
use crate::catalog::Catalog;
use crate::catalog::stock::{Item, Range};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Given, Key};
use crate::design::pieces::{Bill, Piece, Stock};
use crate::design::select;
use crate::norms::loads;
use crate::norms::steel::Steel;

formulas! {
    PART_OWN_WEIGHT: "Расчётная нагрузка от собственного веса", "q_g = γ_n*γ_f*g*m", "γ_n, γ_f, g кН/кг, m кг/м -> кН/м", Ground::LOADS;
}

/// In mm: selection takes no thinner wall, since the table of weld legs starts there.
const THINNEST: f64 = 4.0;

/// The profiles that a member may have, lightest first.
pub struct Options {
    items: Vec<Item<'static>>,
    /// The key that names the profile.
    key: &'static Key,
    is_free: bool,
}

impl Options {
    /// The profile that `key` names, or else those of the range that are `wanted` and sure to be made.
    pub fn read(fields: &Fields, key: &'static Key, range: Range, wanted: impl Fn(Item) -> bool) -> Result<Self> {
        let is_usual = |item: &Item| {
            let is_doubtful = match item {
                Item::Angle(angle) => angle.on_request,
                Item::Rolled(catalog, profile) => *catalog == Catalog::GostR57837 && profile.sources == 1,
                _ => false,
            };
            item.sizes()[2] >= THINNEST && !is_doubtful && wanted(*item)
        };
        let items = match fields.text(key) {
            Some(name) => vec![range.find(name).ok_or_else(|| unknown(fields, key, range, name))?],
            None => range.items().into_iter().filter(is_usual).collect(),
        };
        Ok(Self { items, key, is_free: fields.text(key).is_none() })
    }
}

/// A section as its element sees it.
#[derive(Debug, Clone)]
pub struct Profile {
    pub item: Item<'static>,
    /// «два уголка 100×8 по ГОСТ 8509-93».
    pub words: String,
    pub depth: Val,
    /// The width and the thickness.
    pub flange: [Val; 2],
    pub area: Val,
    pub inertia: [Val; 2],
    /// Of one metre of the whole section.
    pub mass: Val,
    pub steel: Steel,
    pub grade: String,
    /// The greatest, with the checks of its element.
    pub utilisation: f64,
}

impl Profile {
    pub fn piece(&self, title: &'static str, length: Val, count: f64) -> Piece {
        let stock = Stock::Rolled(self.item.describe(), self.mass);
        Piece { title: title.into(), stock, length, count, grade: self.grade.clone() }
    }

    /// That of an element which is this member above all.
    pub fn summary(&self, bill: &Bill) -> Summary {
        let section = Some(self.item.designation().to_owned());
        Summary { catalog: Some(self.item.range().key()), ..bill.summary(section, self.words.clone()) }
    }
}

/// A member that stays elastic.
pub struct Part<'a> {
    pub basis: &'a Basis,
    pub options: &'a Options,
    /// Between two angles; absent for a single profile.
    pub gap: Option<Val>,
    /// Values of the keys `role` and `action` of a member.
    pub role: &'static str,
    pub action: &'static str,
    /// Effective, about x and y.
    pub lengths: [Val; 2],
    /// Whether a wall loads its flange, so that it is checked as a beam even if it is compressed.
    pub is_loaded_across: bool,
    /// What follows the titles of the checks under the second row of forces.
    pub second_row: &'static str,
}

impl Part<'_> {
    /// Selects the profile and records its checks in the current scope: those under the one or two rows of `forces`,
    /// and then `more`. The СНиП has no checks of a general member, so the 2011 edition stands for it.
    pub fn design<T>(
        &self,
        trace: &mut Trace,
        forces: impl Fn(&mut Trace, &Profile) -> Result<Vec<Forces>>,
        more: impl Fn(&mut Trace, &Profile) -> Result<T>,
    ) -> Result<(Profile, T)> {
        let keys = Fields::default()
            .with(&ROLE, Given::Choice(self.role))
            .with(&ACTION, Given::Choice(self.action))
            .with(&CLASS, Given::Choice("1"))
            .with_some(&LOAD, self.is_loaded_across.then_some(Given::Choice("uniform")))
            .with_some(&BRACING, self.is_loaded_across.then_some(Given::Choice("none")))
            .with(&LENGTH_X, self.lengths[0])
            .with(&LENGTH_Y, self.lengths[1]);
        let check = |trace: &mut Trace, item: Item<'static>| {
            let profile = self.check(trace, &keys, item, &forces)?;
            let found = more(trace, &profile)?;
            Ok((profile, found))
        };
        trace.snip_as_2011(|trace| {
            let Options { items, key, is_free } = self.options;
            let selection = is_free.then(|| select::first_passing(trace, items.iter().copied(), check)).transpose()?;
            let item = selection.as_ref().map_or(items[0], |selection| selection.choice);
            let outcome = trace.trial(|trace| check(trace, item))?;
            let (profile, found) = check(trace, item)?;
            if let Some(selection) = selection {
                trace.pin(key.name, || vec![item.designation().to_owned()]);
                let name = |item: Item| format!("профиль {}{}", item.name(), self.whose());
                selection.explain(trace, name, check);
            }
            Ok((Profile { utilisation: outcome.utilisation, ..profile }, found))
        })
    }

    /// Tells this member from the others of its element.
    fn whose(&self) -> String {
        let key = self.options.key;
        if key.name == "section" { String::new() } else { format!(" ({})", key.term.title.to_lowercase()) }
    }

    fn check(
        &self,
        trace: &mut Trace,
        keys: &Fields,
        item: Item<'static>,
        forces: impl Fn(&mut Trace, &Profile) -> Result<Vec<Forces>>,
    ) -> Result<Profile> {
        let spec = trace.folded(true, |trace| Spec::on_basis(trace, keys, self.basis.clone()))?;
        let choice = Choice::of(item, self.gap);
        let words = choice.names(Some(item)).1;
        let (kind, source) = match self.options.is_free {
            true => (Kind::Choice, Source::of(item.range().standard())),
            false => (Kind::Input, Source::ASSIGNMENT),
        };
        if self.options.is_free {
            trace.say("member_choice");
        }
        trace.named("section", kind, "Сечение", item.designation(), &words, source)?;
        let member = trace.without_headings(|trace| choice.build(trace, &spec, Some(item)))?;
        let (Section { depth, flanges, area, inertia, .. }, grade) = (member.solid().section, member.grade());
        let mass = trace.folded(true, |trace| {
            let source = trace.source(&Ground::CONSTRUCTIVE, "")?;
            trace.named("grade", Kind::Lookup, "Сталь", &grade, &grade, source)?;
            Section::mass(trace, area)
        })?;
        let steel = member.solid().steel;
        let profile =
            Profile { item, words, depth, flange: flanges[0], area, inertia, mass, steel, grade, utilisation: 0.0 };
        let rows = forces(trace, &profile)?;
        let envelope = Envelope::of(&rows.iter().map(row).collect::<Vec<Row>>());
        for (place, forces) in rows.into_iter().enumerate() {
            let forces = Forces { envelope, ..forces };
            if place == 0 {
                member.check(trace, &forces)?;
                continue;
            }
            let first = trace.steps.len();
            trace.folded(true, |trace| trace.scope("second", |trace| member.check(trace, &forces)))?;
            trace.qualify_checks(first, self.second_row);
        }
        Ok(profile)
    }
}

fn row(forces: &Forces) -> Row {
    let [axial, x, y] = [forces.axial, forces.moments[0], forces.moments[1]]
        .map(|force| force.map_or(0.0, |force| force.size.value() * if force.is_negative { -1.0 } else { 1.0 }));
    let [along, across] = forces.shears.map(|shear| shear.map_or(0.0, Val::value));
    Row { values: [axial, x, y, along, across], number: 1 }
}

/// Records the design weight of one metre.
pub fn own_weight(trace: &mut Trace, basis: &Basis, profile: &Profile) -> Result<Val> {
    let (factor, gravity) =
        trace.folded(true, |trace| Ok((loads::own_weight_factor(trace)?, loads::gravity(trace)?)))?;
    trace.eval("q_g", &PART_OWN_WEIGHT, [basis.gamma_n, factor, gravity, profile.mass])
}

/// Says which edition checks the members of a project that follows the СНиП.
pub fn state_edition(trace: &mut Trace) {
    if trace.is_snip() {
        trace.say("part_by_2011");
    }
}

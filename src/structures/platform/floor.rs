//! The floor of a platform: its deck and rolled beams, and what each tier hands to the member below.

use super::plan::{Grid, Line};
use super::slab::Deck;
use super::{DECK_BEAM, MAX_DEPTH, Platform, SECONDARY_BEAM};
use crate::calc::unit::Unit;
use crate::calc::{Error, Ground, Quantity, Result, Source, Term, Trace, Val, formulas, label};
use crate::design::beam::{self, loads};
use crate::design::input::{Fields, Given, Key};
use crate::design::sizes;
use crate::design::{basis, deck};
use crate::norms;
use crate::structures;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    BEAMS_PER_AREA: "Расход стали на балки", "m_б = m*n/l", "m кг/м, n, l м -> кг/м²", Ground::GEOMETRY;
    /// With the force of a beam above that stands over the support itself.
    TWO_REACTIONS: "Давление двух смежных балок", "F = 2*Q + Σ(F_1)", "Q кН, F_1 кН -> кН", METHOD;
    FORCE_FROM_AREA: "Нормативная сила от двух смежных балок", "F_n = Σ(p_n)*a*l", "p_n кПа, a м, l м -> кН", METHOD;
    MEAN_LOAD_FACTOR: "Осреднённый коэффициент надёжности по нагрузке", "γ_f.m = Σ(γ_f*p_n)/Σ(p_n)", "γ_f, p_n кПа", Ground::LOADS;
    GIRDER_ROOM: "Наибольшая высота главной балки", "h_max = H - Σ(h) - c", "H мм, h мм, c мм -> мм", METHOD;
}

/// The fewest forces in a span that are taken as a uniform load: on a rolled beam as the textbook allows,
/// and more on a girder, whose web panels feel the steps of the shear.
const SMEARED_ON_BEAM: usize = 5;
const SMEARED_ON_GIRDER: usize = 8;

#[derive(Debug, Clone, Copy)]
pub(super) struct AreaLoad {
    pub name: &'static str,
    pub normative: Val,
    pub factor: Val,
}

impl AreaLoad {
    pub fn of_steel(trace: &mut Trace, name: &'static str, normative: Val) -> Result<Self> {
        let factor = trace.folded(true, |trace| trace.scope("handover", norms::loads::own_weight_factor))?;
        Ok(Self { name, normative, factor })
    }

    fn keys(&self) -> Fields {
        load_keys(self.name, self.normative, self.factor)
    }
}

fn load_keys(name: &str, value: Val, factor: Val) -> Fields {
    Fields::default()
        .with(&loads::NAME, Given::Text(name.to_owned()))
        .with(&loads::VALUE, value)
        .with(&basis::GAMMA_F, factor)
}

fn length(mm: f64) -> Given {
    Given::Quantity(Quantity::new(mm, Unit::MM))
}

/// One row of rolled beams.
pub(super) struct Tier {
    pub beam: beam::Designed,
    pub line: Line,
    /// In кг/м².
    pub mass: Val,
    /// The design force of two beams on the member below.
    force: Val,
    is_smeared: bool,
    /// The loads over the area, with the weight of this tier.
    area_loads: Vec<AreaLoad>,
    /// The loads of the member below.
    loads: Vec<Fields>,
}

impl Tier {
    /// The force that passes the member below by, because it stands over that member's support.
    pub fn over_support(&self) -> Option<Val> {
        (!self.is_smeared && self.line.row.on_supports).then_some(self.force)
    }

    /// Hands this tier's loads to a member, whose neighbours are `spacing` away.
    pub fn load(&self, fields: Fields, spacing: Val, is_on_top: bool) -> Fields {
        let local =
            Fields::default().with(&beam::LOCAL_FORCE, self.force).with(&beam::LOCAL_BEARING, self.beam.section.width);
        let local = (self.is_smeared && is_on_top).then_some(Given::Map(local));
        fields
            .with(&beam::SPACING, spacing)
            .with(&loads::LOADS, Given::List(self.loads.clone()))
            .with_some(&beam::LOCAL_LOAD, local)
    }
}

pub(super) struct Floor {
    pub deck: Deck,
    pub deck_beams: Tier,
    pub secondary: Option<Tier>,
    /// The thicknesses and depths of what lies above the girder.
    pub stack: Vec<Val>,
    /// The greatest depth of the girder.
    pub room: Option<Val>,
}

impl Floor {
    /// The beams that the girder carries.
    pub fn lowest(&self) -> &Tier {
        self.secondary.as_ref().unwrap_or(&self.deck_beams)
    }

    /// The masses of the deck, of its beams, and of the secondary beams, in кг/м².
    pub fn masses(&self) -> [f64; 3] {
        [
            self.deck.items.iter().map(|item| item.mass.value()).sum(),
            self.deck_beams.mass.value(),
            self.secondary.as_ref().map_or(0.0, |tier| tier.mass.value()),
        ]
    }
}

/// Where a tier stands.
struct Setting<'a> {
    part: &'a Key,
    line: &'a Line,
    span: Val,
    /// The span of the member below, along which the beams are spread.
    spread: Val,
    /// The loads over the area, without this tier.
    above: &'a [AreaLoad],
    /// What lies above this tier.
    stack: &'a [Val],
    over_support: Option<Val>,
    is_lowest: bool,
}

impl Platform<'_> {
    pub(super) fn floor(&self, trace: &mut Trace, grid: &Grid) -> Result<Floor> {
        // The weld of the deck depends on the flange of a beam that the deck's weight helps to choose.
        let flange_of = |floor: &Floor| floor.deck_beams.beam.section.flange.mm();
        let known = if trace.is_recording() {
            trace.trial(|trace| self.floor_with(trace, grid, None)).ok().map(|outcome| flange_of(&outcome.value))
        } else {
            None
        };
        let floor = self.floor_with(trace, grid, known)?;
        if trace.is_quick()
            && self.deck(trace, grid.deck_beams.pitch, Some(flange_of(&floor)))?.thickness.mm()
                != floor.deck.thickness.mm()
        {
            return Err(Error::Rejected);
        }
        Ok(floor)
    }

    fn floor_with(&self, trace: &mut Trace, grid: &Grid, flange: Option<f64>) -> Result<Floor> {
        let deck = self.deck(trace, grid.deck_beams.pitch, flange)?;
        let above = [
            AreaLoad { name: "Временная нагрузка", normative: self.live_load, factor: self.gamma_f },
            deck.load,
        ];
        let [span, spread] =
            grid.secondary.as_ref().map_or([self.spacing, self.span], |line| [line.pitch, self.spacing]);
        let setting = Setting {
            part: &DECK_BEAM,
            line: &grid.deck_beams,
            span,
            spread,
            above: &above,
            stack: &[deck.thickness],
            over_support: None,
            is_lowest: grid.secondary.is_none(),
        };
        let mut fields = self
            .keys_of(&DECK_BEAM)
            .with(&beam::SPACING, grid.deck_beams.pitch)
            .with(&loads::LOADS, Given::List(above.iter().map(AreaLoad::keys).collect()));
        if self.deck_kind == "steel" && (grid.is_stacked || grid.secondary.is_some()) {
            // Half of the narrowest flange below, less a gap. Heavier beams get stiffeners over their supports.
            fields = fields.with(&beam::SUPPORT_LENGTH, length(if grid.secondary.is_some() { 50.0 } else { 90.0 }));
        }
        let (deck_beams, room) = self.tier(trace, grid, &setting, fields)?;
        let mut floor = Floor { stack: vec![deck.thickness], deck, deck_beams, secondary: None, room };
        let mut depths = vec![floor.deck_beams.beam.section.depth];
        if let Some(line) = &grid.secondary {
            let (upper, stack) = (&floor.deck_beams, [floor.deck.thickness, depths[0]]);
            let setting = Setting {
                part: &SECONDARY_BEAM,
                line,
                span: self.spacing,
                spread: self.span,
                above: &upper.area_loads,
                stack: &stack,
                over_support: upper.over_support(),
                is_lowest: true,
            };
            let fields =
                upper.load(self.keys_of(&SECONDARY_BEAM), line.pitch, true).with(&beam::RESTRAINT, upper.line.pitch);
            let (tier, room) = self.tier(trace, grid, &setting, fields)?;
            depths.push(tier.beam.section.depth);
            (floor.secondary, floor.room) = (Some(tier), room);
        }
        floor.stack.extend(depths.into_iter().filter(|_| grid.is_stacked));
        Ok(floor)
    }

    /// Designs a tier; for the lowest one also records the depth that is left for the girder.
    fn tier(&self, trace: &mut Trace, grid: &Grid, setting: &Setting, fields: Fields) -> Result<(Tier, Option<Val>)> {
        let fields = fields.with(&beam::SPAN, setting.span);
        let joint = |trace: &mut Trace, beam: &beam::Designed| {
            if grid.is_stacked || !setting.is_lowest {
                Ok(())
            } else {
                self.joint(trace, beam, setting.stack.get(1).copied(), None).map(drop)
            }
        };
        structures::part(trace, setting.part, &beam::TYPE, |trace| {
            let (beam, summary) = beam::design(trace, &fields, Some(&self.basis), self.catalog, &joint)?;
            trace.heading("platform_handover");
            trace.scope("handover", |trace| {
                let stack = [setting.stack, &[beam.section.depth]].concat();
                let tier = self.hand_over(trace, setting, beam)?;
                let room = self
                    .max_depth
                    .filter(|_| setting.is_lowest)
                    .map(|depth| room(trace, depth, if grid.is_stacked { &stack } else { &stack[..1] }))
                    .transpose()?;
                Ok(((tier, room), summary))
            })
        })
    }

    fn hand_over(&self, trace: &mut Trace, setting: &Setting, beam: beam::Designed) -> Result<Tier> {
        let Setting { line, span, spread, is_lowest, .. } = *setting;
        let is_secondary = setting.part.name == SECONDARY_BEAM.name;
        let (index, name) = if is_secondary {
            ("вб", "Вес вспомогательных балок")
        } else {
            ("бн", "Вес балок настила")
        };
        let count = sizes::fixed(trace, sizes::count("n", "Число балок на длине ячейки", "n"), line.row.count())?;
        let mass =
            trace.eval(label("mass").symbol("m").index(index), &BEAMS_PER_AREA, [beam.section.mass, count, spread])?;
        let gravity = norms::loads::gravity(trace)?;
        let weight = trace.eval(
            label("weight").symbol("g").index(index).title("Нормативная нагрузка от веса балок"),
            &deck::AREA_WEIGHT,
            [mass, gravity],
        )?;
        let area_loads = [setting.above, &[AreaLoad::of_steel(trace, name, weight)?]].concat();
        let force = trace.eval_lists(
            label("F").index(index),
            &TWO_REACTIONS,
            &[&[beam.reaction], setting.over_support.as_slice()],
        )?;
        let is_smeared = line.row.inner.len() >= if is_lowest { SMEARED_ON_GIRDER } else { SMEARED_ON_BEAM };
        trace.remark("platform_forces", || {
            vec![
                ("smeared", is_smeared.into()),
                ("count", line.row.inner.len().to_string().into()),
                ("girder", is_lowest.into()),
            ]
        });
        let loads = if is_smeared {
            area_loads.iter().map(AreaLoad::keys).collect()
        } else {
            let (pressures, factors): (Vec<Val>, Vec<Val>) =
                area_loads.iter().map(|load| (load.normative, load.factor)).unzip();
            let normative = trace.eval_lists("Fn", &FORCE_FROM_AREA, &[&pressures, &[line.pitch], &[span]])?;
            let factor = trace.eval_lists("gamma_f", &MEAN_LOAD_FACTOR, &[&factors, &pressures])?;
            let name =
                if is_secondary { "Вспомогательные балки" } else { "Балки настила" };
            let (key, given) = if is_lowest {
                (&loads::STIFFENER, Given::Flag(true))
            } else {
                (&loads::BEARING, beam.section.width.into())
            };
            line.row
                .inner
                .iter()
                .map(|place| {
                    load_keys(name, normative, factor).with(&loads::AT, length(*place)).with(key, given.clone())
                })
                .collect()
        };
        Ok(Tier { beam, line: line.clone(), mass, force, is_smeared, area_loads, loads })
    }
}

fn room(trace: &mut Trace, depth: Val, stack: &[Val]) -> Result<Val> {
    let gap = trace.input("clearance", &Term::new("Конструктивный зазор", "c", "мм"), 50.0, Source::DEFAULT, None)?;
    let room = trace.eval_lists("h_max", &GIRDER_ROOM, &[&[depth], stack, &[gap]])?;
    if room.mm() <= 0.0 {
        return Err(Error::refused(
            "настил и балки занимают всю строительную высоту, и главной балке не остаётся места",
        )
        .hint("увеличьте max_depth или измените сопряжение")
        .at(MAX_DEPTH.name)
        .in_whole());
    }
    Ok(room)
}

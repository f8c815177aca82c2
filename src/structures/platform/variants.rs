//! The search over layouts, and the table that compares the best of them.

use super::Platform;
use super::floor::Floor;
use super::plan::{CONNECTION, Grid, LAYOUT, Plan, VARIANTS};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, label};

/// The fewest variants that a note compares, where there are so many.
const COMPARED: usize = 3;

/// A plan whose floor passes.
struct Floored {
    plan: Plan,
    grid: Grid,
    floor: Floor,
}

/// A plan that passes with its girder.
#[derive(Clone, Copy)]
struct Variant<'a> {
    floored: &'a Floored,
    /// Of the girder and its joints, in кг/м².
    girder: f64,
    depth: f64,
}

impl Floored {
    fn mass(&self) -> f64 {
        self.floor.masses().iter().sum()
    }
}

impl Variant<'_> {
    fn mass(&self) -> f64 {
        self.floored.mass() + self.girder
    }
}

/// A trial's value if it passes. A refusal only rules the candidate out, unless it is fatal.
fn attempt<T>(trace: &mut Trace, work: impl FnOnce(&mut Trace) -> Result<T>) -> Result<Option<T>> {
    match trace.passing(work) {
        Err(error) if !error.is_fatal() => Ok(None),
        result => result,
    }
}

impl Platform<'_> {
    /// Compares variants in the note and returns the lightest; if none passes, the one that comes nearest.
    pub(super) fn compare(&self, trace: &mut Trace) -> Result<Plan> {
        for key in [&LAYOUT, &CONNECTION].into_iter().filter(|key| self.fields.is_set(key)) {
            self.fields.choice(trace, key, "")?;
        }
        let listed = self.fields.list(&VARIANTS);
        let groups: Vec<Vec<Plan>> = if listed.is_empty() {
            vec![self.plans(trace, None)?]
        } else {
            listed.iter().map(|variant| self.plans(trace, Some(variant))).collect::<Result<_>>()?
        };
        let floors = groups.iter().map(|plans| self.floors(trace, plans)).collect::<Result<Vec<Vec<Floored>>>>()?;
        let variants = if listed.is_empty() {
            self.best_of_kinds(trace, &floors[0])?.into_iter().map(Some).collect()
        } else {
            floors.iter().map(|floors| self.lightest(trace, floors.iter())).collect::<Result<Vec<Option<Variant>>>>()?
        };
        self.search.ceiling.set(f64::INFINITY);
        if self.search.renew() {
            trace
                .warn(|| "перебор вариантов остановлен по числу попыток; более лёгкое решение не исключено".to_owned());
        }
        trace.heading("platform_variants");
        let passing = variants.iter().zip(1_usize..).filter_map(|(variant, number)| Some((variant.as_ref()?, number)));
        let Some((best, number)) = passing.min_by(|one, other| one.0.mass().total_cmp(&other.0.mass())) else {
            trace.say("platform_nothing_passes");
            let stack = |floored: &&Floored| floored.floor.room.map_or(0.0, |room| -room.mm());
            let nearest = floors.iter().flatten().min_by(|one, other| stack(one).total_cmp(&stack(other)));
            return nearest
                .map(|floored| floored.plan)
                .or(groups[0].last().copied())
                .ok_or_else(|| Error::internal("нет вариантов"));
        };
        trace.remark("platform_variants_method", || {
            vec![
                ("listed", (!listed.is_empty()).into()),
                ("count", groups.iter().map(Vec::len).sum::<usize>().to_string().into()),
            ]
        });
        self.tabulate(trace, &variants)?;
        if variants.len() > 1 {
            trace.remark("platform_choice", || vec![("variant", number.to_string().into())]);
        }
        Ok(best.floored.plan)
    }

    /// The plans whose floors pass, lightest first.
    fn floors(&self, trace: &mut Trace, plans: &[Plan]) -> Result<Vec<Floored>> {
        let mut floors = Vec::new();
        for plan in plans {
            floors.extend(attempt(trace, |trace| {
                let grid = self.lay_out(trace, plan)?;
                Ok(Floored { plan: *plan, floor: self.floor(trace, &grid)?, grid })
            })?);
        }
        floors.sort_by(|one, other| one.mass().total_cmp(&other.mass()));
        Ok(floors)
    }

    /// The lightest of some plans. Each tells the search for its girder how heavy that may be to be of any use.
    fn lightest<'a>(
        &self,
        trace: &mut Trace,
        floors: impl Iterator<Item = &'a Floored>,
    ) -> Result<Option<Variant<'a>>> {
        let cell = self.span.m() * self.spacing.m();
        let mut best: Option<Variant> = None;
        for floored in floors {
            self.search.ceiling.set(best.map_or(f64::INFINITY, |best| (best.mass() - floored.mass()) * cell));
            let Some(carrier) = attempt(trace, |trace| self.carrier(trace, &floored.grid, &floored.floor))? else {
                continue;
            };
            let joints =
                carrier.joint.map_or(0.0, |joint| joint.mass.value()) * 2.0 * floored.floor.lowest().line.row.count();
            let variant = Variant {
                floored,
                girder: (carrier.girder.bill.mass.value() + joints) / cell,
                depth: carrier.girder.section.depth.mm(),
            };
            if best.is_none_or(|best| variant.mass() < best.mass()) {
                best = Some(variant);
            }
        }
        Ok(best)
    }

    /// The best of each type of grid, and then the best of those with another deck or pitch.
    fn best_of_kinds<'a>(&self, trace: &mut Trace, floors: &'a [Floored]) -> Result<Vec<Variant<'a>>> {
        let mut variants: Vec<Variant> = Vec::new();
        for is_complex in [false, true] {
            variants.extend(
                self.lightest(trace, floors.iter().filter(|floored| floored.plan.secondary.is_some() == is_complex))?,
            );
        }
        let differences: [fn(&Floored, &Floored) -> bool; 3] = [
            |one, other| one.floor.deck.thickness.mm() != other.floor.deck.thickness.mm(),
            |one, other| (one.plan.deck_beams, one.plan.secondary) != (other.plan.deck_beams, other.plan.secondary),
            |one, other| one.plan != other.plan,
        ];
        for differs in differences {
            while (1..COMPARED).contains(&variants.len()) {
                let others =
                    floors.iter().filter(|floored| variants.iter().all(|variant| differs(floored, variant.floored)));
                let Some(variant) = self.lightest(trace, others.collect::<Vec<_>>().into_iter())? else { break };
                variants.push(variant);
            }
        }
        variants.sort_by_key(|variant| variant.floored.plan.secondary.is_some());
        Ok(variants)
    }

    /// Draws each variant and lists its sections and its masses, which a trial has found.
    fn tabulate(&self, trace: &mut Trace, variants: &[Option<Variant>]) -> Result<()> {
        let (mut sections, mut rows) = (Vec::new(), Vec::new());
        for (variant, number) in variants.iter().zip(1_usize..) {
            let number = number.to_string();
            let Some(Variant { floored: Floored { plan, grid, floor }, girder, depth }) = variant else {
                sections.push(vec![number.into(), "не проходит проверок".into()]);
                continue;
            };
            self.draw(trace, &number, plan, grid);
            let beams = |tier: &super::floor::Tier| {
                format!(
                    "{} с шагом {}\u{a0}м",
                    tier.beam.section.profile.name(),
                    crate::calc::number::russian(tier.line.pitch.m())
                )
            };
            let [deck, depth] = [floor.deck.thickness.mm(), *depth].map(crate::calc::number::russian);
            sections.push(vec![
                number.as_str().into(),
                plan.words().into(),
                deck.into(),
                beams(&floor.deck_beams).into(),
                floor.secondary.as_ref().map(beams).into(),
                depth.into(),
            ]);
            let figures = trace.folded(true, |trace| {
                trace.scope(&format!("variant_{number}"), |trace| self.record_masses(trace, floor, *girder, grid))
            })?;
            rows.push(
                [number.into()].into_iter().chain(figures.map(|figure| Cell::from(figure.map(Val::figure)))).collect(),
            );
        }
        trace.table("platform_variant_sections", || sections);
        trace.table("platform_variant_masses", || rows);
        Ok(())
    }

    fn record_masses(&self, trace: &mut Trace, floor: &Floor, girder: f64, grid: &Grid) -> Result<[Option<Val>; 7]> {
        let term = |title, symbol| Term::new(title, symbol, "кг/м²");
        let because = [self.span, self.spacing, self.live_load];
        let mut found = |name: &str, term: Term, mass: f64| {
            (mass > 0.0).then(|| trace.solved(label(name), &term, mass, &because)).transpose()
        };
        let [deck, beams, secondary] = floor.masses();
        let parts = [
            found("deck", term("Расход стали на настил", "m_н"), deck)?,
            found("deck_beams", term("Расход стали на балки настила", "m_бн"), beams)?,
            found("secondary_beams", term("Расход стали на вспомогательные балки", "m_вб"), secondary)?,
        ];
        let girder = found("girder", term("Расход стали на главную балку с узлами сопряжения", "m_гб"), girder)?;
        let pieces = found("pieces", Term::new("Число прокатных балок в ячейке", "n", ""), grid.pieces())?;
        let floor = trace.sum(
            "floor_mass",
            &term("Расход стали на настил и прокатные балки", "m_п"),
            &parts.into_iter().flatten().collect::<Vec<Val>>(),
            &Ground::GEOMETRY,
        )?;
        let total = trace.sum(
            "mass",
            &term("Расход стали по варианту", "m"),
            &[&[floor], girder.as_slice()].concat(),
            &Ground::GEOMETRY,
        )?;
        Ok([parts[0], parts[1], parts[2], Some(floor), girder, Some(total), pieces])
    }
}

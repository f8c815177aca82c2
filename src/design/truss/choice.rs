//! The sections of all bars: the lightest that pass, then few profiles, then enough stiffness.

use super::bar::{Checked, Demand};
use super::forces::Forces;
use super::geometry::{Bar, Role, Scheme};
use super::options::Options;
use super::pair::Pair;
use super::{stiffness, unify};
use crate::calc::{Cell, Error, Ground, Kind, Result, Trace, Val, number};
use crate::catalog::angles::Angle;
use crate::design::select;
use crate::norms::steel::{self, Owner, Product};

/// Bars of one section, and the sections that they may have.
struct Group {
    bars: Vec<usize>,
    /// Of both halves, in м.
    length: f64,
    /// Lightest first. The pinned one alone, or the nearest if none passes.
    candidates: Vec<Pair>,
    is_pinned: bool,
    /// Whether any section passes.
    is_feasible: bool,
    /// Those that could not be tried, because the grade is not rolled so thick. Lightest first.
    unlisted: Vec<Pair>,
}

fn distinct(pairs: impl IntoIterator<Item = Pair>) -> Vec<&'static Angle> {
    let mut angles: Vec<&'static Angle> = Vec::new();
    for pair in pairs {
        if !angles.iter().any(|known| std::ptr::eq(*known, pair.angle)) {
            angles.push(pair.angle);
        }
    }
    angles
}

/// The section of each group, with no more than `most` profiles among them where that can be.
fn unified(groups: &[Group], most: usize) -> Vec<Pair> {
    let stock = distinct(groups.iter().flat_map(|group| group.candidates.iter().copied()));
    let pair =
        |group: &Group, angle: &Angle| group.candidates.iter().copied().find(|pair| std::ptr::eq(angle, pair.angle));
    let masses = |group: &Group| {
        stock.iter().map(|angle| pair(group, angle).map_or(f64::INFINITY, |_| angle.mass_kg_m * group.length)).collect()
    };
    let profiles = unify::unify(&groups.iter().map(masses).collect::<Vec<Vec<f64>>>(), most);
    groups
        .iter()
        .zip(profiles)
        .map(|(group, profile)| pair(group, stock[profile]).unwrap_or(group.candidates[0]))
        .collect()
}

fn usual() -> Vec<Pair> {
    Pair::all().into_iter().filter(Pair::is_usual).collect()
}

/// What the search found. It holds no step, so a trial may hand it on.
pub struct Choice {
    groups: Vec<Group>,
    /// Of each group, before unification and after it.
    lightest: Vec<Pair>,
    pairs: Vec<Pair>,
    /// Whether the deflection made the chords heavier.
    is_stiffened: bool,
}

pub struct Chooser<'a> {
    pub scheme: &'a Scheme,
    pub forces: &'a Forces,
    pub options: &'a Options,
    pub gusset: Val,
}

impl Chooser<'_> {
    fn demand(&self, place: usize) -> Demand<'_> {
        let (bar, forces) = (&self.scheme.bars[place], &self.forces.bars[place]);
        Demand { bar, forces, gusset: self.gusset, options: self.options }
    }

    fn check_all(&self, trace: &mut Trace, bars: &[usize], pair: Pair) -> Result<()> {
        bars.iter().try_for_each(|place| self.demand(*place).check(trace, pair, false).map(drop))
    }

    fn is_unlisted(&self, trace: &mut Trace, pair: Pair) -> bool {
        trace.trial(|trace| self.options.basis.steel(trace, Product::Shape, pair.angle.t_mm, Owner::MAIN)).is_err()
    }

    /// A grade for angles so thick.
    fn other_grade(&self, trace: &Trace, thickness: f64) -> &'static str {
        steel::nearest_listed(trace.code(), &self.options.basis.grade, Product::Shape, thickness).unwrap_or("С345")
    }

    fn no_angles(&self, trace: &Trace) -> Error {
        let message = format!("в {} нет стали {} для уголков", trace.code().document(), self.options.basis.grade);
        Error::refused(message)
            .hint(format!("примите другую сталь, например {}", self.other_grade(trace, 10.0)))
            .at("steel")
    }

    /// Says so if the range of the grade has kept a bar from passing, or perhaps from being lighter.
    fn warn_of_unlisted(&self, trace: &mut Trace, groups: &[Group], pairs: &[Pair]) {
        let missed = groups.iter().zip(pairs).filter(|(group, pair)| {
            let lightest = group.unlisted.first();
            lightest.is_some_and(|other| !group.is_feasible || other.angle.mass_kg_m < pair.angle.mass_kg_m)
        });
        let thicknesses = missed.flat_map(|(group, _)| &group.unlisted).map(|pair| pair.angle.t_mm);
        let Some(thickness) = thicknesses.reduce(f64::min) else { return };
        let (grade, other) = (&self.options.basis.grade, self.other_grade(trace, thickness));
        trace.warn(|| {
            format!(
                "уголки толщиной {}\u{a0}мм и более исключены из подбора: нормы не дают для них стали {grade}; \
                 попробуйте другую сталь, например {other}",
                number::russian(thickness)
            )
        });
    }

    fn groups(&self, trace: &mut Trace) -> Result<Vec<Group>> {
        let (mut groups, mut counts) = (Vec::new(), [0; 4]);
        let usual = usual();
        for bars in self.options.pieces(self.scheme) {
            let role = self.scheme.bars[bars[0]].role as usize;
            let pinned = self.options.sections[role].get(counts[role]);
            counts[role] += 1;
            let mut candidates: Vec<Pair> = pinned.into_iter().collect();
            let mut unlisted = Vec::new();
            for pair in usual.iter().filter(|_| pinned.is_none()) {
                match trace.passing(|trace| self.check_all(trace, &bars, *pair)) {
                    Ok(Some(())) => candidates.push(*pair),
                    Err(error) if error.is_fatal() => return Err(error),
                    Err(_) if self.is_unlisted(trace, *pair) => unlisted.push(*pair),
                    _ => {}
                }
            }
            if unlisted.len() == usual.len() {
                return Err(self.no_angles(trace));
            }
            let is_feasible = !candidates.is_empty();
            if !is_feasible {
                let check = |trace: &mut Trace, pair| self.check_all(trace, &bars, pair);
                candidates.push(select::first_passing(trace, usual.iter().copied(), check)?.choice);
            }
            let length = bars.iter().map(|place| &self.scheme.bars[*place]);
            let length = length.map(|bar| self.scheme.count(bar) * bar.length.m()).sum();
            groups.push(Group { bars, length, candidates, is_pinned: pinned.is_some(), is_feasible, unlisted });
        }
        Ok(groups)
    }

    /// Unifies the sections, passing over the lightest chords for as long as the truss sags too much.
    /// A chord is no thinner than `thinnest` mm where it has the choice.
    pub fn choose(&self, trace: &mut Trace, thinnest: f64) -> Result<Choice> {
        let mut groups = self.groups(trace)?;
        let lightest: Vec<Pair> = groups.iter().map(|group| group.candidates[0]).collect();
        let is_thick = |pair: &Pair| pair.angle.t_mm >= thinnest;
        for group in groups.iter_mut().filter(|group| self.scheme.bars[group.bars[0]].role.is_chord()) {
            if group.candidates.iter().any(is_thick) {
                group.candidates.retain(is_thick);
            }
        }
        let (most, mut is_stiffened) = (self.options.profiles.value() as usize, false);
        loop {
            let pairs = unified(&groups, most);
            let excess = trace.trial(|trace| {
                let mut areas = Vec::new();
                for (group, pair) in groups.iter().zip(&pairs) {
                    for place in &group.bars {
                        areas.push(self.demand(*place).check(trace, *pair, false)?.section.area);
                    }
                }
                let check = |trace: &mut Trace| stiffness::check(trace, self.scheme, self.forces, self.options, &areas);
                Ok(trace.trial(check)?.utilisation)
            })?;
            let mut has_grown = false;
            for (group, pair) in groups.iter_mut().zip(&pairs).filter(|_| excess.value > 1.0) {
                let least = pair.angle.area_cm2 * excess.value.clamp(1.01, 1.15);
                let is_enough = |pair: &Pair| pair.angle.area_cm2 >= least;
                if self.scheme.bars[group.bars[0]].role.is_chord() && group.candidates.iter().any(is_enough) {
                    group.candidates.retain(is_enough);
                    has_grown = true;
                }
            }
            if !has_grown {
                return Ok(Choice { groups, lightest, pairs, is_stiffened });
            }
            is_stiffened = true;
        }
    }

    /// The bars that the note derives, with their headings: the most loaded of each chord, the most compressed of the
    /// bottom one, the support diagonal, and the next web strut.
    fn governing(&self) -> Vec<(usize, &'static str)> {
        let worst = |wanted: &dyn Fn(&Bar) -> bool, force: &dyn Fn(usize) -> f64| {
            let places = (0..self.scheme.bars.len()).rev().filter(|place| wanted(&self.scheme.bars[*place]));
            places.max_by(|one, other| force(*one).total_cmp(&force(*other)))
        };
        let (greatest, compression) = (
            |place: usize| self.forces.bars[place].greatest.value().abs(),
            |place: usize| -self.forces.bars[place].min.value(),
        );
        let [top, bottom] = [Role::Top, Role::Bottom].map(|role| worst(&|bar| bar.role == role, &greatest));
        let strut = worst(&|bar| bar.role == Role::Bottom, &compression);
        let all = [
            (top, "truss_top_chord"),
            (bottom, "truss_bottom_chord"),
            (strut.filter(|place| compression(*place) > 0.0 && strut != bottom), "truss_bottom_strut"),
            (Some(self.scheme.find(Role::Diagonal, 1)), "truss_support_diagonal"),
            (worst(&|bar| !bar.is_main(), &compression), "truss_web_bar"),
        ];
        all.into_iter().filter_map(|(place, heading)| Some((place?, heading))).collect()
    }

    /// Records the checks of every bar.
    pub fn record(&self, trace: &mut Trace, choice: &Choice) -> Result<Vec<Checked>> {
        let Choice { groups, lightest, pairs, is_stiffened } = choice;
        for (role, listed) in Role::ALL.into_iter().zip(&self.options.sections) {
            let own = groups.iter().zip(pairs).filter(|(group, _)| self.scheme.bars[group.bars[0]].role == role);
            listed.close(trace, own.map(|(_, pair)| pair.key()).collect())?;
        }
        let (count, most) = (distinct(pairs.iter().copied()).len(), self.options.profiles);
        let is_selected = groups.iter().any(|group| !group.is_pinned);
        if is_selected && count as f64 > most.value() {
            trace.warn(|| format!("число профилей ({count}) больше заданного в profiles: сократить его не удаётся"));
        }
        self.warn_of_unlisted(trace, groups, pairs);
        trace.remark("truss_sections_method", || {
            let flags = [("selected", is_selected), ("stiffened", *is_stiffened), ("stepped", self.options.is_stepped)];
            flags.into_iter().map(|(name, flag)| (name, flag.into())).chain([("most", most.figure())]).collect()
        });

        let (governing, headings): (Vec<usize>, Vec<&str>) = self.governing().into_iter().unzip();
        let others = (0..self.scheme.bars.len()).filter(|place| !governing.contains(place));
        let mut checked: Vec<(usize, Checked)> = Vec::new();
        for place in governing.iter().copied().chain(others) {
            let own = groups.iter().position(|group| group.bars.contains(&place)).unwrap_or(0);
            let (group, demand, is_derived) = (&groups[own], self.demand(place), governing.contains(&place));
            let is_first = checked.iter().all(|(earlier, _)| !group.bars.contains(earlier));
            let shows_selection = is_derived && is_first && !group.is_pinned;
            let bar = trace.folded(!is_derived, |trace| {
                if let Some(heading) = headings.get(checked.len()) {
                    trace.heading(heading);
                }
                trace.remark("truss_bar", || {
                    let [tension, compression] = [demand.forces.tension(), demand.forces.compression()].map(Cell::from);
                    let bar = [("bar", demand.bar.mark().into()), ("length", demand.bar.length.into())];
                    bar.into_iter().chain([("tension", tension), ("compression", compression)]).collect()
                });
                let bar = demand.check(trace, pairs[own], shows_selection)?;
                if checked.is_empty() {
                    let Checked { section, .. } = bar;
                    let sizes = [section.legs[0], section.legs[1], section.thickness, section.centroid, self.gusset];
                    trace.figure("truss_section", || {
                        vec![("sizes", Cell::from(&sizes[..])), ("bar", demand.bar.mark().into())]
                    });
                }
                if shows_selection && trace.is_recording() {
                    self.explain(trace, group, [lightest[own], pairs[own]]);
                }
                Ok(bar)
            })?;
            if !group.is_pinned && trace.is_recording() {
                let (name, source) = (format!("{}/lightest", demand.bar.id()), trace.source(&Ground::TEXTBOOK, "")?);
                let (title, pair) = ("Сечение до унификации", lightest[own]);
                trace.folded(true, |trace| {
                    trace.named(&name, Kind::Choice, title, &pair.key(), &pair.describe(), source)
                })?;
            }
            checked.push((place, bar));
        }
        checked.sort_by_key(|(place, _)| *place);
        let checked: Vec<Checked> = checked.into_iter().map(|(_, bar)| bar).collect();
        let before = groups
            .iter()
            .zip(lightest)
            .flat_map(|(group, pair)| vec![(!group.is_pinned).then_some(*pair); group.bars.len()]);
        self.tabulate(trace, &checked, &before.collect::<Vec<_>>());
        Ok(checked)
    }

    /// Says why nothing lighter is taken.
    fn explain(&self, trace: &mut Trace, group: &Group, [lightest, adopted]: [Pair; 2]) {
        if lightest != adopted {
            return trace.remark("truss_unified", || vec![("name", lightest.describe().into())]);
        }
        let Some(lighter) = usual().into_iter().rfind(|pair| pair.angle.mass_kg_m < lightest.angle.mass_kg_m) else {
            return;
        };
        let ways = usual().into_iter().filter(|pair| std::ptr::eq(pair.angle, lighter.angle));
        let outcomes =
            ways.filter_map(|pair| Some((pair, trace.trial(|trace| self.check_all(trace, &group.bars, pair)).ok()?)));
        let nearest = outcomes.min_by(|(_, one), (_, other)| one.utilisation.total_cmp(&other.utilisation));
        if let Some((lighter, outcome)) = nearest.filter(|(_, outcome)| outcome.utilisation > 1.0) {
            trace.remark("lighter_fails", || {
                let name = ("name", lighter.describe().into());
                vec![name, ("check", outcome.governing.into()), ("ratio", Cell::Ratio(outcome.utilisation))]
            });
        }
    }

    fn tabulate(&self, trace: &mut Trace, checked: &[Checked], lightest: &[Option<Pair>]) {
        trace.heading("truss_all_bars");
        let rows = |cells: &dyn Fn(usize, &Checked) -> Vec<Cell>| -> Vec<Vec<Cell>> {
            let row = |(place, bar)| [vec![self.demand(place).bar.mark().into()], cells(place, bar)].concat();
            checked.iter().enumerate().map(row).collect()
        };
        trace.table("truss_sections", || {
            rows(&|place, Checked { section, lengths, .. }| {
                let names = [lightest[place], Some(section.pair)].map(|pair| pair.map(Pair::name).into());
                let figures = [section.area, section.gyration[0], section.gyration[1], lengths[0], lengths[1]];
                names.into_iter().chain(figures.map(Val::figure)).collect()
            })
        });
        trace.table("truss_checks", || {
            rows(&|_, bar| {
                let buckling = |part: usize| bar.buckling.map(|figures| figures[part]);
                let first = [bar.slenderness[0], bar.slenderness[1], bar.limit[0], bar.section.steel.ry].map(Some);
                let rest = [buckling(0), buckling(1), buckling(2), bar.strength, Some(bar.limit[1])];
                first.into_iter().chain(rest).map(|val| val.map(Val::figure).into()).collect()
            })
        });
    }
}

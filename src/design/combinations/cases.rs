//! Load cases: their kinds, which of them may act together, and with what factors.

use crate::calc::{Cell, Ground, Label, Product, Result, Source, Term, Trace, Val, number};
use crate::design::input::{Choices, Fields, Key, Shape};
use crate::design::names::Names;
use crate::norms::combination as factors;
use crate::statics::combination::{Action, Combination, Duration, Group, Part, Rules, Weight};

const MOST_CASES: usize = 200;
/// Of a load that is made of parts.
const MOST_VARIANTS: usize = 4096;

const KINDS: Choices = &[
    ("dead", "постоянная"),
    ("long", "длительная"),
    ("short", "кратковременная"),
    ("snow", "снеговая"),
    ("wind", "ветровая"),
    ("crane", "крановая вертикальная"),
    ("braking", "крановая тормозная"),
];

pub const ID: Key = Key::new("id", "Имя загружения", Shape::Text).required();
pub const TITLE: Key = Key::new("title", "Название загружения", Shape::Text);
pub const KIND: Key = Key::new("kind", "Вид нагрузки", Shape::Choice(KINDS))
    .about("без него загружение может действовать или отсутствовать и коэффициентом сочетаний не снижается");
const GROUP: Key = Key::new("group", "Группа взаимоисключающих загружений", Shape::Text)
    .about("по умолчанию исключают друг друга снеговые, ветровые и крановые загружения одного вида");
const REVERSIBLE: Key =
    Key::new("reversible", "Нагрузка может менять знак", Shape::Flag).about("по умолчанию true только для braking");
const WITH: Key = Key::new("with", "Крановые загружения, с которыми действует торможение", Shape::Texts)
    .about("по умолчанию — с любым из своей группы");
const PART_OF: Key = Key::new("part_of", "Нагрузка, частью которой является загружение", Shape::Text)
    .about("части одной нагрузки, например по пролётам, действуют в любом наборе с общим коэффициентом сочетаний");
pub const KEYS: &[&Key] = &[&ID, &TITLE, &KIND, &GROUP, &PART_OF, &REVERSIBLE, &WITH];

pub const DEAD_FACTOR: Key =
    Key::quantity("dead_factor", Term::new("Множитель разгружающей постоянной нагрузки", "k_g", ""), 0.6, 1.0)
        .about("по умолчанию 0,8");

pub struct Cases<'a> {
    pub items: &'a [Fields],
    pub names: Names<'a>,
    pub rules: Rules,
    /// In the order of [`Weight`]; absent where it is 1.
    factors: [Option<Val>; 5],
}

fn duration(case: &Fields) -> Duration {
    match case.chosen(&KIND) {
        None => Duration::Unknown,
        Some("dead") => Duration::Dead,
        Some("long") => Duration::Long,
        Some(_) => Duration::Short,
    }
}

fn is_braking(case: &Fields) -> bool {
    case.chosen(&KIND) == Some("braking")
}

fn group(case: &Fields) -> Option<&str> {
    let by_kind = case.chosen(&KIND).filter(|kind| ["snow", "wind", "crane"].contains(kind));
    case.text(&GROUP).or(by_kind).or(is_braking(case).then_some("crane")).filter(|_| !case.has(&PART_OF))
}

fn is_reversible(case: &Fields) -> bool {
    if case.has(&REVERSIBLE) { case.is_true(&REVERSIBLE) } else { is_braking(case) }
}

fn ways(items: &[Fields], place: usize) -> impl Iterator<Item = Part> {
    [(place, false)].into_iter().chain(is_reversible(&items[place]).then_some((place, true)))
}

/// The cranes that a braking case may act with.
fn cranes(items: &[Fields], names: &Names, braking: &Fields) -> Result<Vec<usize>> {
    let is_crane = |place: &usize| items[*place].chosen(&KIND) == Some("crane");
    let cranes: Vec<usize> = match braking.has(&WITH) {
        true => names.listed(braking, &WITH)?,
        false => (0..items.len()).filter(|place| is_crane(place) && group(&items[*place]) == group(braking)).collect(),
    };
    if cranes.is_empty() || !cranes.iter().all(is_crane) {
        return Err(braking.refusal(
            if braking.has(&WITH) { &WITH } else { &KIND },
            "торможение действует только вместе с вертикальным давлением своего крана",
            "добавьте загружение с kind: crane в ту же группу или назовите его в with",
        ));
    }
    Ok(cranes)
}

fn actions(items: &[Fields], names: &Names) -> Result<Vec<Action>> {
    let mut brakings = Vec::new();
    for (place, case) in items.iter().enumerate() {
        if case.has(&PART_OF) && (case.has(&GROUP) || matches!(case.chosen(&KIND), Some("dead" | "crane" | "braking")))
        {
            let hint = "он не сочетается с group и с видами dead, crane и braking";
            return Err(case.refusal(&PART_OF, "ключ part_of здесь не применяется", hint));
        }
        match (is_braking(case), duration(case)) {
            (true, _) => brakings.push((place, cranes(items, names, case)?)),
            (_, Duration::Dead) => {
                case.refuse(&[&GROUP, &REVERSIBLE, &WITH], "постоянная нагрузка действует всегда")?
            }
            _ => case.refuse(&[&WITH], "он нужен только торможению (kind: braking)")?,
        }
    }
    let mut actions: Vec<([Option<&str>; 2], Action)> = Vec::new();
    for (place, case) in items.iter().enumerate().filter(|(_, case)| !is_braking(case)) {
        let own = brakings.iter().filter(|(_, cranes)| cranes.contains(&place));
        let added: Vec<Option<Part>> =
            [None].into_iter().chain(own.flat_map(|(braking, _)| ways(items, *braking)).map(Some)).collect();
        let variants =
            ways(items, place).flat_map(|part| added.iter().map(move |more| [&[part], more.as_slice()].concat()));
        let (variants, name): (Vec<Vec<Part>>, _) = (variants.collect(), [group(case), case.text(&PART_OF)]);
        let Some((_, action)) = actions.iter_mut().find(|(other, _)| *other == name && name != [None; 2]) else {
            actions.push((name, Action { duration: duration(case), variants }));
            continue;
        };
        let key = if case.has(&PART_OF) { &PART_OF } else { &GROUP };
        if action.duration != duration(case) {
            let hint = format!("задайте им один и тот же kind или разные {}", key.name);
            return Err(case.refusal(key, "в одной группе стоят нагрузки разной длительности", hint));
        }
        if case.has(&PART_OF) {
            let joined =
                action.variants.iter().flat_map(|old| variants.iter().map(move |new| [&old[..], new].concat()));
            action.variants.extend(joined.collect::<Vec<Vec<Part>>>());
        }
        action.variants.extend(variants);
        if action.variants.len() > MOST_VARIANTS {
            return Err(case.refusal(
                key,
                "у нагрузки слишком много частей",
                "их может быть до 12, со сменой знака — до 7",
            ));
        }
    }
    Ok(actions.into_iter().map(|(_, action)| action).collect())
}

impl<'a> Cases<'a> {
    pub fn read(trace: &Trace, fields: &'a Fields, key: &Key) -> Result<Self> {
        let items = fields.list(key);
        if items.is_empty() || items.len() > MOST_CASES {
            let hint = "образец выводят команды zapiska new frame и zapiska new combinations";
            return Err(fields.refusal(key, format!("загружений должно быть от 1 до {MOST_CASES}"), hint));
        }
        let names = Names::of_items("загружения", items, &ID)?;
        let rules = Rules { actions: actions(items, &names)?, is_ranked: !trace.is_snip() };
        Ok(Self { items, names, rules, factors: [None; 5] })
    }

    pub fn count(&self, duration: Duration) -> usize {
        self.rules.actions.iter().filter(|action| action.duration == duration).count()
    }

    /// The places of the dead cases.
    pub fn dead(&self) -> impl Iterator<Item = usize> {
        (0..self.items.len()).filter(|case| duration(&self.items[*case]) == Duration::Dead)
    }

    /// Whether a case is of a kind that can only act downwards.
    pub fn is_weight(&self, case: usize) -> bool {
        matches!(self.items[case].chosen(&KIND), Some("dead" | "snow" | "crane"))
    }

    /// Whether the kind of any load is stated.
    pub fn has_kinds(&self) -> bool {
        self.count(Duration::Unknown) < self.rules.actions.len()
    }

    /// «3. Краны, тележка слева».
    pub fn caption(&self, case: usize) -> String {
        let name = self.names.all[case];
        self.items[case].text(&TITLE).map_or_else(|| name.to_owned(), |title| format!("{name}. {title}"))
    }

    /// Lists the cases, and records the factors that their combinations need.
    pub fn state_rules(&mut self, trace: &mut Trace, fields: &Fields, needs_relief: bool) -> Result<()> {
        trace.table("cases", || (0..self.items.len()).map(|case| self.row(case)).collect());
        let [long, short] = [Duration::Long, Duration::Short].map(|duration| self.count(duration));
        let (is_ranked, has_dead) = (self.rules.is_ranked, self.count(Duration::Dead) > 0);
        let is_reduced = |count: usize| if is_ranked { count > 1 } else { count > 0 && long + short > 1 };
        let long = is_reduced(long).then(|| factors::long_term(trace)).transpose()?;
        let minor = (is_ranked && short > 2).then(|| factors::minor(trace)).transpose()?;
        let short = is_reduced(short).then(|| factors::short_term(trace)).transpose()?;
        let code = Source::of(trace.code().loads_document()).designation();
        trace.remark("combination_rules", || {
            vec![
                ("code", code.into()),
                ("ranked", is_ranked.into()),
                ("dead", has_dead.into()),
                ("kinds", self.has_kinds().into()),
                ("unknown", (self.count(Duration::Unknown) > 0).into()),
                ("braking", self.items.iter().any(is_braking).into()),
                ("long", long.into()),
                ("short", short.into()),
                ("minor", minor.into()),
            ]
        });
        let relieving = (needs_relief && has_dead)
            .then(|| fields.quantity_or(trace, &DEAD_FACTOR, factors::RELIEVING))
            .transpose()?;
        self.factors = [None, relieving, long, short, minor];
        Ok(())
    }

    fn row(&self, place: usize) -> Vec<Cell> {
        let case = &self.items[place];
        let is_rival = |other: &usize| {
            let other_case = &self.items[*other];
            *other != place
                && group(case).is_some()
                && group(other_case) == group(case)
                && is_braking(other_case) == is_braking(case)
        };
        let list = |places: Vec<usize>| {
            places.into_iter().map(|other| self.names.all[other]).collect::<Vec<&str>>().join(", ")
        };
        let rivals = list((0..self.items.len()).filter(is_rival).collect());
        let own = cranes(self.items, &self.names, case).ok().filter(|_| is_braking(case));
        let notes = [
            own.map(|cranes| format!("только с одним из загружений {}", list(cranes))),
            (!rivals.is_empty()).then(|| format!("исключает {rivals}")),
            case.text(&PART_OF).map(|name| format!("часть нагрузки «{name}», с любыми другими её частями")),
            is_reversible(case).then(|| "любого знака".to_owned()),
        ];
        let kind = KINDS
            .iter()
            .find(|(name, _)| Some(*name) == case.chosen(&KIND))
            .map_or("не задан", |(_, words)| words);
        let notes = notes.into_iter().flatten().collect::<Vec<String>>().join("; ");
        vec![self.names.all[place].into(), case.text(&TITLE).into(), kind.into(), notes.into()]
    }

    /// The factor of a dead load that relieves, if it is in use.
    pub fn relief(&self) -> Option<Val> {
        self.factors[Weight::Relieving as usize]
    }

    /// The value of a combination, as its step would hold it.
    pub fn total(&self, combination: &Combination, of_case: impl Fn(usize) -> f64) -> f64 {
        let term = |((case, is_reversed), weight): &(Part, Weight)| {
            let factor = self.factors[*weight as usize].map_or(1.0, Val::value);
            (if *is_reversed { -factor } else { factor }) * of_case(*case)
        };
        number::round_result(combination.iter().map(term).fold(0.0, number::add))
    }

    /// The combination of either group with the greatest effect, and that effect.
    pub fn worst(&self, dead: Weight, effect: impl Fn(usize) -> f64) -> Option<(Combination, f64)> {
        let found =
            [Group::First, Group::Second].map(|group| self.rules.worst(group, dead, |case| [effect(case), 0.0]));
        let weighed = found.into_iter().flatten().map(|found| (self.total(&found, &effect), found));
        weighed.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(effect, found)| (found, effect))
    }

    /// Records the value of a combination.
    pub fn combine<'l>(
        &self,
        trace: &mut Trace,
        label: impl Into<Label<'l>>,
        term: &Term,
        combination: &Combination,
        of_case: impl Fn(usize) -> Val,
    ) -> Result<Val> {
        trace.products(label, term, &self.terms(combination, |case| Some(of_case(case))), &Ground::LOADS)
    }

    /// The terms of a combination, for those of its cases that have a value.
    pub fn terms(&self, combination: &Combination, of_case: impl Fn(usize) -> Option<Val>) -> Vec<Product> {
        let product = |((case, is_reversed), weight): &(Part, Weight)| {
            Some(Product::of(self.factor(*weight).into_iter().chain([of_case(*case)?])).negated(*is_reversed))
        };
        combination.iter().filter_map(product).collect()
    }

    /// The factor of this weight; absent where it is 1.
    pub fn factor(&self, weight: Weight) -> Option<Val> {
        self.factors[weight as usize]
    }

    /// `[1] + 0,9·([2] + [3] − [5])`.
    pub fn written(&self, combination: &Combination) -> String {
        let mut parts = combination.clone();
        let rank = |weight: Weight| (weight != Weight::Relieving, weight);
        parts.sort_by_key(|(part, weight)| (rank(*weight), *part));
        let sum = |like: &[(Part, Weight)]| {
            let signed = |((case, is_reversed), _): &(Part, Weight)| {
                format!(" {}\u{a0}[{}]", if *is_reversed { '−' } else { '+' }, self.names.all[*case])
            };
            let terms: String = like.iter().map(signed).collect();
            let inner = terms.trim_start().trim_start_matches("+\u{a0}");
            match (self.factors[like[0].1 as usize].map(|factor| number::russian(factor.value())), like) {
                (None, _) => terms.clone(),
                (Some(factor), [_]) => terms.replacen('[', &format!("{factor}·["), 1),
                (Some(factor), _) => format!(" +\u{a0}{factor}·({inner})"),
            }
        };
        let text: String = parts.chunk_by(|one, other| one.1 == other.1).map(sum).collect();
        text.trim_start().trim_start_matches("+\u{a0}").to_owned()
    }
}

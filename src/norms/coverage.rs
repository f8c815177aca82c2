//! Every numbered formula of СП 16.13330, and why those that the program lacks are not covered.

/// The prefix and the last number of each series of formulas in the 2011 edition.
const SERIES: [(&str, u32); 6] = [("", 219), ("Д.", 4), ("Ж.", 13), ("И.", 8), ("Л.", 16), ("М.", 20)];

/// Why a formula is not covered: in Russian for the program, and in English for the manual.
pub type Reason = [&'static str; 2];

/// The prefix, the first number and the last.
const GAPS: &[(&str, u32, u32, Reason)] = &[
    ("", 1, 2, ["Rba берётся из таблицы Г.7; U-образных болтов нет", "Rba is taken from table Г.7; no U-bolts"]),
    ("", 3, 3, ["Rbh берётся из таблицы Г.8", "Rbh is taken from table Г.8"]),
    ("", 4, 4, ["пучки проволоки не рассчитываются", "wire bundles"]),
    ("", 14, 14, ["трёхгранные стержни не рассчитываются", "three-branch members"]),
    ("", 17, 17, ["трёхгранные стержни не рассчитываются", "three-branch members"]),
    ("", 27, 28, ["нет сортамента гнутых швеллеров", "no catalogue of cold-formed channels"]),
    (
        "",
        40,
        40,
        ["сечение известно лишь по рисунку, которого нет в источниках", "its section is known only from a lost figure"],
    ),
    ("", 87, 88, ["несимметричные балки рассчитываются упруго", "unsymmetric beams are designed as elastic"]),
    (
        "",
        150,
        150,
        ["оболочки двоякой кривизны, кроме сферы, не рассчитываются", "doubly curved shells other than the sphere"],
    ),
    ("", 199, 200, ["опорные части (раздел 15) не рассчитываются", "bearings (section 15)"]),
    ("", 201, 214, ["опоры линий электропередачи (раздел 16) не рассчитываются", "power-line supports (section 16)"]),
    ("", 215, 215, ["антенные сооружения (раздел 17) не рассчитываются", "antenna structures (section 17)"]),
    (
        "",
        216,
        219,
        ["усиление конструкций (раздел 18) не рассчитывается", "strengthening of existing structures (section 18)"],
    ),
    (
        "Д.",
        4,
        4,
        ["подкрепление вдоль полки в запас не учитывается", "a restraint along one flange is ignored, which is safe"],
    ),
    ("Л.", 13, 16, ["узлы ферм из двутавров не рассчитываются", "joints of I-section trusses"]),
    (
        "М.",
        1,
        20,
        ["вместо этой методики подбора сечения перебираются", "a method of sizing, which the search replaces"],
    ),
];

/// What the 2017 edition adds, or puts under an old number. None of it is covered.
pub const NEW_IN_2017: [(&str, Reason); 4] = [
    (
        "7а",
        [
            "необязательное повышение несущей способности в запас не учитывается",
            "an optional relief, ignored on the safe side",
        ],
    ),
    ("53", ["бимомент не учитывается", "bending with a bimoment"]),
    (
        "121а",
        ["вместо этой необязательной формулы применяются (120) и (121)", "an optional alternative to (120) and (121)"],
    ),
    (
        "Д.2а",
        ["формулы нет в источниках, швеллер рассчитывается по (Д.3)", "no source gives it; a channel follows (Д.3)"],
    ),
];

/// Covered formulas that are used in part of their range, or in a restored form.
pub const CAVEATS: [(&str, Reason); 8] = [
    ("(13), (16)", ["ветви и раскосы всех граней одинаковы", "all branches and all diagonals are alike"]),
    ("(43), (70), (105), (106)", ["без слагаемого с бимоментом", "without the bimoment"]),
    ("(49)", ["только сварные и прокатные балки, ψ = 3,25", "welded and rolled beams only, ψ = 3.25"]),
    (
        "(63)",
        ["β = 0,87 в запас и над опорами неразрезных балок", "β = 0.87 over continuous supports too, which is safe"],
    ),
    ("(96)", ["в запас берётся полная высота стенки", "the whole depth of the web, which is safe"]),
    ("(103)", ["только больший момент Ma", "only the greater moment, Ma"]),
    (
        "(Л.1)",
        [
            "текст формулы повреждён и восстановлен по уцелевшим символам и формуле (Л.2)",
            "its text is damaged, and is restored from the symbols that remain and from (Л.2)",
        ],
    ),
    (
        "(Л.8), (Л.11)",
        [
            "не более двух элементов с одной стороны пояса, без подкреплений",
            "at most two web members, on one side of an unstiffened chord",
        ],
    ),
];

/// Consecutive formulas that are all covered, or all left out for one reason.
pub struct Run {
    prefix: &'static str,
    first: u32,
    last: u32,
    pub gap: Option<Reason>,
}

impl Run {
    pub fn numbers(&self) -> impl Iterator<Item = String> {
        (self.first..=self.last).map(|number| format!("{}{number}", self.prefix))
    }

    /// `(5)–(13)`, or `(14)`.
    pub fn name(&self) -> String {
        let [first, last] = [self.first, self.last].map(|number| format!("({}{number})", self.prefix));
        if first == last { first } else { format!("{first}–{last}") }
    }
}

/// The formulas of the 2011 edition, in order.
pub fn runs() -> Vec<Run> {
    let mut runs = Vec::new();
    for (prefix, end) in SERIES {
        let mut next = 1;
        for &(_, first, last, reason) in GAPS.iter().filter(|gap| gap.0 == prefix) {
            runs.push(Run { prefix, first: next, last: first - 1, gap: None });
            runs.push(Run { prefix, first, last, gap: Some(reason) });
            next = last + 1;
        }
        runs.push(Run { prefix, first: next, last: end, gap: None });
    }
    runs.retain(|run| run.first <= run.last);
    runs
}

/// How many formulas of the 2011 edition are covered, and how many it has.
pub fn count() -> [usize; 2] {
    let sum = |with_gaps: bool| {
        runs().iter().filter(|run| with_gaps || run.gap.is_none()).map(|run| run.numbers().count()).sum()
    };
    [sum(false), sum(true)]
}

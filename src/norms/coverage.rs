//! Every numbered formula of СП 16.13330.2011, and why those that the program lacks are not covered.

/// The prefix and the last number of each run of formulas.
const RUNS: [(&str, u32); 6] = [("", 219), ("Д.", 4), ("Ж.", 13), ("И.", 8), ("Л.", 16), ("М.", 20)];

/// A run of formulas that is not covered, with the reason in Russian and in English.
pub struct Gap(&'static str, u32, u32, pub &'static str, pub &'static str);

pub const GAPS: &[Gap] = &[
    Gap("", 1, 2, "фундаментные и U-образные болты не рассчитываются", "anchor bolts and U-bolts"),
    Gap("", 3, 3, "Rbh берётся из таблицы Г.8", "Rbh is taken from table Г.8"),
    Gap("", 4, 4, "пучки проволоки не рассчитываются", "wire bundles"),
    Gap("", 14, 14, "трёхгранные стержни не рассчитываются", "three-branch members"),
    Gap("", 17, 17, "трёхгранные стержни не рассчитываются", "three-branch members"),
    Gap("", 27, 28, "нет сортамента гнутых швеллеров", "no catalogue of cold-formed channels"),
    Gap(
        "",
        40,
        40,
        "сечение известно лишь по рисунку, которого нет в источниках",
        "its section is known only from a lost figure",
    ),
    Gap("", 87, 88, "несимметричные балки рассчитываются упруго", "unsymmetric beams are designed as elastic"),
    Gap(
        "",
        150,
        150,
        "оболочки двоякой кривизны, кроме сферы, не рассчитываются",
        "doubly curved shells other than the sphere",
    ),
    Gap("", 199, 219, "разделы 15–18 не охвачены", "sections 15 to 18"),
    Gap(
        "Д.",
        4,
        4,
        "подкрепление вдоль полки в запас не учитывается",
        "a restraint along one flange is ignored, which is safe",
    ),
    Gap(
        "И.",
        6,
        8,
        "параметры двухступенчатых колонн в источниках утрачены",
        "the parameters of two-step columns are lost in the sources",
    ),
    Gap("Л.", 13, 16, "узлы ферм из двутавров не рассчитываются", "joints of I-section trusses"),
    Gap(
        "М.",
        1,
        20,
        "методика подбора: вместо неё сечения перебираются",
        "a method of sizing, which the search replaces",
    ),
];

/// Each number with its gap, if it has one.
pub fn numbers() -> impl Iterator<Item = (String, Option<&'static Gap>)> {
    RUNS.into_iter().flat_map(|(prefix, last)| {
        (1..=last).map(move |number| {
            (format!("{prefix}{number}"), GAPS.iter().find(|gap| gap.0 == prefix && (gap.1..=gap.2).contains(&number)))
        })
    })
}

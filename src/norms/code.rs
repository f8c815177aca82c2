//! The editions, and short ways to say where a rule stands in each.

use crate::calc::{EDITIONS, Error, Ground, Result, Source, Trace};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Code {
    #[default]
    Sp2017,
    Sp2011,
    Snip,
}

const SP_2017: &str = "СП 16.13330.2017";
const SP_2011: &str = "СП 16.13330.2011";
const SNIP: &str = "СНиП II-23-81*";
const LOADS: [&str; EDITIONS] = ["СП 20.13330.2016", "СП 20.13330.2011", "СНиП 2.01.07-85*"];

impl Code {
    pub const ALL: [Self; EDITIONS] = [Self::Sp2017, Self::Sp2011, Self::Snip];

    /// The key in a project file and the document, in the order of [`Code::ALL`].
    pub const NAMES: [(&'static str, &'static str); EDITIONS] =
        [("sp16-2017", SP_2017), ("sp16-2011", SP_2011), ("snip-ii-23-81", SNIP)];

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|code| code.key() == key)
    }

    pub fn key(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn document(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    /// The loads code that goes with this edition.
    pub fn loads_document(self) -> &'static str {
        LOADS[self as usize]
    }
}

impl Trace {
    pub fn code(&self) -> Code {
        Code::ALL.get(self.edition).copied().unwrap_or_default()
    }

    /// Refuses an element that only СП 16 is implemented for.
    pub fn needs_sp(&self) -> Result<()> {
        if !self.is_snip() {
            return Ok(());
        }
        let error = Error::refused(format!("по {SNIP} этот тип элемента в программе не рассчитывается"));
        Err(error.hint("выберите code: sp16-2017 или sp16-2011").fatal())
    }

    /// Runs `work` by the 2011 edition if the project follows the СНиП, whose text of that method is not at hand.
    pub fn snip_as_2011<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let edition = self.edition;
        if self.is_snip() {
            self.edition = Code::Sp2011 as usize;
        }
        let result = work(self);
        self.edition = edition;
        result
    }

    pub fn is_snip(&self) -> bool {
        self.code() == Code::Snip
    }
}

const DESIGN_GUIDE: &str = "Руководство ЦНИИПСК";

/// Every document that a step may cite, with its title for the list of references.
pub fn documents() -> &'static [(&'static str, &'static str)] {
    &[
        (SP_2017, "Стальные конструкции : актуализированная редакция СНиП II-23-81* (с изменениями № 1–6)"),
        (SP_2011, "Стальные конструкции : актуализированная редакция СНиП II-23-81* (с изменением № 1)"),
        (SNIP, "Стальные конструкции"),
        ("СП 20.13330.2016", "Нагрузки и воздействия : актуализированная редакция СНиП 2.01.07-85*"),
        ("СП 20.13330.2011", "Нагрузки и воздействия : актуализированная редакция СНиП 2.01.07-85*"),
        ("СНиП 2.01.07-85*", "Нагрузки и воздействия"),
        ("ГОСТ 27751-2014", "Надёжность строительных конструкций и оснований. Основные положения"),
        ("ГОСТ 25711-83", "Краны мостовые электрические общего назначения грузоподъёмностью от 5 до 50 т"),
        ("ГОСТ 8239-89", "Двутавры стальные горячекатаные. Сортамент"),
        ("ГОСТ 26020-83", "Двутавры стальные горячекатаные с параллельными гранями полок. Сортамент"),
        ("ГОСТ Р 57837-2017", "Двутавры стальные горячекатаные с параллельными гранями полок. Технические условия"),
        ("ГОСТ 8240-97", "Швеллеры стальные горячекатаные. Сортамент"),
        ("ГОСТ 8509-93", "Уголки стальные горячекатаные равнополочные. Сортамент"),
        ("ГОСТ 8510-86", "Уголки стальные горячекатаные неравнополочные. Сортамент"),
        (
            "ГОСТ 30245-2003",
            "Профили стальные гнутые замкнутые сварные квадратные и прямоугольные для строительных конструкций",
        ),
        ("ГОСТ 10704-91", "Трубы стальные электросварные прямошовные. Сортамент"),
        (
            DESIGN_GUIDE,
            "Руководство по подбору сечений элементов строительных стальных конструкций. Часть 3. — М. : ЦНИИпроектстальконструкция им. Мельникова, 1988",
        ),
        ("ГОСТ 19903-2015", "Прокат листовой горячекатаный. Сортамент"),
    ]
}

const fn some(text: &'static str) -> Option<&'static str> {
    if text.is_empty() { None } else { Some(text) }
}

const fn place(document: &'static str, clause: &'static str, formula: &'static str) -> Option<Source> {
    Some(Source { document, clause: some(clause), formula: some(formula), table: None })
}

/// A reading of the program's own, on the safe side, where the code is silent.
pub const ASSUMED: Ground = Ground::all(Source::of("допущение расчёта"));

/// An empty clause or formula number is left out of the citation: no source confirms it.
impl Ground {
    /// The loads code of each edition, whose clause numbers are not confirmed.
    pub const LOADS: Self = Self([place(LOADS[0], "", ""), place(LOADS[1], "", ""), place(LOADS[2], "", "")]);

    /// A rule of the design office's guide to columns, in every edition.
    pub const fn guide(clause: &'static str, formula: &'static str) -> Self {
        Self([place(DESIGN_GUIDE, clause, formula); EDITIONS])
    }

    /// A rule of both editions of СП 16.
    pub const fn sp(clause: &'static str, formula: &'static str) -> Self {
        Self([place(SP_2017, clause, formula), place(SP_2011, clause, formula), None])
    }

    pub const fn sp_2017(clause: &'static str, formula: &'static str) -> Self {
        Self([place(SP_2017, clause, formula), None, None])
    }

    pub const fn sp_2011(clause: &'static str, formula: &'static str) -> Self {
        Self([None, place(SP_2011, clause, formula), None])
    }

    /// A rule of an appendix whose 2017 text is not at hand, which both editions cite by its 2011 number.
    pub const fn as_2011(clause: &'static str, formula: &'static str) -> Self {
        Self([place(SP_2011, clause, formula), place(SP_2011, clause, formula), None])
    }

    /// A rule of СНиП II-23-81* alone.
    pub const fn only_snip(clause: &'static str) -> Self {
        Self([None, None, place(SNIP, clause, "")])
    }

    /// The same rule in СНиП II-23-81*.
    pub const fn snip(mut self, clause: &'static str) -> Self {
        self.0[2] = place(SNIP, clause, "");
        self
    }

    /// Under СНиП, whose text of this limit is not at hand, keeps the limit and cites its successor.
    pub const fn snip_as_2011(mut self) -> Self {
        self.0[2] = self.0[1];
        self
    }

    /// Under СНиП the rule is known from the textbook.
    pub const fn snip_as_textbook(mut self) -> Self {
        self.0[2] = Self::TEXTBOOK.0[2];
        self
    }

    /// The table in both editions of СП 16.
    pub const fn table(self, table: &'static str) -> Self {
        self.tables([table, table, ""])
    }

    /// The table in each edition, in the order of [`Code::ALL`].
    pub const fn tables(mut self, tables: [&'static str; EDITIONS]) -> Self {
        let mut edition = 0;
        while edition < EDITIONS {
            if let Some(source) = &mut self.0[edition] {
                source.table = some(tables[edition]);
            }
            edition += 1;
        }
        self
    }
}

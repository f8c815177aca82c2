//! A table of assignment variants: each row sets some keys of one project.

mod column;
mod names;
mod target;

use std::rc::Rc;

use serde_json::Value;

use super::diagnostic::{Diagnostic, Diagnostics, shorten};
use super::edit::{self, Tree};
use super::table::cells::{self, Origin, Sought};
use super::table::figures::Separators;
use super::table::{Fault, fault, misaligned, placed};
use super::yaml::{self, Node};
use column::{Column, Meaning};
use names::Names;

const MAX_VARIANTS: usize = 100_000;

/// A table that has been read against its project.
#[derive(Debug)]
pub struct Assignment {
    project: String,
    values: Value,
    columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub warnings: Vec<String>,
}

#[derive(Debug)]
pub struct Row {
    /// As the table's editor counts it.
    pub line: u32,
    /// What the names of its files start with. It is safe on any system, and no other row has it.
    pub name: String,
    /// What a warning should say of it.
    pub remarks: Vec<String>,
    cells: Result<Vec<String>, Fault>,
}

/// The project whose keys the rows set. It need not be complete, since the table may give the rest.
pub struct Base {
    text: String,
    root: Rc<Node>,
}

impl Base {
    /// `name` is the file's name in error messages.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        let text = super::decode(bytes).map_err(|error| Diagnostics::new(name, "", vec![error]))?;
        let mut errors = Vec::new();
        match yaml::parse(&text, &mut errors) {
            Ok(root) if errors.is_empty() && target::can_address(&root) => Ok(Self { text, root }),
            _ => Err(Diagnostics::new(name, &text, super::file::read(&text).err().unwrap_or_default())),
        }
    }
}

impl Assignment {
    /// Reads a CSV or XLSX table. A row without a name is numbered after `stem`.
    ///
    /// # Errors
    /// If the table or its header is faulty. A faulty row is kept, and [`Assignment::text`] refuses it.
    pub fn read(base: Base, bytes: &[u8], sheet: Option<&str>, stem: &str) -> Result<Self, Fault> {
        let score = |cells: &[&str]| cells.iter().map(|cell| column::score(&base.root, cell)).sum();
        let example = target::example(&base.root);
        let sought = Sought {
            score: &score,
            subject: "вариантов",
            header_hint: &format!("заголовок графы — путь к ключу проекта и единица, например «{example}»"),
            sheet_hint: "укажите нужный в параметре --sheet",
        };
        let (mut header, mut columns, mut rows) = (Vec::<String>::new(), Vec::new(), Vec::new());
        let mut separators = Separators::default();
        let origin = cells::read(bytes, sheet, &sought, &mut |line, cells| {
            if columns.is_empty() && score(cells) > 0 {
                columns = column::read(&base.root, cells).map_err(|fault| placed(line, fault))?;
                header = cells.iter().map(|cell| (*cell).to_owned()).collect();
            } else if !columns.is_empty() && cells != header && !cells::is_blank(cells) {
                if rows.len() == MAX_VARIANTS {
                    return Err(fault("в таблице больше 100 000 вариантов", "разделите её на несколько файлов"));
                }
                for (column, cell) in columns.iter().zip(cells).filter(|(column, _)| column.is_numeric()) {
                    separators.note(cell, line, &column.title);
                }
                rows.push(Row::read(line, cells, &columns));
            }
            Ok(true)
        })?;
        if rows.is_empty() {
            return Err(fault("под заголовком нет ни одного варианта", "впишите варианты, по одному в строке"));
        }
        let warnings = match origin {
            Origin::Text(delimiter) => separators.settle(delimiter).map(|()| Vec::new())?,
            Origin::Workbook(unread) if unread.is_empty() => Vec::new(),
            Origin::Workbook(unread) => vec![format!(
                "не прочитаны листы, на которых не найдена таблица вариантов: {unread}; если они не нужны, укажите --sheet"
            )],
        };
        let mut names = Names::new(stem, rows.len());
        for (row, number) in rows.iter_mut().zip(1..) {
            let (name, remark) = names.claim(&row.name, number, row.line);
            row.name = name;
            row.remarks.extend(remark);
        }
        let values = Tree::of(&base.root).to_json();
        Ok(Self { project: base.text, values, columns, rows, warnings })
    }

    /// The whole project of one row, with the comments of the base.
    pub fn text(&self, row: &Row) -> Result<String, Fault> {
        let cells = row.cells.as_ref().map_err(Clone::clone)?;
        let mut values = self.values.clone();
        let mut keys = self.columns.iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
        let set = keys.try_for_each(|(column, cell)| match &column.meaning {
            Meaning::Key(target) => target.set(&mut values, column.value(cell)),
            _ => Some(()),
        });
        set.and_then(|()| edit::rewrite(&self.project, &Tree::from_json(&values))).ok_or_else(|| {
            fault(
                "значения строки не удалось вписать в проект",
                "уберите из ячеек особые знаки, а из проекта — необычные конструкции YAML",
            )
        })
    }

    /// An error in the `text` of a row, laid at the door of its cell or else of the project's line.
    pub fn blame(&self, row: &Row, text: &str, error: &Diagnostic) -> Fault {
        let root = yaml::parse(text, &mut Vec::new()).ok();
        let cells = self.columns.iter().zip(row.cells.iter().flatten()).filter(|(_, cell)| !cell.is_empty());
        let mut guilty = cells.filter(|(column, _)| match (&column.meaning, &root) {
            (Meaning::Key(target), Some(root)) => target.holds(root, error),
            _ => false,
        });
        let place = guilty.next().map_or_else(
            || format!("в проекте «{}»", shorten(text.lines().nth(error.line - 1).unwrap_or("").trim(), 60)),
            |(column, _)| format!("графа «{}»", column.title),
        );
        let (message, hint) = error.shown();
        (format!("{place}: {message}"), hint)
    }
}

impl Row {
    fn read(line: u32, cells: &[&str], columns: &[Column]) -> Self {
        let pairs = || columns.iter().zip(cells.iter().copied());
        let name = pairs().find(|(column, _)| matches!(column.meaning, Meaning::Name)).map_or("", |(_, cell)| cell);
        let width = columns.iter().rposition(|column| !column.title.is_empty()).map_or(0, |last| last + 1);
        let is_untitled = |place: usize| columns.get(place).is_none_or(|column| column.title.is_empty());
        let is_key = |column: &Column| matches!(column.meaning, Meaning::Key(_));
        let empty = pairs().filter(|(column, cell)| is_key(column) && cell.is_empty());
        let empty: Vec<String> = empty.map(|(column, _)| format!("«{}»", column.title)).collect();
        let unread =
            pairs().find(|(column, cell)| !matches!(column.meaning, Meaning::Skipped) && cells::is_unread(cell));
        let cells = if cells.len() < width || (cells.len() > columns.len() && !cells[width..].concat().is_empty()) {
            Err(misaligned(cells.len(), &format!("граф в заголовке: {width}")))
        } else if let Some((cell, _)) =
            cells.iter().zip(0..).find(|(cell, place)| !cell.is_empty() && is_untitled(*place))
        {
            Err(fault(
                format!("значение «{}» стоит в графе без заголовка", shorten(cell, 40)),
                "проверьте разделители или озаглавьте графу; при разделителе «,» дробную часть отделяйте точкой",
            ))
        } else if cells.iter().any(|cell| cells::has_swallowed_rows(cell, width)) {
            Err(cells::open_quote())
        } else if let Some((column, cell)) = unread {
            Err(fault(
                format!("графа «{}»: в ячейке {cell}", column.title),
                "впишите само значение; чтобы оно не стало датой, задайте ячейке текстовый формат",
            ))
        } else if !pairs().any(|(column, cell)| is_key(column) && !cell.is_empty()) {
            Err(fault("в строке не задано ни одного значения", "заполните строку или удалите её"))
        } else {
            Ok(cells.iter().map(|cell| (*cell).to_owned()).collect())
        };
        let remark = (cells.is_ok() && !empty.is_empty())
            .then(|| format!("на месте пустых ячеек оставлены значения проекта: {}", empty.join(", ")));
        Self { line, name: name.to_owned(), remarks: remark.into_iter().collect(), cells }
    }
}

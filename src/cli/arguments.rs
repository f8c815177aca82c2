//! The commands and their options, with help and errors in Russian.

use std::path::PathBuf;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, value_parser};

use super::completions::SHELLS;
use super::outputs::FORMATS;

const STATUS: &str = "Код завершения: 0 — все проверки выполнены; 1 — есть невыполненные или найдены расхождения; 2 — ошибка в данных или файлах.";

const ANY_FILE: &str = "Проект, записка в PDF или ход расчёта в JSON";

fn described(name: &'static str, about: &'static str, usage: &'static str) -> Command {
    Command::new(name)
        .about(about)
        .override_usage(usage)
        .help_template("{about}\n\nВызов: {usage}\n\n{all-args}{after-help}")
        .subcommand_help_heading("Команды")
        .disable_help_flag(true)
        .next_help_heading("Параметры")
        .arg(
            Arg::new("help")
                .short('h')
                .long("help")
                .action(ArgAction::Help)
                .display_order(100)
                .help("Показать справку"),
        )
}

fn file() -> Arg {
    Arg::new("file")
        .value_name("ФАЙЛ")
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .help("Файл проекта в формате YAML")
}

fn query(help: &'static str) -> Arg {
    Arg::new("query").value_name("ЗАПРОС").num_args(1..).help(help)
}

/// Where the notes go, and in what form.
fn outputs() -> [Arg; 3] {
    let output = Arg::new("output").short('o').long("output").value_name("ПАПКА").value_parser(value_parser!(PathBuf));
    let format = Arg::new("format")
        .long("format")
        .value_name("ФОРМАТЫ")
        .value_delimiter(',')
        .action(ArgAction::Append)
        .value_parser(FORMATS);
    [
        output.default_value("out").hide_default_value(true).help("Папка для результатов; по умолчанию out"),
        format
            .default_value("pdf")
            .hide_default_value(true)
            .hide_possible_values(true)
            .help("Через запятую: pdf (по умолчанию), docx, html, json, typ, xlsx, iul; чертежи: sheets (PDF), dxf"),
        Arg::new("templates")
            .long("templates")
            .value_name("ПАПКА")
            .value_parser(value_parser!(PathBuf))
            .help("Папка своих шаблонов вместо указанной в проекте"),
    ]
}

pub fn command() -> Command {
    described(
        "zapiska",
        "Расчёт стальных конструкций по российским нормам с пояснительной запиской",
        "zapiska КОМАНДА [ПАРАМЕТРЫ]",
    )
    .version(env!("CARGO_PKG_VERSION"))
    .disable_version_flag(true)
    .disable_help_subcommand(true)
    .after_help(STATUS)
    .arg(Arg::new("version").short('V').long("version").action(ArgAction::Version).help("Показать версию"))
    .subcommands([
        described(
            "build",
            "Рассчитать проект и записать записку",
            "zapiska build ФАЙЛ [-o ПАПКА] [--format ФОРМАТЫ] [--templates ПАПКА] [--watch]",
        )
        .after_help(STATUS)
        .arg(file())
        .args(outputs())
        .arg(
            Arg::new("watch")
                .long("watch")
                .action(ArgAction::SetTrue)
                .help("Собирать заново после каждого изменения файлов"),
        ),
        described("serve", "Открыть проект в браузере: форма, проверки и записка", "zapiska serve ФАЙЛ [--port НОМЕР]")
            .arg(file().help("Файл проекта; если его нет, страница предложит образцы"))
            .arg(
                Arg::new("port")
                    .long("port")
                    .value_name("НОМЕР")
                    .value_parser(value_parser!(u16))
                    .help("Порт на 127.0.0.1; по умолчанию 8416, а если он занят — любой свободный"),
            ),
        described(
            "batch",
            "Записать по записке на каждую строку таблицы вариантов",
            "zapiska batch ФАЙЛ ТАБЛИЦА [-o ПАПКА] [--format ФОРМАТЫ] [--templates ПАПКА] [--sheet ЛИСТ]",
        )
        .after_help(STATUS)
        .arg(file())
        .arg(file().id("table").value_name("ТАБЛИЦА").help("CSV или XLSX с графами вида «П1.live_load, кПа» и name"))
        .args(outputs())
        .arg(Arg::new("sheet").long("sheet").value_name("ЛИСТ").help("Лист книги XLSX, если таблиц в ней несколько")),
        described("check", "Рассчитать проект и вывести таблицу результатов", "zapiska check ФАЙЛ [--json]")
            .after_help(STATUS)
            .arg(file())
            .arg(
                Arg::new("json")
                    .long("json")
                    .action(ArgAction::SetTrue)
                    .help("Вывести весь ход расчёта в формате JSON"),
            ),
        described("verify", "Пересчитать записку и сверить её с вложенным проектом", "zapiska verify ФАЙЛ")
            .after_help(STATUS)
            .arg(file().help("Записка в PDF или ход расчёта в JSON")),
        described("explain", "Показать, из чего получено значение", "zapiska explain ФАЙЛ ШАГ")
            .arg(file().help(ANY_FILE))
            .arg(Arg::new("step").value_name("ШАГ").required(true).help("Например Б1/M")),
        described("diff", "Сравнить два расчёта", "zapiska diff ПРЕЖНИЙ НОВЫЙ")
            .after_help(STATUS)
            .arg(file().value_name("ПРЕЖНИЙ").help(ANY_FILE))
            .arg(file().id("new").value_name("НОВЫЙ").help(ANY_FILE)),
        described("freeze", "Вывести проект с закреплёнными размерами", "zapiska freeze ФАЙЛ").arg(file()),
        described("templates", "Записать встроенные шаблоны для правки", "zapiska templates ПАПКА")
            .arg(file().id("folder").value_name("ПАПКА").help("Новая или пустая папка")),
        described("fonts", "Записать чертёжный шрифт, нужный файлам DXF", "zapiska fonts ПАПКА")
            .arg(file().id("folder").value_name("ПАПКА").help("Папка для шрифта и его лицензии")),
        described("new", "Вывести образец проекта с пояснениями", "zapiska new ТИП").arg(
            Arg::new("type").value_name("ТИП").help("Тип элемента, например beam; без него выводится список типов"),
        ),
        described("schema", "Вывести JSON-схему файла проекта", "zapiska schema"),
        described("sections", "Найти профили в сортаментах", "zapiska sections [ЗАПРОС]")
            .arg(query("Профиль, серия или сортамент: 30Б1, К, L100x8, 159x4,5, gost-8239")),
        described("formulas", "Вывести формулы по пунктам норм", "zapiska formulas [ЗАПРОС | --coverage]")
            .arg(query("Пункт норм, номер формулы или слова из названия: 8.2.3, (50), устойчивость"))
            .arg(
                Arg::new("coverage")
                    .long("coverage")
                    .action(ArgAction::SetTrue)
                    .conflicts_with("query")
                    .help("Вывести только таблицу охвата формул СП 16.13330"),
            ),
        described("completions", "Вывести сценарий автодополнения для оболочки", "zapiska completions ОБОЛОЧКА").arg(
            Arg::new("shell")
                .value_name("ОБОЛОЧКА")
                .required(true)
                .value_parser(SHELLS)
                .hide_possible_values(true)
                .help(SHELLS.join(", ")),
        ),
        described("help", "Показать справку по команде", "zapiska help [КОМАНДА]")
            .arg(Arg::new("command").value_name("КОМАНДА").help("Имя команды")),
    ])
}

/// The help of one command, or of the program if `name` is empty.
pub fn help(name: &str) -> Result<String, String> {
    let mut command = command();
    let asked = if name.is_empty() { Some(&mut command) } else { command.find_subcommand_mut(name) };
    asked
        .map(|asked| asked.render_help().to_string())
        .ok_or_else(|| super::error(&format!("неизвестная команда «{name}»"), "список команд выводит zapiska --help"))
}

pub fn explain(error: &clap::Error) -> String {
    let part = |kind: ContextKind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let argument = part(ContextKind::InvalidArg).unwrap_or_default();
    let message = match (error.kind(), part(ContextKind::InvalidValue)) {
        (ErrorKind::InvalidSubcommand, _) => {
            format!("неизвестная команда «{}»", part(ContextKind::InvalidSubcommand).unwrap_or_default())
        }
        (ErrorKind::UnknownArgument, _) => format!("лишний или неизвестный параметр «{argument}»"),
        (ErrorKind::MissingRequiredArgument, _) => format!("не указан параметр {argument}"),
        (ErrorKind::InvalidValue | ErrorKind::ValueValidation, Some(value)) => {
            format!("у параметра {argument} не бывает значения «{value}»")
        }
        (ErrorKind::InvalidValue, None) => format!("у параметра {argument} нет значения"),
        (ErrorKind::ArgumentConflict, _) => match part(ContextKind::PriorArg).filter(|prior| *prior != argument) {
            Some(prior) => format!("параметры {argument} и {prior} нельзя указывать вместе"),
            None => format!("параметр {argument} указан дважды"),
        },
        (ErrorKind::InvalidUtf8, _) => "в параметре есть знаки не в кодировке UTF-8".to_owned(),
        _ => "не удалось разобрать командную строку".to_owned(),
    };
    let near = part(ContextKind::SuggestedSubcommand).or_else(|| part(ContextKind::SuggestedArg));
    let hint = match (part(ContextKind::ValidValue), near) {
        (Some(values), _) => format!("допустимы значения {values}"),
        (_, Some(near)) => format!("возможно, имеется в виду {near}"),
        _ => "справку выводит zapiska --help".to_owned(),
    };
    super::error(&message, &hint)
}

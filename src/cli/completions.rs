//! `zapiska completions`: the scripts with which shells complete the commands.

use clap::builder::PossibleValuesParser;
use clap_complete::Shell;

use crate::project::TYPES;

pub const SHELLS: [&str; 5] = ["bash", "zsh", "fish", "powershell", "elvish"];

pub fn script(shell: &str) -> String {
    let shell = shell.parse().unwrap_or(Shell::Bash);
    // The parser itself takes any type, so that a mistyped one gets a better hint than it could give.
    let types = PossibleValuesParser::new(TYPES.iter().map(|(kind, _)| kind.name));
    let mut command =
        super::arguments::command().mut_subcommand("new", |new| new.mut_arg("type", |kind| kind.value_parser(types)));
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut command, "zapiska", &mut bytes);
    let text = String::from_utf8_lossy(&bytes);
    if shell == Shell::PowerShell { text.lines().map(in_ascii).collect() } else { text.into_owned() }
}

/// A line with its closing description escaped. Windows PowerShell reads a program's output in the console's code
/// page, where some bytes of Russian letters even turn into quotes.
fn in_ascii(line: &str) -> String {
    let Some((start, words)) = line.rsplit_once(", '").filter(|_| !line.is_ascii()) else {
        return format!("{line}\n");
    };
    let escape = |unit: u16| match char::from_u32(unit.into()).filter(|sign| sign.is_ascii() && *sign != '\\') {
        Some(sign) => sign.to_string(),
        None => format!("\\u{unit:04x}"),
    };
    format!("{start}, [regex]::Unescape('{})\n", words.encode_utf16().map(escape).collect::<String>())
}

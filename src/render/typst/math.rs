//! Atoms as Typst math.

use super::string;
use crate::document::math::{Atom, letter_runs, symbol_parts};

/// Atoms are set with no space between them: next to a string Typst would print it.
pub fn row(atoms: &[Atom]) -> String {
    let mut out = String::new();
    for atom in atoms {
        let source = self::atom(atom);
        if out.ends_with(char::is_alphanumeric)
            && source.starts_with(|sign: char| sign.is_alphanumeric() || sign == '(')
        {
            out.push(' ');
        }
        out.push_str(&source);
    }
    out
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Symbol(symbol) => self::symbol(symbol, None),
        Atom::Number(figures) | Atom::Value(figures, _) => string(figures),
        Atom::Unit(unit) if unit == "°" => string(unit),
        Atom::Unit(unit) => format!("un({})", string(unit)),
        Atom::Sign("·") => "⋅".to_owned(),
        Atom::Sign("≤") => "⩽".to_owned(),
        Atom::Sign("≥") => "⩾".to_owned(),
        Atom::Sign(";") => "\\;thin ".to_owned(),
        Atom::Sign(sign) => format!(" {sign} "),
        Atom::Mark(mark) => format!("\\{mark}"),
        Atom::Fraction(above, below) => format!("frac({},{})", row(above), row(below)),
        Atom::Root { degree: 2, body } => format!("sqrt({})", row(body)),
        Atom::Root { degree, body } => format!("root({degree},{})", row(body)),
        Atom::Power(base, power) => match &**base {
            Atom::Symbol(symbol) => self::symbol(symbol, Some(power)),
            base => format!("attach({},t:{})", self::atom(base), row(power)),
        },
        Atom::Parentheses(body) => format!("lr(\\({}\\))", row(body)),
        Atom::Bars(body) => format!("abs({})", row(body)),
        Atom::Call(name, body) => format!("op({})lr(\\({}\\))", string(name), row(body)),
    }
}

fn symbol(symbol: &str, power: Option<&[Atom]>) -> String {
    let (base, has_bar, subscript) = symbol_parts(symbol);
    let base = if has_bar { format!("overline({})", letters(&base)) } else { letters(&base) };
    let below = if subscript.is_empty() { String::new() } else { format!(",b:{}", letters(&subscript)) };
    let above = power.map_or_else(String::new, |power| format!(",t:{}", row(power)));
    if below.is_empty() && above.is_empty() { base } else { format!("attach({base}{below}{above})") }
}

fn letters(text: &str) -> String {
    let run = |(run, is_italic): (String, bool)| {
        if is_italic { run.chars().map(String::from).collect::<Vec<_>>().join(" ") } else { string(&run) }
    };
    letter_runs(text).into_iter().map(run).collect()
}

//! Atoms as MathML Core.

use crate::document::math::{Atom, letter_runs, symbol_parts};
use crate::render::xml::{escape, sign};

pub fn row(atoms: &[Atom]) -> String {
    let mut out = String::from("<mrow>");
    atoms.iter().for_each(|atom| out += &self::atom(atom));
    out + "</mrow>"
}

fn fenced(open: &str, body: &[Atom], close: &str) -> String {
    // A browser stretches a bracket to every subscript, unless it is told not to.
    let stretch = if crate::render::breaking::is_tall(body) { "" } else { " stretchy=\"false\"" };
    format!(
        "<mrow><mo form=\"prefix\"{stretch}>{open}</mo>{}<mo form=\"postfix\"{stretch}>{close}</mo></mrow>",
        row(body)
    )
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Symbol(symbol) => self::symbol(symbol, None),
        Atom::Number(figures) => format!("<mn>{}</mn>", escape(figures)),
        // MathML Core has no links of its own, but a token may hold HTML.
        Atom::Value(figures, step) => format!("<mn><a href=\"#s{step}\">{}</a></mn>", escape(figures)),
        Atom::Unit(unit) => format!("<mtext>{}{}</mtext>", if unit == "°" { "" } else { "\u{a0}" }, escape(unit)),
        Atom::Sign(text) => format!("<mo form=\"infix\">{}</mo>", sign(text)),
        Atom::Mark(text) => format!("<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">{text}</mo>"),
        Atom::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", row(above), row(below)),
        Atom::Root { degree: 2, body } => format!("<msqrt>{}</msqrt>", row(body)),
        Atom::Root { degree, body } => format!("<mroot>{}<mn>{degree}</mn></mroot>", row(body)),
        Atom::Power(base, power) => match &**base {
            Atom::Symbol(symbol) => self::symbol(symbol, Some(power)),
            base => format!("<msup>{}{}</msup>", self::atom(base), row(power)),
        },
        Atom::Parentheses(body) => fenced("(", body, ")"),
        Atom::Bars(body) => fenced("|", body, "|"),
        Atom::Call(name, body) => format!("<mrow><mi>{name}</mi>{}</mrow>", fenced("(", body, ")")),
    }
}

fn symbol(symbol: &str, power: Option<&[Atom]>) -> String {
    let (base, has_bar, subscript) = symbol_parts(symbol);
    let base = if has_bar {
        format!("<mover accent=\"true\">{}<mo stretchy=\"false\">¯</mo></mover>", letters(&base))
    } else {
        letters(&base)
    };
    match (subscript.is_empty(), power.map(row)) {
        (true, None) => base,
        (true, Some(power)) => format!("<msup>{base}{power}</msup>"),
        (false, None) => format!("<msub>{base}{}</msub>", letters(&subscript)),
        (false, Some(power)) => format!("<msubsup>{base}{}{power}</msubsup>", letters(&subscript)),
    }
}

fn letters(text: &str) -> String {
    let run = |(run, is_italic): (String, bool)| {
        if is_italic {
            run.chars().map(|letter| format!("<mi>{letter}</mi>")).collect()
        } else {
            format!("<mtext>{}</mtext>", escape(&run))
        }
    };
    format!("<mrow>{}</mrow>", letter_runs(text).into_iter().map(run).collect::<String>())
}

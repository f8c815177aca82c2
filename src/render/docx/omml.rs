//! Atoms as Office Math, which Word edits as its own equations.

use crate::document::math::{Atom, letter_runs, symbol_parts};
use crate::render::xml::{escape, sign};

const MATH_FONT: &str = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

/// One equation of one or more lines.
pub fn equation(lines: &[Vec<Atom>]) -> String {
    match lines {
        [line] => format!("<m:oMath>{}</m:oMath>", row(line)),
        _ => format!(
            "<m:oMath><m:eqArr>{}</m:eqArr></m:oMath>",
            lines.iter().map(|line| wrapped("e", line)).collect::<String>()
        ),
    }
}

/// A run that is mathematics. `text` is already escaped.
fn math(text: &str, is_italic: bool) -> String {
    format!(
        "<m:r>{}{MATH_FONT}<m:t>{text}</m:t></m:r>",
        if is_italic { "" } else { "<m:rPr><m:sty m:val=\"p\"/></m:rPr>" }
    )
}

/// A run that is upright text, which no reader takes for an operator.
fn words(text: &str) -> String {
    format!("<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\">{text}</m:t></m:r>")
}

fn wrapped(tag: &str, atoms: &[Atom]) -> String {
    format!("<m:{tag}>{}</m:{tag}>", row(atoms))
}

fn row(atoms: &[Atom]) -> String {
    let one = |(place, atom): (usize, &Atom)| match atom {
        // LibreOffice marks an operator that lacks an operand as an error, and a broken line starts and ends with one.
        Atom::Sign(text) if place == 0 || place + 1 == atoms.len() || *text == ";" => {
            words(&format!("{}{} ", if *text == ";" { "" } else { " " }, sign(text)))
        }
        _ => self::atom(atom),
    };
    atoms.iter().enumerate().map(one).collect()
}

fn fenced(open: &str, body: &[Atom], close: &str) -> String {
    format!("<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr>{}</m:d>", wrapped("e", body))
}

fn atom(atom: &Atom) -> String {
    match atom {
        Atom::Symbol(symbol) => self::symbol(symbol, None),
        Atom::Number(figures) | Atom::Value(figures, _) => math(&escape(figures), false),
        Atom::Unit(unit) => words(&format!("{}{}", if unit == "°" { "" } else { "\u{a0}" }, escape(unit))),
        Atom::Sign(text) => math(sign(text), false),
        Atom::Mark(text) => words(text),
        Atom::Fraction(above, below) => format!("<m:f>{}{}</m:f>", wrapped("num", above), wrapped("den", below)),
        Atom::Root { degree: 2, body } => {
            format!("<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>{}</m:rad>", wrapped("e", body))
        }
        Atom::Root { degree, body } => {
            format!("<m:rad><m:deg>{}</m:deg>{}</m:rad>", math(&degree.to_string(), false), wrapped("e", body))
        }
        Atom::Power(base, power) => match &**base {
            Atom::Symbol(symbol) => self::symbol(symbol, Some(power)),
            base => format!("<m:sSup><m:e>{}</m:e>{}</m:sSup>", self::atom(base), wrapped("sup", power)),
        },
        Atom::Parentheses(body) => fenced("(", body, ")"),
        Atom::Bars(body) => fenced("|", body, "|"),
        Atom::Call(name, body) => words(name) + &fenced("(", body, ")"),
    }
}

fn symbol(symbol: &str, power: Option<&[Atom]>) -> String {
    let (base, has_bar, subscript) = symbol_parts(symbol);
    let base = if has_bar {
        format!("<m:bar><m:barPr><m:pos m:val=\"top\"/></m:barPr><m:e>{}</m:e></m:bar>", letters(&base))
    } else {
        letters(&base)
    };
    let below = format!("<m:sub>{}</m:sub>", letters(&subscript));
    match (subscript.is_empty(), power.map(|power| wrapped("sup", power))) {
        (true, None) => base,
        (true, Some(above)) => format!("<m:sSup><m:e>{base}</m:e>{above}</m:sSup>"),
        (false, None) => format!("<m:sSub><m:e>{base}</m:e>{below}</m:sSub>"),
        (false, Some(above)) => format!("<m:sSubSup><m:e>{base}</m:e>{below}{above}</m:sSubSup>"),
    }
}

/// Each italic letter is a run of its own: LibreOffice would read `in` or `or` as a keyword.
fn letters(text: &str) -> String {
    let run = |(run, is_italic): (String, bool)| {
        if is_italic {
            run.chars().map(|letter| math(&letter.to_string(), true)).collect()
        } else {
            words(&escape(&run))
        }
    };
    letter_runs(text).into_iter().map(run).collect()
}

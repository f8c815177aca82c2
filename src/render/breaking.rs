//! Breaks a long formula at a sign, which is repeated on the next line (ГОСТ Р 2.105).
//!
//! Widths come from font metrics, in em: measuring every line in Typst would cost half as much again.

use crate::document::math::{Atom, symbol_parts};
use crate::project::settings::Settings;
use crate::render::fonts;

const SCRIPT: f64 = 0.75;

pub fn width(row: &[Atom]) -> f64 {
    row.iter().map(atom_width).sum()
}

fn atom_width(atom: &Atom) -> f64 {
    match atom {
        Atom::Symbol(symbol) => {
            let (base, _, subscript) = symbol_parts(symbol);
            1.06 * (fonts::width(&base) + SCRIPT * fonts::width(&subscript)) + 0.06
        }
        Atom::Number(figures) | Atom::Value(figures, _) => fonts::width(figures),
        Atom::Unit(unit) => 0.25 + fonts::width(unit),
        Atom::Sign("·") => 0.74,
        Atom::Sign(";") => 0.62,
        Atom::Sign("+" | "−" | "×") => 1.14,
        Atom::Sign(_) => 1.25,
        Atom::Mark(mark) => fonts::width(mark) + 0.05,
        Atom::Fraction(above, below) => width(above).max(width(below)) + 0.22,
        Atom::Root { body, .. } => width(body) + 1.1,
        Atom::Power(base, power) => atom_width(base) + SCRIPT * width(power),
        Atom::Parentheses(body) | Atom::Bars(body) => width(body) + if is_tall(body) { 1.3 } else { 0.8 },
        Atom::Call(name, body) => fonts::width(name) + width(body) + if is_tall(body) { 1.4 } else { 0.9 },
    }
}

pub fn is_tall(row: &[Atom]) -> bool {
    row.iter().any(|atom| match atom {
        Atom::Fraction(..) => true,
        Atom::Root { body, .. } | Atom::Parentheses(body) | Atom::Call(_, body) => is_tall(body),
        _ => false,
    })
}

/// The row with every atom wider than `room` written out on the line, where it can be broken.
fn flatten(row: &[Atom], room: f64) -> Vec<Atom> {
    let enclosed = |open: &'static str, body: &[Atom], close: Atom| {
        [vec![Atom::Mark(open)], flatten(body, room), vec![close]].concat()
    };
    let raised = |power: Vec<Atom>| Atom::Power(Box::new(Atom::Mark(")")), power);
    let term = |body: &[Atom], is_loose: bool| {
        flatten(&if is_loose { vec![Atom::Parentheses(body.to_vec())] } else { body.to_vec() }, room)
    };
    let open = |atom: &Atom| match atom {
        _ if atom_width(atom) <= room => vec![atom.clone()],
        Atom::Fraction(above, below) => {
            let is_sum = above.iter().any(|atom| matches!(atom, Atom::Sign("+" | "−")));
            [term(above, is_sum), vec![Atom::Mark("/")], term(below, below.len() > 1)].concat()
        }
        Atom::Root { degree, body } => enclosed("(", body, raised(vec![Atom::Number(format!("1/{degree}"))])),
        Atom::Power(base, power) => match &**base {
            Atom::Parentheses(body) => enclosed("(", body, raised(power.clone())),
            base => enclosed("(", std::slice::from_ref(base), raised(power.clone())),
        },
        Atom::Parentheses(body) => enclosed("(", body, Atom::Mark(")")),
        Atom::Bars(body) => enclosed("|", body, Atom::Mark("|")),
        Atom::Call(name, body) => {
            [vec![Atom::Number((*name).to_owned())], enclosed("(", body, Atom::Mark(")"))].concat()
        }
        _ => vec![atom.clone()],
    };
    row.iter().flat_map(open).collect()
}

/// How good a place for a break the atom is, and the signs that end the line and start the next.
fn breakpoint(atom: &Atom) -> Option<(f64, Atom, Option<Atom>)> {
    let repeated = |merit: f64, sign: Atom| Some((merit, sign.clone(), Some(sign)));
    match atom {
        Atom::Sign(";") => Some((0.7, atom.clone(), None)),
        Atom::Sign("+" | "−") => repeated(0.6, atom.clone()),
        Atom::Sign("·") => repeated(0.0, Atom::Sign("×")),
        Atom::Mark("/") => repeated(0.1, atom.clone()),
        Atom::Sign(_) => repeated(1.2, atom.clone()),
        _ => None,
    }
}

/// The room in em that a display formula has beside its number.
pub fn room(settings: &Settings, number: &str) -> f64 {
    settings.text_width() / (settings.font_size * super::MM_IN_POINT) - fonts::width(number) - 1.6
}

/// The lines of a formula, none wider than `room` unless a single number is.
pub fn lines(row: &[Atom], room: f64) -> Vec<Vec<Atom>> {
    let row = flatten(row, room - 2.6);
    let (mut lines, mut line, mut rest) = (Vec::new(), Vec::new(), &row[..]);
    while width(&line) + width(rest) > room {
        let mut filled = width(&line);
        let mut best: Option<(f64, usize, Atom, Option<Atom>)> = None;
        for (place, atom) in rest.iter().enumerate() {
            let fits = filled + 1.25 <= room;
            if !fits && best.is_some() {
                break;
            }
            if let Some((merit, end, start)) = breakpoint(atom).filter(|_| place > 0) {
                // A result should not stand alone on the last line, nor a symbol on the first.
                let is_stub = filled < 0.15 * room || width(&rest[place..]) < 0.3 * room;
                let score = filled / room + merit - if is_stub { 0.9 } else { 0.0 };
                if best.as_ref().is_none_or(|(best, ..)| score >= *best) {
                    best = Some((score, place, end, start));
                }
            }
            filled += atom_width(atom);
        }
        let Some((_, place, end, start)) = best else { break };
        line.extend(rest[..place].iter().cloned().chain([end]));
        lines.push(std::mem::replace(&mut line, start.into_iter().collect()));
        rest = &rest[place + 1..];
    }
    line.extend_from_slice(rest);
    lines.push(line);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chain(sign: &'static str, count: usize) -> Vec<Atom> {
        vec![vec![Atom::Number("1234,5".to_owned())]; count].join(&Atom::Sign(sign))
    }

    #[test]
    fn the_sign_is_repeated_and_a_product_breaks_at_a_cross() {
        for (sign, shown) in [("+", "+"), ("·", "×")] {
            let lines = lines(&chain(sign, 10), 25.0);
            assert_eq!(lines.len(), 2);
            assert_eq!((lines[0].last(), lines[1].first()), (Some(&Atom::Sign(shown)), Some(&Atom::Sign(shown))));
        }
    }

    #[test]
    fn a_wide_root_over_a_fraction_bar_is_opened_up() {
        let row = [Atom::Fraction(vec![Atom::Root { degree: 2, body: chain("+", 30) }], chain("·", 12))];
        let lines = lines(&row, 25.0);
        assert!(lines.iter().all(|line| width(line) <= 25.0));
        assert_eq!(lines.iter().flatten().filter(|atom| **atom == chain("", 1)[0]).count(), 42);
    }
}

//! A named formula: its text, the units of its operands, and its ground.

use std::sync::OnceLock;

use super::error::{Error, Result};
use super::expr::{Expr, Relation};
use super::ground::{Ground, Source};
use super::parse::parse;
use super::unit::Unit;

/// A built-in formula. Declare them with [`formulas!`].
#[derive(Debug)]
pub struct Formula {
    /// The name of the static, which is also the key of its wording.
    pub name: &'static str,
    pub title: &'static str,
    /// `W = M/R_y` defines a value, `N/(A*R_y) <= 1` is a check, any other `<=` or `<` a condition.
    pub text: &'static str,
    /// The operands in call order with the units they are printed in: `M кН·см, R_y кН/см² -> см³`.
    /// A leading `!` marks an empirical formula, whose constants carry units.
    pub signature: &'static str,
    pub ground: Ground,
    parsed: OnceLock<std::result::Result<Parsed, String>>,
}

/// What a formula states.
#[derive(Debug)]
pub enum Statement {
    Definition { symbol: &'static str, expr: Expr },
    Comparison { left: Expr, relation: Relation, right: Expr },
}

/// A unit and its printed name.
#[derive(Debug, Clone, Copy)]
pub struct Named {
    pub unit: Unit,
    pub name: &'static str,
}

#[derive(Debug)]
pub struct Parsed {
    pub statement: Statement,
    pub operands: Vec<Named>,
    pub result: Named,
    pub has_sums: bool,
}

impl Formula {
    pub const fn new(
        name: &'static str,
        title: &'static str,
        text: &'static str,
        signature: &'static str,
        ground: Ground,
    ) -> Self {
        Self { name, title, text, signature, ground, parsed: OnceLock::new() }
    }

    /// A formula of the user's, which its step names and words.
    pub(super) fn own(parsed: Parsed, source: Source) -> Self {
        Self { parsed: OnceLock::from(Ok(parsed)), ..Self::new("", "", "", "", Ground::all(source)) }
    }

    /// The formula as a tree, parsed and checked for dimensions on first use.
    pub fn parsed(&self) -> Result<&Parsed> {
        let parsed = self.parsed.get_or_init(|| self.parse());
        parsed.as_ref().map_err(|fault| Error::internal(format!("формула {}: {fault}", self.name)))
    }

    fn parse(&self) -> std::result::Result<Parsed, String> {
        let named = |name: &'static str| {
            let name = name.trim();
            Unit::parse(name).map(|unit| Named { unit, name }).ok_or(format!("единица «{name}»"))
        };
        let signature = self.signature.trim_start_matches('!');
        let (declared, result) = signature.split_once("->").unwrap_or((signature, ""));
        let result = named(result)?;
        let (mut names, mut operands) = (Vec::new(), Vec::new());
        for operand in declared.split(',').map(str::trim).filter(|operand| !operand.is_empty()) {
            let (name, unit) = operand.split_once(' ').unwrap_or((operand, ""));
            names.push(name);
            operands.push(named(unit)?);
        }
        let read = |text: &str| parse(text, &names).map_err(|fault| format!("{} ({})", fault.message, fault.offset));
        let statement = if let Some((left, right)) = self.text.split_once('<') {
            let (relation, right) =
                right.strip_prefix('=').map_or((Relation::Below, right), |right| (Relation::AtMost, right));
            Statement::Comparison { left: read(left)?, relation, right: read(right)? }
        } else {
            let (symbol, expr) = self.text.split_once('=').ok_or("нет знака равенства")?;
            Statement::Definition { symbol: symbol.trim(), expr: read(expr)? }
        };
        let parsed = Parsed { statement, operands, result, has_sums: self.text.contains("Σ(") };
        parsed.check(self.signature.starts_with('!'))?;
        Ok(parsed)
    }
}

impl Statement {
    pub fn sides(&self) -> Vec<&Expr> {
        match self {
            Self::Definition { expr, .. } => vec![expr],
            Self::Comparison { left, right, .. } => vec![left, right],
        }
    }
}

impl Parsed {
    /// Every operand is used and, unless the formula is empirical, every side has the declared unit.
    fn check(&self, empirical: bool) -> std::result::Result<(), String> {
        let units: Vec<Unit> = self.operands.iter().map(|operand| operand.unit).collect();

        let mut used = vec![false; units.len()];
        for side in self.statement.sides() {
            side.each_operand(&mut |place| used[place] = true);
            // The constant that a quantity is compared with is in that quantity's unit.
            if !empirical && !matches!(side, Expr::Number(_)) && side.unit(&units)? != self.result.unit {
                return Err("единица результата не следует из единиц операндов".to_owned());
            }
        }
        if used.contains(&false) { Err("объявлен лишний операнд".to_owned()) } else { Ok(()) }
    }
}

/// Declares formulas as statics, and `FORMULAS`, the list of them.
///
/// Each reads `NAME: title, text, signature, ground;` with the fields of [`Formula`].
macro_rules! formulas {
    ($($(#[$meta:meta])* $name:ident: $title:expr, $text:expr, $signature:expr, $ground:expr;)+) => {
        $(
            $(#[$meta])*
            pub static $name: $crate::calc::Formula =
                $crate::calc::Formula::new(stringify!($name), $title, $text, $signature, $ground);
        )+
        pub static FORMULAS: &[&$crate::calc::Formula] = &[$(&$name),+];
    };
}
pub(crate) use formulas;

//! Errors in a project file: where, why, and what to do.

use std::fmt;

const MAX_SHOWN: usize = 50;

/// A place in the project file, counted from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

impl Place {
    pub const START: Self = Self { line: 1, column: 1 };

    pub fn error(self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic { line: self.line, column: self.column, message: message.into(), hint: hint.into() }
    }
}

/// One error in a project file. The texts are in Russian.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The line, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub hint: String,
}

/// The errors of one project file, in the order of their lines. Displays as the command prints them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostics {
    file: String,
    errors: Vec<Diagnostic>,
    /// The source line of each of the first errors.
    lines: Vec<String>,
}

impl Diagnostics {
    pub(crate) fn new(file: &str, text: &str, mut errors: Vec<Diagnostic>) -> Self {
        errors.sort_by_key(|error| (error.line, error.column));
        errors.dedup();
        let line =
            |error: &Diagnostic| shorten(text.lines().nth(error.line.saturating_sub(1)).unwrap_or("").trim(), 120);
        Self { file: file.to_owned(), lines: errors.iter().take(MAX_SHOWN).map(line).collect(), errors }
    }

    /// The errors, at least one.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.errors
    }
}

impl Diagnostic {
    /// The message and the hint, cut to the lengths that are shown.
    pub(crate) fn shown(&self) -> (String, String) {
        (shorten(&self.message, 400), shorten(&self.hint, 600))
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (error, line) in self.errors.iter().zip(&self.lines) {
            let (message, hint) = error.shown();
            writeln!(out, "{}:{}:{}: ошибка: {message}", self.file, error.line, error.column)?;
            if !line.is_empty() {
                writeln!(out, "    строка {}: {line}", error.line)?;
            }
            writeln!(out, "    подсказка: {hint}")?;
        }
        match self.errors.len() - self.lines.len() {
            0 => Ok(()),
            more => writeln!(out, "Не показано ошибок: {more}."),
        }
    }
}

impl std::error::Error for Diagnostics {}

/// Users' text cut to a length, with no control characters to upset a terminal.
pub fn shorten(text: &str, length: usize) -> String {
    let mut short: String = text.chars().take(length).map(|sign| if sign.is_control() { ' ' } else { sign }).collect();
    if text.chars().nth(length).is_some() {
        short.push('…');
    }
    short
}

//! Why a calculation stops.

/// The result of a calculation.
pub type Result<T> = std::result::Result<T, Error>;

/// A calculation that cannot go on. A failed check is not an error: it is a step of the trace.
#[derive(Debug, Clone, PartialEq)]
pub enum Error {
    /// The input is outside what the code or the program covers.
    Refused(Box<Refusal>),
    /// A quick trial met its first failed check. Never leaves [`Trace::passing`](super::Trace::passing).
    Rejected,
}

/// What to tell the user about a refused calculation.
#[derive(Debug, Clone, PartialEq)]
pub struct Refusal {
    pub message: String,
    pub hint: Option<String>,
    /// The project key to point at, as a path below the element: `steel`, `girder/web`.
    pub key: Option<String>,
    /// The text of a formula under that key, and the byte offset of the fault in it.
    pub spot: Option<(String, usize)>,
    /// Whether no other size could help, so that a search must stop rather than try the next one.
    pub fatal: bool,
    /// Whether the message already names its part.
    is_placed: bool,
}

impl Error {
    pub fn refused(message: impl Into<String>) -> Self {
        Self::Refused(Box::new(Refusal {
            message: message.into(),
            hint: None,
            key: None,
            spot: None,
            fatal: false,
            is_placed: false,
        }))
    }

    /// A fault of the program itself, reported rather than panicked on.
    pub fn internal(message: impl std::fmt::Display) -> Self {
        Self::refused(format!("внутренняя ошибка программы: {message}"))
            .hint("сообщите о ней разработчикам, приложив файл проекта")
            .fatal()
    }

    pub fn fatal(mut self) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.fatal = true;
        }
        self
    }

    /// Undoes [`Error::fatal`], where another candidate may yet do.
    pub fn escapable(mut self) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.fatal = false;
        }
        self
    }

    /// Marks a refusal that is about a whole structure, whichever part met it.
    pub fn in_whole(mut self) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.is_placed = true;
        }
        self
    }

    /// Says which part of a structure is refused, and points below that part's key.
    pub fn in_part(mut self, part: &str, title: &str) -> Self {
        if let Self::Refused(refusal) = &mut self
            && !refusal.is_placed
        {
            refusal.is_placed = true;
            refusal.message = format!("{}: {}", title.to_lowercase(), refusal.message);
            let key = refusal.key.take().unwrap_or_default();
            let is_whole = key.starts_with("override/") || key.starts_with(&format!("{part}/"));
            refusal.key = Some(if is_whole { key } else { format!("{part}/{key}") });
        }
        self
    }

    pub fn is_fatal(&self) -> bool {
        matches!(self, Self::Refused(refusal) if refusal.fatal)
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.hint = Some(hint.into());
        }
        self
    }

    /// Names the project key at fault, unless a more exact one is already named.
    pub fn at(mut self, key: impl Into<String>) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.key.get_or_insert_with(|| key.into());
        }
        self
    }

    /// Points at a byte offset in the text of a formula.
    pub fn in_formula(mut self, text: &str, offset: usize) -> Self {
        if let Self::Refused(refusal) = &mut self {
            refusal.spot = Some((text.to_owned(), offset));
        }
        self
    }

    pub fn advice(&self) -> Option<&str> {
        if let Self::Refused(refusal) = self { refusal.hint.as_deref() } else { None }
    }

    pub fn message(&self) -> &str {
        match self {
            Self::Refused(refusal) => &refusal.message,
            Self::Rejected => "проверка не выполнена",
        }
    }
}

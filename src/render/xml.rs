//! Text inside XML and HTML.

/// Makes text safe between tags and in attributes. Characters that XML forbids become spaces.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for sign in text.chars() {
        match sign {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => safe.push(' '),
            _ if sign.is_control() => safe.push(' '),
            _ => safe.push(sign),
        }
    }
    safe
}

/// A sign as Russian typography writes it.
pub fn sign(sign: &str) -> &str {
    match sign {
        "≤" => "⩽",
        "≥" => "⩾",
        "·" => "⋅",
        "<" => "&lt;",
        ">" => "&gt;",
        other => other,
    }
}

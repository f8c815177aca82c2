//! Rounding and printing of numbers: the number shown is the number used.

/// Relative slack of a comparison. It absorbs binary noise and is far below any printed digit.
pub const SLACK: f64 = 1e-9;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    1e21, 1e22,
];

/// `value · 10^power`, with one rounding when the power is small.
pub fn shift(value: f64, power: i32) -> f64 {
    let size = power.unsigned_abs();
    let factor = POWERS.get(size as usize).copied().unwrap_or_else(|| libm::exp10(f64::from(size)));
    if power < 0 { value / factor } else { value * factor }
}

/// Rounds a result to four significant digits, and never inside its integer part.
pub fn round_result(value: f64) -> f64 {
    if value == 0.0 {
        return 0.0;
    }
    let size = value.abs();
    if size >= 1e12 {
        // Past any real structure; twelve digits are all that is printed.
        return clean(value);
    }
    let mut decimals = 0;
    while decimals < 300 && shift(size, decimals) < 1000.0 {
        decimals += 1;
    }
    // The nudge sends a tie away from zero, as a calculator does, whatever its binary form.
    let digits = (shift(size, decimals) * (1.0 + 1e-13)).round();
    shift(digits, -decimals).copysign(value)
}

/// Rounds a utilisation up to three decimals, so that 1.0004 prints as 1,001.
pub fn round_utilisation(value: f64) -> f64 {
    (value * 1000.0 - 1000.0 * SLACK).ceil() / 1000.0 + 0.0
}

/// A sum whose terms cancel is zero, not their binary noise.
pub fn add(left: f64, right: f64) -> f64 {
    let sum = left + right;
    if sum.abs() < 1e-13 * left.abs() { 0.0 } else { sum }
}

/// Whether `left ≤ right`, ignoring binary noise.
pub fn at_most(left: f64, right: f64) -> bool {
    left <= right + SLACK * right.abs()
}

/// The least multiple of `step` that is not below `value`.
pub fn step_up(value: f64, step: f64) -> f64 {
    clean((value / step - SLACK).ceil() * step)
}

/// The greatest multiple of `step` that is not above `value`.
pub fn step_down(value: f64, step: f64) -> f64 {
    clean((value / step + SLACK).floor() * step)
}

/// Removes the binary noise that a change of unit leaves: keeps twelve significant digits.
pub fn clean(value: f64) -> f64 {
    if value.fract() == 0.0 && value.abs() < 1e12 {
        return value + 0.0;
    }
    // Most values are clean already, and printing one to find that out is slow.
    if value.abs() < 1e4 && (value * 1e8).round() / 1e8 == value {
        return value;
    }
    format!("{value:.11e}").parse().unwrap_or(value)
}

/// The number in ASCII, as a substitution holds it.
pub fn ascii(value: f64) -> String {
    let (mantissa, power) = split(value);
    if let Some(power) = power { format!("{mantissa}e{power}") } else { mantissa }
}

/// The number as a note prints it: `11 760`, `0,949`, `7,15·10⁻⁶`.
pub fn russian(value: f64) -> String {
    let (mantissa, power) = russian_parts(value);
    if let Some(power) = power { format!("{mantissa}·10{}", superscript(power)) } else { mantissa }
}

/// The printed mantissa, and the power of ten of a very large or very small number.
pub fn russian_parts(value: f64) -> (String, Option<i32>) {
    let (mantissa, power) = split(value);
    (localise(&mantissa), power)
}

/// The number with a fixed count of decimals.
pub fn fixed(value: f64, decimals: usize) -> String {
    localise(&format!("{value:.decimals$}"))
}

/// An integer in superscript digits.
pub fn superscript(power: i32) -> String {
    power.to_string().chars().map(|sign| sign.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize])).collect()
}

fn split(value: f64) -> (String, Option<i32>) {
    let value = clean(value);
    if value == 0.0 || (1e-4..1e10).contains(&value.abs()) {
        return (value.to_string(), None);
    }
    let text = format!("{value:e}");
    match text.split_once('e') {
        Some((mantissa, power)) => (mantissa.to_owned(), power.parse().ok()),
        None => (text, None),
    }
}

/// A decimal comma, a true minus, and groups of three in an integer part of five digits or more.
fn localise(plain: &str) -> String {
    let (sign, digits) = plain.strip_prefix('-').map_or(("", plain), |rest| ("−", rest));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut text = String::with_capacity(plain.len() + 4);
    text.push_str(sign);
    for (place, digit) in whole.chars().enumerate() {
        if whole.len() > 4 && place > 0 && (whole.len() - place) % 3 == 0 {
            text.push('\u{a0}');
        }
        text.push(digit);
    }
    if !fraction.is_empty() {
        text.push(',');
        text.push_str(fraction);
    }
    text
}

/// The item with the greatest measure. Of equals it is the first, where `max_by` gives the last.
pub fn greatest<T, M: PartialOrd>(items: impl IntoIterator<Item = T>, measure: impl Fn(&T) -> M) -> Option<T> {
    items.into_iter().reduce(|best, next| if measure(&next) > measure(&best) { next } else { best })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_keeps_four_digits_and_its_integer_part() {
        let cases = [(117.63, 117.6), (117.65, 117.7), (0.000_123_456, 0.000_123_5), (2_532_994.4, 2_532_994.0)];
        for (value, rounded) in cases.into_iter().chain([(-26.145, -26.15), (999.96, 1000.0)]) {
            assert_eq!(round_result(value), rounded);
        }
    }

    #[test]
    fn a_utilisation_is_rounded_up() {
        assert_eq!(round_utilisation(1.0004), 1.001);
        assert_eq!(round_utilisation(0.9481), 0.949);
        assert_eq!(round_utilisation(0.1 + 0.2), 0.3);
    }

    #[test]
    fn numbers_print_in_russian() {
        assert_eq!(russian(7314.0), "7314");
        assert_eq!(russian(-731_400.5), "−731\u{a0}400,5");
        assert_eq!(russian(7.15e-6), "7,15·10⁻⁶");
        assert_eq!(russian(0.1 + 0.2), "0,3");
        assert_eq!(fixed(1.0, 3), "1,000");
    }
}

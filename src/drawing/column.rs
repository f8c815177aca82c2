//! The scheme of a column.

use super::canvas::{Anchor, Drawing, Pen};
use super::{Arguments, size, statement};

const HEIGHT: f64 = 42.0;

/// The bar under its force. A factor other than 1 says nothing certain about the ends, so they are then
/// left undrawn and the factors stand beside the bar.
pub(super) fn scheme(arguments: &Arguments) -> Option<Drawing> {
    let factors = [arguments.step("mu_x")?, arguments.step("mu_y")?];
    let mut drawing = Drawing::default();
    drawing.line(Pen::Thick, [(0.0, 0.0), (0.0, HEIGHT)]);
    if factors.iter().all(|factor| factor.number() == Some(1.0)) {
        let bow = (0..=20)
            .map(|part| f64::from(part) / 20.0)
            .map(|part| (4.0 * libm::sin(part * std::f64::consts::PI), part * HEIGHT));
        drawing.line(Pen::Dashed, bow.collect::<Vec<_>>());
        drawing.support((0.0, 0.0), false);
        drawing.line(Pen::Thin, [(0.0, HEIGHT), (7.0, HEIGHT)]);
        drawing.line(Pen::Thick, [(7.8, HEIGHT - 3.0), (7.8, HEIGHT + 3.0)]);
        for x in [0.0, 7.0] {
            drawing.circle(super::canvas::WHITE, (x, HEIGHT), 0.8);
        }
    } else {
        drawing.arrow(Pen::Thick, 0.0, -9.0, -0.5);
        drawing.label(Anchor::Left, (2.0, -7.0), format!("${}$", arguments.step("force")?.symbol));
    }
    drawing.arrow(Pen::Thick, 0.0, HEIGHT + 10.0, HEIGHT + 1.0);
    drawing.label(Anchor::Left, (2.0, HEIGHT + 8.0), statement(arguments.step("force")?));
    for (factor, y) in factors.into_iter().zip([HEIGHT / 2.0 + 3.0, HEIGHT / 2.0 - 3.0]) {
        drawing.label(Anchor::Left, (8.0, y), statement(factor));
    }
    drawing.height((-1.5, 0.0), (-1.5, HEIGHT), -11.0, &format!("$l$ = {}", size(arguments.mm("length")?)));
    Some(drawing)
}

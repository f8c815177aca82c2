//! What carries the crane girders: the traverse of a step, or a bracket. The outer face of the column is at x = 0, and the
//! girders bear at y = 0.

use crate::drawing::draft::{Fill, Side, Stroke, View, Weld};
use crate::drawing::sheets::part::Part;
use crate::drawing::sheets::profile::Profile;
use crate::drawing::view::about;

/// The upper belt of a traverse stands so far under the butt welds, in mm, to leave them clear.
const BELT_DROP: f64 = 150.0;

pub(super) struct Head<'a> {
    part: Part<'a>,
    /// From the girders' bearing to its underside.
    pub depth: f64,
    /// From the outer face to its tip.
    pub tip: f64,
    form: Form,
}

enum Form {
    Step { upper: Profile, cap: f64, belt: f64, axis: f64 },
    Bracket { face: f64, axis: f64, flange: f64, start: f64 },
}

impl<'a> Head<'a> {
    pub fn step(part: Part<'a>, upper: Profile) -> Option<Self> {
        let [_, axis, height, _, cap, bearing, belt] = part.figure("step_joint")?.sizes("sizes")?;
        Some(Self {
            part,
            depth: cap + height + belt,
            tip: axis + bearing / 2.0,
            form: Form::Step { upper, cap, belt, axis },
        })
    }

    pub fn bracket(part: Part<'a>, face: f64) -> Option<Self> {
        let figure = part.figure("bracket")?;
        let ([arm, length, _, depth], [.., flange]) = (figure.sizes("sizes")?, figure.sizes::<4>("section")?);
        let start = face + figure.sizes("double").map_or(0.0, |[whole, _]| length - whole);
        Some(Self { part, depth, tip: face + length, form: Form::Bracket { face, axis: face + arm, flange, start } })
    }

    /// Where the lower part of a stepped column ends and the upper one starts.
    pub fn joint(&self) -> Option<f64> {
        if let Form::Step { cap, .. } = self.form { Some(-cap) } else { None }
    }

    /// What the branches of the column partly hide.
    pub fn behind(&self, view: &mut View) {
        if let Form::Step { upper, cap, belt, axis } = self.form {
            let bottom = belt - self.depth;
            view.plate(Fill::Face, [upper.flange, self.tip], [bottom, -cap]);
            view.plate(Fill::Face, [upper.flange, axis], [-self.depth, bottom]);
            view.plate(
                Fill::Face,
                [upper.flange, upper.depth - upper.flange],
                [-cap - BELT_DROP - belt, -cap - BELT_DROP],
            );
        }
    }

    pub fn in_front(&self, view: &mut View) {
        match self.form {
            Form::Step { upper, cap, belt, .. } => {
                let bottom = belt - self.depth;
                view.plate(Fill::Face, [upper.depth - upper.flange, upper.depth], [bottom, -cap]);
                view.plate(Fill::Face, [upper.depth, self.tip], [-cap, 0.0]);
            }
            Form::Bracket { face, axis, flange, start } => {
                let profile = Profile { depth: self.depth, width: 0.0, web: 0.0, flange, is_channel: false };
                let levels = profile.plates().map(|[_, up]| up.map(|y| y - self.depth));
                let column = self
                    .part
                    .figure("bracket")
                    .and_then(|figure| figure.sizes::<5>("column"))
                    .map_or(0.0, |[.., flange]| flange);
                for up in levels[1..].iter().filter(|_| self.part.piece("Ребро колонны").is_some()) {
                    view.plate(Fill::Face, [column, face - column], *up);
                }
                view.at((0.0, -self.depth), 1.0, |view| profile.side(view, [start, self.tip]));
                if let Some([_, thickness]) = self.part.piece("Ребро консоли").and_then(|rib| rib.plate) {
                    view.plate(Fill::Face, about(thickness).map(|edge| edge + axis), levels[0]);
                }
            }
        }
    }

    /// Its sizes, its welds and the labels of its pieces.
    pub fn describe(&self, view: &mut View) {
        let places: Vec<(&str, (f64, f64), &str)> = match self.form {
            Form::Step { upper, cap, belt, axis } => {
                let (bottom, inner, clear) = (belt - self.depth, upper.depth, f64::midpoint(upper.depth, axis));
                view.weld(Weld::ShopFillet, (inner, -cap), (inner, bottom));
                view.weld(Weld::ShopButt, (upper.flange, -cap), (inner - upper.flange, -cap));
                view.line(Stroke::Outline, &[(0.0, -cap), (inner, -cap)]);
                view.overall(Side::Below, &[0.0, inner, axis]);
                view.chain(Side::Left, &[-self.depth, bottom, -cap, 0.0]);
                for (x, name) in [(axis, "branch_weld/kf"), (upper.flange, "outer_weld/kf")] {
                    self.part.leg(name).into_iter().for_each(|leg| view.leader((x, 0.75 * bottom), leg));
                }
                vec![
                    ("Стенка траверсы", (clear - 40.0, 0.55 * bottom), ""),
                    ("Вертикальное ребро", (inner, 0.8 * bottom), "rib_weld/kf"),
                    ("Опорная плита", (self.tip, -cap / 2.0), ""),
                    ("Верхний пояс", (0.5 * inner, -cap - BELT_DROP), ""),
                    ("Нижний пояс", (0.45 * axis, -self.depth), ""),
                    ("Вставка под балками", (axis, 0.35 * bottom), ""),
                    ("Наружная вставка", (0.0, 0.35 * bottom), ""),
                ]
            }
            Form::Bracket { face, axis, flange, .. } => {
                view.weld(Weld::ShopFillet, (face, -flange), (face, flange - self.depth));
                view.overall(Side::Below, &[0.0, face, axis, self.tip]);
                view.chain(Side::Left, &[-self.depth, 0.0]);
                vec![
                    ("Стенка консоли", (self.tip - 30.0, -0.6 * self.depth), "web_weld/kf"),
                    ("Полка консоли", (self.tip - 60.0, -self.depth), "flange_weld/kf"),
                    ("Ребро консоли", (axis, -0.3 * self.depth), ""),
                    ("Ребро колонны", (0.3 * face, 0.0), ""),
                    ("Вставка в стенке", (0.5 * face, -0.5 * self.depth), ""),
                    ("Диафрагма", (axis, -0.3 * self.depth), ""),
                ]
            }
        };
        for (title, at, weld) in places {
            let Some(piece) = self.part.piece(title) else { continue };
            let name = if title.contains("ставка") { "Вставка " } else { "" };
            let leg = self.part.leg(weld).map_or_else(String::new, |leg| format!("\n{leg}"));
            view.leader(at, format!("{name}{}{leg}", piece.with_length()));
        }
    }
}

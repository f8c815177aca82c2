//! A fixed base under a solid column or under one branch, with the underside of its plate at y = 0.

use crate::drawing::draft::{Bolt, Fill, Side, View, Weld};
use crate::drawing::sheets::SIDES;
use crate::drawing::sheets::part::{Part, Piece};
use crate::drawing::sheets::profile::Plate;
use crate::drawing::view::about;
use crate::drawing::{Arguments, size};

/// How far the anchors are drawn into the footing, in mm.
const ANCHORED: f64 = 150.0;

/// Its plan has x along the traverses.
pub(super) struct Foot {
    pub plate: [f64; 2],
    pub thickness: f64,
    /// Of the column or the branch, along the traverses.
    depth: f64,
    /// Of the traverses over the plate.
    height: f64,
    /// The clear distance between the traverses, and their thickness.
    traverses: [f64; 2],
    /// Whether the traverses stop at the flanges instead of running through.
    is_cut: bool,
    /// From the centre to the anchors along the traverses, and their places across.
    offset: f64,
    across: Vec<f64>,
    diameter: f64,
    /// The width, the thickness and the length of an anchor plate.
    washer: [f64; 3],
    ribs: Vec<Plate>,
    pieces: Vec<Piece>,
    leg: String,
}

/// The ribs that a plan figure shows.
fn ribs(plan: &Arguments) -> Option<Vec<Plate>> {
    let [_, width, traverse, reach] = plan.sizes("sizes")?;
    if let Some([depth, branch, _, flange]) = plan.sizes("branch") {
        let rib =
            |side: f64| [[depth / 2.0 - flange, depth / 2.0].map(|x| x * side), [-reach / 2.0, reach / 2.0 - branch]];
        return Some(SIDES.map(rib).into_iter().filter(|_| plan.flag("channel")).collect());
    }
    let ([web, _, flange_width, flange], count) = (plan.sizes("column")?, plan.count("ribs").unwrap_or(0));
    let ends =
        SIDES.map(|side| [[0.0, traverse].map(|x| side * (web / 2.0 + flange + reach + x)), about(flange_width)]);
    let place = |rib: u32| web * (f64::from(rib) / f64::from(count + 1) - 0.5);
    Some((1..=count).map(|rib| [about(traverse).map(|edge| edge + place(rib)), about(width)]).chain(ends).collect())
}

impl Foot {
    /// The common base, or those of the crane branch and of the outer one.
    pub fn read_all(base: Part) -> Option<Vec<Self>> {
        let (mut pieces, mut feet) = (base.pieces().into_iter().peekable(), Vec::new());
        let plans = base
            .figures("frame_base_branch")
            .zip(["inner/", "outer/"])
            .chain(base.figures("frame_base_common").zip([""]));
        for ((plan, scope), side) in plans.zip(base.figures("frame_base_side")) {
            let ([length, thickness, depth, height], [_, width, _, _]) = (side.sizes("sizes")?, plan.sizes("sizes")?);
            let [offset, diameter, _, washer @ ..] = side.figures::<6>("anchors")?;
            let plate = pieces.next()?;
            let others = std::iter::from_fn(|| pieces.next_if(|piece| !piece.title.starts_with("Плита")));
            feet.push(Self {
                plate: [length, width],
                thickness,
                depth,
                height,
                traverses: side.sizes("traverses")?,
                is_cut: side.flag("cut"),
                offset,
                across: side.places("across").to_vec(),
                diameter,
                washer,
                ribs: ribs(&plan)?,
                pieces: [plate].into_iter().chain(others).collect(),
                leg: base.leg(&format!("{scope}traverse/weld/kf")).unwrap_or_default(),
            });
        }
        (!feet.is_empty()).then_some(feet)
    }

    /// The top of the traverses.
    pub fn top(&self) -> f64 {
        self.thickness + self.height
    }

    /// From the centre to the end of the traverses.
    pub fn reach(&self) -> f64 {
        (self.offset + self.washer[0] / 2.0).max(self.plate[0] / 2.0)
    }

    fn lengths(&self) -> Vec<[f64; 2]> {
        match self.is_cut {
            true => SIDES.map(|side| [side * self.depth / 2.0, side * self.reach()]).into(),
            false => vec![about(2.0 * self.reach())],
        }
    }

    fn faces(&self) -> [[f64; 2]; 2] {
        SIDES.map(|side| [0.0, self.traverses[1]].map(|edge| side * (self.traverses[0] / 2.0 + edge)))
    }

    fn anchor(&self, view: &mut View, x: f64) {
        let seat = self.top() + self.washer[1];
        view.plate(Fill::Face, about(self.diameter).map(|edge| edge + x), [-ANCHORED, seat + 1.5 * self.diameter]);
        view.plate(Fill::Face, about(1.6 * self.diameter).map(|edge| edge + x), [seat, seat + 0.8 * self.diameter]);
    }

    /// Facing a traverse, over a shaft that is already drawn.
    pub fn facing(&self, view: &mut View) {
        SIDES.into_iter().for_each(|side| self.anchor(view, side * self.offset));
        self.lengths().into_iter().for_each(|along| view.plate(Fill::Over, along, [self.thickness, self.top()]));
        for side in SIDES {
            view.plate(
                Fill::Face,
                about(self.washer[0]).map(|edge| edge + side * self.offset),
                [self.top(), self.top() + self.washer[1]],
            );
        }
        view.plate(Fill::Face, about(self.plate[0]), [0.0, self.thickness]);
    }

    /// Along the traverses, over a shaft that is already drawn.
    pub fn edgewise(&self, view: &mut View) {
        view.plate(Fill::Face, about(self.plate[1]), [0.0, self.thickness]);
        self.faces().into_iter().for_each(|across| view.plate(Fill::Face, across, [self.thickness, self.top()]));
        self.across.iter().for_each(|x| self.anchor(view, *x));
        view.plate(Fill::Face, about(self.washer[2]), [self.top(), self.top() + self.washer[1]]);
    }

    fn label(&self, title: &str) -> String {
        self.pieces.iter().find(|piece| piece.title.starts_with(title)).map_or_else(String::new, Piece::with_length)
    }

    /// The sizes and the welds of [`Foot::facing`].
    pub fn describe_facing(&self, view: &mut View) {
        for side in SIDES {
            view.at((side * self.depth / 2.0, 0.0), side, |view| {
                view.weld(Weld::ShopFillet, (0.0, self.top()), (0.0, self.thickness))
            });
        }
        view.overall(
            Side::Below,
            &[about(self.plate[0]), about(2.0 * self.offset), about(2.0 * self.reach())].concat(),
        );
        view.chain(Side::Left, &[0.0, self.thickness, self.top()]);
        let traverse = self.pieces.get(1).map_or_else(String::new, Piece::with_length);
        view.leader((self.reach() - 25.0, 0.5 * self.top()), traverse);
        view.leader((-self.depth / 2.0, 0.7 * self.top()), &self.leg);
        view.leader((self.offset + self.washer[0] / 2.0, self.top() + self.washer[1]), self.label("Анкерная"));
    }

    /// From above, without the shaft. Turned, it has its traverses along y.
    pub fn plan(&self, view: &mut View, is_turned: bool) {
        let plate = |view: &mut View, fill: Fill, [along, across]: Plate| {
            if is_turned { view.plate(fill, across, along) } else { view.plate(fill, along, across) }
        };
        let point = |along: f64, across: f64| if is_turned { (across, along) } else { (along, across) };
        plate(view, Fill::Face, self.plate.map(about));
        self.ribs.iter().for_each(|rib| plate(view, Fill::Face, *rib));
        for along in self.lengths() {
            self.faces().into_iter().for_each(|across| plate(view, Fill::Face, [along, across]));
        }
        for side in SIDES {
            plate(
                view,
                Fill::Over,
                [about(self.washer[0]).map(|edge| edge + side * self.offset), about(self.washer[2])],
            );
            self.across.iter().for_each(|place| view.bolt(Bolt::Anchor, point(side * self.offset, *place)));
        }
        view.leader(point(15.0 - self.plate[0] / 2.0, self.plate[1] / 2.0 - 15.0), self.label("Плита"));
        let words = format!("Болты М{}, {}\u{a0}шт.", size(self.diameter), 2 * self.across.len());
        self.across.iter().take(1).for_each(|place| view.leader(point(self.offset, *place), &words));
        let ribs = self.pieces.iter().filter(|piece| piece.title.to_lowercase().contains("ребро"));
        for (piece, [along, across]) in ribs.zip([self.ribs.last(), self.ribs.first()].into_iter().flatten()) {
            view.leader(point(along[0], across[0] + 0.2 * (across[1] - across[0])), piece.with_length());
        }
    }

    /// The edges of the plate and the anchors, across the traverses.
    pub fn places_across(&self) -> Vec<f64> {
        [&about(self.plate[1])[..], &self.across].concat()
    }

    /// The edges of the plate and the anchors, along the traverses.
    pub fn places_along(&self) -> Vec<f64> {
        [about(self.plate[0]), about(2.0 * self.offset)].concat()
    }
}

//! A crane girder with its rail and its brake beam. Its axis is at x = 0, its bearing at y = 0, and the column to the left.

use crate::drawing::draft::{Fill, View};
use crate::drawing::sheets::part::{Part, flat, short_name};
use crate::drawing::sheets::profile::Profile;
use crate::drawing::sheets::schedule::Listed;
use crate::drawing::view::about;

pub(super) struct Runway<'a> {
    part: Part<'a>,
    /// The web, the upper flange and the lower one.
    plates: [[f64; 2]; 3],
    /// The height and the foot of the rail, and its name.
    rail: ([f64; 2], String),
    /// From the axis to the back of the channel; the width and the thickness of the sheet; the channel, and its name.
    brake: Option<(f64, [f64; 2], Profile, String)>,
}

impl<'a> Runway<'a> {
    pub fn read(part: Part<'a>) -> Option<Self> {
        let figure = part.figure("crane_girder_section.figure")?;
        let [depth, web, top, upper, bottom, lower, _, rail, foot] = figure.sizes("sizes")?;
        let brake = figure.sizes("brake").map(|[reach, breadth, sheet, depth, width, _]| {
            let channel = Profile { depth, width, web: 7.0, flange: 10.0, is_channel: true };
            (reach, [breadth, sheet], channel, short_name(&format!("швеллер {}", figure.text("channel"))))
        });
        Some(Self {
            part,
            plates: [[depth, web], [top, upper], [bottom, lower]],
            rail: ([rail, foot], figure.text("rail").to_owned()),
            brake,
        })
    }

    /// The section near a support, with the bearing stiffener behind it.
    pub fn cut(&self, view: &mut View) {
        let [[depth, web], [top, upper], [bottom, lower]] = self.plates;
        let (under, ([rail, foot], _)) = (self.part.mm("bearing/a").unwrap_or(0.0), &self.rail);
        let over = under + lower + depth + upper;
        self.part.mm("bearing/b").into_iter().for_each(|rib| {
            view.plate(Fill::Face, about(if under > 0.0 { rib } else { 2.0 * rib + web }), [0.0, over])
        });
        view.plate(Fill::Cut, about(bottom), [under, under + lower]);
        view.plate(Fill::Cut, about(web), [under, over]);
        view.plate(Fill::Cut, about(top), [over - upper, over]);
        view.plate(Fill::Cut, about(0.6 * foot), [over, over + rail]);
        if let Some((reach, [_, sheet], channel, _)) = &self.brake {
            view.plate(Fill::Cut, [-reach, -top / 2.0], [over, over + sheet]);
            view.at((channel.width / 2.0 - reach, over - channel.depth), 1.0, |view| channel.cut(view));
        }
    }

    pub fn listed(&self) -> Vec<Listed> {
        let [web, top, bottom] = self.plates;
        let profile = Profile::welded([web[0], web[1], top[0], top[1]]);
        let (parts, remark) = match top == bottom {
            true => (profile.parts(), String::new()),
            false => ([web, top, bottom].map(flat).into(), "; поз.\u{a0}3 — нижний пояс".to_owned()),
        };
        let girder = Listed {
            mark: "БК1".to_owned(),
            sketch: Some(profile.sketch(true)),
            parts,
            forces: [self.part.value("Qx", "кН"), None, None],
            grade: self.part.piece("Стенка").map_or_else(String::new, |web| web.grade),
            remark: format!("подкрановая балка, рельс {}{remark}", self.rail.1),
        };
        let brake = self.brake.as_ref().map(|(_, sheet, channel, name)| Listed {
            mark: "ТБ1".to_owned(),
            sketch: Some(channel.sketch(false)),
            parts: vec![name.clone(), flat(*sheet)],
            forces: [self.part.value("Qy", "кН"), None, None],
            grade: self.part.piece("Тормозной лист").map_or_else(String::new, |sheet| sheet.grade),
            remark: "тормозная балка".to_owned(),
        });
        [girder].into_iter().chain(brake).collect()
    }

    pub fn has_brake(&self) -> bool {
        self.brake.is_some()
    }
}

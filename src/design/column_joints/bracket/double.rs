//! A bracket with two walls: channels with their backs to the column, each a beam on its two flanges or branches.

use super::column::{BRACKET_NEAR_REACTION, Form};
use super::keys::{CHANNEL, CHANNELS};
use super::wall::{self, Load, Wall};
use super::{Bracket, Built};
use crate::calc::{Cell, Ground, Kind, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::{Profile, plates};
use crate::design::pieces::{Piece, Stock};
use crate::design::rolled::Section;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::Height;
use crate::design::welded::WEB_SIZES;
use crate::norms::steel::{Owner, Product};

const RULE: Ground = Ground::guide("1.17", "");

formulas! {
    BRACKET_ONE_WALL: "Давление на одну стенку", "F_1 = k*F", "k, F кН -> кН", RULE;
    BRACKET_FAR_REACTION: "Отрывающая реакция дальней опоры", "S_2 = F*l/c", "F кН, l см, c см -> кН", Ground::MECHANICS;
    BRACKET_FLANGE_SHEARED: "Прочность полки колонны на срез вдоль шва",
        "S/(t*h*R_s*γ_c) <= 1", "S кН, t см, h см, R_s кН/см², γ_c", Ground::MECHANICS;
    BRACKET_CHANNEL_LENGTH: "Длина швеллера", "l_ш = l_к + c + a", "l_к мм, c мм, a мм -> мм", Ground::GEOMETRY;
}

/// How far a channel runs past the far edge of the column, in mm.
const TAIL: f64 = 20.0;

pub(super) fn on_one_wall(trace: &mut Trace, share: Val, force: Val) -> Result<Val> {
    trace.eval("F1", &BRACKET_ONE_WALL, [share, force])
}

/// What the search does not change.
#[derive(Clone, Copy)]
struct Statics {
    share: Val,
    load: Load,
    /// Of the near support, which is the greater.
    reaction: Val,
}

impl Bracket<'_> {
    /// Takes the lightest channel that passes, with an insert in the column's web only if it needs one.
    pub(super) fn double(&self, trace: &mut Trace) -> Result<Built> {
        let term = Term::new("Доля давления на одну стенку с учётом неравномерности", "k", "");
        let share = trace.lookup("share", &term, 0.6, &RULE)?;
        let force = on_one_wall(trace, share, self.force)?;
        let (moment, operands) = (self.moment(trace, force)?, [force, self.arm, self.column.depth]);
        let reaction = trace.eval("S1", &BRACKET_NEAR_REACTION, operands)?;
        let shear = super::super::greatest(force, [trace.eval("S2", &BRACKET_FAR_REACTION, operands)?]);
        let statics = Statics { share, load: Load { force, moment, shear, reaction: force }, reaction };

        let listed = CHANNELS.profiles().iter().filter(|profile| profile.series == "П" && profile.h_mm >= 160.0);
        let channels: Vec<&Profile> = self.pins.channel.map_or_else(|| listed.collect(), |channel| vec![channel]);
        let inserts = self.inserts();
        let candidates = channels.iter().flat_map(|channel| inserts.iter().map(move |insert| (*channel, *insert)));
        let check = |trace: &mut Trace, (channel, insert)| self.check_double(trace, statics, channel, insert);
        let mut passing = Vec::new();
        for channel in &channels {
            let own = candidates.clone().filter(|(other, _)| std::ptr::eq(*other, *channel));
            let built = trace.passing(|trace| select::settle(trace, own, |trace, one| Ok((one, check(trace, one)?))));
            match built {
                Ok(Some((one, built))) => passing.push((built.pieces.iter().map(Piece::weight).sum::<f64>(), one)),
                Err(error) if error.is_fatal() => return Err(error),
                _ => {}
            }
        }
        if let Some((_, lightest)) = passing.into_iter().min_by(|one, other| one.0.total_cmp(&other.0)) {
            return check(trace, lightest);
        }
        if self.pins.channel.is_none() {
            trace.finding("bracket_no_channel", Vec::new);
        }
        select::settle(trace, candidates, check)
    }

    fn channel_wall(&self, trace: &mut Trace, channel: &'static Profile) -> Result<(Wall, Section)> {
        trace.heading(if self.pins.channel.is_none() { "section_selection" } else { "section_given" });
        if self.pins.channel.is_none() {
            trace.pin(CHANNEL.name, || vec![channel.designation.clone()]);
            let (words, source) = (CHANNELS.describe(channel), Source::of(CHANNELS.standard()));
            trace.named(CHANNEL.step, Kind::Choice, "Сечение", &channel.designation, &words, source)?;
        }
        let section = Section::adopt(trace, CHANNELS, channel, false)?;
        section.show(trace, &[section.inertia_x]);
        let steel = self.basis.steel(trace, Product::Shape, channel.tf_mm, Owner::MAIN)?;
        let (depth, flange) = (section.depth, [section.width, section.flange]);
        let web = [sizes::derive(trace, WEB_SIZES[0], &sizes::LESS_TWICE, [depth, flange[1]])?, section.web];
        let (lever, rs) = (wall::lever(trace, depth, flange[1])?, steel.shear(trace)?);
        self.fits_height(trace, depth)?;
        Ok((Wall { web, flange, depth, lever, inertia: section.inertia_x, steel, rs }, section))
    }

    fn check_double(
        &self,
        trace: &mut Trace,
        statics: Statics,
        channel: &'static Profile,
        insert: Option<f64>,
    ) -> Result<Built> {
        let (column, gamma_c) = (&self.column, self.basis.gamma_c);
        let (wall, section) = self.channel_wall(trace, channel)?;
        self.strength(trace, &wall, statics.load)?;
        trace.heading("bracket_stability");
        let plates = section.plates(trace)?;
        self.stability(trace, &wall, plates)?;

        trace.heading("bracket_welds");
        trace.remark("bracket_channel_welds", || vec![("laced", column.branch().is_some().into())]);
        let steel = wall.steel.weaker(&column.steel);
        let tee = |flange: Val| self.welding.tee(steel, [wall.web[1], flange], gamma_c, self.pins.web_leg);
        let (joint, count, gap, tail) = match &column.form {
            Form::Solid(solid) => (tee(solid.flange[1]), 1.0, solid.flange[0], TAIL),
            Form::Laced(branch) => {
                let tail = (branch.flange[0].mm() / 2.0).ceil() + TAIL;
                (tee(branch.flange[1]).along_rolled_edge(1), 2.0, branch.depth, tail)
            }
        };
        let height = Height { pinned: Some(wall.depth), size: &WEB_SIZES[0], at_least: &[] };
        let joint = joint.named("(швеллер у колонны)");
        let (leg, _) = trace.scope("web_weld", |trace| joint.for_force(trace, statics.reaction, count, height))?;

        let mut drawn = vec![("channel", Cell::from(channel.name())), ("legs", Cell::from(&[leg][..]))];
        let mut inside = None;
        match &column.form {
            Form::Solid(solid) => {
                let operands = [statics.reaction, solid.flange[1], wall.depth, column.rs, gamma_c];
                trace.check(label("column_flange_shear"), &BRACKET_FLANGE_SHEARED, operands)?;
                let panel = self.column_web(trace, solid, (wall.lever, false), insert)?;
                inside = self.insert_piece(trace, solid, &panel, wall.depth)?;
                drawn.extend(inside.as_ref().map(|piece| ("insert", Cell::from(&[panel.thickness, piece.length][..]))));
            }
            Form::Laced(branch) => {
                self.branches(trace, [branch.flange[1], wall.depth], wall.lever, Some(statics.share))?
            }
        }

        trace.heading("bracket_diaphragm");
        trace.say("bracket_diaphragm_method");
        trace.not_covered("столик, передающий давление балок на обе стенки");
        let thickness = plates::between(wall.web[1].mm().max(10.0), 40.0).next().unwrap_or(10.0);
        let thickness = select::adopt(trace, None, &mm("t_diaphragm", "Толщина диафрагмы", "t_д"), thickness, &[])?;
        let plate_steel = trace.trial(|trace| self.basis.as_detail().plate(trace, thickness))?.value;
        let tail = sizes::fixed(trace, mm("tail", "Выпуск швеллера за дальнюю опору", "a"), tail)?;
        let length = trace.eval("l_channel", &BRACKET_CHANNEL_LENGTH, [self.length, column.depth, tail])?;
        drawn.push(("double", Cell::from(&[length, thickness][..])));
        self.draw(trace, &wall, drawn);
        let pieces = [
            Piece {
                title: "Стенка консоли".into(),
                stock: Stock::Rolled(CHANNELS.describe(channel), section.mass),
                length,
                count: 2.0,
                grade: self.basis.grade_of(&wall.steel),
            },
            Piece::plate("Диафрагма", [wall.depth, thickness], gap, 1.0, self.basis.grade_of(&plate_steel)),
        ];
        Ok(Built {
            pieces: pieces.into_iter().chain(inside).collect(),
            section: channel.designation.clone(),
            words: format!("консоль из двух швеллеров\u{a0}{}", channel.name()),
        })
    }
}

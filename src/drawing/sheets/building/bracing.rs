//! The schemes of a crane building: the bracing of both chords and of a row of columns, and the framing of a gable.

use super::Building;
use crate::drawing::block::{Bar, Block, Member};
use crate::drawing::draft::{Fill, Group, Side, Stroke, View};
use crate::drawing::sheets::Cuts;
use crate::drawing::sheets::part::short_name;
use crate::drawing::sheets::profile::sketch_of;
use crate::drawing::sheets::schedule::Listed;
use crate::drawing::value_in;

/// The mark of each member, the part that designs it, and its key there.
const MEMBERS: [(Member, &str, &str, &str); 8] = [
    (Member::Lower, "ВС1", "lower_bracing", "diagonal"),
    (Member::Upper, "ВС2", "upper_bracing", "diagonal"),
    (Member::Vertical, "ВС3", "roof_bracing", "vertical"),
    (Member::Diagonal, "СГ1", "roof_bracing", "diagonal"),
    (Member::ColumnStrut, "Р1", "upper_bracing", "strut"),
    (Member::Strut, "Р2", "roof_bracing", "strut"),
    (Member::Spacer, "Р3", "roof_bracing", "spacer"),
    (Member::Tie, "Р4", "roof_bracing", "tie"),
];
/// The marks of the wall framing, its parts, and the steps of their reactions.
const FRAMING: [[&str; 3]; 3] = [["СФ1", "gable_post", "R"], ["СФ2", "side_post", "R"], ["РФ1", "girt", "Qx"]];

/// Draws bars as single lines, and marks one of each kind, each kind farther along than the last.
fn draw(view: &mut View, bars: &[Bar], length: f64, is_plan: bool) {
    for (member, ends) in bars {
        view.line(if is_plan && *member == Member::Vertical { Stroke::Hidden } else { Stroke::Outline }, ends);
    }
    for (order, (member, mark, ..)) in MEMBERS.into_iter().enumerate() {
        let aim = length * (0.1 + 0.1 * order as f64);
        let off = |[from, to]: &[(f64, f64); 2]| (f64::midpoint(from.0, to.0) - aim).abs() - 0.01 * (from.1 + to.1);
        let nearest = bars
            .iter()
            .filter(|(own, _)| *own == member)
            .map(|(_, ends)| ends)
            .min_by(|one, other| off(one).total_cmp(&off(other)));
        nearest
            .into_iter()
            .for_each(|[from, to]| view.mark((from.0 + 0.7 * (to.0 - from.0), from.1 + 0.7 * (to.1 - from.1)), mark));
    }
}

fn number_frames(view: &mut View, block: &Block) {
    view.overall(Side::Below, &block.frames().collect::<Vec<f64>>());
    block.frames().zip(1_usize..).for_each(|(x, number)| view.axis(Side::Below, x, &number.to_string()));
}

fn plan(title: &str, block: &Block, is_bottom: bool) -> View {
    let mut view = View::new(title);
    draw(&mut view, &block.plan(is_bottom), block.length(), true);
    block.frames().for_each(|x| view.line(Stroke::Heavy, &[(x, 0.0), (x, block.span)]));
    number_frames(&mut view, block);
    view.overall(Side::Left, &block.nodes());
    [(0.0, "А"), (block.span, "Б")].into_iter().for_each(|(y, name)| view.axis(Side::Left, y, name));
    view.mark((block.length(), 0.55 * block.span), "Ф1");
    view
}

impl Building<'_> {
    pub(super) fn bracing_listed(&self) -> Vec<Listed> {
        let mut marks: Vec<_> = MEMBERS.into_iter().map(|(_, mark, part, key)| (mark, part, key)).collect();
        marks.insert(1, ("ВС1", "lower_bracing", "strut"));
        let bars = marks.into_iter().filter_map(|(mark, part, key)| {
            let bar = self.part.part(part)?.records("brace").find(|bar| bar.text("key") == key)?;
            let force = value_in(bar.step("force")?, "кН");
            Some(Listed {
                mark: mark.to_owned(),
                sketch: Some(sketch_of(bar.text("profile"))),
                parts: vec![short_name(bar.text("profile"))],
                forces: [None, Some(if bar.flag("compressed") { -force } else { force }), None],
                grade: bar.text("grade").to_owned(),
                remark: bar.text("title").to_lowercase(),
            })
        });
        let framing = FRAMING.into_iter().filter_map(|[mark, part, reaction]| {
            let part = self.part.part(part)?;
            let profile = part.element.description.as_deref()?;
            Some(Listed {
                mark: mark.to_owned(),
                sketch: Some(sketch_of(profile)),
                parts: vec![short_name(profile)],
                forces: [part.value(reaction, "кН"), None, None],
                grade: part.grade(),
                remark: part.element.title.to_lowercase(),
            })
        });
        bars.chain(framing).collect()
    }

    pub(super) fn blocks_note(&self) -> Option<String> {
        let count = self.part.value("layout/blocks", "").filter(|count| *count > 1.0)?;
        Some(format!(
            "Температурных блоков в здании: {count}. Показан наибольший из них; спецификация дана на всё здание."
        ))
    }

    /// Along row Б, from inside.
    fn elevation(&self, title: &str, block: &Block) -> View {
        let (mut view, [foot, step, clear, top], length) = (View::new(title), self.column.levels, block.length());
        view.line(Stroke::Thin, &[(-1500.0, 0.0), (length + 1500.0, 0.0)]);
        view.at((0.0, foot), 1.0, |view| draw(view, &block.elevation(), length, false));
        block
            .frames()
            .take(block.bays as usize)
            .for_each(|x| view.plate(Fill::Face, [x, x + block.bay], [step, step + block.heights[1]]));
        block.frames().for_each(|x| view.line(Stroke::Heavy, &[(x, foot), (x, top)]));
        number_frames(&mut view, block);
        [foot, step, clear, top].into_iter().for_each(|level| view.level(Side::Left, level));
        view.mark((length, 0.4 * step), "К1");
        view.mark((length - 0.5 * block.bay, step), "БК1");
        view
    }

    fn gable(&self, title: &str, block: &Block) -> Option<View> {
        let (mut view, [foot, .., clear, _]) = (View::new(title), self.column.levels);
        let (top, pitch, nodes) = (self.part.mm("layout/top_level")?, self.part.mm("girt/spacing")?, block.nodes());
        let mut girts: Vec<f64> =
            (1..200).map(|girt| f64::from(girt) * pitch).take_while(|level| *level < top - 1.0).chain([top]).collect();
        view.line(Stroke::Thin, &[(-1500.0, 0.0), (block.span + 1500.0, 0.0)]);
        girts.iter().for_each(|y| view.line(Stroke::Outline, &[(0.0, *y), (block.span, *y)]));
        nodes.iter().for_each(|x| view.line(Stroke::Heavy, &[(*x, foot), (*x, top)]));
        view.overall(Side::Below, &nodes);
        [(0.0, "А"), (block.span, "Б")].into_iter().for_each(|(x, name)| view.axis(Side::Below, x, name));
        view.mark((nodes[1], 0.5 * pitch), if nodes.len() > 2 { "СФ1" } else { "К1" });
        view.mark((block.span, 0.5 * pitch), "К1");
        view.mark((nodes[1] / 2.0, top), "РФ1");
        girts.push(0.0);
        view.chain(Side::Left, &girts);
        [foot, clear, top].into_iter().for_each(|level| view.level(Side::Right, level));
        Some(view)
    }

    pub(super) fn schemes(&self, cuts: &mut Cuts) -> Option<Vec<Group>> {
        let block = Block::read(&self.part.figure("building_column_bracing")?)?;
        let [(across, first), (along, second)] =
            [cuts.next(), cuts.next()].map(|(name, title)| (name, format!("Разрез {title}")));
        let mut bottom = plan("Схема связей по нижним поясам ферм", &block, true);
        bottom.section(Side::Left, block.bay * (f64::from(block.bays.min(3)) - 0.5), &across);
        bottom.section(Side::Above, block.span * (1.0 - 1.5 / f64::from(block.cells)), &along);
        let (room, gable) = ((400.0, 110.0), "Схема торцевого фахверка");
        let single = |name: &str, room: (f64, f64), view: View| Group::new(name, room, vec![vec![view]]);
        Some(vec![
            single(&first, (320.0, 200.0), self.cross_section(&first)?),
            single("Схемы связей", room, plan("Схема связей по верхним поясам ферм", &block, false)),
            single("Схемы связей", room, bottom),
            single(&second, (400.0, 70.0), self.elevation(&second, &block)),
            single(gable, (160.0, 100.0), self.gable(gable, &block)?),
        ])
    }
}

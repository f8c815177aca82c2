//! The nodes between the supports: their gussets, and the welds that hold the chords to them.

use super::geometry::Node;
use super::gusset::Gusset;
use super::joints::{GUSSET_SIZES, Joints};
use super::layout::{Extras, Layout, OUTSTAND, SPLICE_GAP};
use super::options::{adopt, text_of};
use super::splice::{Rows, Splice};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};

formulas! {
    TRUSS_STEP_ON_SLOPE: "Продольное усилие с учётом скатной составляющей нагрузки",
        "ΔN_i = ΔN + i*F", "ΔN кН, i, F кН -> кН", Ground::MECHANICS;
    TRUSS_CHORD_WELD_FORCE: "Продольное усилие в швах по обушку", "N_w = N*(b - z)/b", "N кН, b см, z см -> кН", Ground::TEXTBOOK;
    TRUSS_SPLICED_WELD_FORCE: "Большее из продольных усилий в швах по обушку и по перу",
        "N_w = max(N*(b - z)/b, N*z/b + N_ф)", "N кН, b см, z см, N_ф кН -> кН", Ground::MECHANICS;
    TRUSS_LOADED_CHORD_FLOW: "Равнодействующее усилие на единицу длины одного шва",
        "T = sqrt(N^2 + F^2)/(2*l_w)", "N кН, F кН, l_w см -> кН/см", Ground::TEXTBOOK;
    TRUSS_CHORD_FLOW: "Усилие на единицу длины одного шва", "T = N/(2*l_w)", "N кН, l_w см -> кН/см", Ground::TEXTBOOK;
    TRUSS_GUSSET_SHEAR: "Прочность фасонки на срез вдоль пояса",
        "N/(t*l*R_s*γ_c) <= 1", "N кН, t см, l см, R_s кН/см², γ_c", Ground::MECHANICS;
}

pub struct Inner {
    pub gussets: Vec<Gusset>,
    pub covers: Vec<Piece>,
}

/// A node with the figures of its row in the table.
struct Designed {
    gusset: Gusset,
    step: Val,
    force: Val,
    weld: Val,
    shear: Val,
}

/// A node with what it joins.
struct Site<'a> {
    layout: &'a Layout,
    /// The chord to the left and to the right.
    panels: [usize; 2],
    /// Its place among the inner nodes, and among the splices if it is one.
    row: usize,
    splice: Option<Rows>,
    is_field: bool,
    /// The side, 0 for the left, whose section is the lighter and holds a shop splice.
    lighter: usize,
}

impl Site<'_> {
    /// The left end of a gusset so long, and where the chord is cut. Both are round figures if there is room.
    fn place(&self, length: f64, splice: Option<&Splice>) -> [f64; 2] {
        let [left, right] = self.layout.across;
        let Some(extension) = splice.map(Splice::extension) else {
            return [(5.0 * ((left + right - length) / 10.0).round()).min(left).max(right - length), 0.0];
        };
        let spare = (length - extension - (right - left)).max(0.0);
        let reach = |needed: f64| number::step_up(needed, 5.0).min(needed + spare);
        match (self.is_field, self.lighter) {
            (true, _) => [-length / 2.0, 0.0],
            (_, 0) => [-reach(-left) - extension, -reach(-left) - SPLICE_GAP / 2.0],
            _ => [reach(right) + extension - length, reach(right) + SPLICE_GAP / 2.0],
        }
    }

    /// The panel whose section is welded in the node. Only a shop splice has two.
    fn heavier(&self) -> usize {
        self.panels[1 - self.lighter]
    }
}

impl Joints<'_> {
    /// What follows the titles of the checks of a node.
    pub fn what(&self, node: Node) -> String {
        format!("(узел\u{a0}{})", self.scheme.number(node))
    }

    /// Records the sizes of a gusset, and requires that they hold the welds and fit the truss.
    pub fn gusset_sizes(&self, trace: &mut Trace, node: Node, needed: [f64; 2], free: [f64; 2]) -> Result<[Val; 2]> {
        let (pinned, what) = (self.options.gussets.get(self.scheme.number(node) - 1), self.what(node));
        let least = [
            mm("l_required", "Длина фасонки, необходимая для размещения швов", "l_ф.тр"),
            mm("h_required", "Высота фасонки, необходимая для размещения швов", "h_ф.тр"),
        ];
        let room = [self.scheme.panel, self.scheme.depths[node.panel]];
        let mut size = |part: usize| {
            let needed = sizes::fixed(trace, least[part], needed[part])?;
            let size = adopt(trace, &GUSSET_SIZES[part], pinned.map(|sizes| sizes[part]), free[part], &[])?;
            trace.folded(true, |trace| {
                let title = ["Размещение швов по длине фасонки", "Размещение швов по высоте фасонки"][part];
                trace.require(
                    label(["l_min", "h_min"][part]).title(title).detail(&what),
                    &sizes::FITS,
                    [needed, size],
                )?;
                let title = ["Размещение фасонки в панели", "Размещение фасонки по высоте фермы"][part];
                trace.require(
                    label(["l_max", "h_max"][part]).title(title).detail(&what),
                    &sizes::FITS,
                    [size, room[part]],
                )
            })?;
            Ok(size)
        };
        Ok([size(0)?, size(1)?])
    }

    fn least_length(site: &Site, splice: Option<&Splice>) -> f64 {
        let [left, right] = site.layout.across;
        let length = match splice {
            Some(splice) if site.is_field => 2.0 * right.max(-left).max(splice.gap.mm() + 100.0),
            _ => right - left + splice.map_or(0.0, Splice::extension),
        };
        number::step_up(length, 5.0)
    }

    /// The depth that a gusset so long needs from end to end. That of a splice holds the strip that it counts on.
    fn kept_depth(&self, site: &Site, length: f64) -> f64 {
        let legs = site.panels.map(|place| self.bars[place].section.legs[0].mm());
        let strip = site.splice.map_or(0.0, |_| site.layout.depths[0] + OUTSTAND + 2.0 * legs[0].max(legs[1]));
        site.layout.past_toes(length).max(strip)
    }

    /// The four welds of a chord have one leg, which the most loaded pair decides. Returns it with its check.
    fn chord_welds(
        &self,
        trace: &mut Trace,
        site: &Site,
        [force, length]: [Val; 2],
        load: Option<Val>,
    ) -> Result<[Val; 2]> {
        let what = format!("(пояс в узле\u{a0}{})", self.scheme.number(site.layout.node));
        let fillet = self.fillet(&self.bars[site.heavier()].section, true, site.is_field, &what);
        let pinned = self.options.chord_welds.get(site.row).map(|[leg]| leg);
        let legs = fillet.legs(trace, pinned)?;
        select::settle(trace, legs, |trace, size| {
            let leg = fillet.leg(trace, size, pinned.is_some())?;
            let length = fillet.design_length(trace, &leg, length)?;
            let flow = match load {
                Some(load) => trace.eval("T", &TRUSS_LOADED_CHORD_FLOW, [force, load, length])?,
                None => trace.eval("T", &TRUSS_CHORD_FLOW, [force, length])?,
            };
            Ok([leg.size, fillet.check_flow(trace, &leg, flow)?])
        })
    }

    /// The difference of the forces in the chord, and the force along the most loaded pair of its welds.
    fn chord_forces(
        &self,
        trace: &mut Trace,
        site: &Site,
        load: Option<Val>,
        splice: Option<&Splice>,
    ) -> Result<[Val; 2]> {
        let slope = self.scheme.geometry.slope.zip(load);
        let is_even =
            slope.is_none() && trace.trial(|trace| self.forces.step(trace, site.panels))?.value.value() == 0.0;
        let mut step = trace.folded(is_even, |trace| self.forces.step(trace, site.panels))?;
        if let Some((slope, load)) = slope {
            step = trace.eval("dN_slope", &TRUSS_STEP_ON_SLOPE, [step, slope, load])?;
        }
        let section = &self.bars[site.heavier()].section;
        let force = match splice {
            Some(splice) if is_even => splice.gusset_force,
            Some(splice) => trace.eval(
                "Nw",
                &TRUSS_SPLICED_WELD_FORCE,
                [step, section.legs[0], section.centroid, splice.gusset_force],
            )?,
            None => trace.eval("Nw", &TRUSS_CHORD_WELD_FORCE, [step, section.legs[0], section.centroid])?,
        };
        Ok([step, force])
    }

    fn node(&self, trace: &mut Trace, site: &Site, load: Val) -> Result<Designed> {
        let (node, cut) = (site.layout.node, site.panels[site.lighter]);
        let (load, what) = (Some(load).filter(|_| node.is_top), self.what(node));
        let splice = site.splice.map(|row| self.splice(trace, node, site.panels, cut, row)).transpose()?;
        let [step, force] = self.chord_forces(trace, site, load, splice.as_ref())?;
        let (least, [outer, inner]) = (Self::least_length(site, splice.as_ref()), site.layout.depths);
        let pinned = self.options.gussets.get(self.scheme.number(node) - 1);
        let lengths = sizes::steps(least, if pinned.is_some() { 0.0 } else { least + 1000.0 }, 50.0);
        select::settle(trace, lengths, |trace, length| {
            let kept = self.kept_depth(site, pinned.map_or(length, |[length, _]| length));
            let needed = [least, number::step_up(inner.max(kept) - outer, 5.0)];
            let sizes @ [length, _] =
                self.gusset_sizes(trace, node, needed, [length, number::step_up(needed[1], 10.0)])?;
            let size = mm("l_side", "Длина швов с одной стороны стыка", "l_ш");
            let welded = match splice.map(|splice| (splice.gap, splice.past)) {
                None => length,
                Some((gap, None)) => sizes::derive(trace, size, &sizes::HALF_OF_REST, [length, gap])?,
                Some((gap, Some(past))) => sizes::derive(trace, size, &sizes::LESS_BOTH, [length, past.length, gap])?,
            };
            let [leg, weld] = trace.scope("weld", |trace| self.chord_welds(trace, site, [force, welded], load))?;
            let sheared = if site.is_field { length } else { welded };
            let operands = [step, self.gusset, sheared, self.shear, self.gamma_c];
            let shear = trace.folded(step.value() == 0.0, |trace| {
                trace.check(label("shear").detail(&what), &TRUSS_GUSSET_SHEAR, operands)
            })?;
            let [left, cut] = site.place(length.mm(), splice.as_ref());
            let splice = splice.map(|splice| (splice, cut));
            let gusset = Gusset { node, sizes, corner: [left, outer], kept, leg, splice };
            Ok(Designed { gusset, step, force, weld, shear })
        })
    }

    fn draw_node(&self, trace: &mut Trace, site: &Site, gusset: &Gusset) {
        let key = match (site.splice, site.is_field) {
            (None, _) => "truss_node",
            (_, false) => "truss_splice",
            _ => "truss_field_joint",
        };
        trace.figure(key, || {
            let mut notes = vec![format!("Катет швов пояса {}", number::russian(gusset.leg.mm()))];
            notes.extend(gusset.splice.iter().flat_map(|(splice, _)| splice.notes()));
            let plates = gusset.cover(site.layout).into_iter().flatten().chain(gusset.shim(site.layout)).collect();
            self.joint_figure(site.layout, gusset, &Extras { notes, plates, ..Extras::default() })
        });
    }

    fn sites<'a>(&self, layouts: &'a [Layout]) -> Vec<Site<'a>> {
        let mut sites: Vec<Site> = Vec::new();
        for layout in layouts.iter().filter(|layout| layout.node.panel > 0) {
            let chords = self.scheme.bars_at(layout.node).filter(|place| self.scheme.bars[*place].role.is_chord());
            let chords: Vec<usize> = chords.collect();
            let (panels, is_field) = ([chords[0], chords[chords.len() - 1]], layout.node.panel == self.scheme.half());
            let is_spliced = is_field || self.bars[panels[0]].section.pair != self.bars[panels[1]].section.pair;
            let areas = panels.map(|place| self.bars[place].section.area.value());
            let earlier = sites.iter().filter_map(|site| site.splice);
            let shop_row = (!is_field).then(|| earlier.clone().filter(|(_, shop_row)| shop_row.is_some()).count());
            let (splice, lighter) = (is_spliced.then(|| (earlier.count(), shop_row)), usize::from(areas[1] < areas[0]));
            sites.push(Site { layout, panels, row: sites.len(), splice, is_field, lighter });
        }
        sites
    }

    /// Designs the plain nodes and then the splices, deriving the most loaded of each kind.
    pub fn inner_nodes(&self, trace: &mut Trace, layouts: &[Layout]) -> Result<Inner> {
        trace.heading("truss_nodes");
        trace.say("truss_nodes_method");
        let term = Term::new("Полная узловая нагрузка", "F", "кН");
        let load = trace.sum("F", &term, &self.forces.loads.vertical(), &Ground::MECHANICS)?;
        let sites = self.sites(layouts);
        let mut designed: Vec<(usize, Designed)> = Vec::new();
        for is_spliced in [false, true] {
            let own: Vec<&Site> = sites.iter().filter(|site| site.splice.is_some() == is_spliced).collect();
            let mut weights = Vec::new();
            for site in &own {
                weights.push(match is_spliced {
                    true => self.forces.bars[site.panels[site.lighter]].greatest.value().abs(),
                    false => trace.trial(|trace| self.forces.step(trace, site.panels))?.value.value(),
                });
            }
            let shown = (0..own.len()).rev().max_by(|one, other| weights[*one].total_cmp(&weights[*other]));
            if is_spliced {
                trace.heading("truss_splices");
                trace.remark("truss_splices_method", || vec![("shop", (own.len() > 2).into())]);
            }
            let first_shop = own.iter().position(|site| site.splice.is_some() && !site.is_field);
            let order = shown.into_iter().chain((0..own.len()).filter(|place| Some(*place) != shown));
            for (place, site) in order.map(|place| (place, own[place])) {
                let number = self.scheme.number(site.layout.node);
                let node = trace.folded(Some(place) != shown, |trace| {
                    trace.remark("truss_node_bars", || {
                        let [left, right] = site.panels.map(|place| Cell::from(self.scheme.bars[place].mark()));
                        vec![
                            ("node", number.to_string().into()),
                            ("left", left),
                            ("right", right),
                            ("field", site.is_field.into()),
                        ]
                    });
                    trace.scope(&format!("node_{number}"), |trace| self.node(trace, site, load))
                })?;
                if [shown, first_shop].contains(&Some(place)) || site.is_field {
                    self.draw_node(trace, site, &node.gusset);
                }
                designed.push((site.row, node));
            }
        }
        designed.sort_by_key(|(row, _)| *row);
        let designed: Vec<Designed> = designed.into_iter().map(|(_, node)| node).collect();
        self.options.chord_welds.close(trace, designed.iter().map(|node| text_of(&[node.gusset.leg])).collect())?;
        let splices: Vec<&Splice> = designed.iter().filter_map(|node| Some(&node.gusset.splice.as_ref()?.0)).collect();
        let covers = self.close_splices(trace, &splices)?;
        trace.heading("truss_all_nodes");
        trace.table("truss_gussets", || {
            let row = |node: &Designed| {
                let [length, height] = node.gusset.sizes;
                let figures = [node.step, node.force, length, height, node.gusset.leg, node.weld, node.shear];
                [Cell::from(self.scheme.number(node.gusset.node).to_string())]
                    .into_iter()
                    .chain(figures.map(Val::figure))
                    .collect()
            };
            designed.iter().map(row).collect()
        });
        Ok(Inner { gussets: designed.iter().map(|node| node.gusset).collect(), covers })
    }
}

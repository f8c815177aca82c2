//! The bracing of the roof: the transverse trusses at the gables, and the bars that tie the other trusses to them.

use super::Building;
use super::agreement::AGREED_PRESSURE;
use super::blocks::Blocks;
use super::keys::{BRACING_WEIGHT, TRUSS};
use super::lengthwise::Gable;
use crate::calc::{Cell, Error, Ground, Result, Summary, Trace, Val, formulas, label, number};
use crate::design::basis::{self, Basis};
use crate::design::bracing::bar::{self, Bar, Brace, Details, Work, profile_key};
use crate::design::bracing::{self, force, scheme};
use crate::design::input::{Fields, Key};
use crate::design::member::part::state_edition;
use crate::design::pieces::Bill;
use crate::design::{sizes, truss, weld};
use crate::structures::{keys_of, part};

formulas! {
    ROOF_WIND_ABOVE: "Сила от ветра выше нижних поясов", "W_c = q*c", "q кН/м, c м -> кН", Ground::MECHANICS;
    ROOF_WEB_RUN: "Проекция раскоса вертикальной связи", "B_1 = B/n", "B м, n -> м", Ground::GEOMETRY;
    ROOF_BRACING_WEIGHT: "Нормативный вес связей", "g_св = g*G/(L*l)", "g кН/кг, G кг, L м, l м -> кПа", Ground::GEOMETRY;
}

const DIAGONAL: Key = profile_key("diagonal", "Раскос горизонтальных связей");
const STRUT: Key = profile_key("strut", "Распорка связевой фермы");
const SPACER: Key = profile_key("spacer", "Распорка по верхним поясам");
const TIE: Key = profile_key("tie", "Растяжка по нижним поясам");
const WEB: Key = profile_key("vertical", "Раскос вертикальной связи");

pub static PART: Key = Key::part(
    "roof_bracing",
    "Связи покрытия",
    &[
        &[&DIAGONAL, &STRUT, &SPACER, &TIE, &WEB, &force::COUNTED, &bar::CLOSED_CATALOG],
        bar::KEYS,
        basis::PART_KEYS,
        weld::KEYS,
    ],
);

/// In м: the longest panel of a vertical bracing, and the span up to which one vertical bracing stands at the ridge.
const LONGEST_PANEL: f64 = 6.0;
const ONE_RIDGE_BRACING: f64 = 30.0;

/// A value that the truss has recorded.
fn of_truss(trace: &Trace, name: &str) -> Option<Val> {
    trace.val(&trace.full_id(&format!("{}/{name}", TRUSS.name)))
}

/// The number of panels of the transverse bracing, whose nodes are those of the bottom chord.
pub(super) fn cells(trace: &mut Trace, span: Val) -> Result<f64> {
    let recorded = |key: &Key| of_truss(trace, key.step).ok_or_else(|| Error::internal("нет схемы фермы"));
    let count = recorded(&truss::keys::PANELS)?.value() / 2.0;
    let held = recorded(&truss::keys::TOP_RESTRAINT)?.m().min(recorded(&truss::keys::BOTTOM_RESTRAINT)?.m());
    if held < span.m() / count - 0.01 {
        trace.not_covered("закрепления поясов фермы между узлами связей покрытия");
        trace.warn(|| {
            let [held, cell] = [held, span.m() / count].map(|size| number::russian(number::round_result(size)));
            format!(
                "пояс фермы рассчитан с закреплениями через {held} м, а узлы связей покрытия стоят через {cell} м; \
                 промежуточные закрепления нужно обеспечить и рассчитать отдельно"
            )
        });
    }
    Ok(count)
}

/// The area, `Ry` and `E` of the strongest panel of the top chord.
fn top_chord(trace: &Trace) -> Result<[Val; 3]> {
    let panel = |number: usize| {
        let [area, ry, e] = ["A", "Ry", "E"].map(|name| of_truss(trace, &format!("top_{number}/{name}")));
        Some([area?, ry?, e?])
    };
    let strength = |[area, ry, _]: &[Val; 3]| area.value() * ry.value();
    let strongest = (1..).map_while(panel).max_by(|one, other| strength(one).total_cmp(&strength(other)));
    strongest.ok_or_else(|| Error::internal("нет верхнего пояса фермы"))
}

impl Building<'_> {
    /// The diagonals of one vertical bracing between two trusses.
    pub(super) fn vertical_webs(&self) -> f64 {
        2.0 * (self.bay.m() / LONGEST_PANEL).ceil()
    }

    /// The vertical bracings of a bay besides those over the columns.
    pub(super) fn ridge_bracings(&self) -> f64 {
        if self.span.m() > ONE_RIDGE_BRACING { 2.0 } else { 1.0 }
    }

    /// Returns the steel of the whole roof.
    pub(super) fn roof_bracing(&self, trace: &mut Trace, blocks: Blocks, gable: &Gable) -> Result<Bill> {
        let fields = keys_of(self.fields, &PART).with(&bar::HEAVY_CRANES, self.has_heavy_cranes());
        let (chord, assumed) = (top_chord(trace)?, trace.val(&trace.full_id(BRACING_WEIGHT.step)));
        part(trace, &PART, &bracing::TYPE, |trace| {
            let basis = Basis::read(trace, &fields, Some(&self.basis))?;
            let details = Details::read(trace, &fields, &basis, "bracing", &bar::CLOSED_CATALOG)?;
            let bars = self.roof_bars(trace, &fields, blocks, gable, chord)?;
            let gusset = details.gusset(trace, bars[0].greatest())?;
            state_edition(trace);
            let braces = bars.iter().map(|bar| details.design(trace, bar, gusset, false));
            let braces = braces.collect::<Result<Vec<Brace>>>()?;
            bar::tabulate(trace, &braces);
            let bill = bar::weigh(trace, &braces)?;
            if let Some(assumed) = assumed {
                self.compare_weight(trace, bill.mass, assumed)?;
            }
            let summary = Summary { description: Some(bar::describe(&braces)), ..braces[0].profile.summary(&bill) };
            Ok((bill, summary))
        })
    }

    /// The diagonal first.
    fn roof_bars(
        &self,
        trace: &mut Trace,
        fields: &Fields,
        blocks: Blocks,
        gable: &Gable,
        [area, ry, e]: [Val; 3],
    ) -> Result<[Bar; 5]> {
        let (bay, [cells, cell], is_slack) = (self.bay, gable.cells, self.basis.gamma_n.value() <= 1.0);
        let counted = fields.choice(trace, &force::COUNTED, "sqrt")?;
        trace.heading("bracing_statics");
        trace.remark("roof_bracing_method", || vec![("slack", is_slack.into())]);
        trace.figure("roof_bracing_scheme", || {
            vec![("sizes", Cell::from(&[self.span, bay][..])), ("cells", cells.into())]
        });
        let shear =
            trace.eval(label("Qfic").detail("верхнего пояса"), &force::NOTIONAL_SHEAR_OF_AREA, [e, ry, area])?;
        let notional = force::of_row(trace, shear, gable.frames, counted)?;
        let force = trace.eval("F", &force::BRACING_FORCE, [gable.forces[0], notional])?;
        let length = trace.eval("d", &scheme::BRACING_LENGTH, [cell, bay])?;
        let pull = trace.eval("N", &scheme::BRACING_DIAGONAL_FORCE, [force, length, bay])?;
        let work = match is_slack {
            true => Work::Stretched(pull),
            false => Work::Either([trace.eval("N_c", &scheme::BRACING_SHARED_FORCE, [pull])?, pull]),
        };

        let webs = self.vertical_webs();
        let count = sizes::fixed(trace, sizes::count("webs", "Число раскосов вертикальной связи", "n_в"), webs)?;
        let run = trace.eval("run", &ROOF_WEB_RUN, [bay, count])?;
        let named = |name: &'static str| label(name).index("в").detail("вертикальной связи");
        let web = trace.eval(named("d_vertical"), &scheme::BRACING_LENGTH, [run, gable.top])?;
        let above = trace.eval("W_above", &ROOF_WIND_ABOVE, [gable.line, gable.top])?;
        let above = trace.eval(
            label("F_vertical").index("в").detail("на вертикальную связь"),
            &force::BRACING_FORCE,
            [above, notional],
        )?;
        let push = trace.eval(named("N_vertical"), &scheme::BRACING_DIAGONAL_FORCE, [above, web, bay])?;

        let [all, braced] = [blocks.bays, (blocks.count * blocks.across).min(blocks.bays)].map(|bays| bays as f64);
        let (plain, cells) = (all - braced, cells.value());
        let edges = if blocks.has_longitudinal { cells.min(2.0) } else { 0.0 };
        let planes = (2.0 + self.ridge_bracings()) * braced + if self.is_cold { plain } else { 0.0 };
        // The struts along the column tops belong to the columns; a ridge between two nodes needs struts of its own.
        let struts = braced * (2.0 * cells + 2.0 * (cells % 2.0));
        let along = |key: &'static Key, work: Work, count: f64| Bar {
            key,
            work,
            length: bay,
            lengths: [bay; 2],
            span: [bay; 2],
            count,
            ends: 2.0,
        };
        let crosses = 2.0 * cells * braced + edges * plain;
        Ok([
            Bar {
                key: &DIAGONAL,
                work,
                length,
                lengths: [length; 2],
                span: [length; 2],
                count: 2.0 * crosses,
                ends: 2.5,
            },
            along(&STRUT, Work::Compressed(force), struts),
            along(&SPACER, Work::Compressed(notional), 3.0 * plain),
            along(&TIE, Work::Stretched(notional), (cells - 1.0) * plain),
            Bar {
                length: web,
                lengths: [web; 2],
                span: [run, web],
                ..along(&WEB, Work::Compressed(push), webs * planes)
            },
        ])
    }

    /// The frame was loaded before these bars were known.
    fn compare_weight(&self, trace: &mut Trace, mass: Val, assumed: Val) -> Result<()> {
        let gravity = trace.folded(true, crate::norms::loads::gravity)?;
        let found = trace.eval("weight", &ROOF_BRACING_WEIGHT, [gravity, mass, self.span, self.length])?;
        trace.finding("roof_bracing_weight", || vec![("found", found.into()), ("assumed", assumed.into())]);
        let name = label("weight_covered").title("Учёт веса связей покрытия");
        if !trace.folded(true, |trace| trace.require(name, &AGREED_PRESSURE, [found, assumed]))? {
            trace.warn(|| {
                let needed = number::russian(number::step_up(found.value(), 0.01));
                format!("связи тяжелее, чем принято в нагрузках на раму; задайте bracing_weight: {needed} кПа или auto")
            });
        }
        Ok(())
    }

    /// The weight in кПа to design again with, if the recorded bracing outweighs an assumption that is the program's own.
    pub(super) fn heavier_bracing(&self, trace: &Trace) -> Option<f64> {
        let value = |name: &str| trace.val(&trace.full_id(name)).map(Val::value);
        let (found, assumed) = (value("roof_bracing/weight")?, value(BRACING_WEIGHT.step)?);
        let is_free = self.pinned.bracing_weight.is_none() && !trace.is_overridden(BRACING_WEIGHT.step);
        (is_free && found > assumed).then(|| number::step_up(found, 0.01))
    }
}

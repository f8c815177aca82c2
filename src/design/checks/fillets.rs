//! A group of straight fillet welds in one plane, each taken as a line.

use super::group::{FORCES, Group};
use super::size;
use crate::calc::{Cell, Ground, Result, Source, Term, Trace, Val, formulas, label, number};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::forces::Force;
use crate::design::weld::Strengths;
use crate::norms::{connections, welds};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    WELDS_CENTRE: "Координата центра тяжести швов", "x_c = Σ(l*x)/L", "l см, x см, L см -> см", GEOMETRY;
    WELDS_INERTIA: "Момент инерции линий швов", "J = Σ(l*(y - y_c)^2) + Σ(l_1^3)/12", "l см, y см, y_c см, l_1 см -> см³", GEOMETRY;
    WELDS_POLAR: "Полярный момент инерции линий швов", "J_p = J_x + J_y", "J_x см³, J_y см³ -> см³", GEOMETRY;
    FLOW_FROM_FORCE: "Усилие на единицу длины от силы", "T = N/l_w", "N кН, l_w см -> кН/см", Ground::MECHANICS;
    FLOW_FROM_MOMENT: "Усилие на единицу длины от момента", "T = M*y/J", "M кН·см, y см, J см³ -> кН/см", Ground::MECHANICS;
    COUNTED_LENGTH: "Расчётная длина швов с учётом ограничения длины фланговых",
        "l_w = Σ(min(l, 85*β_f*k_f)) + Σ(l_1)", "l см, β_f, k_f см, l_1 см -> см", Ground::sp("14.1.7", "");
    ACTING_FORCE: "Равнодействующая сила", "F = sqrt(Σ(N^2))", "N кН -> кН", Ground::MECHANICS;
}

const LENGTH: Key = size("length", "Длина шва", "l", 5000.0).required();
const ALONG: Key = Key::new("along", "Направление шва", Shape::Choice(&[("x", "вдоль оси x"), ("y", "вдоль оси y")]))
    .about("если не задано, шов считается фланговым для любой силы, а под моментом лежит вдоль x");
const X: Key = Key::signed("x", Term::new("Координата x середины шва", "x", "мм"), 5000.0).about("по умолчанию 0");
const Y: Key = Key::signed("y", Term::new("Координата y середины шва", "y", "мм"), 5000.0).about("по умолчанию 0");
pub const LINES: Key = Key::new("welds", "Угловые швы", Shape::List(&[&LENGTH, &ALONG, &X, &Y]));

struct Line {
    length: Val,
    axis: usize,
    /// Whether the axis is only assumed, so that the weld may lie along either force.
    is_assumed: bool,
    middle: [Val; 2],
}

pub struct Fillets {
    lines: Vec<Line>,
    total: Val,
    group: Group,
    /// The centre of the lines and their inertias about x and y, if a moment needs them.
    moments: Option<[[Val; 2]; 2]>,
}

impl Fillets {
    /// Records the welds, and what of them does not depend on their leg.
    pub fn read(trace: &mut Trace, fields: &Fields, forces: [Option<Force>; 6]) -> Result<Self> {
        let (mut lines, mut rows) = (Vec::new(), Vec::new());
        for (keys, number) in fields.list(&LINES).iter().zip(1_usize..) {
            let (index, axis) = (number.to_string(), usize::from(keys.chosen(&ALONG) == Some("y")));
            let [full, x, y, length] = trace.scope(&format!("weld_{number}"), |trace| {
                trace.folded(true, |trace| {
                    let [full, x, y] = [&LENGTH, &X, &Y].map(|key| {
                        let named = label(key.step).index(&index);
                        keys.quantity_as(trace, key, named, &key.term)?
                            .map_or_else(|| trace.input(named, &key.term, 0.0, Source::ASSIGNMENT, None), Ok)
                    });
                    let full = full?;
                    if full.mm() <= 10.0 {
                        return Err(keys.refusal(
                            &LENGTH,
                            "длина шва не больше 10 мм, которые вычитаются на непровар",
                            "задайте полную длину шва",
                        ));
                    }
                    Ok([full, x?, y?, trace.eval(label("lw").index(&index), &welds::FULL_LENGTH, [full])?])
                })
            })?;
            let is_assumed = !keys.has(&ALONG);
            let along = if is_assumed && !Group::has_moment(&forces) { "любой" } else { ["x", "y"][axis] };
            rows.push(vec![index.into(), along.into(), full.figure(), length.into(), x.into(), y.into()]);
            lines.push(Line { length, axis, is_assumed, middle: [x, y] });
        }
        if lines.is_empty() {
            return Err(fields.refusal(
                &LINES,
                "не заданы швы",
                "например: welds: [{length: 200 мм}, {length: 200 мм}]",
            ));
        }
        trace.table("weld_lines", || rows);
        let lengths: Vec<Val> = lines.iter().map(|line| line.length).collect();
        let total = trace.sum(
            "lw",
            &Term::new("Суммарная расчётная длина швов", "l_w", "см"),
            &lengths,
            &Ground::sp("14.1.16", ""),
        )?;
        let group = Group { forces, divisors: [Some(total), Some(total), None, Some(total), None, None] };
        let mut fillets = Self { lines, total, group, moments: None };
        if Group::has_moment(&forces) {
            fillets.find_inertia(trace, fields, &lengths)?;
        }
        Ok(fillets)
    }

    /// Both ends of every line, in mm from `centre`.
    fn ends(&self, centre: [f64; 2]) -> Vec<[f64; 2]> {
        let end = |line: &Line, side: f64| {
            let reach = |axis: usize| if axis == line.axis { side * line.length.mm() } else { 0.0 };
            [0, 1].map(|axis| line.middle[axis].mm() - centre[axis] + reach(axis))
        };
        self.lines.iter().flat_map(|line| [end(line, -0.5), end(line, 0.5)]).collect()
    }

    fn draw(&self, trace: &mut Trace, ends: &[[f64; 2]], point: Option<[f64; 2]>) {
        trace.figure("weld_group", || {
            let point = Cell::Places(point.map_or_else(Vec::new, Vec::from));
            vec![("lines", Cell::Places(ends.concat())), ("point", point), self.group.senses()]
        });
    }

    fn find_inertia(&mut self, trace: &mut Trace, fields: &Fields, lengths: &[Val]) -> Result<()> {
        let middles = [0, 1].map(|axis| self.lines.iter().map(|line| line.middle[axis]).collect::<Vec<Val>>());
        let [x, y] = [0, 1].map(|axis| {
            trace.eval_lists(
                label(["x_c", "y_c"][axis]).symbol(["x_c", "y_c"][axis]).detail(["по оси x", "по оси y"][axis]),
                &WELDS_CENTRE,
                &[lengths, &middles[axis], &[self.total]],
            )
        });
        let centre = [x?, y?];
        let [about_x, about_y] = [1, 0].map(|axis| {
            let across: Vec<Val> = self.lines.iter().filter(|line| line.axis == axis).map(|line| line.length).collect();
            let named = label(["Jy", "Jx"][axis])
                .index(["y", "x"][axis])
                .detail(["относительно оси y", "относительно оси x"][axis]);
            trace.eval_lists(named, &WELDS_INERTIA, &[lengths, &middles[axis], &[centre[axis]], &across])
        });
        let inertia = [about_x?, about_y?];
        let offsets = |line: &Line| [0, 1].map(|axis| line.middle[axis].mm() - centre[axis].mm());
        let product: f64 =
            self.lines.iter().map(|line| line.length.mm() * offsets(line).iter().product::<f64>() / 1000.0).sum();
        let is_skew = product.abs() > 0.01 * (inertia[0].value() * inertia[1].value()).sqrt();
        if let Some(axis) =
            (0..2).find(|axis| self.group.forces[4 + axis].is_some() && (is_skew || inertia[*axis].value() < 1e-6))
        {
            let hint =
                "для момента из плоскости нужны швы, симметричные относительно оси x или y и не лежащие на оси момента";
            return Err(fields.refusal(FORCES[4 + axis], "такие швы на этот момент не рассчитываются", hint));
        }
        self.group.divisors[2] = self.group.forces[2].map(|_| trace.eval("Jp", &WELDS_POLAR, inertia)).transpose()?;
        [self.group.divisors[4], self.group.divisors[5]] = inertia.map(Some);
        self.moments = Some([centre, inertia]);
        Ok(())
    }

    /// Checks both failure sections.
    pub fn check(&self, trace: &mut Trace, weld: &Strengths, [leg, gamma_c]: [Val; 2]) -> Result<()> {
        let shortest = number::greatest(self.lines.iter().map(|line| line.length), |length| -length.value());
        trace.require("length_min", &welds::WELD_NOT_TOO_SHORT, [leg, shortest.unwrap_or(self.total)])?;
        let sections =
            [("metal", "f", weld.beta_f, weld.rwf), ("boundary", "z", weld.beta_z, weld.rwz)].into_iter().enumerate();
        let given: Vec<(usize, Val)> =
            self.group.forces.iter().enumerate().filter_map(|(place, force)| Some((place, (*force)?.size))).collect();
        // Only so much of a weld along a force counts; a weld across it counts whole.
        let is_flank = |line: &&Line| {
            let is_along =
                self.group.forces[line.axis].is_some() || (line.is_assumed && self.group.forces[1].is_some());
            is_along && line.length.mm() > 85.0 * weld.beta_f.value() * leg.mm()
        };
        let [flank, rest] = [true, false].map(|wanted| {
            self.lines.iter().filter(|line| is_flank(line) == wanted).map(|line| line.length).collect::<Vec<Val>>()
        });
        if self.lines.iter().any(|line| line.is_assumed && is_flank(&line)) {
            trace.say("weld_flank");
        }
        let counted = label("lw_counted").index("ef");
        let length = if flank.is_empty() {
            self.total
        } else {
            trace.eval_lists(counted, &COUNTED_LENGTH, &[&flank, &[weld.beta_f], &[leg], &rest])?
        };
        let Some([centre, [jx, jy]]) = self.moments else {
            // Forces alone need no coordinates, and welds without them have nothing to show.
            if self.lines.iter().flat_map(|line| line.middle).any(|place| place.value() != 0.0) {
                let moment = |axis: usize| self.lines.iter().map(move |line| line.length.mm() * line.middle[axis].mm());
                self.draw(trace, &self.ends([0, 1].map(|axis| moment(axis).sum::<f64>() / self.total.mm())), None);
            }
            let sizes: Vec<Val> = given.iter().map(|(_, size)| *size).collect();
            let force = if let [only] = sizes[..] { only } else { trace.eval_lists("F", &ACTING_FORCE, &[&sizes])? };
            let formulas = [&connections::FILLET_AXIAL_METAL, &connections::FILLET_AXIAL_BOUNDARY];
            return sections.into_iter().try_for_each(|(side, (name, _, beta, strength))| {
                trace.check(name, formulas[side], [force, beta, leg, length, strength, gamma_c]).map(drop)
            });
        };
        let mut flows = Vec::new();
        let group = Group {
            divisors: [Some(length), Some(length), self.group.divisors[2], Some(self.total), Some(jx), Some(jy)],
            ..self.group
        };
        // The counted length depends on the leg, and may move the worst point.
        let ends = self.ends(centre.map(Val::mm));
        let point = Group::worst(&ends, |point| group.squared(3, point));
        self.draw(trace, &ends, Some(point));
        let [x, y] = Group::point(trace, "weld_point", point, &centre)?;
        for direction in (0..3).filter(|_| given.len() > 1) {
            flows.extend(group.record(
                trace,
                direction,
                point,
                true,
                |trace, label, [force, divisor], arm| match arm {
                    Some(axis) => trace.eval(label, &FLOW_FROM_MOMENT, [force, [x, y][axis], divisor]),
                    None => trace.eval(label, &FLOW_FROM_FORCE, [force, divisor]),
                },
            )?);
        }
        for (side, (name, index, beta, strength)) in sections {
            let words = ["по металлу шва", "по границе сплавления"][side];
            match given[..] {
                [(2, moment)] => {
                    let formula = [&connections::FILLET_TWISTED_METAL, &connections::FILLET_TWISTED_BOUNDARY][side];
                    trace.check(name, formula, [moment, x, y, beta, leg, jx, jy, strength, gamma_c])?
                }
                [(place, moment)] => {
                    let [inertia, arm] = if place == 4 { [jx, y] } else { [jy, x] };
                    let modulus = trace.eval(
                        label(&format!("W{index}")).index(index).detail(words),
                        &connections::THROAT_MODULUS,
                        [beta, leg, inertia, arm],
                    )?;
                    trace.check(
                        name,
                        [&connections::FILLET_BENT_METAL, &connections::FILLET_BENT_BOUNDARY][side],
                        [moment, modulus, strength, gamma_c],
                    )?
                }
                _ => {
                    let stress = trace.eval_lists(
                        label(&format!("tau_{index}")).index(index).detail(words),
                        &connections::FILLET_STRESS,
                        &[&flows, &[beta], &[leg]],
                    )?;
                    trace.check(
                        name,
                        [&connections::FILLET_METAL, &connections::FILLET_BOUNDARY][side],
                        [stress, strength, gamma_c],
                    )?
                }
            };
        }
        Ok(())
    }
}

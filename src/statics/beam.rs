//! A simply supported beam under a uniform load and point loads, all acting downward.

use crate::calc::{Ground, Label, Result, Term, Trace, Val, formulas, label, number, unit::Unit};

const MECHANICS: Ground = Ground::MECHANICS;

formulas! {
    UNIFORM_MOMENT: "Наибольший изгибающий момент", "M = q*l^2/8", "q кН/м, l м -> кН·м", MECHANICS;
    UNIFORM_SHEAR: "Наибольшая поперечная сила", "Q = q*l/2", "q кН/м, l м -> кН", MECHANICS;
    UNIFORM_DEFLECTION: "Прогиб от нормативной нагрузки",
        "f = 5*q_n*l^4/(384*E*I)", "q_n кН/см, l см, E кН/см², I см⁴ -> см", MECHANICS;
    LEFT_REACTION: "Реакция левой опоры", "R_A = Σ(q)*l/2 + Σ(F*(l - a))/l", "q кН/м, l м, F кН, a м -> кН", MECHANICS;
    RIGHT_REACTION: "Реакция правой опоры", "R_B = Σ(q)*l/2 + Σ(F*a)/l", "q кН/м, l м, F кН, a м -> кН", MECHANICS;
    SYMMETRIC_REACTION: "Опорная реакция и наибольшая поперечная сила", "Q = q*l/2 + Σ(F)/2", "q кН/м, l м, F кН -> кН", MECHANICS;
    HALF_OF_FORCES: "Опорная реакция и наибольшая поперечная сила", "Q = Σ(F)/2", "F кН -> кН", MECHANICS;
    SYMMETRIC_MOMENT: "Наибольший изгибающий момент",
        "M = Q*l/2 - Σ(q)*l^2/8 - Σ(F*(l/2 - a))", "Q кН, l м, q кН/м, F кН, a м -> кН·м", MECHANICS;
    DEFLECTION_UNDER_PAIRS: "Прогиб в середине пролёта от симметричных пар сил",
        "f_F = Σ(F*a*(3*l^2 - 4*a^2))/(24*E*I)", "F кН, a см, l см, E кН/см², I см⁴ -> см", MECHANICS;
    GREATEST_SHEAR: "Наибольшая поперечная сила", "Q = max(R_A, R_B)", "R_A кН, R_B кН -> кН", MECHANICS;
    ZERO_SHEAR: "Расстояние от левой опоры до сечения, где поперечная сила равна нулю",
        "x = (R_A - Σ(F))/q", "R_A кН, F кН, q кН/м -> м", MECHANICS;
    MOMENT_AT: "Изгибающий момент",
        "M = R_A*x - Σ(q)*x^2/2 - Σ(F*(x - a))", "R_A кН, x м, q кН/м, F кН, a м -> кН·м", MECHANICS;
    SHEAR_AT: "Поперечная сила", "Q = abs(R_A - Σ(q)*x - Σ(F))", "R_A кН, q кН/м, x м, F кН -> кН", MECHANICS;
    DEFLECTION_UNDER_UNIFORM: "Прогиб от распределённой нагрузки",
        "f_q = q_n*x*(l^3 - 2*l*x^2 + x^3)/(24*E*I)", "q_n кН/см, x см, l см, E кН/см², I см⁴ -> см", MECHANICS;
    DEFLECTION_LEFT_OF_FORCE: "Прогиб от силы",
        "f = F*(l - a)*x*(l^2 - (l - a)^2 - x^2)/(6*l*E*I)", "F кН, l см, a см, x см, E кН/см², I см⁴ -> см", MECHANICS;
    DEFLECTION_RIGHT_OF_FORCE: "Прогиб от силы",
        "f = F*a*(l - x)*(l^2 - a^2 - (l - x)^2)/(6*l*E*I)", "F кН, l см, a см, x см, E кН/см², I см⁴ -> см", MECHANICS;
}

/// One set of loads on a span. Point loads are in order from the left support.
#[derive(Debug, Clone)]
pub struct Loading {
    pub span: Val,
    pub uniform: Option<Val>,
    pub forces: Vec<Val>,
    pub places: Vec<Val>,
}

/// The greatest forces.
#[derive(Debug, Clone, Copy)]
pub struct Forces {
    pub moment: Val,
    pub shear: Val,
    pub left_reaction: Val,
    pub right_reaction: Val,
}

/// The same beam in plain numbers, кН and м, for finding sections and for drawing diagrams.
#[derive(Debug, Clone)]
pub struct Diagram {
    pub span: f64,
    pub uniform: f64,
    /// Place and force.
    pub points: Vec<(f64, f64)>,
}

impl Diagram {
    fn left_reaction(&self) -> f64 {
        self.uniform * self.span / 2.0
            + self.points.iter().map(|(at, force)| force * (1.0 - at / self.span)).sum::<f64>()
    }

    pub fn moment(&self, x: f64) -> f64 {
        let passed: f64 = self.points.iter().map(|(at, force)| force * (x - at).max(0.0)).sum();
        self.left_reaction() * x - self.uniform * x * x / 2.0 - passed
    }

    /// The shear at `x` after the first `passed` point loads.
    pub fn shear(&self, x: f64, passed: usize) -> f64 {
        self.left_reaction() - self.uniform * x - self.points.iter().take(passed).map(|(_, force)| force).sum::<f64>()
    }

    /// The shear just to the right of `x`.
    pub fn shear_after(&self, x: f64) -> f64 {
        self.shear(x, self.points.iter().take_while(|(at, _)| *at <= x).count())
    }

    /// The place of the greatest moment.
    pub fn peak(&self) -> f64 {
        self.root(|x| self.shear_after(x))
    }

    /// Where a function that falls along the span passes zero.
    fn root(&self, function: impl Fn(f64) -> f64) -> f64 {
        let (mut left, mut right) = (0.0, self.span);
        for _ in 0..40 {
            let middle = f64::midpoint(left, right);
            if function(middle) > 0.0 { left = middle } else { right = middle }
        }
        left
    }

    /// The place of the greatest deflection, where the slope is zero.
    fn lowest_point(&self) -> f64 {
        let l = self.span;
        let slope = |x: f64| {
            let points = self.points.iter().map(|&(a, force)| {
                let (near, reach, sign) = if x <= a { (l - a, x, 1.0) } else { (a, l - x, -1.0) };
                sign * force * near * (l * l - near * near - 3.0 * reach * reach) / (6.0 * l)
            });
            self.uniform * (l * l * l - 6.0 * l * x * x + 4.0 * x * x * x) / 24.0 + points.sum::<f64>()
        };
        self.root(slope)
    }
}

impl Loading {
    pub fn diagram(&self) -> Diagram {
        let points = self.places.iter().zip(&self.forces).map(|(at, force)| (at.m(), force.to(Unit::KN)));
        Diagram {
            span: self.span.m(),
            uniform: self.uniform.map_or(0.0, |load| load.to(Unit::of("кН/м"))),
            points: points.collect(),
        }
    }

    /// Records the greatest moment `M` and shear `Q`. `index` goes into the symbols.
    pub fn forces(&self, trace: &mut Trace, index: &str) -> Result<Forces> {
        let named = |name: &'static str| label(name).index(index);
        if let (Some(load), true) = (self.uniform, self.forces.is_empty()) {
            let moment = trace.eval(named("M"), &UNIFORM_MOMENT, [load, self.span])?;
            let shear = trace.eval(named("Q"), &UNIFORM_SHEAR, [load, self.span])?;
            return Ok(Forces { moment, shear, left_reaction: shear, right_reaction: shear });
        }
        if let Some(pairs) = self.pairs() {
            let shear = self.symmetric_reaction(trace, named("Q"))?;
            let operands =
                [&[shear], &[self.span], self.uniform.as_slice(), &self.forces[..pairs], &self.places[..pairs]];
            let moment = trace.eval_lists(named("M"), &SYMMETRIC_MOMENT, &operands)?;
            return Ok(Forces { moment, shear, left_reaction: shear, right_reaction: shear });
        }
        let loads = [self.uniform.as_slice(), &[self.span], &self.forces, &self.places];
        let left_reaction = trace.eval_lists(named("RA"), &LEFT_REACTION, &loads)?;
        let right_reaction = trace.eval_lists(named("RB"), &RIGHT_REACTION, &loads)?;
        let shear = trace.eval(named("Q"), &GREATEST_SHEAR, [left_reaction, right_reaction])?;
        let diagram = self.diagram();
        let passed =
            (0..self.forces.len()).take_while(|point| diagram.shear(diagram.points[*point].0, point + 1) > 0.0).count();
        let under_force = diagram.points.get(passed).is_some_and(|(at, _)| diagram.shear(*at, passed) >= 0.0);
        let x = match self.uniform.filter(|_| !under_force) {
            Some(load) => {
                trace.eval_lists(named("x_M"), &ZERO_SHEAR, &[&[left_reaction], &self.forces[..passed], &[load]])?
            }
            None => self.places[passed.min(self.places.len() - 1)],
        };
        let moment = self.moment_at(trace, named("M").title("Наибольший изгибающий момент"), left_reaction, x)?;
        Ok(Forces { moment, shear, left_reaction, right_reaction })
    }

    /// Records the greater reaction of a service loading.
    pub fn reaction(&self, trace: &mut Trace, name: &str) -> Result<Val> {
        let diagram = self.diagram();
        let is_left = diagram.shear(0.0, 0) >= -diagram.shear(diagram.span, diagram.points.len());
        let label = label(name).symbol("Q_n").title("Наибольшая нормативная опорная реакция");
        if self.pairs().is_some() {
            return self.symmetric_reaction(trace, label);
        }
        let loads = [self.uniform.as_slice(), &[self.span], &self.forces, &self.places];
        trace.eval_lists(label, if is_left { &LEFT_REACTION } else { &RIGHT_REACTION }, &loads)
    }

    /// How many pairs of equal forces stand symmetrically, if all the forces are such pairs.
    fn pairs(&self) -> Option<usize> {
        let (count, span) = (self.forces.len(), self.span.mm());
        let mirrors = |one: usize| {
            let other = count - 1 - one;
            (self.places[one].mm() + self.places[other].mm() - span).abs() < 1e-6
                && self.forces[one].to(Unit::KN) == self.forces[other].to(Unit::KN)
        };
        (count > 0 && count.is_multiple_of(2) && (0..count / 2).all(mirrors)).then_some(count / 2)
    }

    fn symmetric_reaction(&self, trace: &mut Trace, label: Label) -> Result<Val> {
        match self.uniform {
            Some(load) => trace.eval_lists(label, &SYMMETRIC_REACTION, &[&[load], &[self.span], &self.forces]),
            None => trace.eval_lists(label, &HALF_OF_FORCES, &[&self.forces]),
        }
    }

    fn count_left_of(&self, x: Val) -> usize {
        self.places.iter().take_while(|at| !number::at_most(x.m(), at.m())).count()
    }

    pub fn moment_at(&self, trace: &mut Trace, label: Label, left_reaction: Val, x: Val) -> Result<Val> {
        let passed = self.count_left_of(x);
        let operands =
            [&[left_reaction], &[x], self.uniform.as_slice(), &self.forces[..passed], &self.places[..passed]];
        trace.eval_lists(label, &MOMENT_AT, &operands)
    }

    /// The size of the shear at `x`, on the side of a point load where it is greater.
    pub fn shear_at(&self, trace: &mut Trace, label: Label, left_reaction: Val, x: Val) -> Result<Val> {
        let (diagram, before) = (self.diagram(), self.count_left_of(x));
        let after = self.places.iter().take_while(|at| number::at_most(at.m(), x.m())).count();
        let passed =
            if diagram.shear(x.m(), after).abs() > diagram.shear(x.m(), before).abs() { after } else { before };
        trace.eval_lists(label, &SHEAR_AT, &[&[left_reaction], self.uniform.as_slice(), &[x], &self.forces[..passed]])
    }

    /// Records the greatest deflection `f`.
    pub fn deflection(&self, trace: &mut Trace, modulus: Val, inertia: Val) -> Result<Val> {
        if let (Some(load), true) = (self.uniform, self.forces.is_empty()) {
            return trace.eval("f", &UNIFORM_DEFLECTION, [load, self.span, modulus, inertia]);
        }
        let total = Term::new("Полный прогиб от нормативных нагрузок", "f", "см");
        if let Some(pairs) = self.pairs() {
            let operands = [&self.forces[..pairs], &self.places[..pairs], &[self.span], &[modulus], &[inertia]];
            let Some(load) = self.uniform else { return trace.eval_lists("f", &DEFLECTION_UNDER_PAIRS, &operands) };
            let uniform = label("f_q").symbol("f_q").title(DEFLECTION_UNDER_UNIFORM.title);
            let parts = [
                trace.eval(uniform, &UNIFORM_DEFLECTION, [load, self.span, modulus, inertia])?,
                trace.eval_lists("f_F", &DEFLECTION_UNDER_PAIRS, &operands)?,
            ];
            return trace.sum("f", &total, &parts, &MECHANICS);
        }
        let term = Term::new(
            "Расстояние от левой опоры до сечения с наибольшим прогибом, где угол поворота равен нулю",
            "x_f",
            "м",
        );
        let loads: Vec<Val> = self.uniform.iter().chain(&self.forces).chain(&self.places).copied().collect();
        let x = trace.solved("x_f", &term, self.diagram().lowest_point(), &loads)?;
        let mut parts = Vec::new();
        if let Some(load) = self.uniform {
            parts.push(trace.eval("f_q", &DEFLECTION_UNDER_UNIFORM, [load, x, self.span, modulus, inertia])?);
        }
        for (point, (force, at)) in self.forces.iter().zip(&self.places).enumerate() {
            let formula = if x.m() <= at.m() { &DEFLECTION_LEFT_OF_FORCE } else { &DEFLECTION_RIGHT_OF_FORCE };
            let (name, index) = (format!("f_{}", point + 1), (point + 1).to_string());
            let detail = if self.forces.len() > 1 {
                format!("№\u{a0}{index} (считая слева)")
            } else {
                String::new()
            };
            parts.push(trace.eval(
                label(&name).index(&index).detail(&detail),
                formula,
                [*force, self.span, *at, x, modulus, inertia],
            )?);
        }
        trace.sum("f", &total, &parts, &MECHANICS)
    }
}

//! Wind pressure that grows with height, reduced to one factor for the columns and one for the roof zone.

use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::norms::wind::{self, Terrain};

const MOMENT: &str = "Момент эпюры относительно уровня земли на участке";
const MEAN: &str = "Среднее значение коэффициента в пределах шатра";

formulas! {
    WIND_LOWEST_STRETCH: MOMENT, "m = k*z^2/2", "k, z м -> м²", Ground::MECHANICS;
    WIND_STRETCH: MOMENT, "m = (k_a*(2*z_a + z_b) + k_b*(z_a + 2*z_b))*(z_b - z_a)/6", "k_a, z_a м, k_b, z_b м -> м²", Ground::MECHANICS;
    WIND_EQUIVALENT: "Коэффициент эквивалентной равномерной нагрузки", "k_eq = 2*Σ(m)/H_0^2", "m м², H_0 м", Ground::TEXTBOOK;
    WIND_ROOF_MEAN: MEAN, "k_r = (k_a + k_b)/2", "k_a, k_b", Ground::TEXTBOOK;
    WIND_ROOF_WEIGHTED: MEAN, "k_r = Σ((k_a + k_b)*(z_b - z_a))*(1/(2*(h - H_0)))", "k_a, z_a м, k_b, z_b м, h м, H_0 м", Ground::TEXTBOOK;
}

/// A height at which the diagram bends or a zone ends.
#[derive(Debug, Clone, Copy)]
struct Level {
    height: Val,
    mean: Val,
    gust: Option<Val>,
    /// With the gusts, if they count.
    factor: Val,
}

/// The diagram of the height factor, and what stands for it.
#[derive(Debug, Clone)]
pub struct Profile {
    pub heights: Vec<Val>,
    pub factors: Vec<Val>,
    /// The uniform factor with the same moment about the ground, up to the truss.
    pub equivalent: Val,
    /// The mean factor above that.
    pub roof: Val,
}

/// Records the diagram up to `top`, `k_eq` and `k_roof`. With `correlation`, ν, the gusts are in the diagram.
pub fn reduce(
    trace: &mut Trace,
    terrain: Terrain,
    [truss, top]: [Val; 2],
    correlation: Option<Val>,
) -> Result<Profile> {
    let bends = |from: f64, to: f64| {
        let heights = wind::HEIGHTS.iter().map(|(height, ..)| *height);
        heights.filter(move |height| !number::at_most(*height, from) && !number::at_most(to, *height))
    };
    let mut levels = Vec::new();
    let mut below = 0;
    for (from, end) in [(0.0, truss), (truss.m(), top)] {
        below = levels.len();
        for height in bends(from, end.m()) {
            let index = (levels.len() + 1).to_string();
            levels.push(trace.folded(true, |trace| {
                let (name, term) = (format!("z_{index}"), Term::new("Высота над землёй", "z", "м"));
                let height = trace.lookup(label(&name).index(&index), &term, height, &wind::HEIGHT_TABLE)?;
                level(trace, terrain, height, &index, correlation)
            })?);
        }
        levels.push(level(trace, terrain, end, &(levels.len() + 1).to_string(), correlation)?);
    }
    trace.table("wind_levels", || {
        let row = |level: &Level| {
            vec![
                level.height.into(),
                level.mean.into(),
                level.gust.into(),
                Cell::from(level.gust.map(|_| level.factor)),
            ]
        };
        levels.iter().map(row).collect()
    });
    let (heights, factors): (Vec<Val>, Vec<Val>) = levels.iter().map(|level| (level.height, level.factor)).unzip();

    trace.say("wind_equivalent");
    let mut moments = Vec::new();
    for place in 0..below {
        let index = (place + 1).to_string();
        let name = format!("m_{index}");
        let label = label(&name).index(&index).detail(&index);
        moments.push(match place.checked_sub(1) {
            None => trace.eval(label, &WIND_LOWEST_STRETCH, [factors[0], heights[0]])?,
            Some(low) => {
                trace.eval(label, &WIND_STRETCH, [factors[low], heights[low], factors[place], heights[place]])?
            }
        });
    }
    let equivalent = trace.eval_lists("k_eq", &WIND_EQUIVALENT, &[&moments, &[truss]])?;
    let (lows, highs) = (below - 1..levels.len() - 1, below..levels.len());
    let roof = match factors[below - 1..] {
        [low, high] => trace.eval("k_roof", &WIND_ROOF_MEAN, [low, high])?,
        _ => trace.eval_lists(
            "k_roof",
            &WIND_ROOF_WEIGHTED,
            &[&factors[lows.clone()], &heights[lows], &factors[highs.clone()], &heights[highs], &[top], &[truss]],
        )?,
    };
    Ok(Profile { heights, factors, equivalent, roof })
}

fn level(trace: &mut Trace, terrain: Terrain, height: Val, index: &str, correlation: Option<Val>) -> Result<Level> {
    let names = ["k", "zeta", "kp"].map(|name| format!("{name}_{index}"));
    let [mean, gust, factor] = names.each_ref().map(|name| label(name).index(index));
    let mean = wind::height_factor(trace, mean, terrain, height)?;
    let Some(correlation) = correlation else { return Ok(Level { height, mean, gust: None, factor: mean }) };
    let gust = wind::gust_factor(trace, gust, terrain, height)?;
    let factor = trace.eval(factor, &wind::WIND_GUSTY_FACTOR, [mean, gust, correlation])?;
    Ok(Level { height, mean, gust: Some(gust), factor })
}

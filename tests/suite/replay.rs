//! An auditor's calculator: recomputes a JSON trace from its printed text, sharing no code with the program.

use std::collections::BTreeMap;

use serde_json::Value;

struct Calculator<'a> {
    rest: &'a str,
    numbers: Vec<f64>,
}

impl Calculator<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut sum = if self.eat("-") { -self.product() } else { self.product() };
        loop {
            if self.eat("+") {
                sum += self.product();
            } else if self.eat("-") {
                sum -= self.product();
            } else {
                return sum;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut product = self.power();
        loop {
            if self.eat("*") {
                product *= self.power();
            } else if self.eat("/") {
                product /= self.power();
            } else {
                return product;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.eat("^") { base.powf(self.power()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        if self.eat("pi") {
            return std::f64::consts::PI;
        }
        let calls = "( sqrt( cbrt( abs( min( max( ln( exp( sin( cos( tan( asin( acos( atan( ceil( floor(";
        if let Some(name) = calls.split(' ').find(|name| self.eat(name)) {
            let mut value = self.sum();
            while self.eat(",") {
                value = if name == "min(" { value.min(self.sum()) } else { value.max(self.sum()) };
            }
            assert!(self.eat(")"));
            return match name {
                "sqrt(" => value.sqrt(),
                "cbrt(" => value.cbrt(),
                "abs(" => value.abs(),
                "ln(" => value.ln(),
                "exp(" => value.exp(),
                "sin(" => value.sin(),
                "cos(" => value.cos(),
                "tan(" => value.tan(),
                "asin(" => value.asin(),
                "acos(" => value.acos(),
                "atan(" => value.atan(),
                "ceil(" => value.ceil(),
                "floor(" => value.floor(),
                _ => value,
            };
        }
        let text = self.rest.trim_start();
        let is_part = |(place, sign): &(usize, char)| {
            "0123456789.e".contains(*sign) || (*sign == '-' && text[..*place].ends_with('e'))
        };
        let (number, rest) = text.split_at(text.char_indices().take_while(is_part).count());
        self.rest = rest;
        self.numbers.push(number.parse().unwrap());
        self.numbers[self.numbers.len() - 1]
    }
}

fn printed(text: &str) -> f64 {
    let superscript = |sign: char| {
        "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|(high, _)| *high == sign).map_or(sign, |(_, low)| low)
    };
    let plain = text.replace("·10", "e").replace('\u{a0}', "").replace(',', ".").replace('−', "-");
    plain.chars().map(superscript).collect::<String>().parse().unwrap()
}

fn digits(value: f64) -> String {
    format!("{:.11e}", value.abs()).split('e').next().unwrap().to_owned()
}

pub fn faults(trace: &Value) -> Vec<String> {
    let (mut faults, mut earlier) = (Vec::new(), BTreeMap::<&str, &Value>::new());
    for step in trace["steps"].as_array().unwrap() {
        let (id, kind) = (step["id"].as_str().unwrap(), step["kind"].as_str().unwrap());
        let mut demand = |holds: bool, what: &str| faults.extend((!holds).then(|| format!("{id}: {what}")));
        let uses: Vec<Option<&&Value>> =
            step["uses"].as_array().unwrap().iter().map(|used| earlier.get(used.as_str().unwrap())).collect();
        demand(uses.iter().all(Option::is_some), "uses a later step");
        demand(step["source"]["document"].as_str().is_some_and(|document| !document.is_empty()), "has no ground");
        demand(!matches!(kind, "formula" | "check") || step["substitution"].is_string(), "has no substitution");
        if let Some(text) = step["substitution"].as_str() {
            let mut calculator = Calculator { rest: text, numbers: Vec::new() };
            let (result, shown) = (calculator.sum(), printed(step["printed"].as_str().unwrap()));
            demand(calculator.rest.is_empty(), "is not arithmetic");
            demand(Some(shown) == step["value"].as_f64(), "carries another value than it prints");
            if kind == "check" {
                demand((shown - result - 0.0005).abs() <= 0.0005 + 1e-8 + 1e-14 * shown, "is not rounded up");
                demand(step["ok"] == (result <= 1.0 + 1e-9), "has the wrong verdict");
                demand(step["ok"] == true || trace["ok"] == false, "fails in a passing project");
            } else {
                demand(
                    (result - shown).abs() <= (0.000_501 * shown.abs()).min(0.501 + 1e-11 * shown.abs()) + 1e-9,
                    "does not recompute",
                );
            }
            // Only кгс and тс change their digits on the way into a formula.
            let is_metric = |used: &&&&Value| !["гс", "тс"].iter().any(|unit| used["unit"].to_string().contains(unit));
            let values = uses.iter().flatten().filter(is_metric).filter_map(|used| used["value"].as_f64());
            demand(
                values
                    .into_iter()
                    .all(|value| calculator.numbers.iter().any(|number| digits(*number) == digits(value))),
                "hides an operand",
            );
        }
        demand(earlier.insert(id, step).is_none(), "is repeated");
    }
    faults
}

#[test]
fn the_calculator_notices_a_forged_line() {
    let mut trace = crate::support::run_text(&crate::support::example("beam")).trace;
    let step = trace["steps"].as_array_mut().unwrap().iter_mut().find(|step| step["id"] == "Б1/bending").unwrap();
    step["substitution"] = format!("2*{}", step["substitution"].as_str().unwrap()).into();
    assert_eq!(faults(&trace), ["Б1/bending: is not rounded up", "Б1/bending: has the wrong verdict"]);
}

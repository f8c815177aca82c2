//! The snow and wind regions of cities, from a secondary list that was not compared with the maps.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::{Error, Result, data};

#[derive(Debug, Deserialize)]
pub struct City {
    pub name: String,
    subject: String,
    pub snow: Option<String>,
    pub wind: Option<String>,
    /// The lighter region that another list gives.
    pub other_wind: Option<String>,
    /// The city's own Sg in кПа, from appendix К of СП 20.13330.2016.
    pub sg: Option<f64>,
    /// The greater Sg that another list gives.
    pub other_sg: Option<f64>,
}

static CITIES: LazyLock<Vec<City>> = LazyLock::new(|| data::rows(include_str!("cities.csv")));

const MOST_CANDIDATES: usize = 5;
/// The least likeness of a name that is offered for a mistyped one.
const LIKENESS: f64 = 0.6;

impl City {
    /// «Киров (Калужская область)», which [`find`] reads back.
    pub fn full_name(&self) -> String {
        if self.subject.is_empty() || self.subject == self.name {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.subject)
        }
    }
}

/// The shortest name by which [`find`] knows each city.
pub fn names() -> Vec<String> {
    let is_alone = |city: &City| CITIES.iter().filter(|other| other.name == city.name).count() == 1;
    CITIES.iter().map(|city| if is_alone(city) { city.name.clone() } else { city.full_name() }).collect()
}

/// The words of a name in lower case, with «е» for «ё» and without a leading «г.».
fn words(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace('ё', "е");
    let words = text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty());
    words.skip_while(|word| ["г", "гор", "город"].contains(word)).map(str::to_owned).collect()
}

/// The city that `Казань`, `г. Орел` or `Киров (Калужская обл.)` means.
///
/// # Errors
/// With the candidates, if there is no such city or more than one.
pub fn find(typed: &str) -> Result<&'static City> {
    let (name, subject) = typed.split_once(['(', ',']).unwrap_or((typed, ""));
    let (name, subject) = (words(name), words(subject));
    let namesakes: Vec<&City> = CITIES.iter().filter(|city| words(&city.name) == name).collect();
    let is_there = |city: &&City| {
        let known = words(&city.subject);
        known.is_empty() || subject.iter().all(|word| known.iter().any(|known| known.starts_with(word.as_str())))
    };
    let found: Vec<&City> = namesakes.iter().copied().filter(is_there).collect();
    let list = |cities: &[&City]| cities.iter().map(|city| city.full_name()).collect::<Vec<_>>().join("; ");
    let regions = "задайте районы ключами snow_region и wind_region вместо city";
    let shown: String = typed.chars().take(60).collect();
    let (message, hint) = match found[..] {
        [city] => return Ok(city),
        [] => {
            let like = if namesakes.is_empty() { similar(&name.join(" ")) } else { namesakes };
            let hint = match like[..] {
                [] => regions.to_owned(),
                _ => format!("возможно, имеется в виду {}. Если нет, {regions}", list(&like)),
            };
            (format!("города «{shown}» нет в списке"), hint)
        }
        _ => (format!("городов с названием «{shown}» несколько"), format!("напишите один из них: {}", list(&found))),
    };
    Err(Error::refused(message).hint(hint).fatal())
}

/// The cities whose names hold the typed one or look like it, the nearest first.
fn similar(typed: &str) -> Vec<&'static City> {
    let typed: String = typed.chars().take(64).collect();
    let likeness = |city: &City| {
        let name = words(&city.name).join(" ");
        let holds = typed.chars().count() > 3 && name.contains(&typed);
        strsim::normalized_damerau_levenshtein(&typed, &name).max(if holds { 0.75 } else { 0.0 })
    };
    let mut scored: Vec<(f64, &City)> =
        CITIES.iter().map(|city| (likeness(city), city)).filter(|(score, _)| *score >= LIKENESS).collect();
    scored.sort_by(|one, other| other.0.total_cmp(&one.0));
    scored.into_iter().take(MOST_CANDIDATES).map(|(_, city)| city).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::norms::{snow, wind};

    #[test]
    fn every_city_is_found_by_its_full_name_and_has_known_regions() {
        for city in CITIES.iter() {
            assert!(find(&city.full_name()).is_ok_and(|found| std::ptr::eq(found, city)), "{city:?}");
            assert!(city.snow.as_deref().map_or(city.sg.is_some(), |region| snow::REGIONS.contains(&region)));
            assert!(city.wind.as_deref().is_none_or(|region| wind::REGIONS.contains(&region)), "{city:?}");
            assert!(city.other_sg.is_none() || city.other_sg > city.sg, "{city:?}");
        }
    }
}

//! Where a building stands: a city or its regions, and from them the weight of snow and the pressure of wind.

use crate::calc::{Error, Result, Trace, Val, number};
use crate::design::input::{Fields, Key, Shape};
use crate::norms::cities::{self, City};
use crate::norms::wind::Terrain;
use crate::norms::{Code, snow, wind};

const CITY: Key = Key::new("city", "Город", Shape::Text).about("при совпадении названий — Киров (Калужская область)");
const SNOW_REGION: Key =
    Key::new("snow_region", "Снеговой район", Shape::Text).about("от I до VIII; по умолчанию по городу");
const WIND_REGION: Key =
    Key::new("wind_region", "Ветровой район", Shape::Text).about("от Ia до VII; по умолчанию по городу");
const TERRAIN: Key = Key::new("terrain", "Тип местности", Shape::Text).about("A, B или C; по умолчанию A, открытая");
const COVER: Key = Key::quantity("Sg", snow::COVER, 0.3, 10.0)
    .about("нормативный по СП 20.13330.2016, расчётный по прежним редакциям; по умолчанию по городу или району");
const PRESSURE: Key = Key::quantity("w0", wind::PRESSURE, 0.15, 1.5).about("по умолчанию по району");
pub const SITE: Key = Key::new(
    "site",
    "Место строительства",
    Shape::Map(&[&[&CITY, &SNOW_REGION, &WIND_REGION, &TERRAIN, &COVER, &PRESSURE]]),
)
.about("city или snow_region и wind_region; terrain")
.required();

/// Where a climatic figure comes from. A figure that is given outranks a region, and a region outranks the city.
#[derive(Debug, Clone, Copy)]
pub enum Climate {
    Given(Val),
    /// A place in the list of regions.
    Region(usize),
    City(&'static City),
}

/// The `site` map, checked as a whole. An element records only the part that it uses.
pub struct Site<'a> {
    fields: &'a Fields,
    city: Option<&'static City>,
    snow: Option<usize>,
    wind: Option<usize>,
    terrain: Terrain,
}

impl<'a> Site<'a> {
    /// Reads the `site` of an element, and records its city.
    pub fn read(trace: &mut Trace, element: &'a Fields) -> Result<Self> {
        let fields = element.map(&SITE);
        let city = fields.text(&CITY).map(cities::find).transpose().map_err(|error| fields.blame(&CITY, error))?;
        if let Some(city) = city {
            fields.record(trace, &CITY, &city.name, &city.full_name())?;
        }
        // The Cyrillic letters that look the same are accepted.
        let terrain = match fields.text(&TERRAIN).map(|text| text.trim().to_uppercase()).as_deref() {
            None | Some("A" | "А") => Terrain::A,
            Some("B" | "В") => Terrain::B,
            Some("C" | "С") => Terrain::C,
            Some(_) => {
                let hint = "A — открытая местность, B — городская застройка и лес, C — плотная высокая застройка";
                return Err(fields.refusal(&TERRAIN, "такого типа местности нет", hint));
            }
        };
        let (snow, wind) =
            (region(fields, &SNOW_REGION, &snow::REGIONS)?, region(fields, &WIND_REGION, &wind::REGIONS)?);
        Ok(Self { fields, city, snow, wind, terrain })
    }

    pub fn is_sheltered(&self) -> bool {
        self.terrain == Terrain::C
    }

    /// Warns of a given region that is lighter than the city's.
    fn compare(
        &self,
        trace: &mut Trace,
        key: &Key,
        names: &[&str],
        given: Option<usize>,
        listed: fn(&City) -> Option<&str>,
    ) {
        let Some((city, listed)) = self.city.and_then(|city| Some((city, listed(city)?))) else { return };
        if let Some(given) = given.filter(|given| names[given + 1..].contains(&listed)) {
            let (what, given) = (key.term.title.to_lowercase(), names[given]);
            trace.warn(|| format!("задан {what} {given}, тогда как для города {} известен район {listed}", city.name));
        }
    }

    /// Records what is given about snow.
    pub fn snow(&self, trace: &mut Trace) -> Result<Climate> {
        self.compare(trace, &SNOW_REGION, &snow::REGIONS, self.snow, |city| city.snow.as_deref());
        let is_2016 = trace.code() == Code::Sp2017;
        let city = self.city.filter(|city| city.snow.is_some() || (is_2016 && city.sg.is_some()));
        self.climate(trace, [&COVER, &SNOW_REGION], self.snow.map(|place| (place, snow::REGIONS[place])), city)
    }

    /// Records what is given about wind.
    pub fn wind(&self, trace: &mut Trace) -> Result<(Climate, Terrain)> {
        let (region, city) =
            (self.wind.map(|place| (place, wind::REGIONS[place])), self.city.filter(|city| city.wind.is_some()));
        self.compare(trace, &WIND_REGION, &wind::REGIONS, self.wind, |city| city.wind.as_deref());
        let climate = self.climate(trace, [&PRESSURE, &WIND_REGION], region, city)?;
        self.fields.record(trace, &TERRAIN, self.terrain.name(), self.terrain.name())?;
        Ok((climate, self.terrain))
    }

    fn climate(
        &self,
        trace: &mut Trace,
        [figure, key]: [&Key; 2],
        region: Option<(usize, &str)>,
        city: Option<&'static City>,
    ) -> Result<Climate> {
        if let Some((_, name)) = region {
            self.fields.record(trace, key, name, name)?;
        }
        let given = self.fields.quantity(trace, figure)?.map(Climate::Given);
        given.or(region.map(|(place, _)| Climate::Region(place))).or(city.map(Climate::City)).ok_or_else(|| {
            let what = key.term.title.to_lowercase();
            let (message, hint) = match self.city {
                Some(city) => (format!("{what} города {} программе неизвестен", city.name), ""),
                None => (format!("не задан ни город, ни {what}"), "city: Казань или "),
            };
            let error = Error::refused(message).hint(format!("добавьте в site ключ {hint}{}: III", key.name));
            self.fields.blame(&CITY, error.fatal())
        })
    }
}

/// The place of a region that is written in Roman or Arabic figures.
fn region(fields: &Fields, key: &Key, names: &[&str]) -> Result<Option<usize>> {
    let Some(text) = fields.text(key) else { return Ok(None) };
    let typed = text.trim().to_uppercase().replace('А', "A");
    let roman = match typed.parse::<usize>() {
        Ok(figure) => snow::REGIONS.get(figure.wrapping_sub(1)).copied().unwrap_or(""),
        Err(_) if typed == "1A" => "IA",
        Err(_) => &typed,
    };
    let place = names.iter().position(|name| name.eq_ignore_ascii_case(roman));
    place.map(Some).ok_or_else(|| {
        fields.refusal(
            key,
            format!("{} задан неверно", key.term.title.to_lowercase()),
            format!("бывают районы {}", names.join(", ")),
        )
    })
}

/// The region of a climate that is not a given figure, and the words for a legend.
fn placed(climate: Climate, names: &[&str], of_city: fn(&City) -> Option<&str>) -> Result<(usize, String)> {
    let place = match climate {
        Climate::Region(place) => Some(place),
        Climate::City(city) => names.iter().position(|name| Some(*name) == of_city(city)),
        Climate::Given(_) => None,
    };
    let (place, name) =
        place.and_then(|place| Some((place, names.get(place)?))).ok_or_else(|| Error::internal("нет района"))?;
    let city = if let Climate::City(city) = climate {
        format!(", к которому относится г.\u{a0}{}", city.name)
    } else {
        String::new()
    };
    Ok((place, format!("для района {name}{city}")))
}

/// The list of cities follows the maps of 2016.
fn warn_of_maps(trace: &mut Trace, climate: Climate, key: &Key) {
    if matches!(climate, Climate::City(_)) && trace.code() != Code::Sp2017 {
        let (what, code) = (key.term.title.to_lowercase(), trace.code().loads_document());
        trace.warn(|| {
            format!(
                "{what} города взят из списка, не сверенного с картами {code}; проверьте его и задайте {}",
                key.name
            )
        });
    }
}

/// Records `Sg`, unless it is given.
pub fn snow_cover(trace: &mut Trace, climate: Climate) -> Result<Val> {
    let (code, is_own) = (trace.code(), trace.is_overridden(COVER.step));
    match climate {
        Climate::Given(cover) => return Ok(cover),
        Climate::City(city @ City { sg: Some(listed), .. }) if code == Code::Sp2017 => {
            if let Some(other) = city.other_sg.filter(|_| !is_own) {
                let [listed, other] = [*listed, other].map(number::russian);
                trace.warn(|| {
                    format!(
                        "для города {} источники дают Sg = {listed} и {other} кПа; принято большее. Сверьте его с \
                         приложением К норм и задайте Sg в site",
                        city.name
                    )
                });
            }
            let ground = if city.other_sg.is_some() { &snow::REGION_TABLE } else { &snow::CITY_TABLE };
            let cover = trace.lookup(COVER.step, &snow::COVER, city.other_sg.unwrap_or(*listed), ground)?;
            trace.annotate(|| format!("для г.\u{a0}{}", city.name));
            return Ok(cover);
        }
        _ => {}
    }
    let (region, words) = placed(climate, &snow::REGIONS, |city| city.snow.as_deref())?;
    if !is_own && code != Code::Sp2017 {
        warn_of_maps(trace, climate, &SNOW_REGION);
        trace.warn(|| {
            format!(
                "вес снегового покрова не сверен с текстом {}; проверьте его и задайте Sg в site",
                code.loads_document()
            )
        });
    }
    let cover = trace.lookup(COVER.step, &snow::COVER, snow::cover(code, region), &snow::REGION_TABLE)?;
    trace.annotate(|| words);
    Ok(cover)
}

/// Records `w0`, unless it is given.
pub fn wind_pressure(trace: &mut Trace, climate: Climate) -> Result<Val> {
    if let Climate::Given(pressure) = climate {
        return Ok(pressure);
    }
    let (region, words) = placed(climate, &wind::REGIONS, |city| city.wind.as_deref())?;
    if !trace.is_overridden(PRESSURE.step) {
        warn_of_maps(trace, climate, &WIND_REGION);
        if let Climate::City(City { name, other_wind: Some(other), .. }) = climate {
            let taken = wind::REGIONS[region];
            trace.warn(|| {
                format!("для города {name} источники дают ветровые районы {other} и {taken}; принят {taken}. Проверьте его и задайте wind_region")
            });
        }
    }
    let pressure = trace.lookup(PRESSURE.step, &wind::PRESSURE, wind::PRESSURES[region], &wind::REGION_TABLE)?;
    trace.annotate(|| words);
    Ok(pressure)
}

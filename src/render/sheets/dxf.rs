//! One sheet as DXF (AutoCAD 2007, UTF-8), in model space in mm on paper.
//!
//! Each scale has a dimension style whose length factor turns paper into real sizes, so a dimension that is moved in CAD
//! measures anew. The `dxf` crate is not used: its files repeat handles and lack owners, which strict readers reject.

use std::fmt::{Display, Write};

use crate::drawing::Point;
use crate::drawing::draft::{Dimension, Form, Layer, Shape, Sheet, Stroke, Text};

const LETTERING: &str = "GOST";
/// The colour of each layer, by AutoCAD's index.
const COLOURS: [u8; 5] = [7, 1, 7, 3, 4];

/// Handles of the objects that others point to. Those of blocks follow them, and then all the rest.
const ROOT: usize = 1;
const GROUPS: usize = 2;
const PLOT_STYLES: usize = 3;
const PLOT_STYLE: usize = 4;
const TEXT_STYLE: usize = 5;
const MODEL: usize = 6;

struct File {
    text: String,
    last_handle: usize,
}

fn line_type(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Axis => "AXIS",
        Stroke::Hidden => "HIDDEN",
        Stroke::Heavy | Stroke::Outline | Stroke::Thin => "Continuous",
    }
}

fn short(value: f64) -> f64 {
    (value * 1e5).round() / 1e5 + 0.0
}

fn degrees((x, y): Point) -> f64 {
    short(libm::atan2(y, x).to_degrees())
}

fn style_name(scale: f64) -> String {
    format!("M1-{scale}")
}

impl File {
    fn tag(&mut self, code: u16, value: impl Display) -> &mut Self {
        // Writing to a string cannot fail.
        let _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
        self
    }

    fn tags(&mut self, tags: &[(u16, &str)]) -> &mut Self {
        tags.iter().fold(self, |file, (code, value)| file.tag(*code, value))
    }

    fn pointer(&mut self, code: u16, handle: usize) -> &mut Self {
        self.tag(code, format_args!("{handle:X}"))
    }

    fn point(&mut self, code: u16, (x, y): Point) -> &mut Self {
        self.tag(code, short(x)).tag(code + 10, short(y))
    }

    /// Opens an object, with a new handle unless it has a known one.
    fn object(&mut self, kind: &str, handle: Option<usize>, owner: usize) -> &mut Self {
        self.last_handle += usize::from(handle.is_none());
        let handle = handle.unwrap_or(self.last_handle);
        self.tag(0, kind).pointer(if kind == "DIMSTYLE" { 105 } else { 5 }, handle).pointer(330, owner)
    }

    fn section(&mut self, name: &str, write: impl FnOnce(&mut Self)) {
        write(self.tag(0, "SECTION").tag(2, name));
        self.tag(0, "ENDSEC");
    }

    /// A table of records, each a name with its known handle; `write` adds the rest of the record at each place.
    fn table(&mut self, [kind, class]: [&str; 2], names: &[(String, Option<usize>)], write: impl Fn(&mut Self, usize)) {
        self.last_handle += 1;
        let own = self.last_handle;
        self.tag(0, "TABLE").tag(2, kind).pointer(5, own).tag(330, 0).tag(100, "AcDbSymbolTable").tag(70, names.len());
        if kind == "DIMSTYLE" {
            self.tag(100, "AcDbDimStyleTable");
        }
        for (place, (name, handle)) in names.iter().enumerate() {
            self.object(kind, *handle, own)
                .tag(100, "AcDbSymbolTableRecord")
                .tag(100, format_args!("AcDb{class}TableRecord"));
            write(self.tag(2, name).tag(70, 0), place);
        }
        self.tag(0, "ENDTAB");
    }

    fn tables(&mut self, sheet: &Sheet, blocks: &[(String, Option<usize>)]) {
        let named = |names: &[&str]| names.iter().map(|name| ((*name).to_owned(), None)).collect::<Vec<_>>();
        let (width, height) = sheet.format.size();
        self.table(["VPORT", "Viewport"], &named(&["*Active"]), |file, _| {
            file.point(10, (0.0, 0.0)).point(11, (1.0, 1.0)).point(12, (width / 2.0, height / 2.0));
            file.point(16, (0.0, 0.0)).tag(36, 1).tag(40, short(1.05 * height)).tag(41, short(width / height));
        });
        let strokes = [Stroke::Thin, Stroke::Thin, Stroke::Thin, Stroke::Axis, Stroke::Hidden];
        self.table(
            ["LTYPE", "Linetype"],
            &named(&["ByBlock", "ByLayer", "Continuous", "AXIS", "HIDDEN"]),
            |file, place| {
                let dashes = strokes[place].dashes();
                file.tag(3, "").tag(72, 65).tag(73, dashes.len()).tag(40, short(dashes.iter().sum()));
                dashes
                    .iter()
                    .zip([1.0, -1.0].iter().cycle())
                    .fold(file, |file, (dash, sign)| file.tag(49, dash * sign).tag(74, 0));
            },
        );
        self.table(["LAYER", "Layer"], &named(&[&Layer::ALL.map(Layer::name)[..], &["0"]].concat()), |file, place| {
            file.tag(62, COLOURS.get(place).unwrap_or(&7)).tag(6, "Continuous").tag(370, -3).pointer(390, PLOT_STYLE);
        });
        let styles = [("Standard".to_owned(), None), (LETTERING.to_owned(), Some(TEXT_STYLE))];
        self.table(["STYLE", "TextStyle"], &styles, |file, place| {
            file.tags(&[
                (40, "0"),
                (41, "1"),
                (50, "0"),
                (71, "0"),
                (42, "2.5"),
                (3, ["txt", "ZapiskaDraft.ttf"][place]),
                (4, ""),
            ]);
        });
        self.table(["VIEW", "View"], &[], |_, _| {});
        self.table(["UCS", "UCS"], &[], |_, _| {});
        self.table(["APPID", "RegApp"], &named(&["ACAD"]), |_, _| {});
        let mut scales: Vec<f64> = sheet.paper.dimensions.iter().map(|dimension| dimension.scale).collect();
        scales.sort_by(f64::total_cmp);
        scales.dedup();
        let names: Vec<_> = scales
            .iter()
            .map(|scale| style_name(*scale))
            .chain(["Standard".to_owned()])
            .map(|name| (name, None))
            .collect();
        self.table(["DIMSTYLE", "DimStyle"], &names, |file, place| {
            // Extension lines from the part to 2 mm past the line, whole mm, figures 2.5 high along and over the line, ticks.
            file.tags(&[(42, "0"), (44, "2"), (45, "1"), (46, "2"), (140, "2.5"), (142, "1")])
                .tag(144, scales.get(place).unwrap_or(&1.0));
            file.tags(&[(147, "0.9"), (73, "0"), (74, "0"), (77, "1"), (172, "1"), (271, "0")])
                .pointer(340, TEXT_STYLE);
        });
        self.table(["BLOCK_RECORD", "Block"], blocks, |_, _| {});
    }

    fn entity(&mut self, [kind, class]: [&str; 2], owner: usize, layer: Layer, stroke: Stroke) -> &mut Self {
        self.object(kind, None, owner).tag(100, "AcDbEntity").tag(8, layer.name()).tag(6, line_type(stroke));
        self.tag(370, (stroke.width() * 100.0).round()).tag(100, class)
    }

    fn shape(&mut self, shape: &Shape, owner: usize) {
        let (layer, stroke) = (shape.layer, shape.stroke);
        let points = match &shape.form {
            Form::Line(points) | Form::Closed(points) | Form::Solid(points) => points,
            Form::Circle(centre, radius) => {
                self.entity(["CIRCLE", "AcDbCircle"], owner, layer, stroke).point(10, *centre).tag(40, short(*radius));
                return;
            }
        };
        self.entity(["LWPOLYLINE", "AcDbPolyline"], owner, layer, stroke).tag(90, points.len());
        self.tag(70, u8::from(!matches!(shape.form, Form::Line(_))));
        points.iter().fold(&mut *self, |file, point| file.point(10, *point));
        let last = points.len().saturating_sub(1);
        for second in (1..last).step_by(2).filter(|_| matches!(shape.form, Form::Solid(_))) {
            // A SOLID has four corners, in the order of a Z.
            let corners = (10..).zip([0, second, (second + 2).min(last), second + 1]);
            corners.fold(self.entity(["SOLID", "AcDbTrace"], owner, layer, stroke), |file, (code, corner)| {
                file.point(code, points[corner])
            });
        }
    }

    /// A longer text is fitted between its ends, so that it keeps to its cell in whatever font stands in for ours.
    fn lettering(&mut self, layer: Layer, text: &Text, owner: usize) {
        let ([start, end], is_fitted) = (text.baseline(), text.words.chars().count() > 2);
        // Left as they are, `%%d`, `^J` and `\U+…` in a user's text would be read as codes.
        let words = text.words.replace('\\', "\\U+005C").replace("%%", "%%%%%%").replace('^', "^ ");
        self.entity(["TEXT", "AcDbText"], owner, layer, Stroke::Thin)
            .point(10, start)
            .tag(40, text.height)
            .tag(1, words);
        self.tag(50, degrees(text.direction)).tag(7, LETTERING).tag(72, if is_fitted { 5 } else { 1 });
        let middle = (f64::midpoint(start.0, end.0), f64::midpoint(start.1, end.1));
        self.point(11, if is_fitted { end } else { middle }).tag(100, "AcDbText");
    }

    fn dimension(&mut self, dimension: &Dimension, block: &str) {
        let figure = &dimension.figure;
        let words =
            figure.words.split_once('=').map_or_else(|| "<>".to_owned(), |(pitches, _)| format!("{pitches}=<>"));
        self.entity(["DIMENSION", "AcDbDimension"], MODEL, Layer::Dimensions, Stroke::Thin).tag(2, block);
        self.point(10, dimension.through).point(11, figure.centre).tag(70, 32).tag(71, 5).tag(1, words);
        self.tag(3, style_name(dimension.scale)).tag(100, "AcDbAlignedDimension");
        self.point(13, dimension.ends[0]).point(14, dimension.ends[1]).tag(50, degrees(figure.direction));
        self.tag(100, "AcDbRotatedDimension");
    }

    /// The two spaces, or the picture of a dimension.
    fn block(&mut self, name: &str, owner: usize, dimension: Option<&Dimension>) {
        self.object("BLOCK", None, owner).tags(&[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name)]);
        self.tag(70, u8::from(dimension.is_some())).point(10, (0.0, 0.0)).tag(3, name).tag(1, "");
        if let Some(dimension) = dimension {
            dimension.shapes.iter().for_each(|shape| self.shape(shape, owner));
            self.lettering(Layer::Dimensions, &dimension.figure, owner);
        }
        self.object("ENDBLK", None, owner).tags(&[(100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd")]);
    }

    fn objects(&mut self) {
        self.object("DICTIONARY", Some(ROOT), 0).tag(100, "AcDbDictionary").tag(281, 1);
        self.tag(3, "ACAD_GROUP").pointer(350, GROUPS).tag(3, "ACAD_PLOTSTYLENAME").pointer(350, PLOT_STYLES);
        self.object("DICTIONARY", Some(GROUPS), ROOT).tag(100, "AcDbDictionary").tag(281, 1);
        self.object("ACDBDICTIONARYWDFLT", Some(PLOT_STYLES), ROOT).tag(100, "AcDbDictionary").tag(281, 1);
        self.tag(3, "Normal").pointer(350, PLOT_STYLE).tag(100, "AcDbDictionaryWithDefault").pointer(340, PLOT_STYLE);
        self.object("ACDBPLACEHOLDER", Some(PLOT_STYLE), PLOT_STYLES);
    }
}

pub fn write(sheet: &Sheet) -> Vec<u8> {
    let paper = &sheet.paper;
    let names = ["*Model_Space", "*Paper_Space"]
        .map(str::to_owned)
        .into_iter()
        .chain((1..=paper.dimensions.len()).map(|number| format!("*D{number}")));
    let blocks: Vec<(String, Option<usize>)> = names.zip((MODEL..).map(Some)).collect();
    let mut body = File { text: String::new(), last_handle: MODEL + blocks.len() };
    body.section("CLASSES", |file| {
        for (name, class) in
            [("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"), ("ACDBPLACEHOLDER", "AcDbPlaceHolder")]
        {
            file.tags(&[
                (0, "CLASS"),
                (1, name),
                (2, class),
                (3, "ObjectDBX Classes"),
                (90, "0"),
                (91, "1"),
                (280, "0"),
                (281, "0"),
            ]);
        }
    });
    body.section("TABLES", |file| file.tables(sheet, &blocks));
    body.section("BLOCKS", |file| {
        let pictures = [None, None].into_iter().chain(paper.dimensions.iter().map(Some));
        blocks
            .iter()
            .zip(MODEL..)
            .zip(pictures)
            .for_each(|(((name, _), owner), picture)| file.block(name, owner, picture));
    });
    body.section("ENTITIES", |file| {
        paper.shapes.iter().for_each(|shape| file.shape(shape, MODEL));
        paper.texts.iter().for_each(|(layer, text)| file.lettering(*layer, text, MODEL));
        paper.dimensions.iter().zip(&blocks[2..]).for_each(|(dimension, (block, _))| file.dimension(dimension, block));
    });
    body.section("OBJECTS", File::objects);
    body.tag(0, "EOF");
    let mut head = File { text: String::new(), last_handle: 0 };
    head.section("HEADER", |file| {
        file.tags(&[
            (9, "$ACADVER"),
            (1, "AC1021"),
            (9, "$DWGCODEPAGE"),
            (3, "ANSI_1251"),
            (9, "$INSUNITS"),
            (70, "4"),
        ]);
        file.tags(&[(9, "$MEASUREMENT"), (70, "1"), (9, "$LWDISPLAY"), (290, "1"), (9, "$TEXTSTYLE"), (7, LETTERING)]);
        for [low, high] in [["$LIMMIN", "$LIMMAX"], ["$EXTMIN", "$EXTMAX"]] {
            file.tag(9, low).point(10, (0.0, 0.0)).tag(9, high).point(10, sheet.format.size());
        }
        file.tag(9, "$HANDSEED").pointer(5, body.last_handle + 1);
    });
    (head.text + &body.text).into_bytes()
}

//! Draws panels one below the other.

use std::error::Error;

use plotters::coord::Shift;
use plotters::prelude::*;

use super::figure::{Panel, Spot};

pub const MAX_PANELS: usize = 12;

pub(super) const WIDTH: u32 = 820;
pub(super) const PANEL_HEIGHT: u32 = 420;
const LEGEND_HEIGHT: u32 = 26;
pub(super) const FONT: &str = "sans-serif";

// From Okabe and Ito's palette, whose colours stay apart for colour-blind readers.
const CURVE: RGBColor = RGBColor(0, 114, 178);
const POLYGONS: [RGBColor; 2] = [RGBColor(230, 159, 0), RGBColor(0, 158, 115)];
const FAILURE: RGBColor = RGBColor(213, 94, 0);
const FAILURE_AREA: RGBColor = RGBColor(250, 228, 218);
const CUT: RGBColor = RGBColor(200, 200, 200);

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = Result<(), Box<dyn Error>>;

/// The text of an SVG file.
pub fn svg(panels: &[Panel]) -> Result<String, Box<dyn Error>> {
    let (mut text, rows) = (String::new(), panels.len().max(1));
    let page = SVGBackend::with_string(&mut text, (WIDTH, PANEL_HEIGHT * rows as u32)).into_drawing_area();
    page.fill(&WHITE)?;
    for (panel, area) in panels.iter().zip(page.split_evenly((rows, 1))) {
        let (chart, legend) = area.split_vertically(PANEL_HEIGHT - LEGEND_HEIGHT);
        draw_chart(panel, &chart)?;
        draw_legend(panel, &legend)?;
    }
    page.present()?;
    drop(page);
    Ok(text)
}

fn draw_chart(panel: &Panel, area: &Area) -> Drawn {
    let ([left, right], [bottom, top]) = (panel.x.range, panel.y.range);
    let mut chart = ChartBuilder::on(area)
        .caption(&panel.title, (FONT, 19))
        .margin(12)
        .margin_right(28)
        .x_label_area_size(44)
        .y_label_area_size(72)
        .build_cartesian_2d(left..right, bottom..top)?;
    let shade = |&[from, to]: &[f64; 2]| Rectangle::new([(from, top), (to, bottom)], FAILURE_AREA.filled());
    chart.draw_series(panel.failing.iter().map(shade))?;
    chart
        .configure_mesh()
        .disable_mesh()
        .x_desc(&panel.x.label)
        .y_desc(&panel.y.label)
        .x_label_formatter(&tick)
        .y_label_formatter(&tick)
        .label_style((FONT, 15))
        .draw()?;

    let cuts = panel.polygons.iter().flat_map(|polygon| [polygon[0].0, polygon[polygon.len() - 1].0]);
    let mut cuts: Vec<f64> = cuts.filter(|&x| left < x && x < right).collect();
    cuts.dedup();
    chart.draw_series(cuts.into_iter().map(|x| PathElement::new([(x, bottom), (x, top)], CUT)))?;
    chart.draw_series([PathElement::new([(left, 0.0), (right, 0.0)], BLACK)])?;
    let shown = |spot: &&Spot| (bottom..=top).contains(&spot.1);
    let paths = |line: &[Spot], style: ShapeStyle| {
        clip(line, panel.y.range).into_iter().map(move |part| PathElement::new(part, style))
    };
    for curve in &panel.curves {
        chart.draw_series(paths(curve, CURVE.stroke_width(2)))?;
        let lone = curve.iter().filter(shown).filter(|_| curve.len() == 1);
        chart.draw_series(lone.map(|&spot| Circle::new(spot, 3, CURVE.filled())))?;
    }
    chart.draw_series(panel.limits.iter().flat_map(|limit| paths(limit, POLYGONS[0].stroke_width(2))))?;
    for (polygon, colour) in panel.polygons.iter().zip(POLYGONS.iter().cycle()) {
        chart.draw_series(paths(polygon, colour.into()))?;
        chart.draw_series(polygon.iter().filter(shown).map(|&spot| Circle::new(spot, 2, colour.filled())))?;
    }
    chart.draw_series(panel.roots.iter().map(|&x| Circle::new((x, 0.0), 5, BLACK.stroke_width(2))))?;
    let example =
        panel.example.map(|(_, (x, y))| Cross::new((x, y.clamp(bottom, top)), 6, FAILURE.stroke_width(3)));
    chart.draw_series(example)?;
    Ok(())
}

/// Below the chart, where it hides nothing.
fn draw_legend(panel: &Panel, area: &Area) -> Drawn {
    let mut next = 84;
    let mut entry = |label: &str| -> Result<i32, Box<dyn Error>> {
        let x = next;
        area.draw(&Text::new(label, (x + 26, 4), (FONT, 15)))?;
        next += 46 + 13 * label.len() as i32 / 2;
        Ok(x)
    };
    let line = |x: i32, style: ShapeStyle| PathElement::new([(x, 9), (x + 20, 9)], style);
    area.draw(&line(
        entry(if panel.limits.is_empty() { "difference" } else { "error" })?,
        CURVE.stroke_width(2),
    ))?;
    if !panel.limits.is_empty() {
        area.draw(&line(entry("bound")?, POLYGONS[0].stroke_width(2)))?;
    }
    if !panel.polygons.is_empty() {
        let x = entry("control polygons")?;
        area.draw(&line(x, POLYGONS[0].into()))?;
        area.draw(&Circle::new((x + 10, 9), 2, POLYGONS[0].filled()))?;
    }
    if !panel.roots.is_empty() {
        area.draw(&Circle::new((entry("root")? + 14, 9), 5, BLACK.stroke_width(2)))?;
    }
    if panel.failing.iter().any(|[from, to]| from < to) {
        let x = entry("goal fails")?;
        area.draw(&Rectangle::new([(x, 2), (x + 20, 16)], FAILURE_AREA.filled()))?;
    }
    if let Some((label, _)) = panel.example {
        area.draw(&Cross::new((entry(label)? + 14, 9), 5, FAILURE.stroke_width(3)))?;
    }
    Ok(())
}

/// A tick's value, without the noise of binary floats.
pub(super) fn tick(value: &f64) -> String {
    let text = format!("{value:.8}");
    let text = text.trim_end_matches('0').trim_end_matches('.');
    if text == "-0" { "0".into() } else { text.into() }
}

/// The parts of a line between two heights. The plotting crate would bend the rest along the border.
fn clip(line: &[Spot], [bottom, top]: [f64; 2]) -> Vec<Vec<Spot>> {
    let mut parts: Vec<Vec<Spot>> = Vec::new();
    for (&a, &b) in line.iter().zip(line.iter().skip(1)) {
        if a.1.max(b.1) < bottom || a.1.min(b.1) > top {
            continue;
        }
        let [from, to] = [a, b].map(|(x, y)| match y.clamp(bottom, top) {
            inside if inside == y => (x, y),
            border => (a.0 + (b.0 - a.0) * (border - a.1) / (b.1 - a.1), border),
        });
        match parts.last_mut() {
            Some(part) if part.last() == Some(&from) => part.push(to),
            _ => parts.push(vec![from, to]),
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::clip;

    #[test]
    fn a_line_that_leaves_and_returns_falls_into_parts() {
        let parts = clip(&[(0.0, 0.0), (2.0, 2.0), (3.0, 2.0), (7.0, -2.0)], [-1.0, 1.0]);
        assert_eq!(parts, [[(0.0, 0.0), (1.0, 1.0)], [(4.0, 1.0), (6.0, -1.0)]]);
    }
}

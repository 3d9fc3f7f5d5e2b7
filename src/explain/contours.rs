//! The picture of an expression that `bound` has enclosed: a curve, or for two variables a contour plot.

use std::error::Error;

use plotters::prelude::*;
use rug::Rational;

use super::figure::{Axis, Panel};
use super::svg::{FONT, PANEL_HEIGHT, WIDTH, svg, tick};
use crate::algebra::{Interval, brief};
use crate::goal::Term;
use crate::numeric::value_near;

/// The steps across a curve, and the cells along each side of a contour plot.
const STEPS: u32 = 400;
const CELLS: u32 = 96;
const LEVELS: usize = 10;

/// The text of an SVG file.
pub fn plot(title: &str, term: &Term, ranges: &[(String, Interval)]) -> Result<String, Box<dyn Error>> {
    let ends = |(name, range): &(String, Interval)| {
        let ends = range.ends().filter(|(lo, hi)| lo < hi).map(|(lo, hi)| [lo.clone(), hi.clone()]);
        ends.ok_or(format!("{name} needs an interval with two different ends"))
    };
    let ends = ranges.iter().map(ends).collect::<Result<Vec<_>, _>>()?;
    let at = |axis: usize, share: (u32, u32)| {
        (ends[axis][1].clone() - &ends[axis][0]) * Rational::from(share) + &ends[axis][0]
    };
    let value = |point: &[Rational]| value_near(term, point);
    let axis = |index: usize| Axis::new(&ranges[index].0, &ends[index]);
    match ranges.len() {
        1 => {
            let points = Vec::from_iter(
                (0..=STEPS)
                    .map(|step| at(0, (step, STEPS)))
                    .filter_map(|x| Some((value(std::slice::from_ref(&x))?, x))),
            );
            let (x, y) = (axis(0), Axis::new("value", &span(points.iter().map(|(value, _)| value))?));
            let curves = vec![points.iter().map(|(value, place)| (x.place(place), y.place(value))).collect()];
            let (limits, polygons, roots, failing, example) = Default::default();
            svg(&[Panel { title: title.into(), x, y, curves, limits, polygons, roots, failing, example }])
        }
        2 => {
            let middle = |axis, cell: u32| at(axis, (2 * cell + 1, 2 * CELLS));
            let cells = (0..CELLS).flat_map(|row| (0..CELLS).map(move |column| (row, column)));
            contours(
                title,
                [axis(0), axis(1)],
                &Vec::from_iter(cells.map(|(row, column)| value(&[middle(0, column), middle(1, row)]))),
            )
        }
        count => Err(format!("a plot takes one or two variables, not {count}").into()),
    }
}

/// The least and the greatest value, kept apart.
fn span<'a>(values: impl Iterator<Item = &'a Rational> + Clone) -> Result<[Rational; 2], &'static str> {
    let (lo, hi) = values.clone().min().zip(values.max()).ok_or("the expression has no value there")?;
    Ok([lo.clone(), hi.clone() + u8::from(lo == hi)])
}

/// Fills the bands between evenly spaced levels. The values are those of the cells, row by row.
fn contours(title: &str, [x, y]: [Axis; 2], values: &[Option<Rational>]) -> Result<String, Box<dyn Error>> {
    let ([lo, hi], mut text) = (span(values.iter().flatten())?, String::new());
    let step = (hi - &lo) / LEVELS as u32;
    let band = |value: &Option<Rational>| {
        value.as_ref().map(|value| (((value.clone() - &lo) / &step).to_f64() as usize).min(LEVELS - 1))
    };
    let colour = |band: usize| HSLColor(0.57, 0.7, 0.92 - 0.7 * band as f64 / (LEVELS - 1) as f64).filled();
    let page = SVGBackend::with_string(&mut text, (WIDTH, 3 * PANEL_HEIGHT / 2)).into_drawing_area();
    page.fill(&WHITE)?;
    let (picture, legend) = page.titled(title, (FONT, 19))?.split_horizontally(WIDTH - 170);
    let mut chart = ChartBuilder::on(&picture)
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(72)
        .build_cartesian_2d(x.range[0]..x.range[1], y.range[0]..y.range[1])?;
    chart
        .configure_mesh()
        .disable_mesh()
        .x_desc(&x.label)
        .y_desc(&y.label)
        .x_label_formatter(&tick)
        .y_label_formatter(&tick)
        .label_style((FONT, 15))
        .draw()?;
    let edge = |axis: &Axis, cell: usize| {
        axis.range[0] + (axis.range[1] - axis.range[0]) * cell as f64 / f64::from(CELLS)
    };
    for (row, values) in values.chunks(CELLS as usize).enumerate() {
        let mut start = 0;
        for run in values.chunk_by(|a, b| band(a) == band(b)) {
            let corners =
                [(edge(&x, start), edge(&y, row + 1)), (edge(&x, start + run.len()), edge(&y, row))];
            chart.draw_series(band(&run[0]).map(|band| Rectangle::new(corners, colour(band))))?;
            start += run.len();
        }
    }
    for band in 0..LEVELS {
        let top = 20 + 30 * (LEVELS - 1 - band) as i32;
        legend.draw(&Rectangle::new([(0, top), (24, top + 30)], colour(band)))?;
        legend.draw(&Text::new(
            format!("from {}", brief(&(step.clone() * band as u32 + &lo))),
            (30, top + 10),
            (FONT, 14),
        ))?;
    }
    page.present()?;
    drop((chart, legend));
    drop((picture, page));
    Ok(text)
}

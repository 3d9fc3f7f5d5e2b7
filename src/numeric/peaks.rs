//! Local maxima of a term, by its values alone.

use rug::{Float, Rational};

use super::{Probe, between};

/// The steps of a quick climb. Each keeps about three quarters of the interval.
const QUICK_STEPS: u32 = 72;

/// So many of the highest peaks get a quick climb.
const QUICK_PEAKS: usize = 8;

/// A place with a value that is at least that at either end of a bracket round it.
#[derive(Clone)]
pub struct Peak {
    pub place: Rational,
    pub value: Float,
    /// The greater drop to an end of the first bracket.
    pub height: Float,
    bracket: [Rational; 2],
}

impl Peak {
    /// The peaks among these places, which ascend, the most promising first.
    pub fn among(probe: &Probe, places: Vec<Rational>) -> Vec<Peak> {
        let values: Vec<_> = places.into_iter().filter_map(|x| Some((probe.at(&x).value.ok()?, x))).collect();
        let peak = |(i, (value, place)): (usize, &(Float, Rational))| {
            let [(below, lo), (above, hi)] =
                [i.saturating_sub(1), (i + 1).min(values.len() - 1)].map(|j| values[j].clone());
            let is_top = below <= *value && above <= *value;
            is_top.then(|| Peak {
                place: place.clone(),
                value: value.clone(),
                height: value - below.min(&above),
                bracket: [lo, hi],
            })
        };
        let mut peaks: Vec<Peak> = values.iter().enumerate().filter_map(peak).collect();
        // A parabola through three samples rises above the middle one by less than the greater drop.
        let promise = |peak: &Peak| peak.value.clone() + &peak.height;
        peaks.sort_by(|a, b| promise(b).total_cmp(&promise(a)));
        peaks
    }

    /// Whether it had a sample on either side.
    pub fn is_inner(&self) -> bool {
        !self.bracket.contains(&self.place)
    }

    pub fn climb(&mut self, probe: &Probe, steps: u32) {
        let Peak { place, value, bracket: [lo, hi], .. } = self;
        for _ in 0..steps {
            let is_left = Rational::from(&*place - &*lo) > Rational::from(&*hi - &*place);
            let (wide, narrow) = if is_left { (&mut *lo, &mut *hi) } else { (&mut *hi, &mut *lo) };
            if wide == place {
                break;
            }
            let x = between(wide, place);
            match probe.at(&x).value {
                Ok(higher) if higher > *value => (*value, *narrow) = (higher, std::mem::replace(place, x)),
                _ => *wide = x,
            }
        }
    }
}

/// The samples in ascending order, with each step between them cut into so many parts.
pub fn refined(samples: &[Rational], parts: u32) -> Vec<Rational> {
    let mut places = samples.to_vec();
    places.sort();
    places.dedup();
    let step = |pair: &[Rational]| -> Vec<Rational> {
        (0..parts).map(|part| Rational::from(&pair[1] - &pair[0]) * part / parts + &pair[0]).collect()
    };
    places.windows(2).flat_map(step).chain(places.last().cloned()).collect()
}

/// The local maxima of a term near the samples, with their values, the highest first.
pub fn peaks(probe: &Probe, samples: &[Rational]) -> Vec<(Rational, Float)> {
    let mut peaks = Peak::among(probe, refined(samples, 4));
    peaks.truncate(QUICK_PEAKS);
    peaks.iter_mut().for_each(|peak| peak.climb(probe, QUICK_STEPS));
    peaks.sort_by(|a, b| b.value.total_cmp(&a.value));
    peaks.into_iter().map(|peak| (peak.place, peak.value)).collect()
}

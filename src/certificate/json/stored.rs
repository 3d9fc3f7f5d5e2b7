//! How the parts of a rule stand in a file, for `#[serde(with = "stored")]`.

use rug::{Integer, Rational};
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::number::{Ratio, Whole};
use super::schema::SavedProof;
use super::{prefix, tree};
use crate::certificate::{Cover, Univariate};
use crate::goal::{Condition, Term};

pub trait Stored: Sized {
    type Form: Serialize + DeserializeOwned;
    fn save(&self) -> Self::Form;
    fn restore(form: Self::Form) -> Result<Self, String>;
}

pub fn serialize<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.save().serialize(serializer)
}

pub fn deserialize<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::restore(T::Form::deserialize(deserializer)?).map_err(D::Error::custom)
}

macro_rules! stored {
    ($($part:ty as $form:ty: $save:expr, $restore:expr;)*) => {$(
        impl Stored for $part {
            type Form = $form;

            fn save(&self) -> $form {
                $save(self)
            }

            fn restore(form: $form) -> Result<$part, String> {
                $restore(form)
            }
        }
    )*};
}

stored! {
    Integer as Whole: |value: &Integer| Whole(value.clone()), |form: Whole| Ok(form.0);
    Rational as Ratio: |value: &Rational| Ratio(value.clone()), |form: Ratio| Ok(form.0);
    Term as String: prefix::write_term, |text: String| prefix::read_term(&text);
    Condition as String: prefix::write_condition, |text: String| prefix::read_condition(&text);
    Cover as Vec<tree::Node>: tree::flatten, tree::build;
    Univariate as SavedProof: SavedProof::from, SavedProof::restore_leaf;
}

impl<T: Stored> Stored for Vec<T> {
    type Form = Vec<T::Form>;

    fn save(&self) -> Self::Form {
        self.iter().map(T::save).collect()
    }

    fn restore(form: Self::Form) -> Result<Self, String> {
        form.into_iter().map(T::restore).collect()
    }
}

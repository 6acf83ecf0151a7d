//! Which RFCs are switched on.

pub(crate) const FEATURES: [&str; 4] = ["xp-cast", "cast-hints", "cast-to-types", "cast-assign"];

/// The language that a program runs in. The default is plain PHP 5.4.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Dialect {
    pub xp_cast: bool,
    pub cast_hints: bool,
    pub cast_to_types: bool,
    pub cast_assign: bool,
}

impl Dialect {
    /// The dialect with these features, or why there is none.
    pub(crate) fn with(features: &[String]) -> Result<Self, String> {
        let [xp_cast, cast_hints, cast_to_types, cast_assign] =
            FEATURES.map(|feature| features.iter().any(|wanted| wanted == feature));
        if cast_to_types && cast_assign {
            return Err(
                "cast-to-types cannot be combined with cast-assign, which it replaced".into()
            );
        }
        Ok(Self { xp_cast, cast_hints, cast_to_types, cast_assign })
    }
}

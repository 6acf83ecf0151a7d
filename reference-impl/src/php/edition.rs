//! The editions of PHP, and the changes that came with each.
//!
//! Code asks for a change by its name, with `has`. No version is compared outside this file.

/// A change that came between two editions is listed under the later one.
macro_rules! editions {
    ($($edition:literal { $($(#[$doc:meta])* $change:ident,)* })*) => {
        pub(crate) const EDITIONS: &[&str] = &[$($edition),*];

        /// Something that one edition does, and the one before it did not.
        #[derive(Clone, Copy, Debug)]
        #[allow(dead_code)]
        pub(crate) enum Change {
            $($($(#[$doc])* $change,)*)*
        }

        /// How many changes each edition brought.
        const CHANGE_COUNTS: &[usize] = &[$(<[Change]>::len(&[$(Change::$change),*])),*];
    };
}

editions! {
    "5.4" {}
    "7.4" {
        /// Most fatal and recoverable errors are a thrown `Error`, and `Throwable` exists.
        EngineExceptions,
        /// What was `E_STRICT` has another level, or is silent.
        StrictNoticesReclassified,
        /// NaN and infinities become the int 0, shifts do not wrap, and `% 0` throws.
        IntegerSemantics,
        /// `/ 0` gives an infinity or NaN after its warning, no longer false.
        InfiniteQuotients,
        /// `"0x1A"` is not numeric.
        NoHexadecimalStrings,
        /// `(int) "1e3"` is 1000.
        ExponentsInIntegerStrings,
        /// Arithmetic complains of a string that is not numeric.
        InvalidStringsInArithmetic,
        /// Two strings of digits that are too long for an int compare as text if their floats are equal.
        OverflowingStringsCompareAsText,
        /// `PHP_INT_MIN` in a string is an int key.
        SmallestIntKey,
        /// A cast between an object and an array converts numeric keys.
        NumericKeysInObjectCasts,
        /// `__toString` may throw.
        ThrowingToString,
        /// `var_export` and `json_encode` write the fewest digits that tell a float apart.
        ShortestFloatsInExport,
        /// A float that does not fit is refused by an int parameter.
        IntParametersRefuseOverflow,
        /// Messages say `int`, `float` and `bool`.
        ShortTypeNames,
        /// Scalar, return, nullable and property types, and `strict_types`.
        TypeDeclarations,
        /// Too few arguments for a user function throw.
        ArgumentCountErrors,
        /// A negative string offset counts from the end.
        NegativeStringOffsets,
        /// Writing to an offset of `""` makes no array, and `""` cannot be written to an offset.
        EmptyStringOffsets,
        /// Reading an offset of null, a bool or a number is reported.
        ScalarOffsetNotice,
        /// Any operand can be indexed or called, and `$$a[0]` reads from left to right.
        UniformVariableSyntax,
        /// The compiler works on a tree: `list()` assigns from left to right, and parentheses mean nothing.
        AbstractSyntaxTree,
        /// `foreach` leaves the array's cursor alone.
        ForeachWithoutCursor,
        /// `**`, `<=>`, `??`, `??=`, `...`, `fn`, `finally`, `::class` and anonymous classes, among others.
        Php7Syntax,
        /// The functions, parameters and constants that came after 5.4, and their results and messages.
        Php7Library,
        /// `count` warns of what is not countable.
        CountableWarning,
    }
    "8.0" {
        /// Many notices are warnings, and many warnings are errors.
        ReclassifiedWarnings,
        /// Trailing blanks are numeric, a number before other text warns, and other text throws.
        SanerNumericStrings,
        /// A number and a string that is not numeric compare as strings.
        SanerStringComparisons,
        /// Arithmetic on an array or an object throws.
        StricterOperators,
        /// The library throws `TypeError` and `ValueError` where it warned.
        ConsistentTypeErrors,
        /// Messages name parameters, classes and types in one way.
        UniformMessages,
        /// `A|B`, `mixed`, and `static` as a return type.
        UnionTypes,
        /// A class with `__toString` implements `Stringable`.
        Stringable,
        /// What PHP 7 deprecated is gone.
        Php7DeprecationsRemoved,
        /// An incompatible method is always a fatal error.
        FatalSignatures,
        /// The types of magic methods are checked.
        MagicMethodSignatures,
        /// `.` binds less tightly than `+`, `-` and the shifts.
        ConcatenationPrecedence,
        /// `@` does not silence fatal errors.
        UnsilencedFatalErrors,
        /// `match`, `?->`, `throw` as an expression, attributes, named arguments and promotion, among others.
        Php8Syntax,
        /// `var_dump` writes the fewest digits that tell a float apart.
        ShortestFloatsInDump,
        /// Sorting is stable.
        StableSorting,
        /// `get_debug_type`, `fdiv` and `str_contains` among others, and new results and messages.
        Php8Library,
    }
    "8.1" {
        /// An implicit conversion to int that loses precision is deprecated.
        ImplicitFloatToIntDeprecated,
        /// Null for a scalar parameter of the library is deprecated.
        NullArgumentsDeprecated,
        /// Writing to an offset of false is deprecated.
        FalseToArrayDeprecated,
        /// A method should declare the return type of the built-in one that it overrides.
        TentativeReturnTypes,
        /// `readonly` properties.
        ReadonlyProperties,
        /// The types `never` and `A&B`.
        NeverAndIntersectionTypes,
        /// `...` in an array keeps string keys.
        StringKeysUnpack,
        /// An object has its inherited properties first.
        InheritedPropertiesFirst,
        /// An inherited method shares its static variables.
        SharedStaticVariables,
        /// `0o17`, enums, `f(...)`, final constants, and `new` in initializers.
        Php81Syntax,
    }
    "8.2" {
        /// `null`, `false` and `true` are types by themselves, and `(A&B)|C` is one.
        StandaloneTypes,
        /// Creating a property that is not declared is deprecated.
        DynamicPropertiesDeprecated,
        /// `"${name}"` is deprecated.
        DollarBraceDeprecated,
        /// Callables such as `"self::method"` are deprecated.
        RelativeCallablesDeprecated,
        /// `readonly` classes.
        ReadonlyClasses,
    }
    "8.3" {
        /// `++` and `--` complain where they do nothing or meet odd text, and throw for objects.
        SanerIncrement,
        /// Messages say `true` and `false` for a bool, and name the type of an illegal offset.
        ValueNamesInMessages,
        /// A class constant may have a type.
        TypedConstants,
        /// After a negative key, `[]` goes on from there, in an empty array too.
        NegativeNextKeyInEmptyArray,
        /// A static variable may start as any expression.
        DynamicStaticInitializers,
        /// `range` checks its arguments.
        SanerRange,
        /// `array_sum` and `array_product` convert as the operators do.
        SanerArraySum,
    }
    "8.4" {
        /// A type that is nullable only by its default is deprecated.
        ImplicitNullableDeprecated,
        /// Zero to a negative power is deprecated.
        NegativePowerOfZeroDeprecated,
        /// `exit` is a function, and converts its argument as one.
        ExitAsFunction,
        /// A closure's name says where it was declared.
        LocatedClosureNames,
        /// `E_STRICT` is deprecated, and no part of `E_ALL`.
        StrictLevelRetired,
        /// Property hooks, asymmetric visibility, and `new A()->b`.
        Php84Syntax,
        /// `round` no longer rounds twice, and checks its mode.
        SanerRound,
    }
    "8.5" {
        /// A float that is no int warns when it is cast to one.
        UnrepresentableFloatWarning,
        /// NaN warns when it is converted.
        NanCoercionWarning,
        /// `(integer)`, `(boolean)`, `(double)` and `(binary)` are deprecated.
        CastAliasesDeprecated,
        /// Null as an array key is deprecated.
        NullKeyDeprecated,
        /// `++` on any text that is not numeric is deprecated.
        StringIncrementDeprecated,
        /// `list()` warns of a value that is neither an array nor null.
        DestructuringWarning,
        /// A fatal error shows the calls that led to it.
        FatalErrorTraces,
        /// `|>` and `(void)`; `case 1;` is deprecated.
        Php85Syntax,
    }
}

/// A position in [`EDITIONS`]. The default is the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Edition(usize);

impl Edition {
    /// The latest edition that is not after `version`, or else the first.
    pub(crate) fn of(version: &str) -> Result<Self, String> {
        let wanted = version_parts(version)
            .ok_or_else(|| format!("the edition `{version}`, which is no version such as 8.2"))?;
        let is_reached = |edition: &&str| version_parts(edition).is_some_and(|own| own <= wanted);
        let exact = EDITIONS.iter().position(|&edition| edition == version);
        Ok(Self(exact.or_else(|| EDITIONS.iter().rposition(is_reached)).unwrap_or(0)))
    }

    pub(crate) fn name(self) -> &'static str {
        EDITIONS[self.0]
    }

    pub(crate) fn has(self, change: Change) -> bool {
        (change as usize) < CHANGE_COUNTS[..=self.0].iter().sum()
    }
}

/// The numbers of a version. `8` is `8.0`.
fn version_parts(version: &str) -> Option<Vec<u64>> {
    version.split('.').chain(["0"]).map(|part| part.parse().ok()).collect()
}

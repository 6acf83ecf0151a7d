//! The editions of PHP, and the changes that came with each.
//!
//! Code asks for a change by its name, with `has`. No version is compared outside this file.

/// A change that came between two editions is listed under the later one.
macro_rules! editions {
    ($($edition:literal { $($(#[$doc:meta])* $change:ident,)* })*) => {
        pub(crate) const EDITIONS: &[&str] = &[$($edition),*];

        /// Something that one edition does, and the one before it did not.
        #[derive(Clone, Copy, Debug)]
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
        /// What an error handler throws stops the operation at once.
        ImmediateHandlerExceptions,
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
        /// `(float) "-"` is 0, no longer -0.
        BareMinusIsZero,
        /// Arithmetic complains of a string that is not numeric.
        InvalidStringsInArithmetic,
        /// Two strings of digits that are too long for an int compare as text if their floats are equal.
        OverflowingStringsCompareAsText,
        /// A closure or an `ArrayIterator` and an object of another kind no longer compare as ints.
        UnlikeObjectsUnordered,
        /// An array is equal and identical to its own copy, even if it holds `NAN`.
        SameArrayIsEqual,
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
        /// Many other messages are reworded, and name what they are about.
        Php7Messages,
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
        /// Updating a missing property is reported, and so is every object that a write creates.
        ImplicitCreationReported,
        /// `isset` and `??` ask `__isset` or `offsetExists` before they read, and find no byte that is not there.
        QuietReads,
        /// A write that has failed on its way says nothing more, and `unset` nothing of what is no object.
        FailedWritesReportedOnce,
        /// A property may have the empty name.
        EmptyPropertyName,
        /// `$this` is no variable: it cannot be a parameter or be unset, and reading a missing one throws.
        ReservedThis,
        /// `__call` can return a reference, and any reference from `__get` or `offsetGet` is written to silently.
        MagicReferences,
        /// `unset` reaches into the elements of an `ArrayIterator`, which refuses `foreach` by reference with an exception.
        Php7ArrayIterator,
        /// Any operand can be indexed or called, and `$$a[0]` reads from left to right.
        UniformVariableSyntax,
        /// The compiler works on a tree: `list()` assigns from left to right, and parentheses mean nothing.
        AbstractSyntaxTree,
        /// The compiler computes what is made of literals, and constants may be any such expression.
        ConstantExpressions,
        /// `*`, `&`, `|` and `^` take a variable before a result, and that before a literal.
        CommutedOperands,
        /// `strlen`, `count` and the functions that cast are compiled to operations, which no trace shows.
        InlinedFunctions,
        /// `foreach` leaves the array's cursor alone.
        ForeachWithoutCursor,
        /// An iterator may have keys of any type.
        AnyIteratorKey,
        /// A copy of an array remembers the highest key that was removed.
        CopiesKeepNextKey,
        /// `=&` on an inherited static property also changes the parent's.
        StaticPropertiesStayShared,
        /// Traces and `func_get_args` show what the parameters hold now.
        CurrentArguments,
        /// `catch` assigns to its variable, through a reference if that is one.
        CatchAssigns,
        /// In a closure without `$this`, `static` is the class that was called where it was made.
        ClosuresKeepStatic,
        /// An overriding method may widen its parameters and narrow its result.
        Variance,
        /// Visibility is tidied for `__clone`, for constructors, and within `__get` and `__set`.
        Php7Visibility,
        /// `(real)`, `(unset)`, `$text{0}` and old-style constructors, among others, are deprecated.
        Php7Deprecations,
        /// `**`, `<=>`, `??`, `??=`, `...`, `fn`, `finally`, `::class` and anonymous classes, among others.
        Php7Syntax,
        /// New parameters in the library, and lesser changes of its results and messages.
        Php7Library,
        /// `count` warns of what is not countable.
        CountableWarning,
        /// `pow` is `**`.
        PowAsOperator,
        /// Up to 16 elements are sorted by insertion.
        HybridSort,
        /// `call_user_func` is compiled to the call that it makes, which is strict in strict code.
        InlinedCallbacks,
        /// `__debugInfo` says what `var_dump` and `print_r` show.
        DebugInfo,
        /// `json_encode` gives false for a value that has no JSON, and is stricter in what it writes.
        JsonFailures,
        /// `var_export` writes `PHP_INT_MIN` and `stdClass` as code that can be read back, and stops at a cycle.
        ReadableExport,
        /// `print_r`, `count` and their kin notice a cycle without going round it again.
        EarlyCycleDetection,
        /// A trace escapes the bytes of a string that cannot be printed.
        EscapedTraces,
        /// A closure that cannot be bound is not copied.
        CheckedClosureBinding,
        /// `define` takes an array.
        ArrayConstants,
        /// To a sort, `min` and `max`, a value is greater than one with which it has no order.
        NanSortsLast,
        /// `substr` from the end of a string gives `""`.
        EmptySubstringAtEnd,
        /// `intval` with a base reads `0b`.
        BinaryPrefixInIntval,
        /// `range` counts in ints where it gives ints, and checks its step and its size.
        ExactRange,
        /// `array_unique` converts each element to a string once.
        UniqueByHash,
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
        /// An error handler is not shown the variables.
        NoHandlerContext,
        /// The result of an assignment is a value, which cannot be passed or returned by reference.
        TemporaryAssignments,
        /// The first variadic argument that is refused ends the conversion of the others.
        VariadicsStopAtError,
        /// An abstract class may leave it open how it is `Traversable`.
        AbstractTraversable,
        /// `true`, `false` and `null` cannot be defined in any spelling.
        SpecialConstantsReserved,
        /// A write to a property of null, false or `""` makes no object.
        NoImplicitObjects,
        /// After a negative key, `[]` goes on from there, unless the array started as `[]`.
        NegativeNextKey,
        /// A required parameter after an optional one is deprecated.
        RequiredAfterOptionalDeprecated,
        /// A private method binds no method of a child.
        PrivateMethodsNotInherited,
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
        /// Lesser changes of the library's results and messages.
        Php8Library,
        /// `var_dump` too notices a cycle without going round it again.
        EarlyCycleDetectionInDump,
        /// `SplFixedArray` is an `IteratorAggregate`, no longer an `Iterator`.
        FixedArrayAsAggregate,
        /// `strpos` finds `""`, and `strtr` passes over it.
        EmptyNeedles,
        /// `substr` gives `""` where it gave false.
        SubstringsNeverFail,
        /// `array_key_exists` converts its key as an offset does.
        AnyKeyExists,
        /// `str_replace` converts the arrays and objects within its subject.
        NestedSubjects,
    }
    "8.1" {
        /// An implicit conversion to int that loses precision is deprecated.
        ImplicitFloatToIntDeprecated,
        /// Null for a scalar parameter of the library is deprecated.
        NullArgumentsDeprecated,
        /// Writing to an offset of false is deprecated.
        FalseToArrayDeprecated,
        /// Each optional parameter before a required one is deprecated, and counts as required.
        OptionalBeforeRequiredDeprecated,
        /// `function &f(): void` is deprecated.
        VoidReferenceDeprecated,
        /// Messages show a scalar that no arm of `match` takes.
        ScalarsInMessages,
        /// A closure lacks properties as any object does, and none can be added.
        OrdinaryClosureProperties,
        /// `ArrayIterator` refuses `foreach` by reference with an `Error`.
        IteratorReferenceError,
        /// A magic method or a handler is called by the code that set it off, and strictly if that is strict.
        ImplicitCallsFromCode,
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
        /// `reset`, `next` and their kin are deprecated for objects.
        ObjectCursorsDeprecated,
        /// `define` takes an object.
        ObjectConstants,
        /// Lesser changes of the library's results and messages.
        Php81Library,
        /// A trace writes a whole float with `.0`.
        FractionsInTraces,
        /// The properties of `Exception` and `Error` have types.
        TypedExceptionProperties,
    }
    "8.2" {
        /// `null`, `false` and `true` are types by themselves, and `(A&B)|C` is one.
        StandaloneTypes,
        /// `iterable` is another name for `Traversable|array`.
        IterableAsUnion,
        /// A call is on the line of its name, not on that of its last argument.
        CallsLocatedAtStart,
        /// One message serves for every reference to a string offset.
        UniformStringOffsetMessages,
        /// Creating a property that is not declared is deprecated.
        DynamicPropertiesDeprecated,
        /// `"${name}"` is deprecated.
        DollarBraceDeprecated,
        /// Callables such as `"self::method"` are deprecated.
        RelativeCallablesDeprecated,
        /// `readonly` classes.
        ReadonlyClasses,
        /// A constant expression may read the property of an enum.
        PropertiesInConstants,
        /// `ksort` compares an int and a string as `<` does.
        KeysSortAsValues,
        /// `strcmp` gives 1 or -1 for strings that differ in length alone.
        SignedStringOrder,
        /// `str_split("")` is an empty array.
        EmptySplit,
        /// `var_export` writes a backslash before a class.
        QualifiedExport,
        /// `iterator_to_array` takes an array.
        IterableArguments,
    }
    "8.3" {
        /// `++` and `--` complain where they do nothing or meet odd text, and throw for objects.
        SanerIncrement,
        /// Messages say `true` and `false` for a bool, and name the type of an illegal offset.
        ValueNamesInMessages,
        /// A class constant may have a type.
        TypedConstants,
        /// `A::{$name}` and `new readonly class`.
        Php83Syntax,
        /// `__clone` may set a readonly property anew.
        ReadonlyReinitializedInClone,
        /// After a negative key, `[]` goes on from there, in an empty array too.
        NegativeNextKeyInEmptyArray,
        /// A static variable may start as any expression.
        DynamicStaticInitializers,
        /// `range` checks its arguments.
        SanerRange,
        /// `array_sum` and `array_product` convert as the operators do.
        SanerArraySum,
        /// `number_format` keeps all digits of an int, and rounds to negative places.
        ExactNumberFormat,
        /// `get_class` and `get_parent_class` are deprecated without an argument.
        ImplicitClassDeprecated,
        /// Lesser changes of the library's results and messages.
        Php83Library,
        /// `min` and `max` compare numbers as `<` does, so NaN beats nothing.
        NumericExtremes,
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
        /// More messages name the function, the type or the earlier declaration that they are about.
        DetailedMessages,
        /// A child may initialize a readonly property.
        ProtectedReadonly,
        /// `E_STRICT` is deprecated, and no part of `E_ALL`.
        StrictLevelRetired,
        /// Property hooks, asymmetric visibility, and `new A()->b`.
        Php84Syntax,
        /// `round` no longer rounds twice, and checks its mode.
        SanerRound,
        /// `trigger_error` with `E_USER_ERROR` is deprecated.
        UserErrorsDeprecated,
        /// Lesser changes of the library's results and messages.
        Php84Library,
        /// `min` and `max` of two arguments compare them from left to right, and `min` gives the later of equals.
        PairwiseExtremes,
        /// `implode` and `strtr` check two arguments by a narrower signature.
        TwoArgumentSignatures,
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
        /// `clone` is a function, and refuses its argument as one.
        CloneAsFunction,
        /// A typed string or bool keeps its value when a compound assignment to it throws.
        FailedUpdateKeepsText,
        /// A few messages are reworded.
        Php85Messages,
        /// `|>` and `(void)`; `case 1;` is deprecated.
        Php85Syntax,
        /// `chr` and `ord` are deprecated for what is not one byte.
        LossyBytesDeprecated,
        /// An `ArrayIterator` over an object is deprecated.
        ObjectStorageDeprecated,
        /// Lesser changes of the library's results and messages.
        Php85Library,
    }
}

/// How many changes each edition has, its own and all earlier ones.
const CHANGES_SO_FAR: [usize; EDITIONS.len()] = {
    let (mut totals, mut position) = ([0; EDITIONS.len()], 1);
    while position < totals.len() {
        totals[position] = totals[position - 1] + CHANGE_COUNTS[position];
        position += 1;
    }
    totals
};

/// A position in [`EDITIONS`]. The default is the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Edition(usize);

impl Edition {
    /// The latest edition that is not after `version`, or else the first.
    pub(crate) fn of(version: &str) -> Result<Self, String> {
        // `8` is `8.0`.
        let wanted = version_parts(&format!("{version}.0"))
            .ok_or_else(|| format!("the edition `{version}`, which is no version such as 8.2"))?;
        let is_reached = |edition: &&str| version_parts(edition).is_some_and(|own| own <= wanted);
        Ok(Self(EDITIONS.iter().rposition(is_reached).unwrap_or(0)))
    }

    pub(crate) fn name(self) -> &'static str {
        EDITIONS[self.0]
    }

    pub(crate) fn has(self, change: Change) -> bool {
        (change as usize) < CHANGES_SO_FAR[self.0]
    }
}

fn version_parts(version: &str) -> Option<Vec<u64>> {
    version.split('.').map(|part| part.parse().ok()).collect()
}

//! The built-in classes and interfaces. (`php.library.classes`)

mod array_iterator;
mod closure;
mod exception;
mod exception_text;
mod fixed_array;

use super::{BuiltinClass, class, interface, promise};

/// Each after those that it builds on.
pub(super) const ALL: [&[BuiltinClass]; 5] =
    [BASICS, closure::CLASSES, exception::CLASSES, array_iterator::CLASSES, fixed_array::CLASSES];

const BASICS: &[BuiltinClass] = &[
    class("stdClass"),
    interface("Stringable").methods(&[promise("__toString", ": string")]),
    interface("Traversable"),
    interface("IteratorAggregate")
        .implements(&["Traversable"])
        .methods(&[promise("getIterator", ": ~Traversable")]),
    interface("Iterator").implements(&["Traversable"]).methods(&[
        promise("current", ": ~mixed"),
        promise("next", ": ~void"),
        promise("key", ": ~mixed"),
        promise("valid", ": ~bool"),
        promise("rewind", ": ~void"),
    ]),
    interface("ArrayAccess").methods(&[
        promise("offsetExists", "mixed $offset: ~bool"),
        promise("offsetGet", "mixed $offset: ~mixed"),
        promise("offsetSet", "mixed $offset, mixed $value: ~void"),
        promise("offsetUnset", "mixed $offset: ~void"),
    ]),
    interface("Countable").methods(&[promise("count", ": ~int")]),
];

//! `array_unique`, which finds equal elements by sorting them.

use rustc_hash::FxHashSet;

use super::{STRING, Subject, compare, sorted_positions};
use crate::php::edition::Change::UniqueByHash;
use crate::php::eval::Interpreter;
use crate::php::library::Arguments;
use crate::php::stop::Run;
use crate::php::value::{Slot, Value};

pub(super) fn array_unique(php: &mut Interpreter, arguments: &Arguments) -> Run<Value> {
    let (mut array, flags) = (arguments.array(0), arguments.optional_int(1).unwrap_or(STRING));
    let (keys, elements): (Vec<_>, Vec<_>) =
        array.iter().map(|(key, slot)| (key.clone(), slot.clone())).unzip();
    let repeats = match flags {
        _ if elements.len() < 2 => Vec::new(),
        STRING if php.has(UniqueByHash) => repeated_texts(php, &elements)?,
        _ => repeated_neighbours(php, &elements, flags)?,
    };
    for position in repeats {
        array.remove(&keys[position]);
    }
    Ok(array.into())
}

fn repeated_texts(php: &mut Interpreter, elements: &[Slot]) -> Run<Vec<usize>> {
    let (mut seen, mut repeats) = (FxHashSet::default(), Vec::new());
    for (position, element) in elements.iter().enumerate() {
        if !seen.insert(php.string_of(&element.get())?) {
            repeats.push(position);
        }
    }
    Ok(repeats)
}

/// Of two that end up side by side and are equal, the later in the array is the repeat.
fn repeated_neighbours(php: &mut Interpreter, elements: &[Slot], flags: i64) -> Run<Vec<usize>> {
    let order = |php: &mut Interpreter, left: usize, right: usize| {
        compare(php, flags, Subject::Values, &elements[left], &elements[right])
    };
    let sorted = sorted_positions(php, elements.len(), order)?;
    let (mut kept, mut repeats) = (sorted[0], Vec::new());
    for &next in &sorted[1..] {
        if order(php, kept, next)?.is_eq() {
            repeats.push(kept.max(next));
            kept = kept.min(next);
        } else {
            kept = next;
        }
    }
    Ok(repeats)
}

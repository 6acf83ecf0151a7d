//! PHP 5's sort: an unstable quicksort around the middle element.

use crate::php::stop::Run;

pub(super) fn sort<T>(items: &mut [T], mut is_greater: impl FnMut(&T, &T) -> Run<bool>) -> Run<()> {
    let mut pending = vec![items];
    while let Some(items) = pending.pop() {
        if items.len() < 2 {
            continue;
        }
        let pivot = partition(items, &mut is_greater)?;
        let (lower, rest) = items.split_at_mut(pivot);
        let upper = &mut rest[1..];
        pending.extend(if lower.len() <= upper.len() { [upper, lower] } else { [lower, upper] });
    }
    Ok(())
}

/// Puts the middle element where it belongs, and gives that position.
fn partition<T>(items: &mut [T], is_greater: &mut impl FnMut(&T, &T) -> Run<bool>) -> Run<usize> {
    let (mut low, mut high) = (1, items.len() - 1);
    items.swap(0, high / 2);
    loop {
        while low < high && is_greater(&items[0], &items[low])? {
            low += 1;
        }
        while high >= low && is_greater(&items[high], &items[0])? {
            high -= 1;
        }
        if low >= high {
            items.swap(0, high);
            return Ok(high);
        }
        items.swap(low, high);
        (low, high) = (low + 1, high - 1);
    }
}

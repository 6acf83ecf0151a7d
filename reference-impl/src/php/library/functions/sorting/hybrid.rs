//! The sort of later editions: by insertion for a few elements, and else a quicksort around a median.

use crate::php::stop::Run;

const MOST_TO_INSERT: usize = 16;

/// From here on, the search for an element's place takes two steps at a time.
const FIRST_TO_LEAP: usize = 6;

/// From this size on, the pivot is the median of five elements, not of three.
const LARGE: usize = 1024;

pub(super) fn sort<T>(items: &mut [T], mut is_greater: impl FnMut(&T, &T) -> Run<bool>) -> Run<()> {
    let mut pending = vec![items];
    while let Some(items) = pending.pop() {
        let mut part = Part { items, is_greater: &mut is_greater };
        match part.items.len() {
            size @ ..FIRST_TO_LEAP => part.sort_few(&[0, 1, 2, 3, 4][..size])?,
            size @ ..=MOST_TO_INSERT => (1..size).try_for_each(|next| part.insert(next))?,
            _ => {
                let pivot = part.partition()?;
                let (lower, rest) = part.items.split_at_mut(pivot);
                let upper = &mut rest[1..];
                pending.extend(if lower.len() < upper.len() {
                    [upper, lower]
                } else {
                    [lower, upper]
                });
            }
        }
    }
    Ok(())
}

struct Part<'items, 'test, T> {
    items: &'items mut [T],
    is_greater: &'test mut dyn FnMut(&T, &T) -> Run<bool>,
}

impl<T> Part<'_, '_, T> {
    fn exceeds(&mut self, left: usize, right: usize) -> Run<bool> {
        (self.is_greater)(&self.items[left], &self.items[right])
    }

    /// Swaps two elements that are out of order, and tells whether they were.
    fn mend(&mut self, left: usize, right: usize) -> Run<bool> {
        let is_wrong = self.exceeds(left, right)?;
        if is_wrong {
            self.items.swap(left, right);
        }
        Ok(is_wrong)
    }

    /// Sorts the elements at up to five positions among themselves.
    fn sort_few(&mut self, positions: &[usize]) -> Run<()> {
        let mut sorted = 1;
        if let [first, second, third, ..] = *positions {
            sorted = 3;
            if !self.exceeds(first, second)? {
                sorted = 2;
            } else if self.exceeds(third, second)? {
                self.items.swap(first, second);
                self.mend(second, third)?;
            } else {
                self.items.swap(first, third);
            }
        }
        for mut next in sorted..positions.len() {
            while next > 0 && self.mend(positions[next - 1], positions[next])? {
                next -= 1;
            }
        }
        Ok(())
    }

    /// Moves an element to its place among those before it.
    fn insert(&mut self, next: usize) -> Run<()> {
        let mut place = next;
        while place > 0 {
            let leaps = next >= FIRST_TO_LEAP && place < next;
            match place {
                1 if leaps => {
                    place = usize::from(self.exceeds(next, 0)?);
                    break;
                }
                _ if leaps && self.exceeds(place - 2, next)? => place -= 2,
                _ if !self.exceeds(place - 1, next)? => break,
                _ if leaps => {
                    place -= 1;
                    break;
                }
                _ => place -= 1,
            }
        }
        self.items[place..=next].rotate_right(1);
        Ok(())
    }

    /// Puts a median where it belongs, and gives that position.
    fn partition(&mut self) -> Run<usize> {
        const PIVOT: usize = 1;
        let (middle, last) = (self.items.len() / 2, self.items.len() - 1);
        if self.items.len() < LARGE {
            self.sort_few(&[0, middle, last])?;
        } else {
            self.sort_few(&[0, middle / 2, middle, middle + middle / 2, last])?;
        }
        self.items.swap(PIVOT, middle);
        let (mut low, mut high) = (PIVOT + 1, last);
        while low < high {
            if self.exceeds(PIVOT, low)? {
                low += 1;
                continue;
            }
            high -= 1;
            while low < high && self.exceeds(high, PIVOT)? {
                high -= 1;
            }
            if low < high {
                self.items.swap(low, high);
                low += 1;
            }
        }
        self.items.swap(PIVOT, low - 1);
        Ok(low - 1)
    }
}

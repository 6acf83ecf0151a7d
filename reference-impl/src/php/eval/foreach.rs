//! `foreach`. In PHP 5 it moves the cursor of the array or the properties that it walks.

use rustc_hash::FxHashSet;

use super::Interpreter;
use super::statement::Flow;
use crate::php::class::Nature;
use crate::php::complaint::element::{self, Purpose};
use crate::php::edition::Change;
use crate::php::stop::Run;
use crate::php::syntax::ast::{ExpressionKind, Foreach};
use crate::php::value::{Array, Bookmark, Iterated, Key, Object, Reference, Slot, State, Value};

impl Interpreter<'_> {
    pub(super) fn foreach(&mut self, foreach: &Foreach) -> Run<Flow> {
        let subject = match &foreach.subject.kind {
            // A plain variable that is missing is read, and not created.
            ExpressionKind::Variable(variable)
                if foreach.by_reference && !self.is_undefined(variable) =>
            {
                self.reference_to(variable, Purpose::Iteration)?
                    .map(Slot::Reference)
                    .unwrap_or_default()
            }
            _ if foreach.by_reference => {
                Slot::Reference(self.evaluate_slot(&foreach.subject)?.into_reference())
            }
            _ if self.has(Change::ForeachWithoutCursor) => self.evaluate(&foreach.subject)?.into(),
            _ => self.evaluate_slot(&foreach.subject)?,
        };
        self.line = foreach.subject.line;
        match (subject.get(), subject) {
            (Value::Object(object), subject) if object.class.implements("traversable") => {
                drop(subject);
                self.walk_iterator(foreach, object)
            }
            (Value::Object(_), Slot::Reference(reference)) if !foreach.by_reference => {
                self.walk_table(foreach, &reference)
            }
            (object @ Value::Object(_), subject) => {
                drop(subject);
                self.walk_table(foreach, &Reference::new(object))
            }
            // A loop over a reference sees what its body changes. Any other has the array as it was.
            (Value::Array(array), Slot::Reference(reference)) => {
                drop(array);
                self.walk_table(foreach, &reference)
            }
            (Value::Array(mut array), subject) => {
                drop(subject);
                const VARIABLE_AND_LOOP: usize = 2;
                if array.holders() > VARIABLE_AND_LOOP && !self.has(Change::ForeachWithoutCursor) {
                    array.separate();
                }
                self.walk_snapshot(foreach, array)
            }
            (other, _) => self.refuse_subject(&other),
        }
    }

    fn refuse_subject(&mut self, subject: &Value) -> Run<Flow> {
        self.emit(element::not_iterable(self.dialect, subject)).map(|()| Flow::Onward)
    }

    fn walk_snapshot(&mut self, foreach: &Foreach, array: Array) -> Run<Flow> {
        for (key, element) in array.walk(!self.has(Change::ForeachWithoutCursor)) {
            if let Some(flow) =
                self.iteration(foreach, Some(key.clone().into()), element.get().into())?
            {
                return Ok(flow);
            }
        }
        Ok(Flow::Onward)
    }

    /// Walks the array, or the visible properties of the object, that `subject` holds at each turn.
    fn walk_table(&mut self, foreach: &Foreach, subject: &Reference) -> Run<Flow> {
        let scope = self.scope();
        let mut walk = Walk {
            moves_cursor: !self.has(Change::ForeachWithoutCursor),
            next: None,
            last: None,
            met: FxHashSet::default(),
        };
        loop {
            self.line = foreach.subject.line;
            let object = subject.edit().as_object().cloned();
            let found = match &object {
                Some(object) => {
                    let name = |key: &Key| object.class.visible_name(key, scope.as_deref());
                    Some(walk.step(
                        &mut object.properties.borrow_mut(),
                        &name,
                        foreach.by_reference,
                    ))
                }
                None => subject.edit_array(|array| {
                    walk.step(array, &|key| Some(key.clone()), foreach.by_reference)
                }),
            };
            let (name, element) = match found {
                Some(Some(found)) => found,
                Some(None) => return Ok(Flow::Onward),
                None => return self.refuse_subject(&subject.get()),
            };
            if let Some((object, key)) =
                object.as_ref().zip(walk.last.as_ref()).filter(|_| foreach.by_reference)
            {
                self.share_iterated(object, key)?;
            }
            drop(object);
            if let Some(flow) = self.iteration(foreach, Some(name.into()), element)? {
                return Ok(flow);
            }
        }
    }

    fn walk_iterator(&mut self, foreach: &Foreach, traversable: Object) -> Run<Flow> {
        let iterator = self.iterator_of(traversable.clone())?;
        if foreach.by_reference && iterator.edit_iterated("current", |_| ()).is_none() {
            return self.fail(element::iterator_by_reference(
                iterator.class.nature == Nature::ArrayIterator,
            ));
        }
        // PHP wraps the iterator in an object, which uses up a number.
        let _wrapper = self.plain_object(Array::default());
        drop(traversable);
        let ending = self.iterate(&iterator, foreach.key.is_some(), |php, key, value| {
            let shared =
                if foreach.by_reference { php.current_reference(&iterator)? } else { None };
            let flow = php.iteration(foreach, key, shared.map_or(value.into(), Slot::Reference));
            php.line = foreach.subject.line;
            flow
        });
        drop(iterator);
        Ok(ending?.unwrap_or(Flow::Onward))
    }

    /// The current element of an `ArrayIterator`, which may be a typed property.
    fn current_reference(&mut self, iterator: &Object) -> Run<Option<Reference>> {
        let key = iterator.edit_iterated("current", |elements| Some(elements.current()?.0.clone()));
        let Some(key) = key.flatten() else { return Ok(None) };
        if let State::ArrayIterator(Iterated::Properties(object, _)) = &*iterator.state.borrow() {
            self.share_iterated(object, &key)?;
        }
        Ok(iterator.edit_iterated("current", |elements| elements.reference(key)))
    }

    /// Runs the body once, and tells how the loop ends if it does.
    fn iteration(
        &mut self,
        foreach: &Foreach,
        key: Option<Value>,
        element: Slot,
    ) -> Run<Option<Flow>> {
        self.assign_target(&foreach.value, element, foreach.by_reference)?;
        if let Some((variable, key)) = foreach.key.as_ref().zip(key) {
            let path = self.prepare(variable)?;
            self.assign(path, key)?;
        }
        Ok(self.execute(&foreach.body)?.out_of_loop())
    }
}

/// Where a loop stands in a table that its body may change.
struct Walk {
    moves_cursor: bool,
    next: Option<Bookmark>,
    /// The key of the latest element.
    last: Option<Key>,
    /// The keys of all elements so far, for finding the place again if both of those are gone.
    met: FxHashSet<Key>,
}

impl Walk {
    /// Goes past the next element that has a `name`, and gives that name and the element.
    fn step(
        &mut self,
        table: &mut Array,
        name: &dyn Fn(&Key) -> Option<Key>,
        by_reference: bool,
    ) -> Option<(Key, Slot)> {
        table.separate();
        let own_cursor = table.bookmark();
        self.resume(table);
        let found = loop {
            let Some((key, element)) =
                table.current().map(|(key, element)| (key.clone(), element.clone()))
            else {
                break None;
            };
            table.advance();
            self.last = Some(key.clone());
            if !self.moves_cursor {
                self.met.insert(key.clone());
            }
            if let Some(name) = name(&key) {
                break Some((
                    name,
                    if by_reference { Slot::Reference(table.reference(key)) } else { element },
                ));
            }
        };
        self.next = Some(table.bookmark());
        if !self.moves_cursor {
            table.resume(&own_cursor);
        }
        found
    }

    /// A loop with a position of its own also meets what was added after its last element.
    fn resume(&self, table: &Array) {
        match (&self.next, &self.last) {
            (Some(next), Some(last))
                if !self.moves_cursor && table.continues(next) && table.get(last).is_some() =>
            {
                table.go_to(last);
                table.advance();
            }
            (Some(next), _) if !self.moves_cursor && table.has_lost(next) => {
                table.rewind();
                while table.current().is_some_and(|(key, _)| self.met.contains(key)) {
                    table.advance();
                }
            }
            (Some(next), _) => table.resume(next),
            (None, _) => table.rewind(),
        }
    }
}

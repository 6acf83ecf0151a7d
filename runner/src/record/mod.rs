//! Writes what an implementation does into case files, as the expectation for its edition.

mod revision;
mod stages;

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

pub(crate) use revision::Messages;

use crate::driver::{Answer, Driver, Job, Queue, Response, StartError};
use crate::edition::Edition;
use crate::problem::{Problem, Problems};
use crate::results::Status;
use crate::run::Losses;
use crate::suite::{Case, Draft, Editions, Expectation, Written};
use crate::{atomic_file, text_file};

/// What an implementation did with one case in one edition.
pub(crate) struct Sighting<'a> {
    pub(crate) case: &'a Case,
    edition: Option<Edition>,
    answer: Option<Answer>,
}

/// What recording did to the case files.
#[derive(Default)]
pub(crate) struct Account {
    pub(crate) alterations: Vec<Alteration>,
    /// The outcomes of rows that are gone.
    pub(crate) dropped: Vec<Problem>,
    /// The cases whose answer is no expectation, such as a crash.
    pub(crate) refusals: Vec<Problem>,
}

pub(crate) struct Alteration {
    pub(crate) id: String,
    pub(crate) edition: Option<Edition>,
    /// None if the edition was not recorded before.
    pub(crate) old: Option<Expectation>,
    pub(crate) new: Expectation,
}

/// Runs each case that the implementation declares in each of its editions, the earliest first.
pub(crate) fn observe<'a>(
    cases: &'a [Case],
    editions: &Editions,
    driver: &Driver,
    lanes: usize,
) -> Result<Vec<Sighting<'a>>, StartError> {
    let declared = cases.iter().filter(|case| driver.declares(&case.request()));
    let sightings: Vec<Sighting<'a>> = declared
        .flat_map(|case| {
            editions.of(case).into_iter().map(move |edition| Sighting {
                case,
                edition,
                answer: None,
            })
        })
        .collect();
    let jobs = sightings.iter().enumerate().map(|(tag, Sighting { case, edition, .. })| {
        Job::new(tag, case.request_in(*edition)).within(case.timeout.map(|it| it.0))
    });
    let queue = Queue::new(jobs.collect(), lanes);
    let state = Mutex::new((sightings, Losses::default()));
    let sink = |tag: usize, Response { answer, .. }| {
        let (sightings, losses) = &mut *state.lock().unwrap_or_else(PoisonError::into_inner);
        let is_lost = matches!(answer, Answer::Fault(_));
        if !is_lost {
            losses.note_answer();
        }
        losses.note(sightings[tag].case, is_lost.then_some(Status::Crash));
        if losses.are_too_many(true) {
            queue.stop();
        }
        sightings[tag].answer = Some(answer);
    };
    let drained = driver.drain(&queue, &sink);
    driver.close(&sink);
    drained.map(|()| state.into_inner().unwrap_or_else(PoisonError::into_inner).0)
}

impl Account {
    /// Records `sightings`, which are of one file. It is replaced whole, or not at all.
    pub(crate) fn record(
        &mut self,
        sightings: &[Sighting<'_>],
        editions: &Editions,
        messages: Messages,
    ) -> Result<(), Problems> {
        let Some(Sighting { case: any, .. }) = sightings.first() else { return Ok(()) };
        let path = Path::new(&any.file);
        let bytes = text_file::read_bytes(path)?;
        let text = text_file::decode(&any.file, &bytes)?;
        let mut draft = Draft::parse(&any.file, any.stem_and_name().0, &text)?;
        let dropped = std::mem::take(&mut draft.stray_rows);
        let mut cases: HashMap<_, _> =
            draft.cases.iter_mut().map(|it| (it.id.clone(), it)).collect();
        let mut alterations = Vec::new();
        for sighting @ Sighting { case: Case { id, file, line, program, .. }, .. } in sightings {
            let entered = match cases.get_mut(id).filter(|case| case.program == *program) {
                Some(case) => sighting.enter_into(case, editions, messages),
                None => Err("its file changed during the run".to_owned()),
            };
            match entered {
                Ok(alteration) => alterations.extend(alteration),
                Err(cause) => {
                    self.refusals.push(Problem::at(
                        file,
                        *line,
                        format!("`{id}` is not recorded: {cause}"),
                    ));
                }
            }
        }
        if !alterations.is_empty() || !dropped.is_empty() {
            atomic_file::write(path, text_file::encoded_like(&bytes, &draft.into_text()?))?;
        }
        self.alterations.extend(alterations);
        self.dropped.extend(dropped);
        Ok(())
    }
}

impl Sighting<'_> {
    fn enter_into(
        &self,
        case: &mut Case,
        editions: &Editions,
        messages: Messages,
    ) -> Result<Option<Alteration>, String> {
        let edition = self.edition;
        let answer = self.answer.clone().ok_or("the implementation was given up on before it")?;
        let (old, was_written) = (case.expectation_in(edition).clone(), case.written);
        let new = revision::revised(&old, answer, messages)?;
        let first = editions.all_of(case).iter().copied().find(|&it| case.span.contains(it));
        stages::enter(case, edition, first.or(case.span.since), new.clone());
        let old =
            Some(old).filter(|_| case.written == was_written && was_written != Written::Never);
        Ok((old.as_ref() != Some(&new)).then(|| Alteration {
            id: case.id.clone(),
            edition,
            old,
            new,
        }))
    }
}

//! An algorithm that no tool has heard of, with what a user's program will have: values of its own, a listing of its
//! own, and a machine that owns heap memory.
//!
//! Each guest reads the book, and writes it back with its name added. A careless guest can lose another's name.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, Mutex};

use desanon_core::{Access, Answer, Handle, Id, Local, Machine, Register, Value};
use desanon_sim::description::{About, Described, Face, Line, Listing, Look, Move};
use desanon_sim::{Permutations, Property, PropertySet, System};

type Book = Vec<String>;

/// The table that the handles point into. It is no part of a guest's state.
#[derive(Clone, Debug, Default)]
struct Books(Arc<Mutex<Vec<Book>>>);

impl Books {
    fn value_of(&self, book: &Book) -> Value {
        let mut books = self.0.lock().unwrap();
        if !books.contains(book) {
            books.push(book.clone());
        }
        let index = books.iter().position(|known| known == book).unwrap();
        Value::Handle { label: None, handle: Handle::new(index).unwrap() }
    }

    fn book_in(&self, value: Value) -> Book {
        let Value::Handle { handle, .. } = value else { return Book::new() };
        self.0.lock().unwrap()[handle.index()].clone()
    }
}

impl PartialEq for Books {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Books {}

impl Hash for Books {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Manners {
    /// It writes, whatever the book holds by then.
    Careless,
    /// It swaps, and reads again if that fails.
    Careful,
    /// It will not sign an empty book.
    Shy,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Phase {
    Reading,
    Signing { found: Value, signed: Book },
    Done,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Guest {
    name: String,
    manners: Manners,
    phase: Phase,
    books: Books,
}

/// Ann, Bob and so on, around one register.
pub fn guest_book(n: usize, manners: Manners) -> System<Guest> {
    let books = Books::default();
    System::described(&Permutations::identity(n, 1), |id| Guest {
        name: ["Ann", "Bob", "Cy", "Di"][id.index()].to_owned(),
        manners,
        phase: Phase::Reading,
        books: books.clone(),
    })
}

impl Machine for Guest {
    fn access(&self) -> Option<Access> {
        let at = Local::from_index(0);
        Some(match &self.phase {
            Phase::Reading => Access::Read(at),
            Phase::Signing { .. } if self.manners == Manners::Careful => Access::Swap(at),
            Phase::Signing { signed, .. } => {
                Access::Write { at, value: self.books.value_of(signed), bit: None }
            }
            Phase::Done => return None,
        })
    }

    fn stores(&self, access: Access, register: Register) -> Option<Register> {
        match (access, &self.phase) {
            (Access::Swap(_), Phase::Signing { found, signed }) if register.value == *found => {
                Some(Register { value: self.books.value_of(signed), ..register })
            }
            _ => access.stores(register),
        }
    }

    fn advance(&mut self, answer: Answer<'_>) {
        self.phase = match (&self.phase, answer.registers()) {
            (Phase::Reading, [Register::INITIAL]) if self.manners == Manners::Shy => Phase::Reading,
            (Phase::Reading, [register]) => {
                let signed = [self.books.book_in(register.value), vec![self.name.clone()]].concat();
                Phase::Signing { found: register.value, signed }
            }
            (Phase::Signing { found, .. }, [register]) if register.value != *found => Phase::Reading,
            _ => Phase::Done,
        };
    }

    fn in_application(&self) -> bool {
        true
    }
}

impl Described for Guest {
    fn about(&self) -> About {
        About::new("guest book", "A test's own")
    }

    fn listing(&self) -> Listing {
        Listing::new(vec![Line::new("1", 0, "book = read(1)"), Line::new("2", 0, "write(1, book + [me])")])
    }

    fn safety(&self) -> PropertySet {
        PropertySet::default().with(Property::Invariant)
    }

    /// Whoever is done is in the book.
    fn invariant(_: &Permutations, memory: &[Register], guests: &[&Self]) -> bool {
        let is_in_the_book = |guest: &Self| guest.books.book_in(memory[0].value).contains(&guest.name);
        guests.iter().all(|guest| guest.phase != Phase::Done || is_in_the_book(guest))
    }

    fn face(&self, value: Value) -> Face {
        Face::new(Look::Data, format!("[{}]", self.books.book_in(value).join(", ")))
    }

    fn lines(&self) -> Vec<usize> {
        match self.phase {
            Phase::Reading => vec![0],
            Phase::Signing { .. } => vec![1],
            Phase::Done => Vec::new(),
        }
    }

    fn variables(&self) -> Vec<(String, String)> {
        vec![("me".to_owned(), self.name.clone())]
    }

    fn consequence(taken: &Move<'_, Self>) -> Option<String> {
        matches!(taken.after.phase, Phase::Signing { .. }).then(|| format!("{} will sign", taken.after.name))
    }

    fn wait(&self, _: &System<Self>, _: Id) -> Option<String> {
        Some("somebody to sign first".to_owned())
    }

    fn failure(_: &System<Self>, _: Property) -> Option<String> {
        Some("a name is lost".to_owned())
    }
}

//! `read`. It keeps its own stack, so it takes any depth.

use std::collections::HashMap;
use std::io;

use super::super::heap::{Kind, Machine, OutOfMemory, Value};
use super::super::lexer::{self, Bracket, Input, Lexer, Text, Token};
use super::super::machine::{ErrorKind, Failure, Outcome};
use super::super::port::Reader;

/// What has been opened, and waits for data.
#[derive(Clone, Copy)]
enum Open<'h> {
    /// Its items are those of the stack from `first` on.
    Sequence {
        shape: Shape,
        bracket: Bracket,
        first: usize,
    },
    Abbreviation(&'static str),
    Comment,
    /// Until its datum is whole, a cell stands in for it.
    Label(u32, Value<'h>),
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    List,
    /// A list whose dot has been read, and then one whose tail has.
    Dotted,
    Ended,
    Vector,
    Bytevector,
}

#[derive(Default)]
struct Parser<'h> {
    open: Vec<Open<'h>>,
    items: Vec<Value<'h>>,
    labels: HashMap<u32, Value<'h>>,
    /// The pairs and vectors that hold a stand-in.
    unfinished: Vec<Value<'h>>,
}

fn malformed<'h>(message: impl Into<String>) -> Failure<'h> {
    Failure::of_kind(ErrorKind::Read, message.into(), Vec::new())
}

fn stood_for(value: Value<'_>) -> Option<Value<'_>> {
    value.as_object(Kind::Cell)?.get(0)
}

type Tokens<'a, 'h> = &'a mut dyn FnMut(&mut Machine<'h>) -> Result<Option<Token>, Failure<'h>>;

impl<'h> Parser<'h> {
    /// `None` at the end of the input.
    fn datum(
        mut self,
        m: &mut Machine<'h>,
        tokens: Tokens<'_, 'h>,
    ) -> Result<Option<Value<'h>>, Failure<'h>> {
        while let Some(token) = tokens(m)? {
            if let Some(cause) = m.exhausted {
                return Err(cause.into());
            }
            m.ensure(self.bytes() + m.state.symbols.bytes())?;
            let Some(value) = self.take(m, token)? else { continue };
            if let Some(whole) = self.deliver(m, value)? {
                return Ok(Some(self.tie(m, whole)));
            }
        }
        match self.open.last() {
            None => Ok(None),
            Some(Open::Sequence { bracket, .. }) => {
                Err(malformed(format!("the input ends before a closing `{}`", bracket.closer())))
            }
            Some(_) => Err(malformed("the input ends where a datum should be")),
        }
    }

    /// What it holds outside the heap, with room to grow.
    fn bytes(&self) -> usize {
        let labels = self.labels.len() * size_of::<(u32, Value)>();
        2 * (size_of_val(&self.open[..]) + size_of_val(&self.items[..]) + labels)
    }

    /// The datum that this token ends, if any.
    fn take(&mut self, m: &mut Machine<'h>, token: Token) -> Result<Option<Value<'h>>, Failure<'h>> {
        let first = self.items.len();
        let opened = match token {
            Token::Boolean(truth) => return Ok(Some(Value::boolean(truth))),
            Token::Character(character) => return Ok(Some(Value::character(character))),
            Token::Number(number) => return Ok(Some(m.number(&number)?)),
            Token::String(text) => return Ok(Some(m.string(&text)?)),
            Token::Symbol(name) => return Ok(Some(Value::symbol(m.state.symbols.intern(&name)))),
            Token::Close(bracket) => return self.close(m, bracket).map(Some),
            Token::Reference(label) => {
                let undefined = || malformed(format!("`#{0}#` has no `#{0}=` before it", label));
                return self.labels.get(&label).copied().map(Some).ok_or_else(undefined);
            }
            Token::Dot => match self.open.pop() {
                Some(Open::Sequence { shape: Shape::List, bracket, first }) if first < self.items.len() => {
                    Open::Sequence { shape: Shape::Dotted, bracket, first }
                }
                _ => return Err(malformed("unexpected `.`")),
            },
            Token::Open(bracket) => Open::Sequence { shape: Shape::List, bracket, first },
            Token::OpenVector(bracket) => Open::Sequence { shape: Shape::Vector, bracket, first },
            Token::OpenBytevector => {
                Open::Sequence { shape: Shape::Bytevector, bracket: Bracket::Round, first }
            }
            Token::Abbreviation(prefix) if prefix.starts_with('#') => {
                return Err(malformed(format!("unsupported syntax `{}`", prefix)))
            }
            Token::Abbreviation(keyword) => Open::Abbreviation(keyword),
            Token::DatumComment => Open::Comment,
            Token::Label(label) => {
                let stand_in = m.object(Kind::Cell, &[Value::UNDEFINED])?;
                self.labels.insert(label, stand_in);
                Open::Label(label, stand_in)
            }
        };
        self.open.push(opened);
        Ok(None)
    }

    fn pair(&mut self, m: &mut Machine<'h>, car: Value<'h>, cdr: Value<'h>) -> Value<'h> {
        let pair = m.pair(car, cdr);
        if !self.labels.is_empty() && stood_for(car).or(stood_for(cdr)).is_some() {
            self.unfinished.push(pair);
        }
        pair
    }

    fn close(&mut self, m: &mut Machine<'h>, closer: Bracket) -> Outcome<'h> {
        let (shape, first) = match self.open.pop() {
            Some(Open::Sequence { shape, bracket, first }) if bracket == closer && shape != Shape::Dotted => {
                (shape, first)
            }
            _ => return Err(malformed(format!("unexpected `{}`", closer.closer()))),
        };
        let items = &self.items[first..];
        let value = match shape {
            Shape::Vector => {
                let vector = m.object(Kind::Vector, items)?;
                self.unfinished.extend(items.iter().find_map(|&item| stood_for(item)).map(|_| vector));
                vector
            }
            Shape::Bytevector => match items.iter().find(|item| item.as_index() > 255) {
                Some(&item) => {
                    return Err(Failure::of_kind(ErrorKind::Read, "expected a byte, got".into(), vec![item]))
                }
                None => m.bytevector_from(items.len(), items.iter().map(|item| item.as_index() as u8))?,
            },
            _ => {
                let end = self.items.len() - usize::from(shape == Shape::Ended);
                let tail = self.items.get(end).copied().unwrap_or(Value::NULL);
                (first..end).rfold(tail, |rest, index| self.pair(m, self.items[index], rest))
            }
        };
        self.items.truncate(first);
        Ok(value)
    }

    /// Gives a datum to what waits for it, and gives it back if nothing does.
    fn deliver(
        &mut self,
        m: &mut Machine<'h>,
        mut value: Value<'h>,
    ) -> Result<Option<Value<'h>>, Failure<'h>> {
        while let Some(open) = self.open.last_mut() {
            match *open {
                Open::Sequence { shape: Shape::Ended, .. } => {
                    return Err(malformed("more than one datum after `.`"))
                }
                Open::Sequence { ref mut shape, .. } => {
                    *shape = if *shape == Shape::Dotted { Shape::Ended } else { *shape };
                    self.items.push(value);
                    return Ok(None);
                }
                Open::Comment => {
                    self.open.pop();
                    return Ok(None);
                }
                Open::Abbreviation(keyword) => {
                    let keyword = Value::symbol(m.state.symbols.intern(keyword));
                    let operands = self.pair(m, value, Value::NULL);
                    value = m.pair(keyword, operands);
                }
                Open::Label(label, stand_in) if value == stand_in => {
                    return Err(malformed(format!("`#{}=` labels only itself", label)));
                }
                Open::Label(label, stand_in) => {
                    stand_in.as_object(Kind::Cell).map(|cell| m.set(cell, 0, value));
                    self.labels.insert(label, value);
                }
            }
            self.open.pop();
        }
        Ok(Some(value))
    }

    /// Puts each labelled datum in the place of its stand-in.
    fn tie(self, m: &mut Machine<'h>, whole: Value<'h>) -> Value<'h> {
        let real = |value: Value<'h>| stood_for(value).unwrap_or(value);
        for holder in self.unfinished {
            if let Some(pair) = holder.as_pair() {
                m.set_car(pair, real(pair.car()));
                m.set_cdr(pair, real(pair.cdr()));
            } else if let Some(vector) = holder.as_vector() {
                for (index, item) in vector.iter().enumerate() {
                    m.set(vector, index, real(item));
                }
            }
        }
        real(whole)
    }
}

/// A port as the lexer's input. To the lexer, a failure to read is the end, and so is a token too long to hold.
struct PortInput<'a> {
    reader: Reader<'a>,
    /// Of the character that was peeked at.
    width: usize,
    failure: Option<io::Error>,
    /// The bytes of the token at hand, and how many of them the heap limit has room for.
    held: usize,
    room: usize,
}

impl Input for PortInput<'_> {
    #[inline(always)]
    fn peek(&mut self) -> Option<char> {
        if self.held > self.room {
            return None;
        }
        let (character, width) = self.reader.peek_character().unwrap_or_else(|error| {
            self.failure = Some(error);
            None
        })?;
        self.width = width;
        Some(character)
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.reader.skip(self.width);
        self.held += self.width;
    }

    #[inline(always)]
    fn release(&mut self) {
        self.held = 0;
    }

    fn offset(&self) -> usize {
        self.reader.offset()
    }
}

fn misspelt<'h>(error: lexer::Error) -> Failure<'h> {
    malformed(error.problem.to_string())
}

impl<'h> Machine<'h> {
    /// The next datum of the input port in that slot.
    pub fn read_from(&mut self, slot: usize) -> Result<Option<Value<'h>>, Failure<'h>> {
        Parser::default().datum(self, &mut |m| {
            let limit = m.state.settings.heap_limit;
            let reader = m.state.ports.reader(slot);
            let mut input = PortInput { reader, width: 0, failure: None, held: 0, room: limit / 4 };
            let mut lexer = Lexer { fold_case: input.reader.input.fold_case, start: 0 };
            let token = lexer.next(&mut input);
            input.reader.input.fold_case = lexer.fold_case;
            if input.held > input.room {
                return Err(OutOfMemory::Limit(limit).into());
            }
            input.failure.map_or_else(|| token.map_err(misspelt), |error| Err(error.into()))
        })
    }

    /// All the data of a text. Each has labels of its own.
    pub fn read_data(&mut self, text: &str) -> Result<Vec<Value<'h>>, Failure<'h>> {
        let (mut lexer, mut text, mut data) = (Lexer::default(), Text { text, offset: 0 }, Vec::new());
        while let Some(datum) =
            Parser::default().datum(self, &mut |_| lexer.next(&mut text).map_err(misspelt))?
        {
            data.push(datum);
        }
        Ok(data)
    }
}

//! The fast paths of the primitives on data. Where one does not apply, the primitive itself is
//! called, so the messages are its own. `None` means that it failed, and the driver has been told.

use std::cell::Cell;
use std::convert::TryFrom;

use super::super::super::data::{has_one_word, is_nan};
use super::super::super::heap::{Code, Kind, Machine, Slots, Value};
use super::super::super::machine::Site;
use super::super::super::primitives::code;

macro_rules! predicates {
    ($($name:ident: |$x:ident| $truth:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(&mut self, $x: Value<'h>) -> Value<'h> {
            Value::boolean($truth)
        }
    )*};
}

/// The fast path covers every call that can succeed, so the other one need not come back.
macro_rules! complete {
    ($($name:ident $refuse:ident: $code:ident, |$m:pat, $($argument:ident),*| $result:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(&mut self, $($argument: Value<'h>,)* site: Site) -> Option<Value<'h>> {
            #[inline(always)]
            fn attempt<'h>($m: &mut Machine<'h>, $($argument: Value<'h>),*) -> Option<Value<'h>> {
                Some($result)
            }
            let result = attempt(self, $($argument),*);
            if result.is_none() {
                self.$refuse(&code::$code, $($argument,)* site);
            }
            result
        }
    )*};
}

macro_rules! paths {
    ($($name:ident: $code:ident, $($step:ident)*;)*) => {
        complete! { $($name refuse1: $code, |_, x| x $(.as_pair()?.$step())*;)* }
    };
}

#[inline(always)]
fn index(value: Value) -> usize {
    usize::try_from(value.as_index()).unwrap_or(usize::MAX)
}

#[inline(always)]
fn field(value: Value) -> usize {
    index(value).saturating_add(1)
}

#[inline(always)]
fn store<'h>(m: &mut Machine<'h>, slots: Slots<'h>, index: usize, value: Value<'h>) -> Option<Value<'h>> {
    m.set(slots, index, value).then_some(Value::UNSPECIFIED)
}

#[inline(always)]
fn put<'h, T>(cells: &[Cell<T>], k: Value<'h>, item: T) -> Option<Value<'h>> {
    cells.get(index(k))?.set(item);
    Some(Value::UNSPECIFIED)
}

impl<'h> Machine<'h> {
    predicates! {
        not: |x| !x.is_true();
        is_null: |x| x == Value::NULL;
        is_pair: |x| x.as_pair().is_some();
        is_symbol: |x| x.as_symbol().is_some();
        is_boolean: |x| x.as_boolean().is_some();
        is_character: |x| x.as_character().is_some();
        is_string: |x| x.as_string().is_some();
        is_vector: |x| x.as_vector().is_some();
        is_procedure: |x| x.is_procedure();
        is_end_of_file: |x| x == Value::END_OF_FILE;
    }

    #[inline(always)]
    pub fn is_number(&mut self, x: Value<'h>) -> Value<'h> {
        if x.is_boxed() {
            return self.rarely1(&code::IsNumber, x, 0).unwrap_or(Value::FALSE);
        }
        Value::boolean(x.as_fixnum().is_some() || x.as_immediate_float().is_some())
    }

    #[inline(always)]
    pub fn is_eq(&mut self, x: Value<'h>, y: Value<'h>) -> Value<'h> {
        Value::boolean(x == y)
    }

    #[inline(always)]
    pub fn is_eqv(&mut self, x: Value<'h>, y: Value<'h>) -> Value<'h> {
        if x != y && (x.is_boxed() && y.is_boxed() || is_nan(x) && is_nan(y)) {
            return self.rarely2(&code::IsEqv, x, y, 0).unwrap_or(Value::FALSE);
        }
        Value::boolean(x == y)
    }

    #[inline(always)]
    pub fn is_equal(&mut self, x: Value<'h>, y: Value<'h>, site: Site) -> Option<Value<'h>> {
        if x != y && !has_one_word(x) && !has_one_word(y) {
            return self.primitive2(&code::IsEqual, x, y, site);
        }
        Some(Value::boolean(x == y))
    }

    #[inline(never)]
    pub fn hash_by_eqv(&mut self, x: Value<'h>, _: Site) -> Option<Value<'h>> {
        Some(Value::fixnum(self.eqv_hash(x) as i64 & Value::LARGEST_FIXNUM))
    }

    #[inline(always)]
    pub fn is_record(&mut self, x: Value<'h>, kind: Value<'h>) -> Value<'h> {
        Value::boolean(x.as_object(Kind::Record).and_then(|slots| slots.get(0)) == Some(kind))
    }

    paths! {
        car: Car, car;
        cdr: Cdr, cdr;
        caar: Caar, car car;
        cadr: Cadr, cdr car;
        cdar: Cdar, car cdr;
        cddr: Cddr, cdr cdr;
        caadr: Caadr, cdr car car;
        cadar: Cadar, car cdr car;
        caddr: Caddr, cdr cdr car;
        cdadr: Cdadr, cdr car cdr;
        cdddr: Cdddr, cdr cdr cdr;
        cadddr: Cadddr, cdr cdr cdr car;
    }

    complete! {
        store_car refuse2: SetCar, |m, pair, x| { m.set_car(pair.as_pair()?, x); Value::UNSPECIFIED };
        store_cdr refuse2: SetCdr, |m, pair, x| { m.set_cdr(pair.as_pair()?, x); Value::UNSPECIFIED };

        vector_length refuse1: VectorLength, |_, vector| Value::fixnum(vector.as_vector()?.len() as i64);
        vector_ref refuse2: VectorRef, |_, vector, k| vector.as_vector()?.get(index(k))?;
        vector_set refuse3: VectorSet, |m, vector, k, x| store(m, vector.as_vector()?, index(k), x)?;

        string_length refuse1: StringLength, |_, string| Value::fixnum(string.as_string()?.len() as i64);
        string_ref refuse2: StringRef, |_, string, k| Value::character(string.as_string()?.get(index(k))?.get());
        string_set refuse3: StringSet, |_, string, k, x| put(string.as_string()?, k, x.as_character()?)?;

        bytevector_ref refuse2: BytevectorRef, |_, bytes, k| Value::fixnum(bytes.as_bytevector()?.get(index(k))?.get().into());
        bytevector_set refuse3: BytevectorSet,
            |_, bytes, k, x| put(bytes.as_bytevector()?, k, u8::try_from(x.as_index()).ok()?)?;

        record_ref refuse2: RecordRef, |_, record, k| record.as_object(Kind::Record)?.get(field(k))?;
        record_set refuse3: RecordSet, |m, record, k, x| store(m, record.as_object(Kind::Record)?, field(k), x)?;

        values_ref refuse3: ValuesRef, |_, values, k, count| values.one_of(index(k), index(count))?;

        character_to_integer refuse1: CharToInteger, |_, x| Value::fixnum(x.as_character()? as i64);
        character_equal refuse2: CharEqual, |_, x, y| Value::boolean(x.as_character()? == y.as_character()?);
        character_less refuse2: CharLess, |_, x, y| Value::boolean(x.as_character()? < y.as_character()?);
        character_greater refuse2: CharGreater, |_, x, y| Value::boolean(x.as_character()? > y.as_character()?);
        character_less_or_equal refuse2: CharLessOrEqual, |_, x, y| Value::boolean(x.as_character()? <= y.as_character()?);
        character_greater_or_equal refuse2: CharGreaterOrEqual, |_, x, y| Value::boolean(x.as_character()? >= y.as_character()?);
        is_whitespace refuse1: IsCharWhitespace, |_, x| Value::boolean(x.as_character()?.is_whitespace());
        is_alphabetic refuse1: IsCharAlphabetic, |_, x| Value::boolean(x.as_character()?.is_alphabetic());
    }

    /// Assigns the variable that lives in `cell`.
    #[inline(always)]
    pub fn set_cell(&mut self, cell: Value<'h>, value: Value<'h>) {
        self.set(cell.cell::<1>(), 0, value);
    }

    /// Fills in a free variable that was not there yet when `closure` was made.
    pub fn patch(&mut self, closure: Value<'h>, index: usize, value: Value<'h>) {
        if let Some(closure) = closure.as_closure() {
            self.set(closure.slots(), index, value);
        }
    }

    /// An object that no reservation has room for.
    #[inline(never)]
    pub fn small_object<const N: usize>(&mut self, kind: Kind, slots: [Value<'h>; N]) -> Option<Value<'h>> {
        let made = self.object(kind, &slots);
        self.or_fail(made)
    }

    /// Likewise.
    #[inline(never)]
    pub fn small_closure<const N: usize>(
        &mut self,
        code: &'static Code<N>,
        free: [Value<'h>; N],
    ) -> Option<Value<'h>> {
        let made = self.closure(code, free);
        self.or_fail(made)
    }
}

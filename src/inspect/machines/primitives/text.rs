//! Symbols, characters and strings.

use unshift_runtime::number::Number;
use unshift_runtime::primitives::Primitive;

use super::Meaning;
use super::call::{Call, chain, character, fetch, list, natural, number, store, string, symbol, text};
use crate::inspect::machines::data::Value;
use crate::inspect::machines::world::Fault;

pub fn meaning(primitive: Primitive) -> Option<Meaning> {
    use Primitive::*;
    Some(match primitive {
        IsSymbol => |call| Ok(symbol(&call[0]).is_ok().into()),
        SymbolEqual => |call| chain(call.all(symbol)?, PartialEq::eq),
        SymbolToString => |call| Ok(Value::string(symbol(&call[0])?.chars())),
        StringToSymbol => |call| Ok(Value::Symbol(text(&call[0])?.into())),
        IsChar => |call| Ok(character(&call[0]).is_ok().into()),
        CharToInteger => |call| Ok((character(&call[0])? as usize).into()),
        IntegerToChar => |call| {
            let scalar = natural(&call[0]).ok().and_then(|code| char::from_u32(code.try_into().ok()?));
            scalar.map(Value::Character).ok_or_else(|| Fault::expected("a Unicode scalar value", &call[0]))
        },
        CharEqual => |call| chain(call.all(character)?, PartialEq::eq),
        CharLess => |call| chain(call.all(character)?, PartialOrd::lt),
        CharGreater => |call| chain(call.all(character)?, PartialOrd::gt),
        CharLessOrEqual => |call| chain(call.all(character)?, PartialOrd::le),
        CharGreaterOrEqual => |call| chain(call.all(character)?, PartialOrd::ge),
        IsCharAlphabetic => |call| Ok(character(&call[0])?.is_alphabetic().into()),
        IsCharWhitespace => |call| Ok(character(&call[0])?.is_whitespace().into()),
        IsString => |call| Ok(string(&call[0]).is_ok().into()),
        String => |call| call.all(character).map(Value::string),
        MakeString => |call| call.copies(character(&call.or(1, Value::Character(' ')))?).map(Value::string),
        StringLength => |call| Ok(string(&call[0])?.borrow().len().into()),
        StringRef => |call| fetch(string(&call[0])?, &call[1]).map(Value::Character),
        StringSet => |call| store(string(&call[0])?, &call[1], character(&call[2])?),
        Substring | StringCopy => |call| part(call).map(Value::string),
        StringToList => |call| Ok(Value::list(part(call)?.into_iter().map(Value::Character).collect())),
        ListToString => {
            |call| list(&call[0])?.iter().map(character).collect::<Result<Vec<_>, _>>().map(Value::string)
        }
        StringAppend => |call| {
            call.world.charge(call.all(string)?.iter().map(|part| part.borrow().len()).sum())?;
            Ok(Value::string(call.all(text)?.concat().chars()))
        },
        StringEqual => |call| chain(call.all(text)?, PartialEq::eq),
        StringLess => |call| chain(call.all(text)?, PartialOrd::lt),
        StringGreater => |call| chain(call.all(text)?, PartialOrd::gt),
        StringLessOrEqual => |call| chain(call.all(text)?, PartialOrd::le),
        StringGreaterOrEqual => |call| chain(call.all(text)?, PartialOrd::ge),
        StringUpcase => |call| Ok(Value::string(text(&call[0])?.to_uppercase().chars())),
        StringDowncase => |call| Ok(Value::string(text(&call[0])?.to_lowercase().chars())),
        NumberToString => |call| Ok(Value::string(number(&call[0])?.to_text(radix(call)?).chars())),
        StringToNumber => {
            |call| Ok(Number::parse(&text(&call[0])?, radix(call)?).map_or(false.into(), Value::from))
        }
        _ => return None,
    })
}

fn part(call: &mut Call) -> Result<Vec<char>, Fault> {
    let characters = string(&call[0])?.borrow().clone();
    call.charged(characters[call.range(1, characters.len())?].to_vec())
}

fn radix(call: &Call) -> Result<u32, Fault> {
    match natural(&call.or(1, 10)) {
        Ok(radix @ 2..=36) => Ok(radix as u32),
        _ => Err(Fault::expected("a radix from 2 to 36", &call[1])),
    }
}

//! The primitives that have a fast path in line: a method of the machine, which takes the
//! arguments, and the site too unless it is total. Rust and the interpreter both go by this list.

/// Calls a macro with the list, grouped by shape.
macro_rules! with_fast_paths {
    ($consumer:ident) => {
        $consumer! {
            total1 {
                Not not, IsNull is_null, IsPair is_pair, IsSymbol is_symbol, IsBoolean is_boolean,
                IsChar is_character, IsString is_string, IsVector is_vector, IsProcedure is_procedure,
                IsEofObject is_end_of_file, IsNumber is_number
            }
            total2 { IsEq is_eq, IsEqv is_eqv, IsRecord is_record }
            partial1 {
                Car car, Cdr cdr, Caar caar, Cadr cadr, Cdar cdar, Cddr cddr, Caadr caadr, Cadar cadar,
                Caddr caddr, Cdadr cdadr, Cdddr cdddr, Cadddr cadddr,
                IsZero is_zero, IsPositive is_positive, IsNegative is_negative, IsOdd is_odd, IsEven is_even,
                Abs abs, Sqrt sqrt, RealPart real_part, ImagPart imaginary_part,
                VectorLength vector_length, StringLength string_length,
                CharToInteger character_to_integer, IsCharWhitespace is_whitespace, IsCharAlphabetic is_alphabetic,
                IsList is_list, Length length, EqvHash hash_by_eqv, ReadChar read_character, PeekChar peek_character
            }
            partial2 {
                Add add, Subtract subtract, Multiply multiply, Divide divide,
                Quotient quotient, Remainder remainder, Modulo modulo, Max max, Min min,
                Equal equal, Less less, Greater greater, LessOrEqual less_or_equal, GreaterOrEqual greater_or_equal,
                CharEqual character_equal, CharLess character_less, CharGreater character_greater,
                CharLessOrEqual character_less_or_equal, CharGreaterOrEqual character_greater_or_equal,
                IsEqual is_equal, Memq memq, Assq assq, WriteChar write_character,
                SetCar store_car, SetCdr store_cdr,
                VectorRef vector_ref, StringRef string_ref, BytevectorRef bytevector_ref, RecordRef record_ref
            }
            partial3 {
                VectorSet vector_set, StringSet string_set, BytevectorSet bytevector_set, RecordSet record_set,
                ValuesRef values_ref
            }
        }
    };
}

pub(crate) use with_fast_paths;

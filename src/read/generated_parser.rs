// auto-generated: "lalrpop 0.23.2"
// sha3: 626be4210fdcb706b7b345fad95be8f8b52bc809a0c13c01b7bff4f4505a6cbe
// features: 
use unshift_runtime::lexer::Token;
use unshift_runtime::number::Number;
use crate::diagnostic::Diagnostic;
use crate::read::{Datum, Shape, Take};
use crate::source::{File, Span};
#[allow(unused_extern_crates)]
extern crate lalrpop_util as __lalrpop_util;
#[allow(unused_imports)]
use self::__lalrpop_util::state_machine as __state_machine;
#[allow(unused_extern_crates)]
extern crate alloc;

#[rustfmt::skip]
#[allow(explicit_outlives_requirements, non_snake_case, non_camel_case_types, unused_mut, unused_variables, unused_imports, unused_parens, clippy::needless_lifetimes, clippy::type_complexity, clippy::needless_return, clippy::too_many_arguments, clippy::match_single_binding, clippy::clone_on_copy, clippy::unit_arg)]
mod __parse__Data {

    use unshift_runtime::lexer::Token;
    use unshift_runtime::number::Number;
    use crate::diagnostic::Diagnostic;
    use crate::read::{Datum, Shape, Take};
    use crate::source::{File, Span};
    #[allow(unused_extern_crates)]
    extern crate lalrpop_util as __lalrpop_util;
    #[allow(unused_imports)]
    use self::__lalrpop_util::state_machine as __state_machine;
    #[allow(unused_extern_crates)]
    extern crate alloc;
    use super::__ToTriple;
    #[allow(dead_code)]
    pub(crate) enum __Symbol<>
     {
        Variant0(Token),
        Variant1(&'static str),
        Variant2(u32),
        Variant3(bool),
        Variant4(char),
        Variant5(Number),
        Variant6(String),
        Variant7(usize),
        Variant8(Datum),
        Variant9(()),
        Variant10(alloc::vec::Vec<()>),
        Variant11(Vec<Datum>),
        Variant12(Shape),
    }
    const __ACTION: &[i8] = &[
        // State 0
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 1
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 2
        15, 12, 14, 0, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 3
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 4
        9, 5, 8, 67, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 5
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 6
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 7
        9, 5, 8, 70, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 8
        9, 5, 8, 71, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 9
        15, 12, 14, 0, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 10
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 11
        9, 5, 8, 73, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 12
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 13
        9, 5, 8, 75, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 14
        9, 5, 8, 76, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 15
        15, 12, 14, 0, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 16
        15, 12, 14, 77, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 17
        9, 5, 8, 79, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 18
        15, 12, 14, 80, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 19
        9, 5, 8, 81, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 20
        15, 12, 14, 82, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 21
        9, 5, 8, 83, 32, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 22
        15, 12, 14, 84, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 23
        9, 5, 8, 85, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 24
        15, 12, 14, 86, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 25
        9, 5, 8, 87, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 26
        15, 12, 14, 88, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 27
        9, 5, 8, 89, 36, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 28
        15, 12, 14, 90, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 29
        15, 12, 14, 91, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 30
        15, 12, 14, 92, 37, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 31
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 32
        15, 12, 14, 93, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 33
        15, 12, 14, 94, 0, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 34
        15, 12, 14, 95, 39, 51, 7, 13, 59, 60, 61, 62, 63, 64,
        // State 35
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 36
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 37
        0, 0, 0, 96, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 38
        9, 5, 8, 0, 0, 51, 7, 6, 50, 52, 53, 54, 55, 56,
        // State 39
        0, 0, 0, 97, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 40
        0, 0, 0, 98, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 41
        0, 0, 0, 99, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 42
        0, 0, 0, 100, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 43
        0, 0, 0, 101, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 44
        0, 0, 0, 102, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 45
        0, 0, 0, 103, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0,
        // State 46
        -7, -7, -7, -7, -7, -7, -7, -7, -7, -7, -7, -7, -7, -7,
        // State 47
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        // State 48
        -113, -113, -113, 0, 0, -113, -113, -113, -113, -113, -113, -113, -113, -113,
        // State 49
        -62, -62, -62, -62, -62, -62, -62, -62, -62, -62, -62, -62, -62, -62,
        // State 50
        -3, -3, -3, 0, 0, -3, -3, -3, -3, -3, -3, -3, -3, -3,
        // State 51
        -39, -39, -39, -39, -39, -39, -39, -39, -39, -39, -39, -39, -39, -39,
        // State 52
        -40, -40, -40, -40, -40, -40, -40, -40, -40, -40, -40, -40, -40, -40,
        // State 53
        -41, -41, -41, -41, -41, -41, -41, -41, -41, -41, -41, -41, -41, -41,
        // State 54
        -42, -42, -42, -42, -42, -42, -42, -42, -42, -42, -42, -42, -42, -42,
        // State 55
        -43, -43, -43, -43, -43, -43, -43, -43, -43, -43, -43, -43, -43, -43,
        // State 56
        -60, -60, -60, -60, -60, -60, -60, -60, -60, -60, -60, -60, -60, -60,
        // State 57
        -8, -8, -8, -8, -8, -8, -8, -8, -8, -8, -8, -8, -8, -8,
        // State 58
        -86, -86, -86, -86, -86, -86, -86, -86, -86, -86, -86, -86, -86, -86,
        // State 59
        -63, -63, -63, -63, -63, -63, -63, -63, -63, -63, -63, -63, -63, -63,
        // State 60
        -64, -64, -64, -64, -64, -64, -64, -64, -64, -64, -64, -64, -64, -64,
        // State 61
        -65, -65, -65, -65, -65, -65, -65, -65, -65, -65, -65, -65, -65, -65,
        // State 62
        -66, -66, -66, -66, -66, -66, -66, -66, -66, -66, -66, -66, -66, -66,
        // State 63
        -67, -67, -67, -67, -67, -67, -67, -67, -67, -67, -67, -67, -67, -67,
        // State 64
        -114, -114, -114, 0, 0, -114, -114, -114, -114, -114, -114, -114, -114, -114,
        // State 65
        -115, -115, -115, -115, -115, -115, -115, -115, -115, -115, -115, -115, -115, -115,
        // State 66
        -52, -52, -52, -52, -52, -52, -52, -52, -52, -52, -52, -52, -52, -52,
        // State 67
        -61, -61, -61, -61, -61, -61, -61, -61, -61, -61, -61, -61, -61, -61,
        // State 68
        -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4, -4,
        // State 69
        -56, -56, -56, -56, -56, -56, -56, -56, -56, -56, -56, -56, -56, -56,
        // State 70
        -44, -44, -44, -44, -44, -44, -44, -44, -44, -44, -44, -44, -44, -44,
        // State 71
        -84, -84, -84, -84, -84, -84, -84, -84, -84, -84, -84, -84, -84, -84,
        // State 72
        -76, -76, -76, -76, -76, -76, -76, -76, -76, -76, -76, -76, -76, -76,
        // State 73
        -85, -85, -85, -85, -85, -85, -85, -85, -85, -85, -85, -85, -85, -85,
        // State 74
        -80, -80, -80, -80, -80, -80, -80, -80, -80, -80, -80, -80, -80, -80,
        // State 75
        -68, -68, -68, -68, -68, -68, -68, -68, -68, -68, -68, -68, -68, -68,
        // State 76
        -54, -54, -54, -54, -54, -54, -54, -54, -54, -54, -54, -54, -54, -54,
        // State 77
        -116, -116, -116, -116, -116, -116, -116, -116, -116, -116, -116, -116, -116, -116,
        // State 78
        -53, -53, -53, -53, -53, -53, -53, -53, -53, -53, -53, -53, -53, -53,
        // State 79
        -58, -58, -58, -58, -58, -58, -58, -58, -58, -58, -58, -58, -58, -58,
        // State 80
        -57, -57, -57, -57, -57, -57, -57, -57, -57, -57, -57, -57, -57, -57,
        // State 81
        -46, -46, -46, -46, -46, -46, -46, -46, -46, -46, -46, -46, -46, -46,
        // State 82
        -45, -45, -45, -45, -45, -45, -45, -45, -45, -45, -45, -45, -45, -45,
        // State 83
        -78, -78, -78, -78, -78, -78, -78, -78, -78, -78, -78, -78, -78, -78,
        // State 84
        -77, -77, -77, -77, -77, -77, -77, -77, -77, -77, -77, -77, -77, -77,
        // State 85
        -82, -82, -82, -82, -82, -82, -82, -82, -82, -82, -82, -82, -82, -82,
        // State 86
        -81, -81, -81, -81, -81, -81, -81, -81, -81, -81, -81, -81, -81, -81,
        // State 87
        -70, -70, -70, -70, -70, -70, -70, -70, -70, -70, -70, -70, -70, -70,
        // State 88
        -69, -69, -69, -69, -69, -69, -69, -69, -69, -69, -69, -69, -69, -69,
        // State 89
        -55, -55, -55, -55, -55, -55, -55, -55, -55, -55, -55, -55, -55, -55,
        // State 90
        -59, -59, -59, -59, -59, -59, -59, -59, -59, -59, -59, -59, -59, -59,
        // State 91
        -47, -47, -47, -47, -47, -47, -47, -47, -47, -47, -47, -47, -47, -47,
        // State 92
        -79, -79, -79, -79, -79, -79, -79, -79, -79, -79, -79, -79, -79, -79,
        // State 93
        -83, -83, -83, -83, -83, -83, -83, -83, -83, -83, -83, -83, -83, -83,
        // State 94
        -71, -71, -71, -71, -71, -71, -71, -71, -71, -71, -71, -71, -71, -71,
        // State 95
        -48, -48, -48, -48, -48, -48, -48, -48, -48, -48, -48, -48, -48, -48,
        // State 96
        -72, -72, -72, -72, -72, -72, -72, -72, -72, -72, -72, -72, -72, -72,
        // State 97
        -50, -50, -50, -50, -50, -50, -50, -50, -50, -50, -50, -50, -50, -50,
        // State 98
        -49, -49, -49, -49, -49, -49, -49, -49, -49, -49, -49, -49, -49, -49,
        // State 99
        -74, -74, -74, -74, -74, -74, -74, -74, -74, -74, -74, -74, -74, -74,
        // State 100
        -73, -73, -73, -73, -73, -73, -73, -73, -73, -73, -73, -73, -73, -73,
        // State 101
        -51, -51, -51, -51, -51, -51, -51, -51, -51, -51, -51, -51, -51, -51,
        // State 102
        -75, -75, -75, -75, -75, -75, -75, -75, -75, -75, -75, -75, -75, -75,
    ];
    fn __action(state: i8, integer: usize) -> i8 {
        __ACTION[(state as usize) * 14 + integer]
    }
    const __EOF_ACTION: &[i8] = &[
        // State 0
        -9,
        // State 1
        0,
        // State 2
        -11,
        // State 3
        -10,
        // State 4
        0,
        // State 5
        0,
        // State 6
        0,
        // State 7
        0,
        // State 8
        0,
        // State 9
        0,
        // State 10
        0,
        // State 11
        0,
        // State 12
        0,
        // State 13
        0,
        // State 14
        0,
        // State 15
        -12,
        // State 16
        0,
        // State 17
        0,
        // State 18
        0,
        // State 19
        0,
        // State 20
        0,
        // State 21
        0,
        // State 22
        0,
        // State 23
        0,
        // State 24
        0,
        // State 25
        0,
        // State 26
        0,
        // State 27
        0,
        // State 28
        0,
        // State 29
        0,
        // State 30
        0,
        // State 31
        0,
        // State 32
        0,
        // State 33
        0,
        // State 34
        0,
        // State 35
        0,
        // State 36
        0,
        // State 37
        0,
        // State 38
        0,
        // State 39
        0,
        // State 40
        0,
        // State 41
        0,
        // State 42
        0,
        // State 43
        0,
        // State 44
        0,
        // State 45
        0,
        // State 46
        -7,
        // State 47
        -117,
        // State 48
        -113,
        // State 49
        -62,
        // State 50
        0,
        // State 51
        -39,
        // State 52
        -40,
        // State 53
        -41,
        // State 54
        -42,
        // State 55
        -43,
        // State 56
        -60,
        // State 57
        -8,
        // State 58
        -86,
        // State 59
        -63,
        // State 60
        -64,
        // State 61
        -65,
        // State 62
        -66,
        // State 63
        -67,
        // State 64
        -114,
        // State 65
        0,
        // State 66
        -52,
        // State 67
        -61,
        // State 68
        -4,
        // State 69
        -56,
        // State 70
        -44,
        // State 71
        -84,
        // State 72
        -76,
        // State 73
        -85,
        // State 74
        -80,
        // State 75
        -68,
        // State 76
        -54,
        // State 77
        0,
        // State 78
        -53,
        // State 79
        -58,
        // State 80
        -57,
        // State 81
        -46,
        // State 82
        -45,
        // State 83
        -78,
        // State 84
        -77,
        // State 85
        -82,
        // State 86
        -81,
        // State 87
        -70,
        // State 88
        -69,
        // State 89
        -55,
        // State 90
        -59,
        // State 91
        -47,
        // State 92
        -79,
        // State 93
        -83,
        // State 94
        -71,
        // State 95
        -48,
        // State 96
        -72,
        // State 97
        -50,
        // State 98
        -49,
        // State 99
        -74,
        // State 100
        -73,
        // State 101
        -51,
        // State 102
        -75,
    ];
    fn __goto(state: i8, nt: usize) -> i8 {
        match nt {
            2 => match state {
                2 | 9 | 15..=16 | 18 | 20 | 22 | 24 | 26 | 28..=30 | 32..=34 => 10,
                _ => 1,
            },
            3 => match state {
                2 | 9 | 15..=16 | 18 | 20 | 22 | 24 | 26 | 28..=30 | 32..=34 | 41 | 43..=45 => 57,
                _ => 46,
            },
            5 => match state {
                0 => 2,
                3 => 15,
                4 => 16,
                7 => 18,
                8 => 20,
                11 => 22,
                13 => 24,
                14 => 26,
                17 => 28,
                19 => 29,
                21 => 30,
                23 => 32,
                25 => 33,
                27 => 34,
                37 => 41,
                39 => 43,
                40 => 44,
                42 => 45,
                _ => 9,
            },
            6 => 47,
            9 => match state {
                31 => 37,
                35 => 39,
                36 => 40,
                38 => 42,
                0 => 48,
                1 => 56,
                3 => 64,
                4 | 7..=8 | 11 | 13..=14 => 65,
                5 => 67,
                6 => 68,
                10 => 71,
                12 => 73,
                _ => 77,
            },
            12 => 3,
            13 => match state {
                7 => 19,
                8 => 21,
                11 => 23,
                13 => 25,
                14 => 27,
                _ => 17,
            },
            _ => 0,
        }
    }
    #[allow(clippy::needless_raw_string_hashes)]
    const __TERMINAL: &[&str] = &[
        r###""(""###,
        r###""#(""###,
        r###""#u8(""###,
        r###"")""###,
        r###"".""###,
        r###""'""###,
        r###""#;""###,
        r###""#0=""###,
        r###""#0#""###,
        r###"boolean"###,
        r###"character"###,
        r###"number"###,
        r###"string"###,
        r###"symbol"###,
    ];
    fn __expected_tokens(__state: i8) -> alloc::vec::Vec<alloc::string::String> {
        __TERMINAL.iter().enumerate().filter_map(|(index, terminal)| {
            let next_state = __action(__state, index);
            if next_state == 0 {
                None
            } else {
                Some(alloc::string::ToString::to_string(terminal))
            }
        }).collect()
    }
    fn __expected_tokens_from_states<
        'take,
        '__1,
    >(
        __states: &[i8],
        _: core::marker::PhantomData<(&'take ())>,
    ) -> alloc::vec::Vec<alloc::string::String>
    where
        'take: '__1,
    {
        __TERMINAL.iter().enumerate().filter_map(|(index, terminal)| {
            if __accepts(None, __states, Some(index), core::marker::PhantomData::<(&())>) {
                Some(alloc::string::ToString::to_string(terminal))
            } else {
                None
            }
        }).collect()
    }
    struct __StateMachine<'take, '__1>
    where 'take: '__1
    {
        file: File,
        take: &'__1 mut Take<'take>,
        __phantom: core::marker::PhantomData<(&'take ())>,
    }
    impl<'take, '__1> __state_machine::ParserDefinition for __StateMachine<'take, '__1>
    where 'take: '__1
    {
        type Location = usize;
        type Error = Diagnostic;
        type Token = Token;
        type TokenIndex = usize;
        type Symbol = __Symbol<>;
        type Success = ();
        type StateIndex = i8;
        type Action = i8;
        type ReduceIndex = i8;
        type NonterminalIndex = usize;

        #[inline]
        fn start_location(&self) -> Self::Location {
              Default::default()
        }

        #[inline]
        fn start_state(&self) -> Self::StateIndex {
              0
        }

        #[inline]
        fn token_to_index(&self, token: &Self::Token) -> Option<usize> {
            __token_to_integer(token, core::marker::PhantomData::<(&())>)
        }

        #[inline]
        fn action(&self, state: i8, integer: usize) -> i8 {
            __action(state, integer)
        }

        #[inline]
        fn error_action(&self, state: i8) -> i8 {
            __action(state, 14 - 1)
        }

        #[inline]
        fn eof_action(&self, state: i8) -> i8 {
            __EOF_ACTION[state as usize]
        }

        #[inline]
        fn goto(&self, state: i8, nt: usize) -> i8 {
            __goto(state, nt)
        }

        fn token_to_symbol(&self, token_index: usize, token: Self::Token) -> Self::Symbol {
            __token_to_symbol(token_index, token, core::marker::PhantomData::<(&())>)
        }

        fn expected_tokens(&self, state: i8) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens(state)
        }

        fn expected_tokens_from_states(&self, states: &[i8]) -> alloc::vec::Vec<alloc::string::String> {
            __expected_tokens_from_states(states, core::marker::PhantomData::<(&())>)
        }

        #[inline]
        fn uses_error_recovery(&self) -> bool {
            false
        }

        #[inline]
        fn error_recovery_symbol(
            &self,
            recovery: __state_machine::ErrorRecovery<Self>,
        ) -> Self::Symbol {
            panic!("error recovery not enabled for this grammar")
        }

        fn reduce(
            &mut self,
            action: i8,
            start_location: Option<&Self::Location>,
            states: &mut alloc::vec::Vec<i8>,
            symbols: &mut alloc::vec::Vec<__state_machine::SymbolTriple<Self>>,
        ) -> Option<__state_machine::ParseResult<Self>> {
            __reduce(
                self.file,
                self.take,
                action,
                start_location,
                states,
                symbols,
                core::marker::PhantomData::<(&())>,
            )
        }

        fn simulate_reduce(&self, action: i8) -> __state_machine::SimulatedReduce<Self> {
            __simulate_reduce(action, core::marker::PhantomData::<(&())>)
        }
    }
    fn __token_to_integer<
        'take,
    >(
        __token: &Token,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> Option<usize>
    {
        #[warn(unused_variables)]
        match __token {
            Token::Open(_) if true => Some(0),
            Token::OpenVector(_) if true => Some(1),
            Token::OpenBytevector if true => Some(2),
            Token::Close(_) if true => Some(3),
            Token::Dot if true => Some(4),
            Token::Abbreviation(_) if true => Some(5),
            Token::DatumComment if true => Some(6),
            Token::Label(_) if true => Some(7),
            Token::Reference(_) if true => Some(8),
            Token::Boolean(_) if true => Some(9),
            Token::Character(_) if true => Some(10),
            Token::Number(_) if true => Some(11),
            Token::String(_) if true => Some(12),
            Token::Symbol(_) if true => Some(13),
            _ => None,
        }
    }
    fn __token_to_symbol<
        'take,
    >(
        __token_index: usize,
        __token: Token,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> __Symbol<>
    {
        #[allow(clippy::manual_range_patterns)]match __token_index {
            0 | 1 | 2 | 3 | 4 | 6 => __Symbol::Variant0(__token),
            5 => match __token {
                Token::Abbreviation(__tok0) if true => __Symbol::Variant1(__tok0),
                _ => unreachable!(),
            },
            7 | 8 => match __token {
                Token::Label(__tok0) | Token::Reference(__tok0) if true => __Symbol::Variant2(__tok0),
                _ => unreachable!(),
            },
            9 => match __token {
                Token::Boolean(__tok0) if true => __Symbol::Variant3(__tok0),
                _ => unreachable!(),
            },
            10 => match __token {
                Token::Character(__tok0) if true => __Symbol::Variant4(__tok0),
                _ => unreachable!(),
            },
            11 => match __token {
                Token::Number(__tok0) if true => __Symbol::Variant5(__tok0),
                _ => unreachable!(),
            },
            12 | 13 => match __token {
                Token::String(__tok0) | Token::Symbol(__tok0) if true => __Symbol::Variant6(__tok0),
                _ => unreachable!(),
            },
            _ => unreachable!(),
        }
    }
    fn __simulate_reduce<
        'take,
        '__1,
    >(
        __reduce_index: i8,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> __state_machine::SimulatedReduce<__StateMachine<'take, '__1>>
    where
        'take: '__1,
    {
        match __reduce_index {
            0 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 0,
                }
            }
            1 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 1,
                }
            }
            2 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 2,
                }
            }
            3 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 3,
                }
            }
            4 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 4,
                }
            }
            5 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 4,
                }
            }
            6 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 5,
                }
            }
            7 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 5,
                }
            }
            8 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 6,
                }
            }
            9 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 6,
                }
            }
            10 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 6,
                }
            }
            11 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 6,
                }
            }
            12 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            13 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            14 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            15 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            16 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            17 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            18 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            19 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            20 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 7,
                }
            }
            21 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 7,
                }
            }
            22 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 7,
                }
            }
            23 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 7,
                }
            }
            24 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 7,
                }
            }
            25 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            26 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            27 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            28 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 7,
                }
            }
            29 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            30 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            31 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 7,
                }
            }
            32 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 7,
                }
            }
            33 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            34 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 7,
                }
            }
            35 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 7,
                }
            }
            36 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 8,
                }
            }
            37 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 8,
                }
            }
            38 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            39 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            40 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            41 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            42 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            43 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            44 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            45 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            46 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            47 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 9,
                }
            }
            48 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 9,
                }
            }
            49 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 9,
                }
            }
            50 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 9,
                }
            }
            51 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            52 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            53 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            54 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            55 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            56 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            57 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            58 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            59 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            60 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            61 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 9,
                }
            }
            62 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            63 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            64 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            65 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            66 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            67 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            68 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            69 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            70 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 9,
                }
            }
            71 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 9,
                }
            }
            72 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 9,
                }
            }
            73 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 9,
                }
            }
            74 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 8,
                    nonterminal_produced: 9,
                }
            }
            75 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            76 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            77 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            78 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 9,
                }
            }
            79 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            80 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            81 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 9,
                }
            }
            82 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 9,
                }
            }
            83 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            84 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 9,
                }
            }
            85 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 9,
                }
            }
            86 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 0,
                    nonterminal_produced: 10,
                }
            }
            87 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 10,
                }
            }
            88 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            89 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            90 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            91 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            92 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            93 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 11,
                }
            }
            94 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            95 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            96 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 11,
                }
            }
            97 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 5,
                    nonterminal_produced: 11,
                }
            }
            98 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 11,
                }
            }
            99 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 6,
                    nonterminal_produced: 11,
                }
            }
            100 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 7,
                    nonterminal_produced: 11,
                }
            }
            101 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 11,
                }
            }
            102 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            103 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            104 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 11,
                }
            }
            105 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 11,
                }
            }
            106 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            107 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 3,
                    nonterminal_produced: 11,
                }
            }
            108 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 4,
                    nonterminal_produced: 11,
                }
            }
            109 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 11,
                }
            }
            110 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 11,
                }
            }
            111 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 11,
                }
            }
            112 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 12,
                }
            }
            113 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 12,
                }
            }
            114 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 1,
                    nonterminal_produced: 13,
                }
            }
            115 => {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop: 2,
                    nonterminal_produced: 13,
                }
            }
            116 => __state_machine::SimulatedReduce::Accept,
            _ => panic!("invalid reduction index {__reduce_index}")
        }
    }
    pub struct DataParser {
        _priv: (),
    }

    impl Default for DataParser { fn default() -> Self { Self::new() } }
    impl DataParser {
        pub fn new() -> DataParser {
            DataParser {
                _priv: (),
            }
        }

        #[allow(dead_code)]
        pub fn parse<
            'take,
            __TOKEN: __ToTriple<'take, >,
            __TOKENS: IntoIterator<Item=__TOKEN>,
        >(
            &self,
            file: File,
            take: &mut Take<'take>,
            __tokens0: __TOKENS,
        ) -> Result<(), __lalrpop_util::ParseError<usize, Token, Diagnostic>>
        {
            let __tokens = __tokens0.into_iter();
            let mut __tokens = __tokens.map(|t| __ToTriple::to_triple(t));
            __state_machine::Parser::drive(
                __StateMachine {
                    file,
                    take,
                    __phantom: core::marker::PhantomData::<(&())>,
                },
                __tokens,
            )
        }
    }
    fn __accepts<
        'take,
        '__1,
    >(
        __error_state: Option<i8>,
        __states: &[i8],
        __opt_integer: Option<usize>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> bool
    where
        'take: '__1,
    {
        let mut __states = __states.to_vec();
        __states.extend(__error_state);
        loop {
            let mut __states_len = __states.len();
            let __top = __states[__states_len - 1];
            let __action = match __opt_integer {
                None => __EOF_ACTION[__top as usize],
                Some(__integer) => __action(__top, __integer),
            };
            if __action == 0 { return false; }
            if __action > 0 { return true; }
            let (__to_pop, __nt) = match __simulate_reduce(-(__action + 1), core::marker::PhantomData::<(&())>) {
                __state_machine::SimulatedReduce::Reduce {
                    states_to_pop, nonterminal_produced
                } => (states_to_pop, nonterminal_produced),
                __state_machine::SimulatedReduce::Accept => return true,
            };
            __states_len -= __to_pop;
            __states.truncate(__states_len);
            let __top = __states[__states_len - 1];
            let __next_state = __goto(__top, __nt);
            __states.push(__next_state);
        }
    }
    fn __reduce<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __action: i8,
        __lookahead_start: Option<&usize>,
        __states: &mut alloc::vec::Vec<i8>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> Option<Result<(),__lalrpop_util::ParseError<usize, Token, Diagnostic>>>
    {
        let (__pop_states, __nonterminal) = match __action {
            0 => {
                __reduce0(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            1 => {
                __reduce1(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            2 => {
                __reduce2(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            3 => {
                __reduce3(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            4 => {
                __reduce4(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            5 => {
                __reduce5(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            6 => {
                __reduce6(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            7 => {
                __reduce7(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            8 => {
                __reduce8(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            9 => {
                __reduce9(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            10 => {
                __reduce10(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            11 => {
                __reduce11(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            12 => {
                __reduce12(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            13 => {
                __reduce13(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            14 => {
                __reduce14(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            15 => {
                __reduce15(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            16 => {
                __reduce16(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            17 => {
                __reduce17(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            18 => {
                __reduce18(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            19 => {
                __reduce19(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            20 => {
                __reduce20(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            21 => {
                __reduce21(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            22 => {
                __reduce22(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            23 => {
                __reduce23(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            24 => {
                __reduce24(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            25 => {
                __reduce25(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            26 => {
                __reduce26(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            27 => {
                __reduce27(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            28 => {
                __reduce28(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            29 => {
                // Datum = "#u8(", ")" => ActionFn(79);
                assert!(__symbols.len() >= 2);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym1.2.clone();
                let __nt = match super::__action79::<>(file, take, __sym0, __sym1) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (2, 7)
            }
            30 => {
                // Datum = "#u8(", SomeItems, ")" => ActionFn(80);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action80::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (3, 7)
            }
            31 => {
                // Datum = "#u8(", Comment+, ")" => ActionFn(81);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant10(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action81::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (3, 7)
            }
            32 => {
                // Datum = "#u8(", SomeItems, Comment+, ")" => ActionFn(82);
                assert!(__symbols.len() >= 4);
                let __sym3 = __pop_Variant0(__symbols);
                let __sym2 = __pop_Variant10(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym3.2.clone();
                let __nt = match super::__action82::<>(file, take, __sym0, __sym1, __sym2, __sym3) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (4, 7)
            }
            33 => {
                __reduce33(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            34 => {
                __reduce34(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            35 => {
                __reduce35(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            36 => {
                __reduce36(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            37 => {
                __reduce37(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            38 => {
                __reduce38(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            39 => {
                __reduce39(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            40 => {
                __reduce40(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            41 => {
                __reduce41(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            42 => {
                __reduce42(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            43 => {
                __reduce43(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            44 => {
                __reduce44(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            45 => {
                __reduce45(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            46 => {
                __reduce46(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            47 => {
                __reduce47(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            48 => {
                __reduce48(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            49 => {
                __reduce49(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            50 => {
                __reduce50(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            51 => {
                __reduce51(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            52 => {
                __reduce52(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            53 => {
                __reduce53(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            54 => {
                __reduce54(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            55 => {
                // Item = "#u8(", ")" => ActionFn(103);
                assert!(__symbols.len() >= 2);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym1.2.clone();
                let __nt = match super::__action103::<>(file, take, __sym0, __sym1) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (2, 9)
            }
            56 => {
                // Item = "#u8(", SomeItems, ")" => ActionFn(104);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action104::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (3, 9)
            }
            57 => {
                // Item = "#u8(", Comment+, ")" => ActionFn(105);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant10(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action105::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (3, 9)
            }
            58 => {
                // Item = "#u8(", SomeItems, Comment+, ")" => ActionFn(106);
                assert!(__symbols.len() >= 4);
                let __sym3 = __pop_Variant0(__symbols);
                let __sym2 = __pop_Variant10(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym3.2.clone();
                let __nt = match super::__action106::<>(file, take, __sym0, __sym1, __sym2, __sym3) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (4, 9)
            }
            59 => {
                __reduce59(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            60 => {
                __reduce60(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            61 => {
                __reduce61(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            62 => {
                __reduce62(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            63 => {
                __reduce63(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            64 => {
                __reduce64(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            65 => {
                __reduce65(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            66 => {
                __reduce66(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            67 => {
                __reduce67(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            68 => {
                __reduce68(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            69 => {
                __reduce69(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            70 => {
                __reduce70(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            71 => {
                __reduce71(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            72 => {
                __reduce72(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            73 => {
                __reduce73(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            74 => {
                __reduce74(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            75 => {
                __reduce75(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            76 => {
                __reduce76(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            77 => {
                __reduce77(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            78 => {
                __reduce78(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            79 => {
                // Item = Comment+, "#u8(", ")" => ActionFn(127);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant10(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action127::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (3, 9)
            }
            80 => {
                // Item = Comment+, "#u8(", SomeItems, ")" => ActionFn(128);
                assert!(__symbols.len() >= 4);
                let __sym3 = __pop_Variant0(__symbols);
                let __sym2 = __pop_Variant11(__symbols);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant10(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym3.2.clone();
                let __nt = match super::__action128::<>(file, take, __sym0, __sym1, __sym2, __sym3) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (4, 9)
            }
            81 => {
                // Item = Comment+, "#u8(", Comment+, ")" => ActionFn(129);
                assert!(__symbols.len() >= 4);
                let __sym3 = __pop_Variant0(__symbols);
                let __sym2 = __pop_Variant10(__symbols);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant10(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym3.2.clone();
                let __nt = match super::__action129::<>(file, take, __sym0, __sym1, __sym2, __sym3) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (4, 9)
            }
            82 => {
                // Item = Comment+, "#u8(", SomeItems, Comment+, ")" => ActionFn(130);
                assert!(__symbols.len() >= 5);
                let __sym4 = __pop_Variant0(__symbols);
                let __sym3 = __pop_Variant10(__symbols);
                let __sym2 = __pop_Variant11(__symbols);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant10(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym4.2.clone();
                let __nt = match super::__action130::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant8(__nt), __end));
                (5, 9)
            }
            83 => {
                __reduce83(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            84 => {
                __reduce84(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            85 => {
                __reduce85(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            86 => {
                __reduce86(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            87 => {
                __reduce87(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            88 => {
                __reduce88(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            89 => {
                __reduce89(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            90 => {
                __reduce90(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            91 => {
                __reduce91(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            92 => {
                __reduce92(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            93 => {
                __reduce93(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            94 => {
                __reduce94(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            95 => {
                __reduce95(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            96 => {
                __reduce96(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            97 => {
                __reduce97(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            98 => {
                __reduce98(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            99 => {
                __reduce99(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            100 => {
                __reduce100(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            101 => {
                __reduce101(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            102 => {
                __reduce102(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            103 => {
                __reduce103(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            104 => {
                __reduce104(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            105 => {
                // Shape = "#u8(", ")" => ActionFn(56);
                assert!(__symbols.len() >= 2);
                let __sym1 = __pop_Variant0(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym1.2.clone();
                let __nt = match super::__action56::<>(file, take, __sym0, __sym1) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant12(__nt), __end));
                (2, 11)
            }
            106 => {
                // Shape = "#u8(", SomeItems, ")" => ActionFn(57);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action57::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant12(__nt), __end));
                (3, 11)
            }
            107 => {
                // Shape = "#u8(", Comment+, ")" => ActionFn(58);
                assert!(__symbols.len() >= 3);
                let __sym2 = __pop_Variant0(__symbols);
                let __sym1 = __pop_Variant10(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym2.2.clone();
                let __nt = match super::__action58::<>(file, take, __sym0, __sym1, __sym2) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant12(__nt), __end));
                (3, 11)
            }
            108 => {
                // Shape = "#u8(", SomeItems, Comment+, ")" => ActionFn(59);
                assert!(__symbols.len() >= 4);
                let __sym3 = __pop_Variant0(__symbols);
                let __sym2 = __pop_Variant10(__symbols);
                let __sym1 = __pop_Variant11(__symbols);
                let __sym0 = __pop_Variant0(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym3.2.clone();
                let __nt = match super::__action59::<>(file, take, __sym0, __sym1, __sym2, __sym3) {
                    Ok(v) => v,
                    Err(e) => return Some(Err(e)),
                };
                __symbols.push((__start, __Symbol::Variant12(__nt), __end));
                (4, 11)
            }
            109 => {
                __reduce109(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            110 => {
                __reduce110(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            111 => {
                __reduce111(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            112 => {
                __reduce112(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            113 => {
                __reduce113(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            114 => {
                __reduce114(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            115 => {
                __reduce115(file, take, __lookahead_start, __symbols, core::marker::PhantomData::<(&())>)
            }
            116 => {
                // __Data = Data => ActionFn(0);
                let __sym0 = __pop_Variant9(__symbols);
                let __start = __sym0.0.clone();
                let __end = __sym0.2.clone();
                let __nt = super::__action0::<>(file, take, __sym0);
                return Some(Ok(__nt));
            }
            _ => panic!("invalid action code {__action}")
        };
        let __states_len = __states.len();
        __states.truncate(__states_len - __pop_states);
        let __state = *__states.last().unwrap();
        let __next_state = __goto(__state, __nonterminal);
        __states.push(__next_state);
        None
    }
    #[inline(never)]
    fn __symbol_type_mismatch() -> ! {
        panic!("symbol type mismatch")
    }
    fn __pop_Variant9<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, (), usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant9(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant8<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, Datum, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant8(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant5<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, Number, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant5(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant12<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, Shape, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant12(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant6<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, String, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant6(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant0<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, Token, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant0(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant11<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, Vec<Datum>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant11(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant10<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, alloc::vec::Vec<()>, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant10(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant3<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, bool, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant3(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant4<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, char, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant4(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant2<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, u32, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant2(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant7<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, usize, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant7(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __pop_Variant1<
    >(
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>
    ) -> (usize, &'static str, usize)
     {
        match __symbols.pop() {
            Some((__l, __Symbol::Variant1(__v), __r)) => (__l, __v, __r),
            _ => __symbol_type_mismatch()
        }
    }
    fn __reduce0<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // @L =  => ActionFn(25);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action25::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (0, 0)
    }
    fn __reduce1<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // @R =  => ActionFn(24);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action24::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant7(__nt), __end));
        (0, 1)
    }
    fn __reduce2<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Abbreviation = "'" => ActionFn(32);
        let __sym0 = __pop_Variant1(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action32::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 2)
    }
    fn __reduce3<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Comment = "#;", Item => ActionFn(9);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action9::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 3)
    }
    fn __reduce4<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Comment* =  => ActionFn(26);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action26::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (0, 4)
    }
    fn __reduce5<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Comment* = Comment+ => ActionFn(27);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action27::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 4)
    }
    fn __reduce6<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Comment+ = Comment => ActionFn(28);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action28::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (1, 5)
    }
    fn __reduce7<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Comment+ = Comment+, Comment => ActionFn(29);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant9(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action29::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant10(__nt), __end));
        (2, 5)
    }
    fn __reduce8<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Data =  => ActionFn(134);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action134::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (0, 6)
    }
    fn __reduce9<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Data = SomeForms => ActionFn(135);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action135::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 6)
    }
    fn __reduce10<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Data = Comment+ => ActionFn(136);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action136::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 6)
    }
    fn __reduce11<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Data = SomeForms, Comment+ => ActionFn(137);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action137::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 6)
    }
    fn __reduce12<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = boolean => ActionFn(62);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action62::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce13<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = character => ActionFn(63);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action63::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce14<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = number => ActionFn(64);
        let __sym0 = __pop_Variant5(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action64::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce15<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = string => ActionFn(65);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action65::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce16<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = symbol => ActionFn(66);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action66::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce17<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", ")" => ActionFn(67);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action67::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 7)
    }
    fn __reduce18<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, ")" => ActionFn(68);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action68::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 7)
    }
    fn __reduce19<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", Comment+, ")" => ActionFn(69);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action69::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 7)
    }
    fn __reduce20<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, Comment+, ")" => ActionFn(70);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action70::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 7)
    }
    fn __reduce21<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, ".", Item, ")" => ActionFn(71);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action71::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (5, 7)
    }
    fn __reduce22<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, ".", Item, Comment+, ")" => ActionFn(72);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant10(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action72::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (6, 7)
    }
    fn __reduce23<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, Comment+, ".", Item, ")" => ActionFn(73);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action73::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (6, 7)
    }
    fn __reduce24<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "(", SomeItems, Comment+, ".", Item, Comment+, ")" => ActionFn(74);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant10(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action74::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (7, 7)
    }
    fn __reduce25<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#(", ")" => ActionFn(75);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action75::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 7)
    }
    fn __reduce26<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#(", SomeItems, ")" => ActionFn(76);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action76::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 7)
    }
    fn __reduce27<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#(", Comment+, ")" => ActionFn(77);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action77::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 7)
    }
    fn __reduce28<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#(", SomeItems, Comment+, ")" => ActionFn(78);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action78::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 7)
    }
    fn __reduce33<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = Abbreviation, Item => ActionFn(83);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action83::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 7)
    }
    fn __reduce34<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#0=", Item => ActionFn(84);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action84::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 7)
    }
    fn __reduce35<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Datum = "#0#" => ActionFn(85);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action85::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 7)
    }
    fn __reduce36<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Forms =  => ActionFn(2);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action2::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (0, 8)
    }
    fn __reduce37<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Forms = SomeForms => ActionFn(3);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action3::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 8)
    }
    fn __reduce38<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = boolean => ActionFn(86);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action86::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce39<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = character => ActionFn(87);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action87::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce40<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = number => ActionFn(88);
        let __sym0 = __pop_Variant5(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action88::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce41<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = string => ActionFn(89);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action89::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce42<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = symbol => ActionFn(90);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action90::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce43<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", ")" => ActionFn(91);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action91::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce44<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, ")" => ActionFn(92);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action92::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce45<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", Comment+, ")" => ActionFn(93);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action93::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce46<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, Comment+, ")" => ActionFn(94);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action94::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce47<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, ".", Item, ")" => ActionFn(95);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action95::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (5, 9)
    }
    fn __reduce48<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, ".", Item, Comment+, ")" => ActionFn(96);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant10(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action96::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (6, 9)
    }
    fn __reduce49<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, Comment+, ".", Item, ")" => ActionFn(97);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action97::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (6, 9)
    }
    fn __reduce50<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "(", SomeItems, Comment+, ".", Item, Comment+, ")" => ActionFn(98);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant10(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action98::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (7, 9)
    }
    fn __reduce51<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#(", ")" => ActionFn(99);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action99::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce52<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#(", SomeItems, ")" => ActionFn(100);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action100::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce53<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#(", Comment+, ")" => ActionFn(101);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action101::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce54<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#(", SomeItems, Comment+, ")" => ActionFn(102);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action102::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce59<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Abbreviation, Item => ActionFn(107);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action107::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce60<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#0=", Item => ActionFn(108);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action108::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce61<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = "#0#" => ActionFn(109);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action109::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (1, 9)
    }
    fn __reduce62<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, boolean => ActionFn(110);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant3(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action110::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce63<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, character => ActionFn(111);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant4(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action111::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce64<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, number => ActionFn(112);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant5(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action112::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce65<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, string => ActionFn(113);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action113::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce66<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, symbol => ActionFn(114);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant6(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action114::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce67<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", ")" => ActionFn(115);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action115::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce68<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, ")" => ActionFn(116);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action116::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce69<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", Comment+, ")" => ActionFn(117);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action117::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce70<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, Comment+, ")" => ActionFn(118);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant10(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action118::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (5, 9)
    }
    fn __reduce71<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, ".", Item, ")" => ActionFn(119);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action119::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (6, 9)
    }
    fn __reduce72<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, ".", Item, Comment+, ")" => ActionFn(120);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant10(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action120::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (7, 9)
    }
    fn __reduce73<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, Comment+, ".", Item, ")" => ActionFn(121);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant8(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant10(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action121::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (7, 9)
    }
    fn __reduce74<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "(", SomeItems, Comment+, ".", Item, Comment+, ")" => ActionFn(122);
        assert!(__symbols.len() >= 8);
        let __sym7 = __pop_Variant0(__symbols);
        let __sym6 = __pop_Variant10(__symbols);
        let __sym5 = __pop_Variant8(__symbols);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant10(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym7.2.clone();
        let __nt = super::__action122::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6, __sym7);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (8, 9)
    }
    fn __reduce75<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#(", ")" => ActionFn(123);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action123::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce76<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#(", SomeItems, ")" => ActionFn(124);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action124::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce77<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#(", Comment+, ")" => ActionFn(125);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action125::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (4, 9)
    }
    fn __reduce78<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#(", SomeItems, Comment+, ")" => ActionFn(126);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant10(__symbols);
        let __sym2 = __pop_Variant11(__symbols);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action126::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (5, 9)
    }
    fn __reduce83<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, Abbreviation, Item => ActionFn(131);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant8(__symbols);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action131::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce84<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#0=", Item => ActionFn(132);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant8(__symbols);
        let __sym1 = __pop_Variant2(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action132::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (3, 9)
    }
    fn __reduce85<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Item = Comment+, "#0#" => ActionFn(133);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant2(__symbols);
        let __sym0 = __pop_Variant10(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action133::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant8(__nt), __end));
        (2, 9)
    }
    fn __reduce86<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Items =  => ActionFn(5);
        let __start = __lookahead_start.cloned().or_else(|| __symbols.last().map(|s| s.2.clone())).unwrap_or_default();
        let __end = __start.clone();
        let __nt = super::__action5::<>(file, take, &__start, &__end);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (0, 10)
    }
    fn __reduce87<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Items = SomeItems => ActionFn(6);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action6::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 10)
    }
    fn __reduce88<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = boolean => ActionFn(11);
        let __sym0 = __pop_Variant3(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action11::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce89<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = character => ActionFn(12);
        let __sym0 = __pop_Variant4(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action12::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce90<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = number => ActionFn(13);
        let __sym0 = __pop_Variant5(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action13::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce91<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = string => ActionFn(14);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action14::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce92<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = symbol => ActionFn(15);
        let __sym0 = __pop_Variant6(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action15::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce93<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", ")" => ActionFn(48);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action48::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (2, 11)
    }
    fn __reduce94<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, ")" => ActionFn(49);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action49::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (3, 11)
    }
    fn __reduce95<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", Comment+, ")" => ActionFn(50);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action50::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (3, 11)
    }
    fn __reduce96<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, Comment+, ")" => ActionFn(51);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action51::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (4, 11)
    }
    fn __reduce97<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, ".", Item, ")" => ActionFn(40);
        assert!(__symbols.len() >= 5);
        let __sym4 = __pop_Variant0(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym4.2.clone();
        let __nt = super::__action40::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (5, 11)
    }
    fn __reduce98<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, ".", Item, Comment+, ")" => ActionFn(41);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant10(__symbols);
        let __sym3 = __pop_Variant8(__symbols);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action41::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (6, 11)
    }
    fn __reduce99<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, Comment+, ".", Item, ")" => ActionFn(42);
        assert!(__symbols.len() >= 6);
        let __sym5 = __pop_Variant0(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym5.2.clone();
        let __nt = super::__action42::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (6, 11)
    }
    fn __reduce100<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "(", SomeItems, Comment+, ".", Item, Comment+, ")" => ActionFn(43);
        assert!(__symbols.len() >= 7);
        let __sym6 = __pop_Variant0(__symbols);
        let __sym5 = __pop_Variant10(__symbols);
        let __sym4 = __pop_Variant8(__symbols);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym6.2.clone();
        let __nt = super::__action43::<>(file, take, __sym0, __sym1, __sym2, __sym3, __sym4, __sym5, __sym6);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (7, 11)
    }
    fn __reduce101<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#(", ")" => ActionFn(52);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant0(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action52::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (2, 11)
    }
    fn __reduce102<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#(", SomeItems, ")" => ActionFn(53);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action53::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (3, 11)
    }
    fn __reduce103<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#(", Comment+, ")" => ActionFn(54);
        assert!(__symbols.len() >= 3);
        let __sym2 = __pop_Variant0(__symbols);
        let __sym1 = __pop_Variant10(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym2.2.clone();
        let __nt = super::__action54::<>(file, take, __sym0, __sym1, __sym2);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (3, 11)
    }
    fn __reduce104<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#(", SomeItems, Comment+, ")" => ActionFn(55);
        assert!(__symbols.len() >= 4);
        let __sym3 = __pop_Variant0(__symbols);
        let __sym2 = __pop_Variant10(__symbols);
        let __sym1 = __pop_Variant11(__symbols);
        let __sym0 = __pop_Variant0(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym3.2.clone();
        let __nt = super::__action55::<>(file, take, __sym0, __sym1, __sym2, __sym3);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (4, 11)
    }
    fn __reduce109<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = Abbreviation, Item => ActionFn(20);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action20::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (2, 11)
    }
    fn __reduce110<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#0=", Item => ActionFn(21);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action21::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (2, 11)
    }
    fn __reduce111<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // Shape = "#0#" => ActionFn(22);
        let __sym0 = __pop_Variant2(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action22::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant12(__nt), __end));
        (1, 11)
    }
    fn __reduce112<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // SomeForms = Item => ActionFn(138);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action138::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (1, 12)
    }
    fn __reduce113<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // SomeForms = SomeForms, Item => ActionFn(139);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant9(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action139::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant9(__nt), __end));
        (2, 12)
    }
    fn __reduce114<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // SomeItems = Item => ActionFn(60);
        let __sym0 = __pop_Variant8(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym0.2.clone();
        let __nt = super::__action60::<>(file, take, __sym0);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (1, 13)
    }
    fn __reduce115<
        'take,
    >(
        file: File,
        take: &mut Take<'take>,
        __lookahead_start: Option<&usize>,
        __symbols: &mut alloc::vec::Vec<(usize,__Symbol<>,usize)>,
        _: core::marker::PhantomData<(&'take ())>,
    ) -> (usize, usize)
    {
        // SomeItems = SomeItems, Item => ActionFn(61);
        assert!(__symbols.len() >= 2);
        let __sym1 = __pop_Variant8(__symbols);
        let __sym0 = __pop_Variant11(__symbols);
        let __start = __sym0.0.clone();
        let __end = __sym1.2.clone();
        let __nt = super::__action61::<>(file, take, __sym0, __sym1);
        __symbols.push((__start, __Symbol::Variant11(__nt), __end));
        (2, 13)
    }
}
#[allow(unused_imports)]
pub use self::__parse__Data::DataParser;

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action0<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, (), usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action1<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, (), usize),
    (_, __1, _): (usize, alloc::vec::Vec<()>, usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action2<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action3<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, (), usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action4<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, (), usize),
    (_, __0, _): (usize, Datum, usize),
)
{
    take(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action5<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> Vec<Datum>
{
    Vec::new()
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action6<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, Vec<Datum>, usize),
) -> Vec<Datum>
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action7<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, mut items, _): (usize, Vec<Datum>, usize),
    (_, item, _): (usize, Datum, usize),
) -> Vec<Datum>
{
    {
    items.push(item);
    items
}
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action8<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, __0, _): (usize, Datum, usize),
) -> Datum
{
    __0
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action9<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, Token, usize),
    (_, __1, _): (usize, Datum, usize),
)
{
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action10<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, start, _): (usize, usize, usize),
    (_, shape, _): (usize, Shape, usize),
    (_, end, _): (usize, usize, usize),
) -> Datum
{
    Datum { shape, span: Span::new(file, start, end) }
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action11<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, bool, usize),
) -> Shape
{
    Shape::Boolean(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action12<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, char, usize),
) -> Shape
{
    Shape::Character(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action13<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, Number, usize),
) -> Shape
{
    Shape::Number(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action14<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, String, usize),
) -> Shape
{
    Shape::String(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action15<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, String, usize),
) -> Shape
{
    Shape::Symbol(__0.into())
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action16<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, Token, usize),
    (_, __0, _): (usize, Vec<Datum>, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, _, _): (usize, Token, usize),
) -> Shape
{
    Shape::List(__0.into())
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action17<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, Token, usize),
    (_, items, _): (usize, Vec<Datum>, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, _, _): (usize, Token, usize),
    (_, tail, _): (usize, Datum, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, _, _): (usize, Token, usize),
) -> Shape
{
    Shape::dotted(items, tail)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action18<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, Token, usize),
    (_, __0, _): (usize, Vec<Datum>, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, _, _): (usize, Token, usize),
) -> Shape
{
    Shape::Vector(__0.into())
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action19<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, _, _): (usize, Token, usize),
    (_, __0, _): (usize, Vec<Datum>, usize),
    (_, _, _): (usize, alloc::vec::Vec<()>, usize),
    (_, _, _): (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    Ok(crate::read::bytevector(&__0)?)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action20<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, keyword, _): (usize, Datum, usize),
    (_, item, _): (usize, Datum, usize),
) -> Shape
{
    Shape::List(vec![keyword, item].into())
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action21<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, label, _): (usize, u32, usize),
    (_, item, _): (usize, Datum, usize),
) -> Shape
{
    Shape::Labelled(label, item.into())
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action22<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, u32, usize),
) -> Shape
{
    Shape::Reference(__0)
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action23<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, start, _): (usize, usize, usize),
    (_, name, _): (usize, &'static str, usize),
    (_, end, _): (usize, usize, usize),
) -> Datum
{
    Datum { shape: Shape::Symbol(name.into()), span: Span::new(file, start, end) }
}

#[allow(unused_variables)]
#[allow(clippy::needless_lifetimes)]
fn __action24<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookbehind
}

#[allow(unused_variables)]
#[allow(clippy::needless_lifetimes)]
fn __action25<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> usize
{
    *__lookahead
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action26<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
) -> alloc::vec::Vec<()>
{
    alloc::vec![]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action27<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, v, _): (usize, alloc::vec::Vec<()>, usize),
) -> alloc::vec::Vec<()>
{
    v
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action28<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, __0, _): (usize, (), usize),
) -> alloc::vec::Vec<()>
{
    alloc::vec![__0]
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes, clippy::just_underscores_and_digits, clippy::extra_unused_type_parameters)]
fn __action29<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    (_, v, _): (usize, alloc::vec::Vec<()>, usize),
    (_, e, _): (usize, (), usize),
) -> alloc::vec::Vec<()>
{
    { let mut v = v; v.push(e); v }
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action30<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, &'static str, usize),
    __1: (usize, usize, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action25(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action23(
        file,
        take,
        __temp0,
        __0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action31<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Shape, usize),
    __1: (usize, usize, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action25(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action10(
        file,
        take,
        __temp0,
        __0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action32<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, &'static str, usize),
) -> Datum
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action24(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action30(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action33<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Shape, usize),
) -> Datum
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action24(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action31(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action34<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, (), usize),
)
{
    let __start0 = __0.2.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action1(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action35<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, (), usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
)
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action1(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action36<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        file,
        take,
        __temp0,
        __0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action37<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action8(
        file,
        take,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action38<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action16(
        file,
        take,
        __0,
        __1,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action39<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Shape
{
    let __start0 = __2.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action16(
        file,
        take,
        __0,
        __1,
        __temp0,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action40<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __start1 = __3.2.clone();
    let __end1 = __4.0.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    let __temp1 = __action26(
        file,
        take,
        &__start1,
        &__end1,
    );
    let __temp1 = (__start1, __temp1, __end1);
    __action17(
        file,
        take,
        __0,
        __1,
        __temp0,
        __2,
        __3,
        __temp1,
        __4,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action41<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, alloc::vec::Vec<()>, usize),
    __5: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __start1 = __4.0.clone();
    let __end1 = __4.2.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    let __temp1 = __action27(
        file,
        take,
        __4,
    );
    let __temp1 = (__start1, __temp1, __end1);
    __action17(
        file,
        take,
        __0,
        __1,
        __temp0,
        __2,
        __3,
        __temp1,
        __5,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action42<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, Token, usize),
) -> Shape
{
    let __start0 = __2.0.clone();
    let __end0 = __2.2.clone();
    let __start1 = __4.2.clone();
    let __end1 = __5.0.clone();
    let __temp0 = __action27(
        file,
        take,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    let __temp1 = __action26(
        file,
        take,
        &__start1,
        &__end1,
    );
    let __temp1 = (__start1, __temp1, __end1);
    __action17(
        file,
        take,
        __0,
        __1,
        __temp0,
        __3,
        __4,
        __temp1,
        __5,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action43<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, alloc::vec::Vec<()>, usize),
    __6: (usize, Token, usize),
) -> Shape
{
    let __start0 = __2.0.clone();
    let __end0 = __2.2.clone();
    let __start1 = __5.0.clone();
    let __end1 = __5.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    let __temp1 = __action27(
        file,
        take,
        __5,
    );
    let __temp1 = (__start1, __temp1, __end1);
    __action17(
        file,
        take,
        __0,
        __1,
        __temp0,
        __3,
        __4,
        __temp1,
        __6,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action44<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action18(
        file,
        take,
        __0,
        __1,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action45<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Shape
{
    let __start0 = __2.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action18(
        file,
        take,
        __0,
        __1,
        __temp0,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action46<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.2.clone();
    let __end0 = __2.0.clone();
    let __temp0 = __action26(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action19(
        file,
        take,
        __0,
        __1,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action47<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __2.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action27(
        file,
        take,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action19(
        file,
        take,
        __0,
        __1,
        __temp0,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action48<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Shape
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action38(
        file,
        take,
        __0,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action49<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action38(
        file,
        take,
        __0,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action50<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action39(
        file,
        take,
        __0,
        __temp0,
        __1,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action51<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action39(
        file,
        take,
        __0,
        __temp0,
        __2,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action52<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Shape
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action44(
        file,
        take,
        __0,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action53<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action44(
        file,
        take,
        __0,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action54<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Shape
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action45(
        file,
        take,
        __0,
        __temp0,
        __1,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action55<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Shape
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action45(
        file,
        take,
        __0,
        __temp0,
        __2,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action56<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action46(
        file,
        take,
        __0,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action57<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action46(
        file,
        take,
        __0,
        __temp0,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action58<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.2.clone();
    let __end0 = __1.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action47(
        file,
        take,
        __0,
        __temp0,
        __1,
        __2,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action59<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Result<Shape,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action47(
        file,
        take,
        __0,
        __temp0,
        __2,
        __3,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action60<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Datum, usize),
) -> Vec<Datum>
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action5(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action7(
        file,
        take,
        __temp0,
        __0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action61<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Vec<Datum>, usize),
    __1: (usize, Datum, usize),
) -> Vec<Datum>
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action6(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action7(
        file,
        take,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action62<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, bool, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action11(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action63<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, char, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action12(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action64<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Number, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action13(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action65<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, String, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action14(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action66<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, String, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action15(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action67<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action48(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action68<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action49(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action69<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action50(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action70<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action51(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action71<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action40(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action72<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, alloc::vec::Vec<()>, usize),
    __5: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __5.2.clone();
    let __temp0 = __action41(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action73<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __5.2.clone();
    let __temp0 = __action42(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action74<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, alloc::vec::Vec<()>, usize),
    __6: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __6.2.clone();
    let __temp0 = __action43(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action75<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action52(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action76<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action53(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action77<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action54(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action78<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action55(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action79<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action56(
        file,
        take,
        __0,
        __1,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action33(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action80<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action57(
        file,
        take,
        __0,
        __1,
        __2,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action33(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action81<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action58(
        file,
        take,
        __0,
        __1,
        __2,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action33(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action82<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action59(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action33(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action83<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Datum, usize),
    __1: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action20(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action84<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, u32, usize),
    __1: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action21(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action85<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, u32, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action22(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action33(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action86<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, bool, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action62(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action87<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, char, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action63(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action88<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Number, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action64(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action89<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, String, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action65(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action90<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, String, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action66(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action91<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action67(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action92<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action68(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action93<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action69(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action94<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action70(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action95<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action71(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action96<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
    __3: (usize, Datum, usize),
    __4: (usize, alloc::vec::Vec<()>, usize),
    __5: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __5.2.clone();
    let __temp0 = __action72(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action97<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __5.2.clone();
    let __temp0 = __action73(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action98<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, alloc::vec::Vec<()>, usize),
    __6: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __6.2.clone();
    let __temp0 = __action74(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action99<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action75(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action100<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action76(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action101<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action77(
        file,
        take,
        __0,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action102<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action78(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action103<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action79(
        file,
        take,
        __0,
        __1,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action36(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action104<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action80(
        file,
        take,
        __0,
        __1,
        __2,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action36(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action105<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
    __2: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action81(
        file,
        take,
        __0,
        __1,
        __2,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action36(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action106<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Token, usize),
    __1: (usize, Vec<Datum>, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __0.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action82(
        file,
        take,
        __0,
        __1,
        __2,
        __3,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action36(
        file,
        take,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action107<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Datum, usize),
    __1: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action83(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action108<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, u32, usize),
    __1: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action84(
        file,
        take,
        __0,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action109<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, u32, usize),
) -> Datum
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action85(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action36(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action110<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, bool, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action62(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action111<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, char, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action63(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action112<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Number, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action64(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action113<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, String, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action65(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action114<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, String, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action66(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action115<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action67(
        file,
        take,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action116<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action68(
        file,
        take,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action117<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action69(
        file,
        take,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action118<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, alloc::vec::Vec<()>, usize),
    __4: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action70(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action119<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __5.2.clone();
    let __temp0 = __action71(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
        __5,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action120<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, Token, usize),
    __4: (usize, Datum, usize),
    __5: (usize, alloc::vec::Vec<()>, usize),
    __6: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __6.2.clone();
    let __temp0 = __action72(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action121<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, alloc::vec::Vec<()>, usize),
    __4: (usize, Token, usize),
    __5: (usize, Datum, usize),
    __6: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __6.2.clone();
    let __temp0 = __action73(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action122<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, alloc::vec::Vec<()>, usize),
    __4: (usize, Token, usize),
    __5: (usize, Datum, usize),
    __6: (usize, alloc::vec::Vec<()>, usize),
    __7: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __7.2.clone();
    let __temp0 = __action74(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
        __5,
        __6,
        __7,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action123<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action75(
        file,
        take,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action124<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action76(
        file,
        take,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action125<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action77(
        file,
        take,
        __1,
        __2,
        __3,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action126<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, alloc::vec::Vec<()>, usize),
    __4: (usize, Token, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action78(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action127<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action79(
        file,
        take,
        __1,
        __2,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action37(
        file,
        take,
        __0,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action128<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action80(
        file,
        take,
        __1,
        __2,
        __3,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action37(
        file,
        take,
        __0,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action129<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, alloc::vec::Vec<()>, usize),
    __3: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __3.2.clone();
    let __temp0 = __action81(
        file,
        take,
        __1,
        __2,
        __3,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action37(
        file,
        take,
        __0,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action130<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Token, usize),
    __2: (usize, Vec<Datum>, usize),
    __3: (usize, alloc::vec::Vec<()>, usize),
    __4: (usize, Token, usize),
) -> Result<Datum,__lalrpop_util::ParseError<usize,Token,Diagnostic>>
{
    let __start0 = __1.0.clone();
    let __end0 = __4.2.clone();
    let __temp0 = __action82(
        file,
        take,
        __1,
        __2,
        __3,
        __4,
    )?;
    let __temp0 = (__start0, __temp0, __end0);
    Ok(__action37(
        file,
        take,
        __0,
        __temp0,
    ))
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action131<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, Datum, usize),
    __2: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action83(
        file,
        take,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action132<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, u32, usize),
    __2: (usize, Datum, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __2.2.clone();
    let __temp0 = __action84(
        file,
        take,
        __1,
        __2,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action133<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
    __1: (usize, u32, usize),
) -> Datum
{
    let __start0 = __1.0.clone();
    let __end0 = __1.2.clone();
    let __temp0 = __action85(
        file,
        take,
        __1,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action37(
        file,
        take,
        __0,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action134<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __lookbehind: &usize,
    __lookahead: &usize,
)
{
    let __start0 = __lookbehind.clone();
    let __end0 = __lookahead.clone();
    let __temp0 = __action2(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action34(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action135<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, (), usize),
)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action3(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action34(
        file,
        take,
        __temp0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action136<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, alloc::vec::Vec<()>, usize),
)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action2(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action35(
        file,
        take,
        __temp0,
        __0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action137<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, (), usize),
    __1: (usize, alloc::vec::Vec<()>, usize),
)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action3(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action35(
        file,
        take,
        __temp0,
        __1,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action138<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, Datum, usize),
)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.0.clone();
    let __temp0 = __action2(
        file,
        take,
        &__start0,
        &__end0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action4(
        file,
        take,
        __temp0,
        __0,
    )
}

#[allow(unused_variables)]
#[allow(clippy::too_many_arguments, clippy::needless_lifetimes,
    clippy::just_underscores_and_digits, clippy::clone_on_copy, clippy::unit_arg)]
fn __action139<
    'take,
>(
    file: File,
    take: &mut Take<'take>,
    __0: (usize, (), usize),
    __1: (usize, Datum, usize),
)
{
    let __start0 = __0.0.clone();
    let __end0 = __0.2.clone();
    let __temp0 = __action3(
        file,
        take,
        __0,
    );
    let __temp0 = (__start0, __temp0, __end0);
    __action4(
        file,
        take,
        __temp0,
        __1,
    )
}

#[allow(clippy::type_complexity, dead_code)]
pub trait __ToTriple<'take, >
{
    fn to_triple(self) -> Result<(usize,Token,usize), __lalrpop_util::ParseError<usize, Token, Diagnostic>>;
}

impl<'take, > __ToTriple<'take, > for (usize, Token, usize)
{
    fn to_triple(self) -> Result<(usize,Token,usize), __lalrpop_util::ParseError<usize, Token, Diagnostic>> {
        Ok(self)
    }
}
impl<'take, > __ToTriple<'take, > for Result<(usize, Token, usize), Diagnostic>
{
    fn to_triple(self) -> Result<(usize,Token,usize), __lalrpop_util::ParseError<usize, Token, Diagnostic>> {
        self.map_err(|error| __lalrpop_util::ParseError::User { error })
    }
}

//! The macro that turns the table into an enum, its columns, and the code that checks arguments.

/// A row is `Variant "name" (required [optional] ..rest) -> output, effect, host => function(extra, …);`
/// and stands under the module of its function.
///
/// The function gets its extra arguments, among which the table's first word names the machine;
/// then each required argument, as the method of `Arguments` with its type's name gives it; then
/// each optional one, in an `Option`; then the rest as a slice, which it checks itself.
macro_rules! primitives {
    (@rest) => { None };
    (@rest $rest:ident) => { Some(Type::$rest) };
    (@slice $arguments:ident $rest:ident) => { $arguments.rest() };
    ($m:ident; $($module:ident {$(
        $variant:ident $name:literal (
            $($required:ident $(($of:literal))?)*
            $([$($optional:ident $(($optional_of:literal))?)*])?
            $(..$rest:ident)?
        ) -> $output:ident, $effect:ident, $host:expr => $($function:ident)::+ $(($($extra:expr),*))?;
    )*})*) => {
        /// A row of the table of primitives.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Primitive {
            $($($variant,)*)*
        }

        pub(super) const ROWS: &[Row] = &[$($(Row {
            name: $name,
            parameters: Parameters {
                required: &[$(Type::$required $(($of))?),*],
                optional: &[$($(Type::$optional $(($optional_of))?),*)?],
                rest: primitives!(@rest $($rest)?),
            },
            output: Output::$output,
            effect: Effect::$effect,
            host: $host,
        },)*)*];

        impl Primitive {
            pub const ALL: &'static [Primitive] = &[$($(Primitive::$variant,)*)*];

            pub fn named(name: &str) -> Option<Primitive> {
                match name {
                    $($($name => Some(Primitive::$variant),)*)*
                    _ => None,
                }
            }

            /// Naming this links every primitive; `code` has each by itself.
            pub fn implementation(self) -> &'static Implementation {
                const CODE: &[Implementation] = &[$($(code::$variant,)*)*];
                &CODE[self as usize]
            }
        }

        /// Constants and not statics, so that rustc compiles only those that a program names.
        #[allow(non_upper_case_globals, unused_imports, unused_mut, unused_variables)]
        pub mod code {
            use super::{Arguments, Implementation, Machine, Returned, Value};
            $($(pub const $variant: Implementation = Implementation {
                name: shown($name),
                run: |$m, values| {
                    use super::super::$module::*;
                    let mut arguments = Arguments::new(values);
                    let result = $($function)::+(
                        $($($extra,)*)?
                        $(arguments.$required($($of)?)?,)*
                        $($(if arguments.is_empty() { None } else { Some(arguments.$optional($($optional_of)?)?) },)*)?
                        $(primitives!(@slice arguments $rest))?
                    );
                    result.into_outcome($m)
                },
            };)*)*

            /// An internal primitive's name is of no use in a message.
            const fn shown(name: &'static str) -> &'static str {
                if name.as_bytes()[0] == b'%' { "" } else { name }
            }
        }
    };
}

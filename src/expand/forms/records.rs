//! `define-record-type` and Racket's `struct`, as the definitions of `library/syntax/records.scm`.

use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Identifier, System};
use crate::expand::expression::Use;
use crate::expand::keyword::DerivedForm;
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;
use crate::source::Span;
use crate::variable::Name;

/// What `match`, `struct-copy` and a subtype need to know of a record type.
#[derive(Clone)]
pub struct Record {
    /// It means the type, everywhere.
    pub of: Identifier,
    pub fields: Vec<Name>,
}

/// A record type, whichever form defines it.
struct Definition {
    name: Syntax,
    parent: Option<Record>,
    /// The style of `%make-record-type`, if it is not opaque.
    style: Option<&'static str>,
    /// What to call when a record is called: a procedure, or the index of a field.
    procedure: Option<Syntax>,
    /// Each with its parameters.
    constructors: Vec<(Syntax, Vec<Syntax>)>,
    predicate: Option<Syntax>,
    /// The parent's come first.
    fields: Vec<Field>,
}

struct Field {
    name: Syntax,
    accessor: Option<Syntax>,
    modifier: Option<Syntax>,
}

fn names(fields: &[Field]) -> Vec<Syntax> {
    fields.iter().map(|field| field.name.clone()).collect()
}

impl Expander<'_> {
    pub(in crate::expand) fn define_record_type(&mut self, form: &Use) -> Result<Syntax> {
        let (name, constructor, predicate, specifications) = match &form.operands[..] {
            [name, constructor, predicate, rest @ ..] if predicate.pair().is_none() => {
                (name, constructor, predicate, rest)
            }
            _ => return self.define_r6rs_record(form),
        };
        let identifier = self.name_in(name)?;
        let spelling = self.environment.name(identifier).clone();
        let spellings = Vec::from_iter(
            specifications.iter().map(|field| self.spelling(field.pair().map_or(field, |pair| &pair.head))),
        );
        let mut derived = |spelling: String| self.environment.sibling(identifier, &spelling).at(name.span);
        // As in SRFI 99, a field with no accessor, or `#t` for a procedure, gets names made from the type's.
        let mut fields = Vec::with_capacity(specifications.len());
        for (field, own) in specifications.iter().zip(spellings) {
            let (name, accessor, modifier) = match (field.items().as_deref(), own) {
                (None, Some(own)) => (field.clone(), derived(format!("{spelling}-{own}")), None),
                (Some([name]), Some(own)) => (
                    name.clone(),
                    derived(format!("{spelling}-{own}")),
                    Some(derived(format!("{spelling}-{own}-set!"))),
                ),
                (Some([name, accessor, modifier @ ..]), Some(_)) if modifier.len() < 2 => {
                    (name.clone(), accessor.clone(), modifier.first().cloned())
                }
                _ => return Err(form.expected("a field, its accessor, and perhaps its modifier", field)),
            };
            fields.push(Field { name, accessor: Some(accessor), modifier });
        }
        let mut chosen = |name: &Syntax, default: String| match name.shape() {
            Some(Shape::Boolean(is_wanted)) => is_wanted.then(|| derived(default)),
            _ => Some(name.clone()),
        };
        let constructors = Vec::from_iter(match constructor.items().as_deref() {
            Some([name, parameters @ ..]) => Some((name.clone(), parameters.to_vec())),
            _ => chosen(constructor, format!("make-{spelling}")).map(|name| (name, names(&fields))),
        });
        let predicate = chosen(predicate, format!("{spelling}?"));
        let definition = Definition {
            name: name.clone(),
            parent: None,
            style: (self.system() == System::Guile).then_some("fields"),
            procedure: None,
            constructors,
            predicate,
            fields,
        };
        self.record_definitions(form, definition)
    }

    pub(in crate::expand) fn define_struct(&mut self, kind: DerivedForm, form: &Use) -> Result<Syntax> {
        let (name, parent, own, options) = match &form.operands[..] {
            [name, parent, own, options @ ..] if parent.identifier().is_some() => {
                (name.clone(), Some(parent.clone()), own, options)
            }
            [names, own, options @ ..] => match names.items().as_deref() {
                Some([name, parent]) => (name.clone(), Some(parent.clone()), own, options),
                _ => (names.clone(), None, own, options),
            },
            _ => return Err(form.malformed()),
        };
        let identifier = self.name_in(&name)?;
        let spelling = self.environment.name(identifier).clone();
        let parent = parent.map(|parent| self.parent(&parent)).transpose()?;
        let derived = |this: &mut Self, spelling: String, span| {
            this.environment.sibling(identifier, &spelling).at(span)
        };
        let mut constructors = vec![match kind {
            DerivedForm::Struct => name.clone(),
            _ => derived(self, format!("make-{spelling}"), name.span),
        }];
        if kind == DerivedForm::DefineStruct && self.system() == System::Racket {
            constructors.push(name.clone());
        }
        let (mut style, mut procedure, mut is_mutable, mut options) = (None, None, false, options.iter());
        while let Some(option) = options.next() {
            match option.option() {
                Some("#:transparent" | "#:prefab") => style = Some("transparent"),
                Some("#:inspector")
                    if matches!(options.next().and_then(Syntax::shape), Some(Shape::Boolean(false))) =>
                {
                    style = Some("transparent")
                }
                Some("#:property") => match (options.next(), options.next()) {
                    (Some(property), Some(value)) if self.excerpt(property) == "prop:procedure" => {
                        procedure = Some(value.clone())
                    }
                    (Some(property), Some(_)) => {
                        return Err(unsupported_option(
                            &format!("#:property {}", self.excerpt(property)),
                            property.span,
                        ));
                    }
                    _ => return Err(form.malformed()),
                },
                Some("#:mutable") => is_mutable = true,
                Some("#:authentic" | "#:sealed") => {}
                Some("#:constructor-name") => {
                    constructors[0] = options.next().ok_or_else(|| form.malformed())?.clone()
                }
                Some("#:extra-constructor-name") => {
                    constructors.push(options.next().ok_or_else(|| form.malformed())?.clone())
                }
                Some(other) => return Err(unsupported_option(other, option.span)),
                None => return Err(form.expected("an option", option)),
            }
        }
        let inherited = parent.iter().flat_map(|parent| &parent.fields);
        let inherited = inherited.map(|field| Field {
            name: self.temporary(field, form.span),
            accessor: None,
            modifier: None,
        });
        let mut fields: Vec<Field> = inherited.collect();
        for field in own.items().ok_or_else(|| form.expected("a list of fields", own))? {
            let (name, is_mutable) = match field.items().as_deref() {
                Some([name]) => (name.clone(), is_mutable),
                Some([name, option]) if option.option() == Some("#:mutable") => (name.clone(), true),
                Some([_, option, ..]) if let Some(other) = option.option() => {
                    return Err(unsupported_option(other, option.span));
                }
                _ => (field, is_mutable),
            };
            let field = self.environment.name(self.name_in(&name)?).clone();
            let accessor = Some(derived(self, format!("{spelling}-{field}"), name.span));
            let modifier = is_mutable.then(|| derived(self, format!("set-{spelling}-{field}!"), name.span));
            fields.push(Field { name, accessor, modifier });
        }
        let constructors =
            constructors.into_iter().map(|constructor| (constructor, names(&fields))).collect();
        let predicate = Some(derived(self, format!("{spelling}?"), name.span));
        self.record_definitions(
            form,
            Definition { name, parent, style, procedure, constructors, predicate, fields },
        )
    }

    /// One of the program's own types, or one of Racket's exceptions.
    fn parent(&mut self, name: &Syntax) -> Result<Record> {
        self.record_named(name).or_else(|error| {
            let spelling = self
                .spelling(name)
                .filter(|name| name.starts_with("exn"))
                .map(|name| format!("%{name}-type"));
            let spelling =
                spelling.filter(|spelling| self.library_meaning(spelling).is_some()).ok_or(error)?;
            let of = self.library_identifier(&spelling);
            Ok(Record { of, fields: vec!["message".into(), "continuation-marks".into()] })
        })
    }

    /// The procedures use a name for the type that nothing else can rebind.
    fn record_definitions(&mut self, form: &Use, definition: Definition) -> Result<Syntax> {
        let Definition { name, parent, style, procedure, constructors, predicate, fields } = definition;
        let (span, identifier) = (form.span, self.name_in(&name)?);
        let spelling = self.environment.name(identifier).clone();
        let (written, spelling) = (&*spelling, spelling.trim_matches(['<', '>']));
        let (of, shown) = (
            self.temporary(&format!("{spelling}-type"), span),
            self.temporary(if style == Some("fields") { written } else { spelling }, span),
        );
        let field_names = Syntax::list(names(&fields), span);
        let mut header = vec![of.clone(), shown, field_names.clone()];
        header.extend(style.map(|style| self.temporary(style, span)));
        let mut forms = vec![self.library_form(KnownName::DefineType, header, span)];
        let inherited = Syntax::integer(parent.as_ref().map_or(0, |parent| parent.fields.len()), span);
        forms.extend(parent.map(|parent| {
            self.library_form(KnownName::DeclareSubtype, [of.clone(), parent.of.at(span)], span)
        }));
        if constructors.iter().all(|constructor| constructor.0.identifier() != Some(identifier)) {
            forms.push(self.library_form(KnownName::Define, [name.clone(), of.clone()], span));
        }
        for (constructor, parameters) in constructors {
            let mut values = vec![Syntax::literal(Shape::Boolean(false), span); fields.len()];
            for parameter in &parameters {
                let index = fields.iter().position(|field| field.name.identifier() == parameter.identifier());
                values[index.ok_or_else(|| form.expected("the name of a field", parameter))?] =
                    parameter.clone();
            }
            let operands =
                [constructor, of.clone(), Syntax::list(parameters, span), Syntax::list(values, span)];
            forms.push(self.library_form(KnownName::DefineConstructor, operands, span));
        }
        forms.extend(
            predicate.map(|predicate| {
                self.library_form(KnownName::DefinePredicate, [predicate, of.clone()], span)
            }),
        );
        let expected = Syntax::literal(Shape::String(format!("a record of type {spelling}")), span);
        for (index, field) in fields.into_iter().enumerate() {
            for (definer, procedure) in
                [(KnownName::DefineAccessor, field.accessor), (KnownName::DefineModifier, field.modifier)]
            {
                let Some(procedure) = procedure else { continue };
                forms.push(self.library_form(
                    definer,
                    [procedure, of.clone(), expected.clone(), Syntax::integer(index, span)],
                    span,
                ));
            }
        }
        forms.push(self.library_form(KnownName::DescribeStruct, [name, of.clone(), field_names], span));
        forms.extend(
            procedure
                .map(|value| self.library_form(KnownName::DeclareCallable, [of, inherited, value], span)),
        );
        Ok(self.library_form(KnownName::Begin, forms, span))
    }

    pub(in crate::expand) fn describe_struct(&mut self, form: &Use) -> Result<()> {
        let [name, of, fields] = &form.operands[..] else { return Err(form.malformed()) };
        if let (Some(Binding::Variable(variable)), Some(binding)) = (self.binding(name), self.binding(of)) {
            let of = self.environment.fixed(self.variables[variable].name.clone(), binding);
            let fields = fields.split().0.iter().filter_map(|field| self.spelling(field)).collect();
            self.environment.records.insert(variable, Record { of, fields });
        }
        Ok(())
    }

    pub(in crate::expand) fn record(&mut self, name: &Syntax) -> Option<Record> {
        let Binding::Variable(variable) = self.binding(name)? else { return None };
        self.environment.records.get(&variable).cloned()
    }

    pub(in crate::expand) fn record_named(&mut self, name: &Syntax) -> Result<Record> {
        self.record(name).ok_or_else(|| {
            Diagnostic::error(
                format!("`{}` is not a record type of this program", self.excerpt(name)),
                name.span,
            )
            .with_note("define it first, with `struct` or `define-record-type`")
        })
    }

    pub(in crate::expand) fn struct_copy(&mut self, form: &Use) -> Result<Syntax> {
        let (span, [name, original, changes @ ..]) = (form.span, &form.operands[..]) else {
            return Err(form.malformed());
        };
        let (record, variable) = (self.record_named(name)?, self.temporary("original", span));
        let kept = |index| {
            self.library_form(KnownName::RecordRef, [variable.clone(), Syntax::integer(index, span)], span)
        };
        let mut values: Vec<_> = (0..record.fields.len()).map(kept).collect();
        for (field, value) in form.bindings(&Syntax::list(changes, span))? {
            let index = record.fields.iter().rposition(|known| Some(known) == self.spelling(&field).as_ref());
            values[index.ok_or_else(|| form.expected("the name of a field", &field))?] = value;
        }
        Ok(self.library_form(
            KnownName::CopyRecord,
            [record.of.at(span), variable, original.clone(), Syntax::list(values, span)],
            span,
        ))
    }
}

fn unsupported_option(option: &str, span: Span) -> Diagnostic {
    Diagnostic::error(format!("the option `{option}` is unsupported"), span)
        .with_note("a struct can be #:transparent or #:mutable, and can have a #:constructor-name or the #:property prop:procedure")
}

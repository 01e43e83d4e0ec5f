//! Random programs: growing one from the grammar, printing it, and making it smaller.

use std::fmt::Write;

use proptest::prelude::*;
use proptest::test_runner::TestRng;

use super::grammar::{self, Feature, Kind, Production, Sort};

/// Top-level definitions, then expressions. It prints one line.
#[derive(Clone, Debug)]
pub struct Program {
    definitions: Vec<Vec<Part>>,
    /// Opens the delimiters around each expression, one for each item.
    delimiters: Vec<Vec<Part>>,
    expressions: Vec<Part>,
}

#[derive(Clone, Debug)]
enum Part {
    Text(String),
    Variable(Variable),
    Expression(Sort, Vec<Part>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Variable {
    letter: char,
    number: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Plain,
    /// With a bound on its steps, and with a failure caught: see `meter.scm`.
    Metered,
}

pub fn programs(features: Vec<Feature>) -> impl Strategy<Value = Program> {
    let choices = Sort::ALL.map(|sort| Choice::all(sort, &features));
    (6..40_u32).prop_perturb(move |size, random| {
        Grower { features: &features, choices: &choices, random, scope: Vec::new(), variables: 0 }
            .program(size)
    })
}

/// A production that the features allow.
struct Choice {
    weight: usize,
    template: &'static str,
    is_leaf: bool,
    /// The kinds of variable that must be in scope.
    mentions: u32,
}

impl Choice {
    fn all(sort: Sort, features: &[Feature]) -> Vec<Choice> {
        let choice = |&(weight, _, template): &Production| Choice {
            weight,
            template,
            is_leaf: holes(template) == 0,
            mentions: kinds(template.split('@').skip(1).map(first_letter)),
        };
        grammar::productions(sort).iter().filter(|(_, needs, _)| has(features, needs)).map(choice).collect()
    }
}

fn has(features: &[Feature], needs: &[Feature]) -> bool {
    needs.iter().all(|feature| features.contains(feature))
}

/// As a set of bits.
fn kinds(letters: impl Iterator<Item = char>) -> u32 {
    letters.fold(0, |set, letter| set | 1 << Kind::of(letter) as u32)
}

struct Grower<'a> {
    features: &'a [Feature],
    /// For each sort.
    choices: &'a [Vec<Choice>],
    random: TestRng,
    scope: Vec<Variable>,
    variables: u32,
}

impl Grower<'_> {
    fn program(&mut self, size: u32) -> Program {
        let mut definitions = Vec::new();
        let mut globals = Vec::new();
        for (_, needs, template) in grammar::DEFINITIONS {
            if has(self.features, needs) {
                let mut bound = Vec::new();
                definitions.push(self.fill(template, size / 5, &mut bound));
                globals.push(bound[0]);
                self.scope.push(bound[0]);
            }
        }
        let delimiters = grammar::DELIMITERS
            .iter()
            .filter(|(feature, _)| self.features.contains(feature))
            .map(|(_, template)| self.fill(template, 0, &mut globals))
            .collect();
        let expressions = [size, size / 3].map(|size| self.expression(Sort::Int, size)).into();
        Program { definitions, delimiters, expressions }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    fn visible(&self, letter: char) -> Vec<Variable> {
        self.scope.iter().copied().filter(|variable| Kind::of(variable.letter) == Kind::of(letter)).collect()
    }

    fn expression(&mut self, sort: Sort, size: u32) -> Part {
        let in_scope = kinds(self.scope.iter().map(|variable| variable.letter));
        let fits = |choice: &&Choice| {
            choice.mentions & !in_scope == 0 && if choice.is_leaf { size < 3 } else { size > 0 }
        };
        let (mut total, choices) = (0, self.choices[sort as usize].iter().filter(fits));
        let ends: Vec<_> = choices
            .map(|choice| {
                total += choice.weight;
                (total, choice.template)
            })
            .collect();
        let drawn = self.below(total);
        let (_, template) = ends[ends.partition_point(|(end, _)| *end <= drawn)];
        Part::Expression(sort, self.fill(template, size.saturating_sub(1), &mut Vec::new()))
    }

    /// Shares `size` among the holes of `template`. `bound` has the variables of its `$` marks.
    fn fill(&mut self, template: &str, mut size: u32, bound: &mut Vec<Variable>) -> Vec<Part> {
        let mut parts = Vec::new();
        let mut rest = template;
        while !rest.is_empty() {
            let (part, length) = if let Some(hole) = hole_at(rest) {
                let share = if holes(rest) == 1 { size } else { self.below(size as usize + 1) as u32 };
                size -= share;
                (self.hole(hole, share, bound), hole.len() + 2)
            } else if let Some(name) = rest.strip_prefix('$') {
                (Part::Variable(self.bind(first_letter(name), bound)), 2)
            } else if let Some(name) = rest.strip_prefix('@') {
                // The lesser of two distances: inner variables are the likelier.
                let visible = self.visible(first_letter(name));
                let distance = self.below(visible.len()).min(self.below(visible.len()));
                (Part::Variable(visible[visible.len() - 1 - distance]), 2)
            } else if rest.starts_with("#n") {
                (Part::Text(self.below(20).to_string()), 2)
            } else {
                let length = rest[1..].find(['<', '$', '@', '#']).map_or(rest.len(), |next| next + 1);
                (Part::Text(rest[..length].to_owned()), length)
            };
            parts.push(part);
            rest = &rest[length..];
        }
        parts
    }

    fn hole(&mut self, hole: &str, size: u32, bound: &mut Vec<Variable>) -> Part {
        let (sort, letters) = hole.split_once(' ').unwrap_or((hole, ""));
        let outer = self.scope.len();
        for letter in letters.split_whitespace() {
            let variable = self.bind(first_letter(letter), bound);
            self.scope.push(variable);
        }
        let expression = self.expression(Sort::named(sort), size);
        self.scope.truncate(outer);
        expression
    }

    fn bind(&mut self, letter: char, bound: &mut Vec<Variable>) -> Variable {
        bound.iter().copied().find(|variable| variable.letter == letter).unwrap_or_else(|| {
            self.variables += 1;
            bound.push(Variable { letter, number: self.variables });
            bound[bound.len() - 1]
        })
    }
}

fn first_letter(text: &str) -> char {
    text.chars().next().expect("a letter follows each mark")
}

/// What stands between the angle brackets, if `text` starts with a hole.
fn hole_at(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('<').filter(|inside| !inside.starts_with(' '))?;
    inside.split_once('>').map(|(hole, _)| hole)
}

fn holes(template: &str) -> usize {
    template.match_indices('<').filter(|(at, _)| hole_at(&template[*at..]).is_some()).count()
}

impl Program {
    /// `index` sets its names apart from those of the other programs in a file.
    pub fn text(&self, index: usize, style: Style) -> String {
        let mut printer = Printer { text: String::new(), index, style };
        for definition in &self.definitions {
            printer.parts(definition);
            printer.text += "\n";
        }
        let (open, close) =
            if style == Style::Metered { ("(attempt (note ", "))\n") } else { ("(note ", ")\n") };
        for expression in &self.expressions {
            printer.text += open;
            self.delimiters.iter().for_each(|delimiter| printer.parts(delimiter));
            printer.part(expression);
            printer.text += &(")".repeat(self.delimiters.len()) + close);
        }
        printer.text + "(newline)\n"
    }

    /// The programs that differ from this one by one expression made smaller.
    pub fn smaller(&self) -> Vec<Program> {
        let mut programs: Vec<Program> = smaller(&self.expressions)
            .into_iter()
            .map(|expressions| Program { expressions, ..self.clone() })
            .collect();
        for (at, definition) in self.definitions.iter().enumerate() {
            for replacement in smaller(definition) {
                let mut program = self.clone();
                program.definitions[at] = replacement;
                programs.push(program);
            }
        }
        programs
    }
}

/// Each way to replace one expression by a constant or by one of its own operands.
fn smaller(parts: &[Part]) -> Vec<Vec<Part>> {
    let mut results = Vec::new();
    for (at, part) in parts.iter().enumerate() {
        let Part::Expression(sort, inside) = part else { continue };
        if !inside.iter().any(|part| matches!(part, Part::Expression(..))) {
            continue;
        }
        let mentioned = |operand: &Part| {
            inside.iter().any(|part| matches!(part, Part::Variable(variable) if operand.mentions(*variable)))
        };
        let operands = inside.iter().filter(|operand| {
            matches!(operand, Part::Expression(same, _) if same == sort) && !mentioned(operand)
        });
        let constant = Part::Expression(*sort, vec![Part::Text(sort.smallest().to_owned())]);
        let deeper = smaller(inside).into_iter().map(|inside| Part::Expression(*sort, inside));
        for replacement in [constant].into_iter().chain(operands.cloned()).chain(deeper) {
            let mut result = parts.to_vec();
            result[at] = replacement;
            results.push(result);
        }
    }
    results
}

impl Part {
    fn mentions(&self, variable: Variable) -> bool {
        match self {
            Part::Text(_) => false,
            Part::Variable(this) => *this == variable,
            Part::Expression(_, inside) => inside.iter().any(|part| part.mentions(variable)),
        }
    }
}

struct Printer {
    text: String,
    index: usize,
    style: Style,
}

impl Printer {
    fn parts(&mut self, parts: &[Part]) {
        parts.iter().for_each(|part| self.part(part));
    }

    fn part(&mut self, part: &Part) {
        match part {
            Part::Text(text) => self.text += text,
            Part::Variable(Variable { letter, number }) => {
                write!(self.text, "{letter}{number}-{}", self.index).expect("a string takes any text");
            }
            Part::Expression(Sort::Int, inside) if self.style == Style::Metered => {
                self.text += "(spend ";
                self.parts(inside);
                self.text += ")";
            }
            Part::Expression(_, inside) => self.parts(inside),
        }
    }
}

//! What the commands above a theorem have done: the names that they gave, and the scopes that they opened.

use super::Dialect::{self, Coq, Lean};
use super::file::Command;
use super::keywords::Role;
use super::lexer::{Kind, Token, tokens};
use super::library::{Import, Sort};
use super::parser::Parser;
use super::surface::{Definition, Phrase, Ref};
use crate::syntax::error::{Problem, Span, quote};
use crate::syntax::tree::Id;

/// Attributes by which a definition changes how other text is read.
const ACTIVE_ATTRIBUTES: &[&str] = &["instance", "macro", "elab", "coe", "canonical", "unification"];

/// The names and the numerals at a place in a text.
#[derive(Clone, Copy)]
pub struct Environment {
    /// The innermost binding.
    pub top: Option<usize>,
    /// The sort of a numeral that nothing else gives one. In Coq it is that of the last open scope, if that is known.
    pub numerals: Option<Sort>,
    /// In Lean, a definition takes the section's variables as further arguments.
    pub hides_sections: bool,
}

#[derive(Clone)]
pub struct Binding<'a> {
    pub name: Token<'a>,
    pub dialect: Dialect,
    pub meaning: Meaning<'a>,
    pub outer: Option<usize>,
}

#[derive(Clone)]
pub enum Meaning<'a> {
    /// A variable of the statement, by its position.
    Variable(usize),
    /// A parameter's value.
    Value(Id, Sort),
    Definition(Box<Definition<'a>>, Environment),
    /// A section's variable or hypothesis, by what follows its colon.
    Assumed(Option<Ref>, Environment),
    /// The hypothesis of this name belongs to Lean's theorems from here on.
    Included,
    /// Lean's namespace of this name is open or, if the flag is set, entered.
    Namespace(bool),
    /// A use of the name is this problem.
    Unread(Problem),
    /// Every theorem from here on has this problem.
    Obstacle(Problem),
}

struct Section {
    top: Option<usize>,
    scopes: Vec<Option<Sort>>,
    is_namespace: bool,
}

#[derive(Default)]
pub struct Setting<'a> {
    pub phrases: Vec<Phrase<'a>>,
    pub bindings: Vec<Binding<'a>>,
    top: Option<usize>,
    /// Coq's open scopes. Without any command about them, the text is an excerpt from a file about the reals.
    scopes: Vec<Option<Sort>>,
    sections: Vec<Section>,
    /// The binding to return to after the next command that does not end in `in`.
    brief: Option<Option<usize>>,
    pub warnings: Vec<String>,
}

impl<'a> Setting<'a> {
    pub fn environment(&self, dialect: Dialect) -> Environment {
        let numerals = match dialect {
            Coq => self.scopes.last().copied().unwrap_or(Some(Sort::Real)),
            Lean => Some(Sort::Natural),
        };
        Environment { top: self.top, numerals, hides_sections: false }
    }

    /// Takes note of a command. For a theorem, call it after the theorem is read.
    pub fn apply(&mut self, text: &'a str, command: &Command<'a>) {
        let (before, count) = (self.top, self.bindings.len());
        if let Err(problem) = self.perform(text, command) {
            self.bind(command.keyword.clone(), command.dialect, Meaning::Obstacle(problem));
        }
        if command.is_brief {
            self.brief.get_or_insert(before);
        } else if let Some(top) = self.brief.take() {
            self.top = top;
            let kept = self.bindings[count..].to_vec();
            kept.into_iter().for_each(|kept| self.bind(kept.name, kept.dialect, kept.meaning));
        }
    }

    pub fn bind(&mut self, name: Token<'a>, dialect: Dialect, meaning: Meaning<'a>) {
        self.bindings.push(Binding { name, dialect, meaning, outer: self.top });
        self.top = Some(self.bindings.len() - 1);
    }

    fn perform(&mut self, text: &'a str, command: &Command<'a>) -> Result<(), Problem> {
        let Command { dialect, keyword, rest, .. } = command;
        let (dialect, unread) = (*dialect, || not_read(keyword.span.clone(), keyword.text));
        let all = || tokens(&text[..rest.end], rest.start, dialect);
        let words = || all().filter(|word| word.kind == Kind::Word && word.text != "in");
        match (command.role, dialect) {
            (Role::Theorem | Role::Neutral, _) => {}
            (Role::Other, _) => return Err(unread()),
            (Role::Definition, _) if ACTIVE_ATTRIBUTES.iter().any(|word| command.prefix.contains(word)) => {
                return Err(not_read(keyword.span.clone(), command.prefix));
            }
            (Role::Definition, _) => self.define(text, command)?,
            (Role::Variables, _) => self.assume(text, command)?,
            (Role::Names, _) => {
                let mut gives_names = true;
                for word in all() {
                    let problem = Problem::new(
                        word.span.clone(),
                        format!("`{}` comes from `{}`, which is not read", quote(word.text), keyword.text),
                    );
                    if gives_names && word.kind == Kind::Word {
                        self.bind(word.clone(), dialect, Meaning::Unread(problem));
                    }
                    let is_listed = keyword.text.starts_with(['P', 'A'])
                        && (gives_names && word.text != ":" || word.text == "(");
                    gives_names = is_listed || ["with", "|", "{", ";", ":="].contains(&word.text);
                }
            }
            (Role::Import, _) => self.import(keyword, words().collect()),
            (Role::Open, Lean) if words().any(|word| word.text == "renaming") => return Err(unread()),
            (Role::Open, Lean) => {
                // Where only some of a namespace is opened, it is not known whether the reals' functions are.
                let is_whole = all().all(|word| word.text != "(" && word.text != "hiding");
                if words().all(|word| word.text != "scoped") {
                    for word in words().filter(|word| is_whole || word.text != "Real") {
                        self.bind(word, dialect, Meaning::Namespace(false));
                    }
                }
            }
            (Role::Open | Role::Close, _) => {
                let names = Vec::from_iter(words().map(|word| word.text));
                let ["Scope", name] = names[..] else { return Err(unread()) };
                self.change_scope(name, command.role == Role::Open);
            }
            (Role::Begin, _) => {
                let is_namespace = keyword.text == "namespace";
                self.sections.push(Section { top: self.top, scopes: self.scopes.clone(), is_namespace });
                for word in words().filter(|_| is_namespace) {
                    self.bind(word, dialect, Meaning::Namespace(true));
                }
            }
            (Role::End, _) => self.end_section(),
            (Role::Include, _) => words().for_each(|word| self.bind(word, dialect, Meaning::Included)),
        }
        Ok(())
    }

    fn define(&mut self, text: &'a str, command: &Command<'a>) -> Result<(), Problem> {
        let environment =
            Environment { hides_sections: command.dialect == Lean, ..self.environment(command.dialect) };
        let mut parser = Parser::new(text, &mut self.phrases, command.dialect, command.rest.clone());
        let name = parser.token.clone();
        let meaning = match parser.definition().and_then(|definition| parser.finish().map(|()| definition)) {
            Ok(definition) => Meaning::Definition(definition.into(), environment),
            Err(problem) if name.kind != Kind::Word || name.text == "Fixpoint" => return Err(problem),
            Err(problem) => Meaning::Unread(problem),
        };
        self.bind(name, command.dialect, meaning);
        Ok(())
    }

    fn assume(&mut self, text: &'a str, command: &Command<'a>) -> Result<(), Problem> {
        let mut parser = Parser::new(text, &mut self.phrases, command.dialect, command.rest.clone());
        let binders = parser.binders(true)?;
        parser.take("in");
        parser.finish()?;
        for binder in binders {
            // `variable {x}` only changes how an earlier variable is passed.
            for name in binder.names.into_iter().filter(|_| binder.kind.is_some() || command.dialect == Coq) {
                self.bind(
                    name,
                    command.dialect,
                    Meaning::Assumed(binder.kind, self.environment(command.dialect)),
                );
            }
        }
        Ok(())
    }

    fn import(&mut self, keyword: &Token, words: Vec<Token>) {
        self.expect_scopes();
        let is_import = |word: &Token| word.text == "Import" || word.text == "Export";
        let first =
            if is_import(keyword) { Some(0) } else { words.iter().position(is_import).map(|at| at + 1) };
        let root = words
            .first()
            .filter(|_| keyword.text == "From")
            .map_or(String::new(), |root| format!("{}.", root.text));
        for library in words[first.unwrap_or(words.len())..].iter().map(|word| format!("{root}{}", word.text))
        {
            match Import::of(&library) {
                Import::Nothing => {}
                Import::Opens(sort) => self.scopes.push(Some(sort)),
                Import::Unknown => {
                    self.scopes.push(None);
                    self.warnings.push(format!(
                        "read as if `{}` gave no standard name or symbol another meaning",
                        quote(&library)
                    ));
                }
            }
        }
    }

    /// A text that speaks of libraries or scopes is no excerpt, and starts as Coq does.
    fn expect_scopes(&mut self) {
        for scopes in
            self.sections.iter_mut().rev().map(|section| &mut section.scopes).chain([&mut self.scopes])
        {
            if scopes.is_empty() {
                scopes.push(Some(Sort::Natural));
            }
        }
    }

    fn change_scope(&mut self, name: &str, opens: bool) {
        if ["list_scope", "bool_scope", "string_scope", "type_scope"].contains(&name) {
            return;
        }
        self.expect_scopes();
        let sort = name.strip_suffix("_scope").and_then(Sort::of_scope);
        // `N_scope` and `nat_scope` have one sort, and so have all scopes that are not known.
        if opens || sort.is_none_or(|sort| sort == Sort::Natural) {
            self.scopes.push(sort.filter(|_| opens));
        } else {
            self.scopes.retain(|open| *open != sort);
        }
    }

    /// Definitions outlive their section, but gain its variables as arguments in Coq, and its name in a namespace.
    fn end_section(&mut self) {
        let Some(Section { top, scopes, is_namespace }) = self.sections.pop() else { return };
        let inner = std::iter::successors(self.top, |&index| self.bindings[index].outer)
            .take_while(|&index| Some(index) > top);
        let inner = Vec::from_iter(inner.map(|index| self.bindings[index].clone()));
        let is_assumed =
            |binding: &Binding| matches!(binding.meaning, Meaning::Assumed(..)) && binding.dialect == Coq;
        let changes = is_namespace || inner.iter().any(is_assumed);
        (self.top, self.scopes) = (top, scopes);
        for Binding { name, dialect, meaning, .. } in inner.into_iter().rev() {
            let meaning = match meaning {
                Meaning::Definition(..) if changes => {
                    let message = format!(
                        "`{}` is not read outside the section or namespace that defines it",
                        quote(name.text)
                    );
                    Meaning::Unread(Problem::new(name.span.clone(), message))
                }
                Meaning::Definition(..) | Meaning::Unread(_) | Meaning::Obstacle(_) => meaning,
                _ => continue,
            };
            self.bind(name, dialect, meaning);
        }
    }
}

fn not_read(span: Span, command: &str) -> Problem {
    Problem::new(
        span,
        format!("`{}` is not read, and may change what the statements below it mean", quote(command)),
    )
}

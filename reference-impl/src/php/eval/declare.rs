//! Declaring functions and classes.

use std::mem;
use std::rc::Rc;

use super::Interpreter;
use super::constant::HALT_OFFSET;
use crate::php::class::{
    self, Blueprint, Class, Fault, Function, Nature, Objection, Subject, quote_default,
    quote_signature,
};
use crate::php::complaint;
use crate::php::edition::Change;
use crate::php::report::Severity;
use crate::php::stop::{Run, Stop};
use crate::php::syntax::Compiler;
use crate::php::syntax::ast::{Expression, Name};
use crate::php::syntax::declaration::{ClassDeclaration, ClassKind, FunctionDeclaration};
use crate::php::value::{OrderedMap, Value};

impl Compiler for Interpreter<'_> {
    fn diagnose(&mut self, severity: Severity, message: String, line: u32) -> Run<()> {
        self.line = line;
        self.raise(severity, message)
    }

    fn fold(&mut self, expression: &Expression) -> Option<Value> {
        let earlier = mem::take(&mut self.report);
        let value = self.evaluate(expression).ok();
        let raised = mem::replace(&mut self.report, earlier);
        value.filter(|_| raised.is_empty())
    }

    fn hoist_function(&mut self, function: &Rc<FunctionDeclaration>) -> Run<()> {
        let line =
            if self.has(Change::AbstractSyntaxTree) { function.line } else { function.end_line };
        self.declare_function(function, line)
    }

    /// PHP waits with a class that has interfaces, or that needs one which it does not know yet.
    fn hoist_class(&mut self, class: &Rc<ClassDeclaration>) -> Run<bool> {
        let is_ready = match &class.parent {
            _ if !class.interfaces.is_empty() => false,
            Some(parent) => {
                self.existing_class(parent)?.is_some_and(|parent| self.can_check(class, parent))
            }
            None => self.existing_class(&class.name)?.is_none(),
        };
        if is_ready {
            self.declare_class_at(class, class.end_line)?;
        }
        Ok(is_ready)
    }

    fn note_halt(&mut self, offset: usize) {
        self.constants.exact.insert(HALT_OFFSET.into(), offset);
    }

    fn known_function(&self, name: &Name) -> Option<Rc<Function>> {
        self.find_function(name).ok().flatten()
    }
}

impl Interpreter<'_> {
    pub(super) fn declare_function(
        &mut self,
        declaration: &Rc<FunctionDeclaration>,
        line: u32,
    ) -> Run<()> {
        self.line = line;
        let name = &declaration.name;
        match self.find_function(name)? {
            Some(old) => {
                let start = old.parameters.first().map_or(old.body_line, |first| first.line);
                let start = if self.has(Change::DetailedMessages) { old.line } else { start };
                let place = old.native.is_none().then(|| format!("{}:{start}", self.path));
                self.fail(complaint::class::function_redeclared(name, place))
            }
            None => {
                self.functions
                    .insert(name.key.clone(), Rc::new(Function::new(declaration.clone(), None)));
                Ok(())
            }
        }
    }

    pub(super) fn declare_class(&mut self, declaration: &ClassDeclaration) -> Run<()> {
        self.declare_class_at(declaration, declaration.line)
    }

    fn declare_class_at(&mut self, declaration: &ClassDeclaration, line: u32) -> Run<()> {
        self.line = line;
        let parent = declaration
            .parent
            .as_ref()
            .map(|name| self.required_class(name, "Class"))
            .transpose()?;
        let (mut blueprint, mut raised) = (self.blueprint(declaration, parent), 0);
        for (name, interface_line) in &declaration.interfaces {
            if self.existing_class(name)?.is_none() {
                // What is wrong so far is said before this interface is loaded or missed.
                self.link(&blueprint, line, &mut raised)?;
            }
            self.line = *interface_line;
            blueprint.interfaces.push(self.interface_of(declaration, name)?);
        }
        let class = self.link(&blueprint, line, &mut raised)?;
        if let Some(old) = self.existing_class(&class.name)? {
            let sort = if class.kind == ClassKind::Interface { "interface" } else { "class" };
            let place = (old.line > 0).then(|| format!("{}:{}", self.path, old.line));
            return self.fail(complaint::class::class_redeclared(&class.name, sort, place));
        }
        if self.is_false_throwable(&class) {
            return self.fail(complaint::class::throwable_implemented(&class.name));
        }
        self.check_traversal(&class)?;
        if !declaration.interfaces.is_empty() {
            self.line = declaration.end_line;
        }
        self.check_implemented(&class)?;
        self.classes.insert(class.name.key.clone(), class);
        self.reserve(0)
    }

    fn interface_of(&mut self, declaration: &ClassDeclaration, name: &Name) -> Run<Rc<Class>> {
        let own = &declaration.name;
        match declaration.kind {
            _ if name.key != own.key || self.has(Change::Variance) => {
                self.required_class(name, "Interface")
            }
            ClassKind::Interface => self.fatal(format!("Interface {own} cannot implement itself")),
            _ => self.fatal(format!("{own} cannot implement {own} - it is not an interface")),
        }
    }

    fn blueprint<'a>(
        &self,
        declaration: &'a ClassDeclaration,
        parent: Option<Rc<Class>>,
    ) -> Blueprint<'a> {
        let (dialect, interfaces, natives) = (self.dialect, Vec::new(), OrderedMap::default());
        Blueprint { declaration, dialect, parent, interfaces, nature: None, natives }
    }

    fn try_link(&self, blueprint: &Blueprint) -> (Rc<Class>, Vec<Objection>) {
        class::link(blueprint, &|name| self.existing_class(name).ok().flatten())
    }

    /// Whether all classes exist that are needed to compare the members with those of the parent.
    fn can_check(&self, declaration: &ClassDeclaration, parent: Rc<Class>) -> bool {
        let is_open = |objection: &Objection| {
            matches!(
                objection.subject,
                Subject::Undecided(_) | Subject::Signature { fault: Fault::Unavailable(_), .. }
            )
        };
        !self.has(Change::Variance)
            || !self.try_link(&self.blueprint(declaration, Some(parent))).1.iter().any(is_open)
    }

    /// `raised` counts the objections that have been raised for this class already.
    fn link(&mut self, blueprint: &Blueprint, line: u32, raised: &mut usize) -> Run<Rc<Class>> {
        let (class, objections) = self.try_link(blueprint);
        for Objection { subject, interface, line: own_line } in objections.into_iter().skip(*raised)
        {
            let interface_line =
                interface.map(|position| blueprint.declaration.interfaces[position].1);
            self.line = own_line.or(interface_line).unwrap_or(line);
            let complaint = match subject {
                Subject::Plain(complaint) | Subject::Undecided(complaint) => complaint,
                Subject::Signature { fault, new, old } => {
                    let quoted_new = if self.has(Change::Php7Messages) {
                        self.quote(&new)?
                    } else {
                        format!("{new}()")
                    };
                    complaint::class::incompatible(&fault, &quoted_new, &self.quote(&old)?)
                }
            };
            self.emit(complaint)?;
            *raised += 1;
        }
        self.line = line;
        Ok(class)
    }

    /// PHP 5 shows the values of the defaults, and later ones how they are written.
    fn quote(&mut self, method: &Function) -> Run<String> {
        let mut defaults = Vec::new();
        let optional = &method.parameters[method.required_count()..];
        for default in optional.iter().filter_map(|parameter| parameter.default.as_ref()) {
            defaults.push(if self.has(Change::ConstantExpressions) {
                quote_default(default, self.dialect)
            } else {
                let value = self.constant_expression(default, method.class().as_ref())?;
                quote_default(&Expression::literal(value, default.line), self.dialect)
            });
        }
        Ok(quote_signature(method, &defaults, self.dialect))
    }

    /// Only the descendants of `Exception` and `Error` may be `Throwable`.
    fn is_false_throwable(&self, class: &Class) -> bool {
        self.has(Change::EngineExceptions)
            && class.implements("throwable")
            && class.nature != Nature::Exception
            && class.kind != ClassKind::Interface
    }

    fn check_implemented(&mut self, class: &Class) -> Run<()> {
        let functions = class.methods.values().map(|method| &method.function);
        let missing = functions
            .filter(|function| function.modifiers.is_abstract && class.kind.is_instantiable());
        self.emit(complaint::class::unimplemented(&class.name, missing.map(ToString::to_string)))
    }

    /// `foreach` must know how to walk a class that claims to be `Traversable`.
    fn check_traversal(&mut self, class: &Class) -> Run<()> {
        let ways = class.interfaces.iter().map(|interface| &interface.name);
        let ways: Vec<_> = ways
            .filter(|name| name.key.is("iterator") || name.key.is("iteratoraggregate"))
            .collect();
        let name = &class.name;
        match ways[..] {
            _ if class.kind == ClassKind::Interface => Ok(()),
            [] if class.kind == ClassKind::Abstract && self.has(Change::AbstractTraversable) => {
                Ok(())
            }
            [] if class.implements("traversable") => {
                let text = format!(
                    "Class {name} must implement interface Traversable as part of either Iterator or IteratorAggregate"
                );
                Err(Stop::error(Severity::CoreError, text, 0))
            }
            [first, second] => {
                self.fail(complaint::class::iterator_and_aggregate(name, first, second))
            }
            _ => Ok(()),
        }
    }
}

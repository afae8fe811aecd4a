//! A program as a tree.
//!
//! A chain such as `a + b + c` or `if … elif …` is one node, so that only nesting, which is limited, makes it deep.

use crate::problem::Span;
use crate::vocabulary::{BuiltIn, Collection, Comparison, Method, Operator};

#[derive(Debug)]
pub(crate) struct Name {
    pub text: String,
    pub span: Span,
    pub meaning: Meaning,
}

/// The parser leaves it `Unknown`, and the checks fill it in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Unknown,
    /// By its position among the function's variables.
    Local(usize),
    /// By its position among the constants and shared variables together.
    Constant(usize),
    /// The same.
    Shared(usize),
    /// By its position among the program's functions.
    Defined(usize),
    BuiltIn(BuiltIn),
}

#[derive(Debug)]
pub(crate) struct Definition {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub(crate) struct Statement {
    pub kind: StatementKind,
    /// Its first line.
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum StatementKind {
    Assign { targets: Vec<Expression>, value: Expression },
    Update { target: Expression, operator: Operator, value: Expression },
    Evaluate(Expression),
    If { branches: Vec<(Expression, Vec<Statement>)>, otherwise: Vec<Statement> },
    While { condition: Expression, body: Vec<Statement>, otherwise: Vec<Statement> },
    For { target: Expression, source: Expression, body: Vec<Statement>, otherwise: Vec<Statement> },
    Break,
    Continue,
    Pass,
    Return(Option<Expression>),
    Assert { condition: Expression, message: Option<Expression> },
    Global(Vec<Name>),
    Define(Definition),
}

#[derive(Debug)]
pub(crate) struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum ExpressionKind {
    None,
    Bool(bool),
    Int(i32),
    String(String),
    Name(Name),
    /// For a dict, each key is followed by its value.
    Display(Collection, Vec<Expression>),
    /// For a dict, the element is a pair.
    Comprehension(Collection, Box<Generator>),
    Generator(Box<Generator>),
    Negate(Box<Expression>),
    Not(Box<Expression>),
    Arithmetic(Box<Expression>, Vec<(Operator, Expression)>),
    Compare(Box<Expression>, Vec<(Comparison, Expression)>),
    And(Vec<Expression>),
    Or(Vec<Expression>),
    IfElse {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    Index(Box<Expression>, Box<Expression>),
    /// The start, the stop and the step. One that is left out is `None`.
    Slice(Box<Expression>, Box<[Expression; 3]>),
    Call(Name, Vec<Expression>),
    Method(Box<Expression>, Method, Vec<Expression>),
}

#[derive(Debug)]
pub(crate) struct Generator {
    pub element: Expression,
    /// From the outermost.
    pub clauses: Vec<Clause>,
}

/// `for target in source if condition`.
#[derive(Debug)]
pub(crate) struct Clause {
    pub target: Expression,
    pub source: Expression,
    pub conditions: Vec<Expression>,
}

impl Expression {
    /// For `a[i][j]`, that is `a`, and `i` and `j`. Anything else is its own root, with no index.
    pub fn path(&self) -> (&Self, Vec<&Self>) {
        let (mut root, mut indexes) = (self, Vec::new());
        while let ExpressionKind::Index(container, index) = &root.kind {
            indexes.insert(0, &**index);
            root = container;
        }
        (root, indexes)
    }

    /// The name that it is, or that it is an element of.
    pub fn root_name(&self) -> Option<&Name> {
        if let ExpressionKind::Name(name) = &self.path().0.kind { Some(name) } else { None }
    }

    /// Whether it is a shared variable, or an element of one.
    pub fn is_shared(&self) -> bool {
        matches!(self.root_name(), Some(Name { meaning: Meaning::Shared(_), .. }))
    }

    /// Whether its elements come one at a time, and may take steps.
    pub fn is_lazy(&self) -> bool {
        self.is_shared() || matches!(self.kind, ExpressionKind::Generator(_))
    }

    pub fn is_always_true(&self) -> bool {
        matches!(self.kind, ExpressionKind::Bool(true) | ExpressionKind::Int(1..))
    }

    /// The names that it binds, as the target of an assignment.
    pub fn bound_names(&self) -> Vec<&Name> {
        match &self.kind {
            ExpressionKind::Name(name) => vec![name],
            ExpressionKind::Display(_, parts) => parts.iter().flat_map(Self::bound_names).collect(),
            _ => Vec::new(),
        }
    }
}

impl Statement {
    /// The statements that stand directly inside it.
    pub fn inner(&self) -> Vec<&Self> {
        match &self.kind {
            StatementKind::If { branches, otherwise } => {
                branches.iter().flat_map(|(_, block)| block).chain(otherwise).collect()
            }
            StatementKind::While { body, otherwise, .. } | StatementKind::For { body, otherwise, .. } => {
                body.iter().chain(otherwise).collect()
            }
            _ => Vec::new(),
        }
    }
}

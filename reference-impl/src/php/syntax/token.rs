//! Tokens, and the names that a syntax error gives them.

use crate::php::dialect::Dialect;
use crate::php::edition::Change;
use crate::php::value::Type;

#[derive(Clone, Copy)]
pub(crate) struct Token<'source> {
    pub kind: Kind,
    pub text: &'source [u8],
    /// The line on which it ends.
    pub line: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A keyword, in lowercase, or punctuation.
    Fixed(&'static str),
    Identifier,
    Variable,
    Integer,
    Float,
    /// A quoted string without variables.
    String,
    /// The plain text between the variables of a string.
    Text,
    /// The name in `"${name}"`.
    VariableName,
    /// The number in `"$list[0]"`.
    Offset,
    HeredocStart,
    HeredocEnd,
    InlineHtml,
    Cast(Type),
    End,
}

macro_rules! keywords {
    ($($keyword:literal)*) => {
        /// The keyword that `word` spells, in whatever case.
        pub(crate) fn keyword(word: &[u8]) -> Option<&'static str> {
            let mut buffer = [0; "__halt_compiler".len()];
            let lowercase = buffer.get_mut(..word.len())?;
            lowercase.copy_from_slice(word);
            lowercase.make_ascii_lowercase();
            match str::from_utf8(lowercase).ok()? {
                $($keyword => Some($keyword),)*
                "die" => Some("exit"),
                _ => None,
            }
        }
    };
}

keywords! {
    "abstract" "and" "array" "as" "break" "callable" "case" "catch" "class" "clone" "const"
    "continue" "declare" "default" "do" "echo" "else" "elseif" "empty" "enddeclare" "endfor"
    "endforeach" "endif" "endswitch" "endwhile" "eval" "exit" "extends" "final" "for" "foreach"
    "function" "global" "goto" "if" "implements" "include" "include_once" "instanceof" "insteadof"
    "interface" "isset" "list" "namespace" "new" "or" "print" "private" "protected" "public"
    "require" "require_once" "return" "static" "switch" "throw" "trait" "try" "unset" "use" "var"
    "while" "xor" "__class__" "__dir__" "__file__" "__function__" "__halt_compiler" "__line__"
    "__method__" "__namespace__" "__trait__" "finally" "fn" "yield" "match" "readonly"
}

/// Whether a keyword or an operator exists in this edition.
pub(crate) fn exists(text: &str, dialect: Dialect) -> bool {
    dialect.has(match text {
        "finally" | "fn" | "yield" | "**" | "**=" | "<=>" | "??" | "??=" | "..." => {
            Change::Php7Syntax
        }
        "match" | "?->" => Change::Php8Syntax,
        "readonly" => Change::ReadonlyProperties,
        "|>" => Change::Php85Syntax,
        _ => return true,
    })
}

/// The operators of more than one character, longest first, with their token names.
pub(crate) const LONG_OPERATORS: [(&str, &str); 35] = [
    ("**=", "POW_EQUAL"),
    ("<=>", "SPACESHIP"),
    ("??=", "COALESCE_EQUAL"),
    ("?->", "NULLSAFE_OBJECT_OPERATOR"),
    ("...", "ELLIPSIS"),
    ("===", "IS_IDENTICAL"),
    ("!==", "IS_NOT_IDENTICAL"),
    ("<<=", "SL_EQUAL"),
    (">>=", "SR_EQUAL"),
    ("->", "OBJECT_OPERATOR"),
    ("=>", "DOUBLE_ARROW"),
    ("::", "PAAMAYIM_NEKUDOTAYIM"),
    ("==", "IS_EQUAL"),
    ("!=", "IS_NOT_EQUAL"),
    ("<>", "IS_NOT_EQUAL"),
    ("<=", "IS_SMALLER_OR_EQUAL"),
    (">=", "IS_GREATER_OR_EQUAL"),
    ("++", "INC"),
    ("--", "DEC"),
    ("&&", "BOOLEAN_AND"),
    ("||", "BOOLEAN_OR"),
    ("<<", "SL"),
    (">>", "SR"),
    ("+=", "PLUS_EQUAL"),
    ("-=", "MINUS_EQUAL"),
    ("*=", "MUL_EQUAL"),
    ("/=", "DIV_EQUAL"),
    (".=", "CONCAT_EQUAL"),
    ("%=", "MOD_EQUAL"),
    ("&=", "AND_EQUAL"),
    ("|=", "OR_EQUAL"),
    ("^=", "XOR_EQUAL"),
    ("**", "POW"),
    ("??", "COALESCE"),
    ("|>", "PIPE"),
];

impl Token<'_> {
    /// What follows "unexpected" in a syntax error.
    pub(crate) fn describe(&self, dialect: Dialect) -> String {
        const SHOWN_BYTES: usize = 30;
        let first_line = self.text.split(|&byte| byte == b'\n').next().unwrap_or_default();
        let text = String::from_utf8_lossy(&first_line[..first_line.len().min(SHOWN_BYTES)]);
        let sort = match (self.kind, self.kind.name()) {
            (Kind::End, _) => return "end of file".to_owned(),
            (_, Some(name)) if !dialect.has(Change::UniformMessages) => {
                return format!("'{text}' (T_{name})");
            }
            _ if !dialect.has(Change::UniformMessages) => return format!("'{text}'"),
            (Kind::Identifier, _) => "identifier",
            (Kind::Variable, _) => "variable",
            (Kind::Integer, _) => "integer",
            (Kind::Float, _) => "floating-point number",
            (Kind::String, _) if text.starts_with('"') => "double-quoted string",
            (Kind::String, _) => "single-quoted string",
            (Kind::Text, _) => "string content",
            _ => "token",
        };
        format!("{sort} \"{}\"", text.trim_matches(['"', '\'']))
    }

    /// Whether it is a word, reserved or not.
    pub(crate) fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Identifier | Kind::Fixed(_))
            && self.text.first().is_some_and(|&byte| starts_label(byte))
    }
}

impl Kind {
    fn name(self) -> Option<String> {
        let name = match self {
            Self::Fixed(text) => return fixed_name(text),
            Self::Identifier => "STRING",
            Self::Variable => "VARIABLE",
            Self::Integer => "LNUMBER",
            Self::Float => "DNUMBER",
            Self::String => "CONSTANT_ENCAPSED_STRING",
            Self::Text => "ENCAPSED_AND_WHITESPACE",
            Self::VariableName => "STRING_VARNAME",
            Self::Offset => "NUM_STRING",
            Self::HeredocStart => "START_HEREDOC",
            Self::HeredocEnd => "END_HEREDOC",
            Self::InlineHtml => "INLINE_HTML",
            Self::Cast(Type::Null) => "UNSET_CAST",
            Self::Cast(Type::Bool) => "BOOL_CAST",
            Self::Cast(Type::Int) => "INT_CAST",
            Self::Cast(other) => return Some(format!("{}_CAST", other.name().to_uppercase())),
            Self::End => return None,
        };
        Some(name.to_owned())
    }
}

fn fixed_name(text: &str) -> Option<String> {
    let name = match text {
        "\\" => "NS_SEPARATOR",
        "${" => "DOLLAR_OPEN_CURLY_BRACES",
        "{$" => "CURLY_OPEN",
        "and" | "or" | "xor" => return Some(format!("LOGICAL_{}", text.to_uppercase())),
        "__class__" => "CLASS_C",
        "__function__" => "FUNC_C",
        "__method__" => "METHOD_C",
        _ if keyword(text.as_bytes()).is_some() => {
            return Some(text.trim_matches('_').to_uppercase());
        }
        _ => LONG_OPERATORS.iter().find(|(operator, _)| *operator == text)?.1,
    };
    Some(name.to_owned())
}

pub(super) fn starts_label(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || byte >= 0x7f
}

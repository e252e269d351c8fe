//! What a name with arguments in brackets stands for.

use super::{Expr, Function, ListOp};
use crate::i18n::{Msg, msg};
use crate::yaml;

fn names() -> impl Iterator<Item = &'static str> {
    Function::names().chain(ListOp::NAMES.map(|(name, _)| name)).chain(["previous"])
}

pub(super) fn is_function(name: &str) -> bool {
    names().any(|known| known == name)
}

fn unknown_function(name: &str) -> Msg {
    match yaml::nearest(name, names()) {
        // Its base is ten in spreadsheets and e in programs.
        _ if name.eq_ignore_ascii_case("log") => msg!("formula-which-logarithm"),
        Some(meant) => msg!("formula-misspelt-function", name = name, meant = meant),
        None => msg!("formula-unknown-function", name = name),
    }
}

pub(super) fn call(name: &str, args: Vec<Expr>) -> Result<Expr, Msg> {
    let wrong_count = |count: usize| msg!("formula-wrong-arity", name = name, count = count);
    if let Some((_, operation)) = ListOp::NAMES.iter().find(|(known, _)| *known == name) {
        let [list] = <[Expr; 1]>::try_from(args).map_err(|_| wrong_count(1))?;
        return Ok(Expr::List(*operation, Box::new(list)));
    }
    if name == "previous" {
        let [list, first] = <[Expr; 2]>::try_from(args).map_err(|_| wrong_count(2))?;
        return Ok(Expr::Previous(Box::new(list), Box::new(first)));
    }
    let meant = match (name, args.len()) {
        ("min", 1) => "smallest",
        ("max", 1) => "largest",
        _ => name,
    };
    let function = Function::named(meant).ok_or_else(|| unknown_function(name))?;
    if function.takes(args.len()) { Ok(Expr::Call(function, args)) } else { Err(wrong_count(function.arity)) }
}

//! The one door. Every front end fills in a `Request` and gets a `Response`; nothing here opens a file or prints.

mod calculator;
mod command;
mod commands;
mod form;
mod given;
mod parameter;
mod points;
mod quiz;
mod response;
mod settings;
pub(crate) mod vocabulary;

pub(crate) use calculator::{calculate, made, restate};
pub(crate) use command::{Command, Request};
#[cfg(any(test, feature = "page"))]
pub(crate) use commands::EVERYDAY_COMMANDS;
pub(crate) use commands::{COMMANDS, SOLVE};
#[cfg(any(test, feature = "page"))]
pub(crate) use parameter::METHOD;
pub(crate) use parameter::{Kind, POLYNOMIAL, Parameter, operand, option};
pub(crate) use points::Points;
pub(crate) use quiz::{Quiz, Turn};
pub(crate) use response::{Outputs, Response, Standing};
pub(crate) use settings::{SETTINGS, Settings};

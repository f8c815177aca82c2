//! Every integration test, in one binary so that Typst is linked once.

mod commands;
mod elements;
mod input;
mod note;
mod platform;
mod platform_book;
mod properties;
mod replay;
mod support;
mod textbook;

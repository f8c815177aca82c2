//! Every integration test, in one binary so that Typst is linked once.

mod audit;
mod checks;
mod checks_fuzz;
mod combinations;
mod commands;
mod custom;
mod elements;
mod formats;
mod frames;
mod input;
mod loads;
mod lookup;
mod member;
mod member_fuzz;
mod member_properties;
mod members;
mod members_table;
mod note;
mod platform;
mod platform_book;
mod properties;
mod readers;
mod replay;
mod support;
mod textbook;
mod truss;

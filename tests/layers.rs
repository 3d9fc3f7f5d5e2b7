//! A folder of `src/` imports only those that `lib.rs` declares before it.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) if path.exists() => vec![path.to_owned()],
        Err(_) => vec![path.with_extension("rs")],
    }
}

/// What follows each `crate::`, and each `super::` that leaves the folder, outside tests and comments.
/// A group or an item of the crate's root is no folder, so it is reported too.
fn imports(text: &str, levels_to_root: usize) -> Vec<String> {
    let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code = product.lines().filter(|line| !line.trim_start().starts_with("//"));
    let escape = "super::".repeat(levels_to_root);
    let paths = code.flat_map(|line| line.split("crate::").skip(1).chain(line.split(&escape).skip(1)));
    paths.map(|rest| rest.chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect()).collect()
}

#[test]
fn each_folder_imports_only_those_above_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = fs::read_to_string(src.join("lib.rs")).unwrap();
    let declared = root.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
    let layers: Vec<&str> = declared.map(|name| name.trim_end_matches(';')).collect();
    let expected = "platform work algebra linear real goal numeric syntax reduce certificate check price search explain provers api cli";
    assert_eq!(layers.join(" "), expected);

    let mut upward = Vec::new();
    for (position, layer) in layers.iter().enumerate() {
        for file in sources(&src.join(layer)) {
            let inside = file.strip_prefix(&src).unwrap();
            if inside.iter().any(|part| part.to_str().unwrap().trim_end_matches(".rs").ends_with("tests")) {
                continue;
            }
            let levels = inside.iter().count() - usize::from(inside.ends_with("mod.rs"));
            let names = imports(&fs::read_to_string(&file).unwrap(), levels);
            let forbidden = names.into_iter().filter(|name| !layers[..=position].contains(&name.as_str()));
            upward.extend(forbidden.map(|name| format!("{} imports `{name}`", inside.display())));
        }
    }
    assert_eq!(upward, Vec::<String>::new());
}

#[test]
fn every_way_to_name_another_folder_is_seen() {
    let text = "use crate::cli::main;\nuse crate::{a, b};\n// crate::api\nsuper::super::search::f(super::g)";
    assert_eq!(imports(text, 2), ["cli", "", "search"]);
}

/// The places inside `search/` from the lowest up. Those on one level do not import each other.
const SEARCH: [&[&str]; 7] = [
    &["method", "tuning"],
    &["case"],
    &["outcome"],
    &["univariate"],
    &["analysis", "enclosure", "integer", "laws", "polynomial", "simplify", "witness"],
    &["schedule", "reason"],
    &["bound"],
];

#[test]
fn the_folders_of_moves_import_only_what_they_share() {
    let search = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/search");
    let places = SEARCH.concat();
    assert_eq!(search.read_dir().unwrap().count(), places.len() + 1, "a place is missing from the list");
    let mut sideways = Vec::new();
    for (level, place) in
        SEARCH.iter().enumerate().flat_map(|(level, row)| row.iter().map(move |place| (level, place)))
    {
        for file in sources(&search.join(place)) {
            let inside = file.strip_prefix(&search).unwrap();
            let levels = inside.iter().count() - usize::from(inside.ends_with("mod.rs"));
            let text =
                fs::read_to_string(&file).unwrap().replace("crate::search::", &"super::".repeat(levels));
            let is_allowed = |name: &str| name == *place || SEARCH[..level].concat().contains(&name);
            let names = imports(&text.replace("crate::", ""), levels).into_iter();
            let forbidden = names.filter(|name| places.contains(&name.as_str()) && !is_allowed(name));
            sideways.extend(forbidden.map(|name| format!("{} imports `{name}`", inside.display())));
        }
    }
    assert_eq!(sideways, Vec::<String>::new());
}

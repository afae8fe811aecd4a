//! What the student's part may not do. Each rule closes a way to pass without solving anything.

use desanon_lang::outline::{Outline, Part, built_ins};

use super::composition::Composition;
use super::template::Template;

/// These say what is asked of a program.
const LECTURERS_CALLS: [&str; 3] = ["critical", "noncritical", "require"];

/// The composition compiles. The rules read it afresh, so they do not rest on how it was put together.
pub(super) fn check(
    template: &Template<'_>,
    forbidden: &[String],
    whole: &Composition,
) -> Result<(), String> {
    let outline = Outline::of(&whole.text);
    if !template.fixed_parts().all(|fixed| outline.parts.iter().any(|part| part.words == fixed.words)) {
        return Err("the answer runs into the lesson's fixed part: keep that as it is".to_owned());
    }
    let barred = barred_functions(template);
    for part in outline.parts.iter().filter(|part| !template.has_fixed(part)) {
        for name in &part.defines {
            check_name(template, name)
                .map_err(|cause| format!("{} {cause}", whole.place(part.lines.start + 1)))?;
        }
        for call in part.calls() {
            let cause = if barred.contains(&call.name.as_str()) {
                "which only the lesson's fixed part may call"
            } else if forbidden.contains(&call.name) {
                "which this lesson forbids"
            } else {
                continue;
            };
            return Err(format!("{} calls `{}`, {cause}", whole.place(call.line), call.name));
        }
    }
    Ok(())
}

/// The lecturer's calls, and the fixed functions that lead to one.
fn barred_functions<'a>(template: &'a Template<'_>) -> Vec<&'a str> {
    let mut barred = LECTURERS_CALLS.to_vec();
    let mut others: Vec<&Part> = template.fixed_parts().filter(|part| part.is_function).collect();
    while let Some(found) =
        others.iter().position(|part| part.calls().any(|call| barred.contains(&call.name.as_str())))
    {
        barred.extend(others.swap_remove(found).defines.iter().map(String::as_str));
    }
    barred
}

/// A shared variable needs no `global`, so a new one would take the place of a fixed function's local variable.
fn check_name(template: &Template<'_>, name: &str) -> Result<(), String> {
    let is_mentioned =
        || template.fixed_parts().flat_map(|part| &part.mentions).any(|mention| mention.name == name);
    if built_ins().any(|built_in| built_in == name) {
        Err(format!("redefines the built-in `{name}`: use another name"))
    } else if !template.outline.defines(name) && is_mentioned() {
        Err(format!("defines `{name}`, which the lesson's fixed part uses for itself: use another name"))
    } else {
        Ok(())
    }
}

//! Finds each student's link in a list, or in a table as a course system or a spreadsheet exports it.

/// One student's submission.
pub struct Answer {
    /// The other cells of the row, under the table's columns.
    pub cells: Vec<String>,
    /// The links in the row. There should be one.
    pub links: Vec<String>,
}

pub struct Table {
    pub columns: Vec<String>,
    pub answers: Vec<Answer>,
}

/// The link in `cell`, which may be HTML or a sentence, from its fragment on.
fn link_in(cell: &str) -> Option<String> {
    let is_packed = |rest: &str| matches!(rest.as_bytes(), [b'v', b'0'..=b'9', b'.' | b'%', ..]);
    let is_typed = |rest: &str| {
        rest.split_once('=')
            .is_some_and(|(key, _)| !key.is_empty() && key.bytes().all(|it| it.is_ascii_alphabetic()))
    };
    let cell = cell.trim().replace("%23", "#");
    let after_hash =
        cell.match_indices('#').map(|(at, _)| &cell[at + 1..]).find(|rest| is_packed(rest) || is_typed(rest));
    let bare = Some(&*cell).filter(|rest| is_packed(rest) || (is_typed(rest) && rest.contains('&')));
    let rest = after_hash.or(bare)?;
    let rest = rest.split(['<', '"']).next().unwrap_or(rest);
    // Words may follow a packed link, which ends with eight digits after its second full stop.
    let end = rest.match_indices('.').nth(1).map(|(at, _)| at + 9).filter(|_| is_packed(rest));
    let whole = end.and_then(|end| rest.split_at_checked(end)).filter(|(link, after)| {
        link.bytes().rev().take(8).all(|it| it.is_ascii_hexdigit())
            && !after.starts_with(char::is_alphanumeric)
    });
    Some(format!("#{}", whole.map_or(rest, |(link, _)| link)))
}

fn records(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    reader.records().flatten().map(|record| record.iter().map(str::to_owned).collect()).collect()
}

/// A cell in quotes may span lines. But a stray quote would swallow the rows after it, so lines are joined only
/// if that closes the cell properly, and does not bring two links together.
fn rows(text: &str, delimiter: u8) -> Vec<Vec<String>> {
    const MOST_LINES: usize = 200;
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    let is_odd = |line: &str| line.matches('"').count() % 2 == 1;
    let closes = |line: &str| {
        let mut quotes = line.replace("\"\"", "");
        quotes = quotes.split_once('"').map_or(String::new(), |(_, after)| after.trim_end().to_owned());
        quotes.is_empty() || quotes.starts_with(char::from(delimiter))
    };
    let (mut rows, mut at) = (Vec::new(), 0);
    while at < lines.len() {
        let mut end = at;
        let mut is_open = is_odd(lines[at]);
        while is_open
            && end + 1 < lines.len().min(at + MOST_LINES)
            && (!lines[end + 1].contains('"') || closes(lines[end + 1]))
        {
            end += 1;
            is_open ^= is_odd(lines[end]);
        }
        let mut links: Vec<String> = lines[at..=end].iter().filter_map(|line| link_in(line)).collect();
        links.dedup();
        if is_open || (end > at && links.len() > 1) {
            rows.extend(records(&lines[at].replace('"', ""), delimiter));
            at += 1;
        } else {
            rows.extend(records(&lines[at..=end].concat(), delimiter));
            at = end + 1;
        }
    }
    rows.retain(|row| row.iter().any(|cell| !cell.trim().is_empty()));
    rows
}

/// `column` names the one that holds the links; without it, they may be anywhere.
pub fn read(text: &str, column: Option<&str>) -> Result<Table, String> {
    let text = if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") };
    // Excel may announce its separator on a line of its own.
    let text = text.trim_start_matches(['\r', '\n']);
    let announced = text
        .strip_prefix("sep=")
        .and_then(|rest| Some((*rest.as_bytes().first()?, rest.split_once('\n')?.1)));
    let first = text.lines().next().unwrap_or_default();
    let before_link = first.split('#').next().filter(|_| link_in(first).is_some()).unwrap_or(first);
    let outside_quotes: String = before_link.split('"').step_by(2).collect();
    let count = |delimiter: &u8| outside_quotes.matches(char::from(*delimiter)).count();
    let guess = [b';', b'\t', b','].into_iter().max_by_key(count).filter(|it| count(it) > 0);
    // With no separator before the first link, it is a list, in which a typed link may have commas.
    let is_list = guess.is_none()
        && (!first.contains([',', ';']) || before_link.len() < first.len() && first.contains('='));
    let guess = guess.or_else(|| [b',', b';'].into_iter().find(|it| first.contains(char::from(*it))));
    let (delimiter, text) = announced.unwrap_or((guess.filter(|_| !is_list).unwrap_or(b'\t'), text));
    let mut rows = rows(text, delimiter);
    let has_links =
        |at: usize| rows.iter().any(|row| row.get(at).is_some_and(|cell| link_in(cell).is_some()));
    let is_header = |row: &Vec<String>| {
        let names = ["link", "links", "url", "answer", "answers", "response", "submission"];
        let is_named = row.len() > 1 || row.iter().any(|cell| names.contains(&&*cell.trim().to_lowercase()));
        // A first student who handed in nothing must not be taken for the headings.
        let is_data = |(at, cell): (usize, &String)| {
            let is_blank_answer = cell.trim().is_empty() && has_links(at);
            is_blank_answer
                || link_in(cell).is_some()
                || cell.contains("://")
                || cell.trim().parse::<u64>().is_ok()
        };
        (is_named || column.is_some()) && !row.iter().enumerate().any(is_data)
    };
    let header = if rows.first().is_some_and(is_header) { rows.remove(0) } else { Vec::new() };
    let chosen = column.map(|name| {
        let position = header.iter().position(|title| title.trim().eq_ignore_ascii_case(name.trim()));
        position.ok_or_else(|| format!("--column: no column is called {name:?}: use one of {header:?}"))
    });
    let chosen = chosen.transpose()?;
    let width = rows.iter().map(Vec::len).max().unwrap_or(0).max(header.len());
    let name = |at: usize| header.get(at).cloned().unwrap_or_else(|| format!("column {}", at + 1));
    let answer = |mut cells: Vec<String>| {
        cells.resize(width, String::new());
        let searched = cells.iter().enumerate().filter(|(at, _)| chosen.is_none_or(|chosen| chosen == *at));
        let mut links: Vec<String> = searched.filter_map(|(_, cell)| link_in(cell)).collect();
        links.dedup();
        Answer { cells, links }
    };
    Ok(Table { columns: (0..width).map(name).collect(), answers: rows.into_iter().map(answer).collect() })
}

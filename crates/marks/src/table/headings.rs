//! Words that head a column, in the exports of course systems and in lecturers' own tables.

/// In lower case: name, first and last name, number, mail, time, question, answer and link.
const WORDS: &[&[&str]] = &[
    &[
        "name",
        "first name",
        "last name",
        "full name",
        "surname",
        "student",
        "student name",
        "user",
        "username",
    ],
    &["id", "student id", "user id", "id number", "student number", "email", "e-mail", "email address"],
    &["timestamp", "date", "submitted", "section", "group", "attempt", "score", "grade", "comment", "note"],
    &["question", "answer", "answers", "response", "responses", "solution", "submission", "online text"],
    &["link", "links", "url", "permalink", "responseid", "startdate", "enddate", "respondent id"],
    &[
        "vorname",
        "nachname",
        "matrikelnummer",
        "gruppe",
        "zeitstempel",
        "frage",
        "antwort",
        "lösung",
        "abgabe",
    ],
    &["nom", "prénom", "étudiant", "courriel", "horodateur", "réponse", "lien"],
    &["nombre", "apellido", "apellidos", "estudiante", "alumno", "correo", "pregunta", "respuesta", "enlace"],
    &["nome", "cognome", "sobrenome", "aluno", "studente", "matricola", "resposta", "risposta"],
    &["naam", "antwoord", "navn", "namn", "svar", "nimi", "vastaus", "név", "válasz"],
    &["imię", "nazwisko", "odpowiedź", "jméno", "příjmení", "odpověď", "ad", "soyad", "cevap", "yanıt"],
    &["имя", "фамилия", "фио", "студент", "группа", "вопрос", "ответ", "ссылка", "прізвище", "відповідь"],
    &["όνομα", "επώνυμο", "απάντηση", "שם", "תשובה", "קישור", "الاسم", "الإجابة", "الرابط"],
    &[
        "姓名",
        "学号",
        "學號",
        "学生",
        "答案",
        "回答",
        "链接",
        "連結",
        "氏名",
        "名前",
        "学籍番号",
        "解答",
        "リンク",
    ],
    &["이름", "성명", "학번", "답", "답변", "답안", "링크"],
];
/// A system numbers these. "Student 1", on the other hand, is a student.
const NUMBERED: &[&str] =
    &["question", "response", "answer", "q", "frage", "antwort", "réponse", "respuesta", "вопрос", "ответ"];

/// Beside the students' answers, an export may have the lecturer's.
const LECTURERS: &[&[&str]] = &[
    &["right answer", "correct answer", "model answer", "sample answer", "model solution", "sample solution"],
    &["feedback", "feedback comments", "general feedback", "feedback to learner", "grading notes"],
    &["richtige antwort", "musterlösung", "réponse correcte", "bonne réponse", "respuesta correcta"],
    &["resposta correta", "risposta corretta", "правильный ответ", "正确答案", "正解", "정답"],
];
/// Parts of the heading above the students' names.
const NAMES: &[&str] =
    &["name", "nom", "naam", "navn", "namn", "имя", "фио", "姓名", "氏名", "名前", "이름", "성명"];

fn normalised(cell: &str) -> String {
    cell.trim().to_lowercase().replace('_', " ")
}

fn unnumbered(heading: &str) -> &str {
    heading.trim_end_matches(|it: char| it.is_ascii_digit()).trim_end()
}

pub fn is_heading(cell: &str) -> bool {
    let cell = normalised(cell);
    WORDS.iter().any(|words| words.contains(&cell.as_str())) || NUMBERED.contains(&unnumbered(&cell))
}

pub fn is_lecturers_heading(cell: &str) -> bool {
    let cell = normalised(cell);
    cell.ends_with("[feedback]") || LECTURERS.iter().any(|words| words.contains(&unnumbered(&cell)))
}

pub fn is_name_heading(cell: &str) -> bool {
    let cell = normalised(cell);
    cell.len() < 40 && NAMES.iter().any(|part| cell.contains(part))
}

/// What Qualtrics writes into the third of its three rows of headings.
pub fn is_import_id(cell: &str) -> bool {
    cell.starts_with("{\"ImportId\":")
}

/// What SurveyMonkey writes into the second of its two.
pub fn is_kind_of_question(cell: &str) -> bool {
    ["Open-Ended Response", "Response"].contains(&cell)
}

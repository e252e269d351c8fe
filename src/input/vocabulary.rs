//! The words that tell what a row or a column holds, in English, Ukrainian and Russian.

/// Lower-case words with spaces between them. One that ends in `*` is a stem.
#[derive(Clone, Copy)]
pub struct Words(&'static str);

pub const UNITS: Words = Words(
    "h hr hrs hour* km mi mile* cycle* day* month* year* min thousand \
     ч час* год годин* мото* км тис тыс цикл* сут* дн* діб доб* міс* мес* лет рок* хв мин",
);
pub const LIFE: Words = Words(
    "t ttf time* life* lives age hour* mileage distance km cycle* days months \
     ресурс* наработ* напрацюв* наробіт* пробег* пробіг* врем* час часы часов ч км мото* цикл* срок* термін* строк \
     місяц* месяц* включен* вмикан* срабатыв* спрацюв*",
);
/// Headings of numbers that are not lives.
pub const OTHER: Words = Words(
    "№ # no nr id i index row unit item serial vehicle year date temp temperature cost price load \
     номер* машина автомобіль автомобиль пп зп рік дата температур* вартість стоимость ціна цена навантаження нагрузка",
);
pub const COUNT: Words =
    Words("count* quantity qty freq* number n m ni mi кількість к-сть количество кол частота число");
/// Headings under which 1 or "yes" is a failure.
pub const STATUS: Words = Words(
    "status state event* fail* outcome result delta δ d observed \
     статус стан состояние подія событие ознака признак результат исход відмов* отказ*",
);
/// Headings under which 1 or "yes" is a suspension.
pub const SUSPENDED: Words =
    Words("censored suspen* призупин* приостанов* цензурован* цензурировано цензурирован цензурированн*");
/// Headings under which programs differ on what 1 means.
pub const CENSORING: Words = Words("cens* цензур*");
pub const TOTAL: Words = Words("total* subtotal sum σ итог* всего сумма разом всього усього сума підсум*");
pub const SUMMARY: Words = Words(
    "mean average avg median min* max* sd std* count n средн* середн* медиан* медіан* мин мін минимум мінімум макс* \
     ско скв дисперс* количество кількість",
);
pub const TITLE: Words = Words("variant table sample варіант вариант таблиц* вибірка выборка");
/// What stands for a value that is missing or rough.
pub const DOUBT: Words = Words("nan inf infinity na null none about approx* ca около близько прибл* более понад");

const FAILED: Words =
    Words("fail* broke* dead uncensored відмов* отказ* злам* слом* полом* несправн* неисправ* непрацезд* неработосп*");
const SURVIVED: Words = Words(
    "susp* cens* running working operating alive surviv* ok intact призупин* приостанов* цензур* працює працюють \
     працезд* работает работают работосп* справн* справен исправ*",
);
const NEGATION: Words = Words("no not non without не без нет немає ні");

/// The lower-case words of the start of `text`.
pub fn words_of(text: &str) -> Vec<String> {
    let start: String = text.chars().take(120).flat_map(char::to_lowercase).collect();
    let spaced = start.replace('№', " № ").replace('#', " # ").replace('∑', "σ");
    let words = spaced.split(|next: char| !next.is_alphanumeric() && !"№#".contains(next));
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

impl Words {
    pub fn has(self, word: &str) -> bool {
        self.0.split(' ').any(|known| known.strip_suffix('*').map_or(known == word, |stem| word.starts_with(stem)))
    }

    pub fn occurs_in(self, text: &str) -> bool {
        words_of(text).iter().any(|word| self.has(word))
    }

    pub fn opens(self, text: &str) -> bool {
        words_of(text).first().is_some_and(|word| self.has(word))
    }

    pub fn makes_up(self, text: &str) -> bool {
        let words = words_of(text);
        !words.is_empty() && words.iter().all(|word| self.has(word))
    }
}

/// Whether a word is any of those above, as a wrongly decoded one never is.
pub fn is_known(word: &str) -> bool {
    [LIFE, OTHER, COUNT, STATUS, TOTAL, TITLE, FAILED, SURVIVED].iter().any(|words| words.has(word))
}

/// Whether a status says that the unit failed; `None` if it says neither, or both.
pub fn says_failed(text: &str) -> Option<bool> {
    let words = words_of(text);
    let any = |known: Words| words.iter().any(|word| known.has(word));
    match (any(FAILED), any(SURVIVED), words.last()?.as_str()) {
        (true, true, _) => None,
        (false, false, "f") => Some(true),
        (false, false, "s" | "c") => Some(false),
        (false, false, _) => None,
        (failed, ..) => Some(failed != any(NEGATION)),
    }
}

/// Whether a text is a status, if only an initial whose meaning has to be asked.
pub fn is_status(text: &str) -> bool {
    says_failed(text).is_some() || ["о", "п", "с", "ц"].contains(&text.to_lowercase().as_str())
}

/// The meaning of a mark that only the column's heading ties to failures or to suspensions.
pub fn says_yes(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "1" | "yes" | "y" | "true" | "так" | "да" | "істина" | "истина" => Some(true),
        "0" | "no" | "n" | "false" | "ні" | "нет" | "хибність" | "ложь" => Some(false),
        _ => None,
    }
}

/* This file copies a value between one member of a program's record and its column. */
#include "member.h"

/* As on the screen, a year of two digits is from 1969 to 2068. */
enum { FIRST_SHORT_YEAR = 1969, DATE_SIZE = 8 };

static bool has_short_year(const char *shape) { return !strstr(shape, "YYYY"); }

/* The result is the place in the shape of that digit of YYYYMMDD, or -1. */
static int place_of_digit(const char *shape, int digit) {
    static const char parts[] = "YYYYMMDD";
    int start = (int)(strchr(shape, parts[digit]) - shape);
    if (digit >= 4) return start + digit % 2;
    if (!has_short_year(shape)) return start + digit;
    return digit < 2 ? -1 : start + digit - 2;
}

static char *date_for_table(const char *shape, const char *text) {
    char date[DATE_SIZE + 1] = "20??????";
    size_t blank = 0;
    while (text[blank] && shape[blank] && (text[blank] == ' ' || text[blank] == shape[blank]))
        blank++;
    if (!text[blank]) return d4_zeroed(1);
    if (d4_trimmed_size(text) != d4_trimmed_size(shape)) return d4_format("%s", date);
    for (int digit = 0; digit < DATE_SIZE; digit++)
        if (place_of_digit(shape, digit) >= 0) date[digit] = text[place_of_digit(shape, digit)];
    if (has_short_year(shape) && strncmp(date + 2, "69", 2) >= 0) memcpy(date, "19", 2);
    return d4_format("%s", date);
}

static char *date_for_record(const d4_member *member, const char *date) {
    if (!date[strspn(date, " 0")]) return d4_zeroed(1);
    if (!d4_is_date(date)) {
        d4_refuse("%s is \"%.40s\" in the table, which is not a date.", member->name, date);
        return NULL;
    }
    int year = atoi(date) / 10000;
    if (has_short_year(member->date) && (year < FIRST_SHORT_YEAR || year > FIRST_SHORT_YEAR + 99)) {
        d4_refuse("%s is in %d, which two digits cannot say. Give it a picture with YYYY.",
                  member->name, year);
        return NULL;
    }
    char *text = d4_format("%s", member->date);
    for (int digit = 0; digit < DATE_SIZE; digit++) {
        int place = place_of_digit(member->date, digit);
        if (place >= 0) text[place] = date[digit];
    }
    return text;
}

static bool is_datetime(const d4_member *member) {
    return member->date && strstr(member->date, "Thh");
}

/* A record has T between the date and the time, and a table has a blank. */
static char *with_gap(const char *text, char gap) {
    enum { GAP_AT = 10 };
    char *copy = d4_copy(text, d4_trimmed_size(text));
    if (strlen(copy) > GAP_AT && strchr(" T", copy[GAP_AT])) copy[GAP_AT] = gap;
    return copy;
}

/* A datetime that has not changed keeps the table's own spelling. */
static char *datetime_for_table(const d4_link *link, const char *text) {
    char *stored = d4_get(link->table, link->column);
    if (!stored) return NULL;
    char *before = with_gap(stored, ' '), *now = with_gap(text, ' ');
    bool is_same = strcmp(before, now) == 0;
    free(before);
    free(is_same ? now : stored);
    return is_same ? stored : now;
}

static char *text_for_table(const d4_link *link, const void *value) {
    const d4_member *member = link->member;
    if (member->storage == D4_LONG) return d4_format("%ld", *(const long *)value);
    if (member->storage == D4_DOUBLE) return d4_text_of_double(*(const double *)value, -1);
    if (member->storage == D4_BOOL) return d4_format("%s", *(const bool *)value ? "T" : "F");
    char *held = d4_copy(value, member->size);
    char *text = is_datetime(member) ? datetime_for_table(link, held)
                 : member->date ? date_for_table(member->date, held)
                                : d4_convert(held, link->charset, link->table->charset, member->name);
    free(held);
    return text;
}

/* A table's lines end in CR LF, and those of a memo field in LF. */
static char *column_text(const d4_link *link) {
    char *text = d4_get(link->table, link->column), *end = text;
    if (!text || link->member->storage != D4_LINES) return text;
    for (const char *next = text; *next; next++)
        if (*next != '\r' || next[1] != '\n') *end++ = *next;
    *end = 0;
    return text;
}

static bool has_same_lines(const d4_link *link, const char *text) {
    char *held = link->member->storage == D4_LINES ? column_text(link) : NULL;
    size_t size = d4_trimmed_size(text);
    bool is_same = held && d4_trimmed_size(held) == size && memcmp(held, text, size) == 0;
    free(held);
    return is_same;
}

static bool is_empty(const d4_member *member, const void *value) {
    if (member->storage == D4_LONG) return *(const long *)value == 0;
    if (member->storage == D4_DOUBLE) return *(const double *)value == 0;
    if (member->storage == D4_BOOL) return !*(const bool *)value;
    const char *text = value;
    for (size_t i = 0; i < member->size && text[i]; i++)
        if (text[i] != ' ') return false;
    return true;
}

int d4_put_member(const d4_link *link, const void *value) {
    /* Nobody has seen a value that could not be loaded, so an empty member does not overwrite
     * it. */
    bool is_unseen = link->table->number && link->column->unloaded_in == link->table->number;
    if (is_unseen && is_empty(link->member, value)) return 0;
    link->column->unloaded_in = 0;
    char *text = text_for_table(link, value);
    if (!text) return D4_BAD_VALUE;
    bool is_kept = has_same_lines(link, text);
    int result = is_kept ? 0 : d4_put(link->table, link->column, text, link->member->name);
    free(text);
    return result;
}

static int refuse_value(const d4_link *link, const char *text) {
    return d4_refuse("%s cannot hold \"%.40s\" from the table.", link->member->name,
                     text + strspn(text, " "));
}

static int load_number(const d4_link *link, const char *text, void *value) {
    if (d4_is_blank_number(text)) text = "0";
    bool is_loaded = link->member->storage == D4_LONG ? d4_parse_long(text, value)
                                                      : d4_parse_double(text, value);
    return is_loaded ? 0 : refuse_value(link, text);
}

/* A program that fills a column to its last byte may cut a character of UTF-8 there. */
static char *converted_for_record(const d4_link *link, const char *text) {
    const char *from = link->table->charset;
    size_t size = strlen(text), whole = d4_utf8_size(text, size);
    bool is_cut = strcmp(from, "utf-8") == 0 && d4_is_cut_utf8(text + whole, size - whole);
    char *kept = d4_copy(text, is_cut ? whole : size);
    char *converted = d4_convert(kept, from, link->charset, link->member->name);
    free(kept);
    return converted;
}

static char *text_for_record(const d4_link *link, const char *text) {
    if (is_datetime(link->member)) return with_gap(text, 'T');
    if (link->member->date) return date_for_record(link->member, text);
    if (link->column->type == 'L')
        return d4_format("%s", strpbrk(text, "TtYy") ? "Y" : strpbrk(text, "FfNn") ? "N" : "");
    if (link->field->type != 'N') return converted_for_record(link, text);
    if (d4_is_blank_number(text)) return d4_zeroed(1);
    char *number = d4_fit_number(text, link->field->width, link->field->decimals);
    if (!number) refuse_value(link, text);
    return number;
}

static int load_text(const d4_link *link, const char *stored, void *value) {
    const d4_member *member = link->member;
    char *text = text_for_record(link, stored);
    if (!text) return D4_BAD_VALUE;
    size_t size = d4_trimmed_size(text);
    if (size < member->size) memcpy(memset(value, 0, member->size), text, size);
    free(text);
    if (size < member->size) return 0;
    return d4_refuse("%s has room for %lu bytes, and the table's text takes %zu.", member->name,
                     member->size - 1, size);
}

static int load(const d4_link *link, const char *text, void *value) {
    d4_storage storage = link->member->storage;
    if (link->column->type == 'L' && text[strspn(text, "TtYyFfNn0? ")])
        return refuse_value(link, text);
    if (storage == D4_LONG || storage == D4_DOUBLE) return load_number(link, text, value);
    if (storage != D4_BOOL) return load_text(link, text, value);
    *(bool *)value = strpbrk(text, "TtYy") != NULL;
    return 0;
}

int d4_get_member(const d4_link *link, void *value) {
    char *text = column_text(link);
    int result = text ? load(link, text, value) : D4_ERROR;
    free(text);
    if (result < 0) memset(value, 0, link->member->size);
    link->column->unloaded_in = result < 0 ? link->table->number : 0;
    return result;
}

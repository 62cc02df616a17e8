/* This file takes a number as people write it, such as -$1,234.50. The text stays as it was typed
 * until the field is left, since only the whole of it tells a decimal mark from a grouping mark. */
#include "edit.h"

#include <stdio.h>

enum { GROUP_SIZE = 3, NO_POINT = -1 };

/* A reading is one way to understand the typed text. digits points into that text, and has the
 * digits and marks without the sign and the currency. point is the index of the mark that is taken
 * as the decimal point. */
typedef struct {
    bool is_negative;
    sp_text digits;
    int point;
} reading;

typedef enum { READABLE, AMBIGUOUS, MALFORMED } verdict;

/* The signs for cents and the like do not count, since 50 cents is not 50. */
static bool is_currency(int point) {
    if (point >= 0x20a0 && point <= 0x20c1) return point != 0x20a5 && point != 0x20b0;
    return point == '$' || (point >= 0xa3 && point <= 0xa5) || point == 0x58f || point == 0x9f3 ||
           point == 0xe3f || point == 0x17db;
}

static int first_of(sp_text text) { return text.count > 0 ? text.at[0] : 0; }
static int last_of(sp_text text) { return text.count > 0 ? text.at[text.count - 1] : 0; }

static bool take_first(sp_text *text, bool holds) {
    if (holds) *text = (sp_text){text->at + 1, text->count - 1};
    return holds;
}

static bool take_last(sp_text *text, bool holds) {
    text->count -= holds;
    return holds;
}

/* This measures the currency sign that a text starts with. The text may end inside the sign. */
static int currency_size(sp_text text) {
    static const char *const dollar_signs[] = {"R$",  "US$", "A$",  "AU$", "C$", "CA$",
                                               "HK$", "MX$", "NT$", "NZ$", "S$", NULL};
    if (is_currency(first_of(text))) return 1;
    for (const char *const *sign = dollar_signs; *sign; sign++) {
        int size = 0;
        while (size < text.count && (*sign)[size] && (*sign)[size] == text.at[size]) size++;
        if (size == text.count || !(*sign)[size]) return size;
    }
    return 0;
}

static reading body_of(sp_text text) {
    bool has_sign_first = take_first(&text, first_of(text) == '-');
    int sign_size = currency_size(text);
    bool has_currency_first = sign_size > 0;
    while (sign_size-- > 0) take_first(&text, true);
    take_first(&text, has_currency_first && first_of(text) == ' ');
    bool is_negative = has_sign_first || take_first(&text, first_of(text) == '-');
    take_last(&text, last_of(text) == ' ');
    if (take_last(&text, !has_currency_first && is_currency(last_of(text))))
        take_last(&text, last_of(text) == ' ');
    return (reading){is_negative, text, NO_POINT};
}

static bool has_no_stray(const sp_item *item, sp_text digits, sp_message *why) {
    for (int i = 0; i < digits.count; i++) {
        int point = digits.at[i];
        if (sp_is_digit(point) || sp_is_among(point, "., '")) continue;
        if (point == '-') return sp_say(why, item->locale, SP_SAY_MINUS_FIRST);
        return sp_say(why, item->locale, 
                      is_currency(point) ? SP_SAY_ONE_CURRENCY : SP_SAY_TYPE_DIGIT);
    }
    return true;
}

static int count_of(sp_text text, int point) {
    int count = 0;
    for (int i = 0; i < text.count; i++) count += text.at[i] == point;
    return count;
}

static int digits_from(sp_text text, int from) {
    int end = from;
    while (end < text.count && sp_is_digit(text.at[end])) end++;
    return end - from;
}

/* The point is at the last mark, if that is a full stop or a comma and the only one of its kind. */
static reading cut_at_point(reading body) {
    int last = body.digits.count - 1;
    while (last >= 0 && sp_is_digit(body.digits.at[last])) last--;
    int mark = last < 0 ? 0 : body.digits.at[last];
    if (sp_is_among(mark, ".,") && count_of(body.digits, mark) == 1) body.point = last;
    return body;
}

static sp_text whole_of(reading number) {
    return (sp_text){number.digits.at, number.point < 0 ? number.digits.count : number.point};
}

static int decimals_of(reading number) {
    return number.point < 0 ? 0 : number.digits.count - number.point - 1;
}

/* The size includes the sign. A group that has been begun will have three digits. */
static int whole_size(reading number) {
    sp_text whole = whole_of(number);
    int mark = digits_from(whole, 0), size = mark + number.is_negative;
    for (; mark < whole.count; mark += 1 + digits_from(whole, mark + 1))
        size += sp_max(GROUP_SIZE, digits_from(whole, mark + 1));
    return size;
}

static int size_of(reading number) {
    return whole_size(number) + (number.point >= 0) + decimals_of(number);
}

static bool fraction_fits(const sp_item *item, reading number, sp_message *why) {
    const sp_field *field = item->field;
    int decimals = field->decimals;
    if (number.point < 0 || (sp_kind_of(field)->takes_decimals && decimals_of(number) <= decimals))
        return true;
    if (decimals == 0) return sp_say(why, item->locale, SP_SAY_WHOLE_NUMBER);
    char count[16];
    snprintf(count, sizeof count, "%d", decimals);
    return sp_say(why, item->locale, decimals > 1 ? SP_SAY_MOST_DECIMALS : SP_SAY_ONE_DECIMAL,
                  "decimals", count);
}

static bool fits(const sp_item *item, reading number, sp_message *why) {
    const sp_field *field = item->field;
    if (!fraction_fits(item, number, why)) return false;
    if (field->decimals > 0 && whole_size(number) > field->length - field->decimals - 1)
        return sp_say(why, item->locale, SP_SAY_NO_ROOM_BEFORE_POINT);
    return size_of(number) <= field->length || sp_say(why, item->locale, SP_SAY_FIELD_FULL);
}

/* is_grouped tells whether one mark parts the digits into groups. While the number is still being
 * typed, the last group may be unfinished. */
static bool is_grouped(sp_text whole, bool is_open) {
    int first = digits_from(whole, 0);
    if (first < 1 || first > GROUP_SIZE || whole.at[0] == '0') return false;
    for (int mark = first; mark < whole.count; mark += 1 + GROUP_SIZE) {
        int size = digits_from(whole, mark + 1);
        bool is_unfinished = is_open && size < GROUP_SIZE && mark + 1 + size == whole.count;
        if (whole.at[mark] != whole.at[first] || (size != GROUP_SIZE && !is_unfinished))
            return false;
    }
    return true;
}

/* The locale's decimal mark counts as a grouping mark only in a number such as 1.234,5 or
 * 1.234.567. */
static bool may_grow(const sp_item *item, reading number) {
    const sp_field *field = item->field;
    sp_message ignored;
    if (!fits(item, number, &ignored)) return false;
    int points = count_of(whole_of(number), item->locale->decimal);
    if (points == 0) return true;
    bool has_sequel = points > 1 || field->decimals > 0;
    bool has_room = has_sequel || whole_size(number) + GROUP_SIZE <= field->length;
    return has_room && is_grouped(whole_of(number), true);
}

bool sp_number_may_grow(const sp_item *item, sp_text text, sp_message *why) {
    reading body = body_of(text), cut = cut_at_point(body);
    if (!has_no_stray(item, body.digits, why)) return false;
    if (may_grow(item, cut) || may_grow(item, body)) return true;
    int own = sp_text_find(body.digits, item->locale->decimal);
    if (own >= 0 && own != cut.point) {
        if (!sp_kind_of(item->field)->takes_decimals)
            return sp_say(why, item->locale, SP_SAY_WHOLE_NUMBER);
        bool is_twice = count_of(body.digits, item->locale->decimal) > 1;
        return sp_say(why, item->locale, is_twice ? SP_SAY_ONE_POINT : SP_SAY_TYPE_DIGIT);
    }
    return fits(item, own >= 0 || !is_grouped(body.digits, true) ? cut : body, why);
}

static bool has_digit(sp_text text) {
    for (int i = 0; i < text.count; i++)
        if (sp_is_digit(text.at[i])) return true;
    return false;
}

static verdict read_number(const sp_item *item, reading *number) {
    sp_message ignored;
    reading body = body_of(item->text);
    *number = cut_at_point(body);
    if (!has_no_stray(item, body.digits, &ignored) || !has_digit(body.digits)) return MALFORMED;
    sp_text whole = whole_of(*number);
    if (digits_from(whole, 0) < whole.count) return is_grouped(whole, false) ? READABLE : MALFORMED;
    if (number->point < 0) return READABLE;
    int mark = body.digits.at[number->point], decimals = decimals_of(*number);
    if (mark == item->locale->decimal || decimals == 1 || decimals == 2) return READABLE;
    if (!is_grouped(body.digits, false)) return MALFORMED;
    *number = body;
    return mark == item->locale->group && item->field->decimals < GROUP_SIZE ? READABLE : AMBIGUOUS;
}

static bool has_value(const sp_item *item, reading *number) {
    sp_message ignored;
    return read_number(item, number) == READABLE && fraction_fits(item, *number, &ignored);
}

sp_text sp_typed_number(const sp_item *item) {
    sp_text plain = {0};
    reading number;
    if (!has_value(item, &number)) return plain;
    if (number.is_negative) sp_text_add(&plain, '-');
    for (int i = 0; i < number.digits.count; i++) {
        if (i == number.point) sp_text_add(&plain, '.');
        else if (sp_is_digit(number.digits.at[i])) sp_text_add(&plain, number.digits.at[i]);
    }
    sp_text_set(&plain, sp_number_parse(plain));
    return plain;
}

bool sp_check_number(const sp_item *item, sp_message *why) {
    reading number;
    verdict found = read_number(item, &number);
    if (found == READABLE) return fits(item, number, why);
    char fraction[] = "1.234", plain[] = "1234.5", grouped[] = "1,234.5";
    fraction[1] = item->locale->decimal;
    grouped[1] = item->locale->group;
    plain[4] = grouped[5] = item->field->decimals > 0 ? item->locale->decimal : 0;
    if (found == AMBIGUOUS)
        return sp_say_about(why, item, SP_SAY_AMBIGUOUS_NUMBER, "fraction", fraction);
    return sp_say_about(why, item, SP_SAY_NOT_A_NUMBER, "plain", plain, "grouped", grouped);
}

bool sp_number_is_full(const sp_item *item) {
    const sp_field *field = item->field;
    sp_message ignored;
    reading number, body = body_of(item->text);
    if (!has_value(item, &number)) return false;
    bool is_other_mark = number.point >= 0 && body.digits.at[number.point] != item->locale->decimal;
    if (is_other_mark && is_grouped(body.digits, true) && fits(item, body, &ignored)) return false;
    bool has_all_decimals = field->decimals > 0 && decimals_of(number) >= field->decimals;
    return has_all_decimals || size_of(number) >= field->length;
}

/* This file reads a number's picture, and shows a number by it. It does not say what is wrong with
 * a picture, since `scrpaint check` does. */
#include "number_picture.h"

/* Each character of a picture has a role, which is itself if it can mean something, and 0 if it is
 * only text. */
typedef struct {
    sp_text chars, roles;
} picture_marks;

static const char digit_places[] = "9#Z0*";

static int picture_point(sp_text text, int index) {
    return index >= 0 && index < text.count ? text.at[index] : 0;
}

static void add_picture_mark(picture_marks *marks, int point, bool is_text) {
    sp_text_add(&marks->chars, point);
    sp_text_add(&marks->roles, is_text || point > '~' ? 0 : point);
}

static bool is_wordy(int point) { return point != 'Z' && sp_is_letter(point); }

/* The Z of CZK and the full stop of Fr. are text. In $$$9, each $ after the first is a digit. */
static void add_written_marks(picture_marks *marks, const char *text) {
    while (*text) {
        bool is_quoted = text[0] == '\\' && text[1];
        text += is_quoted;
        add_picture_mark(marks, sp_utf8_read(&text), is_quoted);
    }
    for (int i = 0, floating = 0; i < marks->chars.count; i++) {
        int before = picture_point(marks->chars, i - 1), after = picture_point(marks->chars, i + 1);
        int *role = &marks->roles.at[i];
        bool is_in_word = (is_wordy(before) || is_wordy(after)) && before != 'Z' && after != 'Z';
        if (*role == 'Z' ? is_in_word : *role == '.' && is_wordy(before)) *role = 0;
        else if (floating && *role == floating) *role = '9';
        else if (sp_is_among(*role, digit_places)) floating = 0;
        else if (sp_is_among(*role, "$+-") && after == *role) floating = *role;
    }
}

static bool is_credit_at(sp_text roles, int index, int first) {
    int a = picture_point(roles, index), b = picture_point(roles, index + 1);
    return ((a == 'C' && b == 'R') || (a == 'D' && b == 'B')) &&
           (index == first || !sp_is_letter(roles.at[index - 1])) &&
           !sp_is_letter(picture_point(roles, index + 2));
}

/* The digits lie between from and to. A sign after them leaves blanks when it is not shown, so that
 * a column stays in line. */
static bool read_signs(picture_marks marks, int from, int to, sp_number_picture *picture) {
    sp_text roles = marks.roles;
    int opens = -1, closes = -1, signs = 0;
    for (int i = 0; i < from; i++) {
        if (roles.at[i] == ')') opens = -1;
        else if (roles.at[i] == '(' && opens < 0) opens = i;
    }
    for (int i = to; i < roles.count && roles.at[i] != '(' && closes < 0; i++)
        if (roles.at[i] == ')') closes = i;
    if ((opens < 0) != (closes < 0)) return false;

    for (int i = 0; i < roles.count; i++) {
        if (i >= from && i < to) continue;
        int role = roles.at[i], point = marks.chars.at[i];
        bool is_after = i >= to, is_credit = is_after && is_credit_at(roles, i, to);
        if (sp_is_digit(role)) return false;
        if (!is_after && role == '-' && sp_is_letter(picture_point(roles, i - 1))) return false;
        signs += sp_is_among(role, "+-") || is_credit || i == opens;
        bool is_hidden = role == '-' || i == opens || i == closes || is_credit ||
                         (i > to && is_credit_at(roles, i - 1, to));
        sp_affixes *positive = &picture->positive, *negative = &picture->negative;
        if (is_after) sp_text_add(&positive->after, is_hidden ? ' ' : point);
        else if (!is_hidden) sp_text_add(&positive->before, point);
        sp_text_add(is_after ? &negative->after : &negative->before, role == '+' ? '-' : point);
    }
    picture->is_signed = signs > 0;
    if (signs == 0) sp_text_insert(&picture->negative.before, 0, '-');
    return signs <= 1;
}

/* The last group has three digits, and the others two each or three each. */
static bool read_whole_places(sp_text roles, int from, int to, sp_number_picture *picture) {
    int mark = 0, size = 0, inner = 0;
    for (int i = from; i < to; i++) {
        int role = roles.at[i];
        if (sp_is_among(role, digit_places)) {
            picture->whole_digits++;
            size++;
            if (role == '0' || picture->least_digits) picture->least_digits++;
            if (role == '*') picture->fill = '*';
            continue;
        }
        if (!sp_is_among(role, ", '") || size > 3) return false;
        if (mark && (role != mark || size < 2 || (inner && size != inner))) return false;
        if (mark) inner = size;
        mark = role;
        size = 0;
    }
    if (!picture->least_digits) picture->least_digits = sp_min(1, picture->whole_digits);
    if (mark) picture->group_size = inner ? inner : 3;
    picture->own_marks.group = mark == ',' ? 0 : mark;
    return !mark || size == 3;
}

static bool read_written_picture(picture_marks marks, sp_number_picture *picture) {
    sp_text roles = marks.roles;
    int from = 0, to = roles.count;
    while (from < to && !sp_is_among(roles.at[from], digit_places)) from++;
    while (to > from && !sp_is_among(roles.at[to - 1], digit_places)) to--;
    if (from == to || roles.at[roles.count - 1] == '\\' || picture_point(roles, to) == ',')
        return false;
    from -= picture_point(roles, from - 1) == '.';
    int point = from;
    while (point < to && roles.at[point] != '.') point++;
    for (int i = point + 1; i < to; i++, picture->decimals++)
        if (!sp_is_among(roles.at[i], digit_places)) return false;
    picture->width = sp_text_width(marks.chars, marks.chars.count);
    return read_whole_places(roles, from, point, picture) && read_signs(marks, from, to, picture);
}

/* An affix is made of the symbols given, and of any text between tildes. */
static void add_clarion_affix(picture_marks *marks, const char **text, const char *symbols) {
    for (;;) {
        const char *end = **text == '~' ? strchr(*text + 1, '~') : NULL;
        if (end) {
            for (++*text; *text < end;) add_picture_mark(marks, sp_utf8_read(text), true);
            *text = end + 1;
        } else if (sp_is_among(**text, symbols)) add_picture_mark(marks, *(*text)++, false);
        else return;
    }
}

static int take_clarion_symbol(const char **text, const char *symbols) {
    return sp_is_among(**text, symbols) ? *(*text)++ : 0;
}

static int take_clarion_count(const char **text) {
    int count = 0;
    for (int i = 0; i < 2 && sp_is_digit(**text); i++) count = 10 * count + *(*text)++ - '0';
    return count;
}

/* The parts are currency and sign, fill, size, grouping, places, sign and currency, and B. */
static bool read_clarion_picture(const char *text, picture_marks *marks,
                                 sp_number_picture *picture) {
    if (!take_clarion_symbol(&text, "Nn")) return false;
    add_clarion_affix(marks, &text, "-($");
    int digits_at = marks->chars.count, fill = take_clarion_symbol(&text, "0_*");
    if (!sp_is_among(*text, "123456789")) return false;
    picture->width = take_clarion_count(&text);
    int grouping = take_clarion_symbol(&text, *text && sp_is_digit(text[1]) ? "_" : "_.");
    int point = take_clarion_symbol(&text, ".'`vV");
    if (point) picture->decimals = take_clarion_count(&text);
    add_clarion_affix(marks, &text, "-)$");
    picture->is_blank_at_zero = take_clarion_symbol(&text, "Bb");

    int cells = picture->width - sp_text_width(marks->chars, marks->chars.count) -
                picture->decimals - (picture->decimals > 0);
    if (*text || cells < (picture->decimals > 0 ? 0 : 1)) return false;
    if (grouping || !sp_is_among(fill, "0_")) picture->group_size = 3;
    picture->whole_digits = picture->group_size ? cells - cells / 4 : cells;
    picture->least_digits = fill == '0' ? picture->whole_digits : sp_min(1, picture->whole_digits);
    if (grouping == '.' || sp_is_among(point, "'`"))
        picture->own_marks = (sp_number_marks){',', '.'};
    if (grouping == '_') picture->own_marks.group = ' ';
    picture->fill = fill == '_' ? ' ' : fill == '*' ? '*' : 0;
    return read_signs(*marks, digits_at, digits_at, picture);
}

bool sp_number_picture_read(const char *text, sp_number_picture *picture) {
    memset(picture, 0, sizeof *picture);
    if (!sp_is_set(text)) return false;
    picture_marks marks = {{0}, {0}};
    if (*text != '@') add_written_marks(&marks, text);
    bool is_read = *text == '@' ? read_clarion_picture(text + 1, &marks, picture)
                                : read_written_picture(marks, picture);
    sp_text_free(&marks.chars);
    sp_text_free(&marks.roles);
    return is_read;
}

void sp_number_picture_free(sp_number_picture *picture) {
    sp_text_free(&picture->positive.before);
    sp_text_free(&picture->positive.after);
    sp_text_free(&picture->negative.before);
    sp_text_free(&picture->negative.after);
}

static sp_text lay_number_out(sp_text number, const sp_number_picture *picture,
                              sp_number_marks marks, int decimals) {
    if (picture->own_marks.decimal) marks.decimal = picture->own_marks.decimal;
    if (picture->own_marks.group) marks.group = picture->own_marks.group;
    sp_text text = sp_number_round(number, decimals);
    bool is_below_zero = text.at[0] == '-', is_zero = true;
    for (int i = 0; i < text.count; i++) is_zero &= !sp_is_among(text.at[i], "123456789");
    if (is_zero && picture->is_blank_at_zero) {
        sp_text_free(&text);
        return text;
    }
    sp_text_remove(&text, 0, is_below_zero + (text.at[is_below_zero] == '0'));

    int whole = sp_number_whole_size(text);
    if (whole < text.count) text.at[whole] = marks.decimal;
    bool gives_place = is_below_zero && !picture->is_signed && picture->whole_digits > 1;
    for (; whole < sp_min(picture->least_digits, picture->whole_digits - gives_place); whole++)
        sp_text_insert(&text, 0, '0');
    for (int at = whole - 3; picture->group_size && at > 0; at -= picture->group_size)
        sp_text_insert(&text, at, marks.group);

    sp_affixes affixes = is_below_zero ? picture->negative : picture->positive;
    for (int i = 0; i < affixes.before.count; i++) sp_text_insert(&text, i, affixes.before.at[i]);
    for (int i = 0; i < affixes.after.count; i++) sp_text_add(&text, affixes.after.at[i]);
    while (picture->fill && sp_text_width(text, text.count) < picture->width)
        sp_text_insert(&text, affixes.before.count, picture->fill);
    return text;
}

/* A width below 0 sets no limit, and has the number rounded. */
static sp_text show_number(sp_text given, const char *written, sp_number_marks marks, int width) {
    sp_text number = sp_number_parse(given), text = {0};
    sp_number_picture picture;
    bool is_pictured = sp_number_picture_read(written, &picture) && number.count > 0;
    if (is_pictured) {
        int decimals = sp_max(picture.decimals, width < 0 ? 0 : sp_number_decimals(number));
        text = lay_number_out(number, &picture, marks, decimals);
    }
    if (!is_pictured || (width >= 0 && sp_text_width(text, text.count) > width)) {
        sp_text_set(&text, sp_text_copy(given));
        int point = sp_text_find(text, '.');
        if (number.count > 0 && point >= 0) text.at[point] = marks.decimal;
    }
    sp_number_picture_free(&picture);
    sp_text_free(&number);
    return text;
}

sp_text sp_number_format(sp_text number, const char *picture, sp_number_marks marks) {
    return show_number(number, picture, marks, -1);
}

sp_text sp_number_fit(sp_text number, const char *picture, sp_number_marks marks, int width) {
    return show_number(number, picture, marks, width);
}

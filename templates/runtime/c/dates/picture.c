/* The picture of a date, time or datetime field, such as DD.MM.YYYY HH:MM, says how its value is
 * shown, and gives the mask that it is typed into. */
#include <stdio.h>
#include <stdlib.h>

#include "dates.h"

/* Spanish "septiembre" is the longest name in the languages that ship. */
enum { LONGEST_MONTH_NAME = 10 };

static sp_text name_in(const char *list, int index) {
    list += strspn(list, " ");
    for (; index > 0; index--) {
        list += strcspn(list, " ");
        list += strspn(list, " ");
    }
    return sp_decode((sp_encoding){SP_UTF8, NULL}, list, (int)strcspn(list, " "));
}

sp_text sp_month_name(const sp_locale *locale, int month, bool is_long) {
    static const sp_message_key keys[] = {
        SP_SAY_JANUARY,   SP_SAY_FEBRUARY, SP_SAY_MARCH,   SP_SAY_APRIL,
        SP_SAY_MAY,       SP_SAY_JUNE,     SP_SAY_JULY,    SP_SAY_AUGUST,
        SP_SAY_SEPTEMBER, SP_SAY_OCTOBER, SP_SAY_NOVEMBER, SP_SAY_DECEMBER,
    };
    if (is_long) return sp_text_of(sp_wording(locale, keys[month - 1]));
    return name_in(sp_wording(locale, SP_SAY_SHORT_MONTHS), month - 1);
}

sp_text sp_weekday_name(const sp_locale *locale, int weekday) {
    return name_in(sp_wording(locale, SP_SAY_WEEKDAYS), weekday);
}

/* Clarion numbers its pictures from 1. An empty one stands for the locale's. */
static sp_text from_clarion(const char *picture) {
    static const char *const dates[] = {
        "MM/DD/YY", "MM/DD/YYYY", "MMM DD,YYYY", "MMMM D, YYYY", "DD/MM/YY", "DD/MM/YYYY",
        "DD MMM YY", "DD MMM YYYY", "YY/MM/DD", "YYYY/MM/DD", "YYMMDD", "YYYYMMDD",
        "MM/YY", "MM/YYYY", "YY/MM", "YYYY/MM", "", "D MMMM YYYY",
    };
    static const char *const times[] = {
        "HH:MM", "HHMM", "HH:MMAM", "HH:MM:SS", "HHMMSS", "HH:MM:SSAM", "", "HH:MM:SS",
    };
    bool is_date = sp_upper(picture[1]) == 'D';
    char *mark;
    long number = picture[1] ? strtol(picture + 2, &mark, 10) : 0;
    if (number < 1 || number > (is_date ? 18 : 8)) return (sp_text){0};
    sp_text plain = sp_text_of(is_date ? dates[number - 1] : times[number - 1]);
    int separator = *mark == '_' ? ' ' : sp_is_among(*mark, "'`") ? ',' : *mark;
    for (int i = 0; sp_is_among(separator, "-., ") && i < plain.count; i++)
        if (sp_is_among(plain.at[i], "/:")) plain.at[i] = separator;
    return plain;
}

static sp_text local_picture(const sp_item *item) {
    sp_text picture = {0};
    sp_type type = item->field->type;
    for (const char *part = item->locale->date_order; type != SP_TIME && *part; part++) {
        if (picture.count > 0) sp_text_add(&picture, item->locale->date_separator);
        for (int i = 0; i < (*part == 'Y' ? 4 : 2); i++) sp_text_add(&picture, *part);
    }
    for (const char *time = type == SP_DATE ? "" : &" HH:MM"[type == SP_TIME]; *time; time++)
        sp_text_add(&picture, *time);
    return picture;
}

/* A piece is a part with its count of letters, or else one character of text. */
typedef struct {
    int part, letters, point;
} picture_piece;

/* Letters count in either case. M is the minutes once there has been an hour. */
static picture_piece next_piece(sp_text picture, int *at, bool *has_hour) {
    int point = picture.at[(*at)++], letter = point < 0x80 ? sp_upper(point) : 0, letters = 1;
    int following = *at < picture.count ? picture.at[*at] : 0;
    if (point == '\\' && following) return (picture_piece){0, 0, picture.at[(*at)++]};
    if (sp_is_among(letter, "AP") && sp_is_among(following, "Mm")) {
        ++*at;
        return (picture_piece){'p', 2, 0};
    }
    if (!sp_is_among(letter, "YMDHS")) return (picture_piece){0, 0, point};
    for (; *at < picture.count && (picture.at[*at] | 0x20) == (letter | 0x20); ++*at) letters++;
    *has_hour = *has_hour || letter == 'H';
    bool is_of_time = letter == 'H' || letter == 'S' || (letter == 'M' && *has_hour);
    return (picture_piece){is_of_time ? sp_lower(letter) : letter, letters, 0};
}

static void add_position(sp_mask *mask, int kind, int blank) {
    sp_text_add(&mask->kinds, kind);
    sp_text_add(&mask->blank, blank);
}

/* A month's name is typed into two slots, like its number. AM or PM is one slot and an M. The
 * result is the width of the widest moment. */
static int read_picture(sp_mask *mask, sp_text picture) {
    int width = 0;
    bool has_hour = false;
    mask->picture = picture;
    for (int at = 0; at < picture.count;) {
        picture_piece piece = next_piece(picture, &at, &has_hour);
        int slots = !piece.part || piece.part == 'p' ? 1 : piece.part == 'Y' ? piece.letters : 2;
        for (int i = 0; i < slots; i++) add_position(mask, piece.part, piece.point);
        if (piece.part == 'p') add_position(mask, 0, 'M');
        if (piece.part == 'M' && piece.letters > 2) mask->has_month_name = true;
        if (piece.part == 'M' && piece.letters > 3) width += LONGEST_MONTH_NAME;
        else width += piece.part ? sp_max(2, piece.letters) : sp_width(piece.point);
    }
    return width;
}

static bool has_parts_of(const sp_mask *mask, sp_type type) {
    char parts[16] = "";
    for (int i = 0, count = 0; i < mask->kinds.count && count + 1 < (int)sizeof parts; i++)
        if (mask->kinds.at[i] && (i == 0 || mask->kinds.at[i - 1] != mask->kinds.at[i]))
            parts[count++] = (char)mask->kinds.at[i];
    sp_slots year = sp_slots_of(mask, 'Y');
    bool has_date = strspn(parts, "YMD") == 3 && strchr(parts, 'M') && strchr(parts, 'D') &&
                    (year.end - year.start == 2 || year.end - year.start == 4);
    if (type != SP_TIME && !has_date) return false;
    const char *time = type == SP_TIME ? parts : parts + 3;
    if (type == SP_DATE) return !*time;
    return sp_is(time, "hm") || sp_is(time, "hms") || sp_is(time, "hmp") || sp_is(time, "hmsp");
}

/* A program may give a picture that scrpaint check would refuse, and then the locale's serves. */
void sp_moment_complete(sp_item *item) {
    sp_field *field = item->field;
    const char *own = field->picture ? field->picture : "";
    field->length = read_picture(&item->mask, *own == '@' ? from_clarion(own) : sp_text_of(own));
    if (!has_parts_of(&item->mask, field->type)) {
        sp_mask_free(&item->mask);
        item->mask = (sp_mask){0};
        field->length = read_picture(&item->mask, local_picture(item));
    }
    item->mask.is_date = field->type != SP_TIME;
    field->height = 1;
    if (field->width <= 0 || field->width > field->length) field->width = field->length;
}

static sp_text piece_shown(const sp_item *item, picture_piece piece, sp_moment moment) {
    if (piece.part == 'p') return sp_text_of(moment.hour < 12 ? "AM" : "PM");
    if (piece.part == 'M' && piece.letters > 2)
        return sp_month_name(item->locale, moment.month, piece.letters > 3);
    char digits[16];
    int number = sp_moment_part(moment, piece.part);
    if (piece.part == 'h' && sp_has_slots(&item->mask, 'p')) number = (number + 11) % 12 + 1;
    if (piece.letters == 2) number %= 100;
    snprintf(digits, sizeof digits, "%0*d", sp_min(piece.letters, 4), number);
    return sp_text_of(digits);
}

sp_text sp_moment_shown(const sp_item *item, sp_text value) {
    sp_moment moment;
    if (!sp_moment_parse(item->field->type, value, &moment)) return sp_text_copy(value);
    sp_text shown = {0};
    bool has_hour = false;
    for (int at = 0; at < item->mask.picture.count;) {
        picture_piece piece = next_piece(item->mask.picture, &at, &has_hour);
        sp_text more = piece.part ? piece_shown(item, piece, moment) : (sp_text){0};
        if (!piece.part) sp_text_add(&shown, piece.point);
        for (int i = 0; i < more.count; i++) sp_text_add(&shown, more.at[i]);
        sp_text_free(&more);
    }
    return shown;
}

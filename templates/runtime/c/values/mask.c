/* A mask is the slots and the punctuation that a picture or a style gives a field. */
#include "value.h"

enum { SHORT_ZIP = 5 };

static const char *picture_of(const sp_field *field) {
    if (field->picture && *field->picture) return field->picture;
    switch (field->style) {
    case 'D': return "MM/DD/YY";
    case 'S': return "999-99-9999";
    case 'P': return "(999) 999-9999";
    case 'Z': return "99999-9999";
    default: return "";
    }
}

static sp_mask parse(sp_text picture, bool as_date) {
    sp_mask mask = {.is_date = as_date};
    for (int i = 0; i < picture.count; i++) {
        bool is_quoted = picture.at[i] == '\\' && i + 1 < picture.count;
        int point = picture.at[is_quoted ? ++i : i];
        bool is_slot = point == '9' || point == 'A' || point == '!' || point == 'X';
        if (as_date) is_slot = is_slot || point == 'Y' || point == 'M' || point == 'D';
        sp_text_add(&mask.kinds, is_slot && !is_quoted ? point : 0);
        sp_text_add(&mask.blank, is_slot && !is_quoted ? 0 : point);
    }
    return mask;
}

/* part_size counts the slots of that kind, or gives -1 if they are not side by side. */
static int part_size(const sp_mask *mask, int kind) {
    int size = 0;
    for (int i = 0; i < mask->kinds.count; i++) {
        if (mask->kinds.at[i] != kind) continue;
        if (size++ > 0 && mask->kinds.at[i - 1] != kind) return -1;
    }
    return size;
}

static bool has_date_parts(const sp_mask *mask) {
    int year = part_size(mask, 'Y');
    return (year == 2 || year == 4) && part_size(mask, 'M') == 2 && part_size(mask, 'D') == 2;
}

sp_mask sp_mask_of(const sp_field *field) {
    const char *written = picture_of(field);
    sp_text picture = sp_text_of(written);
    sp_mask mask = parse(picture, true);
    if (!has_date_parts(&mask)) {
        sp_mask_free(&mask);
        mask = parse(picture, false);
    }
    mask.is_zip = field->style == 'Z' && written != field->picture;
    sp_text_free(&picture);
    return mask;
}

void sp_mask_free(sp_mask *mask) {
    sp_text_free(&mask->kinds);
    sp_text_free(&mask->blank);
    sp_text_free(&mask->picture);
}

int sp_mask_slot_from(const sp_mask *mask, int index) {
    while (index < mask->kinds.count && !mask->kinds.at[index]) index++;
    return sp_min(index, mask->kinds.count);
}

int sp_mask_slot_before(const sp_mask *mask, int index) {
    do index--;
    while (index >= 0 && !mask->kinds.at[index]);
    return index;
}

int sp_mask_filled_end(const sp_mask *mask, sp_text text) {
    int end = mask->kinds.count;
    while (end > 0 && !(mask->kinds.at[end - 1] && text.at[end - 1])) end--;
    return end;
}

bool sp_mask_accepts(const sp_mask *mask, int index, int point) {
    if (index >= mask->kinds.count || sp_width(point) != 1) return false;
    int kind = mask->kinds.at[index];
    return kind == 'X' || kind == '!' || (kind == 'A' ? sp_is_letter(point) : sp_is_digit(point));
}

sp_text sp_mask_lay_out(const sp_mask *mask, sp_text value) {
    sp_text text = sp_text_copy(mask->blank);
    int used = 0;
    for (int i = 0; i < text.count && used < value.count; i++) {
        int point = value.at[used];
        if (!mask->kinds.at[i]) {
            if (point == text.at[i]) used++;
            continue;
        }
        if (sp_mask_accepts(mask, i, point)) text.at[i] = point;
        else if (point != ' ') break;
        used++;
    }
    if (used < value.count) sp_text_free(&text);
    return text;
}

static bool is_short_zip(const sp_mask *mask, sp_text text) {
    return mask->is_zip && sp_mask_filled_end(mask, text) == SHORT_ZIP;
}

sp_text sp_mask_value(const sp_mask *mask, sp_text text) {
    int end = is_short_zip(mask, text) ? SHORT_ZIP : text.count;
    sp_text value = sp_text_slice(text, 0, sp_mask_filled_end(mask, text) ? end : 0);
    for (int i = 0; i < value.count; i++)
        if (!value.at[i]) value.at[i] = ' ';
    sp_text_trim_end(&value);
    return value;
}

bool sp_mask_is_complete(const sp_mask *mask, sp_text text) {
    int gap = sp_text_find(text, 0);
    return gap < 0 || (gap > SHORT_ZIP && is_short_zip(mask, text));
}

static int part_value(const sp_mask *mask, sp_text text, int kind) {
    int value = 0;
    for (int i = 0; i < text.count; i++)
        if (mask->kinds.at[i] == kind) value = value * 10 + text.at[i] - '0';
    return value;
}

int sp_mask_read_date(const sp_mask *mask, sp_text value) {
    if (!mask->is_date || value.count != mask->kinds.count) return 0;
    for (int i = 0; i < value.count; i++) {
        int kind = mask->kinds.at[i];
        if (!kind && value.at[i] != mask->blank.at[i]) return 0;
        if (sp_is_date_part(kind) && !sp_is_digit(value.at[i])) return 0;
    }
    int year = part_value(mask, value, 'Y');
    if (part_size(mask, 'Y') == 2) year = sp_full_year(year);
    return sp_date_of(year, part_value(mask, value, 'M'), part_value(mask, value, 'D'));
}

int sp_mask_date(const sp_mask *mask, sp_text text) {
    return sp_mask_is_complete(mask, text) ? sp_mask_read_date(mask, text) : 0;
}

sp_text sp_mask_write_date(const sp_mask *mask, int date) {
    int year = date / 10000, month = date / 100 % 100, day = date % 100;
    sp_text text = sp_text_copy(mask->blank);
    for (int i = text.count - 1; i >= 0; i--) {
        int kind = mask->kinds.at[i], *part = kind == 'Y' ? &year : kind == 'M' ? &month : &day;
        if (kind) text.at[i] = sp_is_date_part(kind) ? '0' + *part % 10 : ' ';
        if (sp_is_date_part(kind)) *part /= 10;
    }
    return text;
}

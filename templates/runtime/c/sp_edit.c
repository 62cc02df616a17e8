/* Editing inside one field. An edit is made on a draft, which is kept only if all of it went in. */
#include <stdarg.h>
#include <stdio.h>

#include "sp_entry.h"

typedef struct {
    sp_text text;
    sp_caret caret;
    bool is_changed;
} draft;

static const char full[] = "The field is full.";

bool sp_refuse(sp_message *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text, sizeof why->text, format, arguments);
    va_end(arguments);
    return false;
}

static bool refuse_character(const sp_item *item, int point, const char *reason, sp_message *why) {
    char bytes[5];
    if (item->field->secret) return sp_refuse(why, "That character %s.", reason);
    sp_utf8_write(point, bytes);
    return sp_refuse(why, "\"%s\" %s.", bytes, reason);
}

bool sp_number_fits(const sp_item *item, sp_text text, sp_message *why) {
    const sp_field *field = item->field;
    int whole = sp_number_whole_size(text), decimals = field->decimals;
    for (int i = 0; i < text.count; i++) {
        int point = text.at[i];
        if (point == '-' && i > 0) return sp_refuse(why, "A minus sign goes first.");
        if (point == '.' && field->type != SP_DOUBLE)
            return sp_refuse(why, "Type a whole number.");
        if (point == '.' && i > whole) return sp_refuse(why, "A number has only one point.");
        if (point != '-' && point != '.' && !sp_is_digit(point))
            return sp_refuse(why, "Type a digit.");
    }
    if (sp_number_decimals(text) > decimals)
        return decimals ? sp_refuse(why, "At most %d decimal%s.", decimals, decimals > 1 ? "s" : "")
                        : sp_refuse(why, "Type a whole number.");
    if (decimals > 0 && whole > field->length - decimals - 1)
        return sp_refuse(why, "No room for more before the point.");
    return text.count <= field->length || sp_refuse(why, full);
}

/* A letter keeps its case where the charset lacks the other. */
static int in_case(const sp_item *item, int index, int point) {
    int style = item->field->style, changed = point;
    bool is_first = index == sp_first_index(item);
    if (sp_is_masked(item) && index < item->text.count && item->mask.kinds.at[index] == '!')
        style = 'U';
    if (style == 'U' || (style == 'F' && is_first)) changed = sp_upper(point);
    if (style == 'L') changed = sp_lower(point);
    return sp_can_encode(item->encoding, changed) ? changed : point;
}

static bool is_allowed(const sp_item *item, int typed, int point, sp_message *why) {
    if (point == '\n' && item->field->type == SP_MEMO) return true;
    if (!sp_is_printable(point)) return sp_refuse(why, "Control characters are not allowed.");
    for (const char *next = item->field->forbid; next && *next;) {
        int forbidden = sp_utf8_read(&next);
        if (forbidden == typed || forbidden == point)
            return refuse_character(item, forbidden, "is not allowed here", why);
    }
    return sp_can_encode(item->encoding, point) ||
           refuse_character(item, point, "is not in this screen's character set", why);
}

static void empty(const sp_item *item, draft *edit) {
    sp_text_set(&edit->text, sp_text_copy(item->mask.blank));
    sp_caret_place(item, &edit->caret, sp_first_index(item));
    edit->is_changed = true;
}

/* Punctuation after the first digit of a month, a day or a short year puts a zero before it. */
static void close_date_part(const sp_item *item, draft *edit) {
    const int *kinds = item->mask.kinds.at;
    int *text = edit->text.at, index = edit->caret.index, count = edit->text.count;
    if (index == 0 || index == count || kinds[index - 1] != kinds[index]) return;
    if (kinds[index] != 'Y' && kinds[index] != 'M' && kinds[index] != 'D') return;
    if (index > 1 && kinds[index - 2] == kinds[index]) return;
    if (index + 1 < count && kinds[index + 1] == kinds[index]) return;
    if (!text[index - 1] || (text[index] && !edit->caret.follows_typing)) return;
    text[index] = text[index - 1];
    text[index - 1] = '0';
    sp_caret_place(item, &edit->caret, sp_index_after(item, edit->text, index));
    edit->is_changed = true;
}

static bool type_in_mask(const sp_item *item, draft *edit, int typed, sp_message *why) {
    const sp_mask *mask = &item->mask;
    int index = edit->caret.index, point = in_case(item, index, typed);
    if (edit->caret.skipped < index && mask->blank.at[edit->caret.skipped] == typed) {
        edit->caret.skipped++;
        return true;
    }
    if (!sp_mask_accepts(mask, index, point)) {
        if (typed && sp_text_find(mask->blank, typed) >= 0) {
            if (mask->is_date) close_date_part(item, edit);
            return true;
        }
        if (index == mask->kinds.count) return sp_refuse(why, full);
        int kind = mask->kinds.at[index];
        if (kind != 'X' && kind != '!' && !(kind == 'A' && sp_is_letter(point)))
            return sp_refuse(why, kind == 'A' ? "Type a letter." : "Type a digit.");
        return refuse_character(item, point, "is not one cell wide", why);
    }
    if (!is_allowed(item, typed, point, why)) return false;
    if (edit->caret.is_selected) empty(item, edit);
    edit->text.at[index] = point;
    sp_caret_place(item, &edit->caret, sp_index_after(item, edit->text, index));
    edit->is_changed = edit->caret.follows_typing = true;
    return true;
}

static bool type_in_line(const sp_item *item, draft *edit, int typed, bool overtypes,
                         sp_message *why) {
    if (edit->caret.is_selected) empty(item, edit);
    int index = edit->caret.index, point = in_case(item, index, typed);
    bool is_mark = sp_width(point) == 0;
    if (!is_allowed(item, typed, point, why)) return false;
    if (is_mark && index == 0) return sp_refuse(why, "A combining mark follows a character.");
    bool is_at_break = point == '\n' || (index < edit->text.count && edit->text.at[index] == '\n');
    if (overtypes && !is_mark && !(is_at_break && item->field->type == SP_MEMO))
        sp_text_remove(&edit->text, index, sp_index_after(item, edit->text, index));
    sp_text_insert(&edit->text, index, point);
    sp_caret_place(item, &edit->caret, index + 1);
    edit->is_changed = true;
    if (sp_is_number(item)) return sp_number_fits(item, edit->text, why);
    return sp_text_width(edit->text, edit->text.count) <= item->field->length ||
           sp_refuse(why, full);
}

static bool finish(sp_item *item, sp_caret *caret, draft *edit, bool is_kept) {
    if (is_kept) *caret = edit->caret;
    if (!is_kept || !edit->is_changed) {
        sp_text_free(&edit->text);
        return is_kept;
    }
    for (int i = 0; !sp_is_masked(item) && i < edit->text.count; i++)
        edit->text.at[i] = in_case(item, i, edit->text.at[i]);
    sp_text_set(&item->text, edit->text);
    item->is_edited = true;
    return true;
}

static bool fits_record(const sp_item *item, sp_text text) {
    sp_text value = sp_is_masked(item) ? sp_mask_value(&item->mask, text) : sp_text_copy(text);
    bool fits = sp_encoded_size(item->encoding, value) <= item->byte_limit;
    sp_text_free(&value);
    return fits;
}

bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, sp_message *why) {
    draft edit = {sp_text_copy(item->text), *caret, false};
    bool went_in = true;
    for (int i = 0; went_in && i < typed.count; i++) {
        went_in = sp_is_masked(item) ? type_in_mask(item, &edit, typed.at[i], why)
                                     : type_in_line(item, &edit, typed.at[i], overtypes, why);
        if (went_in && !fits_record(item, edit.text)) went_in = sp_refuse(why, full);
    }
    return finish(item, caret, &edit, went_in);
}

void sp_edit_empty(sp_item *item, sp_caret *caret) {
    draft edit = {{0}, *caret, false};
    empty(item, &edit);
    finish(item, caret, &edit, true);
}

bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why) {
    if (caret->is_selected) {
        sp_edit_empty(item, caret);
        return true;
    }
    int from = backwards ? sp_index_before(item, item->text, caret->index) : caret->index;
    int to = backwards ? caret->index : sp_index_after(item, item->text, caret->index);
    if (from == to) return true;
    draft edit = {sp_text_copy(item->text), *caret, true};
    if (sp_is_masked(item)) edit.text.at[from] = 0;
    else sp_text_remove(&edit.text, from, to);
    sp_caret_place(item, &edit.caret, from);
    /* Without its point a number may not fit; one that came too long must be free to shrink. */
    sp_message ignored;
    bool must_fit = sp_is_number(item) && sp_number_fits(item, item->text, &ignored);
    return finish(item, caret, &edit, !must_fit || sp_number_fits(item, edit.text, why));
}

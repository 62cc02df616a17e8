/* This file handles typing and erasing inside one field. */
#include "edit.h"

#include <stdarg.h>
#include <stdio.h>

#include "../dates/dates.h"
#include "../entry/flow.h"

bool sp_refuse(sp_message *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text, sizeof why->text, format, arguments);
    va_end(arguments);
    return false;
}

static bool refuse_character(const sp_item *item, int point, sp_message_key key, sp_message *why) {
    char bytes[5], quoted[8];
    sp_utf8_write(point, bytes);
    snprintf(quoted, sizeof quoted, "\"%s\"", bytes);
    const char *hidden = sp_wording(item->locale, SP_SAY_THAT_CHARACTER);
    return sp_say(why, item->locale, key, "character", item->field->secret ? hidden : quoted);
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

bool sp_is_not_forbidden(const sp_item *item, int typed, int point, sp_message *why) {
    if (!sp_only_allows(item->field, typed, point))
        return refuse_character(item, typed, SP_SAY_NOT_ALLOWED, why);
    for (const char *next = item->field->forbid; next && *next;) {
        int forbidden = sp_utf8_read(&next);
        if (forbidden == typed || forbidden == point)
            return refuse_character(item, forbidden, SP_SAY_NOT_ALLOWED, why);
    }
    return true;
}

static bool is_allowed(const sp_item *item, int typed, int point, sp_message *why) {
    if (point == '\n' && sp_kind_of(item->field)->has_lines) return true;
    if (!sp_is_printable(point)) return sp_say(why, item->locale, SP_SAY_CONTROL_CHARACTER);
    if (!sp_is_not_forbidden(item, typed, point, why)) return false;
    return sp_can_encode(item->encoding, point) ||
           refuse_character(item, point, SP_SAY_NOT_IN_CHARSET, why);
}

static void blank(const sp_item *item, sp_edit *edit) {
    sp_text_set(&edit->text, sp_text_copy(item->mask.blank));
    sp_caret_place(item, &edit->caret, sp_first_index(item));
    edit->is_changed = true;
}

static bool refuse_in_slot(const sp_item *item, int index, int point, sp_message *why) {
    if (index == item->mask.kinds.count) return sp_say(why, item->locale, SP_SAY_FIELD_FULL);
    int kind = item->mask.kinds.at[index];
    if (kind != 'X' && kind != '!' && !(kind == 'A' && sp_is_letter(point)))
        return sp_say(why, item->locale, kind == 'A' ? SP_SAY_TYPE_LETTER : SP_SAY_TYPE_DIGIT);
    return refuse_character(item, point, SP_SAY_NOT_ONE_CELL, why);
}

static bool is_own(const sp_mask *mask, int point) {
    return point && sp_text_find(mask->blank, point) >= 0;
}

/* A separator belongs where the mask has one. At either end, most could be a sign or a point. */
static bool suits_separator(const sp_item *item, const sp_caret *caret, int point) {
    const sp_mask *mask = &item->mask;
    if (caret->index == mask->kinds.count) return is_own(mask, point) || point == ' ';
    if (caret->index > sp_first_index(item))
        return mask->is_date || !mask->kinds.at[caret->index - 1];
    return caret->run.is_iso || sp_is_among(point, " (") ||
           (is_own(mask, point) && !sp_is_among(point, "-."));
}

static bool pass_separator(sp_caret *caret) {
    caret->run.digits = 0;
    caret->run.is_opened = true;
    return true;
}

static bool type_separator(const sp_item *item, sp_edit *edit, int typed, sp_message *why) {
    int point = is_own(&item->mask, typed) ? typed : sp_plain_of(typed);
    if (sp_is_in_part(item, &edit->caret))
        return sp_close_part(item, edit, is_own(&item->mask, point), why);
    if (suits_separator(item, &edit->caret, point)) return pass_separator(&edit->caret);
    return refuse_in_slot(item, edit->caret.index, typed, why);
}

bool sp_type_in_mask(const sp_item *item, sp_edit *edit, int typed, sp_message *why) {
    const sp_mask *mask = &item->mask;
    int index = edit->caret.index, plain = sp_plain_of(typed);
    int point = sp_is_digit(plain) ? plain : in_case(item, index, typed);
    bool is_punctuation = sp_is_separator(typed, mask->is_date || sp_is_moment(item)) ||
                          (is_own(mask, typed) && !sp_is_digit(plain));
    int iso_year = mask->is_date && is_punctuation ? sp_iso_year(item, edit, plain) : 0;
    if (iso_year) return sp_begin_iso(item, edit, iso_year, why);
    if (edit->caret.skipped < index && mask->blank.at[edit->caret.skipped] == typed) {
        edit->caret.skipped++;
        return pass_separator(&edit->caret);
    }
    bool extends_year = sp_is_digit(point) && sp_year_goes_on(item, edit);
    if (!extends_year && !sp_mask_accepts(mask, index, point))
        return is_punctuation ? type_separator(item, edit, typed, why)
                              : refuse_in_slot(item, index, point, why);
    if (!is_allowed(item, typed, point, why)) return false;
    if (edit->caret.is_selected) sp_text_set(&edit->text, sp_text_copy(mask->blank));
    if (extends_year) sp_extend_year(item, edit, point);
    return extends_year || sp_fill_slot(item, edit, point, why);
}

/* Overtyping replaces a whole cluster, but a code point that joins the cluster before it replaces
 * nothing. */
static void insert(const sp_item *item, sp_edit *edit, int point, bool overtypes) {
    int index = edit->caret.index;
    bool is_at_break = point == '\n' || (index < edit->text.count && edit->text.at[index] == '\n');
    if (overtypes && !(is_at_break && sp_kind_of(item->field)->has_lines) &&
        !sp_continues_cluster(edit->text, index, point))
        sp_text_remove(&edit->text, index, sp_index_after(item, edit->text, index));
    sp_text_insert(&edit->text, index, point);
    sp_caret_place(item, &edit->caret, index + 1);
    edit->is_changed = true;
}

/* A record's buffer may have less room than the field. */
static bool fits_record(const sp_item *item, sp_text text, sp_message *why) {
    sp_item typed = *item;
    typed.text = text;
    typed.is_edited = true;
    bool is_shaped = sp_is_masked(item) || sp_is_number(item);
    sp_text value = is_shaped ? sp_item_value(&typed) : sp_text_copy(text);
    /* A number does without its leading 0 where there is no room for that. */
    int first = value.count > 0 && value.at[0] == '-';
    int spare = sp_is_number(item) && value.count > first + 1 && value.at[first] == '0';
    bool fits = sp_encoded_size(item->encoding, value) - spare <= item->byte_limit;
    sp_text_free(&value);
    return fits || sp_say(why, item->locale, SP_SAY_FIELD_FULL);
}

static bool type_in_number(const sp_item *item, sp_edit *edit, int typed, bool overtypes,
                           sp_message *why) {
    int index = edit->caret.index, point = sp_plain_of(typed);
    if (!sp_is_not_forbidden(item, typed, point, why)) return false;
    /* A leading or doubled blank is ignored, so it does not erase a selected value. */
    if (point == ' ' && (index == 0 || edit->text.at[index - 1] == ' ')) return true;
    if (edit->caret.is_selected) blank(item, edit);
    insert(item, edit, point, overtypes);
    return sp_number_may_grow(item, edit->text, why) && fits_record(item, edit->text, why);
}

static bool type_in_line(const sp_item *item, sp_edit *edit, int typed, bool overtypes,
                         sp_message *why) {
    if (edit->caret.is_selected) blank(item, edit);
    int index = edit->caret.index, point = in_case(item, index, typed);
    if (!is_allowed(item, typed, point, why)) return false;
    if (sp_width(point) == 0 && index == 0)
        return sp_say(why, item->locale, SP_SAY_COMBINING_MARK);
    insert(item, edit, point, overtypes);
    return sp_text_width(edit->text, edit->text.count) <= item->field->length ||
           sp_say(why, item->locale, SP_SAY_FIELD_FULL);
}

static bool type_one(const sp_item *item, sp_edit *edit, int typed, bool overtypes,
                     sp_message *why) {
    if (sp_is_number(item)) return type_in_number(item, edit, typed, overtypes, why);
    if (sp_is_moment(item))
        return sp_type_in_moment(item, edit, typed, why) && fits_record(item, edit->text, why);
    bool went_in = sp_is_masked(item) ? sp_type_in_mask(item, edit, typed, why)
                                      : type_in_line(item, edit, typed, overtypes, why);
    return went_in && fits_record(item, edit->text, why);
}

sp_edit sp_edit_of(const sp_item *item, const sp_caret *caret, int today) {
    return (sp_edit){sp_text_copy(item->text), *caret, item->doubt, false, today, item->unseen};
}

bool sp_edit_keep(sp_item *item, sp_caret *caret, sp_edit *edit) {
    *caret = edit->caret;
    item->doubt = edit->doubt;
    item->unseen = edit->unseen;
    item->is_edited |= edit->is_changed;
    bool has_case = edit->is_changed && !sp_is_masked(item) && !sp_is_number(item);
    for (int i = 0; has_case && i < edit->text.count; i++)
        edit->text.at[i] = in_case(item, i, edit->text.at[i]);
    sp_text_set(&item->text, edit->text);
    return true;
}

/* The reason for which a number or a date refuses a key would give a secret away, so it is
 * replaced. */
static bool discard(const sp_item *item, sp_edit *edit, sp_message *why) {
    sp_text_free(&edit->text);
    if (item->field->secret && (sp_is_number(item) || item->mask.is_date || sp_is_moment(item)) &&
        !sp_is(why->text, sp_wording(item->locale, SP_SAY_FIELD_FULL)))
        refuse_character(item, 0, SP_SAY_NOT_ALLOWED, why);
    return false;
}

/* A refused key is easy to see in plain text. In a number, a mask or a secret, or where the key is
 * forbidden, the rest may pass for another value. */
static bool leaves_doubt(const sp_item *item, int index, int typed) {
    sp_message ignored;
    return sp_is_number(item) || sp_is_masked(item) || item->field->secret ||
           !sp_is_not_forbidden(item, typed, in_case(item, index, typed), &ignored);
}

bool sp_edit_type(sp_item *item, sp_caret *caret, sp_text typed, bool overtypes, int today,
                  sp_message *why) {
    sp_edit edit = sp_edit_of(item, caret, today);
    if (typed.count == 1 && sp_press_date_key(item, &edit, typed.at[0]))
        return sp_edit_keep(item, caret, &edit);
    for (int i = 0; i < typed.count; i++) {
        sp_caret before = edit.caret;
        if (type_one(item, &edit, typed.at[i], overtypes, why)) {
            sp_check_order(item, &before, &edit, sp_plain_of(typed.at[i]));
            continue;
        }
        sp_message century;
        sp_refuse_century(item, &century);
        const char *reason = sp_is(why->text, century.text) ? century.text : "";
        if (leaves_doubt(item, before.index, typed.at[i]))
            sp_doubt_add(&item->doubt, item->field, typed, reason);
        return discard(item, &edit, why);
    }
    return sp_edit_keep(item, caret, &edit);
}

void sp_edit_empty(sp_item *item, sp_caret *caret) {
    sp_edit edit = {.caret = *caret};
    blank(item, &edit);
    sp_edit_keep(item, caret, &edit);
}

bool sp_edit_erase(sp_item *item, sp_caret *caret, bool backwards, sp_message *why) {
    int far = (backwards ? sp_index_before : sp_index_after)(item, item->text, caret->index);
    return sp_edit_erase_to(item, caret, far, why);
}

bool sp_edit_erase_to(sp_item *item, sp_caret *caret, int far, sp_message *why) {
    /* The letters of an open month do not show, so they are erased before anything that does. */
    if (sp_is_month_open(item, caret)) {
        caret->run.letter_count = 0;
        return true;
    }
    sp_edit edit = sp_edit_of(item, caret, 0);
    int from = sp_min(far, caret->index), to = sp_max(far, caret->index);
    if (caret->is_selected) {
        blank(item, &edit);
    } else if (from != to) {
        for (int i = from; sp_is_masked(item) && i < to; i++)
            edit.text.at[i] = item->mask.blank.at[i];
        if (sp_is_masked(item)) from = sp_mask_slot_from(&item->mask, from);
        else sp_text_remove(&edit.text, from, to);
        sp_caret_place(item, &edit.caret, from);
        edit.is_changed = true;
    }
    /* Without its point a number may not fit; one that came too long must be free to shrink. */
    sp_message ignored;
    bool must_fit = sp_is_number(item) && sp_number_may_grow(item, item->text, &ignored);
    if (must_fit && !sp_number_may_grow(item, edit.text, why)) {
        sp_doubt_add(&item->doubt, item->field, (sp_text){0},
                     sp_wording(item->locale, SP_SAY_NOT_ERASED));
        return discard(item, &edit, why);
    }
    if (sp_text_compare(edit.text, item->mask.blank) == 0) edit.doubt = (sp_doubt){0};
    return sp_edit_keep(item, caret, &edit);
}

bool sp_edit_is_full(const sp_item *item, const sp_caret *caret) {
    if (sp_kind_of(item->field)->is_control || item->doubt.is_set) return false;
    if (caret->is_selected || caret->index < item->text.count) return false;
    if (sp_is_number(item)) return sp_number_is_full(item);
    if (!sp_is_masked(item))
        return sp_text_width(item->text, item->text.count) >= item->field->length;
    return !sp_may_be_century(item, item->text, &caret->run) && !sp_is_awaiting_more(&caret->run);
}

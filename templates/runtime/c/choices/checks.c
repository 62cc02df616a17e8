/* This file says why a field cannot take a choice, and drops a value that is no choice. */
#include <stdio.h>
#include <stdlib.h>

#include "../kinds/control.h"

/* A message shows the start of a value, and none of its control characters. */
static sp_message shortened_value(sp_text value, bool lists_lines) {
    enum { MOST_SHOWN = 30 };
    sp_text text = {0};
    for (int i = 0; i < value.count && text.count <= MOST_SHOWN; i++) {
        bool is_gap = lists_lines && value.at[i] == '\n';
        if (is_gap) sp_text_add(&text, ',');
        sp_text_add(&text, is_gap ? ' ' : sp_is_printable(value.at[i]) ? value.at[i] : '?');
    }
    if (text.count > MOST_SHOWN) text.at[(text.count = MOST_SHOWN + 1) - 1] = SP_ELLIPSIS;
    sp_message shown = {""};
    char *bytes = sp_text_utf8(text);
    sp_message_add(&shown, bytes);
    free(bytes);
    sp_text_free(&text);
    return shown;
}

bool sp_drop_strays(sp_item *item, sp_text kept, sp_text strays, sp_message *why) {
    sp_message shown = shortened_value(strays, true);
    sp_item_choose(item, kept);
    return sp_say_about(why, item, SP_SAY_CHOICE_DROPPED, "value", shown.text);
}

static bool is_plain_number(sp_text text) {
    int at = text.at[0] == '-', digits = 0, points = 0;
    for (; at < text.count; at++) {
        if (sp_is_digit(text.at[at])) digits++;
        else if (text.at[at] != '.' || digits == 0 || points++ > 0) return false;
        else digits = 0;
    }
    return digits > 0;
}

/* The result counts the cells of the value that the length limits, or is -1 if the field cannot
 * hold such a value. */
static int cells_of_choice(const sp_item *item, sp_text value) {
    if (sp_text_find(value, '\n') >= 0) return -1;
    if (!sp_is_masked(item) && !sp_is_number(item)) return sp_text_width(value, value.count);
    if (sp_is_number(item) && !is_plain_number(value)) return -1;
    sp_item trial = *item;
    trial.given = trial.text = (sp_text){0};
    sp_item_give(&trial, sp_text_copy(value));
    int cells = sp_item_is_misfit(&trial) ? -1 : 0;
    if (sp_is_number(item))
        cells = sp_number_decimals(trial.given) <= item->field->decimals ? trial.text.count : -1;
    sp_text_free(&trial.given);
    sp_text_free(&trial.text);
    return cells;
}

bool sp_check_new_choice(const sp_item *item, const sp_choice_list *list, sp_text value, int depth,
                         int capacity, sp_message *why) {
    const sp_field *field = item->field;
    bool has_own_length = sp_is_typed(field) || !sp_is_set(field->choices);
    bool fits_record = sp_encoded_size(item->encoding, value) <= capacity;
    int length = has_own_length || !fits_record ? field->length : sp_max(field->length, SP_OPEN_LENGTH);
    bool holds_tree = sp_kind_of(field)->takes_editable && !field->editable;
    int levels = list->count > 0 && holds_tree ? list->at[list->count - 1].depth + 2 : 1;
    levels = sp_min(levels, SP_MOST_CHOICE_LEVELS);
    int cells = value.count > 0 ? cells_of_choice(item, value) : 0, limit = 0;
    sp_message_key key;
    if (list->count == SP_MOST_CHOICES) key = SP_SAY_TOO_MANY_CHOICES, limit = SP_MOST_CHOICES;
    else if (value.count == 0) key = SP_SAY_CHOICE_EMPTY;
    else if (depth >= levels) key = SP_SAY_CHOICE_TOO_DEEP, limit = levels;
    else if (cells < 0) key = SP_SAY_CHOICE_UNFIT;
    else if (cells > length || !fits_record) key = SP_SAY_CHOICE_TOO_LONG, limit = length;
    else if (sp_list_index(list, value) >= 0) key = SP_SAY_CHOICE_TWICE;
    else return true;
    char number[16];
    snprintf(number, sizeof number, "%d", limit);
    sp_message shown = shortened_value(value, false);
    return sp_say(why, item->locale, key, "field", field->name, "value", shown.text, "most", number,
                  "levels", number, "length", number);
}

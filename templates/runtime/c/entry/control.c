/* What a control's definition says about its values and its parts. */
#include "control.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_LIST = 5, TYPED_LIST_LENGTH = 20, SLIDER_WIDTH = 24 };
enum { MEMO_LENGTH = 1000, MEMO_WIDTH = 40, MEMO_HEIGHT = 4 };

const char *const sp_color_names[SP_COLOR_COUNT] = {
    "black",    "blue",         "green",    "cyan",      "red",        "magenta",
    "brown",    "lightgray",    "darkgray", "lightblue", "lightgreen", "lightcyan",
    "lightred", "lightmagenta", "yellow",   "white"};

bool sp_is_typed(const sp_field *field) {
    return !sp_is_control(field) || field->editable || field->type == SP_MEMO ||
           field->type == SP_SLIDER;
}

bool sp_is_instant(const sp_field *field) {
    return field->type == SP_SLIDER || (!sp_is_typed(field) && field->type != SP_BUTTON);
}

static void add_choice(sp_item *item, const char *bytes, int size) {
    sp_text choice = sp_decode((sp_encoding){SP_UTF8, NULL}, bytes, size);
    sp_text_trim_end(&choice);
    item->choices = sp_resize(item->choices, (item->choice_count + 1) * sizeof choice);
    item->choices[item->choice_count++] = choice;
}

/* Returns the cells of the longest. */
static int read_choices(sp_item *item) {
    sp_type type = item->field->type;
    const char *next = item->field->choices;
    while ((type == SP_RADIO || type == SP_CYCLE || type == SP_LIST) && sp_is_set(next)) {
        int size = (int)strcspn(next, "\n");
        add_choice(item, next, size);
        next += size + (next[size] == '\n');
    }
    for (int i = 0; type == SP_PALETTE && i < SP_COLOR_COUNT; i++)
        add_choice(item, sp_color_names[i], (int)strlen(sp_color_names[i]));
    int longest = 1;
    for (int i = 0; i < item->choice_count; i++)
        longest = sp_max(longest, sp_text_width(item->choices[i], item->choices[i].count));
    return longest;
}

static int given_or(int given, int usual) { return given > 0 ? given : usual; }

static int usual_width(const sp_item *item, int length) {
    switch (item->field->type) {
    case SP_CHECKBOX: return 3;
    case SP_LIST: return length + 2;
    case SP_SLIDER: return SLIDER_WIDTH;
    case SP_PALETTE: return 2 * SP_COLOR_COUNT;
    case SP_MEMO: return sp_min(MEMO_WIDTH, item->field->length);
    case SP_BUTTON: return sp_text_width(item->caption, item->caption.count) + 4;
    default: return length + 4;
    }
}

void sp_control_complete(sp_item *item) {
    sp_field *field = item->field;
    int length = read_choices(item), count = sp_max(1, item->choice_count), height = 1;
    if (field->editable) length = sp_max(length, TYPED_LIST_LENGTH);
    if (field->type == SP_MEMO) length = MEMO_LENGTH;
    if (field->type == SP_SLIDER) {
        if (!sp_is_set(field->min)) sp_field_set(field, "min", "0");
        if (!sp_is_set(field->max)) sp_field_set(field, "max", "100");
        length = sp_max((int)strlen(field->min), (int)strlen(field->max));
        field->step = given_or(field->step, 1);
    }
    if (field->type == SP_RADIO) height = count;
    if (field->type == SP_MEMO) height = given_or(field->height, MEMO_HEIGHT);
    if (field->type == SP_LIST)
        height = given_or(field->height, sp_min(count, LONGEST_LIST) + field->editable);
    if (field->image) height = given_or(field->height, 1);
    field->height = height;
    field->length = given_or(field->length, length);
    field->width = given_or(field->width, usual_width(item, length));
}

sp_track sp_track_of(const sp_item *item) {
    const sp_field *field = item->field;
    int digits = sp_max((int)strlen(field->min), (int)strlen(field->max));
    sp_track track = {atof(field->min), atof(field->max), 0, sp_max(2, field->width - 1 - digits)};
    sp_text value = sp_item_value(item);
    for (int i = 0; i < sp_number_whole_size(value); i++)
        if (sp_is_digit(value.at[i])) track.value = 10 * track.value + (value.at[i] - '0');
    if (value.count > 0 && value.at[0] == '-') track.value = -track.value;
    sp_text_free(&value);
    return track;
}

static bool says_yes(sp_text text) {
    char word[8] = " ";
    if (text.count < 1 || text.count > 4) return false;
    for (int i = 0; i < text.count; i++)
        word[i + 1] = text.at[i] > ' ' && text.at[i] <= 'z' ? (char)sp_lower(text.at[i]) : '?';
    return strstr(" true t yes y 1 ", strcat(word, " ")) != NULL;
}

bool sp_item_is_checked(const sp_item *item) { return says_yes(item->given); }

void sp_control_value(const sp_item *item, sp_text *value) {
    const sp_field *field = item->field;
    if (field->type == SP_BUTTON) value->count = 0;
    if (field->type == SP_CHECKBOX)
        sp_text_set(value, sp_text_of(says_yes(*value) ? "true" : "false"));
    if (value->count > 0 || !sp_is_instant(field)) return;
    if (item->choice_count > 0) sp_text_set(value, sp_text_copy(item->choices[0]));
    if (field->type != SP_SLIDER) return;
    sp_track track = sp_track_of(item);
    sp_text_set(value, sp_text_of(track.low <= 0 && track.high >= 0 ? "0" : field->min));
    sp_text_set(value, sp_number_parse(*value));
}

int sp_chosen(const sp_item *item) {
    sp_text value = sp_item_value(item);
    int index = 0;
    while (index < item->choice_count && sp_text_compare(item->choices[index], value) != 0) index++;
    sp_text_free(&value);
    return index < item->choice_count ? index : -1;
}

/* This file lists a field's keys and checks the rules that they set. A new key is a member of
 * sp_field and a row of the table below. Copying, freeing, sp_field_set and checking all follow
 * from that row. */
#include <stdlib.h>

#include "../dates/dates.h"

static sp_message shape_of(const sp_item *item) {
    static const char parts[] = "YMDhms";
    static const sp_message_key letters[] = {
        SP_SAY_YEAR_LETTER, SP_SAY_MONTH_LETTER,  SP_SAY_DAY_LETTER,
        SP_SAY_HOUR_LETTER, SP_SAY_MINUTE_LETTER, SP_SAY_SECOND_LETTER,
    };
    sp_message shape = {""};
    for (int i = 0; i < item->mask.kinds.count; i++) {
        int kind = item->mask.kinds.at[i];
        char bytes[5];
        sp_utf8_write(kind | item->mask.blank.at[i], bytes);
        const char *part = kind ? strchr(parts, kind) : NULL;
        /* A month's name has two slots, but it is written MMM. */
        if (item->mask.has_month_name && i == sp_slots_of(&item->mask, 'M').start)
            sp_message_add(&shape, sp_wording(item->locale, SP_SAY_MONTH_LETTER));
        if (part) sp_message_add(&shape, sp_wording(item->locale, letters[part - parts]));
        else sp_message_add(&shape, kind == 'p' ? "AM/P" : bytes);
    }
    return shape;
}

static sp_message moment_written(const sp_item *item, const char *value) {
    sp_message shown = {""};
    sp_text text = sp_text_of(value);
    sp_text_set(&text, sp_moment_shown(item, text));
    char *bytes = sp_text_utf8(text);
    sp_message_add(&shown, bytes);
    free(bytes);
    sp_text_free(&text);
    return shown;
}

/* A message shows a bound or a choice as the person would type it. The value ends at a '\n'. */
static sp_message written(const sp_item *item, const char *value) {
    sp_message shown = {""};
    sp_message_add(&shown, value ? value : "");
    shown.text[strcspn(shown.text, "\n")] = 0;
    if (sp_is_moment(item)) return moment_written(item, shown.text);
    char *point = sp_is_number(item) ? strchr(shown.text, '.') : NULL;
    if (point) *point = item->locale->decimal;
    return shown;
}

/* A program may have given a buffer that is too short for what T or the calendar put in. */
static bool fits_buffer(const sp_item *item, sp_message *why) {
    sp_text value = sp_item_value(item);
    bool fits = !item->is_edited || value.count <= item->byte_limit;
    sp_text_free(&value);
    return fits || sp_say(why, item->locale, SP_SAY_FIELD_FULL);
}

static bool check_moment(const sp_item *item, sp_message *why) {
    sp_moment moment;
    bool is_date_wrong = item->mask.is_date;
    if (!sp_item_is_misfit(item)) {
        if (!sp_typed_moment(item, &moment)) {
            sp_message shape = shape_of(item);
            return sp_say_about(why, item, SP_SAY_INCOMPLETE, "shape", shape.text);
        }
        if (sp_moment_is_real(moment)) return fits_buffer(item, why);
        is_date_wrong = !sp_moment_has_real_date(moment);
    }
    return sp_say_about(why, item, is_date_wrong ? SP_SAY_NOT_A_DATE : SP_SAY_NOT_A_TIME);
}

static bool check_mask(const sp_item *item, sp_message *why) {
    if (sp_is_moment(item)) return check_moment(item, why);
    const sp_mask *mask = &item->mask;
    bool is_misfit = sp_item_is_misfit(item);
    /* A given value that is longer than the mask passes, and goes back to the record unchanged. */
    if (is_misfit && item->given.count > mask->kinds.count) return true;
    if (is_misfit || !sp_mask_is_complete(mask, item->text)) {
        sp_message shape = shape_of(item);
        sp_message_key key = mask->is_zip ? SP_SAY_INCOMPLETE_ZIP : SP_SAY_INCOMPLETE;
        return sp_say_about(why, item, key, "shape", shape.text);
    }
    return !mask->is_date || sp_mask_date(mask, item->text) ||
           sp_say_about(why, item, SP_SAY_NOT_A_DATE);
}

static void make_comparable(const sp_item *item, sp_text *value) {
    sp_text_trim_end(value);
    if (sp_is_number(item)) sp_text_set(value, sp_number_parse(*value));
    if (sp_is_moment(item)) sp_moment_hold(item, value);
    if (!sp_is_masked(item) || sp_is_moment(item)) return;
    sp_text text = sp_mask_lay_out(&item->mask, *value);
    int date = item->mask.is_date ? sp_mask_date(&item->mask, text) : 0;
    if (text.count > 0) sp_text_set(value, sp_mask_value(&item->mask, text));
    if (date) sp_text_insert(value, 0, date);
    sp_text_free(&text);
}

/* compare_with frees the other value. */
static int compare_with(const sp_item *item, sp_text other) {
    sp_text value = sp_item_value(item);
    make_comparable(item, &value);
    make_comparable(item, &other);
    int order = (sp_is_number(item) ? sp_number_compare : sp_text_compare)(value, other);
    sp_text_free(&value);
    sp_text_free(&other);
    return order;
}

static bool check_bounds(sp_item *item, const char *min, const char *max, sp_message *why) {
    bool is_low = sp_is_set(min) && compare_with(item, sp_text_of(min)) < 0;
    bool is_high = sp_is_set(max) && compare_with(item, sp_text_of(max)) > 0;
    if (!is_low && !is_high) return true;
    if (item->field->clamp) {
        sp_item_choose(item, sp_text_of(is_low ? min : max));
        return true;
    }
    sp_message low = written(item, min), high = written(item, max);
    sp_message_key key = min ? SP_SAY_AT_LEAST : SP_SAY_AT_MOST;
    if (item->mask.is_date || sp_is_moment(item)) key = min ? SP_SAY_OR_LATER : SP_SAY_OR_EARLIER;
    if (min && max) key = SP_SAY_BETWEEN;
    return sp_say_about(why, item, key, "min", low.text, "max", high.text);
}

/* The result is null for a bound that is not set, and otherwise the caller frees it. */
static char *bound_now(const sp_item *item, const char *bound, bool is_max) {
    if (!bound) return NULL;
    sp_text value = sp_value_of_key(item, bound, is_max);
    char *bytes = sp_text_utf8(value);
    sp_text_free(&value);
    return bytes;
}

static bool check_range(sp_item *item, sp_message *why) {
    char *min = bound_now(item, item->field->min, false);
    char *max = bound_now(item, item->field->max, true);
    bool passes = check_bounds(item, min, max, why);
    free(min);
    free(max);
    return passes;
}

int sp_matching_choice(const sp_item *item) {
    sp_text value = sp_item_value(item);
    int index = sp_list_index(&item->choices, value);
    bool has_forms = value.count > 0 && (sp_is_number(item) || sp_is_masked(item));
    sp_text_free(&value);
    for (int i = 0; index < 0 && has_forms && i < item->choices.count; i++)
        if (compare_with(item, sp_text_copy(item->choices.at[i].value)) == 0) index = i;
    return index;
}

static sp_message written_choice(const sp_item *item, sp_text text, bool is_value) {
    char *bytes = sp_text_utf8(text);
    sp_message shown = is_value ? written(item, bytes) : (sp_message){""};
    if (!is_value) sp_message_add(&shown, bytes);
    free(bytes);
    return shown;
}

sp_message sp_written_label(const sp_item *item, int index) {
    bool is_value = item->choices.at[index].label.count == 0;
    return written_choice(item, *sp_label_at(&item->choices, index), is_value);
}

/* A typed field is to be filled with a value, so its message gives both that and the label. */
static void list_choice(const sp_item *item, int index, sp_message *list) {
    sp_message value = written_choice(item, item->choices.at[index].value, true);
    sp_message label = sp_written_label(item, index);
    bool has_both = !sp_kind_of(item->field)->is_control && !sp_is(value.text, label.text);
    sp_message_add(list, has_both ? value.text : label.text);
    if (!has_both) return;
    sp_message_add(list, " (");
    sp_message_add(list, label.text);
    sp_message_add(list, ")");
}

static bool check_choices(sp_item *item, sp_message *why) {
    enum { MOST_LISTED = 100 }; /* The message line could not show more. */
    const sp_choice_list *choices = &item->choices;
    const sp_field *field = item->field;
    if (field->editable || !sp_takes_choices(field) || sp_matching_choice(item) >= 0) return true;
    if (choices->count == 0)
        return !choices->is_given || !sp_kind_of(field)->is_control ||
               sp_drop_strays(item, (sp_text){0}, item->given, why);
    const char *separator = sp_is_number(item) && item->locale->decimal == ',' ? "; " : ", ";
    sp_message list = {""};
    for (int i = 0; i < sp_min(choices->count, MOST_LISTED); i++) {
        if (i > 0) sp_message_add(&list, separator);
        list_choice(item, i, &list);
    }
    return sp_say_about(why, item, SP_SAY_ONE_OF, "choices", list.text);
}

typedef enum { TEXT_KEY, NUMBER_KEY, FLAG_KEY, LETTER_KEY, TYPE_KEY, END_KEY } key_form;

/* Rules run in the order of the table, on a value that is complete and not empty. Each runs for
 * every field, so it passes one that lacks its key. */
#define KEY(name) #name, offsetof(sp_field, name)
static const struct {
    const char *name;
    size_t offset;
    key_form form;
    bool (*rule)(sp_item *item, sp_message *why);
} field_keys[] = {
    {KEY(name), TEXT_KEY, NULL},
    {KEY(row), NUMBER_KEY, NULL},
    {KEY(col), NUMBER_KEY, NULL},
    {KEY(order), NUMBER_KEY, NULL},
    {KEY(type), TYPE_KEY, NULL},
    {KEY(length), NUMBER_KEY, NULL},
    {KEY(width), NUMBER_KEY, NULL},
    {KEY(decimals), NUMBER_KEY, NULL},
    {KEY(style), LETTER_KEY, NULL},
    {KEY(picture), TEXT_KEY, NULL},
    {KEY(display), FLAG_KEY, NULL},
    {KEY(required), FLAG_KEY, NULL},
    {KEY(clamp), FLAG_KEY, NULL},
    {KEY(secret), FLAG_KEY, NULL},
    {KEY(min), TEXT_KEY, check_range},
    {KEY(max), TEXT_KEY, NULL},
    {KEY(choices), TEXT_KEY, check_choices},
    {KEY(format), TEXT_KEY, sp_check_format},
    {KEY(pattern), TEXT_KEY, sp_check_pattern},
    {KEY(only), TEXT_KEY, NULL},
    {KEY(placeholder), TEXT_KEY, NULL},
    {KEY(forbid), TEXT_KEY, NULL},
    {KEY(initial), TEXT_KEY, NULL},
    {KEY(help), TEXT_KEY, NULL},
    {KEY(when), TEXT_KEY, NULL},
    {KEY(rule), TEXT_KEY, NULL},
    {KEY(formula), TEXT_KEY, NULL},
    {KEY(error), TEXT_KEY, NULL},
    {KEY(dupe), FLAG_KEY, NULL},
    {KEY(color), TEXT_KEY, NULL},
    {KEY(height), NUMBER_KEY, NULL},
    {KEY(label), TEXT_KEY, NULL},
    {KEY(editable), FLAG_KEY, NULL},
    {KEY(step), NUMBER_KEY, NULL},
    {KEY(key), TEXT_KEY, NULL},
    {KEY(hot), FLAG_KEY, NULL},
    {KEY(hidden), FLAG_KEY, NULL},
    {KEY(dimmed), FLAG_KEY, NULL},
    {KEY(end), END_KEY, NULL},
    {KEY(on_select), TEXT_KEY, NULL},
    {KEY(on_deselect), TEXT_KEY, NULL},
    {KEY(image), FLAG_KEY, NULL},
    {KEY(choice_labels), TEXT_KEY, NULL},
    {KEY(choice_depths), TEXT_KEY, NULL},
    {KEY(multiple), FLAG_KEY, NULL},
    {KEY(max_rows), NUMBER_KEY, NULL},
};
#undef KEY
enum { FIELD_KEY_COUNT = sizeof field_keys / sizeof *field_keys };

static bool passes_rules(sp_item *item, sp_message *why) {
    if (!sp_check_doubt(item, why)) return false;
    if (sp_holds(item, SP_HOLDS_NOTHING)) return true;
    if (item->field->multiple) return sp_check_ticks(item, why);
    if (item->grid)
        return !item->field->required || !sp_item_is_empty(item) ||
               sp_say_about(why, item, SP_SAY_NEEDS_A_ROW);
    if (sp_holds(item, SP_HOLDS_TRUTH) && item->field->required && !sp_item_is_checked(item))
        return sp_say_about(why, item, SP_SAY_MUST_BE_CHECKED);
    if (sp_item_is_empty(item))
        return !item->field->required || sp_say_about(why, item, SP_SAY_REQUIRED);
    if (sp_is_masked(item) && !check_mask(item, why)) return false;
    if (sp_is_number(item) && item->is_edited && !sp_check_number(item, why)) return false;
    for (int i = 0; i < FIELD_KEY_COUNT; i++)
        if (field_keys[i].rule && !field_keys[i].rule(item, why)) return false;
    return true;
}

/* A field's error belongs to its rule. With no rule, it stands in for every other message. */
bool sp_check_rules(sp_item *item, sp_message *why) {
    if (passes_rules(item, why)) return true;
    bool is_replaced = sp_is_set(item->field->error) && !sp_is_set(item->field->rule);
    return is_replaced && sp_refuse(why, "%s", item->field->error);
}

static void *member_of(sp_field *field, int index) {
    return (char *)field + field_keys[index].offset;
}

sp_field *sp_field_new(void) { return sp_zeroed(sizeof(sp_field)); }

sp_field *sp_field_copy(const sp_field *field) {
    sp_field *copy = sp_field_new();
    *copy = *field;
    for (int i = 0; i < FIELD_KEY_COUNT; i++) {
        const char **text = field_keys[i].form == TEXT_KEY ? member_of(copy, i) : NULL;
        if (text) *text = sp_duplicate(*text);
    }
    return copy;
}

void sp_field_free(sp_field *field) {
    for (int i = 0; field && i < FIELD_KEY_COUNT; i++)
        if (field_keys[i].form == TEXT_KEY) free((void *)*(const char **)member_of(field, i));
    free(field);
}

sp_end sp_end_named(const char *name, sp_end otherwise) {
    static const char *const names[] = {"accept", "cancel", "none", "keep", "event", "back"};
    for (int end = SP_END_ACCEPT; end <= SP_END_BACK; end++)
        if (sp_is(name, names[end])) return (sp_end)end;
    return otherwise;
}

int sp_field_set(sp_field *field, const char *key, const char *value) {
    for (int i = 0; i < FIELD_KEY_COUNT; i++) {
        if (!sp_is(key, field_keys[i].name)) continue;
        void *member = member_of(field, i);
        switch (field_keys[i].form) {
        case NUMBER_KEY: *(int *)member = atoi(value); break;
        case FLAG_KEY: *(int *)member = sp_is(value, "true"); break;
        case LETTER_KEY: *(int *)member = *value; break;
        case TYPE_KEY: *(sp_type *)member = sp_type_named(value); break;
        case END_KEY: *(sp_end *)member = sp_end_named(value, SP_END_ACCEPT); break;
        case TEXT_KEY:
            free((void *)*(const char **)member);
            *(const char **)member = sp_duplicate(value);
        }
        return 1;
    }
    return 0;
}

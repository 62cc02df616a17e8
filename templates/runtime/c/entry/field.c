/* This file lists a field's keys and checks the rules that they set. A new key is a member of
 * sp_field and a row of the table below. Copying, freeing, sp_field_set and checking all follow
 * from that row. */
#include <stdlib.h>

#include "../typing/edit.h"

static bool check_mask(const sp_item *item, sp_message *why) {
    const sp_mask *mask = &item->mask;
    bool is_misfit = sp_item_is_misfit(item);
    /* A given value that is longer than the mask passes, and goes back to the record unchanged. */
    if (is_misfit && item->given.count > mask->kinds.count) return true;
    if (is_misfit || !sp_mask_is_complete(mask, item->text)) {
        char shape[256] = "";
        for (int i = 0, size = 0; i < mask->kinds.count && size + 5 < (int)sizeof shape; i++)
            size += sp_utf8_write(mask->kinds.at[i] | mask->blank.at[i], shape + size);
        return sp_refuse(why, "%s is incomplete: type it as %s%s.", sp_item_name(item),
                         mask->is_zip ? "99999 or " : "", shape);
    }
    return !mask->is_date || sp_mask_date(mask, item->text) ||
           sp_refuse(why, "%s is not a real date.", sp_item_name(item));
}

static void make_comparable(const sp_item *item, sp_text *value) {
    sp_text_trim_end(value);
    if (sp_is_number(item)) sp_text_set(value, sp_number_parse(*value));
    if (!sp_is_masked(item)) return;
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

static bool check_range(sp_item *item, sp_message *why) {
    const char *min = item->field->min, *max = item->field->max, *name = sp_item_name(item);
    bool is_low = sp_is_set(min) && compare_with(item, sp_text_of(min)) < 0;
    bool is_high = sp_is_set(max) && compare_with(item, sp_text_of(max)) > 0;
    if (!is_low && !is_high) return true;
    if (item->field->clamp) {
        sp_item_give(item, sp_text_of(is_low ? min : max));
        return true;
    }
    if (min && max) return sp_refuse(why, "%s must be from %s to %s.", name, min, max);
    if (item->mask.is_date)
        return sp_refuse(why, "%s must be %s or %s.", name, min ? min : max,
                         min ? "later" : "earlier");
    return sp_refuse(why, "%s must be at %s %s.", name, min ? "least" : "most", min ? min : max);
}

static bool check_choices(sp_item *item, sp_message *why) {
    const char *next = item->field->choices;
    if (!sp_is_set(next) || item->field->editable) return true;
    char list[sizeof why->text] = "";
    while (*next) {
        int size = (int)strcspn(next, "\n");
        if (compare_with(item, sp_decode((sp_encoding){SP_UTF8, NULL}, next, size)) == 0)
            return true;
        if (strlen(list) + size + 3 < sizeof list)
            strncat(strcat(list, *list ? ", " : ""), next, size);
        next += size + (next[size] == '\n');
    }
    return sp_refuse(why, "%s must be one of: %s.", sp_item_name(item), list);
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
};
#undef KEY
enum { FIELD_KEY_COUNT = sizeof field_keys / sizeof *field_keys };

bool sp_check_rules(sp_item *item, sp_message *why) {
    if (!sp_check_doubt(item, why)) return false;
    if (sp_holds(item, SP_HOLDS_NOTHING)) return true;
    if (sp_holds(item, SP_HOLDS_TRUTH) && item->field->required && !sp_item_is_checked(item))
        return sp_refuse(why, "%s must be checked.", sp_item_name(item));
    if (sp_item_is_empty(item))
        return !item->field->required || sp_say_about(why, item, SP_SAY_REQUIRED);
    if (sp_is_masked(item) && !check_mask(item, why)) return false;
    if (sp_is_number(item) && item->is_edited && !sp_check_number(item, why)) return false;
    for (int i = 0; i < FIELD_KEY_COUNT; i++)
        if (field_keys[i].rule && !field_keys[i].rule(item, why)) return false;
    return true;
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

static sp_end end_named(const char *name) {
    if (sp_is(name, "cancel")) return SP_END_CANCEL;
    return sp_is(name, "none") ? SP_END_NONE : SP_END_ACCEPT;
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
        case END_KEY: *(sp_end *)member = end_named(value); break;
        case TEXT_KEY:
            free((void *)*(const char **)member);
            *(const char **)member = sp_duplicate(value);
        }
        return 1;
    }
    return 0;
}

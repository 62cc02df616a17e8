/* A field's rules, in the order that they run. */
#include <string.h>

#include "control.h"
#include "../typing/edit.h"

static bool check_mask(const sp_item *item, sp_message *why) {
    const sp_mask *mask = &item->mask;
    bool is_misfit = sp_item_is_misfit(item);
    /* A value that is longer than its field comes back unchanged. */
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

/* Puts a value in the form in which the item compares it. */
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

/* Compares the item's value with another, which it frees. */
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

static bool check_choices(const sp_item *item, sp_message *why) {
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

bool sp_check_rules(sp_item *item, sp_message *why) {
    if (!sp_check_doubt(item, why)) return false;
    if (item->field->type == SP_BUTTON) return true;
    if (item->field->type == SP_CHECKBOX && item->field->required && !sp_item_is_checked(item))
        return sp_refuse(why, "%s must be checked.", sp_item_name(item));
    if (sp_item_is_empty(item))
        return !item->field->required || sp_refuse(why, "%s is required.", sp_item_name(item));
    if (sp_is_masked(item) && !check_mask(item, why)) return false;
    if (sp_is_number(item) && item->is_edited && !sp_check_number(item, why)) return false;
    return check_range(item, why) && check_choices(item, why);
}

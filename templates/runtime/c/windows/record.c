/* This file copies values between items and the variables of the program's record. */
#include "record.h"

#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The result is the shortest digits that read back as the same double. Only digits are taken from
 * the C library and given to it, since its decimal point follows the locale. */
static sp_text text_of_double(double number) {
    sp_text text = {0};
    char written[48];
    if (!isfinite(number)) return text;
    for (int decimals = DBL_DIG - 1; decimals <= DBL_DIG + 1; decimals++) {
        snprintf(written, sizeof written, "%.*e", decimals, number);
        if (strtod(written, NULL) == number) break;
    }
    const char *next = written;
    for (; *next != 'e'; next++)
        if (sp_is_digit(*next)) sp_text_add(&text, *next);
    int whole = atoi(next + 1) + 1;
    for (; whole < 0; whole++) sp_text_insert(&text, 0, '0');
    while (text.count < whole) sp_text_add(&text, '0');
    sp_text_insert(&text, whole, '.');
    if (number < 0) sp_text_insert(&text, 0, '-');
    return text;
}

/* A number that is too large becomes 0, since the nearest that fits would be another number. */
static long long_of(const char *digits) {
    errno = 0;
    long number = strtol(digits, NULL, 10);
    return errno == ERANGE ? 0 : number;
}

static void store_number(const sp_binding *binding, sp_text number) {
    enum { EXPONENT_SIZE = 16 };
    char *digits = sp_zeroed(number.count + EXPONENT_SIZE), *end = digits;
    for (int i = 0; i < number.count; i++)
        if (number.at[i] != '.') *end++ = (char)number.at[i];
    snprintf(end, EXPONENT_SIZE, "e-%d", sp_number_decimals(number));
    if (binding->storage == SP_AS_LONG) *(long *)binding->value = long_of(digits);
    else *(double *)binding->value = strtod(digits, NULL);
    free(digits);
}

static void store_text(const sp_binding *binding, sp_encoding encoding, sp_text text) {
    char *buffer = binding->value;
    int used = 0;
    for (int i = 0; i < text.count; i++) {
        char bytes[5] = "?";
        int size = sp_max(1, sp_encode(encoding, text.at[i], bytes));
        if (used + size >= binding->size) break;
        memcpy(buffer + used, bytes, size);
        used += size;
    }
    memset(buffer + used, 0, binding->size - used);
}

/* A number that is held as text has the field's decimals, and no leading 0 that has no room.
 * One that is still too long is left out: cut short, it would be another number. */
static void store_number_as_text(const sp_binding *binding, const sp_item *item, sp_text number) {
    sp_text text = sp_number_pad(number, item->field->decimals);
    int first = text.at[0] == '-';
    if (text.count >= binding->size && text.at[first] == '0')
        sp_text_remove(&text, first, first + 1);
    if (text.count >= binding->size) text.count = 0;
    store_text(binding, item->encoding, text);
    sp_text_free(&text);
}

static void trim_buffer(char *buffer, int size) {
    const char *zero = memchr(buffer, 0, size);
    int used = zero ? (int)(zero - buffer) : size;
    while (used > 0 && buffer[used - 1] == ' ') buffer[--used] = 0;
}

static void remember(sp_binding *binding, const sp_item *item) {
    memcpy(binding->seen_bytes, binding->value, binding->size);
    sp_text_set(&binding->seen_value, sp_item_value(item));
}

void sp_binding_store(sp_binding *binding, const sp_item *item) {
    if (binding->array) sp_array_store(binding->array, item);
    if (binding->storage == SP_AS_NOTHING) return;
    sp_text value = sp_item_value(item);
    bool is_changed = sp_text_compare(value, binding->seen_value) != 0;
    if (binding->storage == SP_AS_BOOL) {
        if (is_changed) *(unsigned char *)binding->value = sp_item_is_checked(item);
    } else if (binding->storage != SP_AS_TEXT) {
        if (is_changed) store_number(binding, value);
    } else {
        trim_buffer(binding->value, binding->size);
        bool is_blank = *(char *)binding->value == 0;
        if (sp_is_number(item) && (is_changed || is_blank))
            store_number_as_text(binding, item, value);
        else if (is_changed) store_text(binding, item->encoding, value);
    }
    sp_text_free(&value);
    remember(binding, item);
}

sp_text sp_binding_read(const sp_binding *binding, const sp_item *item) {
    sp_text value;
    if (binding->storage == SP_AS_BOOL) {
        value = sp_text_of(*(unsigned char *)binding->value ? "true" : "");
    } else if (binding->storage == SP_AS_LONG) {
        char written[32];
        snprintf(written, sizeof written, "%ld", *(long *)binding->value);
        value = sp_text_of(written);
    } else if (binding->storage == SP_AS_DOUBLE) {
        value = text_of_double(*(double *)binding->value);
    } else {
        value = sp_decode(item->encoding, binding->value, binding->size);
    }
    sp_text_trim_end(&value);
    if (sp_is_number(item)) {
        sp_text_trim(&value);
        sp_text_set(&value, sp_number_parse(value));
    }
    return value;
}

/* The result says whether the record's value is blank, which includes 0 and false. */
static bool load(sp_binding *binding, sp_entry *entry, int index) {
    sp_item *item = &entry->items[index];
    sp_text value = sp_binding_read(binding, item);
    /* A 0 from the program shows empty, unless it is the one that was typed. */
    sp_text held = sp_item_value(item);
    if (sp_is_number(item) && sp_number_is_zero(value) && !sp_number_is_zero(held)) value.count = 0;
    bool is_blank = value.count == 0;
    sp_item_hold(item, &value);
    if (sp_text_compare(value, held) != 0) {
        /* A function may only have tidied what was typed, so the doubt stays. */
        if (!entry->is_calling) sp_item_trust(item);
        sp_entry_give(entry, index, is_blank ? (sp_text){0} : sp_text_copy(value));
    }
    sp_text_free(&value);
    sp_text_free(&held);
    remember(binding, item);
    /* The value that a control shows in place of a blank must then be stored. */
    if (is_blank) binding->seen_value.count = 0;
    return is_blank;
}

void sp_binding_load(sp_binding *binding, sp_entry *entry, int index) {
    sp_item *item = &entry->items[index];
    if (binding->array && sp_array_load(binding->array, entry, item) &&
        item == sp_current_field(entry)) {
        /* The cursor's seat depends on the new rows' conditions. */
        sp_entry_derive(entry);
        sp_entry_arrive(entry, entry->prompt);
    }
    if (binding->size > 0 && memcmp(binding->seen_bytes, binding->value, binding->size) != 0)
        load(binding, entry, index);
}

/* A field that is long enough to overflow a long gets the long's range. */
static void limit_to_long(sp_field *field) {
    char bound[32];
    if (field->length < snprintf(bound, sizeof bound, "%ld", LONG_MAX)) return;
    if (!field->max) sp_field_set(field, "max", bound);
    snprintf(bound, sizeof bound, "%ld", LONG_MIN);
    if (!field->min) sp_field_set(field, "min", bound);
}

/* A program may leave the type out where the storage tells it. */
static sp_type type_held_as(const sp_field *field, sp_storage storage) {
    const sp_kind *kind = sp_kind_of(field);
    if (kind->holds == SP_HOLDS_ROWS) return field->type;
    if (storage == SP_AS_BOOL) return SP_CHECKBOX;
    if (storage == SP_AS_NOTHING) return SP_BUTTON;
    bool is_whole = kind->holds == SP_HOLDS_NUMBER && !kind->takes_decimals;
    if (storage == SP_AS_TEXT || is_whole) return field->type;
    return storage == SP_AS_LONG ? SP_LONG : SP_DOUBLE;
}

sp_binding sp_binding_for(const sp_entry *entry, const sp_field *definition, sp_encoding encoding,
                          sp_storage storage, int size, sp_item *item) {
    sp_field field = *definition;
    sp_holding holds = sp_kind_of(&field)->holds;
    if (holds == SP_HOLDS_NOTHING || holds == SP_HOLDS_ROWS) storage = SP_AS_NOTHING;
    field.type = type_held_as(&field, storage);
    const int sizes[] = {sp_max(0, size), sizeof(long), sizeof(double), 1, 0};
    int capacity = storage == SP_AS_TEXT ? size - 1 : INT_MAX;
    *item = sp_item_of(&field, encoding, &entry->locale, capacity);
    if (storage == SP_AS_LONG) limit_to_long(item->field);
    return (sp_binding){storage, NULL, sizes[storage], sp_zeroed(sizes[storage] + 1), {0}, NULL};
}

sp_binding sp_bind(sp_entry *entry, const sp_field *field, sp_encoding encoding,
                   sp_storage storage, void *value, int size) {
    sp_item item;
    sp_binding binding = sp_binding_for(entry, field, encoding, storage, size, &item);
    binding.value = value;
    int index = entry->count;
    sp_entry_add(entry, item);
    if (binding.storage == SP_AS_NOTHING) return binding;
    if (load(&binding, entry, index) || sp_item_is_empty(&entry->items[index]))
        sp_entry_give_default(entry, index);
    sp_entry_renew_doubt(entry, &entry->items[index]);
    return binding;
}

void sp_binding_free(sp_binding *binding) {
    if (binding->array) sp_array_free(binding->array);
    free(binding->seen_bytes);
    sp_text_free(&binding->seen_value);
}

/* This file copies values between COBOL's items, which have pictures, and the engine's buffers. */
#include <stdlib.h>
#include <string.h>

#include "../../c/kinds/kind.h"
#include "gs.h"

static bool is_number(const gs_item *item) { return item->attributes.type & COB_TYPE_NUMERIC; }

static bool is_moment(sp_holding holds) {
    return holds == SP_HOLDS_DATE || holds == SP_HOLDS_TIME || holds == SP_HOLDS_DATETIME;
}

void gs_put_text(void *item, size_t size, const char *text) {
    size_t used = strlen(text);
    memset(item, ' ', size);
    memcpy(item, text, used < size ? used : size);
}

static void get_text(char *text, const void *item, size_t size) {
    memcpy(text, item, size);
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == 0)) size--;
    text[size] = 0;
}

/* The digits are a sign followed by all of the item's digits, with no point. */
static void move_digits(gs_item *item, char *digits, bool is_to_item) {
    cob_field_attr attributes = item->attributes;
    attributes.type = COB_TYPE_NUMERIC_DISPLAY;
    attributes.flags = COB_FLAG_HAVE_SIGN | COB_FLAG_SIGN_SEPARATE | COB_FLAG_SIGN_LEADING;
    cob_field plain = {attributes.digits + 1u, (unsigned char *)digits, &attributes};
    if (is_to_item) cob_move(&plain, &item->field);
    else cob_move(&item->field, &plain);
}

static void give_number(gs_item *item) {
    char digits[COB_MAX_DIGITS + 2] = "", *next = item->buffer;
    int count = item->attributes.digits, whole = count - item->attributes.scale;
    move_digits(item, digits, false);
    if (digits[0] == '-') *next++ = '-';
    for (int i = 0; i < count; i++) {
        if (i == whole) *next++ = '.';
        *next++ = sp_is_digit(digits[i + 1]) ? digits[i + 1] : '0';
    }
    *next = 0;
}

/* A number that is too large for its picture becomes 0: cut short, it would be another number. */
static void take_number(gs_item *item) {
    char digits[COB_MAX_DIGITS + 2];
    int scale = item->attributes.scale, room = item->attributes.digits - scale;
    const char *text = item->buffer + strspn(item->buffer, "-0");
    int whole = (int)strcspn(text, ".");
    const char *fraction = text + whole + (text[whole] == '.');
    memset(digits, '0', sizeof digits);
    digits[0] = whole <= room && item->buffer[0] == '-' ? '-' : '+';
    if (whole <= room) {
        memcpy(digits + 1 + room - whole, text, whole);
        memcpy(digits + 1 + room, fraction, sp_min(scale, (int)strlen(fraction)));
    }
    move_digits(item, digits, true);
}

void gs_give_item(gs_item *item) {
    if (memcmp(item->seen, item->field.data, item->field.size) == 0) return;
    if (item->storage == SP_AS_BOOL) *item->buffer = *item->field.data == 'Y';
    else if (item->tick_size) gs_give_ticks(item);
    else if (item->seen_text) gs_give_moment(item);
    else if (is_number(item)) give_number(item);
    else get_text(item->buffer, item->field.data, item->field.size);
    memcpy(item->seen, item->field.data, item->field.size);
}

void gs_take_item(gs_item *item) {
    if (item->storage == SP_AS_BOOL) *item->field.data = *item->buffer ? 'Y' : 'N';
    else if (item->tick_size) gs_take_ticks(item);
    else if (item->seen_text) gs_take_moment(item);
    else if (is_number(item)) take_number(item);
    else gs_put_text(item->field.data, item->field.size, item->buffer);
    memcpy(item->seen, item->field.data, item->field.size);
}

/* An EXTERNAL record starts as zero bytes, and so does seen. Any difference was put there by the
 * program. */
gs_item *gs_item_of(const cob_field *field, const sp_field *definition) {
    enum { SIGN_ZERO_AND_POINT = 3, ISO_SIZE = sizeof "2027-01-05T14:30:00" };
    const sp_kind *kind = sp_kind_of(definition);
    gs_item *item = sp_zeroed(sizeof *item);
    item->attributes = *field->attr;
    item->field = (cob_field){field->size, field->data, &item->attributes};
    item->storage = kind->holds == SP_HOLDS_TRUTH ? SP_AS_BOOL : SP_AS_TEXT;
    item->size = (int)field->size + 1 + (is_number(item) ? SIGN_ZERO_AND_POINT : 0);
    if (is_moment(kind->holds)) {
        item->size = ISO_SIZE;
        item->seen_text = sp_zeroed(item->size);
    }
    if (definition->multiple) gs_hold_ticks(item, definition);
    item->buffer = sp_zeroed(item->size);
    item->seen = sp_zeroed(field->size);
    return item;
}

void gs_give_records(void) {
    for (gs_panel *panel = gs_panels; panel; panel = panel->next) {
        for (gs_item *item = panel->items; item; item = item->next) gs_give_item(item);
        gs_give_grids(panel);
        gs_give_switches(panel);
    }
}

void gs_take_records(void) {
    for (gs_panel *panel = gs_panels; panel; panel = panel->next) {
        for (gs_item *item = panel->items; item; item = item->next) gs_take_item(item);
        gs_take_grids(panel);
        gs_take_switches(panel);
    }
}

const char *gs_take_message(gs_panel *panel) {
    enum { SIZE = sizeof panel->control->message };
    static char *message;
    char bytes[SIZE + 1];
    get_text(bytes, panel->control->message, SIZE);
    gs_put_text(panel->control->message, SIZE, "");
    free(message);
    return message = sp_screen_message(panel->screen, bytes);
}

/* This file copies a checklist between its group in the record, which is a count and a table of the
 * ticked values, and the engine's buffer, which has one value on each line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gs.h"

enum { COUNT_DIGITS = 5 };

static int slot_count(const gs_item *item) {
    return ((int)item->field.size - COUNT_DIGITS) / item->tick_size;
}

static char *tick_slot(const gs_item *item, int index) {
    return (char *)item->field.data + COUNT_DIGITS + index * item->tick_size;
}

/* The second argument is "ticks=SIZE,BYTES": the size of a slot, and that of the buffer. The table
 * has a slot for each tick that such a buffer could hold. */
void gs_hold_ticks(gs_item *item, const sp_field *definition) {
    char *sizes = gs_text_argument(2);
    if (sscanf(sizes, "ticks=%d,%d", &item->tick_size, &item->size) == 2)
        item->name = sp_duplicate(definition->name);
    free(sizes);
}

void gs_give_ticks(gs_item *item) {
    int count = 0, used = 0;
    for (int i = 0; i < COUNT_DIGITS; i++)
        if (sp_is_digit(item->field.data[i])) count = 10 * count + item->field.data[i] - '0';
    if (count > slot_count(item))
        sp_screen_fail("The count of %s is %d, and its table has %d places.", item->name, count,
                       slot_count(item));
    for (int i = 0; i < count; i++) {
        const char *slot = tick_slot(item, i);
        int size = item->tick_size;
        while (size > 0 && (slot[size - 1] == ' ' || slot[size - 1] == 0)) size--;
        if (size == 0) continue;
        if (used > 0) item->buffer[used++] = '\n';
        if (used + size >= item->size)
            sp_screen_fail("The values of %s take more than %d bytes.", item->name, item->size - 1);
        memcpy(item->buffer + used, slot, size);
        used += size;
    }
    memset(item->buffer + used, 0, item->size - used);
}

void gs_take_ticks(gs_item *item) {
    char digits[16];
    int count = 0;
    memset(item->field.data, ' ', item->field.size);
    for (const char *line = item->buffer; *line; count++) {
        int size = (int)strcspn(line, "\n");
        if (count == slot_count(item) || size > item->tick_size)
            sp_screen_fail("The table %s has no room for all that is ticked:\n%s", item->name,
                           item->buffer);
        memcpy(tick_slot(item, count), line, size);
        line += size + (line[size] == '\n');
    }
    snprintf(digits, sizeof digits, "%0*d", COUNT_DIGITS, count);
    memcpy(item->field.data, digits, COUNT_DIGITS);
}

bool gs_check_tick_room(const sp_window *window, const char *field, const char *value) {
    const gs_panel *panel = gs_panels;
    while (panel && panel->screen->window != window) panel = panel->next;
    for (const gs_item *item = panel ? panel->items : NULL; item; item = item->next)
        if (item->name && sp_names_match(item->name, field) && (int)strlen(value) > item->tick_size)
            return sp_refuse_call(
                "GS-ADD-CHOICE: a value of %s has at most %d bytes, and \"%s\" has more.",
                item->name, item->tick_size, value);
    return true;
}

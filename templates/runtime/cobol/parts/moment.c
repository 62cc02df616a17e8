/* This file converts a date or a time between the engine's ISO text and COBOL's run of digits. */
#include <string.h>

#include "gs.h"

/* A shape has # for each byte of the item. */
static const char *shape_of(const gs_item *item) {
    enum { TIME_SIZE = 6, DATE_SIZE = 8 };
    if (item->field.size == TIME_SIZE) return "##:##:##";
    return item->field.size == DATE_SIZE ? "####-##-##" : "####-##-##T##:##:##";
}

/* INITIALIZE leaves zeros in a date and blanks in a time, where zeros would be midnight. */
static unsigned char filler_of(const gs_item *item) {
    return item->attributes.type & COB_TYPE_NUMERIC ? '0' : ' ';
}

static bool is_empty_moment(const gs_item *item) {
    for (size_t i = 0; i < item->field.size; i++) {
        unsigned char byte = item->field.data[i];
        if (byte && byte != ' ' && byte != filler_of(item)) return false;
    }
    return true;
}

/* An item that holds no real moment reaches the engine as it is, so that the read stops there. */
void gs_give_moment(gs_item *item) {
    const unsigned char *next = item->field.data;
    char *end = item->buffer;
    memset(item->buffer, 0, item->size);
    for (const char *shape = is_empty_moment(item) ? "" : shape_of(item); *shape; shape++) {
        int byte = *shape == '#' ? *next++ : *shape;
        *end++ = byte > ' ' && byte <= '~' ? (char)byte : '?';
    }
    strcpy(item->seen_text, item->buffer);
}

/* A moment that is only partly typed leaves the item empty. Seconds that are left out are 00. */
void gs_take_moment(gs_item *item) {
    if (strcmp(item->seen_text, item->buffer) == 0 && *item->field.data) return;
    strcpy(item->seen_text, item->buffer);
    const char *shape = shape_of(item), *text = item->buffer;
    unsigned char *next = item->field.data;
    memset(next, '0', item->field.size);
    for (; *shape && (*shape == '#' ? sp_is_digit(*text) : *shape == *text); shape++, text++)
        if (*shape == '#') *next++ = *text;
    bool is_whole = !*text && (!*shape || strcmp(shape, ":##") == 0);
    if (!is_whole) memset(item->field.data, filler_of(item), item->field.size);
}

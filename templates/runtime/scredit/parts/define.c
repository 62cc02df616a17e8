/* The initialisation routines define their screens with these calls. */
#include <string.h>

#include "screens.h"
#include "../../c/entry/entry.h"

static void empty(const sp_part *part) {
    if (part->value) memset(part->value, 0, part->size);
    if (part->rows) sp_empty_rows(part);
}

bool S_DefineScreen(const char *name, int number, int options) {
    bool is_new;
    sp_screen *screen = sp_screen_to_define(name, &is_new);
    if (is_new) {
        screen->number = number;
        screen->options = options;
    } else if (screen->window) {
        sp_next_record(screen->window);
    } else {
        for (int i = 0; i < screen->part_count; i++) empty(&screen->parts[i]);
    }
    return is_new;
}

void S_DefineCharset(sp_charset charset, const unsigned short *code_page) {
    sp_screen_being_defined("S_DefineCharset")->encoding = (sp_encoding){charset, code_page};
}

void S_DefineColor(const char *color) {
    sp_replace(&sp_screen_being_defined("S_DefineColor")->color, color);
}

void S_DefineColorRuns(const sp_color_run *runs, int count) {
    sp_screen *screen = sp_screen_being_defined("S_DefineColorRuns");
    screen->runs = runs;
    screen->run_count = count;
}

static sp_part *add(const char *call, sp_part_kind kind, int number, const char *key,
                    const char *text) {
    sp_screen *screen = sp_screen_being_defined(call);
    screen->parts = sp_resize(screen->parts, (screen->part_count + 1) * sizeof(sp_part));
    sp_part *part = &screen->parts[screen->part_count++];
    *part = (sp_part){
        .kind = kind, .number = number, .key = sp_duplicate(key), .text = sp_duplicate(text)};
    return part;
}

void S_DefineText(int row, const char *text) { add("S_DefineText", SP_TEXT_PART, row, NULL, text); }

void S_DefineKey(const char *key, const char *value) {
    add("S_DefineKey", SP_KEY_PART, 0, key, value);
}

void S_DefineLink(const char *screen) { add("S_DefineLink", SP_LINK_PART, 0, NULL, screen); }

void S_DefineEndKey(const char *key, sp_end end, const char *links) {
    add("S_DefineEndKey", SP_END_KEY_PART, end, key, links && *links ? links : NULL);
}

void S_DefineItem(int depth, const char *label) {
    add("S_DefineItem", SP_ITEM_PART, depth, NULL, label);
}

void S_DefineItemKey(const char *key, const char *value) {
    add("S_DefineItemKey", SP_ITEM_KEY_PART, 0, key, value);
}

void S_DefineField(const sp_field *field, sp_storage storage, void *value, int size) {
    sp_part *part = add("S_DefineField", SP_FIELD_PART, storage, NULL, NULL);
    part->field = sp_field_copy(field);
    part->value = value;
    part->size = size;
    empty(part);
}

/* kinds has a bit set for each sp_part_kind that is wanted. */
static sp_part *last_part(const char *call, int kinds) {
    sp_screen *screen = sp_screen_being_defined(call);
    for (int i = screen->part_count - 1; i >= 0; i--)
        if (kinds & 1 << screen->parts[i].kind) return &screen->parts[i];
    sp_screen_fail("%s: call S_DefineField first.", call);
}

void S_DefineValid(sp_valid valid, void *context) {
    last_part("S_DefineValid", 1 << SP_FIELD_PART)->valid = (sp_hook){valid, context};
}

void S_DefineEvent(sp_valid event, void *context) {
    int kinds = 1 << SP_FIELD_PART | 1 << SP_END_KEY_PART | 1 << SP_ITEM_PART;
    last_part("S_DefineEvent", kinds)->event = (sp_hook){event, context};
}

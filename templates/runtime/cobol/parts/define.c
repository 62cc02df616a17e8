/* The generated program GS-PANELS calls these functions. After its items, each call takes literals
 * of the form "key=value". One that begins with + continues the value before it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../c/kinds/kind.h"
#include "gs.h"

gs_panel *gs_panels;

typedef struct {
    int next; /* Arguments count from 1. */
    char *key, *value;
} settings;

typedef struct {
    gs_panel *panel;
    char *program;
} hook;

static bool read_setting(settings *from) {
    free(from->key);
    from->key = NULL;
    for (int used = 0; from->next <= cob_get_num_params(); from->next++) {
        const char *text = cob_get_param_data(from->next);
        int skipped = *text == '+', size = cob_get_param_size(from->next) - skipped;
        if (from->key && !skipped) break;
        from->key = sp_resize(from->key, used + size + 1);
        memcpy(from->key + used, text + skipped, size);
        from->key[used += size] = 0;
    }
    if (!from->key) return false;
    from->value = from->key + strcspn(from->key, "=");
    if (*from->value) *from->value++ = 0;
    return true;
}

static bool is(const settings *from, const char *key) { return strcmp(from->key, key) == 0; }

static const char *call_hook(void *context) {
    hook *called = context;
    gs_take_records();
    cob_call(called->program, 0, NULL);
    gs_give_records();
    return gs_take_message(called->panel);
}

static hook *hook_of(const char *program) {
    if (!cob_resolve(program))
        sp_screen_fail("There is no program %s, which the screen %s calls. Write it in the hooks "
                       "file.", program, gs_panels->screen->name);
    hook *made = sp_zeroed(sizeof *made);
    *made = (hook){gs_panels, sp_duplicate(program)};
    return made;
}

/* An item that the program has already set is left alone. */
static void start_as(char *item, size_t size, const char *text) {
    if (*item == 0) gs_put_text(item, size, text);
}

#define START_AS(item, text) start_as((char *)&(item), sizeof(item), text)

/* The arguments are PANEL-1, PANEL-4 and the panel's name. */
int GS__PANEL(gs_control *control, gs_settings *set) {
    gs_panel *panel = sp_zeroed(sizeof *panel);
    for (settings from = {.next = 3}; read_setting(&from);)
        S_DefineScreen(from.value, gs_panels ? gs_panels->screen->number + 1 : 0, 0);
    *panel = (gs_panel){sp_screen_being_defined("GS-PANEL"), control, set, .next = gs_panels};
    gs_panels = panel;
    start_as(&control->ending, offsetof(gs_control, last_field), "");
    START_AS(control->last_field, "0000");
    START_AS(control->action, "");
    START_AS(control->point, "0000");
    START_AS(control->message, "");
    START_AS(set->sound, "N");
    START_AS(set->hertz, "00440");
    START_AS(set->duration, "00100");
    START_AS(set->status, "N");
    START_AS(set->cursor, "");
    return 0;
}

/* The text lists the code points of the bytes 128 to 255, with a blank between them. */
static const unsigned short *code_page_of(char *text) {
    static unsigned short points[128];
    for (int i = 0; i < 128; i++) points[i] = (unsigned short)strtol(text, &text, 10);
    return points;
}

int GS__SCREEN(void) {
    sp_screen *screen = gs_panels->screen;
    for (settings from = {.next = 1}; read_setting(&from);) {
        if (is(&from, "enter")) screen->options |= SP_ENTER_NEXT;
        else if (is(&from, "check")) screen->options |= SP_CHECK_ON_LEAVE;
        else if (is(&from, "autoskip")) screen->options |= SP_AUTOSKIP;
        else if (is(&from, "ascii")) S_DefineCharset(SP_ASCII, NULL);
        else if (is(&from, "code_page")) S_DefineCharset(SP_CODE_PAGE, code_page_of(from.value));
        else if (is(&from, "main")) S_DefineMain();
        else if (is(&from, "opens")) S_DefineLink(from.value);
        else if (is(&from, "color")) S_DefineColor(from.value);
        else S_DefineKey(from.key, from.value);
    }
    return 0;
}

/* Each argument is "row=text". */
int GS__TEXT(void) {
    for (settings from = {.next = 1}; read_setting(&from);)
        S_DefineText(atoi(from.key), from.value);
    return 0;
}

/* Each argument is "row,col,width=color". */
int GS__COLORS(void) {
    sp_screen *screen = gs_panels->screen;
    for (settings from = {.next = 1}; read_setting(&from);) {
        int count = screen->run_count;
        sp_color_run *runs = sp_resize((void *)screen->runs, (count + 1) * sizeof *runs);
        sscanf(from.key, "%d,%d,%d", &runs[count].row, &runs[count].col, &runs[count].width);
        runs[count].color = sp_duplicate(from.value);
        S_DefineColorRuns(runs, count + 1);
    }
    return 0;
}

static void define_item(const sp_field *field) {
    if (sp_kind_of(field)->holds == SP_HOLDS_NOTHING) {
        S_DefineField(field, SP_AS_NOTHING, NULL, 0);
    } else {
        gs_item *item = gs_item_of(cob_get_param_field(1, "GS-FIELD"), field);
        item->next = gs_panels->items;
        gs_panels->items = item;
        S_DefineField(field, item->storage, item->buffer, item->size);
    }
}

/* The settings follow item_count items, which define takes. */
static int define_field(int item_count, void (*define)(const sp_field *)) {
    sp_field *field = sp_field_new();
    hook *valid = NULL, *event = NULL;
    for (settings from = {.next = item_count + 1}; read_setting(&from);) {
        if (is(&from, "valid")) valid = hook_of(from.value);
        else if (is(&from, "event")) event = hook_of(from.value);
        else sp_field_set(field, from.key, from.value);
    }
    define(field);
    if (valid) S_DefineValid(call_hook, valid);
    if (event) S_DefineEvent(call_hook, event);
    sp_field_free(field);
    return 0;
}

/* The first argument is the field's item, or OMITTED for a button. */
int GS__FIELD(void) { return define_field(1, define_item); }

/* The first arguments are the table's first row, its count, and its current row. */
int GS__GRID(void) { return define_field(3, gs_define_grid); }

/* The first argument is the column's cell in the first row. */
int GS__COLUMN(void) { return define_field(1, gs_define_column); }

/* An end key is described by the same keys as a button. */
int GS__END__KEY(void) {
    sp_field *keys = sp_field_new();
    hook *event = NULL;
    for (settings from = {.next = 1}; read_setting(&from);) {
        if (is(&from, "event")) event = hook_of(from.value);
        else sp_field_set(keys, from.key, from.value);
    }
    S_DefineEndKey(keys->key, keys->end, keys->on_select);
    if (event) S_DefineEvent(call_hook, event);
    sp_field_free(keys);
    return 0;
}

/* The first argument is "depth=label". */
int GS__MENU__ITEM(void) {
    for (settings from = {.next = 1}; read_setting(&from);) {
        if (sp_is_digit(*from.key)) S_DefineItem(atoi(from.key), from.value);
        else if (is(&from, "event")) S_DefineEvent(call_hook, hook_of(from.value));
        else S_DefineItemKey(from.key, from.value);
    }
    return 0;
}

/* The arguments are an item of PANEL-3, and "Y=name" or "N=name" for how the mark starts. */
int GS__MARK(char *flag) {
    for (settings from = {.next = 2}; read_setting(&from);) {
        gs_mark *mark = sp_zeroed(sizeof *mark);
        *mark = (gs_mark){sp_duplicate(from.value), flag, gs_panels->marks};
        gs_panels->marks = mark;
        start_as(flag, 1, from.key);
    }
    return 0;
}

/* The arguments are a switch of PANEL-3, "E=name" or "D=name" for how it starts, and a button's
 * point. */
int GS__SWITCH(char *bytes) {
    gs_switch *made = sp_zeroed(sizeof *made);
    *made = (gs_switch){.state = bytes, .next = gs_panels->switches};
    gs_panels->switches = made;
    for (settings from = {.next = 2}; read_setting(&from);) {
        if (is(&from, "point")) {
            made->focus = bytes + 1;
            made->point = atoi(from.value) - 1;
        } else {
            made->name = sp_duplicate(from.value);
            start_as(bytes, 1, from.key);
        }
    }
    return 0;
}

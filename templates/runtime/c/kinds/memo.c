/* A memo holds text that wraps over several rows and scrolls. */
#include <limits.h>

#include "control.h"

enum { MEMO_LENGTH = 1000, MEMO_WIDTH = 40, MEMO_HEIGHT = 4 };

static int cells_between(sp_text text, int from, int to) {
    return from < to ? sp_text_width((sp_text){text.at + from, to - from}, to - from) : 0;
}

/* The result lists the index at which each line starts. A line breaks after its last blank, or else
 * where it is full. One blank may hang over the edge. */
static sp_text memo_starts(const sp_item *item) {
    sp_text text = item->text, starts = {0};
    int width = item->field->width, cells = 0, after_blank = 0;
    sp_text_add(&starts, 0);
    for (int i = 0; i < text.count; i++) {
        if (text.at[i] == '\n') {
            sp_text_add(&starts, i + 1);
            cells = 0;
            continue;
        }
        int needed = cells_between(text, i, i + 1);
        bool hangs = text.at[i] == ' ' && cells == width;
        while (needed > 0 && cells > 0 && cells + needed > width && !hangs) {
            int last = starts.at[starts.count - 1];
            int start = after_blank > last ? after_blank : sp_cluster_start(text, i);
            if (start <= last) start = i;
            sp_text_add(&starts, start);
            cells = cells_between(text, start, i);
        }
        cells += needed;
        if (text.at[i] == ' ') after_blank = i + 1;
    }
    return starts;
}

static sp_spot memo_spot(const sp_item *item, int index) {
    sp_text starts = memo_starts(item);
    sp_spot spot = {starts.count - 1, 0};
    while (starts.at[spot.row] > index) spot.row--;
    spot.cell = cells_between(item->text, starts.at[spot.row], index);
    sp_text_free(&starts);
    return spot;
}

/* memo_place puts the caret at a cell of a line, or as near as the text allows. */
static void memo_place(const sp_item *item, sp_caret *caret, int line, int cell) {
    sp_text starts = memo_starts(item);
    line = sp_max(0, sp_min(line, starts.count - 1));
    int last = item->text.count;
    if (line + 1 < starts.count) last = sp_index_before(item, item->text, starts.at[line + 1]);
    sp_caret_place(item, caret, sp_min(sp_index_at(item, starts.at[line], cell), last));
    sp_text_free(&starts);
}

static int memo_last_top(const sp_item *item) {
    sp_text starts = memo_starts(item);
    int last = sp_max(0, starts.count - item->field->height);
    sp_text_free(&starts);
    return last;
}

static void memo_complete(sp_item *item) {
    sp_field *field = item->field;
    int length = sp_given_or(field->length, MEMO_LENGTH);
    int height = sp_given_or(field->height, MEMO_HEIGHT);
    sp_size_control(field, length, sp_min(MEMO_WIDTH, length), height);
}

static bool memo_move(const sp_item *item, sp_caret *caret, const char *key) {
    sp_spot spot = memo_spot(item, caret->index);
    if (sp_is(key, "up")) spot.row--;
    else if (sp_is(key, "down")) spot.row++;
    else if (sp_is(key, "home") && !caret->is_selected) spot.cell = 0;
    else if (sp_is(key, "end") && !caret->is_selected) spot.cell = INT_MAX;
    else return false;
    memo_place(item, caret, spot.row, spot.cell);
    return true;
}

/* Enter keeps a selected text, since it may have been meant to move on. */
static bool memo_press(sp_entry *entry, const char *key, int *ending) {
    (void)ending;
    if (!sp_is(key, "enter")) return memo_move(sp_current(entry), &entry->caret, key);
    if (entry->caret.is_selected) sp_edit_move(sp_current(entry), &entry->caret, "end");
    sp_entry_react(entry, &(sp_event){.type = SP_TEXT_EVENT, .point = '\n'});
    return true;
}

static bool memo_click(sp_entry *entry, sp_spot spot) {
    const sp_item *item = sp_current(entry);
    memo_place(item, &entry->caret, item->top + spot.row, spot.cell);
    return true;
}

/* The caret moves along where it would go out of sight. */
static void memo_wheel(sp_entry *entry, sp_item *item, int step) {
    item->top = sp_max(0, sp_min(item->top + step, memo_last_top(item)));
    if (item != sp_current(entry)) return;
    sp_spot spot = memo_spot(item, entry->caret.index);
    int shown = sp_max(item->top, sp_min(spot.row, item->top + item->field->height - 1));
    if (shown != spot.row) memo_place(item, &entry->caret, shown, spot.cell);
}

static void memo_reveal(sp_item *item, const sp_caret *caret) {
    int line = memo_spot(item, caret->index).row;
    item->top = sp_top_showing(sp_min(item->top, memo_last_top(item)), line, item->field->height);
}

static sp_text memo_line(const sp_item *item, sp_text starts, int line) {
    if (line >= starts.count) return (sp_text){0};
    int end = line + 1 < starts.count ? starts.at[line + 1] : item->text.count;
    if (end > starts.at[line] && item->text.at[end - 1] == '\n') end--;
    return sp_text_slice(item->text, starts.at[line], end);
}

static void memo_draw(sp_pen pen) {
    sp_text starts = memo_starts(pen.item);
    for (int row = 0; row < pen.item->field->height; row++, pen.row++)
        sp_pen_text(&pen, memo_line(pen.item, starts, pen.item->top + row));
    sp_text_free(&starts);
}

static sp_spot memo_cursor(const sp_item *item, const sp_caret *caret) {
    sp_spot spot = memo_spot(item, caret->index);
    return (sp_spot){spot.row - item->top, sp_min(spot.cell, item->field->width)};
}

static const sp_kind memo_kind = {
    .name = "memo",
    .is_control = true,
    .is_typed = true,
    .has_lines = true,
    .complete = memo_complete,
    .press = memo_press,
    .click = memo_click,
    .wheel = memo_wheel,
    .reveal = memo_reveal,
    .draw = memo_draw,
    .cursor = memo_cursor,
};

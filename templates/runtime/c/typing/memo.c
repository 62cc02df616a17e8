/* A memo's text in lines, and the cursor among them. */
#include <limits.h>

#include "../entry/control.h"

static int cells_between(sp_text text, int from, int to) {
    return from < to ? sp_text_width((sp_text){text.at + from, to - from}, to - from) : 0;
}

/* A line breaks after its last blank, of which one may hang over the edge, or else where full. */
sp_text sp_memo_starts(const sp_item *item) {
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

sp_spot sp_memo_spot(const sp_item *item, int index) {
    sp_text starts = sp_memo_starts(item);
    sp_spot spot = {starts.count - 1, 0};
    while (starts.at[spot.row] > index) spot.row--;
    spot.cell = cells_between(item->text, starts.at[spot.row], index);
    sp_text_free(&starts);
    return spot;
}

void sp_memo_place(const sp_item *item, sp_caret *caret, int line, int cell) {
    sp_text starts = sp_memo_starts(item);
    line = sp_max(0, sp_min(line, starts.count - 1));
    int last = item->text.count;
    if (line + 1 < starts.count) last = sp_index_before(item, item->text, starts.at[line + 1]);
    sp_caret_place(item, caret, sp_min(sp_index_at(item, starts.at[line], cell), last));
    sp_text_free(&starts);
}

bool sp_memo_move(const sp_item *item, sp_caret *caret, const char *key) {
    sp_spot spot = sp_memo_spot(item, caret->index);
    if (sp_is(key, "up")) spot.row--;
    else if (sp_is(key, "down")) spot.row++;
    else if (sp_is(key, "home") && !caret->is_selected) spot.cell = 0;
    else if (sp_is(key, "end") && !caret->is_selected) spot.cell = INT_MAX;
    else return false;
    sp_memo_place(item, caret, spot.row, spot.cell);
    return true;
}

int sp_last_top(const sp_item *item) {
    const sp_field *field = item->field;
    if (field->type != SP_MEMO) return sp_max(0, item->choice_count - sp_list_rows(field));
    sp_text starts = sp_memo_starts(item);
    int last = sp_max(0, starts.count - field->height);
    sp_text_free(&starts);
    return last;
}

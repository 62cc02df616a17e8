/* This file fills cells from a paste of tab-separated lines. Either all of it goes in, or none. */
#include <stdlib.h>

#include "../kinds/control.h"
#include "../typing/edit.h"
#include "grid.h"

typedef struct {
    sp_text *texts;
    int count;
} pasted_line;

typedef struct {
    pasted_line *lines;
    int count;
} pasted_block;

/* Every line end becomes '\n', and those at the end are dropped. */
static sp_text with_plain_line_ends(sp_text pasted) {
    sp_text text = sp_text_copy(pasted);
    text.count = 0;
    for (int i = 0; i < pasted.count; i++) {
        if (i > 0 && pasted.at[i] == '\n' && pasted.at[i - 1] == '\r') continue;
        text.at[text.count++] = pasted.at[i] == '\r' ? '\n' : pasted.at[i];
    }
    while (text.count > 0 && text.at[text.count - 1] == '\n') text.count--;
    return text;
}

static bool ends_pasted_cell(sp_text text, int index) {
    return index == text.count || sp_is_among(text.at[index], "\t\n");
}

/* A spreadsheet quotes a cell that holds a tab, a line end or a quote, and doubles each quote in
 * it. Any other quote is part of the text. next moves to the cell's end. */
static sp_text take_pasted_cell(sp_text text, int *next) {
    int start = *next, end = start + 1;
    bool is_quoted = start < text.count && text.at[start] == '"';
    for (; is_quoted && end < text.count; end++) {
        if (text.at[end] != '"') continue;
        if (end + 1 == text.count || text.at[end + 1] != '"') break;
        end++;
    }
    if (!is_quoted || end >= text.count || !ends_pasted_cell(text, end + 1)) {
        while (!ends_pasted_cell(text, *next)) ++*next;
        return sp_text_slice(text, start, *next);
    }
    sp_text cell = {0};
    for (int i = start + 1; i < end; i += 1 + (text.at[i] == '"')) sp_text_add(&cell, text.at[i]);
    *next = end + 1;
    return cell;
}

static pasted_block block_of(sp_text pasted) {
    sp_text text = with_plain_line_ends(pasted);
    pasted_block block = {0};
    for (int next = 0; next <= text.count; next++) {
        if (next == 0 || text.at[next - 1] == '\n') {
            block.lines = sp_resize(block.lines, (block.count + 1) * sizeof(pasted_line));
            block.lines[block.count++] = (pasted_line){0};
        }
        pasted_line *line = &block.lines[block.count - 1];
        line->texts = sp_resize(line->texts, (line->count + 1) * sizeof(sp_text));
        line->texts[line->count++] = take_pasted_cell(text, &next);
    }
    sp_text_free(&text);
    return block;
}

static void free_block(pasted_block block) {
    for (pasted_line *line = block.lines; line < block.lines + block.count; line++) {
        while (line->count > 0) sp_text_free(&line->texts[--line->count]);
        free(line->texts);
    }
    free(block.lines);
}

static bool is_blank_paste(sp_text text) {
    for (int i = 0; i < text.count; i++)
        if (!sp_is_among(text.at[i], " \t\n")) return false;
    return true;
}

static bool is_same_but_for_case(sp_text a, sp_text b) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (sp_lower(a.at[i]) != sp_lower(b.at[i])) return false;
    return a.count == b.count;
}

/* The list of words ends with null. */
static bool is_among_words(sp_text text, const char *const *words) {
    bool is_among = false;
    for (; *words && !is_among; words++) {
        sp_text word = sp_text_of(*words);
        is_among = is_same_but_for_case(text, word);
        sp_text_free(&word);
    }
    return is_among;
}

static bool refuse_pasted_choice(const sp_item *cell, sp_message *why) {
    sp_message list = {""};
    if (sp_holds(cell, SP_HOLDS_TRUTH)) sp_message_add(&list, "true, false");
    for (int i = 0; i < cell->choices.count && strlen(list.text) + 1 < sizeof list.text; i++) {
        char *choice = sp_text_utf8(*sp_label_at(&cell->choices, i));
        if (i > 0) sp_message_add(&list, ", ");
        sp_message_add(&list, choice);
        free(choice);
    }
    return sp_say_about(why, cell, SP_SAY_ONE_OF, "choices", list.text);
}

/* The text is a value, or else a label. The result is -1 if it is neither. */
static int pasted_choice(const sp_choice_list *list, sp_text text) {
    for (int i = 0; i < list->count; i++)
        if (is_same_but_for_case(list->at[i].value, text)) return i;
    for (int i = 0; i < list->count; i++)
        if (is_same_but_for_case(*sp_label_at(list, i), text)) return i;
    return -1;
}

static bool choose_by_paste(sp_item *cell, sp_text text, sp_message *why) {
    static const char *const yes[] = {"true", "t", "yes", "y", "1", "x", NULL};
    static const char *const no[] = {"false", "f", "no", "n", "0", NULL};
    while (text.count > 0 && text.at[text.count - 1] == ' ') text.count--;
    while (text.count > 0 && text.at[0] == ' ') text.at++, text.count--;
    bool is_truth = sp_holds(cell, SP_HOLDS_TRUTH);
    int index = pasted_choice(&cell->choices, text);
    if (text.count == 0 || (is_truth && is_among_words(text, no)))
        sp_item_choose(cell, (sp_text){0});
    else if (is_truth && is_among_words(text, yes)) sp_item_choose(cell, sp_text_of("true"));
    else if (index >= 0) sp_item_choose(cell, sp_text_copy(cell->choices.at[index].value));
    else return refuse_pasted_choice(cell, why);
    return true;
}

/* The text is typed into the empty cell, key by key, and the cell is then tidied. */
static bool fill_by_paste(sp_item *cell, sp_text text, int today, sp_message *why) {
    if (!sp_is_typed(cell->field)) return choose_by_paste(cell, text, why);
    sp_caret caret = sp_edit_select(cell);
    sp_edit_empty(cell, &caret);
    sp_text typed = sp_pasted_into(cell, text);
    bool is_taken = sp_edit_type(cell, &caret, typed, false, today, why);
    sp_text_free(&typed);
    if (!is_taken) return sp_say_about(why, cell, SP_SAY_IN_DOUBT, "reason", why->text);
    sp_item_leave(cell, &caret, today);
    return true;
}

/* A cell that takes no entry lets a text pass only if that is what the cell holds anyway. */
static bool passes_over(sp_entry *entry, const sp_row *row, int column, sp_text text) {
    if (is_blank_paste(text)) return true;
    const sp_grid *grid = sp_current_field(entry)->grid;
    sp_item cell = sp_cell_view(grid, row, column), typed = sp_cell_copy(grid, grid->blank, column);
    sp_message ignored;
    bool is_read = fill_by_paste(&typed, text, entry->today, &ignored);
    sp_text held = sp_item_recorded(&cell), meant = sp_item_recorded(&typed);
    bool is_same = is_read && !sp_item_is_unreadable(&typed) && sp_text_compare(held, meant) == 0;
    sp_text_free(&held);
    sp_text_free(&meant);
    sp_cell_free(&typed);
    sp_message_key key = row->cells[column].is_off ? SP_SAY_DOES_NOT_APPLY : SP_SAY_DISPLAY_ONLY;
    return is_same || sp_say_about(&entry->error, &cell, key);
}

static bool paste_cell(sp_entry *entry, sp_row **row, int column, sp_text text,
                       const sp_row *above) {
    sp_grid *grid = sp_current_field(entry)->grid;
    sp_item cell = sp_cell_copy(grid, grid->blank, column);
    bool is_taken = fill_by_paste(&cell, text, entry->today, &entry->error);
    if (is_taken) {
        sp_row *edited = sp_row_with_cell(grid, *row, column, &cell, above);
        sp_row_release(*row);
        *row = sp_row_derived(entry, grid, edited);
        sp_row_release(edited);
    }
    sp_cell_free(&cell);
    return is_taken;
}

/* An empty text empties its cell, except in a new row, where the cell gets its first value. */
static bool paste_line(sp_entry *entry, sp_row **row, pasted_line line, const sp_row *above) {
    const sp_grid *grid = sp_current_field(entry)->grid;
    int first = grid->now.column, count = sp_min(line.count, grid->width - first);
    for (int i = count; i < line.count; i++)
        if (!is_blank_paste(line.texts[i]))
            return sp_say(&entry->error, &entry->locale, SP_SAY_TOO_MANY_CELLS);
    bool was_entered = (*row)->is_entered, is_taken = true;
    bool *is_passed = sp_zeroed(count * sizeof(bool));
    for (int i = 0; is_taken && i < count; i++) {
        is_passed[i] = !sp_takes_cell(grid, *row, first + i);
        if (!is_passed[i] && (was_entered || !is_blank_paste(line.texts[i])))
            is_taken = paste_cell(entry, row, first + i, line.texts[i], above);
    }
    for (int i = 0; is_taken && i < count; i++)
        is_taken = !is_passed[i] || passes_over(entry, *row, first + i, line.texts[i]);
    free(is_passed);
    return is_taken;
}

/* The new rows go into filled, and the grid stays as it is. */
static bool paste_lines(sp_entry *entry, pasted_block block, sp_rows *filled) {
    const sp_item *item = sp_current_field(entry);
    const sp_grid *grid = item->grid;
    int at = grid->now.at;
    if (at + block.count > item->field->max_rows) return sp_grid_refuse_full(item, &entry->error);
    const sp_row *above = sp_row_above(grid, at);
    for (int i = 0; i < block.count; i++) {
        sp_row *before = sp_row_at(grid, at + i);
        sp_rows_add(filled, sp_row_shared(before ? before : grid->blank));
        if (!paste_line(entry, &filled->at[i], block.lines[i], above))
            return sp_say_in_row(entry, at + i);
        if (filled->at[i]->is_entered) above = filled->at[i];
    }
    return true;
}

/* Each cell from first to last, as corners, runs its event function in turn. */
static void announce_paste(sp_entry *entry, sp_place first, sp_place last) {
    sp_item *item = sp_current_field(entry);
    const sp_grid *grid = item->grid;
    for (int at = first.at; at <= last.at; at++) {
        for (int column = first.column; column <= last.column; column++) {
            const sp_item *cell = &grid->columns[column].item;
            const sp_row *row = sp_row_at(grid, at);
            if (!cell->event || !row || !row->is_entered || !sp_takes_cell(grid, row, column))
                continue;
            sp_grid_go_to(entry, item, (sp_place){at, column});
            if (!sp_cell_agrees(entry, item, cell->event, cell->event_context)) return;
        }
    }
    last.at = sp_clamped(last.at, grid->now.rows.count - 1);
    sp_grid_go_to(entry, item, last);
}

static void put_pasted_rows(sp_entry *entry, pasted_block block, sp_rows filled) {
    sp_item *item = sp_current_field(entry);
    sp_grid *grid = item->grid;
    sp_place first = {grid->now.at, grid->now.column};
    int widest = 0, end = first.at + filled.count;
    for (int i = 0; i < block.count; i++) widest = sp_max(widest, block.lines[i].count);
    sp_grid_mark_changed(grid);
    sp_rows covered = sp_rows_slice(grid->now.rows, first.at, end);
    grid->now.pasted = (sp_undo){first.at, filled.count, covered};
    sp_grid_splice(item, first.at, filled.count, filled);
    sp_entry_derive(entry);
    sp_place last = {end - 1, sp_min(first.column + widest, grid->width) - 1};
    announce_paste(entry, first, last);
}

static bool has_several_cells(sp_text pasted) {
    for (int i = 0; i < pasted.count; i++) {
        bool starts_line = i > 0 && sp_is_among(pasted.at[i - 1], "\r\n");
        if (pasted.at[i] == '\t' || (starts_line && !sp_is_among(pasted.at[i], "\r\n")))
            return true;
    }
    return false;
}

/* The lines fill the cells from the cursor's, rightwards and down. */
bool sp_grid_paste(sp_entry *entry, sp_text pasted) {
    sp_item *item = sp_current_field(entry);
    if (!item->cell) {
        sp_grid_type(entry, (sp_text){0});
        return true;
    }
    if (!has_several_cells(pasted)) return false;
    sp_snapshot before = {0};
    sp_caret caret = entry->caret;
    sp_item_save(item, &before);
    sp_entry_settle(entry);
    pasted_block block = block_of(pasted);
    sp_rows filled = {0};
    if (paste_lines(entry, block, &filled)) {
        put_pasted_rows(entry, block, filled);
    } else {
        sp_say(&entry->error, &entry->locale, SP_SAY_NOT_PASTED, "reason", entry->error.text);
        sp_item_restore(item, &before);
        sp_entry_derive(entry);
        entry->caret = caret;
    }
    sp_rows_free(&filled);
    free_block(block);
    sp_snapshot_free(&before);
    return true;
}

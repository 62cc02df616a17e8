/* This file moves a grid's rows between the engine and the program's array of records. */
#include <stdint.h>
#include <stdlib.h>

#include "../kinds/control.h"
#include "../windows/window.h"
#include "grid.h"

/* A member's binding has a buffer of its own, since a record may be packed. */
typedef struct {
    sp_binding binding;
    int offset;
} record_member;

struct sp_array {
    char *records;
    int stride;
    void *count;
    int count_size;
    record_member *members; /* Each column has one member. */
    int member_count;
    /* These were the count and the records in use at the last load or store. */
    long long seen_count;
    char *seen_records;
    bool is_loaded;
};

static long long array_count(const sp_array *array) {
    union { int16_t small; int32_t usual; int64_t large; } count;
    memcpy(&count, array->count, array->count_size);
    if (array->count_size == 2) return count.small;
    return array->count_size == 4 ? count.usual : count.large;
}

static void set_array_count(const sp_array *array, int number) {
    union { int16_t small; int32_t usual; int64_t large; } count;
    if (array->count_size == 2) count.small = (int16_t)number;
    else if (array->count_size == 4) count.usual = number;
    else count.large = number;
    memcpy(array->count, &count, array->count_size);
}

static size_t bytes_of_records(const sp_array *array, long long count) {
    return (size_t)count * array->stride;
}

typedef struct {
    const sp_array *array;
    sp_entry *entry;
} array_source;

static bool load_member(const sp_binding *binding, const sp_item *item, sp_row *row, int column) {
    const sp_item *blank = &item->grid->columns[column].item;
    sp_grid_cell *cell = &row->cells[column];
    sp_text value = sp_binding_read(binding, blank);
    if (sp_is_set(blank->field->formula)) {
        sp_text_set(&cell->recorded, value);
        return false;
    }
    bool is_blank = value.count == 0 || sp_hides_zero(item, blank, value);
    bool is_changed = sp_cell_supply(item, row, column, value);
    /* The value that a control shows in place of a blank must then be stored. */
    sp_text_set(&cell->recorded, is_blank ? (sp_text){0} : sp_text_copy(cell->value));
    return is_changed;
}

static void renew_row_doubts(sp_entry *entry, const sp_grid *grid, sp_row *row, int record) {
    for (int i = 0; entry->unsettled && i < grid->width; i++) {
        sp_item cell = sp_cell_view(grid, row, i);
        sp_entry_renew_cell_doubt(entry, &cell, record);
        if (cell.doubt.is_set) sp_cell_set(&row->cells[i], &cell);
    }
}

/* Only the members that differ from the row's own record are read. */
static bool load_record(void *context, const sp_item *item, int record, sp_row **loaded) {
    const array_source *source = context;
    const sp_array *array = source->array;
    const char *bytes = array->records + bytes_of_records(array, record);
    if ((*loaded)->record && memcmp((*loaded)->record, bytes, array->stride) == 0) return false;
    sp_row_unshare(loaded);
    sp_row *row = *loaded;
    bool is_changed = false;
    for (int i = 0; i < array->member_count; i++) {
        const sp_binding *binding = &array->members[i].binding;
        int offset = array->members[i].offset;
        if (row->record && memcmp(row->record + offset, bytes + offset, binding->size) == 0)
            continue;
        memcpy(binding->value, bytes + offset, binding->size);
        is_changed |= load_member(binding, item, row, i);
    }
    if (!row->record) renew_row_doubts(source->entry, item->grid, row, record);
    row->record = memcpy(sp_resize(row->record, array->stride), bytes, array->stride);
    row->record_size = array->stride;
    return is_changed;
}

bool sp_array_is_loaded(const sp_array *array) { return array->is_loaded; }

static bool is_as_seen(const sp_array *array, const sp_grid *grid, long long count) {
    if (!array->is_loaded || count != array->seen_count) return false;
    return grid->misfit_count || count == 0 ||
           memcmp(array->seen_records, array->records, bytes_of_records(array, count)) == 0;
}

bool sp_array_load(sp_array *array, sp_entry *entry, sp_item *item) {
    sp_grid *grid = item->grid;
    long long count = array_count(array);
    if (grid->width == 0 || is_as_seen(array, grid, count)) return false;
    bool was_misfit = grid->misfit_count, is_first = !array->is_loaded;
    array->is_loaded = true;
    array->seen_count = count;
    grid->misfit_count = count < 0 || count > item->field->max_rows ? count : 0;
    if (was_misfit || grid->misfit_count) sp_grid_clear(item);
    if (grid->misfit_count) return true;
    size_t size = bytes_of_records(array, count);
    array->seen_records = sp_resize(array->seen_records, size);
    if (size > 0) memcpy(array->seen_records, array->records, size);
    bool is_changed = sp_grid_supply(item, (int)count, load_record, &(array_source){array, entry});
    if (is_first && count == 0) sp_entry_give_default(entry, (int)(item - entry->items));
    return is_changed || was_misfit || is_first;
}

/* All of a new row's cells are written, and otherwise only those that have changed. */
static void update_record(const sp_array *array, const sp_grid *grid, sp_row *row) {
    bool is_new = !row->record;
    if (is_new) row->record = sp_zeroed(row->record_size = array->stride);
    for (int i = 0; i < array->member_count; i++) {
        sp_binding *binding = &array->members[i].binding;
        sp_grid_cell *held = &row->cells[i];
        char *member = row->record + array->members[i].offset;
        if (!is_new && sp_text_compare(held->value, held->recorded) == 0) continue;
        sp_item cell = sp_cell_view(grid, row, i);
        memcpy(binding->value, member, binding->size);
        sp_text_set(&binding->seen_value, sp_text_copy(held->recorded));
        sp_binding_store(binding, &cell);
        memcpy(member, binding->value, binding->size);
        sp_text_set(&held->recorded, sp_text_copy(held->value));
    }
    row->is_recorded = true;
}

/* A record that is no longer in use is zeroed, so that no row stands in the array twice. */
void sp_array_store(sp_array *array, const sp_item *item) {
    const sp_grid *grid = item->grid;
    if (!array->is_loaded || grid->misfit_count) return;
    size_t next = 0, seen = bytes_of_records(array, array->seen_count);
    array->seen_records = sp_resize(array->seen_records, bytes_of_records(array, grid->entered));
    for (int at = 0; at < grid->now.rows.count; at++) {
        sp_row *row = grid->now.rows.at[at];
        if (!row->is_entered) continue;
        if (!row->is_recorded) update_record(array, grid, row);
        if (next >= seen || memcmp(array->seen_records + next, row->record, array->stride) != 0) {
            memcpy(array->records + next, row->record, array->stride);
            memcpy(array->seen_records + next, row->record, array->stride);
        }
        next += array->stride;
    }
    if (next < seen) memset(array->records + next, 0, seen - next);
    if (grid->entered != array->seen_count) set_array_count(array, grid->entered);
    array->seen_count = grid->entered;
}

const sp_binding *sp_array_binding(const sp_array *array, int column) {
    return &array->members[column].binding;
}

void sp_array_free(sp_array *array) {
    for (int i = 0; i < array->member_count; i++) {
        free(array->members[i].binding.value);
        sp_binding_free(&array->members[i].binding);
    }
    free(array->members);
    free(array->seen_records);
    free(array);
}

void sp_get_grid(sp_window *window, const sp_field *definition, void *rows, int stride, void *count,
                 int count_size) {
    bool is_count = count_size == 2 || count_size == 4 || count_size == 8;
    if (window->view.is_reading || stride < 1 || !is_count) return;
    sp_field field = *definition;
    field.type = SP_GRID;
    if (count_size == 2) field.max_rows = sp_min(field.max_rows, INT16_MAX);
    sp_get(window, &field, SP_AS_NOTHING, rows, 0);
    sp_array array = {.records = rows, .stride = stride, .count = count, .count_size = count_size};
    sp_binding *binding = &window->bindings[window->view.entry.count - 1];
    binding->array = memcpy(sp_zeroed(sizeof array), &array, sizeof array);
}

void sp_get_column(sp_window *window, const sp_field *field, sp_storage storage, int offset,
                   int size) {
    sp_entry *entry = &window->view.entry;
    sp_array *array = entry->count > 0 ? window->bindings[entry->count - 1].array : NULL;
    if (window->view.is_reading || window->was_read || !array) return;
    sp_item column;
    sp_binding binding = sp_binding_for(entry, field, window->encoding, storage, size, &column);
    if (binding.size < 1 || offset < 0 || offset > array->stride - binding.size) {
        sp_item_free(&column);
        sp_binding_free(&binding);
        return;
    }
    binding.value = sp_zeroed(binding.size);
    array->members = sp_resize(array->members, (array->member_count + 1) * sizeof(record_member));
    array->members[array->member_count++] = (record_member){binding, offset};
    array->is_loaded = false;
    sp_item *item = &entry->items[entry->count - 1];
    sp_grid_add_column(item, column);
    sp_orders_renew_choices(window, &item->grid->columns[item->grid->width - 1].item);
}

/* With no name, this finds the grid whose column's function is running, or else has the cursor. */
static sp_item *grid_named(const sp_entry *entry, const char *name) {
    for (sp_item *item = entry->items; item && item < entry->items + entry->count; item++) {
        if (!item->grid) continue;
        if (sp_is_set(name) ? sp_names_match(item->field->name, name) : item->grid->is_calling)
            return item;
    }
    bool is_current = !sp_is_set(name) && entry->count > 0 && sp_current_field(entry)->grid;
    return is_current ? sp_current_field(entry) : NULL;
}

int sp_current_row(const sp_window *window, const char *name) {
    const sp_item *item = grid_named(&window->view.entry, name);
    const sp_row *row = item ? sp_row_at(item->grid, item->grid->now.at) : NULL;
    return row && row->is_entered ? sp_entered_above(item->grid, item->grid->now.at) : SP_NO_ROW;
}

/* The program may just have added the row, so its record is loaded first. */
int sp_set_current_row(sp_window *window, const char *name, int row) {
    sp_entry *entry = &window->view.entry;
    sp_item *item = grid_named(entry, name);
    if (!item) return 0;
    sp_window_load(window);
    if (row < 0 || row >= item->grid->entered) return 0;
    if (item == sp_current_field(entry)) sp_entry_settle(entry);
    for (int at = 0; at < item->grid->now.rows.count; at++) {
        if (!sp_row_at(item->grid, at)->is_entered || row-- > 0) continue;
        item->top = sp_top_showing(item->top, at, sp_rows_in_sight(item));
        sp_grid_go_to(entry, item, (sp_place){at, item->grid->now.aim});
        item->grid->now.is_steered = true;
        return 1;
    }
    return 0;
}

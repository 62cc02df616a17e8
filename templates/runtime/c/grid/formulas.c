/* This file runs the expressions of a grid's columns, and gives the totals that others read. */
#include "grid.h"

/* In a row's scope, a name is the row's cell if the grid has such a column, and otherwise the
 * screen's field. With no row, every cell is unknown. */
typedef struct {
    sp_scope scope, outer;
    sp_grid *grid;
    sp_row *row;
    bool is_copied; /* The row is a copy, which may be changed. */
    sp_item found;
} row_scope;

static sp_row *row_to_change(row_scope *in) {
    if (!in->is_copied) in->row = sp_row_copy(in->row);
    in->is_copied = true;
    return in->row;
}

/* A formula is computed when it is first read, so formulas may use one another in any order. */
static void compute_cell(row_scope *in, int column) {
    sp_item *item = &in->grid->columns[column].item;
    if (!item->is_stale) return;
    item->is_stale = false;
    sp_text value = sp_expression_value(item, &in->scope);
    sp_item cell = sp_cell_copy(in->grid, in->row, column);
    sp_item_give(&cell, value);
    if (sp_text_compare(cell.given, in->row->cells[column].given) != 0)
        sp_cell_set(&row_to_change(in)->cells[column], &cell);
    sp_cell_free(&cell);
}

static const sp_item *find_in_row(void *context, const char *name, int size) {
    row_scope *in = context;
    int column = sp_column_named(in->grid, name, size);
    if (column == SP_NO_COLUMN) return in->outer.find(in->outer.context, name, size);
    if (!in->row) return NULL;
    compute_cell(in, column);
    in->found = sp_cell_view(in->grid, in->row, column);
    return &in->found;
}

static void open_row_scope(row_scope *in, sp_entry *entry, sp_grid *grid, sp_row *row) {
    in->scope = in->outer = sp_entry_scope(entry);
    in->scope.find = find_in_row;
    in->scope.context = in;
    in->scope.outer = &in->outer;
    in->grid = grid;
    in->row = row;
    in->is_copied = false;
}

/* A row that is not entered has no results of formulas. */
sp_row *sp_row_derived(sp_entry *entry, sp_grid *grid, sp_row *row) {
    row_scope in;
    open_row_scope(&in, entry, grid, row);
    for (sp_column *column = grid->columns; column < grid->columns + grid->width; column++)
        column->item.is_stale = row->is_entered && sp_is_set(column->item.field->formula);
    for (int i = 0; i < grid->width; i++) {
        const char *when = grid->columns[i].item.field->when;
        compute_cell(&in, i);
        bool is_off = sp_is_set(when) && sp_expression_truth(when, &in.scope) != SP_YES;
        if (is_off != in.row->cells[i].is_off) row_to_change(&in)->cells[i].is_off = is_off;
    }
    return in.is_copied ? in.row : sp_row_shared(row);
}

bool sp_grid_commit(sp_entry *entry, sp_item *item) {
    if (!item->cell) return false;
    sp_grid *grid = item->grid;
    int at = grid->now.at, column = grid->now.column;
    const sp_row *before = sp_row_at(grid, at);
    if (sp_cell_is(&before->cells[column], item->cell)) return false;
    sp_text value = sp_item_value(item->cell);
    if (sp_text_compare(value, before->cells[column].value) != 0) sp_grid_mark_changed(grid);
    sp_text_free(&value);
    sp_row *edited = sp_row_with_cell(grid, before, column, item->cell, sp_row_above(grid, at));
    sp_row *row = sp_row_derived(entry, grid, edited);
    sp_grid_splice(item, at, 1, (sp_rows){&row, 1});
    sp_row_release(edited);
    sp_row_release(row);
    return true;
}

/* The result is empty only if no column has a formula or a when. */
static sp_text inputs_of_rows(sp_entry *entry, sp_grid *grid) {
    row_scope in;
    sp_text inputs = {0};
    open_row_scope(&in, entry, grid, NULL);
    for (int i = 0; i < grid->width; i++) {
        const sp_field *field = grid->columns[i].item.field;
        if (sp_is_set(field->formula)) sp_expression_inputs(field->formula, &in.scope, &inputs);
        if (sp_is_set(field->when)) sp_expression_inputs(field->when, &in.scope, &inputs);
    }
    return inputs;
}

bool sp_grid_derive(sp_entry *entry, sp_item *item) {
    sp_grid *grid = item->grid;
    sp_text inputs = inputs_of_rows(entry, grid);
    bool is_same = sp_text_compare(inputs, grid->inputs) == 0, is_changed = false;
    sp_text_set(&grid->inputs, inputs);
    if (is_same) return false;
    sp_row *blank = sp_row_derived(entry, grid, grid->blank);
    sp_row_release(grid->blank);
    grid->blank = blank;
    sp_rows rows = sp_rows_slice(grid->now.rows, 0, grid->now.rows.count);
    for (int at = 0; at < rows.count; at++) {
        sp_row *row = sp_row_derived(entry, grid, rows.at[at]);
        is_changed |= row != rows.at[at];
        sp_row_release(rows.at[at]);
        rows.at[at] = row;
    }
    if (is_changed) sp_grid_splice(item, 0, rows.count, rows);
    sp_rows_free(&rows);
    return is_changed;
}

bool sp_cell_meets_rule(sp_entry *entry, sp_grid *grid, sp_place place) {
    const sp_item *column = &grid->columns[place.column].item;
    const sp_field *field = column->field;
    if (!sp_is_set(field->rule)) return true;
    row_scope in;
    open_row_scope(&in, entry, grid, sp_row_at(grid, place.at));
    if (sp_expression_truth(field->rule, &in.scope) != SP_NO) return true;
    if (sp_is_set(field->error)) return sp_refuse(&entry->error, "%s", field->error);
    return sp_say_about(&entry->error, column, SP_SAY_BREAKS_RULE);
}

/* The sign is -1 for the least value, and 1 for the greatest. */
static sp_fraction extreme_of(const sp_grid *grid, int column, int sign) {
    sp_text best = {0};
    for (int at = 0; at < grid->now.rows.count; at++) {
        const sp_row *row = grid->now.rows.at[at];
        sp_text value = row->cells[column].value;
        if (!row->is_entered || value.count == 0) continue;
        if (best.count == 0 || sign * sp_number_compare(value, best) > 0) best = value;
    }
    return sp_fraction_of(best);
}

static bool column_total(const sp_grid *grid, int index, const char *word, sp_fraction *total) {
    const sp_column *column = &grid->columns[index];
    if (strncmp(word, "sum", 3) == 0) {
        *total = sp_fraction_copy(column->sum);
    } else if (column->filled == 0) {
        return false;
    } else if (strncmp(word, "avg", 3) == 0) {
        sp_fraction filled = sp_fraction_of_int(column->filled);
        *total = sp_fraction_multiply(column->sum, sp_fraction_inverted(filled));
        sp_fraction_free(&filled);
    } else {
        *total = extreme_of(grid, index, strncmp(word, "min", 3) == 0 ? -1 : 1);
    }
    return true;
}

bool sp_grid_total(const sp_scope *scope, const char *word, int size, sp_fraction *total) {
    const char *end = word + size, *name = memchr(word, ':', size);
    if (!name++) return false;
    const char *dot = memchr(name, '.', end - name);
    if (scope->outer) scope = scope->outer;
    const sp_item *item = scope->find(scope->context, name, (int)((dot ? dot : end) - name));
    if (!item || !item->grid) return false;
    if (!dot) {
        *total = sp_fraction_of_int(item->grid->entered);
        return true;
    }
    int column = sp_column_named(item->grid, dot + 1, (int)(end - dot - 1));
    return column != SP_NO_COLUMN && column_total(item->grid, column, word, total);
}

/* Generated code loads and stores whole records with these calls. A replace changes every field or
 * none. */
#include "member.h"

#include <unistd.h>

static int bad_field;

int d4_bad_field(void) { return bad_field; }

static d4_link link_at(d4_table *table, const d4_layout *layout, int index) {
    d4_column *column = table->columns;
    for (int left = index; column->is_system || left > 0; column++) left -= !column->is_system;
    return (d4_link){table, column, &layout->fields[index], &layout->members[index],
                     layout->charset};
}

/* A screen cannot use a column's name that is repeated or has odd characters, so any name matches
 * such a column. */
static bool is_same_name(const d4_link *link) {
    static const char fit[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";
    const char *name = link->column->name;
    for (const d4_column *earlier = link->table->columns; earlier < link->column; earlier++)
        if (strcasecmp(earlier->name, name) == 0) return true;
    if (name[strspn(name, fit)] || strchr("0123456789_", *name)) return true;
    return strcasecmp(name, link->field->name) == 0 || strcasecmp(name, link->member->name) == 0;
}

/* A column of a type that screens lack matches the field that scrpaint import makes for it. */
static bool is_same_shape(const d4_column *column, const FIELD *field) {
    bool is_as_wide = column->width == field->width;
    if (column->is_opaque) return field->type == 'C';
    if (column->is_binary_number) return field->type == 'N';
    /* A field has room for the 0 before its point, where the column may have none. */
    bool is_widened = column->width < field->width && field->width == column->decimals + 2;
    if (strchr("NF", column->type))
        return field->type == 'N' && (is_as_wide || is_widened) &&
               column->decimals == field->decimals;
    if (field->type == 'L') return column->type == 'L';
    if (column->type == 'D') return field->type == 'D';
    return field->type == 'C' && (is_as_wide || !strchr("CVL", column->type));
}

static int check_fields(d4_table *table, const d4_layout *layout) {
    int count = 0;
    for (int i = 0; i < table->column_count; i++) count += !table->columns[i].is_system;
    if (count != layout->count)
        return d4_fail("The fields of %s differ from the screen's: it has %d, not %d.", table->path,
                       count, layout->count);
    for (int i = 0; i < count; i++) {
        d4_link link = link_at(table, layout, i);
        const d4_column *has = link.column;
        const FIELD *wanted = link.field;
        if (is_same_name(&link) && is_same_shape(has, wanted)) continue;
        return d4_fail("The fields of %s differ from the screen's: field %d is %s %c(%d,%d), not "
                       "%s %c(%d,%d).", table->path, i + 1, has->name, has->type, has->width,
                       has->decimals, wanted->name, wanted->type, wanted->width, wanted->decimals);
    }
    return 0;
}

static int replace(d4_table *table, const d4_layout *layout, const char *record) {
    if (check_fields(table, layout) < 0 || d4_check_writable(table) < 0) return D4_ERROR;
    d4_table draft = *table;
    draft.record = d4_copy(table->record, table->record_size);
    int result = 0;
    for (int i = 0; i < layout->count && result == 0; i++) {
        d4_link link = link_at(&draft, layout, i);
        result = d4_put_member(&link, record + link.member->offset);
        bad_field = link.member->number;
    }
    if (result == 0) {
        memcpy(table->record, draft.record, table->record_size);
        table->is_changed = true;
    }
    free(draft.record);
    return result;
}

int d4_replace(const d4_layout *layout, const void *record) {
    return d4_selected() ? replace(d4_selected(), layout, record) : D4_ERROR;
}

int d4_load(const d4_layout *layout, void *record) {
    d4_table *table = d4_selected();
    if (!table || check_fields(table, layout) < 0) return D4_ERROR;
    if (table->is_at_end && !table->is_changed)
        return d4_fail("There is no record to load: %s is at its end.", table->path);
    char *faults = d4_zeroed(1);
    int result = 0;
    for (int i = 0; i < layout->count; i++) {
        d4_link link = link_at(table, layout, i);
        int loaded = d4_get_member(&link, (char *)record + link.member->offset);
        if (loaded == 0) continue;
        if (result == 0) bad_field = link.member->number;
        if (result != D4_ERROR) result = loaded;
        char *earlier = faults;
        faults = d4_format("%s%s%s", earlier, *earlier ? " " : "", d4error_text());
        free(earlier);
    }
    if (result < 0) d4_fail("%s", faults);
    free(faults);
    return result;
}

static bool exists(const char *name) {
    char *path = d4_path_of(name);
    bool is_there = access(path, F_OK) == 0;
    free(path);
    return is_there;
}

int d4_check_table(const d4_layout *layout, const char *name) {
    if (!exists(name)) return 0;
    d4_table *table = d4_open(name);
    if (!table) return D4_ERROR;
    int result = check_fields(table, layout) < 0 ? D4_ERROR : d4_check_writable(table);
    d4_shut(table);
    return result;
}

static int load_numbers(d4_table *table, const d4_layout *layout, char *record) {
    int count = 0;
    for (int i = 0; i < layout->count; i++) {
        d4_link link = link_at(table, layout, i);
        if (link.column->counter_at)
            count += d4_get_member(&link, record + link.member->offset) == 0;
    }
    return count;
}

static int store(const d4_layout *layout, const char *name, const void *record, void *numbered) {
    /* Another program may create the table meanwhile. */
    if (!exists(name) && d4_create_file(name, layout->count, layout->fields, true) < 0 &&
        !exists(name))
        return D4_ERROR;
    d4_table *table = d4_open(name);
    if (!table) return D4_ERROR;
    int result = replace(table, layout, record);
    if (result == 0) result = d4_append(table);
    if (result == 0 && numbered) result = load_numbers(table, layout, numbered);
    return d4_shut(table) < 0 ? D4_ERROR : result;
}

int d4_store(const d4_layout *layout, const char *name, const void *record) {
    return store(layout, name, record, NULL);
}

int d4_store_numbered(const d4_layout *layout, const char *name, void *record) {
    return store(layout, name, record, record);
}

/* This file writes an entry's record as one line of JSON. */
#include "record.h"
#include "../grid/grid.h"

/* Control characters are escaped, since stdout may be a terminal. */
static void write_escaped(sp_text text, FILE *out) {
    for (int i = 0; i < text.count; i++) {
        char bytes[5];
        int point = text.at[i];
        sp_utf8_write(point, bytes);
        if (point == '"' || point == '\\') fprintf(out, "\\%c", point);
        else if (point == '\n') fputs("\\n", out);
        else if (!sp_is_printable(point)) fprintf(out, "\\u%04x", (unsigned)point);
        else fputs(bytes, out);
    }
}

/* This writes the lines as a list. */
static void write_ticks(sp_text lines, FILE *out) {
    fputc('[', out);
    for (int start = 0, end = 0; start < lines.count; start = ++end) {
        while (end < lines.count && lines.at[end] != '\n') end++;
        fputs(start > 0 ? ",\"" : "\"", out);
        write_escaped((sp_text){lines.at + start, end - start}, out);
        fputc('"', out);
    }
    fputc(']', out);
}

static void write_rows(const sp_grid *grid, FILE *out);

/* A field with no name is called by its index. */
static void write_member(const sp_item *item, int index, FILE *out) {
    const char *quote = sp_is_number(item) || sp_holds(item, SP_HOLDS_TRUTH) ? "" : "\"";
    sp_text name = sp_text_of(item->field->name), value = sp_item_recorded(item);
    fputc('"', out);
    if (name.count == 0) fprintf(out, "Field%d", index + 1);
    write_escaped(name, out);
    fputs("\":", out);
    if (item->grid) {
        write_rows(item->grid, out);
    } else if (item->field->multiple) {
        write_ticks(value, out);
    } else {
        fputs(quote, out);
        write_escaped(value, out);
        fputs(quote, out);
    }
    sp_text_free(&name);
    sp_text_free(&value);
}

static void write_rows(const sp_grid *grid, FILE *out) {
    fputc('[', out);
    for (int at = 0, written = 0; at < grid->now.rows.count; at++) {
        const sp_row *row = sp_row_at(grid, at);
        if (!row->is_entered) continue;
        fputs(written++ ? ",{" : "{", out);
        for (int column = 0; column < grid->width; column++) {
            sp_item cell = sp_cell_view(grid, row, column);
            if (column > 0) fputc(',', out);
            write_member(&cell, column, out);
        }
        fputc('}', out);
    }
    fputc(']', out);
}

void sp_write_json(const sp_entry *entry, FILE *out) {
    fputc('{', out);
    for (int i = 0, written = 0; i < entry->count; i++) {
        if (sp_holds(&entry->items[i], SP_HOLDS_NOTHING)) continue;
        if (written++) fputc(',', out);
        write_member(&entry->items[i], i, out);
    }
    fputs("}\n", out);
}

/* This file writes an entry's record as one line of JSON. */
#include "record.h"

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

/* This closes the member's name, and writes the lines as a list. */
static void write_ticks(sp_text lines, FILE *out) {
    fputs("\":[", out);
    for (int start = 0, end = 0; start < lines.count; start = ++end) {
        while (end < lines.count && lines.at[end] != '\n') end++;
        fputs(start > 0 ? ",\"" : "\"", out);
        write_escaped((sp_text){lines.at + start, end - start}, out);
        fputc('"', out);
    }
    fputc(']', out);
}

void sp_write_json(const sp_entry *entry, FILE *out) {
    fputc('{', out);
    for (int i = 0, written = 0; i < entry->count; i++) {
        const sp_item *item = &entry->items[i];
        if (sp_holds(item, SP_HOLDS_NOTHING)) continue;
        const char *quote = sp_is_number(item) || sp_holds(item, SP_HOLDS_TRUTH) ? "" : "\"";
        sp_text name = sp_text_of(item->field->name), value = sp_item_recorded(item);
        fputs(written++ ? ",\"" : "\"", out);
        if (name.count == 0) fprintf(out, "Field%d", i + 1);
        write_escaped(name, out);
        if (item->field->multiple) {
            write_ticks(value, out);
        } else {
            fprintf(out, "\":%s", quote);
            write_escaped(value, out);
            fputs(quote, out);
        }
        sp_text_free(&name);
        sp_text_free(&value);
    }
    fputs("}\n", out);
}

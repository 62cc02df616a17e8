/* These public calls read a checklist's member of a record, which has a ticked value on each line. */
#include <string.h>

#include "../scrpaint.h"
#include "../text/text.h"

static const char *after_tick(const char *line) {
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

/* A record that has only been cleared holds blanks. */
static int tick_size(const char *line) {
    int size = (int)strcspn(line, "\n");
    while (size > 0 && line[size - 1] == ' ') size--;
    return size;
}

int sp_is_ticked(const char *checklist, const char *value) {
    int size = (int)strlen(value);
    for (const char *line = checklist; *line && size > 0; line = after_tick(line))
        if (tick_size(line) == size && memcmp(line, value, size) == 0) return 1;
    return 0;
}

const char *sp_ticked(const char *checklist, int index) {
    static char *value;
    for (const char *line = checklist; *line; line = after_tick(line)) {
        int size = tick_size(line);
        if (size == 0 || index-- != 0) continue;
        value = memcpy(sp_resize(value, size + 1), line, size);
        value[size] = 0;
        return value;
    }
    return NULL;
}

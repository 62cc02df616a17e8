/* This file keeps sets of choices, such as the ticked ones. */
#include <stdlib.h>

#include "choices.h"

bool sp_is_marked(sp_marks marks, int index) {
    return index >= 0 && index / 8 < marks.size && (marks.bits[index / 8] >> index % 8 & 1);
}

void sp_set_mark(sp_marks *marks, int index, bool is_on) {
    if (index / 8 >= marks->size) {
        int size = sp_max(index / 8 + 1, 2 * marks->size);
        marks->bits = sp_resize(marks->bits, size);
        memset(marks->bits + marks->size, 0, size - marks->size);
        marks->size = size;
    }
    if (sp_is_marked(*marks, index) != is_on) marks->bits[index / 8] ^= 1 << index % 8;
}

int sp_next_mark(sp_marks marks, int from) {
    for (int index = from; index / 8 < marks.size; index++) {
        if (!marks.bits[index / 8]) index |= 7;
        else if (sp_is_marked(marks, index)) return index;
    }
    return -1;
}

static sp_marks copy_of_marks(sp_marks marks) {
    if (marks.size > 0) marks.bits = memcpy(sp_resize(NULL, marks.size), marks.bits, marks.size);
    return marks;
}

sp_picks sp_picks_copy(const sp_picks *picks) {
    sp_picks copy = *picks;
    copy.opened = copy_of_marks(picks->opened);
    copy.ticks = copy_of_marks(picks->ticks);
    copy.strays = picks->strays.count > 0 ? sp_text_copy(picks->strays) : (sp_text){0};
    return copy;
}

void sp_picks_free(sp_picks *picks) {
    free(picks->opened.bits);
    free(picks->ticks.bits);
    sp_text_free(&picks->strays);
    *picks = (sp_picks){0};
}

/* A cluster is what a person sees as one character, and so passes or erases with one key. */
#include "text.h"

enum { JOINER = 0x200d };

static bool is_skin_tone(int point) { return point >= 0x1f3fb && point <= 0x1f3ff; }
static bool is_flag_letter(int point) { return point >= 0x1f1e6 && point <= 0x1f1ff; }

static bool follows_pictograph(sp_text text, int index) {
    int base = index - 1;
    while (base > 0 && (sp_width(text.at[base]) == 0 || is_skin_tone(text.at[base]))) base--;
    return sp_is_pictograph(text.at[base]);
}

bool sp_continues_cluster(sp_text text, int index, int point) {
    if (index <= 0 || point < 0x300) return false;
    if (sp_width(point) == 0) return true;
    if (is_skin_tone(point)) return sp_is_pictograph(text.at[index - 1]);
    if (is_flag_letter(point)) {
        int first = index;
        while (first > 0 && is_flag_letter(text.at[first - 1])) first--;
        return (index - first) % 2 == 1;
    }
    return text.at[index - 1] == JOINER && sp_is_pictograph(point) &&
           follows_pictograph(text, index);
}

static bool is_within_cluster(sp_text text, int index) {
    return index > 0 && index < text.count && sp_continues_cluster(text, index, text.at[index]);
}

int sp_cluster_start(sp_text text, int index) {
    while (is_within_cluster(text, index)) index--;
    return index;
}

int sp_cluster_end(sp_text text, int index) {
    do index++;
    while (is_within_cluster(text, index));
    return sp_min(index, text.count);
}

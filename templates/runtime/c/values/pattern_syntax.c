/* This file reads a regular expression into the steps that pattern.c follows. */
#include <stdlib.h>

#include "pattern.h"

enum { PATTERN_MOST_COUNT = 1000, PATTERN_MOST_STEPS = 5000, PATTERN_MOST_DEPTH = 50 };
enum { PATTERN_END = -1, PATTERN_ENDLESS = -1 };

typedef struct {
    sp_text source;
    int at;
    sp_pattern *made;
} pattern_reader;

static int pattern_peek(const pattern_reader *reader, int ahead) {
    int index = reader->at + ahead;
    return index < reader->source.count ? reader->source.at[index] : PATTERN_END;
}

static bool pattern_skip(pattern_reader *reader, const char *token) {
    int size = (int)strlen(token);
    for (int i = 0; i < size; i++)
        if (pattern_peek(reader, i) != token[i]) return false;
    reader->at += size;
    return true;
}

static bool pattern_insert(sp_pattern *made, int index, sp_pattern_step step) {
    if (made->count >= PATTERN_MOST_STEPS) return false;
    made->steps = sp_resize(made->steps, (made->count + 1) * sizeof step);
    memmove(made->steps + index + 1, made->steps + index, (made->count++ - index) * sizeof step);
    made->steps[index] = step;
    return true;
}

static bool pattern_add(sp_pattern *made, int does, int by) {
    return pattern_insert(made, made->count, (sp_pattern_step){does, by, 0, 0});
}

/* The result is -1 if fewer than `least` digits follow. */
static int pattern_number(pattern_reader *reader, int base, int least, int most) {
    int number = 0, size = 0;
    for (; size < most; size++, reader->at++) {
        int point = pattern_peek(reader, 0);
        if (sp_is_digit(point)) number = number * base + point - '0';
        else if (base == 16 && sp_is_among(point, "abcdefABCDEF"))
            number = number * base + sp_lower(point) - 'a' + 10;
        else break;
    }
    return size < least ? -1 : number;
}

static bool pattern_escape(pattern_reader *reader, int *member) {
    static const char controls[] = "tnvfr";
    int point = pattern_peek(reader, 0);
    reader->at++;
    if (sp_is_among(point, "dDwWsSpP")) {
        *member = -point;
        return !sp_is_among(point, "pP") || pattern_skip(reader, "{L}");
    }
    if (sp_is_among(point, "xu")) {
        bool is_braced = point == 'u' && pattern_skip(reader, "{");
        int size = point == 'x' ? 2 : 4;
        *member = pattern_number(reader, 16, is_braced ? 1 : size, is_braced ? 6 : size);
        if (is_braced && !pattern_skip(reader, "}")) return false;
        return *member >= 0 && *member <= 0x10ffff && (*member < 0xd800 || *member > 0xdfff);
    }
    if (sp_is_among(point, controls)) {
        *member = '\t' + (int)(strchr(controls, point) - controls);
        return true;
    }
    *member = point;
    return point != PATTERN_END && !sp_is_digit(point) && !(point < 0x80 && sp_is_letter(point));
}

static bool pattern_member(pattern_reader *reader, int *member) {
    if (pattern_skip(reader, "\\")) return pattern_escape(reader, member);
    *member = pattern_peek(reader, 0);
    reader->at++;
    return *member != '[' && *member != PATTERN_END;
}

static bool pattern_range(pattern_reader *reader, bool is_in_set) {
    int low, high;
    if (!pattern_member(reader, &low)) return false;
    high = low;
    /* A dash after a class, as in [\w-.], is the character itself. */
    if (is_in_set && low >= 0 && pattern_peek(reader, 1) != ']' && pattern_skip(reader, "-"))
        if (!pattern_member(reader, &high) || high < low) return false;
    sp_text_add(&reader->made->members, low);
    sp_text_add(&reader->made->members, high);
    return true;
}

/* The reader stands after the bracket, where [:alpha:] would be a POSIX class. */
static bool pattern_is_posix(const pattern_reader *reader) {
    int size = 1;
    while (pattern_peek(reader, size) >= 'a' && pattern_peek(reader, size) <= 'z') size++;
    return pattern_peek(reader, 0) == ':' && size > 1 && size <= 11 &&
           pattern_peek(reader, size) == ':' && pattern_peek(reader, size + 1) == ']';
}

static bool pattern_alternatives(pattern_reader *reader, int depth);

static bool pattern_atom(pattern_reader *reader, int depth) {
    sp_pattern *made = reader->made;
    if (pattern_skip(reader, "(?:") || pattern_skip(reader, "("))
        return depth < PATTERN_MOST_DEPTH && pattern_alternatives(reader, depth + 1) &&
               pattern_skip(reader, ")");
    if (sp_is_among(pattern_peek(reader, 0), "*+?{^$")) return false;
    sp_pattern_step step = {SP_TAKE_AMONG, 0, made->members.count, 0};
    if (pattern_skip(reader, ".")) step.does = SP_TAKE_OTHER;
    else if (pattern_skip(reader, "[")) {
        if (pattern_is_posix(reader)) return false;
        if (pattern_skip(reader, "^")) step.does = SP_TAKE_OTHER;
        if (pattern_skip(reader, "]")) return false;
        while (!pattern_skip(reader, "]"))
            if (!pattern_range(reader, true)) return false;
    } else if (!pattern_range(reader, false)) return false;
    step.last = made->members.count;
    return pattern_insert(made, made->count, step);
}

static bool pattern_count(pattern_reader *reader, int *least, int *most) {
    int sign = reader->source.at[reader->at++];
    *least = sign == '+';
    *most = sign == '?' ? 1 : PATTERN_ENDLESS;
    if (sign != '{') return true;
    *least = pattern_number(reader, 10, 1, 9);
    *most = pattern_skip(reader, ",") ? pattern_number(reader, 10, 1, 9) : *least;
    return pattern_skip(reader, "}") && *least >= 0 &&
           sp_max(*least, *most) <= PATTERN_MOST_COUNT &&
           (*most == PATTERN_ENDLESS || *least <= *most);
}

/* The steps from `start` on are replaced by their repeats. */
static bool pattern_repeat(sp_pattern *made, int start, int least, int most) {
    int size = made->count - start;
    bool is_endless = most == PATTERN_ENDLESS, fits = true;
    int copies = is_endless ? sp_max(least, 1) : most;
    sp_pattern_step *atom = sp_zeroed(size * sizeof *atom);
    for (int i = 0; i < size; i++) atom[i] = made->steps[start + i];
    made->count = start;
    for (int copy = 0; fits && copy < copies; copy++) {
        int rest = (copies - copy) * (size + 1) + is_endless;
        if (copy >= least) fits = pattern_add(made, SP_FORK, rest);
        for (int i = 0; fits && i < size; i++) fits = pattern_insert(made, made->count, atom[i]);
    }
    free(atom);
    if (!fits || !is_endless) return fits;
    return least > 0 ? pattern_add(made, SP_FORK, -size) : pattern_add(made, SP_JUMP, -size - 1);
}

static bool pattern_repeated(pattern_reader *reader, int depth) {
    int start = reader->made->count, least, most;
    if (!pattern_atom(reader, depth)) return false;
    if (!sp_is_among(pattern_peek(reader, 0), "*+?{")) return true;
    if (!pattern_count(reader, &least, &most)) return false;
    /* A lazy repeat matches the same whole values as a greedy one. */
    pattern_skip(reader, "?");
    return pattern_repeat(reader->made, start, least, most);
}

static bool pattern_ends_sequence(int point) {
    return point == PATTERN_END || point == '|' || point == ')';
}

static bool pattern_sequence(pattern_reader *reader, int depth) {
    if (pattern_skip(reader, "^") && !pattern_add(reader->made, SP_AT_START, 0)) return false;
    while (!pattern_ends_sequence(pattern_peek(reader, 0))) {
        if (pattern_ends_sequence(pattern_peek(reader, 1)) && pattern_skip(reader, "$"))
            return pattern_add(reader->made, SP_AT_END, 0);
        if (!pattern_repeated(reader, depth)) return false;
    }
    return true;
}

static bool pattern_alternatives(pattern_reader *reader, int depth) {
    sp_pattern *made = reader->made;
    int start = made->count;
    if (!pattern_sequence(reader, depth)) return false;
    while (pattern_skip(reader, "|")) {
        sp_pattern_step fork = {SP_FORK, made->count - start + 2, 0, 0};
        if (!pattern_insert(made, start, fork) || !pattern_add(made, SP_JUMP, 0)) return false;
        int jump = made->count - 1;
        if (!pattern_sequence(reader, depth)) return false;
        made->steps[jump].by = made->count - jump;
    }
    return true;
}

bool sp_pattern_read(sp_text source, sp_pattern *pattern) {
    pattern_reader reader = {source, 0, pattern};
    *pattern = (sp_pattern){0};
    return pattern_alternatives(&reader, 0) && reader.at == source.count;
}

void sp_pattern_free(sp_pattern *pattern) {
    free(pattern->steps);
    sp_text_free(&pattern->members);
}

/* These words of compiled code work on text. They count characters as "len" does: one of no width,
 * such as an accent, goes with the character before it. */
#include <stdlib.h>

#include "../values/pattern.h"
#include "words.h"

/* "replace" may not lengthen a text beyond this many code points. */
enum { LONGEST_REPLACED = 65535 };

/* The result lists the index at which each character begins. */
static sp_text character_starts(sp_text text) {
    sp_text starts = {sp_zeroed(text.count * sizeof(int)), 0};
    for (int i = 0; i < text.count; i++) {
        if (sp_width(text.at[i]) == 0) continue;
        starts.at[starts.count] = starts.count ? i : 0;
        starts.count++;
    }
    return starts;
}

static int character_count(sp_text text) {
    int count = 0;
    for (int i = 0; i < text.count; i++) count += sp_width(text.at[i]) > 0;
    return count;
}

static bool has_part_at(sp_text text, sp_text part, int index) {
    if (index < 0 || index + part.count > text.count) return false;
    return part.count == 0 || memcmp(text.at + index, part.at, part.count * sizeof(int)) == 0;
}

/* The text must have room for what is added. */
static void append_text(sp_text *text, sp_text more) {
    for (int i = 0; i < more.count; i++) text->at[text->count++] = more.at[i];
}

static sp_text text_with_room(int count) { return (sp_text){sp_zeroed(count * sizeof(int)), 0}; }

/* Two letters that differ only in case are folded to one. */
static int folded_point(int point) { return sp_lower(sp_upper(point)); }

static sp_text each_changed(sp_text text, int (*change)(int point)) {
    sp_text changed = sp_text_copy(text);
    for (int i = 0; i < text.count; i++) changed.at[i] = change(text.at[i]);
    return changed;
}

static sp_operand on_one_text(const char *name, const sp_operand *taken) {
    sp_text text = taken[0].text;
    if (sp_is(name, "len")) return sp_int_operand(character_count(text));
    return sp_text_operand(each_changed(text, sp_is(name, "upper") ? sp_upper : sp_lower));
}

static sp_operand joined_texts(const char *name, const sp_operand *taken) {
    (void)name;
    sp_text joined = text_with_room(taken[0].text.count + taken[1].text.count);
    append_text(&joined, taken[0].text);
    append_text(&joined, taken[1].text);
    return sp_text_operand(joined);
}

/* "trim" takes white space from both ends, and "clip" takes blanks from the end. */
static sp_operand trimmed_text(const char *name, const sp_operand *taken) {
    sp_text text = taken[0].text;
    bool is_trim = sp_is(name, "trim");
    const char *spaces = is_trim ? " \t\n\r" : " ";
    int start = 0, end = text.count;
    while (end > 0 && sp_is_among(text.at[end - 1], spaces)) end--;
    while (is_trim && start < end && sp_is_among(text.at[start], spaces)) start++;
    return sp_text_operand(sp_text_slice(text, start, end));
}

/* The part begins after that many characters are skipped. */
static sp_operand part_of_text(sp_text text, int skipped, int count) {
    sp_text starts = character_starts(text);
    int first = sp_max(0, skipped), last = first + sp_max(0, count);
    int from = first < starts.count ? starts.at[first] : text.count;
    int to = last < starts.count ? starts.at[last] : text.count;
    sp_text_free(&starts);
    return sp_text_operand(sp_text_slice(text, from, to));
}

static sp_operand end_of_text(const char *name, const sp_operand *taken) {
    sp_text text = taken[0].text;
    int count = sp_max(0, sp_count_of(taken[1].number));
    return part_of_text(text, sp_is(name, "left") ? 0 : character_count(text) - count, count);
}

/* For "sub", a negative start is counted from the end. */
static sp_operand middle_of_text(const char *name, const sp_operand *taken) {
    sp_text text = taken[0].text;
    int start = sp_count_of(taken[1].number);
    int skipped = start < 0 && sp_is(name, "sub") ? character_count(text) + start : start - 1;
    return part_of_text(text, skipped, sp_count_of(taken[2].number));
}

static sp_operand replaced_text(const char *name, const sp_operand *taken) {
    (void)name;
    sp_text text = taken[0].text, part = taken[1].text, by = taken[2].text;
    if (part.count == 0) return sp_text_operand(sp_text_copy(text));
    long long size = text.count;
    for (int i = 0; i < text.count; i++) {
        if (!has_part_at(text, part, i)) continue;
        size += by.count - part.count;
        i += part.count - 1;
    }
    if (size > text.count && size > LONGEST_REPLACED) return sp_no_operand();
    sp_text result = text_with_room((int)size);
    for (int i = 0; i < text.count;) {
        bool is_found = has_part_at(text, part, i);
        append_text(&result, is_found ? by : (sp_text){text.at + i, 1});
        i += is_found ? part.count : 1;
    }
    return sp_text_operand(result);
}

/* The result is the number of the step at which the part is found, or 0. A step of 0 is the length
 * of the part, and a negative one goes from right to left. */
static int step_finding(sp_text part, sp_text text, int step, int start) {
    if (step == 0) step = character_count(part);
    if (part.count == 0 || step == 0) return 0;
    sp_text starts = character_starts(text);
    int at = sp_max(step < 0 ? sp_min(start, starts.count) : start, 1) - 1;
    while (at >= 0 && at < starts.count && !has_part_at(text, part, starts.at[at])) at += step;
    int found = at >= 0 && at < starts.count ? at / abs(step) + 1 : 0;
    sp_text_free(&starts);
    return found;
}

static sp_operand place_of_part(const char *name, const sp_operand *taken) {
    sp_text a = taken[0].text, b = taken[1].text;
    if (sp_is(name, "position")) return sp_int_operand(b.count ? step_finding(b, a, 1, 1) : 1);
    int step = sp_count_of(taken[2].number), start = sp_count_of(taken[3].number);
    return sp_int_operand(step_finding(a, b, step, start));
}

static sp_operand has_part(const char *name, const sp_operand *taken) {
    sp_text text = each_changed(taken[0].text, folded_point), part = each_changed(taken[1].text, folded_point);
    int spare = text.count - part.count, last = sp_is(name, "starts") ? 0 : spare;
    bool is_found = false;
    for (int i = sp_is(name, "ends") ? spare : 0; i <= last && !is_found; i++)
        is_found = has_part_at(text, part, i);
    sp_text_free(&text);
    sp_text_free(&part);
    return sp_int_operand(is_found);
}

static sp_operand fits_pattern(const char *name, const sp_operand *taken) {
    (void)name;
    return sp_int_operand(sp_pattern_matches(taken[1].text, taken[0].text));
}

const sp_word sp_text_words[] = {
    {"join", "tt", joined_texts},      {"len", "t", on_one_text},
    {"upper", "t", on_one_text},       {"lower", "t", on_one_text},
    {"trim", "t", trimmed_text},       {"clip", "t", trimmed_text},
    {"left", "tn", end_of_text},       {"right", "tn", end_of_text},
    {"mid", "tnn", middle_of_text},    {"sub", "tnn", middle_of_text},
    {"position", "tt", place_of_part}, {"instring", "ttnn", place_of_part},
    {"replace", "ttt", replaced_text}, {"contains", "tt", has_part},
    {"starts", "tt", has_part},        {"ends", "tt", has_part},
    {"matches", "tt", fits_pattern},   {NULL, NULL, NULL},
};

/* A pattern is matched by following all its paths at once, so each character is read only once. */
#include <stdlib.h>

#include "pattern.h"

/* These are the characters of JavaScript's \s. */
static bool is_white_space(int point) {
    return sp_is_among(point, " \t\n\v\f\r") || point == 0xa0 || point == 0x1680 ||
           (point >= 0x2000 && point <= 0x200a) || point == 0x2028 || point == 0x2029 ||
           point == 0x202f || point == 0x205f || point == 0x3000 || point == 0xfeff;
}

static bool is_in_class(int point, int name) {
    if (name == 'p') return sp_is_letter(point);
    if (name == 's') return is_white_space(point);
    if (name == 'w' && point < 0x80 && (point == '_' || sp_is_letter(point))) return true;
    return sp_is_digit(point);
}

static bool step_takes(const sp_pattern *pattern, int index, int point) {
    if (index == pattern->count) return false;
    sp_pattern_step step = pattern->steps[index];
    bool is_among = false;
    for (int i = step.first; i < step.last && !is_among; i += 2) {
        int low = pattern->members.at[i], high = pattern->members.at[i + 1];
        if (low >= 0) is_among = point >= low && point <= high;
        else is_among = is_in_class(point, sp_lower(-low)) == (sp_lower(-low) == -low);
    }
    return step.does == (is_among ? SP_TAKE_AMONG : SP_TAKE_OTHER);
}

/* `seen` holds, for each step, the round in which it was last reached. */
typedef struct {
    int *at, *seen;
    int count, round;
} live_steps;

static void reach_step(live_steps *live, int index) {
    if (live->seen[index] == live->round) return;
    live->seen[index] = live->round;
    live->at[live->count++] = index;
}

static void reach_onward(const sp_pattern *pattern, live_steps *live, bool is_start, bool is_end) {
    for (int i = 0; i < live->count; i++) {
        int index = live->at[i];
        if (index == pattern->count) continue;
        sp_pattern_step step = pattern->steps[index];
        if (step.does == SP_FORK || step.does == SP_JUMP) reach_step(live, index + step.by);
        if (step.does == SP_FORK || (step.does == SP_AT_START && is_start) ||
            (step.does == SP_AT_END && is_end))
            reach_step(live, index + 1);
    }
}

static bool follow_pattern(const sp_pattern *pattern, sp_text text) {
    size_t size = (pattern->count + 1) * sizeof(int);
    live_steps live = {sp_zeroed(size), sp_zeroed(size), 0, 1};
    reach_step(&live, 0);
    reach_onward(pattern, &live, true, text.count == 0);
    for (int place = 0; place < text.count; place++) {
        int before = live.count;
        live.count = 0;
        live.round++;
        /* Each step yields at most one, so the new list never overtakes the old. */
        for (int i = 0; i < before; i++)
            if (step_takes(pattern, live.at[i], text.at[place])) reach_step(&live, live.at[i] + 1);
        reach_onward(pattern, &live, false, place == text.count - 1);
    }
    bool is_match = live.seen[pattern->count] == live.round;
    free(live.at);
    free(live.seen);
    return is_match;
}

bool sp_pattern_matches(sp_text source, sp_text text) {
    sp_pattern pattern;
    bool is_match = sp_pattern_read(source, &pattern) && follow_pattern(&pattern, text);
    sp_pattern_free(&pattern);
    return is_match;
}

bool sp_pattern_is_valid(sp_text source) {
    sp_pattern pattern;
    bool is_valid = sp_pattern_read(source, &pattern);
    sp_pattern_free(&pattern);
    return is_valid;
}

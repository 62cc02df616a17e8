/* This header declares patterns, which are regular expressions that match in linear time. */
#pragma once

#include "../text/text.h"

/* The whole text must match. A pattern outside the manual's subset matches nothing. */
bool sp_pattern_matches(sp_text pattern, sp_text text);
bool sp_pattern_is_valid(sp_text pattern);

/* A fork goes on both to the next step and `by` steps away, and a jump only to the latter. A step
 * that takes a character tests it against the members from index `first` up to `last`. */
typedef struct {
    enum { SP_TAKE_AMONG, SP_TAKE_OTHER, SP_FORK, SP_JUMP, SP_AT_START, SP_AT_END } does;
    int by, first, last;
} sp_pattern_step;

/* Each member is two numbers: the ends of a range of code points, or twice the negated letter of a
 * class, which is one of dDwWsS, or p and P for \p{L}. */
typedef struct {
    sp_pattern_step *steps;
    int count;
    sp_text members;
} sp_pattern;

/* The caller frees the pattern whatever the result. */
bool sp_pattern_read(sp_text source, sp_pattern *pattern);
void sp_pattern_free(sp_pattern *pattern);

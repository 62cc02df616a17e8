/* These functions handle memory, characters and text in the same way in every locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "../scrpaint.h"

enum { SP_ELLIPSIS = 0x2026, SP_REPLACEMENT = 0xfffd };

/* text.c has the functions for memory and text, and character.c those for code points. */

/* sp_resize works like realloc, but running out of memory ends the program. */
void *sp_resize(void *memory, size_t size);
void *sp_zeroed(size_t size);
char *sp_duplicate(const char *string);
/* sp_replace frees the text, and puts a copy of the value in its place. */
void sp_replace(char **text, const char *value);

static inline int sp_min(int a, int b) { return a < b ? a : b; }
static inline int sp_max(int a, int b) { return a > b ? a : b; }
static inline bool sp_is(const char *a, const char *b) { return strcmp(a, b) == 0; }
static inline bool sp_is_set(const char *string) { return string && *string; }
static inline bool sp_is_digit(int point) { return point >= '0' && point <= '9'; }
static inline bool sp_is_among(int point, const char *ascii) {
    return point > 0 && point < 0x80 && strchr(ascii, point);
}

/* A table holds Unicode data from unicode.c in one of four forms. A set lists the code points at
 * which membership changes. A case mapping is runs of four numbers: first, last, step and shift.
 * The stand-ins are pairs: a code point, and the stand-in that applies from there on. A fold is
 * four numbers: first, last, and the two code points that they fold to, or zeros. */
typedef struct {
    const int *numbers;
    int count;
} sp_table;
extern const sp_table sp_zero_width_table, sp_wide_table, sp_printable_table, sp_letter_table,
    sp_pictograph_table, sp_upper_table, sp_lower_table, sp_stand_in_table, sp_fold_table;

int sp_width(int point);
bool sp_is_printable(int point);
bool sp_is_letter(int point);
bool sp_is_pictograph(int point);
int sp_upper(int point);
int sp_lower(int point);
/* A stand-in is the ASCII that fills each cell of a character which the terminal cannot show: a
 * lookalike, the letter without its accent, or '?'. */
int sp_stand_in(int point);

/* The result counts the bytes of the sequence with that first byte, or is 0 if no sequence starts
 * so. */
int sp_utf8_size(int first_byte);
/* sp_utf8_read reads one code point and moves past it. A broken sequence gives SP_REPLACEMENT. */
int sp_utf8_read(const char **string);
/* sp_utf8_write writes up to four bytes and a closing zero, and returns how many came before the
 * zero. */
int sp_utf8_write(int point, char *bytes);
/* Case does not matter, and null counts as the empty name. */
bool sp_names_match(const char *a, const char *b);

/* An sp_text is a list of code points on the heap, and is the engine's string type. A zeroed one is
 * empty. When a function returns one, the caller owns it and frees it with sp_text_free. */
typedef struct {
    int *at;
    int count;
} sp_text;

sp_text sp_text_of(const char *utf8);
char *sp_text_utf8(sp_text text);
sp_text sp_text_slice(sp_text text, int from, int to);
sp_text sp_text_copy(sp_text text);
void sp_text_free(sp_text *text);
/* sp_text_set frees the text, and takes ownership of the value. */
void sp_text_set(sp_text *text, sp_text value);
void sp_text_insert(sp_text *text, int index, int point);
void sp_text_add(sp_text *text, int point);
void sp_text_remove(sp_text *text, int from, int to);
void sp_text_trim_end(sp_text *text);
void sp_text_trim(sp_text *text);
int sp_text_find(sp_text text, int point);
int sp_text_compare(sp_text a, sp_text b);
/* Folding makes texts equal that differ only in case and accents. */
sp_text sp_text_folded(sp_text text);
/* This folds too, but writes ä, ö and ü as ae, oe and ue. */
sp_text sp_text_folded_with_e(sp_text text);
/* The width counts the cells that the first count code points take. */
int sp_text_width(sp_text text, int count);

/* The functions below are in cluster.c. */
/* A code point continues the cluster that ends at index if it is a mark, a skin tone, or the rest
 * of an emoji or a flag. */
bool sp_continues_cluster(sp_text text, int index, int point);
/* These find the start of the cluster that holds the code point at index, and the index after its
 * end. */
int sp_cluster_start(sp_text text, int index);
int sp_cluster_end(sp_text text, int index);

/* An encoding says how a record's buffers hold text. */
typedef struct {
    sp_charset charset;
    const unsigned short *code_page;
} sp_encoding;

/* sp_encode works like sp_utf8_write, but returns 0 for a character that the charset lacks. */
int sp_encode(sp_encoding encoding, int point, char *bytes);
bool sp_can_encode(sp_encoding encoding, int point);
int sp_encoded_size(sp_encoding encoding, sp_text text);
/* Decoding stops at a zero byte, or after size bytes. */
sp_text sp_decode(sp_encoding encoding, const char *bytes, int size);

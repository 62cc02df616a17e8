/* This file allocates memory, and handles text as a list of code points. */
#include "text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *sp_resize(void *memory, size_t size) {
    memory = realloc(memory, size ? size : 1);
    if (!memory) {
        fputs("Out of memory.\n", stderr);
        exit(2);
    }
    return memory;
}

void *sp_zeroed(size_t size) { return memset(sp_resize(NULL, size), 0, size); }

char *sp_duplicate(const char *string) {
    return string ? strcpy(sp_resize(NULL, strlen(string) + 1), string) : NULL;
}

void sp_replace(char **text, const char *value) {
    char *copy = sp_duplicate(value);
    free(*text);
    *text = copy;
}

sp_text sp_text_of(const char *utf8) {
    sp_text text = {0};
    while (utf8 && *utf8) sp_text_add(&text, sp_utf8_read(&utf8));
    return text;
}

char *sp_text_utf8(sp_text text) {
    char *utf8 = sp_zeroed(4 * text.count + 1), *next = utf8;
    for (int i = 0; i < text.count; i++) next += sp_utf8_write(text.at[i], next);
    return utf8;
}

sp_text sp_text_slice(sp_text text, int from, int to) {
    sp_text part = {sp_resize(NULL, (to - from) * sizeof(int)), to - from};
    for (int i = from; i < to; i++) part.at[i - from] = text.at[i];
    return part;
}

sp_text sp_text_copy(sp_text text) { return sp_text_slice(text, 0, text.count); }
void sp_text_free(sp_text *text) { sp_text_set(text, (sp_text){0}); }

void sp_text_set(sp_text *text, sp_text value) {
    free(text->at);
    *text = value;
}

void sp_text_insert(sp_text *text, int index, int point) {
    text->at = sp_resize(text->at, (text->count + 1) * sizeof(int));
    memmove(text->at + index + 1, text->at + index, (text->count++ - index) * sizeof(int));
    text->at[index] = point;
}

void sp_text_add(sp_text *text, int point) { sp_text_insert(text, text->count, point); }

void sp_text_remove(sp_text *text, int from, int to) {
    if (from == to) return;
    memmove(text->at + from, text->at + to, (text->count - to) * sizeof(int));
    text->count -= to - from;
}

void sp_text_trim_end(sp_text *text) {
    while (text->count > 0 && text->at[text->count - 1] == ' ') text->count--;
}

void sp_text_trim(sp_text *text) {
    int blanks = 0;
    while (blanks < text->count && text->at[blanks] == ' ') blanks++;
    sp_text_remove(text, 0, blanks);
    sp_text_trim_end(text);
}

int sp_text_find(sp_text text, int point) {
    for (int i = 0; i < text.count; i++)
        if (text.at[i] == point) return i;
    return -1;
}

int sp_text_compare(sp_text a, sp_text b) {
    for (int i = 0; i < a.count && i < b.count; i++)
        if (a.at[i] != b.at[i]) return a.at[i] - b.at[i];
    return a.count - b.count;
}

sp_text sp_text_folded(sp_text text) {
    sp_text folded = {0};
    for (int i = 0; i < text.count; i++) {
        const int *fold = sp_fold_table.numbers, *end = fold + sp_fold_table.count;
        while (fold < end && fold[1] < text.at[i]) fold += 4;
        if (fold == end || fold[0] > text.at[i]) sp_text_add(&folded, sp_lower(text.at[i]));
        else for (int part = 2; part < 4 && fold[part]; part++) sp_text_add(&folded, fold[part]);
    }
    return folded;
}

sp_text sp_text_folded_with_e(sp_text text) {
    enum { DIAERESIS = 0x308, CASE_BIT = 0x20 };
    sp_text spelled = {0};
    for (int i = 0; i < text.count; i++) {
        int small = text.at[i] | CASE_BIT;
        bool is_apart = text.at[i] == DIAERESIS && i > 0 && sp_is_among(text.at[i - 1], "aouAOU");
        sp_text_add(&spelled, text.at[i]);
        if (is_apart || small == 0xe4 || small == 0xf6 || small == 0xfc) sp_text_add(&spelled, 'e');
    }
    sp_text_set(&spelled, sp_text_folded(spelled));
    return spelled;
}

int sp_text_width(sp_text text, int count) {
    int width = 0;
    for (int i = 0; i < count; i++) width += sp_is_printable(text.at[i]) ? sp_width(text.at[i]) : 1;
    return width;
}

int sp_encode(sp_encoding encoding, int point, char *bytes) {
    if (point < 0x80 || encoding.charset == SP_UTF8) return sp_utf8_write(point, bytes);
    for (int i = 0; encoding.code_page && point != SP_REPLACEMENT && i < 128; i++) {
        if (encoding.code_page[i] != point) continue;
        bytes[0] = (char)(128 + i);
        bytes[1] = 0;
        return 1;
    }
    return 0;
}

bool sp_can_encode(sp_encoding encoding, int point) {
    char bytes[5];
    return sp_encode(encoding, point, bytes) > 0;
}

int sp_encoded_size(sp_encoding encoding, sp_text text) {
    char bytes[5];
    int size = 0;
    for (int i = 0; i < text.count; i++) size += sp_max(1, sp_encode(encoding, text.at[i], bytes));
    return size;
}

sp_text sp_decode(sp_encoding encoding, const char *bytes, int size) {
    sp_text text = {0};
    char *closed = sp_zeroed(size + 1);
    for (int i = 0; i < size && bytes[i]; i++) closed[i] = bytes[i];
    for (const char *next = closed; *next;) {
        int point = encoding.charset == SP_UTF8 ? sp_utf8_read(&next) : (unsigned char)*next++;
        if (encoding.charset != SP_UTF8 && point >= 128)
            point = encoding.code_page ? encoding.code_page[point - 128] : 0;
        sp_text_add(&text, point ? point : SP_REPLACEMENT);
    }
    free(closed);
    return text;
}

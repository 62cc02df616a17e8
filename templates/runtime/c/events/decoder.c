/* The decoder reads the keys of xterm, rxvt, the Linux console, PuTTY, tmux and screen, whatever
 * TERM says. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "event.h"

enum { ESC = 0x1b, SHIFT = 1, ALT = 2, CTRL = 4 };
enum { SEQUENCE_PATIENCE = 1000, PASTE_PATIENCE = 5000, PASTE_LIMIT = 1 << 20 };
static const char paste_start[] = "\033[200~", paste_end[] = "\033[201~";
enum { MARKER_SIZE = sizeof paste_start - 1 };

/* Each read_ function returns the number of bytes that it used, or 0 if it needs more. An unknown
 * sequence leaves the event as a key with no name. */

static void name_key(sp_event *event, int modifiers, const char *name) {
    if (!name) return;
    snprintf(event->key, sizeof event->key, "%s%s%s%s", modifiers & CTRL ? "ctrl+" : "",
             modifiers & ALT ? "alt+" : "", modifiers & SHIFT ? "shift+" : "", name);
}

static void name_character(sp_event *event, int modifiers, int point) {
    char name[5];
    if (point == '\r' || point == '\n') name_key(event, modifiers, "enter");
    else if (point == '\t') name_key(event, modifiers, "tab");
    else if (point == '\b' || point == 0x7f) name_key(event, modifiers, "backspace");
    else if (point == ESC) name_key(event, modifiers, "escape");
    else if (point < ' ') name_character(event, modifiers | CTRL, point ? point + 64 : ' ');
    else if (point > 0x10ffff || !sp_is_printable(point)) return;
    else if (modifiers & (CTRL | ALT)) {
        sp_utf8_write(sp_lower(point), name);
        name_key(event, modifiers & CTRL ? modifiers : ALT, point == ' ' ? "space" : name);
    } else {
        *event = (sp_event){.type = SP_TEXT_EVENT, .point = modifiers ? sp_upper(point) : point};
    }
}

static int read_character(const unsigned char *bytes, int count, int modifiers, sp_event *event) {
    char closed[5] = {0};
    const char *next = closed;
    memcpy(closed, bytes, sp_min(count, 4));
    int point = sp_utf8_read(&next), used = (int)(next - closed);
    if (used == count && count < sp_utf8_size(bytes[0])) return 0;
    if (point != SP_REPLACEMENT) name_character(event, modifiers, point);
    return used;
}

static const char *lettered_key(int letter) {
    static const char letters[] = "ABCDFHPQRS";
    static const char *const names[] = {"up",   "down", "right", "left", "end",
                                        "home", "f1",   "f2",    "f3",   "f4"};
    const char *found = strchr(letters, letter);
    return found ? names[found - letters] : NULL;
}

static void name_numbered_key(sp_event *event, int modifiers, int number) {
    static const char *const names[35] = {
        [1] = "home", "insert", "delete", "end", "pageup", "pagedown", "home", "end",
        [11] = "f1", "f2", "f3", "f4", "f5", [17] = "f6", "f7", "f8", "f9", "f10",
        [23] = "f11", "f12", "f3", "f4", [28] = "f5", "f6", [31] = "f7", "f8", "f9", "f10"};
    if (number < 35) name_key(event, modifiers | (number > 24 ? SHIFT : 0), names[number]);
}

static int modifiers_in(int parameter) {
    int bits = sp_max(0, parameter - 1);
    return (bits & 7) | (bits & 8 ? ALT : 0);
}

/* name_mouse reads an SGR mouse report such as [<0;15;3M, whose size is known from its final
 * byte. */
static void name_mouse(const unsigned char *bytes, int size, sp_event *event) {
    enum { HELD_KEYS = 4 | 8 | 16, MOVED = 32, WHEEL = 64 };
    char report[64] = {0}, final = 0;
    int code, x, y;
    memcpy(report, bytes, sp_min(size, sizeof report - 1));
    if (sscanf(report, "[<%3d;%5d;%5d%c", &code, &x, &y, &final) != 4) return;
    code &= ~HELD_KEYS;
    sp_mouse_action action;
    if (final == 'm' && code == 0) action = SP_RELEASE;
    else if (final != 'M') return;
    else if (code == 0 || code == MOVED) action = code ? SP_DRAG : SP_PRESS;
    else if (code == WHEEL) action = SP_WHEEL_UP;
    else if (code == WHEEL + 1) action = SP_WHEEL_DOWN;
    else return;
    /* A drag beyond the window's edge may be reported at 0. */
    *event = (sp_event){.type = SP_MOUSE_EVENT, .action = action, .row = sp_max(0, y - 1),
                        .col = sp_max(0, x - 1)};
}

/* A terminal with no SGR reports sends [M and three bytes, which must not be typed. */
static int skip_old_mouse(const unsigned char *bytes, int count) {
    enum { SIZE = 5 };
    const unsigned char *escape = memchr(bytes, ESC, sp_min(count, SIZE));
    return escape ? (int)(escape - bytes) : count < SIZE ? 0 : SIZE;
}

/* read_sequence reads a sequence from the [ or O that follows an ESC. */
static int read_sequence(const unsigned char *bytes, int count, int modifiers, sp_event *event) {
    bool is_csi = bytes[0] == '[', is_foreign = false;
    if (is_csi && count > 1 && bytes[1] == 'M') return skip_old_mouse(bytes, count);
    if (is_csi && count > 1 && bytes[1] == '[') {
        if (count < 3) return 0;
        if (bytes[2] < 'A' || bytes[2] > 'E') return 2;
        name_numbered_key(event, modifiers, 11 + bytes[2] - 'A');
        return 3;
    }

    int numbers[3] = {0}, last = 0, end = 1;
    for (; end < count && bytes[end] >= ' ' && bytes[end] < '@'; end++) {
        if (bytes[end] == '$' && !is_foreign && last == 0) break;
        if (bytes[end] == ';' && last < 2) last++;
        else if (!sp_is_digit(bytes[end])) is_foreign = true;
        else numbers[last] = sp_min(numbers[last] * 10 + bytes[end] - '0', 0x110000);
    }
    if (end == count) return 0;
    int final = bytes[end];
    if (final < ' ' || final > '~') return end;
    if (is_csi && bytes[1] == '<') name_mouse(bytes, end + 1, event);
    if (is_foreign) return end + 1;

    /* Some terminals put the modifier alone after ESC O, or before an arrow's letter. */
    bool is_short = last == 0 && (!is_csi || (numbers[0] <= 8 && sp_is_among(final, "ABCD")));
    modifiers |= modifiers_in(numbers[!is_short]);
    if (final >= 'a' && final <= 'd')
        name_key(event, modifiers | (is_csi ? SHIFT : CTRL), lettered_key(sp_upper(final)));
    else if (!is_csi && (final == 'M' || final == 'X' || (final >= 'j' && final <= 'y')))
        /* The keypad sends these. */
        name_character(event, modifiers, final == 'X' ? '=' : final - 64);
    else if (final == 'Z') name_key(event, modifiers | SHIFT, "tab");
    else if (final == 'u') name_character(event, modifiers, numbers[0]);
    else if (final == '~' && numbers[0] == 27) name_character(event, modifiers, numbers[2]);
    else if (final == '~') name_numbered_key(event, modifiers, numbers[0]);
    else if (final == '$') name_numbered_key(event, modifiers | SHIFT, numbers[0]);
    else if (final == '^') name_numbered_key(event, modifiers | CTRL, numbers[0]);
    else if (final == '@') name_numbered_key(event, modifiers | CTRL | SHIFT, numbers[0]);
    else name_key(event, modifiers, lettered_key(final));
    return end + 1;
}

static bool opens_sequence(int byte) { return byte == '[' || byte == 'O'; }

static int read_event(const unsigned char *bytes, int count, bool timed_out, sp_event *event) {
    if (bytes[0] != ESC) {
        int used = read_character(bytes, count, 0, event);
        return used || !timed_out ? used : count;
    }
    /* rxvt sends Alt with a sequence as a second ESC before it. */
    int escapes = count > 1 && bytes[1] == ESC ? 2 : 1;
    if (count == escapes && !timed_out) return 0;
    bool precedes_paste = count == MARKER_SIZE && memcmp(bytes + 1, paste_start, count - 1) == 0;
    bool precedes_mouse = count > 3 && memcmp(bytes + 1, "\033[<", 3) == 0;
    if (count == escapes || precedes_paste || precedes_mouse ||
        (escapes == 2 && !opens_sequence(bytes[2]))) {
        name_key(event, 0, "escape");
        return 1;
    }
    if (bytes[1] == '\t') { /* The Linux console sends this for Shift-Tab. */
        name_key(event, SHIFT, "tab");
        return 2;
    }
    int used = opens_sequence(bytes[escapes])
                   ? read_sequence(bytes + escapes, count - escapes, escapes == 2 ? ALT : 0, event)
                   : read_character(bytes + 1, count - 1, ALT, event);
    if (used) return escapes + used;
    if (timed_out && count == 2) read_character(bytes + 1, 1, ALT, event);
    return timed_out ? count : 0;
}

static bool ends_with(const sp_decoder *decoder, const char *marker) {
    return decoder->count >= MARKER_SIZE &&
           memcmp(decoder->pending + decoder->count - MARKER_SIZE, marker, MARKER_SIZE) == 0;
}

static void drop(sp_decoder *decoder, int count) {
    decoder->count -= count;
    memmove(decoder->pending, decoder->pending + count, decoder->count);
}

/* No field accepts a paste near the limit, so one that is cut there is still refused. */
static void keep_pasted(sp_decoder *decoder, int count) {
    for (int i = 0; i < count && decoder->pasted_size < PASTE_LIMIT; i++) {
        int byte = decoder->pending[i];
        /* A zero would cut the text short, so it becomes 1, which fields refuse like any control
         * character. */
        decoder->pasted[decoder->pasted_size++] = (char)(byte == '\r' ? '\n' : byte ? byte : 1);
    }
    drop(decoder, count);
}

static bool take_paste(sp_decoder *decoder, bool timed_out, sp_event *event) {
    if (ends_with(decoder, paste_end)) {
        decoder->count -= MARKER_SIZE;
    } else if (!timed_out) {
        keep_pasted(decoder, sp_max(0, decoder->count - MARKER_SIZE));
        return false;
    }
    keep_pasted(decoder, decoder->count);
    decoder->pasted[decoder->pasted_size] = 0;
    sp_text_set(&decoder->paste, sp_text_of(decoder->pasted));
    decoder->is_pasting = false;
    *event = (sp_event){.type = SP_PASTE_EVENT, .paste = decoder->paste};
    return true;
}

void sp_decoder_add(sp_decoder *decoder, int byte) {
    bool completes_line_end = decoder->after_return && byte == '\n';
    decoder->after_return = byte == '\r';
    if (completes_line_end) return;
    if (decoder->count == (int)sizeof decoder->pending) decoder->count--;
    decoder->pending[decoder->count++] = (unsigned char)byte;
    if (!decoder->is_pasting && ends_with(decoder, paste_start)) {
        decoder->is_pasting = true;
        decoder->pasted = sp_resize(decoder->pasted, PASTE_LIMIT + 1);
        decoder->count = decoder->pasted_size = 0;
    }
}

bool sp_decoder_take(sp_decoder *decoder, bool timed_out, sp_event *event) {
    if (decoder->is_pasting) return take_paste(decoder, timed_out, event);
    while (decoder->count > 0) {
        *event = (sp_event){.type = SP_KEY_EVENT};
        int used = read_event(decoder->pending, decoder->count, timed_out, event);
        if (!used) break;
        drop(decoder, used);
        if (event->type != SP_KEY_EVENT || event->key[0]) return true;
    }
    return false;
}

int sp_decoder_patience(const sp_decoder *decoder, int escape_delay) {
    if (decoder->is_pasting) return PASTE_PATIENCE;
    if (decoder->count == 0) return -1;
    return decoder->pending[decoder->count - 1] == ESC ? escape_delay : SEQUENCE_PATIENCE;
}

void sp_decoder_free(sp_decoder *decoder) {
    free(decoder->pasted);
    sp_text_free(&decoder->paste);
    *decoder = (sp_decoder){0};
}

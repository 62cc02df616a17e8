/* This header declares events, and the decoder that makes them from a terminal's bytes. It does no
 * I/O. */
#pragma once

#include "../text/text.h"

typedef enum { SP_KEY_EVENT, SP_TEXT_EVENT, SP_PASTE_EVENT, SP_MOUSE_EVENT } sp_event_type;
/* Only the left button and the wheel are reported. */
typedef enum { SP_PRESS, SP_RELEASE, SP_DRAG, SP_WHEEL_UP, SP_WHEEL_DOWN } sp_mouse_action;

/* An event is one thing that a person does: a key, a character, a paste or a use of the mouse. Its
 * type says which members count. */
typedef struct {
    sp_event_type type;
    /* A key is any of "ctrl+", "alt+" and "shift+" in that order, then a name such as "tab" or
     * "u". */
    char key[32];
    int point; /* A text event has one printable code point. */
    /* Pasted lines end in '\n'. The decoder owns the text, which lasts until its next event. */
    sp_text paste;
    sp_mouse_action action;
    int row, col; /* The mouse's position counts from 0. */
} sp_event;

/* A decoder collects a terminal's bytes until they make an event. terminal/input.c owns the one for
 * the real terminal. A zeroed decoder is ready for use. */
typedef struct {
    unsigned char pending[64];
    int count;
    bool after_return, is_pasting;
    char *pasted;
    int pasted_size;
    sp_text paste;
} sp_decoder;

/* After each byte, take events until there is none. */
void sp_decoder_add(sp_decoder *decoder, int byte);
/* timed_out says that sp_decoder_patience has passed with no byte. */
bool sp_decoder_take(sp_decoder *decoder, bool timed_out, sp_event *event);
/* Patience is the number of milliseconds to wait for the rest of a sequence, or -1 if none has
 * begun. */
int sp_decoder_patience(const sp_decoder *decoder, int escape_delay);
void sp_decoder_free(sp_decoder *decoder);

/* What a person does, and how a terminal's bytes are read as that. No I/O. */
#pragma once

#include "../text/text.h"

typedef enum { SP_KEY_EVENT, SP_TEXT_EVENT, SP_PASTE_EVENT, SP_MOUSE_EVENT } sp_event_type;
/* Of the left button or the wheel. */
typedef enum { SP_PRESS, SP_RELEASE, SP_DRAG, SP_WHEEL_UP, SP_WHEEL_DOWN } sp_mouse_action;

typedef struct {
    sp_event_type type;
    char key[32];  /* Any of "ctrl+", "alt+" and "shift+" in that order, then "tab", "f4", "u"... */
    int point;     /* Of a text event: one printable code point. */
    sp_text paste; /* With '\n' for line ends. It is the decoder's, until its next event. */
    sp_mouse_action action;
    int row, col; /* Of the mouse, from 0. */
} sp_event;

/* All zeros is a new decoder. */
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
/* The milliseconds to wait for the rest of a sequence, or -1 if none has begun. */
int sp_decoder_patience(const sp_decoder *decoder, int escape_delay);
void sp_decoder_free(sp_decoder *decoder);

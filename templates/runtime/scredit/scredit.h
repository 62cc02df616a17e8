/* The ScrEdit calls, over the scrpaint entry engine. Needs C99 or later.
 * A call that cannot work gives the terminal back, says why on stderr, and exits with status 2. */
#pragma once

#include <stdbool.h>

#include "../c/scrpaint.h"

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The screens are compiled in, so no file is read and any name will do. */
void S_OpenScreenFile(const char *name);
/* Gives the terminal back. The screens and their records stay for the next opening. */
void S_CloseScreenFile(void);
/* Shows a screen, whatever the case of its name, and sets S_Num. */
void S_LoadScreen(const char *name);

/* Each first shows the record and S_Msg, and afterwards sets S_Ch and the key flags. */
void S_ReadScreen(void); /* From S_Point, until Enter passes every check, or a special key. */
void S_ReadField(void);  /* The field at S_Point, until it fills or is left. */
void S_ReadKey(void);    /* One key, which is not shown. */

/* Empties the loaded screen's record, but for initial values and the fields with dupe. */
void S_NextRecord(void);
/* Gives the terminal back, and prints the loaded screen's record on stdout as one line of JSON.
 * False if stdout cannot be written. */
bool S_PrintRecord(void);
/* The screen named by --screen, or else the main one. Exits after --help or a wrong argument. */
const char *S_ChooseScreen(int argc, char **argv);

/* The check mark of the menu item with that name or plain label: on the loaded screen, or else on
 * the first that has such an item. */
bool S_IsChecked(const char *name);
void S_SetChecked(const char *name, bool is_checked);

extern int S_Num;       /* The loaded screen's place in the screen file, from 0. */
extern int S_Point;     /* A field, from 0, left to right and top to bottom; or -1. */
extern int S_LastField; /* The field that had the cursor when the last call ended; or -1. */

enum { S_MsgSize = 4 * 78 + 1 };
extern char S_Msg[S_MsgSize]; /* Up to 78 characters for the bottom line. A call empties it. */

/* Whether Enter or Esc ended the last call, or a button, menu item or end key in their place. */
extern bool S_Accepted, S_Cancelled;
extern const char *S_Event; /* The button, hot field, menu item or end key that ended it; or "". */

extern char S_Ch;        /* The character typed, or held with Ctrl or Alt; otherwise 0. */
extern char S_ChText[8]; /* All of its bytes, for UTF-8. S_Ch is the first. */
extern bool S_Enter, S_Esc, S_Tab, S_Up, S_Down, S_Left, S_Right, S_Home, S_End, S_PgUp, S_PgDn,
    S_Ins, S_Del, S_BkSp, S_F1, S_F2, S_F3, S_F4, S_F5, S_F6, S_F7, S_F8, S_F9, S_F10, S_F11, S_F12,
    S_Shift, S_Ctrl, S_Alt;

enum { S_Normal = SP_CURSOR_NORMAL, S_Bold = SP_CURSOR_BOLD, S_Off = SP_CURSOR_OFF };
extern int S_Cursor;
extern bool S_ShowStatus; /* Whether the bottom line tells inserting from overtyping. */
extern bool S_Sound;      /* Whether a refusal sounds, at S_Freq hertz for S_Dur milliseconds. */
extern int S_Freq, S_Dur;

/* For initialisation routines. S_DefineScreen begins a screen, and the others add to it; all copy
 * their arguments but a code page and runs. For a screen that is defined already, it begins the
 * next record instead and returns false. Options are any of sp_option. */
bool S_DefineScreen(const char *name, int number, int options);
void S_DefineCharset(sp_charset charset, const unsigned short *code_page);
void S_DefineText(int row, const char *text);
/* The screen's own colour, such as "yellow on blue", and runs, which must last. */
void S_DefineColor(const char *color);
void S_DefineColorRuns(const sp_color_run *runs, int count);
/* The value is emptied, and must last as long as the program. So must the context. */
void S_DefineField(const sp_field *field, sp_storage storage, void *value, int size);
void S_DefineValid(sp_valid valid, void *context);
/* A key of the screen, such as its title: see sp_set. */
void S_DefineKey(const char *key, const char *value);
/* Another screen that can open while this one is read. It must be defined before this is loaded. */
void S_DefineLink(const char *screen);
/* S_ChooseScreen takes this screen, and not the first, when it is told none. */
void S_DefineMain(void);
void S_DefineEndKey(const char *key, sp_end end, const char *links);
/* A menu item, and a key of the last one: see sp_menu_add and sp_menu_set. */
void S_DefineItem(int depth, const char *label);
void S_DefineItemKey(const char *key, const char *value);
/* For the field, end key or menu item that was defined last. */
void S_DefineEvent(sp_valid event, void *context);

#ifdef __cplusplus
}
#endif

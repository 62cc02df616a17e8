/* This header declares the ScrEdit calls over the scrpaint entry engine. It needs C99 or later.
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
/* S_CloseScreenFile gives the terminal back. The screens and their records stay for the next
 * opening. */
void S_CloseScreenFile(void);
/* S_LoadScreen shows a screen, whatever the case of its name, and sets S_Num. */
void S_LoadScreen(const char *name);

/* Each read first shows the record and S_Msg, and afterwards sets S_Ch and the key flags.
 * S_ReadScreen starts at S_Point, and ends when Enter passes every check, or at a special key.
 * S_ReadField reads the field at S_Point until it fills or is left. S_ReadKey reads one key, and
 * does not show it. */
void S_ReadScreen(void);
void S_ReadField(void);
void S_ReadKey(void);

/* S_NextRecord empties the loaded screen's record, except for initial values and the fields with
 * dupe. */
void S_NextRecord(void);
/* S_PrintRecord gives the terminal back, and prints the loaded screen's record on stdout as one
 * line of JSON. It returns false if stdout cannot be written. */
bool S_PrintRecord(void);
/* The result is the screen that --screen names, or else the main one. The program exits after
 * --help or a wrong argument. */
const char *S_ChooseScreen(int argc, char **argv);

/* These read and set the check mark of the menu item with that name or plain label. They look on
 * the loaded screen, and then on the first that has such an item. */
bool S_IsChecked(const char *name);
void S_SetChecked(const char *name, bool is_checked);

/* S_CurrentRow gives the index of the row that has the bar in the grid of that name, or -1 if that
 * row is empty. Inside a column's valid or event function, it is the row that is being checked.
 * S_SetCurrentRow moves the bar, and returns false if there is no such row. */
int S_CurrentRow(const char *grid);
bool S_SetCurrentRow(const char *grid, int row);

/* These change the field of that name before a read, between reads, or in a valid or event
 * function, and the change lasts. They look on the screen whose function is running, then on the
 * loaded one, and then on the first that has such a field. A label may be null. A call that
 * cannot work changes nothing and gives false, and the last line says why. Before the first read it
 * ends the program instead, with status 2. */
bool S_ClearChoices(const char *field);
bool S_AddChoice(const char *field, const char *value, const char *label);
/* In a tree the outermost choices have depth 0, and a choice's children come right after it. */
bool S_AddNestedChoice(const char *field, const char *value, const char *label, int depth);
bool S_SetEnabled(const char *field, bool is_on);
bool S_SetVisible(const char *field, bool is_on);
/* The cursor goes there when the function has returned, or when the next read begins. */
bool S_Focus(const char *field);
/* Choices count from 0. The result is -1 if the field's value is none of them. */
int S_ChoiceIndex(const char *field);

/* These read a checklist's member of a record, which has a ticked value on each line. S_Ticked
 * counts from 0, and gives null after the last. Its result lasts until its next call. */
bool S_IsTicked(const char *checklist, const char *value);
const char *S_Ticked(const char *checklist, int index);

/* These come before the screen file's locale and messages. Set the locale, such as "de-DE", before
 * a screen is first loaded: afterwards only its language changes. */
void S_SetLocale(const char *name);
void S_SetMessage(const char *key, const char *text);

extern int S_Num; /* S_Num is the loaded screen's place in the screen file, from 0. */
/* A read starts at this field, counted from 0, left to right and top to bottom. -1 names no
 * field. */
extern int S_Point;
extern int S_LastField; /* This field had the cursor when the last call ended. -1 names no field. */

enum { S_MsgSize = 4 * 78 + 1 };
/* The bottom line shows up to 78 characters of this. A call empties it. */
extern char S_Msg[S_MsgSize];

/* These say whether Enter or Esc ended the last call, or a button, menu item or end key in their
 * place. */
extern bool S_Accepted, S_Cancelled;
/* S_Kept says that "end: keep" ended it, with the record as typed and unchecked. */
extern bool S_Kept;
/* S_Event names the button, hot field, menu item or end key that ended it, or is "". */
extern const char *S_Event;

extern char S_Ch;        /* S_Ch is the character typed, or held with Ctrl or Alt, or else 0. */
extern char S_ChText[8]; /* S_ChText has all of its bytes, for UTF-8. S_Ch is the first. */
extern bool S_Enter, S_Esc, S_Tab, S_Up, S_Down, S_Left, S_Right, S_Home, S_End, S_PgUp, S_PgDn,
    S_Ins, S_Del, S_BkSp, S_F1, S_F2, S_F3, S_F4, S_F5, S_F6, S_F7, S_F8, S_F9, S_F10, S_F11, S_F12,
    S_Shift, S_Ctrl, S_Alt;

enum { S_Normal = SP_CURSOR_NORMAL, S_Bold = SP_CURSOR_BOLD, S_Off = SP_CURSOR_OFF };
extern int S_Cursor;
extern bool S_ShowStatus; /* If this is set, the bottom line shows INSERT or OVERTYPE. */
/* If this is set, Ctrl-A, Ctrl-W and the other keys of a shell edit, and do not end the read. */
extern bool S_EditKeys;
/* If this is set, a refusal beeps at S_Freq hertz for S_Dur milliseconds. */
extern bool S_Sound;
extern int S_Freq, S_Dur;

/* Initialisation routines make the calls below. S_DefineScreen begins a screen, and the others add
 * to it. All copy their arguments, except a code page and runs. For a screen that is defined
 * already, S_DefineScreen begins the next record instead and returns false. Options are any of
 * sp_option. */
bool S_DefineScreen(const char *name, int number, int options);
void S_DefineCharset(sp_charset charset, const unsigned short *code_page);
void S_DefineText(int row, const char *text);
/* These set the screen's own colour, such as "yellow on blue", and its runs, which must last. */
void S_DefineColor(const char *color);
void S_DefineColorRuns(const sp_color_run *runs, int count);
/* The value is emptied, and must last as long as the program. So must the context. */
void S_DefineField(const sp_field *field, sp_storage storage, void *value, int size);
/* A grid's rows are an array of max_rows records of stride bytes, which is emptied and must last.
 * Its columns follow it, each with its cell in the first record. */
void S_DefineGrid(const sp_field *grid, void *rows, int stride, int *count);
void S_DefineColumn(const sp_field *column, sp_storage storage, void *first, int size);
void S_DefineValid(sp_valid valid, void *context);
/* sp_set lists the keys of a screen, such as its title. */
void S_DefineKey(const char *key, const char *value);
/* A link names another screen that can open while this one is read. That screen must be defined
 * before this one is loaded. */
void S_DefineLink(const char *screen);
/* S_ChooseScreen takes this screen, and not the first, when it is told none. */
void S_DefineMain(void);
void S_DefineEndKey(const char *key, sp_end end, const char *links);
/* These add a menu item, and set a key of the last one, as sp_menu_add and sp_menu_set do. */
void S_DefineItem(int depth, const char *label);
void S_DefineItemKey(const char *key, const char *value);
/* The event goes to the field, end key or menu item that was defined last. */
void S_DefineEvent(sp_valid event, void *context);

#ifdef __cplusplus
}
#endif

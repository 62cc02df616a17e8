// This unit gives Free Pascal the ScrEdit calls of scredit.h.
// A call that cannot work gives the terminal back, says why on stderr, and exits with status 2.
unit ScrEdit;

{$mode objfpc}{$H+}
{$linklib c}

interface

const
  // S_Cursor chooses the terminal's own cursor, a block, or a marked cell in its place.
  S_Normal = 0;
  S_Bold = 1;
  S_Off = 2;

var
  S_Num: LongInt; // S_Num is the loaded screen's place in the screen file, from 1.
  // A read starts at this field, counted from 1, left to right and top to bottom. 0 names no field.
  S_Point: LongInt;
  S_LastField: LongInt; // This field had the cursor when the last call ended. 0 names no field.
  S_Msg: string; // The bottom line shows up to 78 characters of this. A call empties it.
  S_ChText: string; // S_ChText has all the UTF-8 bytes of the character typed. S_Ch is the first.
  // S_Event names the button, hot field, menu item or end key that ended the last call, or is ''.
  S_Event: string;

  S_Cursor: LongInt; cvar; external;
  // If this is set, the bottom line shows INSERT or OVERTYPE.
  S_ShowStatus: Boolean; cvar; external;
  // If this is set, Ctrl-A, Ctrl-W and the other keys of a shell edit, and do not end the read.
  S_EditKeys: Boolean; cvar; external;
  // If this is set, a refusal beeps at S_Freq hertz for S_Dur milliseconds.
  S_Sound: Boolean; cvar; external;
  S_Freq: LongInt; cvar; external;
  S_Dur: LongInt; cvar; external;

  // These say whether Enter or Esc ended the last call, or a button, menu item or end key in their
  // place.
  S_Accepted: Boolean; cvar; external;
  S_Cancelled: Boolean; cvar; external;
  // S_Kept says that "end: keep" ended the call, with the record as typed and unchecked.
  S_Kept: Boolean; cvar; external;

  S_Ch: Char; cvar; external; // S_Ch is the character typed, or held with Ctrl or Alt, or else #0.
  S_Enter: Boolean; cvar; external;
  S_Esc: Boolean; cvar; external;
  S_Tab: Boolean; cvar; external;
  S_Up: Boolean; cvar; external;
  S_Down: Boolean; cvar; external;
  S_Left: Boolean; cvar; external;
  S_Right: Boolean; cvar; external;
  S_Home: Boolean; cvar; external;
  S_End: Boolean; cvar; external;
  S_PgUp: Boolean; cvar; external;
  S_PgDn: Boolean; cvar; external;
  S_Ins: Boolean; cvar; external;
  S_Del: Boolean; cvar; external;
  S_BkSp: Boolean; cvar; external;
  S_F1: Boolean; cvar; external;
  S_F2: Boolean; cvar; external;
  S_F3: Boolean; cvar; external;
  S_F4: Boolean; cvar; external;
  S_F5: Boolean; cvar; external;
  S_F6: Boolean; cvar; external;
  S_F7: Boolean; cvar; external;
  S_F8: Boolean; cvar; external;
  S_F9: Boolean; cvar; external;
  S_F10: Boolean; cvar; external;
  S_F11: Boolean; cvar; external;
  S_F12: Boolean; cvar; external;
  S_Shift: Boolean; cvar; external;
  S_Ctrl: Boolean; cvar; external;
  S_Alt: Boolean; cvar; external;

// The screens are compiled in, so no file is read and any name will do.
procedure S_OpenScreenFile(const Name: string);
// S_CloseScreenFile gives the terminal back. The screens and their records stay for the next
// opening.
procedure S_CloseScreenFile;
// S_LoadScreen shows a screen, whatever the case of its name, and sets S_Num.
procedure S_LoadScreen(const Name: string);

// Each read first shows the record and S_Msg, and afterwards sets S_Ch and the key flags.
// S_ReadScreen starts at S_Point, and ends when Enter passes every check, or at a special key.
// S_ReadField reads the field at S_Point until it fills or is left. S_ReadKey reads one key, and
// does not show it.
procedure S_ReadScreen;
procedure S_ReadField;
procedure S_ReadKey;

// S_NextRecord empties the loaded screen's record, except for initial values and the fields with
// dupe.
procedure S_NextRecord;
// S_PrintRecord gives the terminal back, and prints the loaded screen's record on stdout as one
// line of JSON. It returns False if stdout cannot be written.
function S_PrintRecord: Boolean;
// The result is the screen that --screen names, or else the main one. The program exits after
// --help or a wrong argument.
function S_ChooseScreen: string;

// These read and set the check mark of the menu item with that name or plain label. They look on
// the loaded screen, and then on the first that has such an item.
function S_IsChecked(const Name: string): Boolean;
procedure S_SetChecked(const Name: string; IsChecked: Boolean);

// S_CurrentRow gives the row, from 1, that has the bar in the grid of that name, or 0 if that row
// is empty. Inside a column's valid or event function, it is the row that is being checked.
// S_SetCurrentRow moves the bar, and returns False if there is no such row.
function S_CurrentRow(const Grid: string): LongInt;
function S_SetCurrentRow(const Grid: string; Row: LongInt): Boolean;

// These change the field of that name before a read, between reads, or in a valid or event
// function, and the change lasts. They look on the screen whose function is running, then on the
// loaded one, and then on the first that has such a field. A call that cannot work changes nothing
// and gives False, and the last line says why. Before the first read it ends the program instead.
function S_ClearChoices(const Field: string): Boolean;
function S_AddChoice(const Field, Value: string; const Caption: string = ''): Boolean;
// In a tree the outermost choices have depth 0, and a choice's children come right after it.
function S_AddNestedChoice(const Field, Value, Caption: string; Depth: LongInt): Boolean;
function S_SetEnabled(const Field: string; IsOn: Boolean): Boolean;
function S_SetVisible(const Field: string; IsOn: Boolean): Boolean;
// The cursor goes there when the function has returned, or when the next read begins.
function S_Focus(const Field: string): Boolean;
// Choices count from 1. The result is 0 if the field's value is none of them.
function S_ChoiceIndex(const Field: string): LongInt;
// This looks for a value in a checklist's member of a record.
function S_IsTicked(const Checklist: array of string; const Value: string): Boolean;

// An empty date or time is 0, as in a cleared record. Midnight and 30 December 1899 are equal to 0
// too, and only S_IsEmpty tells them apart. S_Given marks a value of yours as not empty:
// Opens := S_Given(EncodeTime(0, 0, 0, 0))
function S_IsEmpty(Value: TDateTime): Boolean;
function S_Given(Value: TDateTime): TDateTime;

// These come before the screen file's locale and messages. Set the locale, such as 'de-DE', before
// a screen is first loaded: afterwards only its language changes.
procedure S_SetLocale(const Name: string);
procedure S_SetMessage(const Key, Wording: string);

implementation

uses
  SysUtils, ScrEditDates, ScrEditFields;

const
  MessageSize = 4 * 78 + 1;

var
  CNum: LongInt; external name 'S_Num';
  CPoint: LongInt; external name 'S_Point';
  CLastField: LongInt; external name 'S_LastField';
  CMessage: array[1..MessageSize] of Char; external name 'S_Msg';
  CCharacter: array[1..8] of Char; external name 'S_ChText';
  CEvent: PChar; external name 'S_Event';

procedure COpen(Name: PChar); cdecl; external name 'S_OpenScreenFile';
procedure CClose; cdecl; external name 'S_CloseScreenFile';
procedure CLoad(Name: PChar); cdecl; external name 'S_LoadScreen';
procedure CReadScreen; cdecl; external name 'S_ReadScreen';
procedure CReadField; cdecl; external name 'S_ReadField';
procedure CReadKey; cdecl; external name 'S_ReadKey';
procedure CNextRecord; cdecl; external name 'S_NextRecord';
function CPrintRecord: Boolean; cdecl; external name 'S_PrintRecord';
function CChooseScreen(Count: LongInt; Words: PPChar): PChar; cdecl; external name 'S_ChooseScreen';
function CIsChecked(Name: PChar): Boolean; cdecl; external name 'S_IsChecked';
procedure CSetChecked(Name: PChar; IsChecked: Boolean); cdecl; external name 'S_SetChecked';
function CCurrentRow(Grid: PChar): LongInt; cdecl; external name 'S_CurrentRow';
function CSetCurrentRow(Grid: PChar; Row: LongInt): Boolean; cdecl; external name 'S_SetCurrentRow';
function CClearChoices(Field: PChar): Boolean; cdecl; external name 'S_ClearChoices';
function CAddChoice(Field, Value, Caption: PChar; Depth: LongInt): Boolean; cdecl;
  external name 'S_AddNestedChoice';
function CSetEnabled(Field: PChar; IsOn: Boolean): Boolean; cdecl; external name 'S_SetEnabled';
function CSetVisible(Field: PChar; IsOn: Boolean): Boolean; cdecl; external name 'S_SetVisible';
function CFocus(Field: PChar): Boolean; cdecl; external name 'S_Focus';
function CChoiceIndex(Field: PChar): LongInt; cdecl; external name 'S_ChoiceIndex';
procedure CSetLocale(Name: PChar); cdecl; external name 'S_SetLocale';
procedure CSetMessage(Key, Wording: PChar); cdecl; external name 'S_SetMessage';

type
  TCall = procedure; cdecl;

procedure S_OpenScreenFile(const Name: string);
begin
  COpen(PChar(Name));
end;

procedure S_CloseScreenFile;
begin
  Flush(Output);
  CClose;
end;

// The C side may end the program, and knows nothing of Pascal's output buffer.
procedure Prepare;
begin
  Flush(Output);
  Flush(StdErr);
  StringsToEngine;
end;

procedure S_LoadScreen(const Name: string);
begin
  Prepare;
  CLoad(PChar(Name));
  S_Num := CNum + 1;
  StringsFromEngine;
end;

procedure ReadWith(Call: TCall);
begin
  Prepare;
  StrPLCopy(@CMessage[1], S_Msg, MessageSize - 1);
  S_Msg := '';
  CNum := S_Num - 1;
  CPoint := S_Point - 1;
  Call;
  StringsFromEngine;
  S_Num := CNum + 1;
  S_Point := CPoint + 1;
  S_LastField := CLastField + 1;
  S_ChText := PChar(@CCharacter[1]);
  S_Event := CEvent;
  RaiseCaught;
end;

function S_IsEmpty(Value: TDateTime): Boolean;
begin
  Result := IsEmptyMoment(Value);
end;

function S_Given(Value: TDateTime): TDateTime;
begin
  Result := GivenMoment(Value);
end;

procedure S_ReadScreen;
begin
  ReadWith(@CReadScreen);
end;

procedure S_ReadField;
begin
  ReadWith(@CReadField);
end;

procedure S_ReadKey;
begin
  ReadWith(@CReadKey);
end;

procedure S_NextRecord;
begin
  Prepare;
  CNextRecord;
  StringsFromEngine;
end;

function S_PrintRecord: Boolean;
begin
  Prepare;
  Result := CPrintRecord;
end;

function S_ChooseScreen: string;
begin
  Prepare;
  Result := CChooseScreen(argc, argv);
end;

function S_IsChecked(const Name: string): Boolean;
begin
  Prepare;
  Result := CIsChecked(PChar(Name));
end;

procedure S_SetChecked(const Name: string; IsChecked: Boolean);
begin
  Prepare;
  CSetChecked(PChar(Name), IsChecked);
end;

function S_CurrentRow(const Grid: string): LongInt;
begin
  // The first call for a screen makes its window, which takes the record.
  Prepare;
  Result := CCurrentRow(PChar(Grid)) + 1;
  StringsFromEngine;
end;

function S_SetCurrentRow(const Grid: string; Row: LongInt): Boolean;
begin
  Prepare;
  Result := CSetCurrentRow(PChar(Grid), Row - 1);
  StringsFromEngine;
end;

function S_ClearChoices(const Field: string): Boolean;
begin
  Prepare;
  Result := CClearChoices(PChar(Field));
end;

function S_AddChoice(const Field, Value: string; const Caption: string): Boolean;
begin
  Result := S_AddNestedChoice(Field, Value, Caption, 0);
end;

// The records are not copied, since a program may add a great many choices.
function S_AddNestedChoice(const Field, Value, Caption: string; Depth: LongInt): Boolean;
begin
  Flush(Output);
  Result := CAddChoice(PChar(Field), PChar(Value), PChar(Caption), Depth);
end;

function S_SetEnabled(const Field: string; IsOn: Boolean): Boolean;
begin
  Prepare;
  Result := CSetEnabled(PChar(Field), IsOn);
end;

function S_SetVisible(const Field: string; IsOn: Boolean): Boolean;
begin
  Prepare;
  Result := CSetVisible(PChar(Field), IsOn);
end;

function S_Focus(const Field: string): Boolean;
begin
  Prepare;
  Result := CFocus(PChar(Field));
end;

function S_ChoiceIndex(const Field: string): LongInt;
begin
  Prepare;
  Result := CChoiceIndex(PChar(Field)) + 1;
end;

function S_IsTicked(const Checklist: array of string; const Value: string): Boolean;
var
  Ticked: string;
begin
  for Ticked in Checklist do
    if Ticked = Value then Exit(True);
  Result := False;
end;

procedure S_SetLocale(const Name: string);
begin
  CSetLocale(PChar(Name));
end;

procedure S_SetMessage(const Key, Wording: string);
begin
  CSetMessage(PChar(Key), PChar(Wording));
end;

var
  ReportException: TExceptProc;

// The report of a crash would vanish with the screen.
procedure CloseAndReport(Raised: TObject; Address: CodePointer; Count: LongInt;
  Frames: PCodePointer);
begin
  CClose;
  ReportException(Raised, Address, Count, Frames);
end;

initialization
  ReportException := ExceptProc;
  ExceptProc := @CloseAndReport;
  AddExitProc(@S_CloseScreenFile);
end.

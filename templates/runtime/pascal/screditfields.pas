// Initialisation routines use this unit to define screens, and to join Pascal's strings and dates to
// the engine's buffers.
unit ScrEditFields;

{$mode objfpc}{$H+}

interface

const
  SP_ENTER_NEXT = 1;
  SP_CHECK_ON_LEAVE = 2;
  SP_AUTOSKIP = 4;
  SP_ASCII = 1;
  SP_CODE_PAGE = 2;
  SP_END_ACCEPT = 0;
  SP_END_CANCEL = 1;
  SP_END_NONE = 2;
  SP_END_KEEP = 3;
  SP_END_EVENT = 4;
  SP_END_BACK = 5;

type
  // A valid function returns a message to refuse, or '' to accept.
  S_Valid = function: string;
  // A checklist's member of a record has its ticked values.
  S_Ticks = array of string;

  {$packrecords c}
  S_ColorRun = record
    Row, Col, Width: LongInt;
    Color: PChar;
  end;
  {$packrecords default}

// S_DefineScreen begins a screen, and the other calls add to it. For a screen that is defined
// already, it begins the next record instead and returns False.
function S_DefineScreen(const Name: string; Number, Options: LongInt): Boolean;
procedure S_DefineCharset(Charset: LongInt; CodePage: PWord); cdecl;
  external name 'S_DefineCharset';
procedure S_DefineText(Row: LongInt; const Line: string);
// These set the screen's own colour, such as 'yellow on blue', and an array of runs, which must
// last.
procedure S_DefineColor(Color: PChar); cdecl; external name 'S_DefineColor';
procedure S_DefineColorRuns(constref First: S_ColorRun; Count: LongInt); cdecl;
  external name 'S_DefineColorRuns';

// A field is begun, given keys as in the screen file, and then bound to a variable that lasts.
procedure S_BeginField(const Name: string; Row, Col, Cells: LongInt);
procedure S_SetKey(const Key, Value: string);
procedure S_BindLong(var Value: Int64);
procedure S_BindDouble(var Value: Double);
procedure S_BindShortString(var Value; Size: LongInt);
procedure S_BindString(var Value: string; Size: LongInt);
procedure S_BindTicks(var Value: S_Ticks; Size: LongInt);
procedure S_BindDate(var Value: TDateTime; Size: LongInt);
procedure S_BindTime(var Value: TDateTime; Size: LongInt);
procedure S_BindDateTime(var Value: TDateTime; Size: LongInt);
procedure S_BindBool(var Value: Boolean);
procedure S_BindNothing; // A button binds nothing.
// A grid is bound to its first row. Its columns follow it: each is begun with S_BeginColumn, and
// bound as a field is, to its cell in that row.
procedure S_BindGrid(var First; Stride: LongInt; var Count: Int64);
procedure S_BeginColumn(const Name: string; Cells: LongInt);
procedure S_DefineValid(Valid: S_Valid);

// scredit.h describes these calls.
procedure S_DefineKey(Key, Value: PChar); cdecl; external name 'S_DefineKey';
procedure S_DefineLink(Screen: PChar); cdecl; external name 'S_DefineLink';
procedure S_DefineMain; cdecl; external name 'S_DefineMain';
procedure S_DefineEndKey(Key: PChar; Ending: LongInt; Links: PChar); cdecl;
  external name 'S_DefineEndKey';
procedure S_DefineItem(Depth: LongInt; Caption: PChar); cdecl; external name 'S_DefineItem';
procedure S_DefineItemKey(Key, Value: PChar); cdecl; external name 'S_DefineItemKey';
procedure S_DefineEvent(Event: S_Valid);

// These run before and after each call that lets the engine see or change a record.
procedure StringsToEngine;
procedure StringsFromEngine;
// After a read, this raises what a valid or event function raised during it.
procedure RaiseCaught;

implementation

uses
  SysUtils, ScrEditDates, ScrEditGrids;

type
  TStorage = (AsText, AsLong, AsDouble, AsBool, AsNothing);
  TCValid = function(Context: Pointer): PChar; cdecl;

  PTicks = ^S_Ticks;

  PBinding = ^TBinding;
  TBinding = record
    Variable: Pointer;
    IsShort, IsTicks: Boolean;
    Buffer: PChar;
    Size: LongInt;
    Next: PBinding;
  end;

  // A moment and its text do not convert exactly, so each side is copied only when it has changed.
  PMomentBinding = ^TMomentBinding;
  TMomentBinding = record
    Variable: PDateTime;
    Kind: TMomentKind;
    Buffer: PChar;
    Size: LongInt;
    SeenBits: Int64;
    SeenText: string;
    Next: PMomentBinding;
  end;

var
  Bindings: PBinding;
  Moments: PMomentBinding;
  Field: Pointer;
  IsColumn: Boolean;
  Objection: string; // The message must outlive the valid function, until the engine has copied it.
  // An exception waits here while the engine, which is C and cannot be unwound, ends its read.
  Caught: TObject;
  CaughtAt: CodePointer;

function CDefineScreen(Name: PChar; Number, Options: LongInt): Boolean; cdecl;
  external name 'S_DefineScreen';
procedure CDefineText(Row: LongInt; Line: PChar); cdecl; external name 'S_DefineText';
procedure CDefineField(Field: Pointer; Storage: LongInt; Value: Pointer; Size: LongInt); cdecl;
  external name 'S_DefineField';
procedure CDefineValid(Valid: TCValid; Context: Pointer); cdecl; external name 'S_DefineValid';
procedure CDefineEvent(Event: TCValid; Context: Pointer); cdecl; external name 'S_DefineEvent';
function CAbandonRead: PChar; cdecl; external name 'sp_abandon_read';
function CNewField: Pointer; cdecl; external name 'sp_field_new';
function CSetField(Field: Pointer; Key, Value: PChar): LongInt; cdecl; external name 'sp_field_set';
procedure CFreeField(Field: Pointer); cdecl; external name 'sp_field_free';

// The result is as much of the variable as the buffer holds. A cut text loses its trailing blanks,
// since the engine would remove them, and that would look like an edit.
function TextOf(const Binding: TBinding): string;
begin
  if Binding.IsShort then Exit(PShortString(Binding.Variable)^);
  if Binding.IsTicks then Result := string.Join(#10, PTicks(Binding.Variable)^)
  else Result := PAnsiString(Binding.Variable)^;
  if Length(Result) >= Binding.Size then Result := TrimRight(Copy(Result, 1, Binding.Size - 1));
end;

// What was not edited stays as it is, even if it is longer than the buffer.
procedure FromEngine(const Binding: TBinding);
var
  Value: string;
  Short: ShortString;
begin
  Value := Binding.Buffer;
  if Value = TextOf(Binding) then Exit;
  Short := Value;
  // A short string may be declared shorter than ShortString, so only the bytes in use are moved.
  if Binding.IsShort then Move(Short, Binding.Variable^, Length(Value) + 1)
  else if not Binding.IsTicks then PAnsiString(Binding.Variable)^ := Value
  else if Value = '' then PTicks(Binding.Variable)^ := nil
  else PTicks(Binding.Variable)^ := Value.Split([#10]);
end;

procedure MomentsToEngine;
var
  Moment: PMomentBinding;
begin
  Moment := Moments;
  while Moment <> nil do
    with Moment^ do
    begin
      if PInt64(Variable)^ <> SeenBits then
      begin
        SeenBits := PInt64(Variable)^;
        SeenText := TextOfMoment(Variable^, Kind);
        FillChar(Buffer^, Size, 0);
        StrPLCopy(Buffer, SeenText, Size - 1);
      end;
      Moment := Next;
    end;
end;

procedure MomentsFromEngine;
var
  Moment: PMomentBinding;
begin
  Moment := Moments;
  while Moment <> nil do
    with Moment^ do
    begin
      if StrPas(Buffer) <> SeenText then
      begin
        SeenText := StrPas(Buffer);
        Variable^ := MomentOfText(SeenText, Kind);
        SeenBits := PInt64(Variable)^;
      end;
      Moment := Next;
    end;
end;

procedure StringsToEngine;
var
  Binding: PBinding;
begin
  GridsToEngine;
  MomentsToEngine;
  Binding := Bindings;
  while Binding <> nil do
  begin
    FillChar(Binding^.Buffer^, Binding^.Size, 0);
    StrPLCopy(Binding^.Buffer, TextOf(Binding^), Binding^.Size - 1);
    Binding := Binding^.Next;
  end;
end;

procedure StringsFromEngine;
var
  Binding: PBinding;
begin
  GridsFromEngine;
  MomentsFromEngine;
  Binding := Bindings;
  while Binding <> nil do
  begin
    FromEngine(Binding^);
    Binding := Binding^.Next;
  end;
end;

var
  Defined: string = ' '; // Defined lists the screens' names, between blanks.

function S_DefineScreen(const Name: string; Number, Options: LongInt): Boolean;
var
  IsKnown: Boolean;
begin
  IsKnown := Pos(' ' + LowerCase(Name) + ' ', Defined) > 0;
  if IsKnown then StringsToEngine else Defined := Defined + LowerCase(Name) + ' ';
  Result := CDefineScreen(PChar(Name), Number - 1, Options);
  if IsKnown then StringsFromEngine;
end;

procedure S_DefineText(Row: LongInt; const Line: string);
begin
  CDefineText(Row, PChar(Line));
end;

procedure S_SetKey(const Key, Value: string);
begin
  CSetField(Field, PChar(Key), PChar(Value));
end;

procedure S_BeginField(const Name: string; Row, Col, Cells: LongInt);
begin
  Field := CNewField;
  IsColumn := False;
  S_SetKey('name', Name);
  S_SetKey('row', IntToStr(Row));
  S_SetKey('col', IntToStr(Col));
  S_SetKey('length', IntToStr(Cells));
end;

procedure S_BeginColumn(const Name: string; Cells: LongInt);
begin
  S_BeginField(Name, 0, 0, Cells);
  IsColumn := True;
end;

procedure S_BindGrid(var First; Stride: LongInt; var Count: Int64);
begin
  DefineGrid(Field, @First, Stride, @Count);
  CFreeField(Field);
  Field := nil;
end;

procedure Bind(Storage: TStorage; Value: Pointer; Size: LongInt; Cell: TCellKind = PlainCell);
begin
  if IsColumn then DefineColumn(Field, Ord(Storage), Cell, Value, Size)
  else CDefineField(Field, Ord(Storage), Value, Size);
  CFreeField(Field);
  Field := nil;
end;

procedure S_BindLong(var Value: Int64);
begin
  Bind(AsLong, @Value, SizeOf(Value));
end;

procedure S_BindDouble(var Value: Double);
begin
  Bind(AsDouble, @Value, SizeOf(Value));
end;

procedure S_BindBool(var Value: Boolean);
begin
  Bind(AsBool, @Value, SizeOf(Value));
end;

procedure S_BindNothing;
begin
  Bind(AsNothing, nil, 0);
end;

procedure BindText(Variable: Pointer; IsShort: Boolean; Size: LongInt; IsTicks: Boolean = False);
var
  Binding: PBinding;
begin
  New(Binding);
  Binding^.Variable := Variable;
  Binding^.IsShort := IsShort;
  Binding^.IsTicks := IsTicks;
  Binding^.Buffer := GetMem(Size);
  Binding^.Size := Size;
  Binding^.Next := Bindings;
  Bindings := Binding;
  Bind(AsText, Binding^.Buffer, Size);
  FromEngine(Binding^);
end;

procedure S_BindShortString(var Value; Size: LongInt);
begin
  if IsColumn then Bind(AsText, @Value, Size, ShortCell) else BindText(@Value, True, Size);
end;

procedure S_BindString(var Value: string; Size: LongInt);
begin
  if IsColumn then Bind(AsText, @Value, Size, StringCell) else BindText(@Value, False, Size);
end;

procedure S_BindTicks(var Value: S_Ticks; Size: LongInt);
begin
  BindText(@Value, False, Size, True);
end;

procedure BindMoment(var Value: TDateTime; Kind: TMomentKind; Size: LongInt);
var
  Moment: PMomentBinding;
begin
  Value := 0;
  Moment := AllocMem(SizeOf(TMomentBinding));
  Moment^.Variable := @Value;
  Moment^.Kind := Kind;
  Moment^.Buffer := AllocMem(Size);
  Moment^.Size := Size;
  Moment^.Next := Moments;
  Moments := Moment;
  Bind(AsText, Moment^.Buffer, Size);
end;

procedure S_BindDate(var Value: TDateTime; Size: LongInt);
begin
  if IsColumn then Bind(AsText, @Value, Size, DateCell) else BindMoment(Value, DateOnly, Size);
end;

procedure S_BindTime(var Value: TDateTime; Size: LongInt);
begin
  if IsColumn then Bind(AsText, @Value, Size, TimeCell) else BindMoment(Value, TimeOnly, Size);
end;

procedure S_BindDateTime(var Value: TDateTime; Size: LongInt);
begin
  if IsColumn then Bind(AsText, @Value, Size, DateTimeCell)
  else BindMoment(Value, DateAndTime, Size);
end;

function CallValid(Context: Pointer): PChar; cdecl;
begin
  StringsFromEngine;
  try
    Objection := S_Valid(Context)();
    Result := PChar(Pointer(Objection));
  except
    CaughtAt := ExceptAddr;
    Caught := TObject(AcquireExceptionObject);
    Result := CAbandonRead;
  end;
  Flush(Output); // The read may end the program, and knows nothing of this buffer.
  StringsToEngine;
end;

procedure RaiseCaught;
var
  Raised: TObject;
begin
  Raised := Caught;
  Caught := nil;
  if Raised <> nil then raise Raised at CaughtAt;
end;

procedure S_DefineValid(Valid: S_Valid);
begin
  CDefineValid(@CallValid, Pointer(Valid));
end;

procedure S_DefineEvent(Event: S_Valid);
begin
  CDefineEvent(@CallValid, Pointer(Event));
end;

end.

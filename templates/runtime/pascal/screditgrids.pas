// The engine cannot hold Pascal's strings and dates, so it keeps a grid's rows in a mirror. This
// unit copies the cells that have changed between the two.
unit ScrEditGrids;

{$mode objfpc}{$H+}

interface

type
  // Plain bytes are the same on both sides.
  TCellKind = (PlainCell, ShortCell, StringCell, DateCell, TimeCell, DateTimeCell);

// Field is the engine's definition. A column is given with its cell in the first row, and Size
// counts the bytes that it takes in the mirror.
procedure DefineGrid(Field, Rows: Pointer; Stride: LongInt; Count: PInt64);
procedure DefineColumn(Field: Pointer; Storage: LongInt; Kind: TCellKind; First: Pointer;
  Size: LongInt);

procedure GridsToEngine;
procedure GridsFromEngine;

implementation

uses
  SysUtils, ScrEditDates;

type
  {$packrecords c}
  // This is sp_records.
  PMirror = ^TMirror;
  TMirror = record
    First, Seen: PChar;
    Count: PLongInt;
    Stride, MaxRows: LongInt;
  end;
  {$packrecords default}

  TColumn = record
    Kind: TCellKind;
    Offset, Size, MirrorOffset, MirrorSize: SizeInt;
  end;

  TGrid = record
    // Seen has the rows as they were last copied. It holds a reference to each AnsiString, so that
    // any change to one gives the row another pointer.
    Rows, Seen: PChar;
    Stride: SizeInt;
    Count: PInt64;
    SeenCount: LongInt;
    Mirror: PMirror;
    Columns: array of TColumn;
  end;

  // A TCell has the four places of one cell.
  TCell = record
    Own, OwnSeen, Mirrored, MirrorSeen: PChar;
  end;

const
  MomentKinds: array[DateCell..DateTimeCell] of TMomentKind = (DateOnly, TimeOnly, DateAndTime);

var
  Grids: array of TGrid;

function CDefineMirror(Field: Pointer): PMirror; cdecl; external name 'sp_define_mirror';
function CDefineColumn(Field: Pointer; Storage, Size: LongInt): LongInt; cdecl;
  external name 'sp_define_mirror_column';
function CCompare(A, B: Pointer; Size: SizeUInt): LongInt; cdecl; external 'c' name 'memcmp';

procedure DefineGrid(Field, Rows: Pointer; Stride: LongInt; Count: PInt64);
var
  Grid: TGrid;
begin
  Grid := Default(TGrid);
  Grid.Mirror := CDefineMirror(Field);
  Grid.Rows := Rows;
  Grid.Stride := Stride;
  Grid.Seen := AllocMem(Grid.Stride * Grid.Mirror^.MaxRows);
  Grid.Count := Count;
  Count^ := 0;
  Insert(Grid, Grids, Length(Grids));
end;

procedure DefineColumn(Field: Pointer; Storage: LongInt; Kind: TCellKind; First: Pointer;
  Size: LongInt);
var
  Column: TColumn;
begin
  Column.Kind := Kind;
  Column.Offset := PChar(First) - Grids[High(Grids)].Rows;
  case Kind of
    PlainCell, ShortCell: Column.Size := Size;
    StringCell: Column.Size := SizeOf(AnsiString);
    else Column.Size := SizeOf(TDateTime);
  end;
  Column.MirrorSize := Size;
  Column.MirrorOffset := CDefineColumn(Field, Storage, Size);
  with Grids[High(Grids)] do Insert(Column, Columns, Length(Columns));
end;

function CellAt(const Grid: TGrid; const Column: TColumn; Row: SizeInt): TCell;
begin
  Result.Own := Grid.Rows + Row * Grid.Stride + Column.Offset;
  Result.OwnSeen := Grid.Seen + Row * Grid.Stride + Column.Offset;
  Result.Mirrored := Grid.Mirror^.First + Row * Grid.Mirror^.Stride + Column.MirrorOffset;
  Result.MirrorSeen := Grid.Mirror^.Seen + Row * Grid.Mirror^.Stride + Column.MirrorOffset;
end;

procedure NoteCell(const Column: TColumn; const Cell: TCell);
begin
  if Column.Kind = StringCell then PAnsiString(Cell.OwnSeen)^ := PAnsiString(Cell.Own)^
  else Move(Cell.Own^, Cell.OwnSeen^, Column.Size);
  Move(Cell.Mirrored^, Cell.MirrorSeen^, Column.MirrorSize);
end;

// A text that is cut loses its trailing blanks, since the engine's removing them would look like an
// edit.
function TextOfCell(const Column: TColumn; Own: PChar): string;
begin
  case Column.Kind of
    ShortCell: Result := PShortString(Own)^;
    StringCell: Result := PAnsiString(Own)^;
    else Result := TextOfMoment(PDateTime(Own)^, MomentKinds[Column.Kind]);
  end;
  if Length(Result) >= Column.MirrorSize then
    Result := TrimRight(Copy(Result, 1, Column.MirrorSize - 1));
end;

procedure CellToEngine(const Column: TColumn; const Cell: TCell);
begin
  if CCompare(Cell.Own, Cell.OwnSeen, Column.Size) = 0 then Exit;
  FillChar(Cell.Mirrored^, Column.MirrorSize, 0);
  if Column.Kind = PlainCell then Move(Cell.Own^, Cell.Mirrored^, Column.Size)
  else StrPCopy(Cell.Mirrored, TextOfCell(Column, Cell.Own));
  NoteCell(Column, Cell);
end;

procedure CellFromEngine(const Column: TColumn; const Cell: TCell);
var
  Short: ShortString;
begin
  if CCompare(Cell.Mirrored, Cell.MirrorSeen, Column.MirrorSize) = 0 then Exit;
  case Column.Kind of
    PlainCell: Move(Cell.Mirrored^, Cell.Own^, Column.Size);
    ShortCell:
      begin
        Short := StrPas(Cell.Mirrored);
        Move(Short, Cell.Own^, Length(Short) + 1);
      end;
    StringCell: PAnsiString(Cell.Own)^ := AnsiString(Cell.Mirrored);
    else PDateTime(Cell.Own)^ := MomentOfText(StrPas(Cell.Mirrored), MomentKinds[Column.Kind]);
  end;
  NoteCell(Column, Cell);
end;

procedure GridToEngine(var Grid: TGrid);
var
  Row: SizeInt;
  Column: TColumn;
begin
  with Grid do
  begin
    // A count that is out of range stays so, and the engine refuses it.
    if Abs(Count^) <= High(LongInt) then SeenCount := Count^ else SeenCount := -1;
    Mirror^.Count^ := SeenCount;
    for Row := 0 to Mirror^.MaxRows - 1 do
      if CCompare(Rows + Row * Stride, Seen + Row * Stride, Stride) <> 0 then
        for Column in Columns do CellToEngine(Column, CellAt(Grid, Column, Row));
  end;
end;

procedure GridFromEngine(var Grid: TGrid);
var
  Row: SizeInt;
  Column: TColumn;
begin
  if Grid.Mirror^.Count^ <> Grid.SeenCount then Grid.Count^ := Grid.Mirror^.Count^;
  Grid.SeenCount := Grid.Mirror^.Count^;
  with Grid.Mirror^ do
    for Row := 0 to MaxRows - 1 do
      if CCompare(First + Row * Stride, Seen + Row * Stride, Stride) <> 0 then
        for Column in Grid.Columns do CellFromEngine(Column, CellAt(Grid, Column, Row));
end;

procedure GridsToEngine;
var
  Index: SizeInt;
begin
  for Index := 0 to High(Grids) do GridToEngine(Grids[Index]);
end;

procedure GridsFromEngine;
var
  Index: SizeInt;
begin
  for Index := 0 to High(Grids) do GridFromEngine(Grids[Index]);
end;

end.

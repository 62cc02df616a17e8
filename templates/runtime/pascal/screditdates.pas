// This unit converts a TDateTime to and from the ISO text that the engine holds.
//
// A cleared record has 0, so that is the empty value. Midnight and 30 December 1899 would be 0 too,
// and are held as minus zero, which is equal to 0 in every sum and comparison.
unit ScrEditDates;

{$mode objfpc}{$H+}

interface

type
  TMomentKind = (DateOnly, TimeOnly, DateAndTime);

function IsEmptyMoment(Value: TDateTime): Boolean;
function GivenMoment(Value: TDateTime): TDateTime;
// A value that is no real moment gives a text at which the read stops.
function TextOfMoment(Value: TDateTime; Kind: TMomentKind): string;
// A text that is only partly typed gives the empty value.
function MomentOfText(const Text: string; Kind: TMomentKind): TDateTime;

implementation

uses
  Math, SysUtils;

const
  // A shape has # for each digit.
  Shapes: array[TMomentKind] of string = ('####-##-##', '##:##:##', '####-##-##T##:##:##');
  Formats: array[TMomentKind] of string =
    ('yyyy"-"mm"-"dd', 'hh":"nn":"ss', 'yyyy"-"mm"-"dd"T"hh":"nn":"ss');

function IsEmptyMoment(Value: TDateTime): Boolean;
begin
  Result := PInt64(@Value)^ = 0;
end;

function GivenMoment(Value: TDateTime): TDateTime;
begin
  Result := Value;
  if IsEmptyMoment(Value) then PInt64(@Result)^ := Low(Int64);
end;

function TextOfMoment(Value: TDateTime; Kind: TMomentKind): string;
begin
  if IsEmptyMoment(Value) then Exit('');
  if IsNan(Value) or (Value <= MinDateTime - 1) or (Value > MaxDateTime) then
    Exit(StringReplace(Shapes[Kind], '#', '?', [rfReplaceAll]));
  Result := FormatDateTime(Formats[Kind], Value);
end;

function HasShape(const Text, Shape: string): Boolean;
var
  At: Integer;
begin
  Result := Length(Text) = Length(Shape);
  for At := 1 to Min(Length(Text), Length(Shape)) do
    if Shape[At] = '#' then Result := Result and (Text[At] in ['0'..'9'])
    else Result := Result and (Text[At] = Shape[At]);
end;

function MomentOfText(const Text: string; Kind: TMomentKind): TDateTime;
var
  Whole: string;
  Day, Clock: TDateTime;

  function Part(At, Digits: Integer): Word;
  begin
    Result := StrToInt(Copy(Whole, At, Digits));
  end;

begin
  Result := 0;
  Whole := Text;
  if HasShape(Whole + ':00', Shapes[Kind]) then Whole := Whole + ':00';
  if not HasShape(Whole, Shapes[Kind]) then Exit;
  if Kind = DateOnly then Whole := Whole + 'T00:00:00';
  if Kind = TimeOnly then Whole := '1899-12-30T' + Whole;
  if TryEncodeDate(Part(1, 4), Part(6, 2), Part(9, 2), Day) and
    TryEncodeTime(Part(12, 2), Part(15, 2), Part(18, 2), 0, Clock) then
    Result := GivenMoment(ComposeDateTime(Day, Clock));
end;

end.

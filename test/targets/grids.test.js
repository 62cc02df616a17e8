// Each target holds a grid's rows in its own types. One program fills rows, changes them in a hook,
// reads them back, and picks a row from a second grid.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {generate, make, startProgram} from '../support/program.js';
import {edit, forTargets, targets} from './support.js';

const columns = [
  {name: 'Item', length: 8, required: true},
  {name: 'Qty', type: 'long', length: 3, valid: 'probe'},
  {name: 'Price', type: 'double', length: 6},
  {name: 'Big', type: 'double', length: 20, width: 8},
  {name: 'Due', type: 'date', picture: 'YYYY-MM-DD'},
  {name: 'Paid', type: 'checkbox'},
  {name: 'case', length: 70, width: 6, display: true},
];
const total = {type: 'long', length: 5, formula: 'sum(Lines.Qty)'};
const parts = {display: true, columns: [{name: 'Count', type: 'long', length: 3}]};
const screens = [
  {
    name: 'Main',
    text: 'The Main screen',
    fields: [
      {name: 'Lines', type: 'grid', row: 1, col: 0, height: 4, max_rows: 200, columns},
      {name: 'Lines_count', row: 7, col: 0, ...total},
    ],
  },
  {
    name: 'Pick',
    text: 'The Pick screen',
    fields: [{name: 'Parts', type: 'grid', row: 1, col: 0, ...parts}],
  },
];

const big = '12345678901234567.89';
const fillInC = `d.Lines_count_ = 2;
  strcpy(d.Lines[0].Item, "Gone");
  strcpy(d.Lines[1].Item, "Thé"), strcpy(d.Lines[1].Big, "${big}");
  strcpy(d.Lines[1].Due, "2027-01-05");
  d.Lines[1].Qty = 2, d.Lines[1].Price = 3.5, d.Lines[1].Paid = true;
  p.Parts_count = 3;
  for (int i = 0; i < 3; i++) p.Parts[i].Count = 10 * (i + 1);`;
const printInC = `for (int i = 0; i < d.Lines_count_; i++) {
    const struct test_Main_Lines_row *line = &d.Lines[i];
    printf("%s|%ld|%.2f|%s|%d|%s\\n", line->Item, line->Qty, line->Price, line->Due, line->Paid, line->case_);
  }
  printf("%ld\\n", p.Parts[picked].Count);`;
const includes = (header) => `#include "${header}"\n#include <stdio.h>\n#include <string.h>`;
const fixed = (text) => `${text.replaceAll(/^ */gm, ' '.repeat(7))}\n`;

const mains = {
  c: `${includes('test.h')}
    #define d test_Main_record
    #define p test_Pick_record
    int main(void) {
      S_OpenScreenFile("");
      test_init_all();
      ${fillInC}
      S_LoadScreen("Main"), S_ReadScreen(), S_PrintRecord();
      S_LoadScreen("Pick"), S_SetCurrentRow("Parts", 1), S_ReadScreen(), S_CloseScreenFile();
      int picked = S_CurrentRow("parts");
      ${printInC}
    }`,
  cpp: `${includes('test.hpp')}
    int main() {
      test_Main_data d;
      test_Pick_data p;
      test_Main_clear(d), test_Pick_clear(p);
      ${fillInC}
      WinObj w, v;
      test_Main_screen(w), test_Main_get(d, w), w.read(), w.close(), w.print_json();
      test_Pick_screen(v), test_Pick_get(p, v), v.set_current_row("Parts", 1), v.read(), v.close();
      int picked = v.current_row("parts");
      ${printInC}
    }`,
  pascal: `uses SysUtils, ScrEdit, test_screens;
    var Row: Integer;
    begin
      S_OpenScreenFile('');
      test_init_all;
      with test_Main_record do begin
        Lines_count_ := 2;
        Lines[1].Item := 'Gone';
        with Lines[2] do begin
          Item := 'Thé'; Qty := 2; Price := 3.5; Big := '${big}';
          Due := EncodeDate(2027, 1, 5); Paid := True;
        end;
      end;
      test_Pick_record.Parts_count := 3;
      for Row := 1 to 3 do test_Pick_record.Parts[Row].Count := 10 * Row;
      S_LoadScreen('Main'); S_ReadScreen; S_PrintRecord;
      S_LoadScreen('Pick'); S_SetCurrentRow('Parts', 2); S_ReadScreen; S_CloseScreenFile;
      for Row := 1 to test_Main_record.Lines_count_ do
        with test_Main_record.Lines[Row] do
          WriteLn(Item, '|', Qty, '|', Price:0:2, '|', FormatDateTime('yyyy-mm-dd', Due), '|', Ord(Paid), '|', case_);
      WriteLn(test_Pick_record.Parts[S_CurrentRow('parts')].Count);
    end.`,
  cobol: fixed(`IDENTIFICATION DIVISION. PROGRAM-ID. HELLO.
    DATA DIVISION. WORKING-STORAGE SECTION.
    COPY "MAIN.cpy". COPY "PICK.cpy".
    01 I PIC 999. 01 N PIC Z(2)9. 01 M PIC Z9.99.
    01 D PIC 9999/99/99.
    PROCEDURE DIVISION.
    MOVE 2 TO LINES-COUNT
    MOVE "Gone" TO LINES-ITEM (1)
    MOVE "Thé" TO LINES-ITEM (2) MOVE 2 TO LINES-QTY (2)
    CALL "GS-START"
    MOVE 3.5 TO LINES-PRICE (2)
    MOVE ${big} TO LINES-BIG (2)
    MOVE 20270105 TO LINES-DUE (2)
    SET LINES-PAID-ON (2) TO TRUE
    MOVE 3 TO PARTS-COUNT MOVE 2 TO PARTS-ROW
    PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
    COMPUTE PARTS-COUNT-FIELD (I) = 10 * I END-PERFORM
    CALL "GS" USING MAIN-1 MAIN-2 MAIN-3 MAIN-4
    CALL "GS-PRINT" USING MAIN-1
    CALL "GS" USING PICK-1 PICK-2 PICK-3 PICK-4
    CALL "GS-CLOSE"
    PERFORM VARYING I FROM 1 BY 1 UNTIL I > LINES-COUNT
    MOVE LINES-QTY (I) TO N MOVE LINES-PRICE (I) TO M
    MOVE LINES-DUE (I) TO D
    INSPECT D CONVERTING "/" TO "-"
    INSPECT LINES-PAID (I) CONVERTING "YN" TO "10"
    DISPLAY FUNCTION TRIM(LINES-ITEM (I)) "|" FUNCTION TRIM(N)
    "|" FUNCTION TRIM(M) "|" D "|" LINES-PAID (I)
    "|" FUNCTION TRIM(LINES-CASE (I))
    END-PERFORM
    MOVE PARTS-COUNT-FIELD (PARTS-ROW) TO N
    DISPLAY FUNCTION TRIM(N)
    STOP RUN.`),
};

// The hook copies its row's item, which shows that it knows the row and sees what was typed.
const probes = {
  c: `struct test_Main_Lines_row *line = &d->Lines[S_CurrentRow("Lines")];
    __builtin_strcpy(line->case_, line->Item);`,
  cpp: `auto &line = d.Lines[WinObj::reading()->current_row("Lines")];
    __builtin_strcpy(line.case_, line.Item);`,
  pascal: `with d.Lines[S_CurrentRow('Lines')] do case_ := Item;`,
  cobol: fixed('MOVE LINES-ITEM (LINES-ROW) TO LINES-CASE (LINES-ROW)'),
};

const printed = [
  `{"Lines":[{"Item":"Thé","Qty":2,"Price":3.50,"Big":${big},"Due":"2027-01-05","Paid":true,"case":"Thé"},` +
    '{"Item":"Jam","Qty":7,"Price":1.25,"Big":0.00,"Due":"2028-02-29","Paid":false,"case":"Jam"}],' +
    '"Lines_count":9}',
  'Thé|2|3.50|2027-01-05|1|Thé',
  'Jam|7|1.25|2028-02-29|0|Jam',
  '30',
];

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test("a grid's rows go to and from the record, and the program knows the current row", async (t) => {
    const program = generate(t, {screens}, {target});
    writeFileSync(join(program.folder, targets[target].starter), mains[target]);
    edit(program.folder, targets[target].hooks, /.*Check Qty here.*/, () => probes[target]);
    await make(program.folder);
    const terminal = startProgram(t, program);
    await terminal.waitFor('Gone');
    terminal.type('<ctrl+y><down>Jam<tab>7<tab>1.25<tab><tab>2028-02-29<enter>');
    await terminal.waitFor('Pick screen');
    terminal.type('<down><enter>');
    const {stdout} = await terminal.result();
    t.deepEqual(stdout.trimEnd().split('\n'), printed);
  });
});

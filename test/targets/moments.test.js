// Each target holds a date, a time and a datetime in its own type, and prints them as `run` does.
import {generate, make, startProgram} from '../support/program.js';
import {buildWith, edit, enter, forTargets, screen, targets} from './support.js';

const fields = [
  {name: 'Turn', type: 'long', length: 1, valid: 'probe'},
  {name: 'Due', type: 'date', picture: 'YYYY-MM-DD'},
  {name: 'Opens', type: 'time'},
  {name: 'Stamp', type: 'datetime', picture: 'YYYY-MM-DD HH:MM:SS'},
  {name: 'Seen', length: 60, display: true},
];

// Turn 1 gives the record values, 2 gives it a date that is not real, and 3 clears it. Each writes
// what the program then sees into Seen.
const inC = (member) =>
  `if (@Turn == 1) __builtin_strcpy(@Due, "2027-01-05"), __builtin_strcpy(@Opens, "00:00"),
     __builtin_strcpy(@Stamp, "1850-03-04T14:30:15");
   if (@Turn == 2) __builtin_strcpy(@Due, "2027-13-45");
   if (@Turn == 3) *@Due = *@Opens = *@Stamp = 0;
   __builtin_snprintf(@Seen, sizeof @Seen, "%s|%s|%s|", @Due, @Opens, @Stamp);`.replaceAll(
    '@',
    member,
  );
const probes = {
  c: inC('d->'),
  cpp: inC('d.'),
  pascal: `if d.Turn = 1 then begin
      d.Due := 46392.75; d.Opens := S_Given(0); d.Stamp := -18198 - (14 * 3600 + 30 * 60 + 15) / 86400;
    end;
    if d.Turn = 2 then d.Due := 1e12;
    if d.Turn = 3 then FillChar(d, SizeOf(d), 0);
    WriteStr(d.Seen, d.Due:0:2, '|', Abs(d.Opens):0:2, '|', S_IsEmpty(d.Opens), '|', d.Stamp:0:2, '|');`,
  cobol: `IF Turn = 1
      MOVE 20270105 TO Due
      MOVE "000000" TO Opens
      MOVE 18500304143015 TO Stamp
    END-IF
    IF Turn = 2 MOVE 20271345 TO Due END-IF
    IF Turn = 3 INITIALIZE MAIN-2 END-IF
    MOVE SPACES TO Seen
    STRING Due "|" Opens "|" Stamp "|"
      DELIMITED BY SIZE INTO Seen`.replaceAll(/^ */gm, ' '.repeat(11)),
};
const isoSeen = {
  given: '2027-01-05|00:00|1850-03-04T14:30:15|',
  empty: '|||',
  typed: '1899-12-30|00:00|2027-01-05T06:00:00|',
};
const seen = {
  c: isoSeen,
  cpp: isoSeen,
  pascal: {
    given: '46392.75|0.00|FALSE|-18198.60|',
    empty: '0.00|0.00|TRUE|0.00|',
    typed: '-0.00|0.00|FALSE|46392.25|',
  },
  cobol: {
    given: '20270105|000000|18500304143015|',
    empty: '00000000|      |00000000000000|',
    typed: '18991230|000000|20270105060000|',
  },
};

forTargets(['cpp', 'c', 'pascal', 'cobol'], (test, target) => {
  test('dates and times go to and from the record, and empty is not midnight', async (t) => {
    const program = generate(t, {screens: [screen('Main', ...fields)]}, {target});
    edit(program.folder, targets[target].hooks, /.*Check Turn here.*/, () => probes[target]);
    await make(program.folder);
    const filled = async (keys, stop, more) => {
      const terminal = startProgram(t, program);
      await terminal.waitFor('screen');
      terminal.type(keys);
      if (stop) await terminal.waitFor(stop).then(() => terminal.type(more));
      const record = JSON.parse((await terminal.result()).stdout);
      return Object.values(record).slice(1);
    };
    const {given, empty, typed} = seen[target];
    const typing = '<tab>1899-12-30<tab>00:00<tab>2027-01-05 06:00:00<enter>';
    t.deepEqual(await filled('<enter>'), ['', '', '', empty]);
    t.deepEqual(await filled(typing), ['1899-12-30', '00:00', '2027-01-05T06:00:00', typed]);
    t.deepEqual(await filled(`3${typing}`), ['', '', '', empty]);
    t.deepEqual(await filled('1<enter>'), ['2027-01-05', '00:00', '1850-03-04T14:30:15', given]);
    const [mended] = await filled(
      '2<enter>',
      /Due (is|must) /,
      '2027-02-03<shift+tab><ctrl+u><enter>',
    );
    t.is(mended, '2027-02-03');
  });
});

forTargets(['cpp'], (test, target) => {
  test('a hand-written program gets a date, a time and a datetime', async (t) => {
    const calls = `WinObj w; char day[11] = "2027-01-05", at[9] = "", both[20] = "";
      w.printf(0, 0, "screen");
      w.get_date(1, 0, day, "DD.MM.YYYY"); w.get_time(2, 0, at); w.get_datetime(3, 0, both);
      w.read(); w.close();
      __builtin_printf("%s|%s|%s", day, at, both);
      return 0; (void)argc; (void)argv;`;
    const program = await buildWith(t, {screens: [screen('Main')]}, target, calls);
    const {stdout} = await enter(t, program, '6.1.27<tab>9:5<tab>1/2/27 8:00<enter>');
    t.is(stdout, '2027-01-06|09:05|2027-01-02T08:00:00');
  });
});

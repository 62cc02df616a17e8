import test from 'ava';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {conditionHolds} from '../../source/model/expressions/run.ts';
import {BatchChanges} from '../../source/procedures/batch/changes.ts';
import {Running} from '../../source/procedures/running.ts';

test('a procedure that runs past midnight has the new date', (t) => {
  const file = parseScreenFile('scrpaint: 1\nprocedures: [{name: Main, template: menu}]', 'a.scr');
  const RealDate = Date;
  let now = new Date(2024, 1, 28, 23, 59);
  globalThis.Date = class extends RealDate {
    constructor(time = now) {
      super(time);
    }
  };
  t.teardown(() => (globalThis.Date = RealDate));
  const running = new Running({file}, file.procedures[0], {});
  const dates = () => [running.evaluate('today()'), running.given('today() + 1')];
  t.deepEqual(dates(), ['2024-02-28', '2024-02-29']);
  now = new RealDate(2024, 1, 29, 0, 1);
  t.deepEqual(dates(), ['2024-02-29', '2024-03-01']);
});

const visits = parseScreenFile(
  `scrpaint: 1
locale: de-DE
tables:
  - name: Visit
    columns:
      - {name: Id, type: integer}
      - {name: Came, type: datetime}
      - {name: Left, type: datetime}
      - {name: Day, type: date}
      - {name: Hour, type: time}
      - {name: Fee, type: decimal, length: 8, decimals: 2}
    keys: [{name: ById, columns: [Id], primary: true}]
procedures:
  - name: Main
    template: batch
    table: Visit
    filter: text(Fee, '9,999.99') = '1.234,50' and Came < now()
    set:
      Came: min(Came, Left)
      Left: add_months(coalesce(Left, Came), 1)
      Day: Came + time(Left)
      Hour: Hour + 45
`,
  'a.scr',
);
const visit = {Came: '2026-01-31T10:00:00.5', Left: '2026-01-31 09:00:00', Hour: '23:30:00'};
const visiting = () => new Running({file: visits}, visits.procedures[0], {});

test('a computed datetime keeps its time, and is spelled as a database spells it', (t) => {
  t.like(new BatchChanges(visiting()).applied(visit), {
    Came: '2026-01-31 09:00:00',
    Left: '2026-02-28 09:00:00',
    Day: '2026-01-31',
    Hour: '00:15:00',
  });
  t.regex(visiting().evaluate('now()'), /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/);
});

test('datetimes with offsets are compared as instants', (t) => {
  const record = {Came: '2026-01-31T23:30:00.25Z', Left: '2026-02-01 05:00:00+05:30'};
  t.is(visiting().evaluate('datetime(Came) = Left', record), 'true');
  t.is(visiting().evaluate('day(Came) * 100 + day(Left)', record), '3101');
});

test('a filter takes the locale and the time to the database with it', (t) => {
  const values = {...visit, Came: '2001-01-01', Fee: '1234.5'};
  const scope = {today: 0, second: 0, field: (name) => ({text: values[name]})};
  t.true(conditionHolds(visiting().filter(), scope));
});

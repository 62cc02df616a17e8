import test from 'ava';
import {parseScreenFile} from '../../source/model/files/parse.ts';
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

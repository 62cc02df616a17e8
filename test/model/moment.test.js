import test from 'ava';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {momentPicture, showMoment} from '../../source/model/values/moment-picture.ts';
import {screenFile} from '../support/screens.js';

const fileWith = (keys) => screenFile({fields: [`name: A, row: 0, col: 0, ${keys}`]});

test('a picture shows names, short parts and the 12-hour clock', (t) => {
  const shown = (picture) => showMoment('datetime', '0987-03-05T00:07:09', picture);
  t.deepEqual(['D MMMM YYYY H:MM:SS AM', 'yymmddThhmm', 'MMM DD, YY HH\\hMM'].map(shown), [
    '5 March 0987 12:07:09 AM',
    '870305T0007',
    'Mar 05, 87 00h07',
  ]);
});

test("Clarion's pictures take a separator", (t) => {
  const shown = (picture) => showMoment('date', '1959-10-31', momentPicture('date', picture));
  t.deepEqual(['@D1', '@d06.', '@D4', '@D10-B'].map(shown), [
    '10/31/59',
    '31.10.1959',
    'October 31, 1959',
    '1959-10-31',
  ]);
});

test('the picture gives the size, and a saved file keeps it', (t) => {
  const file = fileWith('type: time, picture: "HH:MM:SS", length: 20, initial: now, min: "08:00"');
  t.like(file.screens[0].fields[0], {length: 8, width: 8});
  t.deepEqual(parseScreenFile(formatScreenFile(file), 'a.scr'), file);
});

for (const [keys, message] of [
  ['type: date, picture: TT.MM.JJJJ', /is not a whole date/],
  ['type: date, picture: "@D14"', /is not a whole date/],
  ['type: date, picture: "@D19"', /not one of Clarion's/],
  ['type: date, picture: YYY-MM-DD', /has YYY\./],
  ['type: time, picture: "MM:SS"', /is not a time/],
  ['type: datetime, picture: "HH:MM DD.MM.YY"', /a date and then a time/],
  ['type: date, min: 01/05/2027', /Write A like 2027-01-05, or write today/],
  ['type: date, initial: 2027-02-30', /not a real date/],
  ['type: date, choices: [today]', /not a real date/],
  ['type: time, max: today', /cannot be today/],
  ['type: datetime, min: "2027-01-06T00:00", max: 2027-01-05', /is above the max/],
]) {
  test(`check refuses ${keys}`, (t) => {
    t.throws(() => fileWith(keys), {message});
  });
}

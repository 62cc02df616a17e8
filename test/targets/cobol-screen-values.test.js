// Locales, moments, number pictures and patterns in the target that is a plain SCREEN SECTION.
import ava from 'ava';
import {formatNumber} from '../../source/model/values/number-picture.ts';
import {formatExamples} from '../conformance/cases/patterns.js';
import {testWith} from '../support/needs.js';
import {buildProgram, generate, startProgram} from '../support/program.js';
import {misfits} from './cobol.js';
import {screen} from './support.js';

const test = testWith(['cobc', 'make']);
const target = 'cobol-screen';
const marks = {decimal: ',', group: '.'};
const pictures = ['$99,999.99', '9,999.99CR', '(999.9) €', '00000', '**,**9.99', '@N-10.2B'];

// prettier-ignore
const customer = [
  {name: 'Strasse', length: 14, label: 'Straße', style: 'U', required: true},
  {name: 'Prenom', length: 12, style: 'F', placeholder: 'Vorname'},
  {name: 'Due', type: 'date', label: 'Fällig am', min: '2020-01-01'},
  {name: 'Betrag', type: 'double', length: 14, label: 'Betrag €', max: '9999999.5'},
  {name: 'Land', type: 'list', height: 1, choices: ['Oman', 'Österreich', 'Schweiz', 'Schweden']},
  {name: 'At', type: 'time', max: '18:00'},
  {name: 'Stamp', type: 'datetime', picture: 'MM/DD/YY HH:MM AM'},
  {name: 'Old', style: 'D'},
  {name: 'Rate', type: 'double', length: 9, decimals: 3, initial: '1.234'},
  {name: 'Code', length: 8, only: 'abä1', style: 'U', pattern: '^(\\p{L}|x)+[^\\D]?$', error: 'Nein.'},
  {name: 'Born', type: 'date', picture: 'DD.MM.YY', initial: '1950-03-04', max: 'today'},
  {name: 'Rush', type: 'checkbox'},
];
const long = [
  {name: 'Short', type: 'date', picture: 'DD.MM.YY'},
  {name: 'Old', style: 'D'},
  {name: 'Stamp', type: 'datetime'},
  {name: 'At', type: 'time'},
  {name: 'Ink', type: 'palette'},
];
const shown = pictures.flatMap((picture, index) =>
  ['12', '-123'].map((initial, sign) => {
    const name = `N${index}${sign}`;
    return {name, type: picture === '00000' ? 'long' : 'double', picture, initial};
  }),
);
const formats = Object.keys(formatExamples).map((format) => ({
  name: format,
  format,
  length: 60,
  help: `Now ${format}`,
}));

test('a German file is typed as Germans type, and speaks German', async (t) => {
  const screens = [
    screen('Main', ...customer),
    screen('Pictures', ...shown),
    screen('Long', ...long),
    {...screen('Skips', ...long), autoskip: true},
    {...screen('Formats', ...formats), check: 'on-leave'},
  ];
  const messages = {required: '{field} fehlt!'};
  const program = await buildProgram(t, {locale: 'de-DE', messages, screens}, {target});
  t.deepEqual(misfits(program.folder), []);

  let terminal = startProgram(t, program);
  await terminal.waitFor(/Vorname[^]*1,234[^]*04\.03\.50/);
  const steps = [
    ['<enter>', 'Straße fehlt!'],
    ['müllerstr.<tab>émile<tab>5.1<enter>', /Fällig am .*TT\.MM\.JJJJ/],
    ['29.2.2027<enter>', /Fällig am ist kein/],
    ['31.12.19<enter>', /Fällig am .*01\.01\.2020/],
    ['1.1.68<enter>', /Fällig am: .*68.*2068/],
    ['5.1.2027<tab>12 50<enter>', 'Betrag € muss eine Zahl sein.'],
    ['1,234<enter>', 'Betrag € hat zu viele Nachkommastellen.'],
    ['0.125<enter>', 'Betrag € muss eine Zahl sein.'],
    ['10.000.000<enter>', '9999999,5'],
    ['1.234,50 €<tab>schwe<enter>', 'Oman, Österreich, Schweiz'],
    ['oster<tab>24:00<enter>', 'At ist keine gültige Uhrzeit.'],
    ['18.01<enter>', /At .*18:00/],
    ['9:5<tab>1/5/27 2:30<enter>', /Stamp .*MM\/TT\/JJ HH:MM AM/],
    ['1/5/1950 12:30a<tab>1/1/1950<enter>', /Old: .*1969.*2068/],
    ['1.1.1988<tab>1.234<enter>', /Rate .*1,234/],
    ['-1.5<tab>ac<enter>', 'Nein.'],
    ['ab1<tab><tab>j<up><up>', /AB1[^]*\[J\]/],
    ['1a<enter>', 'Nein.'],
  ];
  for (const [keys, message] of steps) {
    terminal.type(keys);
    await terminal.waitFor(message);
  }
  terminal.type('bä1<enter>');
  t.is(
    (await terminal.result()).stdout,
    '{"Strasse":"MÜLLERSTR.","Prenom":"Émile","Due":"2027-01-05","Betrag":1234.50,' +
      '"Land":"Österreich","At":"09:05","Stamp":"1950-01-05T00:30:00","Old":"01/01/88",' +
      '"Rate":-1.500,"Code":"BÄ1","Born":"1950-03-04","Rush":true}\n',
  );

  terminal = startProgram(t, program, ['--screen', 'Pictures']);
  const expected = shown.map(({initial, picture}) => formatNumber(initial, picture, marks).trim());
  const drawn = () => terminal.lines.slice(1, shown.length + 1).map((line) => line.trim());
  await terminal.waitFor(() => drawn().join() === expected.join());
  terminal.type('1234,5<tab>');
  await terminal.waitFor('$1.234,50');
  terminal.type('<enter>');
  t.like(JSON.parse((await terminal.result()).stdout), {N00: 1234.5, N11: -123, N30: 12});

  // prettier-ignore
  for (const [name, keys, Short, Old, Stamp, At] of [
    ['Long', '2027-01-05<tab>1988-02-03<tab>5.1.2027, 9:30<tab>12a', '2027-01-05', '02/03/88', '2027-01-05T09:30:00', '00:00'],
    ['Long', '2027/1/5<tab>02/03/1988<tab>2027-01-05T09:30:45<tab>2:30 pm', '2027-01-05', '02/03/88', '2027-01-05T09:30:45', '14:30'],
    ['Long', '05.01.19500<backspace><tab>1988.2.3<tab>5.1.27 2p<tab>9:30:00', '1950-01-05', '02/03/88', '2027-01-05T14:00:00', '09:30'],
    ['Skips', '2027-01-0502/03/198805.01.2027, 09:3514:30', '2027-01-05', '02/03/88', '2027-01-05T09:35:00', '14:30'],
  ]) {
    terminal = startProgram(t, program, ['--screen', name]);
    await terminal.waitFor('black');
    terminal.type(`${keys}<enter>`);
    t.like(JSON.parse((await terminal.result()).stdout), {Short, Old, Stamp, At}, keys);
  }
  terminal = startProgram(t, program, ['--screen', 'Long']);
  await terminal.waitFor('black');
  terminal.type('05.01.2027x<enter>');
  await terminal.waitFor(/Short/);
  terminal.type('<ctrl+u><up>zz<enter>');
  await terminal.waitFor(/Ink .*black, .*, \.\.\./);

  // Each value is checked as its field is left. One that passes brings the next field's help.
  terminal = startProgram(t, program, ['--screen', 'Formats']);
  for (const [index, {format, help}] of formats.entries()) {
    await terminal.waitFor(help);
    for (const [isWrong, values] of formatExamples[format].entries()) {
      for (const value of values.filter(({length}) => length < 50)) {
        terminal.type(`${value}<tab>`);
        await terminal.waitFor(
          isWrong ? RegExp(`${format} (muss|ist)`) : formats.at((index + 1) % formats.length).help,
        );
        terminal.type(isWrong ? '<f9>' : '<up>');
        await terminal.waitFor(help);
      }
    }
    terminal.type('<ctrl+u><tab>');
  }
});

ava('it warns of the calendar, the names of months, and a locale that is not named', (t) => {
  const screens = [screen('Main', {name: 'Due', type: 'date', picture: 'DD MMM YYYY'})];
  const said = generate(t, {locale: 'auto', screens}, {target}).messages.join('\n');
  for (const thing of ['locale auto', 'calendar of Due', "month's name in Due"])
    t.true(said.includes(`cannot express the ${thing}:`), thing);
});

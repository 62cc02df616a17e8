import test from 'ava';
import fc from 'fast-check';
import {parseGooey} from '../../../source/generator/dialects/gooey/parse.ts';
import {uniqueNames} from '../../../source/generator/dialects/gooey/prototype.ts';
import {TemplateFile} from '../../../source/generator/liquid/template-files.ts';
import {UserError} from '../../../source/model/errors.ts';
import {failsAt, renderTemplates, shop} from '../../support/dialects.js';

const run = (t, files) => renderTemplates(t, {Setup: '', T: '$$File a', ...files}, '.', shop);
const opens = '$$Loop Windows\n$$Link Worksheet.Open\n$$EndLoop';
const named = (name) => `$Option.Name = ${name}$\n$Option.Description = x$\n`;
const whole = (name) => `${named(name)}$Option.Default = true$\n`;

const faults = [
  [{T: 'a\n$$Loop Windows\nb'}, 'T:2:1', /Loop is never closed. Add EndLoop/],
  [{T: '$$Loop Windows\n$$If Alert.Stop\n$$EndLoop'}, 'T:2:1', /Add EndIf before .* line 3/],
  [{T: '$$File a\n  $$endif'}, 'T:2:3', /EndIf has no If/],
  [{T: '$$Loop Windows\n$$endif'}, 'T:2:1', /no If before it. Did you mean EndLoop\?/],
  [{T: '$$File a\n$Nonsense$'}, 'T:2:1', /Use one of: [\w., ]+, … Worksheet\.\w+,/],
  [{T: '$$EndLoop'}, 'T:1:1', /EndLoop has no Loop/],
  [{T: '$$If Author\n$$Else\n$$Else\n$$EndIf'}, 'T:3:1', /already has an Else/],
  [{T: '$$If Author\n'.repeat(65)}, 'T:65:1', /limit of 64/],
  [{T: '$$Lop Windows'}, 'T:1:1', /no command "Lop". Did you mean "Loop"/],
  [{T: '$$Loop Widnows\n$$EndLoop'}, 'T:1:1', /Did you mean "Windows"/],
  [{T: '$$Loop Control.Type = Buton\n$$EndLoop'}, 'T:1:1', /Did you mean "Button"/],
  [{T: '$$If HasZoom_Windows\n$$EndIf'}, 'T:1:1', /Did you mean "HasZoomWindows"/],
  [{T: '$$If Option.Colr\n$$EndIf', Setup: whole('Color')}, 'T:1:1', /Did you mean "Color"/],
  [{T: '$$File a\nBy $Autor$'}, 'T:2:4', /Did you mean "Author"/],
  [{T: '$$File a\n$Date|c_strng$'}, 'T:2:1', /Did you mean "c_string"/],
  [{T: '$$File a\nx $Prototype.name;'}, 'T:2:3', /never closed. Add \$/],
  [{T: '$$File'}, 'T:1:1', /names nothing/],
  [{T: '$$File $Worksheet.name$'}, 'T:1:8', /inside Loop Windows, Dialogs or Alerts/],
  [{T: '$$Loop Windows\n$Control.name$\n$$EndLoop'}, 'T:2:1', /inside Loop Controls/],
  [{T: '$$Loop Link.Open\n$$EndLoop'}, 'T:1:1', /belongs in the Links file/],
  [{T: opens, Links: '\n$Control.name$'}, 'Links:2:1', /inside Loop Controls/],
  [{T: opens, Links: '\n$$Link Worksheet.Open'}, 'Links:2:1', /Link commands .* 64/],
  [{T: opens}, 'T:2:1', /no Links file/],
  [{T: '\n$$File ../mmOut'}, 'T:2:1', /"\.\.\/mmOut" is not a file inside/],
  [{T: '$$File /out'}, 'T:1:1', /not a file inside/],
  [{T: '$$Loop Dialogs\n$$File same\n$$EndLoop'}, 'T:2:1', /written twice/],
  [{T: '$$Code.Delimiter = x'}, 'T:1:1', /one punctuation mark/],
  [{Setup: '$Code.Pascl$'}, 'Setup:1:1', /Did you mean "Code.Pascal"/],
  [{Setup: named('A')}, 'Setup:1:1', /has no Option.Default/],
  [{Setup: `${named('A')}$Option.Default = maybe$`}, 'Setup:3:1', /true or false/],
  [{Setup: '$Option.Default = true$'}, 'Setup:1:1', /belongs to no option/],
  [{Setup: whole('SupportA1') + whole('SupportA2')}, 'Setup:4:1', /same first eight/],
];

for (const [index, [files, place, cause]] of faults.entries()) {
  test(`fault ${index + 1} is shown at ${place}: ${cause.source}`, (t) => {
    const [name, line] = place.split(':');
    failsAt(t, () => run(t, files), place, cause, files[name].split('\n')[line - 1].trim());
  });
}

test('a picture beside the templates is passed over, but a damaged template is refused', (t) => {
  const picture = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  t.is(run(t, {T: '$$File a\nb\n', 'logo.png': picture}).text['u/a'], 'b\n');
  t.throws(() => run(t, {T: '$$File a\nb\0'}), {message: /T:2:2: This is a binary file/});
});

const seeded = {seed: 1993, numRuns: 300};
const parse = (text) => parseGooey(new TemplateFile('T', text), '$');

test('any text parses, or gets an error that shows one of its lines', (t) => {
  const words = '$|$$|#|\n|\n| |.|=|Loop|EndLoop|If|Else|EndIf|File|Code.Delimiter|Author|é|\\';
  const soup = fc.string({unit: fc.constantFrom(...words.split('|')), maxLength: 20});
  const property = fc.property(soup, (text) => {
    try {
      return parse(text).length <= text.split('\n').length;
    } catch (error) {
      const [, line, shown] = /^T:(\d+):\d+: .*\n {2}(.*)$/.exec(error.message);
      return error instanceof UserError && shown === text.split('\n')[line - 1];
    }
  });
  t.notThrows(() => fc.assert(property, seeded));
});

test('nested blocks write what their conditions and counts say', (t) => {
  const text = fc.string({unit: fc.constantFrom(...'a{}%-"\'\\# é'), maxLength: 6});
  const times = {'Loop Dialogs': 2, 'Loop Sounds': 0, 'If Author': 1, 'If HasGoAwayBoxes': 0};
  const joined = (parts) => [0, 1].map((side) => parts.map((part) => part[side]).join(''));
  const {body} = fc.letrec((tie) => ({
    body: fc.array(tie('part'), {maxLength: 3}).map(joined),
    part: fc.oneof(
      {maxDepth: 3},
      text.map((line) => [`${line}$Author$${line}\n`, `${line}Ann${line}\n`]),
      fc
        .tuple(fc.constantFrom(...Object.keys(times)), tie('body'))
        .map(([start, [source, output]]) => [
          `$$${start}\n${source}$$End${start.split(' ')[0]}\n`,
          output.repeat(times[start]),
        ]),
    ),
  }));
  const property = fc.property(body, ([source, output]) => {
    t.is(run(t, {T: `$$File mmT\n${source}`}).text['mm/mmT'], output);
  });
  fc.assert(property, {...seeded, numRuns: 30});
});

test('unique names are letters and _, and differ whatever their case', (t) => {
  const names = fc.array(fc.string({unit: fc.constantFrom(...'aAb_1 é'), maxLength: 3}));
  const property = fc.property(names, (given) => {
    const unique = uniqueNames(given);
    const distinct = new Set(unique.map((name) => name.toLowerCase()));
    return distinct.size === given.length && unique.every((name) => /^[a-z_]+$/i.test(name));
  });
  t.notThrows(() => fc.assert(property, seeded));
});

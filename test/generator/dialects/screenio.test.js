import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {controlTypeOf} from '../../../source/generator/dialects/screenio/places.ts';
import {scratchFolder} from '../../support/folder.js';
import {generate} from '../../support/program.js';
import {screen} from '../../targets/support.js';

const choices = ['A', 'B'];
const order = {
  ...screen(
    'Order',
    {name: 'Address', length: 9},
    {name: 'post_code', length: 9, hot: true},
    {name: 'Size', type: 'radio', choices: ['A'], event: 'sized'},
    {name: 'Unit', type: 'cycle', choices, event: 'changed'},
    {name: 'Town', type: 'list', choices, height: 1, event: 'moved'},
    {name: 'Road', type: 'list', choices, height: 1},
    {name: 'Go', type: 'button', label: "&Let's go"},
  ),
  menus: [
    {
      label: '&File',
      items: [{label: '&Save as'}, {label: '-'}, {label: 'Wrap', name: 'wrapping', checked: true}],
    },
  ],
};
const plain = screen('Plain', {name: 'Note', length: 9});

function run(t, template, screens = [order], request = {}) {
  const templates = join(scratchFolder(t, {'MY.GTM': template}), 'MY.GTM');
  return generate(t, {screens}, {templates, ...request}).folder;
}
const program = (...args) => readFileSync(join(run(...args), 'test.cob'), 'utf8');

/** In these tables, `|` ends a line. */
const lines = (text) => text && `${text.replaceAll('|', '\n')}\n`;
const gives = test.macro((t, template, expected, screens, request) => {
  t.is(program(t, lines(template), screens, request), lines(expected));
});

// A type, a block's text, and what it gives for the panel Order and for the panel Plain.
for (const [type, body, ofOrder, ofPlain = ''] of [
  ['BUTTON-SWITCH:', '@@EVENT-SWITCH-NAME@@-ENABLED', 'ORDER-GO-ENABLED'],
  [
    'EVENT-CODE:',
    '@@EVENT-NAME@@ @@EVENT-TEXT@@',
    "ORDER-EVENT-GO Let's go|ORDER-EVENT-SAVE_AS Save as|ORDER-EVENT-WRAPPING Wrap",
  ],
  ['FIELD-NAME:', '@@FIELD-NAME@@', 'ADDRESS|POST_CODE|SIZE|UNIT|TOWN|ROAD', 'NOTE'],
  ['FIELD-NAME:post-code', '@@FIELD-NAME@@', 'POST_CODE'],
  ['HOT-EVENT:', '@@FIELD-NAME@@ @@HOT-EVENT-NAME@@', 'POST_CODE ORDER-EVENT-POST_CODE'],
  ['IMAGE-EVENT:', '@@IMAGE-EVENT-NAME@@', ''],
  [
    'MENU-SWITCH:',
    '@@EVENT-NAME@@ @@EVENT-SWITCH-NAME@@-CHKED',
    'ORDER-EVENT-SAVE_AS ORDER-SAVE_AS-CHKED|ORDER-EVENT-WRAPPING ORDER-WRAPPING-CHKED',
  ],
  ['MISC-CODE:', '@@PROGRAM@@ @@PANEL@@', 'TEST ORDER', 'TEST PLAIN'],
  ['PANEL-COPYS:', 'COPY @@PANEL@@.', 'COPY ORDER.', 'COPY PLAIN.'],
  ['PANEL-COPYS:lib', '*', '*|       COPY "lib/ORDER.cpy".', '*|       COPY "lib/PLAIN.cpy".'],
  ['PANEL-LOOP:', '@@PANEL@@-DRIVER @@PANEL-NUMBER@@', 'ORDER-DRIVER 1', 'PLAIN-DRIVER 1'],
  ['SELECTOR-EVENT:', '@@SELECTOR-EVENT-NAME@@', 'ORDER-EVENT-SIZE|ORDER-EVENT-TOWN'],
  ['SEL-CHANGE:', '@@SEL-CHANGE-EVENT-NAME@@', 'ORDER-EVENT-UNIT|ORDER-EVENT-TOWN'],
  ['SUPPORT-CODE:LISTBOX', 'once', 'once'],
  ['SUPPORT-CODE:LISTBOX:', '@@FIELD-NAME@@', 'TOWN|ROAD'],
  ['SUPPORT-CODE:COMBOBOX', '@@PANEL@@', 'ORDER'],
  ['SUPPORT-CODE:LISTVIEW', 'never', ''],
  ['SUPPORT-CODE:TREEVIEW', 'never', ''],
  ['USER-CODE:', 'mine', 'mine', 'mine'],
]) {
  test(`${type} with ${body}, included or scheduled`, (t) => {
    const block = `%B:${type}|${body}`;
    t.is(program(t, lines(`!!INCLUDE:B|end|${block}`)), `${lines(ofOrder)}end\n`);
    t.is(program(t, lines(`!!SCHEDULE:B|!!SCHEDULE:B|end|${block}`)), `end\n${lines(ofOrder)}`);
    t.is(program(t, lines(`!!INCLUDE:B|${block}`), [plain]), lines(ofPlain));
  });
}

test('a bare template gives one file, which is its master to the byte', (t) => {
  const master = 'FIX-->*--> {{ a }} {% b %} 5% # @@ x@@y.z !!\n\n\t50%:a:';
  const folder = run(t, `# A comment\n${master}`);
  const files = readdirSync(folder).filter((name) => !name.startsWith('.'));
  t.deepEqual(files, ['test.cob']);
  t.is(readFileSync(join(folder, 'test.cob'), 'utf8'), master);
  t.true(existsSync(join(run(t, master, [plain], {name: 'APP'}), 'APP.COB')));
});

test('a Windows file is read: code page 1252, CRLF, and no last line end', (t) => {
  const bytes = Buffer.from('!!INCLUDE:A\r\nend\r\n%A:USER-CODE:\r\n\x80 caf\xe9', 'latin1');
  t.is(program(t, bytes), '€ café\nend\n');
});

test('a browse is a LISTVIEW', (t) => {
  t.is(controlTypeOf({type: 'list', browse: true}), 'LISTVIEW');
  t.is(controlTypeOf({type: 'list', browse: false}), 'LISTBOX');
});

test(
  'statements take any case and indentation, and an unused block gives nothing',
  gives,
  '  !!include: a |  %A:user-code|@@panel@@|  # no|%B:USER-CODE:|unused',
  'ORDER',
);
test(
  'FIELD-NAME yields to SUPPORT-CODE, included or not',
  gives,
  '!!INCLUDE:F|!!INCLUDE:T|%F:FIELD-NAME:|@@FIELD-NAME@@|%T:FIELD-NAME:Town|town|%S:SUPPORT-CODE:LISTBOX',
  'ADDRESS|POST_CODE|SIZE|UNIT',
);
test(
  'a conditional tests the panel, and nests',
  gives,
  '!!IF:CONTROLTYPE:LISTBOX|list|!!IF:CONTROLTYPE:TREEVIEW|tree|!!ELSE|no tree|!!ENDIF|!!ENDIF',
  'list|no tree',
);
test(
  "in a field's block, a conditional tests that field",
  gives,
  '!!INCLUDE:F|%F:FIELD-NAME:|!!IF:CONTROLTYPE:COMBOBOX|!!INCLUDE:M|!!ENDIF|%M:MISC-CODE:|@@FIELD-NAME@@',
  'UNIT',
);
test(
  'scheduled blocks come in the order asked for, and may schedule each other',
  gives,
  '!!INCLUDE:F|end|%A:MISC-CODE:|a|!!SCHEDULE:B|!!SCHEDULE:C|%B:MISC-CODE:|b|!!SCHEDULE:A|%C:MISC-CODE:|c|%F:FIELD-NAME:|!!SCHEDULE:B',
  'end|b|a|c',
);
test(
  'with several panels, the master has them all and a loop has its own',
  gives,
  '@@PANEL@@|!!INCLUDE:C|!!INCLUDE:L|%C:PANEL-COPYS:|%L:PANEL-LOOP:|@@PANEL@@:|!!INCLUDE:H|!!SCHEDULE:EACH|!!SCHEDULE:ONE|%H:HOT-EVENT:|hot|%EACH:MISC-CODE:|@@PANEL@@-END|%ONE:MISC-CODE:|one',
  'PLAIN|       COPY "PLAIN.cpy".|       COPY "ORDER.cpy".|PLAIN:|ORDER:|hot|PLAIN-END|one|ORDER-END',
  [plain, order],
);
test(
  'a label stays text inside a literal',
  gives,
  `!!INCLUDE:B|%B:BUTTON-SWITCH:|'@@EVENT-TEXT@@' "'@@EVENT-TEXT@@" *> '@@EVENT-TEXT@@|      *'@@EVENT-TEXT@@`,
  `'Let''s go' "'Let's go" *> 'Let's go|      *'Let's go`,
);
test(
  'beside the copybooks, a field has the name that it has there',
  gives,
  '!!INCLUDE:F|%F:FIELD-NAME:Address|@@FIELD-NAME@@',
  'ADDRESS-FIELD',
  [order],
  {target: 'cobol'},
);

const customer = {
  ...screen('CustomerDetails', {name: 'Active', type: 'checkbox'}),
  menus: [{label: 'File', items: [{label: 'Print the statement'}]}],
};

test('beside the copybooks, each word that begins with a name is one of theirs', (t) => {
  const template =
    '@@PANEL@@-EVENT-PRINT_THE_STATEMENT @@PANEL@@-print_the_statement-CHKED|!!INCLUDE:F|' +
    '!!INCLUDE:M|%F:FIELD-NAME:|@@FIELD-NAME@@-ON|%M:MENU-SWITCH:|@@EVENT-SWITCH-NAME@@-MARK';
  const folder = run(t, lines(template), [customer], {target: 'cobol'});
  const wordsIn = (name) => readFileSync(join(folder, name), 'utf8').match(/[\w-]+/g);
  const declared = new Set(wordsIn('CUSTOMERDETAILS.cpy'));
  t.deepEqual(
    wordsIn('test.cob').map((word) => declared.has(word)),
    [true, true, true, true],
  );
});

test('a word that the copybooks cut is warned of where it stays whole, but not in text', (t) => {
  const warnings = (template, target) => {
    const templates = join(scratchFolder(t, {'a.gtm': lines(template)}), 'a.gtm');
    return generate(t, {screens: [customer]}, {templates, target}).messages;
  };
  const whole = 'CustomerDetails-EVENT-CLOSE-WINDOW';
  const cut = program(t, '@@PANEL@@-EVENT-CLOSE-WINDOW', [customer], {target: 'cobol'});
  const spelled = warnings(`IF ${whole}|IF ${whole}`, 'cobol');
  t.is(spelled.length, 1);
  t.regex(spelled[0], new RegExp(`has ${whole.toUpperCase()},.* call it ${cut}:`));
  t.deepEqual(warnings('@@PANEL@@-EVENT-CLOSE-WINDOW'), spelled);
  t.deepEqual(warnings(`${cut} "${whole}" *> ${whole}|      * ${whole}`, 'cobol'), []);
});

const chain = Array.from({length: 5000}, (_, n) => `%B${n}:MISC-CODE:|!!INCLUDE:B${n + 1}|`);

for (const [template, line, message] of [
  ['a|!!IF:CONTROLTYPE:LISTBOX|b', 2, 'This !!IF is never closed'],
  ['!!IF:CONTROLTYPE:LISTBOX|%A:MISC-CODE:|!!ENDIF', 1, 'This !!IF is never closed'],
  ['a|!!ENDIF', 2, 'This !!ENDIF has no !!IF'],
  ['!!IF:CONTROLTYPE:LISTBOX|!!ELSE|!!ELSE', 3, 'This !!IF has an !!ELSE'],
  ['!!IF:CONTROLTYPE:LISTBOKS', 1, 'Unknown control type "LISTBOKS". Did you mean "LISTBOX"?'],
  ['!!IF:LISTBOX', 1, 'Unknown condition "LISTBOX". Use one of: CONTROLTYPE'],
  ['!!INCLDUE:A', 1, 'Unknown statement "INCLDUE". Did you mean "INCLUDE"?'],
  ['!!INCLUDE:', 1, 'Name a block'],
  ['!!SCHEDULE:LOPO|%LOOP:PANEL-LOOP:', 1, 'There is no block "LOPO". Did you mean "LOOP"?'],
  ['%A:PANEL-LOPO:', 1, 'Unknown block type "PANEL-LOPO". Did you mean "PANEL-LOOP"?'],
  ['%A:SUPPORT-CODE:', 1, 'The control type is missing'],
  ['%A:MISC-CODE: STOP RUN', 1, 'Nothing follows MISC-CODE:'],
  ['%A', 1, 'This block has no type'],
  ['%A:MISC-CODE:|%a:USER-CODE:', 2, 'There is a block A already, on line 1'],
  ['%A:IMAGE-EVENT:|x @@PANLE@@', 2, 'Unknown name "PANLE". Did you mean "PANEL"?'],
  ['@@PANEL', 1, '@@PANEL is never closed'],
  ['!!INCLUDE:A|%A:MISC-CODE:|a|@@FIELD-NAME@@', 4, '@@FIELD-NAME@@ has no value here'],
  ['%A:MISC-CODE:|!!INCLUDE:B|%B:MISC-CODE:|!!INCLUDE:A', 4, 'Endless recursion: A includes B'],
  [`${chain.join('')}%B5000:MISC-CODE:`, 128, 'Blocks nest past the limit of 64'],
  ['!!IF:CONTROLTYPE:LISTBOX|'.repeat(5000), 65, 'This !!IF is inside 64 others'],
]) {
  test(`line ${line} is refused, and nothing is written: ${message}`, (t) => {
    const out = join(scratchFolder(t), 'out');
    const error = t.throws(() => run(t, lines(template), [order], {out}));
    const [first, shown] = error.message.split('\n');
    t.regex(first, new RegExp(`MY\\.GTM:${line}:\\d+: `));
    t.true(first.includes(message), first);
    t.is(shown, `  ${template.split('|')[line - 1]}`);
    t.false(existsSync(out));
  });
}

// One wizard is built for each target, and gives one flat record.
import {testWith} from '../support/needs.js';
import {buildProgram, startProgram} from '../support/program.js';
import {forTargets, screen, targets} from './support.js';

const button = (name, end) => ({name, type: 'button', label: `&${name}`, end});
const file = {
  wizard: ['First', 'Skipped', 'Last'],
  screens: [
    screen('Other'),
    {
      ...screen('First', {name: 'Name', required: true}, button('Next', 'accept')),
      kind: 'dialog',
      end_keys: [{key: 'f2', end: 'keep'}],
    },
    {...screen('Skipped', {name: 'Note', initial: 'n'}), when: "Name = 'all'"},
    {
      ...screen(
        'Last',
        {name: 'Rush', type: 'checkbox', end: 'event'},
        {name: 'Qty', type: 'long', length: 3},
        button('Next', 'accept'),
      ),
      end_keys: [{key: 'f2', end: 'back'}],
    },
  ],
};

async function played(t, program, steps) {
  const terminal = startProgram(t, program);
  for (const [sign, keys] of steps) {
    await terminal.waitFor(sign);
    terminal.type(keys);
  }
  const {status, stdout} = await terminal.result();
  return [status, JSON.parse(stdout)];
}

forTargets(Object.keys(targets), (test, target) => {
  test('a wizard is one read, in which keep exits 3 and an event goes straight on', async (t) => {
    const program = await buildProgram(t, file, {target});
    const whole = [
      ['1 of 2', 'a<alt+n>'],
      ['2 of 2', ' <tab>4<f2>'],
      ['1 of 2', 'b<enter><alt+n>'],
    ];
    t.deepEqual(await played(t, program, whole), [0, {Name: 'b', Note: 'n', Rush: true, Qty: 4}]);
    const kept = await played(t, program, [['1 of 2', '<f2>']]);
    t.deepEqual(kept, [3, {Name: '', Note: 'n', Rush: false, Qty: 0}]);
  });
});

testWith(['cobc', 'make'])('cobol-screen: it turns pages, and warns of the rest', async (t) => {
  const program = await buildProgram(t, file, {target: 'cobol-screen'});
  t.regex(program.messages.join(), /the when of the page Skipped.*count of pages.*end of Rush/);
  const steps = [
    ['The First', '<enter>'],
    ['is required', 'a<enter>'],
    ['The Skipped', 'm<pageup>'],
    ['The First', 'b<enter><enter>'],
    ['The Last', '<tab>4<enter>'],
  ];
  t.deepEqual(await played(t, program, steps), [0, {Name: 'b', Note: 'm', Rush: false, Qty: 4}]);
});

// One screen and one dialogue, by which a program in each language shows its calls for fields.
export const setup = {
  name: 'Setup',
  text: 'The Setup screen',
  fields: [
    {name: 'Host', row: 1, col: 2, length: 8, required: true},
    {name: 'Disk', row: 2, col: 2, type: 'list', length: 4, width: 16, height: 2, event: 'pick'},
    {name: 'Size', row: 4, col: 2, type: 'cycle', choices: [{value: 'S', label: 'small'}, 'MM']},
    {name: 'Notes', row: 5, col: 2, length: 8, initial: 'noted'},
    {name: 'Secret', row: 6, col: 2, length: 8, hidden: true},
    {name: 'Extras', row: 7, col: 2, type: 'list', multiple: true, choices: ['vim', 'git', 'zsh']},
  ],
};

/**
 * The program gives Disk two choices, dims Host, ticks git and focuses Extras. After F2 it hides
 * Notes and focuses Disk. For the second disk, `pick` gives Size one other choice, and shows and
 * focuses Secret. One that makes bad calls adds sda again after F2, and too wide a Size in `pick`.
 */
export async function converse(t, terminal, makesBadCalls = false) {
  await terminal.waitFor(/first disk[^]*second disk[^]*small[^]*noted/);
  terminal.type('<home> <f2>');
  await terminal.waitFor(() => terminal.text.includes('small') && !terminal.text.includes('noted'));
  if (makesBadCalls) await terminal.waitFor(/S_AddChoice: .*sda/);
  terminal.type('<down>');
  await terminal.waitFor('huge');
  if (makesBadCalls) await terminal.waitFor(/S_AddChoice: .*too wide/);
  terminal.type('pw');
  await terminal.waitFor(() => /pw/.test(terminal.text) && !/S_AddChoice/.test(terminal.text));
  terminal.type('<enter>');
  const {status, stdout} = await terminal.result();
  t.is(status, 0);
  const [said, json] = stdout.trim().split('\n');
  t.deepEqual(JSON.parse(json), {
    ...{Host: '', Disk: 'sdb', Size: 'XL', Notes: 'noted', Secret: 'pw'},
    Extras: ['vim', 'git'],
  });
  return said;
}

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {root, scratchFolder} from '../../support/folder.js';
import {buildProgram, generate, make, startProgram} from '../../support/program.js';
import {edit, enter, forTargets, screen, targets} from '../../targets/support.js';

const examples = join(root, 'templates/examples/scredit');
const keys = {
  charset: 'cp437',
  screens: [
    screen('One', {name: 'Name', length: 9, valid: 'check'}),
    screen('Two', {name: 'City', length: 9, valid: 'check'}),
  ],
};
const skeletonFile = (t, text) => join(scratchFolder(t, {'a.skl': text}), 'a.skl');

const refusals = {
  c: [/return NULL;(?![^]*return NULL)/, 'return *d->City ? NULL : "Which city?";'],
  pascal: [/Result := '';(?![^]*Result)/, "if d.City = '' then Result := 'Which city?' else $&"],
};

// In the style of 1988, with a valid function of their own.
const skeletons = {
  c: `#include <stdio.h>
#include <string.h>
/**Version**/
/**Buffers**/
/**User Variables**/
const char *known(struct test_data *d) { return strcmp(d->Name, "Ann") ? "Who?" : NULL; }
void Load_Screen(void)
{
switch (S_Num)
{
/**LoadScreens**/
}
}
int main(void)
{
/**ScreenFileName**/
/**InitRoutines**/
S_Sound = FALSE;
S_Num = 0;
Load_Screen();
S_ReadScreen();
S_CloseScreenFile();
printf("%s %d\\n", test_record.Name, S_Point + 1);
return 0;
}`,
  pascal: `Program Skeleton;
{**Version**}
Uses SysUtils;
{**Buffers**}
{**User Variables**}
Function Known(Var d: test_data): String;
Begin
If d.Name = 'Ann' Then Known := '' Else Known := 'Who?';
End;
Procedure Load_Screen;
Begin
Case S_Num of
{**LoadScreens**}
End;
End;
Begin
{**ScreenFileName**}
{**InitRoutines**}
S_Sound := FALSE;
S_Num := 1;
Load_Screen;
S_READSCREEN;
S_CloseScreenFile;
WriteLn(test_record.Name, ' ', IntToStr(S_Point));
End.`,
};

forTargets(['c', 'pascal'], (test, target) => {
  test('the example turns to another screen, and calls its valid function', async (t) => {
    const program = generate(t, keys, {templates: examples, target});
    edit(program.folder, targets[target].hooks, ...refusals[target]);
    await make(program.folder);
    const terminal = startProgram(t, program);
    for (const [sign, typed] of [
      ['The One screen', '<pageup>'],
      ['This is the first screen.', '<pagedown>'],
      ['The Two screen', '<enter>'],
      ['Which city?', 'Köln<enter>'],
    ]) {
      await terminal.waitFor(sign);
      terminal.type(typed);
    }
    t.deepEqual(await terminal.result(), {status: 0, stdout: '{"City":"Köln"}\n'});
  });

  test('a skeleton in the old style runs with its buffers included', async (t) => {
    const screens = [screen('One', {name: 'Name', length: 9, valid: 'known'})];
    const request = {templates: skeletonFile(t, skeletons[target]), options: {include: true}};
    const terminal = startProgram(t, await buildProgram(t, {screens}, {...request, target}));
    await terminal.waitFor('The One screen');
    terminal.type('An<enter>');
    await terminal.waitFor('Who?');
    terminal.type('<end>n<enter>');
    t.deepEqual(await terminal.result(), {status: 0, stdout: 'Ann 0\n'});
  });
});

forTargets(['pascal'], (test, target) => {
  for (const mode of ['tp', 'delphi']) {
    test(`a skeleton may choose the mode ${mode}`, async (t) => {
      const example = readFileSync(join(examples, 'pascal.skl'), 'utf8');
      const templates = skeletonFile(t, `{$mode ${mode}}\n${example}`);
      const program = await buildProgram(t, keys, {templates, target});
      t.deepEqual(await enter(t, program, 'Ann<enter>'), {status: 0, stdout: '{"Name":"Ann"}\n'});
    });
  }
});

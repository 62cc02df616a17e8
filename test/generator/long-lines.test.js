import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {generateProgram} from '../../source/generator/index.ts';
import {lineFilters} from '../../source/generator/targets/native/long-lines.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {root, scratchFolder} from '../support/folder.js';

const {break_lines: broken} = lineFilters;
const [a, b] = ['a'.repeat(60), 'b'.repeat(60)];

test('a statement breaks between its parts, and not at their like in a literal', (t) => {
  t.is(broken(`f("${a}, ).").g("${b}", d);`, 2), `f("${a}, ).")\n  .g("${b}", d);`);
  t.is(broken(`f('${a}', '${b}');`, 2), `f('${a}',\n  '${b}');`);
});

test('a literal or a comment that no line holds keeps its text', (t) => {
  t.is(broken(`x = "${a}\\n${b} ${a}";`), `x = "${a}\\n"\n    "${b} "\n    "${a}";`);
  t.is(broken(`x = "${a}\\\\n${b}";`), `x = "${a}\\\\n${b}";`);
  t.is(broken(`f('${a}'#10'${b} ${a}');`), `f('${a}'#10 +\n  '${b} ' +\n  '${a}');`);
  t.is(broken(`f('${a}''#10''${b}');`), `f('${a}''#10''${b}');`);
  t.is(broken(`  // ${a} \\ ${b}`), `  // ${a}\n  // \\ ${b}`);
});

const examples = {order: ['cpp', 'c', 'pascal'], cardfile: ['cpp'], teashop: ['typescript']};
for (const [name, targets] of Object.entries(examples)) {
  test(`the code for ${name}.scr stays within 100 columns`, (t) => {
    const path = join(root, `screens/${name}.scr`);
    const file = parseScreenFile(readFileSync(path, 'utf8'), path);
    const out = scratchFolder(t);
    for (const target of targets) generateProgram(file, path, {target, out: join(out, target)});
    const lines = readdirSync(out, {recursive: true})
      .filter((each) => /\.([ch](pp)?|pas|ts)$/.test(each) && !each.includes('runtime/'))
      .flatMap((each) => readFileSync(join(out, each), 'utf8').split('\n'));
    t.deepEqual(
      lines.filter((line) => line.length > 100),
      [],
    );
  });
}

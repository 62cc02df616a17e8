import {readdirSync} from 'node:fs';
import test from 'ava';
import {apiParts} from './api.js';
import {cDeclarations} from './declarations.js';
import {frozenPath, frozenText} from './frozen.js';

for (const name of readdirSync(frozenPath('api'))) {
  test(`all that api/${name} promises is still there`, async (t) => {
    const present = new Set(await apiParts[name.replace('.txt', '')]());
    const promised = frozenText('api', name).trimEnd().split('\n');
    t.deepEqual(
      promised.filter((line) => !present.has(line)),
      [],
    );
  });
}

test("a declaration changes with a parameter's type, and not with its name or layout", (t) => {
  const before = cDeclarations('int f(const char *a, long b); struct s { long n; };');
  t.deepEqual(before, ['struct s: long n', 'int f(const char *, long)']);
  t.deepEqual(
    cDeclarations('struct s {\n long n; // N\n};\nint f(const char *x,\n long y);'),
    before,
  );
  t.notDeepEqual(cDeclarations('int f(const char *a, int b); struct s { long n; };'), before);
});

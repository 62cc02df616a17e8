import test from 'ava';
import {targets} from '../../source/generator/sets/template-set.ts';
import {generate} from '../support/program.js';

const file = {screens: [{name: 'Main'}], procedures: [{name: 'Later', template: 'source'}]};

test('each target that leaves an application out says so, unless screens were chosen', (t) => {
  const warns = (request) =>
    generate(t, file, {...request, dryRun: true}).messages.some((each) =>
      each.includes('not the application'),
    );
  t.deepEqual(
    targets().filter((target) => !warns({target})),
    ['typescript'],
  );
  t.false(warns({target: 'cpp', screens: ['Main']}));
});

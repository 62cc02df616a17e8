// What source/generator/liquid/internals.ts takes for granted about liquidjs. When one of these
// fails after an upgrade, read that file beside the new liquidjs before changing the test.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {Context, Liquid, toValueSync, version} from 'liquidjs';
import {meteredRenderer} from '../../source/generator/liquid/internals.ts';
import {root} from '../support/folder.js';

test('liquidjs is pinned to the version that is installed', (t) => {
  const {dependencies} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  t.is(dependencies.liquidjs, version);
});

function metered(source) {
  const templates = {frame: '[{% block %}{% endblock %}]'};
  const [liquid, stock] = [new Liquid({templates}), new Liquid({templates})];
  const [spent, made] = [[], []];
  const budget = {spend: (steps) => spent.push(steps), checkText() {}};
  const text = meteredRenderer(liquid, budget, (length) => made.push(length))(liquid.parse(source));
  return {text, stock: stock.parseAndRenderSync(source), spent, made};
}

const blocks = {
  if: '{% if true %}BODY{% endif %}',
  unless: '{% unless false %}BODY{% endunless %}',
  case: '{% case 1 %}{% when 1 %}BODY{% endcase %}',
  for: '{% for i in (1..3) %}BODY{% if i == 2 %}{% break %}{% endif %}!{% endfor %}',
  tablerow: '{% tablerow i in (1..2) %}BODY{% continue %}{% endtablerow %}',
  capture: '{% capture text %}BODY{% endcapture %}{{ text | upcase }}',
  layout: '{% layout "frame" %}BODY',
};
for (const [name, source] of Object.entries(blocks)) {
  test(`the body of ${name} goes through our loop, and comes out as from Liquid's`, (t) => {
    const [short, long] = [1, 51].map((count) => source.replace('BODY', '{{ "a" }}'.repeat(count)));
    const {text, stock, spent} = metered(long);
    t.is(text, stock);
    t.true(spent.length >= metered(short).spent.length + 50);
  });
}

test('a context keeps its scopes in a list', (t) => {
  const context = new Context();
  context.push({});
  t.is(context.scopes.length, 2);
});

test('the memory limiter hears of a range and a text, and a new context inherits it', (t) => {
  t.true(metered('{% for i in (1..77) %}{% endfor %}').made.includes(77));
  t.true(metered('{{ "abc" | append: "defg" }}').made.includes(7));
  const memoryLimit = {use() {}};
  t.is(new Context({}, undefined, {}, {memoryLimit}).spawn().memoryLimit, memoryLimit);
});

test('a context takes the render limiter that it is given', (t) => {
  let checks = 0;
  const liquid = new Liquid();
  const context = new Context({}, liquid.options, {}, {renderLimit: {check: () => checks++}});
  toValueSync(liquid.renderer.renderTemplates(liquid.parse('a'), context.spawn()));
  t.true(checks > 0);
});

import test from 'ava';
import fc from 'fast-check';
import {defaultOptions, Liquid, Tokenizer} from 'liquidjs';
import {ownSearches, quickSearches} from '../../source/generator/quick-tokenizer.ts';

const signs = ['{%', '%}', '{{', '}}', '{', '}', '%', '-', '"', "'", '#', ' ', '\n', 'é😀', 'x'];
const tags = ['{% raw %}', '{% endraw %}', '{% liquid echo 1\n', 'echo 2', '{{ 3 }}', '{%- # -%}'];

function outcome(searches, source) {
  Object.assign(Tokenizer.prototype, searches);
  try {
    const name = new Tokenizer(source).readFileNameTemplate(defaultOptions);
    const tokens = [...name, ...new Tokenizer(source).readTopLevelTokens()];
    const spans = tokens.map(({kind, begin, end}) => [kind, begin, end]);
    return {spans, text: new Liquid({locale: 'en-US'}).parseAndRenderSync(source)};
  } catch (error) {
    return error.message;
  }
}

test("the quick searches give the tokens, text and errors of Liquid's own", (t) => {
  const sources = fc.array(fc.constantFrom(...signs, ...tags)).map((parts) => parts.join(''));
  for (const source of fc.sample(sources, {seed: 1, numRuns: 2000})) {
    t.deepEqual(outcome(quickSearches, source), outcome(ownSearches, source), source);
  }
});

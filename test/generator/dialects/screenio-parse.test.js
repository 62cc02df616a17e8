import test from 'ava';
import fc from 'fast-check';
import {parseScreenIo} from '../../../source/generator/dialects/screenio/parse.ts';
import {blockTypes, tokens} from '../../../source/generator/dialects/screenio/syntax.ts';
import {TemplateError, TemplateFile} from '../../../source/generator/liquid/template-files.ts';

const parse = (source) => parseScreenIo(new TemplateFile('a.gtm', source));
const joined = (part, maxLength) => fc.array(part, {maxLength}).map((parts) => parts.join(''));
const holds = (t, source, predicate) =>
  t.notThrows(() => fc.assert(fc.property(source, predicate), {seed: 2000, numRuns: 500}));

function written(node) {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'token') return `@@${node.name}@@${node.suffix}`;
  if (node.kind !== 'if') return `!!${node.kind.toUpperCase()}:${node.block}\n`;
  const otherwise = node.otherwise ? `!!ELSE\n${node.otherwise.map(written).join('')}` : '';
  return `!!IF:CONTROLTYPE:${node.control}\n${node.body.map(written).join('')}${otherwise}!!ENDIF\n`;
}

test('a sound template can be written again from what was parsed', (t) => {
  const names = tokens.map((name) => `@@${name}@@`);
  const word = fc.constantFrom(' x ', '-1', '"', '%', '#', '!!', '{{', 'é', ...names);
  const {body} = fc.letrec((tie) => ({
    body: joined(fc.oneof({maxDepth: 3}, tie('line'), tie('conditional')), 3),
    line: fc.oneof(
      joined(word, 5).map((text) => `a${text}\n`),
      fc.constantFrom('\n', '!!INCLUDE:LAST\n', '!!SCHEDULE:FIRST\n'),
    ),
    conditional: fc
      .tuple(tie('body'), fc.constantFrom('', '!!ELSE\n'), tie('line'))
      .map((parts) => `!!IF:CONTROLTYPE:LISTBOX\n${parts.join('')}!!ENDIF\n`),
  }));
  holds(t, fc.tuple(body, body), ([master, first]) => {
    const parsed = parse(`${master}%FIRST:PANEL-LOOP:\n# A note\n${first}%LAST:MISC-CODE:`);
    const bodies = [parsed.master, parsed.blocks.get('FIRST').body];
    return bodies.map((nodes) => nodes.map(written).join('')).join('|') === `${master}|${first}`;
  });
});

test('any other is parsed, or refused at a line that it has', (t) => {
  const words = '% : !! @@ # - A B IF ELSE ENDIF INCLUDE CONTROLTYPE LISTBOX PANEL'.split(' ');
  const whole = ['%A:MISC-CODE:', '!!INCLUDE:A', '!!IF:CONTROLTYPE:LISTBOX', '!!ENDIF', ''];
  const piece = fc.constantFrom(...words, ...blockTypes, ...whole.map((line) => `\n${line}\n`));
  holds(t, joined(piece, 12), (source) => {
    try {
      return Array.isArray(parse(source).master);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const [, line, shown] = /^a\.gtm:(\d+):\d+: .+\n {2}(.*)$/.exec(error.message);
      return source.split('\n')[line - 1] === shown;
    }
  });
});

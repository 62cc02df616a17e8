// The master and each block become a Liquid partial, which is rendered at the place `here`.
import {liquidString, Translation, type Origin} from '../translation.ts';
import {partialOf} from './filters.ts';
import {allNodes, type ScreenIoBlock, type Node, type ScreenIoTemplate} from './syntax.ts';

function addNode(to: Translation, node: Node): void {
  const {origin} = node;
  if (node.kind === 'text') {
    to.text(node.text, origin);
  } else if (node.kind === 'token') {
    const values = [node.name, node.suffix, node.quote].map(liquidString);
    to.code(`{{ here | word: ${values.join(', ')} }}`, origin);
  } else if (node.kind === 'if') {
    to.code(`{% assign holds = here | has_control: '${node.control}' %}{% if holds %}`, origin);
    addNodes(to, node.body).code('{% else %}', origin);
    addNodes(to, node.otherwise ?? []).code('{% endif %}', origin);
  } else if (node.kind === 'include') {
    to.code(`{% assign places = here | places_of: ${liquidString(node.block)} %}`, origin);
    to.code(`{% for here in places %}{% include '${partialOf(node.block)}' %}{% endfor %}`, origin);
  } else {
    to.code(`{{ agenda | schedule: ${liquidString(node.block)}, here }}`, origin);
  }
}

function addNodes(to: Translation, nodes: readonly Node[]): Translation {
  for (const node of nodes) addNode(to, node);
  return to;
}

/** COBOL comments and `!!` statements do not count as code. */
function codeLines(nodes: readonly Node[]): string[] {
  const lines = new Set(allNodes(nodes).map(({origin}) => origin.text));
  return [...lines].filter((line) => !/^.{6}[*/]|^\s*(\*|!!)/.test(line));
}

function translateBlock({type, subject, body, origin}: ScreenIoBlock): Translation {
  const translation = addNodes(new Translation(), body);
  const copiesPanel = (line: string): boolean => /@@PANEL@@/i.test(line);
  if (type !== 'PANEL-COPYS' || codeLines(body).some(copiesPanel)) return translation;
  const folder = liquidString(subject.replace(/[^\\/]$/, '$&/').replaceAll('"', '""'));
  return translation.code(`{% include 'screenio/copys.liquid', folder: ${folder} %}`, origin);
}

export function translateScreenIo(
  {master, blocks}: ScreenIoTemplate,
  start: Origin,
): Record<string, Translation> {
  // Each round expands what the last one scheduled. A block can recur in a panel and at an item.
  const rounds = 3 * blocks.size + 1;
  const whole = addNodes(new Translation(), master).code(
    `{% include 'screenio/scheduled.liquid', rounds: ${rounds} %}`,
    start,
  );
  const partials = [...blocks.values()].map(
    (block) => [partialOf(block.name), translateBlock(block)] as const,
  );
  return {'screenio/master': whole, ...Object.fromEntries(partials)};
}

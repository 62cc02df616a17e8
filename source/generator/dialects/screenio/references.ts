// How a template's blocks refer to each other.
import {limits} from '../../../model/limits.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {templateProblem} from '../translation.ts';
import {allNodes, type Block, type Node, type ScreenIoReference} from './syntax.ts';
import type {ScreenIoTemplate, ScreenIoToken} from './syntax.ts';

const referencesIn = (nodes: readonly Node[]): ScreenIoReference[] =>
  allNodes(nodes).filter((node) => 'block' in node);

/** Refuses an unknown block and an endless !!INCLUDE, whatever the panels hold. */
export function checkReferences({master, blocks}: ScreenIoTemplate): void {
  const bodies = [master, ...Array.from(blocks.values(), ({body}) => body)];
  for (const {block, origin} of bodies.flatMap(referencesIn)) {
    if (blocks.has(block)) continue;
    const advice = blocks.size > 0 ? suggestion(block, [...blocks.keys()]) : 'Define it below.';
    throw templateProblem(origin, `There is no block "${block}". ${advice}`);
  }

  const sound = new Set<string>();
  const visit = (name: string, above: readonly string[]): void => {
    if (sound.has(name)) return;
    const path = [...above, name];
    for (const {kind, block, origin} of referencesIn(blocks.get(name)!.body)) {
      if (kind === 'schedule') continue;
      if (path.includes(block)) {
        const ring = [...path.slice(path.indexOf(block)), block].join(' includes ');
        throw templateProblem(origin, `Endless recursion: ${ring}. Remove one !!INCLUDE.`);
      }
      if (path.length >= limits.nesting) {
        throw templateProblem(
          origin,
          `Blocks nest past the limit of ${limits.nesting}. Join some.`,
        );
      }
      visit(block, path);
    }
    sound.add(name);
  };
  for (const name of blocks.keys()) visit(name, []);
}

/** The names in a block, and in the general-purpose blocks that take their values from it. */
export function tokensUsed(block: Block, {blocks}: ScreenIoTemplate): ScreenIoToken[] {
  const used = new Set<ScreenIoToken>();
  const reached = new Set([block]);
  for (const {body} of reached) {
    for (const node of allNodes(body)) if (node.kind === 'token') used.add(node.name);
    for (const reference of referencesIn(body)) {
      const other = blocks.get(reference.block)!;
      if (other.type === 'MISC-CODE' || other.type === 'USER-CODE') reached.add(other);
    }
  }
  return [...used];
}

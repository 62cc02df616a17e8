// This module follows the references between a ScreenIO template's blocks.
import {limits} from '../../../model/limits.ts';
import {suggestion} from '../../../model/text/suggest.ts';
import {templateProblem} from '../translation.ts';
import {allNodes, type ScreenIoBlock, type Node, type ScreenIoReference} from './syntax.ts';
import type {ScreenIoTemplate, ScreenIoToken} from './syntax.ts';

const referencesIn = (nodes: readonly Node[]): ScreenIoReference[] =>
  allNodes(nodes).filter((node) => 'block' in node);

/** An unknown block or an endless !!INCLUDE is an error, even if no panel would reach it. */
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

/**
 * A block uses its own tokens, and those of the MISC-CODE and USER-CODE blocks that it reaches,
 * since they take their values from it.
 */
export function tokensUsed(block: ScreenIoBlock, {blocks}: ScreenIoTemplate): ScreenIoToken[] {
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

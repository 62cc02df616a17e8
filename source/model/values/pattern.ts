// A pattern is matched by following all its paths at once, so each character is read only once.
import {isLetter} from '../text/letters.ts';
import {PatternError, readPattern, type PatternStep, type SetMember} from './pattern-syntax.ts';

const classes: Record<string, (char: string) => boolean> = {
  d: (char) => /\d/.test(char),
  w: (char) => /\w/.test(char),
  s: (char) => /\s/.test(char),
  p: isLetter,
};

function isMember(char: string, member: SetMember): boolean {
  if (typeof member === 'string') {
    const name = member.toLowerCase();
    return classes[name]!(char) === (name === member);
  }
  const point = char.codePointAt(0)!;
  return point >= member[0] && point <= member[1];
}

export const stepTakes = (step: PatternStep | undefined, char: string): boolean =>
  step?.does === 'take' && step.members.some((each) => isMember(char, each)) !== step.isNegated;

/** The result has every step that those in `from` lead to without taking a character. */
function reachable(
  steps: readonly PatternStep[],
  from: readonly number[],
  edges: {start: boolean; end: boolean},
): Set<number> {
  const reached = new Set(from);
  for (const index of reached) {
    const step = steps[index];
    if (!step || step.does === 'take') continue;
    if ('by' in step) reached.add(index + step.by);
    if ('by' in step ? step.does === 'fork' : edges[step.does]) reached.add(index + 1);
  }
  return reached;
}

const mostRemembered = 64;
const remembered = new Map<string, readonly PatternStep[] | PatternError>();

/** A filter matches one pattern against many records, so the last few patterns are remembered. */
function stepsOrError(pattern: string): readonly PatternStep[] | PatternError {
  if (!remembered.has(pattern)) {
    if (remembered.size >= mostRemembered) remembered.clear();
    try {
      remembered.set(pattern, readPattern(pattern));
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      remembered.set(pattern, error);
    }
  }
  return remembered.get(pattern)!;
}

/** `index` counts the pattern's code points from 0. */
export function patternProblem(pattern: string): {index: number; message: string} | undefined {
  const read = stepsOrError(pattern);
  return read instanceof PatternError ? read : undefined;
}

/** The whole text must match. A pattern that has a problem matches nothing. */
export function matchesPattern(pattern: string, text: string): boolean {
  const steps = stepsOrError(pattern);
  if (steps instanceof PatternError) return false;
  const chars = [...text];
  let live = reachable(steps, [0], {start: true, end: chars.length === 0});
  for (const [place, char] of chars.entries()) {
    const next: number[] = [];
    for (const index of live) if (stepTakes(steps[index], char)) next.push(index + 1);
    if (next.length === 0) return false;
    live = reachable(steps, next, {start: false, end: place === chars.length - 1});
  }
  return live.has(steps.length);
}

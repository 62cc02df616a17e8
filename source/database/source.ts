// A connection with its dictionary, as the queries and the writes use it.
import type {Table} from '../model/app/dictionary.ts';
import type {Attempt, Engine, Shape} from './engine.ts';

export type Source = Readonly<{
  engine: Engine;
  tables: readonly Table[];
  shapeOf(table: Table): Promise<Shape>;
}>;

/**
 * Gives `work` the connection to itself, and words its faults. What it writes, which `attempt`
 * tells of, is all or nothing, and a fault leaves an open transaction fit for use.
 */
export type Use = <T>(work: (source: Source) => Promise<T>, attempt?: Attempt) => Promise<T>;

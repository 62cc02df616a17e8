// A pooler such as PgBouncer lends a connection for one transaction, and then hands it to somebody
// else. So every statement here runs in a transaction, whose settings end with it. While a cursor
// or a lock must last, each transaction is ended in the same message that begins the next, so the
// pooler never gets the connection back.

export type RunStatement = (text: string, parameters?: readonly unknown[]) => Promise<unknown[]>;

type Pooler = Readonly<{run: RunStatement; pin(): () => Promise<unknown[]>}>;

/** `settings` is a script of SET LOCAL. */
export function throughPooler(query: RunStatement, settings: string): Pooler {
  let pins = 0;
  /** The open transaction is the caller's `own`, or one that is only `keeping` the connection. */
  let open: 'own' | 'keeping' | undefined;

  async function end(verb: string): Promise<unknown[]> {
    open = undefined;
    await query(pins > 0 ? `${verb}; begin; ${settings}` : verb);
    if (pins > 0) open = 'keeping';
    return [];
  }

  async function alone(text: string, parameters?: readonly unknown[]): Promise<unknown[]> {
    try {
      if (!open) await query(`begin; ${settings}`);
      const rows = await query(text, parameters);
      await end('commit');
      return rows;
    } catch (error) {
      await end('rollback');
      throw error;
    }
  }

  const run: RunStatement = async (text, parameters) => {
    if (text === 'commit' || text === 'rollback') return end(text);
    if (text === 'rollback; begin') return query(`${text}; ${settings}`);
    if (open === 'own') return query(text, parameters);
    if (!text.startsWith('begin')) return alone(text, parameters);
    const before = open === 'keeping' ? 'commit; ' : '';
    open = 'own';
    return query(`${before}${text}; ${settings}`);
  };

  return {
    run,
    pin() {
      pins++;
      return () => (--pins === 0 && open === 'keeping' ? end('commit') : Promise.resolve([]));
    },
  };
}

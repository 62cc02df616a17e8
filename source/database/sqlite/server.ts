// This program runs in the process that holds a SQLite connection. SQLite gives no way to stop a
// query from JavaScript, but a process can be ended, and its transaction is then undone.
import type {DatabaseSync as Library} from '@photostructure/sqlite';

export type ServerRequest = Readonly<
  {text: string; parameters: readonly unknown[]} | {closes: true}
>;

/** The first answer comes unasked, and tells whether the file is open. */
export type ServerReply = Readonly<{
  rows: unknown[];
  inTransaction: boolean;
  fault?: Readonly<{message: string; ofLibrary?: boolean}>;
}>;

type Statement = ReturnType<InstanceType<typeof Library>['prepare']>;

/** The child process runs this function's text, so it may use nothing from outside itself. */
export function serve(load: NodeJS.Require, library: string, path: string): void {
  const mostStatements = 200;
  const isScript = /^(begin|commit|rollback|savepoint|release|create|drop|explain|pragma \w+ =)/;
  const statements = new Map<string, Statement>();
  let database: InstanceType<typeof Library> | undefined;
  let Database: typeof Library | undefined;

  function answer(work: () => unknown[]): void {
    let [rows, fault]: [unknown[], ServerReply['fault']] = [[], undefined];
    try {
      rows = work();
    } catch (error) {
      fault = {message: (error as Error).message, ofLibrary: !Database};
    }
    process.send!({rows, fault, inTransaction: !!database?.isOpen && database.isTransaction});
  }

  function run(request: ServerRequest): unknown[] {
    if ('closes' in request) return (database?.close(), []);
    const {text, parameters} = request;
    if (parameters.length === 0 && isScript.test(text)) return (database!.exec(text), []);
    if (statements.size > mostStatements) statements.clear();
    const statement = statements.get(text) ?? database!.prepare(text);
    statements.delete(text);
    const rows = statement.all(...(parameters as never[])) as unknown[];
    statements.set(text, statement);
    return rows;
  }

  process.title = 'scrpaint-sqlite';
  process.on('message', (request: ServerRequest) => answer(() => run(request)));
  answer(() => {
    Database = (load(library) as {DatabaseSync: typeof Library}).DatabaseSync;
    database = new Database(path, {enableDoubleQuotedStringLiterals: true});
    return [];
  });
}

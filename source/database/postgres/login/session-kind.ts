// `target_session_attrs` says which of several servers will do, and is checked here.
import type {Client} from 'pg';
import {Failure} from './failure.ts';

export const sessionKinds = [
  'any',
  'read-write',
  'read-only',
  'primary',
  'standby',
  'prefer-standby',
] as const;

export type SessionKind = (typeof sessionKinds)[number];

const question = `select
  case when pg_catalog.pg_is_in_recovery() then 'standby' else 'primary' end as role,
  case pg_catalog.current_setting('transaction_read_only')
    when 'on' then 'read-only' else 'read-write' end as access`;

export async function checkSessionKind(client: Client, wanted: SessionKind): Promise<void> {
  if (wanted === 'any') return;
  const {role, access} = (await client.query<{role: string; access: string}>(question)).rows[0]!;
  if (wanted === role || wanted === access) return;
  const cause = `the server is a ${access} ${role}, and target_session_attrs asks for ${wanted}`;
  throw new Failure(cause, 'server');
}

// A connection takes the parameters of libpq, and a few that come from pg.

/** Each parameter is listed with the environment variable that can also give it. */
export const variables = {
  host: 'PGHOST',
  hostaddr: 'PGHOSTADDR',
  port: 'PGPORT',
  dbname: 'PGDATABASE',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  passfile: 'PGPASSFILE',
  service: 'PGSERVICE',
  options: 'PGOPTIONS',
  application_name: 'PGAPPNAME',
  fallback_application_name: '',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
  load_balance_hosts: 'PGLOADBALANCEHOSTS',
  keepalives: '',
  keepalives_idle: '',
  replication: '',
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslpassword: '',
  sslcertmode: 'PGSSLCERTMODE',
  sslcrl: 'PGSSLCRL',
  sslcrldir: 'PGSSLCRLDIR',
  sslsni: 'PGSSLSNI',
  sslnegotiation: 'PGSSLNEGOTIATION',
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
  ssl_max_protocol_version: 'PGSSLMAXPROTOCOLVERSION',
  channel_binding: 'PGCHANNELBINDING',
  require_auth: 'PGREQUIREAUTH',
  requirepeer: 'PGREQUIREPEER',
  gssencmode: 'PGGSSENCMODE',
  // These are pg's.
  statement_timeout: '',
  lock_timeout: '',
  idle_in_transaction_session_timeout: '',
  query_timeout: '',
  // These have no effect here, and guard nothing.
  client_encoding: '',
  keepalives_interval: '',
  keepalives_count: '',
  tcp_user_timeout: '',
  sslcompression: '',
  krbsrvname: '',
  gsslib: '',
  gssdelegation: '',
  uselibpqcompat: '',
  // These tune other programs' pools, in a URL that is shared with them.
  pgbouncer: '',
  connection_limit: '',
  pool_timeout: '',
} as const;

export type Name = keyof typeof variables;

export type Parameters = Partial<Record<Name, string>>;

export type Environment = Readonly<Record<string, string | undefined>>;

export const isName = (name: string): name is Name => Object.hasOwn(variables, name);

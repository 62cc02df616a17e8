// This file asks a server for its encoding, locale and time zone, which affect its values.
import {UserError} from '../../model/errors.ts';
import {quoted} from '../../model/problem.ts';
import type {Connection} from '../backend.ts';
import {queryRows} from '../sql.ts';
import {offsetAt} from '../zone.ts';
import type {MoneyStyle, ServerFacts} from './storage.ts';

const moneyQuestion = `select (1.5::numeric::money)::text as sample,
  scale(1::money::numeric) as decimals`;

/** Ask this only where a column holds money, since it fails under a locale that lacks the sign. */
export async function moneyStyleOf(connection: Connection): Promise<MoneyStyle> {
  const [found] = await queryRows<Record<'sample' | 'decimals', string>>(connection, moneyQuestion);
  return {point: /1(\D+)5/.exec(found!.sample)?.[1] ?? '.', decimals: Number(found!.decimals)};
}

const zoneNames = new Map<string, string>();

/** PostgreSQL takes a zone's name in any case. The list of zones is searched once for each. */
function zoneNameOf(zone: string): string {
  const isSame = (each: string): boolean => each.toLowerCase() === zone.toLowerCase();
  if (!zoneNames.has(zone))
    zoneNames.set(zone, Intl.supportedValuesOf('timeZone').find(isSame) ?? zone);
  return zoneNames.get(zone)!;
}

/** The session already follows PGTZ. This process does so too, for `now` and `today`. */
function adoptZone(offset: number): void {
  const {PGTZ: zone, TZ: before} = process.env;
  if (!zone || /^default$/i.test(zone)) return;
  const [hours, now] = [offset / 3600, Math.floor(Date.now() / 1000)];
  // PostgreSQL also takes a zone as a number of hours.
  for (const name of [zoneNameOf(zone), `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`]) {
    process.env.TZ = name;
    if (offsetAt(now) === offset) return;
  }
  if (before === undefined) delete process.env.TZ;
  else process.env.TZ = before;
  throw new UserError(
    `PGTZ is ${quoted(zone)}, which is no zone's name. Give one such as Asia/Kolkata.`,
  );
}

export async function serverFactsOf(connection: Connection): Promise<ServerFacts> {
  const [found] = await queryRows<Record<'encoding' | 'offset', string>>(
    connection,
    `select current_setting('server_encoding') as encoding, extract(timezone from now()) as offset`,
  );
  adoptZone(Number(found!.offset));
  return {isUtf8: found!.encoding === 'UTF8'};
}

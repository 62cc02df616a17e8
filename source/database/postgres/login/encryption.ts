// These settings decide whether a connection is encrypted, and how far the server is checked.
import type {SecureVersion} from 'node:tls';
import type {Name} from './parameters.ts';
import type {LoginSettings} from './settings.ts';

/** This says, for each `sslmode`, whether to ask for TLS at the first try, and at the second. */
const ways = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
  require: [true],
  'verify-ca': [true],
  'verify-full': [true],
  'no-verify': [true],
} as const;

type Mode = keyof typeof ways;

export type Encryption = Readonly<{
  mode: Mode;
  ways: readonly boolean[];
  /** TLS begins at once, without asking whether the server has it. */
  isDirect: boolean;
  sendsCertificate: boolean;
  minVersion: SecureVersion;
  maxVersion: SecureVersion;
}>;

const versions: readonly SecureVersion[] = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];

function versionOf(settings: LoginSettings, name: Name): SecureVersion | undefined {
  const text = settings.text(name).toLowerCase();
  return versions.find((each) => each.toLowerCase() === text) ?? settings.choice(name, versions);
}

function modeOf(settings: LoginSettings, isDirect: boolean): Mode {
  const given = settings.choice('sslmode', Object.keys(ways) as Mode[]);
  if (settings.text('sslrootcert') === 'system') {
    if ((given ?? 'verify-full') === 'verify-full') return 'verify-full';
    throw settings.refusal('sslmode', 'is too weak for sslrootcert=system. Make it verify-full.');
  }
  if (isDirect && given && (ways[given] as readonly boolean[]).includes(false))
    throw settings.refusal('sslmode', 'is too weak for sslnegotiation=direct. Make it require.');
  return given ?? (isDirect || settings.env.PGREQUIRESSL?.startsWith('1') ? 'require' : 'prefer');
}

export function encryptionOf(settings: LoginSettings): Encryption {
  if (settings.choice('gssencmode', ['disable', 'prefer', 'require']) === 'require')
    throw settings.refusal('gssencmode', 'is require, but scrpaint has no GSSAPI. Use sslmode.');
  const certificateMode = settings.choice('sslcertmode', ['disable', 'allow', 'require']);
  if (certificateMode === 'require')
    throw settings.refusal('sslcertmode', 'is require, which scrpaint cannot check. Use allow.');
  const minVersion = versionOf(settings, 'ssl_min_protocol_version') ?? 'TLSv1.2';
  const maxVersion = versionOf(settings, 'ssl_max_protocol_version') ?? 'TLSv1.3';
  if (maxVersion < minVersion)
    throw settings.refusal(
      'ssl_max_protocol_version',
      `is below the least, ${minVersion}. Raise it.`,
    );
  const isDirect = settings.choice('sslnegotiation', ['postgres', 'direct']) === 'direct';
  const mode = modeOf(settings, isDirect);
  const sendsCertificate = certificateMode !== 'disable';
  return {mode, ways: ways[mode], isDirect, sendsCertificate, minVersion, maxVersion};
}

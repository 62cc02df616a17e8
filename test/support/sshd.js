// An sshd of a test's own, on a free loopback port. Its keys and settings are in a temporary folder.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir, userInfo} from 'node:os';
import {join} from 'node:path';
import {runCommand} from './command.js';
import {freePort} from './postgres.js';

// Its input ends however the tests do, and then it stops the server.
const keeper = '/usr/sbin/sshd -D -e -f "$1" & read -r _; kill $!; wait';

// One of each keeps the handshake short on a slow line.
const algorithms = `
KexAlgorithms curve25519-sha256
HostKeyAlgorithms ssh-ed25519
Ciphers aes128-gcm@openssh.com
MACs hmac-sha2-256
`;

const serverSettings = (folder, port, usePam) => `${algorithms}
ListenAddress 127.0.0.1:${port}
HostKey "${folder}/host"
AuthorizedKeysFile "${folder}/user.pub"
AuthenticationMethods publickey
AllowUsers ${userInfo().username}
DisableForwarding yes
PermitUserRC no
PidFile none
SetEnv "HOME=${folder}"
StrictModes no
UsePAM ${usePam}
`;

const clientSettings = (folder) => `${algorithms}
BatchMode yes
EscapeChar none
GlobalKnownHostsFile none
HostKeyAlias tested
IdentitiesOnly yes
IdentityAgent none
IdentityFile "${folder}/user"
LogLevel ERROR
StrictHostKeyChecking yes
UpdateHostKeys no
UserKnownHostsFile "${folder}/known_hosts"
`;

function makeKeys(folder) {
  for (const name of ['host', 'user']) {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(folder, name)]);
  }
  writeFileSync(join(folder, 'known_hosts'), `tested ${readFileSync(join(folder, 'host.pub'))}`);
}

/**
 * sshd gives each terminal to the group "tty" if there is one, which a plain user may not do. So
 * for such a user, nss_wrapper shows it a system with that one account and no other group.
 */
function environment(folder) {
  const {username, uid} = userInfo();
  const {PATH} = process.env;
  if (uid === 0) return {PATH};
  const gid = process.getgid();
  const [passwd, group] = ['passwd', 'group'].map((name) => join(folder, name));
  writeFileSync(passwd, `${username}:x:${uid}:${gid}::${folder}:/bin/sh\n`);
  writeFileSync(group, `${username}:x:${gid}:\n`);
  return {
    PATH,
    LD_PRELOAD: 'libnss_wrapper.so',
    NSS_WRAPPER_PASSWD: passwd,
    NSS_WRAPPER_GROUP: group,
  };
}

/** Resolves once the server listens, or has said why not. */
async function listen(settings, env) {
  const stdio = ['pipe', 'ignore', 'pipe'];
  const child = spawn('sh', ['-c', keeper, 'sh', settings], {env, stdio});
  const exited = once(child, 'exit');
  const server = {log: '', stop: () => (child.stdin.end(), exited)};
  child.stderr.on('data', (data) => (server.log += data));
  await once(child.stderr, 'data');
  return server;
}

/** `argsFor(command)` gives the arguments of `ssh`, and takes another port for a relay. */
export async function startSshd() {
  // As root, sshd needs the empty folder that its service would have made.
  if (process.getuid() === 0) mkdirSync('/run/sshd', {recursive: true, mode: 0o755});
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-sshd-'));
  process.once('exit', () => rmSync(folder, {recursive: true, force: true}));
  makeKeys(folder);
  const [client, settings] = ['ssh_config', 'sshd_config'].map((name) => join(folder, name));
  writeFileSync(client, clientSettings(folder));

  let failure;
  // Another program may take the port first, and only PAM lets in an account with no password set.
  for (const usePam of ['no', 'no', 'yes']) {
    const port = await freePort();
    const argsFor = (command, via = port) => ['-F', client, '-p', `${via}`, '127.0.0.1', command];
    writeFileSync(settings, serverSettings(folder, port, usePam));
    const server = await listen(settings, environment(folder));
    const login =
      server.log.includes('Server listening') && (await runCommand('ssh', argsFor(':')));
    if (login.status === 0) return {port, argsFor, stop: server.stop};
    await server.stop();
    failure = server.log + (login.stderr ?? '');
  }
  throw new Error(`sshd let nobody in:\n${failure}`);
}

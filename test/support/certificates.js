// Certificates for a test's own servers and clients, made by openssl.
import {execFileSync} from 'node:child_process';

const script = `
  set -e
  make() {
    file=$1 name=$2; shift 2
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 \
      -subj "/CN=$name" -keyout "$file.key" -out "$file.crt" "$@"
    chmod 600 "$file.key"
  }
  make server db.test -addext 'subjectAltName=DNS:localhost,DNS:*.shops.test'
  make other other
  make authority authority
  make carol carol -CA authority.crt -CAkey authority.key
  make signed 127.0.0.1 -CA authority.crt -CAkey authority.key
  make forged carol -CA other.crt -CAkey other.key
  openssl pkey -in carol.key -aes128 -passout pass:secret-phrase -out locked.key
  cp carol.key open.key
  chmod 644 open.key

  : > issued
  printf '[ca]\\ndefault_ca=own\\n[own]\\ndatabase=issued\\ndefault_md=sha256\\n' > ca.conf
  ca() { openssl ca -config ca.conf -cert authority.crt -keyfile authority.key -crldays 2 "$@"; }
  ca -gencrl -out empty.crl
  ca -revoke signed.crt
  ca -gencrl -out revoked.crl
`;

/**
 * `server` signs itself, for localhost and *.shops.test. `authority` signs the client `carol`, and
 * `signed`, which is for 127.0.0.1 and is in revoked.crl. `other` signs `forged`, a second carol.
 */
export function makeCertificates(folder) {
  execFileSync('sh', ['-c', script], {cwd: folder, stdio: 'pipe'});
}

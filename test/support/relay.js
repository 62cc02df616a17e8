// A bad line between two loopback ports.
import {once} from 'node:events';
import {connect, createServer} from 'node:net';

const pieceSizes = [1, 7, 23, 2, 41, 13];

/** Passes bytes on in small pieces, each when a line of that speed and delay would deliver it. */
function carry(from, to, {bitsPerSecond, delay}) {
  const queue = [];
  let freeAt = 0;
  let count = 0;
  function deliverNext() {
    setTimeout(
      () => {
        do queue.shift().deliver();
        while (queue[0]?.at <= performance.now());
        if (queue.length > 0) deliverNext();
      },
      Math.max(0, queue[0].at - performance.now()),
    );
  }
  function send(size, deliver) {
    // A byte takes ten bits, with those that start and stop it.
    freeAt = Math.max(freeAt, performance.now()) + (size * 10_000) / bitsPerSecond;
    if (queue.push({at: freeAt + delay, deliver}) === 1) deliverNext();
  }
  from.on('data', (data) => {
    for (let start = 0; start < data.length;) {
      const piece = data.subarray(start, start + pieceSizes[count++ % pieceSizes.length]);
      send(piece.length, () => to.write(piece));
      start += piece.length;
    }
  });
  from.on('close', () => send(0, () => to.end()));
  to.on('close', () => queue.splice(1));
}

/** Listens on a free port until the test ends. `cut` drops its connections, with no goodbye. */
export async function startRelay(t, port, line = {bitsPerSecond: Infinity, delay: 0}) {
  const sockets = [];
  const server = createServer({noDelay: true}, (near) => {
    const far = connect({port, host: '127.0.0.1', noDelay: true});
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
    carry(near, far, line);
    carry(far, near, line);
  });
  const cut = () => sockets.forEach((socket) => socket.destroy());
  t.teardown(() => {
    cut();
    server.close();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {port: server.address().port, cut};
}

// Loaded before the command: port 1516 is reserved, 1517 is in use, and any other stands for a free one.
import { Server } from 'node:net';

const { listen } = Server.prototype;
Server.prototype.listen = function (port, host) {
  const code = { 1516: 'EACCES', 1517: 'EADDRINUSE' }[port];
  if (code) {
    process.nextTick(() => this.emit('error', Object.assign(new Error(code), { code })));
    return this;
  }
  this.address = () => ({ port });
  return listen.call(this, 0, host).unref();
};

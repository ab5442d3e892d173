import { handle } from './handler';
import type { Request } from './protocol';

self.onmessage = ({ data }: MessageEvent<Request>) =>
  handle(data, (reply, transfer) => self.postMessage(reply, { transfer }));

import { type Request, handle } from './handler';

self.onmessage = ({ data }: MessageEvent<Request>) =>
  handle(data, (reply, transfer) => self.postMessage(reply, { transfer }));

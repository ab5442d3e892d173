import { handle } from '../../src/worker/handler';

/** The real handler behind a Worker's interface, for tests that run without a browser. */
export class InlineWorker {
  onmessage;
  onerror;
  isTerminated = false;

  postMessage(request) {
    const copy = structuredClone(request);
    setTimeout(() => this.isTerminated || handle(copy, (reply) => this.onmessage({ data: reply })));
  }

  terminate() {
    this.isTerminated = true;
  }
}

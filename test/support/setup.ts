// Runs before each file of unit tests. The files share their modules, so a hook in a module that they import would
// hold for the first of them alone.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, vi } from 'vitest';

fc.configureGlobal({ seed: 1516, numRuns: 300 });

// A workspace outlives its own faults and only logs them, which must not pass unseen.
beforeEach(() => void vi.spyOn(console, 'error').mockClear());
afterEach(() => expect(console.error).not.toHaveBeenCalled());

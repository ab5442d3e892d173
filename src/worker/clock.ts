export type Cancel = () => void;

/** The time and timers. They are passed in so that a test can replace them. */
export interface Clock {
  now(): number;
  after(milliseconds: number, run: () => void): Cancel;
  /** Runs after a pause in the user's input, or when the user turns to another window. */
  afterPause(milliseconds: number, run: () => void): Cancel;
}

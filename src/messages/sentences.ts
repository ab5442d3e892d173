/** One sentence for each kind, given that kind's values. */
export type Sentences<Kinds> = { [Kind in keyof Kinds]: (values: Kinds[Kind]) => string };

import { Fragment, type JSX } from 'react';

interface Props {
  text: string;
  separator: string;
  className: string;
}

/** Text that wraps at its separators before it wraps anywhere else. */
export function Phrases({ text, separator, className }: Props): JSX.Element {
  return (
    <span className={`phrases ${className}`}>
      {text.split(separator).map((phrase, index, { length }) => (
        <Fragment key={index}>
          <span>{index + 1 < length ? phrase + separator.trimEnd() : phrase}</span>
          {index + 1 < length && ' '}
        </Fragment>
      ))}
    </span>
  );
}

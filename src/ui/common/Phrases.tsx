import { Fragment, type JSX } from 'react';

/** Text that breaks at its joints before it breaks anywhere else. */
export function Phrases({
  text,
  joint,
  className,
}: {
  text: string;
  joint: string;
  className: string;
}): JSX.Element {
  return (
    <span className={`phrases ${className}`}>
      {text.split(joint).map((phrase, index, { length }) => (
        <Fragment key={index}>
          <span>{index + 1 < length ? phrase + joint.trimEnd() : phrase}</span>
          {index + 1 < length && ' '}
        </Fragment>
      ))}
    </span>
  );
}

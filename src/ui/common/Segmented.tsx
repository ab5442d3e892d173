import type { JSX } from 'react';

interface Props<Choice extends string> {
  label: string;
  /** Each choice with its label; one without a label is left out. */
  choices: Record<Choice, string | undefined>;
  value: NoInfer<Choice> | undefined;
  onChange(choice: NoInfer<Choice>): void;
  className?: string;
}

export function Segmented<Choice extends string>(props: Props<Choice>): JSX.Element {
  const { label, choices, value, onChange, className = '' } = props;
  const offered = (Object.keys(choices) as Choice[]).filter((choice) => choices[choice]);
  return (
    <div className={`segmented ${className}`} role="group" aria-label={label}>
      {offered.map((choice) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {choices[choice]}
        </button>
      ))}
    </div>
  );
}

import type { JSX } from 'react';

interface Props {
  label: string;
  value: string;
  choices: [value: string, label: string][];
  onChange(value: string): unknown;
}

export function Choice({ label, value, choices, onChange }: Props): JSX.Element {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {choices.map(([choice, name]) => (
          <option key={choice} value={choice}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

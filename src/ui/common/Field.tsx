import { type ComponentProps, type JSX, type KeyboardEvent, useEffect, useId, useState } from 'react';
import { readTypedAmount } from '../../formats/decimals';
import { type AmountRole, excerpt } from '../../formats/problems';
import { type Amount, type Amounts, amountText } from '../../network/amounts';
import { isComposing } from '../commands/hotkeys';
import { useActions, useMessages } from '../page';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'role'> {
  value: string;
  /** What has been typed already when the field appears. */
  typed?: string;
  /** Applies the text, or returns a message on what is wrong with it. */
  onCommit(text: string): string | undefined;
  /** After Enter or Escape, and on leaving the field with nothing wrong in it. */
  onDone?(): void;
  /** For keys other than Enter and Escape. `commit` returns whether the text was accepted. */
  onOtherKey?(event: KeyboardEvent, isUntouched: boolean, commit: () => boolean): void;
}

/** A text field that commits on Enter or on leaving it, so that one change is one undo step. */
export function Field({ value, typed, onCommit, onDone, onOtherKey, ...rest }: Props): JSX.Element {
  const faultId = useId();
  const [uncommitted, setUncommitted] = useState(typed);
  const [fault, setFault] = useState<string>();
  const finish = (commits: boolean): boolean => {
    const found = commits && uncommitted !== undefined ? onCommit(uncommitted) : undefined;
    setFault(found);
    if (found) return false;
    setUncommitted(undefined);
    onDone?.();
    return true;
  };
  // Closing the page raises no blur event, so the text is committed here.
  useEffect(() => {
    if (uncommitted === undefined) return;
    const commit = (): void => void finish(true);
    addEventListener('beforeunload', commit);
    return () => removeEventListener('beforeunload', commit);
  });
  return (
    <span className="field">
      <input
        type="text"
        autoComplete="off"
        enterKeyHint="done"
        spellCheck={false}
        value={uncommitted ?? value}
        data-unchanged={uncommitted === undefined || undefined}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && faultId}
        onChange={(event) => setUncommitted(event.target.value)}
        onFocus={(event) => uncommitted === undefined && event.target.select()}
        onBlur={() => finish(true)}
        onKeyDown={(event) => {
          if (isComposing(event.nativeEvent)) return;
          if (event.key !== 'Enter' && event.key !== 'Escape')
            return onOtherKey?.(event, uncommitted === undefined, () => finish(true));
          event.preventDefault();
          finish(event.key === 'Enter');
        }}
        {...rest}
      />
      {fault && (
        <span id={faultId} className="field-fault" role="alert">
          {fault}
        </span>
      )}
    </span>
  );
}

interface AmountProps extends Omit<Props, 'value' | 'onCommit'> {
  amounts: Amounts;
  index: number;
  role: AmountRole;
  onCommit(amount: Amount): void;
}

export function AmountField({ amounts, index, role, onCommit, ...rest }: AmountProps): JSX.Element {
  const m = useMessages();
  const { say } = useActions();
  const commit = (text: string): string | undefined => {
    const amount = readTypedAmount(text, m.decimalMark);
    if (typeof amount === 'string') return m.problems.badAmount({ role, fault: amount, text: excerpt(text) });
    onCommit(amount);
    if (amount.isRounded) say((said) => said.notices.rounded({ count: 1 }));
    return undefined;
  };
  return (
    <Field
      inputMode="decimal"
      value={amountText(amounts, index).replace('.', m.decimalMark)}
      onCommit={commit}
      {...rest}
    />
  );
}

type NameProps = Omit<Props, 'onCommit'> & { onCommit(name: string): void };

export function NameField({ onCommit, ...rest }: NameProps): JSX.Element {
  return <Field onCommit={(text) => void onCommit(text.replace(/\s+/g, ' ').trim())} {...rest} />;
}

interface ChoiceProps {
  label: string;
  value: string;
  choices: [value: string, label: string][];
  onChange(value: string): unknown;
}

/** A field whose value is chosen from a list. */
export function Choice({ label, value, choices, onChange }: ChoiceProps): JSX.Element {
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

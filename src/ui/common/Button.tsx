import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, JSX } from 'react';

interface Props extends ComponentProps<'button'> {
  label: string;
  icon?: LucideIcon;
  look?: 'plain' | 'quiet' | 'primary' | 'icon';
  /** Greys the button. Unlike `disabled` it keeps the focus, as when Undo has just undone the last step. */
  isUnavailable?: boolean;
  hotkey?: string;
}

export function Button({
  label,
  icon: Icon,
  look = 'plain',
  isUnavailable,
  hotkey,
  className = '',
  onClick,
  ...rest
}: Props): JSX.Element {
  const isIcon = look === 'icon';
  return (
    <button
      type="button"
      className={`button ${look} ${className}`}
      aria-label={isIcon ? label : undefined}
      aria-disabled={isUnavailable || undefined}
      title={hotkey ? `${label} (${hotkey})` : isIcon ? label : undefined}
      onClick={isUnavailable ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon aria-hidden size={isIcon ? 18 : 16} />}
      {!isIcon && <span>{label}</span>}
    </button>
  );
}

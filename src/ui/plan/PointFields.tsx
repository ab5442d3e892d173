import type { ComponentProps, JSX } from 'react';
import type { Network } from '../../network/network';
import { edit } from '../../state/editing';
import { AmountField, type Field, NameField } from '../common/Field';
import { useMessages } from '../hooks';

interface Props extends Pick<ComponentProps<typeof Field>, 'typed' | 'onDone' | 'autoFocus' | 'disabled'> {
  network: Network;
  point: number;
}

export function OrderField({ network, point, ...rest }: Props): JSX.Element {
  return (
    <AmountField
      role="order"
      amounts={network.orders}
      index={point}
      onCommit={(amount) => edit({ kind: 'setOrder', point, amount })}
      {...rest}
    />
  );
}

export function PointNameField({ network, point, ...rest }: Props): JSX.Element {
  const m = useMessages();
  const value = network.pointNames?.[point] ?? '';
  return (
    <NameField
      value={value}
      placeholder={m.pointNumber(point + 1)}
      onCommit={(name) => edit({ kind: 'namePoint', point, name })}
      {...rest}
    />
  );
}

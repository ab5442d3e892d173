import type { ComponentProps, JSX } from 'react';
import type { Network } from '../../network/network';
import { AmountField, type Field, NameField } from '../common/Field';
import { useActions, useMessages } from '../page';

interface Props extends Pick<
  ComponentProps<typeof Field>,
  'typed' | 'onDone' | 'onOtherKey' | 'aria-label' | 'autoFocus' | 'disabled'
> {
  network: Network;
  point: number;
}

export function OrderField({ network, point, ...rest }: Props): JSX.Element {
  const { edit } = useActions();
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
  const { edit } = useActions();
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

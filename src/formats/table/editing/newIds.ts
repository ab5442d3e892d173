import { NONE } from '../../../network/network';
import { RowIndex } from '../rowIndex';

const NUMBERED = /^(\D*)(\d{1,15})$/;

/**
 * Makes ids for new rows. If most ids are one prefix and a number, such as R007, it counts on from the highest.
 * Otherwise it takes the point's number. It skips any id that is in use, or that a `downstream` cell mentions.
 */
export function idMaker(ids: string[], downstream: string[] = []): (point: number) => string {
  const [, prefix = '', digits = ''] = NUMBERED.exec(ids.findLast((id) => NUMBERED.test(id)) ?? '') ?? [];
  const numbers = ids.flatMap((id) => {
    const [, own, number] = NUMBERED.exec(id) ?? [];
    return own === prefix ? [number] : [];
  });
  const isSerial = 2 * numbers.length > ids.length;
  const width = numbers.some((number) => /^0\d/.test(number)) ? digits.length : 0;
  let last = isSerial ? numbers.reduce((most, number) => Math.max(most, Number(number)), 0) : 0;

  const index = new RowIndex(ids);
  const named = new Set(downstream);
  return (point) => {
    if (!isSerial) last = Math.max(last, point);
    for (;;) {
      const id = isSerial ? prefix + String(++last).padStart(width, '0') : String(++last);
      if (!named.has(id) && index.rowsNamedBy([id])[0] === NONE) return id;
    }
  };
}

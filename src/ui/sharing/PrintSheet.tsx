import { type JSX, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Picture, paintPicture } from '../../canvas/export/picture';
import { THEMES } from '../../canvas/scene/theme';
import { SwatchDot } from '../common/BeerDot';
import { usePage } from '../page';
import { pictureOf } from './pictures';

const PAPER = { ...THEMES.light, ground: '#ffffff' };

/** What a printer gets in place of the page: the total, the river and the legend, in the light theme. */
export function PrintSheet(): JSX.Element | null {
  const { store, panels, preferences } = usePage();
  const [picture, setPicture] = useState<Required<Picture>>();
  useEffect(() => {
    const removed = new AbortController();
    const { signal } = removed;
    // The browser lays out its pages as soon as these events have run, so React must render at once.
    const prepare = (isPrinting: boolean): void => {
      const { messages } = preferences.store.getState();
      const { riverView } = panels.getState();
      const next = isPrinting ? pictureOf(messages, store.getState(), riverView, 'paper', PAPER) : undefined;
      flushSync(() => setPicture(next));
    };
    addEventListener('beforeprint', () => prepare(true), { signal });
    addEventListener('afterprint', () => prepare(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => prepare(matches), { signal });
    return () => removed.abort();
  }, [store, panels, preferences]);
  if (!picture) return null;

  const { title, sentence, entries, table } = picture.legend;
  const named = entries.map(({ swatch, text }) => (
    <span className="with-dot">
      {swatch && <SwatchDot swatch={swatch} />}
      {text}
    </span>
  ));
  return (
    <div className="print-sheet">
      <header>
        <h1>{title}</h1>
        <p>{sentence}</p>
      </header>
      <canvas ref={(canvas) => void (canvas && paintPicture(canvas, { ...picture, legend: undefined }))} />
      {table ? (
        <table>
          <tbody>
            <tr>
              <td />
              {table.headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
            {named.map((entry, row) => (
              <tr key={row}>
                <td>{entry}</td>
                {table.rows[row].cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <ul>
          {named.map((entry, row) => (
            <li key={row}>{entry}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

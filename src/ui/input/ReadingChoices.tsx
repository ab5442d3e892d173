import type { JSX } from 'react';
import type { DecimalMark } from '../../formats/decimals';
import { LEGACY_ENCODINGS } from '../../formats/decode';
import type { ColumnRole } from '../../formats/problems';
import type { ReadOptions, TablePreview } from '../../formats/reading';
import { isSound } from '../../state/document/draft';
import { isOneBasin } from '../../state/document/text';
import { Button } from '../common/Button';
import { Field } from '../common/Field';
import { useActions, useDraft, useMessages } from '../page';

const ROLES: ColumnRole[] = ['id', 'downstream', 'litres', 'name', 'east', 'north'];
const MOST_COLUMNS = 200;

/** The reader's guesses, where the user can change them. */
export function ReadingChoices(): JSX.Element | null {
  const m = useMessages();
  const { changeReadOptions, dropInput, openFile } = useActions();
  const draft = useDraft((present) => present);
  const { input, report, problem } = draft;
  if (!input || !report) return null;
  const { options, guessed } = input;
  const isMarkInDoubt =
    options.decimalMark !== undefined ||
    (problem?.kind === 'badAmount' && problem.fault === 'ambiguous') ||
    report.notices.some(({ kind }) => kind === 'groupedDigits');
  if (!report.table && !report.lacksPrices && !guessed && !isMarkInDoubt) return null;

  return (
    <div key={draft.id} className="reading-choices">
      {report.table && <Columns table={report.table} options={options} />}
      {report.lacksPrices && (
        <label className="wide">
          {m.reading.prices}
          <Field
            value={options.prices ?? ''}
            placeholder="1 2 3 …"
            onCommit={(prices) => void changeReadOptions({ prices })}
          />
        </label>
      )}
      {isMarkInDoubt && (
        <label>
          {m.reading.decimalMark}
          <select
            value={options.decimalMark ?? ''}
            onChange={({ target }) =>
              changeReadOptions({ decimalMark: (target.value as DecimalMark) || undefined })
            }
          >
            <option value="">{m.reading.automatic}</option>
            <option value=".">1.5</option>
            <option value=",">1,5</option>
          </select>
        </label>
      )}
      {guessed?.encoding && (
        <label>
          {m.reading.encoding}
          <select
            value={guessed.encoding}
            onChange={({ target }) => openFile(guessed.file, { encoding: target.value, options })}
          >
            {LEGACY_ENCODINGS.map((encoding) => (
              <option key={encoding}>{encoding}</option>
            ))}
          </select>
        </label>
      )}
      {report.table && isSound(draft) && isOneBasin(draft.network) && (
        <Button className="wide" look="quiet" label={m.reading.showAsJudgeText} onClick={dropInput} />
      )}
    </div>
  );
}

function Columns({ table, options }: { table: TablePreview; options: ReadOptions }): JSX.Element {
  const m = useMessages();
  const { changeReadOptions } = useActions();
  const names = Array.from(
    { length: Math.min(table.width, MOST_COLUMNS) },
    (_, column) => table.header?.[column] || m.reading.column(column + 1),
  );
  const isUsed = (column: number): boolean => ROLES.some((role) => table.columns[role] === column);
  const choose = (role: ColumnRole, value: string): void =>
    changeReadOptions({ columns: { ...options.columns, [role]: value } });
  return (
    <>
      <div className="preview wide" tabIndex={0} role="group" aria-label={m.reading.preview}>
        <table>
          <thead>
            <tr>
              {names.map((name, column) => (
                <th key={column} data-used={isUsed(column)}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((cells, row) => (
              <tr key={row}>
                {names.map((_, column) => (
                  <td key={column} data-used={isUsed(column)}>
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {ROLES.map((role) => (
        <label key={role}>
          {m.reading.roles[role]}
          <select
            value={(table.columns[role] ?? -1) + 1 || ''}
            onChange={({ target }) => choose(role, target.value)}
          >
            <option value="">{m.reading.none}</option>
            {names.map((name, column) => (
              <option key={column} value={column + 1}>
                {name}
              </option>
            ))}
          </select>
        </label>
      ))}
    </>
  );
}

import type { JSX } from 'react';
import type { ColumnRole } from '../../formats/problems';
import type { ReadOptions, RowKind, TablePreview } from '../../formats/reading';
import { isOneBasin } from '../../network/network';
import { hasCurrentNetwork } from '../../state/document/draft';
import { Button } from '../common/Button';
import { useActions, useDraft, useMessages, usePanels } from '../page';
import { Choice } from '../common/Field';

const ENDS: ColumnRole[] = ['id', 'downstream'];
const DETAILS: ColumnRole[] = ['name', 'east', 'north'];
const ROLES: ColumnRole[] = [...ENDS, 'litres', ...DETAILS];
const MOST_COLUMNS = 200;
const ASKS_FOR_COLUMNS = ['columnsUnknown', 'columnsInDoubt', 'nothingLinks', 'sameColumn', 'repeatedColumn'];

/** The choice of a table's columns. Only that of the litres is shown, unless the user or the reader asks for all. */
export function TableChoices({ table, options }: { table: TablePreview; options: ReadOptions }): JSX.Element {
  const m = useMessages();
  const { changeReadOptions, dropInput } = useActions();
  const isAsked = useDraft(({ problem }) => ASKS_FOR_COLUMNS.includes(problem?.kind ?? ''));
  const fitsJudgeText = useDraft((draft) => hasCurrentNetwork(draft) && isOneBasin(draft.network));
  const isOpen = usePanels((panels) => panels.showsReading);
  const names = Array.from(
    { length: Math.min(table.width, MOST_COLUMNS) },
    (_, column) => table.header?.[column] || m.reading.column(column + 1),
  );
  const isUsed = (column: number): boolean => ROLES.some((role) => table.columns[role] === column);
  // Naming a column must not turn a table of segments into one of points.
  const rowsAre = table.rowsAre === 'segments' ? table.rowsAre : options.rowsAre;
  const choiceOf = (role: ColumnRole): JSX.Element => (
    <Choice
      key={role}
      label={
        table.rowsAre === 'segments' && (role === 'id' || role === 'downstream')
          ? m.reading.ends[role]
          : m.reading.roles[role]
      }
      value={String((table.columns[role] ?? -1) + 1 || '')}
      choices={[
        ['', m.reading.none],
        ...names.map((name, column): [string, string] => [String(column + 1), name]),
      ]}
      onChange={(value) => changeReadOptions({ rowsAre, columns: { ...options.columns, [role]: value } })}
    />
  );
  return (
    <>
      {!isAsked && choiceOf('litres')}
      {(isOpen || isAsked) && (
        <div className="reading-choices" role="group" aria-label={m.reading.otherColumns}>
          {ENDS.map(choiceOf)}
          <div className="preview" tabIndex={0} role="group" aria-label={m.reading.preview}>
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
          <Choice
            label={m.reading.rowsAre}
            value={table.rowsAre}
            choices={Object.entries(m.reading.rowKinds)}
            onChange={(kind) => changeReadOptions({ rowsAre: kind as RowKind })}
          />
          {isAsked && choiceOf('litres')}
          {DETAILS.map(choiceOf)}
          {fitsJudgeText && <Button look="quiet" label={m.reading.showAsJudgeText} onClick={dropInput} />}
        </div>
      )}
    </>
  );
}

import type { JSX } from 'react';
import type { DecimalMark } from '../../formats/decimals';
import { LEGACY_ENCODINGS } from '../../formats/decode';
import type { FormatName } from '../../formats/problems';
import type { Rereading } from '../../state/opening/loaders';
import { Choice, Field } from '../common/Field';
import { useActions, useDraft, useMessages, usePage, usePanels } from '../page';
import { TableChoices } from './TableChoices';

/** The reader's guesses, where the user can change them. The format is offered only on request or in doubt. */
export function ReadingChoices(): JSX.Element | null {
  const m = useMessages();
  const { store } = usePage();
  const { changeReadOptions, openFile, say } = useActions();
  const { id, input, report, problem, isEdited } = useDraft((present) => present);
  const isAskedFor = usePanels((panels) => panels.showsReading);
  if (!input || !report) return null;
  const { options, guessed } = input;
  const reopen = async (file: File, rereading: Rereading): Promise<void> => {
    await openFile(file, rereading);
    const { present } = store.getState().history;
    const isReopened = present.id !== id && present.input?.guessed?.file === file;
    if (isReopened && isEdited) say((said) => said.reopened);
  };
  const isMarkInDoubt =
    options.decimalMark !== undefined ||
    (problem?.kind === 'badAmount' && problem.fault === 'ambiguous') ||
    report.notices.some(({ kind }) => kind === 'groupedDigits');
  // A fault made while typing is no reason to doubt the format, and showing the choice would make the text jump.
  const isFormatInDoubt = problem !== undefined && input.entry !== 'typed';
  const formats = Object.entries(m.reading.formats);
  const recognised = options.format
    ? m.reading.automatic
    : m.reading.recognised(m.reading.formats[report.format]);

  return (
    <div
      key={id}
      className="reading-choices"
      data-is-plain={!options.format && !report.table && !report.lacksPrices && !report.cases}
    >
      {(isAskedFor || isFormatInDoubt || options.format) && (
        <Choice
          label={m.reading.format}
          value={options.format ?? ''}
          choices={[['', recognised], ...formats]}
          onChange={(format) =>
            changeReadOptions({
              format: (format as FormatName) || undefined,
              columns: undefined,
              rowsAre: undefined,
            })
          }
        />
      )}
      {guessed?.sheets && (
        <Choice
          label={m.reading.sheet}
          value={guessed.sheets.chosen}
          choices={guessed.sheets.names.map((name) => [
            name,
            guessed.sheets?.hidden.includes(name) ? m.reading.hiddenSheet(name) : name,
          ])}
          onChange={(sheet) => reopen(guessed.file, { sheet, options: { prices: options.prices } })}
        />
      )}
      {(report.cases ?? options.case) && <Cases count={report.cases ?? 1} chosen={options.case ?? 1} />}
      {report.lacksPrices && (
        <label>
          {m.reading.prices}
          <Field
            value={options.prices ?? ''}
            placeholder="1 2 3 …"
            onCommit={(prices) => void changeReadOptions({ prices })}
          />
        </label>
      )}
      {report.lacksPrices && <p className="hint">{m.reading.pricesHint}</p>}
      {isMarkInDoubt && (
        <Choice
          label={m.reading.decimalMark}
          value={options.decimalMark ?? ''}
          choices={[
            ['', m.reading.automatic],
            ['.', '1.5'],
            [',', '1,5'],
          ]}
          onChange={(mark) => changeReadOptions({ decimalMark: (mark as DecimalMark) || undefined })}
        />
      )}
      {guessed?.encoding && (
        <Choice
          label={m.reading.encoding}
          value={guessed.encoding}
          choices={[...new Set([...LEGACY_ENCODINGS, guessed.encoding])].map((encoding) => [
            encoding,
            encoding,
          ])}
          onChange={(encoding) => reopen(guessed.file, { encoding, options })}
        />
      )}
      {report.table && <TableChoices table={report.table} options={options} />}
    </div>
  );
}

/** More cases than this get a field for the number, since a list of them would be slow to make and to use. */
const MOST_LISTED_CASES = 300;

function Cases({ count, chosen }: { count: number; chosen: number }): JSX.Element {
  const m = useMessages();
  const { changeReadOptions } = useActions();
  const choose = (text: string): string | undefined => {
    const wanted = Number(text);
    if (!Number.isInteger(wanted) || wanted < 1 || wanted > count) return m.reading.caseRange(count);
    changeReadOptions({ case: wanted });
    return undefined;
  };
  if (count > MOST_LISTED_CASES) {
    return (
      <label>
        {m.reading.case}
        <Field inputMode="numeric" value={String(chosen)} onCommit={choose} />
      </label>
    );
  }
  const numbers = new Set([...Array.from({ length: count }, (_, index) => index + 1), chosen]);
  return (
    <Choice
      label={m.reading.case}
      value={String(chosen)}
      choices={[...numbers].map((number) => [String(number), m.nthOf(number, count)])}
      onChange={choose}
    />
  );
}

import { FilePlus2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { GridList, GridListItem } from 'react-aria-components';
import { bridge } from '../../engine/bridge';
import { Button, IconButton } from '../../kit/button';
import { TextField } from '../../kit/fields';
import { messages } from './messages';
import { SourceOptions } from './source-options';
import { addFiles, choose, nameOf, removeSource, setPastedText, useSources, type ImportInput } from './sources';
import type { ImportPlan } from './use-import-plan';

const t = messages.sourceList;

const chooseFiles = async (): Promise<void> => addFiles(await bridge.ask('file.open', { multiple: true }));

const keyOf = (source: ImportInput): string => ('file' in source ? source.file.token : '');

/** The left of the dialog: what is imported, and how the selected source is read. */
export function SourceList({ plan }: { plan: ImportPlan | null }): ReactNode {
  const { sources, shown, preset } = useSources();
  const pasted = sources.find((source) => 'text' in source);
  const hasFiles = sources.some((source) => 'file' in source);
  const selected = sources[shown];
  // The plan may be one step behind, with its sources in other places.
  const readingsOf = (source: ImportInput): ImportPlan['files'] => {
    const place = plan?.sources.findIndex((each) => keyOf(each) === keyOf(source));
    return plan?.files.filter(({ input }) => input === place) ?? [];
  };
  const rowsIn = (source: ImportInput): string => {
    const readings = readingsOf(source);
    return readings.length > 0 ? t('rows', { count: readings.reduce((sum, { rows }) => sum + rows, 0) }) : '';
  };
  return (
    <div className="import-sources">
      {hasFiles && (
        <GridList
          className="import-files"
          aria-label={t('list')}
          selectionMode="single"
          selectionBehavior="replace"
          disallowEmptySelection
          selectedKeys={[String(shown)]}
          onSelectionChange={([key]) => useSources.setState({ shown: Number(key) })}
        >
          {sources.map((source, index) => (
            <GridListItem key={index} id={String(index)} textValue={nameOf(source)}>
              <span className="truncate grow" title={nameOf(source)}>
                {nameOf(source)}
              </span>
              <span className="muted small">{rowsIn(source)}</span>
              <IconButton icon={X} label={t('remove', { name: nameOf(source) })} onPress={() => removeSource(index)} />
            </GridListItem>
          ))}
        </GridList>
      )}
      <Button icon={FilePlus2} onPress={() => void chooseFiles()}>
        {t(hasFiles ? 'add' : 'choose')}
      </Button>
      {(!hasFiles || selected === pasted) && (
        <TextField
          label={t('paste')}
          placeholder={preset.kind ? undefined : t('example')}
          mono
          rows={12}
          value={pasted?.text ?? ''}
          onChange={setPastedText}
        />
      )}
      {selected && (
        <SourceOptions
          source={selected}
          detected={readingsOf(selected)[0]}
          onChange={(choices) => choose(shown, choices)}
        />
      )}
    </div>
  );
}

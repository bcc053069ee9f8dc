import type { DetectedFile } from '@shared/features/import/contract';
import { COLUMN_ROLES, IMPORT_KINDS } from '@shared/features/import/records';
import type { ReactNode } from 'react';
import { HostSelect } from '../../editing/host-select';
import { useHosts } from '../../engine/hosts';
import { useQuery } from '../../engine/use-query';
import { Checkbox, Select } from '../../kit/fields';
import { messages } from './messages';
import { ENCODINGS, formatName, kindName, roleName } from './names';
import { RuleOptions } from './rule-options';
import { takeAlternative, useSources, type InputChoices, type ImportInput } from './sources';

const t = messages.sourceOptions;

interface OverruleProps<Value extends string> {
  readonly label: string;
  readonly values: readonly Value[];
  readonly nameOf: (value: Value) => string;
  readonly chosen: Value | undefined;
  /** What the file was read as. */
  readonly used: Value | null | undefined;
  readonly onChange: (value: Value | undefined) => void;
}

/** A choice that is detected until the user makes it. */
function Overrule<Value extends string>(props: OverruleProps<Value>): ReactNode {
  const { label, values, nameOf, chosen, used, onChange } = props;
  const detect = used && chosen === undefined ? t('detected', { name: nameOf(used) }) : t('detect');
  return (
    <Select
      label={label}
      options={[{ value: undefined, label: detect }, ...values.map((value) => ({ value, label: nameOf(value) }))]}
      value={chosen}
      onChange={onChange}
    />
  );
}

interface Props {
  readonly source: ImportInput;
  /** Undefined until it has been read, and if it cannot be. */
  readonly detected: DetectedFile | undefined;
  readonly onChange: (choices: InputChoices) => void;
}

function ColumnMapping({ detected }: Pick<Props, 'detected'>): ReactNode {
  if (!detected?.columns.length) return null;
  const roles = COLUMN_ROLES.map((value) => ({ value, label: roleName(value) }));
  return (
    <section className="import-columns">
      <h3>{t('columns')}</h3>
      {detected.columns.map(({ name, role, example }) => (
        <div key={name} className="import-column">
          <div title={`${name}\n${example}`}>
            <div className="truncate">{name}</div>
            <div className="truncate muted small">{example}</div>
          </div>
          <Select
            label={t('column', { name })}
            hideLabel
            options={roles}
            value={role}
            onChange={(value) =>
              takeAlternative(useSources.getState().shown, { columns: [{ column: name, role: value }] })
            }
          />
        </div>
      ))}
    </section>
  );
}

export function SourceOptions({ source, detected, onChange }: Props): ReactNode {
  const hosts = useHosts();
  const formats = useQuery('import.formats', {}).data ?? [];
  const sheets = detected?.sheets?.names ?? (source.sheet === undefined ? [] : [source.sheet]);
  return (
    <>
      <div className="import-options">
        <Overrule
          label={t('kind')}
          values={IMPORT_KINDS}
          nameOf={(kind) => kindName(kind)}
          chosen={source.kind}
          used={detected?.kind}
          onChange={(kind) => onChange({ kind })}
        />
        <Overrule
          label={t('format')}
          values={formats.toSorted((a, b) => formatName(a).localeCompare(formatName(b)))}
          nameOf={formatName}
          chosen={source.format}
          used={detected?.format}
          onChange={(format) => onChange({ format, columns: undefined })}
        />
        {'file' in source && detected?.encoding !== null && (
          <Overrule
            label={t('encoding')}
            values={[...ENCODINGS.keys()]}
            nameOf={(encoding) => ENCODINGS.get(encoding) ?? encoding}
            chosen={source.encoding}
            used={detected?.encoding}
            onChange={(encoding) => onChange({ encoding, columns: undefined })}
          />
        )}
        {detected?.format === 'access-log' && (
          <HostSelect
            value={source.host ?? ''}
            onChange={(prefix) => onChange({ host: hosts.withOrigin(prefix)?.origins[0] })}
          />
        )}
        {(sheets.length > 1 || source.sheet !== undefined) && (
          <Overrule
            label={t('sheet')}
            values={sheets}
            nameOf={(sheet) => sheet}
            chosen={source.sheet}
            used={detected?.sheets?.used}
            onChange={(sheet) => onChange({ sheet, columns: undefined })}
          />
        )}
      </div>
      {source.addHosts !== undefined && (
        <Checkbox label={t('addHosts')} isSelected={source.addHosts} onChange={(addHosts) => onChange({ addHosts })} />
      )}
      {detected?.kind === 'redirects' && (
        <RuleOptions chosen={source.rules} onChange={(rules) => onChange({ rules })} />
      )}
      <ColumnMapping detected={detected} />
    </>
  );
}

import { formatDate } from '@shared/base/dates';
import type { FileHandle } from '@shared/base/method';
import type { VersionName } from '@shared/publishing/version-name';
import type { ReactNode } from 'react';
import { bridge } from '../engine/bridge';
import { useSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { Select } from '../kit/fields';
import { messages } from './messages';

const t = messages.versionSelect;

export const fileNamedBy = (version: VersionName): FileHandle | undefined =>
  typeof version === 'object' && version && 'file' in version ? version.file : undefined;

export async function chooseOtherSiteFile(): Promise<FileHandle | undefined> {
  const [file] = await bridge.ask('file.open', { filters: [{ name: t('fileKind'), extensions: ['regraft'] }] });
  return file;
}

interface Props<Version> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: Version;
  readonly onChange: (value: Version) => void;
}

type Named<Version> = readonly [version: Version, label: string];

/** The scenario in use, then the publications, newest first. */
function useOwnVersions(): Named<number | null>[] {
  const { scenario, scenarios } = useSummary();
  const publications = useQuery('publishing.list', {}).data ?? [];
  return [
    [null, scenarios.length > 1 ? t('inUse', { name: scenario }) : t('draft')],
    ...publications.map(({ id, name, date }) => [id, `${name} · ${formatDate(date)}`] as const).reverse(),
  ];
}

function NamedSelect<Version>({
  versions,
  value,
  onChange,
  ...labels
}: Props<Version> & { versions: readonly Named<Version>[] }): ReactNode {
  return (
    <Select
      {...labels}
      options={versions.map(([version, label]) => ({ value: JSON.stringify(version), label }))}
      value={JSON.stringify(value)}
      onChange={(key) => onChange(JSON.parse(key) as Version)}
    />
  );
}

/** A publication's number, or null for the scenario in use. */
export const VersionSelect = (props: Props<number | null>): ReactNode => (
  <NamedSelect {...props} versions={useOwnVersions()} />
);

/** Also the other scenarios, and any site file. */
export function AnyVersionSelect({ onChange, ...props }: Props<VersionName>): ReactNode {
  const { scenario, scenarios, lastPublication } = useSummary();
  const [own, file] = [useOwnVersions(), fileNamedBy(props.value)];
  const versions: Named<VersionName | true>[] = [
    ...own.slice(0, 1),
    ...scenarios
      .filter((name) => name !== scenario)
      .map((name) => [{ scenario: name }, t('scenario', { name })] as const),
    ...own.slice(1),
    ...(lastPublication ? [] : [[0, t('nothing')] as const]),
    ...(file ? [[props.value, file.name] as const] : []),
    [true, t('otherFile')],
  ];
  const askForFile = async (): Promise<void> => {
    const chosen = await chooseOtherSiteFile();
    if (chosen) onChange({ file: chosen });
  };
  return (
    <NamedSelect<VersionName | true>
      {...props}
      versions={versions}
      onChange={(version) => (version === true ? void askForFile() : onChange(version))}
    />
  );
}

import { formatDate } from '@shared/base/dates';
import type { FileHandle } from '@shared/base/method';
import type { VersionName } from '@shared/publishing/version-name';
import type { ReactNode } from 'react';
import { bridge } from '../engine/bridge';
import { useSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { Select, type Choice } from '../kit/fields';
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

/** The scenario in use, then the publications, newest first. */
function useOwnVersions(): Choice<number | null>[] {
  const { scenario, scenarios } = useSummary();
  const publications = useQuery('publishing.list', {}).data ?? [];
  return [
    { value: null, label: scenarios.length > 1 ? t('inUse', { name: scenario }) : t('draft') },
    ...publications.map(({ id, name, date }) => ({ value: id, label: `${name} · ${formatDate(date)}` })).reverse(),
  ];
}

/** A publication's number, or null for the scenario in use. */
export const VersionSelect = (props: Props<number | null>): ReactNode => (
  <Select {...props} options={useOwnVersions()} />
);

/** Also the other scenarios, and any site file. */
export function AnyVersionSelect({ onChange, ...props }: Props<VersionName>): ReactNode {
  const { scenario, scenarios, lastPublication } = useSummary();
  const [own, file] = [useOwnVersions(), fileNamedBy(props.value)];
  const others = scenarios.filter((name) => name !== scenario);
  const options: Choice<VersionName | true>[] = [
    ...own.slice(0, 1),
    ...others.map((name) => ({ value: { scenario: name }, label: t('scenario', { name }) })),
    ...own.slice(1),
    ...(lastPublication ? [] : [{ value: 0, label: t('nothing') }]),
    ...(file ? [{ value: props.value, label: file.name }] : []),
    { value: true, label: t('otherFile') },
  ];
  const askForFile = async (): Promise<void> => {
    const chosen = await chooseOtherSiteFile();
    if (chosen) onChange({ file: chosen });
  };
  return <Select {...props} options={options} onChange={(to) => (to === true ? void askForFile() : onChange(to))} />;
}

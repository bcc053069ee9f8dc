import { hostName } from '@shared/model/hosts';
import type { ReactNode } from 'react';
import { useHosts } from '../engine/hosts';
import { Select } from '../kit/fields';
import { messages } from './messages';

const t = messages.hostSelect;

interface Props {
  /** What the keys of the host's URLs start with: empty for the main host. Undefined is any host. */
  readonly value: string | undefined;
  readonly onChange: (prefix: string | undefined) => void;
  readonly allowsAny?: boolean;
  readonly hideLabel?: boolean;
}

/** Draws nothing while the site has one host. */
export function HostSelect({ value, onChange, allowsAny, hideLabel }: Props): ReactNode {
  const hosts = useHosts();
  if (hosts.others.length === 0) return null;
  const options = hosts.all.map((host) => ({ value: host.prefix, label: hostName(host) }));
  return (
    <Select
      label={t('label')}
      hideLabel={hideLabel}
      options={allowsAny ? [{ value: undefined, label: t('any') }, ...options] : options}
      value={value && hosts.withOrigin(value)?.prefix}
      onChange={onChange}
    />
  );
}

import type { FileHandle } from '@shared/base/method';
import { CRAWL_DEFAULTS } from '@shared/features/crawl/limits';
import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { bridge } from '../../engine/bridge';
import { Button } from '../../kit/button';
import { formatCount } from '../../kit/display';
import { Checkbox, TextField } from '../../kit/fields';
import { messages } from './messages';

const t = messages.form;

export const EMPTY_FORM = {
  address: '',
  folder: null as FileHandle | null,
  baseUrl: '',
  hosts: '',
  only: '',
  skip: '',
  staging: false,
  ignoresRobots: false,
  maxPages: '',
  name: '',
  password: '',
  header: '',
};
export type CrawlForm = typeof EMPTY_FORM;

interface Props {
  readonly form: CrawlForm;
  readonly change: (values: Partial<CrawlForm>) => void;
}

type TextKey = 'baseUrl' | 'hosts' | 'only' | 'skip' | 'maxPages' | 'name' | 'password' | 'header';

function Field({ form, change, name, placeholder }: Props & { name: TextKey; placeholder?: string }): ReactNode {
  const type = name === 'password' ? 'password' : 'text';
  const onChange = (text: string): void => change({ [name]: text });
  return (
    <TextField
      label={t(name)}
      type={type}
      autoComplete="off"
      placeholder={placeholder}
      value={form[name]}
      onChange={onChange}
    />
  );
}

/** What may be chosen anew when a crawl is resumed, since it is never stored. */
export function AccessFields(props: Props): ReactNode {
  return (
    <>
      <div className="halves">
        <Field {...props} name="name" />
        <Field {...props} name="password" />
        <Field {...props} name="header" placeholder="Cookie: session=…" />
        <Field {...props} name="maxPages" placeholder={formatCount(CRAWL_DEFAULTS.maxPages)} />
      </div>
      <p className="muted small">{t('neverStored')}</p>
    </>
  );
}

export function StartFields({ hasSite, ...props }: Props & { hasSite: boolean }): ReactNode {
  const { form, change } = props;
  const chooseFolder = async (): Promise<void> => {
    const folder = await bridge.ask('file.folder', { title: t('folderTitle') });
    if (folder) change({ folder, address: folder.name });
  };
  return (
    <>
      <p className="muted">{t('about')}</p>
      <div className="crawl-start">
        <TextField
          label={t(form.folder ? 'folder' : 'address')}
          mono
          placeholder="https://www.example.org"
          value={form.address}
          onChange={(address) => change({ address, folder: null })}
        />
        <Button icon={FolderOpen} onPress={() => void chooseFolder()}>
          {t('chooseFolder')}
        </Button>
      </div>
      <details className="crawl-options">
        <summary>{t('options')}</summary>
        <div className="stack">
          <div className="halves">
            <Field {...props} name="only" placeholder="/docs/" />
            <Field {...props} name="skip" placeholder="/search /tag/" />
            <Field {...props} name="hosts" placeholder="blog.example.org" />
            <Field {...props} name="baseUrl" placeholder="https://www.example.org" />
          </div>
          <AccessFields {...props} />
          {hasSite && (
            <Checkbox
              label={t('staging')}
              description={t('stagingHint')}
              isSelected={form.staging}
              onChange={(staging) => change({ staging })}
            />
          )}
          <Checkbox
            label={t('ignoresRobots')}
            isSelected={form.ignoresRobots}
            onChange={(ignoresRobots) => change({ ignoresRobots })}
          />
        </div>
      </details>
    </>
  );
}

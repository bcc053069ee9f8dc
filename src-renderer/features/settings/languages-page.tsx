import type { Command, CommandInput } from '@shared/commands';
import { usualLanguage } from '@shared/model/languages';
import type { Language } from '@shared/model/settings';
import { Languages as LanguagesIcon, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { runEdit } from '../../editing/run-edit';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { IconButton } from '../../kit/button';
import { openDialog } from '../../kit/dialog';
import { Badge } from '../../kit/display';
import { Checkbox, TextField } from '../../kit/fields';
import { SavedField } from '../pages/saved-field';
import { nameOf } from './language-names';
import { messages } from './messages';
import type { SettingsPage } from './page';
import { SettingDialog, saveQuietly } from './save';

const t = messages.languagesPage;

function AddDialog({ close }: { close: () => void }): ReactNode {
  const [code, setCode] = useState('');
  const [chosen, setChosen] = useState<Partial<Language>>({});
  const language = { ...usualLanguage(code.trim()), ...chosen };
  const added = { ...language, prefix: language.prefix.trim() };
  const command: Command | null = added.code === '' ? null : { name: 'languages.add', input: added };
  const name = nameOf(added.code);
  return (
    <SettingDialog title={t('addTitle')} action={t('addAction')} command={command} onClose={close}>
      <TextField
        label={t('code')}
        mono
        value={code}
        onChange={setCode}
        description={name.toLowerCase() === added.code.toLowerCase() ? t('codeNote') : name}
      />
      <TextField
        label={t('prefix')}
        mono
        value={language.prefix}
        onChange={(prefix) => setChosen({ ...chosen, prefix })}
      />
      <Checkbox
        label={`${t('untranslated')}: ${t('fallback').toLowerCase()}`}
        description={t('fallbackNote')}
        isSelected={language.fallback}
        onChange={(fallback) => setChosen({ ...chosen, fallback })}
      />
    </SettingDialog>
  );
}

function LanguageRow({ language, isMain, share }: { language: Language; isMain: boolean; share: string }): ReactNode {
  const { code, prefix, fallback } = language;
  const name = nameOf(code);
  const remove = (): void => void runEdit({ name: 'languages.remove', input: { code } });
  const setting = (values: Omit<CommandInput<'languages.set'>, 'code'>): Command => ({
    name: 'languages.set',
    input: { code, ...values },
  });
  return (
    <tr>
      <th scope="row">
        {name} {isMain && <Badge tone="accent">{t('main')}</Badge>}
      </th>
      <td className="narrow-cell">
        {isMain ? (
          <SavedField
            label={t('codeOf', { name })}
            hideLabel
            mono
            value={code}
            commandFor={(text) => setting({ newCode: text.trim() })}
          />
        ) : (
          <span className="mono">{code}</span>
        )}
      </td>
      <td className="narrow-cell">
        <SavedField
          label={t('prefixOf', { name })}
          hideLabel
          mono
          placeholder={t('noPrefix')}
          value={prefix}
          commandFor={(text) => setting({ prefix: text.trim() })}
        />
      </td>
      <td>
        {!isMain && (
          <Checkbox
            label={t('fallback')}
            isSelected={fallback}
            onChange={(isOn) => saveQuietly(setting({ fallback: isOn }))}
          />
        )}
      </td>
      <td className="muted">{!isMain && share}</td>
      <td className="action-cell">
        {!isMain && <IconButton label={t('remove', { name })} icon={Trash2} onPress={remove} />}
      </td>
    </tr>
  );
}

function Languages(): ReactNode {
  const { languages } = useSummary().settings;
  const usage = useQuery('settings.usage', {}).data;
  const translated = new Map(usage?.translatedByLanguage);
  const shareOf = (code: string): string =>
    usage ? t('share', { done: translated.get(code) ?? 0, total: usage.pageCount }) : '';
  return (
    <table className="settings-table">
      <thead>
        <tr>
          {(['language', 'code', 'prefix', 'untranslated'] as const).map((column) => (
            <th key={column}>{t(column)}</th>
          ))}
          <th colSpan={2}>{t('translated')}</th>
        </tr>
      </thead>
      <tbody>
        {languages.map((language, index) => (
          <LanguageRow
            key={index === 0 ? '' : language.code}
            language={language}
            isMain={index === 0}
            share={shareOf(language.code)}
          />
        ))}
      </tbody>
    </table>
  );
}

export const languagesPage: SettingsPage = {
  id: 'languages',
  icon: LanguagesIcon,
  label: () => t('languages'),
  hint: () => t('hint'),
  add: { label: () => t('add'), run: () => openDialog((close) => <AddDialog close={close} />) },
  component: Languages,
};

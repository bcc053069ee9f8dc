import { ChevronDown, Search, X } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button';

interface Labelled {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
  readonly description?: ReactNode;
}

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  readonly description?: string;
  readonly isDisabled?: boolean;
}

interface Choosing<Value> extends Labelled {
  readonly options: readonly Choice<Value>[];
  /** Nothing is chosen if no option has it. */
  readonly value: Value | null;
  readonly onChange: (value: Value) => void;
  readonly isDisabled?: boolean;
}

export function FieldLabel({ label, hideLabel }: Labelled): ReactNode {
  return <Aria.Label className={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</Aria.Label>;
}

function Description({ children }: { children: ReactNode }): ReactNode {
  return children ? (
    <Aria.Text slot="description" className="field-note">
      {children}
    </Aria.Text>
  ) : null;
}

interface TextProps extends Labelled, Omit<Aria.TextFieldProps, 'className' | 'children'> {
  readonly error?: string | null;
  readonly placeholder?: string;
  readonly mono?: boolean;
  /** Makes it a text area of this height. */
  readonly rows?: number;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function TextField(props: TextProps): ReactNode {
  const { label, hideLabel, description, error, placeholder, mono, rows, inputRef, ...field } = props;
  const input = { className: mono ? 'input mono' : 'input', placeholder };
  return (
    <Aria.TextField className="field" validationBehavior="aria" isInvalid={Boolean(error)} {...field}>
      <FieldLabel label={label} hideLabel={hideLabel} />
      {rows ? <Aria.TextArea {...input} rows={rows} /> : <Aria.Input {...input} ref={inputRef} />}
      <Description>{description}</Description>
      <Aria.FieldError className="field-note">{error}</Aria.FieldError>
    </Aria.TextField>
  );
}

interface SearchProps extends Omit<Aria.SearchFieldProps, 'className' | 'children'> {
  /** Also the placeholder. */
  readonly label: string;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function SearchField({ label, inputRef, ...props }: SearchProps): ReactNode {
  return (
    <Aria.SearchField className="search-field" aria-label={label} {...props}>
      <Search />
      <Aria.Input className="input" placeholder={label} ref={inputRef} />
      <Button variant="quiet" className="icon-button" icon={X} />
    </Aria.SearchField>
  );
}

const keyOf = (value: unknown): string => JSON.stringify(value) ?? 'undefined';

/** An option's value may be any JSON, or undefined, as for "Any" in a filter. */
export function Select<const Value>(props: Choosing<Value> & { placeholder?: string }): ReactNode {
  const { options, value, onChange, label, hideLabel, description, ...select } = props;
  const byKey = new Map(options.map((option) => [keyOf(option.value), option]));
  const choose = (key: Aria.Key | null): void => {
    const option = byKey.get(key as string);
    if (option) onChange(option.value);
  };
  return (
    <Aria.Select className="field" {...select} value={byKey.has(keyOf(value)) ? keyOf(value) : null} onChange={choose}>
      <FieldLabel label={label} hideLabel={hideLabel} />
      <Button className="select-button">
        <Aria.SelectValue className="truncate" />
        <ChevronDown />
      </Button>
      <Description>{description}</Description>
      <Aria.Popover className="popover" offset={4}>
        <Aria.ListBox className="options">
          {Array.from(byKey, ([key, option]) => (
            <Aria.ListBoxItem className="option" key={key} id={key} isDisabled={option.isDisabled}>
              {option.label}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  );
}

function ChoiceText({ label, description }: Labelled): ReactNode {
  return (
    <span>
      {label}
      {description && <span className="field-note">{description}</span>}
    </span>
  );
}

export function Checkbox({ label, description, ...props }: Labelled & Omit<Aria.CheckboxProps, 'children'>): ReactNode {
  return (
    <Aria.Checkbox className="choice checkbox" {...props}>
      <ChoiceText label={label} description={description} />
    </Aria.Checkbox>
  );
}

export function RadioGroup<Value extends string>(
  props: Choosing<Value> & { orientation?: 'horizontal' | 'vertical' },
): ReactNode {
  const { options, onChange, label, hideLabel, description, ...group } = props;
  return (
    <Aria.RadioGroup className="field" {...group} onChange={(value) => onChange(value as Value)}>
      <FieldLabel label={label} hideLabel={hideLabel} />
      <div className="radios">
        {options.map((option) => (
          <Aria.Radio className="choice radio" key={option.value} value={option.value} isDisabled={option.isDisabled}>
            <ChoiceText label={option.label} description={option.description} />
          </Aria.Radio>
        ))}
      </div>
      <Description>{description}</Description>
    </Aria.RadioGroup>
  );
}

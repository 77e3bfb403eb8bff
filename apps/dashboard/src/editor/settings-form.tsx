import type { VNode } from 'preact';
import type { Settings } from './program.js';

interface Props {
  readonly settings: Settings;
  readonly onChange: (settings: Settings) => void;
}

type Flag = 'trace' | 'realtime';

interface Field {
  readonly name: Exclude<keyof Settings, Flag>;
  readonly label: string;
  /** What an empty field means. */
  readonly usual: string;
  readonly kind?: 'number' | 'wide';
  readonly choices?: readonly string[];
}

const FIELDS: readonly Field[] = [
  { name: 'network', label: 'Network', usual: "the program's own, or as ring:8", kind: 'wide' },
  { name: 'workers', label: 'Workers', usual: 'fewest', kind: 'number' },
  { name: 'timing', label: 'Timing', usual: 'fast', choices: ['exact'] },
  { name: 'timeSlice', label: 'Time slice, µs', usual: '1024', kind: 'number' },
  { name: 'linkSpeed', label: 'Links, Mbit/s', usual: '20', choices: ['10', '5'] },
  { name: 'memory', label: 'Memory', usual: 'as needed' },
  { name: 'maxTime', label: 'Time limit', usual: 'none' },
  { name: 'defines', label: 'Definitions', usual: 'NAME NAME=VALUE', kind: 'wide' },
  { name: 'args', label: 'Arguments', usual: 'none', kind: 'wide' },
  { name: 'profile', label: 'Profile', usual: 'auto', choices: ['exact', 'off'], kind: 'wide' },
];

const FLAGS: Readonly<Record<Flag, string>> = {
  realtime: 'Keep to real time',
  trace: 'Record a trace for Perfetto',
};

export function SettingsForm({ settings, onChange }: Props): VNode {
  const control = ({ name, usual, kind, choices }: Field): VNode => {
    const value = settings[name] ?? '';
    const onInput = ({ target }: Event): void =>
      onChange({ ...settings, [name]: (target as HTMLInputElement).value });
    if (kind === 'number')
      return <input type="number" min="1" placeholder={usual} {...{ value, onInput }} />;
    if (!choices) return <input spellcheck={false} placeholder={usual} {...{ value, onInput }} />;
    return (
      <select value={value === usual ? '' : value} onInput={onInput}>
        <option value="">{usual}</option>
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  };
  return (
    <div class="settings">
      {FIELDS.map((field) => (
        <label key={field.name} class={field.kind}>
          {field.label}
          {control(field)}
        </label>
      ))}
      {(Object.keys(FLAGS) as Flag[]).map((name) => (
        <label key={name} class="wide flag">
          <input
            type="checkbox"
            checked={settings[name] === true}
            onInput={() => onChange({ ...settings, [name]: !settings[name] })}
          />
          {FLAGS[name]}
        </label>
      ))}
    </div>
  );
}

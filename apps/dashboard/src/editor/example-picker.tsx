import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { languageOf, type Example } from './program.js';

const LANGUAGES = ['occam', 'C', 'COBOL', 'Java', 'assembly'];

/** Undefined while they load. Without them the editor still opens files. */
export function useExamples(): readonly Example[] | undefined {
  const [examples, setExamples] = useState<readonly Example[]>();
  useEffect(() => {
    fetch('examples.json')
      .then((response) => (response.ok ? (response.json() as Promise<Example[]>) : []))
      .then(setExamples, () => setExamples([]));
  }, []);
  return examples;
}

interface Props {
  readonly examples: readonly Example[];
  readonly chosen: Example | undefined;
  readonly onPick: (example: Example) => void;
}

export function ExamplePicker({ examples, chosen, onPick }: Props): VNode {
  const pick = (select: HTMLSelectElement): void => {
    const example = examples.find(({ name }) => name === select.value);
    // It shows what is open, which changes only if the example is taken.
    select.value = chosen?.name ?? '';
    if (example) onPick(example);
  };
  return (
    <select
      aria-label="Example"
      value={chosen?.name ?? ''}
      onChange={(event) => pick(event.currentTarget)}
    >
      <option value="" disabled>
        Examples
      </option>
      {LANGUAGES.map((language) => {
        const own = examples.filter(({ entry }) => languageOf(entry[0]) === language);
        if (own.length === 0) return null;
        return (
          <optgroup key={language} label={language}>
            {own.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </optgroup>
        );
      })}
    </select>
  );
}

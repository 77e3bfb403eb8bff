import type { VNode } from 'preact';
import type { DeadlockReport } from '#network';
import { counted } from '#support';
import { Panel } from '../common/parts.js';

const MOST_LISTED = 100;

interface Props {
  readonly deadlock: DeadlockReport;
  readonly onSelect: (node: number) => void;
}

/** The blocked processes, with those of the cycle first and in its order. */
export function Deadlock({ deadlock: { processes, cycle, unbooted }, onSelect }: Props): VNode {
  const order = [...new Set([...cycle, ...processes.keys()])];
  const notes = [
    order.length > MOST_LISTED && `the first ${MOST_LISTED} of ${order.length}`,
    unbooted.length > 0 && `${counted(unbooted.length, 'node')} never booted`,
  ];
  return (
    <Panel
      title="Blocked for ever"
      tools={<span class="muted">{notes.filter(Boolean).join('; ')}</span>}
    >
      <div class="scroll">
        <table>
          <tbody>
            {order.slice(0, MOST_LISTED).map((place, row) => {
              const { node, routine, position, waitsFor } = processes[place];
              return (
                <tr key={place}>
                  <td>
                    <button class="plain" onClick={() => onSelect(node)}>
                      Node {node}
                    </button>
                  </td>
                  <th scope="row">
                    {routine}{' '}
                    <span class="muted">{position && `${position.file}:${position.line}`}</span>
                  </th>
                  <td>waits for {waitsFor}</td>
                  <td>{row < cycle.length && <span class="pill failed">in the cycle</span>}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}

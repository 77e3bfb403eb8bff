import type { NodeInspection } from '#network';
import type { control } from '#protocol';
import { Refusal } from '../http/refusal.js';

interface Question {
  resolve(inspection: NodeInspection): void;
  reject(refusal: Refusal): void;
}

/** The questions about a paused run that its workers have yet to answer. */
export class Inspections {
  private readonly open = new Map<number, Question>();
  private asked = 0;

  ask(send: (requestId: number) => void): Promise<NodeInspection> {
    return new Promise((resolve, reject) => {
      this.asked += 1;
      this.open.set(this.asked, { resolve, reject });
      send(this.asked);
    });
  }

  answer({ requestId, json, error }: control.Inspection): void {
    const question = this.open.get(requestId);
    if (error) question?.reject(new Refusal(400, error));
    else question?.resolve(JSON.parse(json) as NodeInspection);
    this.open.delete(requestId);
  }

  abandon(): void {
    for (const question of this.open.values()) question.reject(new Refusal(409, 'the run ended'));
    this.open.clear();
  }
}

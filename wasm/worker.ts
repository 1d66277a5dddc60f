import { Core, type CreateBindings } from './core.ts';
import type { Result } from './types.ts';

/** The page hands over the module that it has already compiled, so a worker fetches nothing. */
export interface Question {
  module: WebAssembly.Module;
  calculator: string;
  inputs: unknown;
}

export type Reply = { progress: number } | { result: Result };

/** Answers questions in a worker, one at a time. */
export function serve(create: CreateBindings): void {
  let started: Promise<{ core: Core; ids: string[] }> | undefined;
  const reply = (message: Reply): void => postMessage(message);

  async function answer({ module, calculator, inputs }: Question): Promise<void> {
    started ??= Core.start(create, module).then((core) => ({ core, ids: core.describe().map(({ id }) => id) }));
    const { core, ids } = await started;
    let told = performance.now();
    const onProgress = (progress: number): void => {
      if (performance.now() - told < 50) return;
      told = performance.now();
      reply({ progress });
    };
    reply({ result: core.calculate(ids.indexOf(calculator), inputs, { onProgress }) });
  }

  // Thrown again outside the promise, so that the page hears of it as the worker's error.
  onmessage = ({ data }: MessageEvent<Question>) =>
    void answer(data).catch((error: unknown) =>
      setTimeout(() => {
        throw error;
      }),
    );
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../wasm/tools/shell.js';
import { expectOutput, expectText, field, useSite } from '../support/browser.js';
import { serve } from '../support/server.js';

const site = useSite();

// Each app makes its settings anew at every render, and renders again on every result.
const apps = {
  react: `import 'napor/react';
    import { StrictMode, useState } from 'react';
    // @ts-expect-error its types are not installed
    import { createRoot } from 'react-dom/client';
    function App() {
      const [heard, setHeard] = useState<string[]>([]);
      return (
        <>
          <h1>{heard.join(' ')}</h1>
          <napor-calculator calculator="thrust-block" values={{ angle: 60 }} lock={['pipe']} stickyTop={40}
            onnapor-result={({ detail }) => setHeard((all) => [...all, String(detail.inputs.angle)])} />
        </>
      );
    }
    // @ts-expect-error a misspelt calculator
    export const misspelt = () => <napor-calculator calculator="thrust-blok" />;
    // @ts-expect-error no such section
    export const unknown = () => <napor-calculator calculator="route" hideSections={['conditions']} />;
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,
  vue: `import type { ResultDetail } from 'napor/vue';
    import 'napor/vue';
    import { createApp, ref, type GlobalComponents } from 'vue';
    type Props = InstanceType<GlobalComponents['napor-calculator']>['$props'];
    export const good: Props = { calculator: 'route', onNaporResult: ({ detail }) => detail.result.ok };
    // @ts-expect-error a misspelt calculator
    export const misspelt: Props = { calculator: 'thrust-blok' };
    const app = createApp({
      setup() {
        const heard = ref<string[]>([]);
        return { heard, hear: ({ detail }: CustomEvent<ResultDetail>) => heard.value.push(String(detail.inputs.angle)) };
      },
      template: \`<h1>{{ heard.join(' ') }}</h1>
        <napor-calculator calculator="thrust-block" :values="{ angle: 60 + 0 * heard.length }" :lock="['pipe']" :sticky-top="40" @napor-result="hear" />\`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag === 'napor-calculator';
    app.mount('main');`,
};

test.each(Object.keys(apps))('the element works in %s, with types', { timeout: 180_000 }, async (name) => {
  const folder = join(root, 'build/frameworks', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'main.tsx'), apps[name]);
  writeFileSync(join(folder, 'index.html'), '<main></main><script type="module" src="/main.tsx"></script>');
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "react" } }',
  );
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, 'main.tsx')], options));
  expect(diagnostics.map((found) => ts.flattenDiagnosticMessageText(found.messageText, '\n'))).toEqual([]);

  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    base: './',
    resolve: { alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
  });
  const built = await serve({ folder: () => join(folder, 'dist') });
  onTestFinished(built.close);
  const page = await site.open(built.url);
  await expectOutput(page, 'thrust').toBe('27.1 kN');
  expect(await field(page, 'pipe').isDisabled()).toBe(true);
  await field(page, 'angle').fill('90');
  await expectOutput(page, 'thrust').toBe('38.4 kN');
  await field(page, 'angle').fill('45');
  await expectText(page.locator('h1')).toBe('60 ° 90 ° 45 °');
  expect(await page.locator('.answer-bar').evaluate((bar) => getComputedStyle(bar).top)).toBe('40px');
});

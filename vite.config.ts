import { defineConfig } from 'vite';

export default defineConfig({
  root: 'web',
  publicDir: '../public',
  // Relative, so that the site runs from any folder of any host.
  base: './',
  build: {
    outDir: '../dist/site',
    emptyOutDir: true,
    target: ['es2022', 'safari15'],
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});

import { summaryOf } from '../../scores.js';
import { html } from '../html.js';
import type { Section } from '../section.js';

export const overview: Section = {
  link: { label: 'Overview', path: 'index.html' },
  files: ({ results }) => [
    { path: 'index.html', title: 'Overview', body: html`<h1>Overview</h1><p>${summaryOf(results)}</p>` },
  ],
};

import { createHash } from 'node:crypto';

const CSS = `
:root { color-scheme: light dark; --page: #f3f5f8; --card: #fff; --text: #1b2330; --quiet: #5a6676;
  --line: #dde2e9; --good: #17753f; --bad: #b3261e; --attended: #2474c6; --absent: #d9730d; --missed: #b4bdc9 }
@media (prefers-color-scheme: dark) {
  :root { --page: #11161d; --card: #1b222c; --text: #e6eaf0; --quiet: #9ba7b7;
    --line: #2e3845; --good: #62cf8e; --bad: #ff9088; --attended: #5ba6f0; --absent: #f0a04b; --missed: #566273 }
}
* { box-sizing: border-box; margin: 0 }
body { max-width: 68rem; margin: auto; padding: 1.25rem 1rem 3rem; background: var(--page); color: var(--text);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
header { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .9rem }
header p { margin-left: auto }
h1 { font-size: 1.5rem }
h2 { margin-top: 1.9rem; font-size: 1.2rem }
h3 { font-size: 1rem }
h4 { margin-top: .8rem; font-size: .9rem }
ul { margin-top: .5rem; padding: 0; list-style: none }
li { padding: .3rem 0; border-top: 1px solid var(--line) }
li:first-child { border-top: 0 }
article, .alert { margin-top: .75rem; padding: .8rem 1rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card) }
article > ul:first-child { margin: 0 }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); gap: 0 .75rem; align-items: start }
.alert { border-left: 4px solid var(--bad) }
.good { color: var(--good) }
.bad { color: var(--bad) }
.quiet, .place, .legend, .tag { color: var(--quiet); font-size: .87rem }
.people li { display: flex; align-items: baseline; gap: .6rem }
.place { flex: none; min-width: 1.3rem; text-align: right }
.name { flex: 1; overflow: hidden }
.tag { flex: none; padding: 0 .5rem; border-radius: 1rem; background: var(--page) }
svg { display: block; margin-top: .5rem; fill: var(--text); font-size: 13px }
.legend { display: flex; flex-wrap: wrap; gap: 0 .9rem }
.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .3rem }
.attended { fill: var(--attended); background: var(--attended) }
.absent { fill: var(--absent); background: var(--absent) }
.missed { fill: var(--missed); background: var(--missed) }
`;

export const STYLE = { source: `<style>${CSS}</style>` };

/** The page may use this one style, and nothing else: no script, frame, form or request. */
export const CONTENT_POLICY = [
  "default-src 'none'",
  `style-src 'sha256-${createHash('sha256').update(CSS).digest('base64')}'`,
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
